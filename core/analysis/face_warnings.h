// What plane and solid cases say of a place that is given by a point on its face.
#pragma once

#include "core/analysis/case.h"
#include "core/analysis/wording.h"

namespace soffit::analysis {

inline Refusal refusalOfLostFace(const Text& name) {
    return {{},
            Text("%1 touches nothing: the damage has taken its whole face.").arg(name),
            Text("Choose another face for it.")};
}

inline Problem noteOfPointInDefect(const Text& name) {
    return {Severity::Note,
            {},
            Text("%1 names a point that the damage has taken, and acts on all that is left of that face.").arg(name),
            Text("If you meant the defect's own face, give a point on it.")};
}

inline Problem warningOfDividedFace(const Text& name) {
    return warning(Text("A defect divides the face of %1, which acts only on the part that has its point.").arg(name),
                   Text("To act on the whole face, as on the intact body, set \"intact\" for it."));
}

inline void warnOfNoIntactShape(const Case& analysisCase, const Refusal& cause, Problems& warnings) {
    if (std::ranges::any_of(analysisCase.loads, isAsIntact, &Load::place))
        warnings.push_back(
            warning(Text("The loads act only on what the damage has left, because the intact shape cannot be built. %1")
                        .arg(cause.problems().front().what),
                    Text("Check the total load, or give it as a force.")));
}

/// A point in the material was most likely on a defect that has gone, so it may miss by less than one in the open.
inline bool missesItsFace(double distance, double size, bool isInside) {
    return distance > size / (isInside ? 1000 : 100);
}

} // namespace soffit::analysis
