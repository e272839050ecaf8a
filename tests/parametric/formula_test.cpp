#include "core/parametric/formulas/evaluator.h"
#include "tests/support/support.h"

#include <random>

namespace soffit::test {
using namespace parametric;
namespace {

using Formulas = std::vector<std::pair<std::string, std::string>>;

Evaluator evaluatorOf(const Formulas& formulas, std::optional<Dimension> wantedOfFirst = {}) {
    std::vector<Evaluator::Entry> entries;
    for (const auto& [name, text] : formulas)
        entries.push_back({name, Text::verbatim(name), parseFormula(text, Text::verbatim(name))});
    entries.front().wanted = wantedOfFirst;
    return Evaluator(entries);
}

/// In the middle one of three spans, from 30 m to 80 m.
double valueOf(const std::string& text, double station = 40) {
    const Evaluator evaluator = evaluatorOf({{"x", text}, {"L", "50 m"}});
    return evaluator.valueOf(0, evaluator.at({station, 1, 3, 30, 50}));
}

std::string refusalOfValue(const std::string& text, double station = 40) {
    return refusalOf([&] { valueOf(text, station); });
}

TEST(Formulas, FollowTheUsualRulesOfArithmetic) {
    // clang-format off
    for (const auto& [text, value] : std::initializer_list<std::pair<const char*, double>>{
             {"1 + 2 * 3", 7}, {"(1 + 2) * 3", 9}, {"8 / 4 / 2", 1}, {"7 - 2 - 1", 4}, {"-2^2", -4}, {"2^3^2", 512},
             {"2**-1", 0.5}, {"=1.5e1", 15}, {"pow(2, 5)", 32}, {"sqrt(16)", 4}, {"abs(-3)", 3}, {"min(4, 2, 3)", 2},
             {"MAX(1; 5)", 5}, {"sin(30 deg)", 0.5}, {"cos(pi)", -1}, {"tan(45°)", 1}, {"4 * atan(1)", std::numbers::pi},
             {"asin(1) + acos(0)", std::numbers::pi}, {"atan2(1 m, -1 m)", 0.75 * std::numbers::pi}, {"ln(exp(2))", 2},
             {"log10(1000)", 3}, {"floor(2.7) + ceil(2.1) + round(2.5)", 8}, {"mod(-1, 3)", 2}, {"if(1 < 2, 3, 4)", 3},
             {"1 >= 2 ? 3 : 4", 4}, {"0.1 * 3 == 0.3 and not(1 != 1) or 0", 1}, {"3 \u2212 2 \u00D7 1", 1}})
        // clang-format on
        EXPECT_NEAR(valueOf(text), value, 1e-12) << text;
}

TEST(Formulas, TakeUnitsAndCountBareNumbersAsMetres) {
    EXPECT_NEAR(valueOf("1 m + 20 cm + 3mm"), 1.203, 1e-12);
    EXPECT_NEAR(valueOf("10 ft + 6 in"), 3.2004, 1e-12);
    EXPECT_NEAR(valueOf("L * 2 % - 0.5"), 0.5, 1e-12);
    EXPECT_NEAR(valueOf("3 m^2 / 2 m"), 1.5, 1e-12);
    EXPECT_NEAR(valueOf("(3 m)^2 / 2 m"), 4.5, 1e-12);
    EXPECT_EQ(evaluatorOf({{"x", "sqrt(3 m * 4 m)"}}).dimensionOf(0).siUnit(), "m");
}

TEST(Formulas, KnowThePlaceAlongTheGirder) {
    EXPECT_EQ(valueOf("s"), 40);
    EXPECT_EQ(valueOf("station - s_span"), 30);
    EXPECT_EQ(valueOf("span * L_span"), 100);
    EXPECT_EQ(valueOf("to_pier"), 10);
    EXPECT_EQ(valueOf("to_pier", 75), 5);
    EXPECT_EQ(valueOf("reach"), 25);
}

TEST(Formulas, MayComeInAnyOrder) {
    Formulas formulas{{"a", "b + c"}, {"b", "2 * d"}, {"c", "d + s"}, {"d", "3"}};
    do {
        const Evaluator evaluator = evaluatorOf(formulas);
        EXPECT_EQ(evaluator.valueOf(evaluator.find("a").value(), evaluator.at({1})), 10);
    } while (std::ranges::next_permutation(formulas).found);
}

TEST(Formulas, NameALoopAndAnUnknownName) {
    EXPECT_THAT(refusalOf([] {
                    evaluatorOf({{"z", "a"}, {"a", "b"}, {"b", "c + 1"}, {"c", "a"}});
                }),
                HasSubstr(": a -> b -> c -> a."));
    EXPECT_THAT(refusalOf([] {
                    evaluatorOf({{"a", "2 * widht"}, {"width", "1"}});
                }),
                AllOf(HasSubstr("a uses the unknown name 'widht'"), HasSubstr("Did you mean width?")));
}

TEST(Formulas, NameTheStationAtWhichTheyHaveNoValue) {
    EXPECT_THAT(refusalOfValue("1 / (s - 40)"), HasSubstr("x has a division by zero at station 40 m"));
    EXPECT_THAT(refusalOfValue("1 / (L - 50)"), HasSubstr("x has a division by zero at every station"));
    EXPECT_THAT(refusalOfValue("sqrt(35 - s)"), HasSubstr("x has no value at station 40 m"));
    EXPECT_THAT(refusalOfValue("10^400"), HasSubstr("x has no value"));
    EXPECT_EQ(valueOf("if(s == 40, 7, 1 m / (s - 40))"), 7);
}

TEST(Formulas, RefuseMismatchedUnits) {
    for (const char* text :
         {"L + 5 deg", "L + L * L", "max(L, 1 rad)", "L < 3 %", "sin(s)", "2^L", "L^span", "30 deg + 1"})
        EXPECT_THAT(refusalOfValue(text), HasSubstr("The units of x do not match")) << text;
    for (const char* text : {"L * L", "L / L", "3 deg"})
        EXPECT_THAT(refusalOf([&] {
                        evaluatorOf({{"x", text}, {"L", "5 m"}}, lengthDimension);
                    }),
                    HasSubstr("it must be a length"))
            << text;
    EXPECT_THAT(refusalOf([] { evaluatorOf({{"x", "90"}}, angleDimension); }), HasSubstr("Give the angle a unit"));
}

TEST(Formulas, SayWhatCannotBeRead) {
    // clang-format off
    for (const auto& [text, message] : std::initializer_list<std::pair<const char*, const char*>>{
             {"", "a number or a name is missing"}, {"2,5", "decimal point"}, {"2 kg", "'kg' is not a unit"},
             {"(1 + 2", "closing bracket"}, {"L L", "an operator is missing before 'L'"}, {"foo(1)", "no function 'foo'"},
             {"if(1, 2)", "Give it 3"}, {"30 < s < 50", "Join them with 'and'"}, {"1e999", "usable size"}})
        // clang-format on
        EXPECT_THAT(refusalOfValue(text), AllOf(HasSubstr("The formula of x"), HasSubstr(message))) << text;
    EXPECT_THAT(refusalOfValue(std::string(100, '(') + '1' + std::string(100, ')')), HasSubstr("nested more than 40"));
    EXPECT_THAT(refusalOfValue(std::string(1'000'000, '-')), HasSubstr("longer than 2000"));
}

Formula randomFormula(std::mt19937& random, int depth) {
    if (depth == 0 || random() % 5 == 0) {
        if (random() % 3 == 0) return {.op = Operator::Name, .word = "s"};
        return {.number = static_cast<double>(random() % 1000) / 8,
                .word = std::array{"", "mm", "%", "m2"}[random() % 4]};
    }
    const OperatorForm& form = operatorForms()[random() % (random() % 2 == 0 ? 14 : operatorForms().size())];
    Formula formula{form.op};
    for (std::size_t i = 0; i < form.leastOperands; ++i)
        formula.operands.push_back(randomFormula(random, depth - 1));
    return formula;
}

bool areSame(const Formula& a, const Formula& b) {
    return a.op == b.op && a.number == b.number && a.word == b.word &&
           std::ranges::equal(a.operands, b.operands, areSame);
}

TEST(Formulas, ComeBackFromTheirTextAsTheSameTree) {
    std::mt19937 random(7);
    for (int i = 0; i < 500; ++i) {
        const Formula formula = randomFormula(random, 4);
        ASSERT_TRUE(areSame(parseFormula(textOf(formula), {}), formula)) << textOf(formula);
    }
}

} // namespace
} // namespace soffit::test
