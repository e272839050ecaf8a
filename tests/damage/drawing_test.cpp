#include "core/damage/drawing/draping.h"
#include "core/damage/drawing/scans.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "tests/damage/girder.h"

#include <random>

namespace soffit::test {
using namespace damage;
namespace {

class Drawn : public ::testing::Test, public Girder {
protected:
    Id addScan(const geometry::Mesh& scan) {
        const Drawing drawing = drawScan(surface(), scan);
        Id added = Id::None;
        record([&](Recorder& recorder) {
            recorder.setShape(added = recorder.add(beam, {}, {}, {}), beam, drawing, undated);
        });
        return added;
    }
};

/// An open pyramid on a square of 0.2 m, 0.05 m deep, as a soup of triangles.
geometry::Mesh pit(bool isFlipped) {
    geometry::Mesh mesh;
    const std::array<Vector3, 4> rim{Vector3(0, 0, 0), {0.2, 0, 0}, {0.2, 0.2, 0}, {0, 0.2, 0}};
    for (std::uint32_t i = 0; i < 4; ++i) {
        mesh.vertices.insert(mesh.vertices.end(), {rim[i], rim[(i + 1) % 4], {0.1, 0.1, -0.05}});
        mesh.triangles.push_back({3 * i, 3 * i + 1, 3 * i + 2});
    }
    if (isFlipped) geometry::flip(mesh);
    geometry::transform(mesh, Eigen::Translation3d(7, -3, 2) * Eigen::AngleAxisd(1, Vector3(1, 2, 3).normalized()));
    return mesh;
}

TEST_F(Drawn, ACrackFollowsTheFacesRoundAnEdge) {
    const Id crack = add("Crack", {Form::Crack, {side(2, 0.5), side(2, 0.3), soffit(2, 0.25)}, 0.002, 0.03});
    EXPECT_NEAR(measured(crack, "Length"), 0.75, 1e-6);
    EXPECT_NEAR(lostVolume(), 0.002 * 0.03 * (0.75 - 0.03), 1e-9);
    EXPECT_NEAR(measured(crack, "Volume"), lostVolume(), 1e-9);
}

TEST_F(Drawn, ACrackAndAnAreaFollowARoundColumn) {
    const double quarter = std::numbers::pi / 4;
    const Id crack = add("Crack", {Form::Crack, {onColumn(3, 1), onColumn(93, 1)}}, firstDay, column);
    EXPECT_NEAR(measured(crack, "Length"), quarter, 0.004 * quarter);
    const Id area = add("Corrosion", {Form::Area, {onColumn(3, 2), onColumn(93, 2), onColumn(93, 3), onColumn(3, 3)}},
                        firstDay, column);
    EXPECT_NEAR(measured(area, "Area"), quarter, 0.004 * quarter);
    EXPECT_EQ(lostVolume(latestDate, column), 0);
    const Id spall = add(
        "Spalling", {Form::Spall, {onColumn(183, 2), onColumn(243, 2), onColumn(243, 3), onColumn(183, 3)}, 0, 0.02},
        firstDay, column);
    EXPECT_NEAR(lostVolume(latestDate, column), 0.02 * measured(spall, "Area"), 1e-6);
}

TEST_F(Drawn, ASpallOverAnEdgeIsAsDeepOnBothFaces) {
    const Id id =
        add("Spalling", {Form::Spall, {side(1, 0.1), side(1.5, 0.1), soffit(1.5, 0.1), soffit(1, 0.1)}, 0, 0.02});
    EXPECT_NEAR(measured(id, "Area"), 0.1, 1e-6);
    EXPECT_NEAR(lostVolume(), 0.1 * 0.02, 1e-8);
    EXPECT_NEAR(measured(id, "Volume"), 0.002, 1e-8);
}

TEST_F(Drawn, AnOutlineMayCrossASpallOnAnEdge) {
    add("Spalling", {Form::Spall, {side(4, 0.2), side(4.5, 0.2), soffit(4.5, 0.1), soffit(4, 0.1)}, 0, 0.04});
    const std::array spots{side(3.8, 0.1), side(4.7, 0.1), side(4.7, 0.5), side(3.8, 0.5)};
    EXPECT_NEAR(drape(surface(), spots, Projection::Planar).size.prod(), 0.9 * 0.4, 0.01);
    EXPECT_NEAR(measured(add("Moisture", {Form::Area, {spots.begin(), spots.end()}}), "Area"), 0.9 * 0.4, 0.04);
}

TEST_F(Drawn, ABowTieOnAColumnIsSaidToCrossItself) {
    const Sketch tie{Form::Area, {onColumn(-30, 0.2), onColumn(30, 0.7), onColumn(30, 0.2), onColumn(-30, 0.7)}};
    EXPECT_THAT([&] { (void)draw(surface(column), tie); },
                ::testing::ThrowsMessage<Refusal>(::testing::HasSubstr("crosses itself")));
}

TEST_F(Drawn, AVolumeIsOnlyWhatTheHostLoses) {
    const Id hole = add("Drill hole", {Form::Hole, {side(4, 0.4)}, 0.1, 5});
    EXPECT_NEAR(measured(hole, "Volume"), std::numbers::pi * 0.0025 * 0.4, 1e-8);
    add("Spalling", spall(0.5, 0.03));
    EXPECT_NEAR(measured(add("Spalling", {Form::Spall, {side(0, 0), side(0.5, 0), side(0, 0.1)}, 0, 0.03}), "Volume"),
                0.025 * 0.03, 1e-9);
}

TEST_F(Drawn, AnyStarShapedOutlineCutsItsAreaTimesItsDepth) {
    std::mt19937 random(3);
    for (int round = 0; round < 12; ++round) {
        Sketch sketch{Form::Spall, {}, 0, 0.04};
        const int corners = 4 + round % 5;
        for (int i = 0; i < corners; ++i) {
            const double angle = (round % 2 == 0 ? 2 : -2) * std::numbers::pi * i / corners;
            const double reach = std::uniform_real_distribution(0.05, 0.22)(random);
            const double around = 0.1 + reach * std::sin(angle);
            const double x = 0.25 + 0.5 * round + reach * std::cos(angle);
            sketch.spots.push_back(around > 0 ? side(x, around) : soffit(x, -around));
        }
        const double before = lostVolume();
        const Id id = add("Spalling", sketch);
        EXPECT_NEAR((lostVolume() - before) / (0.04 * measured(id, "Area")), 1, 1e-3) << round;
    }
}

TEST_F(Drawn, WhatGivesNoShapeIsRefused) {
    const auto refusal = [&](const Sketch& sketch) { return refusalOf([&] { (void)draw(surface(), sketch); }); };
    EXPECT_THAT(refusal({Form::Area, {side(1, 0.1), side(2, 0.5), side(2, 0.1), side(1, 0.5)}}),
                HasSubstr("crosses itself"));
    EXPECT_THAT(refusal({Form::Area, {side(1, 0.1), side(2, 0.1), side(3, 0.1)}}), HasSubstr("no area"));
    EXPECT_THAT(refusal(spall(0.5, 0)), HasSubstr("depth"));
    EXPECT_THAT(refusal({Form::Crack, {side(1, 0.1), side(2, 0.1)}, 0, 0.05}), HasSubstr("needs a width"));
}

TEST_F(Drawn, AnOpenScanIsClosedAgainstItsHostHoweverItIsWound) {
    for (const bool isFlipped : {false, true}) {
        geometry::Mesh scan = pit(isFlipped);
        placeScan(scan, side(isFlipped ? 2 : 3, 0.4), 0.3);
        const Id id = addScan(scan);
        EXPECT_NEAR(measured(id, "Volume"), 0.04 * 0.05 / 3, 1e-8);
        EXPECT_NEAR(measured(id, "Area"), 0.04, 1e-6);
        EXPECT_NEAR(measured(id, "Depth"), 0.05, 1e-6);
    }
    EXPECT_NEAR(lostVolume(), 2 * 0.04 * 0.05 / 3, 1e-8);
    EXPECT_THAT(refusalOf([&] { addScan(pit(false)); }), HasSubstr("does not reach"));
}

TEST_F(Drawn, AScanWhoseRimLiesTooDeepStillOpensTheSurface) {
    geometry::Mesh scan = pit(false);
    Spot sunk = side(2, 0.4);
    sunk.point -= 0.004 * sunk.normal;
    placeScan(scan, sunk, 0);
    addScan(scan);
    EXPECT_NEAR(lostVolume(), 0.04 * (0.05 / 3 + 0.004), 1e-8);
}

TEST_F(Drawn, ACylindricalDrapingUnrollsTheColumn) {
    const std::array spots{onColumn(3, 1), onColumn(123, 1), onColumn(123, 2), onColumn(3, 2)};
    const Draping draping = drape(surface(column), spots, Projection::Cylindrical);
    EXPECT_NEAR(draping.size.x(), std::numbers::pi / 3, 1e-4);
    EXPECT_NEAR(draping.size.y(), 1, 1e-6);
    EXPECT_EQ(senseOf(draping.marks), 1);
    EXPECT_NEAR(areaOf(draping.mesh), std::numbers::pi / 3, 0.005);
    EXPECT_NEAR(drape(surface(column), spots, Projection::Planar).size.x(), std::sqrt(3) / 2, 0.005);
    EXPECT_THAT(
        refusalOf([&] {
            (void)drape(surface(), {side(1, 0.1), side(2, 0.1), side(2, 0.5), side(1, 0.5)}, Projection::Cylindrical);
        }),
        HasSubstr("not curved"));
}

TEST(Draping, ASphericalOneGoesByLongitudeAndLatitude) {
    const ifc::Document document = ifc::Document::fromText(
        ifcText(R"(#1=IFCCARTESIANPOINT((5.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCSPHERE(#2,2.);
#4=IFCSHAPEREPRESENTATION($,'Body','CSG',(#3));#5=IFCPRODUCTDEFINITIONSHAPE($,$,(#4));#6=IFCBEAM('0000000000000000000002',$,$,$,$,$,#5,$,$);)"));
    const Surface ball = surfaceOf(document, Id{6}, Id::None, latestDate);
    const auto at = [&](double east, double north) {
        const Vector3 outward(std::cos(east) * std::cos(north), std::sin(east) * std::cos(north), std::sin(north));
        return ball.along(Vector3(5, 0, 0) + 2 * outward, outward, 1).value();
    };
    const Draping draping =
        drape(ball, {at(-0.6, -0.4), at(0.6, -0.4), at(0.6, 0.4), at(-0.6, 0.4)}, Projection::Spherical);
    EXPECT_NEAR(draping.size.x(), 2.4, 0.01);
    EXPECT_NEAR(draping.size.y(), 1.6, 0.02);
    EXPECT_NEAR(areaOf(draping.mesh), 4 * 1.2 * 2 * std::sin(0.4), 0.05);
}

} // namespace
} // namespace soffit::test
