#include "ui/analyse/result_fields.h"

#include "render/particle_layer.h"

#include <QCoreApplication>

namespace soffit::ui {
namespace {

struct Words {
    Q_DECLARE_TR_FUNCTIONS(ResultFields)
};

std::vector<ResultField> listFields() {
    using analysis::PointResult;
    std::vector<ResultField> fields{
        {Words::tr("Von Mises stress"), "Pa", false, [](const PointResult& point) { return point.vonMises; }},
        {Words::tr("Displacement"), "m", false, [](const PointResult& point) { return point.displacement.norm(); }}};
    const QStringList axes{"x", "y", "z"};
    for (int i = 0; i < axes.size(); ++i)
        fields.push_back({Words::tr("Displacement along %1").arg(axes[i]), "m", true,
                          [i](const PointResult& point) { return point.displacement[i]; }});
    const QStringList components{"xx", "yy", "zz", "xy", "yz", "xz"};
    for (int i = 0; i < components.size(); ++i)
        fields.push_back(
            {(i < 3 ? Words::tr("Stress %1 (tension +)") : Words::tr("Shear stress %1")).arg(components[i]), "Pa", true,
             [i](const PointResult& point) { return point.stress[i]; }});
    fields.push_back({Words::tr("Greatest principal stress"), "Pa", true,
                      [](const PointResult& point) { return point.principalStresses[0]; }});
    fields.push_back({Words::tr("Least principal stress"), "Pa", true,
                      [](const PointResult& point) { return point.principalStresses[2]; }});
    for (int i = 0; i < components.size(); ++i)
        fields.push_back({(i < 3 ? Words::tr("Strain %1") : Words::tr("Shear strain %1 (tensor)")).arg(components[i]),
                          "m/m", true, [i](const PointResult& point) { return point.strain[i]; }});
    fields.push_back({Words::tr("Estimated error of the stress"), "Pa", false,
                      [](const PointResult& point) { return point.stressError; }});
    return fields;
}

} // namespace

const std::vector<ResultField>& resultFields() {
    static const std::vector<ResultField> fields = listFields();
    return fields;
}

Legend legendFor(const ResultField& field, std::vector<double> values, std::optional<double> chosenLow,
                 std::optional<double> chosenHigh) {
    Legend legend{.title = field.name, .unit = field.unit};
    if (std::erase_if(values, [](double value) { return std::isnan(value); }) > 0)
        legend.entries.push_back({Words::tr("No value"), render::ParticleLayer::blank});
    if (values.empty()) return legend;
    std::ranges::sort(values);
    const std::size_t leftOut = legend.unit != "m" ? values.size() / 100 : 0;
    double low = values[leftOut];
    double high = values[values.size() - 1 - leftOut];
    // Where there is no peak to speak of, the scale reaches the extremes.
    constexpr double peak = 1.25;
    const double size = std::max(std::abs(low), std::abs(high));
    if (std::max(-values.front(), values.back()) <= peak * size)
        std::tie(low, high) = std::pair(values.front(), values.back());
    if (field.hasSign) high = std::max(std::abs(low), std::abs(high));
    low = field.hasSign ? -high : 0;
    std::tie(low, high) = std::minmax({chosenLow.value_or(low), chosenHigh.value_or(high)});
    legend.scale = render::ColourScale{low, high, field.hasSign};
    legend.openBelow = values.front() < low;
    legend.openAbove = values.back() > high;
    return legend;
}

} // namespace soffit::ui
