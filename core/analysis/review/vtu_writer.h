// A result as an unstructured grid in VTK's XML format, for ParaView.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

/// Its field data under this name is the number of particles, which the sides follow. Such a file is in SI.
constexpr const char* particleCountField = "SoffitParticles";

[[nodiscard]] std::string vtuOf(const Result& result, const Progress& progress);

} // namespace soffit::analysis
