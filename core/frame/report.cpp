#include "core/frame/report.h"

#include "core/ifc/objects.h"

#include <fmt/format.h>

#include <algorithm>

namespace soffit::frame {
namespace {

std::string labelWithNumber(const ifc::Instance& element) {
    const std::string name = ifc::nameOf(element);
    return name.empty() ? ifc::labelOf(element) : fmt::format("{} (#{})", name, numberOf(element.id()));
}

} // namespace

void Report::omit(Id element, const Text& reason, Severity severity, Finding::Topic topic) {
    flag(
        topic, {element}, Text("Left out, because %1.").arg(reason),
        severity == Severity::Note
            ? Text()
            : Text("If it carries load or weighs much, give it a role in the Frame workspace, or add it in STAAD.Pro."),
        severity);
}

void Report::flag(Id element, const Text& what, const Text& remedy, Severity severity) {
    flag(Finding::Topic::Other, {element}, what, remedy, severity);
}

void Report::flag(Finding::Topic topic, const Finding::Item& item, const Text& what, const Text& remedy,
                  Severity severity) {
    const auto [place, isNew] = m_places.try_emplace(what.english(), m_findings.size());
    if (isNew) m_findings.push_back({topic, severity, what, remedy});
    m_findings[place->second].items.push_back(item);
}

void Report::add(const Text& what, const Text& remedy, Severity severity) {
    if (m_places.try_emplace(what.english(), m_findings.size()).second)
        m_findings.push_back({Finding::Topic::Other, severity, what, remedy});
}

std::vector<Finding> Report::findings() const {
    std::vector<Finding> findings = m_findings;
    for (Finding& finding : findings) {
        std::ranges::stable_sort(finding.items, {}, &Finding::Item::element);
        const auto repeats = std::ranges::unique(finding.items, [](const Finding::Item& a, const Finding::Item& b) {
            return a.element == b.element && a.position == b.position;
        });
        finding.items.erase(repeats.begin(), repeats.end());
    }
    std::ranges::stable_sort(findings, {}, [](const Finding& finding) {
        return std::pair(-static_cast<int>(finding.severity), finding.topic);
    });
    return findings;
}

Problem summaryOf(const Finding& finding, const ifc::Document& document) {
    constexpr std::size_t mostNamed = 4;
    Problem problem{finding.severity, {document.store().source().fileName()}, finding.what, finding.remedy};
    if (finding.items.empty()) return problem;
    std::vector<std::string> names;
    std::size_t count = 0;
    for (std::size_t i = 0; i < finding.items.size(); ++i)
        if ((i == 0 || finding.items[i].element != finding.items[i - 1].element) && ++count <= mostNamed)
            names.push_back(labelWithNumber(document.find(finding.items[i].element)));
    Text list = Text::verbatim(fmt::format("{}", fmt::join(names, ", ")));
    if (count > names.size()) list = Text("%1 and %2 more").arg(list).arg(count - names.size());
    problem.what = Text("%1 This concerns %2.").arg(finding.what).arg(list);
    problem.product = finding.items.front().element;
    return problem;
}

std::string describe(const Finding& finding, const ifc::Document& document) {
    std::string text =
        describe(Problem{finding.severity, {document.store().source().fileName()}, finding.what, finding.remedy});
    for (const Finding::Item& item : finding.items) {
        const ifc::Instance element = document.find(item.element);
        std::string line = ifc::globalIdOf(element) + ' ' + labelWithNumber(element);
        std::ranges::replace_if(
            line, [](unsigned char letter) { return letter < ' '; }, ' ');
        text += "\n    " + line;
        if (const auto& at = item.position) text += fmt::format(" at {:.3f} {:.3f} {:.3f}", at->x(), at->y(), at->z());
    }
    return text + '\n';
}

} // namespace soffit::frame
