#include "ui/tools/section_tool.h"

#include <QPainter>

namespace soffit::ui {

void SectionTool::hover(const Vector2& pixel) {
    const std::optional<render::Hit> hit = m_viewport.pick(pixel);
    m_hovered = hit && !hit->normal.isZero() ? std::optional(render::Section{hit->point, hit->normal}) : std::nullopt;
    m_viewport.repaintOverlays();
}

bool SectionTool::click(const Vector2& pixel) {
    hover(pixel);
    if (const std::optional<render::Section> section = std::exchange(m_hovered, std::nullopt)) m_place(*section);
    return true;
}

void SectionTool::paint(QPainter& painter, const render::Camera& camera) {
    if (!m_hovered) return;
    const auto& [origin, normal] = *m_hovered;
    const double reach = 45 * camera.metresPerPixelAt(origin);
    const Vector3 across = reach * normal.unitOrthogonal();
    const Vector3 up = normal.cross(across);
    const auto onScreen = [&](const Vector3& offset) {
        return toPoint(camera.project(origin + offset).value_or(Vector2::Zero()));
    };
    painter.setPen(QPen(QColor(0x1A80FF), 1.5));
    painter.setBrush(QColor(26, 128, 255, 60));
    painter.drawPolygon(
        QPolygonF({onScreen(across + up), onScreen(up - across), onScreen(-across - up), onScreen(across - up)}));
    painter.drawLine(onScreen(Vector3::Zero()), onScreen(reach * normal));
}

} // namespace soffit::ui
