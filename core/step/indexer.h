// The one pass over a file's text that fills a Source. After a broken statement it goes on with the next.
#pragma once

#include "core/step/repeated_problem.h"
#include "core/step/source.h"

namespace soffit::step {

class Indexer {
public:
    Indexer(Source& source, Problems& problems);
    void run(const Progress& progress);

private:
    void readSignature();
    void readInstance();
    void readOtherStatement();
    /// Moves past the semicolon. False if the statement is broken or cut short, which has then been reported.
    bool finishStatement(const char* begin, Id id);
    void skipBrokenStatement(const char* begin, Id id);
    [[nodiscard]] const char* nextInstanceLine(const char* from) const;
    std::uint16_t keywordIndex(std::string_view written);
    [[nodiscard]] std::uint32_t offsetOf(const char* position) const;
    [[nodiscard]] Place placeOf(const char* position, Id id = Id::None) const;

    Source& m_source;
    Problems& m_problems;
    RepeatedProblem m_broken;
    const char* m_at;
    const char* m_end;
    std::unordered_map<std::string_view, std::uint16_t> m_keywordsAsWritten;
    std::unordered_map<std::string, std::uint16_t> m_keywordsInUpperCase;
    bool m_inHeader = false;
    bool m_finished = false;
    bool m_cutShort = false;
};

} // namespace soffit::step
