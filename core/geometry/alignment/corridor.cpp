#include "core/geometry/alignment/corridor.h"

#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/outline.h"
#include "core/geometry/meshing/skin.h"

namespace soffit::geometry {
namespace {

/// In metres. Files round the starts of segments, so joints that nearly coincide count as one.
constexpr double shortestStep = 1e-3;

struct Ring {
    std::size_t reach;
    double share;
    Transform frame;
};

/// The section that arrives at a corner, projected on the plane that halves it.
Transform mitred(Transform arriving, const Transform& leaving) {
    const Vector3 in = arriving.linear().col(2);
    const Vector3 bisector = in + leaving.linear().col(2);
    constexpr double hairpin = 0.03;
    if (bisector.dot(in) < hairpin) return arriving;
    for (int axis = 0; axis < 2; ++axis)
        arriving.linear().col(axis) -= in * arriving.linear().col(axis).dot(bisector) / bisector.dot(in);
    return arriving;
}

/// The shares at which the reach may not be smooth, with both its ends.
std::vector<double> jointsOf(const Route& route, const Reach& reach) {
    const auto [low, high] = std::minmax(reach.from, reach.to);
    std::vector<double> shares{0, 1};
    double previous = low;
    for (const double joint : route.joints()) {
        if (joint < previous + shortestStep || joint > high - shortestStep) continue;
        shares.push_back((joint - reach.from) / (reach.to - reach.from));
        previous = joint;
    }
    std::ranges::sort(shares);
    return shares;
}

class RingPlanner {
public:
    RingPlanner(std::span<const Reach> reaches, std::span<const Polygon> outlines, const Fineness& fineness)
        : m_reaches(reaches), m_fineness(fineness), m_ringSize(outlines.front().items.size()) {
        for (const Polygon& outline : outlines) {
            Box2& box = m_boxes.emplace_back();
            for (const Vector2& point : outline.items)
                box.extend(point);
        }
    }

    std::vector<Ring> plan(const Route& route) && {
        for (std::size_t reach = 0; reach < m_reaches.size(); ++reach) {
            const std::vector<double> joints = jointsOf(route, m_reaches[reach]);
            // Each side of a joint is asked for its own direction.
            const double clearance = 1e-8 / std::max(lengthOf(reach), shortestStep);
            for (std::size_t i = 1; i < joints.size(); ++i) {
                const Ring start = ringAt(reach, joints[i - 1] + clearance);
                if (m_rings.empty())
                    m_rings.push_back({reach, 0, start.frame});
                else
                    m_rings.back().frame = mitred(m_rings.back().frame, start.frame);
                advance(start, ringAt(reach, joints[i] - clearance));
                m_rings.back().share = joints[i];
            }
        }
        return std::move(m_rings);
    }

private:
    [[nodiscard]] double lengthOf(std::size_t reach) const {
        return std::abs(m_reaches[reach].to - m_reaches[reach].from);
    }
    [[nodiscard]] Ring ringAt(std::size_t reach, double share) const {
        return {reach, share, m_reaches[reach].frameAt(share)};
    }

    [[nodiscard]] Vector3 cornerOf(const Ring& ring, int corner) const {
        const Vector2 from = m_boxes[ring.reach].corner(static_cast<Box2::CornerType>(corner));
        const Vector2 to = m_boxes[ring.reach + 1].corner(static_cast<Box2::CornerType>(corner));
        return ring.frame.translation() + ring.frame.linear().leftCols<2>() * (from + ring.share * (to - from));
    }

    /// Judged at three places between the rings, which also finds an S.
    [[nodiscard]] bool isFineEnough(const Ring& from, const Ring& to) const {
        if ((to.share - from.share) * lengthOf(from.reach) < 2 * shortestStep) return true;
        if ((to.frame.linear() - from.frame.linear()).colwise().norm().maxCoeff() > m_fineness.angle) return false;
        for (const double part : {0.5, 0.25, 0.75}) {
            const Ring between = ringAt(from.reach, std::lerp(from.share, to.share, part));
            for (int corner = 0; corner < 4; ++corner) {
                const Vector3 onChord = (1 - part) * cornerOf(from, corner) + part * cornerOf(to, corner);
                if ((cornerOf(between, corner) - onChord).norm() > m_fineness.deviation) return false;
            }
        }
        return true;
    }

    void advance(const Ring& from, const Ring& to) {
        constexpr std::size_t mostRings = 200'000;
        if (isFineEnough(from, to)) {
            m_rings.push_back(to);
            checkVertexCount(m_rings.size() * std::max(m_ringSize, mostVertices / mostRings));
            return;
        }
        const Ring middle = ringAt(from.reach, (from.share + to.share) / 2);
        advance(from, middle);
        advance(middle, to);
    }

    std::span<const Reach> m_reaches;
    Fineness m_fineness;
    std::size_t m_ringSize;
    std::vector<Box2> m_boxes;
    std::vector<Ring> m_rings;
};

Mesh skinOf(std::span<const Polygon> outlines, std::span<const Ring> rings, bool open) {
    Skin skin(rings.size());
    skin.setMayWarp();
    Polygon outline = outlines.front();
    for (const Ring& ring : rings) {
        const std::vector<Vector2>& from = outlines[ring.reach].items;
        const std::vector<Vector2>& to = outlines[ring.reach + 1].items;
        for (std::size_t i = 0; i < from.size(); ++i)
            outline.items[i] = from[i] + ring.share * (to[i] - from[i]);
        skin.addRing(outline, ring.frame);
    }
    Mesh mesh = std::move(skin).finish(open ? Skin::Ends::Sheet : Skin::Ends::Capped);
    // An edge may shrink to nothing in some sections.
    weld(mesh, samePoint);
    return mesh;
}

} // namespace

Mesh corridorMesh(const Route& route, std::span<const Profile> sections, std::span<const Reach> reaches,
                  const Fineness& fineness) {
    Mesh mesh;
    for (std::size_t index = 0; index < sections.front().size(); ++index) {
        std::vector<const Region*> regions;
        for (const Profile& section : sections) {
            if (section.size() != sections.front().size())
                throw unbuildable(Text("The sections of this shape differ in their number of parts or holes."));
            regions.push_back(&section[index]);
        }
        const std::vector<Polygon> outlines = matchedOutlines(regions, fineness);
        append(mesh, skinOf(outlines, RingPlanner(reaches, outlines, fineness).plan(route), regions.front()->open));
    }
    return mesh;
}

} // namespace soffit::geometry
