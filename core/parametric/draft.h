// A section while it is being drawn: it need not be closed, but after every edit its constraints hold.
#pragma once

#include "core/parametric/design.h"
#include "core/parametric/sketches/section.h"

namespace soffit::parametric {

/// Names the constraints that are to blame, by their places in the draft as it stays.
struct Conflict : Refusal {
    Conflict(const Refusal& refusal, std::vector<std::size_t> culprits)
        : Refusal(refusal), constraints(std::move(culprits)) {}
    std::vector<std::size_t> constraints;
};

/// Points, edges and constraints, each in the order in which they were chosen.
struct Picks {
    std::vector<std::size_t> points;
    std::vector<std::size_t> edges;
    std::vector<std::size_t> constraints;

    [[nodiscard]] bool empty() const { return points.empty() && edges.empty() && constraints.empty(); }
};

/// The arc between two points by way of a place, and its centre, which is to be the next point. Nothing if all three
/// lie in a line.
[[nodiscard]] std::optional<std::pair<Edge, Vector2>> arcThrough(std::span<const Vector2> points, std::size_t from,
                                                                 std::size_t to, const Vector2& through);

/// A copy is an undo step. An edit that is refused leaves it as it was.
class Draft {
public:
    /// It shows the section at that station, or else, if the constraints cannot be met there, as it was drawn.
    Draft(Definition definition, double station);

    [[nodiscard]] const Definition& definition() const { return m_definition; }
    [[nodiscard]] const Sketch& sketch() const { return m_definition.sketch; }
    [[nodiscard]] double station() const { return m_station; }
    /// By constraint.
    [[nodiscard]] const DimensionValues& values() const { return m_values; }
    [[nodiscard]] SketchSolver::Freedom freedom() const { return SketchSolver(sketch()).freedom(); }
    /// Refuses one that is open, crosses itself, or whose constraints are not met.
    [[nodiscard]] Section section() const;

    std::size_t addPoint(const Vector2& place);
    std::size_t addEdge(const Edge& edge);
    /// From one point to another by way of a place between. Refuses three places in a line.
    std::size_t addArc(std::size_t from, std::size_t to, const Vector2& through);
    void toggleConstruction(const std::vector<std::size_t>& edges);
    void drag(std::size_t point, const Vector2& target);
    /// With what cannot do without them, and the points that only they used.
    void erase(const Picks& picks);

    /// A dimension has the value that it measures now. Nothing if the picks do not suit that kind.
    [[nodiscard]] std::optional<Constraint> constraintOn(ConstraintKind kind, const Picks& picks, double unit = 1,
                                                         const std::string& unitSymbol = "m") const;
    /// Refuses, with a Conflict, one that contradicts the others or follows from them.
    void constrain(const Constraint& constraint);
    /// `t_rib = 0.2 m` sets that parameter too, and gives it to the dimension.
    void setDimension(std::size_t constraint, std::string_view formula);
    void setParameter(const std::string& name, std::string_view formula);

private:
    [[nodiscard]] DimensionValues valuesFor(const Definition& definition) const;
    void adopt(Definition definition);

    Definition m_definition;
    double m_station;
    DimensionValues m_values;
};

} // namespace soffit::parametric
