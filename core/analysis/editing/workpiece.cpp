#include "core/analysis/editing/workpieces.h"
#include "core/analysis/kept.h"

namespace soffit::analysis {

std::shared_ptr<const Workpiece> Workpiece::prepare(const ifc::Document& document, const Case& setup,
                                                    const Progress& progress) {
    requireCountInLimits(setup);
    return (setup.kind == Kind::Solid ? solidWorkpiece : planeWorkpiece)(document, setup, progress);
}

Particles Workpiece::particlesFor(const Case& setup, Problems& warnings, const Progress& progress) const {
    requireCountInLimits(setup);
    return layoutFor(setup, warnings, progress).particles;
}

BoxPlace boxAround(std::span<const Vector3> points, const Eigen::Matrix3d& axes) {
    if (points.empty()) throw Refusal({}, Text("Nothing is selected."), Text("Select particles, or drag a box."));
    BoxPlace place;
    if (axes.cwiseAbs().colwise().maxCoeff().minCoeff() < 1 - 1e-14) place.axes = axes;
    Box3 own;
    for (const Vector3& point : points)
        own.extend(place.axes.transpose() * (point - points.front()));
    const Vector3 centre = points.front() + place.axes * own.center();
    place.box = {centre - own.sizes() / 2, centre + own.sizes() / 2};
    return place;
}

Case placesOf(const Case& setup) {
    return {.supports = setup.supports, .loads = setup.loads};
}

std::vector<Layout::Edge> distinctEdges(std::vector<Layout::Edge> edges) {
    for (Layout::Edge& edge : edges)
        if (edge.from > edge.to) std::swap(edge.from, edge.to);
    std::ranges::sort(edges, {}, [](const Layout::Edge& edge) { return std::tie(edge.from, edge.to, edge.dimension); });
    const auto repeats =
        std::ranges::unique(edges, {}, [](const Layout::Edge& edge) { return std::pair(edge.from, edge.to); });
    edges.erase(repeats.begin(), repeats.end());
    return edges;
}

} // namespace soffit::analysis
