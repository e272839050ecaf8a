#include "core/analysis/solve.h"

#include "core/analysis/plane_solve.h"
#include "core/analysis/solid/solid_solve.h"
#include "core/analysis/solvable.h"

namespace soffit::analysis {

Result solve(const ifc::Document& document, const Case& analysisCase, const Progress& progress) {
    try {
        requireSolvable(analysisCase);
        Result result = (analysisCase.kind == Kind::Solid ? solveSolid : solvePlane)(document, analysisCase, progress);
        result.warnings = placedIn(analysisCase.file, std::move(result.warnings));
        return result;
    } catch (const Refusal& refusal) {
        throw Refusal(placedIn(analysisCase.file, refusal.problems()));
    }
}

} // namespace soffit::analysis
