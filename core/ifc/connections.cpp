#include "core/ifc/connections.h"

#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"

#include <algorithm>
#include <set>

namespace soffit::ifc {
namespace {

constexpr const char* connectsToName = "Connects to";

class Network {
public:
    explicit Network(const step::Store& store) : m_store(store) {
        for (const Connection& one : connectionsIn(store)) {
            m_steps.emplace(one.element, LoadStep{one.element, one.other, one.kind, one.relation});
            if (one.kind == Joining::ConnectsTo)
                m_steps.emplace(one.other, LoadStep{one.other, one.element, one.kind, one.relation});
        }
    }

    /// Its own and its parts', or else those of the nearest whole that has any.
    [[nodiscard]] std::vector<LoadStep> stepsFrom(Id start, Joining kind) const {
        std::set<Id> family;
        for (Instance whole = m_store.find(start); whole.isA("IfcElement") && !family.contains(whole.id());
             whole = wholeOf(whole)) {
            // A whole passes on a part's load only by what is recorded for the whole itself.
            std::vector<Id> members{whole.id()};
            family.insert(whole.id());
            for (std::size_t i = 0; i < members.size() && whole.id() == start; ++i)
                for (const Instance& part : partsOf(m_store.find(members[i])))
                    if (family.insert(part.id()).second) members.push_back(part.id());
            std::vector<LoadStep> steps;
            for (const Id member : members)
                for (auto [entry, end] = m_steps.equal_range(member); entry != end; ++entry)
                    if (entry->second.kind == kind) steps.push_back(entry->second);
            if (!steps.empty()) return steps;
        }
        return {};
    }

    /// Those that carry nothing.
    [[nodiscard]] std::vector<Id> sources() const {
        std::set<Id> carrying;
        std::vector<Id> all;
        for (const auto& [from, step] : m_steps) {
            if (step.kind == Joining::RestsOn) carrying.insert(step.to);
            if (all.empty() || all.back() != from) all.push_back(from);
        }
        std::erase_if(all, [&](Id id) { return carrying.contains(id); });
        return all;
    }

    [[nodiscard]] std::vector<LoadStep> ownStepsFrom(Id start, std::optional<Joining> kind) const {
        std::vector<LoadStep> steps;
        for (auto [entry, end] = m_steps.equal_range(start); entry != end; ++entry)
            if (!kind || entry->second.kind == kind) steps.push_back(entry->second);
        return steps;
    }

private:
    const step::Store& m_store;
    std::multimap<Id, LoadStep> m_steps;
};

/// Breadth first, taking each relation once.
std::vector<LoadStep> follow(std::vector<Id> front, const std::function<std::vector<LoadStep>(Id)>& stepsFrom) {
    std::set<Id> reached(front.begin(), front.end());
    std::set<Id> taken;
    std::vector<LoadStep> path;
    for (int level = 1; !front.empty(); ++level) {
        std::vector<Id> next;
        for (const Id from : front) {
            for (LoadStep step : stepsFrom(from)) {
                if (!taken.insert(step.relation).second) continue;
                step.level = level;
                path.push_back(step);
                if (reached.insert(step.to).second) next.push_back(step.to);
            }
        }
        front = std::move(next);
    }
    return path;
}

} // namespace

std::vector<Connection> connectionsIn(const step::Store& store) {
    std::vector<Connection> connections;
    for (const Instance& relation : store.instancesOf("IfcRelConnectsElements")) {
        const Instance element = relation["RelatedElement"].findInstance();
        const Instance other = relation["RelatingElement"].findInstance();
        if (element && other && element != other)
            connections.push_back({relation.id(),
                                   nameOf(relation) == restsOnName ? Joining::RestsOn : Joining::ConnectsTo,
                                   element.id(), other.id()});
    }
    return connections;
}

void connectElements(Transaction& edit, const std::vector<Id>& elements, Joining kind, Id other) {
    const step::Store& store = edit.store();
    const auto refuse = [&](Id element, const Text& what, const Text& remedy) {
        return Refusal({}, what.arg(labelOf(store.find(element))).arg(labelOf(store.find(other))), remedy);
    };
    std::set<Id> wanted(elements.begin(), elements.end());
    for (const Id element : wanted)
        if (element == other || std::ranges::any_of(std::array{element, other}, [&](Id id) {
                return !store.find(id).isA("IfcElement") || store.find(id).isA("IfcFeatureElement");
            }))
            throw refuse(element, Text("'%1' and '%2' are not two components."),
                         Text("Choose two different components."));
    for (const Connection& one : connectionsIn(store)) {
        const Id element = one.other == other ? one.element : one.element == other ? one.other : Id::None;
        if (!wanted.contains(element)) continue;
        const std::string name = nameOf(store.find(one.relation));
        if (one.kind == kind && (kind == Joining::ConnectsTo || one.element == element))
            wanted.erase(element);
        else if (name == restsOnName || name == connectsToName)
            edit.remove(one.relation);
    }
    if (kind == Joining::RestsOn) {
        const Network network(store);
        for (const LoadStep& step :
             follow({other}, [&](Id from) { return network.ownStepsFrom(from, Joining::RestsOn); }))
            if (wanted.contains(step.to))
                throw refuse(step.to, Text("'%1' carries '%2', and so cannot rest on it."),
                             Text("Remove a step of that load path first."));
    }
    for (const Id element : wanted)
        createRooted(edit, "IfcRelConnectsElements",
                     {{"Name", kind == Joining::RestsOn ? restsOnName : connectsToName},
                      {"RelatingElement", other},
                      {"RelatedElement", element}});
}

std::vector<LoadStep> loadPathFrom(const step::Store& store, const std::vector<Id>& starts) {
    const Network network(store);
    if (starts.empty())
        return follow(network.sources(), [&](Id from) { return network.ownStepsFrom(from, std::nullopt); });
    return follow(starts, [&](Id from) {
        const std::vector<LoadStep> supports = network.stepsFrom(from, Joining::RestsOn);
        return supports.empty() ? network.stepsFrom(from, Joining::ConnectsTo) : supports;
    });
}

} // namespace soffit::ifc
