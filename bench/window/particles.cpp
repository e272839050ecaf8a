#include "bench/window/particles.h"

#include "bench/window/timing.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "ui/analyse/analyse_workspace.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"

#include <fmt/core.h>

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QMouseEvent>
#include <QTemporaryDir>

namespace soffit::bench {
namespace {

/// They have no shape, so that the time of a frame, which is the graphics card's, does not hide the rest.
void addComponents(ifc::Document& document, int count) {
    document.edit({}, [&](ifc::Transaction& edit) {
        for (int i = 0; i < count; ++i)
            ifc::createRooted(edit, "IfcMember", {{"Name", fmt::format("Member {}", i)}});
    });
}

void setParticleCount(ifc::Document& document, std::size_t count) {
    Problems problems;
    analysis::StoredCase stored = analysis::storedCases(document, problems).front();
    stored.setup.particleCount = count;
    document.edit({}, [&](ifc::Transaction& edit) { setCase(edit, document, stored.id, stored.setup); });
}

void sendMouse(ui::Viewport& viewport, const Vector3& point, std::initializer_list<QEvent::Type> types) {
    for (const QEvent::Type type : types) {
        QMouseEvent event(type, ui::toPoint(viewport.camera().project(point).value()),
                          type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                          type == QEvent::MouseButtonPress ? Qt::LeftButton : Qt::NoButton, {});
        QApplication::sendEvent(&viewport, &event);
    }
}

void timeCase(ui::MainWindow& window) {
    const ui::Workbench& bench = window.bench();
    const ui::AnalyseWorkspace& analyse = *window.findChild<ui::AnalyseWorkspace*>();
    const auto timed = [&](const std::function<void()>& start) {
        return secondsOf([&] {
            start();
            do
                QApplication::processEvents(bench.session.jobs().isIdle() ? QEventLoop::AllEvents
                                                                          : QEventLoop::WaitForMoreEvents);
            while (!bench.session.jobs().isIdle());
            QApplication::processEvents();
        });
    };
    const auto trigger = [&](const char* name) { return timed([&] { window.findChild<QAction*>(name)->trigger(); }); };
    trigger("workspace.analyse");
    fmt::print("solve, store and show\t{:.2f} s\n", trigger("analyse.solve"));
    const std::size_t chunks = bench.viewport.scene().model().chunksBuilt();
    const std::vector<analysis::PointResult> particles = analyse.study().solved()->result->particles;
    std::size_t run = 0;
    const auto report = [&](const char* what, const std::function<void(const Vector3&)>& act) {
        bench.viewport.setUpdatesEnabled(false);
        fmt::print("{}\t{:.3f} s\n", what, medianOf(5, [&] {
                       return timed([&] { act(particles[++run * 7919 % particles.size()].position); });
                   }));
        bench.viewport.setUpdatesEnabled(true);
    };
    const auto click = [&](const Vector3& point) {
        sendMouse(bench.viewport, point, {QEvent::MouseButtonPress, QEvent::MouseButtonRelease});
    };
    report("change the field", [&](const Vector3&) {
        auto* fields = window.findChild<QComboBox*>("resultField");
        Q_EMIT fields->activated(static_cast<int>(run));
    });
    trigger("analyse.select");
    report("pick a particle", click);
    trigger("analyse.refine");
    report("brush", click);
    fmt::print("particles\t{} before the brush, {} after\nchunks rebuilt\t{}\n", particles.size(),
               analyse.study().derived().particles->size(), bench.viewport.scene().model().chunksBuilt() - chunks);
}

} // namespace

void timeParticles(ui::MainWindow& window) {
    const QTemporaryDir folder;
    for (const int components : {0, 100'000}) {
        ifc::Document document = ifc::Document::open(ui::toPath(ui::sampleModels().front()));
        setParticleCount(document, 100'000);
        addComponents(document, components);
        const std::filesystem::path file = ui::toPath(folder.filePath("model.ifc"));
        document.write(file);
        secondsInWindow(window.bench(), [&] { window.bench().session.open(file); });
        fmt::print("\nwith {} more components\n", components);
        timeCase(window);
    }
}

} // namespace soffit::bench
