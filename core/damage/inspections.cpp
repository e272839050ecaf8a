#include "core/damage/inspections.h"

#include "core/base/strings.h"
#include "core/ifc/attachments.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"

namespace soffit::damage {
namespace {

Status ownStatusOf(const Defects& defects, const Defect& defect, Date date) {
    if (!defects.existsOn(defect, date)) return Status::NotYetThere;
    if (defects.isRepairedOn(defect, date)) return Status::Repaired;
    if (defects.since(defect) == date && date != undated) return Status::New;
    const Observation* now = defect.history.on(date);
    if (now == nullptr || date == undated) return Status::NotInspected;
    const Observation before = defect.history.asOf(date - std::chrono::days(1));
    if (before.repaired == true) return Status::New;
    Status status = now->state && before.state && now->state != before.state ? Status::Changed : Status::Unchanged;
    for (const auto& [name, measure] : now->measurements) {
        const ifc::Measure* former = before.find(name);
        if (former != nullptr && std::abs(measure.value - former->value) <= 1e-6 * std::abs(former->value)) continue;
        const bool isSize = measure.unit == "m" || measure.unit == "m²" || measure.unit == "m³";
        const bool hasGrown = former != nullptr ? (measure.value > former->value) != equalsIgnoringCase(name, "Spacing")
                                                : containsIgnoringCase(name, "loss") && measure.value > 0;
        status = std::max(status, isSize && hasGrown ? Status::Grown : Status::Changed);
    }
    return status;
}

} // namespace

std::vector<Inspection> inspectionsOf(const ifc::Document& document, const Defects& defects) {
    std::map<Date, std::string> inspectors;
    for (const ifc::Instance& project : document.instancesOf("IfcProject"))
        for (const ifc::PropertySet& set : ifc::propertySetsOf(document, project))
            for (const ifc::Property& property : set.properties)
                if (const std::optional<Date> date = parseDate(property.name); date && set.name == inspectionSetName)
                    inspectors[*date] = document.find(property.id)["NominalValue"].text();
    for (const Defect& defect : defects.all())
        for (const Observation& observation : defect.history.observations)
            if (observation.date != undated && inspectors[observation.date].empty())
                inspectors[observation.date] = observation.inspector.value_or("");
    std::vector<Inspection> inspections;
    inspections.reserve(inspectors.size());
    for (const auto& [date, inspector] : inspectors)
        inspections.push_back({date, inspector});
    return inspections;
}

Status statusOf(const Defects& defects, const Defect& defect, Date date) {
    Status status = ownStatusOf(defects, defect, date);
    if (defect.parts.empty() || status == Status::NotYetThere || status == Status::Repaired || status == Status::New)
        return status;
    bool areAllRepaired = true;
    for (const Defect* part : defects.withParts(defect)) {
        const Status own = ownStatusOf(defects, *part, date);
        if (!part->parts.empty() || own == Status::NotYetThere) continue;
        areAllRepaired = areAllRepaired && own == Status::Repaired;
        if (own != Status::Repaired) status = std::max(status, own == Status::New ? Status::Grown : own);
    }
    return areAllRepaired && status == Status::NotInspected ? Status::Repaired : status;
}

Text nameOf(Status status) {
    switch (status) {
    case Status::NotYetThere: return Text("Not yet on record");
    case Status::NotInspected: return Text("Not inspected");
    case Status::Unchanged: return Text("Unchanged");
    case Status::Changed: return Text("Changed");
    case Status::Repaired: return Text("Repaired");
    case Status::New: return Text("New");
    case Status::Grown: break;
    }
    return Text("Grown");
}

std::vector<Measurement> measurementsOf(const Defects& defects, const Defect& defect, Date date) {
    Observation whole = defect.history.asOf(date);
    if (!whole.measurements.empty() || defect.parts.empty()) return whole.measurements;
    for (const Defect* part : defects.withParts(defect)) {
        if (defects.isRepairedOn(*part, date)) continue;
        const Observation known = part->history.asOf(date);
        // The lengths of cracks add up, but not those of patches.
        const char* const additive = known.find("Area") != nullptr ? "Area Volume" : "Length Area Volume";
        for (Measurement measurement : known.measurements) {
            const ifc::Measure* sum = whole.find(measurement.name);
            if (sum != nullptr && sum->unit != measurement.measure.unit) continue;
            double& value = measurement.measure.value;
            // Of all others the worst counts, which for the spacing of cracks is the least.
            if (sum != nullptr)
                value = containsWord(additive, measurement.name)          ? value + sum->value
                        : equalsIgnoringCase(measurement.name, "Spacing") ? std::min(value, sum->value)
                                                                          : std::max(value, sum->value);
            whole.overlay({.measurements = {measurement}});
        }
    }
    return whole.measurements;
}

std::vector<DefectDocument> documentsOf(const ifc::Instance& defect) {
    std::vector<DefectDocument> documents;
    for (const ifc::Instance& relation : defect.referrers("IfcRelAssociatesDocument", "RelatedObjects")) {
        const ifc::Instance document = relation["RelatingDocument"].findInstance();
        if (!document) continue;
        const std::string address = ifc::addressOf(document);
        const std::string title = ifc::nameOf(document);
        documents.push_back(
            {relation.id(), address, title.empty() ? ifc::fileNameIn(address) : title,
             parseDate(relation["Description"].text()).value_or(undated),
             parseDate(document["Identification"].text() + document["ItemReference"].text()).value_or(undated)});
    }
    return documents;
}

std::vector<std::string> groupsOf(const ifc::Instance& defect) {
    std::vector<std::string> names;
    for (const ifc::Instance& group : ifc::related(defect, "IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup"))
        names.push_back(ifc::labelOf(group));
    return names;
}

} // namespace soffit::damage
