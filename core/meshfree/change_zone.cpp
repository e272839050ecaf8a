#include "core/meshfree/change_zone.h"

namespace soffit::meshfree {
namespace {

template <typename Point, typename Position = std::identity>
SearchTree treeOf(const std::vector<Point>& points, Position position = {}) {
    std::vector<SearchTree::Item> items;
    items.reserve(points.size());
    for (const Point& point : points)
        items.push_back({Box3(std::invoke(position, point))});
    return SearchTree(std::move(items));
}

double distanceTo(const SearchTree& tree, const std::vector<Vector3>& points, const Vector3& point) {
    double reach = HUGE_VAL;
    tree.near(point, reach, [&](int index) { reach = std::min(reach, (points[index] - point).norm()); });
    return reach;
}

} // namespace

ChangeZone::ChangeZone(std::vector<Vector3> signs, std::vector<Speck> kept, const std::vector<Speck>& fresh,
                       double spacings)
    : m_signs(std::move(signs)), m_kept(std::move(kept)), m_signTree(treeOf(m_signs)),
      m_keptTree(treeOf(m_kept, &Speck::position)), m_spacings(spacings) {
    spreadOverBare(fresh);
}

std::array<double, 4> ChangeZone::gapsAt(const Vector3& point) const {
    std::array<double, 4> gaps{HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL};
    m_keptTree.near(point, gaps.back(), [&](int index) {
        gaps.back() = std::min(gaps.back(), (m_kept[index].position - point).norm());
        std::ranges::sort(gaps);
    });
    return gaps;
}

/// Where the user has thinned particles, the surface is no barer than the material under it.
bool ChangeZone::isBare(const Speck& fresh) const {
    std::vector<int> uncovered = fresh.pieces;
    m_keptTree.near(fresh.position, std::max(1.5 * fresh.room, 2 * gapsAt(fresh.position).front()), [&](int index) {
        for (const int piece : m_kept[index].pieces)
            std::erase(uncovered, piece);
    });
    return !uncovered.empty();
}

void ChangeZone::spreadOverBare(const std::vector<Speck>& fresh) {
    std::vector<Speck> bare;
    std::ranges::copy_if(fresh, std::back_inserter(bare), [&](const Speck& speck) { return isBare(speck); });
    const SearchTree tree = treeOf(bare, &Speck::position);
    std::vector<bool> isReached(bare.size());
    std::vector<int> reached;
    const auto reach = [&](int index) {
        if (!isReached[index]) reached.push_back(index);
        isReached[index] = true;
    };
    for (int i = 0; i < std::ssize(bare); ++i)
        if (holds(bare[i].position, bare[i].room)) reach(i);
    while (!reached.empty()) {
        const Speck& speck = bare[reached.back()];
        reached.pop_back();
        m_signs.push_back(speck.position);
        tree.near(speck.position, 3 * speck.room, reach);
    }
    m_signTree = treeOf(m_signs);
}

bool ChangeZone::holds(const Vector3& point, double spacing) const {
    const double distance = distanceTo(m_signTree, m_signs, point);
    return distance < m_spacings * spacing || distance < 1.5 * gapsAt(point).front();
}

std::vector<bool> ChangeZone::survivors(const std::vector<Vector3>& lacking,
                                        const std::function<double(const Vector3&)>& spacingAt) const {
    const SearchTree lackingTree = treeOf(lacking);
    std::vector<bool> stays(m_kept.size(), true);
    for (int i = 0; i < std::ssize(m_kept); ++i) {
        const Speck& own = m_kept[i];
        const double spacing = spacingAt(own.position);
        if (!holds(own.position, spacing)) continue;
        // The first gap is to itself.
        const std::array<double, 4> gaps = gapsAt(own.position);
        bool isDouble = false;
        m_keptTree.near(own.position, 0.2 * std::min(gaps[3], spacing), [&](int other) {
            isDouble = isDouble || (other < i && stays[other] && m_kept[other].pieces == own.pieces);
        });
        const bool isShallow = own.pieces.empty() && own.room < 0.35 * std::min(gaps[1], spacing);
        const bool crowds = distanceTo(lackingTree, lacking, own.position) < 0.3 * std::min(gaps[3], spacing);
        stays[i] = !isDouble && !isShallow && !crowds;
    }
    return stays;
}

} // namespace soffit::meshfree
