// A snapshot of a document, with the views of it that every panel needs. It never changes, so any thread may read it.
#pragma once

#include "core/damage/inspections.h"
#include "core/ifc/spatial_tree.h"

namespace soffit::ui {

class Model {
    struct Views;
    std::shared_ptr<const Views> m_views;

public:
    explicit Model(ifc::Document snapshot);
    /// Shares the views of `before`, from which the snapshot differs only in a case's particles.
    Model(ifc::Document snapshot, const Model& before);

    [[nodiscard]] bool sharesViewsWith(const Model& other) const { return m_views == other.m_views; }

    /// With their parts, but not with their defects.
    [[nodiscard]] std::vector<Id> withParts(const std::vector<Id>& objects) const;
    /// With all that stands below them in the tree.
    [[nodiscard]] std::vector<Id> withDescendants(const std::vector<Id>& objects) const;

    /// The last until then. It is undated if there is none.
    [[nodiscard]] damage::Inspection inspectionAsOf(Date date) const;

    ifc::Document document;
    const damage::Defects& defects;
    /// Defects stand under their hosts.
    const ifc::SpatialTree& tree;
    const std::vector<damage::Inspection>& inspections;
};

using ModelPointer = std::shared_ptr<const Model>;

} // namespace soffit::ui
