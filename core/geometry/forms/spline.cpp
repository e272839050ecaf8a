#include "core/geometry/forms/spline.h"

#include <algorithm>
#include <array>

namespace soffit::geometry {
namespace {

/// The basis functions that are not zero at a parameter.
struct Basis {
    std::size_t firstPole = 0;
    std::array<double, Knots::highestDegree + 1> values{1};
};

/// The Cox-de Boor recursion.
Basis basisAt(const Knots& knots, double t) {
    t = std::clamp(t, knots.first(), knots.last());
    const auto begin = knots.values.begin();
    const auto above = t < knots.last() ? std::upper_bound(begin, knots.values.end(), t)
                                        : std::lower_bound(begin, knots.values.end(), knots.last());
    Basis basis{.firstPole = static_cast<std::size_t>(above - begin - 1 - knots.degree)};
    for (int degree = 1; degree <= knots.degree; ++degree) {
        double carried = 0;
        for (int i = 0; i < degree; ++i) {
            const double low = above[i - degree];
            const double high = above[i];
            const double part = basis.values[i] / (high - low);
            basis.values[i] = carried + (high - t) * part;
            carried = (t - low) * part;
        }
        basis.values[degree] = carried;
    }
    return basis;
}

} // namespace

Vector3 Spline::at(double t) const {
    const Basis basis = basisAt(knots, t);
    Vector3 sum = Vector3::Zero();
    double total = 0;
    for (int i = 0; i <= knots.degree; ++i) {
        const double weight = basis.values[i] * weights[basis.firstPole + i];
        sum += weight * (poles[basis.firstPole + i] - poles.front());
        total += weight;
    }
    return poles.front() + sum / total;
}

Vector3 SplineSurface::at(const Vector2& uv) const {
    const Basis alongU = basisAt(u, uv.x());
    const Basis alongV = basisAt(v, uv.y());
    Vector3 sum = Vector3::Zero();
    double total = 0;
    for (int i = 0; i <= u.degree; ++i) {
        for (int j = 0; j <= v.degree; ++j) {
            const std::size_t pole = (alongU.firstPole + i) * v.poleCount() + alongV.firstPole + j;
            const double weight = alongU.values[i] * alongV.values[j] * weights[pole];
            sum += weight * (poles[pole] - poles.front());
            total += weight;
        }
    }
    return poles.front() + sum / total;
}

} // namespace soffit::geometry
