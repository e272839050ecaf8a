// A formula as a tree, and its text.
#pragma once

#include "core/base/problem.h"

#include <set>
#include <span>

namespace soffit::parametric {

// clang-format off
enum class Operator {
    Constant, Name,
    Or, And, Less, LessOrEqual, Greater, GreaterOrEqual, Equal, NotEqual, Plus, Minus, Times, Division, Negative, Power,
    Not, If, Min, Max, Abs, Sqrt, Sin, Cos, Tan, Asin, Acos, Atan, Atan2, Exp, Ln, Log10, Floor, Ceil, Round, Mod,
};
// clang-format on

struct Formula {
    Operator op = Operator::Constant;
    /// Of a constant, in its unit.
    double number = 0;
    /// A name, or a constant's unit.
    std::string word;
    std::vector<Formula> operands;
};

/// How tightly an operator holds its operands.
enum class Rank { Or, And, Comparison, Sum, Product, Sign, Power, Function };

struct OperatorForm {
    Operator op;
    /// As it is typed, and in IfcParametricOperatorEnum.
    std::string_view symbol;
    std::string_view key;
    Rank rank;
    std::size_t leastOperands;
    std::size_t mostOperands;
};

/// All but Constant and Name.
[[nodiscard]] std::span<const OperatorForm> operatorForms();
[[nodiscard]] const OperatorForm& formOf(Operator op);

struct FormulaUnit {
    std::string_view symbol;
    double scale;
    /// Its powers of length and angle.
    int length;
    int angle;
};
/// Null if it is unknown.
[[nodiscard]] const FormulaUnit* findFormulaUnit(std::string_view symbol);

constexpr std::size_t longestFormula = 2000;
constexpr int deepestNesting = 40;

/// `owner` names the parameter or dimension in a Refusal.
[[nodiscard]] Formula parseFormula(std::string_view text, const Text& owner);
/// Parsing it gives the same tree.
[[nodiscard]] std::string textOf(const Formula& formula);

/// Letters, digits and underscores, with no digit first.
[[nodiscard]] bool isName(std::string_view word);
void collectNames(const Formula& formula, std::set<std::string>& names);

} // namespace soffit::parametric
