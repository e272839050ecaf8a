#include "core/frame/idealised/conditions.h"

#include "core/base/strings.h"

namespace soffit::frame {

double scaleOfDerived(const step::Store& store, const ifc::Units& units, const std::string& measure,
                      int powerOfLength) {
    for (const ifc::Instance& assignment : store.instancesOf("IfcUnitAssignment"))
        for (const ifc::Instance& unit : assignment["Units"].findInstances())
            if (equalsIgnoringCase(unit["UnitType"].enumeration(), measure + "Unit"))
                return units.unitOf(measure).scale;
    return units.unitOf("IfcForceMeasure").scale * std::pow(units.length(), powerOfLength);
}

Restraint restraintOf(const ifc::Instance& condition, const ifc::Units& units, double whenUnset) {
    const bool isEdge = condition.isA("IfcBoundaryEdgeCondition");
    const bool isFace = condition.isA("IfcBoundaryFaceCondition");
    const auto scaleOf = [&](const char* measure, int power) {
        return scaleOfDerived(condition.store(), units, measure, power);
    };
    Restraint restraint;
    restraint.stiffness.fill(whenUnset);
    // The schemas name these differently, but all put them after the name.
    for (int index = -2; const ifc::Value value : condition.arguments().items()) {
        if (++index < 0 || index >= 6 || !value.isSet()) continue;
        const std::optional<double> spring = value.findNumber();
        const double scale = index >= 3 ? (isEdge ? scaleOf("ModulusOfRotationalSubgradeReaction", 0)
                                                  : scaleOf("RotationalStiffness", 1))
                             : isFace   ? scaleOf("ModulusOfSubgradeReaction", -3)
                             : isEdge   ? scaleOf("ModulusOfLinearSubgradeReaction", -2)
                                        : scaleOf("LinearStiffness", -1);
        // IFC2X3 writes -1 for rigid.
        const bool isRigid = spring ? *spring < 0 : value.booleanOr(whenUnset > 0);
        restraint.stiffness.at(index) = isRigid ? Restraint::rigid : spring.value_or(0) * scale;
    }
    return restraint;
}

TurnedRestraint turned(const Restraint& restraint, const Eigen::Matrix3d& axes) {
    TurnedRestraint result;
    Eigen::Matrix3d free = axes.cwiseAbs();
    for (int round = 0; round < 3; ++round) {
        Eigen::Index axis = 0;
        Eigen::Index nearest = 0;
        free.maxCoeff(&axis, &nearest);
        free.row(axis).fill(-1);
        free.col(nearest).fill(-1);
        for (const Eigen::Index first : {0, 3}) {
            const double stiffness = result.restraint.stiffness.at(first + axis) =
                restraint.stiffness.at(first + nearest);
            for (Eigen::Index own = 0; own < 3; ++own)
                if (std::abs(axes(axis, own)) > 0.02 && restraint.stiffness.at(first + own) != stiffness)
                    result.isExact = false;
        }
    }
    return result;
}

Restraint inSeries(const Restraint& first, const Restraint& second) {
    Restraint both;
    for (std::size_t i = 0; i < both.stiffness.size(); ++i) {
        const auto [soft, stiff] = std::minmax(first.stiffness.at(i), second.stiffness.at(i));
        both.stiffness.at(i) = soft == 0 || stiff == Restraint::rigid ? soft : soft * stiff / (soft + stiff);
    }
    return both;
}

} // namespace soffit::frame
