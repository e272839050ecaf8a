#include "core/meshfree/solid/solid_spacing.h"

#include "core/meshfree/point_index.h"

#include <numeric>

namespace soffit::meshfree {
namespace {

constexpr double particlesPerRadius = 9;

/// The radius is measured to where the normal has turned by a fair angle, since one kink says little.
void addCurvatureFoci(const Surface& surface, int patch, double usualSpacing, std::vector<SolidFocus>& foci) {
    constexpr double window = 22 * degree;
    const double leastCosine = std::cos(window);
    const std::vector<int>& triangles = surface.patches()[patch].triangles;
    Box3 normals;
    for (const int triangle : triangles)
        normals.extend(surface.normalOf(triangle));
    // The narrow patches of a fillet turn by little, and are meant to have few particles.
    if (normals.diagonal().norm() < 1.6 * window) return;
    PointIndex measured(surface.box());
    double lastSpacing = 0;
    for (const int triangle : triangles) {
        const Vector3 centre = surface.skin().cornersOf(triangle).centroid();
        if (!measured.within(centre, 1.5 * lastSpacing).empty()) continue;
        measured.add(centre);
        const Vector3& normal = surface.normalOf(triangle);
        const auto turned = surface.nearest(centre, window * particlesPerRadius * usualSpacing, [&](int other) {
            return surface.patchOf(other) == patch && surface.normalOf(other).dot(normal) < leastCosine;
        });
        lastSpacing = turned ? std::max(turned->distance / window / particlesPerRadius, usualSpacing / 30) : 0;
        if (turned) foci.push_back({{centre, centre}, lastSpacing, 1.0 / 16});
    }
}

} // namespace

double evenSpacing(const Skin& skin, std::size_t count) {
    const std::vector<double> volumes = skin.volumes();
    const double volume = std::accumulate(volumes.begin(), volumes.end(), 0.0);
    const double area = skin.area();
    const auto n = static_cast<double>(count);
    // A massive body takes volume / h^3 + 0.6 area / h^2, and a thin one three layers.
    double spacing = std::cbrt(volume / n);
    for (int step = 0; step < 20; ++step)
        spacing = std::cbrt((volume + 0.6 * area * spacing) / n);
    return std::max(spacing, std::sqrt(1.4 * area / n));
}

std::vector<SolidFocus> fociOf(const Surface& surface, double usualSpacing, const Progress& progress) {
    std::vector<SolidFocus> foci;
    for (int patch = 0; patch < std::ssize(surface.patches()); ++patch) {
        progress.throwIfCancelled();
        if (surface.patches()[patch].isCurved) addCurvatureFoci(surface, patch, usualSpacing, foci);
    }
    // A notch's root is short, and gets many particles. The inner corner that runs all along a girder gets none.
    constexpr double particlesPerRoot = 48;
    for (const Crease& crease : surface.creases()) {
        if (crease.turn > -30 * degree) continue;
        const double leastShare = crease.length() > usualSpacing / 2 ? 1.0 / 8 : 1.0 / 3;
        for (std::size_t i = 0; i + 1 < crease.points.size(); ++i)
            foci.push_back({crease.chord(i), crease.length() / particlesPerRoot, leastShare});
    }
    return foci;
}

SolidSpacing::SolidSpacing(const std::vector<SolidFocus>& foci, double usual, double relaxation)
    : m_usual(usual), m_growth(std::min(0.3 * std::sqrt(relaxation), 0.6)) {
    std::vector<SearchTree::Item> items;
    for (SolidFocus focus : foci) {
        focus.spacing = relaxation * std::max(focus.spacing, focus.leastShare * usual);
        if (focus.spacing >= usual) continue;
        m_foci.push_back(focus);
        items.push_back({Box3(focus.place.from).extend(focus.place.to), focus.spacing / m_growth});
    }
    m_tree = SearchTree(std::move(items));
}

double SolidSpacing::at(const Vector3& point) const {
    double reach = m_usual / m_growth;
    m_tree.near(point, reach, [&](int focus) {
        reach = std::min(reach, m_foci[focus].spacing / m_growth + m_foci[focus].place.distanceTo(point));
    });
    return reach * m_growth;
}

} // namespace soffit::meshfree
