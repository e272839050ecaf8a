#include "ui/analyse/form.h"

#include "ui/common/actions.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>
#include <QToolButton>

namespace soffit::ui {

Form::Form(Session& session) : m_session(session), m_layout(new QFormLayout(this)) {
    m_layout->setContentsMargins(6, 6, 6, 6);
    m_layout->setVerticalSpacing(4);
}

void Form::addHeading(const QString& text) {
    m_layout->addRow(heading(text));
}

QLabel* Form::addNote(const QString& text) {
    QLabel* label = quietLabel(text);
    m_layout->addRow(label);
    return label;
}

void Form::addWidget(const QString& label, QWidget* widget) {
    label.isEmpty() ? m_layout->addRow(widget) : m_layout->addRow(label, widget);
}

void Form::addAction(QAction* action) {
    m_layout->addRow(buttonFor(action, Qt::ToolButtonTextBesideIcon));
}

void Form::addText(const char* name, const QString& label, const QString& text,
                   const std::function<bool(const QString&)>& set) {
    auto* field = new QLineEdit(text);
    field->setObjectName(name);
    field->setCursorPosition(0);
    connect(field, &QLineEdit::editingFinished, this, [field, set, accepted = text]() mutable {
        if (!field->isModified()) return;
        field->setModified(false);
        if (set(field->text())) accepted = field->text();
        field->setText(accepted);
    });
    addWidget(label, field);
}

void Form::addCount(const char* name, const QString& label, int value, std::pair<int, int> range,
                    const std::function<void(int)>& set) {
    auto* field = new QSpinBox;
    field->setObjectName(name);
    field->setRange(range.first, range.second);
    field->setValue(value);
    field->setKeyboardTracking(false);
    field->setCorrectionMode(QAbstractSpinBox::CorrectToNearestValue);
    field->setStepType(range.first > 1 ? QAbstractSpinBox::AdaptiveDecimalStepType : QAbstractSpinBox::DefaultStepType);
    connect(field, qOverload<int>(&QSpinBox::valueChanged), this, set);
    addWidget(label, field);
}

QuantityField* Form::addQuantity(const QString& name, const QString& label, Unit unit, std::optional<double> value,
                                 const std::function<void(std::optional<double>)>& set) {
    // Enough for millimetres in map coordinates.
    const int digits = std::abs(value.value_or(0)) > 1000 && std::string_view(unit.si) == "m" ? 11 : 6;
    auto* field = new QuantityField(unit.si, unit.usualSize, m_session.unitSystem(), digits);
    field->setObjectName(name);
    field->setValue(value);
    connect(field, &QuantityField::edited, this, [this, field, set, accepted = value]() mutable {
        if (field->value() || field->text().trimmed().isEmpty()) return set(accepted = field->value());
        Q_EMIT m_session.notice(Severity::Error,
                                tr("\"%1\" cannot be read here. Type a number with its unit, such as %2.")
                                    .arg(field->text(), formatIn(field->unit(), 12.5 * field->unit().scale)));
        field->setValue(accepted);
        markRefused(*field);
    });
    addWidget(label, field);
    return field;
}

void Form::addVector(const char* name, Unit unit, const Vector3& value, const std::function<void(int, double)>& set) {
    for (int axis = 0; axis < 3; ++axis) {
        const QChar letter('x' + axis);
        addQuantity(QString(name) + letter.toUpper(), letter, unit, value[axis],
                    [set, axis](std::optional<double> typed) { set(axis, typed.value_or(0)); });
    }
}

void Form::addDirected(const char* name, Unit unit, const Vector3& value,
                       const std::function<void(const Vector3&)>& set) {
    static const std::array<Vector3, 6> directions{
        {{0, 0, -1}, {0, 0, 1}, {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}}};
    const auto present = std::make_shared<Vector3>(value);
    const auto direction = [present] { return present->isZero(0) ? directions.front() : present->normalized(); };
    const auto row = [direction] {
        return static_cast<int>(std::ranges::find(directions, direction()) - directions.begin());
    };
    const auto change = [=, this](const Vector3& wanted) {
        *present = wanted;
        findChild<QuantityField*>(name)->setValue(wanted.norm());
        findChild<QComboBox*>(QString(name) + "Direction")->setCurrentIndex(row());
        for (int axis = 0; axis < 3; ++axis)
            findChild<QuantityField*>(QString(name) + QChar('X' + axis))->setValue(wanted[axis] + 0.0);
        set(wanted);
    };
    addQuantity(name, tr("Size"), unit, value.norm(),
                [=](std::optional<double> size) { change(size.value_or(0) * direction()); });
    addChoice(QString(name) + "Direction", tr("Direction"),
              {tr("Down (−z)"), tr("Up (+z)"), "+x", "−x", "+y", "−y", tr("As below")}, row(), [=](int chosen) {
                  if (chosen < std::ssize(directions)) change(present->norm() * directions[chosen]);
              });
    addVector(name, unit, value, [=](int axis, double part) {
        Vector3 wanted = *present;
        wanted[axis] = part;
        change(wanted);
    });
}

QComboBox* Form::addChoice(const QString& name, const QString& label, const QStringList& choices, int chosen,
                           const std::function<void(int)>& set) {
    auto* field = new QComboBox;
    field->setObjectName(name);
    field->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    field->setMinimumContentsLength(8);
    field->addItems(choices);
    field->setCurrentIndex(chosen);
    connect(field, qOverload<int>(&QComboBox::activated), this, set);
    addWidget(label, field);
    return field;
}

QCheckBox* Form::addCheck(const char* name, const QString& label, bool isChecked,
                          const std::function<void(bool)>& set) {
    auto* field = new QCheckBox(label);
    field->setObjectName(name);
    field->setChecked(isChecked);
    connect(field, &QCheckBox::clicked, this, set);
    addWidget({}, field);
    return field;
}

} // namespace soffit::ui
