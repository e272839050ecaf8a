#include "core/meshfree/box_index.h"

// Boost 1.74's geometry includes headers that Boost itself has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <algorithm>

namespace soffit::meshfree {
namespace {

namespace geometry = boost::geometry;
using Point = geometry::model::point<double, 2, geometry::cs::cartesian>;
using Box = geometry::model::box<Point>;
using Entry = std::pair<Box, int>;

Box converted(const Box2& box) {
    return {{box.min().x(), box.min().y()}, {box.max().x(), box.max().y()}};
}

} // namespace

struct BoxIndex::Tree {
    explicit Tree(const std::vector<Entry>& all) : entries(all) {}
    geometry::index::rtree<Entry, geometry::index::quadratic<16>> entries;
};

BoxIndex::BoxIndex(const std::vector<Box2>& boxes) {
    std::vector<Entry> entries;
    entries.reserve(boxes.size());
    for (const Box2& box : boxes)
        entries.emplace_back(converted(box), static_cast<int>(entries.size()));
    m_tree = std::make_unique<Tree>(entries);
}

BoxIndex::BoxIndex(BoxIndex&&) noexcept = default;
BoxIndex& BoxIndex::operator=(BoxIndex&&) noexcept = default;
BoxIndex::~BoxIndex() = default;

void BoxIndex::add(const Box2& box) {
    m_tree->entries.insert({converted(box), static_cast<int>(m_tree->entries.size())});
}

std::vector<int> BoxIndex::meeting(const Box2& box) const {
    std::vector<int> found;
    const auto keep = [&](const Entry& entry) { found.push_back(entry.second); };
    m_tree->entries.query(geometry::index::intersects(converted(box)), boost::make_function_output_iterator(keep));
    std::ranges::sort(found);
    return found;
}

} // namespace soffit::meshfree
