#include "core/damage/tables/table_import.h"

#include "core/base/strings.h"
#include "core/base/table_readings.h"
#include "core/damage/recording/recorder.h"
#include "core/damage/tables/table_layout.h"
#include "core/ifc/objects.h"

namespace soffit::damage {
namespace {

std::vector<std::size_t> indicesOf(const std::vector<MeasurementColumn>& columns) {
    std::vector<std::size_t> indices;
    indices.reserve(columns.size());
    for (const MeasurementColumn& column : columns)
        indices.push_back(column.index);
    return indices;
}

std::optional<int> readRating(const std::string& cell, Column column, int least) {
    if (cell.empty()) return std::nullopt;
    const std::string lower = lowerCase(cell);
    const std::string_view rest = trimmed(std::string_view(lower).substr(lower.starts_with("cs") ? 2 : 0));
    const int number = rest.empty() ? -1 : rest[0] - '0';
    const std::string_view tail = trimmed(rest.substr(rest.empty() ? 0 : 1));
    if (number >= least && number <= 4 &&
        (tail.find_first_not_of(".,0") == std::string::npos && !tail.starts_with('0')))
        return number;
    throw Refusal(
        {}, Text("'%1' in the column %2 is no whole number from %3 to 4.").arg(cell).arg(titleOf(column)).arg(least),
        Text("Correct it, or leave the cell empty."));
}

std::optional<bool> readTruth(const std::string& cell) {
    if (cell.empty()) return std::nullopt;
    if (const std::optional<bool> truth = truthIn(cell)) return truth;
    throw Refusal({}, Text("'%1' in the column Repaired is neither yes nor no.").arg(cell),
                  Text("Correct it, or leave the cell empty."));
}

/// Leaves in `observed` only what differs from `known`.
void keepNews(Observation& observed, const Observation& known) {
    std::erase_if(observed.measurements, [&](const Measurement& measurement) {
        const ifc::Measure* former = known.find(measurement.name);
        return former != nullptr && former->unit == measurement.measure.unit &&
               std::abs(former->value - measurement.measure.value) <= 1e-9 * std::abs(former->value);
    });
    for (const auto member : {&Observation::inspector, &Observation::action, &Observation::note})
        if (observed.*member == asReadBack((known.*member).value_or(""))) (observed.*member).reset();
    if (observed.state == known.state) observed.state.reset();
    if (observed.repaired == known.repaired.value_or(false)) observed.repaired.reset();
    for (std::size_t i = 0; i < known.marks.size(); ++i)
        if (observed.marks[i] == known.marks[i]) observed.marks[i].reset();
}

bool saysAnything(const Observation& observed) {
    return !observed.measurements.empty() || observed.inspector || observed.action || observed.note || observed.state ||
           observed.repaired || observed.marks != Observation().marks;
}

class Importer {
public:
    Importer(Recorder& recorder, const Table& table)
        : m_recorder(recorder), m_document(recorder.document()), m_defects(recorder.defects()), m_table(table),
          m_layout(layoutOf(table, m_defects, m_summary.problems)), m_numbers(table, indicesOf(m_layout.measurements)),
          m_dates(table, m_layout.columns.contains(Column::Date) ? m_layout.columns.at(Column::Date) : 0) {
        for (const ifc::Instance& product : m_document.instancesOf("IfcProduct")) {
            m_byGlobalId.emplace(ifc::globalIdOf(product), product.id());
            if (m_defects.find(product.id()) == nullptr)
                m_byName.emplace(lowerCase(asReadBack(ifc::nameOf(product))), product.id());
        }
    }

    ImportSummary run(const Progress& progress) {
        constexpr std::size_t mostFaults = 50;
        Problems faults;
        for (std::size_t i = 0; i < m_table.rows.size() && faults.size() < mostFaults; ++i) {
            progress.report(static_cast<double>(i) / static_cast<double>(m_table.rows.size()));
            m_row = &m_table.rows[i];
            try {
                cell(Column::GlobalId).empty() ? add() : update();
            } catch (const Refusal& refusal) {
                const Problem& cause = refusal.problems().front();
                faults.push_back({Severity::Error, place(), Text("Row %1: %2").arg(m_row->line).arg(cause.what),
                                  Text("%1 Nothing was imported.").arg(cause.remedy)});
            }
        }
        if (!faults.empty()) throw Refusal(faults);
        std::ranges::copy(readingsOf(m_table, indicesOf(m_layout.measurements), m_numbers),
                          std::back_inserter(m_summary.problems));
        if (m_table.rows.empty())
            m_summary.problems.push_back({Severity::Warning,
                                          {m_table.fileName},
                                          Text("The table has no rows below its header."),
                                          Text("Check that this is the file you meant.")});
        return m_summary;
    }

private:
    [[nodiscard]] Place place() const { return {m_table.fileName, m_row->line}; }

    [[nodiscard]] std::string cell(Column column) const {
        const auto found = m_layout.columns.find(column);
        return found != m_layout.columns.end() ? m_row->cells[found->second] : "";
    }

    [[nodiscard]] Measurement readMeasurement(const MeasurementColumn& column) const {
        const auto [number, symbol] = m_numbers.read(m_row->cells[column.index]);
        const std::optional<WrittenUnit> unit = symbol.empty() ? column.unit : findUnit(symbol);
        const MeasurementKind* const standard = standardMeasurement(column.name);
        const std::string expected = column.unit ? column.unit->siUnit : standard != nullptr ? standard->unit : "";
        if (!unit || (unit->siUnit != expected && (column.unit || standard != nullptr)))
            throw Refusal({}, Text("'%1' has no unit that suits %2.").arg(m_row->cells[column.index]).arg(column.name),
                          Text("Put the unit after the column's name, as in Width [mm], and only numbers below it."));
        if (std::abs(number * unit->scale) > 1e12 || (number < 0 && standard != nullptr))
            throw Refusal({}, Text("%1 cannot be %2.").arg(column.name).arg(m_row->cells[column.index]),
                          Text("Correct it, or leave the cell empty."));
        return {column.name, {number * unit->scale, unit->siUnit}};
    }

    [[nodiscard]] Observation readObservation() const {
        const auto text = [&](Column column) {
            return cell(column).empty() ? std::nullopt : std::optional(cell(column));
        };
        Observation observed{.date = cell(Column::Date).empty() ? undated : m_dates.read(cell(Column::Date)),
                             .state = readRating(cell(Column::State), Column::State, 1),
                             .repaired = readTruth(cell(Column::Repaired)),
                             .action = text(Column::Action),
                             .inspector = text(Column::Inspector),
                             .note = text(Column::Note)};
        for (const Column mark : {Column::MarkS, Column::MarkV, Column::MarkD})
            observed.marks[static_cast<int>(mark) - static_cast<int>(Column::MarkS)] = readRating(cell(mark), mark, 0);
        for (const MeasurementColumn& column : m_layout.measurements) {
            const std::string& written = m_row->cells[column.index];
            if (written.empty() || written == "-" || written == "–" || equalsIgnoringCase(written, "n/a")) continue;
            if (observed.find(column.name) != nullptr)
                throw Refusal({}, Text("Two columns give %1.").arg(column.name), Text("Leave one of them empty."));
            observed.measurements.push_back(readMeasurement(column));
        }
        return observed;
    }

    [[nodiscard]] Id readHost() const {
        const std::string name = cell(Column::Host);
        if (name.empty())
            throw Refusal({}, Text("A new defect needs a host."),
                          Text("Give the damaged component's GlobalId or name in the column Host."));
        std::vector<Id> matches;
        for (auto [match, end] = m_byGlobalId.equal_range(name); match != end; ++match)
            if (m_defects.find(match->second) == nullptr) matches.push_back(match->second);
        for (const bool isExact : {true, false}) {
            if (!matches.empty()) break;
            for (auto [match, end] = m_byName.equal_range(lowerCase(name)); match != end; ++match)
                if (!isExact || asReadBack(ifc::nameOf(m_document.find(match->second))) == name)
                    matches.push_back(match->second);
        }
        if (matches.size() == 1) return matches.front();
        if (matches.empty())
            throw Refusal({}, Text("The host '%1' is unknown: no component has that GlobalId or name.").arg(name),
                          Text("Check the spelling; the model tree shows the names."));
        std::string listed;
        for (const Id match : std::span(matches).first(std::min<std::size_t>(matches.size(), 20)))
            listed += (listed.empty() ? "" : ", ") + ifc::globalIdOf(m_document.find(match));
        throw Refusal({}, Text("The host '%1' fits %2 components: %3.").arg(name).arg(matches.size()).arg(listed),
                      Text("Give the GlobalId of the one that you mean."));
    }

    void add() {
        const Id defect =
            m_recorder.add(readHost(), typeNamed(cell(Column::Type)), cell(Column::Name), readObservation());
        m_recorder.setText(defect, "Description", cell(Column::Description));
        if (!cell(Column::Group).empty()) m_recorder.setGroup(defect, cell(Column::Group));
        ++m_summary.added;
    }

    [[nodiscard]] const Defect& readDefect() const {
        const std::string globalId = cell(Column::GlobalId);
        std::vector<const Defect*> matches;
        for (auto [match, end] = m_byGlobalId.equal_range(globalId); match != end; ++match)
            if (const Defect* defect = m_defects.find(match->second)) matches.push_back(defect);
        if (matches.size() > 1)
            std::erase_if(matches, [&](const Defect* one) {
                return ifc::nameOf(m_document.find(one->id)) != cell(Column::Name);
            });
        if (matches.size() != 1)
            throw Refusal({}, Text("The model has no single defect with the GlobalId '%1'.").arg(globalId),
                          Text("Correct it, or leave it empty for a new defect."));
        return *matches.front();
    }

    /// Whether the cell says something other than the model does.
    [[nodiscard]] bool differs(const Defect& defect, Column column) const {
        return !cell(column).empty() &&
               cell(column) != asReadBack(std::get<std::string>(cellOf(m_document, m_defects, defect, {}, column)));
    }

    bool updateIdentity(const Defect& defect) {
        bool hasChanged = false;
        const auto changes = [&](Column column) {
            if (!differs(defect, column)) return false;
            const auto [entry, isNew] = m_settled.try_emplace({defect.id, column}, cell(column));
            if (entry->second != cell(column))
                throw Refusal({}, Text("An earlier row gives this defect another %1.").arg(titleOf(column)),
                              Text("Make the rows agree."));
            hasChanged = true;
            return isNew;
        };
        if (changes(Column::Name)) m_recorder.setText(defect.id, "Name", cell(Column::Name));
        if (changes(Column::Description)) m_recorder.setText(defect.id, "Description", cell(Column::Description));
        if (changes(Column::Group)) m_recorder.setGroup(defect.id, cell(Column::Group));
        if (!equalsIgnoringCase(cell(Column::Type), defect.type) && changes(Column::Type))
            m_recorder.setType(defect.id, typeNamed(cell(Column::Type)));
        if (differs(defect, Column::Host) && readHost() != defect.host && changes(Column::Host)) {
            if (m_document.find(defect.id)["Representation"].isSet())
                throw Refusal({}, Text("This defect has a shape on another host."),
                              Text("Correct the host, or move the defect in the window."));
            m_recorder.setHost(defect.id, readHost());
        }
        for (const Column column : {Column::PartOf, Column::CausedBy, Column::Documents})
            if (differs(defect, column))
                m_summary.problems.push_back(
                    {Severity::Warning, place(),
                     Text("The change in the column %1 was not imported.").arg(titleOf(column)),
                     Text("Make it in the window."), defect.id});
        return hasChanged;
    }

    void update() {
        const Defect& defect = readDefect();
        Observation observed = readObservation();
        if (observed.date == undated) observed.date = defect.history.asOf().date;
        if (!m_seen.emplace(defect.id, observed.date).second)
            throw Refusal({}, Text("An earlier row has the same GlobalId and date."),
                          Text("Remove one of the two, or leave the GlobalId empty for a new defect."));
        const bool isNewDay = observed.date != undated && defect.history.on(observed.date) == nullptr;
        if (!isNewDay) keepNews(observed, defect.history.asOf(observed.date));
        const bool isObserved = isNewDay || saysAnything(observed);
        if (isObserved) m_recorder.observe(defect.id, observed);
        keepNews(observed, defect.history.asOf());
        if (!observed.measurements.empty() && sketchOf(m_document, defect))
            m_summary.problems.push_back(
                {Severity::Note, place(), Text("The measurements have changed, and the drawn shape has not."),
                 Text("Reshape the defect in the window to bring the two together."), defect.id});
        ++(updateIdentity(defect) || isObserved ? m_summary.updated : m_summary.unchanged);
    }

    Recorder& m_recorder;
    const ifc::Document& m_document;
    const Defects& m_defects;
    const Table& m_table;
    ImportSummary m_summary;
    TableLayout m_layout;
    NumberReader m_numbers;
    DateReader m_dates;
    std::multimap<std::string, Id> m_byGlobalId;
    /// In lower case.
    std::multimap<std::string, Id> m_byName;
    const Table::Row* m_row = nullptr;
    std::set<std::pair<Id, Date>> m_seen;
    std::map<std::pair<Id, Column>, std::string> m_settled;
};

} // namespace

ImportSummary importDefectTable(ifc::Transaction& edit, const ifc::Document& document,
                                const std::filesystem::path& path, const Progress& progress) {
    const Table table = readTable(
        path, [](std::string_view title) { return (title.size() > 1 && columnTitled(title)) || title.ends_with(']'); },
        "Name, Type, Host, Date, Width [mm]");
    ImportSummary summary;
    Recorder::run(edit, document, [&](Recorder& recorder) { summary = Importer(recorder, table).run(progress); });
    return summary;
}

} // namespace soffit::damage
