// Tells what an element is when its class does not: first from its shape, and then from what is around it.
#pragma once

#include "core/frame/parts/candidates.h"

namespace soffit::frame {

/// `byName` is Role::Brace if the element is called so, which holds if it is slender.
[[nodiscard]] Purpose guessFromShape(const Solid& solid, Role byName);

/// Corrects the guessed roles: footings carry columns, bearings lie under something, reinforcement lies inside, and
/// railings and pavement lie on the deck.
void guessFromSurroundings(std::vector<Candidate>& candidates);

} // namespace soffit::frame
