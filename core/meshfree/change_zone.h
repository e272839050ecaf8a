// The neighbourhood of a change of shape or of supports: the only place where kept particles get new ones.
// Nothing is known of the earlier shape but the particles, and a gap among them may be the user's own doing.
#pragma once

#include "core/meshfree/solid/search_tree.h"

#include <functional>

namespace soffit::meshfree {

/// A particle of an earlier solve. In a plane, z is zero.
struct KeptPoint {
    Vector3 position;
    bool wasInner = true;
};

/// What became of kept particles.
struct Change {
    std::size_t stayed = 0;
    std::size_t added = 0;
    /// One of the places that changed.
    Vector3 place = Vector3::Zero();
};

/// A kept particle that is still in a body, or a particle of a fresh placing.
struct Speck {
    Vector3 position;
    /// The curves, or the patches and creases, on which it lies, in ascending order. Empty inside.
    std::vector<int> pieces;
    /// Of a kept one inside, how far the surface is. Of a fresh one, its spacing.
    double room = 0;
};

class ChangeZone {
public:
    /// `signs` are where kept particles are lost, have left the surface, or are lacking. From those the zone spreads
    /// over surface that only `fresh` particles cover, and reaches `spacings` beyond.
    ChangeZone(std::vector<Vector3> signs, std::vector<Speck> kept, const std::vector<Speck>& fresh, double spacings);

    /// It also holds material that has come back, where no kept particle is much nearer than a sign.
    [[nodiscard]] bool holds(const Vector3& point, double spacing) const;

    /// For each kept particle, whether it stays. Those go that would make slivers: right under a new face, beside a
    /// point that is `lacking` its particle, or doubled where a crack has closed.
    [[nodiscard]] std::vector<bool> survivors(const std::vector<Vector3>& lacking,
                                              const std::function<double(const Vector3&)>& spacingAt) const;

private:
    void spreadOverBare(const std::vector<Speck>& fresh);
    [[nodiscard]] bool isBare(const Speck& fresh) const;
    /// To the nearest four kept particles, in ascending order.
    [[nodiscard]] std::array<double, 4> gapsAt(const Vector3& point) const;

    std::vector<Vector3> m_signs;
    std::vector<Speck> m_kept;
    SearchTree m_signTree;
    SearchTree m_keptTree;
    double m_spacings;
};

} // namespace soffit::meshfree
