// The solids of a girder, and what is refused.
#include "core/damage/drawing/surface.h"
#include "core/ifc/classes.h"
#include "core/ifc/materials.h"
#include "core/ifc/objects.h"
#include "core/parametric/draft.h"
#include "core/parametric/section_files.h"
#include "core/parametric/shapes/loft.h"
#include "core/parametric/shapes/parts.h"
#include "tests/parametric/bridge.h"

#include <random>

namespace soffit::test {
using namespace parametric;
using ifc::Dialect;
namespace {

double integralOfAreas(const Bridge& bridge) {
    constexpr int steps = 220;
    const Girder girder(bridge.definition());
    const double step = girder.design().length() / steps;
    double sum = 0;
    for (int i = 0; i < steps; ++i)
        sum += step * propertiesOf(girder.sectionAt((i + 0.5) * step)).area;
    return sum;
}

/// The furthest that random points of the true faces lie from the segments' triangles.
double strayOf(const Bridge& bridge) {
    const Girder girder(bridge.definition());
    const Axis axis = axisOf(girder.design(), bridge.document, girder.definition().alignment, Transform::Identity());
    std::mt19937 random(5);
    std::uniform_real_distribution<double> share(0, 1);
    double stray = 0;
    for (std::size_t span = 0; span < girder.design().spanCount(); ++span) {
        const damage::Surface surface(bridge.shapeOf(segmentKey(span)));
        for (int i = 0; i < 30; ++i) {
            const double station =
                std::lerp(girder.design().supports()[span], girder.design().supports()[span + 1], share(random));
            const geometry::Polygon polygon = polygonOf(girder.sectionAt(station), 1e-5);
            for (int j = 0; j < 8; ++j) {
                const std::span<const Vector2> loop = polygon[random() % polygon.size()];
                const std::size_t corner = random() % loop.size();
                const Vector3 point =
                    placed(axis.frameAt(station),
                           loop[corner] + share(random) * (loop[(corner + 1) % loop.size()] - loop[corner]));
                stray = std::max(stray, (surface.nearest(point).point - point).norm());
            }
        }
    }
    return stray;
}

class EachTemplate : public ::testing::TestWithParam<const char*> {};

TEST_P(EachTemplate, HasTheDepthsAndTheVolumeOfItsFormulasInBothDialects) {
    Bridge bridge(GetParam());
    for (const auto& [station, depth] :
         {std::pair(30.0, 4.0), {80, 4}, {42.5, 2.5}, {55, 2}, {0, 2}, {15, 2.5}, {110, 2}})
        EXPECT_NEAR(bridge.at(station).depth(), depth, 1e-9) << station;
    EXPECT_NEAR(bridge.volume() / integralOfAreas(bridge), 1, 1e-3);
    EXPECT_THAT(bridge.departures(), IsEmpty());
    for (const Dialect dialect : {Dialect::Extended, Dialect::Standard}) {
        bridge.reopen(dialect);
        EXPECT_THAT(bridge.set({{"L2", dialect == Dialect::Extended ? "60" : "60 m"}, {"piers", "1"}}), IsEmpty());
        EXPECT_NEAR(bridge.at(36).depth(), 4.8, 1e-9);
        EXPECT_NEAR(geometry::measure(bridge.shapeOf("Span 2")).box.min().z(), -4.8, 1e-8);
        EXPECT_THAT(bridge.departures(), IsEmpty());
    }
}

TEST_P(EachTemplate, FollowsACurvedRisingAxisWithinItsTolerance) {
    const Bridge bridge(GetParam(), {{"radius", "-80"}, {"gradient", "4 %"}, {"tolerance", "5 mm"}});
    EXPECT_LT(strayOf(bridge), 0.005);
    EXPECT_NEAR(bridge.volume() / integralOfAreas(bridge), 1, 2e-3);
    const Vector3 end(80 * std::sin(110.0 / 80), -80 * (1 - std::cos(110.0 / 80)), 4.4);
    EXPECT_LT((damage::Surface(bridge.shapeOf("Span 3")).nearest(end).point - end).norm(), 1e-6);
}

INSTANTIATE_TEST_SUITE_P(Girders, EachTemplate, ::testing::Values("box", "twin-t", "steel-box"));

TEST(Girders, HaveTheSectionThatAHandCalculationGives) {
    const SectionProperties of =
        Bridge("box", {{"width", "10"}, {"b_box", "6"}, {"t_root", "0.3"}, {"t_tip", "0.3"}}).at(55);
    // A deck of 10 by 0.3, two webs of 0.5 by 1.4, and a floor of 6 by 0.3.
    const double z = -(3 * 0.15 + 1.4 * 1 + 1.8 * 1.85) / 6.2;
    EXPECT_NEAR(of.area, 6.2, 1e-9);
    EXPECT_NEAR(of.centroid.y(), z, 1e-9);
    EXPECT_NEAR(of.iy, 16 * 0.027 / 12 + std::pow(1.4, 3) / 12 + 3 * 0.0225 + 1.4 + 1.8 * 1.85 * 1.85 - 6.2 * z * z,
                1e-9);
    EXPECT_NEAR(of.iz, 25 + 5.4 + 1.4 * (0.25 / 12 + 2.75 * 2.75), 1e-9);
}

TEST(Girders, FollowStraightHaunchesSlopingWebsAndWaves) {
    Bridge bridge("box", {{"haunch_power", "1"}, {"haunch_share", "0.4"}});
    EXPECT_NEAR(bridge.at(35).depth(), 3, 1e-9);
    EXPECT_NEAR(bridge.at(41).depth(), 2, 1e-9);
    EXPECT_LT(strayOf(bridge), 1e-6);
    bridge.set({{"haunch_power", "2"}, {"b_soffit", "4"}, {"h_mid", "2 + 0.1 * sin(2 * pi * s / 6.25 m)"}});
    EXPECT_LT(strayOf(bridge), 0.002);
}

TEST(Girders, KeepStepsHoweverShortAndAtSupports) {
    const double plain = Bridge("twin-t", {{"h_pier", "2"}}).volume();
    const auto added = [&](const char* depth) { return Bridge("twin-t", {{"h", depth}}).volume() - plain; };
    EXPECT_NEAR(added("if(abs(s - 41.234) < 0.02, 3, 2)"), 0.04 * 1.6, 1e-5);
    EXPECT_NEAR(added("if(s <= 30 or s >= 80, 2, 3)"), 50 * 1.6, 1e-5);
    EXPECT_NEAR(added("if(span == 3, 3, 2)"), 30 * 1.6, 1e-5);
}

TEST(Girders, SweepArcsThatGrowAndEdgesThatVanish) {
    Bridge bridge("twin-t", {{"h_pier", "2"}, {"t_top", "0.3 + 1.2 * (1 - haunch) + 0.5 * (1 - haunch)"}});
    EXPECT_NEAR(bridge.volume() / integralOfAreas(bridge), 1, 1e-3);
    bridge.change([](Definition& definition) {
        Draft draft(definition, 0);
        const std::size_t centre = draft.addPoint({3, -1});
        const std::size_t rim = draft.addPoint({3.1, -1});
        const std::size_t circle = draft.addEdge({rim, rim, centre});
        draft.constrain({ConstraintKind::HorizontalDistance, {0, centre}, {}, parseFormula("3", {})});
        draft.constrain({ConstraintKind::VerticalDistance, {centre, 0}, {}, parseFormula("1 + 0.3 * haunch", {})});
        draft.constrain({ConstraintKind::Radius, {}, {circle}, parseFormula("0.1 + 0.2 * haunch", {})});
        definition = draft.definition();
    });
    EXPECT_NEAR(bridge.volume() / integralOfAreas(bridge), 1, 1e-3);
    EXPECT_LT(strayOf(bridge), 0.002);
}

TEST(Girders, HaveAnyNumberOfSpans) {
    Bridge bridge;
    const auto supportsWith = [&](std::size_t count) {
        bridge.change([&](Definition& definition) { definition.setSpanCount(count); });
        EXPECT_EQ(ifc::partsOf(bridge.document.find(bridge.girder)).size(), count);
        return Design(bridge.definition()).supports();
    };
    EXPECT_THAT(supportsWith(5), ElementsAre(0, 30, 80, 130, 180, 210));
    EXPECT_NEAR(bridge.at(105).depth(), 2, 1e-9);
    EXPECT_THAT(supportsWith(3), ElementsAre(0, 30, 80, 110));
    EXPECT_THAT(supportsWith(1), ElementsAre(0, 30));
    EXPECT_NEAR(bridge.at(30).depth(), 2, 1e-9);
    EXPECT_THAT(bridge.departures(), IsEmpty());
}

TEST(Girders, OfSteelHaveClassedPlatesInEachSegment) {
    Bridge bridge("steel-box", {{"diaphragm_spacing", "L2 / 4"}, {"stiffener_spacing", "5"}, {"manhole", "1"}});
    std::map<std::string, int> classes;
    for (const ifc::Instance& part : ifc::partsOf(bridge.document.find(bridge.product("Span 2"))))
        ++classes[ifc::classOf(part) + ' ' + ifc::nameOf(ifc::materialsOf(part).at(0))];
    EXPECT_EQ(classes, (std::map<std::string, int>{{"IfcBridgeElementPart S355", 4}, {"IfcStiffener S355", 8}}));
    const geometry::Measures diaphragm = geometry::measure(bridge.shapeOf("Span 2 diaphragm 2"));
    EXPECT_NEAR(diaphragm.box.center().x(), 42.5, 1e-8);
    EXPECT_NEAR(diaphragm.volume.value(), 0.016 * (4.76 * 2.445 - 1), 1e-6);
    EXPECT_NEAR(geometry::measure(bridge.shapeOf("Span 2 stiffener 1")).box.center().x(), 30 + 12.5 / 3, 1e-8);
    bridge.set({{"diaphragm_spacing", "0"}, {"stiffener_spacing", "0"}});
    EXPECT_THAT(ifc::partsOf(bridge.document.find(bridge.product("Span 2"))), IsEmpty());
    EXPECT_THAT(bridge.departures(), IsEmpty());
}

TEST(Girders, StandOnBearingsThatStandOnPiers) {
    const Bridge bridge("twin-t", {{"piers", "1"}, {"pier_height", "if(s < 55, 6, 9)"}});
    const Box3 bearing = geometry::measure(bridge.shapeOf("Pier 2 bearing 2")).box;
    const Box3 pier = geometry::measure(bridge.shapeOf("Pier 2")).box;
    EXPECT_LT((bearing.center() - Vector3(80, 3, -4.125)).norm(), 1e-8);
    EXPECT_NEAR(pier.max().z(), bearing.min().z(), 1e-8);
    EXPECT_NEAR(pier.sizes().z(), 9, 1e-8);
    EXPECT_GT(geometry::measure(bridge.shapeOf("Abutment 2")).box.max().x(), 110.5);
    EXPECT_LT(geometry::measure(bridge.shapeOf("Abutment 1")).box.min().x(), -0.5);
    EXPECT_GT(geometry::measure(bridge.shapeOf("Abutment 1")).volume, 0);
}

TEST(Girders, RefuseBadInputByNameAndStationAndStayAsTheyWere) {
    Bridge bridge("steel-box");
    const std::string before = bridge.document.text();
    // clang-format off
    for (const auto& [name, formula, message] : std::initializer_list<std::array<const char*, 3>>{
             {"L2", "L3 * 2", "L1 -> L2 -> L3 -> L1"}, {"h_mid", "depth", "h_mid uses the unknown name 'depth'"},
             {"h_pier", "4 / (L1 - 30) * 1 m2", "h_pier has a division by zero at every station"},
             {"h_mid", "2 + 0 m2 / (s - 41.3)", "h_mid has a division by zero at station 41.3 m"},
             {"h_mid", "2 + 0 m3 / (s - 41.3)^2", "h_mid has a division by zero at station 41.3 m"},
             {"L2", "50 deg", "The units of L2 do not match"}, {"L3", "0", "L3 is 0 m at every station, but it must be positive"},
             {"h_mid", "if(s < 55, 2, -1)", "h_mid is -1 m at station 55 m"}, {"L2", "50 + s", "depends on the station, but"},
             {"t_web", "3", "crosses itself at station 0 m"}, {"t_bottom", "if(span == 2, 2.5, 0.03)", "crosses itself at station"},
             {"b_box", "9", "crosses itself at station 0 m"}, {"radius", "10", "full circle"}, {"L5", "20", "L4 is missing"},
             {"h_peir", "5", "Did you mean h_pier?"}, {"diaphragm_spacing", "1 mm", "more than 10000 diaphragms"},
             {"h_mid", "2 + 0.01 * mod(floor(s / 1 mm), 2)", "more than 400 kinks"}, {"gradient", "3", "percent sign"}})
        // clang-format on
        EXPECT_THAT(refusalOf([&, n = name, f = formula] {
                        bridge.set({{n, f}});
                    }),
                    AllOf(HasSubstr(name), HasSubstr(message)));
    EXPECT_THAT(refusalOf([&] {
                    bridge.set({{"radius", "25"}, {"offset", "22"}});
                }),
                HasSubstr("the solid crosses itself"));
    EXPECT_THAT(refusalOf([&] { bridge.change([](Definition& one) { one.remove("h"); }); }),
                HasSubstr("the section's vertical distance"));
    EXPECT_THAT(refusalOf([&] { bridge.change([](Definition& one) { one.setSpanCount(501); }); }),
                HasSubstr("1 to 500"));
    EXPECT_EQ(bridge.document.text(), before);
    EXPECT_THAT(bridge.set({{"spare", "5"}}), HasSubstr("spare changes nothing so far"));
    EXPECT_THAT(bridge.set({{"h", "3"}, {"h_mid", "2.5"}}), HasSubstr("h_mid changes nothing so far"));
}

TEST(Girders, FollowAnAlignment) {
    // 20 m north, and then to the left with a radius of 100 m.
    const ifc::Document road = ifc::Document::fromText(ifcText(R"(
        #1=IFCALIGNMENT('0000000000000000000001',$,'Road',$,$,$,$,$); #2=IFCALIGNMENTHORIZONTAL('0000000000000000000002',$,$,$,$,$,$);
        #3=IFCRELNESTS('0000000000000000000003',$,$,$,#1,(#2)); #4=IFCRELNESTS('0000000000000000000004',$,$,$,#2,(#5,#6));
        #5=IFCALIGNMENTSEGMENT('0000000000000000000005',$,$,$,$,$,$,#7); #6=IFCALIGNMENTSEGMENT('0000000000000000000006',$,$,$,$,$,$,#8);
        #7=IFCALIGNMENTHORIZONTALSEGMENT($,$,#9,1.5707963267948966,0.,0.,20.,$,.LINE.);
        #8=IFCALIGNMENTHORIZONTALSEGMENT($,$,#10,1.5707963267948966,100.,100.,110.,$,.CIRCULARARC.);
        #9=IFCCARTESIANPOINT((500000.,5400000.)); #10=IFCCARTESIANPOINT((500000.,5400020.));)",
                                                               "IFC4X3_ADD2"));
    Bridge bridge("box", {{"start", "10"}, {"level", "7"}, {"piers", "1"}}, road);
    bridge.change([](Definition& definition) { definition.alignment = "0000000000000000000001"; });
    const Vector3 end(500'000 - 100 * (1 - std::cos(1)), 5'400'020 + 100 * std::sin(1), 7);
    EXPECT_LT((damage::Surface(bridge.shapeOf("Span 3")).nearest(end).point - end).norm(), 1e-5);
    EXPECT_LT(strayOf(bridge), 0.002);
    EXPECT_THAT(bridge.departures(), IsEmpty());
    EXPECT_THAT(refusalOf([&] { bridge.set({{"L2", "60"}}); }), HasSubstr("the alignment ends at station 120 m"));
}

TEST(Girders, ExportSectionsAsTablesAndADrawing) {
    const Girder girder(Bridge().definition());
    EXPECT_THAT(stationsEvery(girder.design(), 40), ElementsAre(0, 30, 40, 80, 110));
    const std::vector<StationSection> sections = sectionsAt(girder, {30, 55});
    EXPECT_THAT(propertiesCsv(sections), AllOf(HasSubstr("\n30,2,9.25,4,12,0,"), HasSubstr("\n55,2,7.25,2,12,0,")));
    EXPECT_THAT(cornersCsv(sections), HasSubstr("\n55,Hole 1,2.8,-1.7,0\r"));
    const std::string dxf = sectionsDxf(sections);
    EXPECT_THAT(dxf, AllOf(HasSubstr("VERTEX\r\n  8\r\nSTATION_30_000\r\n 10\r\n3.300000000\r\n 20\r\n-4.000000000"),
                           testing::EndsWith("EOF\r\n")));
    EXPECT_THAT(refusalOf([&] { std::ignore = sectionsAt(girder, {111}); }),
                HasSubstr("Station 111 m is not on the girder"));
}

} // namespace
} // namespace soffit::test
