// placeInside: a layer in the middle of thin walls, then a front that advances from the surface.
#include "core/meshfree/solid/solid_particles.h"

#include <queue>

namespace soffit::meshfree {
namespace {

/// With a third layer, the fits can follow a wall's bending.
void placeInMidWall(SolidParticles& particles, int particle, const Touch& touch) {
    const Surface& surface = particles.surface();
    const Vector3 start = particles[particle].position;
    const double spacing = particles[particle].spacing;
    const Vector3& normal = surface.normalOf(touch.triangle);
    const int body = surface.bodyOf(touch.triangle);
    const auto far = surface.firstCrossing({start, start - 1.5 * spacing * normal}, [&](int triangle) {
        return surface.bodyOf(triangle) == body && surface.normalOf(triangle).dot(normal) < -0.7;
    });
    if (!far || far->distance < spacing / 1000) return;
    const Vector3 middle = (start + far->position) / 2;
    const double depth = 0.4 * far->distance;
    const auto isInside = [&](int other) { return particles[other].touches.empty(); };
    if (std::ranges::none_of(particles.within(middle, 0.6 * spacing), isInside) && !surface.nearest(middle, depth) &&
        surface.bodyAt(middle) == body)
        particles.addInside(middle, body, depth);
}

/// Spread evenly over the sphere, along Fibonacci's spiral.
std::vector<Vector3> evenDirections(int count) {
    std::vector<Vector3> directions;
    for (int i = 0; i < count; ++i) {
        const double z = 1 - (2.0 * i + 1) / count;
        const double angle = 2 * std::numbers::pi * std::numbers::phi * i;
        directions.emplace_back(std::sqrt(1 - z * z) * std::cos(angle), std::sqrt(1 - z * z) * std::sin(angle), z);
    }
    return directions;
}

class VolumeFront {
public:
    VolumeFront(SolidParticles& particles, double room) : m_particles(particles), m_room(room) {
        for (int particle = 0; particle < particles.size(); ++particle)
            if (particles.spacing().allows(particles[particle].position))
                m_waiting.emplace(particles[particle].spacing, particle);
    }

    /// Tries a sphere of places around the next particle. Returns false once all have had their turn.
    bool advance(std::mt19937_64& random) {
        if (m_waiting.empty()) return false;
        const SolidParticle source = m_particles[m_waiting.top().second];
        m_waiting.pop();
        const double clearance = m_room * source.spacing;
        const double step = clearance / 0.85;
        m_neighbours.clear();
        for (const int particle : m_particles.within(source.position, step + clearance))
            m_neighbours.push_back(m_particles[particle].position);
        Eigen::Vector4d parts;
        for (double& part : parts)
            part = randomShare(random) - 0.4999995;
        const Matrix3 turn = Eigen::Quaterniond(parts.normalized()).toRotationMatrix();
        for (const Vector3& unturned : m_directions) {
            const Vector3 direction = turn * unturned;
            const Vector3 place = source.position + step * direction;
            const auto leadsIn = [&](const Touch& touch) {
                return m_particles.surface().normalOf(touch.triangle).dot(direction) < -0.4;
            };
            const auto crowds = [&](const Vector3& other) {
                return (other - place).squaredNorm() < clearance * clearance;
            };
            if ((source.touches.empty() || std::ranges::any_of(source.touches, leadsIn)) &&
                std::ranges::none_of(m_neighbours, crowds))
                addIfInside(place, source, step);
        }
        return true;
    }

private:
    void addIfInside(const Vector3& place, const SolidParticle& source, double step) {
        const Surface& surface = m_particles.surface();
        double depth = source.depth - step;
        if (depth < source.spacing) {
            const std::optional<Foot> foot = surface.nearest(place, 3 * source.spacing);
            depth = foot ? foot->distance : 3 * source.spacing;
        }
        if (depth < 0.55 * source.spacing || !m_particles.spacing().allows(place)) return;
        const int body = source.touches.empty() && source.depth + depth > step ? source.body : surface.bodyAt(place);
        if (body == outside) return;
        const int particle = m_particles.addInside(place, body, depth);
        m_neighbours.push_back(place);
        m_waiting.emplace(m_particles[particle].spacing, particle);
    }

    using Waiting = std::pair<double, int>;
    SolidParticles& m_particles;
    double m_room;
    std::vector<Vector3> m_directions = evenDirections(48);
    std::vector<Vector3> m_neighbours;
    std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> m_waiting;
};

} // namespace

void placeInside(SolidParticles& particles, std::mt19937_64& random, int most, double room, const Progress& progress) {
    for (int particle = 0, count = particles.size(); particle < count && particles.size() < most; ++particle) {
        progress.throwIfCancelled();
        if (!particles.spacing().allows(particles[particle].position)) continue;
        for (const Touch& touch : std::vector(particles[particle].touches))
            placeInMidWall(particles, particle, touch);
    }
    VolumeFront front(particles, room);
    while (particles.size() < most && front.advance(random))
        progress.throwIfCancelled();
}

} // namespace soffit::meshfree
