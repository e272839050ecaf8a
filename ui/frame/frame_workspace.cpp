#include "ui/frame/frame_workspace.h"

#include "ui/common/actions.h"
#include "ui/common/quantity_field.h"
#include "ui/common/widgets.h"
#include "ui/common/wording.h"
#include "ui/frame/frame_form.h"
#include "ui/frame/frame_tables.h"
#include "ui/frame/frame_tools.h"
#include "ui/frame/review_list.h"
#include "ui/frame/staad_export.h"
#include "ui/session/session.h"
#include "ui/tools/view_commands.h"

#include <QComboBox>
#include <QFormLayout>
#include <QMenu>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>

namespace soffit::ui {
namespace {

using StoreLength = void (*)(ifc::Transaction&, const ifc::Document&, double);

/// A field that stores its length in the model, and shows the model's again if that is refused.
QuantityField* lengthField(Session& session, double usualSize, const Text& editName, StoreLength store, double stored) {
    auto* field = new QuantityField("m", usualSize, session.unitSystem(), 4);
    field->setValue(stored);
    QObject::connect(field, &QuantityField::edited, field, [&session, field, editName, store, stored] {
        const std::optional<double> metres = field->value();
        if (!metres)
            Q_EMIT session.notice(Severity::Warning,
                                  FrameWorkspace::tr("That is no length. Type a number, and its unit if you like."));
        if (!metres || !session.edit(editName, [&](ifc::Transaction& edit, const ifc::Document& document) {
                store(edit, document, *metres);
            }))
            field->setValue(stored);
    });
    return field;
}

} // namespace

struct FrameWorkspace::Parts {
    Parts(const Workbench& workbench, ViewCommands& viewCommands)
        : bench(workbench), review(bench), view(bench, review), tools(bench, viewCommands, review, view) {}

    Workbench bench;
    FrameReview review;
    FrameView view;
    FrameTools tools;
    FrameForm* form = new FrameForm(bench, review);
    FrameTables* tables = new FrameTables(bench, review);
    ReviewList* list = new ReviewList(bench, review);
    QToolBar* toolStrip = new QToolBar;
    QLabel* summary = plainLabel();
    QFormLayout* settings = new QFormLayout;
    /// What the settings show.
    std::tuple<double, double, bool, bool, UnitSystem, UnitSystem> shownSettings;
    QToolButton* rebuildButton = nullptr;
    QAction* exportAction = nullptr;
    QAction* leaveOut = nullptr;
    QAction* sections = nullptr;
    QAction* materials = nullptr;
    QAction* signatures = nullptr;
    QAction* rebuild = nullptr;
};

FrameWorkspace::FrameWorkspace(const Workbench& bench, ViewCommands& viewCommands, QAction* exportAction)
    : m_parts(std::make_unique<Parts>(bench, viewCommands)) {
    Parts& parts = *m_parts;
    parts.exportAction = exportAction;
    declareActions();
    parts.toolStrip->setIconSize({18, 18});
    parts.toolStrip->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    parts.tools.fillToolBar(*parts.toolStrip);
    parts.toolStrip->addActions({parts.leaveOut, parts.sections});
    parts.toolStrip->hide();
    parts.tables->hide();
    parts.summary->setObjectName("frameSummary");
    QLabel* remedy = quietLabel();
    auto* title = new QHBoxLayout;
    title->addWidget(heading(tr("To review")), 1);
    title->addWidget(buttonFor(parts.list->takeBackAction()));
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(parts.summary);
    layout->addWidget(parts.rebuildButton = buttonFor(parts.rebuild, Qt::ToolButtonTextBesideIcon));
    layout->addLayout(parts.settings);
    layout->addWidget(buttonFor(parts.materials, Qt::ToolButtonTextBesideIcon));
    layout->addLayout(title);
    layout->addWidget(parts.list, 1);
    layout->addWidget(remedy);

    connect(parts.list, &ReviewList::explained, remedy, &QLabel::setText);
    connect(parts.list, &ReviewList::wantsToSeeSelection, &viewCommands, &ViewCommands::fitSelection);
    connect(viewCommands.cancelAction(), &QAction::triggered, this,
            [&parts] { parts.review.selectJoint(std::nullopt); });
    connect(&parts.tools, &FrameTools::started, this, &FrameWorkspace::wantsAttention);
    connect(&parts.review, &FrameReview::changed, this, &FrameWorkspace::showState);
    connect(&bench.session.jobs(), &Jobs::changed, this, &FrameWorkspace::updateActions);
    connect(&bench.session, &Session::selectionChanged, this, &FrameWorkspace::updateActions);
    showState();
}

FrameWorkspace::~FrameWorkspace() = default;

void FrameWorkspace::declareActions() {
    Parts& parts = *m_parts;
    QWidget& window = parts.bench.window;
    parts.leaveOut = declareAction(
        window,
        {"frame.leaveOut", tr("&Leave Out"), Icon::Close, {}, tr("Leave the selected elements out of the frame")},
        [&parts] { parts.review.setRoles(parts.form->selectedElements(), frame::Role::LeftOut); });
    parts.sections = declareAction(window,
                                   {"frame.sections",
                                    tr("Show Se&ctions"),
                                    Icon::Cube,
                                    {},
                                    tr("Draw each member with the section that is exported")},
                                   [this, &parts] {
                                       Q_EMIT wantsAttention();
                                       parts.view.showSections(parts.sections->isChecked());
                                   });
    parts.sections->setCheckable(true);
    parts.materials = declareAction(window,
                                    {"frame.materials",
                                     tr("Missing &Material Values…"),
                                     Icon::Layers,
                                     {},
                                     tr("Fill in the values that the export needs, and store them in the model")},
                                    [&parts] {
                                        frame::Frame materials{.materials = parts.review.draft()->frame.materials};
                                        std::ignore = completeMaterials(parts.bench, materials);
                                    });
    parts.signatures = declareAction(window, {"frame.signatures", tr("Export the Si&gnatures as CSV…"), Icon::Export},
                                     [&parts] { exportSignatures(parts.bench); });
    parts.rebuild = declareAction(window, {"frame.rebuild", tr("&Build the Frame"), Icon::Solve},
                                  [&parts] { parts.review.rebuild(); });
}

void FrameWorkspace::showSettings(const FrameDraft& draft) {
    Session& session = m_parts->bench.session;
    QFormLayout& form = *m_parts->settings;
    const frame::Choices& choices = draft.choices;
    const UnitSystem units = choices.units.value_or(draft.units);
    const std::tuple shown(choices.joiningTolerance, choices.plateSize, draft.hasAnalysisModel,
                           draft.frame.isFromAnalysisModel, units, draft.units);
    if (std::exchange(m_parts->shownSettings, shown) == shown) return;
    while (form.rowCount() > 0)
        form.removeRow(0);
    const auto addBox = [&](const QString& label, const char* name, const QStringList& rows, bool isSecond,
                            const Text& editName, const std::function<void(ifc::Transaction&, bool)>& store) {
        auto* box = new QComboBox;
        box->setObjectName(name);
        box->addItems(rows);
        box->setCurrentIndex(isSecond ? 1 : 0);
        form.addRow(label, box);
        connect(box, qOverload<int>(&QComboBox::activated), box, [&session, box, isSecond, editName, store](int row) {
            if ((row == 1) != isSecond &&
                !session.edit(editName, [&](ifc::Transaction& edit, const ifc::Document&) { store(edit, row == 1); }))
                box->setCurrentIndex(1 - row);
        });
    };
    if (draft.hasAnalysisModel)
        addBox(tr("Built from"), "frameSource", {tr("The analysis model"), tr("The shapes")},
               !draft.frame.isFromAnalysisModel, Text("Choose the frame's source"), frame::chooseToIgnoreAnalysisModel);
    if (!draft.frame.isFromAnalysisModel) {
        QuantityField* tolerance = lengthField(session, 0.05, Text("Set joining tolerance"),
                                               frame::chooseJoiningTolerance, choices.joiningTolerance);
        tolerance->setObjectName("joiningTolerance");
        tolerance->setToolTip(tr("The widest gap that still joins two elements"));
        form.addRow(tr("Joining tolerance"), tolerance);
    }
    QuantityField* plateSize =
        lengthField(session, 2, Text("Set plate size"), frame::choosePlateSize, choices.plateSize);
    plateSize->setObjectName("plateSize");
    form.addRow(tr("Plate size"), plateSize);
    addBox(tr("Units of the file"), "frameUnits", {tr("m and kN"), tr("ft, in and kip")}, units == UnitSystem::US,
           Text("Choose the STAAD file's units"), [](ifc::Transaction& edit, bool isUS) {
               frame::chooseUnits(edit, isUS ? UnitSystem::US : UnitSystem::Metric);
           });
}

void FrameWorkspace::showState() {
    const FrameDraft* draft = m_parts->review.draft();
    updateActions();
    if (draft == nullptr) return m_parts->summary->setText(tr("The frame is not built yet."));
    const frame::Frame& frame = draft->frame;
    m_parts->summary->setText(frame.elements.empty() ? draft->text
                                                     : tr("Joints: %1, members: %2, plates: %3, supports: %4")
                                                           .arg(frame.joints.size())
                                                           .arg(frame.members.size())
                                                           .arg(frame.plates.size())
                                                           .arg(frame.supports.size()));
    showSettings(*draft);
}

void FrameWorkspace::updateActions() {
    const Parts& parts = *m_parts;
    const QString needsModel = parts.bench.session.model() ? QString() : tr("Open a model first.");
    for (QAction* action : parts.tools.actions() + QList{parts.sections, parts.signatures})
        setNeed(*action, needsModel);
    const FrameDraft* draft = parts.review.isActive() ? parts.review.draft() : nullptr;
    const QString needsFrame = tr("Open the Frame workspace first.");
    setNeed(*parts.leaveOut, draft == nullptr                         ? needsFrame
                             : parts.form->selectedElements().empty() ? tr("Select an element first.")
                                                                      : QString());
    setNeed(*parts.materials, draft == nullptr      ? needsFrame
                              : !draft->lacksValues ? tr("The model has all the values that the export needs.")
                                                    : QString());
    // After Cancel, what is shown is not what would be exported.
    const bool isStale = parts.review.isActive() && !parts.review.isUpToDate() && parts.bench.session.jobs().isIdle();
    parts.rebuildButton->setVisible(isStale);
    parts.rebuild->setText(draft == nullptr ? tr("&Build the Frame") : tr("Out of Date: &Build the Frame Again"));
    parts.rebuild->setEnabled(isStale);
}

QWidget* FrameWorkspace::toolStrip() const {
    return m_parts->toolStrip;
}

QWidget* FrameWorkspace::tables() const {
    return m_parts->tables;
}

const FrameReview& FrameWorkspace::review() const {
    return m_parts->review;
}

QWidget* FrameWorkspace::sidePanelAround(QWidget* properties) const {
    auto* both = new QSplitter(Qt::Vertical);
    both->addWidget(m_parts->form);
    both->addWidget(properties);
    both->setChildrenCollapsible(false);
    both->setSizes({500, 300});
    return both;
}

void FrameWorkspace::setActive(bool isActive) {
    m_parts->toolStrip->setVisible(isActive);
    m_parts->review.setActive(isActive);
}

void FrameWorkspace::fillMenu(QMenu& menu) const {
    const Parts& parts = *m_parts;
    menu.addActions(parts.tools.actions() + QList{parts.leaveOut, parts.list->takeBackAction()});
    menu.addSeparator();
    menu.addActions({parts.sections, parts.materials});
    menu.addSeparator();
    menu.addActions({parts.signatures, parts.exportAction});
}

} // namespace soffit::ui
