#include "core/ifc/contexts.h"

#include <fmt/core.h>

namespace soffit::ifc {

std::vector<Context> contextsOf(const Document& document) {
    std::vector<Context> contexts;
    for (const Instance& instance : document.instancesOf("IfcRepresentationContext")) {
        Context context{instance.id(), instance["ContextIdentifier"].text(), instance["ContextType"].text()};
        if (context.name.empty()) context.name = context.type;
        if (context.name.empty()) context.name = fmt::format("#{}", numberOf(context.id));
        // The schema allows one level of subcontexts, which also rules out cycles.
        if (const Instance parent = instance["ParentContext"].findInstance();
            parent.isA("IfcRepresentationContext") && !parent["ParentContext"].isSet())
            context.parent = parent.id();
        contexts.push_back(std::move(context));
    }
    return contexts;
}

std::vector<Instance> representationsOf(const Instance& product) {
    std::vector<Instance> representations;
    for (const Instance& shape : product["Representation"].findInstances())
        for (const Instance& representation : shape["Representations"].findInstances())
            representations.push_back(representation);
    return representations;
}

} // namespace soffit::ifc
