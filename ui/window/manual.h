// Shows the manual that is installed with the program.
#pragma once

class QWidget;

namespace soffit::ui {

/// In a window of its own, so that the user can follow it while working.
void showManual(QWidget& window);

} // namespace soffit::ui
