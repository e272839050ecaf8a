#include "core/steel/tables/inventory.h"

#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/base/table_cells.h"
#include "core/exchange/workbook.h"
#include "core/ifc/objects.h"

#include <algorithm>
#include <unordered_set>

namespace soffit::steel {
namespace {

PropertyColumn columnFor(const ifc::PropertySet& set, const ifc::Property& property,
                         std::span<const PropertyColumn> defined) {
    const auto* measure = property.values.empty() ? nullptr : std::get_if<ifc::Measure>(property.values.data());
    const Definition* const definition = findDefinition(set.name, property.name);
    if (definition != nullptr && measure == nullptr) return defined[definition - definitions().data()];
    const ifc::Field field = definition != nullptr ? definition->field : ifc::Field{set.name, property.name};
    const std::string unit = measure != nullptr ? measure->unit : "";
    return {titleOf(field, unit), unit, {field}, property.id};
}

std::string textOf(const ifc::PropertyValue& value) {
    if (const auto* measure = std::get_if<ifc::Measure>(&value)) return fmt::format("{:.15g}", measure->value);
    if (const auto* truth = std::get_if<bool>(&value)) return *truth ? "TRUE" : "FALSE";
    return std::get<std::string>(value);
}

} // namespace

std::string titleOf(const ifc::Field& field, const std::string& unit) {
    return asReadBack(field.set + '.' + field.name + (unit.empty() ? "" : " [" + unit + "]"));
}

Inventory::Inventory(const ifc::Document& document, const Progress& progress) {
    const std::vector<ifc::Instance> products = document.instancesOf("IfcProduct");
    m_products.resize(products.size());
    parallelFor(products.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        m_products[i] = {document, products[i].id()};
    });
    for (const Definition& definition : definitions()) {
        const std::string unit = ifc::valueTypeNamed(document, definition.type).unit.symbol;
        m_byTitle[titleOf(definition.field, unit)] = m_columns.size();
        m_columns.push_back({titleOf(definition.field, unit), unit, {definition.field}});
    }
    std::map<std::string, PropertyColumn> others;
    std::unordered_set<std::uint64_t> seen;
    for (const ifc::ObjectFields& product : m_products) {
        for (const ifc::PropertySet& set : product.sets()) {
            if (ifc::isSoffitsOwn(set.name)) continue;
            const std::size_t setKey = std::hash<std::string>()(set.name);
            for (const ifc::Property& property : set.properties) {
                // Two complex properties may share a part, which has another name in each.
                const std::uint64_t key = (setKey * 31 + std::hash<std::string>()(property.name)) * 0x9e3779b97f4a7c15 +
                                          numberOf(property.id);
                if (property.id != set.id && !seen.insert(key).second) continue;
                const PropertyColumn column = columnFor(set, property, m_columns);
                if (m_byTitle.contains(column.title)) continue;
                PropertyColumn& known = others.try_emplace(column.title, column).first->second;
                if (std::ranges::count(known.fields, column.fields[0]) == 0) known.fields.push_back(column.fields[0]);
            }
        }
    }
    for (auto& [title, column] : others) {
        m_byTitle[title] = m_columns.size();
        m_columns.push_back(std::move(column));
    }
}

std::size_t Inventory::columnOf(const ifc::PropertySet& set, const ifc::Property& property) const {
    return m_byTitle.at(columnFor(set, property, m_columns).title);
}

Cell cellOf(const ifc::PropertyValues& values) {
    // A table's twelve digits would round a longer serial number.
    constexpr double longestWhole = 1e12;
    if (const auto* measure = values.size() == 1 ? std::get_if<ifc::Measure>(values.data()) : nullptr)
        if (!measure->unit.empty() || std::abs(measure->value) < longestWhole) return measure->value;
    std::string text;
    for (const ifc::PropertyValue& value : values)
        text.append(&value == values.data() ? "" : "; ").append(textOf(value));
    return text;
}

Cells propertyTable(const ifc::Document& document, const Progress& progress) {
    const Inventory inventory(document, progress);
    std::vector<Cell> header{"GlobalId", "Name", "Class"};
    const std::size_t first = header.size();
    for (const PropertyColumn& column : inventory.columns())
        header.emplace_back(column.title);
    if (header.size() * inventory.products().size() > mostTableCells)
        throw Refusal({document.store().source().fileName()},
                      Text("The table would have more than %1 cells.").arg(mostTableCells),
                      Text("Export the schedule, which has only the three steel bridge sets."));
    Cells rows(inventory.products().size() + 1);
    parallelFor(inventory.products().size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        const ifc::ObjectFields& product = inventory.products()[i];
        std::vector<Cell>& row = rows[i + 1];
        row = {ifc::globalIdOf(product.object()), ifc::nameOf(product.object()), ifc::classOf(product.object())};
        row.resize(header.size());
        for (const ifc::PropertySet& set : product.sets()) {
            for (const ifc::Property& property : set.properties) {
                const Definition* const definition = findDefinition(set.name, property.name);
                const ifc::ObjectFields::Found counting =
                    definition != nullptr ? findIn(product, *definition) : product.find(set.name, property.name);
                if (!ifc::isSoffitsOwn(set.name) && counting.property == &property)
                    row[first + inventory.columnOf(set, property)] = cellOf(property.values);
            }
        }
    });
    rows.front() = std::move(header);
    return rows;
}

void writeTable(const std::filesystem::path& path, const std::string& sheetName, const Cells& rows) {
    if (extensionOf(path) == ".xlsx")
        exchange::writeWorkbook(path, {{sheetName, rows}});
    else
        writeFileAtomically(path, toCsv(rows));
}

} // namespace soffit::steel
