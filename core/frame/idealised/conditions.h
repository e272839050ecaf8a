// The boundary conditions of an analysis model, as restraints.
#pragma once

#include "core/frame/frame.h"

namespace soffit::frame {

/// The unit of a measure that is a force times a power of length, such as LinearForce. A file that names only its
/// units of force and length means it to follow from them.
[[nodiscard]] double scaleOfDerived(const step::Store& store, const ifc::Units& units, const std::string& measure,
                                    int powerOfLength);

/// In its own axes. The springs of an edge are per metre, and those of a face per square metre. What the condition
/// leaves open is `whenUnset`.
[[nodiscard]] Restraint restraintOf(const ifc::Instance& condition, const ifc::Units& units, double whenUnset);

struct TurnedRestraint {
    Restraint restraint;
    /// False if it differs between two directions that lie askew to the new axes, of which the nearer was taken.
    bool isExact = true;
};

/// The columns of `axes` are its own axes, in terms of the new ones.
[[nodiscard]] TurnedRestraint turned(const Restraint& restraint, const Eigen::Matrix3d& axes);

/// Of two springs one after the other.
[[nodiscard]] Restraint inSeries(const Restraint& first, const Restraint& second);

} // namespace soffit::frame
