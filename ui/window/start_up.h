// What must happen before the window can be created.
#pragma once

#include <QString>

namespace soffit::ui {

/// Before the QApplication.
void prepareQt();
/// After it. `language` is such as "de", or empty for the system's. False if there is no such translation.
bool setUpApplication(const QString& language);
/// Empty if the 3D view can work here; otherwise what to do about it.
[[nodiscard]] QString openGlProblem();

} // namespace soffit::ui
