// Checks that also print their figure, as a row for the table that scripts/verify writes.
#pragma once

#include "tests/support/support.h"

#include <fmt/format.h>

#include <cmath>

namespace soffit::test {

inline void verifyBelow(const std::string& check, double found, double limit) {
    fmt::print("check| {} | {:.1e} | under {:g} |\n", check, found, limit);
    EXPECT_LT(found, limit) << check;
}

inline void verifyAbove(const std::string& check, double found, double limit) {
    fmt::print("check| {} | {:.2f} | over {:g} |\n", check, found, limit);
    EXPECT_GT(found, limit) << check;
}

/// `ratio` is the result over what it should be.
inline void verifyRatio(const std::string& check, double ratio, double tolerance) {
    fmt::print("check| {} | {:+.2f}% | within {:.2g}% |\n", check, 100 * (ratio - 1), 100 * tolerance);
    EXPECT_NEAR(ratio, 1, tolerance) << check;
}

} // namespace soffit::test
