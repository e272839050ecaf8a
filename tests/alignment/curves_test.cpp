#include "tests/alignment/models.h"

namespace soffit::test {
namespace {

using std::numbers::pi;

/// An alignment #1 with no curve, whose layouts have these design parameters.
std::string designed(const std::vector<std::string>& horizontal, const std::vector<std::string>& vertical = {},
                     const std::vector<std::string>& cant = {}) {
    std::string text = "#1=IFCALIGNMENT('',$,$,$,$,$,$,$); #2=IFCALIGNMENTHORIZONTAL('',$,$,$,$,$,$);"
                       "#3=IFCALIGNMENTVERTICAL('',$,$,$,$,$,$); #4=IFCALIGNMENTCANT('',$,$,$,$,$,$,1.5);"
                       "#5=IFCRELNESTS('',$,$,$,#1,(#2,#3,#4));";
    int id = 100;
    for (const auto& [layout, kind, segments] :
         {std::tuple(2, "HORIZONTAL", horizontal), std::tuple(3, "VERTICAL", vertical), std::tuple(4, "CANT", cant)})
        for (const std::string& segment : segments) {
            text += fmt::format("#{0}=IFCALIGNMENT{3}SEGMENT($,$,{4}); #{1}=IFCALIGNMENTSEGMENT('',$,$,$,$,$,$,#{0});"
                                "#{2}=IFCRELNESTS('',$,$,$,#{5},(#{1}));",
                                id, id + 1, id + 2, kind, segment, layout);
            id += 3;
        }
    return text;
}

/// An alignment #1 whose axis is the curve #10.
const std::string withAxis = "#1=IFCALIGNMENT('',$,$,$,$,$,#2,$); #2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));"
                             "#3=IFCSHAPEREPRESENTATION($,'Axis','Curve3D',(#10));";

std::string alongParent(std::string_view parent, double start, double length) {
    return withAxis + fmt::format("#10=IFCCOMPOSITECURVE((#11),.F.); #12={}; #11=IFCCURVESEGMENT(.CONTINUOUS.,#903,"
                                  "IFCLENGTHMEASURE({}),IFCLENGTHMEASURE({}),#12);",
                                  parent, start, length);
}

geometry::StationFrame frameOf(std::string_view instances, double station, std::string_view schema = "IFC4X3") {
    return geometry::alignmentsOf(modelOf(instances, schema)).at(0).frameAt(station);
}

/// Drives along a law of curvature in very short steps.
Vector3 driven(const std::function<double(double)>& curvatureAt, double length) {
    constexpr int steps = 20'000;
    const double step = length / steps;
    double x = 0;
    double y = 0;
    double heading = 0;
    for (int i = 0; i < steps; ++i) {
        const double turn = curvatureAt((i + 0.5) / steps) * step;
        x += step * std::cos(heading + turn / 2);
        y += step * std::sin(heading + turn / 2);
        heading += turn;
    }
    return {x, y, 0};
}

TEST(AlignmentCurves, AClothoidEndsWhereFresnelsIntegralsSay) {
    // With A √π = 100, the end is 100 (C(1), S(1)).
    const Vector3 end(77.98934003768228, 43.82591473903548, 0);
    const std::string clothoid = fmt::format("IFCCLOTHOID(#903,{})", 100 / std::sqrt(pi));
    EXPECT_THAT(frameOf(alongParent(clothoid, 0, 100), 100).point, IsNear(end, 1e-9));
    EXPECT_THAT(frameOf(alongParent(clothoid, 0, 100), 100).tangent, IsNear(Vector3(0, 1, 0), 1e-12));
    EXPECT_THAT(frameOf(designed({fmt::format("#901,0.,0.,{},100.,$,.CLOTHOID.", 100 / pi)}), 100).point,
                IsNear(end, 1e-9));
    // Leaving a curve, by the branch before the inflection or backwards along the one after it.
    const Vector3 leaving(end.y(), -end.x(), 0);
    EXPECT_THAT(frameOf(alongParent(clothoid, -100, 100), 100).point, IsNear(leaving, 1e-9));
    EXPECT_THAT(frameOf(alongParent(clothoid, 100, -100), 100).point, IsNear(leaving, 1e-9));
}

TEST(AlignmentCurves, EachTransitionFollowsItsLawOfCurvature) {
    const std::pair<const char*, double (*)(double)> laws[] = {
        {"BLOSSCURVE", [](double x) { return 3 * x * x - 2 * x * x * x; }},
        {"COSINECURVE", [](double x) { return (1 - std::cos(pi * x)) / 2; }},
        {"SINECURVE", [](double x) { return x - std::sin(2 * pi * x) / (2 * pi); }},
        {"HELMERTCURVE", [](double x) { return x < 0.5 ? 2 * x * x : 1 - 2 * (1 - x) * (1 - x); }},
        {"VIENNESEBEND", [](double x) { return std::pow(x, 4) * (35 - 84 * x + 70 * x * x - 20 * x * x * x); }}};
    for (const auto& law : laws)
        EXPECT_THAT(
            frameOf(designed({fmt::format("#901,0.,-1000.,-300.,100.,$,.{}.", law.first)}), 100).point,
            IsNear(driven([&](double x) { return std::lerp(-1 / 1000.0, -1 / 300.0, law.second(x)); }, 100), 1e-6))
            << law.first;
}

TEST(AlignmentCurves, AVienneseBendSwingsOutAsTheCantRises) {
    const auto curvatureAt = [](double x) {
        const double share = std::pow(x, 4) * (35 - 84 * x + 70 * x * x - 20 * x * x * x);
        return share / 300 - 1.8 * std::asin(0.1) * 420 * x * x * (1 - x) * (1 - x) * (1 - 2 * x) / (100 * 100);
    };
    const std::string model =
        designed({"#901,0.,0.,300.,100.,1.8,.VIENNESEBEND."}, {}, {"0.,100.,0.,0.,0.,0.15,.VIENNESEBEND."});
    EXPECT_THAT(frameOf(model, 100).point, IsNear(Vector3(driven(curvatureAt, 100) + Vector3(0, 0, 0.075)), 1e-6));
}

TEST(AlignmentCurves, SpiralsTakeTheirCurvatureFromTheirTerms) {
    const std::pair<const char*, double (*)(double)> spirals[] = {
        {"IFCSECONDORDERPOLYNOMIALSPIRAL(#903,-200.,150.,900.)",
         [](double s) { return -s * s / 8e6 + s / 22'500 + 1 / 900.0; }},
        {"IFCTHIRDORDERPOLYNOMIALSPIRAL(#903,-120.,100.,$,$)",
         [](double s) { return -s * s * s / 207.36e6 + s * s / 1e6; }},
        {"IFCSEVENTHORDERPOLYNOMIALSPIRAL(#903,-100.,$,100.,$,$,$,$,$)",
         [](double s) { return -std::pow(s, 7) / 1e16 + std::pow(s, 5) / 1e12; }},
        {"IFCCOSINESPIRAL(#903,-600.,600.)", [](double s) { return (1 - std::cos(pi * s / 100)) / 600; }},
        {"IFCSINESPIRAL(#903,-2000.,200.,$)", [](double s) { return s / 4e4 - std::sin(2 * pi * s / 100) / 2000; }}};
    for (const auto& spiral : spirals)
        EXPECT_THAT(frameOf(alongParent(spiral.first, 0, 100), 100).point,
                    IsNear(driven([&](double x) { return spiral.second(100 * x); }, 100), 1e-6))
            << spiral.first;
}

TEST(AlignmentCurves, ACubicParabolaIsMeasuredAlongItself) {
    const Vector3 end = frameOf(designed({"#901,0.,0.,300.,100.,$,.CUBIC."}), 100).point;
    EXPECT_NEAR(end.y(), std::pow(end.x(), 3) / (6 * 300 * 100), 1e-9);
    // s = x + x⁵ / (40 R² L²) - x⁹ / (1152 R⁴ L⁴) + …
    EXPECT_NEAR(end.x() + std::pow(end.x(), 5) / (40 * 9e8) - std::pow(end.x(), 9) / (1152 * 81e16), 100, 2e-5);
    const std::string polynomial = fmt::format("IFCPOLYNOMIALCURVE(#903,(0.,1.),(0.,0.,0.,{}),$)", 1 / 18e4);
    EXPECT_THAT(frameOf(alongParent(polynomial, 0, 100), 100).point, IsNear(end, 1e-9));
}

TEST(AlignmentCurves, HeightsFollowParabolasArcsAndClothoids) {
    const std::string line = "#901,0.,0.,0.,300.,$,.LINE.";
    const std::string parabola =
        designed({line}, {"0.,100.,10.,0.02,0.02,$,.CONSTANTGRADIENT.", "100.,100.,12.,0.02,-0.04,$,.PARABOLICARC."});
    EXPECT_THAT(frameOf(parabola, 150).point, IsNear(Vector3(150, 0, 12.25), 1e-12));
    EXPECT_THAT(frameOf(parabola, 300).point, IsNear(Vector3(300, 0, 7), 1e-12));
    // A crest of radius 100, in triangles of 3, 4 and 5.
    const std::string arc = designed({line}, {"0.,120.,0.,0.75,-0.75,100.,.CIRCULARARC."});
    EXPECT_THAT(frameOf(arc, 60).point, IsNear(Vector3(60, 0, 20), 1e-9));
    EXPECT_THAT(frameOf(arc, 120).tangent, IsNear(Vector3(0.8, 0, -0.6), 1e-9));
    const geometry::StationFrame end = frameOf(designed({line}, {"0.,100.,0.,0.,0.03,$,.CLOTHOID."}), 100);
    EXPECT_NEAR(end.tangent.z() / end.tangent.x(), 0.03, 1e-9);
    const double turn = std::atan(0.03);
    EXPECT_NEAR(end.point.z(), 100 * (turn / 3 - std::pow(turn, 3) / 42) / (1 - turn * turn / 10), 1e-7);
}

TEST(AlignmentCurves, AGradientCurveLiftsItsBaseCurve) {
    const std::string model = withAxis + R"(
        #10=IFCGRADIENTCURVE((#11),.F.,#20,$); #13=IFCCARTESIANPOINT((0.,5.)); #14=IFCDIRECTION((1.,0.02));
        #12=IFCAXIS2PLACEMENT2D(#13,#14); #15=IFCPOLYNOMIALCURVE(#903,(0.,1.),(5.,0.02,-0.0003),$);
        #11=IFCCURVESEGMENT(.CONTINUOUS.,#12,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.02),#15);
        #20=IFCCOMPOSITECURVE((#21),.F.); #22=IFCCIRCLE(#903,50.);
        #21=IFCCURVESEGMENT(.CONTINUOUS.,#903,IFCPARAMETERVALUE(0.),IFCPARAMETERVALUE(-2.),#22);)";
    EXPECT_THAT(frameOf(model, 50).point, IsNear(Vector3(50 * std::sin(1), 50 * (std::cos(1) - 1), 5.25), 1e-9));
    EXPECT_NEAR(boundsOf(shapeOf(modelOf(model), 1)).min().y(), 50 * (std::cos(2) - 1), 1e-6);
}

TEST(AlignmentCurves, Ifc4x1CountsFromTheStartDistance) {
    const ifc::Document model = modelOf(R"(
        #1=IFCALIGNMENT('',$,$,$,$,#6,$,#2,$); #2=IFCALIGNMENTCURVE(#3,#4,$); #6=IFCLOCALPLACEMENT($,#7);
        #7=IFCAXIS2PLACEMENT3D(#8,$,$); #8=IFCCARTESIANPOINT((0.,0.,100.));
        #3=IFCALIGNMENT2DHORIZONTAL(1000.,(#10)); #10=IFCALIGNMENT2DHORIZONTALSEGMENT($,$,$,#11);
        #11=IFCCIRCULARARCSEGMENT2D(#901,0.,100.,100.,.F.); #4=IFCALIGNMENT2DVERTICAL((#20));
        #20=IFCALIGNMENT2DVERSEGPARABOLICARC($,$,$,1000.,100.,3.,0.05,1000.,.T.);)",
                                        "IFC4X1");
    const geometry::StationedAlignment alignment = geometry::alignmentsOf(model).at(0);
    EXPECT_EQ(alignment.firstStation, 1000);
    EXPECT_EQ(alignment.lastStation, 1100);
    EXPECT_THAT(alignment.frameAt(1050).point,
                IsNear(Vector3(100 * std::sin(0.5), 100 * (std::cos(0.5) - 1), 104.25), 1e-9));
    EXPECT_NEAR(boundsOf(shapeOf(model, 1)).max().z(), 104.25, 0.002);
}

TEST(AlignmentCurves, StationsFollowTheReferents) {
    std::string model = alongParent("IFCLINE(#901,#907)", 0, 100);
    for (const auto& [id, distance, station] : {std::tuple(20, 10, 510), std::tuple(40, 60, 800)})
        model += fmt::format(R"(
            #{0}0=IFCREFERENT('',$,$,$,$,#{0}1,$,.STATION.); #{0}1=IFCLINEARPLACEMENT($,#{0}2,$);
            #{0}2=IFCAXIS2PLACEMENTLINEAR(#{0}3,$,$); #{0}3=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE({1}.),$,$,$,#10);
            #{0}4=IFCPROPERTYSINGLEVALUE('Station',$,IFCLENGTHMEASURE({2}.),$); #{0}7=IFCRELNESTS('',$,$,$,#1,(#{0}0));
            #{0}5=IFCPROPERTYSET('',$,'Pset_Stationing',$,(#{0}4)); #{0}6=IFCRELDEFINESBYPROPERTIES('',$,$,$,(#{0}0),#{0}5);)",
                             id, distance, station);
    const geometry::StationedAlignment alignment = geometry::alignmentsOf(modelOf(model)).at(0);
    EXPECT_EQ(alignment.firstStation, 500);
    EXPECT_EQ(alignment.lastStation, 840);
    EXPECT_NEAR(alignment.frameAt(530).point.x(), 30, 1e-12);
    EXPECT_NEAR(alignment.frameAt(830).point.x(), 90, 1e-12);
}

TEST(AlignmentCurves, AnAlignmentWithNoCurveIsDrawnFromItsDesign) {
    const geometry::Shape shape = shapeOf(modelOf(designed({"#901,0.,100.,100.,50.,$,.CIRCULARARC."})), 1);
    EXPECT_THAT(boundsOf(shape).max(), IsNear(Vector3(100 * std::sin(0.5), 100 * (1 - std::cos(0.5)), 0), 1e-6));
}

TEST(AlignmentCurves, ABrokenAlignmentGivesAMessageAndNoStations) {
    const std::pair<std::string, const char*> cases[] = {
        {withAxis + "#10=IFCGRADIENTCURVE((),.F.,#10,$);", "in a cycle"},
        {withAxis + "#10=IFCOFFSETCURVEBYDISTANCES(#10,(),$);", "or on itself"},
        {alongParent("IFCCLOTHOID(#903,1.E-200)", 0, 100), "winds without end"},
        {designed({"#901,0.,0.,0.,9.E8,$,.LINE."}), "longer than the equator"},
        {designed({"#901,0.,0.,300.,100.,$,.WIGGLE."}), "a known kind of transition"}};
    for (const auto& [instances, message] : cases) {
        const ifc::Document model = modelOf(instances);
        EXPECT_THAT(describeAll(shapeOf(model, 1).problems), HasSubstr(message));
        EXPECT_THAT(geometry::alignmentsOf(model), IsEmpty());
    }
}

} // namespace
} // namespace soffit::test
