#include "core/ifc/spatial_tree.h"

#include <array>

namespace soffit::ifc {
namespace {

struct Link {
    const char* relation;
    const char* parent;
    const char* children;
};

/// The first that fits wins.
constexpr std::array<Link, 5> links{{
    {"IfcRelDecomposes", "RelatingObject", "RelatedObjects"},
    {"IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement"},
    {"IfcRelProjectsElement", "RelatingElement", "RelatedFeatureElement"},
    {"IfcRelAdheresToElement", "RelatingElement", "RelatedSurfaceFeatures"},
    {"IfcRelContainedInSpatialStructure", "RelatingStructure", "RelatedElements"},
}};

} // namespace

SpatialTree::SpatialTree(const Document& document, const std::function<Id(Id)>& preferredParent) {
    std::vector<Instance> objects = document.instancesOf("IfcProject");
    for (const Instance& product : document.instancesOf("IfcProduct"))
        objects.push_back(product);
    for (const Instance& object : objects)
        m_parents[object.id()] = Id::None;

    const auto adopt = [&](Id parent, Id child) {
        const auto entry = m_parents.find(child);
        if (entry != m_parents.end() && entry->second == Id::None && m_parents.contains(parent)) entry->second = parent;
    };
    if (preferredParent)
        for (const Instance& object : objects)
            adopt(preferredParent(object.id()), object.id());
    for (const Link& link : links) {
        for (const Instance& relation : document.instancesOf(link.relation)) {
            const Id parent = relation[link.parent].reference();
            for (const Value child : relation[link.children].items())
                adopt(parent, child.reference());
        }
    }
    breakCycles(objects);
    for (const Instance& object : objects)
        m_children[m_parents[object.id()]].push_back(object.id());
}

void SpatialTree::breakCycles(const std::vector<Instance>& objects) {
    std::unordered_map<Id, Id> firstReachedFrom;
    for (const Instance& object : objects) {
        Id at = object.id();
        while (at != Id::None && firstReachedFrom.emplace(at, object.id()).second)
            at = m_parents[at];
        if (at != Id::None && firstReachedFrom[at] == object.id()) m_parents[at] = Id::None;
    }
}

std::span<const Id> SpatialTree::childrenOf(Id parent) const {
    const auto found = m_children.find(parent);
    return found != m_children.end() ? found->second : std::span<const Id>();
}

Id SpatialTree::parentOf(Id child) const {
    const auto found = m_parents.find(child);
    return found != m_parents.end() ? found->second : Id::None;
}

std::vector<Id> SpatialTree::descendantsOf(Id root) const {
    std::vector<Id> found{root};
    for (std::size_t i = 0; i < found.size(); ++i)
        for (const Id child : childrenOf(found[i]))
            found.push_back(child);
    return found;
}

} // namespace soffit::ifc
