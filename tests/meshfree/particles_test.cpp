#include "core/meshfree/diagnosis.h"
#include "tests/meshfree/shapes.h"
#include "tests/support/support.h"

namespace soffit::test {
namespace {

using namespace meshfree;

double areaOf(const Cloud& cloud) {
    double area = 0;
    for (int triangle = 0; triangle < std::ssize(cloud.triangles()); ++triangle)
        area += cloud.cornersOf(triangle).area();
    return area;
}

const Loop cracked{{0, 0}, {0.9999, 0}, {0.9999, 0.5}, {1.0001, 0.5}, {1.0001, 0}, {2, 0}, {2, 1}, {0, 1}};

TEST(Outline, TellsCornersFromChordsOfACurve) {
    const Outline outline = outlineOf({{{0, 0}, {1, 0}, {2, 0}, {2, 1}, {0, 1.1}}, hole({1, 0.5}, 0.2)});
    EXPECT_EQ(outline.curves.size(), 5);
    EXPECT_NEAR(outline.area(), 2.1 - std::numbers::pi * 0.04, 1e-4);
    EXPECT_TRUE(outline.contains({0.5, 0.5}));
    EXPECT_FALSE(outline.contains({1, 0.5}));
    EXPECT_THAT(reentrantCorners(outline), IsEmpty());
    EXPECT_EQ(reentrantCorners(outlineOf({cracked})).size(), 2);
}

TEST(Particles, LieOnTheTrueCurveBetweenTheEndsOfChords) {
    // These chords stray by 0.17 mm.
    const Outline outline = outlineOf({rectangle(1, 1), hole({0.5, 0.5}, 0.2, 76)});
    const Particles particles = placeParticles(outline, {3000});
    int onHole = 0;
    for (const Vector2& position : particles.positions) {
        const double radius = (position - Vector2(0.5, 0.5)).norm();
        if (radius > 0.201) continue;
        EXPECT_NEAR(radius, 0.2, 1e-6);
        ++onHole;
    }
    EXPECT_GT(onHole, 90);
}

TEST(Particles, MeetTheCountAndFillTheBody) {
    const Outline outline = outlineOf({cracked});
    for (const std::size_t count : {150, 1000, 5000}) {
        const Cloud cloud = cloudOf(outline, count);
        EXPECT_NEAR(cloud.size(), count, 0.1 * count);
        EXPECT_NEAR(areaOf(cloud), 2 - 0.0001, 1e-12);
    }
}

TEST(Particles, FollowFromTheSeed) {
    const Outline outline = outlineOf({rectangle(2, 1)});
    EXPECT_EQ(placeParticles(outline, {500, 7}).positions, placeParticles(outline, {500, 7}).positions);
    EXPECT_NE(placeParticles(outline, {500, 7}).positions, placeParticles(outline, {500, 8}).positions);
}

TEST(Cloud, FindsNoNeighbourAcrossACrack) {
    const Cloud cloud = cloudOf(outlineOf({cracked}), 2000);
    const int particle = cloud.particles().nearestTo({0.99, 0.2});
    for (const int neighbour : cloud.neighbours({&particle, 1}, 0, 21))
        EXPECT_LT(cloud.position(neighbour).x(), 1);
}

TEST(Cloud, KeepsABentHairlineCrackOpen) {
    Loop slit;
    for (int i = 0; i <= 200; ++i)
        slit.emplace_back(0.5 + 0.3 * std::cos(-0.01 * i), 0.5 + 0.3 * std::sin(-0.01 * i));
    for (int i = 190; i >= 0; --i)
        slit.emplace_back(0.5 + 0.29995 * std::cos(-0.01 * i), 0.5 + 0.29995 * std::sin(-0.01 * i));
    EXPECT_NEAR(areaOf(cloudOf(outlineOf({rectangle(1, 1), slit}), 1500)), 1, 1e-4);
}

TEST(Diagnosis, FindsAWallWithTooFewParticlesAcross) {
    const Outline strip = outlineOf({rectangle(10, 0.1)});
    EXPECT_TRUE(findThinWall(cloudOf(strip, 400), strip));
    EXPECT_FALSE(findThinWall(cloudOf(strip, 4000), strip));
}

} // namespace
} // namespace soffit::test
