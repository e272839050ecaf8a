#include "ui/frame/frame_review.h"

#include "core/frame/finishing/adjustments.h"
#include "core/frame/idealised/analysis_model.h"
#include "core/frame/material_completion.h"
#include "core/frame/staad_writer.h"
#include "ui/common/wording.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

namespace soffit::ui {
namespace {

void complete(FrameDraft& draft, const Progress& progress) {
    const ifc::Document& document = draft.model->document;
    draft.choices = frame::readChoices(document);
    draft.hasAnalysisModel = frame::hasAnalysisModel(document);
    draft.frame = frame::draftFrame(document, {draft.view}, progress);
    std::ranges::sort(draft.frame.roles);
    draft.numbers.resize(draft.frame.elements.size());
    std::size_t number = 0;
    const auto count = [&](std::size_t element) {
        draft.numbers[element].second = ++number;
        if (draft.numbers[element].first == 0) draft.numbers[element].first = number;
    };
    std::ranges::for_each(draft.frame.members, count, &frame::Member::element);
    std::ranges::for_each(draft.frame.plates, count, &frame::Plate::element);
    frame::Frame assumed = draft.frame;
    draft.lacksValues = !frame::assumeMissingValues(assumed).empty();
    try {
        draft.text = toQString(frame::writeStaad(assumed, draft.choices.units.value_or(draft.units))).remove('\r');
    } catch (const Refusal& refusal) {
        draft.text = messageOf(refusal.problems().front());
    }
}

} // namespace

std::optional<frame::Role> FrameDraft::roleOf(Id element) const {
    const auto found = std::ranges::lower_bound(frame.roles, element, {}, &std::pair<Id, frame::Role>::first);
    return found != frame.roles.end() && found->first == element ? std::optional(found->second) : std::nullopt;
}

frame::Spot FrameDraft::spotOf(std::size_t joint) const {
    for (const frame::Member& member : frame.members)
        if (member.start == joint || member.end == joint)
            return {frame.elements[member.element].id, frame.joints[joint]};
    for (const frame::Plate& plate : frame.plates)
        if (std::ranges::count(plate.joints, joint) != 0)
            return {frame.elements[plate.element].id, frame.joints[joint]};
    return {Id::None, frame.joints[joint]};
}

const frame::Support* FrameDraft::supportAt(std::size_t joint) const {
    const auto found = std::ranges::find(frame.supports, joint, &frame::Support::joint);
    return found == frame.supports.end() ? nullptr : &*found;
}

FrameReview::FrameReview(const Workbench& bench) : m_bench(bench) {
    connect(&bench.session, &Session::opened, this, [this] {
        m_job.cancel();
        m_listed.clear();
        adopt(nullptr);
    });
    connect(&bench.session, &Session::edited, this, &FrameReview::rebuild);
    for (const auto signal : {&Session::saved, &Session::unitsChanged})
        connect(&bench.session, signal, this, &FrameReview::rebuild);
    connect(&bench.display, &Display::viewChanged, this, &FrameReview::rebuild);
    connect(&bench.session, &Session::selectionChanged, this, [this] { selectJoint(std::nullopt); });
}

void FrameReview::setActive(bool isActive) {
    if (std::exchange(m_isActive, isActive) == isActive) return;
    selectJoint(std::nullopt);
    rebuild();
    listProblems();
    Q_EMIT changed();
}

bool FrameReview::isUpToDate() const {
    return m_draft && m_draft->model == m_bench.session.model() && m_draft->view == m_bench.display.solidView() &&
           m_draft->units == m_bench.session.unitSystem();
}

void FrameReview::rebuild() {
    m_job.cancel();
    if (!m_isActive || !m_bench.session.model() || isUpToDate()) return;
    const auto draft = std::make_shared<FrameDraft>(
        FrameDraft{m_bench.session.model(), m_bench.display.solidView(), m_bench.session.unitSystem()});
    m_job = m_bench.session.jobs().start(Text("Building the frame"), [this, draft](const Progress& progress) {
        complete(*draft, progress);
        return [this, draft] { adopt(draft); };
    });
}

void FrameReview::adopt(std::shared_ptr<const FrameDraft> draft) {
    // Joints are numbered anew, so the selected one is found again by its place.
    std::optional<std::size_t> joint;
    for (std::size_t i = 0; m_joint && draft && i < draft->frame.joints.size(); ++i)
        if ((draft->frame.joints[i] - m_draft->frame.joints[*m_joint]).norm() < 1e-3) joint = i;
    m_draft = std::move(draft);
    m_joint = joint;
    listProblems();
    Q_EMIT changed();
}

void FrameReview::listProblems() {
    const Problems problems = m_isActive && m_draft ? m_draft->frame.notes : Problems();
    QStringList texts;
    for (const Problem& problem : problems)
        texts << messageOf(problem);
    if (std::exchange(m_listed, texts) == texts) return;
    m_bench.session.setProblems(Session::Source::Frame, problems);
    if (m_isActive) Q_EMIT listed();
}

void FrameReview::join(const frame::Spot& from, const frame::Spot& to) {
    if (const Text obstacle = frame::obstacleToJoin(m_draft->frame, {from, to}); !obstacle.empty()) {
        Q_EMIT m_bench.session.notice(Severity::Warning, toQString(obstacle));
        return;
    }
    m_bench.session.edit(Text("Join two joints"),
                         [&](ifc::Transaction& edit, const ifc::Document&) { frame::chooseJoin(edit, from, to); });
}

void FrameReview::selectJoint(std::optional<std::size_t> joint) {
    if (joint) m_bench.session.select({});
    if (std::exchange(m_joint, joint) != joint) Q_EMIT jointChanged();
}

void FrameReview::setSupport(const frame::Spot& spot, std::optional<std::size_t> joint,
                             const std::optional<frame::Restraint>& restraint) {
    m_bench.session.edit(Text("Set support"), [&](ifc::Transaction& edit, const ifc::Document&) {
        for (const auto& [held, former] : m_draft->frame.chosenSupports)
            if (held == joint) frame::chooseSupport(edit, former, std::nullopt);
        frame::chooseSupport(edit, spot, restraint);
    });
}

void FrameReview::setRoles(const std::vector<Id>& elements, std::optional<frame::Role> role) {
    m_bench.session.edit(role == frame::Role::LeftOut ? Text("Leave out of the frame") : Text("Set role"),
                         [&](ifc::Transaction& edit, const ifc::Document&) {
                             for (const Id element : elements)
                                 frame::chooseRole(edit, element, role);
                         });
}

} // namespace soffit::ui
