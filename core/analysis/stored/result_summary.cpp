#include "core/analysis/stored/result_summary.h"

#include "core/analysis/stored/notes.h"
#include "core/base/files.h"
#include "core/base/strings.h"

#include <nlohmann/json.hpp>

namespace soffit::analysis {
namespace {

using Json = nlohmann::ordered_json;

/// Bytes that no UTF-8 text has.
constexpr char opening = '\xFD';
constexpr char between = '\xFE';
constexpr char closing = '\xFF';

Json parseMarked(std::string_view& marked) {
    const auto takeWords = [&] {
        const std::string_view words = marked.substr(0, marked.find_first_of(std::string{between, closing}));
        marked.remove_prefix(words.size());
        return std::string(words);
    };
    if (!marked.starts_with(opening)) return takeWords();
    marked.remove_prefix(1);
    std::string source = takeWords();
    std::ranges::replace(source, '\x1B', '%');
    Json json = Json::array({source});
    while (marked.starts_with(between)) {
        marked.remove_prefix(1);
        json.push_back(parseMarked(marked));
    }
    marked.remove_prefix(std::min<std::size_t>(1, marked.size()));
    while (json.size() > 1 && json.back() == "%" + std::to_string(json.size() - 1))
        json.erase(json.size() - 1);
    return json;
}

/// Users' words are a string, and a message is a list of its pattern and its arguments. A Text shows its parts only
/// to a translator, so this one translates each pattern into itself and all of its arguments, between marks.
Json jsonOf(const Text& text) {
    const std::string marked = text.translated([](const char* source) {
        std::string pattern = std::string(1, opening) + source;
        std::ranges::replace(pattern, '%', '\x1B');
        for (char digit = '1'; digit <= '9'; ++digit)
            pattern += {between, '%', digit};
        return pattern + closing;
    });
    std::string_view rest = marked;
    return parseMarked(rest);
}

/// A Text only points at its pattern.
const char* lasting(const std::string& pattern) {
    static std::mutex mutex;
    static std::set<std::string> patterns;
    const std::scoped_lock lock(mutex);
    return patterns.insert(pattern).first->c_str();
}

Text textFrom(const Json& json) {
    if (json.is_string()) return Text::verbatim(json.get<std::string>());
    const auto pattern = json.at(0).get<std::string>();
    // Marks that repeat at each level would multiply its length.
    for (char digit = '1'; digit <= '9'; ++digit)
        if (const std::string mark{'%', digit};
            pattern.find(mark) != pattern.rfind(mark) && json.at(digit - '0').size() > 1)
            return Text::verbatim(pattern);
    Text text{lasting(pattern)};
    for (std::size_t i = 1; i < json.size(); ++i)
        text = text.arg(textFrom(json[i]));
    return text;
}

Json listOf(const Vector3& vector) {
    return {vector.x(), vector.y(), vector.z()};
}

/// JSON has null for what is not finite.
double numberFrom(const Json& json) {
    return json.is_null() ? std::numeric_limits<double>::quiet_NaN() : json.get<double>();
}

Vector3 vectorFrom(const Json& json) {
    return {numberFrom(json.at(0)), numberFrom(json.at(1)), numberFrom(json.at(2))};
}

template <class Enum>
Enum enumFrom(const Json& json, Enum last) {
    return static_cast<Enum>(std::clamp(json.get<int>(), 0, static_cast<int>(last)));
}

Json jsonOf(const step::Store& store, const Problem& problem) {
    Json json{{"severity", problem.severity},
              {"what", jsonOf(problem.what)},
              {"remedy", jsonOf(problem.remedy)},
              {"product", pointerTo(store.find(problem.product))},
              {"instance", pointerTo(store.find(problem.where.instance))}};
    // The folders on the author's computer are nobody else's business.
    if (problem.where.file != store.source().fileName())
        json["file"] = {toUtf8(pathFromUtf8(problem.where.file).filename()), problem.where.line};
    return json;
}

Problem problemFrom(const step::Store& store, const Json& json) {
    Place place = store.placeOf(pointedAt(store, json.at("instance")).id());
    if (json.contains("file"))
        place = {json["file"].at(0).get<std::string>(), json["file"].at(1).get<std::size_t>(), place.instance};
    return {enumFrom(json.at("severity"), Severity::Error), place, textFrom(json.at("what")),
            textFrom(json.at("remedy")), pointedAt(store, json.at("product")).id()};
}

} // namespace

Json summaryOf(const step::Store& store, const Result& result) {
    Json json{{"kind", result.kind},
              {"origin", listOf(result.plane.origin)},
              {"normal", listOf(result.plane.normal)},
              {"largestThickness", result.largestThickness},
              {"reach", result.reach},
              {"applied", listOf(result.applied)},
              {"reaction", listOf(result.reaction)},
              {"maxVonMises", result.maxVonMises},
              {"errorEstimate", result.errorEstimate},
              {"isWeighted", result.isWeighted},
              {"marks", Json::array()},
              {"warnings", Json::array()},
              {"seconds", Json::array()}};
    if (const auto& cloud = result.cloud)
        json["cloud"] = {cloud->inside, cloud->boundary, cloud->outside, cloud->repeated};
    for (const Mark& mark : result.marks)
        json["marks"].push_back(
            {mark.kind, mark.index, listOf(mark.position), listOf(mark.direction), listOf(mark.outward)});
    for (const Problem& warning : result.warnings)
        json["warnings"].push_back(jsonOf(store, warning));
    // Of a fixed length, so that solving again leaves the file's size as it is.
    for (const StageTime& time : result.seconds)
        json["seconds"].push_back(Json::array({time.stage, fmt::format("{:.16e}", time.seconds)}));
    return json;
}

Result resultFromSummary(const step::Store& store, const Json& summary) {
    Result result{.kind = enumFrom(summary.at("kind"), Kind::Solid)};
    result.plane = {vectorFrom(summary.at("origin")), vectorFrom(summary.at("normal"))};
    result.largestThickness = numberFrom(summary.at("largestThickness"));
    result.reach = {numberFrom(summary.at("reach").at(0)), numberFrom(summary.at("reach").at(1))};
    result.applied = vectorFrom(summary.at("applied"));
    result.reaction = vectorFrom(summary.at("reaction"));
    result.maxVonMises = numberFrom(summary.at("maxVonMises"));
    result.errorEstimate = numberFrom(summary.at("errorEstimate"));
    result.isWeighted = summary.at("isWeighted").get<bool>();
    if (summary.contains("cloud")) {
        const auto counts = summary["cloud"].get<std::array<std::size_t, 4>>();
        result.cloud = {counts[0], counts[1], counts[2], counts[3]};
    }
    for (const Json& mark : summary.at("marks"))
        result.marks.push_back({enumFrom(mark.at(0), Mark::Kind::Load), mark.at(1).get<std::size_t>(),
                                vectorFrom(mark.at(2)), vectorFrom(mark.at(3)), vectorFrom(mark.at(4))});
    for (const Json& warning : summary.at("warnings"))
        result.warnings.push_back(problemFrom(store, warning));
    for (const Json& time : summary.at("seconds"))
        result.seconds.push_back(
            {time.at(0).get<std::string>(), parseNumber(time.at(1).get<std::string>()).value_or(0)});
    return result;
}

} // namespace soffit::analysis
