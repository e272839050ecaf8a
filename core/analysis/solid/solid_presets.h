// The supports and probes of the ready-made cases, for elements that are solved as solids.
#pragma once

#include "core/analysis/bodies.h"
#include "core/analysis/presets.h"

namespace soffit::analysis {

/// See Idealisation::Suggested.
[[nodiscard]] bool isPlateLike(const std::vector<Body>& bodies, const Plane& sidePlane);

/// Makes the case a solid one, and gives it supports and probes. What `stands` counts as upright.
void supportSolid(const std::vector<Body>& bodies, const Plane& sidePlane, Preset preset, bool stands, Case& into);

} // namespace soffit::analysis
