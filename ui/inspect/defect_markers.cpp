#include "ui/inspect/defect_markers.h"

#include "ui/common/icons.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QPainter>

namespace soffit::ui {
namespace {

constexpr double headRadius = 6.5;
constexpr double stemLength = 24;

Box3 around(const std::vector<Box3>& boxes) {
    Box3 all;
    for (const Box3& box : boxes)
        all.extend(box);
    return all;
}

/// A defect with no shape in this view stands for its whole host.
Box3 boxOf(const Workbench& bench, const damage::Defect& defect) {
    const Model& model = *bench.session.model();
    const Box3 own = around(bench.feeder.boxesOf(model.withDescendants({defect.id})));
    return !own.isEmpty() || defect.host == Id::None ? own
                                                     : around(bench.feeder.boxesOf(model.withParts({defect.host})));
}

/// Two points for each of nine sight lines that meets the defect, and one if it meets the host just there.
int visibilityOf(const Workbench& bench, const damage::Defect& defect, const Box3& box, const render::Camera& camera) {
    const std::vector<Id> parts = bench.session.model()->withDescendants({defect.id});
    int score = 0;
    for (int i = 0; i < 9; ++i) {
        const Vector3 corner = i < 8 ? box.corner(static_cast<Box3::CornerType>(i)) : box.center();
        const Vector2 pixel = camera.project((corner + 2 * box.center()) / 3).value_or(Vector2::Zero());
        const std::optional<render::Hit> hit = bench.viewport.scene().model().pick(camera, pixel);
        if (!hit) continue;
        const Id seen = bench.feeder.productOf(hit->part);
        if (std::ranges::count(parts, seen) != 0) score += 2;
        if (seen == defect.host && box.exteriorDistance(hit->point) < 0.02) score += 1;
    }
    return score;
}

} // namespace

DefectMarkers::DefectMarkers(const Workbench& bench) : m_bench(bench) {
    bench.viewport.addOverlay(*this, Viewport::Depth::Marks);
    connect(&bench.session, &Session::opened, this, [this] { m_markers.clear(); });
    connect(&bench.feeder, &SceneFeeder::partsChanged, this, &DefectMarkers::place);
}

void DefectMarkers::place() {
    m_markers.clear();
    for (const damage::Defect& defect : m_bench.session.model()->defects.all())
        if (const Box3 box = boxOf(m_bench, defect); defect.partOf == Id::None && !box.isEmpty())
            m_markers.push_back({defect.id, box.center()});
    m_bench.viewport.repaintOverlays();
}

std::optional<Vector2> DefectMarkers::headOf(const Marker& marker) const {
    const auto cutsItAway = [&](const render::Section& section) { return section.heightOf(marker.position) > 0; };
    if (m_bench.display.viewSettings().view != damage::View::Defects ||
        m_bench.display.lookOf(marker.defect, false).mode != render::Look::Mode::Solid ||
        std::ranges::any_of(m_bench.viewport.scene().model().sections(), cutsItAway))
        return std::nullopt;
    const std::optional<Vector2> foot = m_bench.viewport.camera().project(marker.position);
    return foot ? std::optional<Vector2>(*foot - Vector2(0, stemLength)) : std::nullopt;
}

void DefectMarkers::paint(QPainter& painter, const render::Camera&) {
    for (const Marker& marker : m_markers) {
        const std::optional<Vector2> head = headOf(marker);
        if (!head) continue;
        const QColor colour =
            toQColor(m_bench.display.lookOf(marker.defect, false).selected ? render::selectionColour : damageColour);
        painter.setPen(QPen(colour.darker(140), 1.5));
        painter.drawLine(toPoint(*head), toPoint(*head + Vector2(0, stemLength)));
        painter.setPen(QPen(Qt::white, 1.5));
        painter.setBrush(colour);
        painter.drawEllipse(toPoint(*head), headRadius, headRadius);
    }
}

bool DefectMarkers::click(const Vector2& pixel) {
    for (const Marker& marker : m_markers | std::views::reverse) {
        const std::optional<Vector2> head = headOf(marker);
        if (!head || (*head - pixel).norm() > headRadius + 2) continue;
        m_bench.session.select({marker.defect});
        return true;
    }
    return false;
}

void lookAtDefect(const Workbench& bench, Id id) {
    const damage::Defect& defect = *bench.session.model()->defects.find(id);
    const Box3 own = boxOf(bench, defect);
    if (own.isEmpty()) return;
    const Vector3 margin = Vector3::Constant(0.1 * own.diagonal().norm() + 0.5);
    const std::array boxes{Box3(own.min() - margin, own.max() + margin)};
    render::Camera best = bench.viewport.camera();
    best.fit(boxes);
    int bestScore = 0;
    for (const double dip : {0.1, -0.45, 1.0, -1.2}) {
        for (const double degrees : {-20, 160, -70, 110}) {
            render::Camera camera = best;
            camera.heading = degrees * std::numbers::pi / 180;
            camera.dip = dip;
            camera.fit(boxes);
            // The level views come first, and a later one must be clearly better.
            const int score = visibilityOf(bench, defect, own, camera);
            if (score <= bestScore + bestScore / 3) continue;
            bestScore = score;
            best = camera;
        }
    }
    bench.viewport.setCamera(best);
}

} // namespace soffit::ui
