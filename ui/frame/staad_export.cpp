#include "ui/frame/staad_export.h"

#include "core/base/files.h"
#include "core/frame/material_completion.h"
#include "core/frame/staad_writer.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/materials/material_dialog.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QCoreApplication>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(StaadExport)
};

/// False if the user cancels.
bool completeMaterials(const Workbench& bench, frame::Frame& frame) {
    std::vector<frame::Material*> incomplete;
    std::vector<MaterialQuestion> questions;
    for (frame::Material& material : frame.materials) {
        if (frame::missingValues(material).empty()) continue;
        incomplete.push_back(&material);
        questions.push_back({toQString(material.name), material.id, material.values, frame::missingValues(material),
                             material.suggestion});
    }
    if (questions.empty()) return true;
    const auto answers = MaterialDialog::ask(bench.window, bench.session, std::move(questions));
    for (std::size_t i = 0; answers && i < answers->size(); ++i)
        frame::supplyValues(*incomplete[i], (*answers)[i]);
    return answers.has_value();
}

void report(Session& session, const frame::Frame& frame, const std::filesystem::path& path) {
    QString message =
        Words::tr("Wrote %1, with %2 joints, %3 members, %4 plates and %5 supports.")
            .arg(pathToQString(path), QString::number(frame.joints.size()), QString::number(frame.members.size()),
                 QString::number(frame.plates.size()), QString::number(frame.supports.size()));
    const bool hasWarnings =
        std::ranges::any_of(frame.notes, [](const Problem& note) { return note.severity != Severity::Note; });
    if (hasWarnings) message += ' ' + Words::tr("Read the warnings in the list of problems before you rely on it.");
    session.setProblems(Session::Source::Export, frame.notes);
    Q_EMIT session.notice(hasWarnings ? Severity::Warning : Severity::Note, message);
}

void askAndWrite(const Workbench& bench, const std::shared_ptr<frame::Frame>& frame) {
    if (!completeMaterials(bench, *frame)) return;
    const auto path =
        askFileToSave(bench.window, Words::tr("Export to STAAD"), {Words::tr("STAAD.Pro input (*.std)")},
                      std::filesystem::path(bench.session.document().storage().path()).replace_extension(".std"));
    if (!path) return;
    const auto work = [&session = bench.session, frame, path = *path](const Progress&) {
        writeFileAtomically(path, frame::writeStaad(*frame));
        return [&session, frame, path] { report(session, *frame, path); };
    };
    bench.session.jobs().start(Text("Writing %1").arg(path->filename()), work, Jobs::Kind::Essential);
}

} // namespace

void exportToStaad(const Workbench& bench) {
    const frame::Settings settings{bench.display.solidView()};
    bench.session.jobs().start(
        Text("Building the frame"), [bench, settings, model = bench.session.model()](const Progress& progress) {
            const auto frame = std::make_shared<frame::Frame>(frame::buildFrame(model->document, settings, progress));
            return [bench, frame] { askAndWrite(bench, frame); };
        });
}

} // namespace soffit::ui
