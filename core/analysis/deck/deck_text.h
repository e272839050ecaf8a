// Finite elements in the keywords that CalculiX and Abaqus share.
#pragma once

#include "core/analysis/deck/element_model.h"

namespace soffit::analysis::deck {

/// The model's names and warnings appear only in comments.
[[nodiscard]] std::string textOf(const ElementModel& model, const Progress& progress = {});

} // namespace soffit::analysis::deck
