#include "core/frame/parts/section_gauge.h"
#include "core/frame/shapes/torsion.h"
#include "tests/frame/sketch.h"

#include <numbers>

namespace soffit::frame::test {
namespace {

using Shape = Section::Shape;

Loop hole(Loop loop) {
    std::ranges::reverse(loop);
    return loop;
}

PlacedSection measured(const Region& region, double turn = 0) {
    const auto moved = [&](const Vector2& point) { return Vector2(Eigen::Rotation2Dd(turn) * point + Vector2(3, -2)); };
    return SectionGauge().measure(mapped(region, moved)).value();
}

TEST(Torsion, MatchesClosedForms) {
    EXPECT_NEAR(torsionConstant({rectangle(1, 1)}), 0.14058, 1e-4);
    EXPECT_NEAR(torsionConstant({rectangle(1, 0.01)}) / 1e-6, 1.0 / 3 - 0.21 * 0.01, 2e-3);
    EXPECT_NEAR(torsionConstant({{{0, 0}, {1, 0}, {0.5, std::sqrt(0.75)}}}), std::sqrt(3) / 80, 2e-5);
    // Bredt's formula for a thin tube: 4 A² t / s.
    EXPECT_NEAR(torsionConstant({rectangle(1.01, 0.51), hole(rectangle(0.99, 0.49))}), 4 * 0.25 * 0.01 / 3, 4e-5);
}

TEST(Section, ATurnedSquareKeepsItsEdges) {
    const PlacedSection placed = measured({rectangle(0.4, 0.4)}, 0.3);
    EXPECT_EQ(placed.section.shape, Shape::Rectangle);
    EXPECT_NEAR(placed.section.depth, 0.4, 1e-9);
    EXPECT_NEAR(placed.depthDirection.x(), -std::sin(0.3), 1e-9);
    EXPECT_TRUE(placed.centroid.isApprox(Vector2(3, -2)));
}

TEST(Section, TheDepthOfAnILiesAlongItsWeb) {
    const PlacedSection placed = measured({iShape(0.4, 0.3, 0.01, 0.02)}, std::numbers::pi / 2);
    EXPECT_EQ(placed.section.shape, Shape::I);
    EXPECT_NEAR(std::abs(placed.depthDirection.x()), 1, 1e-9);
    EXPECT_NEAR(placed.section.depth, 0.3, 1e-9);
    EXPECT_NEAR(placed.section.web, 0.01, 1e-9);
    EXPECT_NEAR(placed.section.topFlange, 0.02, 1e-9);
    EXPECT_NEAR(placed.section.iz, (0.4 * 0.027 - 0.39 * std::pow(0.26, 3)) / 12, 1e-12);
    EXPECT_NEAR(placed.section.torsion, (0.8 * 8e-6 + 0.26 * 1e-6) / 3, 5e-8);
}

TEST(Section, PlatesThatTouchAreOneI) {
    const auto at = [](double y, const Loop& loop) {
        return mapped({loop}, [&](const Vector2& p) { return Vector2(p.x(), p.y() + y); })[0];
    };
    const Section section =
        measured(united({at(0.51, rectangle(0.3, 0.02)), rectangle(0.012, 1), at(-0.52, rectangle(0.5, 0.04))}))
            .section;
    EXPECT_EQ(section.shape, Shape::I);
    EXPECT_NEAR(section.topWidth, 0.3, 1e-9);
    EXPECT_NEAR(section.bottomFlange, 0.04, 1e-9);
}

TEST(Section, ChordsStandForCirclesButAnOctagonIsNone) {
    EXPECT_NEAR(measured({circle(0.5)}).section.area, std::numbers::pi / 16, 1e-9);
    const Section pipe = measured({circle(0.5), hole(circle(0.48))}).section;
    EXPECT_EQ(pipe.shape, Shape::Pipe);
    EXPECT_NEAR(pipe.web, 0.01, 1e-9);
    EXPECT_EQ(measured({circle(0.5, 8)}).section.shape, Shape::General);
}

TEST(Section, ATubeHasOneWallThickness) {
    const Section tube = measured({rectangle(0.2, 0.3), hole(rectangle(0.18, 0.28))}).section;
    EXPECT_EQ(tube.shape, Shape::Tube);
    EXPECT_NEAR(tube.web, 0.01, 1e-9);
    EXPECT_EQ(measured({rectangle(0.2, 0.3), hole(rectangle(0.18, 0.26))}).section.shape, Shape::General);
}

TEST(Section, AnAngleStandsOnItsPrincipalAxes) {
    // L 100 x 100 x 10 without fillets: 180.0 cm⁴ about its legs, and a product of 106.6 cm⁴.
    const PlacedSection placed = measured({{{0, 0}, {0.1, 0}, {0.1, 0.01}, {0.01, 0.01}, {0.01, 0.1}, {0, 0.1}}});
    EXPECT_EQ(placed.section.shape, Shape::Angle);
    EXPECT_NEAR(std::abs(placed.depthDirection.x()), std::sqrt(0.5), 1e-6);
    EXPECT_NEAR(std::max(placed.section.iy, placed.section.iz), 286.6e-8, 0.1e-8);
    EXPECT_NEAR(std::min(placed.section.iy, placed.section.iz), 73.4e-8, 0.1e-8);
}

} // namespace
TEST(Notches, ASmallOneAlongAColumnLeavesItARectangleAndAThickLegIsNoAngle) {
    const auto frameWith = [](const char* type, double notch) {
        const Loop notched{{0, 0},  {0.3, 0}, {0.3, 0.3 - notch}, {0.3 - notch, 0.3 - notch}, {0.3 - notch, 0.3},
                           {0, 0.3}};
        return Sketch().bar(type, "Post", notched, {0, 0, 0}, {0, 0, 3}, Vector3::UnitY()).frame();
    };
    const Frame frame = frameWith("IFCCOLUMN", 0.07);
    EXPECT_EQ(frame.members.at(0).section.shape, Section::Shape::Rectangle);
    EXPECT_THAT(frame.joints.at(0).cwiseAbs().eval(), IsAt(0.15, 0.15, 0));
    EXPECT_THAT(staadOf(frame), HasSubstr("PRIS YD 0.3 ZD 0.3"));
    EXPECT_THAT(describeAll(frame.notes), HasSubstr("exported as the whole rectangle"));
    for (const auto& [type, notch] : {std::pair("IFCCOLUMN", 0.11), {"IFCMEMBER", 0.07}}) {
        const Section section = frameWith(type, notch).members.at(0).section;
        EXPECT_EQ(section.shape, Section::Shape::General);
        EXPECT_NEAR(section.area, 0.09 - notch * notch, 1e-9);
    }
    EXPECT_EQ(frameWith("IFCCOLUMN", 0.27).members.at(0).section.shape, Section::Shape::Angle);
}

} // namespace soffit::frame::test
