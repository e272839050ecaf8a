#include "ui/common/quantity_field.h"

#include "ui/common/wording.h"

#include <QToolTip>

namespace soffit::ui {

QuantityField::QuantityField(std::string_view siUnit, double usualSize, UnitSystem system, int digits)
    : m_siUnit(siUnit), m_unit(displayUnitFor(siUnit, usualSize, system)), m_digits(digits) {
    setPlaceholderText(toQString(m_unit.symbol));
    connect(this, &QLineEdit::editingFinished, this, [this] {
        const bool wasEdited = isModified();
        if (const std::optional<double> typed = value()) setValue(typed);
        if (wasEdited && !value() && !text().trimmed().isEmpty())
            sayUnder(*this, tr("'%1' cannot be read. Type a number such as %2, with no mark between thousands, and a "
                               "unit that suits.")
                                .arg(text(), formatNumber(1234.5)));
        setModified(false);
        if (wasEdited) Q_EMIT edited();
    });
}

std::optional<double> QuantityField::value() const {
    if (text() == m_setText) return m_setValue;
    return parseQuantity(text().toStdString(), m_siUnit, m_unit, hasDecimalComma());
}

void QuantityField::setValue(std::optional<double> value) {
    m_setValue = value;
    m_setText = value ? formatIn(m_unit, *value, m_digits) : QString();
    setText(m_setText);
}

void sayUnder(QWidget& field, const QString& message) {
    constexpr int milliseconds = 8000;
    QToolTip::showText(field.mapToGlobal(field.rect().bottomLeft()), asToolTip(message), nullptr, {}, milliseconds);
}

} // namespace soffit::ui
