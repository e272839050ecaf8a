// An edit that is made at once for a few objects, and in the background for many.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ui {

class Session;

/// It may run in another thread, so it may use only what it has captured by value.
using SizedWork = std::function<void(ifc::Transaction&, const ifc::Document&, const Progress&)>;

/// One undo step. `then` runs if it was not refused or cancelled.
void editObjects(Session& session, const Text& name, std::size_t objects, const SizedWork& work,
                 const std::function<void()>& then = {});

/// Shows the first of an edit's warnings, if it has any, above the view.
void sayFirstOf(Session& session, const Problems& warnings);

} // namespace soffit::ui
