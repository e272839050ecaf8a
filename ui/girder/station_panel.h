// Under the 3D view: the station slider, and a chart of the section's properties along the girder.
#pragma once

#include "ui/girder/girder_study.h"
#include "ui/viewport/viewport.h"

class QComboBox;
class QHBoxLayout;
class QSlider;

namespace soffit::ui {

class QuantityField;
class SeriesChart;

/// It also outlines the section in the 3D view.
class StationPanel : public QWidget, public Overlay {
    Q_OBJECT

public:
    StationPanel(GirderStudy& study, Viewport& viewport);

    void paint(QPainter& painter, const render::Camera& camera) override;

private:
    void createField();
    void showChart();
    void showStation();
    /// To the station of a point, if that lies on the girder.
    void goTo(const Vector3& point);

    GirderStudy& m_study;
    Viewport& m_viewport;
    QHBoxLayout* m_row;
    QSlider* m_slider;
    QuantityField* m_field = nullptr;
    QComboBox* m_quantity;
    SeriesChart* m_chart;
};

} // namespace soffit::ui
