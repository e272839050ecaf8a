// What holds and loads the particles, and whether that is enough to keep the body in place.
#pragma once

#include "core/meshfree/fits.h"

namespace soffit::meshfree {

/// The directions in which one particle's displacement is prescribed.
class Restraint {
public:
    /// Prescribes direction . u = value for a unit vector. Returns false if that contradicts what is held already.
    [[nodiscard]] bool hold(const Vector2& direction, double value);

    /// Projects onto the directions that are still free.
    [[nodiscard]] const Matrix2& freedom() const { return m_freedom; }
    /// Zero along the free directions.
    [[nodiscard]] const Vector2& prescribed() const { return m_prescribed; }

private:
    Matrix2 m_freedom = Matrix2::Identity();
    Vector2 m_prescribed = Vector2::Zero();
};

struct Share {
    int particle = 0;
    double weight = 0;
};

/// Acts on the weighted mean displacement of its particles, and spreads its force over them by the same weights,
/// which sum to 1: force = -stiffness (direction . mean - rest) direction.
struct Spring {
    std::vector<Share> shares;
    Vector2 direction;
    double stiffness = 0;
    double rest = 0;

    /// direction . mean
    [[nodiscard]] double travel(const Displacements& displacements) const;
};

struct Conditions {
    explicit Conditions(std::size_t particleCount)
        : restraints(particleCount), forces(particleCount, Vector2::Zero()) {}

    /// These two have one for each particle. Body forces come on top.
    std::vector<Restraint> restraints;
    std::vector<Vector2> forces;
    std::vector<Spring> springs;
};

/// How a part of the body can move without straining.
struct FreeMotion {
    /// One of that part.
    int triangle = 0;
    bool isWholeBody = true;
    /// None, one, or two if nothing holds it.
    std::vector<Vector2> slides;
    /// A point about which it can turn.
    std::optional<Vector2> pivot;
};

/// Empty if every part is held. Parts that touch at a single particle do not hold each other.
[[nodiscard]] std::optional<FreeMotion> findFreeMotion(const Cloud& cloud, const Conditions& conditions);

} // namespace soffit::meshfree
