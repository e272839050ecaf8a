#include "ui/inspect/defect_markers.h"

#include "ui/common/icons.h"
#include "ui/inspect/defect_views.h"
#include "ui/inspect/defect_wording.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QApplication>
#include <QPainter>

namespace soffit::ui {
namespace {

constexpr double headRadius = 7.5;
constexpr double stemLength = 26;

DefectViews viewsIn(const Workbench& bench) {
    return {*bench.session.model(),
            bench.display.viewSettings().date,
            {bench.viewport.scene().model(), [&](render::PartId part) { return bench.feeder.productOf(part); },
             [&](Id product) { return bench.feeder.partsOf(product); }}};
}

} // namespace

DefectMarkers::DefectMarkers(const Workbench& bench) : m_bench(bench) {
    bench.viewport.addOverlay(*this, Viewport::Depth::Marks);
    connect(&bench.session, &Session::opened, this, [this] { m_markers.clear(); });
    connect(&bench.session, &Session::edited, this, [this] {
        std::erase_if(m_markers, [&](const Marker& marker) {
            return m_bench.session.model()->defects.find(marker.defect) == nullptr;
        });
    });
    connect(&bench.feeder, &SceneFeeder::partsChanged, this, &DefectMarkers::place);
}

void DefectMarkers::setShownInAllViews(bool isShown) {
    m_isShownInAllViews = isShown;
    m_bench.viewport.repaintOverlays();
}

void DefectMarkers::place() {
    m_markers.clear();
    const Model& model = *m_bench.session.model();
    const Date date = m_bench.display.viewSettings().date;
    DefectViews views = viewsIn(m_bench);
    for (const damage::Defect& defect : model.defects.all()) {
        if (defect.partOf != Id::None || !model.defects.existsOn(defect, date)) continue;
        if (const Box3 box = views.boxOf(defect); !box.isEmpty())
            m_markers.push_back({defect.id, views.pointOf(defect, box),
                                 statusOf(model.defects, defect, model.inspectionAsOf(date).date)});
    }
    // What has changed lies on top.
    std::ranges::stable_sort(m_markers, {}, &Marker::status);
    m_bench.viewport.repaintOverlays();
}

std::optional<Vector2> DefectMarkers::headOf(const Marker& marker) const {
    const auto cutsItAway = [&](const render::Section& section) { return section.heightOf(marker.position) > 0; };
    const damage::View view = m_bench.display.viewSettings().view;
    if ((view != damage::View::Defects && (!m_isShownInAllViews || view == damage::View::Intact)) ||
        m_bench.display.lookOf(marker.defect, false).mode != render::Look::Mode::Solid ||
        std::ranges::any_of(m_bench.viewport.scene().model().sections(), cutsItAway))
        return std::nullopt;
    const std::optional<Vector2> foot = m_bench.viewport.camera().project(marker.position);
    return foot ? std::optional<Vector2>(*foot - Vector2(0, stemLength)) : std::nullopt;
}

void DefectMarkers::paint(QPainter& painter, const render::Camera&) {
    QFont font = painter.font();
    font.setBold(true);
    font.setPixelSize(11);
    painter.setFont(font);
    for (const Marker& marker : m_markers) {
        const std::optional<Vector2> head = headOf(marker);
        if (!head) continue;
        const bool isSelected = m_bench.display.lookOf(marker.defect, false).selected;
        const QColor colour = isSelected ? toQColor(render::selectionColour) : colourOf(marker.status);
        painter.setPen(QPen(colour.darker(140), 1.5));
        painter.drawLine(toPoint(*head), toPoint(*head + Vector2(0, stemLength)));
        painter.setPen(QPen(Qt::white, 1.5));
        painter.setBrush(colour);
        const QRectF disc = QRectF(toPoint(*head), QSizeF()).adjusted(-headRadius, -headRadius, headRadius, headRadius);
        painter.drawEllipse(disc);
        painter.drawText(disc.translated(0, -0.5), Qt::AlignCenter, signOf(marker.status));
    }
}

bool DefectMarkers::click(const Vector2& pixel) {
    for (const Marker& marker : m_markers | std::views::reverse) {
        const std::optional<Vector2> head = headOf(marker);
        if (!head || (*head - pixel).norm() > headRadius + 2) continue;
        if (QApplication::keyboardModifiers().testFlag(Qt::ControlModifier))
            m_bench.session.toggleSelected(marker.defect);
        else
            m_bench.session.select({marker.defect});
        return true;
    }
    return false;
}

void lookAtDefect(const Workbench& bench, Id defect) {
    bench.viewport.setCamera(
        viewsIn(bench).viewOf(*bench.session.model()->defects.find(defect), bench.viewport.camera()).camera);
}

} // namespace soffit::ui
