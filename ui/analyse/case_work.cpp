#include "ui/analyse/case_work.h"

#include "core/analysis/materials.h"
#include "core/analysis/solve.h"
#include "ui/analyse/case_wording.h"
#include "ui/common/wording.h"
#include "ui/inspect/defect_wording.h"
#include "ui/materials/material_dialog.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

namespace soffit::ui {
using analysis::Case;
using analysis::StoredCase;
namespace {

/// One for each material, and for each body the index of its question.
std::pair<std::vector<MaterialQuestion>, std::vector<std::size_t>>
questionsAbout(const ifc::Document& document, const Case& setup, const std::vector<analysis::LackingMaterial>& bodies) {
    std::vector<MaterialQuestion> questions;
    std::vector<std::size_t> questionOfBody;
    for (const analysis::LackingMaterial& body : bodies) {
        const ifc::Instance element = document.find(body.element);
        const std::vector<ifc::Instance> materials = ifc::materialsOf(element);
        // Values that go with a case's own, or with one of several materials, are not that material's to keep.
        const bool isShared = materials.size() == 1 && !setup.materials.contains(body.key);
        const Id material = isShared ? materials.front().id() : Id::None;
        const auto asked =
            isShared ? std::ranges::find(questions, material, &MaterialQuestion::material) : questions.end();
        questionOfBody.push_back(asked - questions.begin());
        if (asked != questions.end()) continue;
        questions.push_back({labelOf(isShared ? materials.front() : element), material, body.known, body.lacking,
                             materials.empty() ? nullptr : ifc::nearestMaterial(materials.front())});
    }
    return {questions, questionOfBody};
}

/// A twin has the id of the stored case of its name, if there is one.
Id storeTwin(ifc::Transaction& edit, const ifc::Document& document, const StoredCase& twin) {
    if (twin.id == Id::None) return addCase(edit, document, twin.name, twin.setup);
    setCase(edit, document, twin.id, twin.setup);
    return twin.id;
}

analysis::Result solveTwin(const ifc::Document& document, const StoredCase& twin, const Progress& progress) {
    try {
        return analysis::solve(document, twin.setup, progress);
    } catch (const Refusal& refusal) {
        Problems problems = refusal.problems();
        for (Problem& problem : problems)
            problem.what =
                Text("The case to compare with, \"%1\", cannot be solved. %2").arg(twin.name).arg(problem.what);
        throw Refusal(problems);
    }
}

} // namespace

CaseWork::CaseWork(const Workbench& bench, Study& study) : m_bench(bench), m_study(study) {
    connect(&study, &Study::chosen, this, [this] { m_particleEdits.clear(); });
    connect(&bench.session.jobs(), &Jobs::cancelledByUser, this, [this] { m_particleEdits.clear(); });
    connect(&bench.session.jobs(), &Jobs::changed, this, &CaseWork::startNextParticleEdit, Qt::QueuedConnection);
}

bool CaseWork::completeMaterials() {
    const auto lacking = [this] {
        return analysis::lackingMaterials(m_bench.session.document(), m_study.current()->setup);
    };
    std::vector<analysis::LackingMaterial> bodies;
    try {
        bodies = lacking();
    } catch (const Refusal& refusal) {
        m_bench.session.refuse(refusal.problems());
        return false;
    }
    if (bodies.empty()) return true;
    const auto [questions, questionOfBody] =
        questionsAbout(m_bench.session.document(), m_study.current()->setup, bodies);
    const auto answers = MaterialDialog::ask(m_bench.window, m_bench.session, questions);
    if (!answers) return false;
    // What the user did not store with the model's materials stays with the case.
    const std::vector<analysis::LackingMaterial> still = lacking();
    return still.empty() || m_study.change(Text("Set material values"), [&, &asked = questionOfBody](Case& setup) {
        for (const analysis::LackingMaterial& body : still) {
            const auto index =
                std::ranges::find(bodies, body.element, &analysis::LackingMaterial::element) - bodies.begin();
            for (const ifc::MaterialField& field : body.lacking)
                setup.materials[body.key].*field.member = (*answers)[asked[index]].*field.member;
        }
    });
}

Progress CaseWork::workAndStore(const Text& step,
                                const std::function<Storing(const ifc::Document&, const Progress&)>& work,
                                const std::function<void()>& then, bool storesOnlyParticles) {
    const auto job = [=, this, model = m_bench.session.model(), stored = *m_study.current()](const Progress& progress) {
        const Storing storing = work(model->document, progress.part(0, 0.85));
        return store({step, storing, then, stored, model, storesOnlyParticles}, model, progress.part(0.85, 1));
    };
    return m_bench.session.jobs().start(step, job);
}

std::function<void()> CaseWork::store(const Pending& pending, const ModelPointer& model, const Progress& progress) {
    progress.beginStage(Text("Storing in the model"));
    ifc::Document document = model->document;
    const auto change =
        document.edit(pending.step, [&](ifc::Transaction& edit) { pending.storing(edit, document, progress); });
    const auto edited = pending.storesOnlyParticles ? std::make_shared<const Model>(std::move(document), *model)
                                                    : std::make_shared<const Model>(std::move(document));
    return [=, this] {
        if (m_bench.session.model() == model) {
            if (change) m_bench.session.takeEdit(model, edited);
            return pending.then();
        }
        const StoredCase* const now = m_study.find(pending.source.id);
        if (now == nullptr || now->particlesStamp != pending.source.particlesStamp ||
            stateOf(m_bench.session.document(), now->setup) != stateOf(pending.basis->document, pending.source.setup))
            return m_bench.session.refuse(
                {{.what = Text("The case or its bodies were edited meanwhile, so what was found no longer holds."),
                  .remedy = Text("Try again.")}});
        m_bench.session.jobs().start(pending.step, [=, this, latest = m_bench.session.model()](const Progress& again) {
            return store(pending, latest, again);
        });
    };
}

void CaseWork::solve() {
    m_solving.cancel();
    if (m_study.current() != nullptr && m_study.current()->id != Id::None) return start(std::nullopt, false);
    const auto work = [this, model = m_bench.session.model(), bodies = m_study.bodies(),
                       view = m_bench.display.solidView()](const Progress& progress) {
        const Case setup = analysis::ownWeightCase(model->document, bodies, analysis::Preset::Automatic,
                                                   analysis::Idealisation::Suggested, view, progress);
        return [this, setup, name = tr("%1, own weight").arg(namesOf(model->document, bodies))] {
            if (m_study.add(Text("New case"), name, setup)) start(std::nullopt, false);
        };
    };
    m_solving = m_bench.session.jobs().start(Text("Preparing the case"), work);
}

std::optional<StoredCase> CaseWork::twinOf(const StoredCase& stored, Twin twin) const {
    StoredCase other{.setup = stored.setup};
    Case& setup = other.setup;
    const bool isIntact = setup.view == damage::View::Intact;
    QString difference;
    if (twin == Twin::OtherMethod) {
        if (setup.kind == analysis::Kind::Solid) return std::nullopt;
        setup.method = setup.method == analysis::Method::Point ? analysis::Method::Subdomain : analysis::Method::Point;
        difference = nameOf(setup.method);
    } else if (twin == Twin::OtherShape) {
        setup.view = isIntact ? damage::View::Damaged : damage::View::Intact;
        setup.date = latestDate;
        difference = shapeOf(setup);
    } else {
        const Model& model = *m_bench.session.model();
        const Date present = model.inspectionAsOf(setup.date).date;
        if (isIntact || present == undated) return std::nullopt;
        setup.date = model.inspectionAsOf(present - std::chrono::days(1)).date;
        if (setup.date == undated) return std::nullopt;
        difference = tr("as of %1").arg(toQString(isoDate(setup.date)));
    }
    other.name = (toQString(stored.name) + " (" + difference + ')').toStdString();
    // The words in brackets may be in another language.
    for (const StoredCase& known : m_study.cases())
        if (known.name == other.name ||
            (other.id == Id::None && known.name.starts_with(stored.name + " (") &&
             known.name.find(" (", stored.name.size() + 1) == std::string::npos && known.setup.view == setup.view &&
             known.setup.date == setup.date && known.setup.method == setup.method &&
             known.setup.elements == setup.elements && isTwinOf(known, stored)))
            other.id = known.id;
    return other;
}

void CaseWork::compareWith(Twin twin) {
    m_solving.cancel();
    m_study.compareWithForeign(std::nullopt);
    start(twin, m_study.isDerived() && m_study.solved() != nullptr && !m_study.solved()->whyOutOfDate);
}

void CaseWork::start(std::optional<Twin> twin, bool keepsCurrentResult) {
    if (!m_study.current()->setup.supports.empty() && !completeMaterials()) return;
    const StoredCase stored = *m_study.current();
    std::vector<StoredCase> twins;
    if (const auto wanted = twin ? twinOf(stored, *twin) : std::nullopt) twins.push_back(*wanted);
    const bool comparesWithFirst = !twins.empty();
    for (const Twin kind : {Twin::OtherShape, Twin::LastInspection, Twin::OtherMethod})
        if (const auto other = twinOf(stored, kind);
            other && other->id != Id::None && kind != twin && !keepsCurrentResult)
            twins.push_back(*other);
    const auto work = [=](const ifc::Document& document, const Progress& progress) -> Storing {
        const auto partOf = [skipped = keepsCurrentResult ? 1.0 : 0.0,
                             count = 1 + static_cast<double>(twins.size())](const Progress& whole, std::size_t index) {
            const double done = static_cast<double>(index) - skipped;
            return whole.part(done / (count - skipped), (done + 1) / (count - skipped));
        };
        Case setup = withParticles(document, stored, progress.part(0, 0));
        const auto results = std::make_shared<std::vector<analysis::Result>>(1);
        if (!keepsCurrentResult) {
            results->front() = analysis::solve(document, setup, partOf(progress, 0));
            setup.particles = std::make_shared<const analysis::Particles>(particlesOf(results->front()));
        }
        for (StoredCase other : twins) {
            // With the same particles wherever they fit, the difference is not that of two clouds.
            other.setup.particles = setup.particles;
            results->push_back(solveTwin(document, other, partOf(progress, results->size())));
        }
        return [=](ifc::Transaction& edit, const ifc::Document& target, const Progress& storing) {
            if (!keepsCurrentResult) storeResult(edit, target, stored.id, results->front(), partOf(storing, 0));
            for (std::size_t i = 0; i < twins.size(); ++i) {
                const Id id = storeTwin(edit, target, twins[i]);
                storeResult(edit, target, id, (*results)[i + 1], partOf(storing, i + 1));
                if (i == 0 && comparesWithFirst) analysis::setReview(edit, target, stored.id, {id, stored.review.line});
            }
        };
    };
    m_solving = workAndStore(twin ? Text("Solve and compare") : Text("Solve"), work, [this, id = stored.id] {
        if (m_study.current() == nullptr || m_study.current()->id != id) m_study.choose(id);
        Q_EMIT solved();
    });
}

void CaseWork::studyConvergence() {
    if (!completeMaterials()) return;
    const auto work = [this, model = m_bench.session.model(), stored = *m_study.current()](const Progress& progress) {
        const Case setup = withParticles(model->document, stored, progress.part(0, 0));
        const std::size_t count = setup.particles ? setup.particles->size() : setup.particleCount;
        return [this, study = Convergence{stored.id, stateOf(model->document, stored.setup),
                                          analysis::studyConvergence(model->document, setup, count, progress)}] {
            Q_EMIT converged(study);
        };
    };
    m_bench.session.jobs().start(Text("Solving"), work);
}

void CaseWork::editParticles(const Text& step, ParticleEdit edit) {
    m_particleEdits.emplace_back(step, std::move(edit));
    startNextParticleEdit();
}

void CaseWork::startNextParticleEdit() {
    if (m_particleEdits.empty() || !m_editing.expired() || m_study.current() == nullptr) return;
    const auto [step, edit] = m_particleEdits.front();
    m_particleEdits.pop_front();
    const StoredCase stored = *m_study.current();
    const auto edited = std::make_shared<analysis::Particles>();
    const auto token = std::make_shared<int>();
    m_editing = token;
    const auto work = [stored, edited, token, change = edit, workpiece = m_study.derived().workpiece,
                       shown = m_study.isDerived() ? m_study.derived().particles : nullptr](
                          const ifc::Document& document, const Progress& progress) -> Storing {
        Case setup = shown ? stored.setup : withParticles(document, stored, progress.part(0, 0));
        Problems shownElsewhere;
        setup.particles = shown ? shown
                                : std::make_shared<const analysis::Particles>(
                                      workpiece->particlesFor(setup, shownElsewhere, progress.part(0, 0.3)));
        *edited = change({*workpiece, setup, progress.part(0.3, 1)});
        return [stored, edited](ifc::Transaction& transaction, const ifc::Document& target, const Progress& storing) {
            const Id id = stored.id != Id::None ? stored.id : addCase(transaction, target, stored.name, stored.setup);
            storeParticles(transaction, target, id, *edited, storing);
        };
    };
    if (!m_study.derived().workpiece) return;
    const auto show = [this, edited, token, name = stored.name] {
        if (m_study.current() != nullptr && m_study.current()->name == name) m_study.assumeParticles(edited);
    };
    workAndStore(step, work, show, stored.id != Id::None);
}

void CaseWork::importCloud(const analysis::CloudFile& file) {
    m_study.setPage(Study::Page::Particles);
    editParticles(Text("Import particles"), [this, file](const analysis::ParticleEditor& editor) {
        Case setup = editor.setup;
        setup.particles = nullptr;
        setup.cloud = file;
        Problems warnings;
        analysis::Particles particles = editor.workpiece.particlesFor(setup, warnings, editor.progress);
        QMetaObject::invokeMethod(
            this, [this, warnings] { m_bench.session.setProblems(Session::Source::Export, warnings); },
            Qt::QueuedConnection);
        return particles;
    });
}

void CaseWork::supportBy(analysis::Preset preset) {
    const bool isSolid = m_study.current()->setup.kind == analysis::Kind::Solid;
    const auto work = [=, this, model = m_bench.session.model(), bodies = m_study.bodies(),
                       view = m_study.current()->setup.view](const Progress& progress) {
        const Case ready =
            ownWeightCase(model->document, bodies, preset,
                          isSolid ? analysis::Idealisation::Solid : analysis::Idealisation::Plane, view, progress);
        return [this, ready, bodies] {
            if (bodies != m_study.bodies()) return;
            m_study.setPage(Study::Page::SetUp);
            m_study.change(Text("Set supports"), [&](Case& setup) {
                setup.supports = ready.supports;
                setup.plane = ready.plane;
                if (setup.probes.empty()) setup.probes = ready.probes;
            });
        };
    };
    m_bench.session.jobs().start(Text("Finding the ends"), work);
}

void CaseWork::changeKind(analysis::Kind kind) {
    const bool needsPlane = kind != analysis::Kind::Solid && m_study.current()->setup.kind == analysis::Kind::Solid;
    const auto work = [=, this, model = m_bench.session.model(), bodies = m_study.bodies(),
                       workpiece = m_study.derived().workpiece](const Progress& progress) {
        const std::optional<analysis::Plane> plane =
            needsPlane  ? blankCase(model->document, bodies, analysis::Idealisation::Plane, progress).plane
            : workpiece ? workpiece->plane()
                        : std::nullopt;
        return [=, this] {
            if (bodies != m_study.bodies()) return;
            m_study.change(Text("Change kind"), [&](Case& setup) { analysis::changeKind(setup, kind, plane); });
        };
    };
    m_bench.session.jobs().start(Text("Preparing the case"), work);
}

void CaseWork::changePlane(analysis::Aspect aspect) {
    const auto work = [=, this, model = m_bench.session.model(), bodies = m_study.bodies()](const Progress& progress) {
        return [=, this, plane = planeThrough(model->document, bodies, aspect, progress)] {
            if (bodies == m_study.bodies())
                m_study.change(Text("Change plane"), [&](Case& setup) { setup.plane = plane; });
        };
    };
    m_bench.session.jobs().start(Text("Preparing the case"), work);
}

} // namespace soffit::ui
