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
    explicit CaseCollector(Report& report) : m_report(report) {}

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
        std::vector<std::pair<Instance, double>> groups = stepUpFrom(object, depth);
        const bool isCombined = std::erase_if(groups, [](const auto& group) { return isCombination(group.first); }) > 0;
        const bool goesUp = !isCase(object) && !groups.empty();
        if (isCombined && (goesUp || depth == 0))
            m_report.flag(action.instance.id(),
                          Text("A load belongs to a combination without a case between them, and is missing from that "
                               "combination."),
                          Text("Add it in STAAD.Pro."));
        if (goesUp) {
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

    void moveInto(Frame& frame) {
        if (std::ranges::all_of(m_cases, [](const auto& entry) { return entry.second.second.selfWeight.isZero(); })) {
            frame.loadCases.push_back({"Self weight", LoadCase::Kind::Dead, -Vector3::UnitZ()});
            if (!m_cases.empty())
                m_report.add(
                    Text("No case of the analysis model has the self-weight, so it is case 1, and in no combination."),
                    {}, Severity::Note);
        }
        for (auto& [id, entry] : m_cases) {
            if (entry.second.empty()) {
                m_report.flag(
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
    /// The groups of `object`, less those that the walk has come through, which would count its loads again and again.
    std::vector<std::pair<Instance, double>> stepUpFrom(const Instance& object, int depth) {
        constexpr int mostSteps = 100'000;
        m_steps = depth == 0 ? 0 : m_steps + 1;
        if (m_steps > mostSteps || depth > maximumNesting)
            throw Refusal(object.place(), Text("The load groups are nested too deeply."),
                          Text("Complete it in its source, or build the frame from the elements' shapes."));
        m_path.resize(depth);
        m_path.push_back(object);
        std::vector<std::pair<Instance, double>> groups = groupsOf(object);
        if (std::erase_if(groups, [&](const auto& group) { return std::ranges::count(m_path, group.first) != 0; }) > 0)
            m_report.flag(object.id(), Text("Load groups contain each other, so their factors may be wrong."),
                          Text("Check the combinations in STAAD.Pro."));
        return groups;
    }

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
        if (!part) return;
        for (const auto& [group, own] : stepUpFrom(part, depth)) {
            addToCombinations(group, index, factor * own, depth + 1);
            if (!isCombination(group)) continue;
            auto& terms =
                m_combinations.try_emplace(group.id(), LoadCombination{ifc::labelOf(group)}).first->second.terms;
            if (terms.empty() || terms.back().first != index) terms.emplace_back(index, 0);
            terms.back().second += factor * own;
        }
    }

    Report& m_report;
    std::vector<Instance> m_path;
    int m_steps = 0;
    std::set<Id> m_visited;
    std::map<Id, std::pair<Instance, LoadCase>> m_cases;
    std::map<Id, LoadCombination> m_combinations;
};

} // namespace

void addLoadCases(Frame& frame, const AnalysisModel& model, const std::vector<Action>& actions, Report& report) {
    CaseCollector cases(report);
    for (const Instance& group : model.instance["LoadedBy"].findInstances())
        cases.addBelow(group);
    for (const Action& action : actions)
        cases.add(action, action.instance);
    cases.moveInto(frame);
}

} // namespace soffit::frame
