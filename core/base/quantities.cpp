#include "core/base/quantities.h"
#include "core/base/unit_sizes.h"

#include "core/base/strings.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

namespace soffit {
namespace {

constexpr double pound = 0.45359237;
constexpr double poundForce = pound * standardGravity;
constexpr double psi = poundForce / (inch * inch);
constexpr double never = std::numeric_limits<double>::infinity();

struct Row {
    std::string_view siUnit;
    UnitSystem system;
    DisplayUnit unit;
    /// It is shown for sizes from this on, in SI, unless a later row fits too.
    double from;
};

const std::vector<Row>& rows() {
    using enum UnitSystem;
    // clang-format off
    static const std::vector<Row> table{
        {"m", Metric, {"mm", 1e-3}, 0}, {"m", Metric, {"m", 1}, 1},
        {"m", Metric, {"cm", 1e-2}, never}, {"m", Metric, {"km", 1e3}, never},
        {"m", US, {"in", inch}, 0}, {"m", US, {"ft", foot}, 4 * foot},
        {"m²", Metric, {"mm²", 1e-6}, 0}, {"m²", Metric, {"m²", 1}, 0.01},
        {"m²", US, {"in²", inch * inch}, 0}, {"m²", US, {"ft²", foot * foot}, foot * foot},
        {"m³", Metric, {"cm³", 1e-6}, 0}, {"m³", Metric, {"m³", 1}, 1e-3},
        {"m³", US, {"in³", inch * inch * inch}, 0}, {"m³", US, {"ft³", foot * foot * foot}, 0.003},
        {"m⁴", Metric, {"cm⁴", 1e-8}, 0}, {"m⁴", Metric, {"m⁴", 1}, 0.01}, {"m⁴", US, {"in⁴", inch * inch * inch * inch}, 0},
        {"rad", Metric, {"°", std::numbers::pi / 180}, 0}, {"rad", US, {"°", std::numbers::pi / 180}, 0},
        {"kg", Metric, {"kg", 1}, 0}, {"kg", Metric, {"t", 1e3}, 1e4}, {"kg", US, {"lb", pound}, 0},
        {"kg/m", US, {"lb/ft", pound / foot}, 0}, {"kg/m²", US, {"lb/ft²", pound / (foot * foot)}, 0},
        {"kg/m³", Metric, {"kg/m³", 1}, 0}, {"kg/m³", Metric, {"t/m³", 1e3}, never},
        {"kg/m³", US, {"lb/ft³", pound / (foot * foot * foot)}, 0}, {"kg/m³", US, {"pcf", pound / (foot * foot * foot)}, never},
        {"N", Metric, {"N", 1}, 0}, {"N", Metric, {"kN", 1e3}, 1e3}, {"N", Metric, {"MN", 1e6}, 1e7},
        {"N", US, {"lbf", poundForce}, 0}, {"N", US, {"kip", 1e3 * poundForce}, 1e3 * poundForce},
        {"N/m", Metric, {"kN/m", 1e3}, 0}, {"N/m", Metric, {"MN/m", 1e6}, 1e7}, {"N/m", Metric, {"kN/mm", 1e6}, never},
        {"N/m", US, {"kip/in", 1e3 * poundForce / inch}, never}, {"N/m", US, {"kip/ft", 1e3 * poundForce / foot}, 0},
        {"N·m", Metric, {"kN·m", 1e3}, 0}, {"N·m", US, {"kip·ft", 1e3 * poundForce * foot}, 0},
        {"Pa", Metric, {"Pa", 1}, 0}, {"Pa", Metric, {"kPa", 1e3}, 1e3}, {"Pa", Metric, {"MPa", 1e6}, 1e5},
        {"Pa", Metric, {"GPa", 1e9}, 5e9}, {"Pa", Metric, {"N/mm²", 1e6}, never}, {"Pa", Metric, {"kN/m²", 1e3}, never},
        {"Pa", US, {"psi", psi}, 0}, {"Pa", US, {"ksi", 1e3 * psi}, 1e3 * psi},
        {"m/m", Metric, {"µm/m", 1e-6}, 0}, {"m/m", Metric, {"mm/m", 1e-3}, 1e-3}, {"m/m", US, {"µin/in", 1e-6}, 0},
        {"1/K", Metric, {"1/K", 1}, 0}, {"1/K", Metric, {"1/°C", 1}, never}, {"1/K", US, {"1/°F", 1.8}, 0}};
    // clang-format on
    return table;
}

/// As it can be typed: kg/m3 for kg/m³.
std::string plainSpelling(std::string_view symbol) {
    std::string plain(symbol);
    for (const auto& [fancy, typed] : {std::pair("²", "2"), {"³", "3"}, {"⁴", "4"}, {"^", ""}, {" ", ""}, {"·", ""}})
        for (std::size_t at = 0; (at = plain.find(fancy)) != std::string::npos;)
            plain.replace(at, std::string_view(fancy).size(), typed);
    return lowerCase(plain);
}

std::optional<double> parseTypedNumber(std::string digits, bool decimalComma) {
    const std::size_t otherMark = digits.find(decimalComma ? '.' : ',');
    const bool mayGroupThousands = otherMark != std::string::npos && otherMark + 4 == digits.size() && otherMark > 0 &&
                                   !digits.starts_with('0') && !digits.starts_with("-0");
    std::ranges::replace(digits, ',', '.');
    return mayGroupThousands ? std::nullopt : parseNumber(digits);
}

} // namespace

DisplayUnit displayUnitFor(std::string_view siUnit, double size, UnitSystem system) {
    // Zero has no size, and reads best in the everyday unit.
    if (size == 0) size = siUnit == "Pa" ? 1e7 : siUnit == "N" ? 1e4 : 2;
    DisplayUnit unit{siUnit, 1};
    for (const Row& row : rows())
        if (row.siUnit == siUnit && row.system == system && std::abs(size) >= row.from) unit = row.unit;
    return unit;
}

std::optional<double> parseQuantity(std::string_view text, std::string_view siUnit, DisplayUnit usual,
                                    bool decimalComma) {
    text = trimmed(text);
    const std::size_t length = std::min(text.find_first_not_of("0123456789+-.,eE"), text.size());
    const std::optional<double> number = parseTypedNumber(std::string(text.substr(0, length)), decimalComma);
    const std::string symbol = plainSpelling(text.substr(length));
    if (!number) return std::nullopt;
    if (symbol.empty()) return *number * usual.scale;
    if (symbol == plainSpelling(siUnit)) return number;
    for (const Row& row : rows())
        if (row.siUnit == siUnit && plainSpelling(row.unit.symbol) == symbol) return *number * row.unit.scale;
    return std::nullopt;
}

} // namespace soffit
