// What kind of quantity a formula gives, and which kinds go together.
#pragma once

#include "core/parametric/formulas/formula.h"

namespace soffit::parametric {

struct Dimension {
    /// Powers.
    double length = 0;
    double angle = 0;
    /// One of its factors is a number with no unit, which may stand for metres.
    bool hasBareFactor = false;
    bool isZero = false;

    [[nodiscard]] bool isPure() const { return length == 0 && angle == 0; }
    /// A bare number passes for metres, but only zero passes for an angle, which might be meant in degrees.
    [[nodiscard]] bool passesFor(const Dimension& wanted) const;
    /// Such as "m" or "rad". Empty for a pure number.
    [[nodiscard]] std::string siUnit() const;
};

constexpr Dimension pureNumber{};
constexpr Dimension lengthDimension{.length = 1};
constexpr Dimension angleDimension{.angle = 1};

/// Such as "a length".
[[nodiscard]] Text describe(const Dimension& dimension);
[[nodiscard]] Dimension dimensionOfConstant(const Formula& constant);
/// `exponent` is the value of a power's second operand, if that is the same at all stations. Refuses mismatched units.
[[nodiscard]] Dimension dimensionOf(Operator op, std::span<const Dimension> operands, std::optional<double> exponent,
                                    const Text& owner);
void requireDimension(const Dimension& given, const Dimension& wanted, const Text& owner);

} // namespace soffit::parametric
