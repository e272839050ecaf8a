#include "core/parametric/sketches/equations.h"

#include <ceres/jet.h>

#include <numbers>

namespace soffit::parametric {
namespace {

using Form = Equation::Form;
using Four = std::array<std::size_t, 4>;

template <class Number>
Number measureOf(const Equation& equation, const std::array<Number, 8>& at) {
    using std::abs, std::atan2, std::sqrt;
    // The trace keeps the derivatives finite where an edge has no length.
    const auto length = [](const Number& y, const Number& z) { return sqrt(y * y + z * z + 1e-30); };
    Number uy = at[2] - at[0];
    Number uz = at[3] - at[1];
    const Number vy = at[6] - at[4];
    const Number vz = at[7] - at[5];
    const auto offset = [&] { return equation.sign * (uy * (at[5] - at[1]) - uz * (at[4] - at[0])) / length(uy, uz); };
    switch (equation.form) {
    case Form::Y: return at[0];
    case Form::Z: return at[1];
    case Form::StepY: return uy;
    case Form::StepZ: return uz;
    case Form::Length: return length(uy, uz);
    case Form::Bearing: return atan2(uz, uy + 1e-30);
    case Form::Turn: return equation.sign * atan2(uy * vz - uz * vy, uy * vy + uz * vz + 1e-30);
    case Form::Excess: return length(uy, uz) - length(vy, vz);
    case Form::Offset: return offset();
    case Form::GapToLine: return offset() - length(vy, vz);
    case Form::GapBetweenArcs: break;
    }
    return length(at[4] - at[0], at[5] - at[1]) - abs(length(uy, uz) + equation.sign * length(vy, vz));
}

class Writer {
public:
    explicit Writer(const Sketch& sketch) : m_sketch(sketch), m_joints(jointsOf(sketch)) {}

    [[nodiscard]] std::vector<Equation> equationsOf(const Constraint& constraint) const {
        using enum ConstraintKind;
        const Edge first = constraint.edges.empty() ? Edge() : m_sketch.edges[constraint.edges.front()];
        const Edge second = constraint.edges.empty() ? Edge() : m_sketch.edges[constraint.edges.back()];
        const std::vector<std::size_t>& points = constraint.points;
        const Four two = points.size() == 2 ? Four{points[0], points[1]} : Four{first.start, first.end};
        const Four lines{first.start, first.end, second.start, second.end};
        switch (constraint.kind) {
        case Coincident:
            if (points.size() == 2) return {{Form::StepY, two}, {Form::StepZ, two}};
            if (first.centre) return {{Form::Excess, {*first.centre, first.start, *first.centre, points[0]}}};
            return {{Form::Offset, {first.start, first.end, points[0]}}};
        case Fixed: return pins(constraint);
        case Horizontal:
        case VerticalDistance: return {{Form::StepZ, two}};
        case Vertical:
        case HorizontalDistance: return {{Form::StepY, two}};
        case Parallel: return {nearestTurn(lines, 0)};
        case Perpendicular: return {nearestTurn(lines, std::numbers::pi / 2)};
        case Tangent: return {first.centre ? tangency(second, first) : tangency(first, second)};
        case EqualLength:
            return {
                {Form::Excess, first.centre ? Four{*first.centre, first.start, *second.centre, second.start} : lines}};
        case Distance:
            if (points.size() == 2) return {{Form::Length, two}};
            return {madePositive({Form::Offset, {first.start, first.end, points[0]}})};
        case Angle: return {madePositive({Form::Turn, armsOf(m_sketch, constraint)})};
        case Radius: break;
        }
        return {{Form::Length, {*first.centre, first.start}}};
    }

    [[nodiscard]] double now(const Equation& equation) const { return equation.measure(m_sketch.points[0].data()); }

private:
    [[nodiscard]] Equation madePositive(Equation equation) const {
        if (now(equation) < 0) equation.sign = -1;
        return equation;
    }

    /// To `turn`, or to that plus half a circle.
    [[nodiscard]] Equation nearestTurn(const Four& points, double turn) const {
        Equation equation{Form::Turn, points};
        equation.target = turn + std::numbers::pi * std::round((now(equation) - turn) / std::numbers::pi);
        return equation;
    }

    [[nodiscard]] std::vector<Equation> pins(const Constraint& constraint) const {
        std::set<std::size_t> points(constraint.points.begin(), constraint.points.end());
        for (const std::size_t index : constraint.edges) {
            const Edge& edge = m_sketch.edges[index];
            points.insert({edge.start, edge.end, edge.centre.value_or(edge.start)});
        }
        std::vector<Equation> equations;
        for (const std::size_t point : points) {
            equations.push_back({Form::Y, {point}, 1, m_sketch.points[point].x()});
            equations.push_back({Form::Z, {point}, 1, m_sketch.points[point].y()});
        }
        return equations;
    }

    [[nodiscard]] Equation tangency(const Edge& other, const Edge& arc) const {
        // Where the two meet, a distance would have no slope for the solver to follow, whereas an angle has.
        for (const std::size_t end : {arc.start, arc.end}) {
            if (m_joints[end] != m_joints[other.start] && m_joints[end] != m_joints[other.end]) continue;
            return other.centre ? nearestTurn({*other.centre, end, *arc.centre, end}, 0)
                                : nearestTurn({other.start, other.end, *arc.centre, end}, std::numbers::pi / 2);
        }
        if (!other.centre) {
            const Four points{other.start, other.end, *arc.centre, arc.start};
            return {Form::GapToLine, points, madePositive({Form::Offset, points}).sign};
        }
        const Four points{*other.centre, other.start, *arc.centre, arc.start};
        const Equation outside{Form::GapBetweenArcs, points, 1};
        const Equation inside{Form::GapBetweenArcs, points, -1};
        return std::abs(now(outside)) <= std::abs(now(inside)) ? outside : inside;
    }

    const Sketch& m_sketch;
    std::vector<std::size_t> m_joints;
};

} // namespace

double Equation::measure(const double* coordinates) const {
    std::array<double, 8> at{};
    for (std::size_t i = 0; i < at.size(); ++i)
        at[i] = coordinates[2 * points[i / 2] + i % 2];
    return measureOf(*this, at);
}

void Equation::differentiate(const double* coordinates, double* row, std::size_t rowCount) const {
    using Jet = ceres::Jet<double, 8>;
    std::array<Jet, 8> at;
    for (int i = 0; i < 8; ++i)
        at[i] = Jet(coordinates[2 * points[i / 2] + i % 2], i);
    const Jet result = measureOf(*this, at);
    for (int i = 0; i < 8; ++i)
        row[(2 * points[i / 2] + i % 2) * rowCount] += result.v[i];
}

std::vector<Equation> equationsOf(const Sketch& sketch) {
    std::vector<Equation> equations;
    for (const Edge& edge : sketch.edges)
        if (edge.centre && edge.start != edge.end)
            equations.push_back({Form::Excess, {*edge.centre, edge.start, *edge.centre, edge.end}});
    const Writer writer(sketch);
    for (const Edge& edge : sketch.edges) {
        const auto usesRim = [&](const Edge& other) { return &other != &edge && other.uses(edge.start); };
        const auto holdsRim = [&](const Constraint& one) { return std::ranges::count(one.points, edge.start) != 0; };
        if (edge.start != edge.end || std::ranges::any_of(sketch.edges, usesRim) ||
            std::ranges::any_of(sketch.constraints, holdsRim))
            continue;
        Equation& bearing = equations.emplace_back(Equation{Form::Bearing, {edge.centre.value(), edge.start}});
        bearing.target = writer.now(bearing);
    }
    for (std::size_t index = 0; index < sketch.constraints.size(); ++index)
        for (const Equation& equation : writer.equationsOf(sketch.constraints[index]))
            equations.emplace_back(equation).constraint = index;
    return equations;
}

double measured(const Sketch& sketch, const Constraint& dimension) {
    const Writer writer(sketch);
    return writer.now(writer.equationsOf(dimension).front());
}

std::array<std::size_t, 4> armsOf(const Sketch& sketch, const Constraint& angle) {
    const std::vector<std::size_t> joints = jointsOf(sketch);
    const Edge& u = sketch.edges[angle.edges.front()];
    const Edge& v = sketch.edges[angle.edges.back()];
    for (const Four& arms : {Four{u.start, u.end, v.end, v.start}, Four{u.end, u.start, v.start, v.end},
                             Four{u.end, u.start, v.end, v.start}})
        if (joints[arms[0]] == joints[arms[2]]) return arms;
    return {u.start, u.end, v.start, v.end};
}

} // namespace soffit::parametric
