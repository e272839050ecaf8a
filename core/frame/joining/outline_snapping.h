// Moves the edges of slabs and walls onto the lines of what they meet.
#pragma once

#include "core/frame/joining/skeleton.h"

namespace soffit::frame {

/// By panel. An edge that lies within the width of a beam, a column or another panel goes to its line of joints,
/// whether it stopped at the near face or the far one. Notches and holes for columns close up.
[[nodiscard]] std::vector<Region> snappedOutlines(const Structure& structure, const Contacts& contacts,
                                                  const Nodes& nodes, const std::vector<Link>& links,
                                                  const JointPool& joints, double tolerance);

} // namespace soffit::frame
