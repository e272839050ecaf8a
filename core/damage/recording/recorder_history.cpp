// Observations, inspections and documents.
#include "core/base/strings.h"
#include "core/damage/former_shapes.h"
#include "core/damage/recording/recorder.h"
#include "core/ifc/attachments.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "core/ifc/removal.h"

namespace soffit::damage {
using ifc::Instance;
using ifc::Literal;
namespace {

std::vector<Instance> setsNamed(const ifc::Document& document, Id object, std::string_view name) {
    std::vector<Instance> sets;
    for (const Instance& relation : document.store().referrers(object, "IfcRelDefinesByProperties", "RelatedObjects"))
        if (const Instance set = relation["RelatingPropertyDefinition"].findInstance(); ifc::nameOf(set) == name)
            sets.push_back(set);
    return sets;
}

/// By name in lower case.
std::map<std::string, Id> propertiesOf(Author& author, const Observation& observation) {
    std::map<std::string, Id> made;
    const auto add = [&](std::string_view name, const Literal& value) {
        made[lowerCase(name)] = author.property(name, value);
    };
    const auto addRating = [&](const char* name, const std::optional<int>& rating) {
        if (rating) add(name, *rating == Observation::withdrawn ? Literal() : Literal::typed("IfcInteger", *rating));
    };
    if (observation.date != undated) add("Date", author.date(observation.date));
    if (observation.isFirst) add("FirstSeen", Literal::typed("IfcBoolean", true));
    if (observation.repaired) add("Repaired", Literal::typed("IfcBoolean", *observation.repaired));
    addRating("ConditionState", observation.state);
    for (std::size_t i = 0; i < markKeys.size(); ++i)
        addRating(markKeys[i], observation.marks[i]);
    for (const auto& [name, text] :
         {std::pair("Inspector", observation.inspector), {"Action", observation.action}, {"Note", observation.note}})
        if (text) add(name, Literal::typed("IfcText", *text));
    for (const std::string& name : observation.dropped)
        add(name, {});
    for (const Measurement& measurement : observation.measurements)
        made[lowerCase(measurement.name)] = author.property(measurement);
    return made;
}

} // namespace

void Recorder::observe(Id defect, const Observation& observation) {
    for (const Measurement& measurement : observation.measurements)
        if (isObservationKey(measurement.name) || measurement.name.empty())
            throw Refusal({}, Text("A measurement cannot be named '%1'.").arg(measurement.name),
                          Text("Choose another name."));
    Observation& gathered = m_observations[{defect, observation.date}];
    gathered.date = observation.date;
    gathered.overlay(observation);
}

void Recorder::writeObservations() {
    for (auto& [key, observation] : m_observations) {
        const auto [id, date] = key;
        const Defect* const defect = m_defects.find(id);
        const Observation known = defect != nullptr ? defect->history.asOf(date) : Observation();
        std::erase_if(observation.dropped, [&](const std::string& name) { return known.find(name) == nullptr; });
        std::map<std::string, Id> made = propertiesOf(m_author, observation);
        const std::vector<Instance> sets = setsNamed(m_before, id, observationSetName(date));
        std::vector<Id> properties;
        for (const Instance& former : sets.empty() ? sets : sets.back()["HasProperties"].findInstances()) {
            const auto newer = made.extract(lowerCase(ifc::nameOf(former)));
            properties.push_back(newer ? newer.mapped() : former.id());
            if (newer) m_leftovers.push_back(former.id());
        }
        for (const auto& [name, property] : made)
            properties.push_back(property);
        std::sort(properties.end() - std::ssize(made), properties.end());
        if (!sets.empty())
            m_edit.set(sets.back().id(), "HasProperties", properties);
        else if (!properties.empty())
            m_author.addPropertySet(id, observationSetName(date), properties);
    }
}

void Recorder::dropSetsNamed(Id defect, std::string_view name) {
    for (const Instance& set : setsNamed(m_before, defect, name))
        m_doomed.insert(set.id());
}

void Recorder::removeObservation(Id defect, Date date) {
    if (setsNamed(m_before, defect, observationSetName(date)).empty())
        throw Refusal({}, Text("Another program recorded this observation, in a property set of its own."),
                      Text("Correct its values instead."));
    const Defect& observed = *m_defects.find(defect);
    if (observed.history.since() == date && date != undated)
        throw Refusal({}, Text("This is the defect's first observation."),
                      Text("Correct its values, or delete the defect."));
    if (formerShapesOf(m_before.find(defect)).contains(date))
        throw Refusal({}, Text("The defect's shape was changed at this inspection."),
                      Text("Correct its values or its shape instead."));
    dropSetsNamed(defect, observationSetName(date));
}

void Recorder::setInspection(const Inspection& inspection) {
    const std::vector<Instance> projects = m_before.instancesOf("IfcProject");
    if (projects.empty())
        throw Refusal({m_before.store().source().fileName()}, Text("The model has no project to hold its inspections."),
                      Text("Export the model again from its source."));
    ifc::setProperty(m_edit, projects.front().id(), inspectionSetName, isoDate(inspection.date),
                     Literal::typed("IfcText", inspection.inspector));
}

void Recorder::redateInspection(Date from, Date to) {
    for (const Inspection& other : inspectionsOf(m_before, m_defects))
        if (other.date != from && other.date >= std::min(from, to) && other.date <= std::max(from, to))
            throw Refusal({}, Text("The inspection would reach or pass that of %1.").arg(isoDate(other.date)),
                          Text("Choose a date between its neighbours."));
    for (const Instance& project : m_before.instancesOf("IfcProject"))
        ifc::removeProperty(m_edit, project.id(), inspectionSetName, isoDate(from));
    for (const Defect& defect : m_defects.all()) {
        const Instance product = m_before.find(defect.id);
        const std::vector<Instance> sets = setsNamed(m_before, defect.id, observationSetName(from));
        if (sets.empty() && defect.history.on(from) != nullptr)
            throw Refusal(product.place(),
                          Text("Another program dated an observation of %1 to this day.").arg(ifc::labelOf(product)),
                          Text("Keep the date, or add a new inspection."));
        for (const Instance& set : sets) {
            m_edit.set(set.id(), "Name", observationSetName(to));
            for (const Instance& property : set["HasProperties"].findInstances())
                if (ifc::nameOf(property) == "Date") m_edit.set(property.id(), "NominalValue", m_author.date(to));
        }
        for (const DefectDocument& document : documentsOf(product))
            if (document.observed == from) m_edit.set(document.relation, "Description", isoDate(to));
        for (const auto& [date, aspect] : formerShapesOf(product))
            if (date == from) m_edit.set(aspect.id(), "Name", std::string(formerShapePrefix) + isoDate(to));
    }
}

void Recorder::attach(Id defect, const DefectDocument& document) {
    const auto dateOrNothing = [](Date date) { return date != undated ? Literal(isoDate(date)) : Literal(); };
    const bool isOldSchema = !m_before.store().schema().entity("IfcDocumentReference")->indexOf("Identification");
    const Id reference = m_edit.create(
        "IfcDocumentReference", {{"Location", document.address},
                                 {isOldSchema ? "ItemReference" : "Identification", dateOrNothing(document.taken)},
                                 {"Name", document.title}});
    m_author.rooted("IfcRelAssociatesDocument", {{"Name", ifc::isPictureName(document.address) ? "Photo" : "Document"},
                                                 {"Description", dateOrNothing(document.observed)},
                                                 {"RelatedObjects", std::vector{defect}},
                                                 {"RelatingDocument", reference}});
}

void Recorder::detach(Id defect, const DefectDocument& document) {
    m_leftovers.push_back(m_before.find(document.relation)["RelatingDocument"].reference());
    ifc::removeFromList(m_edit, document.relation, "RelatedObjects", defect);
    undrape(defect, document.address);
}

void Recorder::renameAttachment(const std::string& from, const std::string& to) {
    for (const ifc::AttachmentUse& use : ifc::attachmentUsesIn(m_before.store()))
        if (use.name == from) m_edit.set(use.instance, use.attribute, to);
    for (const Instance& style : m_before.instancesOf("IfcSurfaceStyle"))
        if (ifc::nameOf(style) == std::string(drapingStylePrefix) + from)
            m_edit.set(style.id(), "Name", std::string(drapingStylePrefix) + to);
}

} // namespace soffit::damage
