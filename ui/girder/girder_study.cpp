#include "ui/girder/girder_study.h"
#include "core/conversion/girder_change.h"

#include "core/damage/drawing/sketch.h"
#include "core/parametric/stored/products.h"
#include "core/parametric/stray_defects.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <future>

namespace soffit::ui {
using namespace parametric;
namespace {

/// Work that ends within this time is taken at once, so that a Save straight after typing has it.
constexpr std::chrono::milliseconds patience(300);

void addProperties(GirderView& view, const Progress& progress) {
    const Design& design = view.girder->design();
    const int steps = std::clamp(static_cast<int>(120 / design.spanCount()) / 2 * 2, 8, 32);
    for (std::size_t span = 0; span < design.spanCount(); ++span)
        for (int step = 0; step <= steps; ++step) {
            progress.throwIfCancelled();
            const double station = std::lerp(design.supports()[span], design.supports()[span + 1], 1.0 * step / steps);
            view.properties.emplace_back(station, propertiesOf(view.girder->sectionFor(design.at(station, span))));
        }
}

std::shared_ptr<const GirderView> viewOf(const ifc::Document& document, Id chosen, const Progress& progress) {
    auto view = std::make_shared<GirderView>();
    std::ranges::transform(girdersOf(document), std::back_inserter(view->girders), &ifc::Instance::id);
    if (view->girders.empty()) return view;
    view->id = std::ranges::count(view->girders, chosen) != 0 ? chosen : view->girders.front();
    try {
        const Record record = readRecord(document, view->id);
        view->definition = record.definition;
        view->doubts = doubtsAbout(document.find(view->id), record);
        std::set<Id> hosts{view->id};
        std::ranges::copy(productsOf(document, record) | std::views::values, std::inserter(hosts, hosts.end()));
        view->strayDefects = findStrayDefects(document, hosts, progress);
        view->girder = std::make_shared<const Girder>(record.definition);
        view->toWorld = damage::placementOf(document, view->id);
        view->axis = axisOf(view->girder->design(), document, record.definition.alignment, view->toWorld);
        addProperties(*view, progress);
    } catch (const Refusal& refusal) {
        view->fault = refusal.problems();
        view->girder.reset();
    }
    return view;
}

} // namespace

struct GirderStudy::Result {
    ModelPointer before;
    /// Null if it was refused, or has changed nothing.
    ModelPointer after;
    bool replacesLast = false;
    Outcome outcome;
    Problems refusal;
};

GirderStudy::GirderStudy(Session& session) : m_session(session) {
    connect(&session, &Session::opened, this, [this] {
        m_tasks.clear();
        m_running.reset();
        m_chosen = Id::None;
        m_station = 0;
        m_view = std::make_shared<GirderView>();
        m_section.reset();
        Q_EMIT changed();
        read();
    });
    connect(&session, &Session::edited, this, &GirderStudy::read);
    connect(&session.jobs(), &Jobs::changed, this, &GirderStudy::dropCancelled);
}

void GirderStudy::setActive(bool isActive) {
    if (std::exchange(m_isActive, isActive) != isActive) read();
}

void GirderStudy::choose(Id girder) {
    m_chosen = girder;
    read();
}

void GirderStudy::read() {
    m_reading.cancel();
    if ((!m_isActive && !m_hasWarnings) || !m_session.model()) return;
    const auto work = [this, model = m_session.model(), chosen = m_chosen](const Progress& progress) {
        return [this, view = viewOf(model->document, chosen, progress)] {
            m_view = view;
            m_chosen = view->id;
            if (!m_warnedStep || m_warnedStep != m_session.document().nextUndo()) warn(view->strayDefects);
            setStation(m_station);
            Q_EMIT changed();
        };
    };
    m_reading = m_session.jobs().start(Text("Reading the girder"), work, Jobs::Kind::Quiet);
}

void GirderStudy::warn(const Problems& warnings) {
    if (std::exchange(m_hasWarnings, !warnings.empty()) || m_hasWarnings)
        m_session.setProblems(Session::Source::Girder, warnings);
}

void GirderStudy::setStation(double station) {
    m_section.reset();
    if (const Girder* girder = m_view->girder.get()) {
        m_station = std::clamp(station, 0.0, girder->design().length());
        try {
            m_section = girder->sectionAt(m_station);
        } catch (const Refusal& refusal) {
            m_session.refuse(refusal.problems());
        }
    }
    Q_EMIT stationChanged();
}

GirderStudy::Work GirderStudy::rebuilding(Change change) const {
    return [girder = m_chosen, change = std::move(change)](ifc::Transaction& edit, const ifc::Document& document,
                                                           const Progress& progress) {
        if (!document.find(girder))
            throw Refusal({}, Text("The girder is no longer in the model."),
                          Text("Add one, or redo the step that did."));
        Definition definition = readRecord(document, girder).definition;
        change(definition);
        return conversion::changeGirder(edit, document, girder, definition, progress);
    };
}

void GirderStudy::change(const Text& name, Change change, std::function<void(bool)> then) {
    enqueue({name, rebuilding(std::move(change)), std::move(then)});
}

void GirderStudy::slide(const Text& name, Change change) {
    // Only the latest of those that wait is of any use.
    if (m_tasks.size() > 1 && m_tasks.back().drag == m_drag) m_tasks.pop_back();
    enqueue({name, rebuilding(std::move(change)), {}, m_drag});
}

void GirderStudy::add(const Template& kind) {
    enqueue({Text("Add a girder"),
             [&kind](ifc::Transaction& edit, const ifc::Document& document, const Progress& progress) {
                 return addGirder(edit, document, kind, kind.definition, progress);
             }});
}

void GirderStudy::enqueue(Task task) {
    m_tasks.push_back(std::move(task));
    if (!m_running) startNext();
}

void GirderStudy::startNext() {
    if (m_tasks.empty()) return;
    const Task& task = m_tasks.front();
    const auto result = std::make_shared<Result>(Result{m_session.model()});
    result->replacesLast =
        task.drag == m_lastSlide.first && m_lastSlide.second && m_lastSlide.second == m_session.document().nextUndo();
    const auto done = std::make_shared<std::promise<void>>();
    const auto work = [this, name = task.name, apply = task.work, result, done](const Progress& progress) {
        // Undone here, and not taken from an older copy, so that no instance number is used twice.
        ifc::Document document = result->before->document;
        if (result->replacesLast) document.undo();
        try {
            if (document.edit(name, [&](ifc::Transaction& edit) { result->outcome = apply(edit, document, progress); }))
                result->after = std::make_shared<const Model>(std::move(document));
        } catch (const Refusal& refusal) {
            result->refusal = refusal.problems();
        }
        done->set_value();
        return [this, result] { finish(*result); };
    };
    const std::future<void> end = done->get_future();
    m_running = m_session.jobs().start(Text("Building the girder"), work);
    if (end.wait_for(task.drag ? patience / 10 : patience) != std::future_status::ready) return;
    m_running->cancel();
    finish(*result);
}

void GirderStudy::finish(const Result& result) {
    m_running.reset();
    // The model was edited or saved meanwhile.
    if (result.before != m_session.model()) return startNext();
    const Task task = std::move(m_tasks.front());
    m_tasks.pop_front();
    if (result.after) {
        m_chosen = result.outcome.girder;
        if (result.replacesLast) m_session.undo();
        m_session.takeEdit(m_session.model(), result.after);
        if (task.drag) m_lastSlide = {*task.drag, m_session.document().nextUndo()};
        m_warnedStep = m_session.document().nextUndo();
        warn(result.outcome.warnings);
        if (const Problems& warnings = result.outcome.warnings; !warnings.empty())
            Q_EMIT m_session.notice(Severity::Warning, messageOf(warnings.front()));
    }
    if (!result.refusal.empty()) m_session.refuse(result.refusal);
    if (task.then) task.then(result.refusal.empty());
    if (!m_running) startNext();
}

void GirderStudy::dropCancelled() {
    if (!m_running || !(m_running->isCancelled() || m_session.jobs().isIdle())) return;
    m_running.reset();
    for (const Task& task : std::exchange(m_tasks, {}))
        if (task.then) task.then(false);
    Q_EMIT changed();
}

} // namespace soffit::ui
