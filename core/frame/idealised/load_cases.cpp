#include "core/frame/idealised/actions.h"
#include "core/ifc/objects.h"

#include <algorithm>

namespace soffit::frame {
using ifc::Instance;
namespace {

constexpr int maximumNesting = 8;

bool isCombination(const Instance& group) {
    return group["PredefinedType"].enumeration() == "LOAD_COMBINATION";
}

bool isCase(const Instance& group) {
    return group.isA("IfcStructuralLoadCase") || group["PredefinedType"].enumeration() == "LOAD_CASE";
}

/// The load groups that it is assigned to, each with the factor that it has there.
std::vector<std::pair<Instance, double>> groupsOf(const Instance& object) {
    std::vector<std::pair<Instance, double>> groups;
    for (const Instance& relation : object.referrers("IfcRelAssignsToGroup", "RelatedObjects"))
        if (const Instance group = relation["RelatingGroup"].findInstance(); group.isA("IfcStructuralLoadGroup"))
            groups.emplace_back(group, relation["Factor"].findNumber().value_or(1) *
                                           group["Coefficient"].findNumber().value_or(1));
    return groups;
}

LoadCase::Kind kindOf(const Instance& group) {
    using enum LoadCase::Kind;
    const std::string source = group["ActionSource"].enumeration();
    return source == "DEAD_LOAD_G" || source == "COMPLETION_G1" ? Dead
           : source == "LIVE_LOAD_Q"                            ? Live
           : source == "WIND_W"                                 ? Wind
           : source == "SNOW_S"                                 ? Snow
                                                                : Other;
}

class CaseCollector {
public:
    /// The cases that the model is loaded by, directly or through combinations.
    void addBelow(const Instance& group, int depth = 0) {
        if (!group.isA("IfcStructuralLoadGroup") || depth > maximumNesting) return;
        if (isCase(group)) {
            caseOf(group);
        } else if (m_visited.insert(group.id()).second) {
            for (const Instance& part : ifc::related(group, "IfcRelAssignsToGroup", "RelatingGroup", "RelatedObjects"))
                addBelow(part, depth + 1);
        }
    }

    /// To the cases above `object`. A group that is in none counts as one.
    void add(const Action& action, const Instance& object, double factor = 1, int depth = 0) {
        std::vector<std::pair<Instance, double>> groups = groupsOf(object);
        std::erase_if(groups, [](const auto& group) { return isCombination(group.first); });
        if (!isCase(object) && !groups.empty() && depth < maximumNesting) {
            for (const auto& [group, own] : groups)
                add(action, group, factor * own, depth + 1);
            return;
        }
        LoadCase& loads = caseOf(depth == 0 ? Instance() : object);
        for (const auto& [position, load] : action.points)
            loads.onJoints.push_back({load.joint, factor * load.force, factor * load.moment});
        for (const LineLoad& load : action.lines)
            loads.onMembers.push_back({*action.piece, load.from, load.to, factor * load.atFrom, factor * load.atTo});
        for (const AreaLoad& load : action.areas)
            loads.onPlates.push_back({*action.piece, factor * load.pressure, load.outline});
    }

    void moveInto(Frame& frame, Report& report) {
        if (std::ranges::all_of(m_cases, [](const auto& entry) { return entry.second.second.selfWeight.isZero(); })) {
            frame.loadCases.push_back({"Self weight", LoadCase::Kind::Dead, -Vector3::UnitZ()});
            if (!m_cases.empty())
                report.add(
                    Text("No case of the analysis model has the self-weight, so it is case 1, and in no combination."),
                    {}, Severity::Note);
        }
        for (auto& [id, entry] : m_cases) {
            if (entry.second.empty()) {
                report.flag(
                    id,
                    Text("A load case has no loads in the file, and is left out of the export and its combinations."),
                    Text("If it is a wind or seismic case that its program generates, add it in STAAD.Pro."));
                continue;
            }
            addToCombinations(entry.first, frame.loadCases.size(), 1, 0);
            frame.loadCases.push_back(std::move(entry.second));
        }
        for (const auto& [id, combination] : m_combinations)
            frame.combinations.push_back(combination);
    }

private:
    LoadCase& caseOf(const Instance& group) {
        const auto [place, isNew] = m_cases.try_emplace(group.id(), group, LoadCase());
        LoadCase& loads = place->second.second;
        if (!isNew) return loads;
        loads.name = group ? ifc::labelOf(group) : "Loads in no case";
        loads.kind = kindOf(group);
        for (int axis = 0; const ifc::Value value : group["SelfWeightCoefficients"].items())
            if (axis < 3)
                loads.selfWeight[axis++] =
                    value.findNumber().value_or(0) * group["Coefficient"].findNumber().value_or(1);
        return loads;
    }

    void addToCombinations(const Instance& part, std::size_t index, double factor, int depth) {
        if (!part || depth > maximumNesting) return;
        for (const auto& [group, own] : groupsOf(part)) {
            addToCombinations(group, index, factor * own, depth + 1);
            if (!isCombination(group)) continue;
            auto& terms =
                m_combinations.try_emplace(group.id(), LoadCombination{ifc::labelOf(group)}).first->second.terms;
            if (terms.empty() || terms.back().first != index) terms.emplace_back(index, 0);
            terms.back().second += factor * own;
        }
    }

    std::set<Id> m_visited;
    std::map<Id, std::pair<Instance, LoadCase>> m_cases;
    std::map<Id, LoadCombination> m_combinations;
};

} // namespace

void addLoadCases(Frame& frame, const AnalysisModel& model, const std::vector<Action>& actions, Report& report) {
    CaseCollector cases;
    for (const Instance& group : model.instance["LoadedBy"].findInstances())
        cases.addBelow(group);
    for (const Action& action : actions)
        cases.add(action, action.instance);
    cases.moveInto(frame, report);
}

} // namespace soffit::frame
