// Chooses the planes of the plates so that neighbours can share joints.
#pragma once

#include "core/frame/joining/contacts.h"

namespace soffit::frame {

/// Gives adjoining parallel panels one plane, and moves walls onto the axes of the columns or beams that frame them.
void alignPanels(Structure& structure, const Contacts& contacts, double tolerance);

} // namespace soffit::frame
