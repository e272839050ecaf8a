#include "ui/window/file_commands.h"

#include "core/base/files.h"
#include "core/exchange/export.h"
#include "core/ifc/schema_check.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/frame/staad_export.h"
#include "ui/scene/scene_feeder.h"
#include "ui/session/dialect_change.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QAbstractButton>
#include <QDateTime>
#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QToolBar>

namespace soffit::ui {
namespace fs = std::filesystem;
namespace {

constexpr auto recentKey = "recentFiles";
constexpr int mostRecentFiles = 7;

std::optional<fs::path> askForModel(QWidget& window, const QString& title) {
    return askFileToOpen(window, title, FileCommands::tr("IFC models (*.ifc *.ifczip *.IFC *.IFCZIP *.ifcZIP)"));
}

/// It changes when the file does. Empty if there is no file.
QString stampOf(const fs::path& path) {
    const QFileInfo file(pathToQString(path));
    return file.exists() ? QString("%1 %2").arg(file.lastModified().toMSecsSinceEpoch()).arg(file.size()) : QString();
}

} // namespace

FileCommands::FileCommands(const Workbench& bench) : m_bench(bench) {
    declareActions();
    for (const auto signal : {&Session::opened, &Session::saved}) {
        connect(&bench.session, signal, this, &FileCommands::rememberFile);
        connect(&bench.session, signal, this, &FileCommands::updateActions);
    }
    connect(&bench.session, &Session::edited, this, &FileCommands::updateActions);
    connect(&bench.session, &Session::particlesEdited, this, &FileCommands::updateActions);
    connect(&bench.session, &Session::selectionChanged, this, &FileCommands::updateActions);
    updateActions();
}

void FileCommands::declareActions() {
    QWidget& window = m_bench.window;
    m_open = declareAction(window, {"file.open", tr("&Open…"), Icon::Folder, QKeySequence::Open}, [this] {
        if (const auto path = askForModel(m_bench.window, tr("Open a model"))) open(*path);
    });
    m_addReference = declareAction(
        window,
        {"file.addReference", tr("Add a Re&ference Model…"), Icon::Add, {}, tr("Show another model beside this one")},
        [this] {
            if (const auto path = askForModel(m_bench.window, tr("Add a reference model")))
                m_bench.feeder.addReference(*path);
        });
    m_save = declareAction(window, {"file.save", tr("&Save"), Icon::Save, QKeySequence::Save}, [this] { save(false); });
    m_saveAs = declareAction(window, {"file.saveAs", tr("Save &As…"), Icon::None, QKeySequence("Ctrl+Shift+S")},
                             [this] { save(true); });
    m_exportModel = declareAction(window, {"file.exportModel", tr("&Export the Model as STEP, glTF or STL…")},
                                  [this] { exportShapes(false); });
    m_exportSelection =
        declareAction(window, {"file.exportSelection", tr("E&xport the Selection as STEP, glTF or STL…")},
                      [this] { exportShapes(true); });
    m_staad = declareAction(window,
                            {"frame.exportStaad", tr("Export to S&TAAD"), Icon::Export, QKeySequence("Ctrl+E"),
                             tr("Write the beams, columns, slabs and walls as a connected STAAD.Pro model")},
                            [this] { exportToStaad(m_bench); });
    m_check = declareAction(window, {"file.check", tr("Chec&k Against the Schema")}, [this] { check(); });
    m_close = declareAction(window, {"file.close", tr("&Close"), Icon::None, QKeySequence("Ctrl+W")},
                            [this] { afterSaving([this] { m_bench.session.close(); }); });
    m_undo = declareAction(window, {"edit.undo", tr("&Undo"), Icon::Undo, QKeySequence::Undo},
                           [this] { m_bench.session.undo(); });
    m_redo = declareAction(window, {"edit.redo", tr("&Redo"), Icon::Redo, QKeySequence("Ctrl+Y")},
                           [this] { m_bench.session.redo(); });
    m_redo->setShortcuts({QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")});
}

void FileCommands::fillFileMenu(QMenu& menu) {
    menu.addAction(m_open);
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& file : recentFiles() + sampleModels())
            recent->addAction(asMenuText(QFileInfo(file).fileName()), this, [this, file] { open(toPath(file)); });
    });
    menu.addAction(m_addReference);
    menu.addSeparator();
    menu.addActions({m_save, m_saveAs});
    menu.addSeparator();
    menu.addActions({m_staad, m_exportModel, m_exportSelection});
    menu.addSeparator();
    menu.addActions({m_check, m_close});
}

void FileCommands::fillEditMenu(QMenu& menu) {
    menu.addActions({m_undo, m_redo});
}

void FileCommands::fillToolBar(QToolBar& bar) {
    bar.addActions({m_open, m_save, m_undo, m_redo});
}

void FileCommands::updateActions() {
    const bool isOpen = m_bench.session.model() != nullptr;
    for (QAction* action : {m_addReference, m_save, m_saveAs, m_exportModel, m_staad, m_check, m_close})
        setNeed(*action, isOpen ? QString() : tr("Open a model first."));
    setNeed(*m_exportSelection, m_bench.session.selection().empty() ? tr("Select an element first.") : QString());
    const auto undo = isOpen ? m_bench.session.document().nextUndo() : nullptr;
    const auto redo = isOpen ? m_bench.session.document().nextRedo() : nullptr;
    m_undo->setText(undo ? tr("&Undo: %1").arg(asMenuText(toQString(undo->name))) : tr("&Undo"));
    m_redo->setText(redo ? tr("&Redo: %1").arg(asMenuText(toQString(redo->name))) : tr("&Redo"));
    setNeed(*m_undo, undo ? QString() : tr("Nothing has been edited."));
    setNeed(*m_redo, redo ? QString() : tr("Nothing has been undone."));
}

QStringList FileCommands::recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

void FileCommands::rememberFile() {
    m_stamp = m_bench.session.model() ? stampOf(m_bench.session.document().storage().path()) : QString();
    if (!m_bench.session.model() || isSample(m_bench.session.document().storage().path())) return;
    QStringList files = recentFiles();
    files.prepend(QFileInfo(pathToQString(m_bench.session.document().storage().path())).absoluteFilePath());
    files.removeDuplicates();
    QSettings().setValue(recentKey, QStringList(files.mid(0, mostRecentFiles)));
    Q_EMIT recentFilesChanged();
}

void FileCommands::open(const fs::path& path, const std::function<void()>& then) {
    afterSaving([this, path, then] { m_bench.session.open(path, then); });
}

void FileCommands::afterSaving(const std::function<void()>& proceed) {
    finishTyping();
    if (!m_bench.session.model() || !m_bench.session.document().isModified()) return proceed();
    QMessageBox question(
        QMessageBox::Question, tr("Unsaved edits"),
        tr("Save the edits to %1?").arg(pathToQString(m_bench.session.document().storage().path().filename())),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_bench.window);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    if (answer == QMessageBox::Save) save(false, proceed);
    if (answer == QMessageBox::Discard) proceed();
}

void FileCommands::save(bool askForName, const std::function<void()>& then) {
    const fs::path present = m_bench.session.document().storage().path();
    if (!askForName && !isSample(present)) return saveInPlace(then);
    QStringList own{tr("IFC model, standard dialect (*.ifc)"), tr("Zipped IFC model, standard dialect (*.ifczip)")};
    QStringList other{tr("IFC model with Soffit's extension (*.ifc)"),
                      tr("Zipped IFC model with Soffit's extension (*.ifczip)")};
    const bool isStandard = ifc::dialectOf(m_bench.session.document().store()) == ifc::Dialect::Standard;
    if (!isStandard) own.swap(other);
    if (extensionOf(present) == ".ifczip") std::ranges::reverse(own);
    int filter = 0;
    const auto path = askFileToSave(m_bench.window, tr("Save the model"), own + other, present, &filter);
    if (!path) return;
    if (filter < own.size()) return m_bench.session.save(*path, then);
    changeDialect(m_bench.session, isStandard ? ifc::Dialect::Extended : ifc::Dialect::Standard,
                  [this, path, then] { m_bench.session.save(*path, then); });
}

void FileCommands::saveInPlace(const std::function<void()>& then) {
    const fs::path path = m_bench.session.document().storage().path();
    if (const QString stamp = stampOf(path); stamp.isEmpty() || stamp == m_stamp)
        return m_bench.session.save(path, then);
    QMessageBox question(QMessageBox::Warning, tr("The file has changed"),
                         tr("Someone else, or another program, has changed %1 since you opened or saved it. Replace "
                            "their changes with yours?")
                             .arg(pathToQString(path.filename())),
                         QMessageBox::Yes | QMessageBox::Save | QMessageBox::Cancel, &m_bench.window);
    question.setTextFormat(Qt::PlainText);
    question.button(QMessageBox::Yes)->setText(tr("&Replace"));
    question.button(QMessageBox::Save)->setText(tr("Save &As…"));
    question.setDefaultButton(QMessageBox::Save);
    const int answer = question.exec();
    if (answer == QMessageBox::Yes) m_bench.session.save(path, then);
    if (answer == QMessageBox::Save) save(true, then);
}

void FileCommands::exportShapes(bool onlySelection) {
    const damage::View view = m_bench.display.solidView();
    const QString shape = view == damage::View::Intact ? tr("intact") : tr("damaged");
    const auto path = askFileToSave(
        m_bench.window,
        (onlySelection ? tr("Export the selection, %1 as in the view") : tr("Export the model, %1 as in the view"))
            .arg(shape),
        {tr("STEP solids (*.step *.stp)"), tr("glTF with colours and photos (*.glb)"), tr("STL triangles (*.stl)")},
        fs::path(m_bench.session.document().storage().path()).replace_extension());
    if (!path) return;
    const ModelPointer model = m_bench.session.model();
    const auto work = [this, model, shape, path = *path, settings = m_bench.display.viewSettings(),
                       chosen =
                           onlySelection ? m_bench.session.selection() : std::vector<Id>()](const Progress& progress) {
        const std::set<Id> only = damage::familiesOf(model->document, chosen, extensionOf(path) == ".glb");
        std::vector<geometry::ShapeRequest> requests = damage::ViewPlanner(model->document, settings).requests();
        std::erase_if(requests, [&](const geometry::ShapeRequest& request) {
            return !only.empty() && !only.contains(request.body.product);
        });
        return [this, path, shape, problems = exchange::exportShapes(model->document, requests, path, progress)] {
            m_bench.session.setProblems(Session::Source::Export, problems);
            const QString message = tr("Wrote %1, %2.").arg(pathToQString(path), shape);
            Q_EMIT m_bench.session.notice(
                Severity::Note,
                problems.empty() ? message : message + ' ' + tr("The list of problems says more about it."));
        };
    };
    m_bench.session.jobs().start(Text("Writing %1").arg(path->filename()), work);
}

void FileCommands::check() {
    m_bench.session.jobs().start(
        Text("Checking the model"), [this, model = m_bench.session.model()](const Progress& progress) {
            return [this, model, problems = ifc::checkSchema(model->document, progress)] {
                const QString schema = toQString(model->document.store().schema().name());
                const bool isSound = problems.empty() && std::ranges::count(model->document.problems(), Severity::Error,
                                                                            &Problem::severity) == 0;
                m_bench.session.setProblems(Session::Source::Check, problems);
                Q_EMIT m_bench.session.notice(isSound ? Severity::Note : Severity::Warning,
                                              (isSound ? tr("No departure from %1 was found.")
                                                       : tr("The model departs from %1: see the list of problems."))
                                                  .arg(schema));
            };
        });
}

} // namespace soffit::ui
