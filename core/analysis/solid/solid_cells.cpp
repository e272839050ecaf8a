#include "core/analysis/solid/solid_cells.h"

#include "core/analysis/clouds/point_cloud.h"
#include "core/analysis/kept.h"
#include "core/base/parallel.h"
#include "core/meshfree/solid/kept_solid_particles.h"

namespace soffit::analysis {
namespace {

/// Adds the points that are in the bodies to the request.
CloudCounts adoptCloud(const std::vector<Vector3>& points, const SolidGeometry& geometry,
                       meshfree::SolidRequest& request, const Progress& progress) {
    const meshfree::Surface& surface = geometry.surface();
    std::vector<std::optional<meshfree::GivenPoint>> located(points.size());
    parallelFor(points.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        located[i] = geometry.locate(points[i], geometry.tolerance());
    });
    CloudCounts counts{.outside = std::erase(located, std::nullopt)};
    const double least =
        repeatedWithin * meshfree::evenSpacing(surface.skin(), std::max(located.size(), fewestParticles));
    meshfree::PointIndex taken(surface.box());
    for (const std::optional<meshfree::GivenPoint>& point : located) {
        bool isOnBoundary = point->isOnSurface;
        if (isOnBoundary && geometry.bodies().size() > 1) {
            const auto leadsOut = [&](const meshfree::Touch& touch) {
                const Vector3 step = 2 * surface.bondGap(true) * surface.normalOf(touch.triangle);
                return surface.bodyAt(point->position + step) == meshfree::outside;
            };
            isOnBoundary = std::ranges::any_of(surface.touchesAt(point->position, point->body), leadsOut);
        }
        ++(isOnBoundary ? counts.boundary : counts.inside);
        if (taken.within(point->position, least).empty()) {
            taken.add(point->position);
            request.points.push_back(*point);
        } else {
            ++counts.repeated;
        }
    }
    request.completesPoints = true;
    request.count = std::max(located.size() - counts.repeated, fewestParticles);
    return counts;
}

std::optional<meshfree::SolidCloud> takeKept(const SolidGeometry& geometry, const Case& analysisCase,
                                             meshfree::SolidRequest request, Problems& warnings,
                                             const Progress& progress) {
    const SolidFrame& frame = geometry.frame();
    const std::vector<meshfree::KeptPoint> kept =
        keptPointsOf(*analysisCase.particles, Kind::Solid, frame.origin(), frame.axes());
    const meshfree::SolidSeating seating = meshfree::seatParticles(geometry.surface(), request, kept, progress);
    std::size_t onSurface = 0;
    for (int i = 0; i < seating.particles.size(); ++i)
        onSurface += std::size_t(!seating.particles[i].touches.empty());
    // Those of a plane case lie on no edge of the solid.
    if (areForeign(kept, onSurface) || (seating.particles.links.empty() && !geometry.surface().creases().empty())) {
        warnings.push_back(warningOfForeignParticles());
        return std::nullopt;
    }
    std::optional<meshfree::SolidCloud> cloud = meshfree::cloudIfSuited(seating, progress);
    if (cloud && cloud->size() == kept.size()) return cloud;
    meshfree::Change change;
    if (cloud) {
        const std::vector<Vector3> seated = seating.particles.positions();
        change = {cloud->size(), 0, *std::ranges::mismatch(seated, cloud->positions()).in1};
    } else {
        request.count = countForChange(analysisCase);
        cloud = meshfree::completeSeating(request, seating, change, progress);
    }
    warnings.push_back(noteOfChange(kept.size(), change, frame.worldPoint(change.place)));
    return cloud;
}

} // namespace

SolidCells::SolidCells(const SolidGeometry& ofGeometry, meshfree::SolidCloud particles)
    : geometry(ofGeometry), cloud(std::move(particles)), boundaryAt(cloud.size()) {
    if (cloud.size() > particleLimit(Kind::Solid))
        throw Refusal({}, Text("The shape needs %1 particles, which is beyond the limit.").arg(cloud.size()),
                      Text("Solve fewer elements, or give fewer points."));
    for (int i = 0; i < std::ssize(cloud.boundary()); ++i)
        for (const int particle : cloud.boundary()[i].particles)
            boundaryAt[particle].push_back(i);
}

const meshfree::Patch& SolidCells::patchOf(int boundaryTriangle) const {
    return geometry.surface().patches()[cloud.boundary()[boundaryTriangle].patch];
}

Vector3 SolidCells::normalAt(int particle, int boundaryTriangle) const {
    const meshfree::BoundaryTriangle& triangle = cloud.boundary()[boundaryTriangle];
    for (const meshfree::Touch& touch : cloud.touchesOf(particle))
        if (touch.patch == triangle.patch) return geometry.surface().normalAt(cloud.position(particle), touch.triangle);
    return cloud.cornersOf(triangle).areaVector().normalized();
}

Vector3 SolidCells::outwardAt(int particle) const {
    std::set<int> faces;
    Vector3 sum = Vector3::Zero();
    for (const int triangle : boundaryAt[particle])
        if (faces.insert(patchOf(triangle).face).second) sum += normalAt(particle, triangle);
    return sum.normalized();
}

Particle SolidCells::describe(const meshfree::Node& node) const {
    const Vector3& position = cloud.position(node.particle);
    Particle particle{.position = geometry.frame().worldPoint(position),
                      .element = geometry.bodies()[node.body].element};
    if (cloud.touchesOf(node.particle).empty()) return particle;
    particle.role = boundaryAt[node.particle].empty() ? Role::Interface : Role::Boundary;
    Vector3 normal = outwardAt(node.particle);
    for (const meshfree::Touch& touch : cloud.touchesOf(node.particle))
        if (particle.role == Role::Interface && geometry.surface().bodyOf(touch.triangle) == node.body)
            normal += geometry.surface().normalAt(position, touch.triangle);
    particle.normal = geometry.frame().worldVector(normal.normalized());
    return particle;
}

SolidCells solidCellsFor(const SolidGeometry& geometry, const Case& analysisCase, Problems& warnings,
                         const Progress& progress) {
    meshfree::SolidRequest request = geometry.requestFor(analysisCase);
    if (analysisCase.particles && !analysisCase.particles->empty())
        if (auto kept = takeKept(geometry, analysisCase, request, warnings, progress))
            return {geometry, std::move(*kept)};
    std::optional<CloudCounts> counts;
    if (analysisCase.cloud) {
        counts = adoptCloud(readPointCloud(*analysisCase.cloud), geometry, request, progress);
        checkCounts(*analysisCase.cloud, *counts, mostSolidParticles, warnings);
    }
    SolidCells cells(geometry, meshfree::fillSolid(geometry.surface(), request, progress));
    cells.counts = counts;
    return cells;
}

} // namespace soffit::analysis
