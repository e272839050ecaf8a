// A field for a number with its unit. It shows the user's units, and accepts any other.
#pragma once

#include "core/base/quantities.h"

#include <QLineEdit>

namespace soffit::ui {

class QuantityField : public QLineEdit {
    Q_OBJECT

public:
    /// A number typed alone is in the unit that suits `usualSize`.
    QuantityField(std::string_view siUnit, double usualSize, UnitSystem system, int digits = 6);

    /// In SI. Empty if the text is empty or cannot be read. A value that was set comes back unrounded.
    [[nodiscard]] std::optional<double> value() const;
    void setValue(std::optional<double> value);
    [[nodiscard]] DisplayUnit unit() const { return m_unit; }

Q_SIGNALS:
    /// The user has changed the text, and is done.
    void edited();

private:
    std::string_view m_siUnit;
    DisplayUnit m_unit;
    int m_digits;
    std::optional<double> m_setValue;
    QString m_setText;
};

/// In a tooltip.
void sayUnder(QWidget& field, const QString& message);

} // namespace soffit::ui
