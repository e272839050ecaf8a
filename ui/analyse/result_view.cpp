#include "ui/analyse/result_view.h"

#include "ui/session/session.h"

#include <QPainter>

namespace soffit::ui {
using analysis::Mark;
namespace {

/// Where the particles are sparse: graded ones crowd into small places, and would set the size of all.
double usualSpacingOf(const std::vector<Vector3>& positions) {
    constexpr std::size_t samples = 120;
    std::vector<double> gaps;
    for (std::size_t i = 0; i < positions.size(); i += positions.size() / samples + 1) {
        double nearest = std::numeric_limits<double>::infinity();
        for (const Vector3& other : positions)
            if (const double gap = (other - positions[i]).squaredNorm(); gap > 0) nearest = std::min(nearest, gap);
        gaps.push_back(std::sqrt(nearest));
    }
    std::ranges::sort(gaps);
    return gaps[gaps.size() * 85 / 100];
}

void paintMark(QPainter& painter, const render::Camera& camera, const Mark& mark) {
    const std::optional<Vector2> at = camera.project(mark.position);
    Vector2 along(mark.direction.dot(camera.right()), -mark.direction.dot(camera.up()));
    if (!at || along.norm() < 0.2) return;
    along.normalize();
    // The symbol stands outside the body, or else below or left of its place.
    const double outwards = mark.direction.dot(mark.outward);
    const bool trails =
        std::abs(outwards) > 0.3 ? outwards < 0 : mark.kind == Mark::Kind::Load || mark.direction.sum() > 0;
    const Vector2 out = trails ? Vector2(-along) : along;
    const Vector2 side(out.y(), -out.x());
    const auto triangle = [&](const Vector2& tip, const Vector2& base, double halfWidth) {
        painter.drawPolygon(
            QPolygonF({toPoint(tip), toPoint(base + halfWidth * side), toPoint(base - halfWidth * side)}));
    };
    if (mark.kind != Mark::Kind::Load) {
        painter.setPen(QPen(QColor(0x232A33), 1.2));
        painter.setBrush(mark.kind == Mark::Kind::Held ? QColor(0x8E99A8) : Qt::white);
        return triangle(*at + 2 * out, *at + 12 * out, 5);
    }
    const Vector2 tip = *at + (trails ? 3 : 30) * out;
    painter.setPen(QPen(QColor(0xC2410C), 1.6));
    painter.setBrush(QColor(0xC2410C));
    painter.drawLine(toPoint(tip), toPoint(tip - 27 * along));
    triangle(tip, tip - 7 * along, 2.8);
}

} // namespace

ResultView::ResultView(const Workbench& bench) : m_bench(bench), m_legend(bench.viewport, Qt::RightEdge) {
    bench.viewport.addOverlay(*this, Viewport::Depth::Marks);
    bench.viewport.addOverlay(m_legend, Viewport::Depth::Controls);
}

void ResultView::show(std::shared_ptr<const analysis::Result> result, const ResultField& field) {
    m_result = std::move(result);
    m_bench.viewport.makeCurrent();
    m_bench.viewport.redraw();
    render::ParticleLayer& particles = m_bench.viewport.scene().particles();
    if (!m_result) {
        particles.clear();
        return m_legend.show(std::nullopt, {});
    }
    std::vector<Vector3> positions;
    std::vector<double> values;
    for (const analysis::PointResult& particle : m_result->particles) {
        positions.push_back(particle.position);
        values.push_back(field.valueAt(particle));
    }
    const Legend legend = legendFor(field, values);
    particles.show(positions, values, *legend.scale, usualSpacingOf(positions), m_result->surface);
    m_legend.show(legend, m_bench.session.unitSystem());
}

void ResultView::face() {
    if (!m_result) return;
    const Vector3& normal = m_result->plane.normal;
    std::vector<Box3> points;
    points.reserve(m_result->particles.size());
    for (const analysis::PointResult& particle : m_result->particles)
        points.emplace_back(particle.position);
    if (m_result->kind == analysis::Kind::Solid) return m_bench.viewport.fit(points);
    m_bench.viewport.fit(points, normal.dot(m_bench.viewport.camera().forward()) >= 0 ? normal : -normal);
}

void ResultView::paint(QPainter& painter, const render::Camera& camera) {
    if (!m_result) return;
    for (const Mark& mark : m_result->marks)
        paintMark(painter, camera, mark);
    for (std::size_t i = 0; i < m_result->probes.size(); ++i) {
        const std::optional<Vector2> at = camera.project(m_result->probes[i].position);
        if (!at) continue;
        const QPointF label = toPoint(*at) + QPointF(11, i % 2 == 0 ? 15 : -15);
        painter.setPen(QColor(0x232A33));
        painter.setBrush(Qt::white);
        painter.drawLine(toPoint(*at), label);
        painter.drawEllipse(toPoint(*at), 2.5, 2.5);
        painter.drawEllipse(label, 8, 8);
        painter.drawText(QRectF(label, QSizeF()).adjusted(-9, -9, 9, 9), Qt::AlignCenter, QString::number(i + 1));
    }
}

} // namespace soffit::ui
