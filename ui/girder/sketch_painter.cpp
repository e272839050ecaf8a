#include "ui/girder/sketch_painter.h"

#include "ui/common/wording.h"
#include "ui/girder/section_picture.h"

namespace soffit::ui {
using namespace parametric;
namespace {

const QColor settledColour(0x202428);
const QColor freeColour(0x1A73E8);
const QColor constraintColour(0x1B7F4B);
const QColor selectedColour(0xE0600A);
const QColor conflictColour(0xC62828);
const QColor nameColour(0x8A9099);

QPointF unit(const QPointF& vector) {
    const double length = std::hypot(vector.x(), vector.y());
    return length > 1e-9 ? vector / length : QPointF(0, -1);
}

Picks heldBy(const Sketch& sketch, const std::vector<std::size_t>& constraints) {
    Picks held{.constraints = constraints};
    for (const std::size_t index : constraints) {
        std::ranges::copy(sketch.constraints[index].points, std::back_inserter(held.points));
        std::ranges::copy(sketch.constraints[index].edges, std::back_inserter(held.edges));
    }
    return held;
}

} // namespace

QPolygonF traceOf(const Edge& edge, std::span<const Vector2> points) {
    const int steps = edge.centre ? 64 : 1;
    QPolygonF trace;
    for (int step = 0; step <= steps; ++step) {
        const Vector2 point = pointAlong(edge, points, 1.0 * step / steps);
        trace << QPointF(point.x(), point.y());
    }
    return trace;
}

SketchPainter::SketchPainter(QPainter& painter, const SketchBoard& board, const QTransform& toPixels, Picks hovered)
    : m_painter(painter), m_board(board), m_sketch(board.sketch()), m_toPixels(toPixels), m_hovered(std::move(hovered)),
      m_held(heldBy(m_sketch, board.selection().constraints)), m_blamed(heldBy(m_sketch, board.culprits())) {
    QPolygonF all;
    for (const Vector2& point : m_sketch.points)
        all << pixelOf(point);
    m_centre = all.boundingRect().center();
}

void SketchPainter::paintGrid(const QRectF& area, double step) {
    const QPointF origin = pixelOf(Vector2::Zero());
    const double pixels = step * m_toPixels.m11();
    m_painter.setPen(QColor(0xEEF0F3));
    for (int i = 0; i * pixels < std::max(area.width(), area.height()) + pixels; ++i) {
        const QPointF at(std::fmod(origin.x(), pixels) + i * pixels, std::fmod(origin.y(), pixels) + i * pixels);
        m_painter.drawLine(QPointF(at.x(), area.top()), QPointF(at.x(), area.bottom()));
        m_painter.drawLine(QPointF(area.left(), at.y()), QPointF(area.right(), at.y()));
    }
    m_painter.setPen(QColor(0xC4C9D0));
    m_painter.drawLine(QPointF(origin.x(), area.top()), QPointF(origin.x(), area.bottom()));
    m_painter.drawLine(QPointF(area.left(), origin.y()), QPointF(area.right(), origin.y()));
    m_painter.setPen(nameColour);
    m_painter.drawText(QPointF(area.right() - 14, origin.y() - 5), "y");
    m_painter.drawText(QPointF(origin.x() + 5, area.top() + 14), "z");
}

QPointF SketchPainter::middleOf(std::size_t edge) const {
    return pixelOf(pointAlong(m_sketch.edges[edge], m_sketch.points, 0.5));
}

QColor SketchPainter::colourOf(std::vector<std::size_t> Picks::*list, std::size_t index, const QColor& usual) const {
    const auto isIn = [&](const Picks& picks) { return std::ranges::count(picks.*list, index) != 0; };
    if (isIn(m_board.selection()) || isIn(m_held)) return selectedColour;
    if (isIn(m_hovered)) return selectedColour.lighter(130);
    return isIn(m_blamed) ? conflictColour : usual;
}

std::vector<QRectF> SketchPainter::paintSketch() {
    QFont font = m_painter.font();
    font.setPointSizeF(font.pointSizeF() * 0.88);
    m_painter.setFont(font);
    if (m_board.section()) m_painter.fillPath(m_toPixels.map(pathOf(*m_board.section())), QColor(0x2F, 0x74, 0xB5, 40));
    for (const Vector2& point : m_sketch.points)
        m_taken.emplace_back(pixelOf(point) - QPointF(4, 4), QSizeF(8, 8));
    paintEdges();
    for (std::size_t i = 0; i < m_sketch.points.size(); ++i)
        paintName(pointName(i), pixelOf(i), pixelOf(i) - m_centre + QPointF(1, 1));
    for (std::size_t i = 0; i < m_sketch.edges.size(); ++i) {
        const QPointF anchor = pixelOf(pointAlong(m_sketch.edges[i], m_sketch.points, 0.3));
        paintName(edgeName(i), anchor, m_centre - anchor);
    }
    std::vector<QRectF> places(m_sketch.constraints.size());
    for (const bool isDimension : {false, true})
        for (std::size_t i = 0; i < places.size(); ++i) {
            const Constraint& constraint = m_sketch.constraints[i];
            if (constraint.isDimension() != isDimension) continue;
            m_painter.setPen(colourOf(&Picks::constraints, i, constraintColour));
            places[i] = isDimension ? paintDimension(constraint, m_board.draft().values()[i]) : paintBadge(constraint);
        }
    paintPoints();
    return places;
}

void SketchPainter::paintEdges() {
    const std::vector<bool>& canMove = m_board.freedom().canMove;
    for (std::size_t i = 0; i < m_sketch.edges.size(); ++i) {
        const Edge& edge = m_sketch.edges[i];
        const bool isFree = canMove[edge.start] || canMove[edge.end] || canMove[edge.centre.value_or(edge.end)];
        m_painter.setPen(QPen(colourOf(&Picks::edges, i, isFree ? freeColour : settledColour),
                              edge.isConstruction ? 1 : 2, edge.isConstruction ? Qt::DashLine : Qt::SolidLine));
        m_painter.drawPolyline(m_toPixels.map(traceOf(edge, m_sketch.points)));
    }
}

void SketchPainter::paintPoints() {
    for (std::size_t i = 0; i < m_sketch.points.size(); ++i) {
        const QColor colour = colourOf(&Picks::points, i, m_board.freedom().canMove[i] ? freeColour : settledColour);
        m_painter.setPen(QPen(colour, 1.5));
        m_painter.setBrush(m_board.freedom().canMove[i] && colour == freeColour ? Qt::white : colour);
        m_painter.drawEllipse(pixelOf(i), 3.5, 3.5);
    }
}

void SketchPainter::paintName(const std::string& name, const QPointF& anchor, const QPointF& away) {
    const QFontMetricsF metrics(m_painter.font());
    QRectF place(QPointF(), QSizeF(metrics.horizontalAdvance(toQString(name)) + 2, metrics.ascent()));
    // Further off, it would seem to name something else.
    for (const double turn : {0, 90, -90, 180}) {
        const QPointF side = QTransform().rotate(turn).map(away);
        place.moveCenter(anchor + QPointF(std::copysign(place.width() / 2 + 5, side.x()),
                                          std::copysign(place.height() / 2 + 2, side.y())));
        if (isTaken(place)) continue;
        m_painter.setPen(nameColour);
        return m_painter.drawText(m_taken.emplace_back(place), Qt::AlignCenter | Qt::TextDontClip, toQString(name));
    }
}

bool SketchPainter::isTaken(const QRectF& place) const {
    return std::ranges::any_of(m_taken, [&](const QRectF& other) { return other.intersects(place); });
}

QRectF SketchPainter::freePlace(const QString& text, const QPointF& anchor, const QPointF& away) {
    constexpr int tries = 14;
    const QFontMetricsF metrics(m_painter.font());
    QRectF place(QPointF(), QSizeF(metrics.horizontalAdvance(text) + 6, metrics.height()));
    // Labels are wide, so those that move sideways also try the lines above and below.
    const double shift = std::abs(away.x()) > std::abs(away.y()) ? metrics.height() + 1 : 0;
    for (int step = 1; step <= tries; ++step)
        for (const double down : {0.0, shift, -shift, 2 * shift}) {
            place.moveCenter(anchor + away * step * (metrics.height() + 3) + QPointF(0, down));
            if (!isTaken(place)) return m_taken.emplace_back(place);
        }
    return m_taken.emplace_back(place);
}

void SketchPainter::paintLabel(const QRectF& place, const QString& text) {
    m_painter.fillRect(place, QColor(255, 255, 255, 225));
    m_painter.drawText(place, Qt::AlignCenter, text);
}

QRectF SketchPainter::paintBadge(const Constraint& constraint) {
    static const QStringList signs{"◉", "⚓", "—", "|", "∥", "⊥", "◠", "="};
    const QString& sign = signs[static_cast<int>(constraint.kind)];
    std::vector<QPointF> anchors;
    std::ranges::transform(constraint.edges, std::back_inserter(anchors),
                           [&](std::size_t edge) { return middleOf(edge); });
    if (!constraint.points.empty()) anchors = {pixelOf(constraint.points.front())};
    QRectF place;
    for (const QPointF& anchor : anchors | std::views::reverse) {
        place = freePlace("M", anchor, 0.7 * unit(anchor - m_centre));
        paintLabel(place, sign);
        m_painter.setBrush(Qt::NoBrush);
        m_painter.drawRoundedRect(place, 2, 2);
    }
    return place;
}

std::optional<QRectF> SketchPainter::paintAngle(const Constraint& constraint, const QString& text) {
    constexpr double radius = 30;
    const auto [a, b, c, d] = armsOf(m_sketch, constraint);
    QLineF first(pixelOf(a), pixelOf(b));
    QLineF second(pixelOf(c), pixelOf(d));
    if (QLineF(first.p1(), second.p1()).length() > 1) return std::nullopt;
    if (first.angleTo(second) > 180) std::swap(first, second);
    const double sweep = first.angleTo(second);
    m_painter.drawArc(QRectF(first.p1(), QSizeF()).adjusted(-radius, -radius, radius, radius),
                      qRound(16 * first.angle()), qRound(16 * sweep));
    const QPointF away = QLineF::fromPolar(1, first.angle() + sweep / 2).p2();
    const QRectF place = freePlace(text, first.p1() + away * radius, away);
    paintLabel(place, text);
    return place;
}

QRectF SketchPainter::paintDimension(const Constraint& constraint, double value) {
    using enum ConstraintKind;
    const QString size = formatMeasure({value, constraint.kind == Angle ? "rad" : "m"}, m_board.unitSystem());
    const QString formula =
        m_painter.fontMetrics().elidedText(toQString(textOf(constraint.value)), Qt::ElideRight, 130);
    const QString text = (constraint.kind == Radius ? "R " : "") +
                         (constraint.value.op == Operator::Constant ? size : formula + " = " + size);
    if (const std::optional<QRectF> place = constraint.kind == Angle ? paintAngle(constraint, text) : std::nullopt)
        return *place;
    QPointF from = constraint.points.empty() ? middleOf(constraint.edges.front()) : pixelOf(constraint.points.front());
    QPointF to = constraint.edges.empty() ? pixelOf(constraint.points.back()) : middleOf(constraint.edges.back());
    if (constraint.kind == Radius) from = pixelOf(*m_sketch.edges[constraint.edges.front()].centre);
    if (constraint.kind == Distance && !constraint.edges.empty()) {
        const QPointF along = unit(to - pixelOf(m_sketch.edges[constraint.edges.front()].start));
        to += along * QPointF::dotProduct(from - to, along);
    }
    // The dimension line runs along `along`, beside whichever end lies further from the axis.
    const QPointF along = constraint.kind == HorizontalDistance ? QPointF(1, 0)
                          : constraint.kind == VerticalDistance ? QPointF(0, 1)
                                                                : unit(to - from);
    const QPointF origin = pixelOf(Vector2::Zero());
    const QPointF outer = QLineF(origin, from).length() > QLineF(origin, to).length() ? from : to;
    QPointF away(-along.y(), along.x());
    if (QPointF::dotProduct(away, outer - m_centre) < 0) away = -away;
    const QPointF middle = outer + along * QPointF::dotProduct((from + to) / 2 - outer, along);
    const QRectF place =
        freePlace(text, middle + away * 6, constraint.kind == Angle || constraint.kind == Radius ? 0.2 * away : away);
    const auto foot = [&](const QPointF& end) { return end + away * QPointF::dotProduct(place.center() - end, away); };
    const QPen pen = m_painter.pen();
    QColor faint = pen.color();
    faint.setAlpha(70);
    m_painter.setPen(faint);
    m_painter.drawLines({QLineF(from, foot(from)), QLineF(to, foot(to))});
    m_painter.setPen(pen);
    m_painter.drawLine(foot(from), foot(to));
    for (const QPointF& end : {foot(from), foot(to)})
        m_painter.drawLine(end - 3 * (along + away), end + 3 * (along + away));
    paintLabel(place, text);
    return place;
}

} // namespace soffit::ui
