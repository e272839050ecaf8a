// A curve along which things are placed by distance: a plan, with heights and cant. In metres and radians.
#pragma once

#include "core/geometry/alignment/bends.h"
#include "core/geometry/forms/curve.h"
#include "core/geometry/limits.h"

#include <algorithm>

namespace soffit::geometry {

/// Pieces, each of which holds from its start to the next one's. The first and last also hold beyond.
template <typename Result>
class Piecewise {
public:
    /// It is given the distance from its own start.
    using Piece = std::function<Result(double distance)>;

    /// Refuses a piece that starts before the previous one.
    void add(double start, Piece piece) {
        if (!m_starts.empty() && !(start >= m_starts.back()))
            throw unbuildable(Text("The segments of this alignment are not in the order of their distances."));
        m_starts.push_back(start);
        m_pieces.push_back(std::move(piece));
    }

    [[nodiscard]] bool empty() const { return m_pieces.empty(); }
    [[nodiscard]] const std::vector<double>& starts() const { return m_starts; }

    /// At a joint, the earlier piece holds.
    Result operator()(double distance) const {
        const auto index =
            std::max<std::ptrdiff_t>(std::ranges::lower_bound(m_starts, distance) - m_starts.begin(), 1) - 1;
        return m_pieces[index](distance - m_starts[index]);
    }

private:
    std::vector<double> m_starts;
    std::vector<Piece> m_pieces;
};

struct Level {
    double height = 0;
    double gradient = 0;
};

struct Cant {
    /// Of the point midway between the rails.
    double lift = 0;
    /// Positive where the right side is higher.
    double lean = 0;
};

struct Pose {
    Vector3 point;
    /// Of unit length.
    Vector3 tangent;
    double lean = 0;

    /// Both have x ahead, y to the left and z up. The first follows gradient and cant; the second stands plumb.
    [[nodiscard]] Transform frame() const;
    [[nodiscard]] Transform plumbFrame() const;
};

class Route {
public:
    /// `joints` are the distances at which it may not be smooth, in any order.
    Route(std::function<Pose(double distance)> poseAt, double first, double last, std::vector<double> joints);

    /// Beyond its ends it goes straight on.
    [[nodiscard]] Pose at(double distance) const;
    [[nodiscard]] double first() const { return m_joints.front(); }
    [[nodiscard]] double last() const { return m_joints.back(); }
    /// Rising, with both ends.
    [[nodiscard]] const std::vector<double>& joints() const { return m_joints; }
    /// The distance at which the curve has this length in space, which on a gradient is more than in plan.
    [[nodiscard]] double distanceAtLength(double length) const;

private:
    std::shared_ptr<const std::function<Pose(double)>> m_poseAt;
    std::vector<double> m_joints;
};

/// Collects bends, one after the other.
class Plan {
public:
    explicit Plan(double firstDistance = 0) : m_end(firstDistance) {}

    /// One with no length is left out.
    void add(Bend bend, double length);
    [[nodiscard]] double end() const { return m_end; }
    /// At height 0. Refuses a plan with no length.
    [[nodiscard]] Route route() const;

private:
    Piecewise<Bearing> m_bends;
    double m_end;
};

/// Collects the pieces of a vertical profile, which goes straight on before the first and after the last.
class Heights {
public:
    void add(double start, double length, const Piecewise<Level>::Piece& piece);
    /// `bend` lies in the plane of distance and height.
    void add(const Bend& bend, double horizontalLength);
    [[nodiscard]] Route over(const Route& plan) const;

private:
    Piecewise<Level> m_levels;
    double m_end = 0;
};

[[nodiscard]] Route canted(const Route& base, const Piecewise<Cant>& cants);

/// Distances are lengths along the curve.
[[nodiscard]] Route routeAlong(const Curve& curve);
/// Spans are distances, in units of this many metres.
[[nodiscard]] Curve curveAlong(const Route& route, double unit);

} // namespace soffit::geometry
