// Runs a case's deck in CalculiX, to compare what it finds with the solver's result.
#pragma once

#include "tests/analysis/calculix_output.h"
#include "tests/support/support.h"

#define SOFFIT_SKIP_WITHOUT_CALCULIX()                                                                                 \
    if (!isInstalled("ccx")) GTEST_SKIP() << "Skipped, because the package calculix-ccx is not installed."

namespace soffit::test {

/// The largest differences at the probes, as shares of the largest reference values.
struct Differences {
    double displacement = 0;
    double stress = 0;
};

[[nodiscard]] Differences differencesOf(const std::vector<analysis::PointResult>& found,
                                        const std::vector<analysis::PointResult>& reference);

/// The displacements and stresses at the case's probes, in the world frame.
[[nodiscard]] std::vector<analysis::PointResult> probesByCalculix(const ifc::Document& document,
                                                                  const analysis::Case& analysisCase);

/// Checks that the solver agrees with CalculiX, and prints a row for the table that scripts/verify writes.
void verifyByCalculix(const std::string& check, const ifc::Document& document, const analysis::Case& analysisCase,
                      const Differences& allowed);

} // namespace soffit::test
