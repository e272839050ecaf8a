// Draws a draft: its edges, its points, the badges of its constraints and its dimensions.
#pragma once

#include "ui/girder/sketch_board.h"

#include <QPainter>

namespace soffit::ui {

class SketchPainter {
public:
    /// `toPixels` scales both ways alike.
    SketchPainter(QPainter& painter, const SketchBoard& board, const QTransform& toPixels, parametric::Picks hovered);

    void paintGrid(const QRectF& area, double step);
    /// Returns where each constraint's badge or label stands.
    std::vector<QRectF> paintSketch();

private:
    [[nodiscard]] QPointF pixelOf(const Vector2& place) const { return m_toPixels.map(QPointF(place.x(), place.y())); }
    [[nodiscard]] QPointF pixelOf(std::size_t point) const { return pixelOf(m_sketch.points[point]); }
    [[nodiscard]] QPointF middleOf(std::size_t edge) const;
    /// That of its state, or else `usual`.
    [[nodiscard]] QColor colourOf(std::vector<std::size_t> parametric::Picks::*list, std::size_t index,
                                  const QColor& usual) const;
    void paintEdges();
    void paintPoints();
    /// In a corner beside `anchor`, if one is free.
    void paintName(const std::string& name, const QPointF& anchor, const QPointF& away);
    [[nodiscard]] bool isTaken(const QRectF& place) const;
    /// From `anchor` in steps along `away`, the first place that no other label takes.
    QRectF freePlace(const QString& text, const QPointF& anchor, const QPointF& away);
    QRectF paintBadge(const parametric::Constraint& constraint);
    QRectF paintDimension(const parametric::Constraint& constraint, double value);
    /// As an arc about the corner. Nothing if the lines have none.
    std::optional<QRectF> paintAngle(const parametric::Constraint& constraint, const QString& text);
    void paintLabel(const QRectF& place, const QString& text);

    QPainter& m_painter;
    const SketchBoard& m_board;
    const parametric::Sketch& m_sketch;
    QTransform m_toPixels;
    parametric::Picks m_hovered;
    /// What the selected and the conflicting constraints hold.
    parametric::Picks m_held;
    parametric::Picks m_blamed;
    QPointF m_centre;
    std::vector<QRectF> m_taken;
};

/// The edge as a polyline.
[[nodiscard]] QPolygonF traceOf(const parametric::Edge& edge, std::span<const Vector2> points);

} // namespace soffit::ui
