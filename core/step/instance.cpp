#include "core/step/instance.h"

#include "core/base/encoding.h"
#include "core/base/strings.h"
#include "core/step/scanner.h"
#include "core/step/store.h"
#include "core/step/strings.h"

#include <charconv>
#include <cmath>

namespace soffit::step {
namespace {

constexpr CharacterSet numberStarts("0123456789+-.");
constexpr CharacterSet valueEnds(",)");

/// Returns the comma or bracket after the number, or null if there is no finite number here.
const char* readNumber(const char* at, const char* end, double& number) {
    const auto [next, error] = std::from_chars(at + (*at == '+' ? 1 : 0), end, number);
    if (error != std::errc() || !std::isfinite(number)) return nullptr;
    at = skipSpace(next, end);
    return at < end && valueEnds.has(*at) ? at : nullptr;
}

/// The comma after a long list of references, found from the statement's end by the count of values that follow it.
/// Each of a relation's thousands of objects asks for what stands behind their list, and must not walk it to get there.
/// Null unless the text is plain enough to be read backwards.
const char* commaAfterLongList(const char* list, const char* end, std::size_t valuesAfter) {
    constexpr std::ptrdiff_t longestTail = 400;
    if (end - list < 2 * longestTail || !std::string_view(list, end).starts_with("(#")) return nullptr;
    bool inString = false;
    int depth = 0;
    for (const char* at = end - 1; end - at < longestTail; --at) {
        if (*at == '\'' && at[-1] != '\\') inString = !inString;
        if ((*at == '\'' && at[-1] == '\\') || (*at == '/' && !inString)) return nullptr;
        if (inString) continue;
        depth += *at == ')' ? 1 : *at == '(' ? -1 : 0;
        if (*at != ',' || depth != 1 || --valuesAfter > 0) continue;
        const std::string_view before = trimmed({list, at});
        return before.ends_with(')') && digits.has(before[before.size() - 2]) ? at : nullptr;
    }
    return nullptr;
}

} // namespace

Value Value::at(const char* position) const {
    Value value = *this;
    value.m_begin = skipSpace(position, m_end);
    if (value.m_begin == m_end || valueEnds.has(*value.m_begin)) value.m_begin = nullptr;
    return value;
}

Value::Kind Value::kind() const {
    if (m_begin == nullptr) return Kind::Unset;
    switch (*m_begin) {
    case '$':
    case ',':
    case ')': return Kind::Unset;
    case '*': return Kind::Derived;
    case '\'': return Kind::String;
    case '"': return Kind::Binary;
    case '#': return Kind::Reference;
    case '(': return Kind::List;
    case '.': return digits.has(m_begin[1]) ? Kind::Number : Kind::Enumeration;
    default: break;
    }
    if (numberStarts.has(*m_begin)) return Kind::Number;
    const char* next = skipSpace(keywordCharacters.skipIn(m_begin, m_end), m_end);
    return next < m_end && *next == '(' ? Kind::Typed : Kind::Invalid;
}

bool Value::isSet() const {
    return m_begin != nullptr && *m_begin != '$' && *m_begin != '*' && !valueEnds.has(*m_begin);
}

std::string_view Value::typeName() const {
    return kind() == Kind::Typed ? std::string_view(m_begin, keywordCharacters.skipIn(m_begin, m_end)) : "";
}

Value Value::unwrapped() const {
    return kind() == Kind::Typed ? at(skipSpace(keywordCharacters.skipIn(m_begin, m_end), m_end) + 1) : *this;
}

std::string_view Value::written() const {
    return m_begin == nullptr ? "$" : trimmed({m_begin, skipValue(m_begin, m_end)});
}

std::optional<double> Value::findNumber() const {
    const Value inner = unwrapped();
    double result = 0;
    if (inner.m_begin == nullptr || readNumber(inner.m_begin, m_end, result) == nullptr) return std::nullopt;
    return result;
}

double Value::number() const {
    if (const auto result = findNumber()) return *result;
    throw refusal(Text("a finite number"));
}

std::int64_t Value::integer() const {
    std::int64_t whole = 0;
    if (m_begin != nullptr) {
        const auto [next, error] = std::from_chars(m_begin, m_end, whole);
        if (error == std::errc() && next < m_end && valueEnds.has(*next)) return whole;
    }
    constexpr double largestExact = 9e15;
    const std::optional<double> real = findNumber();
    if (!real || *real != std::trunc(*real) || std::abs(*real) > largestExact) throw refusal(Text("a whole number"));
    return static_cast<std::int64_t>(*real);
}

std::size_t Value::numbers(std::span<double> into) const {
    std::size_t count = 0;
    for (Value item = *items(); item.m_begin != nullptr; ++count) {
        if (count == into.size()) throw refusal(Text("a list of at most %1 numbers").arg(into.size()));
        const char* next = readNumber(item.m_begin, m_end, into[count]);
        if (next == nullptr) {
            into[count] = item.number();
            next = skipValue(item.m_begin, m_end);
        }
        item = next < m_end && *next == ',' && item.m_begin != m_begin ? at(next + 1) : Value();
    }
    return count;
}

bool Value::booleanOr(bool whenUnset) const {
    if (!isSet()) return whenUnset;
    const std::string word = enumeration();
    if (word == "T" || word == "TRUE") return true;
    if (word == "F" || word == "FALSE") return false;
    if (word == "U" || word == "UNKNOWN") return whenUnset;
    throw refusal(Text("true or false"));
}

std::string Value::text() const {
    const Value inner = unwrapped();
    if (inner.kind() != Kind::String) return {};
    return decodeString({inner.m_begin + 1, skipString(inner.m_begin, m_end) - 1});
}

std::string Value::enumeration() const {
    const Value inner = unwrapped();
    if (inner.kind() != Kind::Enumeration) return {};
    return upperCase({inner.m_begin + 1, keywordCharacters.skipIn(inner.m_begin + 1, m_end)});
}

std::string Value::bytes() const {
    if (unwrapped().kind() != Kind::Binary) throw refusal(Text("binary data"));
    std::string hex(unwrapped().written());
    std::erase_if(hex, [](char letter) { return letter == '"' || blanks.has(letter); });
    // The first digit counts unused bits. Some programs leave it out.
    std::string result(hex.size() / 2, '\0');
    const char* pair = hex.data() + hex.size() % 2;
    for (char& byte : result) {
        unsigned bits = 0;
        if (std::from_chars(pair, pair + 2, bits, 16).ptr != pair + 2) throw refusal(Text("binary data"));
        byte = static_cast<char>(bits);
        pair += 2;
    }
    return result;
}

Id Value::reference() const {
    if (m_begin == nullptr) return Id::None;
    const char* hash = m_begin;
    if (*hash == '(' && items().size() == 1) hash = at(hash + 1).m_begin;
    std::uint32_t result = 0;
    if (hash != nullptr && *hash == '#') std::from_chars(hash + 1, m_end, result);
    return Id{result};
}

Instance Value::findInstance() const {
    const Id id = reference();
    return id == Id::None ? Instance() : m_store->find(id);
}

Instance Value::instance() const {
    if (const Instance found = findInstance()) return found;
    if (reference() == Id::None) throw refusal(Text("a reference to an instance"));
    throw Refusal(m_store->placeOf(m_owner),
                  Text("%1 refers to #%2, which is not in the file.").arg(m_attribute).arg(numberOf(reference())),
                  Text("Export the model again from its source."));
}

Instance Value::optionalInstance() const {
    return isSet() ? instance() : Instance();
}

std::vector<Instance> Value::findInstances() const {
    std::vector<Instance> found;
    for (const Value item : items())
        if (const Instance target = item.findInstance()) found.push_back(target);
    return found;
}

Items Value::items() const {
    Items list;
    if (!isSet()) return list;
    const Value inner = unwrapped();
    list.m_single = inner.kind() != Kind::List;
    list.m_current = *this;
    if (list.m_single) return list;
    const char* first = skipSpace(inner.m_begin + 1, m_end);
    list.m_current.m_begin = first < m_end && *first != ')' ? first : nullptr;
    return list;
}

Refusal Value::refusal(const Text& wanted) const {
    constexpr std::size_t shownBytes = 40;
    const std::string found = decodeText(written().substr(0, shownBytes)) + (written().size() > shownBytes ? "…" : "");
    const Instance owner = m_store != nullptr ? m_store->find(m_owner) : Instance();
    const Text what =
        isSet() ? Text("%1 of this %2 should be %3, but is %4.") : Text("%1 of this %2 should be %3, but is missing.");
    return {owner.place(), what.arg(m_attribute).arg(owner.typeName()).arg(wanted).arg(found),
            Text("Correct it, or export the model again from its source.")};
}

std::size_t Items::size() const {
    std::size_t count = 0;
    for (Items rest = *this; !rest.empty(); ++rest)
        ++count;
    return count;
}

Items& Items::operator++() {
    const char* const end = m_current.m_end;
    const char* next = m_single ? end : skipValue(m_current.m_begin, end);
    next = next < end && *next == ',' ? skipSpace(next + 1, end) : end;
    m_current.m_begin = next < end ? next : nullptr;
    return *this;
}

std::string_view Instance::typeName() const {
    if (m_entity != nullptr) return m_entity->name;
    return m_store != nullptr ? m_store->keywordOf(m_id) : "";
}

Place Instance::place() const {
    return m_store != nullptr ? m_store->placeOf(m_id) : Place();
}

Value Instance::arguments() const {
    Value list;
    list.m_store = m_store;
    list.m_owner = m_id;
    list.m_begin = m_arguments.data();
    list.m_end = m_arguments.data() + m_arguments.size();
    return list;
}

Value Instance::operator[](const char* attribute) const {
    Value value = arguments();
    value.m_attribute = attribute;
    value.m_begin = nullptr;
    const std::optional<std::size_t> index = m_entity != nullptr ? m_entity->indexOf(attribute) : std::nullopt;
    if (!index) return value;
    const char* at = m_arguments.data() + 1;
    for (std::size_t i = 0; i < *index; ++i) {
        at = blanks.skipIn(at, value.m_end);
        const char* const comma = commaAfterLongList(at, value.m_end, m_entity->attributes.size() - i - 1);
        at = comma != nullptr ? comma : skipValue(at, value.m_end);
        if (at == value.m_end || *at++ != ',') return value;
    }
    return value.at(at);
}

std::vector<Instance> Instance::referrers(std::string_view type, const char* attribute) const {
    return m_store != nullptr ? m_store->referrers(m_id, type, attribute) : std::vector<Instance>();
}

} // namespace soffit::step
