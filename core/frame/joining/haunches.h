// Beams that run under a slab without touching it, as they do where a haunch or a bed of grout is not modelled.
#pragma once

#include "core/frame/joining/contacts.h"

namespace soffit::frame {

/// Across a gap of up to `widestGap`, lets a girder carry a slab if it carries one elsewhere along its line, or if no
/// member touches that slab. Reports those, and the beams that stay apart.
void carryAcrossGaps(const Structure& structure, Contacts& contacts, double widestGap, Report& report);

} // namespace soffit::frame
