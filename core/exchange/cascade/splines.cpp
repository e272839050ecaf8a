#include "core/exchange/cascade/splines.h"

#include "core/exchange/cascade/conversions.h"

#include <BSplCLib.hxx>

namespace soffit::exchange::cascade {
namespace {

struct DistinctKnots {
    explicit DistinctKnots(const geometry::Knots& knots) {
        const TColStd_Array1OfReal sequence(knots.values.front(), 1, static_cast<int>(knots.values.size()));
        values.Resize(1, BSplCLib::KnotsLength(sequence), false);
        multiplicities.Resize(1, values.Length(), false);
        BSplCLib::Knots(sequence, values, multiplicities);
    }

    TColStd_Array1OfReal values;
    TColStd_Array1OfInteger multiplicities;
};

} // namespace

Handle(Geom_BSplineCurve) toSpline(const geometry::Spline& spline) {
    const int count = static_cast<int>(spline.poles.size());
    TColgp_Array1OfPnt poles(1, count);
    for (int i = 0; i < count; ++i)
        poles(i + 1) = toPoint(spline.poles[i]);
    const TColStd_Array1OfReal weights(spline.weights.front(), 1, count);
    const DistinctKnots knots(spline.knots);
    return new Geom_BSplineCurve(poles, weights, knots.values, knots.multiplicities, spline.knots.degree);
}

Handle(Geom_BSplineSurface) toSpline(const geometry::SplineSurface& spline) {
    const int rows = static_cast<int>(spline.u.poleCount());
    const int columns = static_cast<int>(spline.v.poleCount());
    TColgp_Array2OfPnt poles(1, rows, 1, columns);
    TColStd_Array2OfReal weights(1, rows, 1, columns);
    for (int i = 0; i < rows * columns; ++i) {
        poles(i / columns + 1, i % columns + 1) = toPoint(spline.poles[i]);
        weights(i / columns + 1, i % columns + 1) = spline.weights[i];
    }
    const DistinctKnots u(spline.u);
    const DistinctKnots v(spline.v);
    return new Geom_BSplineSurface(poles, weights, u.values, v.values, u.multiplicities, v.multiplicities,
                                   spline.u.degree, spline.v.degree);
}

} // namespace soffit::exchange::cascade
