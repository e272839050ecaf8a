// Finds the case's places on the section's outline.
#pragma once

#include "core/analysis/section.h"

namespace soffit::analysis {

struct Spot {
    Vector2 position;
    /// Empty inside a region.
    std::optional<meshfree::Station> station;
};

/// Has either spans or spots.
struct Site {
    /// Such as "Support 2".
    Text name;
    std::vector<meshfree::Span> spans;
    std::vector<Spot> spots;
};

/// Refuses a place that touches nothing.
[[nodiscard]] Site findSite(const Section& section, const BodyPlace& place, const Text& name, Problems& warnings);

/// On the section's intact(). It has no spans if the place is a defect's own.
[[nodiscard]] Site formerSiteOf(const Section& section, const BodyPlace& place, const Text& name);

/// Refuses a point outside the body.
[[nodiscard]] Spot findSpot(const Section& section, const Vector3& point, const Text& name);

/// Where a site's spans begin and end, but for where one runs on into another.
[[nodiscard]] std::vector<Vector2> endsOf(const Site& site, const meshfree::Outline& outline);

} // namespace soffit::analysis
