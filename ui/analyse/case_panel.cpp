#include "ui/analyse/case_panel.h"

#include "ui/analyse/case_wording.h"
#include "ui/common/actions.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>
#include <QTreeWidget>

namespace soffit::ui {
using Kind = CaseItem::Kind;

CasePanel::CasePanel(const Workbench& bench, Study& study, const StudyScene& scene, const QList<QAction*>& caseActions,
                     QAction* remove)
    : m_bench(bench), m_study(study), m_scene(scene), m_cases(new QComboBox), m_outline(new QTreeWidget),
      m_missing(plainLabel()) {
    m_cases->setObjectName("cases");
    m_cases->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_outline->setObjectName("caseOutline");
    m_outline->setHeaderHidden(true);
    m_outline->setIndentation(10);
    m_outline->setRootIsDecorated(false);
    m_outline->setItemsExpandable(false);
    m_outline->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_outline->addAction(remove);
    m_missing->setObjectName("missing");
    showWhenEmpty(*m_outline, tr("Select an element, or a defect on it, to analyse it. Ctrl+click selects several."));
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    buttons->addWidget(heading(tr("Case")), 1);
    for (QAction* action : caseActions)
        buttons->addWidget(buttonFor(action));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->addLayout(buttons);
    layout->addWidget(m_cases);
    layout->addWidget(m_outline, 1);
    layout->addWidget(buttonFor(remove, Qt::ToolButtonTextBesideIcon), 0, Qt::AlignRight);
    layout->addWidget(m_missing);

    connect(m_cases, qOverload<int>(&QComboBox::activated), this, [this] {
        if (const Id id{m_cases->currentData().toUInt()}; id != Id::None) m_study.choose(id);
    });
    const auto take = [this](const QTreeWidgetItem* row) {
        for (const auto& [listed, item] : std::vector(m_rows))
            if (listed == row) m_study.setItem(item);
    };
    connect(m_outline, &QTreeWidget::currentItemChanged, this, take);
    connect(m_outline, &QTreeWidget::itemClicked, this, take);
    const auto refresh = [this] {
        listCases();
        outline();
        const analysis::StoredCase* const current = m_study.isActive() ? m_study.current() : nullptr;
        m_lacking = current != nullptr ? whatIsMissing(m_bench.session.document(), current->setup) : QStringList();
        tellWhatIsMissing();
    };
    // Later, because Qt may still be handling a row.
    connect(&study, &Study::casesChanged, this, refresh, Qt::QueuedConnection);
    connect(&bench.session, &Session::unitsChanged, this, refresh);
    connect(&scene, &StudyScene::drawn, this, &CasePanel::tellWhatIsMissing);
    connect(&bench.session, &Session::problemsChanged, this, &CasePanel::tellWhatIsMissing);
    connect(&study, &Study::itemChanged, this, &CasePanel::showItem);
}

void CasePanel::listCases() {
    m_cases->clear();
    for (const analysis::StoredCase& stored : m_study.cases())
        m_cases->addItem(iconOf(stored.resultStamp.empty() ? Icon::Settings : Icon::Check),
                         toQString(stored.name).simplified(), numberOf(stored.id));
    const analysis::StoredCase* const current = m_study.current();
    if (current != nullptr && current->id == Id::None)
        m_cases->addItem(iconOf(Icon::Add), tr("New: %1").arg(toQString(current->name).simplified()), 0U);
    m_cases->setCurrentIndex(current != nullptr ? m_cases->findData(numberOf(current->id)) : -1);
    m_cases->setEnabled(m_cases->count() > 0);
}

void CasePanel::addRow(QTreeWidgetItem* group, const CaseItem& item, const QString& text, const QString& detail) {
    auto* row = new QTreeWidgetItem(
        group,
        {text.simplified() + (detail.isEmpty() ? QString() : QChar(QChar::LineSeparator) + detail.simplified())});
    row->setToolTip(0, asToolTip((text + '\n' + detail).trimmed()));
    m_rows.emplace_back(row, item);
}

void CasePanel::outline() {
    const QSignalBlocker blocker(m_outline);
    m_rows.clear();
    m_outline->clear();
    if (m_study.current() == nullptr || !m_study.isActive()) return;
    const analysis::Case& setup = m_study.current()->setup;
    const ifc::Document& document = m_bench.session.document();
    const UnitSystem system = m_bench.session.unitSystem();
    const auto group = [this](const QString& title) {
        auto* row = new QTreeWidgetItem(m_outline, {title});
        QFont bold = font();
        bold.setBold(true);
        row->setFont(0, bold);
        row->setBackground(0, palette().alternateBase());
        row->setFlags(Qt::ItemIsEnabled);
        return row;
    };
    addRow(group(tr("Settings")), {}, nameOf(setup.kind) + ", " + shapeOf(setup), {});
    QTreeWidgetItem* rows = group(tr("Bodies and materials"));
    for (std::size_t i = 0; i < m_study.bodies().size(); ++i)
        addRow(rows, {Kind::Body, i}, namesOf(document, {m_study.bodies()[i]}),
               describe(materialOf(document, setup, m_study.bodies()[i]), system));
    rows = group(tr("Supports"));
    for (std::size_t i = 0; i < setup.supports.size(); ++i)
        addRow(rows, {Kind::Support, i}, QString("%1. ").arg(i + 1) + describe(setup.supports[i], system),
               describe(setup.supports[i].place, system));
    rows = group(tr("Loads"));
    for (std::size_t i = 0; i < setup.loads.size(); ++i)
        addRow(rows, {Kind::Load, i}, QString("%1. ").arg(i + 1) + describe(setup.loads[i], system),
               describe(setup.loads[i].place, system));
    if (!setup.gravity.isZero(0)) addRow(rows, {Kind::Gravity}, describeGravity(setup.gravity), {});
    rows = group(tr("Probes"));
    for (std::size_t i = 0; i < setup.probes.size(); ++i)
        addRow(rows, {Kind::Probe, i}, QString("%1. ").arg(i + 1) + formatPoint(setup.probes[i], system), {});
    m_outline->expandAll();
    showItem();
}

void CasePanel::showItem() {
    const QSignalBlocker blocker(m_outline);
    for (const auto& [row, item] : m_rows)
        if (item == m_study.item()) m_outline->setCurrentItem(row);
}

void CasePanel::tellWhatIsMissing() {
    const analysis::StoredCase* const current = m_study.isActive() ? m_study.current() : nullptr;
    QStringList missing;
    for (const Problem& problem : current != nullptr ? m_study.derived().problems : m_study.draftProblems())
        missing << messageOf(problem);
    missing << m_lacking;
    for (const Symbol& symbol : m_scene.symbols())
        if (!symbol.fault.isEmpty())
            missing << (symbol.item.kind == Kind::Load    ? tr("Load %1: %2")
                        : symbol.item.kind == Kind::Probe ? tr("Probe %1: %2")
                                                          : tr("Support %1: %2"))
                           .arg(QString::number(symbol.item.index + 1), symbol.fault);
    missing.removeDuplicates();
    const Solved* const solved = m_study.solved();
    const bool isDraft = current != nullptr && current->id == Id::None;
    m_missing->setText(
        !missing.isEmpty()
            ? (isDraft
                   ? tr("Solve now takes its own weight, held at its ends or its base. A case of your own still needs:")
                   : tr("Still needed before Solve:")) +
                  "\n• " + missing.mid(0, 5).join("\n• ")
        : current == nullptr           ? QString()
        : m_bench.session.hasRefused() ? tr("The last step was refused. The list of problems says why.")
        : solved == nullptr            ? tr("Ready to solve.")
        : solved->whyOutOfDate         ? tr("The result is out of date. Ready to solve again.")
                                       : tr("Solved."));
}

} // namespace soffit::ui
