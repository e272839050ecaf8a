// Times a case of 100,000 particles on the sample bridge, and on the same with 100,000 more components.
#pragma once

#include "ui/window/main_window.h"

namespace soffit::bench {

void timeParticles(ui::MainWindow& window);

} // namespace soffit::bench
