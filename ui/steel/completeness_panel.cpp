#include "ui/steel/completeness_panel.h"

#include "core/steel/completeness.h"
#include "ui/common/actions.h"
#include "ui/common/icons.h"
#include "ui/common/row_table.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QHideEvent>
#include <QToolButton>

namespace soffit::ui {
using steel::Finding;
namespace {

enum State { Complete, Incomplete, Duplicate };
constexpr std::array<ifc::Colour, 3> colours{{{0.33F, 0.72F, 0.62F}, {0.98F, 0.74F, 0.22F}, {0.72F, 0.11F, 0.20F}}};

State stateOf(const Finding& finding) {
    return !finding.duplicates.empty() ? Duplicate : finding.missing.empty() ? Complete : Incomplete;
}

TableRow rowOf(const ifc::Document& document, const Finding& finding) {
    QStringList duplicates;
    for (const Finding::Duplicate& code : finding.duplicates)
        duplicates << CompletenessPanel::tr("%1 %2, also of %3")
                          .arg(toQString(code.definition->title), toQString(code.code),
                               labelOf(document.find(code.other)));
    QStringList missing;
    for (const steel::Definition* definition : finding.missing)
        missing << toQString(definition->title);
    const ifc::Instance component = document.find(finding.component);
    return {finding.component,
            {{labelOf(component), {}, toQColor(colours.at(stateOf(finding)))},
             {classNameOf(component)},
             {duplicates.join("; ")},
             {QString::number(missing.size()), missing.size()},
             {missing.join(", ")}}};
}

/// A whole without a shape shows in its parts, unless they are worse off.
Colouring colouringOf(const Model& model, const std::vector<Finding>& findings, steel::Stage stage) {
    std::unordered_map<Id, State> worst;
    std::array<int, 3> counts{};
    for (const Finding& finding : findings) {
        ++counts.at(stateOf(finding));
        const bool hasShape = model.document.find(finding.component)["Representation"].isSet();
        for (const Id part : hasShape ? std::vector{finding.component} : model.withParts({finding.component}))
            worst[part] = std::max(worst[part], stateOf(finding));
    }
    Colouring colouring;
    for (const auto& [component, state] : worst)
        colouring.colours[component] = colours.at(state);
    colouring.legend.title = CompletenessPanel::tr("Completeness: %1").arg(toQString(steel::titleOf(stage)));
    colouring.legend.entries = {
        {CompletenessPanel::tr("Duplicate code (%1)").arg(counts[Duplicate]), colours[Duplicate]},
        {CompletenessPanel::tr("Values missing (%1)").arg(counts[Incomplete]), colours[Incomplete]},
        {CompletenessPanel::tr("Complete (%1)").arg(counts[Complete]), colours[Complete]},
        {CompletenessPanel::tr("Not checked"), Colouring::withoutValue}};
    return colouring;
}

} // namespace

CompletenessPanel::CompletenessPanel(const Workbench& bench, const QList<QAction*>& actions)
    : LivePanel(bench, Text("Checking the components")), m_stage(new QComboBox), m_scope(new QComboBox),
      m_summary(plainLabel()), m_table(new RowTable(bench.session, {tr("Component"), tr("Class"), tr("Duplicate codes"),
                                                                    tr("Missing"), tr("Missing values")})),
      m_hint(showWhenEmpty(*m_table, {})) {
    m_stage->setObjectName("stage");
    m_table->setObjectName("completeness");
    m_table->horizontalHeader()->setMaximumSectionSize(320);
    for (const steel::Stage stage : {steel::Stage::Design, steel::Stage::Fabrication, steel::Stage::Installation})
        m_stage->addItem(toQString(steel::titleOf(stage)));
    m_stage->setToolTip(tr("Each stage needs the values of those before it too"));
    m_scope->addItems({tr("Steel components"), tr("All components")});
    m_scope->setToolTip(asToolTip(tr("Steel components are those with a steel class or one of the three sets, and "
                                     "those of steel with any bridge class")));
    auto* top = new QHBoxLayout;
    for (QComboBox* box : {m_stage, m_scope}) {
        top->addWidget(box);
        connect(box, qOverload<int>(&QComboBox::currentIndexChanged), this, &CompletenessPanel::refresh);
    }
    top->addWidget(m_summary, 1);
    for (QAction* action : actions)
        top->addWidget(buttonFor(action, Qt::ToolButtonTextBesideIcon));
    connect(&bench.session, &Session::opened, this, [this] { m_table->setRows({}); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(2);
    layout->addLayout(top);
    layout->addWidget(m_table);
}

void CompletenessPanel::hideEvent(QHideEvent* event) {
    LivePanel::hideEvent(event);
    if (!event->spontaneous() && window()->isVisible() && bench().display.colourBy().kind == ColourBy::Kind::Findings)
        bench().display.setColourBy({});
}

Jobs::Work CompletenessPanel::work() {
    return [this, model = bench().session.model(), stage = static_cast<steel::Stage>(m_stage->currentIndex()),
            scope = static_cast<steel::Scope>(m_scope->currentIndex())](const Progress& progress) {
        const std::vector<Finding> findings = steel::checkCompleteness(model->document, stage, scope, progress);
        const auto rows = std::make_shared<std::vector<TableRow>>();
        for (const State state : {Duplicate, Incomplete})
            for (const Finding& finding : findings)
                if (stateOf(finding) == state) rows->push_back(rowOf(model->document, finding));
        return [this, rows, checked = findings.size(),
                colouring = std::make_shared<const Colouring>(colouringOf(*model, findings, stage))] {
            m_summary->setText(tr("%1 of %2 complete").arg(checked - rows->size()).arg(checked));
            m_hint->setText(
                checked > 0
                    ? tr("Nothing is missing for this stage, and no code is used twice.")
                    : tr("No component has a steel class or steel data yet. Assign classes, or check all components."));
            m_table->setRows(std::move(*rows));
            bench().display.setColourBy({.kind = ColourBy::Kind::Findings, .findings = colouring});
        };
    };
}

} // namespace soffit::ui
