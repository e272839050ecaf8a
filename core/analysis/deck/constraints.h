// Restraints and ties in the only forms that both programs know: held axes, equations and springs along an axis.
#pragma once

#include "core/analysis/deck/element_model.h"

namespace soffit::analysis::deck {

/// One axis of one node.
struct Freedom {
    int node = 0;
    int axis = 0;

    auto operator<=>(const Freedom&) const = default;
};

/// Its terms sum to zero.
struct Equation {
    /// The programs eliminate this one, so it is neither held nor in any later equation.
    Freedom first;
    std::map<Freedom, double> factors;
};

struct Constraints {
    /// They follow the model's nodes, and belong to no element. Each moves along x by the travel of a tie.
    std::vector<Vector3> helperNodes;
    std::map<Freedom, double> held;
    std::vector<Equation> equations;
    /// Their stiffnesses.
    std::map<Freedom, double> springs;
};

/// A tie that others already imply is left out.
[[nodiscard]] Constraints constraintsOf(const ElementModel& model);

} // namespace soffit::analysis::deck
