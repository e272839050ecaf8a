// Each constraint, the solver's promises, and the properties of sections.
#include "core/parametric/draft.h"
#include "core/parametric/girder.h"
#include "core/parametric/templates.h"
#include "tests/support/support.h"

#include <random>

namespace soffit::test {
using namespace parametric;
using enum ConstraintKind;
using geometry::cross;
namespace {

constexpr double pi = std::numbers::pi;
constexpr double exactly = 1e-8;

Draft emptyDraft() {
    Definition definition;
    definition.set("L1", "10");
    return {definition, 0};
}

/// The lines 0 to 3 round a skew quadrilateral of the points 0 to 3, and the loose point 4.
class Sketching : public ::testing::Test {
protected:
    Sketching() {
        for (const Vector2& place : {Vector2(0, 0), {4, 0.5}, {4.6, 3}, {-0.4, 2.2}, {2, 0.9}})
            draft.addPoint(place);
        for (std::size_t i = 0; i < 4; ++i)
            draft.addEdge({i, (i + 1) % 4});
    }

    /// Returns the degrees of freedom that it takes away.
    int add(ConstraintKind kind, const Picks& picks, const char* formula = nullptr) {
        const int before = draft.freedom().degrees;
        draft.constrain(draft.constraintOn(kind, picks).value());
        if (formula != nullptr) draft.setDimension(draft.sketch().constraints.size() - 1, formula);
        return before - draft.freedom().degrees;
    }
    std::size_t addCircle(const Vector2& centre, double radius) {
        const std::size_t rim = draft.addPoint(centre + Vector2(radius, 0));
        return draft.addEdge({rim, rim, draft.addPoint(centre)});
    }
    [[nodiscard]] Vector2 at(std::size_t point) const { return draft.sketch().points[point]; }
    [[nodiscard]] Vector2 along(std::size_t edge) const {
        return at(draft.sketch().edges[edge].end) - at(draft.sketch().edges[edge].start);
    }
    [[nodiscard]] Vector2 centreOf(std::size_t arc) const { return at(draft.sketch().edges[arc].centre.value()); }
    [[nodiscard]] double radiusOf(std::size_t arc) const {
        return (at(draft.sketch().edges[arc].start) - centreOf(arc)).norm();
    }
    /// Positive on the left of line 0.
    [[nodiscard]] double offsetOf(const Vector2& place) const { return cross(along(0).normalized(), place - at(0)); }

    Draft draft = emptyDraft();
};

TEST_F(Sketching, Coincident) {
    EXPECT_EQ(add(Coincident, {{4, 2}}), 2);
    EXPECT_LT((at(4) - at(2)).norm(), exactly);
}

TEST_F(Sketching, CoincidentWithALineAndAnArc) {
    EXPECT_EQ(add(Coincident, {{4}, {0}}), 1);
    const std::size_t circle = addCircle({2, 2}, 0.7);
    EXPECT_EQ(add(Coincident, {{4}, {circle}}), 1);
    EXPECT_NEAR(offsetOf(at(4)), 0, exactly);
    EXPECT_NEAR((at(4) - centreOf(circle)).norm(), radiusOf(circle), exactly);
}

TEST_F(Sketching, Fixed) {
    EXPECT_EQ(add(Fixed, {{1}}), 2);
    add(Distance, {{}, {0}}, "9 m");
    draft.drag(1, {7, 7});
    EXPECT_LT((at(1) - Vector2(4, 0.5)).norm(), exactly);
    EXPECT_FALSE(draft.freedom().canMove[1]);
    EXPECT_TRUE(draft.freedom().canMove[0]);
}

TEST_F(Sketching, Horizontal) {
    EXPECT_EQ(add(Horizontal, {{}, {0}}) + add(Horizontal, {{2, 3}}), 2);
    EXPECT_NEAR(along(0).y(), 0, exactly);
    EXPECT_NEAR(along(2).y(), 0, exactly);
}

TEST_F(Sketching, Vertical) {
    EXPECT_EQ(add(Vertical, {{}, {1}}), 1);
    EXPECT_NEAR(along(1).x(), 0, exactly);
}

TEST_F(Sketching, Parallel) {
    EXPECT_EQ(add(Parallel, {{}, {1, 3}}), 1);
    EXPECT_NEAR(along(1).normalized().dot(along(3).normalized()), -1, 1e-14);
}

TEST_F(Sketching, Perpendicular) {
    EXPECT_EQ(add(Perpendicular, {{}, {0, 1}}), 1);
    EXPECT_NEAR(along(0).dot(along(1)), 0, exactly);
}

TEST_F(Sketching, TangentAtASharedEnd) {
    draft.erase({{}, {1}});
    const std::size_t arc = draft.addArc(1, 2, {5.2, 1.5});
    EXPECT_EQ(add(Tangent, {{}, {0, arc}}) + add(Tangent, {{}, {arc, 1}}), 2);
    EXPECT_NEAR(along(0).dot(at(1) - centreOf(arc)), 0, exactly);
    EXPECT_NEAR(along(1).dot(at(2) - centreOf(arc)), 0, exactly);
    EXPECT_NEAR((at(2) - centreOf(arc)).norm(), radiusOf(arc), exactly);
}

TEST_F(Sketching, TangentApart) {
    const std::size_t one = addCircle({1.2, 1.2}, 0.6);
    const std::size_t beside = addCircle({2.8, 1.5}, 0.7);
    const std::size_t within = addCircle({3.1, 1.5}, 0.3);
    EXPECT_EQ(add(Tangent, {{}, {0, one}}) + add(Tangent, {{}, {one, beside}}) + add(Tangent, {{}, {within, beside}}),
              3);
    EXPECT_NEAR(offsetOf(centreOf(one)), radiusOf(one), exactly);
    EXPECT_NEAR((centreOf(one) - centreOf(beside)).norm(), radiusOf(one) + radiusOf(beside), exactly);
    EXPECT_NEAR((centreOf(within) - centreOf(beside)).norm(), radiusOf(beside) - radiusOf(within), exactly);
}

TEST_F(Sketching, EqualLength) {
    const std::size_t one = addCircle({1, 1.2}, 0.3);
    const std::size_t other = addCircle({3, 1.5}, 0.6);
    EXPECT_EQ(add(EqualLength, {{}, {0, 1}}) + add(EqualLength, {{}, {one, other}}), 2);
    EXPECT_NEAR(along(0).norm(), along(1).norm(), exactly);
    EXPECT_NEAR(radiusOf(one), radiusOf(other), exactly);
}

TEST_F(Sketching, Distance) {
    EXPECT_EQ(add(Distance, {{0, 2}}, "20 ft") + add(Distance, {{4}, {0}}, "L1 / 10"), 2);
    EXPECT_NEAR((at(2) - at(0)).norm(), 6.096, exactly);
    EXPECT_NEAR(offsetOf(at(4)), 1, exactly);
}

TEST_F(Sketching, HorizontalDistance) {
    EXPECT_EQ(add(HorizontalDistance, {{}, {2}}, "b = 7 m"), 1);
    EXPECT_NEAR(along(2).x(), -7, exactly);
    draft.setParameter("b", "6");
    EXPECT_NEAR(along(2).x(), -6, exactly);
}

TEST_F(Sketching, VerticalDistance) {
    EXPECT_EQ(add(VerticalDistance, {{3, 0}}, "1500 mm"), 1);
    EXPECT_NEAR(at(3).y() - at(0).y(), 1.5, exactly);
}

TEST_F(Sketching, Angle) {
    EXPECT_EQ(add(Angle, {{}, {0, 1}}, "120 deg"), 1);
    EXPECT_NEAR((at(0) - at(1)).normalized().dot((at(2) - at(1)).normalized()), -0.5, exactly);
    EXPECT_GT(cross(along(0), along(1)), 0);
}

TEST_F(Sketching, Radius) {
    const std::size_t circle = addCircle({2, 1.4}, 0.2);
    EXPECT_EQ(add(Radius, {{}, {circle}}, "350 mm"), 1);
    EXPECT_NEAR(radiusOf(circle), 0.35, exactly);
}

TEST_F(Sketching, ConstraintsMoveFreePointsLittle) {
    add(Fixed, {{2}});
    add(Horizontal, {{}, {2}});
    const std::vector<Vector2> before = draft.sketch().points;
    add(Perpendicular, {{}, {2, 3}});
    for (std::size_t point = 0; point < before.size(); ++point)
        EXPECT_LT((at(point) - before[point]).norm(), 0.3) << point;
}

TEST_F(Sketching, ACircleHasThreeFreedomsAndKeepsItsSizeWhenDragged) {
    const int others = draft.freedom().degrees;
    const std::size_t circle = addCircle({2, 1.4}, 0.8);
    EXPECT_EQ(draft.freedom().degrees, others + 3);
    draft.drag(draft.sketch().edges[circle].start, {2.8, 1.41});
    const double radius = radiusOf(circle);
    draft.drag(draft.sketch().edges[circle].centre.value(), {3.5, 1});
    EXPECT_LT((centreOf(circle) - Vector2(3.5, 1)).norm(), 1e-3);
    EXPECT_NEAR(radiusOf(circle), radius, exactly);
    add(Radius, {{}, {circle}}, "0.05 m");
    EXPECT_NEAR(radiusOf(circle), 0.05, exactly);
}

TEST_F(Sketching, DraggingMovesWhatIsFreeAndKeepsTheConstraints) {
    add(Fixed, {{0}});
    add(Horizontal, {{}, {0}});
    draft.drag(1, {5, 1});
    EXPECT_LT((at(1) - Vector2(5, 0)).norm(), 1e-3);
    EXPECT_NEAR(along(0).y(), 0, exactly);
    EXPECT_LT((at(2) - Vector2(4.6, 3)).norm(), exactly);
}

TEST_F(Sketching, NamesTheConstraintsInAConflictAndNoOthers) {
    add(Vertical, {{}, {3}});
    add(Horizontal, {{}, {0}});
    add(Horizontal, {{}, {2}});
    EXPECT_THAT(refusalOf([&] {
                    add(Perpendicular, {{}, {0, 2}});
                }),
                AllOf(HasSubstr("horizontal E1; horizontal E3"), Not(HasSubstr("vertical"))));
    EXPECT_THAT(refusalOf([&] {
                    add(Vertical, {{}, {0}});
                }),
                HasSubstr("'vertical E1' conflicts with: horizontal E1."));
    EXPECT_THAT(refusalOf([&] {
                    add(Parallel, {{}, {0, 2}});
                }),
                HasSubstr("settled already, and would conflict with: horizontal E1; horizontal E3."));
    EXPECT_EQ(draft.sketch().constraints.size(), 3U);
}

TEST_F(Sketching, NamesDimensionsThatNoTriangleCanHave) {
    add(Distance, {{0, 1}}, "4 m");
    add(Distance, {{1, 2}}, "3 m");
    add(Distance, {{0, 2}}, "5 m");
    add(Distance, {{2, 3}}, "5 m");
    EXPECT_THAT(refusalOf([&] { draft.setDimension(2, "9 m"); }),
                HasSubstr("at station 0 m: distance P1 P2 = 4 m; distance P2 P3 = 3 m; distance P1 P3 = 9 m."));
}

TEST_F(Sketching, ErasingTakesAlongWhatCannotDoWithout) {
    add(Horizontal, {{}, {0}});
    add(Distance, {{}, {2}}, "5 m");
    draft.erase({{1}});
    EXPECT_EQ(draft.sketch().edges.size(), 2U);
    ASSERT_EQ(draft.sketch().constraints.size(), 1U);
    EXPECT_EQ(describe(draft.sketch().constraints[0]).english(), "distance P2 P3 = 5 m");
    EXPECT_THAT(refusalOf([&] { std::ignore = draft.section(); }), HasSubstr("The section is open at P1"));
}

TEST_F(Sketching, RefusesLoopsThatCrossOrLieApart) {
    const Draft plain = draft;
    addCircle({4, 1.5}, 1);
    EXPECT_THAT(refusalOf([&] { std::ignore = draft.section(); }), HasSubstr("crosses itself at station 0 m"));
    draft = plain;
    const std::size_t apart = addCircle({9, 1.5}, 1);
    EXPECT_THAT(refusalOf([&] { std::ignore = draft.section(); }), HasSubstr("outside its outline"));
    draft.toggleConstruction({apart});
    EXPECT_EQ(draft.section().size(), 1U);
}

TEST(Sketches, OfThreeDistancesNeverTurnOverHoweverLargeTheChange) {
    Sketch triangle{{{0, 0}, {4, 0}, {1, 0.5}}, {{0, 1}, {1, 2}, {2, 0}}};
    triangle.constraints = {
        {Fixed, {0}}, {Horizontal, {}, {0}}, {Distance, {0, 1}}, {Distance, {1, 2}}, {Distance, {2, 0}}};
    const SketchSolver solver(triangle);
    std::mt19937 random(3);
    std::uniform_real_distribution<double> share(0, 1);
    for (int i = 0; i < 200; ++i) {
        const double base = std::pow(10, 3 * share(random) - 1);
        const Vector2 apex = base * Vector2(4 * share(random) - 1.5, 0.02 + 3 * std::pow(share(random), 3));
        const auto solution = solver.solve({0, 0, base, (apex - Vector2(base, 0)).norm(), apex.norm()});
        ASSERT_TRUE(solution.isSolved()) << apex.transpose();
        ASSERT_LT((solution.points[2] - apex).norm(), 1e-6 * base) << apex.transpose();
    }
}

TEST(Sketches, OfTheTemplatesAreFullyConstrainedAndFollowLargeChanges) {
    for (const Template& kind : templates()) {
        EXPECT_EQ(Draft(kind.definition, 0).freedom().degrees, 0) << kind.key;
        for (const auto& [width, depth] : {std::pair(60.0, 0.9), std::pair(3.0, 40.0)}) {
            Definition definition = kind.definition;
            definition.set("width", std::to_string(width));
            definition.set("h_mid", std::to_string(depth));
            const Box2 bounds = propertiesOf(Girder(definition).sectionAt(0)).bounds;
            EXPECT_LT((bounds.min() - Vector2(-width / 2, -depth)).norm() +
                          (bounds.max() - Vector2(width / 2, 0)).norm(),
                      exactly)
                << kind.key;
        }
    }
}

TEST(Sections, HaveTheClosedFormsOfAHalfDiscWithAHole) {
    const Vector2 c(3, -2);
    const Sketch sketch{{c, c + Vector2(2, 0), c - Vector2(2, 0), c + Vector2(0, 1), c + Vector2(0.3, 1.4)},
                        {{1, 2, 0}, {1, 2}, {4, 4, 3}}};
    const SectionProperties of = propertiesOf(Circuits(sketch).sectionWith(sketch.points, {}));
    const double area = 2 * pi - pi / 4;
    const double rise = (16.0 / 3 - pi / 4) / area;
    EXPECT_NEAR(of.area, area, 1e-12);
    EXPECT_LT((of.centroid - c - Vector2(0, rise)).norm(), 1e-12);
    EXPECT_NEAR(of.iy, 2 * pi - pi / 64 - pi / 4 - area * rise * rise, 1e-11);
    EXPECT_NEAR(of.iz, 2 * pi - pi / 64, 1e-11);
    EXPECT_NEAR(of.iyz, 0, 1e-11);
    EXPECT_NEAR(of.depth(), 2, 1e-12);
    EXPECT_NEAR(of.width(), 4, 1e-12);
}

} // namespace
} // namespace soffit::test
