// What CalculiX finds for a deck of quadratic triangles or tetrahedra. The tests and the benchmarks both read it.
#pragma once

#include "core/analysis/result.h"

namespace soffit::test {

class CalculixOutput {
public:
    /// From an .frd file.
    explicit CalculixOutput(const std::filesystem::path& path);

    /// The displacement and the stress at a point, all in the deck's frame.
    [[nodiscard]] analysis::PointResult at(const Vector3& point) const;

private:
    [[nodiscard]] Eigen::Vector4d sharesIn(const std::vector<int>& element, const Vector3& point) const;

    std::map<int, analysis::PointResult> m_nodes;
    std::vector<std::vector<int>> m_elements;
};

[[nodiscard]] bool isInstalled(const std::string& program);

} // namespace soffit::test
