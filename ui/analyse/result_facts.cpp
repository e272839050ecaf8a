#include "ui/analyse/result_facts.h"

#include "core/analysis/review/comparison.h"
#include "ui/common/wording.h"

#include <QCoreApplication>

namespace soffit::ui {
namespace {

constexpr int digits = 4;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(ResultFacts)
};

FactGroup factsAbout(const analysis::PointResult& probe, std::size_t number, UnitSystem system) {
    const auto along = [&, size = probe.displacement.norm()](int axis) {
        const double step = size > 0 ? std::pow(10, std::floor(std::log10(size)) - digits + 1) : 1;
        return formatIn(displayUnitFor("m", size, system), step * std::round(probe.displacement[axis] / step) + 0.0,
                        digits);
    };
    return {Words::tr("Probe %1").arg(number),
            {{Words::tr("Displacement"), formatMeasure({probe.displacement.norm(), "m"}, system, digits)},
             {Words::tr("along %1").arg('x'), along(0)},
             {Words::tr("along %1").arg('y'), along(1)},
             {Words::tr("along %1").arg('z'), along(2)},
             {Words::tr("Von Mises"), formatMeasure({probe.vonMises, "Pa"}, system, digits)},
             {Words::tr("σ xx, yy, zz"), formatVector(probe.stress.head<3>(), "Pa", system, probe.vonMises)},
             {Words::tr("τ xy, yz, xz"), formatVector(probe.stress.tail<3>(), "Pa", system, probe.vonMises)},
             {Words::tr("Principal"), formatVector(probe.principalStresses, "Pa", system, probe.vonMises)},
             {Words::tr("Position"), formatPoint(probe.position, system)}}};
}

} // namespace

std::vector<FactGroup> factsAbout(const analysis::Result& result, UnitSystem system) {
    std::vector<FactGroup> groups{
        {Words::tr("Largest"),
         {{Words::tr("Displacement"), formatMeasure({largestDisplacementOf(result), "m"}, system, digits)},
          {Words::tr("Von Mises"), formatMeasure({result.maxVonMises, "Pa"}, system, digits)}}},
        {Words::tr("Whole body"),
         {{Words::tr("Load x, y, z"), formatVector(result.applied, "N", system)},
          {Words::tr("Reaction x, y, z"), formatVector(result.reaction, "N", system)},
          {Words::tr("Error estimate"), formatNumber(100 * result.errorEstimate, 2) + " %"},
          {Words::tr("Particles"), QString::number(result.particles.size())}}}};
    if (const auto& cloud = result.cloud)
        groups.push_back({Words::tr("Point cloud"),
                          {{Words::tr("Inside"), QString::number(cloud->inside)},
                           {Words::tr("On the boundary"), QString::number(cloud->boundary)},
                           {Words::tr("Outside, left out"), QString::number(cloud->outside)},
                           {Words::tr("Repeated"), QString::number(cloud->repeated)}}});
    for (std::size_t i = 0; i < result.probes.size(); ++i)
        groups.push_back(factsAbout(result.probes[i], i + 1, system));
    return groups;
}

} // namespace soffit::ui
