// The closed shapes of the elements to solve, and the plane in which they are seen.
#pragma once

#include "core/analysis/case.h"

namespace soffit::analysis {

/// The most that the bodies' chords stray from their curves, in a plane case.
constexpr double chordDeviation = 2e-5;

struct Body {
    Id element = Id::None;
    std::string label;
    /// All are closed.
    std::vector<geometry::Piece> pieces;
    double volume = 0;
    /// What is still to be cut from the pieces.
    std::vector<geometry::Piece> cutters;
};

/// Refuses an element that has no shape, a shape that is faulty, or one that is not closed.
[[nodiscard]] std::vector<Body> buildBodies(const ifc::Document& document, const std::vector<ifc::Instance>& elements,
                                            const damage::ViewSettings& view, Problems& warnings,
                                            const Progress& progress);
/// The same, with openings and defects left as cutters.
[[nodiscard]] std::vector<Body> buildUncutBodies(const ifc::Document& document,
                                                 const std::vector<ifc::Instance>& elements,
                                                 const damage::ViewSettings& view, const geometry::Fineness& fineness,
                                                 Problems& warnings, const Progress& progress);

[[nodiscard]] inline damage::ViewSettings viewOf(const Case& analysisCase) {
    return {.view = analysisCase.view, .date = analysisCase.date};
}

/// Whether the view gives any of the elements another shape than its intact one.
[[nodiscard]] bool isDamaged(const ifc::Document& document, const std::vector<ifc::Instance>& elements,
                             const damage::ViewSettings& view);

/// The box along its own axes, from an origin of the world frame.
[[nodiscard]] inline Box3 boxFrom(const Vector3& origin, const BoxPlace& place) {
    const Vector3 centre = place.axes.transpose() * (place.box.center() - origin);
    return {centre - place.box.sizes() / 2, centre + place.box.sizes() / 2};
}

/// How far a typed point may miss a body of this size: by a 5,000th of it, from 0.1 to 2 mm.
[[nodiscard]] inline double toleranceFor(double size) {
    return std::clamp(size / 5000, 1e-4, 2e-3);
}

/// To a tenth of a micrometre, which hides the rounding that comes with other units and far-off places.
[[nodiscard]] inline Vector3 rounded(const Vector3& point) {
    constexpr double stepsPerMetre = 1e7;
    return (point.array() * stepsPerMetre).round() / stepsPerMetre;
}

/// The mid-plane of the first extrusion. Refuses bodies that have none.
[[nodiscard]] Plane midPlaneOf(const std::vector<Body>& bodies);

/// Coordinates in a plane. They are tied to the first body, so they stay the same when the model is moved or turned.
class PlaneFrame {
public:
    PlaneFrame(const Plane& plane, const std::vector<Body>& bodies);

    [[nodiscard]] const Vector3& origin() const { return m_origin; }
    /// Its columns are the plane's two axes and its normal.
    [[nodiscard]] const Eigen::Matrix3d& axes() const { return m_axes; }
    [[nodiscard]] Vector3 normal() const { return m_axes.col(2); }

    /// The two coordinates and the depth along the normal of what lies at this offset from the origin.
    [[nodiscard]] Vector3 localOffset(const Vector3& offset) const;
    [[nodiscard]] Vector3 localPoint(const Vector3& point) const { return localOffset(point - m_origin); }
    [[nodiscard]] Vector2 planeVector(const Vector3& vector) const { return m_axes.leftCols<2>().transpose() * vector; }
    [[nodiscard]] Vector3 worldVector(const Vector2& vector) const { return m_axes.leftCols<2>() * vector; }
    [[nodiscard]] Vector3 worldPoint(const Vector2& point) const { return m_origin + worldVector(point); }

private:
    Vector3 m_origin;
    Eigen::Matrix3d m_axes;
};

} // namespace soffit::analysis
