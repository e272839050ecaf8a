// The spalled beam as quadratic finite elements, meshed by Gmsh and solved by CalculiX.
#pragma once

#include "core/analysis/result.h"

namespace soffit::bench {

struct ElementRun {
    std::size_t nodes = 0;
    /// Of the two programs alone: writing the deck and reading the results do not count.
    double seconds = 0;
    std::vector<analysis::PointResult> probes;
};

/// Runs a command through the shell, and returns the seconds that it took. Refuses one that fails.
double timed(const std::string& command);

/// Elements are up to `size` long, and `perCircle` of them go round the spall; 0 leaves that to the size.
[[nodiscard]] ElementRun solveSpalledBeam(double size, int perCircle, const std::vector<Vector3>& probes,
                                          const std::filesystem::path& folder);

} // namespace soffit::bench
