#include "ui/analyse/study.h"

#include "core/analysis/set_up.h"
#include "core/analysis/stored/particle_items.h"
#include "ui/analyse/case_wording.h"
#include "ui/common/wording.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QScopedValueRollback>

namespace soffit::ui {
using analysis::StoredCase;
namespace {

/// A defect stands for its host. A model of one element needs no selection.
std::vector<Id> selectedBodies(const Workbench& bench) {
    const Model& model = *bench.session.model();
    const std::vector<Id>& drawn = bench.display.drawnProducts();
    if (bench.session.selection().empty()) return drawn.size() == 1 ? drawn : std::vector<Id>();
    std::set<Id> bodies;
    for (Id selected : bench.session.selection()) {
        if (const damage::Defect* defect = model.defects.find(selected)) selected = defect->host;
        if (selected == Id::None) continue;
        // An assembly stands for its parts, but a beam does not bring its rebar along.
        for (const Id part :
             std::ranges::binary_search(drawn, selected) ? std::vector{selected} : model.withParts({selected}))
            if (std::ranges::binary_search(drawn, part)) bodies.insert(part);
    }
    return {bodies.begin(), bodies.end()};
}

bool includes(const std::vector<Id>& all, const std::vector<Id>& some) {
    return std::ranges::all_of(some, [&](Id id) { return std::ranges::count(all, id) != 0; });
}

std::size_t countOf(const analysis::Case& setup, CaseItem::Kind kind) {
    using enum CaseItem::Kind;
    if (kind == Body) return setup.elements.size();
    if (kind == Support) return setup.supports.size();
    if (kind == Load) return setup.loads.size();
    if (kind == Probe) return setup.probes.size();
    return kind == Gravity && setup.gravity.isZero(0) ? 0 : 1;
}

} // namespace

Study::Study(const Workbench& bench) : m_bench(bench) {
    connect(&bench.session, &Session::opened, this, [this] {
        m_foreign.clear();
        m_charted.clear();
        m_cases.clear();
        choose(Id::None);
        if (m_bench.session.model()) readCases();
    });
    connect(&bench.session, &Session::edited, this, [this] {
        if (!m_isEditing) ++m_shapeEdits;
        readCases();
    });
    connect(&bench.session, &Session::particlesEdited, this, [this] {
        for (StoredCase& stored : m_cases)
            stored.particlesStamp = analysis::particlesStampOf(m_bench.session.document().store(), stored.id);
    });
    connect(&bench.session, &Session::selectionChanged, this, &Study::followSelection);
    connect(&bench.feeder, &SceneFeeder::planned, this, [this] {
        if (m_bodies.empty()) followSelection();
    });
}

void Study::setActive(bool isActive) {
    if (std::exchange(m_isActive, isActive) == isActive) return;
    if (m_chosen == Id::None && !m_draft) makeDraft();
    derive();
    Q_EMIT casesChanged();
    Q_EMIT derivedChanged();
}

const StoredCase* Study::find(Id id) const {
    const auto found = std::ranges::find(m_cases, id, &StoredCase::id);
    return found != m_cases.end() ? &*found : nullptr;
}

const StoredCase* Study::current() const {
    return m_draft ? &*m_draft : find(m_chosen);
}

void Study::readCases() {
    Problems problems;
    const std::vector<StoredCase> former =
        std::exchange(m_cases, analysis::storedCases(m_bench.session.document(), problems));
    m_bench.session.setProblems(Session::Source::Cases, problems);
    const auto isNew = [&](const StoredCase& one) { return std::ranges::count(former, one.id, &StoredCase::id) == 0; };
    const auto added = std::ranges::find_if(m_cases, isNew);
    if (m_draft && added != m_cases.end()) {
        m_chosen = added->id;
        m_draft.reset();
    } else if (!m_draft && find(m_chosen) == nullptr && (m_chosen != Id::None || m_bodies.empty())) {
        choose(m_cases.empty() ? Id::None : m_cases.front().id);
        if (m_cases.empty()) followSelection();
        return;
    }
    if (const StoredCase* stored = current()) {
        m_bodies = bodiesOf(m_bench.session.document(), stored->setup);
        if (m_item.index >= countOf(stored->setup, m_item.kind)) {
            m_item = {};
            Q_EMIT itemChanged();
        }
        if (stored->resultStamp.empty() && m_page == Page::Result) setPage(Page::SetUp);
    }
    derive();
    Q_EMIT casesChanged();
}

void Study::choose(Id id) {
    m_drafting.cancel();
    m_draft.reset();
    m_draftProblems.clear();
    m_chosen = id;
    m_derived = {};
    m_comparedForeign.reset();
    m_item = {};
    const StoredCase* const stored = current();
    m_bodies = stored != nullptr ? bodiesOf(m_bench.session.document(), stored->setup) : std::vector<Id>();
    m_page = stored != nullptr && !stored->resultStamp.empty() ? Page::Result : Page::SetUp;
    derive();
    for (const auto signal :
         {&Study::chosen, &Study::casesChanged, &Study::itemChanged, &Study::pageChanged, &Study::derivedChanged})
        Q_EMIT(this->*signal)();
}

void Study::followSelection() {
    if (!m_bench.session.model()) return;
    const std::vector<Id> selected = selectedBodies(m_bench);
    if (selected.empty() && m_chosen == Id::None && !m_isActive)
        return choose(m_cases.empty() ? Id::None : m_cases.front().id);
    if (includes(m_bodies, selected) &&
        (m_chosen != Id::None || selected.empty() || selected.size() == m_bodies.size()))
        return;
    const auto match = std::ranges::find_if(m_cases, [&](const StoredCase& stored) {
        return includes(bodiesOf(m_bench.session.document(), stored.setup), selected);
    });
    choose(match != m_cases.end() ? match->id : Id::None);
    if (match != m_cases.end()) return;
    m_bodies = selected;
    makeDraft();
    Q_EMIT casesChanged();
}

void Study::makeDraft() {
    m_drafting.cancel();
    if (!m_isActive || m_bodies.empty()) return;
    const auto work = [this, model = m_bench.session.model(), bodies = m_bodies](const Progress& progress) {
        std::optional<StoredCase> draft;
        Problems problems;
        try {
            draft = {.name = namesOf(model->document, bodies).toStdString(),
                     .setup = blankCase(model->document, bodies, analysis::Idealisation::Suggested, progress)};
        } catch (const Refusal& refusal) {
            problems = refusal.problems();
        }
        return [this, draft, problems] {
            m_draft = draft;
            m_draftProblems = problems;
            if (m_draft) m_draft->setup.view = m_bench.display.solidView();
            derive();
            Q_EMIT itemChanged();
            Q_EMIT casesChanged();
        };
    };
    m_drafting = m_bench.session.jobs().start(Text("Preparing the case"), work);
}

bool Study::edit(const Text& step, const CaseEdit& work) {
    if (current() == nullptr) return false;
    const StoredCase stored = *current();
    const QScopedValueRollback editing(m_isEditing, true);
    return m_bench.session.edit(step, [&](ifc::Transaction& edit, const ifc::Document& document) {
        work(edit, document, stored.id != Id::None ? stored.id : addCase(edit, document, stored.name, stored.setup));
    });
}

bool Study::change(const Text& step, const std::function<void(analysis::Case&)>& alter) {
    if (current() == nullptr) return false;
    analysis::Case setup = current()->setup;
    alter(setup);
    const bool keepsParticles = current()->particlesStamp.empty() || haveSameLayout(setup, current()->setup);
    return edit(step, [&](ifc::Transaction& edit, const ifc::Document& document, Id id) {
        setCase(edit, document, id, setup);
        if (!keepsParticles) analysis::storeParticles(edit, document, id, {});
    });
}

bool Study::add(const Text& step, const QString& name, const analysis::Case& setup) {
    Id added = Id::None;
    const bool isDone = m_bench.session.edit(step, [&](ifc::Transaction& edit, const ifc::Document& document) {
        added = addCase(edit, document, name.toStdString(), setup);
        if (setup.particles) storeParticles(edit, document, added, *setup.particles);
    });
    if (isDone) choose(added);
    return isDone;
}

void Study::derive() {
    m_deriving.cancel();
    m_isDerived = false;
    if (!m_isActive || current() == nullptr) return;
    DerivingTask task{m_bench.session.document(), *current(), m_shapeEdits, m_page == Page::Particles};
    for (const StoredCase& stored : m_cases)
        if (stored.id != m_chosen && (m_charted.contains(stored.id) || stored.id == task.source.review.comparedWith))
            task.others.push_back(stored);
    if (m_comparedForeign) task.foreign = m_foreign[*m_comparedForeign];
    m_deriving = m_bench.session.jobs().start(Text("Preparing the case"),
                                              [this, task, known = m_derived](const Progress& progress) {
                                                  return [this, derived = ui::derive(task, known, progress)] {
                                                      m_derived = derived;
                                                      m_isDerived = true;
                                                      Q_EMIT derivedChanged();
                                                  };
                                              });
}

const Solved* Study::solved() const {
    const auto found = m_derived.results.find(m_chosen);
    return found != m_derived.results.end() ? &found->second : nullptr;
}

const Solved* Study::compared() const {
    if (!m_derived.samples) return nullptr;
    for (const Solved& result : m_foreign)
        if (result.result == m_derived.sampledPair[1]) return &result;
    return &m_derived.results.at(m_derived.source.review.comparedWith);
}

void Study::assumeParticles(std::shared_ptr<const analysis::Particles> particles) {
    if (current() == nullptr) return;
    m_derived.source.particlesStamp = current()->particlesStamp;
    m_derived.shapeEdits = m_shapeEdits;
    m_derived.particles = std::move(particles);
    if (!m_isDerived) derive();
    if (const auto own = m_derived.results.find(m_chosen); own != m_derived.results.end() && !own->second.whyOutOfDate)
        own->second.whyOutOfDate = Text("The particles have changed.");
    Q_EMIT derivedChanged();
}

void Study::addForeign(Solved result) {
    m_foreign.push_back(std::move(result));
    compareWithForeign(m_foreign.size() - 1);
    Q_EMIT casesChanged();
}

void Study::compareWithForeign(std::optional<std::size_t> index) {
    if (std::exchange(m_comparedForeign, index) != index) derive();
}

void Study::setCharted(std::set<Id> cases) {
    m_charted = std::move(cases);
    derive();
}

void Study::setPage(Page page) {
    if (std::exchange(m_page, page) == page) return;
    if (page == Page::Particles && !m_derived.particles) derive();
    Q_EMIT pageChanged();
}

void Study::setItem(const CaseItem& item) {
    setPage(Page::SetUp);
    if (std::exchange(m_item, item) != item) Q_EMIT itemChanged();
}

} // namespace soffit::ui
