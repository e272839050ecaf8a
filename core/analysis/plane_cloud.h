// Makes the user's points the particles of a plane case.
#pragma once

#include "core/analysis/result.h"
#include "core/analysis/section.h"
#include "core/meshfree/particles.h"

namespace soffit::analysis {

/// Adds the points that are in the section, as seen along its normal, to the request.
CloudCounts adoptCloud(const CloudFile& file, const Section& section, meshfree::ParticleRequest& request,
                       Problems& warnings, const Progress& progress);

} // namespace soffit::analysis
