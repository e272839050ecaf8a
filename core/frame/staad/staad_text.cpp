#include "core/frame/staad/staad_text.h"

#include "core/base/strings.h"

#include <fmt/core.h>

#include <algorithm>

namespace soffit::frame {
namespace {

constexpr std::size_t lineWidth = 79;

/// A character beyond ASCII: a Latin letter without its accent, or a question mark.
std::string_view spellingOf(std::string_view character) {
    constexpr std::array<std::array<std::string_view, 2>, 17> spellings{{{"Ä", "Ae"},
                                                                         {"Ö", "Oe"},
                                                                         {"Ü", "Ue"},
                                                                         {"ä", "ae"},
                                                                         {"ö", "oe"},
                                                                         {"ü", "ue"},
                                                                         {"ß", "ss"},
                                                                         {"Æ", "AE"},
                                                                         {"æ", "ae"},
                                                                         {"Œ", "OE"},
                                                                         {"œ", "oe"},
                                                                         {"Þ", "Th"},
                                                                         {"þ", "th"},
                                                                         {"Ĳ", "IJ"},
                                                                         {"ĳ", "ij"},
                                                                         {"–", "-"},
                                                                         {"’", "'"}}};
    // From U+00C0 to U+017F.
    constexpr std::string_view latin = "AAAA_A_CEEEEIIIIDNOOOO_xOUUU_Y__aaaa_a_ceeeeiiiidnoooo_/ouuu_y_y"
                                       "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi__JjKkkLlLlLlL"
                                       "lLlNnNnNnnNnOoOoOo__RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
    for (const auto& [own, spelling] : spellings)
        if (own == character) return spelling;
    if (character.size() != 2) return "?";
    const std::size_t code = (character[0] & 0x1FU) << 6U | (character[1] & 0x3FU);
    return code >= 0xC0 && code < 0xC0 + latin.size() ? latin.substr(code - 0xC0, 1) : "?";
}

std::string inAscii(std::string_view text) {
    const auto isBeyond = [](unsigned char code) { return code >= 0x80; };
    if (std::ranges::none_of(text, isBeyond)) return std::string(text);
    std::string plain;
    for (std::size_t at = 0, end = 1; at < text.size(); at = end++) {
        while (isBeyond(text[at]) && end < text.size() && (text[end] & 0xC0U) == 0x80)
            ++end;
        plain += isBeyond(text[at]) ? spellingOf(text.substr(at, end - at)) : text.substr(at, 1);
    }
    return plain;
}

/// In ASCII, and with no semicolon, which would start a command.
std::string harmless(std::string_view text) {
    std::string plain = inAscii(text);
    for (char& letter : plain) {
        const auto code = static_cast<unsigned char>(letter);
        letter = code > '~' ? '?' : code < ' ' ? ' ' : letter == ';' ? ',' : letter;
    }
    return plain;
}

std::vector<std::string> runsOf(const std::vector<std::size_t>& numbers) {
    std::vector<std::string> runs;
    for (std::size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
        while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1)
            ++last;
        runs.push_back(first == last ? std::to_string(numbers[first])
                                     : fmt::format("{} TO {}", numbers[first], numbers[last]));
    }
    return runs;
}

} // namespace

void StaadText::line(std::string_view text) {
    m_text.append(text).append("\r\n");
}

void StaadText::comment(std::string_view text) {
    std::size_t start = m_text.size();
    m_text += '*';
    const auto finish = [&] {
        if (m_text.ends_with('-')) m_text.back() = '_';
        start = m_text.append("\r\n").size();
    };
    const std::string plain = harmless(text);
    for (std::size_t at = 0, end = 0; at < plain.size(); at = end + 1) {
        end = std::min(plain.find(' ', at), plain.size());
        std::string_view word = std::string_view(plain).substr(at, std::min(end - at, lineWidth - 6));
        if (word.empty()) continue;
        // That word at the start of a comment would move the structure.
        if (word.size() == 6 && equalsIgnoringCase(word, "origin")) word = "'origin'";
        if (m_text.size() - start + 1 + word.size() > lineWidth) {
            finish();
            m_text += "*  ";
        }
        m_text.append(1, ' ').append(word);
    }
    finish();
}

void StaadText::records(const std::vector<std::string>& records) {
    std::size_t start = m_text.size();
    for (const std::string& record : records) {
        if (m_text.size() - start + record.size() + 2 > lineWidth) start = m_text.append("\r\n").size();
        if (m_text.size() > start) m_text += ' ';
        m_text.append(record).append(1, ';');
    }
    if (m_text.size() > start) m_text += "\r\n";
}

void StaadText::group(std::string_view name, const std::vector<std::size_t>& numbers) {
    std::vector<std::string> items = runsOf(numbers);
    if (items.empty()) return;
    items.front().insert(0, std::string(name) + ' ');
    continued(items);
}

void StaadText::lists(std::string_view heading, Lists lists) {
    if (!lists.empty()) line(heading);
    for (auto& entry : lists) {
        std::sort(entry.second.begin(), entry.second.end());
        list("", entry.second, entry.first);
    }
}

void StaadText::continued(const std::vector<std::string>& items) {
    std::string current;
    for (const std::string& item : items) {
        if (current.size() + item.size() + 3 > lineWidth) {
            line(current + " -");
            current.clear();
        }
        current += (current.empty() ? "" : " ") + item;
    }
    line(current);
}

void StaadText::list(std::string_view before, const std::vector<std::size_t>& numbers, std::string_view after) {
    // STAAD's own writer starts a new statement after about 280 words.
    constexpr std::size_t mostRuns = 80;
    const std::vector<std::string> runs = runsOf(numbers);
    for (std::size_t first = 0; first < runs.size(); first += mostRuns) {
        std::vector<std::string> items;
        if (!before.empty()) items.emplace_back(before);
        for (std::size_t i = first; i < std::min(first + mostRuns, runs.size()); ++i)
            items.push_back(runs[i]);
        // One item of the list stays with the keyword. Only the values of PRIS are ever too many for a line.
        std::string_view rest = after;
        for (bool isFirst = true; !rest.empty(); isFirst = false) {
            std::string& item = isFirst ? items.back().append(" ") : items.emplace_back();
            const std::size_t room = lineWidth - 3 - item.size();
            std::size_t cut = rest.size();
            while (cut > room && rest.starts_with("PRIS") == isFirst)
                cut = rest.rfind(' ', rest.rfind(' ', cut - 1) - 1);
            item += rest.substr(0, cut);
            rest.remove_prefix(std::min(cut + 1, rest.size()));
        }
        continued(items);
    }
}

std::string staadTitle(std::string_view name) {
    constexpr std::size_t longest = 36;
    std::string title = staadName(name, 0, longest + 3).substr(2);
    std::ranges::replace(title, '_', ' ');
    return title.empty() ? "UNNAMED" : title.substr(1);
}

std::string staadName(std::string_view name, std::size_t number, std::size_t longest) {
    std::string legal = fmt::format("M{}_", number);
    for (const char letter : upperCase(inAscii(name))) {
        if ((letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9'))
            legal += letter;
        else if (!legal.ends_with('_'))
            legal += '_';
    }
    legal.resize(std::min(legal.size(), longest));
    if (legal.ends_with('_')) legal.pop_back();
    return legal;
}

} // namespace soffit::frame
