// Finds the points near a point, among a growing number of them.
#pragma once

#include "core/base/vectors.h"

#include <vector>

namespace soffit::meshfree {

/// Points are numbered in the order in which they come.
class PointIndex {
public:
    /// Searches are quick for points within this box.
    explicit PointIndex(const Box3& box);

    void add(const Vector3& point);
    /// In ascending order.
    [[nodiscard]] std::vector<int> within(const Vector3& centre, double reach) const;

private:
    struct Entry {
        Vector3 point;
        int number;
    };
    /// A leaf has entries, and any other node two children, from `firstChild` on.
    struct Node {
        Box3 box;
        std::vector<Entry> entries;
        int firstChild = 0;
        int axis = 0;
        double middle = 0;
    };
    void divide(int leaf);
    void collect(int index, const Vector3& centre, double reach, std::vector<int>& found) const;

    std::vector<Node> m_nodes;
    int m_count = 0;
};

} // namespace soffit::meshfree
