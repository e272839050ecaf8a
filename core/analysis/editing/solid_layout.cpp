#include "core/analysis/editing/solid_layout.h"

#include "core/analysis/editing/workpieces.h"
#include "core/analysis/kept.h"
#include "core/analysis/solid/solid_cells.h"
#include "core/meshfree/solid/conforming.h"
#include "core/meshfree/solid/kept_solid_particles.h"

namespace soffit::analysis {
namespace {

void addInWorld(const SolidFrame& frame, const std::vector<Vector3>& points, std::vector<Vector3>& list) {
    for (const Vector3& point : points)
        list.push_back(frame.worldPoint(point));
}

std::vector<Layout::Edge> edgesOf(const meshfree::SolidCloud& cloud) {
    std::vector<Layout::Edge> edges;
    for (int particle = 0; particle < static_cast<int>(cloud.size()); ++particle) {
        const auto first = std::ssize(edges);
        for (const int tetrahedron : cloud.tetrahedraAt(particle))
            for (const int other : cloud.tetrahedra()[tetrahedron].particles)
                if (other > particle &&
                    std::ranges::count(edges.begin() + first, edges.end(), other, &Layout::Edge::to) == 0)
                    edges.push_back({particle, other});
    }
    for (Layout::Edge& edge : edges)
        for (const meshfree::Touch& touch : cloud.touchesOf(edge.from))
            if (std::ranges::count(cloud.touchesOf(edge.to), touch.patch, &meshfree::Touch::patch) != 0)
                edge.dimension = 2;
    for (const auto& [from, to] : cloud.links())
        edges.push_back({from, to, 1});
    return distinctEdges(std::move(edges));
}

Layout layoutFrom(const SolidCells& cells, const meshfree::SolidRequest& request) {
    const SolidFrame& frame = cells.geometry.frame();
    const meshfree::SolidCloud& cloud = cells.cloud;
    Layout layout{Particles(cloud.size()), edgesOf(cloud)};
    for (const meshfree::Node& node : cloud.nodes())
        layout.particles[node.particle] = cells.describe(node);
    addInWorld(frame, meshfree::seatParticles(cells.geometry.surface(), request, {}).lacking, layout.anchors);
    addInWorld(frame, cloud.misfits(), layout.flaws);
    addInWorld(frame, cloud.brokenLinks(), layout.flaws);
    for (int triangle = 0; triangle < std::ssize(cloud.boundary()); ++triangle) {
        for (int side = 0; side < 3 && cells.patchOf(triangle).isCurved; ++side) {
            const int from = cloud.boundary()[triangle].particles[side];
            const int to = cloud.boundary()[triangle].particles[(side + 1) % 3];
            if (cells.normalAt(from, triangle).dot(cells.normalAt(to, triangle)) < std::cos(Layout::mostTurn))
                layout.shortcuts.push_back(frame.worldPoint((cloud.position(from) + cloud.position(to)) / 2));
        }
    }
    return layout;
}

} // namespace

Layout solidLayoutFor(const SolidShape& shape, const Case& setup, Problems& warnings, const Progress& progress) {
    const SolidGeometry geometry(shape, placesOf(setup));
    return layoutFrom(solidCellsFor(geometry, setup, warnings, progress), geometry.requestFor(setup));
}

Layout solidLayoutOf(const SolidShape& shape, const Case& setup, const Particles& particles, bool mayAdd,
                     const Progress& progress) {
    const SolidGeometry geometry(shape, placesOf(setup));
    const meshfree::SolidRequest request = geometry.requestFor(setup);
    const meshfree::SolidSeating seating = meshfree::seatParticles(
        geometry.surface(), request, keptPointsOf(particles, Kind::Solid, shape.frame.origin(), shape.frame.axes()),
        progress);
    std::optional<meshfree::SolidCloud> cloud = meshfree::cloudIfSuited(seating, progress);
    if (!cloud) {
        Layout flawed;
        addInWorld(shape.frame, seating.misfits.empty() ? seating.lacking : seating.misfits, flawed.flaws);
        return flawed;
    }
    if (mayAdd && (!cloud->misfits().empty() || !cloud->brokenLinks().empty())) {
        meshfree::SolidParticles more = seating.particles;
        meshfree::conform(more, progress);
        cloud.emplace(meshfree::particlesAt(geometry.surface(), more.positions(), progress), progress);
    }
    // One that gets no cell is left out.
    std::vector<Vector3> dropped;
    std::size_t next = 0;
    for (const Vector3& position : seating.particles.positions()) {
        if (next < cloud->size() && cloud->position(static_cast<int>(next)) == position)
            ++next;
        else
            dropped.push_back(position);
    }
    Layout layout = dropped.empty() ? layoutFrom({geometry, std::move(*cloud)}, request) : Layout();
    addInWorld(shape.frame, dropped, layout.flaws);
    return layout;
}

} // namespace soffit::analysis
