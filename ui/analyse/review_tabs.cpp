#include "ui/analyse/review_tabs.h"

#include "core/base/files.h"
#include "core/base/tables.h"
#include "ui/analyse/form.h"
#include "ui/analyse/review_data.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/saving.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QMenu>
#include <QToolButton>
#include <QTreeWidget>
#include <QWidgetAction>

namespace soffit::ui {
namespace {

QToolButton* menuButton(const QString& text, const std::function<void(QMenu&)>& fill) {
    auto* button = new QToolButton;
    auto* menu = new QMenu(button);
    button->setText(text);
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
    return button;
}

std::string csvOf(const QTreeWidget& table) {
    Cells rows(table.topLevelItemCount() + 1);
    for (int row = 0; row <= table.topLevelItemCount(); ++row)
        for (int column = 0; column < table.columnCount(); ++column) {
            QString text = (row == 0 ? table.headerItem() : table.topLevelItem(row - 1))->text(column);
            // A file is the same in every locale.
            if (row > 0 && column > 0 && hasDecimalComma()) text.replace(',', '.');
            rows[row].emplace_back(text.toStdString());
        }
    return toCsv(rows);
}

} // namespace

ReviewTabs::ReviewTabs(const Workbench& bench, Study& study, const StudyScene& scene, const CaseWork& work)
    : m_bench(bench), m_study(study), m_scene(scene), m_table(new QTreeWidget), m_differences(quietLabel()),
      m_cautions(complaintLabel()), m_line(new SeriesChart), m_convergence(new SeriesChart),
      m_export(declareAction(bench.window, {"analyse.exportChart", tr("Export the C&hart or Table…"), Icon::Export},
                             [this] { exportCurrent(); })) {
    setObjectName("review");
    setDocumentMode(true);
    m_table->setObjectName("comparison");
    m_table->setRootIsDecorated(false);
    m_table->setAlternatingRowColors(true);
    m_table->header()->setTextElideMode(Qt::ElideMiddle);
    m_table->header()->setStretchLastSection(false);
    m_differences->setObjectName("differences");
    m_differences->setMargin(2);
    m_cautions->setObjectName("cautions");
    m_cautions->setMargin(2);
    auto* comparison = new QWidget;
    auto* layout = new QVBoxLayout(comparison);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_cautions);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_differences);
    addTab(comparison, tr("Comparison"));
    addTab(m_line, tr("Along the Line"));
    addTab(m_convergence, tr("Convergence"));

    auto* corner = new QWidget;
    auto* buttons = new QHBoxLayout(corner);
    buttons->setContentsMargins({});
    for (QToolButton* button : {menuButton(tr("Results"), [this](QMenu& menu) { fillResultsMenu(menu); }),
                                menuButton(tr("Ends"), [this](QMenu& menu) { fillEndsMenu(menu); })}) {
        button->setToolTip(buttons->count() == 0 ? tr("Choose the results that the chart shows")
                                                 : tr("Choose where the line begins and ends"));
        buttons->addWidget(button);
        button->hide();
        connect(this, &QTabWidget::currentChanged, button, [button](int tab) { button->setVisible(tab == Line); });
    }
    buttons->addWidget(buttonFor(m_export));
    setCornerWidget(corner);

    connect(&scene, &StudyScene::drawn, this, &ReviewTabs::refresh);
    connect(&work, &CaseWork::converged, this, [this](const CaseWork::Convergence& studied) {
        m_studied = studied;
        bringUp(Convergence);
        refresh();
    });
    refresh();
}

void ReviewTabs::bringUp(Tab tab) {
    m_wanted = tab;
}

std::vector<const Solved*> ReviewTabs::chartedResults() const {
    std::vector<const Solved*> results;
    const auto add = [&](const Solved* solved) {
        if (solved != nullptr && std::ranges::count(results, solved) == 0) results.push_back(solved);
    };
    add(m_study.solved());
    add(m_study.compared());
    for (const auto& [id, solved] : m_study.derived().results)
        add(&solved);
    for (const Solved& solved : m_study.foreign())
        add(&solved);
    return results;
}

void ReviewTabs::refresh() {
    const analysis::StoredCase* const current = m_study.isActive() ? m_study.current() : nullptr;
    const ResultField& field = resultFields()[m_scene.look().field];
    const UnitSystem system = m_bench.session.unitSystem();
    const bool showsResult = current != nullptr && m_study.solved() != nullptr && m_study.page() == Study::Page::Result;
    const bool hasStudy = current != nullptr && current->id == m_studied.id && !m_studied.densities.empty() &&
                          stateOf(m_bench.session.document(), current->setup) == m_studied.fingerprint;
    const std::array has{showsResult && m_study.compared() != nullptr, showsResult && current->review.line, hasStudy};
    if (has[Comparison]) fillTable();
    m_line->showPlot(has[Line] ? plotAlong(*current->review.line, chartedResults(), field) : Plot(), system);
    m_convergence->showPlot(hasStudy ? plotOf(m_studied.densities, field) : Plot(), system);
    for (const Tab tab : {Comparison, Line, Convergence})
        setTabEnabled(tab, has[tab]);
    const bool hasContent = has[Comparison] || has[Line] || has[Convergence];
    if (hasContent && !has[currentIndex()])
        setCurrentIndex(static_cast<int>(std::ranges::find(has, true) - has.begin()));
    setNeed(*m_export, hasContent ? QString() : tr("Compare two results, or chart one, first."));
    if (std::exchange(m_hasContent, hasContent) != hasContent) Q_EMIT contentChanged();
    if (!m_wanted || !has[*m_wanted] || !m_study.isDerived()) return;
    setCurrentIndex(*std::exchange(m_wanted, std::nullopt));
    Q_EMIT wantsAttention();
}

void ReviewTabs::fillTable() {
    const Solved& own = *m_study.solved();
    const Solved& other = *m_study.compared();
    const QStringList cautions = cautionsOn(own, other, *m_study.derived().samples, m_bench.session.unitSystem());
    m_cautions->setText(cautions.join(' '));
    m_cautions->setVisible(!cautions.isEmpty());
    m_table->clear();
    m_table->setHeaderLabels(comparisonTitles(own, other));
    for (const QStringList& cells : comparisonOf(own, other, *m_study.derived().samples,
                                                 resultFields()[m_scene.look().field], m_bench.session.unitSystem())) {
        auto* row = new QTreeWidgetItem(m_table, cells);
        for (int column = 1; column < cells.size(); ++column)
            row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
    for (int column = 0; column < m_table->columnCount(); ++column) {
        m_table->header()->setSectionResizeMode(column, column == 1 || column == 2 ? QHeaderView::Stretch
                                                                                   : QHeaderView::ResizeToContents);
        m_table->headerItem()->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        m_table->headerItem()->setToolTip(column, asToolTip(m_table->headerItem()->text(column)));
    }
    const analysis::StoredCase* const second =
        other.stamp.empty() ? nullptr : m_study.find(m_study.current()->review.comparedWith);
    const bool areEqual =
        own.result->maxVonMises == other.result->maxVonMises && own.result->applied == other.result->applied;
    if (areEqual && second != nullptr && second->setup.view != m_study.current()->setup.view)
        return m_differences->setText(tr("No defect takes anything from these bodies."));
    m_differences->setText(second != nullptr ? describeDifferences(m_study.current()->setup, second->setup)
                                             : tr("The other result's values are interpolated between its points."));
}

void ReviewTabs::fillResultsMenu(QMenu& menu) {
    for (const analysis::StoredCase& stored : m_study.cases()) {
        if (stored.resultStamp.empty()) continue;
        QAction* action = menu.addAction(asMenuText(toQString(stored.name)), this, [this, id = stored.id] {
            std::set<Id> charted = m_study.charted();
            if (charted.erase(id) == 0) charted.insert(id);
            m_study.setCharted(charted);
        });
        action->setCheckable(true);
        action->setChecked(m_study.derived().results.contains(stored.id));
        action->setEnabled(stored.id != m_study.current()->id && stored.id != m_study.current()->review.comparedWith);
    }
}

void ReviewTabs::fillEndsMenu(QMenu& menu) {
    const auto change = [this](const std::function<void(analysis::Review&)>& alter) {
        analysis::Review review = m_study.current()->review;
        if (!review.line) return;
        alter(review);
        m_study.edit(Text("Change line"), [&](ifc::Transaction& edit, const ifc::Document& document, Id id) {
            setReview(edit, document, id, review);
        });
    };
    auto* form = new Form(m_bench.session);
    for (const int end : {0, 1}) {
        form->addHeading(end == 0 ? tr("From") : tr("To"));
        form->addVector(end == 0 ? "from" : "to", {"m", 2}, m_study.current()->review.line->at(end),
                        [change, end](int axis, double value) {
                            change([&](analysis::Review& review) { review.line->at(end)[axis] = value; });
                        });
    }
    auto* holder = new QWidgetAction(&menu);
    holder->setDefaultWidget(form);
    menu.addAction(holder);
    menu.addAction(iconOf(Icon::Delete), tr("Remove the Line"), this,
                   [change] { change([](analysis::Review& review) { review.line.reset(); }); });
}

void ReviewTabs::exportCurrent() {
    const auto tab = static_cast<Tab>(currentIndex());
    QStringList filters{tr("CSV table (*.csv)")};
    if (tab != Comparison) filters.prepend(tr("PNG picture (*.png)"));
    const auto path = askFileToSave(
        m_bench.window, tab == Comparison ? tr("Export the table") : tr("Export the chart"), filters,
        m_bench.session.document().storage().path().parent_path() / (tab == Comparison ? "comparison" : "chart"));
    if (!path) return;
    saveAndSay(m_bench.session, *path,
               tab == Comparison              ? csvOf(*m_table)
               : extensionOf(*path) == ".csv" ? csvOf(plot(tab))
                                              : pngOf(SeriesChart::pictureOf(plot(tab), m_bench.session.unitSystem())));
}

} // namespace soffit::ui
