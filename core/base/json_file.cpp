#include "core/base/json_file.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/problem.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>

namespace soffit {

nlohmann::ordered_json readJsonFile(const std::filesystem::path& path) {
    return parseJson(decodeText(readFile(path, 16 * megabyte)), toUtf8(path));
}

nlohmann::ordered_json parseJson(const std::string& text, const std::string& fileName) {
    using Json = nlohmann::ordered_json;
    constexpr int maximumDepth = 64;
    std::vector<std::set<std::string>> keysOfOpenObjects;
    const auto watch = [&](int depth, Json::parse_event_t event, Json& parsed) {
        if (depth > maximumDepth)
            throw Refusal({fileName}, Text("Brackets are nested more than %1 deep.").arg(maximumDepth),
                          Text("Check that this is the file you meant."));
        if (event == Json::parse_event_t::object_start) keysOfOpenObjects.emplace_back();
        if (event == Json::parse_event_t::object_end) keysOfOpenObjects.pop_back();
        if (event == Json::parse_event_t::key && !keysOfOpenObjects.back().insert(parsed.get<std::string>()).second)
            throw Refusal({fileName}, Text("The key %1 stands twice in one object.").arg(parsed.dump()),
                          Text("Keep the one that you mean."));
        return true;
    };
    const auto notJson = [&](std::size_t line, std::string_view message) {
        // The library's message starts with its own error number and the place.
        const std::size_t cause = message.find(line == 0 ? "] " : ": ");
        return Refusal({fileName, line}, Text("This is not valid JSON: %1.").arg(decodeText(message.substr(cause + 2))),
                       Text("Use straight double quotes, decimal points, and no comma before a closing bracket."));
    };
    try {
        return Json::parse(text, watch, true, true);
    } catch (const Json::parse_error& error) {
        const std::string_view before = std::string_view(text).substr(0, error.byte - 1);
        throw notJson(1 + std::count(before.begin(), before.end(), '\n'), error.what());
    } catch (const Json::out_of_range& error) {
        throw notJson(0, error.what());
    }
}

} // namespace soffit
