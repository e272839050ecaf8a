// Finds the boxes that meet a box, keeping Boost's R-tree out of other files.
#pragma once

#include "core/base/vectors.h"

#include <memory>
#include <vector>

namespace soffit::frame {

class BoxIndex {
public:
    BoxIndex();
    /// Much faster than adding them one by one.
    explicit BoxIndex(const std::vector<Box3>& boxes);
    BoxIndex(BoxIndex&&) noexcept;
    BoxIndex& operator=(BoxIndex&&) noexcept;
    ~BoxIndex();

    /// Boxes are numbered from 0, in the order in which they are added.
    void add(const Box3& box);
    /// In ascending order.
    [[nodiscard]] std::vector<std::size_t> near(const Box3& box, double margin) const;

private:
    struct Tree;
    std::unique_ptr<Tree> m_tree;
};

} // namespace soffit::frame
