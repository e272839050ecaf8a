// Draws a section, and lists its properties.
#pragma once

#include "ui/girder/girder_study.h"

#include <QPainterPath>
#include <QWidget>

namespace soffit::ui {

/// In the section's own coordinates.
[[nodiscard]] QPainterPath pathOf(const parametric::Section& section);

/// The right panel: the section at the station.
[[nodiscard]] QWidget* createSectionPanel(GirderStudy& study);

} // namespace soffit::ui
