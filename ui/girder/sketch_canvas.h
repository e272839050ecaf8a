// The sheet on which a section is drawn: it turns clicks and drags into edits of the draft.
#pragma once

#include "ui/girder/sketch_board.h"

#include <QWidget>

#include <variant>

namespace soffit::ui {

class SketchCanvas : public QWidget {
    Q_OBJECT

public:
    enum class Pen { Select, Line, Arc, Circle, Point };
    /// A constraint's tool takes clicks until they suit it.
    using Tool = std::variant<Pen, parametric::ConstraintKind>;

    explicit SketchCanvas(SketchBoard& board);

    [[nodiscard]] const Tool& tool() const { return m_tool; }
    void setTool(Tool tool);
    /// Ends what is being drawn, or else the selection, or else the tool.
    void cancel();
    /// Forgets the clicks of a line or arc that is not finished.
    void dropClicks();
    /// What the tool wants next.
    [[nodiscard]] QString hint() const;
    void fit();
    [[nodiscard]] QPointF pixelOf(const Vector2& place) const;

Q_SIGNALS:
    void toolChanged();
    /// With the place under the cursor.
    void pointed(const soffit::Vector2& place);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// Where a click lands: on a point that is there, or at a place for a new one.
    struct Spot {
        Vector2 place;
        std::optional<std::size_t> point;
    };
    struct Drag {
        QPointF start;
        QPointF last;
        parametric::Picks grabbed;
        bool pans = false;
        bool hasMoved = false;
    };

    [[nodiscard]] QTransform toPixels() const;
    [[nodiscard]] Vector2 placeOf(const QPointF& pixel) const;
    [[nodiscard]] double gridStep() const;
    [[nodiscard]] parametric::Picks pick(const QPointF& pixel) const;
    [[nodiscard]] Spot spotAt(const QPointF& pixel) const;
    void choose(const parametric::Picks& picked, bool adds);
    void draw(const Spot& spot);
    /// With the figure that the clicks so far and `last` make.
    void addFigure(parametric::Draft& draft, const Spot& last) const;
    void dragTo(const QPointF& pixel);
    void paintPreview(QPainter& painter) const;

    SketchBoard& m_board;
    Tool m_tool = Pen::Select;
    std::vector<Spot> m_clicks;
    std::optional<Drag> m_drag;
    QPointF m_cursor;
    /// By constraint, as last painted.
    std::vector<QRectF> m_labels;
    Vector2 m_middle = Vector2::Zero();
    double m_pixelsPerMetre = 50;
    /// Until the user zooms or pans.
    bool m_keepsFitting = true;
};

} // namespace soffit::ui
