#include "core/geometry/booleans/splitter.h"

#include "core/geometry/limits.h"

namespace soffit::geometry {
namespace {

double snapped(double height, double tolerance) {
    return std::abs(height) <= tolerance ? 0 : height;
}

Vector3 crossing(const Vector3& a, double heightOfA, const Vector3& b, double heightOfB) {
    return a + heightOfA / (heightOfA - heightOfB) * (b - a);
}

} // namespace

void Splitter::start(std::span<const Vector3> corners, const OrientedPlane& plane) {
    m_plane = plane;
    m_fragments.clear();
    m_fragments.items.assign(corners.begin(), corners.end());
    m_fragments.endLoop();
    m_nodes.assign(1, {});
}

/// A facet in the same plane leaves no trace: its neighbours, which touch the plane along its edges, do.
std::optional<Splitter::Stretch> Splitter::traceOf(std::span<const Vector3> otherFacet, const Vector3& along) const {
    std::optional<Stretch> trace;
    const auto extend = [&](const Vector3& point) {
        if (!trace) trace = Stretch{point, point};
        if ((point - trace->from).dot(along) < 0) trace->from = point;
        if ((point - trace->to).dot(along) > 0) trace->to = point;
    };
    bool leavesPlane = false;
    const Vector3* before = &otherFacet.back();
    double heightBefore = snapped(m_plane.heightOf(*before), m_tolerance);
    for (const Vector3& corner : otherFacet) {
        const double height = snapped(m_plane.heightOf(corner), m_tolerance);
        if (height == 0) extend(corner);
        if (height * heightBefore < 0) extend(crossing(*before, heightBefore, corner, height));
        leavesPlane = leavesPlane || height != 0;
        before = &corner;
        heightBefore = height;
    }
    return leavesPlane ? trace : std::nullopt;
}

bool Splitter::clipToFacet(Stretch& stretch) const {
    const Vector3* before = &m_fragments[0].back();
    for (const Vector3& corner : m_fragments[0]) {
        const Vector3 inwards = m_plane.normal.cross(corner - *before);
        const double from = inwards.dot(stretch.from - corner);
        const double to = inwards.dot(stretch.to - corner);
        if (from <= 0 && to <= 0) return false;
        if (from * to < 0) (from < 0 ? stretch.from : stretch.to) = crossing(stretch.from, from, stretch.to, to);
        before = &corner;
    }
    return true;
}

void Splitter::splitBy(std::span<const Vector3> otherFacet, const Vector3& otherNormal) {
    std::optional<Stretch> trace = traceOf(otherFacet, m_plane.normal.cross(otherNormal));
    if (!trace || (trace->to - trace->from).norm() <= m_tolerance / 4) return;
    const Vector3 across = m_plane.normal.cross(trace->to - trace->from).normalized();
    const OrientedPlane divider{across, across.dot(trace->from)};
    if (!clipToFacet(*trace)) return;
    m_pending.assign(1, *trace);
    while (!m_pending.empty()) {
        const Stretch stretch = m_pending.back();
        m_pending.pop_back();
        if (m_nodes[stretch.node].front != 0) {
            descend(stretch);
        } else if ((stretch.to - stretch.from).norm() > m_tolerance / 4) {
            splitLeaf(stretch.node, divider);
        }
    }
}

void Splitter::descend(const Stretch& stretch) {
    for (const Node* node = &m_nodes[stretch.node];;) {
        const double from = snapped(node->divider.heightOf(stretch.from), m_tolerance);
        const double to = snapped(node->divider.heightOf(stretch.to), m_tolerance);
        const auto childAt = [&](double height) { return node->front + (height > 0 ? 0 : 1); };
        if (from == 0 && to == 0) return;
        if (from * to < 0) {
            const Vector3 middle = crossing(stretch.from, from, stretch.to, to);
            m_pending.push_back({stretch.from, middle, childAt(from)});
            m_pending.push_back({middle, stretch.to, childAt(to)});
            return;
        }
        const std::uint32_t child = childAt(from + to);
        node = &m_nodes[child];
        if (node->front == 0) return m_pending.push_back({stretch.from, stretch.to, child});
    }
}

void Splitter::splitLeaf(std::uint32_t leaf, const OrientedPlane& divider) {
    const std::uint32_t fragment = m_nodes[leaf].fragment;
    m_heights.clear();
    for (const Vector3& corner : m_fragments[fragment])
        m_heights.push_back(snapped(divider.heightOf(corner), m_tolerance));
    if (const auto [lowest, highest] = std::ranges::minmax(m_heights); lowest >= 0 || highest <= 0) return;
    m_nodes[leaf] = {.front = static_cast<std::uint32_t>(m_nodes.size()), .divider = divider};
    std::vector<Vector3>& points = m_fragments.items;
    const std::size_t begin = m_fragments.beginOf(fragment);
    for (const double side : {1, -1}) {
        for (std::size_t from = m_heights.size() - 1, to = 0; to < m_heights.size(); from = to++) {
            const Vector3 corner = points[begin + to];
            if (m_heights[from] * m_heights[to] < 0)
                points.push_back(crossing(points[begin + from], m_heights[from], corner, m_heights[to]));
            if (side * m_heights[to] >= 0) points.push_back(corner);
        }
        m_nodes.push_back({.fragment = static_cast<std::uint32_t>(m_fragments.size())});
        m_fragments.endLoop();
    }
    checkVertexCount(points.size() / 4);
}

} // namespace soffit::geometry
