#include "tests/analysis/model_writer.h"
#include "tests/support/figures.h"

#include <tbb/global_control.h>

namespace soffit::test {
namespace {

using namespace analysis;
using enum ModelWriter::Unit;

struct Way {
    const char* name;
    Kind kind;
    Method method;
    double width;
};

void PrintTo(const Way& way, std::ostream* out) {
    *out << way.name;
}

/// A cantilever with a hole, anywhere and in any unit. It has a notch too, where the method can bear one.
Result solvePlaced(const Way& way, ModelWriter::Unit unit, const Transform& placement) {
    ModelWriter model(unit, placement);
    const double root = way.method == Method::Point ? 0.6 : 0.45;
    const Id beam = model.element(
        "Beam", {model.plate({{0, 0}, {3, 0}, {3, 0.6}, {1.1, 0.6}, {1, root}, {0.9, 0.6}, {0, 0.6}}, 0, way.width)});
    model.cut(beam, model.cylinder({2, -1, 0.3}, {0, 2, 0}, 0.1));
    Case placed{.elements = {"Beam"},
                .kind = way.kind,
                .method = way.method,
                .particleCount = 3000,
                .gravity = placement.linear() * Vector3(0, 0, -gravity)};
    const double y = way.width / 2;
    placed.supports = {{FacePlace{placement * Vector3(0, y, 0.3)}, {0.0, 0.0, 0.0}}};
    placed.loads = {{FacePlace{placement * Vector3(3, y, 0.3)}, placement.linear() * Vector3(1e5, 0, -1e5)}};
    placed.probes = {placement * Vector3(3, y, 0.6), placement * Vector3(2, y, 0.4)};
    return solve(model.document(), inConcrete(placed));
}

class Invariance : public ::testing::TestWithParam<Way> {};

TEST_P(Invariance, ResultsStayWhenTheModelIsTurnedMovedOrInOtherUnits) {
    const Transform turned(Eigen::AngleAxisd(0.7, Vector3(1, 2, 3).normalized()));
    const Transform moved(Eigen::Translation3d(450e3, 5400e3, 300));
    const Result plain = solvePlaced(GetParam(), Metre, Transform::Identity());
    double displacement = 0;
    double stress = 0;
    for (const auto& [unit, placement] :
         {std::pair(Metre, turned), std::pair(Metre, moved), std::pair(Foot, Transform::Identity()),
          std::pair(Millimetre, Transform(moved * turned))}) {
        const Result other = solvePlaced(GetParam(), unit, placement);
        const Vector3 expected = placement.linear() * plain.probes[0].displacement;
        displacement = std::max(displacement, (other.probes[0].displacement - expected).norm() / expected.norm());
        stress = std::max(stress, std::abs(other.probes[1].vonMises / plain.probes[1].vonMises - 1));
    }
    const std::string check = fmt::format("{}: turned, moved 5,400 km, in millimetres or feet", GetParam().name);
    verifyBelow(check + ", change of displacement", displacement, 1e-4);
    verifyBelow(check + ", change of stress", stress, 1e-3);
}

TEST_P(Invariance, NumbersAreTheSameOnOneThread) {
    const Result parallel = solvePlaced(GetParam(), Metre, Transform::Identity());
    const tbb::global_control oneThread(tbb::global_control::max_allowed_parallelism, 1);
    const Result serial = solvePlaced(GetParam(), Metre, Transform::Identity());
    EXPECT_TRUE(
        std::ranges::equal(parallel.particles, serial.particles, {}, &PointResult::stress, &PointResult::stress));
}

INSTANTIATE_TEST_SUITE_P(Each, Invariance,
                         ::testing::Values(Way{"Plane, `subdomain`", Kind::PlaneStress, Method::Subdomain, 0.3},
                                           Way{"Plane, `point`", Kind::PlaneStress, Method::Point, 0.3},
                                           Way{"Solid", Kind::Solid, Method::Subdomain, 0.3},
                                           Way{"Solid, thin", Kind::Solid, Method::Subdomain, 0.01}),
                         [](const auto& way) { return std::to_string(way.index); });

} // namespace
} // namespace soffit::test
