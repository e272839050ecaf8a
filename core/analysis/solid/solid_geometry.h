// The shape of a solid case, with its places found on it, before there are particles.
#pragma once

#include "core/analysis/result.h"
#include "core/analysis/solid/solid_faces.h"
#include "core/analysis/solid/solid_shape.h"
#include "core/meshfree/solid/solid_placing.h"

namespace soffit::analysis {

/// Has one of the four, in local coordinates.
struct SolidPlace {
    /// Such as "Support 2".
    Text name;
    std::optional<Vector3> nearFace;
    Remains remains;
    /// Whether all of the remains count.
    bool isWhole = false;
    /// The patches in a box.
    std::set<int> patches;
    std::vector<meshfree::Chord> lines;
    std::vector<meshfree::GivenPoint> points;
};

/// The shape must outlive it.
class SolidGeometry {
public:
    /// Refuses a place that touches nothing, and a probe outside the bodies.
    SolidGeometry(const SolidShape& shape, const Case& analysisCase);

    [[nodiscard]] const std::vector<Body>& bodies() const { return m_shape.bodies; }
    [[nodiscard]] const SolidFrame& frame() const { return m_shape.frame; }
    [[nodiscard]] const meshfree::Surface& surface() const { return *m_surface; }
    /// The same without the damage. Null if there is none.
    [[nodiscard]] const meshfree::Surface* intact() const { return m_shape.intact ? &*m_shape.intact : nullptr; }
    /// How far a typed point may miss the bodies.
    [[nodiscard]] double tolerance() const { return m_tolerance; }
    [[nodiscard]] Text placeOf(const Vector3& point) const;

    /// The supports, then the loads, in the case's order.
    [[nodiscard]] const std::vector<SolidPlace>& places() const { return m_places; }
    [[nodiscard]] const std::vector<meshfree::GivenPoint>& probes() const { return m_probes; }

    /// Empty for a world point outside the bodies. One within `reach` of the surface is moved onto it, and onto
    /// an edge or a corner that is as near.
    [[nodiscard]] std::optional<meshfree::GivenPoint> locate(const Vector3& point, double reach) const;
    [[nodiscard]] meshfree::TurnedBox turnedBoxOf(const BoxPlace& place) const;
    [[nodiscard]] Remains remainsOfFace(const Vector3& local, const Text& name) const;
    /// Asks for a particle at each point place, and for closer ones there and on small faces.
    [[nodiscard]] meshfree::SolidRequest requestFor(const Case& analysisCase) const;

private:
    [[nodiscard]] meshfree::GivenPoint find(const Vector3& point, const Text& name) const;
    void findInBox(int number, const Box3& box, const meshfree::BoxContents& contents, SolidPlace& place) const;

    const SolidShape& m_shape;
    std::optional<meshfree::Surface> m_surface;
    double m_tolerance = 0;
    std::vector<SolidPlace> m_places;
    std::vector<meshfree::GivenPoint> m_probes;
};

} // namespace soffit::analysis
