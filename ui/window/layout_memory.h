// The window's size and the widths of its panels, from one run to the next.
#pragma once

class QWidget;

namespace soffit::ui {

/// Both cover the splitters that have a name.
void saveLayout(const QWidget& window);
void restoreLayout(QWidget& window);

} // namespace soffit::ui
