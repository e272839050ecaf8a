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

    struct Setting {
        /// The depth behind the face, or the station.
        double position = 0;
        bool isFlipped = false;
    };
    struct State {
        render::Section face;
        /// Instead of a face.
        Id alignment = Id::None;
        Setting setting;
    };

    /// It slides along its normal.
    void add(const render::Section& section, const std::optional<Setting>& setting = {});
    /// It slides along the alignment, and stays square to it in plan.
    void addOn(const geometry::StationedAlignment& alignment, const std::optional<Setting>& setting = {});
    [[nodiscard]] std::vector<State> states() const;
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
        Id alignment = Id::None;
        QWidget* row = nullptr;
    };

    void addRow(Slide added);
    void apply();

    Workbench m_bench;
    std::list<Slide> m_slides;
};

} // namespace soffit::ui
