#include "core/frame/finishing/numbering.h"

#include <algorithm>
#include <numeric>

namespace soffit::frame {
namespace {

/// Numbers items in the order of their first use.
template <class Item>
class Numbering {
public:
    explicit Numbering(std::vector<Item>& items) : m_items(items), m_old(std::move(items)), m_numbers(m_old.size()) {
        m_items.clear();
        m_items.reserve(m_old.size());
    }

    void use(std::size_t& reference) {
        if (!m_numbers[reference]) {
            m_numbers[reference] = m_items.size();
            m_items.push_back(std::move(m_old[reference]));
        }
        reference = *m_numbers[reference];
    }

    /// Renumbers one field of each entry, and removes the entries whose item is not in use. Returns their count.
    template <class Entry>
    std::size_t follow(std::vector<Entry>& entries, std::size_t Entry::*field) const {
        const std::size_t lost = std::erase_if(entries, [&](const Entry& entry) { return !m_numbers[entry.*field]; });
        for (Entry& entry : entries)
            entry.*field = *m_numbers[entry.*field];
        return lost;
    }

private:
    std::vector<Item>& m_items;
    std::vector<Item> m_old;
    std::vector<std::optional<std::size_t>> m_numbers;
};

template <class Piece>
void sortByRole(std::vector<Piece>& pieces, const std::vector<Element>& elements) {
    std::vector<std::tuple<Role, std::size_t, std::size_t>> order;
    order.reserve(pieces.size());
    for (const Piece& piece : pieces)
        order.emplace_back(elements[piece.element].role, piece.element, order.size());
    if (std::ranges::is_sorted(order)) return;
    std::ranges::sort(order);
    std::vector<Piece> sorted;
    sorted.reserve(pieces.size());
    for (const auto& [role, element, index] : order)
        sorted.push_back(std::move(pieces[index]));
    pieces = std::move(sorted);
}

} // namespace

void renumber(Frame& frame, Report& report) {
    sortByRole(frame.members, frame.elements);
    sortByRole(frame.plates, frame.elements);
    Numbering joints(frame.joints);
    Numbering elements(frame.elements);
    for (Member& member : frame.members) {
        joints.use(member.start);
        joints.use(member.end);
        elements.use(member.element);
    }
    for (Plate& plate : frame.plates) {
        for (std::size_t& joint : plate.joints)
            joints.use(joint);
        elements.use(plate.element);
    }
    joints.follow(frame.chosenSupports, &std::pair<std::size_t, Spot>::first);
    if (const std::size_t lost = joints.follow(frame.supports, &Support::joint))
        report.add(Text("Supports at which no member or plate ends are left out: %1.").arg(lost),
                   Text("Check the analysis model's connections."));
    for (LoadCase& loads : frame.loadCases)
        if (const std::size_t lost = joints.follow(loads.onJoints, &JointLoad::joint) +
                                     elements.follow(loads.onMembers, &LineLoad::element) +
                                     elements.follow(loads.onPlates, &AreaLoad::element))
            report.add(Text("In the case '%1', loads that act on no member or plate are left out: %2.")
                           .arg(loads.name)
                           .arg(lost),
                       Text("Add them in STAAD.Pro."));
}

} // namespace soffit::frame
