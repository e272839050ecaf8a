#include "ui/girder/sketch_editor.h"

#include "core/parametric/stored/record.h"
#include "ui/common/actions.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/girder/girder_study.h"
#include "ui/girder/parameter_table.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QSplitter>
#include <QTabWidget>
#include <QToolBar>

#include <numeric>

namespace soffit::ui {
using namespace parametric;
using Pen = SketchCanvas::Pen;

SketchEditor::SketchEditor(GirderStudy& study)
    : m_study(study), m_canvas(new SketchCanvas(m_board)), m_title(heading({})), m_freedom(plainLabel()),
      m_drift(quietLabel(tr("What is blue may drift when a dimension changes, also from station to station."))),
      m_complaint(complaintLabel()), m_place(quietLabel()), m_list(new QListWidget), m_formula(new QLineEdit),
      m_parameters(new ParameterTable("sketchParameters")) {
    auto* both = new QSplitter;
    both->addWidget(m_canvas);
    both->addWidget(createSidePanel());
    both->setStretchFactor(0, 1);
    both->setChildrenCollapsible(false);
    both->setSizes({1000, 330});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(createDrawingBar());
    layout->addWidget(createConstraintBar());
    layout->addWidget(both, 1);
    connect(&m_board, &SketchBoard::changed, this, &SketchEditor::showBoard);
    connect(&m_board, &SketchBoard::wantsFormula, this, [this] {
        m_formula->setFocus();
        m_formula->selectAll();
    });
    connect(m_canvas, &SketchCanvas::toolChanged, this, &SketchEditor::showTool);
    connect(m_canvas, &SketchCanvas::pointed, this, [this](const Vector2& place) {
        m_place->setText(tr("y %1, z %2")
                             .arg(formatCoordinate(place.x(), m_board.unitSystem()),
                                  formatCoordinate(place.y(), m_board.unitSystem())));
    });
    connect(&study.session(), &Session::opened, this, [this] { setOpen(false); });
}

QToolBar* SketchEditor::createDrawingBar() {
    auto* bar = new QToolBar;
    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto add = [&](const ActionSpec& spec, const std::function<void()>& run) {
        QAction* action = declareAction(*this, spec, run);
        bar->addAction(action);
        return action;
    };
    const auto turnBack = [this](void (SketchBoard::*step)()) {
        return [this, step] {
            m_canvas->dropClicks();
            (m_board.*step)();
        };
    };
    m_undo = add({"sketch.undo", tr("Undo"), Icon::Undo, QKeySequence::Undo}, turnBack(&SketchBoard::undo));
    m_redo = add({"sketch.redo", tr("Redo"), Icon::Redo, QKeySequence("Ctrl+Y")}, turnBack(&SketchBoard::redo));
    bar->addSeparator();
    for (const auto& [pen, spec] : std::initializer_list<std::pair<Pen, ActionSpec>>{
             {Pen::Select, {"sketch.select", tr("Select"), Icon::Select, Qt::Key_S}},
             {Pen::Line, {"sketch.line", tr("Line"), Icon::Crack, Qt::Key_L}},
             {Pen::Arc, {"sketch.arc", tr("Arc"), Icon::Arc, Qt::Key_A}},
             {Pen::Circle, {"sketch.circle", tr("Circle"), Icon::Circle, Qt::Key_C}},
             {Pen::Point, {"sketch.point", tr("Point"), Icon::Point, Qt::Key_P}}})
        m_tools.emplace_back(pen, add(spec, [this, chosen = pen] { m_canvas->setTool(chosen); }));
    bar->addSeparator();
    m_construction =
        add({"sketch.construction",
             tr("Construction"),
             Icon::Station,
             {},
             tr("Make the edges helpers that are no part of the section, or the reverse")},
            [this] { m_board.edit([this](Draft& draft) { draft.toggleConstruction(m_board.selection().edges); }); });
    m_delete = add({"sketch.delete", tr("Delete"), Icon::Delete, QKeySequence::Delete},
                   [this] { erase(m_board.selection()); });
    add({"sketch.clear", tr("Clear"), Icon::Eraser, {}, tr("Start from an empty sheet")}, [this] {
        Picks all{std::vector<std::size_t>(m_board.sketch().points.size())};
        std::iota(all.points.begin(), all.points.end(), 0);
        erase(all);
        m_canvas->setTool(Pen::Line);
    });
    add({"sketch.fit", tr("Fit"), Icon::FitAll, Qt::Key_F}, [this] { m_canvas->fit(); });
    // At the far end, or a double click would reach Open or Save on the toolbar that comes back.
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    m_apply =
        add({"sketch.apply", tr("Apply"), Icon::Check, QKeySequence("Ctrl+Return"), tr("Give the girder this section")},
            [this] { apply(); });
    // Not through the action's own path, which a formula that is refused would stop.
    connect(add({"sketch.discard", tr("Discard"), Icon::Close, {}, tr("Leave the girder as it was")}, [] {}),
            &QAction::triggered, this, &SketchEditor::discard);
    connect(declareAction(*this, {"sketch.cancel", tr("End the Tool"), Icon::None, Qt::Key_Escape}, [] {}),
            &QAction::triggered, m_canvas, &SketchCanvas::cancel);
    return bar;
}

QToolBar* SketchEditor::createConstraintBar() {
    auto* bar = new QToolBar;
    for (const ConstraintForm& form : constraintForms()) {
        if (form.kind == ConstraintKind::Distance) bar->addSeparator();
        const std::string name = "sketch." + std::string(form.key);
        QString title = toQString(form.name);
        title[0] = title.at(0).toUpper();
        QAction* action =
            declareAction(*this, {name.c_str(), title, Icon::None, {}, tr("For %1").arg(toQString(form.takes))},
                          [this, kind = form.kind] { m_canvas->setTool(kind); });
        bar->addAction(action);
        m_tools.emplace_back(form.kind, action);
    }
    for (const auto& [tool, action] : m_tools)
        action->setCheckable(true);
    return bar;
}

QWidget* SketchEditor::createSidePanel() {
    m_freedom->setObjectName("freedom");
    m_complaint->setObjectName("sketchComplaint");
    m_list->setObjectName("constraints");
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    showWhenEmpty(*m_list, tr("Choose a constraint in the toolbar, and click what it is to hold."));
    m_formula->setObjectName("dimensionFormula");
    m_formula->setPlaceholderText(tr("Select a dimension to give it a formula"));
    m_formula->setToolTip(asToolTip(tr("A number with a unit, a formula, or “name = formula” for a new parameter")));
    auto* tabs = new QTabWidget;
    tabs->addTab(m_list, tr("Constraints"));
    tabs->addTab(m_parameters, tr("Parameters"));
    auto* panel = new QWidget;
    auto* layout = new QVBoxLayout(panel);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_title, m_freedom, m_drift, m_formula, m_complaint, tabs, m_place})
        layout->addWidget(widget, widget == tabs ? 1 : 0);
    connect(m_list, &QListWidget::itemSelectionChanged, this, [this] {
        Picks picks;
        for (const QModelIndex& row : m_list->selectionModel()->selectedRows())
            picks.constraints.push_back(row.row());
        m_board.select(picks);
    });
    connect(m_list, &QListWidget::itemDoubleClicked, &m_board, &SketchBoard::wantsFormula);
    connect(m_formula, &QLineEdit::editingFinished, this, &SketchEditor::takeFormula);
    connect(m_parameters, &ParameterTable::formulaTyped, this,
            [this](const std::string& name, const std::string& formula) {
                m_parameters->settle(m_board.edit([&](Draft& draft) { draft.setParameter(name, formula); }));
            });
    return panel;
}

void SketchEditor::begin() {
    try {
        // The study's view may be a change behind, which Apply would then take back.
        const Record record = readRecord(m_study.session().document(), m_study.view().id);
        m_board.begin({record.definition, m_study.station()}, m_study.session().unitSystem());
    } catch (const Refusal& refusal) {
        return m_study.session().refuse(refusal.problems());
    }
    m_title->setText(tr("Section at %1").arg(formatCoordinate(m_study.station(), m_board.unitSystem())));
    setOpen(true);
    m_canvas->setTool(Pen::Select);
    m_canvas->fit();
}

void SketchEditor::setOpen(bool isOpen) {
    if (std::exchange(m_isOpen, isOpen) != isOpen) Q_EMIT openChanged(isOpen);
}

void SketchEditor::apply() {
    if (!m_board.canUndo()) return setOpen(false);
    setEnabled(false);
    m_study.change(
        Text("Edit the section"),
        [drawn = m_board.draft().definition()](Definition& definition) { definition = drawn; },
        [this](bool wasTaken) {
            setEnabled(true);
            if (wasTaken) setOpen(false);
        });
}

bool SketchEditor::discard() {
    if (m_isOpen && m_board.canUndo() &&
        QMessageBox::question(this, tr("Unapplied section"), tr("Discard what you have drawn?"),
                              QMessageBox::Discard | QMessageBox::Cancel) != QMessageBox::Discard)
        return false;
    setOpen(false);
    return true;
}

void SketchEditor::erase(const Picks& picks) {
    const auto work = [picks](Draft& draft) { draft.erase(picks); };
    m_canvas->dropClicks();
    m_board.select({});
    m_board.edit(work);
}

const Constraint* SketchEditor::selectedDimension() const {
    const std::vector<std::size_t>& selected = m_board.selection().constraints;
    const Constraint* one = selected.size() == 1 ? &m_board.sketch().constraints[selected.front()] : nullptr;
    return one != nullptr && one->isDimension() ? one : nullptr;
}

void SketchEditor::takeFormula() {
    const Constraint* dimension = m_isOpen ? selectedDimension() : nullptr;
    if (dimension == nullptr) return;
    if (m_formula->isModified()) {
        const QString typed = m_formula->text();
        const std::optional<std::string> formula = withUnit(
            typed, dimension->value, dimension->kind == ConstraintKind::Angle ? angleDimension : lengthDimension, 0,
            m_board.unitSystem());
        if (!formula) return sayUnreadableFormula(*m_formula, typed);
        m_formula->setModified(false);
        if (!m_board.edit(
                [&](Draft& draft) { draft.setDimension(m_board.selection().constraints.front(), *formula); })) {
            m_formula->setText(typed);
            return markRefused(*m_formula);
        }
    }
    if (m_formula->hasFocus()) m_canvas->setFocus();
}

void SketchEditor::showBoard() {
    const int degrees = m_board.freedom().degrees;
    m_freedom->setText(m_board.sketch().points.empty() ? tr("Draw the outline, and then its holes.")
                       : degrees == 0                  ? tr("Fully constrained")
                                                       : tr("Degrees of freedom left: %1").arg(degrees));
    m_drift->setVisible(degrees > 0);
    m_complaint->setText(m_board.complaint().isEmpty() ? m_board.flaw() : m_board.complaint());
    m_complaint->setVisible(!m_complaint->text().isEmpty());
    setNeed(*m_apply, m_board.flaw());
    setNeed(*m_undo, m_board.canUndo() ? QString() : tr("Nothing has been edited."));
    setNeed(*m_redo, m_board.canRedo() ? QString() : tr("Nothing has been undone."));
    setNeed(*m_delete, m_board.selection().empty() ? tr("Select something first.") : QString());
    setNeed(*m_construction, m_board.selection().edges.empty() ? tr("Select an edge first.") : QString());
    const Constraint* dimension = selectedDimension();
    m_formula->setText(dimension != nullptr ? toQString(textOf(dimension->value)) : QString());
    m_formula->setEnabled(dimension != nullptr);
    const Design design(m_board.draft().definition());
    m_parameters->showParameters(m_board.draft().definition(), &design, m_board.draft().station(),
                                 m_board.unitSystem());
    showConstraints();
}

void SketchEditor::showConstraints() {
    const std::vector<Constraint>& constraints = m_board.sketch().constraints;
    const QSignalBlocker quiet(m_list);
    while (m_list->count() > std::ssize(constraints))
        delete m_list->takeItem(m_list->count() - 1);
    for (int row = 0; row < std::ssize(constraints); ++row) {
        QListWidgetItem& item = row < m_list->count() ? *m_list->item(row) : *new QListWidgetItem(m_list);
        item.setText(toQString(describe(constraints[row])));
        item.setIcon(std::ranges::count(m_board.culprits(), row) != 0 ? iconOf(Severity::Error) : QIcon());
        const bool isSelected = std::ranges::count(m_board.selection().constraints, row) != 0;
        if (isSelected == item.isSelected()) continue;
        item.setSelected(isSelected);
        if (isSelected) m_list->scrollToItem(&item);
    }
}

void SketchEditor::showTool() {
    for (const auto& [tool, action] : m_tools)
        action->setChecked(tool == m_canvas->tool());
    if (m_isOpen) Q_EMIT hintChanged(m_canvas->hint());
}

} // namespace soffit::ui
