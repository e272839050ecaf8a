// Keeps a fault that a file repeats without end from flooding the problem list.
#pragma once

#include "core/base/problem.h"

namespace soffit::step {

class RepeatedProblem {
public:
    explicit RepeatedProblem(Problems& problems) : m_problems(problems) {}

    /// Counts one more, and tells whether it should still be listed.
    bool count() { return ++m_count <= listed; }

    /// `rest` takes the number that were not listed.
    void summarise(const std::string& fileName, const Text& rest) {
        if (m_count <= listed) return;
        m_problems.push_back({Severity::Warning,
                              {fileName},
                              rest.arg(m_count - listed),
                              Text("Export the model again from its source.")});
    }

private:
    static constexpr std::size_t listed = 100;
    Problems& m_problems;
    std::size_t m_count = 0;
};

} // namespace soffit::step
