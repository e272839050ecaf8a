#include "ui/analyse/study_tools.h"
#include "core/base/unit_sizes.h"

#include "core/analysis/set_up.h"
#include "core/ifc/objects.h"
#include "ui/common/actions.h"
#include "ui/common/chooser.h"
#include "ui/common/file_dialogs.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/session.h"
#include "ui/tools/view_commands.h"

#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace soffit::ui {
using analysis::BodyPlace;
using analysis::Case;
using analysis::ParticleEditor;
using Page = Study::Page;
namespace {

void removeBody(Case& setup, std::size_t index, const ifc::Instance& element) {
    if (setup.elements.size() == 1)
        throw Refusal({}, Text("A case needs at least one body."), Text("Add another first, or delete the case."));
    setup.materials.erase(setup.elements[index]);
    if (element) setup.materials.erase(ifc::nameOf(element));
    if (element) setup.materials.erase(ifc::globalIdOf(element));
    setup.elements.erase(setup.elements.begin() + static_cast<std::ptrdiff_t>(index));
}

} // namespace

StudyTools::StudyTools(const Workbench& bench, ViewCommands& viewCommands, Study& study, StudyScene& scene,
                       CaseWork& work)
    : m_bench(bench), m_viewCommands(viewCommands), m_study(study), m_work(work), m_placeTool(bench, study),
      m_pointTool(bench, study), m_selectTool(bench, study, scene, work), m_brushTool(bench, study, scene) {
    declareSupports();
    declareLoads();
    declareParticleTools();
    declareParticleCommands();
    m_line = declareTool(
        {"analyse.line", tr("Chart Along a &Line"), Icon::Analyse, {}, tr("Chart the result between two points")},
        [this](QAction* action) {
            m_pointTool.begin(2, true, [this](const std::vector<Vector3>& ends, double) {
                stop();
                analysis::Review review = m_study.current()->review;
                review.line = {ends[0], ends[1]};
                m_study.edit(Text("Draw line"), [&](ifc::Transaction& edit, const ifc::Document& document, Id id) {
                    setReview(edit, document, id, review);
                });
                Q_EMIT lineDrawn();
            });
            use(action, m_pointTool, Page::Result, tr("Click both ends of the line. Esc ends the tool."));
        });
    m_bodyTool.onClick = [this](const Vector2& pixel) { toggleBody(pixel); };
    m_bodies =
        declareTool({"analyse.bodies", tr("Add or Remove &Bodies"), Icon::Cube, {}, tr("Bodies that touch are bonded")},
                    [this](QAction* action) {
                        use(action, m_bodyTool, Page::SetUp,
                            tr("Click an element to add it to the case, or to remove it. Esc ends the tool."));
                    });
    m_remove = declareAction(
        bench.window, {"analyse.remove", tr("&Remove the Chosen Item or Particles"), Icon::Delete, Qt::Key_Delete},
        [this] { removeChosen(); });
    m_remove->setIconText(tr("Remove"));
    m_placeTool.wantsPoint = [this] { return m_atPoint->isChecked(); };
    m_selectTool.onSelection = [this] { updateActions(); };
    connect(&viewCommands, &ViewCommands::toolChanged, this, [this](const Overlay* tool) {
        m_active = nullptr;
        if (tool != &m_selectTool) m_selectTool.select({});
        updateActions();
    });
    connect(&study, &Study::chosen, this, &StudyTools::stop);
    connect(&study, &Study::pageChanged, this, &StudyTools::stop);
    for (const auto signal : {&Study::derivedChanged, &Study::casesChanged, &Study::itemChanged, &Study::pageChanged})
        connect(&study, signal, this, &StudyTools::updateActions);
    updateActions();
}

QAction* StudyTools::declareTool(const ActionSpec& spec, const std::function<void(QAction*)>& start) {
    m_tools << declareAction(m_bench.window, spec, [this, start, index = m_tools.size()] {
        m_active == m_tools[index] ? stop() : start(m_tools[index]);
        updateActions();
    });
    m_tools.back()->setCheckable(true);
    return m_tools.back();
}

void StudyTools::use(QAction* action, Overlay& tool, Page page, const QString& hint) {
    Q_EMIT wantsAttention();
    m_study.setPage(page);
    m_viewCommands.useTool(&tool, hint);
    m_active = action;
}

void StudyTools::stop() {
    if (m_active != nullptr) m_viewCommands.useTool(nullptr);
}

void StudyTools::askForPlace(QAction* action, const std::function<void(const BodyPlace&)>& add) {
    if (!m_selectTool.selected().empty()) {
        std::array<std::vector<Vector3>, 2> points;
        for (const std::size_t index : m_selectTool.selected()) {
            const analysis::Particle& particle = (*m_study.derived().particles)[index];
            points[particle.role == analysis::Role::Boundary ? 0 : 1].push_back(particle.position);
        }
        return add(asIntact(m_study.derived().workpiece->placeAround(points[points[0].empty() ? 1 : 0])));
    }
    m_placeTool.onPlace = [add](const BodyPlace& place) { add(asIntact(place)); };
    m_placeTool.wantsArea = action == m_loads.front();
    use(action, m_placeTool, Page::SetUp,
        tr("Click a face, an edge or a corner, or drag a box over a part of it. The right button orbits. Esc ends the "
           "tool."));
}

void StudyTools::declareSupports() {
    const std::array<ActionSpec, 3> specs{{
        {"analyse.fixed", tr("&Fixed"), Icon::Anchor, {}, tr("A support that holds and clamps")},
        {"analyse.pinned", tr("&Pinned"), Icon::Pinned, {}, tr("A support that holds, and lets the body turn")},
        {"analyse.roller", tr("R&oller"), Icon::Roller, {}, tr("A support that lets the body turn and slide")},
    }};
    for (const ActionSpec& spec : specs) {
        const auto add = [this,
                          preset = static_cast<analysis::SupportPreset>(m_supports.size())](const BodyPlace& place) {
            if (!m_study.change(Text("Add support"), [&](Case& setup) {
                    setup.supports.push_back(supportAt(*m_study.derived().workpiece, place, preset));
                }))
                return;
            stop();
            m_study.setItem({CaseItem::Kind::Support, m_study.current()->setup.supports.size() - 1});
        };
        m_supports << declareTool(spec, [this, add](QAction* action) { askForPlace(action, add); });
    }
    const auto presetAction = [this](const ActionSpec& spec, analysis::Preset preset) {
        return declareAction(m_bench.window, spec, [this, preset] {
            Q_EMIT wantsAttention();
            m_work.supportBy(preset);
        });
    };
    m_supports << presetAction({"analyse.simplySupported",
                                tr("&Simply Supported"),
                                Icon::Span,
                                {},
                                tr("In place of all supports: pinned at one end, and on a roller at the other")},
                               analysis::Preset::SimplySupported);
    m_supports.back()->setIconText(tr("Both Ends"));
    m_cantilever = presetAction({"analyse.cantilever",
                                 tr("&Cantilever"),
                                 Icon::None,
                                 {},
                                 tr("In place of all supports: fixed at its base or at one end")},
                                analysis::Preset::Cantilever);
    m_atPoint = declareAction(m_bench.window,
                              {"analyse.atPoint",
                               tr("At One Poin&t"),
                               Icon::Point,
                               {},
                               tr("A click places the support or load at that point, and not on the whole face")},
                              [] {});
    m_atPoint->setCheckable(true);
}

void StudyTools::addLoad(const analysis::Load& load) {
    if (!m_study.change(Text("Add load"), [&](Case& setup) {
            // This refuses a place that touches nothing.
            (void)m_study.derived().workpiece->extentOf(load.place);
            setup.loads.push_back(load);
        }))
        return;
    stop();
    m_study.setItem({CaseItem::Kind::Load, m_study.current()->setup.loads.size() - 1});
    Q_EMIT loadAdded(load.pressure != 0 ? "pressure" : "force");
}

void StudyTools::declareLoads() {
    const auto addForce = [this](const BodyPlace& place) {
        const std::optional<analysis::Plane> plane = m_study.derived().workpiece->plane();
        const int axis = plane && std::abs(plane->normal.z()) > 0.7 ? 1 : 2;
        addLoad({.place = place, .force = -analysis::firstLoad * Vector3::Unit(axis)});
    };
    const auto addPressure = [this, addForce](const BodyPlace& place) {
        if (std::holds_alternative<analysis::PointPlace>(place)) return addForce(place);
        addLoad({.place = place, .pressure = analysis::firstLoad});
    };
    m_loads << declareTool(
                   {"analyse.pressure", tr("Pr&essure"), Icon::Pressure, {}, tr("A load that is spread over a face")},
                   [this, addPressure](QAction* action) { askForPlace(action, addPressure); })
            << declareTool(
                   {"analyse.force", tr("Force"), Icon::Force, {}, tr("A total force, on a face or at a point")},
                   [this, addForce](QAction* action) { askForPlace(action, addForce); });
    m_ownWeight = declareAction(m_bench.window, {"analyse.ownWeight", tr("Own &Weight"), Icon::Weight}, [this] {
        Q_EMIT wantsAttention();
        m_study.change(Text("Change gravity"), [](Case& setup) {
            setup.gravity = (setup.gravity.isZero(0) ? -standardGravity : 0) * Vector3::UnitZ();
        });
    });
    m_ownWeight->setIconText(tr("Weight"));
    m_ownWeight->setCheckable(true);
    m_loads << m_ownWeight;
    m_probe = declareTool(
        {"analyse.probe", tr("Probe"), Icon::Probe, {}, tr("A point at which the results are listed and compared")},
        [this](QAction* action) {
            m_pointTool.begin(1, true, [this](const std::vector<Vector3>& points, double) {
                if (m_study.change(Text("Add probe"), [&](Case& setup) { setup.probes.push_back(points.front()); }))
                    m_study.setItem({CaseItem::Kind::Probe, m_study.current()->setup.probes.size() - 1});
            });
            use(action, m_pointTool, Page::SetUp, tr("Click each point whose results you want. Esc ends the tool."));
        });
}

void StudyTools::declareParticleTools() {
    for (const bool isLasso : {false, true}) {
        m_particleTools << declareTool(isLasso ? ActionSpec{"analyse.lasso",
                                                            tr("&Lasso"),
                                                            Icon::Lasso,
                                                            {},
                                                            tr("Select particles by drawing round them")}
                                               : ActionSpec{"analyse.select",
                                                            tr("&Select"),
                                                            Icon::Select,
                                                            {},
                                                            tr("Select particles, to move, delete, hold or load them")},
                                       [this, isLasso](QAction* action) {
                                           m_selectTool.isLasso = isLasso;
                                           use(action, m_selectTool, Page::Particles,
                                               tr("Click or drag round particles; Ctrl adds. Then drag them, press "
                                                  "Delete, or choose a support or load. The right button orbits."));
                                       });
    }
    m_particleTools << declareTool(
        {"analyse.addParticle", tr("&Add"), Icon::Add, {}, tr("Add particles one by one")}, [this](QAction* action) {
            m_pointTool.begin(1, false, [this](const std::vector<Vector3>& points, double reach) {
                m_work.editParticles(Text("Add particle"),
                                     [point = points.front(), reach](const ParticleEditor& editor) {
                                         return editor.added(point, reach / 2);
                                     });
            });
            use(action, m_pointTool, Page::Particles,
                tr("Click where a particle is to be. In a solid, a section lets you reach inside."));
        });
    for (const bool thins : {false, true}) {
        m_particleTools << declareTool(
            thins ? ActionSpec{"analyse.thin", tr("&Thin"), Icon::Eraser, {}, tr("Halve the particles under a brush")}
                  : ActionSpec{"analyse.refine",
                               tr("&Refine"),
                               Icon::Brush,
                               {},
                               tr("Double the particles under a brush")},
            [this, thins](QAction* action) {
                m_brushTool.onStroke = [this, thins](const analysis::Stroke& stroke) {
                    m_work.editParticles(thins ? Text("Thin particles") : Text("Refine particles"),
                                         [stroke, thins](const ParticleEditor& editor) {
                                             return thins ? editor.thinned(stroke) : editor.refined(stroke);
                                         });
                };
                use(action, m_brushTool, Page::Particles,
                    tr("Brush over the body. The right button orbits. Esc ends the tool."));
            });
    }
}

void StudyTools::declareParticleCommands() {
    QWidget& window = m_bench.window;
    m_particleCommands << declareAction(
        window, {"analyse.refineByError", tr("Refine Where the &Error Is Large"), Icon::Refine}, [this] {
            m_study.setPage(Page::Particles);
            m_work.editParticles(Text("Refine particles"),
                                 [result = m_study.solved()->result](const ParticleEditor& editor) {
                                     return editor.refinedWhereErrorIsLarge(*result);
                                 });
        });
    m_particleCommands << declareAction(
        window,
        {"analyse.importCloud",
         tr("&Import a Point Cloud…"),
         Icon::Import,
         {},
         tr("Your own particles, from XYZ, CSV or PLY")},
        [this] {
            const auto file = askFileToOpen(m_bench.window, tr("Import a point cloud"),
                                            tr("Point clouds (*.xyz *.csv *.ply *.txt *.XYZ *.CSV *.PLY)"));
            if (!file) return;
            const std::array<std::optional<double>, 5> units{std::nullopt, 0.001, 0.01, foot, inch};
            if (const auto row = chooseFrom(m_bench.window, tr("The unit of its coordinates"),
                                            {tr("As its header says, or else metres"), tr("Millimetres"),
                                             tr("Centimetres"), tr("Feet"), tr("Inches")}))
                m_work.importCloud({*file, units.at(*row)});
        });
    m_particleCommands << declareAction(
        window,
        {"analyse.regenerate",
         tr("&Place Them Anew"),
         Icon::Particles,
         {},
         tr("From the count and the seed, without the edits")},
        [this] {
            m_study.setPage(Page::Particles);
            m_study.edit(Text("Place particles anew"), [](ifc::Transaction& edit, const ifc::Document& document,
                                                          Id id) { analysis::storeParticles(edit, document, id, {}); });
        });
}

void StudyTools::toggleBody(const Vector2& pixel) {
    const std::optional<render::Hit> hit = m_bench.viewport.pick(pixel);
    Id product = hit ? m_bench.feeder.productOf(hit->part) : Id::None;
    if (const damage::Defect* defect = m_bench.session.model()->defects.find(product)) product = defect->host;
    const ifc::Instance element = m_bench.session.document().find(product);
    if (!element) return;
    const auto index =
        static_cast<std::size_t>(std::ranges::find(m_study.bodies(), product) - m_study.bodies().begin());
    m_study.change(Text("Change bodies"), [&](Case& setup) {
        index < setup.elements.size() ? removeBody(setup, index, element)
                                      : setup.elements.push_back(ifc::globalIdOf(element));
    });
}

void StudyTools::removeChosen() {
    if (m_study.page() == Page::Particles) return m_selectTool.deleteSelected();
    const CaseItem item = m_study.item();
    const auto erase = [&](auto& list) { list.erase(list.begin() + static_cast<std::ptrdiff_t>(item.index)); };
    const bool isDone = m_study.change(Text("Remove from the case"), [&](Case& setup) {
        using enum CaseItem::Kind;
        if (item.kind == Body)
            removeBody(setup, item.index, m_bench.session.document().find(m_study.bodies()[item.index]));
        if (item.kind == Support) erase(setup.supports);
        if (item.kind == Load) erase(setup.loads);
        if (item.kind == Gravity) setup.gravity.setZero();
        if (item.kind == Probe) erase(setup.probes);
    });
    if (isDone) m_study.setItem({});
}

void StudyTools::updateActions() {
    const analysis::StoredCase* const current = m_study.current();
    const QString needsCase = !m_study.isActive()  ? tr("Go to the Analyse workspace first.")
                              : current == nullptr ? tr("Select the elements to analyse first.")
                                                   : QString();
    const QString needsBody =
        needsCase.isEmpty() && !m_study.derived().workpiece ? tr("The case's body is not ready.") : needsCase;
    for (QAction* action :
         m_supports + m_loads + m_particleTools + m_particleCommands + QList{m_cantilever, m_atPoint, m_probe})
        setNeed(*action, needsBody);
    setNeed(*m_bodies, needsCase);
    const bool isSolved = needsBody.isEmpty() && m_study.solved() != nullptr;
    setNeed(*m_line, isSolved ? QString() : tr("Solve the case first."));
    setNeed(*m_particleCommands.front(),
            isSolved && !m_study.solved()->whyOutOfDate ? QString() : tr("Solve the case as it now stands first."));
    const bool hasChoice = m_study.page() == Page::Particles
                               ? !m_selectTool.selected().empty()
                               : m_study.page() == Page::SetUp && m_study.item() != CaseItem();
    setNeed(*m_remove, needsCase.isEmpty() && hasChoice
                           ? QString()
                           : tr("Choose a body, a support, a load, a probe or particles first."));
    m_ownWeight->setChecked(current != nullptr && !current->setup.gravity.isZero(0));
    for (QAction* action : m_tools)
        action->setChecked(action == m_active);
}

void StudyTools::fillToolBar(QToolBar& bar) {
    for (const QList<QAction*>& group : {m_supports, m_loads, QList{m_atPoint}, QList{m_probe}}) {
        if (!bar.actions().isEmpty()) bar.addSeparator();
        bar.addActions(group);
        for (QAction* action : group)
            if (action != m_atPoint)
                qobject_cast<QToolButton*>(bar.widgetForAction(action))
                    ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
}

void StudyTools::fillMenu(QMenu& menu) {
    menu.addMenu(tr("S&upports"))->addActions(m_supports + QList{m_cantilever});
    menu.addMenu(tr("L&oads"))->addActions(m_loads);
    menu.addActions({m_atPoint, m_probe, m_bodies});
    menu.addMenu(tr("&Particles"))->addActions(m_particleTools + m_particleCommands);
    menu.addAction(m_remove);
}

} // namespace soffit::ui
