#include "ui/tools/view_commands.h"

#include "ui/common/actions.h"
#include "ui/common/chooser.h"
#include "ui/common/wording.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/display.h"
#include "ui/session/session.h"
#include "ui/tools/section_bar.h"

#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace soffit::ui {

ViewCommands::ViewCommands(const Workbench& bench, SectionBar& sections)
    : m_bench(bench), m_sections(sections),
      m_cube(bench.viewport, [this](const Vector3& direction) { m_bench.feeder.fitAll(direction); }),
      m_legend(bench.viewport, Qt::LeftEdge), m_measureTool(bench),
      m_sectionTool(bench.viewport,
                    [this](const render::Section& section) {
                        useTool(nullptr);
                        m_sections.add(section);
                    }),
      m_contextMenu(new QMenu(&bench.window)), m_colourMenu(new QMenu(tr("&Colour By"), &bench.window)) {
    declareViews();
    declareCamera();
    declareVisibility();
    declareTools();
    declareColours();
    connectViewport();
    m_contextMenu->addActions(m_onSelection);
    m_contextMenu->addSeparator();
    m_contextMenu->addActions({m_showAll, m_fitAll});
    bench.viewport.addOverlay(m_legend, Viewport::Depth::Controls);
    bench.viewport.addOverlay(m_cube, Viewport::Depth::Controls);

    connect(&bench.session, &Session::opened, this, [this] { useTool(nullptr); });
    connect(&bench.session, &Session::selectionChanged, this, &ViewCommands::updateActions);
    connect(&bench.display, &Display::looksChanged, this, &ViewCommands::updateActions);
    connect(&bench.feeder, &SceneFeeder::partsChanged, this, &ViewCommands::updateActions);
    connect(&bench.display, &Display::colouringChanged, this, [this] {
        const Colouring* colouring = m_bench.display.colouring();
        m_legend.show(colouring != nullptr ? std::optional(colouring->legend) : std::nullopt,
                      m_bench.session.unitSystem());
    });
    updateActions();
}

void ViewCommands::declareViews() {
    const std::array<ActionSpec, 5> specs{{
        {"view.intact", tr("&Intact"), Icon::Cube, Qt::Key_1, tr("The bridge as it was built")},
        {"view.damaged", tr("&Damaged"), Icon::Damaged, Qt::Key_2, tr("With spalls and holes cut out")},
        {"view.defects", tr("D&efects"), Icon::Defect, Qt::Key_3, tr("With each defect marked in red")},
        {"view.photos", tr("&Photos"), Icon::Photo, Qt::Key_4, tr("With the photos of the defects in place")},
        {"view.condition", tr("C&ondition"), Icon::Condition, Qt::Key_5,
         tr("Each component in the colour of its worst defect")},
    }};
    for (const ActionSpec& spec : specs) {
        m_views << declareAction(m_bench.window, spec, [this, view = static_cast<damage::View>(m_views.size())] {
            m_bench.display.setViewSettings({view});
            updateActions();
        });
        m_views.back()->setCheckable(true);
    }
}

void ViewCommands::declareCamera() {
    const std::array<ActionSpec, 7> specs{{
        {"camera.front", tr("&Front"), Icon::None, QKeySequence("Ctrl+1")},
        {"camera.back", tr("&Back"), Icon::None, QKeySequence("Ctrl+2")},
        {"camera.left", tr("&Left"), Icon::None, QKeySequence("Ctrl+3")},
        {"camera.right", tr("&Right"), Icon::None, QKeySequence("Ctrl+4")},
        {"camera.top", tr("&Top"), Icon::None, QKeySequence("Ctrl+5")},
        {"camera.below", tr("B&elow"), Icon::None, QKeySequence("Ctrl+6")},
        {"camera.iso", tr("&Oblique"), Icon::None, QKeySequence("Ctrl+0")},
    }};
    for (const ActionSpec& spec : specs)
        m_directions << declareAction(m_bench.window, spec,
                                      [this, view = static_cast<render::StandardView>(m_directions.size())] {
                                          m_bench.feeder.fitAll(render::directionOf(view));
                                      });
    m_fitAll = declareAction(m_bench.window, {"camera.fitAll", tr("&Fit All"), Icon::FitAll, Qt::Key_F},
                             [this] { m_bench.feeder.fitAll(); });
    m_onSelection << declareAction(m_bench.window,
                                   {"camera.fitSelection", tr("&Zoom to Selection"), Icon::FitSelection, Qt::Key_Z},
                                   [this] { fitSelection(); });
    m_parallel = declareAction(m_bench.window,
                               {"camera.parallel", tr("Para&llel Projection"), Icon::Parallel, Qt::Key_P,
                                tr("Without perspective, as in a drawing")},
                               [this] {
                                   render::Camera camera = m_bench.viewport.camera();
                                   camera.parallel = !camera.parallel;
                                   m_bench.viewport.setCamera(camera);
                               });
    m_parallel->setCheckable(true);
    connect(&m_bench.viewport, &Viewport::cameraMoved, this,
            [this] { m_parallel->setChecked(m_bench.viewport.camera().parallel); });
}

void ViewCommands::declareVisibility() {
    QWidget& window = m_bench.window;
    m_onSelection << declareAction(
        window, {"visibility.isolate", tr("Isola&te"), Icon::Isolate, Qt::Key_I, tr("Show only the selection")},
        [this] { m_bench.display.focusOn(m_bench.session.selection(), false); });
    m_onSelection << declareAction(
        window,
        {"visibility.ghost", tr("&Ghost Others"), Icon::Ghost, Qt::Key_G, tr("Make all but the selection faint")},
        [this] { m_bench.display.focusOn(m_bench.session.selection(), true); });
    m_onSelection << declareAction(
        window, {"visibility.hide", tr("&Hide"), Icon::Hide, Qt::Key_H, tr("Hide the selection")}, [this] {
            m_bench.display.hide(m_bench.session.selection());
            m_bench.session.select({});
        });
    m_showAll = declareAction(window, {"visibility.showAll", tr("Show &All"), Icon::Show, Qt::Key_A},
                              [this] { m_bench.display.setVisibility({}); });
    m_drawRest = declareAction(window, {"view.drawRest", tr("Draw the &Rest"), Icon::None, Qt::Key_F5},
                               [this] { m_bench.feeder.refresh(); });
}

void ViewCommands::declareTools() {
    QWidget& window = m_bench.window;
    m_measure = declareAction(
        window,
        {"tool.measure", tr("&Measure"), Icon::Measure, Qt::Key_M, tr("Pick one or two corners, edges or faces")},
        [this] { useTool(m_tool == &m_measureTool ? nullptr : &m_measureTool); });
    m_section = declareAction(window,
                              {"tool.section", tr("&Section at a Face"), Icon::Section, Qt::Key_S,
                               tr("Cut the model open along a face that you click")},
                              [this] { useTool(m_tool == &m_sectionTool ? nullptr : &m_sectionTool); });
    m_station = declareAction(window,
                              {"tool.station", tr("Section at a Statio&n"), Icon::Station, QKeySequence("Shift+S"),
                               tr("Cut the model open across an alignment")},
                              [this] { sectionAtStation(); });
    m_measure->setCheckable(true);
    m_section->setCheckable(true);
    m_cancel = declareAction(
        window, {"tool.cancel", tr("End the Tool, or Select Nothing"), Icon::Close, Qt::Key_Escape}, [this] {
            if (m_tool == nullptr) m_bench.session.select({});
            useTool(nullptr);
        });
}

void ViewCommands::declareColours() {
    const std::array<ActionSpec, 3> specs{{{"colour.own", tr("The Model's &Own Colours")},
                                           {"colour.class", tr("&Class")},
                                           {"colour.material", tr("&Material")}}};
    for (const ActionSpec& spec : specs)
        m_colours << declareAction(m_bench.window, spec, [this, kind = static_cast<ColourBy::Kind>(m_colours.size())] {
            m_bench.display.setColourBy({kind});
            updateActions();
        });
    m_colours << declareAction(m_bench.window, {"colour.property", tr("&Property…")}, [this] { chooseProperty(); });
    for (QAction* action : m_colours)
        action->setCheckable(true);
    m_colourMenu->addActions(m_colours);
    m_colourMenu->setIcon(iconOf(Icon::Palette));
}

void ViewCommands::connectViewport() {
    connect(&m_bench.viewport, &Viewport::clicked, this,
            [this](const std::optional<render::Hit>& hit, Qt::KeyboardModifiers modifiers) {
                const Id product = hit ? m_bench.feeder.productOf(hit->part) : Id::None;
                if (!modifiers.testFlag(Qt::ControlModifier))
                    m_bench.session.select(product != Id::None ? std::vector{product} : std::vector<Id>());
                else if (product != Id::None)
                    m_bench.session.toggleSelected(product);
                useTool(nullptr);
                if (hit && product == Id::None)
                    Q_EMIT hintChanged(
                        tr("That belongs to a reference model, which can be measured and cut, but not selected."));
            });
    connect(&m_bench.viewport, &Viewport::doubleClicked, this, [this] {
        if (m_tool == nullptr) fitSelection();
    });
    connect(&m_bench.viewport, &Viewport::menuRequested, this,
            [this](const std::optional<render::Hit>& hit, const QPoint& onScreen) {
                const Id product = hit ? m_bench.feeder.productOf(hit->part) : Id::None;
                if (product != Id::None && !m_bench.viewport.scene().model().parts()[hit->part].look.selected)
                    m_bench.session.select({product});
                m_contextMenu->popup(onScreen);
            });
}

void ViewCommands::fillMenu(QMenu& menu) {
    menu.addActions(m_views);
    menu.addMenu(m_colourMenu);
    menu.addSeparator();
    menu.addMenu(tr("Loo&k From"))->addActions(m_directions);
    menu.addActions({m_parallel, m_fitAll});
    menu.addActions(m_onSelection);
    menu.addActions({m_showAll, m_drawRest});
    menu.addSeparator();
    menu.addActions({m_measure, m_section, m_station});
}

void ViewCommands::fillToolBar(QToolBar& bar) {
    bar.addActions(m_views);
    for (QAction* view : m_views)
        qobject_cast<QToolButton*>(bar.widgetForAction(view))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar.addSeparator();
    bar.addAction(m_colourMenu->menuAction());
    qobject_cast<QToolButton*>(bar.widgetForAction(m_colourMenu->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
    bar.addActions({m_measure, m_section, m_station});
    bar.addSeparator();
    bar.addActions({m_fitAll, m_parallel, m_showAll});
}

void ViewCommands::updateActions() {
    const QString needsModel = m_bench.session.model() ? QString() : tr("Open a model first.");
    const auto needing = [&](bool isMet, const QString& need) {
        return !needsModel.isEmpty() || isMet ? needsModel : need;
    };
    for (QAction* action :
         m_views + m_directions + m_colours + QList{m_fitAll, m_parallel, m_measure, m_section, m_station})
        setNeed(*action, needsModel);
    for (QAction* action : m_onSelection)
        setNeed(*action, needing(!m_bench.session.selection().empty(), tr("Select an element first.")));
    const Display::Visibility& visibility = m_bench.display.visibility();
    setNeed(*m_showAll,
            needing(!visibility.hidden.empty() || !visibility.focus.empty(), tr("Nothing is hidden or ghosted.")));
    setNeed(*m_drawRest, needing(!m_bench.feeder.isComplete() || m_bench.display.drawnProducts().empty(),
                                 tr("The whole model is drawn.")));
    for (int i = 0; i < m_views.size(); ++i)
        m_views[i]->setChecked(m_bench.display.viewSettings().view == static_cast<damage::View>(i));
    for (int i = 0; i < m_colours.size(); ++i)
        m_colours[i]->setChecked(m_bench.display.colourBy().kind == static_cast<ColourBy::Kind>(i));
}

void ViewCommands::fitSelection() {
    const Model& model = *m_bench.session.model();
    std::vector<Box3> boxes = m_bench.feeder.boxesOf(model.withDescendants(m_bench.session.selection()));
    // A defect that has no shape in this view is somewhere on its host.
    for (const Id selected : m_bench.session.selection())
        if (const damage::Defect* defect = model.defects.find(selected);
            defect != nullptr && defect->host != Id::None && boxes.empty())
            boxes = m_bench.feeder.boxesOf(model.withParts({defect->host}));
    if (!boxes.empty()) m_bench.viewport.fit(boxes);
}

void ViewCommands::useTool(Overlay* tool, const QString& hint) {
    if (m_tool != nullptr) m_bench.viewport.removeOverlay(*m_tool);
    m_tool = tool;
    m_measureTool.reset();
    if (tool != nullptr) m_bench.viewport.addOverlay(*tool, Viewport::Depth::Tool);
    m_measure->setChecked(tool == &m_measureTool);
    m_section->setChecked(tool == &m_sectionTool);
    m_bench.viewport.setCursor(tool != nullptr ? Qt::CrossCursor : Qt::ArrowCursor);
    Q_EMIT toolChanged(tool);
    Q_EMIT hintChanged(
        !hint.isEmpty()          ? hint
        : tool == &m_measureTool ? tr("Click a corner, an edge or a face, and then another. Esc ends measuring.")
        : tool == &m_sectionTool ? tr("Click the face along which to cut. Esc cancels.")
        : m_bench.session.model()
            ? tr("Click to select. Drag to orbit, drag with the right button to pan, and scroll to zoom.")
            : QString());
}

void ViewCommands::sectionAtStation() {
    m_bench.session.jobs().start(Text("Finding the alignments"), [this,
                                                                  model = m_bench.session.model()](const Progress&) {
        return [this, model, alignments = geometry::alignmentsOf(model->document)] {
            QStringList names;
            for (const geometry::StationedAlignment& alignment : alignments)
                names << labelOf(model->document.find(alignment.product));
            if (names.isEmpty())
                Q_EMIT m_bench.session.notice(
                    Severity::Note,
                    tr("The model has no alignment, and so no stations. Use Section at a Face instead."));
            else if (const auto chosen =
                         names.size() == 1 ? 0 : chooseFrom(m_bench.window, tr("Section across an alignment"), names))
                m_sections.addOn(alignments[*chosen]);
        };
    });
}

void ViewCommands::chooseProperty() {
    updateActions();
    const auto work = [this, model = m_bench.session.model(),
                       products = m_bench.display.drawnProducts()](const Progress& progress) {
        return [this, properties = propertiesOf(*model, products, progress)] {
            QStringList names;
            for (const ColourBy& by : properties)
                names << toQString(by.set) + " › " + toQString(by.property);
            if (names.isEmpty())
                Q_EMIT m_bench.session.notice(Severity::Note,
                                              tr("The elements in this view have no properties to colour them by."));
            else if (const std::optional<int> chosen = chooseFrom(m_bench.window, tr("Colour by a property"), names))
                m_bench.display.setColourBy(properties[*chosen]);
        };
    };
    m_bench.session.jobs().start(Text("Listing the properties"), work);
}

} // namespace soffit::ui
