#include "ui/inspect/defect_editor.h"

#include "core/base/strings.h"
#include "core/damage/drawing/scans.h"
#include "core/damage/locator.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/ifc/objects.h"
#include "core/ifc/placements.h"
#include "ui/common/wording.h"
#include "ui/inspect/timeline.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

namespace soffit::ui {
using damage::Recorder;
namespace {

/// Returns the hosts that keep a damaged shape of their own.
std::set<Id> makeCutOuts(ifc::Transaction& edit, const ifc::Document& document, const std::vector<Id>& defects) {
    const damage::ViewPlanner planner(document, {});
    std::set<Id> hosts;
    for (const Id id : defects)
        if (const damage::Defect* defect = planner.defects().find(id))
            for (const damage::Defect* part : planner.defects().withParts(*defect))
                if (!ifc::elementCutBy(document.find(part->id)) && !planner.solidOf(*part).representations.empty())
                    hosts.insert(part->host);
    if (!hosts.empty())
        Recorder::run(edit, document, [&](Recorder& recorder) {
            std::erase_if(hosts, [&](Id host) { return recorder.makeCutOutsOf(host); });
        });
    return hosts;
}

ifc::Document withCutOuts(ifc::Document document, Id defect) {
    document.edit({}, [&](ifc::Transaction& edit) { makeCutOuts(edit, document, {defect}); });
    return document;
}

Transform motionBetween(const damage::Spot& from, const damage::Spot& to, const std::optional<damage::Sketch>& sketch) {
    const auto frameOf = [](const damage::Spot& spot) {
        return ifc::frameAt(spot.point, spot.normal, Vector3::UnitZ().cross(spot.normal));
    };
    const auto isOnThatFace = [&](const damage::Spot& spot) { return damage::areAlike(spot.normal, to.normal); };
    if (sketch && std::ranges::any_of(sketch->spots, isOnThatFace))
        return Transform(Eigen::Translation3d(to.point - from.point));
    if (from.normal.dot(to.normal) < 0.9) return frameOf(to) * frameOf(from).inverse();
    return Eigen::Translation3d(to.point) * Eigen::Quaterniond::FromTwoVectors(from.normal, to.normal) *
           Eigen::Translation3d(-from.point);
}

struct Move {
    Transform motion = Transform::Identity();
    /// For each part, if Soffit has drawn it.
    std::map<Id, std::optional<damage::Drawing>> drawings;
};

Move planMove(const ifc::Document& document, Id id, Id host, const damage::Spot& to, const Progress& progress) {
    damage::Locator locator(document, latestDate, progress);
    const damage::Defect& defect = *locator.defects().find(id);
    Move move;
    if (const auto location = locator.locate(defect); location && location->hasShape)
        move.motion =
            motionBetween(location->spot, ontoSurface(damage::surfaceOf(document, host, id, latestDate, progress), to),
                          sketchOf(document, defect));
    for (const damage::Defect* part : locator.defects().withParts(defect)) {
        std::optional<damage::Drawing>& drawing = move.drawings[part->id];
        std::optional<damage::Sketch> sketch = sketchOf(document, *part);
        if (!sketch) continue;
        const damage::Surface surface = damage::surfaceOf(document, host, part->id, latestDate, progress);
        for (damage::Spot& spot : sketch->spots)
            spot = {move.motion * spot.point, move.motion.linear() * spot.normal};
        if (sketch->form != damage::Form::Scan) {
            drawing = drawerOf(*sketch)(surface);
            continue;
        }
        geometry::Mesh scan;
        for (const geometry::Piece& piece : locator.shapeOf(*part).pieces)
            geometry::append(scan, geometry::placedMesh(piece));
        geometry::transform(scan, move.motion);
        drawing = damage::drawScan(surface, std::move(scan));
    }
    return move;
}

/// The measurements that differ by more than 1%.
QString remeasured(const Model& before, const Model& after, Id id, UnitSystem system) {
    if (after.defects.find(id) == nullptr) return {};
    const damage::Observation now{.measurements = measurementsOf(after.defects, *after.defects.find(id), latestDate)};
    QStringList changes;
    for (const auto& [name, was] : measurementsOf(before.defects, *before.defects.find(id), latestDate))
        if (const ifc::Measure* is = now.find(name);
            is != nullptr && std::abs(is->value - was.value) > 0.01 * was.value)
            changes << toQString(damage::measurementLabel(name)) + ' ' + formatMeasure(was, system, 3) + " → " +
                           formatMeasure(*is, system, 3);
    return changes.join(", ");
}

} // namespace

damage::Spot ontoSurface(const damage::Surface& host, const damage::Spot& spot) {
    // On an edge, the face that was clicked counts.
    return host.hasFaceAt(spot) ? spot : host.nearest(spot.point, spot.normal);
}

DefectEditor::Drawer drawerOf(damage::Sketch sketch) {
    return [sketch = std::move(sketch)](const damage::Surface& host) {
        damage::Sketch placed = sketch;
        for (damage::Spot& spot : placed.spots)
            spot = ontoSurface(host, spot);
        return damage::draw(host, placed);
    };
}

std::vector<Id> DefectEditor::selectedDefects() const {
    std::vector<Id> defects = m_bench.session.selection();
    std::erase_if(defects, [&](Id id) { return m_bench.session.model()->defects.find(id) == nullptr; });
    return defects;
}

const damage::Defect* DefectEditor::selectedDefect() const {
    const std::vector<Id>& selection = m_bench.session.selection();
    return selection.size() == 1 ? m_bench.session.model()->defects.find(selection.front()) : nullptr;
}

bool DefectEditor::record(const Text& step, const Recording& work) {
    return m_bench.session.edit(
        step, [&](ifc::Transaction& edit, const ifc::Document& document) { Recorder::run(edit, document, work); });
}

bool DefectEditor::recordCutting(const Text& step, const std::vector<Id>& defects, const Recording& work) {
    std::set<Id> unchanged;
    const bool isDone = m_bench.session.edit(step, [&](ifc::Transaction& edit, const ifc::Document& document) {
        unchanged = makeCutOuts(edit, document, defects);
        Recorder::run(edit, document, work);
    });
    if (isDone && !unchanged.empty())
        Q_EMIT m_bench.session.notice(
            Severity::Warning,
            tr("The file stores a damaged shape of %1 that its defects do not explain. That shape stays as it is.")
                .arg(labelOf(m_bench.session.document().find(*unchanged.begin()))));
    return isDone;
}

void DefectEditor::observe(const Text& step, Id defect, const damage::Observation& observed) {
    damage::Observation observation = m_timeline.blankObservation();
    if (m_bench.session.model()->defects.find(defect)->history.on(observation.date) != nullptr)
        observation.inspector.reset();
    observation.overlay(observed);
    recordCutting(step, observed.repaired ? std::vector{defect} : std::vector<Id>(),
                  [&](Recorder& recorder) { recorder.observe(defect, observation); });
}

void DefectEditor::measure(Id id, const std::string& name, const std::optional<ifc::Measure>& value) {
    const damage::Defect& defect = *m_bench.session.model()->defects.find(id);
    std::optional<damage::Sketch> sketch = sketchOf(m_bench.session.document(), defect);
    const auto isIt = [&](const char* parameter) {
        return parameter != nullptr && equalsIgnoringCase(parameter, name);
    };
    const bool isDepth = sketch && isIt(depthNameOf(sketch->form));
    if (isDepth || (sketch && isIt(widthNameOf(sketch->form)) && sketch->depth > 0)) {
        (isDepth ? sketch->depth : sketch->width) = value ? value->value : 0;
        return draw(id, defect.host, {}, drawerOf(*sketch));
    }
    observe(Text("Change measurement"), id,
            value ? damage::Observation{.measurements = {{name, *value}}} : damage::Observation{.dropped = {name}});
}

void DefectEditor::addShapeless(Id host, const damage::DefectType& type) {
    Id added = Id::None;
    if (record(Text("Record defect"),
               [&](Recorder& recorder) { added = recorder.add(host, type, {}, m_timeline.blankObservation()); }))
        m_bench.session.select({added});
}

void DefectEditor::draw(Id defect, Id host, const damage::DefectType& type, const Drawer& drawer,
                        const std::function<void()>& then) {
    const damage::Observation blank = m_timeline.blankObservation();
    const auto finish = [=, this](const damage::Drawing& drawing) {
        if (defect != Id::None && m_bench.session.model()->defects.find(defect) == nullptr) return;
        Id drawn = defect;
        const auto work = [&](Recorder& recorder) {
            if (defect == Id::None)
                drawn = recorder.add(host, type, {}, blank);
            else if (recorder.defects().find(defect)->history.on(blank.date) == nullptr)
                recorder.observe(defect, blank);
            recorder.setShape(drawn, host, drawing, blank.date);
        };
        if (!recordCutting(defect == Id::None ? Text("Record defect") : Text("Reshape defect"), {defect}, work)) return;
        if (then) then();
        if (defect == Id::None) m_bench.session.select({drawn});
        if (m_bench.display.viewSettings().view == damage::View::Intact)
            m_bench.display.setViewSettings({damage::View::Damaged});
    };
    m_bench.session.jobs().start(
        Text("Shaping the defect"), [=, model = m_bench.session.model()](const Progress& progress) {
            return [finish, drawing = drawer(damage::surfaceOf(withCutOuts(model->document, defect), host, defect,
                                                               blank.date, progress))] { finish(drawing); };
        });
}

void DefectEditor::move(Id defect, Id host, const damage::Spot& to, const std::function<void()>& then) {
    m_bench.session.jobs().start(
        Text("Moving the defect"), [=, this, model = m_bench.session.model()](const Progress& progress) {
            return [=, this, plan = planMove(withCutOuts(model->document, defect), defect, host, to, progress)] {
                const auto work = [&](Recorder& recorder) {
                    for (const auto& [part, drawing] : plan.drawings)
                        if (recorder.defects().find(part) != nullptr)
                            recorder.move(part, host, plan.motion, drawing ? &*drawing : nullptr);
                };
                if (!recordCutting(Text("Move defect"), {defect}, work)) return;
                then();
                if (const QString change =
                        remeasured(*model, *m_bench.session.model(), defect, m_bench.session.unitSystem());
                    !change.isEmpty())
                    Q_EMIT m_bench.session.notice(
                        Severity::Warning,
                        tr("It measures differently in its new place, so its record was corrected: %1.").arg(change));
            };
        });
}

void DefectEditor::removeSelected() {
    const std::vector<Id> defects = selectedDefects();
    recordCutting(Text("Delete defect"), defects, [&](Recorder& recorder) { recorder.remove(defects); });
}

} // namespace soffit::ui
