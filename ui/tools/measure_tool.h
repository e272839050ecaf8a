// Measures: the user picks one or two corners, edges or faces, and sees each measure that applies.
#pragma once

#include "render/measuring.h"
#include "ui/scene/workbench.h"
#include "ui/viewport/viewport.h"

#include <QCoreApplication>

namespace soffit::ui {

class MeasureTool : public Overlay {
    Q_DECLARE_TR_FUNCTIONS(MeasureTool)

public:
    explicit MeasureTool(const Workbench& bench) : m_bench(bench) {}

    void reset();
    /// Label and value.
    [[nodiscard]] std::vector<std::pair<QString, QString>> readings() const;

    void paint(QPainter& painter, const render::Camera& camera) override;
    bool click(const Vector2& pixel) override;
    void hover(const Vector2& pixel) override;

private:
    void paintReadings(QPainter& painter) const;

    Workbench m_bench;
    render::Snapper m_snapper;
    std::optional<render::Feature> m_hovered;
    std::vector<render::Feature> m_picked;
};

} // namespace soffit::ui
