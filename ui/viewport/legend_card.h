// A legend in a bottom corner of the 3D view.
#pragma once

#include "ui/session/colouring.h"
#include "ui/viewport/viewport.h"

namespace soffit::ui {

/// The pale card on which legends and readings stand.
void paintCard(QPainter& painter, const QRectF& area);

class LegendCard : public Overlay {
public:
    LegendCard(Viewport& viewport, Qt::Edge side) : m_viewport(viewport), m_side(side) {}

    /// Empty hides it.
    void show(std::optional<Legend> legend, UnitSystem system);
    [[nodiscard]] const std::optional<Legend>& legend() const { return m_legend; }
    /// From the top down.
    [[nodiscard]] QStringList scaleLabels() const;

    /// The corner of the view that it takes, with its margins. Empty while it is hidden.
    [[nodiscard]] QSizeF room() const;

    void paint(QPainter& painter, const render::Camera& camera) override;

private:
    [[nodiscard]] QStringList rowLabels() const;
    [[nodiscard]] QSizeF contentSize(const QFont& font) const;
    void paintScale(QPainter& painter, const QRectF& area, double rowHeight) const;

    Viewport& m_viewport;
    Qt::Edge m_side;
    std::optional<Legend> m_legend;
    UnitSystem m_system = UnitSystem::Metric;
};

} // namespace soffit::ui
