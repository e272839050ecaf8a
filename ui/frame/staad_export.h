// Export to STAAD: builds the frame, asks for the material values that it lacks and for a name, and writes the file.
#pragma once

#include "ui/scene/workbench.h"

namespace soffit::frame {
struct Frame;
}

namespace soffit::ui {

void exportToStaad(const Workbench& bench);
void exportSignatures(const Workbench& bench);
/// Asks for the values that the frame's materials lack. False if the user cancels.
[[nodiscard]] bool completeMaterials(const Workbench& bench, frame::Frame& frame);

} // namespace soffit::ui
