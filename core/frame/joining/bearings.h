// Bearings that hold what they carry only as the user has chosen.
#pragma once

#include "core/frame/joining/nodes.h"

namespace soffit::frame {

/// By bearing: see Choices::bearings.
using BearingChoices = std::map<Id, Restraint>;

/// Whether a node has members or plates under and over its bearing.
struct Sides {
    bool under = false;
    bool over = false;
};
[[nodiscard]] Sides sidesOf(const Node& node, const Bar& bearing, const Structure& structure);

/// Turns each chosen bearing's `up` along what it carries. One that lies between two elements gets a node under it and
/// one over it, and so becomes a short member.
void partAtBearings(Nodes& nodes, Structure& structure, const BearingChoices& choices, double tolerance,
                    Report& report);

/// Releases the tops of those members.
void releaseBearings(Frame& frame, const BearingChoices& choices);

/// Along the model's axes, how the bearings of a node hold it on the ground. Empty if none of them is chosen.
[[nodiscard]] std::optional<Restraint> chosenSupportAt(const Node& node, const Structure& structure,
                                                       const BearingChoices& choices, Report& report);

} // namespace soffit::frame
