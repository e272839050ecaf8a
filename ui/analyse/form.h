// A form whose rows are added in code, and call back when the user has edited them.
#pragma once

#include "core/base/vectors.h"
#include "ui/common/quantity_field.h"

#include <functional>

class QAction;
class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;

namespace soffit::ui {

class Session;

class Form : public QWidget {
    Q_OBJECT

public:
    /// A number alone is in the unit that suits `usualSize`.
    struct Unit {
        const char* si;
        double usualSize;
    };

    explicit Form(Session& session);

    /// `name` is the field's object name.
    void addHeading(const QString& text);
    QLabel* addNote(const QString& text);
    void addWidget(const QString& label, QWidget* widget);
    void addAction(QAction* action);
    void addText(const char* name, const QString& label, const QString& text,
                 const std::function<bool(const QString&)>& set);
    void addCount(const char* name, const QString& label, int value, std::pair<int, int> range,
                  const std::function<void(int)>& set);
    /// It may be left empty. What cannot be read is refused, and the former value comes back.
    QuantityField* addQuantity(const QString& name, const QString& label, Unit unit, std::optional<double> value,
                               const std::function<void(std::optional<double>)>& set);
    /// Three rows, whose names end in X, Y and Z. `set` gets the axis and its value.
    void addVector(const char* name, Unit unit, const Vector3& value, const std::function<void(int, double)>& set);
    /// The same, under its size and its direction.
    void addDirected(const char* name, Unit unit, const Vector3& value, const std::function<void(const Vector3&)>& set);
    QComboBox* addChoice(const QString& name, const QString& label, const QStringList& choices, int chosen,
                         const std::function<void(int)>& set);
    QCheckBox* addCheck(const char* name, const QString& label, bool isChecked, const std::function<void(bool)>& set);

private:
    Session& m_session;
    QFormLayout* m_layout;
};

} // namespace soffit::ui
