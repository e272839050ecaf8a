// How bad a defect is: the inspector's rating, or else what AASHTO's element inspection suggests.
#pragma once

#include "core/damage/defects.h"

namespace soffit::damage {

/// AASHTO's condition states 1 to 4, the worst last. Not rated ranks above good, so that it is not overlooked.
enum class Condition { NoDefects, Good, NotRated, Fair, Poor, Severe };

[[nodiscard]] Condition conditionNumbered(int state);
/// 1 to 4, or empty.
[[nodiscard]] std::optional<int> numberOf(Condition condition);
[[nodiscard]] Text nameOf(Condition condition);

struct Rating {
    Condition condition = Condition::NotRated;
    Text reason;
    bool isSuggested = true;
};

/// From the defect's type and what is `known` of it. Never Severe: that state is a call for structural review.
[[nodiscard]] Rating suggestionFor(const ifc::Document& document, const Defect& defect, const Observation& known);

/// The inspector's rating holds until later measurements suggest a worse one. A whole with none is as bad as its worst
/// part, and a part with none has the rating that the inspector gave its whole.
[[nodiscard]] Rating ratingOf(const ifc::Document& document, const Defects& defects, const Defect& defect,
                              Date date = latestDate);

} // namespace soffit::damage
