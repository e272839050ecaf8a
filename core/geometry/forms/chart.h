// Between points on a surface and their parameters, across seams and at poles.
#pragma once

#include "core/geometry/forms/surface.h"

namespace soffit::geometry {

class Chart {
public:
    explicit Chart(Surface surface);

    [[nodiscard]] const Surface& surface() const { return m_surface; }
    [[nodiscard]] const Box2& domain() const { return m_domain; }
    /// Zero along a parameter in which the surface does not close.
    [[nodiscard]] const Vector2& period() const { return m_period; }

    [[nodiscard]] Vector3 at(const Vector2& uv) const { return m_surface.at(inDomain(uv)); }
    /// Those of the nearest point.
    [[nodiscard]] Vector2 parametersOf(const Vector3& point) const;
    /// `uv`, moved by whole periods to lie nearest to `other`.
    [[nodiscard]] Vector2 nextTo(Vector2 uv, const Vector2& other) const;
    [[nodiscard]] Vector3 normalAt(const Vector2& uv) const;
    /// At a pole: the parameter (0 for u, 1 for v) that makes no difference there.
    [[nodiscard]] std::optional<int> idleParameterAt(const Vector2& uv) const;

private:
    [[nodiscard]] Vector2 inDomain(Vector2 uv) const;
    [[nodiscard]] Vector2 atShares(double u, double v) const;
    [[nodiscard]] Eigen::Matrix<double, 3, 2> derivativesAt(const Vector2& uv) const;
    [[nodiscard]] Vector2 descend(Vector2 uv, const Vector3& point) const;
    [[nodiscard]] Vector2 search(const Vector3& point) const;

    Surface m_surface;
    Box2 m_domain;
    Vector2 m_period = Vector2::Zero();
    /// Where searches start, on surfaces that have no formula for the way back.
    std::vector<std::pair<Vector2, Vector3>> m_seeds;
};

} // namespace soffit::geometry
