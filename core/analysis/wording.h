// Places and warnings, as the messages of an analysis give them.
#pragma once

#include "core/base/number_text.h"
#include "core/base/problem.h"
#include "core/base/vectors.h"

#include <fmt/format.h>

namespace soffit::analysis {

/// "(1.5, 0, -0.25)", to four decimals.
inline Text coordinatesOf(const Vector3& vector) {
    const Vector3 near = (vector.array() * 1e4).round() / 1e4 + 0.0;
    Text text{pointPattern};
    for (const double number : near)
        text = text.arg(numberText(fmt::format("{:.12g}", number)));
    return text;
}

/// To three significant digits.
inline Text roughly(double number) {
    return numberText(std::abs(number) < 999 ? fmt::format("{:.3g}", number) : fmt::format("{:.0f}", number));
}

/// "x" for a world axis, and otherwise the coordinates.
inline Text nameOfDirection(const Vector3& direction) {
    int axis = 0;
    if (direction.cwiseAbs().maxCoeff(&axis) > 0.9999) return Text::verbatim(std::string(1, "xyz"[axis]));
    return coordinatesOf(direction[axis] > 0 ? direction : Vector3(-direction));
}

inline Problem warning(Text what, Text remedy, Id product = Id::None) {
    return {Severity::Warning, {}, std::move(what), std::move(remedy), product};
}

inline void append(Problems& problems, const Problems& more) {
    problems.insert(problems.end(), more.begin(), more.end());
}

} // namespace soffit::analysis
