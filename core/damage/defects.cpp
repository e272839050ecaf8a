#include "core/damage/defects.h"

#include "core/base/parallel.h"
#include "core/damage/catalogue.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"

#include <algorithm>
#include <set>

namespace soffit::damage {
using ifc::Instance;
namespace {

std::set<Id> findDefectProducts(const ifc::Document& document) {
    std::vector<Instance> waiting;
    for (const Instance& product : document.instancesOf("IfcProduct"))
        if (ifc::isMarkedAsDefect(product)) waiting.push_back(product);
    std::set<Id> found;
    while (!waiting.empty()) {
        const Instance defect = waiting.back();
        waiting.pop_back();
        if (!defect.isA("IfcProduct") || !found.insert(defect.id()).second) continue;
        for (const Instance& part : ifc::partsOf(defect))
            waiting.push_back(part);
    }
    return found;
}

std::vector<Instance> assignedTo(const Instance& product) {
    return ifc::related(product, "IfcRelAssignsToProduct", "RelatedObjects", "RelatingProduct");
}

std::vector<Instance> wholesOf(const Instance& product) {
    return ifc::related(product, "IfcRelDecomposes", "RelatedObjects", "RelatingObject");
}

} // namespace

Defects::Defects(const ifc::Document& document) {
    for (const Id id : findDefectProducts(document))
        m_defects.push_back({id});
    std::map<Id, DefectType> types;
    for (Defect& defect : m_defects) {
        const Instance typeObject = ifc::typeOf(document.find(defect.id));
        const auto [type, isNew] = types.try_emplace(typeObject.id());
        if (isNew) type->second = readType(typeObject);
        defect.type = type->second.name;
        defect.aashto = type->second.aashto;
    }
    parallelFor(m_defects.size(), [&](std::size_t i) {
        Defect& defect = m_defects[i];
        const Instance product = document.find(defect.id);
        defect.history = readHistory(document, product);
        defect.host = ownHostOf(product);
        for (const Instance& whole : wholesOf(product))
            if (find(whole.id()) != nullptr && whole != product) defect.partOf = whole.id();
        for (const Instance& cause : assignedTo(product))
            if (find(cause.id()) != nullptr) defect.causedBy.push_back(cause.id());
    });
    for (const Defect& part : m_defects)
        if (part.partOf != Id::None) m_defects[find(part.partOf) - m_defects.data()].parts.push_back(part.id);
    shareHosts();
    for (std::size_t i = 0; i < m_defects.size(); ++i)
        m_byHost.emplace(m_defects[i].host, i);
}

Id Defects::ownHostOf(const Instance& product) const {
    for (const std::vector<Instance>& candidates :
         {std::vector{ifc::elementCutBy(product)},
          ifc::related(product, "IfcRelAdheresToElement", "RelatedSurfaceFeatures", "RelatingElement"),
          wholesOf(product), assignedTo(product)})
        for (const Instance& candidate : candidates)
            if (candidate.isA("IfcProduct") && find(candidate.id()) == nullptr) return candidate.id();
    return Id::None;
}

/// A part with no host of its own has its whole's. A whole with none has that of its first part.
void Defects::shareHosts() {
    for (const bool upwards : {false, true, false}) {
        for (bool changed = true; changed;) {
            changed = false;
            for (Defect& part : m_defects) {
                if (part.partOf == Id::None) continue;
                Defect& whole = m_defects[find(part.partOf) - m_defects.data()];
                Defect& taker = upwards ? whole : part;
                const Defect& giver = upwards ? part : whole;
                if (taker.host != Id::None || giver.host == Id::None) continue;
                taker.host = giver.host;
                changed = true;
            }
        }
    }
}

const Defect* Defects::find(Id product) const {
    const auto found = std::ranges::lower_bound(m_defects, product, {}, &Defect::id);
    return found != m_defects.end() && found->id == product ? &*found : nullptr;
}

Id Defects::parentOf(Id product) const {
    const Defect* const defect = find(product);
    return defect == nullptr ? Id::None : defect->partOf != Id::None ? defect->partOf : defect->host;
}

std::vector<const Defect*> Defects::on(Id host) const {
    std::vector<const Defect*> defects;
    for (auto [entry, end] = m_byHost.equal_range(host); entry != end; ++entry)
        defects.push_back(&m_defects[entry->second]);
    return defects;
}

std::vector<const Defect*> Defects::withParts(const Defect& defect) const {
    std::vector<const Defect*> family{&defect};
    for (std::size_t i = 0; i < family.size(); ++i)
        for (const Id part : family[i]->parts)
            if (part != defect.id) family.push_back(find(part));
    return family;
}

std::vector<const Defect*> Defects::withWholes(const Defect& defect) const {
    std::vector<const Defect*> line;
    for (const Defect* next = &defect; next != nullptr && std::ranges::count(line, next) == 0;
         next = find(next->partOf))
        line.push_back(next);
    return line;
}

Date Defects::since(const Defect& defect) const {
    for (const Defect* dated : withWholes(defect))
        if (const Date own = dated->history.since(); own != undated) return own;
    Date earliest = latestDate;
    for (const Defect* part : withParts(defect))
        if (part->parts.empty()) earliest = std::min(earliest, part->history.since());
    return earliest == latestDate ? undated : earliest;
}

bool Defects::isRepairedOn(const Defect& defect, Date date) const {
    return std::ranges::any_of(withWholes(defect), [&](const Defect* one) {
        bool isRepaired = false;
        for (const Observation& observation : one->history.observations)
            if (observation.date <= date) isRepaired = observation.repaired.value_or(isRepaired);
        return isRepaired;
    });
}

} // namespace soffit::damage
