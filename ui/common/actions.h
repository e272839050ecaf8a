// Each command is declared once. Menus, toolbars, keys and tests all use that one action.
#pragma once

#include "ui/common/icons.h"

#include <QAction>

#include <functional>

class QToolButton;

namespace soffit::ui {

struct ActionSpec {
    /// Its object name, such as "file.open".
    const char* name;
    QString text;
    Icon icon = Icon::None;
    QKeySequence key;
    /// What it does, for the tooltip.
    QString purpose;
};

/// Its key works anywhere in the window.
QAction* declareAction(QWidget& window, const ActionSpec& spec, const std::function<void()>& run);
/// Disables the action unless `need` is empty, and says in its tooltip what it needs.
void setNeed(QAction& action, const QString& need);

[[nodiscard]] QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

/// A field commits what was typed into it when it loses the focus, which a key or a toolbar button does not take.
/// So each action calls this first, and stops if the field marks what was typed as refused.
bool finishTyping();
void markRefused(QWidget& field);

/// For its tooltip, from the next setNeed() on.
void setPurpose(QAction& action, const QString& purpose);

} // namespace soffit::ui
