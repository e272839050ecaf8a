// Works out many changes in the background, and shows each with its old and new value before it is made.
#pragma once

#include "core/ifc/fields.h"
#include "ui/scene/workbench.h"

namespace soffit::ui {

/// Runs in another thread, so it may use only what it has captured by value.
using ChangeFinder = std::function<ifc::Changes(const ifc::Document&, const Progress&)>;

/// They are one undo step of that name. With `goBack`, the preview has a button that leads back to their settings.
void previewChanges(const Workbench& bench, const Text& name, const ChangeFinder& findChanges,
                    const std::function<void()>& goBack = {});

} // namespace soffit::ui
