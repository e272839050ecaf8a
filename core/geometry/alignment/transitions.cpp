#include "core/geometry/alignment/transitions.h"

#include <cmath>
#include <map>
#include <numbers>

namespace soffit::geometry {
namespace {

using std::numbers::pi;

constexpr Transition linear{[](double x) { return x; }, [](double x) { return x * x / 2; }};

constexpr Transition bloss{[](double x) { return x * x * (3 - 2 * x); },
                           [](double x) { return x * x * x * (1 - x / 2); }};

constexpr Transition cosine{[](double x) { return (1 - std::cos(pi * x)) / 2; },
                            [](double x) { return (x - std::sin(pi * x) / pi) / 2; }};

constexpr Transition sine{[](double x) { return x - std::sin(2 * pi * x) / (2 * pi); },
                          [](double x) { return x * x / 2 + (std::cos(2 * pi * x) - 1) / (4 * pi * pi); }};

constexpr Transition helmert{
    [](double x) { return x < 0.5 ? 2 * x * x : 1 - 2 * (1 - x) * (1 - x); },
    [](double x) { return x < 0.5 ? 2 * std::pow(x, 3) / 3 : x - 0.5 + 2 * std::pow(1 - x, 3) / 3; }};

constexpr Transition viennese{[](double x) { return std::pow(x, 4) * (35 + x * (-84 + x * (70 - 20 * x))); },
                              [](double x) { return std::pow(x, 5) * (7 + x * (-14 + x * (10 - 2.5 * x))); }};

} // namespace

const Transition* transitionNamed(std::string_view name) {
    static const std::map<std::string_view, const Transition*> named{
        {"CLOTHOID", &linear},      {"CLOTHOIDCURVE", &linear}, {"LINEARTRANSITION", &linear},
        {"CONSTANTCANT", &linear},  {"BLOSSCURVE", &bloss},     {"COSINECURVE", &cosine},
        {"SINECURVE", &sine},       {"HELMERTCURVE", &helmert}, {"BIQUADRATICPARABOLA", &helmert},
        {"VIENNESEBEND", &viennese}};
    const auto found = named.find(name);
    return found != named.end() ? found->second : nullptr;
}

} // namespace soffit::geometry
