#include "core/schema/express_reader.h"

#include "core/base/encoding.h"
#include "core/base/problem.h"
#include "core/base/strings.h"

#include <algorithm>
#include <charconv>
#include <set>

namespace soffit::schema {
namespace {

bool isWordCharacter(char letter) {
    return (upperCase(letter) >= 'A' && upperCase(letter) <= 'Z') || (letter >= '0' && letter <= '9') || letter == '_';
}

class Tokens {
public:
    Tokens(std::string_view text, std::string fileName) : m_text(text), m_fileName(std::move(fileName)) { advance(); }

    [[nodiscard]] bool at(std::string_view word) const { return equalsIgnoringCase(m_token, word); }
    [[nodiscard]] bool atAny(std::initializer_list<std::string_view> words) const {
        return std::any_of(words.begin(), words.end(), [&](std::string_view word) { return at(word); });
    }
    bool accept(std::string_view word) {
        if (!at(word)) return false;
        advance();
        return true;
    }
    void expect(std::string_view word) {
        if (!accept(word)) throw unexpected(Text::verbatim(word));
    }
    std::string name() {
        if (m_token.empty() || !isWordCharacter(m_token.front())) throw unexpected(Text("a name"));
        std::string word(m_token);
        advance();
        return word;
    }
    /// Never into the next declaration, which a missing word would otherwise swallow.
    void skipTo(std::initializer_list<std::string_view> words) {
        for (; !atAny(words); advance())
            if (m_token.empty() || atAny({"ENTITY", "TYPE", "END_SCHEMA"}))
                throw unexpected(Text::verbatim(*std::prev(words.end())));
    }
    void skipPast(std::string_view word) {
        skipTo({word});
        advance();
    }

    [[nodiscard]] Place place() const { return {m_fileName, m_line}; }
    /// The name that a declaration gives to something of `owner`, if any.
    std::string newName(const std::string& owner = {}) {
        const Place where = place();
        std::string declared = name();
        const std::string whole = owner.empty() ? declared : owner + '.' + declared;
        if (!m_declared.insert(upperCase(whole)).second)
            throw Refusal(where, Text("%1 is declared twice.").arg(whole), Text("Correct the EXPRESS text."));
        lines[whole] = where.line;
        return declared;
    }

    [[nodiscard]] Refusal unexpected(const Text& wanted) const {
        return {
            place(),
            Text("Expected %1, but found %2.")
                .arg(wanted)
                .arg(m_token.empty() ? Text("the end of the file") : Text::verbatim(decodeText(m_token.substr(0, 40)))),
            Text("Correct the EXPRESS text.")};
    }

    Lines lines;

private:
    [[nodiscard]] std::size_t past(std::string_view end, std::size_t from) const {
        const std::size_t found = m_text.find(end, from);
        return found == std::string_view::npos ? m_text.size() : found + end.size();
    }

    void advance() {
        const std::size_t former = m_next - m_token.size();
        for (;;) {
            m_next = std::min(m_text.find_first_not_of(" \t\r\n", m_next), m_text.size());
            const std::string_view rest = m_text.substr(m_next);
            if (!rest.starts_with("(*") && !rest.starts_with("--")) break;
            m_next = past(rest.starts_with("(*") ? "*)" : "\n", m_next + 2);
        }
        const std::size_t begin = m_next;
        while (m_next < m_text.size() && isWordCharacter(m_text[m_next]))
            ++m_next;
        if (m_next == begin && begin < m_text.size()) m_next = m_text[begin] == '\'' ? past("'", begin + 1) : begin + 1;
        m_token = m_text.substr(begin, m_next - begin);
        m_line += static_cast<std::size_t>(std::ranges::count(m_text.substr(former, begin - former), '\n'));
    }

    std::string_view m_text;
    std::string m_fileName;
    std::string_view m_token;
    std::size_t m_next = 0;
    std::size_t m_line = 1;
    std::set<std::string> m_declared;
};

std::vector<std::string> readNames(Tokens& tokens) {
    std::vector<std::string> names{tokens.name()};
    while (tokens.accept(","))
        names.push_back(tokens.name());
    return names;
}

int readBound(Tokens& tokens, int whenOpen) {
    if (tokens.accept("?")) return whenOpen;
    const std::string word = tokens.name();
    std::from_chars(word.data(), word.data() + word.size(), whenOpen);
    return whenOpen;
}

TypeReference readTypeReference(Tokens& tokens) {
    TypeReference type;
    while (tokens.atAny({"LIST", "SET", "BAG", "ARRAY"})) {
        constexpr std::size_t deepest = 8;
        if (type.aggregates.size() == deepest)
            throw tokens.unexpected(Text("no more than %1 lists within each other").arg(deepest));
        const bool isArray = equalsIgnoringCase(tokens.name(), "ARRAY");
        Bounds bounds;
        if (tokens.accept("[")) {
            bounds.least = readBound(tokens, 0);
            tokens.expect(":");
            bounds.most = readBound(tokens, Bounds::unlimited);
            tokens.expect("]");
        }
        // An array's bounds are indices, not sizes.
        if (isArray && bounds.most != Bounds::unlimited)
            bounds.least = bounds.most = static_cast<int>(std::clamp<std::int64_t>(
                std::int64_t{1} + bounds.most - bounds.least, 0, std::numeric_limits<int>::max()));
        type.aggregates.push_back(bounds);
        tokens.expect("OF");
        tokens.accept("OPTIONAL");
        tokens.accept("UNIQUE");
    }
    type.name = tokens.name();
    if (tokens.accept("(")) tokens.skipPast(")");
    tokens.accept("FIXED");
    return type;
}

DefinedType readType(Tokens& tokens) {
    DefinedType type{.name = tokens.newName()};
    tokens.expect("=");
    if (tokens.accept("ENUMERATION")) {
        tokens.expect("OF");
        type.kind = DefinedType::Kind::Enumeration;
    } else if (tokens.accept("SELECT")) {
        type.kind = DefinedType::Kind::Select;
    }
    if (type.kind == DefinedType::Kind::Alias) {
        type.base = readTypeReference(tokens);
    } else {
        tokens.expect("(");
        type.members = readNames(tokens);
        tokens.expect(")");
    }
    tokens.expect(";");
    if (tokens.accept("WHERE")) tokens.skipTo({"END_TYPE"});
    tokens.expect("END_TYPE");
    return type;
}

void readAttributes(Tokens& tokens, EntityDeclaration& entity) {
    while (!tokens.atAny({"DERIVE", "INVERSE", "UNIQUE", "WHERE", "END_ENTITY"})) {
        if (tokens.at("SELF")) {
            tokens.skipPast(";");
            continue;
        }
        if (tokens.atAny({"ENTITY", "TYPE", "END_SCHEMA"})) tokens.expect("END_ENTITY");
        std::vector<std::string> names{tokens.newName(entity.name)};
        while (tokens.accept(","))
            names.push_back(tokens.newName(entity.name));
        tokens.expect(":");
        const bool optional = tokens.accept("OPTIONAL");
        const TypeReference type = readTypeReference(tokens);
        tokens.expect(";");
        for (const std::string& name : names)
            entity.ownAttributes.push_back({name, type, optional});
    }
}

void readDerivations(Tokens& tokens, EntityDeclaration& entity) {
    while (!tokens.atAny({"INVERSE", "UNIQUE", "WHERE", "END_ENTITY"})) {
        if (tokens.accept("SELF")) {
            tokens.skipPast(".");
            entity.derives.push_back(tokens.name());
        }
        tokens.skipPast(";");
    }
}

EntityDeclaration readEntity(Tokens& tokens) {
    EntityDeclaration entity{.name = tokens.newName()};
    entity.abstract = tokens.accept("ABSTRACT");
    if (tokens.accept("SUPERTYPE") && tokens.accept("OF")) tokens.skipTo({"SUBTYPE", ";"});
    if (tokens.accept("SUBTYPE")) {
        tokens.expect("OF");
        tokens.expect("(");
        entity.supertype = tokens.name();
        tokens.expect(")");
    }
    tokens.expect(";");
    readAttributes(tokens, entity);
    if (tokens.accept("DERIVE")) readDerivations(tokens, entity);
    tokens.skipPast("END_ENTITY");
    return entity;
}

} // namespace

Declarations readExpress(std::string_view text, const std::string& fileName, Lines* lines) {
    Tokens tokens(text, fileName);
    tokens.expect("SCHEMA");
    Declarations schema{.name = upperCase(tokens.name())};
    tokens.expect(";");
    while (!tokens.at("END_SCHEMA")) {
        if (tokens.accept("TYPE")) {
            schema.types.push_back(readType(tokens));
        } else if (tokens.atAny({"USE", "REFERENCE"})) {
            tokens.skipTo({";"});
        } else if (tokens.atAny({"FUNCTION", "RULE", "PROCEDURE", "CONSTANT"})) {
            tokens.skipPast("END_" + tokens.name());
        } else {
            tokens.expect("ENTITY");
            schema.entities.push_back(readEntity(tokens));
        }
        tokens.expect(";");
    }
    if (lines != nullptr) *lines = std::move(tokens.lines);
    return schema;
}

} // namespace soffit::schema
