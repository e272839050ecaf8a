// Numbers with units as people read and type them, in metric or US units.
#pragma once

#include <optional>
#include <string_view>

namespace soffit {

enum class UnitSystem { Metric, US };

struct DisplayUnit {
    std::string_view symbol;
    /// What one of it is in SI.
    double scale = 1;
};

/// The unit in which engineers would write a value of this size. `siUnit` is such as "m" or "Pa";
/// one that has no alternatives comes back as it is.
[[nodiscard]] DisplayUnit displayUnitFor(std::string_view siUnit, double size, UnitSystem system);

/// Reads "12 mm", "0,5 in" or "33" into SI. A number alone is in `usual`. Empty if the unit is of another kind,
/// or if a comma might be either a decimal comma or a thousands separator ("2,400") and `decimalComma` is not set.
[[nodiscard]] std::optional<double> parseQuantity(std::string_view text, std::string_view siUnit, DisplayUnit usual,
                                                  bool decimalComma);

} // namespace soffit
