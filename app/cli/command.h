// How a command of soffit-cli declares itself. Only main.cpp knows the parser, which is slow to compile.
#pragma once

#include "core/damage/views.h"

#include <functional>
#include <stdexcept>

namespace soffit::cli {

struct Option {
    enum class Kind { Flag, Optional, Required, Repeated };
    /// Such as "--view" or "-o", or "MODEL" for a positional argument.
    std::string name;
    std::string help;
    Kind kind = Kind::Optional;
    /// If there are any, nothing else is accepted.
    std::vector<std::string> choices;
};

/// Ends the program with exit code 2.
struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// What the user gave, by the option's name.
class Arguments {
public:
    explicit Arguments(std::map<std::string, std::vector<std::string>> values) : m_values(std::move(values)) {}

    [[nodiscard]] bool has(const std::string& name) const { return !all(name).empty(); }
    [[nodiscard]] std::vector<std::string> all(const std::string& name) const;
    /// These need the option to be there.
    [[nodiscard]] std::string text(const std::string& name) const { return all(name).at(0); }
    [[nodiscard]] std::filesystem::path path(const std::string& name) const;
    [[nodiscard]] std::uint64_t wholeNumber(const std::string& name) const;

private:
    std::map<std::string, std::vector<std::string>> m_values;
};

struct Command {
    std::string name;
    std::string help;
    std::vector<Option> options;
    /// Returns the exit code. A Refusal that it throws is printed, and gives 1.
    std::function<int(const Arguments&)> run;
    /// For --help: what follows the command's name.
    std::vector<std::string> examples;
};

/// MODEL, --view and --context, which many commands take.
[[nodiscard]] Option modelOption();
[[nodiscard]] Option viewOption();
[[nodiscard]] Option contextOption();
/// That of -o, which must be there and end in .ifc or .ifczip.
[[nodiscard]] std::filesystem::path modelPathIn(const Arguments& arguments);
/// Opens MODEL and prints its problems.
[[nodiscard]] ifc::Document openModel(const Arguments& arguments);
[[nodiscard]] damage::ViewSettings viewSettings(const Arguments& arguments, const ifc::Document& document);

/// To standard error.
void printProblems(const Problems& problems);

} // namespace soffit::cli
