#include "core/parametric/formulas/formula.h"
#include "core/base/unit_sizes.h"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

namespace soffit::parametric {
namespace {

Rank rankOf(const Formula& formula) {
    if (formula.op == Operator::Name) return Rank::Function;
    if (formula.op != Operator::Constant) return formOf(formula.op).rank;
    // 2 m^2 is an area of 2, so the square of 2 m needs its brackets.
    return formula.number < 0 || !formula.word.empty() ? Rank::Sign : Rank::Function;
}

std::string bracketedIf(bool isNeeded, const Formula& formula) {
    return isNeeded ? '(' + textOf(formula) + ')' : textOf(formula);
}

} // namespace

std::span<const OperatorForm> operatorForms() {
    using enum Operator;
    constexpr Rank function = Rank::Function;
    constexpr std::size_t many = 100;
    static constexpr OperatorForm forms[]{
        {Or, "or", "LOGICAL_OR", Rank::Or, 2, 2},
        {And, "and", "LOGICAL_AND", Rank::And, 2, 2},
        {Less, "<", "LESS", Rank::Comparison, 2, 2},
        {LessOrEqual, "<=", "LESS_OR_EQUAL", Rank::Comparison, 2, 2},
        {Greater, ">", "GREATER", Rank::Comparison, 2, 2},
        {GreaterOrEqual, ">=", "GREATER_OR_EQUAL", Rank::Comparison, 2, 2},
        {Equal, "==", "EQUAL", Rank::Comparison, 2, 2},
        {NotEqual, "!=", "NOT_EQUAL", Rank::Comparison, 2, 2},
        {Plus, "+", "PLUS", Rank::Sum, 2, 2},
        {Minus, "-", "MINUS", Rank::Sum, 2, 2},
        {Times, "*", "TIMES", Rank::Product, 2, 2},
        {Division, "/", "DIVISION", Rank::Product, 2, 2},
        {Negative, "-", "NEGATIVE", Rank::Sign, 1, 1},
        {Power, "^", "POWER", Rank::Power, 2, 2},
        {Not, "not", "LOGICAL_NOT", function, 1, 1},
        {If, "if", "CONDITIONAL", function, 3, 3},
        {Min, "min", "MINIMUM", function, 2, many},
        {Max, "max", "MAXIMUM", function, 2, many},
        {Abs, "abs", "ABSOLUTE_VALUE", function, 1, 1},
        {Sqrt, "sqrt", "SQUARE_ROOT", function, 1, 1},
        {Sin, "sin", "SINE", function, 1, 1},
        {Cos, "cos", "COSINE", function, 1, 1},
        {Tan, "tan", "TANGENT", function, 1, 1},
        {Asin, "asin", "ARC_SINE", function, 1, 1},
        {Acos, "acos", "ARC_COSINE", function, 1, 1},
        {Atan, "atan", "ARC_TANGENT", function, 1, 1},
        {Atan2, "atan2", "ARC_TANGENT_OF_TWO", function, 2, 2},
        {Exp, "exp", "EXPONENTIAL", function, 1, 1},
        {Ln, "ln", "NATURAL_LOGARITHM", function, 1, 1},
        {Log10, "log10", "DECIMAL_LOGARITHM", function, 1, 1},
        {Floor, "floor", "ROUND_DOWN", function, 1, 1},
        {Ceil, "ceil", "ROUND_UP", function, 1, 1},
        {Round, "round", "ROUND", function, 1, 1},
        {Mod, "mod", "MODULO", function, 2, 2},
    };
    return forms;
}

const OperatorForm& formOf(Operator op) {
    return *std::ranges::find(operatorForms(), op, &OperatorForm::op);
}

const FormulaUnit* findFormulaUnit(std::string_view symbol) {
    constexpr double degree = std::numbers::pi / 180;
    // clang-format off
    static constexpr FormulaUnit units[]{
        {"", 1, 0, 0}, {"%", 0.01, 0, 0}, {"rad", 1, 0, 1}, {"deg", degree, 0, 1}, {"°", degree, 0, 1},
        {"mm", 1e-3, 1, 0}, {"cm", 1e-2, 1, 0}, {"m", 1, 1, 0}, {"km", 1e3, 1, 0}, {"in", inch, 1, 0}, {"ft", foot, 1, 0},
        {"mm2", 1e-6, 2, 0}, {"cm2", 1e-4, 2, 0}, {"m2", 1, 2, 0}, {"in2", inch * inch, 2, 0}, {"ft2", foot * foot, 2, 0},
        {"m3", 1, 3, 0}, {"ft3", foot * foot * foot, 3, 0}};
    // clang-format on
    const auto* unit = std::ranges::find(units, symbol, &FormulaUnit::symbol);
    return unit == std::end(units) ? nullptr : unit;
}

std::string textOf(const Formula& formula) {
    if (formula.op == Operator::Name) return formula.word;
    if (formula.op == Operator::Constant)
        return fmt::format("{}{}{}", formula.number, formula.word.empty() || formula.word == "°" ? "" : " ",
                           formula.word);
    const OperatorForm& form = formOf(formula.op);
    if (form.rank == Rank::Function) {
        std::vector<std::string> operands;
        std::ranges::transform(formula.operands, std::back_inserter(operands),
                               [](const Formula& operand) { return textOf(operand); });
        return fmt::format("{}({})", form.symbol, fmt::join(operands, ", "));
    }
    const Formula& left = formula.operands.front();
    const Formula& right = formula.operands.back();
    if (form.rank == Rank::Sign) return '-' + bracketedIf(rankOf(left) < Rank::Sign, left);
    if (form.rank == Rank::Power)
        return bracketedIf(rankOf(left) <= Rank::Power, left) + '^' + bracketedIf(rankOf(right) < Rank::Power, right);
    const bool isChain = form.rank == Rank::Comparison && rankOf(left) == Rank::Comparison;
    return fmt::format("{} {} {}", bracketedIf(rankOf(left) < form.rank || isChain, left), form.symbol,
                       bracketedIf(rankOf(right) <= form.rank, right));
}

void collectNames(const Formula& formula, std::set<std::string>& names) {
    if (formula.op == Operator::Name) names.insert(formula.word);
    for (const Formula& operand : formula.operands)
        collectNames(operand, names);
}

} // namespace soffit::parametric
