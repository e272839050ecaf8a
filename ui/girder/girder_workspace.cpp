#include "ui/girder/girder_workspace.h"

#include "core/ifc/objects.h"
#include "core/parametric/stored/bindings.h"
#include "ui/common/actions.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/girder/girder_dialogs.h"
#include "ui/girder/parameter_slider.h"
#include "ui/girder/parameter_table.h"
#include "ui/girder/section_picture.h"
#include "ui/girder/sketch_editor.h"
#include "ui/girder/station_panel.h"
#include "ui/scene/workbench.h"
#include "ui/session/session.h"

#include <QComboBox>
#include <QFormLayout>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace soffit::ui {
using namespace parametric;

struct GirderWorkspace::Parts {
    explicit Parts(const Workbench& workbench) : bench(workbench), study(workbench.session) {}

    Workbench bench;
    GirderStudy study;
    QToolBar* toolStrip = new QToolBar;
    StationPanel* stations = new StationPanel(study, bench.viewport);
    QWidget* section = createSectionPanel(study);
    SketchEditor* editor = new SketchEditor(study);
    /// One of these two is shown.
    QWidget* whenEmpty = new QWidget;
    QWidget* whenFilled = new QWidget;
    QComboBox* girders = new QComboBox;
    QComboBox* axis = new QComboBox;
    QComboBox* haunches = new QComboBox;
    QLabel* trouble = complaintLabel();
    ParameterTable* table = new ParameterTable("parameters");
    QLabel* purpose = quietLabel();
    ParameterSlider* slider = new ParameterSlider(study);
    QList<QAction*> adders;
    QAction* editSection = nullptr;
    QAction* addSpan = nullptr;
    QAction* removeSpan = nullptr;
    QAction* piers = nullptr;
    QAction* bind = nullptr;
    QAction* removeParameter = nullptr;
    QAction* exportSections = nullptr;
    QAction* rebuild = nullptr;
    QAction* remove = nullptr;
};

GirderWorkspace::GirderWorkspace(const Workbench& bench) : m_parts(std::make_unique<Parts>(bench)) {
    Parts& parts = *m_parts;
    declareActions();
    declareSpanActions();
    layOut();
    connectChoices();
    connect(parts.table, &ParameterTable::formulaTyped, this,
            [&parts](const std::string& name, const std::string& formula) {
                parts.study.change(
                    Text("Change %1").arg(name),
                    [name, formula](Definition& definition) { definition.set(name, formula); },
                    [&parts](bool wasTaken) { parts.table->settle(wasTaken); });
            });
    connect(parts.table, &ParameterTable::currentChanged, this, &GirderWorkspace::showCurrent);
    connect(parts.slider, &QSlider::sliderReleased, this, &GirderWorkspace::showCurrent, Qt::QueuedConnection);
    connect(&parts.study, &GirderStudy::changed, this, &GirderWorkspace::showGirder);
    connect(&parts.study, &GirderStudy::stationChanged, this, &GirderWorkspace::showParameters);
    connect(&bench.session, &Session::unitsChanged, this, &GirderWorkspace::showParameters);
    showGirder();
}

GirderWorkspace::~GirderWorkspace() = default;

void GirderWorkspace::declareActions() {
    Parts& parts = *m_parts;
    QWidget& window = parts.bench.window;
    for (const Template& kind : templates()) {
        const std::string name = "girder.add." + kind.key;
        parts.adders << declareAction(
            window, {name.c_str(), toQString(kind.title), Icon::Add, {}, tr("Add a parametric girder to this model")},
            [this, &kind] {
                Q_EMIT wantsAttention();
                m_parts->study.add(kind);
            });
    }
    parts.editSection = declareAction(
        window,
        {"girder.editSection", tr("&Edit Section"), Icon::Edit, {}, tr("Draw, constrain and dimension the section")},
        [&parts] { parts.editor->begin(); });
    parts.bind = declareAction(window,
                               {"girder.bind",
                                tr("&Bind Parameter…"),
                                Icon::Link,
                                {},
                                tr("Let the parameter drive an attribute of an IFC instance")},
                               [&parts] { bindParameter(parts.bench.window, parts.study, parts.table->current()); });
    parts.removeParameter =
        declareAction(window, {"girder.removeParameter", tr("Remove Para&meter"), Icon::Delete}, [&parts] {
            const std::string name = parts.table->current();
            parts.study.change(Text("Remove %1").arg(name),
                               [name](Definition& definition) { definition.remove(name); });
        });
    parts.exportSections = declareAction(window,
                                         {"girder.exportSections",
                                          tr("E&xport Sections…"),
                                          Icon::Export,
                                          {},
                                          tr("Write the sections at chosen stations as CSV or DXF")},
                                         [&parts] { exportSections(parts.bench.window, parts.study); });
    parts.rebuild = declareAction(window,
                                  {"girder.rebuild",
                                   tr("Reb&uild"),
                                   Icon::None,
                                   {},
                                   tr("Make the solids anew from the parameters and the alignment")},
                                  [&parts] { parts.study.change(Text("Rebuild the girder"), [](Definition&) {}); });
    parts.remove = declareAction(window, {"girder.remove", tr("&Delete the Girder")}, [&parts] {
        parts.bench.session.edit(Text("Delete the girder"), [&](ifc::Transaction& edit, const ifc::Document& document) {
            removeGirder(edit, document, parts.study.view().id);
        });
    });
}

void GirderWorkspace::declareSpanActions() {
    Parts& parts = *m_parts;
    QWidget& window = parts.bench.window;
    parts.addSpan = declareAction(window, {"girder.addSpan", tr("Add &Span"), Icon::Add}, [&parts] {
        parts.study.change(Text("Add a span"),
                           [](Definition& definition) { definition.setSpanCount(definition.spanCount() + 1); });
    });
    parts.removeSpan = declareAction(window, {"girder.removeSpan", tr("&Remove Span"), Icon::Close}, [&parts] {
        parts.study.change(Text("Remove a span"),
                           [](Definition& definition) { definition.setSpanCount(definition.spanCount() - 1); });
    });
    parts.piers = declareAction(
        window,
        {"girder.piers", tr("&Piers"), Icon::Bridge, {}, tr("Stand the girder on bearings, piers and abutments")},
        [this, &parts] {
            const bool isOn = parts.piers->isChecked();
            parts.study.change(
                isOn ? Text("Add the piers") : Text("Remove the piers"),
                [isOn](Definition& definition) { definition.set("piers", isOn ? "1" : "0"); },
                [this](bool wasTaken) {
                    if (!wasTaken) showGirder();
                });
        });
    parts.piers->setCheckable(true);
}

void GirderWorkspace::layOut() {
    Parts& parts = *m_parts;
    parts.toolStrip->setIconSize({18, 18});
    parts.toolStrip->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    parts.toolStrip->addActions(
        {parts.editSection, parts.addSpan, parts.removeSpan, parts.piers, parts.exportSections});
    for (QWidget* widget : std::initializer_list<QWidget*>{parts.toolStrip, parts.stations, parts.section})
        widget->hide();

    auto* empty = new QVBoxLayout(parts.whenEmpty);
    empty->addWidget(quietLabel(tr("This model has no parametric girder. Add one, and then shape it by its parameters. "
                                   "It can follow an alignment of the model.")));
    for (QAction* action : parts.adders)
        empty->addWidget(buttonFor(action, Qt::ToolButtonTextBesideIcon));
    empty->addStretch();

    parts.girders->setObjectName("girders");
    parts.axis->setObjectName("girderAxis");
    parts.haunches->setObjectName("haunches");
    parts.haunches->addItems({tr("Parabolic"), tr("Straight")});
    parts.trouble->setObjectName("girderTrouble");
    parts.purpose->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto* choices = new QFormLayout;
    for (const auto& [label, box] :
         {std::pair(tr("Girder"), parts.girders), {tr("Axis"), parts.axis}, {tr("Haunches"), parts.haunches}}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        choices->addRow(label, box);
    }
    auto* tools = new QHBoxLayout;
    tools->addWidget(parts.slider, 1);
    tools->addWidget(buttonFor(parts.bind));
    tools->addWidget(buttonFor(parts.removeParameter));
    auto* filled = new QVBoxLayout(parts.whenFilled);
    filled->setContentsMargins({});
    filled->addLayout(choices);
    filled->addWidget(parts.trouble);
    filled->addWidget(parts.table, 1);
    filled->addLayout(tools);
    filled->addWidget(parts.purpose);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 2, 2);
    layout->addWidget(parts.whenEmpty);
    layout->addWidget(parts.whenFilled);
}

void GirderWorkspace::connectChoices() {
    Parts& parts = *m_parts;
    const auto activated = qOverload<int>(&QComboBox::activated);
    const auto restore = [this](bool wasTaken) {
        if (!wasTaken) showChoices();
    };
    connect(parts.girders, activated, this,
            [&parts](int row) { parts.study.choose(parts.study.view().girders.at(row)); });
    connect(parts.axis, activated, this, [&parts, restore] {
        const std::string alignment = parts.axis->currentData().toString().toStdString();
        if (alignment == parts.study.view().definition->alignment) return;
        parts.study.change(
            Text("Choose the girder's axis"), [alignment](Definition& definition) { definition.alignment = alignment; },
            restore);
    });
    connect(parts.haunches, activated, this, [&parts, restore](int row) {
        const char* const power = row == 0 ? "2" : "1";
        if (textOf(parts.study.view().definition->find("haunch_power")->formula) == power) return;
        parts.study.change(
            Text("Shape the haunches"), [power](Definition& definition) { definition.set("haunch_power", power); },
            restore);
    });
}

void GirderWorkspace::showGirder() {
    Parts& parts = *m_parts;
    const GirderView& view = parts.study.view();
    parts.whenEmpty->setVisible(view.girders.empty());
    parts.whenFilled->setVisible(!view.girders.empty());
    QStringList troubles;
    for (const Problems* problems : {&view.fault, &view.doubts})
        for (const Problem& problem : *problems | std::views::take(2))
            troubles << messageOf(problem);
    parts.trouble->setText(troubles.join('\n'));
    parts.trouble->setVisible(!troubles.isEmpty());

    const QString needsModel = parts.bench.session.model() ? QString() : tr("Open a model first.");
    const QString needsGirder = !needsModel.isEmpty()     ? needsModel
                                : !parts.study.isActive() ? tr("Open the Girder workspace first.")
                                : view.girders.empty()    ? tr("Add a girder first.")
                                : !view.definition        ? tr("The girder cannot be read.")
                                                          : QString();
    for (QAction* action : parts.adders)
        setNeed(*action, needsModel);
    for (QAction* action :
         {parts.editSection, parts.addSpan, parts.removeSpan, parts.piers, parts.rebuild, parts.remove})
        setNeed(*action, needsGirder);
    if (needsGirder.isEmpty() && view.definition->spanCount() < 2)
        setNeed(*parts.removeSpan, tr("A girder needs one span."));
    setNeed(*parts.exportSections,
            needsGirder.isEmpty() && !view.girder ? tr("Correct the parameters first.") : needsGirder);
    parts.piers->setChecked(view.girder && view.girder->design().setting("piers") != 0);
    showChoices();
    showParameters();
}

void GirderWorkspace::showChoices() {
    Parts& parts = *m_parts;
    const GirderView& view = parts.study.view();
    parts.girders->clear();
    parts.axis->clear();
    if (view.girders.empty()) return;
    const ifc::Document& document = parts.bench.session.document();
    for (const Id girder : view.girders)
        parts.girders->addItem(labelOf(document.find(girder)));
    parts.girders->setCurrentIndex(static_cast<int>(std::ranges::find(view.girders, view.id) - view.girders.begin()));
    parts.axis->addItem(tr("Its own: see radius, gradient"), QString(""));
    for (const ifc::Instance& alignment : alignmentsOf(document))
        parts.axis->addItem(labelOf(alignment), toQString(ifc::globalIdOf(alignment)));
    parts.axis->setEnabled(view.definition.has_value());
    const Definition definition = view.definition.value_or(Definition());
    parts.axis->setCurrentIndex(definition.alignment.empty() ? 0
                                                             : parts.axis->findData(toQString(definition.alignment)));
    const Parameter* power = definition.find("haunch_power");
    parts.haunches->setEnabled(power != nullptr);
    parts.haunches->setCurrentIndex(
        power == nullptr ? -1 : QStringList{"2", "1"}.indexOf(toQString(textOf(power->formula))));
}

void GirderWorkspace::showParameters() {
    const Parts& parts = *m_parts;
    const GirderView& view = parts.study.view();
    parts.table->showParameters(view.definition.value_or(Definition()), view.girder ? &view.girder->design() : nullptr,
                                parts.study.station(), parts.bench.session.unitSystem());
    showCurrent();
}

void GirderWorkspace::showCurrent() {
    const Parts& parts = *m_parts;
    const std::optional<Definition>& definition = parts.study.view().definition;
    const Parameter* parameter =
        definition && parts.study.isActive() ? definition->find(parts.table->current()) : nullptr;
    for (QAction* action : {parts.bind, parts.removeParameter})
        setNeed(*action, parameter != nullptr ? QString() : tr("Choose a parameter first."));
    parts.slider->showParameter(parts.table->current());
    if (parameter == nullptr)
        return parts.purpose->setText(
            tr("Click a formula to change it. It may use other parameters, and the station s."));
    QString text = toQString(meaningOf(parameter->name).value_or(Meaning()).purpose);
    if (parameter->binding)
        text += (text.isEmpty() ? "" : "\n") +
                tr("Drives %1").arg(toQString(addressOf(parts.bench.session.document(), *parameter->binding)));
    parts.purpose->setText(text);
}

QWidget* GirderWorkspace::toolStrip() const {
    return m_parts->toolStrip;
}

QWidget* GirderWorkspace::lowerPanel() const {
    return m_parts->stations;
}

QWidget* GirderWorkspace::sidePanel() const {
    return m_parts->section;
}

SketchEditor& GirderWorkspace::editor() const {
    return *m_parts->editor;
}

GirderStudy& GirderWorkspace::study() const {
    return m_parts->study;
}

void GirderWorkspace::setActive(bool isActive) {
    Parts& parts = *m_parts;
    if (parts.study.isActive() == isActive) return;
    parts.toolStrip->setVisible(isActive);
    parts.section->setVisible(isActive);
    isActive ? parts.bench.viewport.addOverlay(*parts.stations, Viewport::Depth::Marks)
             : parts.bench.viewport.removeOverlay(*parts.stations);
    parts.study.setActive(isActive);
    showGirder();
}

void GirderWorkspace::fillMenu(QMenu& menu) const {
    const Parts& parts = *m_parts;
    menu.addMenu(tr("&Add a Girder"))->addActions(parts.adders);
    menu.addSeparator();
    menu.addActions({parts.editSection, parts.addSpan, parts.removeSpan, parts.piers});
    menu.addSeparator();
    menu.addActions({parts.bind, parts.removeParameter});
    menu.addSeparator();
    menu.addActions({parts.exportSections, parts.rebuild, parts.remove});
}

} // namespace soffit::ui
