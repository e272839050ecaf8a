#include "core/frame/shapes/box_index.h"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <algorithm>

namespace soffit::frame {
namespace {

namespace bg = boost::geometry;
using Corner = bg::model::point<double, 3, bg::cs::cartesian>;
using Entry = std::pair<bg::model::box<Corner>, std::size_t>;

bg::model::box<Corner> widened(const Box3& box, double margin) {
    return {{box.min().x() - margin, box.min().y() - margin, box.min().z() - margin},
            {box.max().x() + margin, box.max().y() + margin, box.max().z() + margin}};
}

} // namespace

struct BoxIndex::Tree : bg::index::rtree<Entry, bg::index::quadratic<16>> {};

BoxIndex::BoxIndex() : m_tree(std::make_unique<Tree>()) {}

BoxIndex::~BoxIndex() = default;

void BoxIndex::add(const Box3& box) {
    // The tree sorts boxes by volume, of which points and flat boxes have none.
    m_tree->insert(Entry(widened(box, 1e-4), m_tree->size()));
}

std::vector<std::size_t> BoxIndex::near(const Box3& box, double margin) const {
    std::vector<Entry> entries;
    m_tree->query(bg::index::intersects(widened(box, margin)), std::back_inserter(entries));
    std::vector<std::size_t> numbers;
    std::ranges::transform(entries, std::back_inserter(numbers), &Entry::second);
    std::ranges::sort(numbers);
    return numbers;
}

} // namespace soffit::frame
