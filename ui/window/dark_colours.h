// A dark palette, for desktops that do not hand theirs to Qt.
#pragma once

class QAction;
class QWidget;

namespace soffit::ui {

class Session;

/// If the user has chosen it. Call it before there are widgets.
void applyDarkColours();
[[nodiscard]] QAction* declareDarkColours(QWidget& window, Session& session);

} // namespace soffit::ui
