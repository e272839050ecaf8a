#include "core/base/quantities.h"
#include "tests/support/support.h"

namespace soffit::test {

TEST(Quantities, ChoosesTheUnitThatSuitsTheSize) {
    EXPECT_EQ(displayUnitFor("m", 0.012, UnitSystem::Metric).symbol, "mm");
    EXPECT_EQ(displayUnitFor("m", -12, UnitSystem::US).symbol, "ft");
    EXPECT_EQ(displayUnitFor("Pa", 33e9, UnitSystem::Metric).symbol, "GPa");
    EXPECT_NEAR(displayUnitFor("Pa", 30e6, UnitSystem::US).scale, 6.894757e6, 1);
    EXPECT_EQ(displayUnitFor("Hz", 5, UnitSystem::US).symbol, "Hz");
}

TEST(Quantities, ReadsAnyUnitOfTheRightKind) {
    const DisplayUnit millimetres{"mm", 1e-3};
    EXPECT_DOUBLE_EQ(parseQuantity("12", "m", millimetres, false).value(), 0.012);
    EXPECT_DOUBLE_EQ(parseQuantity(" 0,5 IN", "m", millimetres, false).value(), 0.0127);
    EXPECT_DOUBLE_EQ(parseQuantity("3.3e4 N/mm2", "Pa", {}, false).value(), 33e9);
    EXPECT_NEAR(parseQuantity("150 lb/ft^3", "kg/m³", {}, false).value(), 2402.77, 0.01);
    EXPECT_FALSE(parseQuantity("12 kN", "m", millimetres, false));
    EXPECT_FALSE(parseQuantity("mm", "m", millimetres, false));
}

TEST(Quantities, NeverGuessesAtAThousandsSeparator) {
    EXPECT_FALSE(parseQuantity("2,400", "kg/m³", {}, false));
    EXPECT_FALSE(parseQuantity("2.400", "kg/m³", {}, true));
    EXPECT_EQ(parseQuantity("2,400", "kg/m³", {}, true), 2.4);
    EXPECT_EQ(parseQuantity("0,125", "m", {}, false), 0.125);
}

} // namespace soffit::test
