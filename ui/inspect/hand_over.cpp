#include "ui/inspect/hand_over.h"

#include "core/base/files.h"
#include "core/damage/bcf.h"
#include "core/damage/tables/defect_table.h"
#include "core/damage/tables/table_import.h"
#include "ui/common/wording.h"
#include "ui/report/report.h"
#include "ui/session/display.h"
#include "ui/session/session.h"

#include <QBuffer>
#include <QCoreApplication>

namespace soffit::ui {
namespace fs = std::filesystem;
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(HandOver)
};

void announce(Session& session, const QString& message, const Problems& problems) {
    session.setProblems(Session::Source::Export, problems);
    Q_EMIT session.notice(Severity::Note, problems.empty()
                                              ? message
                                              : message + ' ' + Words::tr("The list of problems says more about it."));
}

/// BCF allows no view as narrow as ours, so the camera comes nearer to show as much.
damage::Viewpoint viewpointOf(const Studio::Picture& picture) {
    const render::Camera& camera = picture.camera;
    const double halfWidth = camera.metresPerPixelAt(camera.target) * camera.pixels.x() / 2;
    QBuffer png;
    picture.image.scaledToWidth(800, Qt::SmoothTransformation).save(&png, "png");
    return {camera.target - halfWidth / std::tan(std::numbers::pi / 8) * camera.forward(), camera.forward(),
            camera.up(), png.data().toStdString()};
}

} // namespace

void importDefects(const Workbench& bench, const fs::path& table) {
    Session& session = bench.session;
    session.jobs().start(Text("Importing %1").arg(table.filename()), [&session, table, model = session.model()](
                                                                         const Progress& progress) {
        ifc::Document document = model->document;
        damage::ImportSummary summary;
        const auto step = document.edit(Text("Import defects"), [&](ifc::Transaction& edit) {
            summary = damage::importDefectTable(edit, document, table, progress);
        });
        return [&session, model, summary, step, edited = std::make_shared<const Model>(std::move(document))] {
            if (step && !session.takeEdit(model, edited)) return;
            announce(session,
                     Words::tr("Defects: %1 added, %2 updated, %3 unchanged.")
                         .arg(summary.added)
                         .arg(summary.updated)
                         .arg(summary.unchanged),
                     summary.problems);
        };
    });
}

void exportDefects(const Workbench& bench, const fs::path& path) {
    Session& session = bench.session;
    const auto studio =
        extensionOf(path) == ".bcf" ? std::make_shared<Studio>(bench.window, session.model(), latestDate) : nullptr;
    session.jobs().start(Text("Writing %1").arg(path.filename()), [&session, path, studio,
                                                                   model = session.model()](const Progress& progress) {
        Problems problems;
        if (studio) {
            problems = studio->prepare(progress.part(0, 0.15));
            damage::writeBcf(model->document, path, progress.part(0.15, 1), [&](const damage::Defect& defect) {
                const Studio::Picture picture = studio->portraitOf(defect.id, progress);
                return picture.image.isNull() ? std::nullopt : std::optional(viewpointOf(picture));
            });
        } else {
            damage::writeDefectTable(model->document, path);
        }
        return [&session, path, problems] {
            announce(session, Words::tr("Wrote %1.").arg(pathToQString(path)), problems);
        };
    });
}

void startReport(const Workbench& bench, const fs::path& path) {
    Session& session = bench.session;
    const Date date = bench.display.viewSettings().date;
    const auto work = [&session, path, date, model = session.model(), system = session.unitSystem(),
                       studio =
                           std::make_shared<Studio>(bench.window, session.model(), date)](const Progress& progress) {
        return [&session, path, problems = writeReport(*model, date, system, *studio, path, progress)] {
            announce(session, Words::tr("Wrote %1.").arg(pathToQString(path)), problems);
        };
    };
    session.jobs().start(Text("Writing %1").arg(path.filename()), work);
}

} // namespace soffit::ui
