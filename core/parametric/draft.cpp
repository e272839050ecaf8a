#include "core/parametric/draft.h"

#include "core/base/strings.h"
#include "core/parametric/girder.h"

#include <algorithm>
#include <bit>
#include <numbers>
#include <numeric>

namespace soffit::parametric {
namespace {

using Indices = std::vector<std::size_t>;

bool has(const Indices& indices, std::size_t index) {
    return std::ranges::count(indices, index) != 0;
}

/// Removes the marked items, and returns each other's new place.
template <class Item>
std::vector<std::optional<std::size_t>> compact(std::vector<Item>& items,
                                                const std::function<bool(std::size_t)>& goes) {
    std::vector<std::optional<std::size_t>> places(items.size());
    std::vector<Item> kept;
    for (std::size_t i = 0; i < items.size(); ++i) {
        if (goes(i)) continue;
        places[i] = kept.size();
        kept.push_back(items[i]);
    }
    items = std::move(kept);
    return places;
}

/// An edge that solving squeezes to nothing, which is how a line can be horizontal and vertical at once.
std::optional<std::size_t> ruinedEdge(const Sketch& sketch, const SketchSolver::Solution& solution) {
    if (!solution.isSolved()) return solution.reversedEdge;
    for (std::size_t i = 0; i < sketch.edges.size(); ++i) {
        const auto lengthIn = [&edge = sketch.edges[i]](const std::vector<Vector2>& points) {
            return (points[edge.centre.value_or(edge.end)] - points[edge.start]).norm();
        };
        if (lengthIn(solution.points) < 1e-3 * lengthIn(sketch.points) && lengthIn(sketch.points) > 1e-6) return i;
    }
    return std::nullopt;
}

/// A line that lies exactly across the wanted direction has no side to which it would rather turn.
void tilt(Sketch& sketch, std::size_t index) {
    Edge edge = sketch.edges[index];
    const auto isFixed = [&](std::size_t point) {
        return std::ranges::any_of(sketch.constraints, [&](const Constraint& one) {
            const auto holds = [&](std::size_t other) { return sketch.edges[other].uses(point); };
            return one.kind == ConstraintKind::Fixed &&
                   (has(one.points, point) || std::ranges::any_of(one.edges, holds));
        });
    };
    if (isFixed(edge.end)) std::swap(edge.start, edge.end);
    const Vector2 pivot = sketch.points[edge.start];
    if (!isFixed(edge.end))
        sketch.points[edge.end] = pivot + Eigen::Rotation2Dd(0.5) * (sketch.points[edge.end] - pivot);
}

/// The fewest of the other constraints with which the last still cannot be met. Runs of them are left out for as long
/// as that does not help.
Indices culpritsIn(const Sketch& sketch, const DimensionValues& values) {
    const auto fails = [&](const Indices& others) {
        Sketch trial{sketch.points, sketch.edges, {sketch.constraints.back()}};
        DimensionValues own{values.back()};
        for (const std::size_t index : others) {
            trial.constraints.push_back(sketch.constraints[index]);
            own.push_back(values[index]);
        }
        const SketchSolver::Solution solution = SketchSolver(trial).solve(own);
        return !solution.isSolved() || ruinedEdge(trial, solution);
    };
    Indices culprits(sketch.constraints.size() - 1);
    std::iota(culprits.begin(), culprits.end(), 0);
    for (std::size_t run = std::bit_floor(culprits.size()); run > 0; run /= 2)
        for (std::size_t first = 0; first < culprits.size();) {
            Indices fewer = culprits;
            fewer.erase(fewer.begin() + first, fewer.begin() + std::min(first + run, fewer.size()));
            if (fails(fewer))
                culprits = std::move(fewer);
            else
                first += run;
        }
    return culprits;
}

} // namespace

std::optional<std::pair<Edge, Vector2>> arcThrough(std::span<const Vector2> points, std::size_t from, std::size_t to,
                                                   const Vector2& through) {
    const Vector2 a = points[from] - through;
    const Vector2 b = points[to] - through;
    const double turn = geometry::cross(a, b);
    if (std::abs(turn) <= 1e-3 * a.norm() * b.norm()) return std::nullopt;
    const Vector2 across = a.squaredNorm() * b - b.squaredNorm() * a;
    return std::pair(turn < 0 ? Edge{from, to, points.size()} : Edge{to, from, points.size()},
                     Vector2(through + Vector2(across.y(), -across.x()) / (2 * turn)));
}

Draft::Draft(Definition definition, double station)
    : m_definition(std::move(definition)), m_station(station), m_values(valuesFor(m_definition)) {
    if (SketchSolver::Solution solution = SketchSolver(sketch()).solve(m_values); solution.isSolved())
        m_definition.sketch.points = std::move(solution.points);
}

DimensionValues Draft::valuesFor(const Definition& definition) const {
    const Design design(definition);
    return design.dimensionsIn(design.at(std::min(m_station, design.length())));
}

void Draft::adopt(Definition definition) {
    DimensionValues values = valuesFor(definition);
    SketchSolver::Solution solution = SketchSolver(definition.sketch).solve(values);
    if (!solution.isSolved()) throw Conflict(refusalOf(definition.sketch, solution, m_station), solution.conflicting);
    definition.sketch.points = std::move(solution.points);
    m_definition = std::move(definition);
    m_values = std::move(values);
}

Section Draft::section() const {
    return Girder(m_definition).sectionAt(std::min(m_station, Design(m_definition).length()));
}

std::size_t Draft::addPoint(const Vector2& place) {
    Sketch larger = sketch();
    larger.points.push_back(place);
    checkSketch(larger);
    m_definition.sketch = std::move(larger);
    return sketch().points.size() - 1;
}

std::size_t Draft::addEdge(const Edge& edge) {
    Definition larger = m_definition;
    larger.sketch.edges.push_back(edge);
    adopt(std::move(larger));
    return sketch().edges.size() - 1;
}

std::size_t Draft::addArc(std::size_t from, std::size_t to, const Vector2& through) {
    const auto arc = arcThrough(sketch().points, from, to, through);
    if (!arc)
        throw Refusal({}, Text("An arc cannot pass through three points in a line."), Text("Click beside its chord."));
    Definition larger = m_definition;
    larger.sketch.edges.push_back(arc->first);
    larger.sketch.points.push_back(arc->second);
    adopt(std::move(larger));
    return sketch().edges.size() - 1;
}

void Draft::toggleConstruction(const Indices& edges) {
    for (const std::size_t edge : edges)
        m_definition.sketch.edges[edge].isConstruction = !sketch().edges[edge].isConstruction;
}

void Draft::drag(std::size_t point, const Vector2& target) {
    if (!(target.norm() < largestSection)) return;
    // A circle that is taken by its centre keeps its size.
    Sketch held = sketch();
    DimensionValues values = m_values;
    for (std::size_t i = 0; i < held.edges.size(); ++i)
        if (held.edges[i].centre == point && held.edges[i].start == held.edges[i].end)
            values.push_back(
                measured(held, held.constraints.emplace_back(Constraint{ConstraintKind::Radius, {}, {i}})));
    m_definition.sketch.points = SketchSolver(held).drag(values, point, target);
}

void Draft::erase(const Picks& picks) {
    const Sketch former = sketch();
    Sketch& rest = m_definition.sketch;
    const auto isUsed = [](const std::vector<Edge>& edges, std::size_t point) {
        return std::ranges::any_of(edges, [&](const Edge& edge) { return edge.uses(point); });
    };
    const auto edges = compact(rest.edges, [&](std::size_t i) {
        return has(picks.edges, i) ||
               std::ranges::any_of(picks.points, [&](std::size_t point) { return former.edges[i].uses(point); });
    });
    const auto points = compact(rest.points, [&](std::size_t i) {
        return has(picks.points, i) || (isUsed(former.edges, i) && !isUsed(rest.edges, i));
    });
    const auto goes = [&](std::size_t i) {
        return has(picks.constraints, i) ||
               std::ranges::any_of(former.constraints[i].points, [&](std::size_t point) { return !points[point]; }) ||
               std::ranges::any_of(former.constraints[i].edges, [&](std::size_t edge) { return !edges[edge]; });
    };
    compact(rest.constraints, goes);
    compact(m_values, goes);
    for (Edge& edge : rest.edges)
        edge = {*points[edge.start], *points[edge.end], edge.centre ? points[*edge.centre] : std::nullopt,
                edge.isConstruction};
    for (Constraint& constraint : rest.constraints) {
        for (std::size_t& point : constraint.points)
            point = *points[point];
        for (std::size_t& edge : constraint.edges)
            edge = *edges[edge];
    }
    // If constraints were in conflict, the others may hold now.
    *this = Draft(m_definition, m_station);
}

std::optional<Constraint> Draft::constraintOn(ConstraintKind kind, const Picks& picks, double unit,
                                              const std::string& unitSymbol) const {
    using enum ConstraintKind;
    Constraint constraint{kind, picks.points, picks.edges};
    const bool areLines =
        picks.points.empty() && !picks.edges.empty() &&
        std::ranges::none_of(picks.edges, [&](std::size_t edge) { return sketch().edges[edge].centre.has_value(); });
    if (areLines && kind >= Distance && kind <= VerticalDistance) {
        const Edge& last = sketch().edges[picks.edges.back()];
        constraint.edges.pop_back();
        constraint.points = constraint.edges.empty() ? Indices{last.start, last.end} : Indices{last.start};
    }
    if (!fits(sketch(), constraint)) return std::nullopt;
    if (!constraint.isDimension()) return constraint;
    if (measured(sketch(), constraint) < 0) std::ranges::reverse(constraint.points);
    const double size = measured(sketch(), constraint) / (kind == Angle ? std::numbers::pi / 180 : unit);
    const double steps = kind == Angle ? 10 : 1000;
    constraint.value = {.number = std::round(size * steps) / steps + 0.0, .word = kind == Angle ? "deg" : unitSymbol};
    return constraint;
}

void Draft::constrain(const Constraint& constraint) {
    Definition larger = m_definition;
    Sketch& next = larger.sketch;
    const std::size_t added = next.constraints.size();
    next.constraints.push_back(constraint);
    DimensionValues values = valuesFor(larger);
    const auto conflict = [&](const Text& what, const Indices& culprits) {
        return Conflict({{},
                         what.arg(describe(constraint)).arg(describe(next, culprits)),
                         Text("Delete one of those first, or leave this one out.")},
                        culprits);
    };
    SketchSolver::Solution solution = SketchSolver(next).solve(values);
    if (const std::optional<std::size_t> ruined = ruinedEdge(next, solution); ruined || !solution.isSolved()) {
        // Most often, the others hold the very thing that it wants to change.
        if (const Indices holding = SketchSolver(next).implying(added).value_or(Indices()); !holding.empty())
            throw conflict(Text("'%1' conflicts with: %2."), holding);
        if (ruined) tilt(next, *ruined);
        if (ruined) solution = SketchSolver(next).solve(values);
    }
    if (ruinedEdge(next, solution) || !solution.isSolved()) {
        // The search solves the sketch some dozen times, for which the user of a large one would have to wait.
        constexpr std::size_t mostPointsSearched = 50;
        Indices culprits = next.points.size() <= mostPointsSearched ? culpritsIn(next, values) : solution.conflicting;
        std::erase(culprits, added);
        if (!culprits.empty()) throw conflict(Text("'%1' conflicts with: %2."), culprits);
        throw Refusal({}, Text("'%1' would shrink an edge to nothing.").arg(describe(constraint)),
                      Text("Drag the points nearer to where they belong, or delete a constraint."));
    }
    next.points = std::move(solution.points);
    if (const std::optional<Indices> implying = SketchSolver(next).implying(added)) {
        if (!implying->empty())
            throw conflict(Text("'%1' is settled already, and would conflict with: %2."), *implying);
        throw Refusal({}, Text("'%1' holds already.").arg(describe(constraint)), Text("Leave it out."));
    }
    m_definition = std::move(larger);
    m_values = std::move(values);
}

void Draft::setDimension(std::size_t constraint, std::string_view formula) {
    Definition changed = m_definition;
    const std::size_t sign = formula.find('=');
    if (const std::string_view name = trimmed(formula.substr(0, sign));
        sign != std::string_view::npos && isName(name) && !formula.substr(sign).starts_with("==")) {
        changed.set(std::string(name), formula.substr(sign + 1));
        formula = name;
    }
    Constraint& dimension = changed.sketch.constraints[constraint];
    dimension.value = parseFormula(formula, Text("%1 %2").arg(formOf(dimension.kind).name).arg(operandsOf(dimension)));
    adopt(std::move(changed));
}

void Draft::setParameter(const std::string& name, std::string_view formula) {
    Definition changed = m_definition;
    changed.set(name, formula);
    adopt(std::move(changed));
}

} // namespace soffit::parametric
