// Ready-made cases, which give a first result with nothing to type.
#pragma once

#include "core/analysis/case.h"

namespace soffit::analysis {

enum class Preset {
    /// A cantilever if the elements stand (columns, walls and piles, or whatever is higher than long), and otherwise
    /// simply supported.
    Automatic,
    /// Both end faces are held vertically and free to turn. The probes are at mid-span: bottom, then top.
    SimplySupported,
    /// Fixed at one end or, if it stands, at the base. The probe is at the tip.
    Cantilever,
};

enum class Idealisation {
    /// Plane for what is like a plate standing on edge: thin, or of one thickness that is no more than its depth.
    Suggested,
    /// Plane stress in the elements' side plane: vertical, along their longest horizontal extent.
    Plane,
    Solid,
};

/// A case under own weight. It builds the elements' shapes, so it may take a moment, and throws Refusal or Cancelled.
[[nodiscard]] Case ownWeightCase(const ifc::Document& document, const std::vector<Id>& elements,
                                 Preset preset = Preset::Automatic, Idealisation idealisation = Idealisation::Plane,
                                 damage::View view = damage::View::Damaged, const Progress& progress = {});

} // namespace soffit::analysis
