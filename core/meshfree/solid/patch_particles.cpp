// placeOnPatches: a front of particles advances over each patch from its creases, the closely spaced parts first.
#include "core/meshfree/solid/solid_particles.h"

#include <queue>

namespace soffit::meshfree {
namespace {

class PatchFront {
public:
    PatchFront(SolidParticles& particles, int patch)
        : m_particles(particles), m_surface(particles.surface()), m_patch(patch) {}

    /// Starts from the particles on the patch, and from new ones opposite those that are close beside it.
    void start() {
        Box3 box;
        for (const int triangle : m_surface.patches()[m_patch].triangles)
            box.extend(m_surface.skin().cornersOf(triangle).box());
        std::vector<Foot> feet;
        for (const int particle : particlesNear(box)) {
            const SolidParticle& near = m_particles[particle];
            if (!m_particles.spacing().allows(near.position)) continue;
            if (near.isOn(m_patch)) {
                m_waiting.emplace(near.spacing, particle);
            } else if (const auto foot = m_surface.nearestOn(m_patch, near.position, 0.75 * near.spacing)) {
                const double height = m_surface.normalOf(foot->triangle).dot(near.position - foot->position);
                if (std::abs(height) > 0.95 * foot->distance) feet.push_back(*foot);
            }
        }
        std::ranges::stable_sort(feet, {}, [](const Foot& foot) { return std::ilogb(foot.distance + 1e-6); });
        for (const Foot& foot : feet) {
            const double clearance = 0.55 * m_particles.spacing().at(foot.position);
            if (isClear(foot.position, clearance, neighboursOf(foot.position, clearance))) add(foot.position);
        }
        const Vector3 first = m_surface.skin().cornersOf(m_surface.patches()[m_patch].triangles[0]).centroid();
        if (m_waiting.empty() && neighboursOf(first, m_particles.spacing().at(first)).empty()) add(first);
    }

    /// Tries a ring of places around the next particle. Returns false once all have had their turn.
    bool advance(std::mt19937_64& random) {
        if (m_waiting.empty()) return false;
        const auto [spacing, particle] = m_waiting.top();
        m_waiting.pop();
        const Vector3 centre = m_particles[particle].position;
        const auto touch = std::ranges::find(m_particles[particle].touches, m_patch, &Touch::patch);
        if (touch == m_particles[particle].touches.end()) return true;
        const Vector3& normal = m_surface.normalOf(touch->triangle);
        const Vector3 first = normal.cross(Vector3(0.5377139, 0.6180341, 0.7310587)).normalized();
        const Vector3 second = normal.cross(first);
        const double clearance = 0.82 * spacing;
        std::vector<Vector3> neighbours = neighboursOf(centre, 1.9 * spacing);
        const double start = 360 * degree * randomShare(random);
        for (int step = 0; step < 18; ++step) {
            const double angle = start + 20 * degree * step;
            const Vector3 place = centre + spacing * (std::cos(angle) * first + std::sin(angle) * second);
            if (!isClear(place, clearance, neighbours)) continue;
            const std::optional<Foot> foot = m_surface.nearestOn(m_patch, place, 0.45 * spacing);
            if (!foot || !isClear(foot->position, clearance, neighbours)) continue;
            // A foot that is not straight below the place is on the patch's border.
            const double height = m_surface.normalOf(foot->triangle).dot(place - foot->position);
            if (std::abs(height) < 0.8 * foot->distance - samePlace) continue;
            neighbours.push_back(foot->position);
            add(foot->position);
        }
        return true;
    }

private:
    [[nodiscard]] std::vector<int> particlesNear(const Box3& box) const {
        const double margin = m_particles.spacing().usual();
        std::vector<int> near = m_particles.within(box.center(), box.diagonal().norm() / 2 + margin);
        std::erase_if(near, [&](int particle) {
            return box.exteriorDistance(m_particles[particle].position) > m_particles[particle].spacing;
        });
        return near;
    }
    [[nodiscard]] std::vector<Vector3> neighboursOf(const Vector3& centre, double reach) const {
        std::vector<Vector3> neighbours;
        for (const int particle : m_particles.within(centre, reach))
            if (m_particles[particle].isOn(m_patch)) neighbours.push_back(m_particles[particle].position);
        return neighbours;
    }
    static bool isClear(const Vector3& place, double clearance, const std::vector<Vector3>& neighbours) {
        return std::ranges::none_of(
            neighbours, [&](const Vector3& other) { return (other - place).squaredNorm() < clearance * clearance; });
    }
    void add(const Vector3& position) {
        if (!m_particles.spacing().allows(position)) return;
        const int count = m_particles.size();
        const int particle = m_particles.addOnSurface(position, m_surface.patches()[m_patch].body);
        if (particle == count) m_waiting.emplace(m_particles[particle].spacing, particle);
    }

    using Waiting = std::pair<double, int>;
    SolidParticles& m_particles;
    const Surface& m_surface;
    int m_patch;
    std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> m_waiting;
};

} // namespace

void placeOnPatches(SolidParticles& particles, std::mt19937_64& random, int most, const Progress& progress) {
    for (int patch = 0; patch < std::ssize(particles.surface().patches()) && particles.size() < most; ++patch) {
        PatchFront front(particles, patch);
        front.start();
        while (particles.size() < most && front.advance(random))
            progress.throwIfCancelled();
    }
}

} // namespace soffit::meshfree
