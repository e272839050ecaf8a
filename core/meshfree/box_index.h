// Finds the boxes that meet a box, keeping Boost's R-tree out of other files.
#pragma once

#include "core/base/vectors.h"

#include <memory>
#include <vector>

namespace soffit::meshfree {

/// Boxes are numbered in the order in which they come. Any number of threads may search at once.
class BoxIndex {
public:
    explicit BoxIndex(const std::vector<Box2>& boxes = {});
    BoxIndex(BoxIndex&&) noexcept;
    BoxIndex& operator=(BoxIndex&&) noexcept;
    ~BoxIndex();

    void add(const Box2& box);
    /// In ascending order.
    [[nodiscard]] std::vector<int> meeting(const Box2& box) const;

private:
    struct Tree;
    std::unique_ptr<Tree> m_tree;
};

} // namespace soffit::meshfree
