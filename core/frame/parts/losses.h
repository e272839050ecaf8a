// Finds where defects have taken material from bars, by comparing their damaged shapes with their intact ones.
#pragma once

#include "core/frame/parts/candidates.h"
#include "core/frame/report.h"

namespace soffit::frame {

/// Whether the damaged view can differ from the intact one at all.
[[nodiscard]] bool hasDamage(const ifc::Document& document, const damage::Defects& defects);

/// Gives the bars their reductions. Returns the elements that have lost material and cannot show it.
[[nodiscard]] std::set<Id> addLosses(std::vector<Candidate>& candidates, const ifc::Document& document, Report& report,
                                     const Progress& progress);

} // namespace soffit::frame
