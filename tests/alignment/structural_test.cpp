#include "tests/alignment/models.h"

namespace soffit::test {
namespace {

/// A member #1 of 12 m along y whose local z is the world's x, with a connection #2 at its start.
/// Supports are then 1 m large, and the longest arrows 2 m.
ifc::Document frameWith(const std::string& instances) {
    return modelOf(instances + R"(
        #1=IFCSTRUCTURALCURVEMEMBER('',$,$,$,$,$,#10,.RIGID_JOINED_MEMBER.,#902); #10=IFCPRODUCTDEFINITIONSHAPE($,$,(#11));
        #11=IFCTOPOLOGYREPRESENTATION($,'Reference','Edge',(#12)); #12=IFCEDGE(#13,#14); #13=IFCVERTEXPOINT(#901);
        #14=IFCVERTEXPOINT(#15); #15=IFCCARTESIANPOINT((0.,12.,0.)); #2=IFCSTRUCTURALPOINTCONNECTION('',$,$,$,$,$,#20,#22,$);
        #20=IFCPRODUCTDEFINITIONSHAPE($,$,(#21)); #21=IFCTOPOLOGYREPRESENTATION($,'Reference','Vertex',(#13));
        #22=IFCBOUNDARYNODECONDITION($,IFCBOOLEAN(.T.),IFCBOOLEAN(.F.),IFCBOOLEAN(.T.),$,$,$);)",
                   "IFC4");
}

TEST(StructuralModels, MembersAreLinesAndSupportsAreSymbolsWithoutFaces) {
    const ifc::Document model = frameWith("");
    EXPECT_THAT(boundsOf(shapeOf(model, 1)).sizes(), IsNear(Vector3(0, 12, 0), 1e-12));
    const geometry::Shape roller = shapeOf(model, 2);
    EXPECT_THAT(boundsOf(roller).min(), IsNear(Vector3(-0.5, -0.5, -1.25), 1e-12));
    EXPECT_EQ(geometry::measure(roller).triangles, 0U);
    EXPECT_TRUE(roller.pieces.back().appearance.colour);
}

TEST(StructuralModels, ALoadWithNoShapeIsDrawnOverItsPartOfTheMember) {
    const geometry::Shape load = shapeOf(frameWith(R"(
        #3=IFCSTRUCTURALCURVEACTION('',$,$,$,$,$,$,#31,.LOCAL_COORDS.,$,$,.LINEAR.);
        #30=IFCRELCONNECTSSTRUCTURALACTIVITY('',$,$,$,#1,#3); #31=IFCSTRUCTURALLOADCONFIGURATION($,(#32,#32),((4.),(9.)));
        #32=IFCSTRUCTURALLOADLINEARFORCE($,$,$,-500.,$,$,$);)"),
                                         3);
    const Box3 box = boundsOf(load);
    EXPECT_NEAR(box.min().x(), 0, 1e-12);
    EXPECT_NEAR(box.max().x(), 2, 1e-12);
    EXPECT_NEAR(box.center().y(), 6.5, 1e-12);
    EXPECT_NEAR(box.sizes().y(), 5, 0.3);
}

TEST(StructuralModels, ALoadOnNothingIsReported) {
    const geometry::Shape load = shapeOf(frameWith("#3=IFCSTRUCTURALPOINTACTION('',$,$,$,$,$,$,#31,.GLOBAL_COORDS.,$);"
                                                   "#31=IFCSTRUCTURALLOADSINGLEFORCE($,1.,$,$,$,$,$);"),
                                         3);
    EXPECT_THAT(describeAll(load.problems), HasSubstr("no vertex, edge or face to act on"));
}

} // namespace
} // namespace soffit::test
