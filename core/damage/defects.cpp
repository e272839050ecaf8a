#include "core/damage/defects.h"

#include "core/base/strings.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"

#include <algorithm>
#include <set>

namespace soffit::damage {
using ifc::Instance;
namespace {

std::set<Id> findDefectProducts(const ifc::Document& document) {
    std::vector<Instance> waiting;
    for (const Instance& product : document.instancesOf("IfcProduct"))
        if (containsWord(product["ObjectType"].text(), "Defect")) waiting.push_back(product);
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

std::string typeNameOf(const Instance& defect) {
    constexpr std::string_view prefix = "Damage type";
    const std::string name = ifc::nameOf(ifc::typeOf(defect));
    std::string_view rest = trimmed(name);
    if (equalsIgnoringCase(rest.substr(0, prefix.size()), prefix)) rest = trimmed(rest.substr(prefix.size()));
    return std::string(rest.starts_with(':') ? trimmed(rest.substr(1)) : rest);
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
        m_defects.push_back({id, typeNameOf(document.find(id))});
    for (Defect& defect : m_defects) {
        const Instance product = document.find(defect.id);
        defect.host = ownHostOf(product);
        for (const Instance& whole : wholesOf(product))
            if (find(whole.id()) != nullptr && whole != product) defect.partOf = whole.id();
        for (const Instance& cause : assignedTo(product))
            if (find(cause.id()) != nullptr) defect.causedBy.push_back(cause.id());
    }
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

std::vector<const Defect*> Defects::on(Id host) const {
    std::vector<const Defect*> defects;
    for (auto [entry, end] = m_byHost.equal_range(host); entry != end; ++entry)
        defects.push_back(&m_defects[entry->second]);
    return defects;
}

std::vector<Measurement> measurementsOf(const ifc::Document& document, const Defect& defect) {
    std::vector<Measurement> measurements;
    for (const ifc::PropertySet& set : ifc::propertySetsOf(document, document.find(defect.id))) {
        for (const ifc::Property& property : set.properties) {
            if (set.inherited || property.measure() == nullptr) continue;
            // Of two with one name, the one that was recorded later counts.
            std::erase_if(measurements, [&](const Measurement& earlier) { return earlier.name == property.name; });
            measurements.push_back({property.name, *property.measure()});
        }
    }
    return measurements;
}

} // namespace soffit::damage
