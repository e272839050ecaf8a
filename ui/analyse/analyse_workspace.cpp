#include "ui/analyse/analyse_workspace.h"

#include "core/analysis/materials.h"
#include "core/analysis/solve.h"
#include "ui/analyse/case_list.h"
#include "ui/analyse/result_facts.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/materials/material_dialog.h"
#include "ui/properties/fact_tree.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QToolButton>

namespace soffit::ui {
namespace {

QString namesOf(const ifc::Document& document, const std::vector<Id>& elements) {
    constexpr std::size_t mostNames = 3;
    if (elements.size() > mostNames)
        return AnalyseWorkspace::tr("%n elements", nullptr, static_cast<int>(elements.size()));
    QStringList names;
    for (const Id element : elements)
        names << labelOf(document.find(element));
    return names.join(", ");
}

/// Asks once for each material. False if the user cancels.
bool completeMaterials(const Workbench& bench, analysis::Case& analysisCase) {
    const ModelPointer model = bench.session.model();
    const std::vector<analysis::LackingMaterial> bodies = analysis::lackingMaterials(model->document, analysisCase);
    std::vector<MaterialQuestion> questions;
    std::vector<std::size_t> questionOfBody;
    for (const analysis::LackingMaterial& body : bodies) {
        const ifc::Instance element = model->document.find(body.element);
        const std::vector<ifc::Instance> materials = ifc::materialsOf(element);
        // Values that go with a case's own, or with one of several materials, are not that material's to keep.
        const bool isShared = materials.size() == 1 && !analysisCase.materials.contains(body.key);
        const Id material = isShared ? materials.front().id() : Id::None;
        const auto asked =
            isShared ? std::ranges::find(questions, material, &MaterialQuestion::material) : questions.end();
        questionOfBody.push_back(asked - questions.begin());
        if (asked != questions.end()) continue;
        questions.push_back({labelOf(isShared ? materials.front() : element), material, body.known, body.lacking,
                             materials.empty() ? nullptr : ifc::nearestMaterial(materials.front())});
    }
    if (questions.empty()) return true;
    const auto answers = MaterialDialog::ask(bench.window, bench.session, questions);
    for (std::size_t i = 0; answers && i < bodies.size(); ++i)
        for (const ifc::MaterialField& field : bodies[i].lacking)
            analysisCase.materials[bodies[i].key].*field.member = (*answers)[questionOfBody[i]].*field.member;
    return answers.has_value();
}

} // namespace

AnalyseWorkspace::AnalyseWorkspace(const Workbench& bench)
    : m_bench(bench), m_view(bench),
      m_solve(
          declareAction(bench.window, {"analyse.solve", tr("&Solve"), Icon::Solve, Qt::Key_F9}, [this] { solve(); })),
      m_openCase(declareAction(
          bench.window,
          {"analyse.openCase", tr("Open a &Case File…"), Icon::Folder, {}, tr("Supports and loads from a .case.json")},
          [this] {
              const auto file = askFileToOpen(m_bench.window, tr("Open a case"), tr("Analysis cases (*.json)"));
              if (file && m_cases->addFile(*file)) Q_EMIT wantsAttention();
          })),
      m_cases(new CaseList(bench)), m_idealisation(new QComboBox), m_bodies(quietLabel()), m_resultTitle(quietLabel()),
      m_outOfDate(plainLabel(tr("The model has been edited since. Solve again to be sure of these figures."))),
      m_field(new QComboBox), m_ghost(new QCheckBox(tr("Ghost the model"))), m_facts(new FactTree) {
    layOut();
    connect(m_cases, &CaseList::choiceChanged, this, &AnalyseWorkspace::describeChoice);
    connect(&bench.display, &Display::viewChanged, this, &AnalyseWorkspace::describeChoice);
    connect(m_field, qOverload<int>(&QComboBox::currentIndexChanged), this, &AnalyseWorkspace::showResult);
    connect(m_ghost, &QCheckBox::toggled, this, &AnalyseWorkspace::showResult);
    connect(&bench.session, &Session::unitsChanged, this, &AnalyseWorkspace::showResult);
    connect(&bench.session, &Session::edited, this, &AnalyseWorkspace::showResult);
    connect(&bench.session, &Session::opened, this, [this] {
        adopt(nullptr, {});
        describeChoice();
    });
    describeChoice();
    showResult();
}

void AnalyseWorkspace::layOut() {
    m_idealisation->setObjectName("idealisation");
    // In the order of analysis::Idealisation.
    m_idealisation->addItems({tr("Plane or solid, by its shape"), tr("In its side plane"), tr("As a solid")});
    m_idealisation->setToolTip(
        asToolTip(tr("What is like a plate standing on edge is solved in its side plane, which is quick. "
                     "Only a solid shows twisting, and damage on one side.")));
    m_field->setObjectName("resultField");
    m_facts->setObjectName("resultFacts");
    for (const ResultField& field : m_fields)
        m_field->addItem(field.name);
    m_ghost->setChecked(true);
    m_outOfDate->setStyleSheet("color: #C62828");
    m_cases->setMaximumHeight(6 * (fontMetrics().height() + 5));
    showWhenEmpty(*m_facts, tr("Choose a case, then Solve."));

    auto* top = new QHBoxLayout;
    top->addWidget(heading(tr("Case")), 1);
    top->addWidget(buttonFor(m_openCase, Qt::ToolButtonTextBesideIcon));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addLayout(top);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_cases, m_idealisation, m_bodies, heading(tr("Result")),
                                                           m_resultTitle, m_outOfDate, m_field, m_ghost})
        layout->addWidget(widget);
    layout->addWidget(m_facts, 1);
}

void AnalyseWorkspace::describeChoice() {
    const QString needsModel = m_bench.session.model() ? QString() : tr("Open a model first.");
    const CaseChoice choice = needsModel.isEmpty() ? m_cases->choice() : CaseChoice();
    const bool canSolve = !choice.file.empty() || !choice.elements.empty();
    const QString need =
        !needsModel.isEmpty() || canSolve ? needsModel : tr("Select the elements to solve, or open a case file.");
    QString purpose = need;
    if (canSolve && !choice.file.empty())
        purpose =
            tr("Solves %1, as the case file says.")
                .arg(choice.elements.empty() ? choice.title : namesOf(m_bench.session.document(), choice.elements));
    else if (canSolve)
        purpose = (m_bench.display.solidView() == damage::View::Intact
                       ? tr("Solves %1, intact, under its own weight.")
                       : tr("Solves %1, with any damage, under its own weight."))
                      .arg(namesOf(m_bench.session.document(), choice.elements));
    m_idealisation->setVisible(choice.file.empty());
    m_bodies->setText(purpose);
    m_solve->setWhatsThis(purpose);
    setNeed(*m_solve, need);
    setNeed(*m_openCase, needsModel);
}

void AnalyseWorkspace::solve() {
    Q_EMIT wantsAttention();
    m_solving.cancel();
    const auto work = [this, choice = m_cases->choice(), model = m_bench.session.model(),
                       view = m_bench.display.solidView(),
                       idealisation = static_cast<analysis::Idealisation>(m_idealisation->currentIndex())](
                          const Progress& progress) {
        const analysis::Case chosen =
            choice.file.empty()
                ? analysis::ownWeightCase(model->document, choice.elements, choice.preset, idealisation, view, progress)
                : analysis::readCase(choice.file);
        // This refuses an unknown element here, where a refusal is reported.
        (void)analysis::lackingMaterials(model->document, chosen);
        return [this, model, chosen, choice] {
            const QString shape = chosen.view == damage::View::Intact ? tr("intact") : tr("with any damage");
            const QString kind = chosen.kind == analysis::Kind::Solid ? tr("as a solid") : tr("in a plane");
            askForMaterialsAndSolve(
                chosen,
                QString("%1: %2, %3, %4").arg(choice.title, namesOf(model->document, choice.elements), shape, kind));
        };
    };
    // A result that stayed while this one is refused could be taken for it.
    adopt(nullptr, {});
    m_solving = m_bench.session.jobs().start(Text("Preparing the case"), work);
}

void AnalyseWorkspace::askForMaterialsAndSolve(analysis::Case analysisCase, const QString& title) {
    if (!completeMaterials(m_bench, analysisCase)) return;
    m_solving = m_bench.session.jobs().start(
        Text("Solving"), [this, analysisCase, title, model = m_bench.session.model()](const Progress& progress) {
            const auto result =
                std::make_shared<const analysis::Result>(analysis::solve(model->document, analysisCase, progress));
            return [this, result, title, model] {
                m_solvedAfter = model->document.nextUndo();
                Q_EMIT wantsAttention();
                adopt(result, title);
                m_view.face();
            };
        });
}

void AnalyseWorkspace::adopt(std::shared_ptr<const analysis::Result> result, const QString& title) {
    m_result = std::move(result);
    m_resultTitle->setText(title);
    m_bench.session.setProblems(Session::Source::Analysis, m_result ? m_result->warnings : Problems());
    showResult();
}

void AnalyseWorkspace::setActive(bool isActive) {
    if (std::exchange(m_isActive, isActive) != isActive) showResult();
}

void AnalyseWorkspace::showResult() {
    for (QWidget* widget : std::initializer_list<QWidget*>{m_resultTitle, m_field, m_ghost})
        widget->setVisible(m_result != nullptr);
    m_outOfDate->setVisible(m_result && m_bench.session.document().nextUndo() != m_solvedAfter);
    m_facts->showFacts(m_result ? factsAbout(*m_result, m_bench.session.unitSystem()) : std::vector<FactGroup>());
    m_view.show(m_isActive ? m_result : nullptr, m_fields[m_field->currentIndex()]);
    m_bench.display.setBackdrop(m_isActive && m_result && m_ghost->isChecked());
}

} // namespace soffit::ui
