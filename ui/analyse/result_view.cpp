#include "ui/analyse/result_view.h"

#include "ui/common/wording.h"

#include <QPainter>

namespace soffit::ui {
using Style = Presentation::Style;
namespace {

/// A card beside a point, kept within the view.
void paintNote(QPainter& painter, const QPointF& at, const QPointF& offset, const QString& text, const QSizeF& view) {
    QRectF card = QFontMetricsF(painter.font()).boundingRect({}, 0, text).adjusted(-5, -2, 5, 2);
    card.moveCenter(at + offset + QPointF(0, std::copysign(card.height() / 2, offset.y())));
    card.moveLeft(std::max(2.0, std::min(card.left(), view.width() - card.width() - 2)));
    card.moveTop(std::max(2.0, std::min(card.top(), view.height() - card.height() - 2)));
    for (const QPen& pen : {QPen(Qt::white, 3.5), QPen(QColor(0x232A33), 1.3)}) {
        painter.setPen(pen);
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(at, 4, 4);
    }
    painter.drawLine(at + QPointF(0, std::copysign(4, offset.y())), at + offset);
    paintCard(painter, card);
    painter.drawText(card, Qt::AlignCenter, text);
}

} // namespace

ResultView::ResultView(Viewport& viewport) : m_viewport(viewport), m_legend(viewport, Qt::RightEdge) {
    viewport.addOverlay(*this, Viewport::Depth::Tool);
    viewport.addOverlay(m_legend, Viewport::Depth::Tool);
}

void ResultView::clear() {
    m_shown = {};
    m_positions.clear();
    m_contour = {};
    m_extremes.clear();
    m_reading.clear();
    m_legend.show(std::nullopt, {});
    m_viewport.makeCurrent();
    m_viewport.scene().particles().clear();
    m_viewport.redraw();
}

void ResultView::show(ColouredResult shown, const Presentation& look, const Options& options) {
    clear();
    m_shown = std::move(shown);
    m_look = look;
    m_system = options.system;
    const analysis::Result& result = *m_shown.result;
    std::vector<Vector3> atRest;
    for (std::size_t i = 0; i < result.nodeCount(); ++i) {
        const analysis::PointResult& node = result.node(i);
        atRest.push_back(node.position);
        m_positions.push_back(node.position);
        if (node.displacement.allFinite()) m_positions.back() += look.magnification * node.displacement;
    }
    const std::vector<render::Section>& sections = m_viewport.scene().model().sections();
    render::ParticleLayer& layer = m_viewport.scene().particles();
    const bool hasContour = look.style != Style::Particles && !result.surface.empty();
    if (hasContour) {
        m_contour = render::Contour({m_positions, m_shown.values, result.surface, result.tetrahedra}, sections);
        layer.showContour(m_contour, m_shown.legend.scale.value_or(render::ColourScale()), options.opacity);
    }
    if (look.style != Style::Contour || !hasContour) showDots(!hasContour);
    if (look.magnification > 0)
        layer.showBody({{.positions = atRest, .surface = result.surface}, sections}, {0.35F, 0.39F, 0.45F}, 0.22F);
    if (look.marksExtremes) findExtremes();
    if (options.hasLegend) m_legend.show(m_shown.legend, m_system);
}

void ResultView::showDots(bool areAlone) {
    const std::span all = std::span(m_positions).first(m_shown.result->particles.size());
    const render::ColourScale scale = m_shown.legend.scale.value_or(render::ColourScale());
    std::vector<Vector3> positions;
    std::vector<render::Rgba> colours;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (isCutAway(all[i], m_viewport.scene().model().sections())) continue;
        const double value = m_shown.values[i];
        const ifc::Colour colour = std::isnan(value) ? render::ParticleLayer::blank : scale.colourOf(value);
        // On a contour they only mark their places.
        const float shade = areAlone ? 1 : 0.86F;
        positions.push_back(all[i]);
        colours.push_back(render::toRgba({shade * colour.red, shade * colour.green, shade * colour.blue}));
    }
    m_viewport.scene().particles().showDots(positions, colours, (areAlone ? 1.3 : 0.25) * render::usualSpacingOf(all));
}

void ResultView::findExtremes() {
    const std::vector<double>& values = m_shown.values;
    std::optional<std::size_t> least;
    std::optional<std::size_t> greatest;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (std::isnan(values[i])) continue;
        if (!least || values[i] < values[*least]) least = i;
        if (!greatest || values[i] > values[*greatest]) greatest = i;
    }
    if (!greatest) return;
    m_extremes = {{*greatest, tr("max %1").arg(format(values[*greatest]))}};
    // The least of what has no sign is nearly always zero, anywhere.
    if (m_shown.legend.scale->diverging) m_extremes.emplace_back(*least, tr("min %1").arg(format(values[*least])));
}

QString ResultView::format(double value) const {
    if (std::isnan(value)) return tr("no value");
    const render::ColourScale& scale = *m_shown.legend.scale;
    const double size = std::max(std::abs(scale.low), std::abs(scale.high));
    return formatIn(displayUnitFor(m_shown.legend.unit, size, m_system), value, 4).trimmed();
}

void ResultView::hover(const Vector2& pixel) {
    if (!m_shown.result) return;
    m_reading.clear();
    if (!m_contour.triangles().empty()) {
        if (const auto hit = m_contour.pick(m_viewport.camera().rayThrough(pixel))) {
            m_reading << format(hit->value);
            m_readAt = hit->position;
        }
    } else if (const auto index =
                   pointUnder(m_viewport, pixel, std::span(m_positions).first(m_shown.result->particles.size()), {})) {
        m_reading << format(m_shown.values[*index])
                  << formatPoint(m_shown.result->particles[*index].position, m_system);
        m_readAt = m_positions[*index];
    }
    m_viewport.repaintOverlays();
}

void ResultView::paintCaption(QPainter& painter, const render::Camera& camera) const {
    QString text = m_shown.caption.simplified();
    if (m_look.magnification > 0) text += "  ·  " + tr("deformed × %1").arg(formatNumber(m_look.magnification));
    if (m_shown.isOutOfDate) text.prepend(tr("OUT OF DATE") + "  ·  ");
    const QFontMetricsF metrics(painter.font());
    text = metrics.elidedText(text, Qt::ElideMiddle, camera.pixels.x() - 150);
    const QRectF card(8, 8, metrics.horizontalAdvance(text) + 16, metrics.height() + 8);
    paintCard(painter, card);
    if (m_shown.isOutOfDate) painter.setPen(QColor(0xC62828));
    painter.drawText(card, Qt::AlignCenter, text);
}

void ResultView::paint(QPainter& painter, const render::Camera& camera) {
    if (!m_shown.result) return;
    paintCaption(painter, camera);
    const QSizeF view(camera.pixels.x(), camera.pixels.y());
    for (const auto& [node, label] : m_extremes) {
        const std::optional<Vector2> at = camera.project(m_positions[node]);
        if (!at || !QRectF({}, view).contains(toPoint(*at))) continue;
        const std::size_t other = node == m_extremes.front().first ? m_extremes.back().first : m_extremes.front().first;
        const double otherY = camera.project(m_positions[other]).value_or(*at).y();
        const bool isUpper = std::pair(at->y(), node) < std::pair(otherY, other);
        paintNote(painter, toPoint(*at), {0, isUpper ? -34.0 : 34.0}, label, view);
    }
    if (const std::optional<Vector2> at = camera.project(m_readAt); at && !m_reading.isEmpty())
        paintNote(painter, toPoint(*at), {0, -14}, m_reading.join('\n'), view);
}

void frameBody(Viewport& viewport, std::span<const Vector3> points, const std::optional<analysis::Plane>& plane,
               const QSizeF& legend) {
    if (points.empty()) return;
    render::Camera camera = viewport.camera();
    if (plane) camera.lookAlong(plane->normal.dot(camera.forward()) >= 0 ? plane->normal : Vector3(-plane->normal));
    const auto fit = [&, boxes = std::vector<Box3>(points.begin(), points.end())] {
        constexpr double roomForSymbols = 1.2;
        camera.fit(boxes);
        camera.distance *= roomForSymbols;
    };
    fit();
    const Vector2 corner = camera.pixels - Vector2(legend.width(), legend.height());
    const auto isCovered = [&](const Vector3& point) {
        return (camera.project(point).value_or(Vector2::Zero()).array() > corner.array()).all();
    };
    if (corner.x() > legend.width() && std::ranges::any_of(points, isCovered)) {
        camera.pixels.x() -= legend.width();
        fit();
        camera.pixels.x() += legend.width();
        camera.pan(camera.target, {-legend.width() / 2, 0});
    }
    viewport.setCamera(camera);
}

void frameResult(Viewport& viewport, const analysis::Result& result, const QSizeF& legend) {
    std::vector<Vector3> points;
    std::ranges::transform(result.particles, std::back_inserter(points), &analysis::PointResult::position);
    frameBody(viewport, points, result.kind == analysis::Kind::Solid ? std::nullopt : std::optional(result.plane),
              legend);
}

std::optional<std::size_t> pointUnder(const Viewport& viewport, const Vector2& pixel, std::span<const Vector3> points,
                                      const render::Contour& body) {
    constexpr double reach = 8;
    const render::Camera& camera = viewport.camera();
    const render::Ray ray = camera.rayThrough(pixel);
    const std::optional<render::Contour::Vertex> hit = body.pick(ray);
    const double metres = camera.metresPerPixelAt(camera.target);
    const double depthOfTarget = (camera.target - ray.origin).dot(ray.direction);
    const double limit = hit ? (hit->position - ray.origin).dot(ray.direction) + 3 * reach * metres : HUGE_VAL;
    std::optional<std::size_t> best;
    double least = HUGE_VAL;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double depth = (points[i] - ray.origin).dot(ray.direction);
        const double gap = (ray.at(depth) - points[i]).norm() / metres * (camera.parallel ? 1 : depthOfTarget / depth);
        // Of those that lie behind each other, the front one.
        const double rank = gap + 0.1 * depth / metres;
        if (gap < 0 || gap > reach || depth > limit || rank >= least || isCutAway(points[i], viewport.sections()))
            continue;
        least = rank;
        best = i;
    }
    return best;
}

} // namespace soffit::ui
