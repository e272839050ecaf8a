#include "core/meshfree/solid/solid_particles.h"

namespace soffit::meshfree {

SolidParticles::SolidParticles(const Surface& surface, SolidSpacing spacing)
    : m_surface(&surface), m_spacing(std::move(spacing)), m_index(surface.box()) {}

bool SolidParticles::coincides(int particle, const Vector3& point, int body) const {
    const SolidParticle& own = m_particles[particle];
    const double distance = (own.position - point).norm();
    if (distance < samePlace) return true;
    bool isCurved = false;
    bool isBonded = false;
    for (const Touch& touch : own.touches) {
        isCurved = isCurved || m_surface->patches()[touch.patch].isCurved;
        isBonded = isBonded || m_surface->patches()[touch.patch].body == body;
    }
    return own.body != body && isBonded && distance < m_surface->bondGap(isCurved);
}

bool SolidParticles::hasTwinOn(const SolidParticle& own, int patch) const {
    return std::ranges::any_of(within(own.position, own.spacing / 10), [&](int other) {
        return m_particles[other].isOn(patch) && m_particles[other].sharesPatchWith(own);
    });
}

std::optional<int> SolidParticles::find(const Vector3& point, int body) const {
    for (const int other : within(point, m_surface->bondGap(true)))
        if (coincides(other, point, body)) return other;
    return std::nullopt;
}

std::vector<Vector3> SolidParticles::positions() const {
    std::vector<Vector3> points(m_particles.size());
    std::ranges::transform(m_particles, points.begin(), &SolidParticle::position);
    return points;
}

int SolidParticles::addOnSurface(const Vector3& position, int body) {
    if (const std::optional<int> other = find(position, body)) return *other;
    return add({onGrid(position), body, m_surface->touchesAt(position, body)});
}

int SolidParticles::addInside(const Vector3& position, int body, double depth) {
    return add({onGrid(position), body, {}, depth});
}

void SolidParticles::measureSpacings(const std::vector<std::pair<int, int>>& edges) {
    std::vector<std::vector<double>> lengths(m_particles.size());
    for (const auto& [from, to] : edges)
        for (const int end : {from, to})
            if (from >= 0 && !m_particles[end].touches.empty())
                lengths[end].push_back((m_particles[to].position - m_particles[from].position).norm());
    for (std::size_t i = 0; i < lengths.size(); ++i) {
        if (lengths[i].empty()) continue;
        const auto median = lengths[i].begin() + std::ssize(lengths[i]) / 2;
        std::ranges::nth_element(lengths[i], median);
        m_particles[i].spacing = *median / 1.1;
    }
}

int SolidParticles::add(SolidParticle particle) {
    particle.spacing = m_spacing.at(particle.position);
    m_index.add(particle.position);
    m_particles.push_back(std::move(particle));
    return size() - 1;
}

} // namespace soffit::meshfree
