// The frame of a file that has an analysis model of its own.
#pragma once

#include "core/frame/choices.h"
#include "core/frame/idealised/analysis_model.h"

namespace soffit::frame {

/// With its supports, releases and loads. Members and plate edges are split at the joints that lie on them.
[[nodiscard]] Frame frameOfAnalysisModel(const ifc::Document& document, damage::View view, const Choices& choices,
                                         Report& report, const Progress& progress);

} // namespace soffit::frame
