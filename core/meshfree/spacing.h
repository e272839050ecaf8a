// How far apart particles should be, from place to place.
#pragma once

#include "core/base/progress.h"
#include "core/meshfree/box_index.h"
#include "core/meshfree/change_zone.h"
#include "core/meshfree/outline.h"

namespace soffit::meshfree {

/// A place that needs closer particles: `spacing` apart, but no closer than `leastShare` of the usual spacing.
struct Focus {
    Vector2 position;
    double spacing = 0;
    double leastShare = 0;
};

/// Where the stress grows without limit.
inline Focus singularFocus(const Vector2& position) {
    return {position, 0, 1.0 / 30};
}

/// Where the stress changes abruptly.
inline Focus mildFocus(const Vector2& position) {
    return {position, 0, 1.0 / 4};
}

/// The corners at which the boundary turns into the material: crack tips and the roots of notches.
[[nodiscard]] std::vector<Vector2> reentrantCorners(const Outline& outline);
/// Where an interface has a kink, or meets another curve.
[[nodiscard]] std::vector<Vector2> interfaceCorners(const Outline& outline);

/// Those that the shape itself asks for: at corners, on tight curves, and in walls that are thin for this spacing.
[[nodiscard]] std::vector<Focus> fociOf(const Outline& outline, double usualSpacing, const Progress& progress);

/// h(x) = min(usual, min over the foci of h_f + growth |x - x_f|)
class SpacingField {
public:
    /// A `relaxation` above 1 saves particles: it widens the spacing at the foci, and lets it grow faster.
    SpacingField(const std::vector<Focus>& foci, double usual, double relaxation);

    [[nodiscard]] double at(const Vector2& point) const;

    /// From now on, particles are added only in the zone, which must outlive the placing.
    void confineTo(const ChangeZone& zone) { m_zone = &zone; }
    [[nodiscard]] bool allows(const Vector2& point) const {
        return m_zone == nullptr || m_zone->holds(inSpace(point), at(point));
    }

private:
    const ChangeZone* m_zone = nullptr;
    std::vector<Focus> m_foci;
    BoxIndex m_reaches;
    double m_usual;
    double m_growth;
};

} // namespace soffit::meshfree
