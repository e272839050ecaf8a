#include "core/step/indexer.h"

#include "core/base/memory.h"
#include "core/base/strings.h"
#include "core/step/scanner.h"

#include <charconv>
#include <limits>

namespace soffit::step {
namespace {

constexpr std::size_t recordsBetweenReports = 1 << 16;
constexpr std::size_t typicalRecordBytes = 48;
constexpr std::size_t maximumKeywords = std::numeric_limits<std::uint16_t>::max();

bool startsInstance(const char* at, const char* end) {
    if (at == end || *at != '#') return false;
    const char* afterNumber = digits.skipIn(at + 1, end);
    const char* equals = blanks.skipIn(afterNumber, end);
    return afterNumber > at + 1 && equals < end && *equals == '=';
}

} // namespace

Indexer::Indexer(Source& source, Problems& problems)
    : m_source(source), m_problems(problems), m_broken(problems), m_at(source.m_text.data()),
      m_end(m_at + source.m_text.size()) {}

void Indexer::run(const Progress& progress) {
    readSignature();
    reserveLarge(m_source.m_records, m_source.m_text.size() / typicalRecordBytes);
    for (std::size_t count = 0; !m_finished && (m_at = skipSpace(m_at, m_end)) < m_end; ++count) {
        if (count % recordsBetweenReports == 0) progress.report(1.0 * offsetOf(m_at) / offsetOf(m_end));
        if (*m_at == '#')
            readInstance();
        else
            readOtherStatement();
    }
    m_broken.summarise(m_source.m_fileName, Text("%1 more statements are broken, and were passed over."));
    if (!m_finished && !m_cutShort)
        m_problems.push_back({Severity::Error, placeOf(m_end - 1),
                              Text("The file is cut short: it ends without END-ISO-10303-21, so parts may be missing."),
                              Text("Copy or export the file again.")});
    if (const char* rest = nextInstanceLine(skipSpace(m_at, m_end)); m_finished && rest < m_end)
        m_problems.push_back({Severity::Warning, placeOf(rest),
                              Text("Instances stand after END-ISO-10303-21, and were not read."),
                              Text("Move them into the DATA section, or into a file of their own.")});
}

void Indexer::readSignature() {
    if (m_source.m_text.starts_with("\xEF\xBB\xBF")) m_at += 3;
    m_at = skipSpace(m_at, m_end);
    const std::string_view rest(m_at, m_end - m_at);
    if (equalsIgnoringCase(rest.substr(0, 12), "ISO-10303-21")) return;
    if (rest.starts_with('<'))
        throw Refusal(placeOf(m_at), Text("This is XML or a web page, and not an IFC file in the STEP format."),
                      Text("Export or download the model as .ifc."));
    throw Refusal(placeOf(m_at),
                  rest.empty() ? Text("This is not an IFC file: it is empty.")
                               : Text("This is not an IFC file: it does not begin with ISO-10303-21."),
                  Text("Choose an .ifc or .ifczip file, or export the model again."));
}

void Indexer::readInstance() {
    const char* const begin = m_at;
    std::uint32_t number = 0;
    const char* equals = skipSpace(std::from_chars(begin + 1, m_end, number).ptr, m_end);
    const Id id{number};
    if (id == Id::None || equals == m_end || *equals != '=') return skipBrokenStatement(begin, id);
    const char* keyword = skipSpace(equals + 1, m_end);
    const char* keywordEnd = keywordCharacters.skipIn(keyword, m_end);
    const char* bracket = m_at = skipSpace(keywordEnd, m_end);
    if (bracket == m_end || *bracket != '(') return skipBrokenStatement(begin, id);
    if (!finishStatement(begin, id)) return;
    const auto distance = static_cast<std::uint16_t>(bracket - begin);
    m_source.m_records.push_back({id,
                                  {offsetOf(begin), offsetOf(m_at)},
                                  keywordIndex({keyword, keywordEnd}),
                                  distance == bracket - begin ? distance : std::uint16_t{0}});
    m_source.m_dataEnd = offsetOf(m_at);
}

void Indexer::readOtherStatement() {
    const char* const begin = m_at;
    m_at = keywordCharacters.skipIn(begin, m_end);
    const std::string keyword = upperCase({begin, m_at});
    if (keyword == "END-ISO-10303-21") {
        m_finished = true;
        return;
    }
    const bool marksSection =
        keyword == "ISO-10303-21" || keyword == "HEADER" || keyword == "DATA" || keyword == "ENDSEC";
    if (!marksSection && !m_inHeader && *begin != ';') return skipBrokenStatement(begin, Id::None);
    if (!finishStatement(begin, Id::None)) return;
    if (marksSection) m_inHeader = keyword == "HEADER";
    if (keyword == "HEADER" || keyword == "ISO-10303-21") m_source.m_headerBegin = offsetOf(m_at);
    if (m_inHeader || keyword == "DATA" || m_source.m_dataEnd == 0) m_source.m_dataEnd = offsetOf(m_at);
    if (!marksSection && m_inHeader) m_source.m_header[keyword] = {offsetOf(begin), offsetOf(m_at)};
}

bool Indexer::finishStatement(const char* begin, Id id) {
    static constexpr CharacterSet structural(";'/=()");
    constexpr std::ptrdiff_t deepestAllowed = 64;
    std::ptrdiff_t depth = 0;
    std::ptrdiff_t deepest = 0;
    while ((m_at = structural.findIn(m_at, m_end)) < m_end && *m_at != ';' && *m_at != '=') {
        if (*m_at == '\'')
            m_at = skipString(m_at, m_end);
        else if (*m_at == '/')
            m_at = skipSlash(m_at, m_end);
        else
            deepest = std::max(deepest, depth += *m_at++ == '(' ? 1 : -1);
    }
    // A lost apostrophe or semicolon runs into a later instance, and shows as its equals sign or as an open bracket.
    if (m_at < m_end && *m_at == ';' && depth == 0) {
        ++m_at;
        if (deepest > deepestAllowed && m_broken.count())
            m_problems.push_back(
                {Severity::Error, placeOf(begin, id),
                 Text("This statement nests more than %1 brackets, and was passed over.").arg(deepestAllowed),
                 Text("Correct it, or export the model again from its source.")});
        return deepest <= deepestAllowed;
    }
    skipBrokenStatement(begin, id);
    return false;
}

void Indexer::skipBrokenStatement(const char* begin, Id id) {
    m_at = nextInstanceLine(begin);
    if (m_inHeader || m_at == m_end) {
        const std::string rest = upperCase({begin + 1, m_at});
        const std::size_t marker = std::min(rest.find(m_inHeader ? "FILE_SCHEMA" : "ENDSEC"), rest.find("ENDSEC"));
        if (marker != std::string::npos) m_at = begin + 1 + marker;
    }
    m_cutShort = m_at == m_end;
    if (m_cutShort)
        m_problems.push_back({Severity::Error, placeOf(begin, id),
                              Text("The file is cut short in this statement, so whatever followed is missing."),
                              Text("Copy or export the file again.")});
    else if (m_broken.count())
        m_problems.push_back(
            {Severity::Error, placeOf(begin, id), Text("This statement is broken, and was passed over."),
             Text("Check its apostrophes, brackets and semicolon, and that its number is from 1 to 4294967295.")});
}

const char* Indexer::nextInstanceLine(const char* from) const {
    static constexpr CharacterSet statementEnds(";\r\n");
    while ((from = statementEnds.findIn(from, m_end)) < m_end) {
        from = blanks.skipIn(from + 1, m_end);
        if (startsInstance(from, m_end)) break;
    }
    return from;
}

std::uint16_t Indexer::keywordIndex(std::string_view written) {
    if (const auto known = m_keywordsAsWritten.find(written); known != m_keywordsAsWritten.end()) return known->second;
    std::vector<Keyword>& keywords = m_source.m_keywords;
    if (keywords.size() == maximumKeywords)
        throw Refusal(placeOf(written.data()), Text("The file uses more than %1 entity names.").arg(maximumKeywords),
                      Text("Check that this is the file you meant."));
    const auto [entry, isNew] = m_keywordsInUpperCase.emplace(upperCase(written), keywords.size());
    if (isNew) keywords.push_back({entry->first});
    return m_keywordsAsWritten[written] = entry->second;
}

std::uint32_t Indexer::offsetOf(const char* position) const {
    return static_cast<std::uint32_t>(position - m_source.m_text.data());
}

Place Indexer::placeOf(const char* position, Id id) const {
    return {m_source.m_fileName, m_source.lineAt(offsetOf(position)), id};
}

} // namespace soffit::step
