#include "core/damage/views.h"
#include "tests/geometry/built_item.h"

namespace soffit::test {
namespace {

TEST(Corpus, TheDefectOfTheVoidedBeamIsCutOut) {
    const std::filesystem::path file = sharedFile("corpus/damage/beam-voiding-feature.ifc");
    SOFFIT_SKIP_WITHOUT(file);
    const auto document = ifc::Document::open(file);
    const auto request = damage::ViewPlanner(document, {}).requestFor(document.instancesOf("IfcBeam").at(0));
    EXPECT_NEAR(volumeOf(geometry::ShapeBuilder(document).build(request)), 2.17888, 1e-5);
}

TEST(Corpus, EveryCutOfASteelBuildingSucceeds) {
    const std::filesystem::path file = sharedFile("corpus/frames/tekla-mini-project.ifc");
    SOFFIT_SKIP_WITHOUT(file);
    const auto document = ifc::Document::open(file);
    const auto requests = damage::ViewPlanner(document, {}).requests();
    std::vector<geometry::Shape> shapes(requests.size());
    geometry::ShapeBuilder(document).buildEach(
        requests, [&](std::size_t i, geometry::Shape shape) { shapes[i] = std::move(shape); });
    ASSERT_GT(shapes.size(), 2000);
    for (const geometry::Shape& shape : shapes) {
        EXPECT_EQ(describeAll(shape.problems), "");
        EXPECT_TRUE(geometry::measure(shape).volume);
    }
}

} // namespace
} // namespace soffit::test
