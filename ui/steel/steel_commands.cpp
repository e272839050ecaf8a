#include "ui/steel/steel_commands.h"

#include "core/steel/schedule.h"
#include "core/steel/tables/inventory.h"
#include "core/steel/tables/table_import.h"
#include "ui/common/actions.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/session/display.h"
#include "ui/session/session.h"
#include "ui/steel/change_preview.h"
#include "ui/steel/filling_dialogs.h"
#include "ui/steel/label_sheet.h"
#include "ui/steel/preview_dialog.h"
#include "ui/tools/view_commands.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QInputDialog>
#include <QMenu>
#include <QPushButton>

namespace soffit::ui {
namespace {

std::filesystem::path besideModel(const Session& session, const char* ending) {
    return std::filesystem::path(session.document().storage().path()).replace_extension() += ending;
}

} // namespace

SteelCommands::SteelCommands(const Workbench& bench, ViewCommands& viewCommands)
    : m_bench(bench), m_viewCommands(viewCommands) {
    QWidget& window = bench.window;
    m_fill = declareAction(window,
                           {"steel.fill",
                            tr("&Fill from the Model…"),
                            Icon::Refine,
                            {},
                            tr("Take dimensions, material and names from the model")},
                           [this] { askToFill(m_bench); });
    m_number = declareAction(
        window,
        {"steel.number", tr("&Number the Pieces…"), Icon::Number, {}, tr("Give piece marks or codes by a pattern")},
        [this] { askToNumber(m_bench); });
    m_import = declareAction(window,
                             {"steel.import",
                              tr("&Import a Table…"),
                              Icon::Import,
                              {},
                              tr("Classes and properties from CSV, with a preview of the changes")},
                             [this] { importTable(); });
    m_exportSchedule = declareAction(window,
                                     {"steel.exportSchedule",
                                      tr("&Export the Schedule…"),
                                      Icon::Export,
                                      {},
                                      tr("As CSV or .xlsx. The CSV can be filled in and imported")},
                                     [this] { exportTable(true); });
    m_exportAll = declareAction(window, {"steel.exportAll", tr("Export All &Properties…"), Icon::Export},
                                [this] { exportTable(false); });
    m_labels = declareAction(
        window, {"steel.labels", tr("&QR Labels…"), Icon::QrCode, {}, tr("A PDF for sheets of adhesive labels")},
        [this] { writeLabels(); });
    m_find = declareAction(window,
                           {"steel.findLabel", tr("Find &by Label…"), Icon::Search, QKeySequence("Ctrl+L"),
                            tr("Type, paste or scan a label's code")},
                           [this] { findLabel(); });
    m_import->setIconText(tr("Import"));
    m_exportSchedule->setIconText(tr("Export"));
    m_fill->setIconText(tr("Fill"));
    m_number->setIconText(tr("Number"));
    const auto update = [this] {
        for (QAction* action : {m_fill, m_number, m_import, m_exportSchedule, m_exportAll, m_labels, m_find})
            setNeed(*action, m_bench.session.model() ? QString() : tr("Open a model first."));
    };
    connect(&bench.session, &Session::opened, this, update);
    update();
}

void SteelCommands::fillMenu(QMenu& menu) {
    menu.addActions({m_fill, m_number, m_import, m_exportSchedule, m_exportAll});
    menu.addSeparator();
    menu.addActions({m_labels, m_find});
}

void SteelCommands::importTable() {
    if (const auto path =
            askFileToOpen(m_bench.window, tr("Import classes and properties"), tr("Tables (*.csv *.tsv *.txt)")))
        previewChanges(m_bench, Text("Import %1").arg(path->filename()),
                       [path = *path](const ifc::Document& document, const Progress& progress) {
                           return steel::changesInTable(document, path, progress);
                       });
}

void SteelCommands::exportTable(bool asSchedule) {
    Session& session = m_bench.session;
    const auto path =
        askFileToSave(m_bench.window, asSchedule ? tr("Export the schedule") : tr("Export all properties"),
                      {tr("CSV table (*.csv)"), tr("Excel workbook (*.xlsx)")},
                      besideModel(session, asSchedule ? "-schedule" : "-properties"));
    if (!path) return;
    session.jobs().start(Text("Writing %1").arg(path->filename()), [&session, asSchedule, system = session.unitSystem(),
                                                                    path = *path,
                                                                    model = session.model()](const Progress& progress) {
        const ifc::Document& document = model->document;
        const Cells rows = asSchedule ? steel::scheduleTable(document, steel::scheduleOf(document, progress), system)
                                      : steel::propertyTable(document, progress);
        progress.throwIfCancelled();
        steel::writeTable(path, asSchedule ? "Schedule" : "Properties", rows);
        return [&session, path] {
            Q_EMIT session.notice(Severity::Note,
                                  tr("Wrote %1. Each column's title gives its unit.").arg(pathToQString(path)));
        };
    });
}

void SteelCommands::writeLabels() {
    Session& session = m_bench.session;
    PreviewDialog dialog(m_bench, tr("QR labels"),
                         tr("A label carries its component's QR code, unique code or fabrication code, or else its "
                            "GlobalId. Print at actual size."));
    auto* paper = new QComboBox;
    paper->addItems({tr("A4, 12 labels of 105 × 48 mm"), tr("Letter, 10 labels of 4 × 2 in")});
    paper->setCurrentIndex(session.unitSystem() == UnitSystem::US ? 1 : 0);
    dialog.form().addRow(tr("&Paper"), paper);
    dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok)->setText(tr("&Save…"));
    if (dialog.exec() != QDialog::Accepted) return;
    const auto path =
        askFileToSave(m_bench.window, tr("Save the labels"), {tr("PDF (*.pdf)")}, besideModel(session, "-labels"));
    if (!path) return;
    const auto work = [&session, path = *path, model = session.model(), objects = dialog.objects(),
                       sheet = static_cast<LabelPaper>(paper->currentIndex())](const Progress& progress) {
        Problems problems;
        const std::vector<steel::Label> labels = steel::labelsOf(model->document, objects, problems, progress);
        if (labels.empty())
            throw Refusal({}, Text("There is no component to label."), Text("Select components, or what holds them."));
        writeLabelSheet(path, labels, sheet, progress);
        return [&session, path, problems, count = labels.size()] {
            session.setProblems(Session::Source::Export, problems);
            Q_EMIT session.notice(
                problems.empty() ? Severity::Note : Severity::Warning,
                (problems.empty()
                     ? tr("Wrote %1. Labels: %2.")
                     : tr("Wrote %1. Labels: %2. Some carry another code than their first: see the list of problems."))
                    .arg(pathToQString(path), QString::number(count)));
        };
    };
    session.jobs().start(Text("Writing %1").arg(path->filename()), work);
}

void SteelCommands::findLabel() {
    const QString code =
        QInputDialog::getText(&m_bench.window, tr("Find by label"), tr("Type, paste or scan the label's code:"))
            .trimmed();
    if (code.isEmpty()) return;
    m_bench.session.jobs().start(Text("Looking for the code"), [this, code, model = m_bench.session.model()](
                                                                   const Progress& progress) {
        return [this, code, found = steel::findByCode(model->document, code.toStdString(), progress)]() mutable {
            Session& session = m_bench.session;
            std::erase_if(found, [&](Id id) { return !session.document().find(id); });
            if (found.empty())
                return session.notice(
                    Severity::Warning,
                    tr("No component has the code %1. Check it, and that this is the right model.").arg(code));
            m_bench.display.unhide(found);
            session.select(found);
            m_viewCommands.fitSelection();
            Q_EMIT session.notice(
                found.size() == 1 ? Severity::Note : Severity::Warning,
                found.size() == 1
                    ? tr("%1 is the code of %2.").arg(code, labelOf(session.document().find(found[0])))
                    : tr("%1 components have the code %2. All are selected.").arg(QString::number(found.size()), code));
        };
    });
}

} // namespace soffit::ui
