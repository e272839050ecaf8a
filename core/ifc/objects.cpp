#include "core/ifc/objects.h"
#include "core/ifc/global_id_form.h"

#include <fmt/format.h>

#include <random>

namespace soffit::ifc {
namespace {

Instance firstOf(const std::vector<Instance>& instances) {
    return instances.empty() ? Instance() : instances.front();
}

} // namespace

std::string globalIdOf(const Instance& object) {
    return object["GlobalId"].text();
}

std::string nameOf(const Instance& object) {
    return object["Name"].text();
}

std::string labelOf(const Instance& object) {
    const std::string name = nameOf(object);
    return name.empty() ? fmt::format("{} #{}", object.typeName(), numberOf(object.id())) : name;
}

Instance findElement(const Document& document, std::string_view globalIdOrName) {
    std::vector<Instance> byGlobalId;
    std::vector<Instance> byName;
    for (const Instance& product : document.instancesOf("IfcProduct")) {
        if (globalIdOf(product) == globalIdOrName) byGlobalId.push_back(product);
        if (nameOf(product) == globalIdOrName) byName.push_back(product);
    }
    const std::vector<Instance>& matches = byGlobalId.empty() ? byName : byGlobalId;
    if (matches.size() == 1) return matches.front();
    const Place place{document.store().source().fileName()};
    if (matches.empty())
        throw Refusal(place, Text("No element has the GlobalId or the name '%1'.").arg(globalIdOrName),
                      Text("Check the spelling; the model tree shows the names."));
    std::vector<std::string> listed;
    listed.reserve(matches.size());
    for (const Instance& match : matches)
        listed.push_back(fmt::format("{} ({} #{})", globalIdOf(match), match.typeName(), numberOf(match.id())));
    throw Refusal(place,
                  Text("'%1' fits %2 elements: %3.")
                      .arg(globalIdOrName)
                      .arg(matches.size())
                      .arg(fmt::format("{}", fmt::join(listed, ", "))),
                  Text("Give the GlobalId of the one that you mean."));
}

std::vector<Instance> related(const Instance& object, std::string_view type, const char* from, const char* to) {
    std::vector<Instance> found;
    for (const Instance& relation : object.referrers(type, from))
        for (const Instance& other : relation[to].findInstances())
            found.push_back(other);
    return found;
}

Instance typeOf(const Instance& object) {
    return firstOf(related(object, "IfcRelDefinesByType", "RelatedObjects", "RelatingType"));
}

Instance wholeOf(const Instance& part) {
    return firstOf(related(part, "IfcRelDecomposes", "RelatedObjects", "RelatingObject"));
}

std::vector<Instance> partsOf(const Instance& whole) {
    return related(whole, "IfcRelDecomposes", "RelatingObject", "RelatedObjects");
}

Instance containerOf(const Instance& element) {
    return firstOf(related(element, "IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure"));
}

Instance elementCutBy(const Instance& feature) {
    return firstOf(related(feature, "IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement"));
}

std::vector<Instance> featuresCutting(const Instance& element) {
    return related(element, "IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement");
}

std::string globalIdFrom(std::uint64_t high, std::uint64_t low) {
    std::string id(22, '0');
    for (char& digit : id | std::views::reverse) {
        digit = globalIdDigits[low & 63];
        low = low >> 6 | high << 58;
        high >>= 6;
    }
    return id;
}

std::string newGlobalId() {
    thread_local std::mt19937_64 random = [] {
        std::random_device device;
        std::seed_seq seed{device(), device(), device(), device(), device(), device()};
        return std::mt19937_64(seed);
    }();
    return globalIdFrom(random(), random());
}

} // namespace soffit::ifc
