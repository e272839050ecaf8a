#include "ui/model/load_path_panel.h"

#include "core/ifc/removal.h"
#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/display.h"
#include "ui/session/session.h"
#include "ui/steel/field_wording.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QToolButton>
#include <QTreeWidget>

namespace soffit::ui {
using ifc::Joining;
namespace {

constexpr std::size_t mostShown = 2000;

} // namespace

LoadPathPanel::LoadPathPanel(const Workbench& bench) : m_bench(bench), m_title(plainLabel()), m_list(new QTreeWidget) {
    m_list->setObjectName("loadPath");
    m_list->setHeaderLabels({tr("Step"), tr("Component"), QString(), tr("Other component")});
    m_list->setRootIsDecorated(false);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    showWhenEmpty(*m_list,
                  tr("Nothing is recorded here. Select a component, choose Rests On, and click what carries it."));
    QToolButton* remove = iconButton(Icon::Delete, tr("Remove the chosen steps"), [this] { removeChosen(); });
    remove->setObjectName("removeStep");
    remove->setEnabled(false);
    auto* top = new QHBoxLayout;
    top->addWidget(m_title, 1);
    top->addWidget(remove);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 2, 4, 2);
    layout->setSpacing(2);
    layout->addLayout(top);
    layout->addWidget(m_list);

    connect(m_list, &QTreeWidget::itemSelectionChanged, this,
            [this, remove] { remove->setEnabled(!m_list->selectedItems().isEmpty()); });
    connect(m_list, &QTreeWidget::doubleClicked, this, [this](const QModelIndex& row) {
        const ifc::LoadStep& step = m_steps[row.row()];
        QMetaObject::invokeMethod(
            this, [this, id = row.column() == 1 ? step.from : step.to] { m_bench.session.select({id}); },
            Qt::QueuedConnection);
    });
    connect(&bench.session, &Session::selectionChanged, this, &LoadPathPanel::refresh);
    connect(&bench.session, &Session::edited, this, &LoadPathPanel::refresh);
    connect(&bench.feeder, &SceneFeeder::partsChanged, this, &LoadPathPanel::placeArrows);
}

void LoadPathPanel::showEvent(QShowEvent* event) {
    if (event->spontaneous()) return;
    m_bench.viewport.addOverlay(*this, Viewport::Depth::Marks);
    refresh();
}

void LoadPathPanel::hideEvent(QHideEvent* event) {
    if (event->spontaneous() || !window()->isVisible()) return;
    m_bench.viewport.removeOverlay(*this);
    if (m_bench.display.colourBy().kind == ColourBy::Kind::Findings) m_bench.display.setColourBy({});
}

void LoadPathPanel::refresh() {
    m_steps.clear();
    if (!isVisible() || !m_bench.session.model()) return;
    const std::vector<Id>& selection = m_bench.session.selection();
    m_steps = ifc::loadPathFrom(m_bench.session.document().store(), selection);
    m_title->setText(
        selection.empty() ? tr("All that is recorded. Select a component to follow its load.")
        : selection.size() == 1
            ? tr("The load of %1 goes this way:").arg(labelOf(m_bench.session.document().find(selection[0])))
            : tr("The load of the selection goes this way:"));
    if (m_steps.size() > mostShown)
        m_title->setText(
            tr("The first %1 of %2 steps. Select a component to follow its load.").arg(mostShown).arg(m_steps.size()));
    m_steps.resize(std::min(m_steps.size(), mostShown));
    list();
    colour();
    placeArrows();
}

void LoadPathPanel::list() {
    const ifc::Document& document = m_bench.session.document();
    m_list->clear();
    for (const ifc::LoadStep& step : m_steps)
        m_list->addTopLevelItem(new QTreeWidgetItem({QString::number(step.level), distinctLabelOf(document, step.from),
                                                     step.kind == Joining::RestsOn ? tr("rests on") : tr("connects to"),
                                                     distinctLabelOf(document, step.to)}));
    m_list->header()->resizeSections(QHeaderView::ResizeToContents);
}

void LoadPathPanel::colour() {
    constexpr int deepest = 7;
    const Model& model = *m_bench.session.model();
    auto colouring = std::make_shared<Colouring>();
    int last = 0;
    for (const ifc::LoadStep& step : m_steps) {
        last = std::min(step.level, deepest);
        for (const auto& [object, level] : {std::pair(step.from, std::min(step.level - 1, deepest)), {step.to, last}})
            for (const Id part : model.withParts({object}))
                colouring->colours.emplace(part, render::categoryColour(level));
    }
    colouring->legend.title = tr("Load path");
    for (int level = 0; level <= last; ++level)
        colouring->legend.entries.push_back({level == 0        ? tr("Start")
                                             : level < deepest ? tr("Step %1").arg(level)
                                                               : tr("Further steps"),
                                             render::categoryColour(level)});
    if (!m_steps.empty())
        m_bench.display.setColourBy({.kind = ColourBy::Kind::Findings, .findings = colouring});
    else if (m_bench.display.colourBy().kind == ColourBy::Kind::Findings)
        m_bench.display.setColourBy({});
}

void LoadPathPanel::placeArrows() {
    m_arrows.clear();
    if (!isVisible() || !m_bench.session.model()) return;
    const auto boxOf = [&](Id object) {
        Box3 whole;
        for (const Box3& box : m_bench.feeder.boxesOf(m_bench.session.model()->withParts({object})))
            whole.extend(box);
        return whole;
    };
    for (const ifc::LoadStep& step : m_steps) {
        const Box3 from = boxOf(step.from);
        const Box3 to = boxOf(step.to);
        if (!from.isEmpty() && !to.isEmpty()) m_arrows.push_back({from.center(), to.center(), step.kind});
    }
    m_bench.viewport.repaintOverlays();
}

void LoadPathPanel::paint(QPainter& painter, const render::Camera& camera) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& [colour, width] : {std::pair(QColor(Qt::white), 5.0), {QColor(0x1F2933), 2.0}}) {
        for (const Arrow& arrow : m_arrows) {
            const std::optional<Vector2> from = camera.project(arrow.from);
            const std::optional<Vector2> to = camera.project(arrow.to);
            if (!from || !to) continue;
            const bool isDashed = arrow.kind == Joining::ConnectsTo && colour != Qt::white;
            painter.setPen(QPen(colour, width, isDashed ? Qt::DashLine : Qt::SolidLine, Qt::RoundCap));
            painter.drawLine(toPoint(*from), toPoint(*to));
            painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap));
            painter.drawEllipse(toPoint(*from), 2, 2);
            const Vector2 back = 11 * (*from - *to).normalized();
            for (const double side : {-0.45, 0.45})
                if (arrow.kind == Joining::RestsOn)
                    painter.drawLine(toPoint(*to), toPoint(*to + back + side * Vector2(-back.y(), back.x())));
        }
    }
    painter.restore();
}

void LoadPathPanel::removeChosen() {
    std::set<Id> relations;
    for (const QModelIndex& row : m_list->selectionModel()->selectedRows())
        relations.insert(m_steps[row.row()].relation);
    m_bench.session.edit(Text("Remove a connection"),
                         [&](ifc::Transaction& edit, const ifc::Document&) { ifc::removeWithParts(edit, relations); });
}

} // namespace soffit::ui
