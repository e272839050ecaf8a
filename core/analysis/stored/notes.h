// What IFC has no entities for, in a property set of a stored case or result: texts, and tables of numbers.
#pragma once

#include "core/ifc/document.h"

#include <nlohmann/json_fwd.hpp>

namespace soffit::analysis {

/// Rows of equal length.
template <class Number>
struct Rows {
    std::size_t width = 0;
    std::vector<Number> numbers;

    void add(const auto& values) { numbers.insert(numbers.end(), values.begin(), values.end()); }
    [[nodiscard]] const Number* row(std::size_t index) const { return numbers.data() + index * width; }
};

/// As text: little-endian, the first byte of every row before the second of any, compressed, in base64.
template <class Number>
[[nodiscard]] std::string packed(const Rows<Number>& rows);

class Notes {
public:
    Notes(const step::Store& store, Id owner, const char* setName)
        : m_store(store), m_owner(owner), m_setName(setName) {}

    /// Empty if there is none.
    [[nodiscard]] std::string text(std::string_view name) const;
    /// An empty object if there is none. Refuses what is no JSON object.
    [[nodiscard]] nlohmann::ordered_json json(std::string_view name) const;
    /// Refuses a table that is missing, damaged or of another size.
    template <class Number>
    [[nodiscard]] Rows<Number> rows(std::string_view name, std::size_t width, std::size_t count) const;

    /// An empty text removes the note. A set goes with its last note.
    void set(ifc::Transaction& edit, std::string_view name, std::string_view ascii) const;
    void setJson(ifc::Transaction& edit, std::string_view name, const nlohmann::ordered_json& json) const;
    void clear(ifc::Transaction& edit) const;

private:
    [[nodiscard]] ifc::Instance relation() const;
    [[nodiscard]] ifc::Instance propertySet() const;
    [[nodiscard]] ifc::Instance property(std::string_view name) const;

    const step::Store& m_store;
    Id m_owner;
    const char* m_setName;
};

/// On one line, in ASCII.
[[nodiscard]] std::string compactText(const nlohmann::ordered_json& json);

/// An object by its number, which is quick, and its GlobalId, which outlasts renumbering. Null for no object.
[[nodiscard]] nlohmann::ordered_json pointerTo(const ifc::Instance& object);
/// Null if it is gone.
[[nodiscard]] ifc::Instance pointedAt(const step::Store& store, const nlohmann::ordered_json& pointer);

} // namespace soffit::analysis
