#include "core/step/source.h"

#include "core/base/memory.h"
#include "core/step/indexer.h"
#include "core/step/repeated_problem.h"

#include <algorithm>
#include <charconv>

namespace soffit::step {
namespace {

constexpr std::size_t lineBlockBytes = 4096;

std::size_t countLineEnds(std::string_view text, std::size_t from, std::size_t to) {
    std::size_t count = 0;
    std::size_t at = from;
    // Runs of a fixed length, without branches, which the compiler turns into vector instructions.
    for (constexpr std::size_t run = 64; at + run < std::min(to + 1, text.size()); at += run) {
        const char* const bytes = text.data() + at;
        std::uint8_t inRun = 0;
        for (std::size_t i = 0; i < run; ++i)
            inRun += (bytes[i] == '\n') | ((bytes[i] == '\r') & (bytes[i + 1] != '\n'));
        count += inRun;
    }
    for (; at < std::min(to, text.size()); ++at)
        count += text[at] == '\n' || (text[at] == '\r' && text.substr(at + 1, 1) != "\n") ? 1 : 0;
    return count;
}

} // namespace

Source::Source(std::string text, std::string fileName, Problems& problems, const Progress& progress)
    : m_text(std::move(text)), m_fileName(std::move(fileName)) {
    if (m_text.size() > maximumBytes)
        throw Refusal({m_fileName}, Text("The model has more than 2,000 MB of text."),
                      Text("Split it into smaller files."));
    Indexer(*this, problems).run(progress);
    indexByNumber(problems);
}

void Source::indexByNumber(Problems& problems) {
    for (const Record& record : m_records)
        m_highestId = std::max(m_highestId, record.id);
    const std::size_t nearCount = std::min<std::size_t>(numberOf(m_highestId), 16 * m_records.size() + 100'000) + 1;
    reserveLarge(m_positions, nearCount);
    m_positions.resize(nearCount);
    RepeatedProblem twice(problems);
    for (std::size_t i = m_records.size(); i > 0; --i) {
        const Record& record = m_records[i - 1];
        std::uint32_t& position =
            numberOf(record.id) < m_positions.size() ? m_positions[numberOf(record.id)] : m_farPositions[record.id];
        if (position == 0) {
            position = static_cast<std::uint32_t>(i);
            m_keywords[record.keyword].instances.push_back(record.id);
        } else if (twice.count()) {
            problems.push_back({Severity::Warning,
                                {m_fileName, lineAt(record.span.begin), record.id},
                                Text("This instance's number is used again on line %1, and only that one is read.")
                                    .arg(lineAt(m_records[position - 1].span.begin)),
                                Text("Give each instance a number of its own.")});
        }
    }
    twice.summarise(m_fileName, Text("%1 more instances share a number with a later one."));
    for (Keyword& keyword : m_keywords) {
        std::reverse(keyword.instances.begin(), keyword.instances.end());
        if (!std::is_sorted(keyword.instances.begin(), keyword.instances.end()))
            std::sort(keyword.instances.begin(), keyword.instances.end());
    }
}

std::uint32_t Source::farPosition(Id id) const {
    const auto found = m_farPositions.find(id);
    return found == m_farPositions.end() ? 0 : found->second;
}

bool Source::isShared(Id id) const {
    const Record* const asked = find(id);
    if (asked == nullptr) return false;
    std::call_once(m_usesCounted, [this] {
        m_uses.resize(m_records.size());
        for (const Record& record : m_records) {
            // A number sign within a string may pass for a reference, which errs on the safe side.
            const std::string_view statement = text(record.span);
            for (std::size_t at = 0; (at = statement.find('#', at + 1)) != std::string_view::npos;) {
                std::uint32_t number = 0;
                std::from_chars(statement.data() + at + 1, statement.data() + statement.size(), number);
                if (const Record* used = find(Id{number}); used != nullptr && m_uses[used - m_records.data()] < 2)
                    ++m_uses[used - m_records.data()];
            }
        }
    });
    return m_uses[asked - m_records.data()] > 1;
}

std::size_t Source::lineAt(std::size_t offset) const {
    std::call_once(m_linesCounted, [this] {
        m_blockLines = {1};
        for (std::size_t at = 0; at < m_text.size(); at += lineBlockBytes)
            m_blockLines.push_back(m_blockLines.back() + countLineEnds(m_text, at, at + lineBlockBytes));
    });
    const std::size_t block = offset / lineBlockBytes;
    return m_blockLines[block] + countLineEnds(m_text, block * lineBlockBytes, offset);
}

} // namespace soffit::step
