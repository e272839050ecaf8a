#include "core/meshfree/solid/solid_cloud.h"

#include "core/base/parallel.h"
#include "core/base/problem.h"
#include "core/meshfree/disjoint_sets.h"
#include "core/meshfree/solid/conforming.h"

namespace soffit::meshfree {
namespace {

using Mesh = std::vector<Delaunay::Tetrahedron>;

TetrahedronCorners positionsOf(const SolidParticles& particles, const std::array<int, 4>& corners) {
    const auto& [a, b, c, d] = corners;
    return {{particles[a].position, particles[b].position, particles[c].position, particles[d].position}};
}

bool shareFace(const Surface& surface, const SolidParticle& a, const SolidParticle& b) {
    for (const Touch& one : a.touches)
        for (const Touch& other : b.touches)
            if (surface.patches()[one.patch].face == surface.patches()[other.patch].face) return true;
    return false;
}

/// A point between two faces that are back to back or front to front, if the edge runs from one to the other.
std::optional<Vector3> pointBetween(const SolidParticles& particles, const SolidParticle& from, const SolidParticle& to,
                                    double reach) {
    const Surface& surface = particles.surface();
    if (shareFace(surface, from, to)) return std::nullopt;
    const auto faceOf = [&](int triangle) { return surface.patches()[surface.patchOf(triangle)].face; };
    for (const Touch& own : from.touches) {
        const Vector3& normal = surface.normalOf(own.triangle);
        for (const Touch& other : to.touches) {
            if (normal.dot(surface.normalOf(other.triangle)) > -0.7) continue;
            const auto foot = surface.nearest(from.position, reach,
                                              [&](int triangle) { return faceOf(triangle) == faceOf(other.triangle); });
            if (!foot) continue;
            const double gap = normal.dot(foot->position - from.position);
            // From a rim, a point within a wall would lie on the rim's own face.
            const bool isOnOneFace = std::ranges::all_of(
                from.touches, [&](const Touch& touch) { return faceOf(touch.triangle) == faceOf(own.triangle); });
            if (std::abs(gap) > 0.8 * foot->distance &&
                (gap < 0 ? isOnOneFace
                         : !particles.hasTwinOn(to, own.patch) && !particles.hasTwinOn(from, other.patch)))
                return (from.position + foot->position) / 2;
        }
    }
    return std::nullopt;
}

int bodyOf(const SolidParticles& particles, const std::array<int, 4>& corners) {
    for (const int particle : corners)
        if (particles[particle].touches.empty()) return particles[particle].body;
    const Surface& surface = particles.surface();
    const TetrahedronCorners points = positionsOf(particles, corners);
    // If a thin wall or a crack is curved, the centroid may well lie beside it.
    const double thin = points.box().diagonal().norm() / 8;
    for (const int from : corners)
        for (const int to : corners)
            if (const auto between = pointBetween(particles, particles[from], particles[to], thin))
                return surface.bodyAt(*between);
    Vector3 largest = Vector3::Zero();
    for (int corner = 0; corner < 4; ++corner)
        if (const Vector3 side = points.sideOpposite(corner).areaVector(); side.norm() > largest.norm()) largest = side;
    if (3 * points.volume() > samePlace * largest.norm()) return surface.bodyAt(points.centroid());
    // One that lies flat on the boundary is dropped.
    const Vector3 step = 2 * samePlace * largest.normalized();
    return std::min(surface.bodyAt(points.centroid() + step), surface.bodyAt(points.centroid() - step));
}

/// Drops the crumbs that hang on by an edge or a corner, where the surface has details finer than the particles.
std::vector<int> partsOf(const SolidParticles& particles, const Mesh& mesh, std::vector<int>& bodies) {
    DisjointSets joined(mesh.size());
    for (int i = 0; i < std::ssize(mesh); ++i)
        for (const int other : mesh[i].across)
            if (other > i && bodies[i] != outside && bodies[other] != outside) joined.join(other, i);
    std::vector<int> parts(mesh.size());
    std::vector<double> volumes(mesh.size());
    std::vector<int> counts(mesh.size());
    double total = 0;
    for (int i = 0; i < std::ssize(mesh); ++i) {
        if (bodies[i] == outside) continue;
        parts[i] = joined.rootOf(i);
        const double volume = positionsOf(particles, mesh[i].corners).volume();
        volumes[parts[i]] += volume;
        ++counts[parts[i]];
        total += volume;
    }
    for (int i = 0; i < std::ssize(mesh); ++i)
        if (counts[parts[i]] < 5 && volumes[parts[i]] < 1e-4 * total) bodies[i] = outside;
    return parts;
}

int patchOf(const SolidParticles& particles, const std::array<int, 3>& corners, int body) {
    const Surface& surface = particles.surface();
    const auto& [a, b, c] = corners;
    std::vector<int> common;
    for (const Touch& touch : particles[a].touches)
        if (surface.bodyOf(touch.triangle) == body && particles[b].isOn(touch.patch) && particles[c].isOn(touch.patch))
            common.push_back(touch.patch);
    if (common.size() == 1) return common.front();
    const TriangleCorners points{{particles[a].position, particles[b].position, particles[c].position}};
    const auto suits = [&](int triangle) {
        return common.empty() ? surface.normalOf(triangle).dot(points.areaVector()) >= 0
                              : std::ranges::count(common, surface.patchOf(triangle)) != 0;
    };
    return surface.patchOf(surface.nearest(points.centroid(), HUGE_VAL, suits)->triangle);
}

Vector3 crackNormalAt(const Surface& surface, const SolidParticle& particle) {
    for (const Touch& touch : particle.touches) {
        const Vector3& normal = surface.normalOf(touch.triangle);
        const auto facesIt = [&](int triangle) {
            return surface.bodyOf(triangle) == surface.bodyOf(touch.triangle) &&
                   surface.normalOf(triangle).dot(normal) < -0.9;
        };
        const auto other = surface.nearest(particle.position, particle.spacing / 2, facesIt);
        if (other && normal.dot(other->position - particle.position) > 0) return normal;
    }
    return Vector3::Zero();
}

/// The tetrahedra of some particles. The last two are by tetrahedron.
struct Cells {
    Cells(SolidParticles& particles, const Progress& progress)
        : conformed(tetrahedraOf(particles, progress)), hasCell(particles.size()), bodies(conformed.tetrahedra.size()) {
        parallelFor(bodies.size(), [&](std::size_t i) {
            progress.throwIfCancelled();
            bodies[i] = bodyOf(particles, conformed.tetrahedra[i].corners);
        });
        parts = partsOf(particles, conformed.tetrahedra, bodies);
        for (std::size_t i = 0; i < bodies.size(); ++i)
            for (const int particle : conformed.tetrahedra[i].corners)
                if (bodies[i] != outside) hasCell[particle] = true;
    }

    Conformed conformed;
    std::vector<bool> hasCell;
    std::vector<int> bodies;
    std::vector<int> parts;
};

/// Starts again without the particles that get no cell, since their mere presence shapes the cells of the others.
Cells settledCells(SolidParticles& particles, const Progress& progress) {
    constexpr int mostRounds = 8;
    for (int round = 1;; ++round) {
        Cells cells(particles, progress);
        std::vector<Vector3> used;
        for (int particle = 0; particle < particles.size(); ++particle)
            if (cells.hasCell[particle]) used.push_back(particles[particle].position);
        if (used.empty() || std::ssize(used) == particles.size() || round == mostRounds) return cells;
        particles = particlesAt(particles.surface(), used, progress);
    }
}

} // namespace

SolidCloud::SolidCloud(SolidParticles particles, const Progress& progress) {
    auto [conformed, hasCell, bodies, parts] = settledCells(particles, progress);
    const Mesh& mesh = conformed.tetrahedra;
    m_misfits = std::move(conformed.misfits);
    m_brokenLinks = std::move(conformed.brokenLinks);
    std::vector<int> numbers(particles.size(), -1);
    for (int particle = 0; particle < particles.size(); ++particle) {
        if (!hasCell[particle]) continue;
        numbers[particle] = static_cast<int>(size());
        m_positions.push_back(particles[particle].position);
        m_touches.push_back(particles[particle].touches);
        m_acrossCrack.push_back(crackNormalAt(particles.surface(), particles[particle]));
    }
    const auto numberOf = [&](int particle) { return numbers[particle]; };
    for (std::size_t i = 0; i < mesh.size(); ++i) {
        if (bodies[i] == outside) continue;
        const auto& [corners, across] = mesh[i];
        Tetrahedron& own = m_tetrahedra.emplace_back(Tetrahedron{.body = bodies[i], .part = parts[i]});
        std::ranges::transform(corners, own.particles.begin(), numberOf);
        for (int corner = 0; corner < 4; ++corner) {
            if (across[corner] >= 0 && bodies[across[corner]] != outside) continue;
            const auto& [a, b, c] = sidesOfTetrahedron[corner];
            m_boundary.push_back({{own.particles[a], own.particles[b], own.particles[c]},
                                  patchOf(particles, {corners[a], corners[b], corners[c]}, own.body),
                                  static_cast<int>(m_tetrahedra.size()) - 1});
        }
    }
    if (m_tetrahedra.empty())
        throw Refusal({}, Text("The particles enclose nothing of the body."), Text("Use more particles."));
    for (const CreaseLink& link : particles.links)
        if (numbers[link.particles[0]] >= 0 && numbers[link.particles[1]] >= 0)
            m_links.emplace_back(std::minmax(numbers[link.particles[0]], numbers[link.particles[1]]));
    std::ranges::sort(m_links);
    m_links.erase(std::unique(m_links.begin(), m_links.end()), m_links.end());
    connect();
}

void SolidCloud::connect() {
    m_tetrahedraAt.resize(size());
    for (int i = 0; i < std::ssize(m_tetrahedra); ++i)
        for (const int particle : m_tetrahedra[i].particles)
            m_tetrahedraAt[particle].push_back(i);
    for (int particle = 0; particle < static_cast<int>(size()); ++particle) {
        const auto first = std::ssize(m_nodes);
        for (const int index : m_tetrahedraAt[particle]) {
            Tetrahedron& own = m_tetrahedra[index];
            const auto node =
                std::ranges::find(m_nodes.begin() + first, m_nodes.end(), own.body, &Node::body) - m_nodes.begin();
            if (node == std::ssize(m_nodes)) m_nodes.push_back({particle, own.body});
            own.nodes[std::ranges::find(own.particles, particle) - own.particles.begin()] = static_cast<int>(node);
        }
    }
    m_nodesBeside.resize(m_nodes.size());
    parallelFor(m_nodes.size(), [&](std::size_t node) {
        std::vector<int>& beside = m_nodesBeside[node];
        for (const int index : m_tetrahedraAt[m_nodes[node].particle])
            for (const int other : m_tetrahedra[index].nodes)
                if (m_nodes[other].body == m_nodes[node].body && std::ranges::find(beside, other) == beside.end())
                    beside.push_back(other);
    });
}

int SolidCloud::nearestTo(const Vector3& point) const {
    const auto distance = [&](const Vector3& position) { return (position - point).squaredNorm(); };
    return static_cast<int>(std::ranges::min_element(m_positions, {}, distance) - m_positions.begin());
}

TetrahedronCorners SolidCloud::cornersOf(int tetrahedron) const {
    const auto& [a, b, c, d] = m_tetrahedra[tetrahedron].particles;
    return {{position(a), position(b), position(c), position(d)}};
}

TriangleCorners SolidCloud::cornersOf(const BoundaryTriangle& triangle) const {
    const auto& [a, b, c] = triangle.particles;
    return {{position(a), position(b), position(c)}};
}

int SolidCloud::tetrahedronAt(const Vector3& point, int body) const {
    int nearest = 0;
    double least = HUGE_VAL;
    for (int i = 0; i < std::ssize(m_tetrahedra); ++i) {
        if (m_tetrahedra[i].body != body) continue;
        const TetrahedronCorners corners = cornersOf(i);
        const Box3 box = corners.box();
        if (box.exteriorDistance(point) >= least || corners.volume() < 1e-9 * std::pow(box.diagonal().norm(), 3))
            continue;
        if (corners.sharesAt(point).minCoeff() >= 0) return i;
        for (int corner = 0; corner < 4; ++corner) {
            const double distance = (corners.sideOpposite(corner).nearestTo(point) - point).norm();
            if (distance >= least) continue;
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

std::vector<int> SolidCloud::nodesAround(std::span<const int> seeds, std::size_t count) const {
    thread_local std::vector<char> isFound;
    isFound.resize(std::max(isFound.size(), m_nodes.size()));
    std::vector<int> found;
    found.reserve(4 * count);
    Vector3 centre = Vector3::Zero();
    for (const int seed : seeds) {
        centre += position(m_nodes[seed].particle) / static_cast<double>(seeds.size());
        found.push_back(seed);
        isFound[seed] = 1;
    }
    // Round the tip of a crack, its other face is only a ring or two away.
    const auto isAcrossCrack = [&](int particle) {
        return m_acrossCrack[particle].dot(centre - position(particle)) > samePlace;
    };
    for (std::size_t next = 0; next < found.size() && found.size() < count;) {
        for (const std::size_t end = found.size(); next < end; ++next)
            for (const int node : m_nodesBeside[found[next]])
                if (isFound[node] == 0 && !isAcrossCrack(m_nodes[node].particle)) {
                    isFound[node] = 1;
                    found.push_back(node);
                }
    }
    for (const int node : found)
        isFound[node] = 0;
    return found;
}

} // namespace soffit::meshfree
