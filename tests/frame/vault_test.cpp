// Arches that are extruded across their span, and the walls on them.
#include "tests/frame/sketch.h"

#include <numbers>

namespace soffit::frame::test {
namespace {

constexpr double pi = std::numbers::pi;

Loop arc(double radius, double from, double to) {
    Loop points;
    for (int i = 0; i <= 24; ++i)
        points.push_back(radius *
                         Vector2(std::cos(std::lerp(from, to, i / 24.0)), std::sin(std::lerp(from, to, i / 24.0))));
    return points;
}

/// 0.6 m thick, about a middle line with a radius of 5 m.
Loop ring(double from, double to) {
    Loop loop = arc(5.3, from, to);
    std::ranges::copy(arc(4.7, to, from), std::back_inserter(loop));
    return loop;
}

Sketch onFootings(double width) {
    Sketch sketch;
    for (const double x : {-5.0, 5.0})
        sketch.block("IFCFOOTING", "Footing", {x - 1, -1, -1}, {x + 1, width + 1, 0});
    return sketch;
}

void expectArch(const Frame& frame, double width) {
    SCOPED_TRACE(describeAll(frame.notes));
    for (const Member& member : membersOf(frame, "Arch")) {
        EXPECT_NEAR(member.section.width, width, 1e-4);
        EXPECT_NEAR(member.section.depth, 0.6, 0.01);
        EXPECT_NEAR((frame.endOf(member) - Vector3(0, width / 2, 0)).norm(), 5, 0.03);
    }
    EXPECT_NEAR(volumeOf(frame, "Arch") / (pi * 5 * 0.6 * width), 1, 0.01);
    EXPECT_EQ(countParts(frame), 1);
    EXPECT_THAT(describeAll(frame.notes), HasSubstr("vault becomes a chain"));
}

} // namespace

TEST(Vault, SpansAlongItsArchWhateverItsClassAndWidth) {
    for (const char* type : {"IFCMEMBER", "IFCSLAB", "IFCBUILDINGELEMENTPROXY"}) {
        for (const double width : {4.0, 25.0}) {
            SCOPED_TRACE(type);
            const Frame whole = onFootings(width).bar(type, "Arch", ring(0, pi), {0, 0, 0}, {0, width, 0}).frame();
            expectArch(whole, width);
            EXPECT_EQ(std::ranges::count(whole.supports, Support::Source::Ground, &Support::source), 2);
        }
    }
}

TEST(Vault, TwoHalvesMeetAtTheCrownAndCarryBothSpandrelWalls) {
    Sketch sketch = onFootings(4);
    sketch.bar("IFCMEMBER", "Arch", ring(0, pi / 2), {0, 0, 0}, {0, 4, 0})
        .bar("IFCMEMBER", "Arch", ring(pi / 2, pi), {0, 0, 0}, {0, 4, 0});
    expectArch(sketch.frame(), 4);
    Loop spandrel = arc(5.3, pi - 0.3, 0.3);
    spandrel.insert(spandrel.end(), {{spandrel.back().x(), 6.5}, {spandrel.front().x(), 6.5}});
    sketch.bar("IFCWALL", "Wall", spandrel, {0, 0, 0}, {0, 0.4, 0})
        .bar("IFCWALL", "Wall", spandrel, {0, 3.6, 0}, {0, 4, 0});
    const Frame frame = sketch.frame();
    EXPECT_EQ(countParts(frame), 1);
    ASSERT_FALSE(frame.plates.empty());
    for (const Plate& plate : frame.plates)
        EXPECT_NEAR(plate.thickness, 0.8, 1e-6);
    // Like any wall, it reaches to the axis of what it stands on.
    EXPECT_THAT(volumeOf(frame, "Wall") / (0.8 * momentsOf({spandrel}).area),
                AllOf(testing::Gt(0.99), testing::Lt(1.25)));
}

TEST(Vault, AShortWideBeamThatIsNoneIsReported) {
    const Frame frame = Sketch().bar("IFCBEAM", "Segment", tee(3, 3, 1, 0.3), {0, 0, 5}, {1.5, 0, 5}).frame();
    EXPECT_THAT(describeAll(frame.notes),
                AllOf(HasSubstr("may really span the other way"), testing::Not(HasSubstr("vault"))));
}

} // namespace soffit::frame::test
