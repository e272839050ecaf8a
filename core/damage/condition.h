// How bad a defect is.
#pragma once

#include "core/damage/defects.h"

namespace soffit::damage {

/// AASHTO's condition states 1 to 4, the worst last. Not rated ranks above good, so that it is not overlooked.
enum class Condition { NoDefects, Good, NotRated, Fair, Poor, Severe };

/// From its property ConditionState, or else from that of the defect of which it is a part.
[[nodiscard]] Condition conditionOf(const ifc::Document& document, const Defects& defects, const Defect& defect);
[[nodiscard]] Text nameOf(Condition condition);

} // namespace soffit::damage
