// Draws a result on the model: the particle cloud, its legend, and symbols for supports, loads and probes.
#pragma once

#include "ui/analyse/result_fields.h"
#include "ui/scene/workbench.h"
#include "ui/viewport/legend_card.h"

namespace soffit::ui {

class ResultView : public Overlay {
public:
    explicit ResultView(const Workbench& bench);

    /// Null hides it.
    void show(std::shared_ptr<const analysis::Result> result, const ResultField& field);
    /// Turns the camera square to the result's plane, from the side on which it is. A solid is only fitted.
    void face();
    [[nodiscard]] const LegendCard& legend() const { return m_legend; }

    void paint(QPainter& painter, const render::Camera& camera) override;

private:
    Workbench m_bench;
    LegendCard m_legend;
    std::shared_ptr<const analysis::Result> m_result;
};

} // namespace soffit::ui
