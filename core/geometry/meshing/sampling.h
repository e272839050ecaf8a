// Replaces curves by chords whose ends lie on them.
#pragma once

#include "core/geometry/forms/curve.h"
#include "core/geometry/shape_builder.h"

namespace soffit::geometry {

/// The largest angle that one chord of a circle may take.
[[nodiscard]] double chordAngle(double radius, const Fineness& fineness);

/// The parameters of the chords' ends, from the segment's start to its end. Quadrant points and knots are among them.
[[nodiscard]] std::vector<double> chordEnds(const Segment& segment, const Fineness& fineness);

/// No point repeats the one before. A closed curve ends with its first point.
[[nodiscard]] std::vector<Vector3> pointsAlong(const Curve& curve, const Fineness& fineness);

/// A point of a path, with the directions in which the path arrives and leaves.
struct Station {
    Vector3 point;
    Vector3 in;
    Vector3 out;
};

[[nodiscard]] std::vector<Station> stationsAlong(const Curve& curve, const Fineness& fineness);

} // namespace soffit::geometry
