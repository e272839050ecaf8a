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

int SolidParticles::addOnSurface(const Vector3& position, int body) {
    for (const int other : within(position, m_surface->bondGap(true)))
        if (coincides(other, position, body)) return other;
    return add({position, body, m_surface->touchesAt(position, body)});
}

int SolidParticles::addInside(const Vector3& position, int body, double depth) {
    return add({position, body, {}, depth});
}

int SolidParticles::add(SolidParticle particle) {
    particle.spacing = m_spacing.at(particle.position);
    m_index.add(particle.position);
    m_particles.push_back(std::move(particle));
    return size() - 1;
}

} // namespace soffit::meshfree
