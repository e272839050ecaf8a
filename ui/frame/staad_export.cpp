#include "ui/frame/staad_export.h"

#include "core/base/files.h"
#include "core/frame/choices.h"
#include "core/frame/material_completion.h"
#include "core/frame/signatures.h"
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
    Q_DECLARE_TR_FUNCTIONS(Words)
};

MaterialQuestion questionAbout(const frame::Material& material) {
    using Values = ifc::MaterialValues;
    MaterialQuestion question{toQString(material.name), material.id, material.values, frame::missingValues(material),
                              material.suggestion};
    if (material.id == Id::None) question.newMaterial = material.name;
    // The strengths tell what an unknown material is.
    for (const ifc::MaterialField& field : ifc::materialFields()) {
        const bool isShear = field.member == &Values::shearModulus && material.kind != ifc::MaterialKind::Timber;
        const bool isStrength = field.member == &Values::compressiveStrength ||
                                field.member == &Values::yieldStrength || field.member == &Values::ultimateStrength;
        if (!(material.values.*field.member) &&
            (isShear || (isStrength && material.kind == ifc::MaterialKind::Unknown)))
            question.optional.push_back(field);
    }
    return question;
}

void report(Session& session, const frame::Frame& frame, const std::filesystem::path& path) {
    QString message =
        Words::tr("Wrote %1. Joints: %2, members: %3, plates: %4, supports: %5.")
            .arg(pathToQString(path), QString::number(frame.joints.size()), QString::number(frame.members.size()),
                 QString::number(frame.plates.size()), QString::number(frame.supports.size()));
    const bool hasWarnings =
        std::ranges::any_of(frame.notes, [](const Problem& note) { return note.severity != Severity::Note; });
    if (hasWarnings) message += ' ' + Words::tr("Read the warnings in the list of problems before you rely on it.");
    session.setProblems(Session::Source::Frame, frame.notes);
    Q_EMIT session.notice(hasWarnings ? Severity::Warning : Severity::Note, message);
}

void askAndWrite(const Workbench& bench, const std::shared_ptr<frame::Frame>& frame) {
    if (!completeMaterials(bench, *frame)) return;
    const auto path =
        askFileToSave(bench.window, Words::tr("Export to STAAD"), {Words::tr("STAAD.Pro input (*.std)")},
                      std::filesystem::path(bench.session.document().storage().path()).replace_extension(".std"));
    if (!path) return;
    const auto work = [&session = bench.session, frame, path = *path, model = bench.session.model(),
                       units = bench.session.unitSystem()](const Progress&) {
        writeFileAtomically(path, frame::writeStaad(*frame, frame::readChoices(model->document).units.value_or(units)));
        return [&session, frame, path] { report(session, *frame, path); };
    };
    bench.session.jobs().start(Text("Writing %1").arg(path->filename()), work, Jobs::Kind::Essential);
}

} // namespace

bool completeMaterials(const Workbench& bench, frame::Frame& frame) {
    std::vector<frame::Material*> incomplete;
    std::vector<MaterialQuestion> questions;
    for (frame::Material& material : frame.materials) {
        if (frame::missingValues(material).empty()) continue;
        incomplete.push_back(&material);
        questions.push_back(questionAbout(material));
    }
    if (questions.empty()) return true;
    const auto answers = MaterialDialog::ask(bench.window, bench.session, std::move(questions));
    for (std::size_t i = 0; answers && i < answers->size(); ++i)
        frame::supplyValues(*incomplete[i], (*answers)[i]);
    return answers.has_value();
}

void exportSignatures(const Workbench& bench) {
    const auto path = askFileToSave(
        bench.window, Words::tr("Export the signatures"), {Words::tr("CSV table (*.csv)")},
        std::filesystem::path(bench.session.document().storage().path()).replace_extension() += "-signatures.csv");
    if (!path) return;
    bench.session.jobs().start(Text("Measuring the elements"), [&session = bench.session, model = bench.session.model(),
                                                                path = *path](const Progress& progress) {
        Problems problems;
        const std::vector<frame::Signature> signatures = frame::signaturesOf(model->document, problems, progress);
        writeFileAtomically(path, toCsv(frame::tableOf(signatures)));
        return [&session, problems, path, count = signatures.size()] {
            session.setProblems(Session::Source::Frame, problems);
            Q_EMIT session.notice(
                Severity::Note,
                Words::tr("Wrote %1. Signatures: %2.").arg(pathToQString(path), QString::number(count)));
        };
    });
}

void exportToStaad(const Workbench& bench) {
    const frame::Settings settings{bench.display.solidView()};
    bench.session.jobs().start(
        Text("Building the frame"), [bench, settings, model = bench.session.model()](const Progress& progress) {
            const auto frame = std::make_shared<frame::Frame>(frame::buildFrame(model->document, settings, progress));
            return [bench, frame] { askAndWrite(bench, frame); };
        });
}

} // namespace soffit::ui
