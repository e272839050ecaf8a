#include "tests/geometry/built_item.h"

namespace soffit::test {
namespace {

void expectVolume(const std::string& instances, double volume, double share = 1e-3) {
    EXPECT_NEAR(volumeOf(built(instances, fine)), volume, share * volume) << instances;
}

TEST(Solids, Primitives) {
    expectVolume("#1=IFCBLOCK(#902,1.,2.,3.);", 6, 1e-12);
    expectVolume("#1=IFCRECTANGULARPYRAMID(#902,1.,2.,3.);", 2, 1e-12);
    expectVolume("#1=IFCRIGHTCIRCULARCYLINDER(#902,3.,1.);", 3 * pi);
    expectVolume("#1=IFCRIGHTCIRCULARCONE(#902,3.,1.);", pi);
    expectVolume("#1=IFCCSGSOLID(#2);#2=IFCSPHERE(#902,1.);", 4 * pi / 3);
    expectBox(built("#1=IFCRIGHTCIRCULARCONE(#902,3.,1.);"), {-1, -1, 0}, {1, 1, 3});
}

TEST(Solids, ExtrusionsMayLeanOrTaper) {
    const geometry::Shape leaning = built("#1=IFCEXTRUDEDAREASOLID(#906,$,#2,5.);#2=IFCDIRECTION((3.,0.,-4.));");
    EXPECT_NEAR(volumeOf(leaning), 16, 1e-12);
    EXPECT_TRUE(leaning.pieces.at(0).extrusion->isApprox(Vector3(3, 0, -4)));
    expectVolume("#1=IFCEXTRUDEDAREASOLIDTAPERED(#906,$,#905,3.,#2);#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.);", 7,
                 1e-12);
}

TEST(Solids, ATwistedTaperHasTheVolumeOfItsRuledSurface) {
    // Half way, the section is a square of area 2. Simpson's rule is exact here.
    expectVolume("#1=IFCEXTRUDEDAREASOLIDTAPERED(#906,$,#905,3.,#2);#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,#3,2.,2.);"
                 "#3=IFCAXIS2PLACEMENT2D(#901,#904);",
                 3 * (4 + 4 * 2 + 4) / 6.0, 1e-12);
}

TEST(Solids, RevolutionsFollowPappus) {
    const std::string axis = "#2=IFCAXIS1PLACEMENT(#10,#904);" + points(10, "5,0,0");
    expectVolume("#1=IFCREVOLVEDAREASOLID(#906,$,#2,1.);" + axis, 20);
    expectVolume("#1=IFCREVOLVEDAREASOLID(#906,$,#2,6.2831853);" + axis, 40 * pi);
    expectVolume("#1=IFCREVOLVEDAREASOLIDTAPERED(#906,$,#2,1.,#3);#3=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,1.);" + axis,
                 15);
}

TEST(Solids, AProfileAcrossItsAxisIsReported) {
    const geometry::Shape drum =
        built("#1=IFCREVOLVEDAREASOLID(#906,$,#2,6.2831853);#2=IFCAXIS1PLACEMENT(#901,#904);", fine);
    EXPECT_THAT(describeAll(drum.problems), HasSubstr("crosses its axis"));
    EXPECT_NEAR(geometry::measure(drum).volume.value_or(0), 2 * pi, 0.002);
    const geometry::Shape ball = built("#1=IFCREVOLVEDAREASOLID(#3,$,#2,3.14159265);#2=IFCAXIS1PLACEMENT(#901,#904);"
                                       "#3=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);",
                                       fine);
    EXPECT_NEAR(geometry::measure(ball).volume.value_or(0), 4 * pi / 3, 0.004);
}

TEST(Solids, ASweptProfileLosesALoopThatCrossesItself) {
    // The last two sides cross at (0, 1), and leave a square of 4 less a triangle of 0.5.
    const geometry::Shape deck =
        built("#1=IFCFIXEDREFERENCESWEPTAREASOLID(#2,$,#4,$,$,#903);#2=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#3);"
              "#3=IFCPOLYLINE((#10,#11,#12,#13,#14,#15,#10));#4=IFCPOLYLINE((#901,#16));" +
              points(10, "0,0 2,0 2,2 1,2 -0.5,0.5 0,1.5 0,0,10"));
    EXPECT_THAT(describeAll(deck.problems), AllOf(HasSubstr("cross or overlap"), Not(HasSubstr("gaps"))));
    EXPECT_NEAR(geometry::measure(deck).volume.value_or(0), 35, 1e-9);
}

TEST(Solids, SweptDisksAreMitredFilletedOrClosed) {
    const std::string path = "#2=IFCPOLYLINE((#10,#11,#12,#13));" + points(10, "0,0,0 4,0,0 4,3,0 4,3,2");
    expectVolume("#1=IFCSWEPTDISKSOLID(#2,0.2,0.1,$,$);" + path, 9 * 0.03 * pi);
    expectVolume("#1=IFCSWEPTDISKSOLID(#2,0.1,$,0.5,2.);" + path, 5 * 0.01 * pi);
    expectVolume("#1=IFCSWEPTDISKSOLIDPOLYGONAL(#2,0.1,$,$,$,1.);" + path, (5 + pi) * 0.01 * pi);
    expectVolume("#1=IFCSWEPTDISKSOLID(#2,0.1,$,$,$);#2=IFCCIRCLE(#902,1.);", 2 * pi * 0.01 * pi);
}

TEST(Solids, ABarThatStopsAfterItsFirstSegmentShowsTheRestAndWarns) {
    const geometry::Shape bar =
        built("#1=IFCSWEPTDISKSOLID(#2,0.1,$,0.,1.);#2=IFCPOLYLINE((#10,#11,#12));" + points(10, "0,0,0 4,0,0 4,3,0"));
    expectBox(bar, {0, -0.1, -0.1}, {4, 0.1, 0.1});
    EXPECT_EQ(bar.pieces.at(0).mesh->lines.at(0).size(), 3);
    EXPECT_THAT(describeAll(bar.problems), HasSubstr("only the first of 2 segments"));
}

TEST(Solids, AProfileSweptOnASurfaceHasItsXAxisAlongTheNormal) {
    const geometry::Shape shape = built("#1=IFCSURFACECURVESWEPTAREASOLID(#2,$,#3,$,$,#4);#4=IFCPLANE(#902);"
                                        "#2=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,1.);#3=IFCPOLYLINE((#10,#11,#12));" +
                                        points(10, "0,0,0 4,0,0 4,3,0"));
    EXPECT_NEAR(volumeOf(shape), 14, 1e-9);
    expectBox(shape, {0, -0.5, -1}, {4.5, 3, 1});
}

TEST(Solids, ASectionedSpineFollowsItsCurve) {
    expectVolume("#1=IFCSECTIONEDSPINE(#2,(#906,#906),(#6,#7));#2=IFCCOMPOSITECURVE((#3),.F.);"
                 "#3=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#4);#4=IFCTRIMMEDCURVE(#5,(#10),(#11),.T.,.CARTESIAN.);"
                 "#5=IFCCIRCLE(#902,10.);#6=IFCAXIS2PLACEMENT3D(#10,#904,#905);#7=IFCAXIS2PLACEMENT3D(#11,#8,#905);"
                 "#8=IFCDIRECTION((-1.,0.,0.));" +
                     points(10, "10,0,0 0,10,0"),
                 20 * pi);
}

TEST(Solids, HalfSpacesCutOnTheSideThatTheirFlagNames) {
    const std::string clip = "#1=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#907,#2);#3=IFCPLANE(#4);"
                             "#4=IFCAXIS2PLACEMENT3D(#10,$,$);" +
                             points(10, "0,0,0.5 0,0 5,0 5,5 0,5");
    expectVolume(clip + "#2=IFCHALFSPACESOLID(#3,.T.);", 6, 1e-12);
    expectVolume(clip + "#2=IFCHALFSPACESOLID(#3,.F.);", 2, 1e-12);
    expectVolume(clip + "#2=IFCPOLYGONALBOUNDEDHALFSPACE(#3,.F.,#902,#5);#5=IFCPOLYLINE((#11,#12,#13,#14,#11));", 6.5,
                 1e-12);
}

TEST(Solids, HalfSpacesMayBeCurved) {
    const auto volumeAfter = [](const std::string& flag, const std::string& surface) {
        return volumeOf(built(
            "#1=IFCBOOLEANRESULT(.DIFFERENCE.,#907,#2);#2=IFCHALFSPACESOLID(#3," + flag + ");#3=" + surface, fine));
    };
    EXPECT_NEAR(volumeAfter(".T.", "IFCCYLINDRICALSURFACE(#902,0.5);"), 8 - pi / 2, 1e-3);
    EXPECT_NEAR(volumeAfter(".F.", "IFCCYLINDRICALSURFACE(#902,0.5);"), pi / 2, 1e-3);
    EXPECT_NEAR(volumeAfter(".F.", "IFCSPHERICALSURFACE(#902,0.5);"), pi / 12, 1e-3);
    EXPECT_NEAR(volumeAfter(".T.", "IFCTOROIDALSURFACE(#902,0.5,0.2);"), 8 - pi * pi * 0.5 * 0.04, 1e-3);
}

TEST(Solids, MappedItemsShareOneMeshAndMayMirror) {
    const geometry::Shape shape =
        built("#1=IFCMAPPEDITEM(#2,#8);#2=IFCREPRESENTATIONMAP(#902,#3);#3=IFCSHAPEREPRESENTATION($,$,$,(#4,#5));"
              "#4=IFCMAPPEDITEM(#6,#8);#5=IFCMAPPEDITEM(#6,#9);#6=IFCREPRESENTATIONMAP(#902,#7);"
              "#7=IFCSHAPEREPRESENTATION($,$,$,(#907));#8=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#901,$,$);"
              "#9=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(#904,#903,#10,1.,$,2.,3.);" +
              points(10, "10,0,0"));
    EXPECT_NEAR(volumeOf(shape), 8 + 48, 1e-12);
    expectBox(shape, {-1, -1, 0}, {12, 1, 6});
    EXPECT_EQ(shape.pieces.at(0).mesh, shape.pieces.at(1).mesh);
    EXPECT_LT(shape.pieces.at(1).toWorld.linear().determinant(), 0);
}

TEST(Solids, KeepTheirPrecisionAtMapCoordinates) {
    const geometry::Shape shape = built("#1=IFCBOOLEANRESULT(.DIFFERENCE.,#2,#3);#2=IFCBLOCK(#4,1.,1.,1.);"
                                        "#3=IFCBLOCK(#5,0.0002,1.,0.5);#4=IFCAXIS2PLACEMENT3D(#10,$,$);"
                                        "#5=IFCAXIS2PLACEMENT3D(#11,$,$);" +
                                        points(10, "690000.1,5400000.1,0 690000.4,5400000.1,0"));
    EXPECT_NEAR(volumeOf(shape), 0.9999, 1e-9);
    expectBox(shape, {690000.1, 5400000.1, 0}, {690001.1, 5400001.1, 1}, 1e-8);
}

} // namespace
} // namespace soffit::test
