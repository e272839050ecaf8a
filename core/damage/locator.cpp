#include "core/damage/locator.h"

#include "core/damage/drawing/sketch.h"
#include "core/damage/former_shapes.h"
#include "core/ifc/objects.h"

namespace soffit::damage {

Box3 boundsOf(const geometry::Shape& shape) {
    Box3 box = geometry::measure(shape).box;
    for (const geometry::Piece& piece : shape.pieces)
        for (const std::vector<Vector3>& line : piece.mesh->lines)
            for (const Vector3& point : line)
                box.extend(piece.toWorld * point);
    return box;
}

Locator::Locator(const ifc::Document& document, Date date, const Progress& progress)
    : m_document(document), m_date(date), m_planner(document, {.view = View::Intact}),
      m_builder(document, {}, progress) {}

geometry::Shape Locator::shapeOf(const Defect& defect) const {
    geometry::Represented own{defect.id};
    geometry::Represented photos{defect.id};
    for (const ifc::Instance& representation : representationsAsOf(m_document.find(defect.id), m_date))
        (roleOf(representation["ContextOfItems"].findInstance()) == ContextRole::Photos ? photos : own)
            .representations.push_back(representation.id());
    return m_builder.build({own.representations.empty() ? photos : own});
}

const Surface& Locator::surfaceOf(Id host) {
    if (const auto known = m_surfaces.find(host); known != m_surfaces.end()) return known->second;
    geometry::Shape shape;
    std::vector<ifc::Instance> waiting{m_document.find(host)};
    for (std::set<Id> seen; !waiting.empty();) {
        const ifc::Instance product = waiting.back();
        waiting.pop_back();
        if (!product || !seen.insert(product.id()).second || defects().find(product.id()) != nullptr) continue;
        const geometry::Shape own = m_builder.build(m_planner.requestFor(product));
        shape.pieces.insert(shape.pieces.end(), own.pieces.begin(), own.pieces.end());
        if (own.pieces.empty()) std::ranges::copy(ifc::partsOf(product), std::back_inserter(waiting));
    }
    return m_surfaces.emplace(host, std::move(shape)).first->second;
}

std::optional<Locator::Location> Locator::locate(const Defect& defect) {
    Location location;
    std::optional<Sketch> sketch;
    for (const Defect* part : defects().withParts(defect)) {
        location.box.extend(boundsOf(shapeOf(*part)));
        if (!sketch) sketch = sketchOf(m_document, *part);
    }
    const Surface& host = surfaceOf(defect.host);
    const Box3 reach = geometry::grown(host.bounds(), 0.02);
    location.hasShape = !location.box.isEmpty();
    if (!host.facets().empty() && (!location.hasShape || location.box.intersects(reach)))
        location.box = location.hasShape ? location.box.intersection(reach) : host.bounds();
    if (location.box.isEmpty()) return std::nullopt;
    const Vector3 oblique = Vector3(0.45, -0.8, 0.4).normalized();
    location.spot = {location.box.center(), oblique};
    if (!location.hasShape || host.facets().empty()) return location;
    Vector3 clicked = Vector3::Zero();
    for (const Spot& spot : sketch ? sketch->spots : std::vector<Spot>())
        clicked += spot.normal;
    location.spot = host.nearest(location.box.center(), oblique);
    if (clicked.norm() > 0.1) {
        location.spot = host.along(location.box.center(), clicked.normalized(), location.box.diagonal().norm())
                            .value_or(location.spot);
        location.spot.normal = clicked.normalized();
    }
    return location;
}

} // namespace soffit::damage
