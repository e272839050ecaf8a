#include "core/base/strings.h"
#include "core/parametric/formulas/formula.h"

#include <algorithm>
#include <charconv>

namespace soffit::parametric {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool isNameLetter(char letter) {
    return isDigit(letter) || letter == '_' || static_cast<unsigned char>(letter) >= 0x80 ||
           (upperCase(letter) >= 'A' && upperCase(letter) <= 'Z');
}

/// Word processors and other programs have their own spellings.
std::string withPlainSigns(std::string_view text) {
    std::string plain(text);
    // clang-format off
    for (const auto& [fancy, typed] : std::initializer_list<std::pair<std::string_view, std::string_view>>{
             {"\u2212", "-"}, {"\u2013", "-"}, {"\u00D7", "*"}, {"\u00B7", "*"}, {"\u00A0", " "}, {"\u202F", " "}, {"\uFEFF", ""},
             {"\u00B2", "^2"}, {"\u00B3", "^3"}, {"\u2264", "<="}, {"\u2265", ">="}, {"**", "^"}, {"<>", "!="}, {"&&", " and "}, {"||", " or "}})
        // clang-format on
        for (std::size_t at = 0; (at = plain.find(fancy, at)) != std::string::npos;)
            plain.replace(at, fancy.size(), typed);
    return plain;
}

Formula combined(Operator op, Formula first, Formula second) {
    Formula formula{op};
    formula.operands.push_back(std::move(first));
    formula.operands.push_back(std::move(second));
    return formula;
}

class Parser {
public:
    Parser(std::string_view text, const Text& owner) : m_text(withPlainSigns(text)), m_rest(m_text), m_owner(owner) {}

    Formula whole() {
        take("=");
        Formula formula = conditional();
        if (take(","))
            throw fault(Text("a comma stands outside a function"),
                        Text("Write numbers with a decimal point and no thousands separator, such as 1200.5."));
        if (!m_rest.empty()) throw unexpected(Text("an operator"));
        return formula;
    }

private:
    [[nodiscard]] Refusal fault(const Text& what, const Text& remedy) const {
        return {{}, Text("The formula of %1 cannot be read: %2.").arg(m_owner).arg(what), remedy};
    }

    [[nodiscard]] Refusal unexpected(const Text& wanted) const {
        return fault(m_rest.empty() ? Text("%1 is missing at its end").arg(wanted)
                                    : Text("%1 is missing before '%2'").arg(wanted).arg(m_rest),
                     Text("Write it like 2.5 m, L2 / 20 or max(2 m, 0.04 * L2)."));
    }

    bool take(std::string_view symbol) {
        m_rest = trimmed(m_rest);
        if (!equalsIgnoringCase(m_rest.substr(0, symbol.size()), symbol)) return false;
        if (isNameLetter(symbol.back()) && m_rest.size() > symbol.size() && isNameLetter(m_rest[symbol.size()]))
            return false;
        m_rest.remove_prefix(symbol.size());
        return true;
    }

    std::optional<Operator> takeOperator(Rank rank) {
        // Backwards, so that <= is tried before <.
        for (const OperatorForm& form : operatorForms() | std::views::reverse)
            if (form.rank == rank && take(form.symbol)) return form.op;
        return rank == Rank::Comparison && take("=") ? std::optional(Operator::Equal) : std::nullopt;
    }

    [[nodiscard]] std::string_view nextWord() const {
        return m_rest.substr(0, std::ranges::find_if_not(m_rest, isNameLetter) - m_rest.begin());
    }

    Formula nested(Formula (Parser::*read)()) {
        if (++m_depth > deepestNesting)
            throw fault(Text("it is nested more than %1 deep").arg(deepestNesting),
                        Text("Move parts of it into parameters of their own."));
        Formula formula = (this->*read)();
        --m_depth;
        return formula;
    }

    Formula conditional() {
        Formula condition = chain(Rank::Or);
        if (!take("?")) return condition;
        Formula choice = combined(Operator::If, std::move(condition), nested(&Parser::conditional));
        if (!take(":")) throw unexpected(Text("a colon"));
        choice.operands.push_back(nested(&Parser::conditional));
        return choice;
    }

    Formula chain(Rank rank) {
        if (rank == Rank::Sign) return withSign();
        const auto tighter = static_cast<Rank>(static_cast<int>(rank) + 1);
        Formula left = chain(tighter);
        for (int links = 0; const std::optional<Operator> op = takeOperator(rank); ++links) {
            if (rank == Rank::Comparison && links > 0)
                throw fault(Text("it chains two comparisons"), Text("Join them with 'and': 30 < s and s < 50."));
            left = combined(*op, std::move(left), chain(tighter));
        }
        return left;
    }

    Formula withSign() {
        if (take("+")) return nested(&Parser::withSign);
        if (take("-")) return {.op = Operator::Negative, .operands = {nested(&Parser::withSign)}};
        Formula base = operand();
        if (!take("^")) return base;
        return combined(Operator::Power, std::move(base), nested(&Parser::withSign));
    }

    Formula operand() {
        if (take("(")) {
            Formula inner = nested(&Parser::conditional);
            if (!take(")")) throw unexpected(Text("a closing bracket"));
            return inner;
        }
        if (!m_rest.empty() && (isDigit(m_rest.front()) || m_rest.front() == '.')) return constant();
        const std::string word(nextWord());
        if (word.empty()) throw unexpected(Text("a number or a name"));
        m_rest.remove_prefix(word.size());
        return take("(") ? call(word) : Formula{.op = Operator::Name, .word = word};
    }

    Formula constant() {
        Formula formula;
        const auto [end, error] = std::from_chars(m_rest.data(), m_rest.data() + m_rest.size(), formula.number);
        if (error != std::errc()) throw unexpected(Text("a number of a usable size"));
        m_rest.remove_prefix(end - m_rest.data());
        if (take("%")) return {.number = formula.number, .word = "%"};
        formula.word = lowerCase(nextWord());
        if (formula.word == "and" || formula.word == "or") return {.number = formula.number};
        m_rest.remove_prefix(formula.word.size());
        if (!formula.word.empty() && m_rest.size() >= 2 && m_rest.front() == '^') {
            formula.word += m_rest[1];
            m_rest.remove_prefix(2);
        }
        if (findFormulaUnit(formula.word) == nullptr)
            throw fault(Text("'%1' is not a unit of length or angle").arg(formula.word),
                        Text("Use mm, cm, m, km, in, ft, deg, rad or %, and write * between two factors."));
        return formula;
    }

    Formula call(const std::string& word) {
        const std::string name = lowerCase(word);
        const std::string symbol = name == "pow" ? "^" : name == "log" ? "ln" : name;
        const auto form = std::ranges::find(operatorForms(), symbol, &OperatorForm::symbol);
        if (form == operatorForms().end())
            throw fault(Text("there is no function '%1'").arg(word),
                        Text("Use if, min, max, abs, sqrt, pow, sin, cos, tan, asin, acos, atan, atan2, exp, ln, "
                             "log10, floor, ceil, round or mod."));
        Formula formula{form->op};
        do
            formula.operands.push_back(nested(&Parser::conditional));
        while (take(",") || take(";"));
        if (!take(")")) throw unexpected(Text("a closing bracket"));
        const std::size_t count = formula.operands.size();
        if (count < form->leastOperands || count > form->mostOperands)
            throw fault(Text("%1 cannot take %2 as its number of values").arg(word).arg(count),
                        Text("Give it %1, with commas between them.")
                            .arg(std::clamp(count, form->leastOperands, form->mostOperands)));
        return formula;
    }

    std::string m_text;
    std::string_view m_rest;
    const Text& m_owner;
    int m_depth = 0;
};

Formula parseWithinLimits(std::string_view text, const Text& owner) {
    if (text.size() > longestFormula)
        throw Refusal({}, Text("The formula of %1 is longer than %2 characters.").arg(owner).arg(longestFormula),
                      Text("Move parts of it into parameters of their own."));
    return Parser(text, owner).whole();
}

} // namespace

Formula parseFormula(std::string_view text, const Text& owner) {
    // It is stored in its usual spelling, which must be within the limits too.
    return parseWithinLimits(textOf(parseWithinLimits(text, owner)), owner);
}

bool isName(std::string_view word) {
    return !word.empty() && !isDigit(word.front()) && std::ranges::all_of(word, isNameLetter) &&
           withPlainSigns(word) == word && !equalsIgnoringCase(word, "and") && !equalsIgnoringCase(word, "or");
}

} // namespace soffit::parametric
