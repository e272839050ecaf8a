#include "tests/geometry/built_item.h"

namespace soffit::test {
namespace {

/// The profile is #2.
geometry::Shape prism(const std::string& profile, const std::string& schema = "IFC4X3_ADD2") {
    return built("#1=IFCEXTRUDEDAREASOLID(#2,$,#905,1.);" + profile, finest, "$", schema);
}

void expectArea(const std::string& profile, double area) {
    EXPECT_NEAR(volumeOf(prism(profile)), area, 1e-5 * area) << profile;
}

std::string boundedBy(const std::string& curve) {
    return "#2=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#3);" + curve;
}

/// What a fillet of radius 1 adds to or takes from a right angle.
constexpr double fillet = 1 - pi / 4;

TEST(Profiles, RoundAndRectangularOnesHaveTheirAreas) {
    expectArea("#2=IFCCIRCLEPROFILEDEF(.AREA.,$,$,2.);", 4 * pi);
    expectArea("#2=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,2.,0.5);", pi * (4 - 2.25));
    expectArea("#2=IFCELLIPSEPROFILEDEF(.AREA.,$,$,3.,1.);", 3 * pi);
    expectArea("#2=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.,1.);", 8 - 4 * fillet);
    expectArea("#2=IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,8.,6.,1.,1.,2.);", 48 - 24 - 16 * fillet + 4 * fillet);
    expectArea("#2=IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,5.,3.,2.,0.5);", 8);
}

TEST(Profiles, SteelSectionsHaveTheirFillets) {
    expectArea("#2=IFCISHAPEPROFILEDEF(.AREA.,$,$,20.,30.,2.,3.,2.,1.,$);", 120 + 48 + 16 * fillet - 4 * fillet);
    expectArea("#2=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,$,20.,30.,2.,3.,1.,10.,2.,2.,$,$,$,$);", 130 + 10 * fillet);
    expectArea("#2=IFCLSHAPEPROFILEDEF(.AREA.,$,$,20.,10.,2.,2.,1.,$);", 56 + 2 * fillet);
    expectArea("#2=IFCUSHAPEPROFILEDEF(.AREA.,$,$,20.,10.,2.,3.,2.,1.,$);", 88 + 6 * fillet);
    expectArea("#2=IFCTSHAPEPROFILEDEF(.AREA.,$,$,20.,10.,2.,3.,2.,1.,0.5,$,$);", 64 + 5.5 * fillet);
    expectArea("#2=IFCZSHAPEPROFILEDEF(.AREA.,$,$,20.,10.,2.,3.,2.,1.);", 88 + 6 * fillet);
    expectArea("#2=IFCCSHAPEPROFILEDEF(.AREA.,$,$,20.,10.,1.,4.,1.);", 44 - 12 * fillet);
}

TEST(Profiles, SlopingFlangesKeepTheirThicknessHalfWayOut) {
    expectArea("#2=IFCISHAPEPROFILEDEF(.AREA.,$,$,20.,30.,2.,3.,$,$,0.1);", 168);
    // A channel's thickness is that at half its width, which is 1 from the middle of the outstand.
    expectArea("#2=IFCUSHAPEPROFILEDEF(.AREA.,$,$,20.,10.,2.,3.,$,$,0.1);", 88 - 16 * std::tan(0.1));
}

TEST(Profiles, OldSchemasNameTheAsymmetricFlangesDifferently) {
    EXPECT_NEAR(volumeOf(prism("#2=IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,$,20.,30.,2.,3.,$,10.,2.,$,$);", "IFC2X3")),
                130, 1e-9);
}

TEST(Profiles, DerivedMirroredAndCompositeOnesAreMoved) {
    const std::string triangle =
        "#4=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#5);#5=IFCPOLYLINE((#10,#11,#12,#10));" + points(10, "2,0 4,0 2,1");
    const geometry::Shape mirrored = prism("#2=IFCMIRROREDPROFILEDEF(.AREA.,$,#4,*,$);" + triangle);
    EXPECT_NEAR(volumeOf(mirrored), 1, 1e-12);
    expectBox(mirrored, {-4, 0, 0}, {-2, 1, 1});
    expectBox(prism("#2=IFCDERIVEDPROFILEDEF(.AREA.,$,#4,#3,$);"
                    "#3=IFCCARTESIANTRANSFORMATIONOPERATOR2DNONUNIFORM(#904,$,#10,2.,3.);" +
                    triangle),
              {-1, 4, 0}, {2, 8, 1});
    expectArea("#2=IFCCOMPOSITEPROFILEDEF(.AREA.,$,(#4,#906),$);" + triangle, 5);
}

TEST(Profiles, VoidsAndCentreLines) {
    expectArea("#2=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#3,(#4));#3=IFCCIRCLE(#902,3.);#4=IFCCIRCLE(#902,1.);",
               8 * pi);
    expectArea("#2=IFCCENTERLINEPROFILEDEF(.AREA.,$,#3,0.2);#3=IFCPOLYLINE((#10,#11,#12));" + points(10, "0,0 3,0 3,2"),
               1);
}

TEST(Profiles, AHoleAcrossTheOutlineBecomesANotchWithAWarning) {
    const geometry::Shape shape = prism("#2=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#3,(#4));"
                                        "#3=IFCPOLYLINE((#10,#11,#12,#13,#10));#4=IFCPOLYLINE((#14,#15,#16,#17,#14));" +
                                        points(10, "0,0 4,0 4,4 0,4 3,1 5,1 5,2 3,2"));
    EXPECT_NEAR(geometry::measure(shape).volume.value_or(0), 15, 1e-12);
    EXPECT_THAT(describeAll(shape.problems), HasSubstr("cross or overlap"));
}

TEST(Curves, IndexedArcsPassThroughTheirPoints) {
    const geometry::Shape half =
        prism(boundedBy("#3=IFCINDEXEDPOLYCURVE(#4,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),$);"
                        "#4=IFCCARTESIANPOINTLIST2D(((5.,0.),(3.,-4.),(-5.,0.)),$);"));
    EXPECT_NEAR(volumeOf(half), 12.5 * pi, 2e-4);
    expectBox(half, {-5, -5, 0}, {5, 0, 1});
}

TEST(Curves, ConicsAreTrimmedByPointsRadiansOrDegrees) {
    const auto segment = [](const std::string& trims) {
        return boundedBy("#3=IFCTRIMMEDCURVE(#4," + trims + ",.UNSPECIFIED.);#4=IFCELLIPSE(#902,2.,1.);" +
                         points(10, "2,0 0,1"));
    };
    const std::string degrees =
        "#20=IFCPROJECT('0000000000000000000002',$,$,$,$,$,$,$,#21);#21=IFCUNITASSIGNMENT((#22));"
        "#22=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',#23);"
        "#23=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),#24);"
        "#24=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);";
    expectArea(segment("(#10),(#11),.T."), pi / 2 - 1);
    expectArea(segment("(#10),(#11),.F."), 1.5 * pi + 1);
    expectArea(segment("(IFCPARAMETERVALUE(4.71238898038469)),(IFCPARAMETERVALUE(0.)),.T."), pi / 2 - 1);
    expectArea(segment("(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(90.)),.T.") + degrees, pi / 2 - 1);
}

TEST(Curves, SplinesAndOffsets) {
    const std::string poles = points(10, "1,0 1,1 0,1");
    expectArea(boundedBy("#3=IFCRATIONALBSPLINECURVEWITHKNOTS(2,(#10,#11,#12),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),"
                         ".UNSPECIFIED.,(1.,0.7071067811865476,1.));" +
                         poles),
               pi / 4 - 0.5);
    expectArea(
        boundedBy("#3=IFCBSPLINECURVEWITHKNOTS(2,(#10,#11,#12),.UNSPECIFIED.,.F.,.F.,(3,3),(2.,5.),.UNSPECIFIED.);" +
                  poles),
        1.0 / 3);
    expectArea(boundedBy("#3=IFCOFFSETCURVE2D(#4,1.,.F.);#4=IFCCIRCLE(#902,3.);"), 4 * pi);
}

TEST(Curves, SpiralsAndPolynomialsAreTrimmedByTheirParameters) {
    const auto lineOf = [](const std::string& basis) {
        const geometry::Shape shape = built(
            "#1=IFCTRIMMEDCURVE(#2,(IFCPARAMETERVALUE(-1.)),(IFCPARAMETERVALUE(1.)),.T.,.PARAMETER.);#2=" + basis);
        EXPECT_EQ(describeAll(shape.problems), "");
        return shape.pieces.at(0).mesh->lines.at(0);
    };
    const Vector3 fresnel(0.7798934003768228, 0.4382591473903548, 0); // C(1) and S(1)
    const std::vector<Vector3> clothoid = lineOf("IFCCLOTHOID(#902,100.);");
    EXPECT_LT((clothoid.back() - 100 * std::sqrt(pi) * fresnel).norm(), 1e-6);
    EXPECT_LT((clothoid.front() + 100 * std::sqrt(pi) * fresnel).norm(), 1e-6);
    for (const Vector3& point : lineOf("IFCPOLYNOMIALCURVE(#902,(0.,2.),(1.,0.,4.),(0.,0.,0.,8.));"))
        EXPECT_LT((point - Vector3(point.x(), 1 + std::pow(point.x(), 2), std::pow(point.x(), 3))).norm(), 1e-12);
}

TEST(Curves, CalloutsShowTheirBoxesAndSymbols) {
    const geometry::Shape shape =
        built("#1=IFCDRAUGHTINGCALLOUT((#2,#3));#2=IFCPLANARBOX(3.,2.,#902);#3=IFCDEFINEDSYMBOL($,#4);"
              "#4=IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$,#10,$);" +
                  points(10, "5,6"),
              {}, "$", "IFC2X3");
    EXPECT_EQ(describeAll(shape.problems), "");
    const auto& lines = shape.pieces.at(0).mesh->lines;
    EXPECT_EQ(lines.at(0).at(2), Vector3(3, 2, 0));
    EXPECT_THAT(lines.at(1), ElementsAre(Vector3(5, 6, 0)));
}

TEST(Curves, ASegmentWithTheWrongSenseIsTurned) {
    expectArea(boundedBy("#3=IFCCOMPOSITECURVE((#4,#5),.F.);#4=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#6);"
                         "#5=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#7);#6=IFCPOLYLINE((#10,#11,#12));"
                         "#7=IFCPOLYLINE((#10,#13,#12));" +
                         points(10, "0,0 2,0 2,1 0,1")),
               2);
}

TEST(Curves, SegmentsOutOfOrderAreChained) {
    std::string text = "#3=IFCCOMPOSITECURVE((#20,#21,#22,#23),.F.);#30=IFCPOLYLINE((#10,#11));"
                       "#31=IFCPOLYLINE((#11,#12));#32=IFCPOLYLINE((#10,#13));#33=IFCPOLYLINE((#12,#14,#13));";
    for (int i = 0; i < 4; ++i)
        text += fmt::format("#2{0}=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#3{0});", i);
    expectArea(boundedBy(text + points(10, "0,0 2,0 2,1 0,1 1,2")), 3);
}

TEST(Curves, PointsOffTheCurveYieldToThePreferredParameters) {
    const geometry::Shape arc = built("#1=IFCTRIMMEDCURVE(#2,(#901,IFCPARAMETERVALUE(1.)),(#901,IFCPARAMETERVALUE(2.)),"
                                      ".T.,.PARAMETER.);#2=IFCCIRCLE(#902,1.);");
    const std::vector<Vector3>& line = arc.pieces.at(0).mesh->lines.at(0);
    EXPECT_NEAR(line.front().x(), std::cos(1), 1e-12);
    EXPECT_NEAR(line.back().x(), std::cos(2), 1e-12);
}

TEST(Curves, ChordsHonourTheFinenessAndEndOnTheCurve) {
    const std::string pipe = "#1=IFCEXTRUDEDAREASOLID(#2,$,#905,1.);#2=IFCCIRCLEPROFILEDEF(.AREA.,$,$,";
    const geometry::Shape thin = built(pipe + "0.01);", finest);
    EXPECT_EQ(thin.pieces.at(0).mesh->vertices.size(), 2 * 1440);
    for (const Vector3& vertex : thin.pieces.at(0).mesh->vertices)
        EXPECT_NEAR(vertex.head<2>().norm(), 0.01, 1e-15);
    const geometry::Shape wide = built(pipe + "100.);");
    expectBox(wide, {-100, -100, 0}, {100, 100, 1});
    const double chords = static_cast<double>(wide.pieces.at(0).mesh->vertices.size()) / 2;
    EXPECT_NEAR(100 * (1 - std::cos(pi / chords)), 0.00195, 0.00005);
}

TEST(Curves, AreDrawnAsLinesAndPointsAsMarkers) {
    const geometry::Shape shape =
        built("#1=IFCGEOMETRICSET((#2,#3));#2=IFCPOLYLINE((#10,#11));#3=IFCPOINTONCURVE(#2,0.25);" +
              points(10, "0,0,0 4,0,8"));
    const auto& lines = shape.pieces.at(0).mesh->lines;
    ASSERT_EQ(lines.size(), 2);
    EXPECT_TRUE(lines[0] == std::vector({Vector3(0, 0, 0), Vector3(4, 0, 8)}));
    EXPECT_TRUE(lines[1] == std::vector({Vector3(1, 0, 2)}));
}

} // namespace
} // namespace soffit::test
