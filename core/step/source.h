// A file's text with an index of where each instance stands. It never changes: edits lie over it, in the Store.
#pragma once

#include "core/base/problem.h"
#include "core/base/progress.h"

#include <map>
#include <mutex>
#include <span>
#include <string_view>
#include <unordered_map>

namespace soffit::step {

/// A statement's place in the text, up to and including its semicolon.
struct Span {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

struct Record {
    Id id = Id::None;
    Span span;
    /// An index into Source::keywords.
    std::uint16_t keyword = 0;
    /// From the span's begin to the opening bracket, or 0 if that is too far to note here.
    std::uint16_t bracket = 0;
};

/// An entity name as the file uses it, in upper case.
struct Keyword {
    std::string name;
    std::vector<Id> instances;
};

class Source {
public:
    /// Offsets are 32 bits wide.
    static constexpr std::size_t maximumBytes = 2'000'000'000;

    /// Indexes the text in one pass. Refuses text that is not ISO 10303-21; lesser faults go to `problems`.
    Source(std::string text, std::string fileName, Problems& problems, const Progress& progress);

    [[nodiscard]] const std::string& fileName() const { return m_fileName; }
    [[nodiscard]] std::string_view text() const { return m_text; }
    [[nodiscard]] std::string_view text(Span span) const { return {m_text.data() + span.begin, span.end - span.begin}; }
    /// In file order. Of several with one number, find() gives the last.
    [[nodiscard]] std::span<const Record> records() const { return m_records; }
    [[nodiscard]] std::span<const Keyword> keywords() const { return m_keywords; }
    /// By keyword, such as FILE_SCHEMA.
    [[nodiscard]] const std::map<std::string, Span, std::less<>>& header() const { return m_header; }
    /// Where a further header entity would go, and where further instances would.
    [[nodiscard]] std::uint32_t headerBegin() const { return m_headerBegin; }
    [[nodiscard]] std::uint32_t dataEnd() const { return m_dataEnd; }
    [[nodiscard]] Id highestId() const { return m_highestId; }
    [[nodiscard]] std::size_t lineAt(std::size_t offset) const;
    /// Whether the text refers to it more than once. The first call reads all of the text.
    [[nodiscard]] bool isShared(Id id) const;

    [[nodiscard]] const Record* find(Id id) const {
        const std::uint32_t position = numberOf(id) < m_positions.size() ? m_positions[numberOf(id)] : farPosition(id);
        return position == 0 ? nullptr : &m_records[position - 1];
    }

private:
    friend class Indexer;
    [[nodiscard]] std::uint32_t farPosition(Id id) const;
    void indexByNumber(Problems& problems);

    std::string m_text;
    std::string m_fileName;
    std::vector<Record> m_records;
    std::vector<Keyword> m_keywords;
    std::map<std::string, Span, std::less<>> m_header;
    std::uint32_t m_headerBegin = 0;
    std::uint32_t m_dataEnd = 0;
    Id m_highestId = Id::None;
    /// By instance number: 1 + the index in m_records. Numbers far above the count go to the map.
    std::vector<std::uint32_t> m_positions;
    std::unordered_map<Id, std::uint32_t> m_farPositions;
    /// The line at the start of each block of text, counted when the first problem needs it.
    mutable std::vector<std::uint32_t> m_blockLines;
    mutable std::once_flag m_linesCounted;
    /// By the index in m_records, up to 2.
    mutable std::vector<std::uint8_t> m_uses;
    mutable std::once_flag m_usesCounted;
};

} // namespace soffit::step
