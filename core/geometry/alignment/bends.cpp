#include "core/geometry/alignment/bends.h"

#include "core/geometry/alignment/calculus.h"
#include "core/geometry/limits.h"

namespace soffit::geometry {
namespace {

Vector2 directionOf(double heading) {
    return {std::cos(heading), std::sin(heading)};
}

double slopeOf(const Polynomial& polynomial, double t) {
    double slope = 0;
    for (std::size_t i = polynomial.size(); i-- > 1;)
        slope = slope * t + static_cast<double>(i) * polynomial[i];
    return slope;
}

/// Each turns so little that Gauss's rule is exact to rounding. They are even in number, for a law in two halves.
int panelsFor(const HeadingLaw& heading, double length) {
    constexpr int fewest = 16;
    constexpr double turnPerPanel = 0.2;
    constexpr double mostPanels = 1e4;
    double sharpest = 0;
    for (int i = 0; i < fewest; ++i) {
        const double turn = std::abs(heading(length * (i + 1) / fewest) - heading(length * i / fewest));
        if (!(turn / turnPerPanel * fewest < mostPanels)) throw unbuildable(Text("This spiral winds without end."));
        sharpest = std::max(sharpest, turn);
    }
    return fewest * (1 + static_cast<int>(sharpest / turnPerPanel));
}

} // namespace

Bend arcBend(double curvature) {
    return [curvature](double length) {
        const double turn = curvature * length;
        const double chord = turn == 0 ? length : 2 * std::sin(turn / 2) / curvature;
        return Bearing{chord * directionOf(turn / 2), turn};
    };
}

Bend spiralBend(HeadingLaw heading, double length) {
    const int panels = panelsFor(heading, length);
    const double width = length / panels;
    const auto advance = [](const HeadingLaw& law, double from, double to) {
        return integral([&](double s) { return directionOf(law(s)); }, from, to);
    };
    std::vector<Vector2> starts{Vector2::Zero()};
    for (int i = 1; i < panels; ++i)
        starts.emplace_back(starts.back() + advance(heading, (i - 1) * width, i * width));
    return [law = std::move(heading), starts, width, panels, advance](double s) {
        const double panel = s / width > 0 ? std::min(std::floor(s / width), panels - 1.0) : 0;
        return Bearing{starts[static_cast<std::size_t>(panel)] + advance(law, panel * width, s), law(s)};
    };
}

HeadingLaw transitionLaw(const Transition& law, double startCurvature, double endCurvature, double length) {
    return [=](double s) {
        return startCurvature * s + (endCurvature - startCurvature) * length * law.integral(s / length);
    };
}

double valueOf(const Polynomial& polynomial, double t) {
    double value = 0;
    for (std::size_t i = polynomial.size(); i-- > 0;)
        value = value * t + polynomial[i];
    return value;
}

double polynomialLength(const Polynomial& x, const Polynomial& y, double t) {
    constexpr int panels = 8;
    const auto speed = [&](double u) { return Vector2(slopeOf(x, u), slopeOf(y, u)).norm(); };
    double length = 0;
    for (int i = 0; i < panels; ++i)
        length += integral(speed, t * i / panels, t * (i + 1) / panels);
    return length;
}

Bend polynomialBend(Polynomial x, Polynomial y) {
    return [x = std::move(x), y = std::move(y)](double length) {
        const double t = solve(0, [&](double u) {
            return Miss{polynomialLength(x, y, u) - length, std::hypot(slopeOf(x, u), slopeOf(y, u))};
        });
        return Bearing{{valueOf(x, t), valueOf(y, t)}, std::atan2(slopeOf(y, t), slopeOf(x, t))};
    };
}

Bend cubicBend(double startCurvature, double endCurvature, double length) {
    const double rate = (endCurvature - startCurvature) / length;
    if (std::abs(endCurvature - startCurvature) <= 1e-6 * std::abs(startCurvature)) return arcBend(startCurvature);
    return partOf(polynomialBend({0, 1}, {0, 0, 0, rate / 6}), startCurvature / rate, false);
}

Bend partOf(Bend bend, double from, bool backwards) {
    const Bearing start = bend(from);
    const Eigen::Matrix2d back = Eigen::Rotation2Dd(-start.heading).toRotationMatrix();
    const double sense = backwards ? -1 : 1;
    return [whole = std::move(bend), start, back, from, sense](double length) {
        const Bearing there = whole(from + sense * length);
        return Bearing{sense * (back * (there.point - start.point)), there.heading - start.heading};
    };
}

Bend movedTo(Bend bend, const Bearing& start) {
    const Eigen::Matrix2d turn = Eigen::Rotation2Dd(start.heading).toRotationMatrix();
    return [local = std::move(bend), start, turn](double length) {
        const Bearing there = local(length);
        return Bearing{start.point + turn * there.point, start.heading + there.heading};
    };
}

} // namespace soffit::geometry
