// A chart of some curves, with units on its axes.
#pragma once

#include "core/base/quantities.h"

#include <QtCharts/QChartView>

#include <vector>

namespace soffit::ui {

struct Plot {
    struct Series {
        QString name;
        /// In SI. A NaN leaves a gap.
        std::vector<QPointF> points;
    };
    struct Axis {
        QString title;
        std::string unit;
    };
    Axis across;
    Axis up;
    std::vector<Series> series;
    /// Few points, each of which is marked.
    bool isSparse = false;
};

/// Plot::series share their abscissae. UTF-8, in SI.
[[nodiscard]] std::string csvOf(const Plot& plot);

class SeriesChart : public QtCharts::QChartView {
public:
    SeriesChart();

    void showPlot(Plot plot, UnitSystem system);
    [[nodiscard]] const Plot& plot() const { return m_plot; }
    /// On white, with room to read it. Only for the window's thread.
    [[nodiscard]] static QImage pictureOf(const Plot& plot, UnitSystem system);

private:
    Plot m_plot;
};

} // namespace soffit::ui
