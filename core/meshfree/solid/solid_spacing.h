// How far apart the particles of a solid should be, from place to place.
#pragma once

#include "core/base/progress.h"
#include "core/meshfree/change_zone.h"
#include "core/meshfree/solid/surface.h"

namespace soffit::meshfree {

/// A place that needs closer particles: `spacing` apart, but no closer than `leastShare` of the usual spacing.
struct SolidFocus {
    Chord place;
    double spacing = 0;
    double leastShare = 0;
};

/// The spacing at which about this many particles fill the bodies evenly.
[[nodiscard]] double evenSpacing(const Skin& skin, std::size_t count);

/// Those that the shape itself asks for: on tight curves, and along the roots of notches and cracks.
[[nodiscard]] std::vector<SolidFocus> fociOf(const Surface& surface, double usualSpacing, const Progress& progress);

/// h(x) = min(usual, min over the foci of h_f + growth |x - x_f|)
class SolidSpacing {
public:
    /// A `relaxation` above 1 saves particles: it widens the spacing at the foci, and lets it grow faster.
    SolidSpacing(const std::vector<SolidFocus>& foci, double usual, double relaxation);

    [[nodiscard]] double usual() const { return m_usual; }
    [[nodiscard]] double at(const Vector3& point) const;

    /// From now on, particles are added only in the zone, which must outlive the placing.
    void confineTo(const ChangeZone& zone) { m_zone = &zone; }
    [[nodiscard]] bool allows(const Vector3& point) const {
        return m_zone == nullptr || m_zone->holds(point, at(point));
    }

private:
    const ChangeZone* m_zone = nullptr;
    std::vector<SolidFocus> m_foci;
    SearchTree m_tree;
    double m_usual;
    double m_growth;
};

} // namespace soffit::meshfree
