#include "core/frame/shapes/box_index.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

#include <algorithm>

namespace soffit::frame {
namespace {

namespace bg = boost::geometry;
using Corner = bg::model::point<double, 3, bg::cs::cartesian>;
using Entry = std::pair<bg::model::box<Corner>, std::size_t>;

/// The tree sorts boxes by volume, of which points and flat boxes have none.
constexpr double leastMargin = 1e-4;

bg::model::box<Corner> widened(const Box3& box, double margin) {
    return {{box.min().x() - margin, box.min().y() - margin, box.min().z() - margin},
            {box.max().x() + margin, box.max().y() + margin, box.max().z() + margin}};
}

} // namespace

struct BoxIndex::Tree : bg::index::rtree<Entry, bg::index::linear<12>> {
    using rtree::rtree;
};

BoxIndex::BoxIndex() : m_tree(std::make_unique<Tree>()) {}

BoxIndex::BoxIndex(const std::vector<Box3>& boxes) {
    std::vector<Entry> entries;
    entries.reserve(boxes.size());
    for (const Box3& box : boxes)
        entries.emplace_back(widened(box, leastMargin), entries.size());
    m_tree = std::make_unique<Tree>(entries.begin(), entries.end());
}

BoxIndex::BoxIndex(BoxIndex&&) noexcept = default;
BoxIndex& BoxIndex::operator=(BoxIndex&&) noexcept = default;
BoxIndex::~BoxIndex() = default;

void BoxIndex::add(const Box3& box) {
    m_tree->insert(Entry(widened(box, leastMargin), m_tree->size()));
}

std::vector<std::size_t> BoxIndex::near(const Box3& box, double margin) const {
    std::vector<std::size_t> numbers;
    m_tree->query(bg::index::intersects(widened(box, margin)),
                  boost::make_function_output_iterator([&](const Entry& entry) {
                      if (numbers.empty()) numbers.reserve(16);
                      numbers.push_back(entry.second);
                  }));
    std::ranges::sort(numbers);
    return numbers;
}

} // namespace soffit::frame
