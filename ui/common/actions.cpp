#include "ui/common/actions.h"

#include "ui/common/wording.h"

#include <QApplication>
#include <QLineEdit>
#include <QPointer>
#include <QRegularExpression>
#include <QToolButton>

namespace soffit::ui {
namespace {

constexpr auto wasRefused = "wasRefused";
constexpr auto purposeKey = "purpose";

} // namespace

bool finishTyping() {
    QWidget* const focus = QApplication::focusWidget();
    const auto* text = qobject_cast<QLineEdit*>(focus);
    if (focus == nullptr ||
        (text != nullptr ? !text->isModified()
                         : !focus->inherits("QAbstractSpinBox") && !focus->inherits("QPlainTextEdit")))
        return true;
    const QPointer<QWidget> field = focus;
    field->setProperty(wasRefused, false);
    field->clearFocus();
    return !field || !field->property(wasRefused).toBool();
}

void markRefused(QWidget& field) {
    field.setProperty(wasRefused, true);
}

QAction* declareAction(QWidget& window, const ActionSpec& spec, const std::function<void()>& run) {
    auto* action = new QAction(iconOf(spec.icon), spec.text, &window);
    action->setObjectName(spec.name);
    // Chinese and Korean append the accelerator in brackets, which Qt would leave on a button.
    if (spec.text.contains("(&")) action->setIconText(QString(spec.text).remove(QRegularExpression(R"(\(&.\)|…)")));
    action->setShortcut(spec.key);
    setPurpose(*action, spec.purpose);
    setNeed(*action, {});
    window.addAction(action);
    QObject::connect(action, &QAction::triggered, &window, [run] {
        if (finishTyping()) run();
    });
    return action;
}

void setPurpose(QAction& action, const QString& purpose) {
    action.setProperty(purposeKey, purpose);
}

void setNeed(QAction& action, const QString& need) {
    QStringList lines{action.iconText(), need.isEmpty() ? action.property(purposeKey).toString() : need};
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
