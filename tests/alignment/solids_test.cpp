#include "core/geometry/meshing/mesh_edits.h"
#include "tests/alignment/models.h"

namespace soffit::test {
namespace {

using geometry::measure;

/// #20 is an arc of 1 radian to the left with a radius of 100, and #30 a line of 100 along x.
const std::string plans = R"(
    #20=IFCCOMPOSITECURVE((#21),.F.); #22=IFCCIRCLE(#903,100.); #30=IFCCOMPOSITECURVE((#31),.F.);
    #21=IFCCURVESEGMENT(.CONTINUOUS.,#903,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#22);
    #31=IFCCURVESEGMENT(.CONTINUOUS.,#903,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#904);)";

/// #40 is #30 with a cant that rises evenly to a lift of 0.5 and a lean of 3 in 4.
const std::string cant = R"(
    #40=IFCSEGMENTEDREFERENCECURVE((#41),.F.,#30,#43); #42=IFCCLOTHOID(#903,100.); #44=IFCCARTESIANPOINT((100.,0.5,0.));
    #41=IFCCURVESEGMENT(.CONTINUOUS.,#903,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),#42);
    #43=IFCAXIS2PLACEMENT3D(#44,#45,$); #45=IFCDIRECTION((0.,0.6,0.8));)";

/// #50 is an IFC4X1 line of 100 along y, which rises by 3 in 4.
const std::string ramp = R"(
    #50=IFCALIGNMENTCURVE(#51,#54,$); #51=IFCALIGNMENT2DHORIZONTAL($,(#52)); #52=IFCALIGNMENT2DHORIZONTALSEGMENT($,$,$,#53);
    #53=IFCLINESEGMENT2D(#901,1.5707963267948966,100.); #54=IFCALIGNMENT2DVERTICAL((#55));
    #55=IFCALIGNMENT2DVERSEGLINE($,$,$,0.,100.,0.,0.75);)";

std::string position(int id, int curve, double distance, double left = 0, std::string_view axes = "$,$") {
    return fmt::format("#{0}=IFCAXIS2PLACEMENTLINEAR(#{0}00,{4});"
                       "#{0}00=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE({2}),{3},$,$,#{1});",
                       id, curve, distance, left, axes);
}

geometry::Shape solidOf(const std::string& instances, std::string_view schema = "IFC4X3",
                        geometry::Fineness fineness = {}) {
    geometry::Shape shape = shapeOf(modelOf(productWithItem() + instances, schema), 1, fineness);
    EXPECT_EQ(describeAll(shape.problems), "");
    const geometry::Mesh& mesh = *shape.pieces.at(0).mesh;
    EXPECT_TRUE(mesh.closed && geometry::isWatertight(mesh) && geometry::signedVolume(mesh) > 0);
    return shape;
}

/// Where the placement #4 puts a product.
Transform placementOf(const std::string& instances, std::string_view schema = "IFC4X3",
                      const std::string& message = "") {
    const geometry::Shape shape =
        shapeOf(modelOf(productWithItem("#4") + "#10=IFCEXTRUDEDAREASOLID(#906,$,#905,1.);" + instances, schema), 1);
    EXPECT_THAT(describeAll(shape.problems), HasSubstr(message));
    EXPECT_EQ(shape.problems.empty(), message.empty());
    return shape.pieces.at(0).toWorld;
}

TEST(SectionedSolids, ACurvedGirderHasPappussVolumeAsFinelyAsAsked) {
    const std::string girder = plans + position(11, 20, 0, 10) + position(12, 20, 100, 10) +
                               "#10=IFCSECTIONEDSOLIDHORIZONTAL(#20,(#906,#906),(#11,#12));";
    EXPECT_NEAR(*measure(solidOf(girder)).volume, 2 * 90, 0.005);
    EXPECT_NEAR(*measure(solidOf(girder, "IFC4X3", {.deviation = 2e-5})).volume, 2 * 90, 0.00005);
}

TEST(SectionedSolids, SectionsChangeLinearlyWithXToTheLeft) {
    const geometry::Measures measures = measure(solidOf(plans + position(11, 30, 10) + position(12, 30, 40) + R"(
        #10=IFCSECTIONEDSOLIDHORIZONTAL(#30,(#906,#13),(#11,#12)); #13=IFCRECTANGLEPROFILEDEF(.AREA.,$,#14,4.,2.);
        #14=IFCAXIS2PLACEMENT2D(#15,$); #15=IFCCARTESIANPOINT((3.,-2.));)"));
    EXPECT_NEAR(*measures.volume, 30.0 / 3 * (2 + 4 + 8), 1e-6);
    EXPECT_THAT(measures.box.min(), IsNear(Vector3(10, -1, -3), 1e-6));
    EXPECT_THAT(measures.box.max(), IsNear(Vector3(40, 5, 0.5), 1e-6));
}

TEST(SectionedSolids, CornersAreMitred) {
    const geometry::Measures measures = measure(solidOf(position(11, 20, 0) + position(12, 20, 20) + R"(
        #10=IFCSECTIONEDSOLIDHORIZONTAL(#20,(#906,#906),(#11,#12)); #20=IFCPOLYLINE((#901,#21,#22));
        #21=IFCCARTESIANPOINT((10.,0.)); #22=IFCCARTESIANPOINT((10.,10.));)"));
    EXPECT_NEAR(*measures.volume, 40, 1e-6);
    EXPECT_THAT(measures.box.max(), IsNear(Vector3(11, 10, 0.5), 1e-6));
}

TEST(SectionedSolids, Ifc4x1SectionsStandPlumbOrSquareToTheGradient) {
    const std::string marks =
        ramp + "#11=IFCDISTANCEEXPRESSION(0.,$,$,$,.T.); #12=IFCDISTANCEEXPRESSION(50.,$,$,$,.F.);";
    const char* const solid = "#10=IFCSECTIONEDSOLIDHORIZONTAL(#50,(#906,#906),(#11,#12),";
    EXPECT_NEAR(*measure(solidOf(marks + solid + ".T.);", "IFC4X1")).volume, 2 * 40, 1e-5);
    EXPECT_NEAR(*measure(solidOf(marks + solid + ".F.);", "IFC4X1")).volume, 2 * 50, 1e-5);
}

TEST(SectionedSolids, AHangerKeepsItsSection) {
    const geometry::Shape hanger = solidOf(ramp + R"(
        #11=IFCDISTANCEEXPRESSION(20.,$,0.,$,.T.); #12=IFCDISTANCEEXPRESSION(20.,$,12.,$,.T.);
        #10=IFCSECTIONEDSOLIDHORIZONTAL(#50,(#906,#906),(#11,#12),.F.);)",
                                           "IFC4X1");
    EXPECT_NEAR(*measure(hanger).volume, 2 * 12, 1e-3);
}

TEST(SectionedSolids, RefusesSectionsWithoutPositions) {
    const geometry::Shape shape = shapeOf(modelOf(productWithItem() + plans + position(11, 30, 0) +
                                                  "#10=IFCSECTIONEDSOLIDHORIZONTAL(#30,(#906,#906),(#11));"),
                                          1);
    EXPECT_THAT(describeAll(shape.problems), HasSubstr("a position for each"));
}

TEST(SectionedSurfaces, ALaneBranchesFromTheTaggedPoint) {
    const geometry::Shape road =
        shapeOf(modelOf(productWithItem() + plans + position(11, 30, 0) + position(12, 30, 10) + R"(
        #10=IFCSECTIONEDSURFACE(#30,(#11,#12),(#13,#14));
        #13=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.T.,(4.),(0.),('axis','edge'),$);
        #14=IFCOPENCROSSPROFILEDEF(.CURVE.,$,.F.,(4.,5.),(0.,-0.6435011087932844),('axis','edge','toe'),$);)"),
                1);
    const geometry::Mesh& mesh = *road.pieces.at(0).mesh;
    Vector3 area = Vector3::Zero();
    for (const auto& [a, b, c] : mesh.triangles)
        area += (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]) / 2;
    EXPECT_EQ(mesh.triangles.size(), 3U);
    EXPECT_THAT(area, IsNear(Vector3(0, 15, 40 + 20), 1e-6));
    EXPECT_FALSE(mesh.closed);
}

TEST(ReferenceSweeps, TheProfilesXFollowsTheReferenceAndTheCant) {
    const std::string arguments = "(#906,$,#40,IFCLENGTHMEASURE(99.9999),IFCLENGTHMEASURE(100.),#905);" + plans + cant;
    const Box3 fixed = measure(solidOf("#10=IFCFIXEDREFERENCESWEPTAREASOLID" + arguments)).box;
    EXPECT_THAT(fixed.max(), IsNear(Vector3(100, 0.5, 1.5), 1e-5));
    const Box3 leaning = measure(solidOf("#10=IFCDIRECTRIXDERIVEDREFERENCESWEPTAREASOLID" + arguments)).box;
    EXPECT_THAT(leaning.max(), IsNear(Vector3(100, 0.6 + 0.4, 0.5 + 0.8 + 0.3), 1e-5));
}

TEST(ReferenceSweeps, OfConstructivityHaveYUpAndXToTheRight) {
    std::string text = modelOf(productWithItem() + R"(
        #10=IFCFIXEDREFERENCESWEPTAREASOLID(#12,$,#11,0.,5.,#905); #11=IFCLINESEGMENT2D(#901,0.,10.);
        #12=IFCRECTANGLEPROFILEDEF(.AREA.,$,#13,2.,1.); #13=IFCAXIS2PLACEMENT2D(#14,$); #14=IFCCARTESIANPOINT((3.,7.));)",
                               "IFC4X1")
                           .text();
    text.insert(text.find("FILE_NAME('") + std::strlen("FILE_NAME('"), "Constructivity");
    const geometry::Measures measures = measure(shapeOf(ifc::Document::fromText(text), 1));
    EXPECT_THAT(measures.box.center(), IsNear(Vector3(2.5, -3, 7), 1e-9));
    EXPECT_NEAR(*measures.volume, 10, 1e-9);
}

TEST(ReferenceSweeps, FollowAnOrdinaryCurve) {
    const geometry::Measures measures = measure(solidOf("#10=IFCFIXEDREFERENCESWEPTAREASOLID(#906,$,#11,0.,50.,#905); "
                                                        "#11=IFCCIRCULARARCSEGMENT2D(#901,0.,80.,100.,.F.);",
                                                        "IFC4X1"));
    EXPECT_NEAR(*measures.volume, 2 * 50, 0.005);
    EXPECT_NEAR(measures.box.max().z(), 1, 1e-9);
    EXPECT_NEAR(measures.box.min().y(), 99.5 * std::cos(0.5) - 100, 1e-6);
}

TEST(LinearPlacements, LeanWithTheCant) {
    const Transform frame = placementOf(plans + cant + position(11, 40, 100, 5) + "#4=IFCLINEARPLACEMENT($,#11,$);");
    EXPECT_THAT(Vector3(frame.translation()), IsNear(Vector3(100, 4, 0.5 - 3), 1e-6));
    EXPECT_THAT(Vector3(frame.linear().col(2)), IsNear(Vector3(0, 0.6, 0.8), 1e-6));
}

TEST(LinearPlacements, TurnAgainstTheCurve) {
    const Transform frame = placementOf(plans + position(11, 20, 50, 0, "#905,#12") +
                                        "#4=IFCLINEARPLACEMENT($,#11,$); #12=IFCDIRECTION((0.,1.,0.));");
    EXPECT_THAT(Vector3(frame.linear().col(0)), IsNear(Vector3(-std::sin(0.5), std::cos(0.5), 0), 1e-12));
}

TEST(LinearPlacements, Ifc4x1CountsFromTheStartOfAnOffsetCurveAndWarnsOfAnotherCartesianPosition) {
    const Transform frame = placementOf(ramp + R"(
        #4=IFCLINEARPLACEMENT(#11,#14,$,#15); #11=IFCOFFSETCURVEBYDISTANCES(#50,(#12,#13),$);
        #12=IFCDISTANCEEXPRESSION(20.,1.,-2.,$,$); #13=IFCDISTANCEEXPRESSION(60.,1.,-6.,$,$);
        #14=IFCDISTANCEEXPRESSION(20.,2.,$,$,$); #15=IFCAXIS2PLACEMENT3D(#16,$,$); #16=IFCCARTESIANPOINT((-3.,40.,0.));)",
                                        "IFC4X1", "lies 26 m from its place");
    EXPECT_THAT(Vector3(frame.translation()), IsNear(Vector3(-3, 40, 26), 1e-9));
    EXPECT_THAT(Vector3(frame.linear().col(0)), IsNear(Vector3(0, 1, 0), 1e-9));
}

TEST(LinearPlacements, WarnBeyondTheEnd) {
    EXPECT_NEAR(
        placementOf(plans + position(11, 30, 103) + "#4=IFCLINEARPLACEMENT($,#11,$);", "IFC4X3", "3 m beyond the end")
            .translation()
            .x(),
        103, 1e-12);
}

TEST(GridPlacements, StandWhereTheOffsetAxesCross) {
    // A radial axis along y, moved 3 to its left, crosses a circle that is moved in to a radius of 5.
    const Transform frame = placementOf(R"(
        #4=IFCGRIDPLACEMENT(#11,$); #11=IFCVIRTUALGRIDINTERSECTION((#12,#13),(3.,1.,7.));
        #12=IFCGRIDAXIS('A',#14,.T.); #14=IFCPOLYLINE((#901,#15)); #15=IFCCARTESIANPOINT((0.,10.));
        #13=IFCGRIDAXIS('1',#16,.T.); #16=IFCCIRCLE(#903,6.); #17=IFCGRID('',$,$,$,$,#18,$,(#12),(#13),$,$);
        #18=IFCLOCALPLACEMENT($,#19); #19=IFCAXIS2PLACEMENT3D(#15,$,$);)",
                                        "IFC4");
    EXPECT_THAT(Vector3(frame.translation()), IsNear(Vector3(-3, 14, 7), 1e-6));
    EXPECT_THAT(Vector3(frame.linear().col(0)), IsNear(Vector3(0, 1, 0), 1e-12));
}

} // namespace
} // namespace soffit::test
