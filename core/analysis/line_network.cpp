#include "core/analysis/line_network.h"

#include <utility>

namespace soffit::analysis {
namespace {

using meshfree::BoxIndex;
using meshfree::Segment;

constexpr double withinPiece = 2e-6;
constexpr double betweenPieces = 1.5 * chordDeviation;

class Joiner {
public:
    /// The number of a point that is there already, or else of a new one.
    int pointAt(const Vector2& position, int piece) {
        std::optional<int> nearest;
        const auto distance = [&](int point) { return (m_points[point] - position).norm(); };
        for (const int point : m_index.meeting(meshfree::boxAround(position, betweenPieces)))
            if (distance(point) < toleranceFor(point, piece) && (!nearest || distance(point) < distance(*nearest)))
                nearest = point;
        if (nearest) return *nearest;
        m_points.push_back(position);
        m_pieces.push_back(piece);
        m_index.add(Box2(position));
        return static_cast<int>(m_points.size()) - 1;
    }

    void addSegment(int from, int to, int piece) {
        if (from != to) m_segments.emplace(Ends{std::min(from, to), std::max(from, to)}, piece);
    }

    /// Leads each segment through the points that lie on it. Returns whether there were any.
    bool splitAtPoints(const Progress& progress) {
        bool changed = false;
        for (const auto& [ends, piece] : std::exchange(m_segments, {})) {
            progress.throwIfCancelled();
            const Segment segment = segmentOf(ends);
            std::vector<std::pair<double, int>> stops;
            for (const int point : m_index.meeting(segment.box(betweenPieces))) {
                const double share = segment.shareNearest(m_points[point]);
                if (point != ends[0] && point != ends[1] && share > 0 && share < 1 &&
                    segment.distanceTo(m_points[point]) < toleranceFor(point, piece))
                    stops.emplace_back(share, point);
            }
            changed |= !stops.empty();
            std::ranges::sort(stops);
            int from = ends[0];
            for (const auto& [share, point] : stops)
                addSegment(std::exchange(from, point), point, piece);
            addSegment(from, ends[1], piece);
        }
        return changed;
    }

    void addCrossings(const Progress& progress) {
        const std::vector<std::pair<Ends, int>> all(m_segments.begin(), m_segments.end());
        std::vector<Box2> boxes;
        boxes.reserve(all.size());
        for (const auto& [ends, piece] : all)
            boxes.push_back(segmentOf(ends).box());
        const BoxIndex index(boxes);
        for (int i = 0; i < std::ssize(all); ++i) {
            progress.throwIfCancelled();
            const Segment segment = segmentOf(all[i].first);
            for (const int j : index.meeting(boxes[i]))
                if (const auto share = j > i ? segment.crossing(segmentOf(all[j].first)) : std::nullopt)
                    pointAt(segment.at(*share), all[i].second);
        }
    }

    [[nodiscard]] LineNetwork network() const {
        LineNetwork result{m_points};
        for (const auto& [ends, piece] : m_segments)
            result.segments.push_back(ends);
        return result;
    }

private:
    using Ends = std::array<int, 2>;

    [[nodiscard]] Segment segmentOf(const Ends& ends) const { return {m_points[ends[0]], m_points[ends[1]]}; }
    [[nodiscard]] double toleranceFor(int point, int piece) const {
        return m_pieces[point] == piece ? withinPiece : betweenPieces;
    }

    std::vector<Vector2> m_points;
    std::vector<int> m_pieces;
    BoxIndex m_index;
    /// To their pieces.
    std::map<Ends, int> m_segments;
};

} // namespace

LineNetwork joinLines(const std::vector<Line>& lines, const Progress& progress) {
    Joiner joiner;
    for (const auto& [segment, piece] : lines) {
        const int from = joiner.pointAt(segment.from, piece);
        joiner.addSegment(from, joiner.pointAt(segment.to, piece), piece);
    }
    joiner.splitAtPoints(progress);
    // Each bend can bring a segment near another point. The triangulation resolves whatever crossing is left.
    constexpr int mostRounds = 6;
    for (int round = 0; round < mostRounds; ++round) {
        joiner.addCrossings(progress);
        if (!joiner.splitAtPoints(progress)) break;
    }
    return joiner.network();
}

} // namespace soffit::analysis
