#include "core/meshfree/outline_index.h"

namespace soffit::meshfree {

OutlineIndex::OutlineIndex(const Outline& outline) : m_outline(outline), m_box(outline.box()) {
    std::vector<Box2> boxes;
    for (int curve = 0; curve < std::ssize(outline.curves); ++curve) {
        const Path& path = outline.curves[curve].path;
        for (std::size_t i = 0; i < path.chordCount(); ++i) {
            m_chords.emplace_back(curve, i);
            const Vector2 middle = path.at((path.stationOf(i) + path.stationOf(i + 1)) / 2);
            boxes.push_back(path.chord(i).box(path.chord(i).distanceTo(middle)));
        }
    }
    m_index = BoxIndex(boxes);
}

std::optional<Station> OutlineIndex::nearest(const Vector2& point, double reach) const {
    std::optional<Station> best;
    for (const int index : m_index.meeting(boxAround(point, reach))) {
        const auto [curve, i] = m_chords[index];
        const Path& path = m_outline.curves[curve].path;
        const double station = std::lerp(path.stationOf(i), path.stationOf(i + 1), path.chord(i).shareNearest(point));
        const double distance = (path.at(station) - point).norm();
        if (distance > reach) continue;
        reach = distance;
        best = {curve, station};
    }
    return best;
}

int OutlineIndex::regionAt(const Vector2& point) const {
    if (!m_box.contains(point)) return outside;
    int region = outside;
    double least = HUGE_VAL;
    for (const int index : m_index.meeting(Box2(point, Vector2(m_box.max().x(), point.y())))) {
        const Curve& curve = m_outline.curves[m_chords[index].first];
        const Segment chord = curve.path.chord(m_chords[index].second);
        // Just above the point, so that the ray meets no corner.
        const double height = point.y() + 3.1e-9;
        if ((chord.from.y() > height) == (chord.to.y() > height)) continue;
        const double ahead = chord.at((height - chord.from.y()) / chord.along().y()).x() - point.x();
        if (ahead < 0 || ahead >= least) continue;
        least = ahead;
        region = chord.along().y() > 0 ? curve.left : curve.right;
    }
    return region;
}

} // namespace soffit::meshfree
