#include "core/frame/staad/staad_text.h"
#include "core/frame/staad_writer.h"
#include "tests/frame/sketch.h"

#include <numbers>
#include <sstream>

namespace soffit::frame::test {
namespace {

void expectLegalLines(const std::string& text) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
        ASSERT_TRUE(line.ends_with('\r'));
        line.pop_back();
        EXPECT_LE(line.size(), 79U) << line;
        EXPECT_TRUE(std::ranges::all_of(line, [](char letter) { return letter >= ' ' && letter <= '~'; })) << line;
    }
}

TEST(Staad, AColumnIsWrittenYUpWithItsBetaAndMaterial) {
    const Vector3 depth(std::cos(std::numbers::pi / 6), 0.5, 0);
    const std::string text =
        staadOf(Sketch().bar("IFCCOLUMN", "C", rectangle(0.3, 0.5), {1, 2, 0}, {1, 2, 4}, depth).frame());
    EXPECT_THAT(text,
                AllOf(HasSubstr("\n1 1 0 -2; 2 1 4 -2;\r"), HasSubstr("\n1 PRIS YD 0.5 ZD 0.3\r"),
                      HasSubstr("\nBETA 30 MEMB 1\r"), HasSubstr("\n1 FIXED\r"), HasSubstr("\nSELFWEIGHT Y -1\r")));
    EXPECT_THAT(text,
                AllOf(HasSubstr("\nE 3.3E+07\r"), HasSubstr("\nDENSITY 24.5166\r"), HasSubstr("\nSTRENGTH FCU 30000\r"),
                      HasSubstr("\nTYPE CONCRETE\r"), HasSubstr("ASSUMED from C30/37")));
}

TEST(Staad, BetaTurnsYTowardsZ) {
    // Along X, local z is STAAD's Z, which is the model's -y.
    const std::string text =
        staadOf(Sketch().bar("IFCBEAM", "B", iShape(0.2, 0.4, 0.01, 0.02), {0, 0, 0}, {5, 0, 0}, {0, -1, 2}).frame());
    EXPECT_THAT(text, AllOf(HasSubstr("\nBETA 26.57 MEMB 1\r"), HasSubstr("\n0.0116 0.4 0.01 0.2 0.02 "),
                            HasSubstr("\nTYPE STEEL\r")));
}

TEST(Staad, BetaTellsWhichWayATOrAChannelFaces) {
    const auto textOf = [](const Loop& profile, const Vector3& to, const Vector3& up) {
        return staadOf(Sketch().bar("IFCBEAM", "B", profile, {0, 0, 0}, to, up).frame());
    };
    const Loop t = tee(1, 0.8, 0.3, 0.2);
    EXPECT_THAT(textOf(t, {5, 0, 2}, {0, 0, 1}),
                AllOf(HasSubstr("\n1 PRIS YD 0.8 ZD 1 YB 0.6 ZB 0.3\r"), Not(HasSubstr("BETA"))));
    EXPECT_THAT(textOf(t, {5, 0, 0}, {0, 0, -1}), HasSubstr("\nBETA 180 MEMB 1\r"));
    EXPECT_THAT(textOf(t, {5, 0, 0}, {0, -1, 0}), HasSubstr("\nBETA 90 MEMB 1\r"));
    // A rising column's y is -X at BETA 0.
    EXPECT_THAT(textOf(t, {0, 0, 5}, {-1, 0, 0}), Not(HasSubstr("BETA")));
    EXPECT_THAT(textOf(t, {0, 0, 5}, {0, 1, 0}), HasSubstr("\nBETA 270 MEMB 1\r"));
    // Its toes point to the model's +y, which is local -z.
    const Loop c = channel(0.1, 0.3, 0.01, 0.016);
    EXPECT_THAT(
        textOf(c, {5, 0, 0}, {0, 0, 1}),
        AllOf(HasSubstr("\nCHANNEL\r"), HasSubstr("\n0.00588 0.3 0.01 0.1 0.016 "), HasSubstr("\nBETA 180 MEMB 1\r")));
    EXPECT_THAT(textOf(c, {5, 0, 0}, {0, 0, -1}), Not(HasSubstr("BETA")));
}

TEST(Staad, EachMaterialHasItsTypeAndItsMembers) {
    Sketch sketch;
    sketch.column("A", 0, 0, 3)
        .madeOf("C40/50")
        .column("B", 2, 0, 3)
        .madeOf("S355")
        .column("C", 4, 0, 3)
        .madeOf("GL24h");
    EXPECT_THAT(staadOf(sketch.frame()),
                AllOf(HasSubstr("TYPE CONCRETE\r\nSTRENGTH FCU 40000\r\nISOTROPIC M2_S355\r"),
                      HasSubstr("TYPE STEEL\r\nSTRENGTH FY 355000 FU "), HasSubstr("G 650000\r\nTYPE TIMBER\r"),
                      HasSubstr("M1_C40_50 MEMB 1\r\nMATERIAL M2_S355 MEMB 2\r\nMATERIAL M3_GL24H MEMB 3\r")));
}

TEST(Staad, UsUnitsAreFeetAndKipsWithInchesForSectionsAndMaterials) {
    Frame frame = Sketch()
                      .bar("IFCCOLUMN", "C", rectangle(0.3048, 0.4572), {0, 0, 0}, {0, 0, 3.048}, {1, 0, 0})
                      .madeOf("Concrete 4 ksi")
                      .frame();
    frame.materials.at(0).values = {.youngsModulus = 3600 * 6894757.29,
                                    .poissonsRatio = 0.2,
                                    .density = 150 * 16.018463,
                                    .thermalExpansion = 1e-5,
                                    .compressiveStrength = 4 * 6894757.29};
    const std::string text = writeStaad(frame, UnitSystem::US);
    EXPECT_THAT(text, AllOf(HasSubstr("UNIT FEET KIP\r\nJOINT COORDINATES\r\n1 0 0 0; 2 0 10 0;"),
                            HasSubstr("\nE 3600\r"), HasSubstr("\nDENSITY 8.68056E-05\r"),
                            HasSubstr("\nSTRENGTH FCU 4\r"), HasSubstr("\n1 PRIS YD 18 ZD 12\r")));
    EXPECT_LT(text.find("UNIT INCHES KIP"), text.find("DEFINE MATERIAL"));
    EXPECT_LT(text.rfind("UNIT FEET KIP"), text.find("\nSUPPORTS"));
}

TEST(Staad, MapCoordinatesGetAnOrigin) {
    const std::string text = staadOf(Sketch().column("C", 400000.25, 5400000.5, 3).frame());
    EXPECT_THAT(text, AllOf(HasSubstr("\n* ORIGIN 400000 5400000 0\r"), HasSubstr("\n1 0.25 0 -0.5; 2 0.25 3 -0.5;\r"),
                            Not(HasSubstr("BETA"))));
}

TEST(Staad, NoNameBreaksALineOrStartsACommand) {
    Frame frame = Sketch().column("C", 0, 0, 3).frame();
    const std::string name = "Stütze\r\nFINISH; FINISH " + std::string(200, 'x') + " ORIGIN 1 2 3 -";
    frame.elements[0].name = frame.elements[0].globalId = frame.materials[0].name = frame.modelName = name;
    const std::string text = staadOf(frame);
    expectLegalLines(text);
    EXPECT_EQ(text.find("\nFINISH"), text.size() - 9);
    EXPECT_THAT(text, AllOf(HasSubstr("\nISOTROPIC M1_STUETZE_FINISH_FI\r"), Not(HasSubstr("; FINISH")),
                            Not(HasSubstr("-\r")), Not(HasSubstr("ORIGIN 1"))));
}

TEST(Staad, LongListsAreContinuedAndRepeated) {
    std::vector<std::size_t> odd;
    for (std::size_t number = 100'001; number < 100'200; number += 2)
        odd.push_back(number);
    StaadText text;
    text.list("", odd, "PRIS AX 1.2345E-05 IX 1.2345E-05 IY 1.2345E-05 IZ 1.2345E-05 YD 0.12345 ZD 0.12345");
    text.list("BETA 90 MEMB", {1, 2, 3, 5}, "");
    expectLegalLines(text.text());
    EXPECT_THAT(text.text(),
                AllOf(HasSubstr("100159 PRIS"), HasSubstr("100199 PRIS"), HasSubstr("\nBETA 90 MEMB 1 TO 3 5\r")));
}

TEST(Staad, MissingValuesAreRefused) {
    EXPECT_THAT(refusalOf([] { std::ignore = writeStaad(Sketch().column("C", 0, 0, 3).frame()); }),
                HasSubstr("lacks E, nu, density, alpha"));
}

} // namespace
TEST(Names, LatinLettersAreSpeltInAscii) {
    Frame frame = Sketch().column("Post", 0, 0, 3).madeOf("Concrete").frame();
    frame.elements.at(0).name = "Straßenanschluss Łódź 桥";
    frame.materials.at(0).name = "Béton für Stege";
    EXPECT_THAT(staadOf(frame),
                AllOf(HasSubstr("Strassenanschluss Lodz ?\r"), HasSubstr("ISOTROPIC M1_BETON_FUER_STEGE\r")));
}

} // namespace soffit::frame::test
