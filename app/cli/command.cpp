#include "app/cli/command.h"

#include "core/base/files.h"

#include <fmt/core.h>

#include <charconv>

namespace soffit::cli {

std::vector<std::string> Arguments::all(const std::string& name) const {
    const auto found = m_values.find(name);
    return found != m_values.end() ? found->second : std::vector<std::string>();
}

std::filesystem::path Arguments::path(const std::string& name) const {
    return pathFromUtf8(text(name));
}

std::uint64_t Arguments::wholeNumber(const std::string& name) const {
    const std::string digits = text(name);
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
    if (error != std::errc() || end != digits.data() + digits.size())
        throw UsageError(fmt::format("{} needs a whole number, not '{}'.", name, digits));
    return number;
}

Option modelOption() {
    return {"MODEL", "An .ifc or .ifczip file", Option::Kind::Required};
}

Option viewOption() {
    return {
        "--view", "With or without the damage; the default is damaged", Option::Kind::Optional, {"intact", "damaged"}};
}

Option contextOption() {
    return {"--context", "Draw from this representation context and its subcontexts only", Option::Kind::Repeated};
}

std::filesystem::path modelPathIn(const Arguments& arguments) {
    std::filesystem::path out = arguments.has("-o") ? arguments.path("-o") : "";
    if (extensionOf(out) != ".ifc" && extensionOf(out) != ".ifczip")
        throw UsageError("-o needs a name that ends in .ifc or .ifczip.");
    return out;
}

ifc::Document openModel(const Arguments& arguments) {
    ifc::Document document = ifc::Document::open(arguments.path("MODEL"));
    printProblems(document.problems());
    return document;
}

damage::ViewSettings viewSettings(const Arguments& arguments, const ifc::Document& document) {
    damage::ViewSettings settings;
    if (arguments.has("--view")) settings.view = damage::viewWithKey(arguments.text("--view")).value();
    if (arguments.has("--context")) settings.contexts = damage::contextsNamed(document, arguments.all("--context"));
    return settings;
}

void printProblems(const Problems& problems) {
    for (const Problem& problem : problems)
        fmt::print(stderr, "{}\n", describe(problem));
}

} // namespace soffit::cli
