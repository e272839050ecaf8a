// Joins numbered things into groups.
#pragma once

#include <numeric>
#include <vector>

namespace soffit::meshfree {

class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : m_parents(count) { std::iota(m_parents.begin(), m_parents.end(), 0); }

    /// The member that stands for its group.
    [[nodiscard]] int rootOf(int member) {
        while (m_parents[member] != member)
            member = m_parents[member] = m_parents[m_parents[member]];
        return member;
    }
    /// The root of `into` stays a root.
    void join(int member, int into) {
        const int root = rootOf(into);
        m_parents[rootOf(member)] = root;
    }

private:
    std::vector<int> m_parents;
};

} // namespace soffit::meshfree
