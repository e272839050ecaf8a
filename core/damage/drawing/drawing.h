// Turns a sketch into the shape of a defect, and measures it.
#pragma once

#include "core/damage/drawing/sketch.h"

namespace soffit::damage {

/// It rises from the xy plane of its frame.
struct Prism {
    Transform frame;
    /// Anticlockwise. If there is none, a circle of that radius.
    std::vector<Vector2> outline;
    double radius = 0;
    double height = 0;
};

/// In the world frame.
struct Drawing {
    Sketch sketch;
    /// What is cut out of the host.
    std::vector<Prism> prisms;
    geometry::Mesh solid;
    /// What lies on the host: a point, a line or faces.
    geometry::Mesh mark;
    /// Its measurements, and the names of those that this shape does not have.
    Observation measured;

    [[nodiscard]] bool cuts() const { return !prisms.empty() || !solid.triangles.empty(); }
};

/// A cutter starts this far above the surface, so that other programs need not cut flush faces.
constexpr double cutterLift = 0.005;

/// The host as of that date, with all its cuts but that of `without`. Refuses one that has no faces.
[[nodiscard]] Surface surfaceOf(const ifc::Document& document, Id host, Id without, Date date,
                                const Progress& progress = {});

/// For any form but a scan. Refuses a sketch that gives no shape.
[[nodiscard]] Drawing draw(const Surface& host, const Sketch& sketch);

/// The greatest distance between two of them.
[[nodiscard]] double extentOf(std::span<const Vector3> points);
/// Rounded to six digits.
[[nodiscard]] Measurement derivedMeasurement(const char* name, double value);

} // namespace soffit::damage
