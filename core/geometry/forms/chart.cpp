#include "core/geometry/forms/chart.h"

namespace soffit::geometry {
namespace {

/// Files give the points of seams and poles to about this, in metres.
constexpr double coincident = 2e-6;

Vector2 parametersOn(const ExtrudedCurve& swept, const Vector3& point) {
    Transform flatten = Transform::Identity();
    flatten.linear() -= swept.direction * swept.direction.transpose();
    const double u = spanNearest(transformed(swept.curve, flatten), flatten * point);
    return {u, (point - pointAtSpan(swept.curve, u)).dot(swept.direction)};
}

} // namespace

Chart::Chart(Surface surface) : m_surface(std::move(surface)), m_domain(m_surface.domain()) {
    for (int axis = 0; axis < 2; ++axis) {
        const auto closesAt = [&](double share) {
            const auto edge = [&](double end) {
                return m_surface.at(axis == 0 ? atShares(end, share) : atShares(share, end));
            };
            return (edge(0) - edge(1)).norm() < coincident;
        };
        if (closesAt(0.3) && closesAt(0.6)) m_period[axis] = m_domain.sizes()[axis];
    }
    const auto* spline = std::get_if<SplineSurface>(&m_surface.basis);
    if (spline == nullptr && !std::holds_alternative<RevolvedCurve>(m_surface.basis)) return;
    const auto seedsFor = [](const Knots& knots) { return std::clamp(2.0 * knots.poleCount(), 8.0, 100.0); };
    const double columns = spline != nullptr ? seedsFor(spline->u) : 24;
    const double rows = spline != nullptr ? seedsFor(spline->v) : 48;
    for (int i = 0; i < columns; ++i) {
        for (int j = 0; j < rows; ++j) {
            const Vector2 uv = atShares((i + 0.5) / columns, (j + 0.5) / rows);
            m_seeds.emplace_back(uv, m_surface.at(uv));
        }
    }
}

Vector2 Chart::atShares(double u, double v) const {
    Vector2 uv(u, v);
    for (int axis = 0; axis < 2; ++axis)
        if (std::isfinite(m_domain.sizes()[axis]))
            uv[axis] = std::lerp(m_domain.min()[axis], m_domain.max()[axis], uv[axis]);
    return uv;
}

Vector2 Chart::inDomain(Vector2 uv) const {
    for (int axis = 0; axis < 2; ++axis)
        if (m_period[axis] > 0)
            uv[axis] -= m_period[axis] * std::floor((uv[axis] - m_domain.min()[axis]) / m_period[axis]);
    return uv.cwiseMax(m_domain.min()).cwiseMin(m_domain.max());
}

Vector2 Chart::nextTo(Vector2 uv, const Vector2& other) const {
    for (int axis = 0; axis < 2; ++axis)
        if (m_period[axis] > 0) uv[axis] -= m_period[axis] * std::round((uv[axis] - other[axis]) / m_period[axis]);
    return uv;
}

Eigen::Matrix<double, 3, 2> Chart::derivativesAt(const Vector2& uv) const {
    const Vector2 steps = 1e-4 * (atShares(1, 1) - atShares(0, 0));
    Eigen::Matrix<double, 3, 2> derivatives;
    for (int axis = 0; axis < 2; ++axis) {
        const Vector2 step = steps[axis] * Vector2::Unit(axis);
        const Vector2 low = nextTo(inDomain(uv - step), uv);
        const Vector2 high = nextTo(inDomain(uv + step), uv);
        derivatives.col(axis) = (at(high) - at(low)) / (high - low)[axis];
    }
    return derivatives;
}

Vector3 Chart::normalAt(const Vector2& uv) const {
    const auto derivatives = derivativesAt(uv);
    return derivatives.col(0).cross(derivatives.col(1)).normalized();
}

/// The Gauss-Newton method, with steps halved until they help.
Vector2 Chart::descend(Vector2 uv, const Vector3& point) const {
    Vector3 miss = point - at(uv);
    for (int iteration = 0; iteration < 30 && miss.norm() > 1e-11; ++iteration) {
        const auto derivatives = derivativesAt(uv);
        Eigen::Matrix2d normal = derivatives.transpose() * derivatives;
        normal.diagonal().array() += 1e-12 * normal.trace();
        Vector2 step = normal.inverse() * (derivatives.transpose() * miss);
        if (!step.allFinite()) break;
        int halvings = 8;
        while (halvings > 0 && (point - at(uv + step)).norm() >= miss.norm() * (1 - 1e-9))
            step /= 2, --halvings;
        if (halvings == 0) break;
        uv = inDomain(uv + step);
        miss = point - at(uv);
    }
    return uv;
}

Vector2 Chart::search(const Vector3& point) const {
    // The nearest seed may lie across a narrow fold, so a few are tried.
    std::vector<std::pair<double, std::size_t>> nearest;
    nearest.reserve(m_seeds.size());
    for (const auto& [uv, seed] : m_seeds)
        nearest.emplace_back((seed - point).squaredNorm(), nearest.size());
    constexpr std::size_t tries = 5;
    std::partial_sort(nearest.begin(), nearest.begin() + tries, nearest.end());
    Vector2 best = m_seeds[nearest.front().second].first;
    for (std::size_t i = 0; i < tries && (at(best) - point).norm() > coincident / 100; ++i) {
        const Vector2 uv = descend(m_seeds[nearest[i].second].first, point);
        if ((at(uv) - point).norm() < (at(best) - point).norm()) best = uv;
    }
    return best;
}

Vector2 Chart::parametersOf(const Vector3& point) const {
    if (!m_seeds.empty()) return search(point);
    const auto& basis = m_surface.basis;
    const Vector3 local = m_surface.placement.linear().transpose() * (point - m_surface.placement.translation());
    if (std::holds_alternative<Plane>(basis)) return local.head<2>();
    if (const auto* swept = std::get_if<ExtrudedCurve>(&basis)) return parametersOn(*swept, local);
    const double around = std::atan2(local.y(), local.x());
    if (std::holds_alternative<Cylinder>(basis)) return {around, local.z()};
    const auto* torus = std::get_if<Torus>(&basis);
    return {around, std::atan2(local.z(), local.head<2>().norm() - (torus != nullptr ? torus->majorRadius : 0))};
}

std::optional<int> Chart::idleParameterAt(const Vector2& uv) const {
    const Vector3 here = at(uv);
    for (int axis = 0; axis < 2; ++axis) {
        const auto staysAt = [&](double share) {
            Vector2 moved = uv;
            moved[axis] = atShares(share, share)[axis];
            return (at(moved) - here).norm() < 10 * coincident;
        };
        if (staysAt(0.2) && staysAt(0.7)) return axis;
    }
    return std::nullopt;
}

} // namespace soffit::geometry
