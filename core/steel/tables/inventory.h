// All products of a model with their properties, and the columns that a table of them has.
#pragma once

#include "core/base/tables.h"
#include "core/steel/field_editor.h"

namespace soffit::steel {

/// Set.Property [unit]
[[nodiscard]] std::string titleOf(const ifc::Field& field, const std::string& unit);

struct PropertyColumn {
    std::string title;
    /// In SI.
    std::string unit;
    /// Mostly one. Dots and brackets in names can give two properties the same title.
    std::vector<ifc::Field> fields;
    /// A property in it, if any product has one.
    Id sample = Id::None;
};

/// The document must outlive it, unedited.
class Inventory {
public:
    explicit Inventory(const ifc::Document& document, const Progress& progress = {});

    /// By instance number.
    [[nodiscard]] const std::vector<ifc::ObjectFields>& products() const { return m_products; }
    /// The 35 of the three sets, and then the model's others.
    [[nodiscard]] const std::vector<PropertyColumn>& columns() const { return m_columns; }
    /// Where a property belongs.
    [[nodiscard]] std::size_t columnOf(const ifc::PropertySet& set, const ifc::Property& property) const;

private:
    std::vector<ifc::ObjectFields> m_products;
    std::vector<PropertyColumn> m_columns;
    std::unordered_map<std::string, std::size_t> m_byTitle;
};

/// Several values are joined by semicolons.
[[nodiscard]] Cell cellOf(const ifc::PropertyValues& values);

/// A row for each product: GlobalId, Name, Class, and its properties in SI.
[[nodiscard]] Cells propertyTable(const ifc::Document& document, const Progress& progress = {});

/// As .xlsx, or else as CSV.
void writeTable(const std::filesystem::path& path, const std::string& sheetName, const Cells& rows);

} // namespace soffit::steel
