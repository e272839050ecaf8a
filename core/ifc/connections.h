// Which component rests on which, which are connected, and the way that a load takes through them.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

enum class Joining { RestsOn, ConnectsTo };

/// The name of an IfcRelConnectsElements whose RelatingElement is the support of the other.
constexpr const char* restsOnName = "Rests on";

struct Connection {
    Id relation = Id::None;
    Joining kind = Joining::ConnectsTo;
    /// What rests, and what it rests on.
    Id element = Id::None;
    Id other = Id::None;
};

[[nodiscard]] std::vector<Connection> connectionsIn(const step::Store& store);

/// Takes the place of what was recorded between the two. Refuses a load path that runs in a circle.
void connectElements(Transaction& edit, const std::vector<Id>& elements, Joining kind, Id other);

/// One step of a load on its way down.
struct LoadStep {
    Id from = Id::None;
    Id to = Id::None;
    Joining kind = Joining::RestsOn;
    Id relation = Id::None;
    /// 1 for a step from where the path begins.
    int level = 1;
};

/// Nearest first. A part passes its load on as its whole does, and a whole as its parts do. A connection is followed
/// only from a component that rests on nothing. With no `starts`, all that is recorded.
[[nodiscard]] std::vector<LoadStep> loadPathFrom(const step::Store& store, const std::vector<Id>& starts);

} // namespace soffit::ifc
