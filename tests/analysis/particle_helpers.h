// Cases that keep their particles, for the tests of kept and edited ones.
#pragma once

#include "core/meshfree/point_index.h"
#include "tests/analysis/model_writer.h"

namespace soffit::test {

inline analysis::Case keeping(analysis::Case setup, analysis::Particles particles) {
    setup.particles = std::make_shared<const analysis::Particles>(std::move(particles));
    return setup;
}

inline analysis::Particles particlesIn(const analysis::Result& result) {
    analysis::Particles particles;
    for (const analysis::PointResult& point : result.particles)
        particles.push_back({point.position, point.normal, point.element, point.role});
    return particles;
}

/// The same places and roles in the same order.
inline bool areAlike(const analysis::Particles& first, const analysis::Particles& second) {
    return std::ranges::equal(first, second, [](const analysis::Particle& a, const analysis::Particle& b) {
        return (a.position - b.position).norm() < 3e-7 && a.role == b.role;
    });
}

/// Those of the first that are not among the second.
inline analysis::Particles notAmong(analysis::Particles first, const analysis::Particles& second) {
    Box3 box;
    for (const analysis::Particle& particle : second)
        box.extend(particle.position);
    meshfree::PointIndex index(box);
    for (const analysis::Particle& particle : second)
        index.add(particle.position);
    std::erase_if(first, [&](const analysis::Particle& own) { return !index.within(own.position, 1e-6).empty(); });
    return first;
}

/// Of plainBeam's size, fixed at x = 0 and loaded at its tip. The probes are at the tip, and on top at x = 1.
inline analysis::Case cantilever(analysis::Kind kind, std::size_t count) {
    return inConcrete({.elements = {"Beam"},
                       .kind = kind,
                       .plane = kind == analysis::Kind::Solid
                                    ? std::nullopt
                                    : std::optional(analysis::Plane{{0, 0.15, 0}, Vector3::UnitY()}),
                       .particleCount = count,
                       .supports = {{.place = analysis::FacePlace{{0, 0.15, 0.3}}, .displacement = {0.0, 0.0, 0.0}}},
                       .loads = {{.place = analysis::FacePlace{{6, 0.15, 0.3}}, .force = {0, 0, -1e4}}},
                       .probes = {{6, 0.15, 0.3}, {1, 0.15, 0.6}}});
}

/// plainBeam, with a defect that takes this box.
inline ifc::Document beamWithout(const Box3& box) {
    ModelWriter model;
    model.cut(model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})}), model.box(box.min(), box.max()));
    return model.document();
}

class EitherKind : public ::testing::TestWithParam<analysis::Kind> {
protected:
    [[nodiscard]] static bool isSolid() { return GetParam() == analysis::Kind::Solid; }
};

} // namespace soffit::test
