// Loads that are to be as on the intact body.
#include "tests/analysis/model_writer.h"

namespace soffit::test {
namespace {

using namespace analysis;

constexpr double pressure = 1e4;
constexpr double wholeLoad = pressure * 6 * 0.3;

/// A spall in the top at mid-span, 1 m long and 0.1 m deep, from one side to `toY`.
ifc::Document beamSpalledTo(double toY) {
    ModelWriter model;
    const Id beam = model.element("Beam", {model.box({0, 0, 0}, {6, 0.3, 0.6})});
    model.cut(beam, model.plate({{2.5, 0.6}, {2.6, 0.5}, {3.4, 0.5}, {3.5, 0.6}, {3, 1}}, -1, toY));
    return model.document();
}

Case simplySupported(Kind kind, const Load& load) {
    const Vector3 twist = kind == Kind::Solid ? Vector3::UnitX() : Vector3(0, 0, 0);
    return inConcrete(
        {.elements = {"Beam"},
         .kind = kind,
         .plane = kind == Kind::Solid ? std::nullopt : std::optional(Plane{{0, 0.2, 0}, {0, 1, 0}}),
         .particleCount = 2500,
         .supports = {{FacePlace{{0, 0.15, 0.3}}, {0.0, 0.0, 0.0}, Vector3::Zero(), true, twist},
                      {FacePlace{{6, 0.15, 0.3}}, {std::nullopt, 0.0, 0.0}, Vector3::Zero(), true, twist}},
         .loads = {load},
         .probes = {{2, 0.15, 0}}});
}

TEST(LostAreas, KeepTheWholeLoadAndItsBendingMoment) {
    const FacePlace top{{1, 0.15, 0.6}, true};
    const BoxPlace box{Box3(Vector3(0, 0, 0.6), Vector3(6, 0.3, 0.6)), Eigen::Matrix3d::Identity(), true};
    for (const Kind kind : {Kind::PlaneStress, Kind::Solid}) {
        for (const auto& [toY, load] : {std::pair(1.0, Load{.place = top, .pressure = pressure}),
                                        {0.15, Load{.place = top, .traction = {0, 0, -pressure}}},
                                        {1.0, Load{.place = top, .force = {0, 0, -wholeLoad}}},
                                        {1.0, Load{.place = box, .pressure = pressure}}}) {
            SCOPED_TRACE(fmt::format("kind {}, to {}, place {}", static_cast<int>(kind), toY, load.place.index()));
            const Result result = solve(beamSpalledTo(toY), simplySupported(kind, load));
            EXPECT_LT((result.applied - Vector3(0, 0, -wholeLoad)).norm(), 2e-3 * wholeLoad) << result.applied;
            const double bending = wholeLoad / 6 * 2 * 4 / 2 / 0.018;
            EXPECT_NEAR(result.probes[0].stress[0], bending, 0.04 * bending);
            EXPECT_THAT(describeAll(result.warnings), Not(HasSubstr("divides")));
        }
    }
}

TEST(LostAreas, CountInABoxBesideThePlane) {
    const BoxPlace box{Box3(Vector3(0, 0, 0.6), Vector3(6, 0.1, 0.6)), Eigen::Matrix3d::Identity(), true};
    const Result result =
        solve(beamSpalledTo(1), simplySupported(Kind::PlaneStress, {.place = box, .pressure = pressure}));
    EXPECT_NEAR(-result.applied.z(), wholeLoad, 2e-3 * wholeLoad);
}

TEST(LostAreas, DoNotExcuseAPointFarFromTheBody) {
    for (const Kind kind : {Kind::PlaneStress, Kind::Solid})
        EXPECT_THAT(refusalOf([&] {
                        return solve(beamSpalledTo(1), simplySupported(kind, {.place = FacePlace{{1, 0.15, 600}, true},
                                                                              .pressure = pressure}));
                    }),
                    HasSubstr("touches nothing"));
}

TEST(LostAreas, AreNotMadeUpUnlessAskedNorOnADefectsOwnFace) {
    for (const Kind kind : {Kind::PlaneStress, Kind::Solid}) {
        const auto loadOn = [&](const FacePlace& face) {
            return -solve(beamSpalledTo(1), simplySupported(kind, {.place = face, .pressure = pressure})).applied.z();
        };
        EXPECT_NEAR(loadOn({{1, 0.15, 0.6}}), pressure * 2.5 * 0.3, 1);
        EXPECT_NEAR(loadOn({{3, 0.15, 0.5}, true}), pressure * 0.8 * 0.3, 1);
    }
}

} // namespace
} // namespace soffit::test
