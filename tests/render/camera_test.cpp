#include "render/camera.h"
#include "tests/support/support.h"

namespace soffit::test {
using namespace render;
namespace {

class CameraInEitherProjection : public ::testing::TestWithParam<bool> {
protected:
    void SetUp() override {
        camera.lookAlong(directionOf(StandardView::Iso));
        camera.fit(std::array{bridge});
    }

    const Vector3 farAway{5'400'000, 600'000, 240};
    const Box3 bridge{farAway, farAway + Vector3(60, 10, 8)};
    Camera camera{.parallel = GetParam()};
};

} // namespace

TEST_P(CameraInEitherProjection, FitFillsTheViewAndNoMore) {
    Box2 seen;
    for (int corner = 0; corner < 8; ++corner)
        seen.extend(camera.project(bridge.corner(static_cast<Box3::CornerType>(corner))).value());
    EXPECT_TRUE(Box2(Vector2::Zero(), camera.pixels).contains(seen));
    EXPECT_NEAR(seen.sizes().x() / camera.pixels.x(), 0.88, 1e-6);
}

TEST_P(CameraInEitherProjection, ThePointUnderTheCursorStaysThere) {
    const Vector2 cursor(620, 130);
    const Vector3 point = camera.rayThrough(cursor).at(0.8 * camera.distance);
    const double scale = camera.metresPerPixelAt(point);
    camera.orbit(point, 0.7, -0.3);
    camera.zoom(point, 4);
    EXPECT_LT((camera.project(point).value() - cursor).norm(), 1e-4);
    EXPECT_NEAR(camera.metresPerPixelAt(point), scale / 4, 1e-9);
    camera.pan(point, {-30, 20});
    EXPECT_LT((camera.project(point).value() - Vector2(590, 150)).norm(), 1e-4);
}

INSTANTIATE_TEST_SUITE_P(Parallel, CameraInEitherProjection, ::testing::Bool());

TEST(Camera, FrontLooksAlongYWithZUp) {
    Camera camera;
    camera.lookAlong(directionOf(standardViewWithKey("front").value()));
    EXPECT_TRUE(camera.forward().isApprox(Vector3::UnitY()) && camera.up().isApprox(Vector3::UnitZ()));
    camera.lookAlong(directionOf(StandardView::Top));
    EXPECT_TRUE(camera.right().isApprox(Vector3::UnitX()) && camera.up().isApprox(Vector3::UnitY()));
}

} // namespace soffit::test
