// Things, known by their numbers, that are merged into groups.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace soffit::frame {

class Groups {
public:
    explicit Groups(std::size_t count) : m_leaders(count) { std::iota(m_leaders.begin(), m_leaders.end(), 0); }

    /// The lowest number in its group.
    [[nodiscard]] std::size_t leaderOf(std::size_t thing) {
        while (m_leaders[thing] != thing)
            thing = m_leaders[thing] = m_leaders[m_leaders[thing]];
        return thing;
    }

    void merge(std::size_t first, std::size_t second) {
        const std::size_t a = leaderOf(first);
        const std::size_t b = leaderOf(second);
        m_leaders[std::max(a, b)] = std::min(a, b);
    }

private:
    std::vector<std::size_t> m_leaders;
};

} // namespace soffit::frame
