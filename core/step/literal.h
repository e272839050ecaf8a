// A value on its way into the file.
#pragma once

#include "core/step/instance.h"

#include <concepts>

namespace soffit::step {

/// Converts from the matching C++ type, so that attributes read as `{"Name", "Deck"}` or `{"Depth", 0.5}`.
class Literal {
public:
    /// Unset.
    Literal() = default;
    Literal(double real);
    Literal(bool truth) : m_written(truth ? ".T." : ".F.") {}
    Literal(std::integral auto whole) : m_written(std::to_string(whole)) {}
    Literal(std::string_view text);
    Literal(const std::string& text) : Literal(std::string_view(text)) {}
    Literal(const char* text) : Literal(std::string_view(text)) {}
    /// Id::None is unset.
    Literal(Id reference);
    Literal(const Value& existing) : m_written(existing.written()) {}
    template <class Item>
    Literal(const std::vector<Item>& items) : Literal(list({items.begin(), items.end()})) {}

    static Literal list(const std::vector<Literal>& items);
    static Literal enumeration(std::string_view name);
    /// Such as IFCLABEL('Deck').
    static Literal typed(std::string_view type, const Literal& value);
    /// The caller answers for its syntax.
    static Literal asWritten(std::string written);

    [[nodiscard]] const std::string& written() const { return m_written; }

private:
    std::string m_written = "$";
};

} // namespace soffit::step
