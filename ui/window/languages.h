// The languages that the window speaks, and the user's choice among them.
#pragma once

#include <QString>

class QMenu;

namespace soffit::ui {

class Session;

/// Such as "de". Empty while it follows the system.
[[nodiscard]] QString chosenLanguage();

void fillLanguageMenu(QMenu& menu, Session& session);

} // namespace soffit::ui
