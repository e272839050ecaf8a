#include "ui/frame/frame_tools.h"

#include "ui/common/actions.h"
#include "ui/frame/frame_wording.h"
#include "ui/tools/view_commands.h"

#include <QComboBox>
#include <QPainter>
#include <QToolBar>

namespace soffit::ui {

FrameTools::FrameTools(const Workbench& bench, ViewCommands& viewCommands, FrameReview& review, const FrameView& view)
    : m_bench(bench), m_viewCommands(viewCommands), m_review(review), m_view(view),
      m_support(declareAction(bench.window,
                              {"frame.support",
                               tr("Set &Supports"),
                               Icon::Pinned,
                               {},
                               tr("Hold the joints that you click, or take their supports away")},
                              [this] { toggle(m_support); })),
      m_join(declareAction(bench.window,
                           {"frame.join",
                            tr("&Join Two Joints"),
                            Icon::Merge,
                            {},
                            tr("Make one joint of two, or join an end to a member")},
                           [this] { toggle(m_join); })),
      m_kind(new QComboBox) {
    m_support->setCheckable(true);
    m_join->setCheckable(true);
    m_kind->setObjectName("newSupport");
    m_kind->setToolTip(tr("The support that a click sets, along the model's axes"));
    for (const NamedRestraint& usual : usualSupports())
        m_kind->addItem(usual.name);
    connect(&viewCommands, &ViewCommands::toolChanged, this, [this](const Overlay* tool) {
        if (tool != this) {
            m_active = nullptr;
            m_first = m_hovered = std::nullopt;
        }
        for (QAction* action : actions())
            action->setChecked(action == m_active);
    });
    connect(&review, &FrameReview::changed, this, [this] {
        if (m_active != nullptr && !m_review.isActive()) m_viewCommands.useTool(nullptr);
    });
}

void FrameTools::fillToolBar(QToolBar& bar) {
    bar.addAction(m_support);
    bar.addWidget(m_kind);
    bar.addSeparator();
    bar.addAction(m_join);
}

void FrameTools::toggle(QAction* tool) {
    if (m_active == tool) return m_viewCommands.useTool(nullptr);
    Q_EMIT started();
    m_active = tool;
    m_first.reset();
    showHint();
}

void FrameTools::showHint() {
    m_viewCommands.useTool(
        this, m_active == m_support ? tr("Click a joint, or a point of a member, to set its support. Esc ends.")
              : m_first             ? tr("Click the joint, or the point of a member, to join it to. Esc cancels.")
                                    : tr("Click the joint that is to move. Esc ends."));
}

void FrameTools::hover(const Vector2& pixel) {
    const std::optional<FramePlace> place = m_view.placeAt(pixel);
    m_hovered = place ? std::optional(place->spot) : std::nullopt;
    m_bench.viewport.repaintOverlays();
}

bool FrameTools::click(const Vector2& pixel) {
    const std::optional<FramePlace> place = m_view.placeAt(pixel);
    if (!place) return true;
    if (m_active == m_support) {
        m_review.setSupport(place->spot, place->joint, usualSupports().at(m_kind->currentIndex()).restraint);
        return true;
    }
    const std::optional<frame::Spot> first =
        std::exchange(m_first, m_first ? std::nullopt : std::optional(place->spot));
    if (first) m_review.join(*first, place->spot);
    showHint();
    return true;
}

void FrameTools::paint(QPainter& painter, const render::Camera& camera) {
    painter.setPen(QPen(toQColor(render::selectionColour), 2));
    painter.setBrush(Qt::NoBrush);
    QPolygonF marks;
    for (const std::optional<frame::Spot>& spot : {m_first, m_hovered})
        if (const auto at = spot ? camera.project(spot->position) : std::nullopt) marks << toPoint(*at);
    for (const QPointF& mark : marks)
        painter.drawEllipse(mark, 7, 7);
    painter.drawPolyline(marks);
}

} // namespace soffit::ui
