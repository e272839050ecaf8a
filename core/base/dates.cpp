#include "core/base/dates.h"

#include "core/base/strings.h"

#include <fmt/chrono.h>

#include <array>
#include <vector>

namespace soffit {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) > 127;
}

/// English and German names, whole or cut short. 0 for any other word.
int monthNamed(std::string_view word) {
    constexpr std::array<std::string_view, 12> names{" january januar jänner",
                                                     " february februar",
                                                     " march märz mrz",
                                                     " april",
                                                     " may mai",
                                                     " june juni",
                                                     " july juli",
                                                     " august",
                                                     " september",
                                                     " october oktober",
                                                     " november",
                                                     " december dezember"};
    for (std::size_t i = 0; i < names.size() && word.size() >= 3; ++i)
        if (names[i].find(fmt::format(" {}", word)) != std::string_view::npos) return static_cast<int>(i) + 1;
    return 0;
}

std::string_view withoutTime(std::string_view text) {
    const std::size_t colon = text.find(':');
    const std::size_t start = colon == std::string_view::npos ? colon : text.find_last_of(" t", colon);
    return text.substr(0, start);
}

struct Fields {
    std::vector<std::string_view> numbers;
    int namedMonth = 0;
    bool isSound = true;
};

Fields fieldsOf(std::string_view text) {
    Fields fields;
    for (std::size_t at = 0, end = 0; at < text.size(); at = std::max(end, at + 1)) {
        const auto isAlike = isDigit(text[at]) ? isDigit : isLetter;
        for (end = at; end < text.size() && isAlike(text[end]);)
            ++end;
        const std::string_view field = text.substr(at, end - at);
        if (field.empty())
            fields.isSound = fields.isSound && std::string_view(" ./-,").find(text[at]) != std::string_view::npos;
        else if (isDigit(field.front()))
            fields.numbers.push_back(field);
        else if (const int month = monthNamed(field); month != 0 && fields.namedMonth == 0)
            fields.namedMonth = month;
        else
            fields.isSound = fields.isSound && containsWord("st nd rd th 年 月 日 년 월 일", field);
    }
    return fields;
}

int valueOf(std::string_view digits) {
    return digits.size() <= 4 ? static_cast<int>(parseNumber(digits).value_or(0)) : 0;
}

/// Two digits are read as spreadsheets read them, but no inspection lies in the future.
int yearOf(std::string_view digits) {
    if (digits.size() != 2) return valueOf(digits);
    const int year = 2000 + valueOf(digits);
    return year > static_cast<int>(std::chrono::year_month_day(today()).year()) + 1 ? year - 100 : year;
}

} // namespace

std::optional<Date> dateOf(int year, int month, int day) {
    if (year < 1800 || year > 2999 || month < 1 || month > 12 || day < 1 || day > 31) return std::nullopt;
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    return date.ok() ? std::optional<Date>(date) : std::nullopt;
}

Date today() {
    const std::tm now = fmt::localtime(std::time(nullptr));
    return std::chrono::year(now.tm_year + 1900) / (now.tm_mon + 1) / now.tm_mday;
}

std::string isoDate(Date date) {
    if (date == undated || date == latestDate) return {};
    const std::chrono::year_month_day day(date);
    return fmt::format("{:04}-{:02}-{:02}", static_cast<int>(day.year()), static_cast<unsigned>(day.month()),
                       static_cast<unsigned>(day.day()));
}

DateReadings readingsOfDate(std::string_view text) {
    const std::string lower = lowerCase(trimmed(text));
    const std::string_view date = withoutTime(lower);
    auto [numbers, namedMonth, isSound] = fieldsOf(date);
    const auto certain = [](std::optional<Date> day) { return DateReadings{day, day}; };
    if (numbers.size() == 1 && numbers[0].size() == 8)
        numbers = {numbers[0].substr(0, 4), numbers[0].substr(4, 2), numbers[0].substr(6)};
    if (!isSound || numbers.size() != (namedMonth != 0 ? 2U : 3U)) return {};
    const bool yearFirst = numbers[0].size() == 4;
    if (namedMonth != 0)
        return certain(dateOf(yearOf(numbers[yearFirst ? 0 : 1]), namedMonth, valueOf(numbers[yearFirst ? 1 : 0])));
    if (yearFirst) return certain(dateOf(valueOf(numbers[0]), valueOf(numbers[1]), valueOf(numbers[2])));
    // 24-03-25 may begin with its year.
    if (numbers[2].size() == 2 && date.find('-') != std::string_view::npos) return {};
    const std::optional<Date> dayFirst = dateOf(yearOf(numbers[2]), valueOf(numbers[1]), valueOf(numbers[0]));
    if (date.find('.') != std::string_view::npos) return certain(dayFirst);
    return {dayFirst, dateOf(yearOf(numbers[2]), valueOf(numbers[0]), valueOf(numbers[1]))};
}

std::optional<Date> parseDate(std::string_view text) {
    const auto [dayFirst, monthFirst] = readingsOfDate(text);
    if (dayFirst && monthFirst && dayFirst != monthFirst) return std::nullopt;
    return dayFirst ? dayFirst : monthFirst;
}

} // namespace soffit
