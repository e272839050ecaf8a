// File > New: a whole bridge from a template.
#pragma once

#include <QList>

#include <functional>

class QAction;

namespace soffit::ui {

struct Workbench;

/// One for each template. `afterSaving` offers to save the present model, and `then` runs once the new one is open.
[[nodiscard]] QList<QAction*> declareNewBridges(const Workbench& bench,
                                                const std::function<void(const std::function<void()>&)>& afterSaving,
                                                const std::function<void()>& then);

} // namespace soffit::ui
