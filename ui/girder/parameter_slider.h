// A slider for the parameter that is chosen in the table. The model follows it, and a drag is one undo step.
#pragma once

#include "ui/girder/girder_study.h"

#include <QSlider>

namespace soffit::ui {

class ParameterSlider : public QSlider {
    Q_OBJECT

public:
    explicit ParameterSlider(GirderStudy& study);

    /// Its middle is the parameter's present value. It serves only one that is a plain number.
    void showParameter(const std::string& name);

protected:
    void wheelEvent(QWheelEvent* event) override;

private:
    void moveTo(int position);

    GirderStudy& m_study;
    std::string m_name;
    /// The value at position 0, in its own unit, and what each position adds.
    parametric::Formula m_middle;
    double m_step = 1;
};

} // namespace soffit::ui
