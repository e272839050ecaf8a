#include "core/geometry/alignment/corridor.h"

#include "core/geometry/limits.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/outline.h"
#include "core/geometry/meshing/skin.h"

namespace soffit::geometry {
namespace {

/// In metres. Files round the starts of segments, so joints that nearly coincide count as one.
constexpr double shortestStep = 1e-3;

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
std::vector<double> jointsOf(const Corridor& corridor, const Reach& reach) {
    const auto [low, high] = std::minmax(reach.from, reach.to);
    std::vector<double> shares{0, 1};
    double previous = low;
    for (const double joint : corridor.joints) {
        if (joint < previous + shortestStep || joint > high - shortestStep) continue;
        shares.push_back((joint - reach.from) / (reach.to - reach.from));
        previous = joint;
    }
    std::ranges::sort(shares);
    return shares;
}

/// A smooth part of a reach.
struct Stretch {
    /// Just inside it, since each side of a joint has its own direction.
    Ring start;
    Ring end;
    /// At its joints, shared with its neighbours.
    Ring first;
    Ring last;
};

std::vector<Stretch> stretchesOf(const Corridor& corridor) {
    std::vector<Stretch> stretches;
    for (std::size_t index = 0; index < corridor.reaches.size(); ++index) {
        const Reach& reach = corridor.reaches[index];
        const auto ringAt = [&](double share) { return Ring{index, share, reach.frameAt(share)}; };
        const std::vector<double> joints = jointsOf(corridor, reach);
        const double clearance = 1e-8 / std::max(std::abs(reach.to - reach.from), shortestStep);
        for (std::size_t i = 1; i < joints.size(); ++i) {
            const Ring start = ringAt(joints[i - 1] + clearance);
            const Ring end = ringAt(joints[i] - clearance);
            Transform shared = start.frame;
            if (!stretches.empty()) shared = stretches.back().last.frame = mitred(stretches.back().end.frame, shared);
            stretches.push_back({start, end, {index, joints[i - 1], shared}, {index, joints[i], end.frame}});
        }
    }
    return stretches;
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

    std::vector<Ring> plan(std::span<const Stretch> stretches) && {
        m_rings.push_back(stretches.front().first);
        for (const Stretch& stretch : stretches) {
            advance(stretch.start, stretch.end);
            m_rings.back() = stretch.last;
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

/// One if the stretch is straight.
int stepsFor(const Reach& reach, const Stretch& stretch) {
    constexpr int fewest = 12;
    constexpr double turnPerStep = 0.05;
    double turn = 0;
    double stray = 0;
    Transform before = stretch.start.frame;
    for (double step = 1; step <= fewest; ++step) {
        const Transform frame = reach.frameAt(std::lerp(stretch.start.share, stretch.end.share, step / fewest));
        const Vector3 chord = stretch.end.frame.translation() - stretch.start.frame.translation();
        turn += (frame.linear() - before.linear()).colwise().norm().maxCoeff();
        stray =
            std::max(stray, (frame.translation() - stretch.start.frame.translation() - step / fewest * chord).norm());
        before = frame;
    }
    return turn < 1e-6 && stray < 1e-6 ? 1 : fewest + static_cast<int>(turn / turnPerStep);
}

} // namespace

Mesh meshOf(const Corridor& corridor, const Fineness& fineness) {
    const std::vector<Stretch> stretches = stretchesOf(corridor);
    Mesh mesh;
    for (std::size_t index = 0; index < corridor.sections.front().size(); ++index) {
        std::vector<const Region*> regions;
        for (const Profile& section : corridor.sections) {
            if (section.size() != corridor.sections.front().size())
                throw unbuildable(Text("The sections of this shape differ in their number of parts or holes."));
            regions.push_back(&section[index]);
        }
        const std::vector<Polygon> outlines = matchedOutlines(regions, fineness);
        append(mesh, skinOf(outlines, RingPlanner(corridor.reaches, outlines, fineness).plan(stretches),
                            regions.front()->open));
    }
    return mesh;
}

std::vector<std::vector<Ring>> smoothStretchesOf(const Corridor& corridor) {
    std::vector<std::vector<Ring>> all;
    for (const Stretch& stretch : stretchesOf(corridor)) {
        const Reach& reach = corridor.reaches[stretch.start.reach];
        // A mitre is spread over the whole stretch, or the spline would ripple beside it.
        const Transform early = stretch.start.frame.inverse(Eigen::Isometry) * stretch.first.frame;
        const Transform late = stretch.end.frame.inverse(Eigen::Isometry) * stretch.last.frame;
        std::vector<Ring>& rings = all.emplace_back(1, stretch.first);
        for (int step = 1, steps = stepsFor(reach, stretch); step < steps; ++step) {
            const double part = static_cast<double>(step) / steps;
            const double share = std::lerp(stretch.first.share, stretch.last.share, part);
            Transform mitre = early;
            mitre.affine() += part * (late.affine() - early.affine());
            rings.push_back({stretch.start.reach, share, reach.frameAt(share) * mitre});
        }
        rings.push_back(stretch.last);
    }
    return all;
}

} // namespace soffit::geometry
