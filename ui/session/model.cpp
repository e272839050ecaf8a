#include "ui/session/model.h"

namespace soffit::ui {

Model::Model(ifc::Document snapshot)
    : document(std::move(snapshot)), defects(document),
      tree(document, [this](Id product) { return defects.parentOf(product); }),
      inspections(damage::inspectionsOf(document, defects)) {}

damage::Inspection Model::inspectionAsOf(Date date) const {
    const auto later = std::ranges::upper_bound(inspections, date, {}, &damage::Inspection::date);
    return later != inspections.begin() ? *std::prev(later) : damage::Inspection{undated};
}

std::vector<Id> Model::withParts(const std::vector<Id>& objects) const {
    std::vector<Id> found;
    for (const Id object : objects)
        for (const Id part : tree.descendantsOf(object))
            if (defects.find(object) != nullptr || defects.find(part) == nullptr) found.push_back(part);
    return found;
}

std::vector<Id> Model::withDescendants(const std::vector<Id>& objects) const {
    std::vector<Id> found;
    for (const Id object : objects)
        for (const Id descendant : tree.descendantsOf(object))
            found.push_back(descendant);
    return found;
}

} // namespace soffit::ui
