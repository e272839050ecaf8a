#include "core/analysis/regions.h"

#include "core/analysis/line_network.h"
#include "core/base/parallel.h"
#include "core/meshfree/disjoint_sets.h"
#include "core/meshfree/triangulation.h"

#include <utility>

namespace soffit::analysis {
namespace {

using meshfree::Corners;
using meshfree::outside;
using meshfree::Triangulation;

/// Triangles that no line parts, and later those that are merged with them.
struct Patch {
    /// Empty where there is no material.
    Layers layers;
    bool varies = false;
    double area = 0;
    /// The point that lies farthest from the sides of its triangles, and how far that is.
    Vector2 heart = Vector2::Zero();
    double clearance = -1;
    std::map<int, double> volumeByBody;
    /// The length of the border with each other patch, or with `outside`.
    std::map<int, double> borders;

    [[nodiscard]] double width() const {
        double perimeter = 0;
        for (const auto& [other, length] : borders)
            perimeter += length;
        return 2 * area / perimeter;
    }
    [[nodiscard]] double volume() const { return area * thicknessOf(layers); }
};

bool haveSameBodies(const Patch& a, const Patch& b) {
    return std::ranges::equal(a.layers, b.layers, {}, &Layer::body, &Layer::body);
}

bool areAlike(const Patch& a, const Patch& b) {
    const auto isSame = [](const Layer& x, const Layer& y) {
        return x.body == y.body && std::abs(x.thickness - y.thickness) < 1e-6;
    };
    return !a.varies && !b.varies && std::ranges::equal(a.layers, b.layers, isSame);
}

class Patchwork {
public:
    Patchwork(const Projection& projection, const Progress& progress) : m_sets(0) {
        const LineNetwork network = joinLines(projection.lines(), progress);
        m_mesh = meshfree::triangulate(network.points, network.segments);
        m_sets = meshfree::DisjointSets(m_mesh.triangles.size());
        forEachSide([&](int triangle, int side, int other) {
            if (other != outside && !m_mesh.triangles[triangle].constrained[side]) m_sets.join(triangle, other);
        });
        forEachSide([&](int triangle, int side, int other) {
            if (patchOf(other) != patchOf(triangle))
                m_patches[patchOf(triangle)].borders[patchOf(other)] += cornersOf(triangle).side(side).along().norm();
        });
        measure(projection, progress);
    }

    /// Narrow patches first, so that a sliver joins a body and not the reverse.
    void mergeDetails(std::size_t particleCount) {
        double area = 0;
        for (const auto& [number, patch] : m_patches)
            if (!patch.layers.empty()) area += patch.area;
        m_spacing = std::sqrt(area / static_cast<double>(particleCount));
        for (std::size_t before = 0; std::exchange(before, m_patches.size()) != m_patches.size();) {
            std::vector<std::pair<double, int>> order;
            order.reserve(m_patches.size());
            for (const auto& [number, patch] : m_patches)
                order.emplace_back(patch.width(), number);
            std::ranges::sort(order);
            for (const auto& [width, number] : order)
                if (const std::optional<int> host = hostFor(m_patches.at(number))) merge(number, *host);
        }
    }

    Division finish() {
        std::map<int, int> regionOf;
        for (const auto& [number, patch] : m_patches) {
            if (patch.layers.empty() || isCrumb(patch)) continue;
            regionOf[number] = static_cast<int>(m_division.regions.size());
            m_division.regions.push_back({patch.layers, patch.varies});
        }
        const auto regionAt = [&](int triangle) {
            const auto found = regionOf.find(patchOf(triangle));
            return found != regionOf.end() ? found->second : outside;
        };
        std::vector<meshfree::Border> borders;
        forEachSide([&](int triangle, int side, int other) {
            const std::array<int, 3>& corners = m_mesh.triangles[triangle].corners;
            if (regionAt(triangle) > regionAt(other))
                borders.push_back({corners[side], corners[(side + 1) % 3], regionAt(triangle), regionAt(other)});
        });
        m_division.outline = meshfree::traceOutline(m_mesh.points, borders, chordDeviation);
        return std::move(m_division);
    }

private:
    static_assert(outside == Triangulation::none);

    void forEachSide(const std::function<void(int triangle, int side, int other)>& visit) const {
        for (int triangle = 0; triangle < std::ssize(m_mesh.triangles); ++triangle)
            for (int side = 0; side < 3; ++side)
                visit(triangle, side, m_mesh.triangles[triangle].across[side]);
    }

    int patchOf(int triangle) { return triangle == outside ? outside : m_sets.rootOf(triangle); }

    [[nodiscard]] Corners cornersOf(std::size_t triangle) const {
        const auto& [a, b, c] = m_mesh.triangles[triangle].corners;
        return {{m_mesh.points[a], m_mesh.points[b], m_mesh.points[c]}};
    }

    void measure(const Projection& projection, const Progress& progress) {
        std::vector<Projection::Mean> means(m_mesh.triangles.size());
        parallelFor(means.size(), [&](std::size_t triangle) {
            progress.throwIfCancelled();
            means[triangle] = projection.meanOver(cornersOf(triangle));
        });
        for (int triangle = 0; triangle < std::ssize(means); ++triangle)
            addTriangle(m_patches[patchOf(triangle)], cornersOf(triangle), means[triangle]);
        for (auto& [number, patch] : m_patches) {
            progress.throwIfCancelled();
            patch.layers = projection.layersAt(patch.heart);
            patch.varies &= !patch.layers.empty();
            takeMeans(patch);
            m_division.volume += patch.volume();
            for (const auto& [body, volume] : patch.volumeByBody)
                if (std::ranges::count(patch.layers, body, &Layer::body) == 0) m_division.missedVolume += volume;
        }
    }

    void addTriangle(Patch& patch, const Corners& corners, const Projection::Mean& mean) {
        patch.area += corners.area();
        patch.varies |= mean.slopes;
        for (const Layer& layer : mean.layers)
            patch.volumeByBody[layer.body] += corners.area() * layer.thickness;
        const double inradius = 2 * corners.area() / corners.perimeter();
        if (mean.displaced && inradius > 5 * chordDeviation) m_division.displaced = mean.displaced;
        if (inradius <= patch.clearance) return;
        patch.clearance = inradius;
        const auto length = [&](int side) { return corners.side(side).along().norm(); };
        patch.heart = corners.pointAt(Vector3(length(1), length(2), length(0)) / corners.perimeter());
    }

    static void takeMeans(Patch& patch) {
        for (Layer& layer : patch.layers)
            if (patch.varies && patch.volumeByBody[layer.body] > 0)
                layer.thickness = patch.volumeByBody[layer.body] / patch.area;
    }

    /// A speck that a cut has left hanging in the air.
    [[nodiscard]] bool isCrumb(const Patch& patch) const {
        const auto isEmpty = [&](int other) { return other == outside || m_patches.at(other).layers.empty(); };
        return patch.volume() < 1e-7 * m_division.volume &&
               std::ranges::all_of(std::views::keys(patch.borders), isEmpty);
    }

    /// The volume that would be spread over the host's triangles, as a share of the whole.
    [[nodiscard]] double smearedShare(const Patch& patch, const Patch& host) const {
        return patch.area * std::abs(thicknessOf(patch.layers) - thicknessOf(host.layers)) / m_division.volume;
    }

    /// Merging keeps the volume, since a region that varies is measured triangle by triangle.
    [[nodiscard]] bool mayJoin(const Patch& patch, double width, const Patch& host) const {
        if (host.layers.empty()) return false;
        if (patch.layers.empty()) return width < 2e-6 && !patch.borders.contains(outside);
        if (!haveSameBodies(patch, host)) return width < 5 * chordDeviation;
        const double narrow = patch.varies ? m_spacing : m_spacing / 10;
        return areAlike(patch, host) || (width < narrow && smearedShare(patch, host) < 0.004);
    }

    /// Of those that it may join, one that is alike, or else the one with the longest border.
    [[nodiscard]] std::optional<int> hostFor(const Patch& patch) const {
        const double width = patch.width();
        std::optional<int> host;
        for (const auto& [other, length] : patch.borders) {
            if (other == outside || !mayJoin(patch, width, m_patches.at(other))) continue;
            if (areAlike(patch, m_patches.at(other))) return other;
            if (!host || length > patch.borders.at(*host)) host = other;
        }
        return host;
    }

    [[nodiscard]] bool isGroove(const Patch& patch) const {
        bool hasWall = false;
        for (const auto& [other, length] : patch.borders) {
            if (other == outside || m_patches.at(other).layers.empty()) continue;
            if (thicknessOf(patch.layers) > 0.9 * thicknessOf(m_patches.at(other).layers)) return false;
            hasWall = true;
        }
        return hasWall && !patch.varies && !patch.layers.empty() && patch.width() > chordDeviation;
    }

    void merge(int number, int into) {
        if (isGroove(m_patches.at(number))) m_division.smearedCuts.push_back(m_patches.at(number).heart);
        const Patch patch = std::move(m_patches.extract(number).mapped());
        Patch& host = m_patches.at(into);
        host.varies |= !areAlike(patch, host) && (smearedShare(patch, host) > 1e-7 || patch.width() > chordDeviation);
        host.area += patch.area;
        for (const auto& [body, volume] : patch.volumeByBody)
            host.volumeByBody[body] += volume;
        takeMeans(host);
        for (const auto& [other, length] : patch.borders) {
            if (other != outside) m_patches.at(other).borders.erase(number);
            if (other == into) continue;
            host.borders[other] += length;
            if (other != outside) m_patches.at(other).borders[into] += length;
        }
        m_sets.join(number, into);
    }

    Triangulation m_mesh;
    meshfree::DisjointSets m_sets;
    /// By the triangle that stands for them.
    std::map<int, Patch> m_patches;
    Division m_division;
    double m_spacing = 0;
};

} // namespace

Division divideIntoRegions(const Projection& projection, std::size_t particleCount, const Progress& progress) {
    Patchwork patchwork(projection, progress);
    patchwork.mergeDetails(particleCount);
    return patchwork.finish();
}

} // namespace soffit::analysis
