// The load cases of a frame. Forces are in newtons, along the model's axes.
#pragma once

#include "core/base/vectors.h"

#include <string>
#include <vector>

namespace soffit::frame {

struct JointLoad {
    std::size_t joint = 0;
    Vector3 force = Vector3::Zero();
    Vector3 moment = Vector3::Zero();
};

/// On the members of an element that lie between two points. It goes by places, so that members can still be split.
struct LineLoad {
    std::size_t element = 0;
    Vector3 from;
    Vector3 to;
    /// Per true length, at those two points.
    Vector3 atFrom;
    Vector3 atTo;
};

/// On the plates of an element, per true area.
struct AreaLoad {
    std::size_t element = 0;
    Vector3 pressure;
    /// Of the part that is loaded. Empty for the whole.
    std::vector<Vector3> outline;
};

struct LoadCase {
    enum class Kind { Other, Dead, Live, Wind, Snow };

    std::string name;
    Kind kind = Kind::Other;
    /// As a multiple of gravity.
    Vector3 selfWeight = Vector3::Zero();
    std::vector<JointLoad> onJoints;
    std::vector<LineLoad> onMembers;
    std::vector<AreaLoad> onPlates;

    [[nodiscard]] bool empty() const {
        return selfWeight.isZero() && onJoints.empty() && onMembers.empty() && onPlates.empty();
    }
};

struct LoadCombination {
    std::string name;
    /// Indices into the frame's cases, with their factors.
    std::vector<std::pair<std::size_t, double>> terms;
};

} // namespace soffit::frame
