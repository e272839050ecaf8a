#include "core/analysis/plane_cloud.h"

#include "core/analysis/clouds/point_cloud.h"
#include "core/base/parallel.h"
#include "core/meshfree/point_index.h"

namespace soffit::analysis {
namespace {

using meshfree::inSpace;
using meshfree::Outline;

struct Located {
    Vector2 position;
    meshfree::Station nearest;
    double gap = 0;
    bool isInSection = false;
};

Located locate(const Section& section, const Box2& box, const Vector3& point) {
    const Vector3 local = section.frame().localPoint(point);
    const auto [least, greatest] = section.projection().reach();
    Located found{local.head<2>()};
    if (local.z() < least - section.tolerance() || local.z() > greatest + section.tolerance() ||
        box.exteriorDistance(found.position) > section.tolerance())
        return found;
    found.nearest = section.outline().nearest(found.position, Outline::Among::AllCurves);
    found.gap = (section.outline().at(found.nearest) - found.position).norm();
    found.isInSection = found.gap <= section.tolerance() || section.outline().contains(found.position);
    return found;
}

/// The places that have a particle. Each curve has its own, so that both faces of a crack get theirs.
class Taken {
public:
    explicit Taken(const Outline& outline)
        : m_outline(outline), m_index(Box3(inSpace(outline.box().min()), inSpace(outline.box().max()))) {}

    bool take(const meshfree::Station& station, double clearance) {
        const double length = m_outline.curves[station.curve].path.length();
        return station.distance > clearance && station.distance < length - clearance &&
               take(m_outline.at(station), station.curve, clearance);
    }
    bool take(const Vector2& point, int curve, double clearance) {
        for (const int other : m_index.within(inSpace(point), clearance))
            if (m_curves[other] == curve) return false;
        m_index.add(inSpace(point));
        m_curves.push_back(curve);
        return true;
    }

private:
    const Outline& m_outline;
    meshfree::PointIndex m_index;
    std::vector<int> m_curves;
};

} // namespace

CloudCounts adoptCloud(const CloudFile& file, const Section& section, meshfree::ParticleRequest& request,
                       Problems& warnings, const Progress& progress) {
    const Outline& outline = section.outline();
    const Box2 box = outline.box();
    const std::vector<Vector3> points = readPointCloud(file);
    std::vector<Located> located(points.size());
    parallelFor(points.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        located[i] = locate(section, box, points[i]);
    });
    CloudCounts counts{.outside = std::erase_if(located, [](const Located& point) { return !point.isInSection; })};
    const auto spacingFor = [&](std::size_t count) {
        return std::sqrt(outline.area() / static_cast<double>(std::max(count, fewestParticles)));
    };
    const double least = repeatedWithin * spacingFor(located.size());

    Taken taken(outline);
    for (const meshfree::Station& station : request.stations)
        taken.take(station, 0);
    std::vector<Located> inner;
    for (const Located& point : located) {
        const bool isOnCurve = point.gap <= section.tolerance();
        ++(isOnCurve && outline.curves[point.nearest.curve].isBoundary() ? counts.boundary : counts.inside);
        if (isOnCurve && taken.take(point.nearest, least)) {
            request.stations.push_back(point.nearest);
        } else if (!isOnCurve && taken.take(point.position, meshfree::outside, least)) {
            inner.push_back(point);
        } else if (!isOnCurve || std::ranges::none_of(outline.corners, [&](const Vector2& corner) {
                       return (corner - outline.at(point.nearest)).norm() <= least;
                   })) {
            ++counts.repeated;
        }
    }
    checkCounts(file, counts, mostParticles, warnings);
    request.completesPoints = true;
    request.count = std::max(located.size() - counts.repeated, fewestParticles);
    for (const Located& point : inner) {
        request.innerPoints.push_back(point.position);
        // A point close to a curve gets a particle opposite, or its triangle would be a sliver.
        if (point.gap < 0.3 * spacingFor(request.count) && taken.take(point.nearest, point.gap))
            request.stations.push_back(point.nearest);
    }
    return counts;
}

} // namespace soffit::analysis
