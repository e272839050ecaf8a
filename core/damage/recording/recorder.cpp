// Defects, and how they stand to hosts, types, groups and each other.
#include "core/damage/recording/recorder.h"

#include "core/base/strings.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"
#include "core/ifc/removal.h"

#include <fmt/format.h>

namespace soffit::damage {
using ifc::Instance;
using ifc::Literal;
namespace {

constexpr std::array<std::array<const char*, 3>, 4> hostRelations{
    {{"IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement"},
     {"IfcRelAdheresToElement", "RelatedSurfaceFeatures", "RelatingElement"},
     {"IfcRelDecomposes", "RelatedObjects", "RelatingObject"},
     {"IfcRelAssignsToProduct", "RelatedObjects", "RelatingProduct"}}};

/// Such as a corroded bar that a file lists as a part of a spall.
bool isRealElement(const Instance& product) {
    return !ifc::isMarkedAsDefect(product) && product.isA("IfcElement") && !product.isA("IfcFeatureElement") &&
           !product.isA("IfcBuildingElementProxy");
}

} // namespace

Recorder::Recorder(ifc::Transaction& edit, const ifc::Document& document)
    : m_edit(edit), m_before(document), m_defects(m_before), m_author(edit, m_before) {
    for (const Defect& defect : m_defects.all()) {
        const Instance product = m_before.find(defect.id);
        m_names.insert(ifc::nameOf(product));
        if (!defect.type.empty()) m_types.emplace(lowerCase(defect.type), ifc::typeOf(product).id());
    }
    for (const Instance& type : m_before.instancesOf("IfcTypeObject"))
        if (ifc::nameOf(type).starts_with(typeNamePrefix)) m_types.emplace(lowerCase(readType(type).name), type.id());
    // A type such as IfcBeamType fits only its own class.
    std::erase_if(m_types,
                  [&](const auto& entry) { return m_before.find(entry.second).typeName() != "IfcTypeObject"; });
    for (const Instance& group : m_before.instancesOf("IfcGroup"))
        if (group.typeName() == "IfcGroup") m_groups.emplace(ifc::nameOf(group), group.id());
}

void Recorder::run(ifc::Transaction& edit, const ifc::Document& document, const std::function<void(Recorder&)>& work) {
    Recorder recorder(edit, document);
    work(recorder);
    recorder.finish();
}

void Recorder::finish() {
    for (const auto& [defect, host] : m_newHosts)
        bindToHost(defect, host);
    writeShapes();
    writeObservations();
    for (const auto& [key, change] : m_memberships) {
        const auto& [type, other] = key;
        std::set<Id> gained = change.gained;
        for (const Instance& relation : m_before.store().referrers(other, type, change.relating)) {
            std::vector<Id> members;
            for (const ifc::Value member : m_edit.store().find(relation.id())["RelatedObjects"].items())
                if (gained.erase(member.reference()) != 0 || !change.lost.contains(member.reference()))
                    members.push_back(member.reference());
            members.insert(members.end(), gained.begin(), gained.end());
            gained.clear();
            members.empty() ? m_edit.remove(relation.id()) : m_edit.set(relation.id(), "RelatedObjects", members);
        }
        if (!gained.empty())
            m_author.rooted(type,
                            {{"RelatedObjects", std::vector(gained.begin(), gained.end())}, {change.relating, other}});
    }
    if (!m_doomed.empty() || !m_leftovers.empty()) ifc::removeWithParts(m_edit, m_doomed, m_leftovers);
}

Recorder::Membership& Recorder::membership(const char* relation, const char* relating, Id other) {
    return m_memberships.try_emplace({relation, other}, Membership{relating}).first->second;
}

Id Recorder::typeObject(const DefectType& type) {
    Id& known = m_types[lowerCase(type.name)];
    if (known == Id::None)
        known = m_author.rooted("IfcTypeObject",
                                {{"Name", fmt::format("{}: {}", typeNamePrefix, type.name)},
                                 {"Description", type.aashto != 0 || typeNamed(type.name).aashto != 0
                                                     ? Literal(fmt::format("{}{}", typeDescriptionPrefix, type.aashto))
                                                     : Literal()}});
    return known;
}

Id Recorder::add(Id host, const DefectType& type, std::string name, Observation first) {
    const std::string stem = type.name.empty() ? "Defect" : type.name;
    for (const bool isNumbered = name.empty(); isNumbered && (name.empty() || m_names.contains(name));)
        name = fmt::format("{} {}", stem, ++m_lastNumbers[stem]);
    m_names.insert(name);
    const Id defect = m_author.rooted("IfcAnnotation", {{"Name", name}, {"ObjectType", "Defect"}});
    m_newHosts[defect] = host;
    m_newTypes[defect] = type.name;
    setType(defect, type);
    first.isFirst = true;
    observe(defect, first);
    return defect;
}

void Recorder::remove(const std::vector<Id>& defects) {
    for (const Id id : defects) {
        for (const Defect* part : m_defects.withParts(*m_defects.find(id))) {
            const Instance product = m_before.find(part->id);
            if (!isRealElement(product))
                m_doomed.insert(part->id);
            else if (part->id == id)
                for (const Instance& relation : product.referrers("IfcRelDecomposes", "RelatedObjects"))
                    if (relation["RelatingObject"].reference() == part->partOf)
                        ifc::removeFromList(m_edit, relation.id(), "RelatedObjects", id);
        }
    }
}

Id Recorder::merge(const std::vector<Id>& defects) {
    std::vector<Id> parts;
    for (const Id id : defects)
        if (const Id top = m_defects.withWholes(*m_defects.find(id)).back()->id; std::ranges::count(parts, top) == 0)
            parts.push_back(top);
    if (parts.size() < 2)
        throw Refusal({}, Text("These are one defect already."), Text("Select two or more defects to merge them."));
    const Defect& first = *m_defects.find(parts.front());
    const Id whole = m_author.rooted(
        "IfcAnnotation", {{"Name", ifc::labelOf(m_before.find(first.id)) + " (merged)"}, {"ObjectType", "Defect"}});
    m_newHosts[whole] = first.host;
    setType(whole, {first.type, {}, first.aashto});
    // A part can be aggregated into one whole only.
    for (const Id part : parts)
        if (!m_before.find(part).referrers("IfcRelAggregates", "RelatedObjects").empty()) setHost(part, hostOf(part));
    m_author.rooted("IfcRelAggregates", {{"RelatingObject", whole}, {"RelatedObjects", parts}});
    return whole;
}

void Recorder::split(Id whole) {
    const Defect& defect = *m_defects.find(whole);
    const Instance product = m_before.find(whole);
    for (const Instance& relation : product.referrers("IfcRelDecomposes", "RelatingObject"))
        m_doomed.insert(relation.id());
    for (const Id id : defect.parts) {
        const Instance part = m_before.find(id);
        if (isRealElement(part)) continue;
        if (!ifc::isMarkedAsDefect(part)) m_edit.set(id, "ObjectType", "Defect");
        setHost(id, hostOf(id));
    }
    if (defect.history.observations.empty() && documentsOf(product).empty() && !product["Representation"].isSet())
        m_doomed.insert(whole);
}

void Recorder::setText(Id defect, const char* attribute, const std::string& text) {
    if (m_edit.store().find(defect)[attribute].text() != text)
        m_edit.set(defect, attribute, text.empty() ? Literal() : text);
}

void Recorder::setType(Id defect, const DefectType& type) {
    const Id former = m_before.find(defect) ? ifc::typeOf(m_before.find(defect)).id() : Id::None;
    const Id wanted = type.name.empty() ? Id::None : typeObject(type);
    if (former == wanted) return;
    if (former != Id::None) membership("IfcRelDefinesByType", "RelatingType", former).lost.insert(defect);
    if (wanted != Id::None) membership("IfcRelDefinesByType", "RelatingType", wanted).gained.insert(defect);
}

Id Recorder::hostOf(Id defect) const {
    const auto changed = m_newHosts.find(defect);
    return changed != m_newHosts.end() ? changed->second : m_defects.find(defect)->host;
}

void Recorder::setHost(Id defect, Id host) {
    if (!m_newHosts.contains(defect)) releaseFromHost(defect);
    m_newHosts[defect] = host;
}

void Recorder::releaseFromHost(Id defect) {
    for (const auto& [type, own, other] : hostRelations)
        for (const Instance& relation : m_before.store().referrers(defect, type, own))
            if (m_defects.find(relation[other].reference()) == nullptr)
                ifc::removeFromList(m_edit, relation.id(), own, defect);
}

void Recorder::bindToHost(Id defect, Id host) {
    if (host == Id::None) return;
    const Instance product = m_edit.store().find(defect);
    const bool isElement = m_before.find(host).isA("IfcElement");
    if (product.isA("IfcFeatureElementSubtraction") && !isElement)
        throw Refusal(
            m_before.store().placeOf(host),
            Text("IFC allows cut-outs only in elements, and %1 is an %2.")
                .arg(ifc::labelOf(m_before.find(host)))
                .arg(m_before.find(host).typeName()),
            Text("Record the defect as an area with no loss of thickness, and add its depth as a measurement."));
    if (product.isA("IfcFeatureElementSubtraction"))
        m_author.rooted("IfcRelVoidsElement", {{"RelatingBuildingElement", host}, {"RelatedOpeningElement", defect}});
    else if (product.isA("IfcSurfaceFeature") && isElement && m_author.has("IfcRelAdheresToElement"))
        m_author.rooted("IfcRelAdheresToElement",
                        {{"RelatingElement", host}, {"RelatedSurfaceFeatures", std::vector{defect}}});
    else
        m_author.rooted(
            "IfcRelAssignsToProduct",
            {{"Name", "Defect product relation"}, {"RelatedObjects", std::vector{defect}}, {"RelatingProduct", host}});
}

void Recorder::setGroup(Id defect, const std::string& name) {
    Id wanted = Id::None;
    if (!name.empty()) {
        Id& group = m_groups[name];
        if (group == Id::None)
            group = m_author.rooted("IfcGroup", {{"Name", name}, {"ObjectType", "Group of defects"}});
        membership("IfcRelAssignsToGroup", "RelatingGroup", wanted = group).gained.insert(defect);
    }
    for (const Instance& relation : m_before.store().referrers(defect, "IfcRelAssignsToGroup", "RelatedObjects"))
        if (const Id former = relation["RelatingGroup"].reference(); former != wanted)
            membership("IfcRelAssignsToGroup", "RelatingGroup", former).lost.insert(defect);
}

void Recorder::addCause(Id defect, Id cause) {
    if (defect != cause && std::ranges::count(m_defects.find(defect)->causedBy, cause) == 0)
        m_author.rooted("IfcRelAssignsToProduct",
                        {{"Name", "Cause"}, {"RelatedObjects", std::vector{defect}}, {"RelatingProduct", cause}});
}

void Recorder::removeCause(Id defect, Id cause) {
    membership("IfcRelAssignsToProduct", "RelatingProduct", cause).lost.insert(defect);
}

} // namespace soffit::damage
