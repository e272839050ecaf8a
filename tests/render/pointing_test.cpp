// Picking, sections and measuring, on a 2 × 1 × 1 m block with a round duct along x.
#include "core/geometry/shape_builder.h"
#include "render/measuring.h"
#include "tests/support/support.h"

namespace soffit::test {
using namespace render;
namespace {

constexpr std::string_view blockWithDuct = R"(
#1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((1.,0.));#3=IFCCARTESIANPOINT((1.,1.));#4=IFCCARTESIANPOINT((0.,1.));
#5=IFCPOLYLINE((#1,#2,#3,#4,#1));#6=IFCCARTESIANPOINT((0.5,0.5));#7=IFCAXIS2PLACEMENT2D(#6,$);#8=IFCCIRCLE(#7,0.2);
#9=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#5,(#8));
#10=IFCCARTESIANPOINT((0.,0.,0.));#11=IFCDIRECTION((1.,0.,0.));#12=IFCDIRECTION((0.,1.,0.));#13=IFCDIRECTION((0.,0.,1.));
#14=IFCAXIS2PLACEMENT3D(#10,#11,#12);#15=IFCEXTRUDEDAREASOLID(#9,#14,#13,2.);
#16=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#15));#17=IFCPRODUCTDEFINITIONSHAPE($,$,(#16));
#18=IFCBEAM('',$,$,$,$,$,#17,$,$);)";

class Pointing : public ::testing::Test {
protected:
    void SetUp() override {
        const ifc::Document document = ifc::Document::fromText(ifcText(blockWithDuct));
        parts.push_back(
            PartPreparer(document).prepare(geometry::ShapeBuilder(document).build({{Id{18}, {Id{16}}}}), false).part);
        parts[0].look.mode = Look::Mode::Solid;
        camera.lookAlong(directionOf(StandardView::Iso));
        camera.fit(parts[0].boxes);
    }

    [[nodiscard]] Vector2 pixelOf(const Vector3& point) const { return camera.project(point).value(); }
    Feature snapNear(const Vector3& point) {
        return Snapper().snap(parts, sections, camera, pixelOf(point) + Vector2(2, -3)).value();
    }

    std::vector<Part> parts;
    std::vector<Section> sections;
    Camera camera;
};

double readingNamed(const std::vector<Reading>& readings, const std::string& label) {
    const auto found =
        std::ranges::find(readings, label, [](const Reading& reading) { return reading.label.english(); });
    return found != readings.end() ? found->measure.value : std::nan("");
}

} // namespace

TEST_F(Pointing, FindsTheNearestFaceThatIsShown) {
    const Hit hit = pick(parts, sections, camera, pixelOf({1, 0, 0.4})).value();
    EXPECT_TRUE(hit.point.isApprox(Vector3(1, 0, 0.4)) && hit.normal.isApprox(-Vector3::UnitY()));
    EXPECT_FALSE(pick(parts, sections, camera, {1, 1}));
    parts[0].look.mode = Look::Mode::Hidden;
    EXPECT_FALSE(pick(parts, sections, camera, pixelOf({1, 0, 0.4})));
}

TEST_F(Pointing, ASectionIsCappedAroundItsHoleAndItsCapIsPicked) {
    sections = {{{1.2, 0, 0}, Vector3::UnitX()}};
    const geometry::Mesh cap = cutThrough(parts[0].shape.pieces[0], sections[0]);
    double area = 0;
    for (const auto& [a, b, c] : cap.triangles)
        area += (cap.vertices[b] - cap.vertices[a]).cross(cap.vertices[c] - cap.vertices[a]).norm() / 2;
    EXPECT_NEAR(area * 2, geometry::measure(parts[0].shape).volume.value(), 1e-9);
    const Hit hit = pick(parts, sections, camera, pixelOf({1.2, 0.1, 0.15})).value();
    EXPECT_TRUE(hit.point.isApprox(Vector3(1.2, 0.1, 0.15)) && hit.normal.isApprox(Vector3::UnitX()));
}

TEST_F(Pointing, SnapsToCornersEdgesAndArcs) {
    const Feature corner = snapNear({0, 0, 1});
    EXPECT_EQ(corner.kind, Feature::Kind::Corner);
    EXPECT_TRUE(corner.point.isApprox(Vector3(0, 0, 1)));
    EXPECT_NEAR(readingNamed(readingsOf(snapNear({1, 0, 1})), "Straight length"), 2, 1e-9);
    EXPECT_NEAR(readingNamed(readingsOf(snapNear({2, 0.5, 0.3})), "Diameter"), 0.4, 1e-9);
    EXPECT_NEAR(readingNamed(readingsOf(snapNear({1, 0, 0.5})), "Flat area"), 2, 1e-9);
}

TEST_F(Pointing, GivesEachMeasureThatAppliesBetweenTwoFeatures) {
    const Feature side = snapNear({1, 0, 0.5});
    EXPECT_NEAR(readingNamed(readingsBetween(snapNear({0, 0, 1}), snapNear({2, 1, 0})), "Point to point"), std::sqrt(6),
                1e-9);
    EXPECT_NEAR(readingNamed(readingsBetween(side, snapNear({2, 1, 1})), "Square to the face"), 1, 1e-9);
    EXPECT_NEAR(readingNamed(readingsBetween(snapNear({0.5, 0, 0}), snapNear({1.5, 1, 1})), "Square to the edge"),
                std::sqrt(2), 1e-9);
    EXPECT_NEAR(readingNamed(readingsBetween(side, snapNear({1, 0.5, 1})), "Angle"), std::numbers::pi / 2, 1e-9);
}

TEST_F(Pointing, OnlyCreasesAreDrawnAsEdges) {
    const geometry::Mesh& mesh = *parts[0].shape.pieces[0].mesh;
    const std::size_t ductSides = mesh.vertices.size() / 2 - 4;
    EXPECT_EQ(DrawnMesh(mesh).edges.size(), 12 + 2 * ductSides);
}

} // namespace soffit::test
