#include "core/geometry/limits.h"
#include "core/geometry/meshing/outline.h"
#include "core/geometry/meshing/sampling.h"
#include "core/geometry/reading/curves.h"
#include "core/geometry/reading/profiles.h"
#include "core/geometry/reading/swept_solids.h"

namespace soffit::geometry {
namespace {

/// A profile part of the way from one to another.
Profile blend(const Profile& from, const Profile& to, double share, const Fineness& fineness) {
    if (from.size() != to.size())
        throw unbuildable(Text("The sections of this shape differ in their number of parts or holes."));
    Profile blended;
    for (std::size_t region = 0; region < from.size(); ++region) {
        const std::vector<Polygon> outlines = matchedOutlines(std::array{&from[region], &to[region]}, fineness);
        blended.push_back({.open = from[region].open});
        for (std::size_t loop = 0; loop < outlines[0].size(); ++loop) {
            std::vector<Vector3> points;
            for (std::size_t i = 0; i < outlines[0][loop].size(); ++i) {
                const Vector2 point = (1 - share) * outlines[0][loop][i] + share * outlines[1][loop][i];
                points.emplace_back(point.x(), point.y(), 0);
            }
            if (!from[region].open) points.push_back(points.front());
            (loop == 0 ? blended.back().outer : blended.back().holes.emplace_back()) = polyline(points);
        }
    }
    return blended;
}

/// The sections between two given ones, at the stations of the spine. Each end's section is carried along the spine,
/// and the two are blended.
void followSpine(const Curve& spine, const PlacedProfile& from, const PlacedProfile& to, const Fineness& fineness,
                 std::vector<PlacedProfile>& sections) {
    const std::vector<Station> stations = stationsAlong(between(spine, spanNearest(spine, from.placement.translation()),
                                                                spanNearest(spine, to.placement.translation())),
                                                        fineness);
    if (stations.size() < 3) return;
    std::vector<Eigen::Quaterniond> turns{Eigen::Quaterniond::Identity()};
    std::vector<double> lengths{0};
    Vector3 tangent = stations.front().out;
    for (std::size_t i = 1; i < stations.size(); ++i) {
        const Vector3 next = (stations[i].in + stations[i].out).normalized();
        const Vector3 axis = tangent.cross(next);
        turns.push_back(Eigen::Quaterniond(1 + tangent.dot(next), axis.x(), axis.y(), axis.z()).normalized() *
                        turns.back());
        lengths.push_back(lengths.back() + (stations[i].point - stations[i - 1].point).norm());
        tangent = next;
    }
    const Eigen::Quaterniond startTurn(from.placement.linear());
    const Eigen::Quaterniond endTurn = turns.back().inverse() * Eigen::Quaterniond(to.placement.linear());
    const Vector3 startOffset = from.placement.translation() - stations.front().point;
    const Vector3 endOffset = turns.back().inverse() * (to.placement.translation() - stations.back().point);
    for (std::size_t i = 1; i + 1 < stations.size(); ++i) {
        const double share = lengths[i] / lengths.back();
        const Vector3 origin = stations[i].point + turns[i] * (startOffset + share * (endOffset - startOffset));
        Transform placement(Eigen::Translation3d(origin) * (turns[i] * startTurn.slerp(share, endTurn)));
        // A mitre is wider than the section, across the corner.
        const Vector3 across = (stations[i].out - stations[i].in).normalized();
        const double widening = 2 / std::max((stations[i].in + stations[i].out).norm(), 0.2) - 1;
        placement.linear() += widening * across * (across.transpose() * placement.linear());
        sections.push_back({blend(from.profile, to.profile, share, fineness), placement});
        checkVertexCount(sections.size() * sections.back().profile.front().outer.size());
    }
}

} // namespace

Form readSectionedSpine(Reader& reader, const Instance& spine) {
    const Curve curve = readCurve(reader, spine["SpineCurve"].instance());
    step::Items positions = spine["CrossSectionPositions"].items();
    if (positions.size() != spine["CrossSections"].items().size())
        throw spine["CrossSectionPositions"].refusal(Text("one for each cross section"));
    Loft loft;
    for (const Value profile : spine["CrossSections"].items()) {
        PlacedProfile section{readProfile(reader, profile.instance()), reader.frame(*positions)};
        if (!loft.sections.empty())
            followSpine(curve, PlacedProfile(loft.sections.back()), section, reader.fineness(), loft.sections);
        loft.sections.push_back(std::move(section));
        ++positions;
    }
    return {std::move(loft)};
}

} // namespace soffit::geometry
