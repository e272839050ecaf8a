#include "ui/analyse/symbols.h"

#include "core/analysis/set_up.h"
#include "ui/analyse/case_wording.h"
#include "ui/common/wording.h"
#include "ui/inspect/spot_tool.h"
#include "ui/viewport/legend_card.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>

namespace soffit::ui {
using analysis::Mark;
namespace {

constexpr QRgb ink = 0x232A33;
constexpr QRgb loadColour = 0xC2410C;
constexpr QRgb selectedColour = 0x1A80FF;

Symbol symbolAt(const CaseItem& item, const analysis::BodyPlace& place, const analysis::Workpiece& workpiece) {
    Symbol symbol{item};
    try {
        symbol.extent = workpiece.extentOf(place);
    } catch (const Refusal& refusal) {
        symbol.fault = messageOf(refusal.problems().front());
    }
    return symbol;
}

Symbol symbolOf(const analysis::Support& support, std::size_t index, const analysis::Workpiece& workpiece) {
    Symbol symbol = symbolAt({CaseItem::Kind::Support, index}, support.place, workpiece);
    std::vector<Mark> places = std::exchange(symbol.extent.marks, {});
    if (places.empty()) return symbol;
    symbol.turns = support.hinged || std::holds_alternative<analysis::PointPlace>(support.place);
    if (symbol.turns) {
        Vector3 middle = Vector3::Zero();
        for (const Mark& place : places)
            middle += place.position / static_cast<double>(places.size());
        places = {std::ranges::min(places, {}, [&](const Mark& place) { return (place.position - middle).norm(); })};
    }
    const Vector3 normal = workpiece.plane() ? workpiece.plane()->normal : Vector3::Zero();
    std::vector<int> acting;
    for (const int axis : {0, 1, 2}) {
        if (std::abs(normal[axis]) > 0.99) continue;
        if (support.displacement[axis] || support.spring[axis] > 0) acting.push_back(axis);
        if (!support.displacement[axis]) symbol.rolls = true;
    }
    for (Mark place : places) {
        for (const int axis : symbol.rolls ? acting : std::vector{acting.back()}) {
            place.kind = support.displacement[axis] ? Mark::Kind::Held : Mark::Kind::Spring;
            place.direction = symbol.rolls || symbol.turns ? Vector3::Unit(axis) : place.outward;
            symbol.marks.push_back(place);
        }
    }
    return symbol;
}

Vector2 onScreen(const Vector3& direction, const render::Camera& camera) {
    return {direction.dot(camera.right()), -direction.dot(camera.up())};
}

/// The symbol stands outside the body, or else below or left of its place. Returns what it covers.
QRectF paintSupport(QPainter& painter, const render::Camera& camera, const Vector2& at, const Mark& mark,
                    const Symbol& symbol) {
    const Vector2 along = onScreen(mark.direction, camera);
    if (along.norm() < 0.2) {
        painter.drawEllipse(toPoint(at), 4, 4);
        return {toPoint(at) - QPointF(6, 6), QSizeF(12, 12)};
    }
    const double outwards = mark.direction.dot(mark.outward);
    const Vector2 out = along.normalized() * (outwards > 0.3 ? 1 : -1);
    const QTransform frame(out.y(), -out.x(), out.x(), out.y(), at.x(), at.y());
    QPainterPath path;
    if (mark.kind == Mark::Kind::Spring) {
        painter.drawPolyline(frame.map(QPolygonF({{0, 0}, {0, 3}, {5, 5}, {-5, 9}, {5, 13}, {-5, 17}, {0, 19}})));
        path.addRect(-7, 19, 14, 2);
    } else if (symbol.turns) {
        path.addPolygon(QPolygonF({{0, 1}, {9, 16}, {-9, 16}, {0, 1}}));
        if (symbol.rolls) path.addRect(-10, 19.5, 20, 1.5);
    } else if (symbol.rolls) {
        path.addEllipse({0, 5}, 4, 4);
        path.addRect(-7, 9.5, 14, 1.5);
    } else {
        path.addRect(-7, 1, 14, 8);
    }
    painter.drawPath(frame.map(path));
    return frame.map(path).boundingRect().united(QRectF(toPoint(at), QSizeF(1, 1)));
}

QRectF paintArrow(QPainter& painter, const render::Camera& camera, const Vector2& at, const Mark& mark, double size) {
    Vector2 along = onScreen(mark.direction, camera);
    if (along.norm() < 0.2) {
        painter.drawEllipse(toPoint(at), 3, 3);
        return {toPoint(at) - QPointF(6, 6), QSizeF(12, 12)};
    }
    const double length = (14 + 26 * size) * std::max(along.norm(), 0.6);
    along.normalize();
    const Vector2 side(along.y(), -along.x());
    const Vector2 tip = at + (mark.direction.dot(mark.outward) > 0.3 ? length + 2 : -2) * along;
    painter.drawLine(toPoint(tip), toPoint(tip - length * along));
    painter.drawPolygon(
        QPolygonF({toPoint(tip), toPoint(tip - 8 * along + 3 * side), toPoint(tip - 8 * along - 3 * side)}));
    return QRectF(toPoint(tip), toPoint(tip - length * along)).normalized().adjusted(-4, -4, 4, 4);
}

} // namespace

std::vector<Symbol> symbolsOf(const analysis::Case& setup, const analysis::Workpiece& workpiece, UnitSystem system) {
    std::vector<Symbol> symbols;
    for (std::size_t i = 0; i < setup.supports.size(); ++i)
        symbols.push_back(symbolOf(setup.supports[i], i, workpiece));
    const auto sizesOf = [](const analysis::Load& load) {
        return Eigen::Array2d(std::abs(load.pressure) + load.traction.norm(), load.force.norm());
    };
    Eigen::Array2d largest = Eigen::Array2d::Constant(1e-30);
    for (const analysis::Load& load : setup.loads)
        largest = largest.max(sizesOf(load));
    for (std::size_t i = 0; i < setup.loads.size(); ++i) {
        const analysis::Load& load = setup.loads[i];
        Symbol& symbol = symbols.emplace_back(symbolAt({CaseItem::Kind::Load, i}, load.place, workpiece));
        symbol.label = sizeOf(load, system);
        symbol.size = (sizesOf(load) / largest).maxCoeff();
        symbol.marks = std::exchange(symbol.extent.marks, {});
        for (Mark& mark : symbol.marks) {
            mark.kind = Mark::Kind::Load;
            mark.direction = (load.force + load.traction - load.pressure * mark.outward).normalized();
        }
    }
    if (!setup.gravity.isZero(0)) {
        Box3 box;
        for (const auto& [from, to] : workpiece.whole().lines)
            box.extend(from).extend(to);
        const Vector3 down = setup.gravity.normalized();
        // Beside the middle, where the probes and the worst stresses usually are.
        const Vector3 axis = lengthwiseOf(workpiece);
        const Vector3 place = box.center() + 0.22 * std::abs(axis.dot(box.sizes())) * axis;
        symbols.push_back({.item = {CaseItem::Kind::Gravity},
                           .marks = {{Mark::Kind::Load, 0, place, down, down}},
                           .label = "g",
                           .size = 0.3});
    }
    for (std::size_t i = 0; i < setup.probes.size(); ++i) {
        symbols.push_back({.item = {CaseItem::Kind::Probe, i}, .extent = {.points = {setup.probes[i]}}});
        constexpr double mostMiss = 0.002;
        if (!workpiece.particleAt(setup.probes[i], mostMiss))
            symbols.back().fault =
                QCoreApplication::translate("Symbols", "It is outside the body. Move it, or remove it.");
    }
    return symbols;
}

void paintExtent(QPainter& painter, const render::Camera& camera, const analysis::Extent& extent, QColor colour) {
    const auto projected = [&](std::span<const Vector3> points) {
        QPolygonF polygon;
        for (const Vector3& point : points)
            if (const std::optional<Vector2> pixel = camera.project(point)) polygon << toPoint(*pixel);
        return polygon.size() == std::ssize(points) ? polygon : QPolygonF();
    };
    painter.save();
    painter.setPen(QPen(colour, extent.triangles.empty() ? 4 : 2, Qt::SolidLine, Qt::RoundCap));
    painter.setBrush(colour);
    for (const auto& line : extent.lines)
        painter.drawPolyline(projected(line));
    for (const Vector3& point : extent.points)
        if (const std::optional<Vector2> pixel = camera.project(point)) painter.drawEllipse(toPoint(*pixel), 2.5, 2.5);
    colour.setAlpha(80);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    // Smooth edges would show as seams.
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const auto& triangle : extent.triangles)
        painter.drawConvexPolygon(projected(triangle));
    painter.restore();
}

QPointF SymbolLayer::freeOffsetFrom(const QPointF& at) const {
    const std::array<QPointF, 4> offsets{{{15, 16}, {-15, 16}, {15, -16}, {-15, -16}}};
    return std::ranges::min(offsets, {}, [&](const QPointF& offset) {
        return std::ranges::count_if(
            m_painted, [&](const auto& painted) { return painted.first.adjusted(-9, -9, 9, 9).contains(at + offset); });
    });
}

void SymbolLayer::paintSymbol(QPainter& painter, const render::Camera& camera, const Symbol& symbol) {
    const bool isSupport = symbol.item.kind == CaseItem::Kind::Support;
    const bool isProbe = symbol.item.kind == CaseItem::Kind::Probe;
    const QColor colour(symbol.item == selected ? selectedColour : isSupport || isProbe ? ink : loadColour);
    if (isProbe) {
        const std::optional<Vector2> at = camera.project(symbol.extent.points.front());
        if (!at) return;
        const QPointF centre = toPoint(*at) + freeOffsetFrom(toPoint(*at));
        painter.setPen(colour);
        painter.setBrush(Qt::white);
        painter.drawLine(toPoint(*at), centre);
        painter.drawEllipse(toPoint(*at), 2.5, 2.5);
        paintNumber(painter, centre, static_cast<int>(symbol.item.index) + 1, colour, 8);
        m_painted.emplace_back(QRectF(centre - QPointF(9, 9), QSizeF(18, 18)), symbol.item);
        return;
    }
    if (showsExtents) paintExtent(painter, camera, symbol.extent, colour);
    painter.setPen(QPen(colour, isSupport ? 1.2 : 1.6));
    painter.setBrush(isSupport && symbol.item != selected ? QColor(0xB4BDC9) : colour);
    QRectF labelled;
    for (const Mark& mark : symbol.marks) {
        const std::optional<Vector2> at = camera.project(mark.position);
        if (!at) continue;
        m_painted.emplace_back(isSupport ? paintSupport(painter, camera, *at, mark, symbol)
                                         : paintArrow(painter, camera, *at, mark, symbol.size),
                               symbol.item);
        if (&mark - symbol.marks.data() <= std::ssize(symbol.marks) / 3) labelled = m_painted.back().first;
    }
    if (symbol.label.isEmpty() || labelled.isNull()) return;
    QRectF card = QFontMetricsF(painter.font()).boundingRect(symbol.label).adjusted(-4, -1, 4, 1);
    card.moveBottomLeft(labelled.topLeft() + QPointF(8, 2));
    paintCard(painter, card);
    painter.setPen(colour);
    painter.drawText(card, Qt::AlignCenter, symbol.label);
    m_painted.emplace_back(card, symbol.item);
}

void SymbolLayer::paint(QPainter& painter, const render::Camera& camera) {
    m_painted.clear();
    const auto start = line ? camera.project(line->front()) : std::nullopt;
    if (const auto end = line ? camera.project(line->back()) : std::nullopt; start && end) {
        for (const QPen& pen : {QPen(Qt::white, 4), QPen(QColor(ink), 1.8, Qt::DashLine)}) {
            painter.setPen(pen);
            painter.drawLine(toPoint(*start), toPoint(*end));
        }
        painter.setPen(Qt::white);
        painter.setBrush(QColor(ink));
        painter.drawEllipse(toPoint(*start), 4.5, 4.5);
    }
    for (const Symbol& symbol : symbols)
        paintSymbol(painter, camera, symbol);
}

bool SymbolLayer::click(const Vector2& pixel) {
    if (!onClick) return false;
    for (const auto& [area, item] : m_painted | std::views::reverse)
        if (area.adjusted(-2, -2, 2, 2).contains(toPoint(pixel))) return onClick(pixel, item);
    return onClick(pixel, std::nullopt);
}

} // namespace soffit::ui
