// The Help menu.
#pragma once

class QMenu;
class QWidget;

namespace soffit::ui {

void fillHelpMenu(QMenu& menu, QWidget& window);

} // namespace soffit::ui
