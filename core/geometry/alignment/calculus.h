// Integrals and roots of the smooth functions that describe alignments.
#pragma once

#include "core/geometry/limits.h"

#include <cmath>

namespace soffit::geometry {

/// By Gauss's five-point rule, so the range must be short enough for a polynomial of degree nine to fit.
template <typename Function>
[[nodiscard]] auto integral(const Function& f, double from, double to) -> decltype(f(from)) {
    constexpr double inner = 0.5384693101056831;
    constexpr double outer = 0.9061798459386640;
    const double middle = (from + to) / 2;
    const double half = (to - from) / 2;
    return half *
           (128.0 / 225 * f(middle) + 0.4786286704993665 * (f(middle - inner * half) + f(middle + inner * half)) +
            0.2369268850561891 * (f(middle - outer * half) + f(middle + outer * half)));
}

/// By how many metres a guess misses, and how fast that changes with the guess.
struct Miss {
    double by;
    double rate;
};

/// Newton's method. Refuses if it finds no root.
template <typename Function>
[[nodiscard]] double solve(double guess, const Function& missAt) {
    constexpr int mostSteps = 60;
    constexpr double closeEnough = 1e-7;
    for (int step = 0; step < mostSteps && std::isfinite(guess); ++step) {
        const Miss miss = missAt(guess);
        guess -= miss.by / miss.rate;
        if (std::abs(miss.by) < closeEnough && std::isfinite(guess)) return guess;
    }
    throw unbuildable(Text("A segment of this alignment does not reach as far as it should."));
}

} // namespace soffit::geometry
