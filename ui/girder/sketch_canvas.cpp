#include "ui/girder/sketch_canvas.h"

#include "core/parametric/section_files.h"
#include "ui/common/wording.h"
#include "ui/girder/sketch_painter.h"

#include <QMouseEvent>

namespace soffit::ui {
using namespace parametric;
namespace {

/// In pixels.
constexpr double reach = 7;

double distanceTo(const QPolygonF& trace, const QPointF& pixel) {
    double least = HUGE_VAL;
    for (int i = 1; i < trace.size(); ++i) {
        const QPointF along = trace[i] - trace[i - 1];
        const double share =
            QPointF::dotProduct(pixel - trace[i - 1], along) / (QPointF::dotProduct(along, along) + 1e-12);
        least = std::min(least, QLineF(pixel, trace[i - 1] + std::clamp(share, 0.0, 1.0) * along).length());
    }
    return least;
}

/// What the drawing suggests is added unless it follows from the rest.
void suggest(Draft& draft, const Constraint& constraint) {
    try {
        draft.constrain(constraint);
    } catch (const Refusal&) {
        return;
    }
}

} // namespace

SketchCanvas::SketchCanvas(SketchBoard& board) : m_board(board) {
    setObjectName("sketch");
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    connect(&board, &SketchBoard::changed, this, qOverload<>(&QWidget::update));
}

void SketchCanvas::setTool(Tool tool) {
    const auto* kind = std::get_if<ConstraintKind>(&tool);
    setFocus();
    // With a selection that suits it, a constraint is a command and no tool.
    const bool isCommand = kind != nullptr && m_board.constrainSelection(*kind);
    m_tool = isCommand ? Pen::Select : tool;
    if (!isCommand) m_board.select({});
    setCursor(m_tool == Tool(Pen::Select) ? Qt::ArrowCursor : Qt::CrossCursor);
    dropClicks();
}

void SketchCanvas::dropClicks() {
    m_clicks.clear();
    m_drag.reset();
    update();
    Q_EMIT toolChanged();
}

void SketchCanvas::cancel() {
    setFocus();
    if (!m_clicks.empty()) return dropClicks();
    m_board.complain({});
    m_board.selection().empty() ? setTool(Pen::Select) : m_board.select({});
}

QString SketchCanvas::hint() const {
    if (const auto* kind = std::get_if<ConstraintKind>(&m_tool))
        return tr("Click %1. Esc ends the tool.").arg(toQString(formOf(*kind).takes));
    switch (std::get<Pen>(m_tool)) {
    case Pen::Line:
        return m_clicks.empty() ? tr("Click where the line begins.")
                                : tr("Click the next corner. A point that is there, or Esc, ends the line.");
    case Pen::Arc:
        return QStringList{tr("Click one end of the arc."), tr("Click its other end."), tr("Click a place on the arc.")}
            .at(static_cast<int>(m_clicks.size()));
    case Pen::Circle: return m_clicks.empty() ? tr("Click the centre.") : tr("Click a place on the circle.");
    case Pen::Point: return tr("Click where the point goes.");
    case Pen::Select: break;
    }
    return tr("Click to select, with Ctrl to add. Drag what is blue. Drag the background to pan, and scroll to zoom.");
}

void SketchCanvas::fit() {
    if (!m_board.hasBegun()) return;
    Box2 bounds(Vector2::Zero());
    for (const Edge& edge : m_board.sketch().edges)
        for (const QPointF& point : traceOf(edge, m_board.sketch().points))
            bounds.extend(Vector2(point.x(), point.y()));
    if (bounds.sizes().norm() < 1e-3) bounds = {Vector2(-6, -4), Vector2(6, 0)};
    m_middle = bounds.center();
    m_pixelsPerMetre =
        std::max(0.72 * std::min(width() / bounds.sizes().x(), 0.8 * height() / bounds.sizes().y()), 0.1);
    m_keepsFitting = true;
    update();
}

QTransform SketchCanvas::toPixels() const {
    const double scale = m_pixelsPerMetre;
    return {scale, 0, 0, -scale, width() / 2.0 - scale * m_middle.x(), height() / 2.0 + scale * m_middle.y()};
}

QPointF SketchCanvas::pixelOf(const Vector2& place) const {
    return toPixels().map(QPointF(place.x(), place.y()));
}

Vector2 SketchCanvas::placeOf(const QPointF& pixel) const {
    const QPointF place = toPixels().inverted().map(pixel);
    return {place.x(), place.y()};
}

double SketchCanvas::gridStep() const {
    const double unit = displayUnitFor("m", 10, m_board.unitSystem()).scale;
    return unit * roundStepBelow(60 / m_pixelsPerMetre / unit);
}

Picks SketchCanvas::pick(const QPointF& pixel) const {
    const Sketch& sketch = m_board.sketch();
    Picks picked;
    double least = reach;
    for (std::size_t i = 0; i < sketch.points.size(); ++i)
        if (const double gap = QLineF(pixel, pixelOf(sketch.points[i])).length(); gap < least)
            std::tie(least, picked.points) = std::pair(gap, std::vector{i});
    for (std::size_t i = 0; i < sketch.edges.size() && picked.points.empty(); ++i)
        if (const double gap = distanceTo(toPixels().map(traceOf(sketch.edges[i], sketch.points)), pixel); gap < least)
            std::tie(least, picked.edges) = std::pair(gap, std::vector{i});
    if (m_tool != Tool(Pen::Select) || !picked.points.empty() || least < reach / 2) return picked;
    for (std::size_t i = 0; i < std::min(m_labels.size(), sketch.constraints.size()); ++i)
        if (m_labels[i].contains(pixel)) return {.constraints = {i}};
    return picked;
}

SketchCanvas::Spot SketchCanvas::spotAt(const QPointF& pixel) const {
    if (const Picks picked = pick(pixel); !picked.points.empty())
        return {m_board.sketch().points[picked.points.front()], picked.points.front()};
    const double step = gridStep() / 5;
    Vector2 place = (placeOf(pixel) / step).array().round() * step;
    for (const int axis : {0, 1})
        for (const double line : {0.0, m_clicks.empty() ? 0.0 : m_clicks.back().place[axis]})
            if (std::abs(placeOf(pixel)[axis] - line) * m_pixelsPerMetre < reach) place[axis] = line;
    return {place.unaryExpr(&tidied)};
}

void SketchCanvas::choose(const Picks& picked, bool adds) {
    Picks selection = adds ? m_board.selection() : Picks();
    if (m_tool != Tool(Pen::Select)) selection.constraints.clear();
    for (const auto list : {&Picks::points, &Picks::edges, &Picks::constraints})
        for (const std::size_t index : picked.*list)
            if (std::erase(selection.*list, index) == 0) (selection.*list).push_back(index);
    m_board.select(selection);
    const auto* kind = std::get_if<ConstraintKind>(&m_tool);
    if (kind == nullptr || m_board.constrainSelection(*kind) || selection.points.size() + selection.edges.size() < 2)
        return;
    m_board.select({});
    m_board.complain(tr("This constraint needs %1.").arg(toQString(formOf(*kind).takes)));
}

void SketchCanvas::addFigure(Draft& draft, const Spot& last) const {
    const auto pointAt = [&](const Spot& spot) {
        if (spot.point) return *spot.point;
        const std::size_t point = draft.addPoint(spot.place);
        if (spot.place.isZero()) suggest(draft, {ConstraintKind::Fixed, {point}});
        return point;
    };
    const Pen pen = std::get<Pen>(m_tool);
    const std::size_t first = pointAt(pen == Pen::Point ? last : m_clicks.front());
    if (pen == Pen::Point) return;
    const std::size_t second = pointAt(pen == Pen::Arc ? m_clicks.back() : last);
    if (pen == Pen::Arc) draft.addArc(first, second, last.place);
    if (pen == Pen::Circle) draft.addEdge({second, second, first});
    if (pen != Pen::Line) return;
    const std::size_t line = draft.addEdge({first, second});
    const Vector2 step = (last.place - m_clicks.front().place).cwiseAbs();
    if (step.minCoeff() < 1e-7)
        suggest(draft, {step.x() > step.y() ? ConstraintKind::Horizontal : ConstraintKind::Vertical, {}, {line}});
}

void SketchCanvas::draw(const Spot& spot) {
    const Pen pen = std::get<Pen>(m_tool);
    const std::size_t clicksBefore = pen == Pen::Point ? 0 : pen == Pen::Arc ? 2 : 1;
    if ((!m_clicks.empty() && m_clicks.back().place == spot.place) || (pen == Pen::Point && spot.point)) return;
    if (m_clicks.size() < clicksBefore) {
        m_clicks.push_back(spot);
    } else if (m_board.edit([&](Draft& draft) { addFigure(draft, spot); })) {
        m_clicks.clear();
        if (pen == Pen::Line && !spot.point) m_clicks.push_back({spot.place, m_board.sketch().edges.back().end});
    }
    update();
    Q_EMIT toolChanged();
}

void SketchCanvas::paintPreview(QPainter& painter) const {
    const Spot spot = spotAt(m_cursor);
    painter.setPen(QPen(QColor(0xE0600A), 1.2, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(pixelOf(spot.place), 3, 3);
    if (m_clicks.empty()) return;
    const Pen pen = std::get<Pen>(m_tool);
    std::vector<Vector2> points{m_clicks.front().place, m_clicks.size() == 2 ? m_clicks.back().place : spot.place};
    Edge edge = pen == Pen::Circle ? Edge{1, 1, 0} : Edge{0, 1};
    if (const auto arc = m_clicks.size() == 2 ? arcThrough(points, 0, 1, spot.place) : std::nullopt) {
        edge = arc->first;
        points.push_back(arc->second);
    }
    painter.drawPolyline(toPixels().map(traceOf(edge, points)));
}

void SketchCanvas::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), Qt::white);
    SketchPainter sheet(painter, m_board, toPixels(), underMouse() && !m_drag ? pick(m_cursor) : Picks());
    sheet.paintGrid(rect(), gridStep());
    painter.setRenderHint(QPainter::Antialiasing);
    m_labels = sheet.paintSketch();
    if (std::holds_alternative<Pen>(m_tool) && m_tool != Tool(Pen::Select)) paintPreview(painter);
}

void SketchCanvas::resizeEvent(QResizeEvent*) {
    if (m_keepsFitting) fit();
}

void SketchCanvas::mousePressEvent(QMouseEvent* event) {
    m_cursor = event->localPos();
    m_keepsFitting = false;
    const Picks grabbed = event->button() == Qt::LeftButton && m_tool == Tool(Pen::Select) ? pick(m_cursor) : Picks();
    const bool isDrawing = event->button() == Qt::LeftButton && m_tool != Tool(Pen::Select);
    m_drag = Drag{m_cursor, m_cursor, grabbed, !isDrawing && grabbed.points.empty() && grabbed.edges.empty()};
}

void SketchCanvas::dragTo(const QPointF& pixel) {
    const Vector2 shift = placeOf(pixel) - placeOf(m_drag->last);
    m_drag->last = pixel;
    if (m_drag->pans) m_middle -= shift;
    if (m_drag->pans || m_drag->grabbed.empty()) return;
    const Picks grabbed = m_drag->grabbed;
    m_board.edit(
        [&](Draft& draft) {
            if (!grabbed.points.empty()) return draft.drag(grabbed.points.front(), placeOf(pixel));
            const Edge edge = draft.sketch().edges[grabbed.edges.front()];
            const std::vector<Vector2> before = draft.sketch().points;
            for (const std::size_t point : {edge.start, edge.end, edge.centre.value_or(edge.end)})
                draft.drag(point, before[point] + shift);
        },
        m_drag->hasMoved);
}

void SketchCanvas::mouseMoveEvent(QMouseEvent* event) {
    m_cursor = event->localPos();
    const bool canDrag = m_drag && (m_drag->pans || !m_drag->grabbed.empty());
    if (canDrag && (m_drag->hasMoved || QLineF(m_cursor, m_drag->start).length() > reach / 2)) {
        dragTo(m_cursor);
        m_drag->hasMoved = true;
    }
    Q_EMIT pointed(spotAt(m_cursor).place);
    update();
}

void SketchCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (!drag || drag->hasMoved) return;
    if (event->button() == Qt::RightButton) cancel();
    if (event->button() != Qt::LeftButton) return;
    if (m_tool == Tool(Pen::Select))
        return choose(pick(drag->start), (event->modifiers() & (Qt::ControlModifier | Qt::ShiftModifier)) != 0);
    std::holds_alternative<Pen>(m_tool) ? draw(spotAt(event->localPos())) : choose(pick(drag->start), true);
}

void SketchCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (m_tool != Tool(Pen::Select)) return mousePressEvent(event);
    if (!m_board.selection().constraints.empty()) Q_EMIT m_board.wantsFormula();
}

void SketchCanvas::wheelEvent(QWheelEvent* event) {
    const Vector2 anchor = placeOf(event->position());
    m_pixelsPerMetre = std::clamp(m_pixelsPerMetre * std::pow(1.25, event->angleDelta().y() / 120.0), 0.5, 2e4);
    m_middle += anchor - placeOf(event->position());
    m_keepsFitting = false;
    update();
}

} // namespace soffit::ui
