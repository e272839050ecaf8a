// What went wrong, where, and what the user can do about it.
#pragma once

#include "core/base/text.h"

#include <cstdint>
#include <exception>
#include <string>
#include <vector>

namespace soffit {

/// The number of an instance in a model: the 12 of `#12`.
enum class Id : std::uint32_t { None = 0 };

constexpr std::uint32_t numberOf(Id id) {
    return static_cast<std::uint32_t>(id);
}

enum class Severity { Note, Warning, Error };

/// "note", "warning" or "error"
[[nodiscard]] const char* keyOf(Severity severity);

/// Each part may be absent.
struct Place {
    std::string file;
    std::size_t line = 0;
    Id instance = Id::None;
};

struct Problem {
    Severity severity = Severity::Error;
    Place where;
    Text what;
    Text remedy;
    /// The product that suffers from it, which the problem list selects.
    Id product = Id::None;
};

using Problems = std::vector<Problem>;

/// "bridge.ifc:40 (#12)"
[[nodiscard]] std::string describe(const Place& place);
/// One line in English: place, severity, cause and remedy.
[[nodiscard]] std::string describe(const Problem& problem);

/// Thrown when work cannot go on because of its input. Whoever can do without that work (one product of a model,
/// say) catches it and adds its problems to a list; the rest reaches the user.
class Refusal : public std::exception {
public:
    explicit Refusal(Problems problems);
    Refusal(Place where, Text what, Text remedy);

    [[nodiscard]] const Problems& problems() const { return m_problems; }
    [[nodiscard]] const char* what() const noexcept override { return m_description.c_str(); }

private:
    Problems m_problems;
    std::string m_description;
};

} // namespace soffit
