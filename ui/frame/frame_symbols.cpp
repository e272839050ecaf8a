#include "ui/frame/frame_symbols.h"

#include "ui/common/icons.h"
#include "ui/common/wording.h"
#include "ui/frame/frame_wording.h"
#include "ui/session/display.h"
#include "ui/viewport/legend_card.h"

#include <QPainter>

namespace soffit::ui {
using frame::Member;
using frame::Restraint;
using frame::Support;
namespace {

constexpr QRgb ink = 0x232A33;
constexpr double margin = 4;
constexpr double symbolWidth = 24;

bool slides(const Support& support) {
    return std::ranges::min(std::span(support.restraint.stiffness).first(3)) != Restraint::rigid;
}

} // namespace

void paintSupport(QPainter& painter, const QPointF& at, const Support& support) {
    painter.setPen(QPen(QColor(ink), 1));
    painter.setBrush(support.source == Support::Source::Provisional ? toQColor(damageColour)
                     : support.source == Support::Source::User      ? QColor(0x3FA66B)
                                                                    : QColor(0xB8C0CC));
    if (support.restraint == Restraint::fixed()) return painter.drawRect(QRectF(at + QPointF(-5, 1), QSizeF(10, 7)));
    painter.drawPolygon(QPolygonF({at, at + QPointF(6, 10), at + QPointF(-6, 10)}));
    if (slides(support)) painter.drawLine(at + QPointF(-7, 13), at + QPointF(7, 13));
}

void paintRelease(QPainter& painter, const QPointF& at) {
    painter.setPen(QPen(QColor(ink), 1.2));
    painter.setBrush(Qt::white);
    painter.drawEllipse(at, 3.5, 3.5);
}

void paintLooseEnd(QPainter& painter, const QPointF& at) {
    painter.setPen(QPen(QColor(0xE8590C), 2));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(at, 5, 5);
}

FrameKey::FrameKey(const frame::Frame& frame) {
    const auto addColour = [&](const QString& label, const ifc::Colour& colour) {
        m_entries.push_back({label, [colour](QPainter& painter, const QPointF& at) {
                                 painter.fillRect(QRectF(at - QPointF(7, 3), QSizeF(14, 6)), toQColor(colour));
                             }});
    };
    for (int index = 0; index < static_cast<int>(frame::Role::LeftOut); ++index)
        if (const auto role = static_cast<frame::Role>(index);
            std::ranges::count(frame.elements, role, &frame::Element::role) != 0)
            addColour(toQString(nameOf(role)), colourOf(role));
    if (std::ranges::any_of(frame.members, &Member::isReduced)) addColour(tr("Reduced section"), damageColour);
    if (std::ranges::any_of(frame.members, [](const Member& member) {
            return member.startOffset.norm() + member.endOffset.norm() > 1e-3;
        }))
        addColour(tr("Rigid offset"), armColour);
    addSupports(frame);
    if (std::ranges::any_of(frame.members, [](const Member& member) {
            return member.isTruss || member.atStart != Restraint::fixed() || member.atEnd != Restraint::fixed();
        }))
        m_entries.push_back({tr("Release"), paintRelease});
    if (std::ranges::count(frame.findings, frame::Finding::Topic::LooseEnd, &frame::Finding::topic) != 0)
        m_entries.push_back({tr("Loose end"), paintLooseEnd});
}

void FrameKey::addSupports(const frame::Frame& frame) {
    std::map<QString, Support> kinds;
    for (const Support& support : frame.supports) {
        const QString kind = support.restraint == Restraint::fixed() ? tr("Fixed")
                             : slides(support)                       ? tr("Sliding")
                                                                     : tr("Pinned");
        kinds.try_emplace(support.source == Support::Source::Provisional ? tr("Not really held")
                          : support.source == Support::Source::User      ? tr("%1, as chosen").arg(kind)
                                                                         : kind,
                          support);
    }
    for (const auto& kind : kinds)
        m_entries.push_back({kind.first, [support = kind.second](QPainter& painter, const QPointF& at) {
                                 paintSupport(painter, at - QPointF(0, 5), support);
                             }});
}

QStringList FrameKey::labels() const {
    QStringList labels;
    for (const Entry& entry : m_entries)
        labels << entry.label;
    return labels;
}

std::vector<QRectF> FrameKey::cellsIn(double width, const QFont& font) const {
    const QFontMetricsF metrics(font);
    std::vector<QRectF> cells;
    QRectF cell(0, 0, 0, metrics.height() + 2);
    for (const Entry& entry : m_entries) {
        cell.moveLeft(cell.right());
        cell.setWidth(symbolWidth + metrics.horizontalAdvance(entry.label) + 2 * margin);
        if (cell.left() > 0 && cell.right() > width - 2 * margin) cell.moveTopLeft({0, cell.bottom()});
        cells.push_back(cell);
    }
    return cells;
}

double FrameKey::heightIn(double width, const QFont& font) const {
    return m_entries.empty() ? 0 : cellsIn(width, font).back().bottom() + margin;
}

void FrameKey::paint(QPainter& painter, const QSizeF& view) const {
    const std::vector<QRectF> cells = cellsIn(view.width(), painter.font());
    const QPointF corner(margin, view.height() - heightIn(view.width(), painter.font()));
    paintCard(painter, std::accumulate(cells.begin(), cells.end(), QRectF(), std::bit_or()).translated(corner));
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const QRectF cell = cells[i].translated(corner);
        m_entries[i].paint(painter, {cell.left() + symbolWidth / 2, cell.center().y()});
        painter.setPen(QColor(ink));
        painter.drawText(cell.adjusted(symbolWidth, 0, 0, 0), Qt::AlignVCenter, m_entries[i].label);
    }
}

} // namespace soffit::ui
