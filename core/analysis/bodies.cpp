#include "core/analysis/bodies.h"

#include "core/ifc/objects.h"

namespace soffit::analysis {
namespace {

Refusal refusalFor(const ifc::Instance& element, const Text& what, Text remedy, Problems causes = {}) {
    causes.push_back(
        {Severity::Error, element.place(), what.arg(ifc::labelOf(element)), std::move(remedy), element.id()});
    return Refusal(std::move(causes));
}

Body bodyOf(const ifc::Instance& element, geometry::Shape shape, Problems& warnings) {
    if (std::ranges::count(shape.problems, Severity::Error, &Problem::severity) != 0)
        throw refusalFor(element, Text("The shape of %1 could not be built in full, so it cannot be solved."),
                         Text("Mend what the other messages name."), shape.problems);
    std::erase_if(shape.pieces, [](const geometry::Piece& piece) { return piece.mesh->triangles.empty(); });
    if (shape.pieces.empty())
        throw refusalFor(element, Text("%1 has no solid shape of its own."),
                         Text("Choose an element with a body; for an assembly, choose its parts."));
    const std::optional<double> volume = geometry::measure(shape).volume;
    if (!volume || !(*volume > 0))
        throw refusalFor(element, Text("The shape of %1 is not closed, so it has no inside to solve."),
                         Text("Export it from its program as a solid."));
    warnings.insert(warnings.end(), shape.problems.begin(), shape.problems.end());
    return {element.id(), ifc::labelOf(element), std::move(shape.pieces), *volume};
}

Vector3 firstVertexOf(const geometry::Piece& piece) {
    return piece.toWorld * piece.mesh->vertices[piece.mesh->triangles.front()[0]];
}

} // namespace

std::vector<Body> buildUncutBodies(const ifc::Document& document, const std::vector<ifc::Instance>& elements,
                                   const damage::ViewSettings& view, const geometry::Fineness& fineness,
                                   Problems& warnings, const Progress& progress) {
    const damage::ViewPlanner planner(document, view);
    const geometry::ShapeBuilder builder(document, fineness, progress);
    std::vector<Body> bodies;
    for (const ifc::Instance& element : elements) {
        const geometry::ShapeRequest request = planner.requestFor(element);
        geometry::Shape shape = builder.build({request.body});
        std::vector<geometry::Piece> cutters;
        for (const geometry::Represented& cut : request.cuts) {
            const geometry::Shape cutter = builder.build({cut});
            cutters.insert(cutters.end(), cutter.pieces.begin(), cutter.pieces.end());
            shape.problems.insert(shape.problems.end(), cutter.problems.begin(), cutter.problems.end());
        }
        bodies.emplace_back(bodyOf(element, std::move(shape), warnings)).cutters = std::move(cutters);
    }
    return bodies;
}

std::vector<Body> buildBodies(const ifc::Document& document, const std::vector<ifc::Instance>& elements,
                              const damage::ViewSettings& view, Problems& warnings, const Progress& progress) {
    const damage::ViewPlanner planner(document, view);
    const geometry::ShapeBuilder builder(document, {std::numbers::pi / 60, chordDeviation}, progress);
    std::vector<Body> bodies;
    bodies.reserve(elements.size());
    for (const ifc::Instance& element : elements)
        bodies.push_back(bodyOf(element, builder.build(planner.requestFor(element)), warnings));
    return bodies;
}

bool isDamaged(const ifc::Document& document, const std::vector<ifc::Instance>& elements,
               const damage::ViewSettings& view) {
    if (view.view == damage::View::Intact) return false;
    const damage::ViewPlanner damaged(document, view);
    const damage::ViewPlanner intact(document, {damage::View::Intact});
    return std::ranges::any_of(elements, [&](const ifc::Instance& element) {
        return damaged.requestFor(element) != intact.requestFor(element);
    });
}

Plane midPlaneOf(const std::vector<Body>& bodies) {
    for (const Body& body : bodies) {
        for (const geometry::Piece& piece : body.pieces) {
            if (!piece.extrusion) continue;
            const Vector3 normal = piece.extrusion->normalized();
            const Vector3 start = firstVertexOf(piece);
            Eigen::AlignedBox1d depths;
            for (const Vector3& vertex : geometry::placedMesh(piece, start).vertices)
                depths.extend(normal.transpose() * vertex);
            return {start + depths.center()[0] * normal, normal};
        }
    }
    throw Refusal({}, Text("%1 is not an extrusion, so it has no plane of its own.").arg(bodies.front().label),
                  Text("Give the case a \"plane\" with an origin and a normal."));
}

PlaneFrame::PlaneFrame(const Plane& plane, const std::vector<Body>& bodies) {
    const geometry::Piece& piece = bodies.front().pieces.front();
    const Vector3 normal = plane.normal.normalized();
    const Vector3 vertex = firstVertexOf(piece);
    m_origin = vertex - normal.dot(vertex - plane.origin) * normal;
    for (int axis = 0; axis < 3; ++axis) {
        const Vector3 own = piece.toWorld.linear().col(axis).normalized();
        const Vector3 first = (own - own.dot(normal) * normal).normalized();
        m_axes << first, normal.cross(first), normal;
        if (std::abs(own.dot(normal)) < 0.8) break;
    }
}

Vector3 PlaneFrame::localOffset(const Vector3& offset) const {
    return rounded(m_axes.transpose() * offset);
}

} // namespace soffit::analysis
