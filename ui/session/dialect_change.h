// Converts the open model in the background, as one undo step.
#pragma once

#include "core/ifc/dialects.h"

namespace soffit::ui {

class Session;

/// The model is in the other dialect. `then` runs if the change was not refused or cancelled.
void changeDialect(Session& session, ifc::Dialect dialect, const std::function<void()>& then);

} // namespace soffit::ui
