#include "core/analysis/solvable.h"

#include "core/analysis/kept.h"

namespace soffit::analysis {

void requireSolvable(const Case& analysisCase) {
    const bool isSolid = analysisCase.kind == Kind::Solid;
    if (isSolid && analysisCase.method == Method::Point)
        throw Refusal({}, Text("The point method solves only plane cases."), Text("Use the subdomain method."));
    const auto twists = [](const Support& support) { return !support.twist.isZero(0); };
    if (!isSolid && std::ranges::any_of(analysisCase.supports, twists))
        throw Refusal({}, Text("A support holds a twist, which only a solid has."), Text("Remove its \"twist\"."));
    requireCountInLimits(analysisCase);
    if (analysisCase.supports.empty())
        throw Refusal({}, Text("The case has no supports."),
                      Text("Add supports that keep the body from sliding and turning."));
    const auto moves = [](const Support& support) {
        return std::ranges::any_of(support.displacement, [](const auto& value) { return value.value_or(0) != 0; });
    };
    if (analysisCase.loads.empty() && analysisCase.gravity.isZero(0) &&
        std::ranges::none_of(analysisCase.supports, moves))
        throw Refusal({}, Text("The case has no loads."), Text("Add a load, gravity or a prescribed displacement."));
}

Problems placedIn(const std::string& file, Problems problems) {
    for (Problem& problem : problems)
        if (problem.where.file.empty()) problem.where.file = file;
    return problems;
}

} // namespace soffit::analysis
