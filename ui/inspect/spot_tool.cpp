#include "ui/inspect/spot_tool.h"

#include "ui/common/wording.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/session.h"

#include <QPainter>

namespace soffit::ui {
namespace {

constexpr QRgb drawnColour = 0xE0600A;
constexpr QRgb hoveredColour = 0x1A80FF;
constexpr double handleRadius = 5;

double distanceToLine(const Vector3& point, const Vector3& from, const Vector3& to) {
    const double share =
        std::clamp((point - from).dot(to - from) / std::max((to - from).squaredNorm(), 1e-20), 0.0, 1.0);
    return (from + share * (to - from) - point).norm();
}

} // namespace

void paintNumber(QPainter& painter, const QPointF& centre, int number, const QColor& colour, double radius) {
    painter.save();
    painter.setPen(QPen(Qt::white, radius / 6));
    painter.setBrush(colour);
    painter.drawEllipse(centre, radius, radius);
    QFont font = painter.font();
    font.setBold(true);
    font.setPixelSize(static_cast<int>(radius * (number < 100 ? 1.2 : 0.8)));
    painter.setFont(font);
    painter.drawText(QRectF(centre, QSizeF()).adjusted(-2 * radius, -radius, 2 * radius, radius), Qt::AlignCenter,
                     QString::number(number));
    painter.restore();
}

void SpotTool::begin(Task task) {
    m_task = std::move(task);
    m_isHostFixed = m_task.host != Id::None;
    m_current = m_task.spots.size() - 1;
    m_hovered.reset();
    m_bench.viewport.repaintOverlays();
}

void SpotTool::removeSpot() {
    if (m_task.spots.empty()) return;
    m_task.spots.erase(m_task.spots.begin() +
                       static_cast<std::ptrdiff_t>(std::min(m_current, m_task.spots.size() - 1)));
    m_current = m_task.spots.size() - 1;
    if (m_task.spots.empty() && !m_isHostFixed) m_task.host = Id::None;
    m_bench.viewport.repaintOverlays();
    m_changed();
}

std::optional<SpotTool::Target> SpotTool::targetAt(const Vector2& pixel) {
    const render::ModelLayer& layer = m_bench.viewport.scene().model();
    const std::optional<render::Hit> hit =
        render::pick(layer.parts(), layer.sections(), m_bench.viewport.camera(), pixel, render::Pickable::Faces);
    // The cap of a section is no face of the component.
    if (!hit || !hit->triangle) return std::nullopt;
    const Id product = m_bench.feeder.productOf(hit->part);
    const damage::Defect* const defect = m_bench.session.model()->defects.find(product);
    Target target{defect != nullptr ? defect->host : product, {hit->point, hit->normal}};
    if (target.host == Id::None) return std::nullopt;
    const std::optional<render::Feature> feature =
        m_snapper.snap(layer.parts(), layer.sections(), m_bench.viewport.camera(), pixel);
    if (feature && defect == nullptr && std::abs(hit->normal.dot(feature->point - hit->point)) < 1e-6)
        target.spot.point = feature->point;
    return target;
}

std::size_t SpotTool::placeFor(const Vector3& point) const {
    const std::vector<damage::Spot>& spots = m_task.spots;
    if (!m_task.inserts || spots.size() < 2) return spots.size();
    const bool isClosed = m_task.joined == Task::Joined::Closed;
    std::map<double, std::size_t> places;
    if (!isClosed)
        places = {{(point - spots.front().point).norm() - 1e-9, 0},
                  {(point - spots.back().point).norm() - 1e-9, spots.size()}};
    for (std::size_t i = 0; i + (isClosed ? 0 : 1) < spots.size(); ++i) {
        const Vector3& from = spots[i].point;
        const Vector3& to = spots[(i + 1) % spots.size()].point;
        const double detour = (point - from).norm() + (to - point).norm() - (to - from).norm();
        places.emplace(distanceToLine(point, from, to) + 1e-3 * detour, i + 1);
    }
    return places.begin()->second;
}

void SpotTool::hover(const Vector2& pixel) {
    m_hovered = targetAt(pixel);
    if (m_hovered && m_task.host != Id::None && m_hovered->host != m_task.host) m_hovered.reset();
    m_bench.viewport.setCursor(m_hovered ? Qt::CrossCursor : Qt::ForbiddenCursor);
    m_bench.viewport.repaintOverlays();
}

bool SpotTool::click(const Vector2& pixel) {
    const std::optional<Target> target = targetAt(pixel);
    if (!target) return true;
    if (m_task.count != 0 && m_task.spots.size() == m_task.count) {
        m_task.spots.pop_back();
        if (m_task.spots.empty() && !m_isHostFixed) m_task.host = Id::None;
    }
    if (m_task.host != Id::None && target->host != m_task.host) {
        const ifc::Document& document = m_bench.session.document();
        Q_EMIT m_bench.session.notice(
            Severity::Note, tr("That point is on %1, and this defect is on %2. Hide what is in the way, or record two "
                               "defects and merge them.")
                                .arg(labelOf(document.find(target->host)), labelOf(document.find(m_task.host))));
        return true;
    }
    m_task.host = target->host;
    m_current = placeFor(target->spot.point);
    m_task.spots.insert(m_task.spots.begin() + static_cast<std::ptrdiff_t>(m_current), target->spot);
    m_hovered.reset();
    m_bench.viewport.repaintOverlays();
    m_changed();
    return true;
}

bool SpotTool::grab(const Vector2& pixel) {
    for (std::size_t i = 0; i < m_task.spots.size(); ++i) {
        const std::optional<Vector2> handle = m_bench.viewport.camera().project(m_task.spots[i].point);
        if (!handle || (*handle - pixel).norm() > handleRadius + 2) continue;
        m_current = i;
        m_hovered.reset();
        m_bench.viewport.repaintOverlays();
        return true;
    }
    return false;
}

void SpotTool::drag(const Vector2& pixel) {
    if (const std::optional<Target> target = targetAt(pixel);
        target && target->host == m_task.host && m_current < m_task.spots.size())
        m_task.spots[m_current] = target->spot;
    m_bench.viewport.repaintOverlays();
}

void SpotTool::paintCircle(QPainter& painter, const render::Camera& camera) const {
    constexpr int sides = 32;
    const auto& [centre, normal] = m_hovered->spot;
    const Vector3 radius = m_task.diameter() / 2 * normal.unitOrthogonal();
    QPolygonF circle;
    for (int i = 0; i < sides; ++i)
        if (const auto pixel =
                camera.project(centre + Eigen::AngleAxisd(2 * std::numbers::pi * i / sides, normal) * radius))
            circle << toPoint(*pixel);
    painter.drawPolygon(circle);
}

void SpotTool::paint(QPainter& painter, const render::Camera& camera) {
    if (!m_task.picture.isNull()) painter.drawImage(QPoint(10, 10), m_task.picture);
    const auto lineThrough = [&](const std::vector<damage::Spot>& spots) {
        QPolygonF line;
        for (const damage::Spot& spot : spots)
            if (const std::optional<Vector2> pixel = camera.project(spot.point)) line << toPoint(*pixel);
        m_task.joined == Task::Joined::Closed ? painter.drawPolygon(line) : painter.drawPolyline(line);
        return line;
    };
    if (m_hovered) {
        painter.setPen(QPen(QColor(hoveredColour), 1.3, Qt::DashLine));
        std::vector<damage::Spot> withHovered = m_task.spots;
        withHovered.insert(withHovered.begin() + static_cast<std::ptrdiff_t>(placeFor(m_hovered->spot.point)),
                           m_hovered->spot);
        if (m_task.count != 1) lineThrough(withHovered);
        painter.setPen(QPen(QColor(hoveredColour), 2));
        if (m_task.diameter) paintCircle(painter, camera);
        if (const std::optional<Vector2> pixel = camera.project(m_hovered->spot.point))
            painter.drawEllipse(toPoint(*pixel), 3.0, 3.0);
    }
    painter.setPen(QPen(QColor(drawnColour), 2));
    painter.setBrush(QColor::fromRgba(drawnColour | 0x30000000));
    const QPolygonF handles = lineThrough(m_task.spots);
    for (int i = 0; i < handles.size(); ++i) {
        painter.setBrush(static_cast<std::size_t>(i) == m_current ? QColor(drawnColour) : QColor(Qt::white));
        if (m_task.picture.isNull())
            painter.drawEllipse(handles[i], handleRadius, handleRadius);
        else
            paintNumber(painter, handles[i], i + 1, drawnColour);
    }
}

} // namespace soffit::ui
