// The bodies of a solid case as one skin, in coordinates of their own.
#pragma once

#include "core/analysis/bodies.h"
#include "core/meshfree/solid/surface.h"

namespace soffit::analysis {

/// It is tied to the first body, so coordinates stay the same when the model is moved or turned.
class SolidFrame {
public:
    explicit SolidFrame(const std::vector<Body>& bodies);

    [[nodiscard]] const Vector3& origin() const { return m_origin; }
    /// From local vectors to the world's.
    [[nodiscard]] const Eigen::Matrix3d& axes() const { return m_axes; }
    [[nodiscard]] Vector3 localVector(const Vector3& vector) const { return m_axes.transpose() * vector; }
    [[nodiscard]] Vector3 localPoint(const Vector3& point) const { return rounded(localVector(point - m_origin)); }
    [[nodiscard]] Vector3 worldVector(const Vector3& vector) const { return m_axes * vector; }
    [[nodiscard]] Vector3 worldPoint(const Vector3& point) const { return m_origin + m_axes * point; }

private:
    Vector3 m_origin;
    Eigen::Matrix3d m_axes;
};

/// Chords that stay well finer than this many particles.
[[nodiscard]] geometry::Fineness solidFineness(std::size_t particleCount);

/// Cuts and joins each body's pieces. Space that two bodies share goes to the smaller, with a warning.
[[nodiscard]] meshfree::Skin skinOf(const std::vector<Body>& bodies, const SolidFrame& frame, double deviation,
                                    Problems& warnings, const Progress& progress);

/// All that a solid case needs of the model's shapes.
struct SolidShape {
    /// From the case's elements, view, date and count.
    SolidShape(const ifc::Document& document, const Case& analysisCase, Problems& warnings, const Progress& progress);

    std::size_t particleCount;
    std::vector<Body> bodies;
    SolidFrame frame;
    meshfree::Skin skin;
    /// The same without the damage, if there is any.
    std::optional<meshfree::Surface> intact;
};

} // namespace soffit::analysis
