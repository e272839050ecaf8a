#include "ui/inspect/defect_tools.h"

#include "core/damage/drawing/scans.h"
#include "core/exchange/scan_reader.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/inspect/tool_options.h"
#include "ui/session/session.h"
#include "ui/tools/view_commands.h"

#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace soffit::ui {
using damage::Form;
using Joined = SpotTool::Task::Joined;
namespace {

/// The unit, and whether it is in place: it is if that unit puts it on the model and not around its own origin.
std::pair<double, bool> guessScanPlacing(const Box3& scan, const Box3& model) {
    const bool isAboutItsOrigin = geometry::grown(scan, scan.diagonal().norm() / 2).contains(Vector3::Zero());
    const auto isPlausible = [&](double unit) { return scan.sizes().maxCoeff() * unit < 8; };
    for (const double unit : {1.0, 0.001, 0.01})
        if (!isAboutItsOrigin && isPlausible(unit) && geometry::grown(model, 0.1).contains(scan.center() * unit))
            return {unit, true};
    return {isPlausible(1) ? 1 : 0.001, false};
}

} // namespace

DefectTools::DefectTools(const Workbench& bench, ViewCommands& viewCommands, DefectEditor& editor)
    : m_bench(bench), m_viewCommands(viewCommands), m_editor(editor), m_tool(bench, [this] { spotsChanged(); }),
      m_redraw(new QMenu(tr("Dra&w Again As"), &bench.window)),
      m_finish(declareAction(bench.window, {"tool.finish", tr("Finish"), Icon::Check, Qt::Key_Return},
                             [this] { finish(); })),
      m_removeSpot(declareAction(bench.window,
                                 {"tool.removePoint", tr("Remove the Last Point"), Icon::None, Qt::Key_Backspace},
                                 [this] { m_tool.removeSpot(); })),
      m_options(new ToolOptions(m_finish, viewCommands.cancelAction())) {
    m_finish->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    const auto usual = [&](Form form, const char* type, double width, double depth) {
        m_last[form] = {damage::typeNamed(type), {form, {}, width, depth}};
    };
    // No size is offered that would pass for a measurement.
    usual(Form::Pin, "Other", 0, 0);
    usual(Form::Crack, "Crack", 0, 0);
    usual(Form::Area, "Corrosion", 0, 0);
    usual(Form::Spall, "Spalling", 0, 0.025);
    usual(Form::Hole, "Drill hole", 0.05, 0.1);
    usual(Form::Scan, "Spalling", 0, 0);
    declareRecording();
    declareEditing();
    viewCommands.contextMenu().addSeparator();
    viewCommands.contextMenu().addActions({m_move, m_reshape, m_merge, m_delete});

    connect(&viewCommands, &ViewCommands::toolChanged, this, [this](const Overlay* tool) {
        if (tool == &m_tool) return;
        m_active = nullptr;
        m_onFinish = {};
        Q_EMIT ended();
        updateActions();
    });
    connect(&bench.viewport, &Viewport::doubleClicked, this, [this] {
        if (m_tool.task().count == 0) finish();
    });
    connect(&bench.session, &Session::selectionChanged, this, &DefectTools::updateActions);
    connect(&bench.session, &Session::edited, this, &DefectTools::updateActions);
    connect(&bench.session.jobs(), &Jobs::changed, this,
            [this] { m_isWaiting = m_isWaiting && m_bench.session.jobs().shownProgress(); });
    updateActions();
}

void DefectTools::takeDeleteKey(bool takes) {
    m_delete->setShortcut(takes ? Qt::Key_Delete : QKeySequence());
}

void DefectTools::declareRecording() {
    const std::array<ActionSpec, 6> specs{{
        {"inspect.pin", tr("&Pin"), Icon::Pin, QKeySequence("Shift+P"), tr("Mark a defect by one click")},
        {"inspect.crack", tr("&Crack"), Icon::Crack, QKeySequence("Shift+C"),
         tr("Trace a crack over the faces of a component")},
        {"inspect.area", tr("&Area"), Icon::Area, QKeySequence("Shift+A"),
         tr("Outline corrosion, efflorescence or delamination")},
        {"inspect.spall", tr("&Spall"), Icon::Spall, QKeySequence("Shift+L"),
         tr("Outline a spall, and cut it out to a depth")},
        {"inspect.hole", tr("&Hole"), Icon::Hole, QKeySequence("Shift+H"), tr("Cut out a drill hole")},
        {"inspect.scan", tr("Sca&n…"), Icon::Scan, {}, tr("Cut out a scanned defect, from an STL, OBJ or PLY file")},
    }};
    for (const ActionSpec& spec : specs) {
        const auto form = static_cast<Form>(m_recording.size());
        const auto use = [this, form](QAction* action, Id defect) {
            form == Form::Scan ? startScan(defect) : startDrawing(action, m_last[form].second, defect);
        };
        m_recording << declareAction(m_bench.window, spec, [this, use, index = m_recording.size()] {
            m_active == m_recording[index] ? m_viewCommands.useTool(nullptr) : use(m_recording[index], Id::None);
        });
        m_redraw->addAction(iconOf(spec.icon), spec.text, this, [this, use] {
            if (const damage::Defect* defect = m_editor.selectedDefect()) use(m_reshape, defect->id);
        });
    }
    m_recording << declareAction(
        m_bench.window,
        {"inspect.whole", tr("Wh&ole"), Icon::Whole, QKeySequence("Shift+W"),
         tr("Record a defect of a whole component, with no shape")},
        [this] { m_active == m_recording.back() ? m_viewCommands.useTool(nullptr) : startWhole(); });
    for (QAction* action : m_recording)
        action->setCheckable(true);
}

void DefectTools::declareEditing() {
    QWidget& window = m_bench.window;
    m_move = declareAction(
        window,
        {"inspect.move", tr("&Move"), Icon::Move, QKeySequence("Shift+M"), tr("Put the defect where you click")},
        [this] { m_active == m_move ? m_viewCommands.useTool(nullptr) : startMove(); });
    m_reshape = declareAction(window,
                              {"inspect.reshape", tr("&Reshape"), Icon::Edit, QKeySequence("Shift+R"),
                               tr("Drag the defect's points, or add some")},
                              [this] { m_active == m_reshape ? m_viewCommands.useTool(nullptr) : startReshape(); });
    m_move->setCheckable(true);
    m_reshape->setCheckable(true);
    m_merge = declareAction(
        window, {"inspect.merge", tr("Mer&ge"), Icon::Merge, {}, tr("Make one defect of the selected ones")}, [this] {
            Id whole = Id::None;
            if (m_editor.record(Text("Merge defects"), [&](damage::Recorder& recorder) {
                    whole = recorder.merge(m_editor.selectedDefects());
                }))
                m_bench.session.select({whole});
        });
    m_split = declareAction(window, {"inspect.split", tr("Sp&lit into Its Parts"), Icon::Split}, [this] {
        m_editor.record(Text("Split defect"),
                        [&](damage::Recorder& recorder) { recorder.split(m_editor.selectedDefect()->id); });
    });
    m_delete = declareAction(
        window, {"inspect.delete", tr("&Delete"), Icon::Delete, Qt::Key_Delete, tr("Delete the selected defects")},
        [this] { m_editor.removeSelected(); });
}

void DefectTools::fillMenu(QMenu& menu) {
    menu.addMenu(tr("Re&cord a Defect"))->addActions(m_recording);
    menu.addActions({m_move, m_reshape, m_redraw->menuAction(), m_merge, m_split, m_delete});
}

void DefectTools::fillToolBar(QToolBar& bar) {
    bar.addActions(m_recording);
    for (QAction* action : m_recording)
        qobject_cast<QToolButton*>(bar.widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar.addSeparator();
    bar.addActions({m_move, m_reshape, m_merge, m_delete});
}

QWidget* DefectTools::options() const {
    return m_options;
}

void DefectTools::stop() {
    if (m_onFinish) m_viewCommands.useTool(nullptr);
}

void DefectTools::updateActions() {
    const auto needing = [&](bool isMet, const QString& need) {
        return !m_bench.session.model() ? tr("Open a model first.") : isMet ? QString() : need;
    };
    const damage::Defect* const defect = m_editor.selectedDefect();
    for (QAction* action : m_recording)
        setNeed(*action, needing(true, {}));
    for (QAction* action : {m_move, m_reshape, m_redraw->menuAction()})
        setNeed(*action, needing(defect != nullptr, tr("Select one defect first.")));
    setNeed(*m_merge,
            needing(m_editor.selectedDefects().size() > 1, tr("Select two or more defects first, with Ctrl.")));
    setNeed(*m_split,
            needing(defect != nullptr && !defect->parts.empty(), tr("Select a defect that has parts first.")));
    setNeed(*m_delete, needing(!m_editor.selectedDefects().empty() && !m_onFinish,
                               tr("Select a defect first, and end the tool.")));
    setNeed(*m_finish, needing(m_onFinish && m_tool.task().spots.size() >= m_fewest, tr("Click more points first.")));
    m_removeSpot->setEnabled(m_onFinish != nullptr);
    for (QAction* action : m_recording + QList{m_move, m_reshape})
        action->setChecked(action == m_active);
}

void DefectTools::start(QAction* action, const QString& title, const QString& hint, SpotTool::Task task,
                        std::size_t fewest, std::function<void()> finish) {
    m_viewCommands.useTool(&m_tool, hint);
    Q_EMIT started();
    ++m_round;
    m_isWaiting = false;
    m_active = action;
    m_fewest = fewest;
    m_onFinish = std::move(finish);
    m_tool.begin(std::move(task));
    m_options->begin(title, m_bench.session.unitSystem());
    m_bench.viewport.setFocus();
    updateActions();
}

std::function<void()> DefectTools::ending() {
    return [this, round = m_round] {
        if (round == m_round) stop();
    };
}

void DefectTools::spotsChanged() {
    updateActions();
    if (m_tool.task().count != 0 && m_tool.task().spots.size() == m_tool.task().count) finish();
}

void DefectTools::finish() {
    if (!m_onFinish || m_isWaiting || m_tool.task().spots.size() < m_fewest) return;
    try {
        const std::function<void()> work = m_onFinish;
        work();
        m_isWaiting = m_bench.session.jobs().shownProgress().has_value();
    } catch (const Refusal& refusal) {
        m_bench.session.refuse(refusal.problems());
    }
}

void DefectTools::startDrawing(QAction* action, const damage::Sketch& sketch, Id defect) {
    const Form form = sketch.form;
    const std::size_t fewest = fewestSpotsFor(form);
    SpotTool::Task task{.joined = fewest == 3 ? Joined::Closed : Joined::Open,
                        .count = fewest == 1 ? 1U : 0U,
                        .inserts = !sketch.spots.empty(),
                        .spots = sketch.spots};
    if (task.inserts) task.host = m_bench.session.model()->defects.find(defect)->host;
    if (form == Form::Hole) task.diameter = [this] { return m_options->width(); };
    const QString hint =
        fewest == 1    ? tr("Click where the defect is. Esc cancels.")
        : task.inserts ? tr("Drag a point, or click to add one. Backspace removes the orange one. Enter finishes.")
        : fewest == 2  ? tr("Click along the crack. Backspace takes a point back, Enter finishes, Esc cancels.")
                       : tr("Click round the outline. Backspace takes a point back, Enter finishes, Esc cancels.");
    start(action, m_recording[static_cast<int>(form)]->iconText(), hint, std::move(task), fewest, [this, form, defect] {
        damage::Sketch drawn{form};
        m_options->readSizes(drawn);
        if (defect == Id::None) m_last[form].first = m_options->type();
        if (defect == Id::None && (form == Form::Spall || form == Form::Hole)) m_last[form].second = drawn;
        drawn.spots = m_tool.task().spots;
        m_editor.draw(defect, m_tool.task().host, m_options->type(), drawerOf(drawn), ending());
    });
    damage::Sketch sizes = sketch;
    if (const damage::Defect* known = m_bench.session.model()->defects.find(defect)) {
        const damage::Observation latest = known->history.asOf();
        if (const char* name = widthNameOf(form)) sizes.width = latest.valueOf(name).value_or(sketch.width);
        if (const char* name = depthNameOf(form)) sizes.depth = latest.valueOf(name).value_or(sketch.depth);
    } else {
        m_options->addType(m_bench.session.document(), m_last[form].first);
    }
    m_options->addSizes(sizes);
}

void DefectTools::startScan(Id defect) {
    updateActions();
    const auto path =
        askFileToOpen(m_bench.window, tr("Open a scanned defect"), tr("Scans (*.stl *.obj *.ply *.STL *.OBJ *.PLY)"));
    if (!path) return;
    m_bench.session.jobs().start(
        Text("Reading %1").arg(path->filename()), [this, defect, path](const Progress& progress) {
            return [this, defect, scan = std::make_shared<const geometry::Mesh>(exchange::readScan(*path, progress))] {
                placeScan(defect, scan);
            };
        });
}

void DefectTools::placeScan(Id defect, const std::shared_ptr<const geometry::Mesh>& scan) {
    QAction* const action = m_recording[static_cast<int>(Form::Scan)];
    start(action, action->iconText(),
          tr("Check the scan's size above, then click the component where the defect is. Esc cancels."), {.count = 1},
          1, [this, defect, scan] {
              const auto drawer = [scan, placing = m_options->scanPlacing(),
                                   spot = m_tool.task().spots.front()](const damage::Surface& host) {
                  geometry::Mesh placed = *scan;
                  geometry::transform(placed, Transform(Eigen::Scaling(placing.metresPerUnit)));
                  if (!placing.isInPlace) damage::placeScan(placed, ontoSurface(host, spot), placing.turn);
                  return damage::drawScan(host, std::move(placed));
              };
              m_editor.draw(defect, m_tool.task().host, m_options->type(), drawer, ending());
          });
    if (defect == Id::None) m_options->addType(m_bench.session.document(), m_last[Form::Scan].first);
    const Box3 box = geometry::boundsOf(*scan);
    const auto [unit, isInPlace] = guessScanPlacing(box, m_bench.viewport.scene().model().bounds());
    m_options->addScanOptions(box, unit, isInPlace);
}

void DefectTools::startWhole() {
    const std::vector<Id>& selection = m_bench.session.selection();
    const bool hasComponent = selection.size() == 1 && m_editor.selectedDefect() == nullptr &&
                              m_bench.session.document().find(selection.front()).isA("IfcProduct");
    start(m_recording.back(), m_recording.back()->iconText(),
          hasComponent ? tr("Click the component, or press Enter for the selected one. Esc cancels.")
                       : tr("Click the component. Esc cancels."),
          {.count = 1}, hasComponent ? 0 : 1, [this, selected = hasComponent ? selection.front() : Id::None] {
              m_editor.addShapeless(m_tool.task().spots.empty() ? selected : m_tool.task().host, m_options->type());
              ending()();
          });
    m_options->addType(m_bench.session.document(), m_last[Form::Pin].first);
}

void DefectTools::startMove() {
    start(m_move, m_move->iconText(),
          tr("Click where the middle of the defect should be, on any component. Esc cancels."), {.count = 1}, 1,
          [this, defect = m_editor.selectedDefect()->id] {
              if (m_bench.session.model()->defects.find(defect) != nullptr)
                  m_editor.move(defect, m_tool.task().host, m_tool.task().spots.front(), ending());
          });
}

void DefectTools::startReshape() {
    const damage::Defect& defect = *m_editor.selectedDefect();
    const std::optional<damage::Sketch> sketch = sketchOf(m_bench.session.document(), defect);
    if (sketch && sketch->form != Form::Scan) return startDrawing(m_reshape, *sketch, defect.id);
    // It has no points to drag, so it is drawn anew.
    updateActions();
    if (defect.parts.empty()) return m_redraw->popup(QCursor::pos());
    Q_EMIT m_bench.session.notice(Severity::Note,
                                  tr("This defect is made of parts. Select the part that you want to reshape."));
}

void DefectTools::askForFourSpots(Id host, const QImage& reminder, const FourSpots& then) {
    start(nullptr, tr("Drape the photo"),
          tr("Click the same four points on the component, in the same order. Esc cancels."),
          {.joined = Joined::Closed, .count = 4, .host = host, .picture = reminder}, 4, [this, then] {
              const std::vector<damage::Spot>& spots = m_tool.task().spots;
              then({spots[0], spots[1], spots[2], spots[3]}, ending());
          });
}

} // namespace soffit::ui
