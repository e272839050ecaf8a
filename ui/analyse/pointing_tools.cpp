#include "ui/analyse/pointing_tools.h"

#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QPainter>

namespace soffit::ui {
namespace {

constexpr QRgb toolColour = 0x1A80FF;

} // namespace

void PointingTool::hover(const Vector2& pixel) {
    m_cursor = pixel;
    m_bench.viewport.repaintOverlays();
}

void PointingTool::drag(const Vector2& pixel) {
    m_path.push_back(pixel);
    PointingTool::hover(pixel);
}

double PointingTool::reachAt(const Vector3& point) const {
    constexpr double pixels = 6;
    return pixels * m_bench.viewport.camera().metresPerPixelAt(point);
}

std::optional<Vector3> PointingTool::pointAt(const Vector2& pixel) const {
    if (workpiece() == nullptr) return std::nullopt;
    render::Ray ray = m_bench.viewport.camera().rayThrough(pixel);
    constexpr double behindTheEye = 1000;
    if (m_bench.viewport.camera().parallel) ray.origin = ray.at(-behindTheEye);
    if (workpiece()->plane()) return workpiece()->hit(ray.origin, ray.direction);
    Vector3 entry = ray.origin;
    Vector3 exit = ray.at(1e5);
    if (!clipLine(entry, exit, m_bench.viewport.sections())) return std::nullopt;
    if (entry != ray.origin && workpiece()->particleAt(entry, 0)) return entry;
    const std::optional<Vector3> hit = workpiece()->hit(entry, ray.direction);
    return hit && !isCutAway(*hit, m_bench.viewport.sections()) ? hit : std::nullopt;
}

std::optional<Vector3> PointingTool::snappedAt(const Vector2& pixel) const {
    const std::optional<Vector3> point = pointAt(pixel);
    if (!point) return std::nullopt;
    const double reach = reachAt(*point);
    const std::optional<analysis::Particle> near = workpiece()->particleAt(*point, reach);
    if (!near) return std::nullopt;
    const analysis::BodyPlace place = workpiece()->placeAt(*point, reach);
    if (const auto* corner = std::get_if<analysis::PointPlace>(&place)) return corner->point;
    const double unit = displayUnitFor("m", 0.1, m_bench.session.unitSystem()).scale;
    const double step = unit * roundStepBelow(reach / unit);
    const Vector3 round = (near->position.array() / step).round() * step;
    return workpiece()->particleAt(round, reach).value_or(*near).position;
}

void PlaceTool::light(std::optional<analysis::BodyPlace> place) {
    m_place = std::move(place);
    try {
        m_lit = m_place ? workpiece()->extentOf(*m_place) : analysis::Extent();
    } catch (const Refusal&) {
        // Nothing lights up, and a click says why.
        m_lit = {};
    }
    m_bench.viewport.repaintOverlays();
}

void PlaceTool::hover(const Vector2& pixel) {
    m_path.clear();
    if (wantsPoint()) {
        const std::optional<Vector3> point = snappedAt(pixel);
        return light(point ? std::optional<analysis::BodyPlace>(analysis::PointPlace{*point}) : std::nullopt);
    }
    const std::optional<Vector3> point = pointAt(pixel);
    const bool isNear = point && workpiece()->particleAt(*point, 4 * reachAt(*point));
    light(isNear ? std::optional(placeAt(*point)) : std::nullopt);
}

analysis::BodyPlace PlaceTool::placeAt(const Vector3& point) const {
    analysis::BodyPlace place = workpiece()->placeAt(point, reachAt(point));
    if (!wantsArea || std::holds_alternative<analysis::FacePlace>(place)) return place;
    // At a solid's edge, the face behind it is meant: that one may be seen only edge-on.
    const Vector3 behind = point + 3 * reachAt(point) * m_bench.viewport.camera().forward();
    return workpiece()->placeAt(workpiece()->plane() ? point : behind, -1);
}

bool PlaceTool::click(const Vector2& pixel) {
    hover(pixel);
    drop();
    return true;
}

bool PlaceTool::grab(const Vector2& pixel) {
    m_path = {pixel};
    return true;
}

std::optional<Vector3> PlaceTool::cornerAt(const Vector2& pixel) const {
    const std::optional<Vector3> snapped = snappedAt(pixel);
    return snapped ? snapped : pointAt(pixel);
}

std::vector<Vector3> PlaceTool::cornersThrough(const std::array<Vector2, 2>& pixels) const {
    const render::Camera& camera = m_bench.viewport.camera();
    int index = 0;
    (workpiece()->axes().transpose() * camera.forward()).cwiseAbs().maxCoeff(&index);
    const Vector3 axis =
        workpiece()->axes().col(index) * std::copysign(1.0, workpiece()->axes().col(index).dot(camera.forward()));
    Eigen::AlignedBox1d depths;
    for (const auto& triangle : workpiece()->whole().triangles)
        for (const Vector3& corner : triangle)
            depths.extend(axis.transpose() * corner);
    std::vector<Vector3> corners;
    for (const Vector2& pixel : pixels) {
        const render::Ray ray = camera.rayThrough(pixel);
        const Vector3 front = ray.at((depths.min()[0] - ray.origin.dot(axis)) / ray.direction.dot(axis));
        corners.insert(corners.end(), {front, front + depths.sizes()[0] * axis});
    }
    return corners;
}

void PlaceTool::drag(const Vector2& pixel) {
    PointingTool::drag(pixel);
    if (workpiece() == nullptr) return;
    const std::optional<Vector3> first = cornerAt(m_path.front());
    const std::optional<Vector3> last = cornerAt(pixel);
    if (first && last && *first == *last) return light(std::nullopt);
    light(
        workpiece()->placeAround(first && last ? std::vector{*first, *last} : cornersThrough({m_path.front(), pixel})));
}

void PlaceTool::drop() {
    m_path.clear();
    m_lit = {};
    if (const auto place = std::exchange(m_place, std::nullopt)) onPlace(*place);
}

void PlaceTool::paint(QPainter& painter, const render::Camera& camera) {
    paintExtent(painter, camera, m_lit, toolColour);
    const auto* box = m_place && m_path.size() > 1 ? std::get_if<analysis::BoxPlace>(&*m_place) : nullptr;
    if (box == nullptr) return;
    const auto cornerOf = [&](int index) {
        const Vector3 offset = box->box.corner(static_cast<Box3::CornerType>(index)) - box->box.center();
        return toPoint(camera.project(box->box.center() + box->axes * offset).value_or(Vector2::Zero()));
    };
    painter.setPen(QPen(QColor(toolColour), 1, Qt::DashLine));
    for (int corner = 0; corner < 8; ++corner)
        for (const int step : {1, 2, 4})
            if ((corner & step) == 0) painter.drawLine(cornerOf(corner), cornerOf(corner | step));
}

void PointTool::begin(std::size_t count, bool snaps, Done done) {
    m_count = count;
    m_snaps = snaps;
    m_done = std::move(done);
    m_points.clear();
}

std::optional<Vector3> PointTool::targetAt(const Vector2& pixel) const {
    const std::optional<Vector3> snapped = m_snaps ? snappedAt(pixel) : std::nullopt;
    // A line may begin and end beside the body.
    return snapped || (m_snaps && m_count == 1) ? snapped : pointAt(pixel);
}

bool PointTool::click(const Vector2& pixel) {
    const std::optional<Vector3> point = targetAt(pixel);
    if (!point || (!m_points.empty() && m_points.back() == *point)) return true;
    m_points.push_back(*point);
    if (m_points.size() == m_count) m_done(std::exchange(m_points, {}), reachAt(*point));
    return true;
}

void PointTool::paint(QPainter& painter, const render::Camera& camera) {
    const std::optional<Vector3> target = targetAt(m_cursor);
    analysis::Extent extent{.points = m_points};
    if (target) extent.points.push_back(*target);
    if (extent.points.size() == 2) extent.lines.push_back({extent.points[0], extent.points[1]});
    paintExtent(painter, camera, extent, toolColour);
    if (!target || !m_snaps) return;
    const QString text = formatPoint(*target, m_bench.session.unitSystem());
    QRectF card = QFontMetricsF(painter.font()).boundingRect(text).adjusted(-5, -2, 5, 2);
    card.moveTopLeft(toPoint(m_cursor) + QPointF(14, 14));
    card.moveRight(std::min(card.right(), camera.pixels.x() - 2));
    paintCard(painter, card);
    painter.drawText(card, Qt::AlignCenter, text);
}

} // namespace soffit::ui
