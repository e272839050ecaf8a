#include "ui/girder/parameter_slider.h"

#include "core/parametric/section_files.h"
#include "ui/common/wording.h"

#include <QWheelEvent>

namespace soffit::ui {
using namespace parametric;

ParameterSlider::ParameterSlider(GirderStudy& study) : QSlider(Qt::Horizontal), m_study(study) {
    setObjectName("parameterSlider");
    setEnabled(false);
    connect(this, &QSlider::valueChanged, this, &ParameterSlider::moveTo);
    connect(this, &QSlider::sliderReleased, &study, &GirderStudy::endSliding);
}

void ParameterSlider::showParameter(const std::string& name) {
    if (isSliderDown()) return;
    const Parameter* parameter = m_study.view().definition ? m_study.view().definition->find(name) : nullptr;
    const Formula formula = parameter != nullptr ? parameter->formula : Formula{Operator::Name};
    const bool isNegative = formula.op == Operator::Negative;
    Formula constant = isNegative ? formula.operands.front() : formula;
    if (isNegative) constant.number = -constant.number;
    const bool canSlide =
        constant.op == Operator::Constant && name != "piers" && (name != "radius" || constant.number != 0);
    setEnabled(canSlide);
    setToolTip(asToolTip(canSlide ? tr("Drag to change %1").arg(toQString(name))
                                  : tr("Choose a parameter that is a plain number.")));
    // After a drag, the handle stays where the user has left it, unless that is an end.
    const bool isAsLeft = name == m_name && constant.word == m_middle.word && value() != minimum() &&
                          value() != maximum() && constant.number == tidied(m_middle.number + value() * m_step);
    if (isAsLeft) return;
    m_name = name;
    m_middle = constant;
    const double reach = constant.number == 0 ? 5 : std::abs(constant.number) / 2;
    m_step = roundStepBelow(reach / 40);
    const QSignalBlocker quiet(this);
    const int positions = static_cast<int>(reach / m_step);
    setRange(-positions, positions);
    setValue(0);
}

void ParameterSlider::moveTo(int position) {
    const std::string formula = textOf({.number = tidied(m_middle.number + position * m_step), .word = m_middle.word});
    m_study.slide(Text("Change %1").arg(m_name),
                  [name = m_name, formula](Definition& definition) { definition.set(name, formula); });
    if (!isSliderDown()) m_study.endSliding();
}

void ParameterSlider::wheelEvent(QWheelEvent* event) {
    // Scrolling past it must not change the bridge.
    event->ignore();
}

} // namespace soffit::ui
