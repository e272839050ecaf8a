#include "ui/common/widgets.h"

#include "ui/common/icons.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QToolButton>
#include <QVBoxLayout>

namespace soffit::ui {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

QLabel* heading(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QLabel* quietLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    QPalette palette = label->palette();
    QColor quiet = palette.color(QPalette::WindowText);
    quiet.setAlphaF(0.62);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text})
        palette.setColor(role, quiet);
    label->setPalette(palette);
    return label;
}

QLabel* complaintLabel() {
    QLabel* label = plainLabel();
    label->setStyleSheet("color: " + colourOf(Severity::Error).name());
    return label;
}

QComboBox* narrowBox(const char* name, int leastLetters) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(leastLetters);
    return box;
}

QToolButton* iconButton(Icon icon, const QString& toolTip, const std::function<void()>& run) {
    auto* button = new QToolButton;
    button->setIcon(iconOf(icon));
    button->setToolTip(toolTip);
    button->setAccessibleName(toolTip);
    button->setAutoRaise(true);
    QObject::connect(button, &QToolButton::clicked, button, run);
    return button;
}

QLabel* showWhenEmpty(QAbstractItemView& view, const QString& hint) {
    QLabel* label = quietLabel(hint);
    label->setAlignment(Qt::AlignCenter);
    (new QVBoxLayout(view.viewport()))->addWidget(label);
    const QAbstractItemModel* model = view.model();
    const auto update = [label, model] { label->setVisible(model->rowCount() == 0); };
    QObject::connect(model, &QAbstractItemModel::modelReset, label, update);
    QObject::connect(model, &QAbstractItemModel::rowsInserted, label, update);
    QObject::connect(model, &QAbstractItemModel::rowsRemoved, label, update);
    update();
    return label;
}

} // namespace soffit::ui
