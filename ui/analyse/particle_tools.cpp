// SelectTool and BrushTool.
#include "ui/analyse/pointing_tools.h"

#include <QGuiApplication>
#include <QPainter>

namespace soffit::ui {
namespace {

bool addsToSelection() {
    return QGuiApplication::keyboardModifiers().testFlag(Qt::ControlModifier);
}

QPolygonF polygonOf(const std::vector<Vector2>& pixels) {
    QPolygonF polygon;
    std::ranges::transform(pixels, std::back_inserter(polygon), toPoint);
    return polygon;
}

} // namespace

std::span<const std::size_t> SelectTool::selected() const {
    return m_among == m_study.derived().particles ? m_selected : std::span<const std::size_t>();
}

void SelectTool::select(std::vector<std::size_t> indices, bool adds) {
    std::vector<std::size_t> chosen;
    std::ranges::set_symmetric_difference(indices, adds ? selected() : std::span<const std::size_t>(),
                                          std::back_inserter(chosen));
    if (adds && indices.size() > 1) {
        chosen.clear();
        std::ranges::set_union(indices, selected(), std::back_inserter(chosen));
    }
    m_selected = std::move(chosen);
    m_among = m_study.derived().particles;
    m_bench.viewport.repaintOverlays();
    if (onSelection) onSelection();
}

std::optional<std::size_t> SelectTool::particleAt(const Vector2& pixel) const {
    const auto& particles = m_study.derived().particles;
    if (!particles || particles->size() != m_scene.particlePositions().size()) return std::nullopt;
    return pointUnder(m_bench.viewport, pixel, m_scene.particlePositions(), m_scene.body());
}

bool SelectTool::click(const Vector2& pixel) {
    m_path.clear();
    m_held.reset();
    const std::optional<std::size_t> index = particleAt(pixel);
    select(index ? std::vector{*index} : std::vector<std::size_t>(), addsToSelection());
    return true;
}

bool SelectTool::grab(const Vector2& pixel) {
    m_path = {pixel};
    // In a dense cloud every pixel is near a particle, so only a selected one is taken hold of.
    std::vector<Vector3> positions;
    for (const std::size_t index : selected())
        positions.push_back((*m_among)[index].position);
    const std::optional<std::size_t> under = pointUnder(m_bench.viewport, pixel, positions, {});
    m_held = under && !addsToSelection() ? std::optional(selected()[*under]) : std::nullopt;
    return true;
}

QPolygonF SelectTool::band() const {
    return isLasso ? polygonOf(m_path) : QPolygonF(QRectF(toPoint(m_path.front()), toPoint(m_path.back())));
}

Vector3 SelectTool::shift() const {
    const analysis::Particle& held = (*m_among)[*m_held];
    const render::Camera& camera = m_bench.viewport.camera();
    Vector3 normal = workpiece()->plane() ? workpiece()->plane()->normal : held.normal;
    if (std::abs(normal.dot(camera.forward())) < 0.1) normal = camera.forward();
    const auto meeting = [&](const Vector2& pixel) {
        const render::Ray ray = camera.rayThrough(pixel);
        return ray.at((held.position - ray.origin).dot(normal) / ray.direction.dot(normal));
    };
    return meeting(m_path.back()) - meeting(m_path.front());
}

void SelectTool::editSelected(
    const Text& step,
    const std::function<analysis::Particles(const analysis::ParticleEditor&, std::span<const std::size_t>)>& edit) {
    if (selected().empty()) return;
    m_work.editParticles(step, [edit, among = m_among, indices = m_selected](const analysis::ParticleEditor& editor) {
        if (*editor.setup.particles != *among)
            throw Refusal({}, Text("The particles have changed since these were selected."),
                          Text("Select them again."));
        return edit(editor, indices);
    });
}

void SelectTool::deleteSelected() {
    editSelected(Text("Delete particles"),
                 [](const analysis::ParticleEditor& editor, std::span<const std::size_t> indices) {
                     return editor.without(indices);
                 });
}

void SelectTool::drop() {
    if (m_held && !selected().empty()) {
        editSelected(Text("Move particles"),
                     [by = shift()](const analysis::ParticleEditor& editor, std::span<const std::size_t> indices) {
                         return editor.moved(indices, by);
                     });
    } else if (m_study.derived().particles) {
        const QPolygonF polygon = band();
        const QRectF bounds = polygon.boundingRect();
        const analysis::Particles& particles = *m_study.derived().particles;
        std::vector<std::size_t> inside;
        for (std::size_t i = 0; i < particles.size(); ++i) {
            const std::optional<Vector2> pixel = m_bench.viewport.camera().project(particles[i].position);
            if (pixel && bounds.contains(toPoint(*pixel)) && polygon.containsPoint(toPoint(*pixel), Qt::OddEvenFill) &&
                !isCutAway(particles[i].position, m_bench.viewport.sections()))
                inside.push_back(i);
        }
        select(std::move(inside), addsToSelection());
    }
    m_path.clear();
    m_held.reset();
}

void SelectTool::paint(QPainter& painter, const render::Camera& camera) {
    const bool isDragging = m_held && m_path.size() > 1 && !selected().empty();
    const Vector3 by = isDragging ? shift() : Vector3::Zero();
    constexpr std::size_t mostThatSlide = 2000;
    const bool areFew = selected().size() <= mostThatSlide;
    QPolygonF dots;
    for (const std::size_t index : selected()) {
        const analysis::Particle& particle = (*m_among)[index];
        const Vector3 place = isDragging && areFew ? slid(*workpiece(), particle, by) : Vector3(particle.position + by);
        if (const std::optional<Vector2> pixel = camera.project(place)) dots << toPoint(*pixel);
    }
    painter.setRenderHint(QPainter::Antialiasing, areFew);
    painter.setPen(QPen(QColor(0x232A33), 8, Qt::SolidLine, Qt::RoundCap));
    if (areFew) painter.drawPoints(dots);
    painter.setPen(QPen(QColor(0xFFD400), areFew ? 6 : 3, Qt::SolidLine, areFew ? Qt::RoundCap : Qt::SquareCap));
    painter.drawPoints(dots);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(0x1A80FF), 1.5));
    if (m_path.size() > 1 && !m_held) {
        painter.setBrush(QColor(26, 128, 255, 40));
        painter.drawPolygon(band());
    } else if (const std::optional<std::size_t> index = m_path.empty() ? particleAt(m_cursor) : std::nullopt) {
        painter.drawEllipse(toPoint(camera.project(m_scene.particlePositions()[*index]).value_or(m_cursor)), 6, 6);
    }
}

bool BrushTool::grab(const Vector2& pixel) {
    m_path = {pixel};
    return true;
}

bool BrushTool::click(const Vector2& pixel) {
    m_path = {pixel};
    drop();
    return true;
}

void BrushTool::drop() {
    const double pixels = m_scene.look().brushPixels;
    analysis::Stroke stroke;
    std::optional<Vector2> last;
    const auto dab = [&](const Vector2& pixel) {
        last = pixel;
        if (const std::optional<Vector3> point = pointAt(pixel)) stroke.centres.push_back(*point);
    };
    for (const Vector2& pixel : std::exchange(m_path, {})) {
        if (!last) dab(pixel);
        while ((pixel - *last).norm() > pixels / 3)
            dab(*last + pixels / 3 * (pixel - *last).normalized());
    }
    m_bench.viewport.repaintOverlays();
    if (stroke.centres.empty()) return;
    stroke.radius = pixels * m_bench.viewport.camera().metresPerPixelAt(stroke.centres.front());
    onStroke(stroke);
}

void BrushTool::paint(QPainter& painter, const render::Camera&) {
    const double radius = m_scene.look().brushPixels;
    painter.setPen(QPen(QColor(26, 128, 255, 50), 2 * radius, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (m_path.size() > 1) painter.drawPolyline(polygonOf(m_path));
    painter.setPen(QPen(QColor(0x1A80FF), 1.5));
    painter.drawEllipse(toPoint(m_cursor), radius, radius);
}

} // namespace soffit::ui
