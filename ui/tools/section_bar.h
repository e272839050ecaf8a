// A row for each section plane, under the 3D view, with which it slides, flips and goes.
#pragma once

#include "core/geometry/alignment/stations.h"
#include "render/section.h"
#include "ui/scene/workbench.h"

#include <QWidget>

namespace soffit::ui {

class SectionBar : public QWidget {
    Q_OBJECT

public:
    explicit SectionBar(const Workbench& bench);

    /// It slides along its normal.
    void add(const render::Section& section);
    /// It slides along the alignment, and stays square to it in plan.
    void addOn(const geometry::StationedAlignment& alignment);
    void clear();

private:
    /// A plane that is moved by one number: an offset or a station.
    struct Slide {
        QString title;
        std::function<render::Section(double)> planeAt;
        double least;
        double most;
        double position;
        bool isFlipped = false;
        QWidget* row = nullptr;
    };

    void addRow(Slide added);
    void apply();

    Workbench m_bench;
    std::list<Slide> m_slides;
};

} // namespace soffit::ui
