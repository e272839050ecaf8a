// How much of each damaged element is in each condition state, as AASHTO's element inspection counts it.
#pragma once

#include "core/base/progress.h"
#include "core/damage/condition.h"

namespace soffit::damage {

struct ElementQuantities {
    Id element;
    /// "m²" for a deck or slab, "m" for a girder, wall or rail, and empty for what is counted.
    std::string unit;
    double total = 0;
    /// They add up to the total. What no defect touches is Good.
    std::map<Condition, double> byState;
    Condition worst = Condition::Good;
};

/// For each element that has a defect on that day. It is divided into steps of 1 ft or 1 ft², each of which counts
/// once, in the worst state that touches it.
[[nodiscard]] std::vector<ElementQuantities> quantitiesByState(const ifc::Document& document, Date date,
                                                               const Progress& progress = {});

} // namespace soffit::damage
