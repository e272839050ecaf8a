#include "core/steel/tables/table_import.h"

#include "core/base/parallel.h"
#include "core/base/strings.h"
#include "core/ifc/hierarchy.h"
#include "core/ifc/objects.h"
#include "core/steel/tables/cell_reader.h"
#include "core/steel/tables/doubts.h"

#include <algorithm>
#include <numeric>

namespace soffit::steel {
namespace {

constexpr std::size_t mostListed = 100;
constexpr std::size_t rowsPerBatch = 1024;
constexpr std::size_t mostReadings = 128;

struct RowChanges {
    const ifc::ObjectFields* product = nullptr;
    std::vector<ifc::Changes::Assignment> assignments;
    std::string newClass;
    Problems problems;

    [[nodiscard]] bool empty() const { return assignments.empty() && newClass.empty() && problems.empty(); }
};

/// For each column, what its cells have been found to mean where the property is new. Columns repeat themselves.
using Readings = std::vector<std::unordered_map<std::string_view, ifc::Changes::Assignment>>;

class Importer {
public:
    Importer(const ifc::Document& document, const Table& table, const Inventory& inventory, const TableColumns& columns)
        : m_table(table), m_columns(columns), m_cells(table, columns),
          m_key(columns.globalId ? *columns.globalId : columns.name.value()) {
        for (const ifc::ObjectFields& product : inventory.products())
            m_products.emplace((columns.globalId ? ifc::globalIdOf : ifc::nameOf)(product.object()), &product);
        if (!columns.objectClass) return;
        const ifc::Classes classes(document.store());
        for (const Table::Row& row : table.rows) {
            const std::string& name = row.cells[*columns.objectClass];
            if (name.empty() || m_classes.contains(name)) continue;
            try {
                m_classes.emplace(name, classes.named(name));
            } catch (const Refusal& refusal) {
                m_classes.emplace(name, refusal.problems().front());
            }
        }
    }

    [[nodiscard]] RowChanges read(const Table::Row& row, Readings& readings) const {
        const std::string& key = row.cells[m_key];
        const auto [first, last] = m_products.equal_range(key);
        if (first != last && std::next(first) == last) return read(row, *first->second, readings);
        // A model with a doubled GlobalId still takes back its own table.
        for (auto twin = first; twin != last; ++twin)
            if (m_columns.globalId && read(row, *twin->second, readings).empty()) return {};
        const Text what = key.empty()     ? Text("The cell is empty.")
                          : first == last ? Text("No element of the model has '%1'.").arg(key)
                                          : Text("Several elements of the model have '%1'.").arg(key);
        return {
            .problems = {problemAt(
                row, m_key,
                {.what = what, .remedy = Text("Give the GlobalId as the exported table has it, or remove the row.")})}};
    }

    [[nodiscard]] Problem problemAt(const Table::Row& row, std::size_t column, Problem cause) const {
        cause.where = {m_table.fileName, row.line};
        cause.what = Text("Row %1, column %2 ('%3'): %4")
                         .arg(row.line)
                         .arg(column + 1)
                         .arg(m_table.header.cells[column])
                         .arg(cause.what);
        return cause;
    }

    [[nodiscard]] const Problems& notes() const { return m_cells.notes(); }
    [[nodiscard]] std::size_t keyColumn() const { return m_key; }

private:
    [[nodiscard]] RowChanges read(const Table::Row& row, const ifc::ObjectFields& product, Readings& readings) const {
        RowChanges changes{&product};
        if (product.sets().empty()) changes.assignments.reserve(m_columns.fields.size());
        if (m_columns.objectClass) readClass(row, *m_columns.objectClass, changes);
        if (const std::optional<std::size_t> column = m_columns.whole;
            column && !row.cells[*column].empty() &&
            row.cells[*column] != asReadBack(ifc::nameOf(ifc::holderOf(product.object()))))
            changes.problems.push_back(
                problemAt(row, *column,
                          {Severity::Note,
                           {},
                           Text("The model has it in another whole, and a table does not move it."),
                           Text("Drag it in the tree.")}));
        for (const FieldColumn& column : m_columns.fields) {
            if (row.cells[column.index].empty()) continue;
            try {
                readCell(row, column, changes, readings[column.index]);
            } catch (const Refusal& refusal) {
                changes.problems.push_back(problemAt(row, column.index, refusal.problems().front()));
            }
        }
        return changes;
    }

    void readClass(const Table::Row& row, std::size_t column, RowChanges& changes) const {
        const std::string& name = row.cells[column];
        const ifc::Instance& object = changes.product->object();
        const std::string present = ifc::classOf(object);
        if (name.empty() || equalsIgnoringCase(name, present)) return;
        const auto* wanted = std::get_if<ifc::ObjectClass>(&m_classes.at(name));
        if (wanted != nullptr && wanted->name == present) return;
        if (const std::optional<Problem> objection =
                wanted != nullptr ? ifc::objectionTo(object, *wanted) : std::get<Problem>(m_classes.at(name)))
            changes.problems.push_back(problemAt(row, column, *objection));
        else
            changes.newClass = wanted->name;
    }

    void readCell(const Table::Row& row, const FieldColumn& column, RowChanges& changes,
                  Readings::value_type& readings) const {
        const ifc::ObjectFields& product = *changes.product;
        const std::string& cell = row.cells[column.index];
        std::uint32_t which = 0;
        for (std::uint32_t i = 1; i < column.editors.size(); ++i)
            if (column.editors[i].findIn(product).set != nullptr) which = i;
        const FieldEditor& editor = column.editors[which];
        const bool isNew = !editor.field().set.empty() && editor.findIn(product).set == nullptr;
        if (const auto known = isNew ? readings.find(cell) : readings.end(); known != readings.end()) {
            ifc::Changes::Assignment& same = changes.assignments.emplace_back(known->second);
            same.object = product.object().id();
            same.set = ifc::ownSetFor(product, editor.field().set, same.sample);
            return;
        }
        if (const ifc::PropertyValues present = editor.valuesIn(product); !present.empty()) {
            const Cell exported = cellOf(present);
            const auto* text = std::get_if<std::string>(&exported);
            const auto* measure = std::get_if<ifc::Measure>(present.data());
            const bool isAsExported = measure == nullptr || measure->unit == column.unit.value_or("");
            if (isAsExported &&
                cell == (text != nullptr ? asReadBack(*text) : fmt::format("{:.12g}", std::get<double>(exported))))
                return;
            if (text != nullptr && measure == nullptr && editor.typeIn(product).kind == ifc::ValueType::Kind::Text &&
                isMangled(*text, cell, m_table))
                return changes.problems.push_back(
                    problemAt(row, column.index,
                              {Severity::Warning,
                               {},
                               Text("'%1' is what a spreadsheet makes of '%2', which is kept.").arg(cell).arg(*text),
                               Text("Open the table with this column as text, and save it as CSV UTF-8."),
                               product.object().id()}));
        }
        std::optional<ifc::ValueType> own;
        if (!isNew) own = editor.typeIn(product);
        const ifc::ValueType& type = own ? *own : editor.usualType();
        const ifc::PropertyValues values = m_cells.read(cell, column, editor, type);
        if (auto assignment = editor.assign(product, values, type)) {
            const std::optional<Problem> doubt = editor.doubtAbout(values);
            if (doubt) changes.problems.push_back(problemAt(row, column.index, *doubt));
            assignment->field = column.firstField + which;
            if (isNew && !doubt && readings.size() < mostReadings) readings.emplace(cell, *assignment);
            changes.assignments.push_back(std::move(*assignment));
        }
    }

    const Table& m_table;
    const TableColumns& m_columns;
    CellReader m_cells;
    std::size_t m_key;
    std::unordered_multimap<std::string, const ifc::ObjectFields*> m_products;
    std::unordered_map<std::string, std::variant<ifc::ObjectClass, Problem>> m_classes;
};

/// A property may have two columns, such as one in mm and one for texts, but only one value in a row.
void refuseTwoValues(const Table& table, const TableColumns& columns, const Importer& importer, Problems& problems) {
    std::map<ifc::Field, std::vector<std::size_t>> byField;
    for (const FieldColumn& column : columns.fields)
        byField[column.editors.front().field()].push_back(column.index);
    for (const auto& [field, indices] : byField)
        for (const Table::Row& row : indices.size() > 1 ? std::span(table.rows) : std::span<const Table::Row>())
            if (std::ranges::count_if(indices, [&](std::size_t i) { return !row.cells[i].empty(); }) > 1)
                problems.push_back(
                    importer.problemAt(row, indices.back(),
                                       {.what = Text("Another column has a value for %1 too.").arg(field.name),
                                        .remedy = Text("Remove one of them.")}));
}

void shorten(Problems& problems, const Table& table) {
    if (problems.size() <= mostListed) return;
    const Problem more{problems.front().severity,
                       {table.fileName},
                       Text("The table has %1 more such problems.").arg(problems.size() - mostListed),
                       Text("Mend these first.")};
    problems.resize(mostListed);
    problems.push_back(more);
}

} // namespace

ifc::Changes changesInTable(const ifc::Document& document, const std::filesystem::path& path,
                            const Progress& progress) {
    progress.beginStage(Text("Reading %1").arg(path.filename()));
    Table table;
    std::optional<Inventory> inventory;
    parallelFor(2, [&](std::size_t job) {
        if (job == 0)
            table = readTable(path, isTitle, "GlobalId, Name, Class, Set.Property [unit]");
        else
            inventory.emplace(document, progress);
    });
    ifc::Changes changes;
    const TableColumns columns = columnsOf(table, document, inventory.value(), changes.problems);
    const Importer importer(document, table, inventory.value(), columns);
    std::ranges::copy(importer.notes(), std::back_inserter(changes.problems));
    std::vector<RowChanges> rows(table.rows.size());
    parallelFor(rows.size() / rowsPerBatch + 1, [&](std::size_t batch) {
        progress.report(static_cast<double>(batch * rowsPerBatch) / static_cast<double>(rows.size() + 1));
        Readings readings(table.header.cells.size());
        for (std::size_t i = batch * rowsPerBatch; i < std::min(rows.size(), (batch + 1) * rowsPerBatch); ++i)
            rows[i] = importer.read(table.rows[i], readings);
    });

    for (const FieldColumn& column : columns.fields)
        for (const FieldEditor& editor : column.editors)
            changes.fields.push_back(editor.field());
    Problems errors;
    refuseTwoValues(table, columns, importer, errors);
    std::unordered_map<const ifc::ObjectFields*, const Table::Row*> rowOf;
    changes.assignments.reserve(std::transform_reduce(rows.begin(), rows.end(), std::size_t{0}, std::plus(),
                                                      [](const RowChanges& row) { return row.assignments.size(); }));
    for (std::size_t i = 0; i < rows.size(); ++i) {
        RowChanges& row = rows[i];
        for (Problem& problem : row.problems)
            (problem.severity == Severity::Error ? errors : changes.problems).push_back(std::move(problem));
        if (row.product == nullptr) continue;
        if (const auto [earlier, isFirst] = rowOf.emplace(row.product, &table.rows[i]); !isFirst) {
            if (earlier->second->cells != table.rows[i].cells)
                errors.push_back(
                    importer.problemAt(table.rows[i], importer.keyColumn(),
                                       {.what = Text("Row %1 is for the same element.").arg(earlier->second->line),
                                        .remedy = Text("Join the two rows.")}));
            continue;
        }
        std::ranges::move(row.assignments, std::back_inserter(changes.assignments));
        if (!row.newClass.empty()) changes.classes.push_back({row.product->object().id(), std::move(row.newClass)});
    }
    if (table.rows.empty())
        changes.problems.push_back({Severity::Warning,
                                    {table.fileName, table.header.line},
                                    Text("The table has no rows below its header."),
                                    Text("Check that it was saved whole.")});
    shorten(errors, table);
    shorten(changes.problems, table);
    if (!errors.empty()) throw Refusal(std::move(errors));
    return changes;
}

} // namespace soffit::steel
