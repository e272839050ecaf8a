// A girder's parameters, with formulas that are edited in place, and a field that adds one.
#pragma once

#include "core/base/quantities.h"
#include "core/ifc/units.h"
#include "core/parametric/design.h"

#include <QWidget>

class QLineEdit;
class QTableWidget;

namespace soffit::ui {

class ParameterTable : public QWidget {
    Q_OBJECT

public:
    /// `name` is the table's object name, and with "New" after it that of the field.
    explicit ParameterTable(const QString& name);

    /// With no design, it shows no values.
    void showParameters(const parametric::Definition& definition, const parametric::Design* design, double station,
                        UnitSystem system);
    /// Empty if no row is current.
    [[nodiscard]] std::string current() const;
    /// Says how the last formulaTyped() has ended. What was refused is offered again when that cell is next edited.
    void settle(bool wasTaken);

Q_SIGNALS:
    void formulaTyped(const std::string& name, const std::string& formula);
    void currentChanged();

private:
    void takeCell(int row, const QString& text);
    void takeField();

    QTableWidget* m_table;
    QLineEdit* m_field;
    parametric::Definition m_definition;
    /// By row, or none.
    std::vector<ifc::Measure> m_values;
    UnitSystem m_system = UnitSystem::Metric;
    /// The row and the text of the last formula that was typed. The row is -1 for the field.
    std::pair<int, QString> m_typed;
};

/// A number that is typed alone gets the unit that the formula had, or else the one in which its value,
/// `size`, is shown.
/// Empty if a number in it cannot be read, or can be read in two ways.
[[nodiscard]] std::optional<std::string> withUnit(const QString& typed, const parametric::Formula& former,
                                                  const parametric::Dimension& dimension, double size,
                                                  UnitSystem system);
void sayUnreadableFormula(QWidget& field, const QString& typed);

} // namespace soffit::ui
