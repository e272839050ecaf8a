#include "core/damage/condition.h"

#include "core/base/strings.h"

#include <array>

namespace soffit::damage {
namespace {

Condition ownConditionOf(const ifc::Document& document, const Defect& defect) {
    constexpr std::array states{Condition::Good, Condition::Fair, Condition::Poor, Condition::Severe};
    for (auto [name, measure] : measurementsOf(document, defect)) {
        std::erase(name, ' ');
        for (std::size_t i = 0; i < states.size(); ++i)
            if (equalsIgnoringCase(name, "ConditionState") && measure.value == static_cast<double>(i + 1))
                return states[i];
    }
    return Condition::NotRated;
}

} // namespace

Condition conditionOf(const ifc::Document& document, const Defects& defects, const Defect& defect) {
    constexpr int maximumNesting = 16;
    const Defect* rated = &defect;
    for (int level = 0; rated != nullptr && level < maximumNesting; ++level, rated = defects.find(rated->partOf))
        if (const Condition own = ownConditionOf(document, *rated); own != Condition::NotRated) return own;
    return Condition::NotRated;
}

Text nameOf(Condition condition) {
    switch (condition) {
    case Condition::NoDefects: return Text("No defects on record");
    case Condition::Good: return Text("CS1 Good");
    case Condition::Fair: return Text("CS2 Fair");
    case Condition::Poor: return Text("CS3 Poor");
    case Condition::Severe: return Text("CS4 Severe");
    case Condition::NotRated: break;
    }
    return Text("Not rated");
}

} // namespace soffit::damage
