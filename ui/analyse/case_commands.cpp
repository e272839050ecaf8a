#include "ui/analyse/case_commands.h"

#include "core/analysis/case_text.h"
#include "core/analysis/deck/deck.h"
#include "core/analysis/materials.h"
#include "core/analysis/review/result_files.h"
#include "core/base/files.h"
#include "ui/analyse/case_wording.h"
#include "ui/common/actions.h"
#include "ui/common/chooser.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QMenu>

namespace soffit::ui {
namespace fs = std::filesystem;
using analysis::Case;
using analysis::StoredCase;
using Twin = CaseWork::Twin;
namespace {

QString caseNameIn(const fs::path& file, const fs::path& model) {
    QString name = pathToQString(file.filename());
    for (const QLatin1String ending : {QLatin1String(".json"), QLatin1String(".case")})
        if (name.endsWith(ending, Qt::CaseInsensitive)) name.chop(ending.size());
    const QString prefix = pathToQString(model.stem()) + '.';
    return name.startsWith(prefix) ? name.mid(prefix.size()) : name;
}

} // namespace

CaseCommands::CaseCommands(const Workbench& bench, Study& study, CaseWork& work)
    : m_bench(bench), m_study(study), m_work(work), m_compareMenu(new QMenu(tr("Co&mpare"), &bench.window)),
      m_solve(declareAction(bench.window, {"analyse.solve", tr("&Solve"), Icon::Solve, Qt::Key_F9}, [this] {
          Q_EMIT wantsAttention();
          m_work.solve();
      })) {
    declareCases();
    declareComparisons();
    declareExports();
    connect(&study, &Study::casesChanged, this, &CaseCommands::updateActions);
    connect(&study, &Study::derivedChanged, this, &CaseCommands::updateActions);
    updateActions();
}

void CaseCommands::declareCases() {
    const auto declare = [this](const ActionSpec& spec, const std::function<void()>& run) {
        m_cases << declareAction(m_bench.window, spec, [this, run] {
            Q_EMIT wantsAttention();
            run();
        });
    };
    declare({"analyse.newCase", tr("&New Case"), Icon::Add, {}, tr("On the same bodies, with no supports or loads")},
            [this] { makeNew(); });
    declare({"analyse.duplicateCase", tr("&Duplicate the Case"), Icon::Duplicate}, [this] { duplicate(); });
    declare({"analyse.renameCase", tr("&Rename the Case"), Icon::Edit}, [this] { Q_EMIT wantsName(); });
    declare({"analyse.deleteCase", tr("De&lete the Case"), Icon::Delete, {}, tr("With its particles and its result")},
            [this] { m_study.edit(Text("Delete case"), analysis::removeCase); });
    declare(
        {"analyse.openCase", tr("&Import a Case File…"), Icon::Import, {}, tr("Supports and loads from a .case.json")},
        [this] {
            if (const auto file =
                    askFileToOpen(m_bench.window, tr("Import a case"), tr("Analysis cases (*.json *.JSON)")))
                importCase(*file);
        });
    declare({"analyse.exportCase", tr("&Export the Case File…"), Icon::Export}, [this] {
        if (const auto path = askFileToSave(m_bench.window, tr("Export the case"), {tr("Analysis case (*.json)")},
                                            suggestedName() += ".case.json"))
            writeFile(*path, [file = *path](const ifc::Document&, const Case& setup, const Progress&) {
                writeCase(setup, file);
            });
    });
}

void CaseCommands::makeNew() {
    const Case& present = m_study.current()->setup;
    m_study.add(Text("New case"), namesOf(m_bench.session.document(), m_study.bodies()),
                {.elements = present.elements,
                 .kind = present.kind,
                 .plane = present.plane,
                 .particleCount = present.particleCount,
                 .materials = present.materials});
}

void CaseCommands::duplicate() {
    m_bench.session.jobs().start(Text("Duplicating the case"), [this, model = m_bench.session.model(),
                                                                stored = *m_study.current()](const Progress& progress) {
        return [this, name = toQString(stored.name), setup = withParticles(model->document, stored, progress)] {
            m_study.add(Text("Duplicate case"), name, setup);
        };
    });
}

void CaseCommands::importCase(const fs::path& file) {
    m_bench.session.jobs().start(Text("Reading %1").arg(file.filename()), [this, file, model = m_bench.session.model()](
                                                                              const Progress& progress) {
        Case setup = analysis::readCase(file);
        // This refuses an unknown element while the file can still be named.
        (void)analysis::lackingMaterials(model->document, setup);
        Problems warnings;
        if (setup.cloud)
            setup.particles = std::make_shared<const analysis::Particles>(
                analysis::Workpiece::prepare(model->document, setup, progress.part(0, 0.3))
                    ->particlesFor(setup, warnings, progress.part(0.3, 1)));
        setup.cloud.reset();
        return [this, setup, warnings, name = caseNameIn(file, model->document.storage().path())] {
            if (m_study.add(Text("Import case"), name, setup))
                m_bench.session.setProblems(Session::Source::Export, warnings);
        };
    });
}

void CaseCommands::declareComparisons() {
    QWidget& window = m_bench.window;
    const std::array<ActionSpec, 3> specs{{
        {"analyse.compare", tr("&Damaged Against Intact"), Icon::Compare, QKeySequence("Shift+F9"),
         tr("Solve the bodies damaged and intact, and show both")},
        {"analyse.compareInspections", tr("This &Inspection Against the Last")},
        {"analyse.compareMethods", tr("&Point Against Subdomain Collocation")},
    }};
    for (const ActionSpec& spec : specs) {
        m_twins << declareAction(window, spec, [this, twin = static_cast<Twin>(m_twins.size())] {
            Q_EMIT wantsAttention();
            m_work.compareWith(twin);
        });
    }
    m_twins.front()->setIconText(tr("Compare"));
    m_otherCase =
        declareAction(window, {"analyse.compareCase", tr("With Another &Result…")}, [this] { compareWithCase(); });
    m_otherFile = declareAction(window, {"analyse.compareFile", tr("With Another Program's &File…"), Icon::Import},
                                [this] { compareWithFile(); });
    m_endComparison = declareAction(window, {"analyse.endComparison", tr("&End the Comparison"), Icon::Close},
                                    [this] { setComparedWith(Id::None); });
    m_compareMenu->addActions(m_twins + QList{m_otherCase, m_otherFile, m_endComparison});
    m_convergence = declareAction(window,
                                  {"analyse.convergence",
                                   tr("Con&vergence Study"),
                                   Icon::Analyse,
                                   {},
                                   tr("Solve at three densities, and chart each probe")},
                                  [this] {
                                      Q_EMIT wantsAttention();
                                      m_work.studyConvergence();
                                  });
}

void CaseCommands::setComparedWith(Id other) {
    m_study.compareWithForeign(std::nullopt);
    const analysis::Review review{other, m_study.current()->review.line};
    if (other != m_study.current()->review.comparedWith)
        m_study.edit(Text("Change comparison"), [&](ifc::Transaction& edit, const ifc::Document& document, Id id) {
            setReview(edit, document, id, review);
        });
}

void CaseCommands::compareWithCase() {
    QStringList names;
    std::vector<Id> cases;
    for (const StoredCase& stored : m_study.cases()) {
        if (stored.id == m_study.current()->id || stored.resultStamp.empty()) continue;
        names << toQString(stored.name);
        cases.push_back(stored.id);
    }
    for (const Solved& result : m_study.foreign())
        names << result.name;
    const std::optional<int> row = chooseFrom(m_bench.window, tr("Compare with"), names);
    if (!row) return;
    const auto index = static_cast<std::size_t>(*row);
    index < cases.size() ? setComparedWith(cases[index]) : m_study.compareWithForeign(index - cases.size());
    Q_EMIT comparisonChosen();
}

void CaseCommands::compareWithFile() {
    const auto file = askFileToOpen(m_bench.window, tr("Load another program's result"),
                                    tr("Results (*.vtu *.csv *.tsv *.txt *.VTU *.CSV)"));
    if (!file) return;
    m_bench.session.jobs().start(Text("Reading %1").arg(file->filename()), [this,
                                                                            path = *file](const Progress& progress) {
        Solved loaded{pathToQString(path.filename()), std::make_shared<const analysis::Result>(
                                                          analysis::readForeignResult(path, progress.part(0, 0.7)))};
        loaded.sampler = std::make_shared<const analysis::Sampler>(loaded.result, progress.part(0.7, 1));
        return [this, loaded] {
            m_study.addForeign(loaded);
            Q_EMIT comparisonChosen();
        };
    });
}

void CaseCommands::declareExports() {
    m_exportResult = declareAction(
        m_bench.window, {"analyse.exportResult", tr("E&xport the Result as VTU or CSV…"), Icon::Export}, [this] {
            const Solved solved = *m_study.solved();
            const auto path = askFileToSave(
                m_bench.window,
                solved.whyOutOfDate ? tr("Export the result, which is out of date") : tr("Export the result"),
                {tr("VTK grid for ParaView (*.vtu)"), tr("CSV table (*.csv)")}, suggestedName() += ".vtu");
            if (path)
                writeFile(*path, [solved, file = *path](const ifc::Document&, const Case&, const Progress& progress) {
                    writeResult(*solved.result, file, progress);
                });
        });
    m_exportDeck =
        declareAction(m_bench.window,
                      {"analyse.exportDeck",
                       tr("Export for &CalculiX or Abaqus…"),
                       Icon::None,
                       {},
                       tr("The case as finite elements, for a second opinion")},
                      [this] {
                          if (const auto path = askFileToSave(m_bench.window, tr("Export the case as finite elements"),
                                                              {tr("Input deck (*.inp)")}, suggestedName() += ".inp"))
                              writeFile(*path, [file = *path](const ifc::Document& document, const Case& setup,
                                                              const Progress& progress) {
                                  writeFileAtomically(file, deckOf(document, setup, progress));
                              });
                      });
}

void CaseCommands::writeFile(const fs::path& path,
                             const std::function<void(const ifc::Document&, const Case&, const Progress&)>& write) {
    m_bench.session.jobs().start(Text("Writing %1").arg(path.filename()), [=, this, model = m_bench.session.model(),
                                                                           stored = *m_study.current()](
                                                                              const Progress& progress) {
        write(model->document, withParticles(model->document, stored, progress.part(0, 0.1)), progress.part(0.1, 1));
        return
            [this, path] { Q_EMIT m_bench.session.notice(Severity::Note, tr("Wrote %1.").arg(pathToQString(path))); };
    });
}

fs::path CaseCommands::suggestedName() const {
    QString name = toQString(m_study.current()->name);
    name.replace(QRegularExpression(R"([^\w]+)", QRegularExpression::UseUnicodePropertiesOption), "-");
    return m_bench.session.document().storage().path().parent_path() / toPath(name.left(60));
}

void CaseCommands::updateActions() {
    const StoredCase* const current = m_study.current();
    const QString needsModel = m_bench.session.model() ? QString() : tr("Open a model first.");
    const auto needing = [&](bool isMet, const QString& need) {
        return !needsModel.isEmpty() || isMet ? needsModel : need;
    };
    const QString needsBodies = tr("Select the elements to analyse first.");
    const bool isStored = current != nullptr && current->id != Id::None;
    const QString needsCase =
        needing(isStored, m_study.bodies().empty() ? needsBodies : tr("Add a support and a load first."));
    const QString needsResult = needing(m_study.solved() != nullptr, tr("Solve the case first."));
    if (needsModel.isEmpty())
        setPurpose(*m_solve, isStored ? tr("Solves the case \"%1\".").arg(toQString(current->name))
                                      : tr("Solves %1 under its own weight, held at its ends or its base.")
                                            .arg(namesOf(m_bench.session.document(), m_study.bodies())));
    setNeed(*m_solve, needing(isStored || !m_study.bodies().empty(), needsBodies));
    for (QAction* action : {m_cases[0], m_cases[2]})
        setNeed(*action, needing(current != nullptr, needsBodies));
    for (QAction* action : {m_cases[1], m_cases[3], m_cases[5], m_convergence, m_exportDeck})
        setNeed(*action, needsCase);
    setNeed(*m_cases[4], needsModel);
    const QStringList twinNeeds{QString(), tr("It needs a damaged case, and an earlier inspection."),
                                tr("Point collocation solves only plane cases.")};
    for (int i = 0; i < m_twins.size(); ++i)
        setNeed(*m_twins[i], isStored ? needing(m_work.twinOf(*current, static_cast<Twin>(i)).has_value(), twinNeeds[i])
                                      : needsCase);
    const auto results =
        std::ranges::count_if(m_study.cases(), [](const StoredCase& one) { return !one.resultStamp.empty(); });
    setNeed(*m_otherCase, !needsResult.isEmpty()
                              ? needsResult
                              : needing(results + std::ssize(m_study.foreign()) > 1, tr("Solve another case first.")));
    setNeed(*m_otherFile, needsResult);
    setNeed(*m_exportResult, needsResult);
    setNeed(*m_endComparison, needing(m_study.compared() != nullptr, tr("Nothing is being compared.")));
}

void CaseCommands::fillMenu(QMenu& menu) {
    menu.addAction(m_solve);
    menu.addMenu(m_compareMenu);
    menu.addAction(m_convergence);
    menu.addSeparator();
    menu.addActions({m_exportResult, m_exportDeck});
}

} // namespace soffit::ui
