// A 64-bit hash that is the same on every system, to tell whether something has changed.
#pragma once

#include "core/base/vectors.h"

#include <fmt/core.h>

#include <bit>

namespace soffit::analysis {

class Digest {
public:
    Digest& addWord(std::uint64_t word) {
        // The last steps of SplitMix64.
        m_state = (m_state ^ word) + 0x9E3779B97F4A7C15;
        m_state = (m_state ^ m_state >> 30) * 0xBF58476D1CE4E5B9;
        m_state = (m_state ^ m_state >> 27) * 0x94D049BB133111EB;
        m_state ^= m_state >> 31;
        return *this;
    }
    Digest& add(double number) { return addWord(std::bit_cast<std::uint64_t>(number + 0.0)); }
    Digest& add(std::string_view text) {
        for (const char letter : text)
            addWord(static_cast<unsigned char>(letter));
        return addWord(text.size());
    }
    /// To seven digits, which outlast another program's rewriting of the file.
    Digest& addRoughly(const auto& numbers) {
        for (const double number : numbers)
            add(static_cast<float>(std::clamp(number, -1e38, 1e38)));
        return *this;
    }

    [[nodiscard]] std::uint64_t value() const { return m_state; }
    [[nodiscard]] std::string text() const { return fmt::format("{:016x}", m_state); }

private:
    std::uint64_t m_state = 0;
};

} // namespace soffit::analysis
