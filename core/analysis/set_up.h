// The steps by which a case is put together by hand.
#pragma once

#include "core/analysis/editing/workpiece.h"
#include "core/analysis/presets.h"
#include "core/base/unit_sizes.h"

namespace soffit::analysis {

/// The size of a new load, in N or Pa, until the user types another.
constexpr double firstLoad = 1e4;

/// With its bodies, kind and plane, and nothing that holds or loads them. A plane is the side plane of the bodies,
/// or the level one through a slab that lies flat.
[[nodiscard]] Case blankCase(const ifc::Document& document, const std::vector<Id>& elements, Idealisation idealisation,
                             const Progress& progress = {});

enum class Aspect { CrossSection, Side, Plan };
/// Through the middle of the bodies.
[[nodiscard]] Plane planeThrough(const ifc::Document& document, const std::vector<Id>& elements, Aspect aspect,
                                 const Progress& progress = {});

/// Drops what the other kind cannot have, and takes its usual count. `plane` is the one that a solid gets, or the one
/// that a plane case had: its supports then hold the solid in it.
void changeKind(Case& setup, Kind kind, const std::optional<Plane>& plane);

/// The longest of the bodies' own axes.
[[nodiscard]] Vector3 lengthwiseOf(const Workpiece& workpiece);

enum class SupportPreset {
    /// Holds each particle in all directions.
    Fixed,
    /// Holds the place in all directions, and lets it turn.
    Pinned,
    /// Holds it only vertically or, in a level plane, along its normal. In a solid it also guides it sideways.
    Roller,
};

/// In a solid, both hinges also keep the bodies from rolling about their length. Refuses a place that touches nothing.
[[nodiscard]] Support supportAt(const Workpiece& workpiece, const BodyPlace& place, SupportPreset preset);

} // namespace soffit::analysis
