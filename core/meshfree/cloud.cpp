#include "core/meshfree/cloud.h"

#include "core/base/problem.h"
#include "core/meshfree/disjoint_sets.h"
#include "core/meshfree/triangulation.h"

#include <map>
#include <utility>

namespace soffit::meshfree {
namespace {

Refusal tangledOutline() {
    return {{},
            Text("The particles cannot follow the body's outline, whose edges cross or nearly touch."),
            Text("Use more particles, or remove slivers from the shape.")};
}

/// Each triangle's region, spread from the two sides of the links.
std::vector<int> regionsOf(const Triangulation& mesh, const Particles& particles, const Outline& outline) {
    std::map<std::pair<int, int>, int> leftOf;
    for (const Link& link : particles.links) {
        leftOf[{link.from, link.to}] = outline.curves[link.span.curve].left;
        leftOf[{link.to, link.from}] = outline.curves[link.span.curve].right;
    }
    DisjointSets patches(mesh.triangles.size());
    std::vector<std::pair<int, int>> known;
    for (int i = 0; i < std::ssize(mesh.triangles); ++i) {
        const auto& [corners, across, constrained] = mesh.triangles[i];
        for (int side = 0; side < 3; ++side) {
            if (constrained[side]) {
                const auto found = leftOf.find({corners[side], corners[(side + 1) % 3]});
                if (found == leftOf.end()) throw tangledOutline();
                known.emplace_back(i, found->second);
            } else if (across[side] == Triangulation::none) {
                known.emplace_back(i, outside);
            } else {
                patches.join(i, across[side]);
            }
        }
    }
    std::map<int, int> regionOfPatch;
    for (const auto& [triangle, region] : known)
        if (regionOfPatch.emplace(patches.rootOf(triangle), region).first->second != region) throw tangledOutline();
    std::vector<int> regions(mesh.triangles.size());
    for (int i = 0; i < std::ssize(regions); ++i)
        regions[i] = regionOfPatch.at(patches.rootOf(i));
    return regions;
}

} // namespace

Cloud::Cloud(Particles particles, const Outline& outline) : m_particles(std::move(particles)), m_trianglesAt(size()) {
    std::vector<std::array<int, 2>> segments;
    segments.reserve(m_particles.links.size());
    for (const Link& link : m_particles.links)
        segments.push_back({link.from, link.to});
    const Triangulation mesh = triangulate(m_particles.positions, segments);
    const std::vector<int> regions = regionsOf(mesh, m_particles, outline);

    DisjointSets parts(regions.size());
    for (int i = 0; i < std::ssize(regions); ++i)
        for (const int other : mesh.triangles[i].across)
            if (other != Triangulation::none && regions[i] != outside && regions[other] != outside)
                parts.join(i, other);
    for (int i = 0; i < std::ssize(regions); ++i) {
        if (regions[i] == outside) continue;
        for (const int particle : mesh.triangles[i].corners)
            m_trianglesAt[particle].push_back(static_cast<int>(m_triangles.size()));
        m_triangles.push_back({mesh.triangles[i].corners, regions[i], parts.rootOf(i)});
    }
    if (std::ranges::any_of(m_trianglesAt, &std::vector<int>::empty)) throw tangledOutline();
}

Corners Cloud::cornersOf(int triangle) const {
    const auto& [a, b, c] = m_triangles[triangle].particles;
    return {{position(a), position(b), position(c)}};
}

int Cloud::triangleLeftOf(const Link& link) const {
    for (const int triangle : trianglesAt(link.from)) {
        const std::array<int, 3>& corners = m_triangles[triangle].particles;
        for (int side = 0; side < 3; ++side)
            if (corners[side] == link.from && corners[(side + 1) % 3] == link.to) return triangle;
    }
    throw tangledOutline();
}

int Cloud::triangleAt(const Vector2& point) const {
    int nearest = 0;
    double least = std::numeric_limits<double>::infinity();
    for (int triangle = 0; triangle < std::ssize(m_triangles); ++triangle) {
        const Corners corners = cornersOf(triangle);
        if (corners.box().exteriorDistance(point) >= least) continue;
        if (corners.sharesAt(point).minCoeff() >= 0) return triangle;
        for (int side = 0; side < 3; ++side) {
            if (corners.side(side).distanceTo(point) >= least) continue;
            least = corners.side(side).distanceTo(point);
            nearest = triangle;
        }
    }
    return nearest;
}

void Cloud::addRing(std::vector<int>& found, std::size_t first, std::optional<int> region) const {
    // Searching `found` instead took a third of a whole solve.
    thread_local std::vector<char> marks;
    marks.resize(std::max(marks.size(), size()));
    const std::span<char> isFound(marks);
    for (const int particle : found)
        isFound[particle] = 1;
    for (std::size_t i = first, end = found.size(); i < end; ++i) {
        for (const int triangle : trianglesAt(found[i])) {
            if (region && m_triangles[triangle].region != *region) continue;
            for (const int particle : m_triangles[triangle].particles)
                if (std::exchange(isFound[particle], 1) == 0) found.push_back(particle);
        }
    }
    for (const int particle : found)
        isFound[particle] = 0;
}

std::vector<int> Cloud::neighbours(std::span<const int> seeds, int region, std::size_t count) const {
    std::vector<int> found;
    found.reserve(4 * count);
    found.assign(seeds.begin(), seeds.end());
    for (std::size_t first = 0; first < found.size() && found.size() < count + count / 4;) {
        const std::size_t known = found.size();
        addRing(found, first, region);
        first = known;
    }
    Vector2 middle = Vector2::Zero();
    for (const int seed : seeds)
        middle += position(seed) / static_cast<double>(seeds.size());
    const auto distance = [&](int particle) {
        return std::pair((position(particle) - middle).squaredNorm(), particle);
    };
    std::ranges::sort(found.begin() + std::ssize(seeds), found.end(), {}, distance);
    found.resize(std::min(found.size(), count));
    return found;
}

} // namespace soffit::meshfree
