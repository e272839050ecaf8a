// soffit: reads the command line and opens the window.
#include "core/base/files.h"
#include "ui/common/wording.h"
#include "ui/inspect/hand_over.h"
#include "ui/window/layout_memory.h"
#include "ui/window/main_window.h"
#include "ui/window/recovery.h"
#include "ui/window/start_up.h"

#include <QApplication>
#include <QBuffer>
#include <QCommandLineParser>
#include <QFileInfo>
#include <QMessageBox>
#include <QStandardPaths>

#include <cstdio>

namespace soffit::ui {
namespace {

constexpr int refused = 1;
constexpr int wrongUsage = 2;
constexpr const char* examples = R"(
Examples:
  soffit bridge.ifc --view defects
  soffit bridge.ifc terrain.ifc --language de
  xvfb-run -a soffit bridge.ifc --camera top --screenshot plan.png
  xvfb-run -a soffit bridge.ifc --report inspection.pdf)";

struct Options {
    QStringList models;
    damage::View view = damage::View::Damaged;
    std::vector<std::string> contexts;
    render::StandardView camera = render::StandardView::Iso;
    QString language;
    QString screenshot;
    QString report;
};

[[noreturn]] void exitWith(int code, const QString& message) {
    std::fprintf(code == 0 ? stdout : stderr, "%s\n", qUtf8Printable(message.trimmed()));
    std::exit(code);
}

/// Before there is a QApplication, so that --help needs no display.
Options readOptions(int count, char** words) {
    const QCoreApplication application(count, words);
    QCommandLineParser parser;
    parser.setApplicationDescription("A workbench for bridge engineers. With no MODEL it shows the start page.");
    parser.addPositionalArgument("MODEL", "An .ifc or .ifczip file. Further ones are shown beside it for reference.",
                                 "[MODEL...]");
    parser.addOptions(
        {{{"h", "help"}, "Show this help."},
         {"version", "Show the version."},
         {"view", "intact, damaged (the default), defects, photos or condition.", "VIEW", "damaged"},
         {"context", "Draw from this representation context and its subcontexts only. May be repeated.", "NAME"},
         {"camera", "front, back, left, right, top, below or iso (the default).", "SIDE", "iso"},
         {"language", "en, de, zh_CN or ko. The default is View > Language, or else the system's.", "CODE"},
         {"screenshot", "Wait until the model is drawn, save the 3D view, and exit.", "OUT.png"},
         {"report", "Write the inspection report as .pdf or .html, and exit.", "OUT.pdf"}});
    const auto require = [](bool isMet, const QString& message) {
        if (!isMet) exitWith(wrongUsage, message + "\nRun with --help for more information.");
    };
    const bool isParsed = parser.parse(QCoreApplication::arguments());
    require(isParsed, isParsed ? QString() : parser.errorText());
    if (parser.isSet("help")) exitWith(0, parser.helpText() + examples);
    if (parser.isSet("version")) exitWith(0, "Soffit " + QCoreApplication::applicationVersion());

    const auto view = damage::viewWithKey(parser.value("view").toStdString());
    const auto camera = render::standardViewWithKey(parser.value("camera").toStdString());
    require(view.has_value(), "--view takes intact, damaged, defects, photos or condition.");
    require(camera.has_value(), "--camera takes front, back, left, right, top, below or iso.");
    Options options{
        parser.positionalArguments(), *view, {}, *camera, parser.value("language"), parser.value("screenshot"),
        parser.value("report")};
    for (const QString& name : parser.values("context"))
        options.contexts.push_back(name.toStdString());
    require(QStringList{"", "en", "de", "zh_CN", "ko"}.contains(options.language),
            "--language takes en, de, zh_CN or ko.");
    require(!parser.isSet("screenshot") || !options.models.isEmpty(), "--screenshot needs a MODEL.");
    require(!parser.isSet("screenshot") ||
                QStringList{"png", "jpg", "jpeg"}.contains(QFileInfo(options.screenshot).suffix(), Qt::CaseInsensitive),
            "--screenshot needs a name that ends in .png or .jpg.");
    require(!parser.isSet("report") || !options.models.isEmpty(), "--report needs a MODEL.");
    require(!parser.isSet("report") ||
                QStringList{"pdf", "html", "htm"}.contains(QFileInfo(options.report).suffix(), Qt::CaseInsensitive),
            "--report needs a name that ends in .pdf or .html.");
    return options;
}

void applyOptions(const Workbench& bench, const Options& options) {
    damage::ViewSettings settings{options.view};
    try {
        if (!options.contexts.empty())
            settings.contexts = damage::contextsNamed(bench.session.document(), options.contexts);
    } catch (const Refusal& refusal) {
        bench.session.refuse(refusal.problems());
    }
    bench.display.setViewSettings(settings);
    bench.feeder.fitAll(render::directionOf(options.camera));
}

int writeOutputs(MainWindow& window, const Options& options) {
    const Workbench& bench = window.bench();
    const auto finishJobs = [&] {
        while (!bench.session.jobs().isIdle())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    };
    finishJobs();
    if (!options.report.isEmpty() && !bench.session.hasRefused()) startReport(bench, toPath(options.report));
    finishJobs();
    for (const Problem& problem : bench.session.problems())
        std::fprintf(stderr, "%s\n", describe(problem).c_str());
    if (bench.session.hasRefused()) return refused;
    const QString& file = options.screenshot;
    if (file.isEmpty()) return 0;
    window.showOnlyTheView();
    QApplication::processEvents();
    bench.viewport.drawNow();
    QBuffer picture;
    bench.viewport.grab().save(&picture, qPrintable(QFileInfo(file).suffix()));
    writeFileAtomically(toPath(file), picture.data().toStdString());
    return 0;
}

int run(int count, char** words) {
    prepareQt();
    const Options options = readOptions(count, words);
#ifdef __linux__
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        exitWith(refused,
                 "There is no display to open the window on. Run Soffit in a desktop session, or under xvfb-run -a.");
#endif
    const QApplication application(count, words);
    if (!setUpApplication(options.language))
        std::fprintf(stderr, "warning: No translation into %s is installed, so Soffit speaks English.\n",
                     qUtf8Printable(options.language));
    const bool isUnattended = !options.screenshot.isEmpty() || !options.report.isEmpty();
    if (const QString problem = openGlProblem(); !problem.isEmpty()) {
        if (!isUnattended) QMessageBox::critical(nullptr, "Soffit", problem);
        exitWith(refused, problem);
    }
    MainWindow window;
    if (!isUnattended) restoreLayout(window);
    window.show();
    std::optional<Recovery> recovery;
    if (!isUnattended)
        recovery.emplace(window.bench(),
                         QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    const bool isRecovering = recovery && recovery->offerLeftovers(toPath(options.models.value(0)));
    if (!options.models.isEmpty() && !isRecovering)
        window.open(options.models, [&] { applyOptions(window.bench(), options); });
    if (isUnattended) return writeOutputs(window, options);
    const int exitCode = QApplication::exec();
    saveLayout(window);
    return exitCode;
}

} // namespace
} // namespace soffit::ui

int main(int count, char** words) {
    try {
        return soffit::ui::run(count, words);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return soffit::ui::refused;
    }
}
