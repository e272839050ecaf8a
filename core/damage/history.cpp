#include "core/damage/history.h"

#include "core/base/strings.h"
#include "core/damage/foreign_dates.h"
#include "core/ifc/properties.h"

namespace soffit::damage {
namespace {

template <class Type>
std::optional<Type> only(const ifc::Property& property) {
    const Type* value = property.values.size() == 1 ? std::get_if<Type>(property.values.data()) : nullptr;
    return value != nullptr ? std::optional(*value) : std::nullopt;
}

int wholeBetween(const ifc::Property& property, int least, int most) {
    const double value = property.measure() != nullptr ? property.measure()->value : Observation::withdrawn;
    return value >= least && value <= most && value == std::round(value) ? static_cast<int>(value)
                                                                         : Observation::withdrawn;
}

Observation readOwn(const ifc::PropertySet& set) {
    Observation observation{parseDate(set.name.substr(observationSetPrefix.size())).value_or(undated)};
    for (const ifc::Property& property : set.properties) {
        const std::string& name = property.name;
        const auto text = [&] { return only<std::string>(property).value_or(""); };
        if (name == "ConditionState") observation.state = wholeBetween(property, 1, 4);
        if (name == "Repaired") observation.repaired = only<bool>(property);
        if (name == "FirstSeen") observation.isFirst = only<bool>(property) == true;
        if (name == "Action") observation.action = text();
        if (name == "Inspector") observation.inspector = text();
        if (name == "Note") observation.note = text();
        for (std::size_t i = 0; i < markKeys.size(); ++i)
            if (name == markKeys[i]) observation.marks[i] = wholeBetween(property, 0, 4);
        if (isObservationKey(name)) continue;
        if (property.measure() != nullptr) observation.measurements.push_back({name, *property.measure()});
        if (property.values.empty()) observation.dropped.push_back(name);
    }
    return observation;
}

Observation readForeign(const ifc::PropertySet& set, Date date) {
    Observation observation{date};
    for (const ifc::Property& property : set.properties) {
        std::string key = lowerCase(property.name);
        std::erase(key, ' ');
        if (key == "inspector") observation.inspector = only<std::string>(property);
        if (key == "conditionstate" && wholeBetween(property, 1, 4) != Observation::withdrawn)
            observation.state = wholeBetween(property, 1, 4);
        else if (property.measure() != nullptr)
            observation.overlay({.measurements = {{property.name, *property.measure()}}});
    }
    observation.isFirst = observation.date != undated;
    return observation;
}

} // namespace

const ifc::Measure* Observation::find(std::string_view measurement) const {
    for (const Measurement& own : measurements)
        if (equalsIgnoringCase(own.name, measurement)) return &own.measure;
    return nullptr;
}

std::optional<double> Observation::valueOf(std::string_view measurement) const {
    const ifc::Measure* measure = find(measurement);
    return measure != nullptr ? std::optional(measure->value) : std::nullopt;
}

void Observation::overlay(const Observation& other) {
    for (const std::string& name : other.dropped) {
        std::erase_if(measurements, [&](const Measurement& own) { return equalsIgnoringCase(own.name, name); });
        std::erase_if(dropped, [&](const std::string& own) { return equalsIgnoringCase(own, name); });
        dropped.push_back(name);
    }
    for (const Measurement& measurement : other.measurements) {
        const auto isIt = [&](std::string_view name) { return equalsIgnoringCase(name, measurement.name); };
        std::erase_if(dropped, isIt);
        if (const auto own = std::ranges::find_if(measurements, isIt, &Measurement::name); own != measurements.end())
            own->measure = measurement.measure;
        else
            measurements.push_back(measurement);
    }
    const auto take = [](auto& own, const auto& newer) { own = newer ? newer : own; };
    take(state, other.state);
    take(repaired, other.repaired);
    take(action, other.action);
    take(inspector, other.inspector);
    take(note, other.note);
    for (std::size_t i = 0; i < marks.size(); ++i)
        take(marks[i], other.marks[i]);
    isFirst = isFirst || other.isFirst;
}

Observation History::asOf(Date date) const {
    Observation known;
    for (const Observation& observation : observations) {
        if (observation.date > date) break;
        known.inspector = known.note = std::nullopt;
        known.overlay(observation);
        known.date = observation.date;
    }
    for (std::optional<int>* rating : {&known.state, known.marks.data(), &known.marks[1], &known.marks[2]})
        if (*rating == Observation::withdrawn) rating->reset();
    known.dropped.clear();
    return known;
}

const Observation* History::on(Date date) const {
    const auto found = std::ranges::find(observations, date, &Observation::date);
    return found != observations.end() ? &*found : nullptr;
}

Date History::since() const {
    return std::ranges::any_of(observations, &Observation::isFirst) ? observations.front().date : undated;
}

std::string observationSetName(Date date) {
    return std::string(observationSetPrefix) + (date == undated ? "" : " " + isoDate(date));
}

bool isObservationKey(std::string_view name) {
    return std::ranges::any_of(std::array{"Date", "Inspector", "ConditionState", "MarkS", "MarkV", "MarkD", "Action",
                                          "Note", "Repaired", "FirstSeen"},
                               [&](const char* key) { return equalsIgnoringCase(name, key); });
}

History readHistory(const ifc::Document& document, const ifc::Instance& defect) {
    std::vector<Observation> foreign;
    std::vector<Observation> own;
    std::set<Date> foreignDates;
    const std::vector<ifc::PropertySet> sets = ifc::propertySetsOf(document, defect);
    const ForeignDates dates(sets);
    for (const ifc::PropertySet& set : sets) {
        if (set.inherited) continue;
        const std::optional<Date> date = dates.of(set);
        if (date) foreignDates.insert(*date);
        if (set.name.starts_with(observationSetPrefix))
            own.push_back(readOwn(set));
        else if (Observation other = readForeign(set, date.value_or(undated));
                 other.isFirst || other.state || !other.measurements.empty())
            foreign.push_back(std::move(other));
    }
    // Sets that name no day share that of the others, if there is only one.
    std::map<Date, Observation> byDate;
    for (const Observation& observation : foreign)
        byDate[foreignDates.size() == 1 ? *foreignDates.begin() : observation.date].overlay(observation);
    for (const Observation& observation : own)
        byDate[observation.date].overlay(observation);
    History history;
    for (auto& [date, observation] : byDate)
        history.observations.emplace_back(std::move(observation)).date = date;
    return history;
}

} // namespace soffit::damage
