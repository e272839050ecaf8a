#include "core/frame/joining/panel_alignment.h"

#include "core/frame/shapes/box_index.h"

#include <algorithm>
#include <numeric>

namespace soffit::frame {
namespace {

bool canShareAPlane(const Panel& panel, const Panel& leader, double tolerance) {
    const double apart = leader.plane.heightOf(panel.plane.origin);
    return sineBetween(panel.plane.normal, leader.plane.normal) < 2e-3 &&
           std::abs(apart) <= (panel.thickness + leader.thickness) / 2 + tolerance;
}

bool hasCornerAt(const Panel& panel, const Panel& other, double tolerance) {
    return std::ranges::any_of(edgesOf(panel.outline), [&](const Segment& edge) {
        return reaches(other.outline, other.plane.flat(panel.plane.placed(edge.from)), tolerance);
    });
}

class Aligner {
public:
    Aligner(Structure& structure, const Contacts& contacts, double tolerance)
        : m_structure(structure), m_panels(structure.panels), m_contacts(contacts), m_tolerance(tolerance),
          m_barsAlong(m_panels.size()), m_isPlaced(m_panels.size()) {
        for (const Panel& panel : m_panels)
            m_index.add(panel.bounds());
        for (std::size_t bar = 0; bar < structure.bars.size(); ++bar)
            for (const std::size_t panel : contacts.panelsAlong[bar])
                m_barsAlong[panel].push_back(bar);
    }

    void align() {
        std::vector<std::pair<double, std::size_t>> largestFirst;
        for (std::size_t i = 0; i < m_panels.size(); ++i)
            largestFirst.emplace_back(-momentsOf(m_panels[i].outline).area, i);
        std::ranges::sort(largestFirst);
        for (const auto& [area, leader] : largestFirst) {
            if (m_isPlaced[leader]) continue;
            const std::vector<std::size_t> group = gatherAround(leader);
            Plane plane = m_panels[leader].plane;
            if (m_panels[leader].stands()) plane.origin += heightOfFraming(group, plane) * plane.normal;
            for (const std::size_t panel : group)
                m_panels[panel].moveTo(plane);
        }
    }

private:
    [[nodiscard]] std::vector<std::size_t> neighboursOf(std::size_t panel) const {
        std::vector<std::size_t> neighbours = m_index.near(m_panels[panel].bounds(), m_tolerance);
        std::erase_if(neighbours, [&](std::size_t other) {
            return m_isPlaced[other] || !(hasCornerAt(m_panels[panel], m_panels[other], m_tolerance) ||
                                          hasCornerAt(m_panels[other], m_panels[panel], m_tolerance));
        });
        for (const std::size_t bar : m_barsAlong[panel])
            std::ranges::copy(m_contacts.panelsAlong[bar], std::back_inserter(neighbours));
        return neighbours;
    }

    std::vector<std::size_t> gatherAround(std::size_t leader) {
        std::vector<std::size_t> group{leader};
        m_isPlaced[leader] = true;
        for (std::size_t next = 0; next < group.size(); ++next) {
            for (const std::size_t other : neighboursOf(group[next])) {
                if (m_isPlaced[other] || !canShareAPlane(m_panels[other], m_panels[leader], m_tolerance)) continue;
                m_isPlaced[other] = true;
                group.push_back(other);
            }
        }
        return group;
    }

    /// The median height over the plane of the columns along these walls, or else of the beams.
    [[nodiscard]] double heightOfFraming(const std::vector<std::size_t>& walls, const Plane& plane) const {
        for (const Role role : {Role::Column, Role::Beam}) {
            std::vector<double> heights;
            for (const std::size_t wall : walls)
                for (const std::size_t index : m_barsAlong[wall])
                    if (const Bar& bar = m_structure.bars[index]; bar.role == role)
                        heights.push_back(plane.heightOf(bar.at(bar.length / 2)));
            std::ranges::sort(heights);
            if (!heights.empty()) return heights[heights.size() / 2];
        }
        return 0;
    }

    const Structure& m_structure;
    std::vector<Panel>& m_panels;
    const Contacts& m_contacts;
    double m_tolerance;
    BoxIndex m_index;
    std::vector<std::vector<std::size_t>> m_barsAlong;
    std::vector<bool> m_isPlaced;
};

} // namespace

void alignPanels(Structure& structure, const Contacts& contacts, double tolerance) {
    Aligner(structure, contacts, tolerance).align();
}

} // namespace soffit::frame
