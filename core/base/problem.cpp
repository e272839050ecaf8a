#include "core/base/problem.h"

#include <fmt/core.h>

namespace soffit {

const char* keyOf(Severity severity) {
    return severity == Severity::Error ? "error" : severity == Severity::Warning ? "warning" : "note";
}

std::string describe(const Place& place) {
    std::string text = place.file;
    if (place.line != 0) text += fmt::format("{}{}", text.empty() ? "line " : ":", place.line);
    if (place.instance == Id::None) return text;
    const std::string instance = fmt::format("#{}", numberOf(place.instance));
    return text.empty() ? instance : fmt::format("{} ({})", text, instance);
}

std::string describe(const Problem& problem) {
    std::string text = describe(problem.where);
    if (!text.empty()) text += ": ";
    text += fmt::format("{}: {}", keyOf(problem.severity), problem.what.english());
    if (!problem.remedy.empty()) text += " " + problem.remedy.english();
    return text;
}

Refusal::Refusal(Problems problems) : m_problems(std::move(problems)) {
    for (const Problem& problem : m_problems)
        m_description += (m_description.empty() ? "" : "\n") + describe(problem);
}

Refusal::Refusal(Place where, Text what, Text remedy)
    : Refusal(Problems{{.where = std::move(where), .what = std::move(what), .remedy = std::move(remedy)}}) {}

} // namespace soffit
