#include "tests/exchange/beams.h"

#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <STEPControl_Reader.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>

namespace soffit::test {
namespace {

using std::numbers::pi;

/// What OpenCASCADE finds in an exported model, in metres.
struct ReadBack {
    explicit ReadBack(const std::string& instances, damage::View view = damage::View::Damaged,
                      std::string_view schema = "IFC4") {
        const ScratchFolder folder;
        const std::filesystem::path file = folder.path() / "out.step";
        messages = describeAll(exportModel(instances, file, view, schema));
        text = contentsOf(file);
        STEPControl_Reader reader;
        EXPECT_EQ(reader.ReadFile(file.string().c_str()), IFSelect_RetDone);
        reader.TransferRoots();
        shape = reader.OneShape();
        EXPECT_TRUE(BRepCheck_Analyzer(shape).IsValid());
        GProp_GProps properties;
        BRepGProp::VolumeProperties(shape, properties, 1e-9);
        volume = properties.Mass() / 1e9;
        centre = Vector3(properties.CentreOfMass().XYZ().GetData()) / 1000;
    }

    [[nodiscard]] int count(TopAbs_ShapeEnum kind) const {
        TopTools_IndexedMapOfShape found;
        TopExp::MapShapes(shape, kind, found);
        return found.Extent();
    }

    std::string messages;
    std::string text;
    TopoDS_Shape shape;
    double volume = 0;
    Vector3 centre;
};

/// Cuts the item #43 out of the beam.
const std::string spall = R"(
    #40=IFCVOIDINGFEATURE('',$,'Spall',$,'Defect',#2,#41,$,.CUTOUT.); #41=IFCPRODUCTDEFINITIONSHAPE($,$,(#42));
    #42=IFCSHAPEREPRESENTATION($,'Body','CSG',(#43)); #44=IFCRELVOIDSELEMENT('',$,$,$,#1,#40);)";

TEST(Step, ADamagedBeamComesBackWithItsExactVolume) {
    // A quarter of a sphere is gone from an edge.
    const std::string model =
        beamWith("#23", "650000.,5400000.,0.") + spall +
        "#43=IFCSPHERE(#45,0.15); #45=IFCAXIS2PLACEMENT3D(#46,$,$); #46=IFCCARTESIANPOINT((0.2,0.3,2.));";
    const ReadBack damaged(model);
    EXPECT_EQ(damaged.messages, "");
    EXPECT_EQ(damaged.count(TopAbs_SOLID), 1);
    EXPECT_NEAR(damaged.volume, 1.2 - pi * std::pow(0.15, 3) / 3, 1e-7);
    const ReadBack intact(model, damage::View::Intact);
    EXPECT_NEAR(intact.volume, 1.2, 1e-7);
    EXPECT_LT((intact.centre - Vector3(650'000, 5'400'000, 2.5)).norm(), 1e-3);
}

TEST(Step, ARoundedCutterLeavesNoSkinButAHairlineCrackIsCut) {
    const auto cutBy = [](const std::string& corner, const std::string& sizes) {
        return ReadBack(beamWith("#23") + spall + "#43=IFCBLOCK(#45," + sizes +
                        "); #45=IFCAXIS2PLACEMENT3D(#46,$,$); #46=IFCCARTESIANPOINT((" + corner + "));");
    };
    const ReadBack notched = cutBy("0.099997,0.2,2.", "0.1,1.,1.");
    EXPECT_EQ(notched.count(TopAbs_FACE), 6 + 4);
    EXPECT_NEAR(notched.volume, 1.2 - 0.01, 1e-6);
    const ReadBack cracked = cutBy("-1.,0.,2.", "2.,1.,0.000005");
    EXPECT_EQ(cracked.count(TopAbs_FACE), 6 + 4);
    EXPECT_NEAR(cracked.volume, 1.2 - 0.4 * 0.3 * 5e-6, 1e-9);
}

TEST(Step, CurvedSolidsAreExact) {
    const std::pair<const char*, double> solids[] = {
        {"#10=IFCEXTRUDEDAREASOLID(#11,$,#21,2.); #11=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,0.5,0.1);", 2 * pi * 0.09},
        {"#10=IFCEXTRUDEDAREASOLID(#11,$,#21,2.); #11=IFCELLIPSEPROFILEDEF(.AREA.,$,$,0.2,0.5);", 2 * pi * 0.1},
        {"#10=IFCRIGHTCIRCULARCONE(#24,3.,1.);", pi},
        {"#10=IFCREVOLVEDAREASOLID(#22,$,#11,1.); #11=IFCAXIS1PLACEMENT(#12,#13); #12=IFCCARTESIANPOINT((4.,0.,0.));"
         "#13=IFCDIRECTION((0.,1.,0.));",
         0.24 * 4},
        {"#10=IFCSWEPTDISKSOLID(#11,0.02,$,$,$); "
         "#11=IFCINDEXEDPOLYCURVE(#12,(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,4))),$);"
         "#12=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(3.,0.,0.),(4.,0.,1.),(3.,0.,2.)));",
         pi * 4e-4 * (3 + pi)},
        {"#10=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#11,#12); #11=IFCRIGHTCIRCULARCYLINDER(#24,4.,1.);"
         "#12=IFCHALFSPACESOLID(#13,.F.); #13=IFCPLANE(#14); #14=IFCAXIS2PLACEMENT3D(#15,#16,$);"
         "#15=IFCCARTESIANPOINT((0.,0.,2.)); #16=IFCDIRECTION((0.,0.6,0.8));",
         2 * pi}};
    for (const auto& [item, volume] : solids) {
        const ReadBack found(beamWith("#10") + item);
        EXPECT_EQ(found.messages, "") << item;
        EXPECT_NEAR(found.volume, volume, 1e-6 * volume) << item;
    }
}

TEST(Step, FacesWithASeamMakeAnExactSolidEvenInASurfaceModel) {
    std::string cylinder = R"(
        #11=IFCCLOSEDSHELL((#55,#65,#12)); #12=IFCADVANCEDFACE((#13),#14,.T.); #13=IFCFACEBOUND(#15,.T.);
        #14=IFCCYLINDRICALSURFACE(#24,1.); #15=IFCEDGELOOP((#51,#16,#17,#18)); #19=IFCEDGE(#56,#66);
        #16=IFCORIENTEDEDGE(*,*,#19,.T.); #17=IFCORIENTEDEDGE(*,*,#60,.F.); #18=IFCORIENTEDEDGE(*,*,#19,.F.);)";
    for (const int n : {5, 6})
        cylinder += fmt::format(R"(
            #{0}0=IFCEDGECURVE(#{0}6,#{0}6,#{0}7,.T.); #{0}1=IFCORIENTEDEDGE(*,*,#{0}0,.T.); #{0}2=IFCEDGELOOP((#{0}1));
            #{0}3=IFCFACEBOUND(#{0}2,{2}); #{0}4=IFCCARTESIANPOINT((1.,0.,{1})); #{0}5=IFCFACE((#{0}3));
            #{0}6=IFCVERTEXPOINT(#{0}4); #{0}7=IFCCIRCLE(#{0}8,1.); #{0}8=IFCAXIS2PLACEMENT3D(#{0}9,$,$);
            #{0}9=IFCCARTESIANPOINT((0.,0.,{1}));)",
                                n, n - 5, n == 5 ? ".F." : ".T.");
    for (const char* item : {"#10=IFCADVANCEDBREP(#11);", "#10=IFCSHELLBASEDSURFACEMODEL((#11));"}) {
        const ReadBack found(beamWith("#10") + item + cylinder);
        EXPECT_EQ(found.messages, "") << item;
        EXPECT_EQ(found.count(TopAbs_SOLID), 1) << item;
        EXPECT_NEAR(found.volume, pi, 1e-6) << item;
    }
}

/// The item #10 runs from the profile #22 to this one, along 30 of a straight line and 30 of an arc with a radius of
/// 100.
std::string girderTo(const std::string& endProfile) {
    return beamWith("#10") + "#10=IFCSECTIONEDSOLIDHORIZONTAL(#50,(#22," + endProfile + R"(),(#60,#62));
        #50=IFCCOMPOSITECURVE((#51,#52),.F.); #53=IFCAXIS2PLACEMENT2D(#54,$); #54=IFCCARTESIANPOINT((8000.,8000.));
        #51=IFCCURVESEGMENT(.CONTINUOUS.,#53,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(30.),#55); #55=IFCLINE(#54,#56);
        #52=IFCCURVESEGMENT(.CONTINUOUS.,#57,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(30.),#59); #56=IFCVECTOR(#64,1.);
        #57=IFCAXIS2PLACEMENT2D(#58,$); #58=IFCCARTESIANPOINT((8030.,8000.)); #59=IFCCIRCLE(#53,100.);
        #60=IFCAXIS2PLACEMENTLINEAR(#61,$,$); #61=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(0.),$,$,$,#50);
        #62=IFCAXIS2PLACEMENTLINEAR(#63,$,$); #63=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(60.),$,$,$,#50);
        #64=IFCDIRECTION((1.,0.));)";
}

TEST(Step, AGirderOnAnAlignmentHasSmoothFaces) {
    const ReadBack haunched(girderTo("#70") + "#70=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.4,1.6);", damage::View::Intact,
                            "IFC4X3");
    EXPECT_EQ(haunched.messages, "");
    EXPECT_EQ(haunched.count(TopAbs_FACE), 2 + 2 * 4);
    EXPECT_NEAR(haunched.volume, 60 * 0.4 * 1.1, 1e-5);

    // Half a sphere is gone from the top of the curved part, 0.1 radian into it.
    const ReadBack damaged(girderTo("#22") + spall +
                               "#43=IFCSPHERE(#45,0.15); #45=IFCAXIS2PLACEMENT3D(#46,$,$);"
                               "#46=IFCCARTESIANPOINT((8039.98334,8000.49958,0.3));",
                           damage::View::Damaged, "IFC4X3");
    EXPECT_EQ(damaged.messages, "");
    EXPECT_NEAR(damaged.volume, 60 * 0.24 - 2 * pi * std::pow(0.15, 3) / 3, 1e-5);
}

TEST(Step, CoplanarTrianglesBecomeOneFaceAndCavitiesStay) {
    const ReadBack box(beamWith("#10") + R"(
        #10=IFCTRIANGULATEDFACESET(#11,$,.T.,((1,3,2),(1,4,3),(5,6,7),(5,7,8),(1,2,6),(1,6,5),(2,3,7),(2,7,6),(3,4,8),
            (3,8,7),(4,1,5),(4,5,8),(9,10,11),(9,12,10),(9,11,12),(10,12,11)),$);
        #11=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(3.,0.,0.),(3.,3.,0.),(0.,3.,0.),(0.,0.,3.),(3.,0.,3.),(3.,3.,3.),(0.,3.,3.),
            (1.,1.,1.),(2.,1.,1.),(1.,2.,1.),(1.,1.,2.)));)");
    EXPECT_EQ(box.count(TopAbs_SOLID), 1);
    EXPECT_EQ(box.count(TopAbs_FACE), 6 + 4);
    EXPECT_NEAR(box.volume, 27 - 1.0 / 6, 1e-9);
}

TEST(Step, SaysWhenACurvedSolidIsWrittenWithFlatFaces) {
    const ReadBack tapered(beamWith("#10") + R"(
        #10=IFCREVOLVEDAREASOLIDTAPERED(#22,$,#11,1.,#14); #11=IFCAXIS1PLACEMENT(#12,#13); #12=IFCCARTESIANPOINT((4.,0.,0.));
        #13=IFCDIRECTION((0.,1.,0.)); #14=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,0.4,0.2);)");
    EXPECT_THAT(tapered.messages, HasSubstr("written with flat faces"));
    EXPECT_NEAR(tapered.volume, 0.16 * 4, 1e-3);
}

TEST(Step, NamesStayTextAndColoursAreKept) {
    const ReadBack beam(beamWith("#23", "0.,0.,0.", R"(Tr\X\E4ger '');#1=X(\\)") + redStyle);
    EXPECT_THAT(beam.text, HasSubstr(R"(PRODUCT('Tr\X2\00E4\X0\ger '');#1=X(\\')"));
    EXPECT_THAT(beam.text, ::testing::ContainsRegex(R"(COLOUR_RGB\('',1\.,0\.(5|49999))"));
    EXPECT_NEAR(beam.volume, 1.2, 1e-9);
}

} // namespace
} // namespace soffit::test
