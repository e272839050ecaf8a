// Makes a cut-out of a scanned defect.
#pragma once

#include "core/damage/drawing/drawing.h"

namespace soffit::damage {

/// Moves a scan onto a spot. An open one comes to lie with its rim on the face and its hollow inside the component;
/// a closed one with its centre there and its z axis outwards. `turn` is about the normal, in radians.
void placeScan(geometry::Mesh& scan, const Spot& spot, double turn);

/// The scan is in the world frame. An open one is closed by walls that rise from its rim out of the host.
/// Refuses one that takes nothing from the host.
[[nodiscard]] Drawing drawScan(const Surface& host, geometry::Mesh scan);

} // namespace soffit::damage
