#include "ui/window/start_up.h"
#include "render/opengl_loader.h"
#include "ui/window/dark_colours.h"

#include "core/base/version.h"
#include "ui/common/file_dialogs.h"
#include "ui/window/languages.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QStyleFactory>
#include <QTranslator>
#include <QVTKOpenGLNativeWidget.h>

#include <clocale>

namespace soffit::ui {

void prepareQt() {
    // VTK needs GLX, which on a Wayland desktop only Xwayland has.
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && qEnvironmentVariableIsSet("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsSet("DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "xcb");
    QCoreApplication::setOrganizationName("Soffit");
    QCoreApplication::setApplicationName("Soffit");
    QCoreApplication::setApplicationVersion(programVersion());
    QCoreApplication::setAttribute(Qt::AA_EnableHighDpiScaling);
    QCoreApplication::setAttribute(Qt::AA_UseHighDpiPixmaps);
    QSurfaceFormat::setDefaultFormat(QVTKOpenGLNativeWidget::defaultFormat());
}

bool setUpApplication(const QString& language) {
    QApplication::setStyle(QStyleFactory::create("Fusion"));
    applyDarkColours();
    // Qt has handed the user's locale to the C library, with which other libraries write the numbers in our files.
    std::setlocale(LC_NUMERIC, "C");
    const QString wanted = language.isEmpty() ? chosenLanguage() : language;
    const QLocale locale = wanted.isEmpty() ? QLocale() : QLocale(wanted);
    const auto install = [&](const QString& catalogue, const QString& folder) {
        auto* translator = new QTranslator(qApp);
        return translator->load(locale, catalogue, "_", folder) && QCoreApplication::installTranslator(translator);
    };
    if (!install("soffit", resourceFolder() + "/translations")) return language.isEmpty() || language == "en";
    install("qtbase", QLibraryInfo::location(QLibraryInfo::TranslationsPath));
    return true;
}

QString openGlProblem() {
    QOpenGLContext context;
    QOffscreenSurface surface;
    surface.create();
    // Qt can make do without GLX, but VTK's loader cannot, and would draw nothing.
    if (context.create() && context.format().version() >= qMakePair(3, 2) && context.makeCurrent(&surface) &&
        render::canLoadOpenGl())
        return {};
    return QCoreApplication::translate(
               "StartUp", "Soffit needs OpenGL 3.2, which this display does not offer. Install your graphics "
                          "driver, or Mesa's software renderer (libgl1-mesa-dri).") +
           ' ' + QCoreApplication::translate("StartUp", "It also needs an X server with GLX, such as Xwayland.");
}

} // namespace soffit::ui
