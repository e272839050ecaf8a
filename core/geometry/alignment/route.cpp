#include "core/geometry/alignment/route.h"

#include "core/geometry/alignment/calculus.h"

namespace soffit::geometry {
namespace {

Transform frameOf(const Vector3& origin, const Vector3& ahead, const Vector3& left) {
    Transform frame = Transform::Identity();
    frame.linear() << ahead, left, ahead.cross(left);
    frame.translation() = origin;
    return frame;
}

Vector3 leftOf(const Vector3& tangent) {
    const Vector3 left = Vector3::UnitZ().cross(tangent);
    return left.norm() > 1e-9 ? left.normalized() : Vector3::UnitY();
}

/// The tangent with the same heading and this gradient.
Vector3 rising(const Vector3& tangent, double gradient) {
    return (leftOf(tangent).cross(Vector3::UnitZ()) + gradient * Vector3::UnitZ()).normalized();
}

std::vector<double> joined(std::vector<double> joints, const std::vector<double>& more) {
    joints.insert(joints.end(), more.begin(), more.end());
    return joints;
}

} // namespace

Transform Pose::frame() const {
    return frameOf(point, tangent, Eigen::AngleAxisd(-lean, tangent) * leftOf(tangent));
}

Transform Pose::plumbFrame() const {
    return frameOf(point, rising(tangent, 0), leftOf(tangent));
}

Route::Route(std::function<Pose(double)> poseAt, double first, double last, std::vector<double> joints)
    : m_poseAt(std::make_shared<std::function<Pose(double)>>(std::move(poseAt))), m_joints(std::move(joints)) {
    constexpr double longest = 1e8;
    if (!(last > first)) throw unbuildable(Text("This alignment has no length."));
    if (!(last - first < longest)) throw unbuildable(Text("This alignment is longer than the equator."));
    std::erase_if(m_joints, [&](double joint) { return !(joint > first && joint < last); });
    m_joints.insert(m_joints.end(), {first, last});
    std::ranges::sort(m_joints);
    m_joints.erase(std::ranges::unique(m_joints).begin(), m_joints.end());
}

Pose Route::at(double distance) const {
    const double within = std::clamp(distance, first(), last());
    Pose pose = (*m_poseAt)(within);
    if (distance != within) pose.point += (distance - within) * pose.tangent;
    if (!pose.point.allFinite() || !pose.tangent.allFinite() || !std::isfinite(pose.lean))
        throw unbuildable(Text("The numbers of this alignment overflow."));
    return pose;
}

double Route::distanceAtLength(double length) const {
    constexpr double step = 1e-4;
    double left = length - first();
    for (std::size_t i = 1; i < m_joints.size(); ++i) {
        const double from = m_joints[i - 1];
        const double to = m_joints[i];
        const auto speed = [&](double distance) {
            const double reach = std::min({step, (distance - from) / 2, (to - distance) / 2});
            return reach < step ? 1 : (at(distance + reach).point - at(distance - reach).point).norm() / (2 * reach);
        };
        const double whole = integral(speed, from, to);
        if (left > 0 && left < whole)
            return solve(from, [&](double end) {
                return Miss{integral(speed, from, end) - left, whole / (to - from)};
            });
        if (left <= 0) return from + left;
        left -= whole;
    }
    return last() + left;
}

void Plan::add(Bend bend, double length) {
    if (length < samePoint) return;
    m_bends.add(m_end, std::move(bend));
    m_end += length;
}

Route Plan::route() const {
    const auto poseAt = [bends = m_bends](double distance) {
        const auto [point, heading] = bends(distance);
        return Pose{{point.x(), point.y(), 0}, {std::cos(heading), std::sin(heading), 0}};
    };
    return {poseAt, m_bends.empty() ? m_end : m_bends.starts().front(), m_end, m_bends.starts()};
}

void Heights::add(double start, double length, const Piecewise<Level>::Piece& piece) {
    if (length < samePoint && !m_levels.empty()) return;
    m_levels.add(start, [piece, length](double distance) {
        const double within = std::clamp(distance, 0.0, std::max(length, 0.0));
        const Level level = piece(within);
        return Level{level.height + (distance - within) * level.gradient, level.gradient};
    });
    m_end = start + length;
}

void Heights::add(const Bend& bend, double horizontalLength) {
    const double start = bend(0).point.x();
    add(start, horizontalLength, [bend, start](double distance) {
        const Bearing there = bend(solve(distance, [&](double length) {
            const Bearing guess = bend(length);
            return Miss{guess.point.x() - start - distance, std::cos(guess.heading)};
        }));
        return Level{there.point.y(), std::tan(there.heading)};
    });
}

Route Heights::over(const Route& plan) const {
    if (m_levels.empty()) return plan;
    const auto poseAt = [plan, levels = m_levels](double distance) {
        const Pose flat = plan.at(distance);
        const Level level = levels(distance);
        return Pose{{flat.point.x(), flat.point.y(), level.height}, rising(flat.tangent, level.gradient)};
    };
    return {poseAt, plan.first(), plan.last(), joined(joined(plan.joints(), m_levels.starts()), {m_end})};
}

Route canted(const Route& base, const Piecewise<Cant>& cants) {
    if (cants.empty()) return base;
    // The tangent stays the base's, so that a sleeper on a ramp of cant does not pitch.
    const auto poseAt = [base, cants](double distance) {
        const Pose pose = base.at(distance);
        const Cant cant = cants(distance);
        return Pose{pose.point + cant.lift * Vector3::UnitZ(), pose.tangent, pose.lean + cant.lean};
    };
    return {poseAt, base.first(), base.last(), joined(base.joints(), cants.starts())};
}

Route routeAlong(const Curve& curve) {
    constexpr int steps = 64;
    Piecewise<Pose> poses;
    std::vector<double> joints;
    double end = 0;
    for (const Segment& segment : curve) {
        // Only on lines and circles does the parameter keep pace with the length.
        const auto* ellipse = std::get_if<Ellipse>(&segment.basis);
        const int count = segment.isStraight() || (ellipse != nullptr && ellipse->isCircle()) ? 1 : steps;
        const auto whole = std::make_shared<const Segment>(segment);
        joints.push_back(end);
        for (double i = 0; i < count; ++i) {
            const double from = segment.parameterAt(i / count);
            const double to = segment.parameterAt((i + 1) / count);
            const double length = Segment{segment.basis, from, to}.length();
            if (length < samePoint) continue;
            const auto pace = [&](double t) {
                const double step = 1e-3 * ((from + to) / 2 - t);
                return count == 1
                           ? 0
                           : std::copysign(step, to - from) / (segment.at(t + step) - segment.at(t)).norm() * length -
                                 (to - from);
            };
            // A cubic in the length, with the right pace at both ends.
            poses.add(end, [whole, from, to, length, early = pace(from), late = pace(to)](double distance) {
                const double x = distance / length;
                const double t = std::lerp(from, to, x) + x * (1 - x) * ((1 - x) * early - x * late);
                return Pose{whole->at(t), whole->tangentAt(t)};
            });
            end += length;
        }
    }
    return {poses, 0, end, joints};
}

Curve curveAlong(const Route& route, double unit) {
    // Files round the starts of segments, so each stretch stays clear of its neighbours' side of a joint.
    constexpr double clearance = 1e-9;
    constexpr double shortest = 1e-3;
    const auto shared = std::make_shared<const Route>(route);
    const Traced point = [shared](double distance) { return shared->at(distance).point; };
    const std::vector<double>& joints = route.joints();
    Curve curve;
    double spanned = route.first();
    for (std::size_t i = 1; i < joints.size(); ++i) {
        if (joints[i] - joints[i - 1] < shortest && !(curve.empty() && i + 1 == joints.size())) continue;
        curve.push_back({point, joints[i - 1] + clearance, joints[i] - clearance, (joints[i] - spanned) / unit});
        spanned = joints[i];
    }
    return curve;
}

} // namespace soffit::geometry
