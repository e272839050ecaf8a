// Days of the calendar, and the ways in which people write them.
#pragma once

#include <chrono>
#include <optional>
#include <string>

namespace soffit {

using Date = std::chrono::sys_days;

/// Before and after every real date.
constexpr Date undated = Date::min();
constexpr Date latestDate = Date::max();

/// Empty unless it is a day from the year 1800 to 2999.
[[nodiscard]] std::optional<Date> dateOf(int year, int month, int day);
/// In the local time zone.
[[nodiscard]] Date today();
/// 2024-03-25. Empty for those two.
[[nodiscard]] std::string isoDate(Date date);

/// What a written date may mean. The two differ only for the likes of 3/4/2024, and one is empty for 3/25/2024.
struct DateReadings {
    std::optional<Date> dayFirst;
    std::optional<Date> monthFirst;
};
/// Reads 2024-03-25, 25.03.2024, 3/25/24, 25-Mar-2024 and the like. A time of day after it is ignored.
[[nodiscard]] DateReadings readingsOfDate(std::string_view text);
/// Empty if it is no date, or may be two.
[[nodiscard]] std::optional<Date> parseDate(std::string_view text);

} // namespace soffit
