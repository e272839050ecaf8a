// Where defects lie on their hosts.
#pragma once

#include "core/damage/drawing/surface.h"
#include "core/damage/views.h"

namespace soffit::damage {

/// Builds each host once. The document must outlive it, unedited.
class Locator {
public:
    Locator(const ifc::Document& document, Date date, const Progress& progress = {});

    [[nodiscard]] const Defects& defects() const { return m_planner.defects(); }
    /// Of the defect alone: its solid, lines or faces, or else its draped photos.
    [[nodiscard]] geometry::Shape shapeOf(const Defect& defect) const;
    /// The intact component, or else its parts.
    [[nodiscard]] const Surface& surfaceOf(Id host);

    struct Location {
        /// Of the defect with its parts, within its host. That of the host, if the defect has no shape.
        Box3 box;
        bool hasShape = false;
        /// On the host, and facing the side from which the defect is seen.
        Spot spot;
    };
    /// Empty if neither it nor its host has a shape.
    [[nodiscard]] std::optional<Location> locate(const Defect& defect);

private:
    const ifc::Document& m_document;
    Date m_date;
    ViewPlanner m_planner;
    geometry::ShapeBuilder m_builder;
    std::map<Id, Surface> m_surfaces;
};

/// Around its triangles, lines and points.
[[nodiscard]] Box3 boundsOf(const geometry::Shape& shape);

} // namespace soffit::damage
