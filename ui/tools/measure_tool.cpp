#include "ui/tools/measure_tool.h"

#include "ui/common/wording.h"
#include "ui/session/session.h"
#include "ui/viewport/legend_card.h"

#include <QPainter>

namespace soffit::ui {
using Kind = render::Feature::Kind;
namespace {

constexpr QRgb pickedColour = 0xE0600A;
constexpr QRgb hoveredColour = 0x1A80FF;

void paintLine(QPainter& painter, const render::Camera& camera, const Vector3& from, const Vector3& to) {
    const std::optional<Vector2> start = camera.project(from);
    const std::optional<Vector2> end = camera.project(to);
    if (start && end) painter.drawLine(toPoint(*start), toPoint(*end));
}

void paintFeature(QPainter& painter, const render::Camera& camera, const render::Feature& feature, QRgb colour) {
    const std::optional<Vector2> pixel = camera.project(feature.point);
    if (!pixel) return;
    painter.setPen(QPen(QColor(colour), 2.5));
    painter.setBrush(Qt::white);
    if (feature.kind == Kind::Edge) paintLine(painter, camera, feature.ends[0], feature.ends[1]);
    if (feature.kind == Kind::Corner)
        painter.drawRect(QRectF(toPoint(*pixel), QSizeF()).adjusted(-5, -5, 5, 5));
    else
        painter.drawEllipse(toPoint(*pixel), 3.5, 3.5);
}

} // namespace

void MeasureTool::reset() {
    m_hovered.reset();
    m_picked.clear();
}

void MeasureTool::hover(const Vector2& pixel) {
    const render::ModelLayer& model = m_bench.viewport.scene().model();
    m_hovered = m_snapper.snap(model.parts(), model.sections(), m_bench.viewport.camera(), pixel);
    m_bench.viewport.repaintOverlays();
}

bool MeasureTool::click(const Vector2& pixel) {
    hover(pixel);
    if (m_picked.size() == 2 || !m_hovered) m_picked.clear();
    if (m_hovered) m_picked.push_back(*m_hovered);
    return true;
}

std::vector<std::pair<QString, QString>> MeasureTool::readings() const {
    if (m_picked.empty()) return {};
    const UnitSystem system = m_bench.session.unitSystem();
    std::vector<std::pair<QString, QString>> rows;
    for (const render::Reading& reading :
         m_picked.size() == 1 ? readingsOf(m_picked[0]) : readingsBetween(m_picked[0], m_picked[1]))
        rows.emplace_back(toQString(reading.label), reading.isCoordinate
                                                        ? formatCoordinate(reading.measure.value, system)
                                                        : formatMeasure(reading.measure, system));
    return rows;
}

void MeasureTool::paint(QPainter& painter, const render::Camera& camera) {
    painter.setPen(QPen(QColor(pickedColour), 1.5, Qt::DashLine));
    if (m_picked.size() == 2) paintLine(painter, camera, m_picked[0].point, m_picked[1].point);
    if (m_hovered) paintFeature(painter, camera, *m_hovered, hoveredColour);
    for (const render::Feature& feature : m_picked)
        paintFeature(painter, camera, feature, pickedColour);
    if (!m_picked.empty()) paintReadings(painter);
}

void MeasureTool::paintReadings(QPainter& painter) const {
    QStringList kinds;
    for (const render::Feature& feature : m_picked)
        kinds << (feature.kind == Kind::Corner ? tr("Corner") : feature.kind == Kind::Edge ? tr("Edge") : tr("Face"));
    const std::vector<std::pair<QString, QString>> rows = readings();
    const QFontMetricsF metrics(painter.font());
    double width = 170;
    for (const auto& [label, value] : rows)
        width = std::max(width, metrics.horizontalAdvance(label + value) + 24);
    QRectF row(20, 16, width, metrics.height() + 4);
    paintCard(painter, row.adjusted(-10, -6, 10, 6 + row.height() * static_cast<double>(rows.size())));
    const QRectF titleRow = row;
    for (const auto& [label, value] : rows) {
        row.translate(0, row.height());
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignLeft, label);
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, value);
    }
    QFont bold = painter.font();
    bold.setBold(true);
    painter.setFont(bold);
    painter.drawText(titleRow, Qt::AlignVCenter, kinds.join(" – "));
}

} // namespace soffit::ui
