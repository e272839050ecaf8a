// Where two parts touch, from their geometry alone.
#pragma once

#include "core/frame/parts/bar.h"
#include "core/frame/parts/panel.h"

namespace soffit::frame {

/// Where something meets a bar, as a distance from its start, which may lie beyond its ends.
struct Station {
    double at = 0;
    /// How much of the bar the other part takes up, each way.
    double reach = 0;

    [[nodiscard]] Interval span() const { return {at - reach, at + reach}; }
};

[[nodiscard]] double sineBetween(const Vector3& first, const Vector3& second);
[[nodiscard]] bool areParallel(const Bar& first, const Bar& second);
/// Where the axis of `other`, which is not parallel, comes nearest.
[[nodiscard]] Station stationOn(const Bar& bar, const Bar& other);

/// Whether the bar runs in or on the panel, or along its edge.
[[nodiscard]] bool liesAlong(const Bar& bar, const Panel& panel, double tolerance);
/// Where it passes through the panel or ends at it.
[[nodiscard]] std::optional<Station> crossingOf(const Bar& bar, const Panel& panel, double tolerance);
/// The shares of an edge in the panel's mid-plane that lie within the bar's section, lengthened without end.
[[nodiscard]] Interval sharesInFootprint(const Segment& edge, const Panel& panel, const Bar& bar, double tolerance);

} // namespace soffit::frame
