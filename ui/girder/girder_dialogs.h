// The questions that the Girder workspace asks: what a parameter is to drive, and which sections to export.
#pragma once

#include "ui/girder/girder_study.h"

class QWidget;

namespace soffit::ui {

/// It offers the attributes of the selected element, and takes any address.
void bindParameter(QWidget& window, GirderStudy& study, const std::string& name);
void exportSections(QWidget& window, GirderStudy& study);

} // namespace soffit::ui
