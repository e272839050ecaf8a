#include "ui/viewport/legend_card.h"

#include "ui/common/icons.h"
#include "ui/common/wording.h"

#include <QPainter>

namespace soffit::ui {
namespace {

constexpr int scaleLabelCount = 7;
constexpr double padding = 10;
constexpr double swatchWidth = 16;
constexpr double textIndent = swatchWidth + 8;
constexpr double widestText = 230;

QFont emboldened(QFont font) {
    font.setBold(true);
    return font;
}

} // namespace

void paintCard(QPainter& painter, const QRectF& area) {
    painter.setPen(QColor(0xC9CFD8));
    painter.setBrush(QColor(255, 255, 255, 228));
    painter.drawRoundedRect(area, 5, 5);
    painter.setPen(QColor(0x232A33));
}

void LegendCard::show(std::optional<Legend> legend, UnitSystem system) {
    m_legend = std::move(legend);
    m_system = system;
    m_viewport.repaintOverlays();
}

QStringList LegendCard::scaleLabels() const {
    if (!m_legend || !m_legend->scale) return {};
    const render::ColourScale& scale = *m_legend->scale;
    const double largest = std::max(std::abs(scale.low), std::abs(scale.high));
    const DisplayUnit unit = displayUnitFor(m_legend->unit, largest, m_system);
    // A narrow range far from zero needs more digits to tell its steps apart.
    const int digits =
        3 + (scale.high > scale.low ? std::clamp(static_cast<int>(std::log10(largest / (scale.high - scale.low))), 0, 8)
                                    : 0);
    QStringList labels;
    for (int i = 0; i < scaleLabelCount; ++i) {
        const double value = std::lerp(scale.high, scale.low, i / (scaleLabelCount - 1.0));
        labels << formatIn(unit, std::abs(value) < 1e-9 * largest ? 0 : value, digits);
    }
    if (m_legend->openAbove) labels.front().prepend("≥ ");
    if (m_legend->openBelow) labels.back().prepend("≤ ");
    return labels;
}

void LegendCard::paintScale(QPainter& painter, const QRectF& area, double rowHeight) const {
    const render::ColourScale& scale = *m_legend->scale;
    const QRectF bar(area.left(), area.top() + rowHeight / 2, swatchWidth, rowHeight * (scaleLabelCount - 1));
    QLinearGradient gradient(bar.topLeft(), bar.bottomLeft());
    constexpr int stops = 24;
    for (int i = 0; i <= stops; ++i)
        gradient.setColorAt(1.0 * i / stops,
                            toQColor(scale.colourOf(std::lerp(scale.high, scale.low, 1.0 * i / stops))));
    painter.fillRect(bar, gradient);
}

QStringList LegendCard::rowLabels() const {
    QStringList labels = scaleLabels();
    for (const Legend::Entry& entry : m_legend->entries)
        labels << entry.label.simplified();
    return labels;
}

QSizeF LegendCard::contentSize(const QFont& font) const {
    const QStringList labels = rowLabels();
    const QFontMetricsF metrics(font);
    double width = QFontMetricsF(emboldened(font)).horizontalAdvance(m_legend->title);
    for (const QString& label : labels)
        width = std::max(width, textIndent + metrics.horizontalAdvance(label));
    return {std::min(width + 2, textIndent + widestText), (metrics.height() + 4) * (labels.size() + 1)};
}

QSizeF LegendCard::room() const {
    return m_legend ? contentSize(m_viewport.font()) + QSizeF(3 * padding, 3 * padding) : QSizeF(0, 0);
}

void LegendCard::paint(QPainter& painter, const render::Camera& camera) {
    if (!m_legend) return;
    const QStringList labels = rowLabels();
    const int firstEntry = scaleLabels().size();
    const QFont bold = emboldened(painter.font());
    const QFontMetricsF metrics(painter.font());
    const double width = contentSize(painter.font()).width();
    const double height = contentSize(painter.font()).height();
    const double rowHeight = height / (labels.size() + 1);
    const double left = m_side == Qt::LeftEdge ? 2 * padding : camera.pixels.x() - 2 * padding - width;
    QRectF row(left, camera.pixels.y() - 2 * padding - height, width, rowHeight);
    paintCard(painter,
              QRectF(row.topLeft(), QSizeF(width, height)).adjusted(-padding, -padding / 2, padding, padding / 2));
    if (m_legend->scale) paintScale(painter, row.translated(0, rowHeight), rowHeight);
    const QRectF titleRow = row;
    for (int i = 0; i < labels.size(); ++i) {
        row.translate(0, rowHeight);
        if (i >= firstEntry)
            painter.fillRect(QRectF(left, row.top() + 3, swatchWidth, rowHeight - 6),
                             toQColor(m_legend->entries[i - firstEntry].colour));
        painter.drawText(row.adjusted(textIndent, 0, 0, 0), Qt::AlignVCenter,
                         metrics.elidedText(labels[i], Qt::ElideMiddle, width - textIndent));
    }
    painter.setFont(bold);
    painter.drawText(titleRow, Qt::AlignVCenter,
                     QFontMetricsF(bold).elidedText(m_legend->title, Qt::ElideRight, width));
}

} // namespace soffit::ui
