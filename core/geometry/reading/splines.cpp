#include "core/geometry/reading/splines.h"

#include <utility>

namespace soffit::geometry {
namespace {

/// Bezier pieces, end to end, each of parameter length 1.
std::vector<double> bezierKnots(std::size_t degree, std::size_t poleCount) {
    std::vector<double> values{0};
    for (std::size_t joint = 0; joint <= (poleCount - 1) / degree; ++joint)
        values.insert(values.end(), degree, static_cast<double>(joint));
    values.push_back(values.back());
    return values;
}

Knots readKnots(const Value& degree, const Value& multiplicities, const Value& distinct, std::size_t poleCount) {
    const std::int64_t order = degree.integer() + 1;
    if (order < 2 || order > Knots::highestDegree + 1 || std::cmp_greater(order, poleCount))
        throw degree.refusal(
            Text("from 1 to %1, and less than the number of control points").arg(Knots::highestDegree));
    Knots knots{.degree = static_cast<int>(order - 1)};
    if (!distinct.isSet()) knots.values = bezierKnots(knots.degree, poleCount);
    step::Items counts = multiplicities.items();
    for (const Value knot : distinct.items()) {
        const std::int64_t count = counts.empty() ? 0 : (*counts).integer();
        if (count < 1 || count > order)
            throw multiplicities.refusal(Text("a count from 1 to %1 for each knot").arg(order));
        knots.values.insert(knots.values.end(), count, knot.number());
        ++counts;
    }
    if (knots.values.size() != poleCount + order || !std::ranges::is_sorted(knots.values) ||
        knots.first() >= knots.last() || !std::isfinite(knots.values.back() - knots.values.front()))
        throw distinct.refusal(Text("rising, and fit the number of control points"));
    return knots;
}

std::vector<double> readWeights(const Value& data, std::size_t poleCount) {
    std::vector<double> weights;
    if (!data.isSet()) weights.assign(poleCount, 1);
    for (const Value row : data.items())
        for (const Value weight : row.items())
            weights.push_back(weight.number());
    const auto isSound = [](double weight) { return weight > 1e-12 && weight < 1e12; };
    if (weights.size() != poleCount || !std::ranges::all_of(weights, isSound))
        throw data.refusal(Text("a positive weight for each control point"));
    return weights;
}

} // namespace

Curve readSplineCurve(Reader& reader, const Instance& curve) {
    auto spline = std::make_shared<Spline>();
    for (const Value point : curve["ControlPointsList"].items())
        spline->poles.push_back(reader.point(point));
    reader.spend(spline->poles.size(), curve);
    spline->knots = readKnots(curve["Degree"], curve["KnotMultiplicities"], curve["Knots"], spline->poles.size());
    spline->weights = readWeights(curve["WeightsData"], spline->poles.size());
    const Knots& knots = spline->knots;
    return {{spline, knots.first(), knots.last(), knots.last() - knots.first()}};
}

Surface readSplineSurface(Reader& reader, const Instance& surface) {
    SplineSurface spline;
    const Value rows = surface["ControlPointsList"];
    const std::size_t columnCount = (*rows.items()).items().size();
    for (const Value row : rows.items()) {
        if (row.items().size() != columnCount) throw rows.refusal(Text("rows of equal length"));
        for (const Value point : row.items())
            spline.poles.push_back(reader.point(point));
    }
    reader.spend(spline.poles.size(), surface);
    spline.u = readKnots(surface["UDegree"], surface["UMultiplicities"], surface["UKnots"], rows.items().size());
    spline.v = readKnots(surface["VDegree"], surface["VMultiplicities"], surface["VKnots"], columnCount);
    spline.weights = readWeights(surface["WeightsData"], spline.poles.size());
    return {std::move(spline)};
}

} // namespace soffit::geometry
