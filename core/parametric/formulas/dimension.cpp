#include "core/parametric/formulas/dimension.h"

#include <fmt/format.h>

#include <cmath>

namespace soffit::parametric {
namespace {

Refusal mismatch(const Text& owner, const Text& what, const Text& remedy) {
    return {{}, Text("The units of %1 do not match, at any station: %2.").arg(owner).arg(what), remedy};
}

Dimension shared(std::span<const Dimension> operands, Operator op, const Text& owner) {
    Dimension result = operands.front();
    for (const Dimension& next : operands.subspan(1)) {
        if (next.isPure() && result.isPure())
            result = {.hasBareFactor = next.hasBareFactor || result.hasBareFactor};
        else if (result.passesFor(next))
            result = next;
        else if (!next.passesFor(result))
            throw mismatch(
                owner, Text("'%1' joins %2 and %3").arg(formOf(op).symbol).arg(describe(result)).arg(describe(next)),
                Text("Give both the same kind of unit."));
    }
    return result;
}

Dimension product(const Dimension& first, const Dimension& second, double power) {
    Dimension result{first.length + power * second.length, first.angle + power * second.angle,
                     first.hasBareFactor || second.hasBareFactor};
    // The cube of a cube root is whole again.
    if (std::abs(result.length - std::round(result.length)) < 1e-9) result.length = std::round(result.length);
    // An angle times a radius is the length of an arc.
    if (result.length != 0) result.angle = 0;
    return result;
}

void requirePure(const Dimension& operand, Operator op, const Text& owner) {
    if (!operand.isPure())
        throw mismatch(owner, Text("'%1' cannot take %2").arg(formOf(op).symbol).arg(describe(operand)),
                       Text("Divide it by a value with a unit, as in s / L2 or s / 10 m."));
}

} // namespace

bool Dimension::passesFor(const Dimension& wanted) const {
    return (length == wanted.length && angle == wanted.angle) ||
           (isPure() && hasBareFactor && (wanted.angle == 0 || isZero));
}

std::string Dimension::siUnit() const {
    if (angle != 0) return angle == 1 ? "rad" : fmt::format("rad^{:g}", angle);
    if (length == 0) return {};
    return length == 1 ? "m" : length == 2 ? "m²" : length == 3 ? "m³" : fmt::format("m^{:g}", length);
}

Text describe(const Dimension& dimension) {
    const std::string unit = dimension.siUnit();
    if (unit.empty()) return Text("a number with no unit");
    if (unit == "m") return Text("a length");
    if (unit == "m²") return Text("an area");
    return unit == "rad" ? Text("an angle") : Text("a value in %1").arg(unit);
}

Dimension dimensionOfConstant(const Formula& constant) {
    const FormulaUnit& unit = *findFormulaUnit(constant.word);
    return {static_cast<double>(unit.length), static_cast<double>(unit.angle), constant.word.empty(),
            constant.number == 0};
}

Dimension dimensionOf(Operator op, std::span<const Dimension> operands, std::optional<double> exponent,
                      const Text& owner) {
    using enum Operator;
    const Dimension& first = operands.front();
    if (formOf(op).rank == Rank::Comparison || op == Atan2) {
        shared(operands, op, owner);
        return op == Atan2 ? angleDimension : pureNumber;
    }
    switch (op) {
    case Times: return product(first, operands[1], 1);
    case Division: return product(first, operands[1], -1);
    case Sqrt: return product({}, first, 0.5);
    case Power:
        requirePure(operands[1], op, owner);
        if (!exponent) requirePure(first, op, owner);
        return product({}, first, exponent.value_or(1));
    case If: return shared(operands.subspan(1), op, owner);
    case And:
    case Or:
    case Not: return pureNumber;
    case Sin:
    case Cos:
    case Tan:
        if (!first.passesFor(angleDimension)) requirePure(first, op, owner);
        return pureNumber;
    case Asin:
    case Acos:
    case Atan: requirePure(first, op, owner); return angleDimension;
    case Exp:
    case Ln:
    case Log10: requirePure(first, op, owner); return {.hasBareFactor = first.hasBareFactor};
    default: return shared(operands, op, owner);
    }
}

void requireDimension(const Dimension& given, const Dimension& wanted, const Text& owner) {
    if (given.passesFor(wanted)) return;
    throw mismatch(owner, Text("it must be %1, but its formula gives %2").arg(describe(wanted)).arg(describe(given)),
                   wanted.angle != 0 ? Text("Give the angle a unit, as in 30 deg.")
                                     : Text("Check the units in the formula."));
}

} // namespace soffit::parametric
