// Builds and rearranges what holds what. No placement is touched, so nothing moves in space.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

/// Its whole, or else its container. Null if it has neither.
[[nodiscard]] Instance holderOf(const Instance& object);

/// Why `object` cannot go into `holder`. Empty if it can.
[[nodiscard]] std::optional<Problem> objectionToMove(const Instance& object, const Instance& holder);

/// An element becomes a part of an element, and is contained in a part of the spatial structure.
/// One that is inside another of `objects` stays there.
void moveInto(Transaction& edit, const std::vector<Id>& objects, Id holder);

/// A new object of that class, without a shape. It goes into `near`, or into the nearest above that can hold it.
Id addWhole(Transaction& edit, std::string_view className, std::string_view name, Id near);

/// A new one around `objects`, where they were.
Id groupInto(Transaction& edit, const std::vector<Id>& objects, std::string_view className, std::string_view name);

/// What they hold goes up one level. Those without a shape of their own are then removed.
/// Warns of the properties and connections that go with them.
Problems dissolve(Transaction& edit, const std::vector<Id>& wholes);

} // namespace soffit::ifc
