#include "core/damage/foreign_dates.h"

#include "core/base/strings.h"
#include "core/damage/defects.h"
#include "core/ifc/objects.h"

namespace soffit::damage {
namespace {

/// Empty if it has none.
std::string writtenDayOf(const ifc::PropertySet& set) {
    std::string day;
    if (set.inherited || set.name.starts_with(observationSetPrefix)) return day;
    for (const ifc::Property& property : set.properties) {
        std::string key = lowerCase(property.name);
        std::erase(key, ' ');
        const auto* text = property.values.size() == 1 ? std::get_if<std::string>(property.values.data()) : nullptr;
        if (text != nullptr && containsWord("date datum assessmentdate inspectiondate", key)) day = trimmed(*text);
    }
    return day;
}

} // namespace

ForeignDates::ForeignDates(const std::vector<ifc::PropertySet>& sets) {
    for (const ifc::PropertySet& set : sets) {
        const std::string day = writtenDayOf(set);
        // Dots always put the day first, and so tell nothing of how slashes are meant.
        if (day.find('.') != std::string::npos) continue;
        const auto [dayFirst, monthFirst] = readingsOfDate(day);
        m_hasDayFirst = m_hasDayFirst || (dayFirst && !monthFirst);
        m_hasMonthFirst = m_hasMonthFirst || (monthFirst && !dayFirst);
    }
}

std::optional<Date> ForeignDates::of(const ifc::PropertySet& set) const {
    const std::string day = writtenDayOf(set);
    if (day.empty()) return std::nullopt;
    if (const std::optional<Date> plain = parseDate(day)) return plain;
    if (m_hasDayFirst == m_hasMonthFirst) return undated;
    const auto [dayFirst, monthFirst] = readingsOfDate(day);
    return (m_hasDayFirst ? dayFirst : monthFirst).value_or(undated);
}

Problems findUnclearDates(const ifc::Document& document, const Defects& defects) {
    Problems problems;
    for (const Defect& defect : defects.all()) {
        if (defect.history.on(undated) == nullptr) continue;
        const ifc::Instance product = document.find(defect.id);
        const std::vector<ifc::PropertySet> sets = ifc::propertySetsOf(document, product);
        const ForeignDates dates(sets);
        for (const ifc::PropertySet& set : sets)
            if (dates.of(set) == undated)
                problems.push_back({Severity::Warning, document.store().placeOf(set.id),
                                    Text("The date '%1' of %2 is not clear, so what was recorded then counts as the "
                                         "oldest, and the defect's state may be out of date.")
                                        .arg(writtenDayOf(set))
                                        .arg(ifc::labelOf(product)),
                                    Text("Write it as year-month-day, such as 2024-03-25."), defect.id});
    }
    return problems;
}

} // namespace soffit::damage
