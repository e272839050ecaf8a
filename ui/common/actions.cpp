#include "ui/common/actions.h"

#include "ui/common/wording.h"

#include <QToolButton>

namespace soffit::ui {

QAction* declareAction(QWidget& window, const ActionSpec& spec, const std::function<void()>& run) {
    auto* action = new QAction(iconOf(spec.icon), spec.text, &window);
    action->setObjectName(spec.name);
    action->setShortcut(spec.key);
    action->setWhatsThis(spec.purpose);
    setNeed(*action, {});
    window.addAction(action);
    QObject::connect(action, &QAction::triggered, &window, run);
    return action;
}

void setNeed(QAction& action, const QString& need) {
    QStringList lines{action.iconText(), need.isEmpty() ? action.whatsThis() : need};
    if (!action.shortcut().isEmpty())
        lines[0] += QString(" (%1)").arg(action.shortcut().toString(QKeySequence::NativeText));
    lines.removeAll({});
    action.setEnabled(need.isEmpty());
    action.setToolTip(asToolTip(lines.join('\n')));
}

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setAutoRaise(true);
    return button;
}

} // namespace soffit::ui
