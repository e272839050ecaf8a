// Finds, among many things in space, the nearest one or those that a chord meets.
#pragma once

#include "core/meshfree/solid/space_math.h"

#include <vector>

namespace soffit::meshfree {

/// Any number of threads may search at once.
class SearchTree {
public:
    struct Item {
        Box3 box;
        /// Counts on top of its distance.
        double handicap = 0;
    };

    SearchTree() = default;
    explicit SearchTree(std::vector<Item> items);

    /// Calls `visit` with each item that may be nearer than `reach`, near ones first. `visit` may lower the reach.
    template <typename Visit>
    void near(const Vector3& point, const double& reach, const Visit& visit) const {
        const auto isNear = [&](const Item& item) {
            const double left = reach - item.handicap;
            return left >= 0 && item.box.squaredExteriorDistance(point) <= left * left;
        };
        search(point, isNear, visit);
    }

    template <typename Visit>
    void along(const Chord& chord, const Visit& visit) const {
        const Vector3 inverse = chord.along().unaryExpr([](double part) { return part == 0 ? 1e200 : 1 / part; });
        const auto isMet = [&](const Item& item) {
            const Vector3 low = (item.box.min() - chord.from).cwiseProduct(inverse);
            const Vector3 high = (item.box.max() - chord.from).cwiseProduct(inverse);
            return std::max(low.cwiseMin(high).maxCoeff(), 0.0) <= std::min(low.cwiseMax(high).minCoeff(), 1.0) + 1e-9;
        };
        search(chord.from, isMet, visit);
    }

private:
    /// Its first child follows it. A leaf has no second.
    struct Node {
        Item bounds;
        int begin = 0;
        int end = 0;
        int second = 0;
        int axis = 0;
        double middle = 0;
    };

    void addNode(int begin, int end);

    template <typename Reaches, typename Visit>
    void search(const Vector3& start, const Reaches& reaches, const Visit& visit) const {
        std::array<int, 64> waiting;
        waiting[0] = 0;
        for (int count = m_nodes.empty() ? 0 : 1; count > 0;) {
            const int index = waiting[--count];
            const Node& node = m_nodes[index];
            if (!reaches(node.bounds)) continue;
            if (node.second == 0) {
                for (int i = node.begin; i < node.end; ++i)
                    if (reaches(m_items[m_order[i]])) visit(m_order[i]);
            } else {
                const bool firstIsNearer = start[node.axis] < node.middle;
                waiting[count++] = firstIsNearer ? node.second : index + 1;
                waiting[count++] = firstIsNearer ? index + 1 : node.second;
            }
        }
    }

    std::vector<Item> m_items;
    std::vector<int> m_order;
    std::vector<Node> m_nodes;
};

} // namespace soffit::meshfree
