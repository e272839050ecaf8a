#include "core/frame/joining/nodes.h"

#include "core/base/parallel.h"
#include "core/frame/joining/groups.h"

#include <algorithm>

namespace soffit::frame {
namespace {

/// Groups of contacts that cannot spread from neighbour to neighbour until a whole deck is one rigid node.
class ContactGroups {
public:
    /// Partners start out as one group.
    ContactGroups(const std::vector<Contact>& contacts, const std::vector<Bar>& bars) : m_groups(0) {
        m_groupOf.reserve(contacts.size());
        m_plans.reserve(contacts.size());
        for (const Contact& contact : contacts) {
            m_groupOf.push_back(contact.partner ? m_groupOf[*contact.partner] : m_plans.size());
            if (!contact.partner) m_plans.emplace_back();
            m_plans[m_groupOf.back()].extend(bars[contact.bar].at(contact.station.at).head<2>());
        }
        m_groups = Groups(m_plans.size());
    }

    /// Leaders are numbered below this, in the order of their first contacts.
    [[nodiscard]] std::size_t size() const { return m_plans.size(); }

    std::size_t leaderOf(std::size_t contact) { return m_groups.leaderOf(m_groupOf[contact]); }

    bool canMerge(std::size_t first, std::size_t second) {
        constexpr double widestNode = 2;
        if (leaderOf(first) == leaderOf(second)) return true;
        const Box2& a = m_plans[leaderOf(first)];
        const Box2& b = m_plans[leaderOf(second)];
        return a.merged(b).diagonal().norm() <= std::max({widestNode, a.diagonal().norm(), b.diagonal().norm()}) + 1e-6;
    }

    void merge(std::size_t first, std::size_t second) {
        const Box2 both = m_plans[leaderOf(first)].merged(m_plans[leaderOf(second)]);
        m_groups.merge(m_groupOf[first], m_groupOf[second]);
        m_plans[leaderOf(first)] = both;
    }

private:
    std::vector<std::size_t> m_groupOf;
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

/// `behind` is how far before its start the last node of the bar that it continues lies.
std::vector<Cluster> clustersOn(const Bar& bar, const std::vector<std::size_t>& indices,
                                const std::vector<Contact>& contacts, double behind, double tolerance,
                                ContactGroups& groups) {
    const auto isStart = [](const Contact& contact) {
        return contact.kind == Contact::Kind::End && contact.station.at == 0;
    };
    std::vector<Cluster> clusters;
    clusters.reserve(2);
    for (const std::size_t index : indices) {
        const Contact& contact = contacts[index];
        const auto distance = [&](const Cluster& cluster) {
            const Contact& leader = contacts[cluster.leader];
            // The junction of a chain must not tie together two nodes that one bar would keep apart.
            if (behind > 0 && isStart(contact) && leader.kind == Contact::Kind::Firm &&
                behind + leader.station.at > leader.station.reach + tolerance)
                return HUGE_VAL;
            const bool fits = belongsTo(contact, leader, cluster.span, bar, tolerance) &&
                              (bar.isBearing || groups.canMerge(cluster.leader, index));
            return fits ? std::abs(contact.station.at - leader.station.at) : HUGE_VAL;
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
    std::ranges::sort(clusters, {}, [&](const Cluster& cluster) {
        return std::pair(contacts[cluster.leader].station.at, !isStart(contacts[cluster.leader]));
    });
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

    mergeThroughPanels(structure, contacts.all, groups);
    std::vector<std::vector<Cluster>> clusters;
    clusters.reserve(structure.bars.size());
    for (std::size_t bar = 0; bar < structure.bars.size(); ++bar) {
        const double behind = structure.bars[bar].continues ? structure.bars[bar - 1].length -
                                                                  contacts.all[clusters.back().back().leader].station.at
                                                            : 0;
        clusters.push_back(
            clustersOn(structure.bars[bar], contacts.onBar[bar], contacts.all, behind, tolerance, groups));
    }

    Nodes nodes;
    std::vector<std::size_t> nodeOf(groups.size(), groups.size());
    for (std::size_t i = 0; i < contacts.all.size(); ++i) {
        std::size_t& number = nodeOf[groups.leaderOf(i)];
        if (number == groups.size()) number = nodes.all.size();
        Node& node = number == nodes.all.size() ? nodes.all.emplace_back() : nodes.all[number];
        node.onGround = node.onGround || contacts.all[i].onGround;
        if (contacts.all[i].panel) node.panels.insert(*contacts.all[i].panel);
    }
    for (std::size_t bar = 0; bar < structure.bars.size(); ++bar) {
        std::vector<Stop>& stops = nodes.onBar.emplace_back();
        stops.reserve(clusters[bar].size());
        for (const Cluster& cluster : clusters[bar]) {
            stops.push_back(
                {bar, nodeOf[groups.leaderOf(cluster.leader)], contacts.all[cluster.leader].station.at, cluster.span});
            nodes.all[stops.back().node].stops.push_back(stops.back());
        }
    }
    parallelFor(nodes.all.size(), [&](std::size_t node) {
        std::ranges::stable_sort(nodes.all[node].stops, {}, [&](const Stop& stop) {
            const Bar& bar = structure.bars[stop.bar];
            return std::tuple(bar.isBearing, bar.role, -std::llround(1e3 * bar.section.depth), -bar.length);
        });
    });
    return nodes;
}

} // namespace soffit::frame
