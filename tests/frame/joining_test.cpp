#include "tests/frame/sketch.h"

namespace soffit::frame::test {
namespace {

/// Columns at x = 0 and 6, 4 high, and a beam 0.3 by 0.6 that is flush with their tops.
Sketch portal(double from = 0.2, double to = 5.8, double y = 0) {
    Sketch sketch;
    sketch.column("Left", 0, 0, 4).column("Right", 6, 0, 4);
    return sketch.bar("IFCBEAM", "Beam", rectangle(0.3, 0.6), {from, y, 3.7}, {to, y, 3.7});
}

TEST(Joining, ABeamEndsOnTheColumnsAxesWhereverItStopsInThem) {
    for (const double end : {-0.2, 0.0, 0.2, 0.23, 0.35}) {
        const Frame frame = portal(end, 6 - end).frame();
        ASSERT_EQ(frame.members.size(), 3U) << end;
        const Member beam = membersOf(frame, "Beam").at(0);
        EXPECT_THAT(frame.joints[beam.start], IsAt(0, 0, 3.7));
        EXPECT_THAT(frame.joints[beam.end], IsAt(6, 0, 3.7));
        ASSERT_EQ(frame.supports.size(), 2U);
        EXPECT_THAT(frame.joints[frame.supports[0].joint], IsAt(0, 0, 0));
    }
}

TEST(Joining, ACantileverIsKeptAndADuplicateIsDropped) {
    const Frame frame = portal(0, 8).bar("IFCBEAM", "Copy", rectangle(0.3, 0.6), {8, 0, 3.7}, {0, 0, 3.7}).frame();
    ASSERT_EQ(frame.members.size(), 4U);
    EXPECT_THAT(frame.joints[membersOf(frame, "Beam").at(1).end], IsAt(8, 0, 3.7));
    EXPECT_THAT(describeAll(frame.notes),
                AllOf(HasSubstr("duplicates another member"), HasSubstr("Copy"), HasSubstr("An end is free")));
}

TEST(Joining, EccentricityBecomesAnOffset) {
    const Frame frame = portal(0.2, 5.8, 0.05).frame();
    const Member beam = membersOf(frame, "Beam").at(0);
    EXPECT_THAT(frame.joints[beam.start], IsAt(0, 0, 3.7));
    EXPECT_THAT(beam.startOffset, IsAt(0, 0.05, 0));
    EXPECT_THAT(staadOf(frame), HasSubstr("\n3 START 0 0 -0.05\r"));
}

TEST(Joining, ABraceThatStopsShortFindsItsJoints) {
    const Vector3 corner(6, 0, 3.7);
    const Frame frame = portal().bar("IFCMEMBER", "Brace", circle(0.1), 0.1 * corner, 0.85 * corner).frame();
    EXPECT_EQ(frame.joints.size(), 4U);
    EXPECT_THAT(frame.joints[membersOf(frame, "Brace").at(0).end], IsAt(6, 0, 3.7));
}

TEST(Joining, AnEndThatIsCutAskewCountsToItsLineOfCentroids) {
    Sketch sketch;
    sketch.column("Left", 0, 0, 4).column("Right", 6, 0, 4);
    const Loop plan{{-0.4, -0.2}, {8, -0.2}, {8.4, 0.2}, {0, 0.2}};
    const Frame frame = sketch.bar("IFCBEAM", "Beam", plan, {0, 0, 4}, {0, 0, 4.6}, Vector3::UnitY()).frame();
    const std::vector<Member> members = membersOf(frame, "Beam");
    ASSERT_EQ(members.size(), 2U);
    EXPECT_THAT(frame.startOf(members[0]), IsAt(0, 0, 4.3));
    EXPECT_THAT(frame.endOf(members[1]), IsAt(8.2, 0, 4.3));
}

TEST(Joining, AGirderThatEndsOverThePierUnderItsBearingIsNoCantilever) {
    Sketch sketch;
    for (const double x : {0.0, 10.0})
        sketch.block("IFCCOLUMN", "Pier", {x - 0.5, -0.5, 0}, {x + 0.5, 0.5, 4})
            .block("IFCDISCRETEACCESSORY", "Bearing", {x - 0.15, -0.15, 4}, {x + 0.15, 0.15, 4.1});
    EXPECT_EQ(sketch.block("IFCBEAM", "Girder", {-0.5, -0.2, 4.1}, {10.5, 0.2, 5}).frame().members.size(), 3U);
}

TEST(Joining, ANotchLeavesTheSectionAlone) {
    const Frame frame = portal().opening({2.7, -1, 3.3}, {3.3, 1, 3.6}).frame();
    ASSERT_EQ(membersOf(frame, "Beam").size(), 1U);
    EXPECT_NEAR(membersOf(frame, "Beam")[0].section.depth, 0.6, 1e-9);
}

TEST(Joining, ATaperedBeamBecomesAChainOfItsWeight) {
    Sketch sketch;
    sketch.column("Left", 0, 0, 4).column("Right", 12, 0, 4);
    const Frame frame =
        sketch.bar("IFCBEAM", "Beam", {{0, 4}, {0, 3}, {12, 3.6}, {12, 4}}, {0, 0.15, 0}, {0, -0.15, 0}).frame();
    const std::vector<Member> members = membersOf(frame, "Beam");
    ASSERT_GT(members.size(), 8U);
    EXPECT_NEAR(members.front().section.depth, 1, 0.03);
    EXPECT_NEAR(members.back().section.depth, 0.4, 0.03);
    EXPECT_NEAR(volumeOf(frame, "Beam"), 12 * 0.7 * 0.3, 0.02);
    EXPECT_EQ(countParts(frame), 1);
}

TEST(Joining, AHaunchMeetsItsPierAtItsDeepestPoint) {
    for (const auto& [span, depth] : {std::pair(5.5, 4.0), std::pair(30.0, 3.0)}) {
        Sketch sketch;
        sketch.block("IFCCOLUMN", "Pier", {-0.6, -0.6, 0}, {0.6, 0.6, 10 - depth});
        const Loop side{{-span, 10}, {-span, 9}, {-0.6, 10 - depth}, {0.6, 10 - depth}, {span, 9}, {span, 10}};
        const Frame frame = sketch.bar("IFCBEAM", "Head", side, {0, 0.75, 0}, {0, -0.75, 0}).frame();
        EXPECT_EQ(countParts(frame), 1) << span;
        const double volume = 1.5 * (2 * span + (depth - 1) * (span + 0.6));
        EXPECT_NEAR(volumeOf(frame, "Head"), volume, 0.02 * volume) << span;
    }
}

TEST(Joining, ACurvedBeamFollowsItsArcWithItsTrueSection) {
    Loop plan;
    for (int i = -24; i <= 24; ++i)
        plan.emplace_back(Eigen::Rotation2Dd(i / 40.0) * Vector2(20.2, 0));
    for (int i = 24; i >= -24; --i)
        plan.emplace_back(Eigen::Rotation2Dd(i / 40.0) * Vector2(19.8, 0));
    const Frame frame = Sketch().bar("IFCBEAM", "Beam", plan, {0, 0, 0}, {0, 0, 1}, Vector3::UnitY()).frame();
    for (const Member& member : frame.members) {
        EXPECT_NEAR(member.section.area, 0.4, 0.004);
        EXPECT_NEAR(frame.joints[member.end].head<2>().norm(), 20, 0.03);
    }
    EXPECT_NEAR(volumeOf(frame, "Beam"), 24 * 0.4, 0.05);
}

TEST(Joining, ASlabWithAnOpeningSharesTheJointsOfItsBeamsAndWall) {
    Sketch sketch = portal();
    sketch.column("Back left", 0, 5, 4).column("Back right", 6, 5, 4);
    sketch.block("IFCWALL", "Wall", {0.2, 4.9, 0}, {5.8, 5.1, 4});
    sketch.block("IFCSLAB", "Slab", {-0.2, -0.2, 4}, {6.2, 5.2, 4.2}).opening({2, 2, 3}, {4, 3, 5});
    const Frame frame = sketch.frame();
    EXPECT_EQ(countParts(frame), 1);
    EXPECT_NEAR(volumeOf(frame, "Slab"), (30 - 2) * 0.2, 1e-6);
    EXPECT_NEAR(volumeOf(frame, "Wall"), 6 * 4.1 * 0.2, 1e-6);
    EXPECT_THAT(jointsOf(frame, "Beam"), testing::IsSubsetOf(jointsOf(frame, "Slab")));
    EXPECT_THAT(jointsOf(frame, "Back left"), testing::IsSubsetOf(jointsOf(frame, "Wall")));
    for (const Member& member : membersOf(frame, "Beam"))
        EXPECT_THAT(member.endOffset, IsAt(0, 0, -0.4));
    for (const Support& support : frame.supports)
        EXPECT_NEAR(frame.joints[support.joint].z(), 0, 1e-9);
}

TEST(Joining, ASkewDeckSharesItsGirdersJointsButNotThoseOfCrossBeamsBelowIt) {
    Sketch sketch;
    for (const double y : {0.0, 3.0}) {
        sketch.column("Pier", y / 2, y, 5 - 0.001).column("Pier", 20 + y / 2, y, 5);
        sketch.bar("IFCBEAM", "Girder", iShape(0.4, 1.2, 0.014, 0.03), {y / 2 - 0.2, y, 5.6}, {20.2 + y / 2, y, 5.6});
    }
    sketch.bar("IFCBEAM", "Cross beam", iShape(0.2, 0.4, 0.01, 0.016), {10.01, 0.02, 5.5}, {11.49, 2.98, 5.5});
    sketch.bar("IFCSLAB", "Deck", {{-0.7, -1}, {19.7, -1}, {22.2, 4}, {1.8, 4}}, {0, 0, 6.2}, {0, 0, 6.45},
               Vector3::UnitY());
    const Frame frame = sketch.frame();
    EXPECT_EQ(countParts(frame), 1);
    EXPECT_EQ(frame.supports.size(), 4U);
    EXPECT_THAT(jointsOf(frame, "Girder"), testing::IsSubsetOf(jointsOf(frame, "Deck")));
    EXPECT_NEAR(volumeOf(frame, "Deck"), 20 * 5 * 0.25, 1e-4);
    ASSERT_EQ(membersOf(frame, "Cross beam").size(), 1U);
    EXPECT_THAT(membersOf(frame, "Cross beam")[0].startOffset, IsAt(0, 0, 5.5 - 6.325));
    EXPECT_THAT(membersOf(frame, "Pier")[1].endOffset, IsAt(0, 0, 5 - 6.325));
}

TEST(Joining, ASlabFlushWithItsColumnsStopsAtTheirAxes) {
    Sketch sketch;
    for (const double y : {0.0, 5.0})
        sketch.column("Column", 0, y, 3)
            .column("Column", 6, y, 3)
            .block("IFCBEAM", "Beam", {-0.2, y - 0.1, 3}, {6.2, y + 0.1, 3.5});
    EXPECT_NEAR(volumeOf(sketch.block("IFCSLAB", "Slab", {-0.2, -0.2, 3.5}, {6.2, 5.2, 3.7}).frame(), "Slab"), 6, 1e-6);
}

TEST(Joining, CrowdedMembersDoNotCollapseIntoOneJoint) {
    Sketch sketch;
    for (int i = 0; i < 12; ++i) {
        sketch.block("IFCBEAM", "Along", {0, 0.5 * i, 0}, {7, 0.5 * i + 0.9, 0.2 + 0.01 * i});
        sketch.block("IFCBEAM", "Across", {0.5 * i, 0, 0}, {0.5 * i + 0.9, 7, 0.2 + 0.01 * i});
    }
    for (const Member& member : sketch.frame().members)
        EXPECT_LE(member.startOffset.norm(), 2);
}

TEST(Joining, PiersOfDifferentHeightsAreAllHeld) {
    const Frame frame = portal(0, 12).block("IFCCOLUMN", "Short", {11.8, -0.2, 2}, {12.2, 0.2, 3.4}).frame();
    EXPECT_EQ(frame.supports.size(), 3U);
}

TEST(Joining, WhatNothingHoldsIsNamed) {
    const Frame frame = portal().bar("IFCBEAM", "Stray", rectangle(0.2, 0.3), {0, 9, 3}, {4, 9, 3}).frame();
    EXPECT_THAT(describeAll(frame.notes),
                AllOf(HasSubstr("Nothing in the model holds"), HasSubstr("in 2 parts"), HasSubstr("Stray")));
    EXPECT_THAT(staadOf(frame), HasSubstr("* WARNING: Nothing in the model holds"));
}

TEST(Joining, AModelWithNothingStructuralIsRefused) {
    Sketch sketch;
    sketch.block("IFCFURNITURE", "Thing", {0, 0, 0}, {5, 1, 1});
    EXPECT_THAT(refusalOf([&] { std::ignore = sketch.frame(); }),
                AllOf(HasSubstr("nothing structural"), HasSubstr("Thing")));
}

TEST(Joining, CanBeCancelled) {
    const Progress progress;
    progress.cancel();
    EXPECT_THROW(std::ignore = buildFrame(portal().document(), {}, progress), Cancelled);
}

} // namespace
} // namespace soffit::frame::test
