// The plane body that stands for the solids: its outline, and its thickness from place to place.
#pragma once

#include "core/analysis/regions.h"

namespace soffit::analysis {

class Section {
public:
    /// Refuses a plane that misses the bodies.
    Section(std::vector<Body> bodies, const Plane& plane, Kind kind, std::size_t particleCount,
            const Progress& progress);
    /// From the case's elements, kind, plane, view, date and count.
    [[nodiscard]] static Section of(const ifc::Document& document, const Case& analysisCase, Problems& warnings,
                                    const Progress& progress);

    /// The same without the damage. Null if there is none.
    [[nodiscard]] const Section* intact() const { return m_intact.get(); }
    [[nodiscard]] const std::vector<Body>& bodies() const { return m_bodies; }
    [[nodiscard]] const PlaneFrame& frame() const { return m_frame; }
    [[nodiscard]] const Projection& projection() const { return m_projection; }
    [[nodiscard]] const meshfree::Outline& outline() const { return m_division.outline; }
    [[nodiscard]] const Region& region(int number) const { return m_division.regions[number]; }
    [[nodiscard]] double volume() const { return m_division.volume; }
    /// How far a typed point may miss the body.
    [[nodiscard]] double tolerance() const { return m_tolerance; }

    /// The mean over a triangle of that region.
    [[nodiscard]] Layers layersOver(const meshfree::Corners& triangle, int number) const;
    /// Where the plane body departs from the solids.
    [[nodiscard]] Problems warnings() const;

private:
    std::vector<Body> m_bodies;
    PlaneFrame m_frame;
    Projection m_projection;
    Division m_division;
    Kind m_kind;
    double m_tolerance = 0;
    std::shared_ptr<const Section> m_intact;
};

} // namespace soffit::analysis
