#include "tests/frame/sketch.h"

namespace soffit::frame::test {
namespace {

/// Its beam comes last, 0.3 by 0.6 with its soffit at 3.4.
Sketch portal() {
    return Sketch()
        .column("Left", 0, 0, 4)
        .column("Right", 6, 0, 4)
        .bar("IFCBEAM", "Beam", rectangle(0.3, 0.6), {0.2, 0, 3.7}, {5.8, 0, 3.7});
}

} // namespace

TEST(DamagedView, AMemberIsSplitAroundEachSpallAndThatPieceIsReduced) {
    const Sketch sketch = portal().spall({1, -1, 3}, {1.5, 1, 3.5}).spall({4, -1, 3}, {4.8, 1, 3.6});
    const Frame frame = sketch.frame();
    const std::vector<Member> pieces = membersOf(frame, "Beam");
    ASSERT_EQ(pieces.size(), 5U);
    for (std::size_t i = 0; const double depth : {0.6, 0.5, 0.6, 0.4, 0.6})
        EXPECT_NEAR(pieces[i++].section.depth, depth, 1e-6);
    // The centroid rises by half of what is lost.
    EXPECT_THAT(frame.startOf(pieces[1]), IsAt(1, 0, 3.75));
    EXPECT_THAT(frame.endOf(pieces[3]), IsAt(4.8, 0, 3.8));
    EXPECT_NEAR(volumeOf(frame, "Beam"), 0.3 * (3.6 - 0.05 - 0.16), 1e-6);
    EXPECT_EQ(countParts(frame), 1);
    EXPECT_THAT(staadOf(frame), AllOf(HasSubstr("\n_DAMAGED 4 6\r"), HasSubstr("\n6 PRIS YD 0.4 ZD 0.3\r")));
    EXPECT_EQ(membersOf(buildFrame(sketch.document(), {damage::View::Intact}), "Beam").size(), 1U);
    EXPECT_THAT(staadOf(buildFrame(sketch.document(), {damage::View::Intact})), HasSubstr("the intact structure"));
}

TEST(DamagedView, ACornerSpallLeavesAGeneralSectionOnItsPrincipalAxes) {
    const Frame frame = portal().spall({2, 0.05, 3}, {3, 1, 3.6}).frame();
    const Member piece = membersOf(frame, "Beam").at(1);
    EXPECT_NEAR(piece.section.area, 0.16, 1e-6);
    EXPECT_THAT(piece.startOffset, IsAt(0, -0.0125, 0.025));
    // What is left of the bottom lies towards -y, so the strong axis leans towards +y at the top.
    const double yy = 0.6 * 0.027 / 12 - (0.2 * 0.001 / 12 + 0.02 * 0.01) - 0.16 * 0.0125 * 0.0125;
    const double zz = 0.3 * 0.216 / 12 - (0.1 * 0.008 / 12 + 0.02 * 0.04) - 0.16 * 0.025 * 0.025;
    const double yz = 0.02 * 0.1 * 0.2 + 0.16 * 0.0125 * 0.025;
    EXPECT_NEAR(piece.section.iz, (yy + zz) / 2 + std::hypot((zz - yy) / 2, yz), 1e-8);
    EXPECT_NEAR(piece.depthDirection.y() / piece.depthDirection.z(), std::tan(std::atan2(2 * yz, zz - yy) / 2), 1e-6);
}

TEST(DamagedView, AnOrdinaryOpeningIsNoDamage) {
    const Frame frame = portal().opening({1, -1, 3.6}, {1.2, 1, 3.8}).spall({4, -1, 3}, {4.8, 1, 3.6}).frame();
    EXPECT_EQ(std::ranges::count_if(frame.members, &Member::isReduced), 1);
}

TEST(DamagedView, AMemberThatIsCutThroughFallsApartAndSaysSo) {
    const Frame frame = portal().spall({2, -1, 3}, {3, 1, 5}).frame();
    EXPECT_EQ(countParts(frame), 2);
    EXPECT_THAT(describeAll(frame.notes), HasSubstr("cuts right through"));
}

TEST(DamagedView, WhatCannotBeReflectedIsNamed) {
    const Frame frame =
        portal().block("IFCSLAB", "Slab", {0, -1, 4}, {6, 1, 4.2}).spall({2, 0.3, 4.1}, {3, 0.8, 5}).frame();
    EXPECT_THAT(describeAll(frame.notes), testing::ContainsRegex("not reflected[^\n]*Slab"));
    EXPECT_THAT(staadOf(frame), HasSubstr("Slab (DAMAGED"));
}

} // namespace soffit::frame::test
