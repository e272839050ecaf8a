#include "ui/session/model.h"

namespace soffit::ui {

struct Model::Views {
    explicit Views(const ifc::Document& document)
        : defects(document), tree(document, [this](Id product) { return defects.parentOf(product); }),
          inspections(damage::inspectionsOf(document, defects)) {}

    damage::Defects defects;
    ifc::SpatialTree tree;
    std::vector<damage::Inspection> inspections;
};

Model::Model(ifc::Document snapshot)
    : m_views(std::make_shared<const Views>(snapshot)), document(std::move(snapshot)), defects(m_views->defects),
      tree(m_views->tree), inspections(m_views->inspections) {}

Model::Model(ifc::Document snapshot, const Model& before)
    : m_views(before.m_views), document(std::move(snapshot)), defects(before.defects), tree(before.tree),
      inspections(before.inspections) {}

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
