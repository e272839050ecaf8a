// What the 3D view shows just now, to and from the JSON text in which a saved view keeps it.
#pragma once

#include "ui/scene/workbench.h"

#include <QString>

namespace soffit::ui {

class SectionBar;

[[nodiscard]] QString captureView(const Workbench& bench, const SectionBar& sectionBar);
/// False if the text is no saved view. Elements that the model no longer has are passed over.
[[nodiscard]] bool restoreView(const Workbench& bench, SectionBar& sections, const QString& text);

} // namespace soffit::ui
