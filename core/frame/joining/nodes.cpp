#include "core/frame/joining/nodes.h"

#include "core/frame/joining/groups.h"

#include <algorithm>

namespace soffit::frame {
namespace {

/// Groups of contacts that cannot spread from neighbour to neighbour until a whole deck is one rigid node.
class ContactGroups {
public:
    ContactGroups(const std::vector<Contact>& contacts, const std::vector<Bar>& bars) : m_groups(contacts.size()) {
        m_plans.reserve(contacts.size());
        for (const Contact& contact : contacts)
            m_plans.emplace_back(bars[contact.bar].at(contact.station.at).head<2>().eval());
    }

    std::size_t leaderOf(std::size_t contact) { return m_groups.leaderOf(contact); }

    bool canMerge(std::size_t first, std::size_t second) {
        constexpr double widestNode = 2;
        const Box2& a = m_plans[leaderOf(first)];
        const Box2& b = m_plans[leaderOf(second)];
        return a.merged(b).diagonal().norm() <= std::max({widestNode, a.diagonal().norm(), b.diagonal().norm()}) + 1e-6;
    }

    void merge(std::size_t first, std::size_t second) {
        const Box2 both = m_plans[leaderOf(first)].merged(m_plans[leaderOf(second)]);
        m_groups.merge(first, second);
        m_plans[leaderOf(first)] = both;
    }

private:
    Groups m_groups;
    /// By leader, what its group covers in plan.
    std::vector<Box2> m_plans;
};

struct Cluster {
    std::size_t leader;
    Interval span;
};

bool belongsTo(const Contact& contact, const Contact& leader, const Interval& span, const Bar& bar, double tolerance) {
    if (bar.isBearing) return true;
    const auto onBar = [&](const Contact& which) { return std::clamp(which.station.at, 0.0, bar.length); };
    const double apart = std::abs(onBar(contact) - onBar(leader));
    if (contact.kind != Contact::Kind::Firm) {
        // A short bar keeps both its ends, even if one node takes up all of it.
        if (contact.kind == Contact::Kind::End && apart >= bar.length - tolerance) return false;
        return apart <= tolerance || span.overlap(contact.station.span()) >= -tolerance;
    }
    // On a column, a beam and the slab on top of it are one floor. On a beam, two joists side by side stay two.
    if (bar.stands()) return leader.station.span().overlap(contact.station.span()) >= -tolerance;
    return apart <= leader.station.reach + tolerance;
}

std::vector<Cluster> clustersOn(const Bar& bar, std::vector<std::size_t> indices, const std::vector<Contact>& contacts,
                                double tolerance, ContactGroups& groups) {
    std::ranges::stable_sort(indices, {},
                             [&](std::size_t i) { return std::pair(contacts[i].kind, -contacts[i].station.reach); });
    std::vector<Cluster> clusters;
    for (const std::size_t index : indices) {
        const Contact& contact = contacts[index];
        const auto distance = [&](const Cluster& cluster) {
            const Contact& leader = contacts[cluster.leader];
            const bool fits = bar.isBearing || groups.canMerge(cluster.leader, index);
            return fits && belongsTo(contact, leader, cluster.span, bar, tolerance)
                       ? std::abs(contact.station.at - leader.station.at)
                       : HUGE_VAL;
        };
        const auto nearest = std::ranges::min_element(clusters, {}, distance);
        if (nearest == clusters.end() || distance(*nearest) == HUGE_VAL) {
            clusters.push_back({index, contact.station.span()});
            continue;
        }
        groups.merge(nearest->leader, index);
        if (contact.kind == Contact::Kind::Brace) continue;
        nearest->span.include(contact.station.span().low);
        nearest->span.include(contact.station.span().high);
    }
    std::ranges::sort(clusters, {}, [&](const Cluster& cluster) { return contacts[cluster.leader].station.at; });
    return clusters;
}

/// A column that stands on a slab and the one under it are not in touch, but meet.
void mergeThroughPanels(const Structure& structure, const std::vector<Contact>& contacts, ContactGroups& groups) {
    std::vector<std::vector<std::size_t>> crossings(structure.panels.size());
    for (std::size_t i = 0; i < contacts.size(); ++i) {
        if (!contacts[i].panel) continue;
        const Bar& bar = structure.bars[contacts[i].bar];
        for (const std::size_t earlier : crossings[*contacts[i].panel]) {
            const Bar& other = structure.bars[contacts[earlier].bar];
            const Vector2 seen = other.sectionPlane().flat(bar.at(contacts[i].station.at));
            const Vector2 seenBack = bar.sectionPlane().flat(other.at(contacts[earlier].station.at));
            if (areParallel(bar, other) && (other.bounds.contains(seen) || bar.bounds.contains(seenBack)))
                groups.merge(earlier, i);
        }
        crossings[*contacts[i].panel].push_back(i);
    }
}

} // namespace

Nodes gatherNodes(const Structure& structure, const Contacts& contacts, double tolerance) {
    ContactGroups groups(contacts.all, structure.bars);
    for (std::size_t i = 0; i < contacts.all.size(); ++i)
        if (contacts.all[i].partner) groups.merge(i, *contacts.all[i].partner);
    mergeThroughPanels(structure, contacts.all, groups);
    std::vector<std::vector<Cluster>> clusters;
    for (std::size_t bar = 0; bar < structure.bars.size(); ++bar)
        clusters.push_back(clustersOn(structure.bars[bar], contacts.onBar[bar], contacts.all, tolerance, groups));

    Nodes nodes;
    std::vector<std::size_t> nodeOf(contacts.all.size());
    for (std::size_t i = 0; i < contacts.all.size(); ++i) {
        const std::size_t leader = groups.leaderOf(i);
        nodeOf[i] = leader == i ? nodes.all.size() : nodeOf[leader];
        Node& node = leader == i ? nodes.all.emplace_back() : nodes.all[nodeOf[i]];
        node.onGround = node.onGround || contacts.all[i].onGround;
        if (contacts.all[i].panel) node.panels.insert(*contacts.all[i].panel);
    }
    for (std::size_t bar = 0; bar < structure.bars.size(); ++bar) {
        std::vector<Stop>& stops = nodes.onBar.emplace_back();
        for (const Cluster& cluster : clusters[bar]) {
            stops.push_back({bar, nodeOf[cluster.leader], contacts.all[cluster.leader].station.at, cluster.span});
            nodes.all[stops.back().node].stops.push_back(stops.back());
        }
    }
    for (Node& node : nodes.all)
        std::ranges::stable_sort(node.stops, {}, [&](const Stop& stop) {
            const Bar& bar = structure.bars[stop.bar];
            return std::tuple(bar.isBearing, bar.role, -std::llround(1e3 * bar.section.depth), -bar.length);
        });
    return nodes;
}

} // namespace soffit::frame
