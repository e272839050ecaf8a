// Wall times of work in the window.
#pragma once

#include "ui/window/main_window.h"

namespace soffit::bench {

double secondsOf(const std::function<void()>& work);
[[nodiscard]] double medianOf(int runs, const std::function<double()>& run);
/// Until the picture is on the screen.
double secondsInWindow(const ui::Workbench& bench, const std::function<void()>& start,
                       const std::function<bool()>& isEnough = {});

} // namespace soffit::bench
