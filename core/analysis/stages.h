// The stages of a solve: their progress, and the time that each takes.
#pragma once

#include "core/analysis/result.h"

#include <chrono>
#include <utility>

namespace soffit::analysis {

class Stopwatch {
public:
    /// Ends a stage, and starts the next.
    void lap(const char* stage) {
        const Clock::time_point now = Clock::now();
        m_laps.push_back({stage, std::chrono::duration<double>(now - std::exchange(m_start, now)).count()});
    }
    [[nodiscard]] const std::vector<StageTime>& laps() const { return m_laps; }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point m_start = Clock::now();
    std::vector<StageTime> m_laps;
};

inline Progress stage(const Progress& progress, double from, double to, Text name) {
    Progress part = progress.part(from, to);
    part.beginStage(std::move(name));
    return part;
}

} // namespace soffit::analysis
