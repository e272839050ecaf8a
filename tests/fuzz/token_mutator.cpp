#include "tests/fuzz/token_mutator.h"

#include <fmt/format.h>

#include <array>
#include <random>
#include <vector>

namespace soffit::test {
namespace {

struct Token {
    enum class Kind { Number, Reference, Word, List };
    Kind kind;
    std::size_t start;
    std::size_t size;
};

std::vector<Token> tokensOf(const std::string& text) {
    using enum Token::Kind;
    std::vector<Token> tokens;
    std::vector<std::size_t> opened;
    for (std::size_t at = 0, end = 0; at < text.size(); at = std::max(end, at + 1)) {
        const auto take = [&](Token::Kind kind, const char* letters) {
            end = std::min(text.find_first_not_of(letters, at + 1), text.size());
            if (text[end] != '=') tokens.push_back({kind, at, end - at});
        };
        const auto letter = static_cast<unsigned char>(text[at]);
        if (letter == '#') {
            take(Reference, "0123456789");
        } else if (std::isdigit(letter) != 0 || letter == '-') {
            take(Number, "0123456789.eE+-");
        } else if (std::isalpha(letter) != 0) {
            take(Word, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789");
        } else if (letter == '(' || letter == '[') {
            opened.push_back(at);
        } else if ((letter == ')' || letter == ']') && !opened.empty()) {
            tokens.push_back({List, opened.back(), at + 1 - opened.back()});
            opened.pop_back();
        }
    }
    return tokens;
}

} // namespace

void mutateTokens(std::string& text, unsigned seed) {
    static constexpr std::array extremes{"0",     "0.",    "-1",    "1",      "2",          "1.E-9", "1.E-300",
                                         "1.E8",  "-1.E8", "1.E19", "1.E308", "-1.E308",    "360.",  "2147483647",
                                         "65536", "1.E-4", "1000.", "$",      "4294967296", "()",    "1.E999"};
    std::minstd_rand random(seed);
    const std::vector<Token> tokens = tokensOf(text);
    if (tokens.empty()) return;
    const Token chosen = tokens[random() % tokens.size()];
    Token other = chosen;
    for (int tries = 0; tries < 50 && (other.kind != chosen.kind || other.start == chosen.start); ++tries)
        other = tokens[random() % tokens.size()];
    const std::string old = text.substr(chosen.start, chosen.size);
    std::string next = text.substr(other.start, other.size);
    const auto way = random() % 8;
    if (way == 0)
        next = old + ',' + next;
    else if (way == 1)
        next = chosen.kind == Token::Kind::List ? "()" : "$";
    else if (chosen.kind == Token::Kind::Number && way < 5)
        next = extremes[random() % extremes.size()];
    else if (chosen.kind == Token::Kind::Number && way < 7)
        next = fmt::format("{:#G}", std::strtod(old.c_str(), nullptr) * (static_cast<double>(random() % 9) / 2 - 2));
    text.replace(chosen.start, chosen.size, next);
}

} // namespace soffit::test
