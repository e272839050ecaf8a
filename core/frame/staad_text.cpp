#include "core/frame/staad_text.h"

#include "core/base/strings.h"

#include <fmt/core.h>

#include <algorithm>
#include <sstream>

namespace soffit::frame {
namespace {

constexpr std::size_t lineWidth = 79;

std::vector<std::string> wordsOf(std::string_view text) {
    std::istringstream stream{std::string(text)};
    std::vector<std::string> words;
    for (std::string word; stream >> word;)
        words.push_back(word);
    return words;
}

/// With one question mark for each character beyond ASCII, and no semicolon, which would start a command.
std::string harmless(std::string_view text) {
    std::string plain;
    for (const char letter : text) {
        const auto code = static_cast<unsigned char>(letter);
        if (code < 0x80 || code >= 0xC0) plain += code > '~' ? '?' : code < ' ' ? ' ' : letter == ';' ? ',' : letter;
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
    std::string current = "*";
    const auto finish = [&] {
        if (current.ends_with('-')) current.back() = '_';
        line(current);
        current = "*  ";
    };
    for (std::string word : wordsOf(harmless(text))) {
        word.resize(std::min(word.size(), lineWidth - 6));
        // That word at the start of a comment would move the structure.
        if (equalsIgnoringCase(word, "origin")) word = fmt::format("'{}'", word);
        if (current.size() + 1 + word.size() > lineWidth) finish();
        current += ' ' + word;
    }
    finish();
}

void StaadText::records(const std::vector<std::string>& records) {
    std::string current;
    for (const std::string& record : records) {
        if (current.size() + record.size() + 2 > lineWidth) {
            line(current);
            current.clear();
        }
        current += (current.empty() ? "" : " ") + record + ';';
    }
    if (!current.empty()) line(current);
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
        const std::size_t cut =
            items.back().size() + rest.size() + 4 > lineWidth ? rest.find(" IX ") : std::string_view::npos;
        if (!rest.empty()) items.back().append(" ").append(rest.substr(0, cut));
        if (cut != std::string_view::npos) items.emplace_back(rest.substr(cut + 1));
        continued(items);
    }
}

std::string staadName(std::string_view name, std::size_t number) {
    constexpr std::size_t longest = 20;
    std::string legal = fmt::format("M{}_", number);
    for (const char letter : upperCase(name)) {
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
