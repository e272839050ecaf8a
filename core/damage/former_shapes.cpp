#include "core/damage/former_shapes.h"

#include "core/ifc/contexts.h"
#include "core/ifc/objects.h"

namespace soffit::damage {
namespace {

std::vector<ifc::Instance> aspectsNamed(const ifc::Instance& product, std::string_view prefix) {
    std::vector<ifc::Instance> aspects;
    for (const ifc::Instance& shape : product["Representation"].findInstances())
        for (const ifc::Instance& aspect : shape.referrers("IfcShapeAspect", "PartOfProductDefinitionShape"))
            if (ifc::nameOf(aspect).starts_with(prefix)) aspects.push_back(aspect);
    return aspects;
}

} // namespace

std::vector<ifc::Instance> photoAspectsOf(const ifc::Instance& defect) {
    return aspectsNamed(defect, photoAspectName);
}

std::map<Date, ifc::Instance> formerShapesOf(const ifc::Instance& defect) {
    std::map<Date, ifc::Instance> shapes;
    for (const ifc::Instance& aspect : aspectsNamed(defect, formerShapePrefix))
        if (const std::optional<Date> date = parseDate(ifc::nameOf(aspect).substr(formerShapePrefix.size())))
            shapes[*date] = aspect;
    return shapes;
}

std::vector<ifc::Instance> representationsAsOf(const ifc::Instance& defect, Date date) {
    if (date != latestDate) {
        const std::map<Date, ifc::Instance> former = formerShapesOf(defect);
        if (const auto replaced = former.upper_bound(date); replaced != former.end())
            return replaced->second["ShapeRepresentations"].findInstances();
    }
    std::vector<ifc::Instance> representations = ifc::representationsOf(defect);
    if (!defect.isA("IfcFeatureElementSubtraction")) return representations;
    for (const ifc::Instance& aspect : photoAspectsOf(defect))
        std::ranges::copy(aspect["ShapeRepresentations"].findInstances(), std::back_inserter(representations));
    return representations;
}

} // namespace soffit::damage
