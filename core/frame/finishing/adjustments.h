// Changes a frame as its user has chosen.
#pragma once

#include "core/frame/choices.h"
#include "core/frame/report.h"

namespace soffit::frame {

/// Joins, supports and releases. A choice that no longer fits the frame is reported.
void applyChoices(Frame& frame, const Choices& choices, Report& report);

/// Why the join would change nothing, with a remedy. Empty if it can be made.
[[nodiscard]] Text obstacleToJoin(Frame frame, const Choices::Join& join);

/// STAAD's local axes jump where a member becomes vertical, so none may be only nearly so.
void makePlumb(Frame& frame);

} // namespace soffit::frame
