#include "bench/window/timing.h"

#include <QApplication>
#include <QElapsedTimer>

namespace soffit::bench {

double secondsOf(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) * 1e-9;
}

double medianOf(int runs, const std::function<double()>& run) {
    std::vector<double> seconds(runs);
    std::ranges::generate(seconds, run);
    std::ranges::sort(seconds);
    return seconds[runs / 2];
}

double secondsInWindow(const ui::Workbench& bench, const std::function<void()>& start,
                       const std::function<bool()>& isEnough) {
    return secondsOf([&] {
        start();
        while (!bench.session.jobs().isIdle() && !(isEnough && isEnough()))
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        bench.viewport.drawNow();
    });
}

} // namespace soffit::bench
