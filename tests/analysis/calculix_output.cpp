#include "tests/analysis/calculix_output.h"

#include "core/analysis/deck/element_model.h"

#include <fstream>

namespace soffit::test {
namespace {

/// The shape functions of an element with this many nodes, at these barycentric coordinates.
std::vector<double> shapesAt(const Eigen::Vector4d& shares, std::size_t nodeCount) {
    std::vector<double> shapes;
    for (const double share : shares.head(nodeCount == 6 ? 3 : 4))
        shapes.push_back(share * (2 * share - 1));
    for (const auto& [from, to] : analysis::deck::edgesOfElement)
        if (shapes.size() < nodeCount) shapes.push_back(4 * shares[from] * shares[to]);
    return shapes;
}

} // namespace

CalculixOutput::CalculixOutput(const std::filesystem::path& path) {
    std::ifstream file(path);
    std::string block;
    for (std::string line; std::getline(file, line);) {
        if (line.starts_with("    2C") || line.starts_with("    3C")) block = line.substr(4, 2);
        if (line.starts_with(" -4")) block = line.substr(5, 4);
        if (block == "3C" && line.starts_with(" -2")) {
            std::vector<int> element;
            for (std::size_t at = 3; at + 10 <= line.size(); at += 10)
                element.push_back(std::stoi(line.substr(at, 10)));
            if (element.size() == 6 || element.size() == 10) m_elements.push_back(std::move(element));
        }
        if (!line.starts_with(" -1") || (block != "2C" && block != "DISP" && block != "STRE")) continue;
        analysis::PointResult& node = m_nodes[std::stoi(line.substr(3, 10))];
        double* values =
            block == "STRE" ? node.stress.data() : (block == "2C" ? node.position : node.displacement).data();
        for (int i = 0; i < (block == "STRE" ? 6 : 3); ++i)
            values[i] = std::stod(line.substr(13 + 12 * i, 12));
    }
}

/// In a curved element, by iteration from the straight one. A triangle gets a fourth corner above its first.
Eigen::Vector4d CalculixOutput::sharesIn(const std::vector<int>& element, const Vector3& point) const {
    const auto position = [&](std::size_t i) { return m_nodes.at(element[i]).position; };
    const Vector3 fourth = element.size() == 6 ? Vector3(position(0) + Vector3::UnitZ()) : position(3);
    Eigen::Matrix4d corners;
    corners << position(0), position(1), position(2), fourth, Eigen::RowVector4d::Ones();
    const Eigen::Matrix4d inverse = corners.inverse();
    Eigen::Vector4d shares = inverse * point.homogeneous();
    for (int step = 0; step < 30 && shares.minCoeff() > -0.5; ++step) {
        Vector3 miss = point;
        const std::vector<double> shapes = shapesAt(shares, element.size());
        for (std::size_t i = 0; i < shapes.size(); ++i)
            miss -= shapes[i] * position(i);
        shares += inverse.leftCols<3>() * miss;
    }
    return shares;
}

analysis::PointResult CalculixOutput::at(const Vector3& point) const {
    const auto distance = [&](const auto& node) { return (node.second.position - point).squaredNorm(); };
    const double reach = 3 * std::sqrt(distance(*std::ranges::min_element(m_nodes, {}, distance)));
    analysis::PointResult result;
    double deepest = -HUGE_VAL;
    for (const std::vector<int>& element : m_elements) {
        Box3 box;
        for (const int node : element)
            box.extend(m_nodes.at(node).position);
        const Vector3 sought(point.x(), point.y(), element.size() == 6 ? 0 : point.z());
        if (box.exteriorDistance(sought) > reach) continue;
        const Eigen::Vector4d shares = sharesIn(element, sought);
        if (!(shares.head(element.size() == 6 ? 3 : 4).minCoeff() > deepest)) continue;
        deepest = shares.head(element.size() == 6 ? 3 : 4).minCoeff();
        result = {point};
        const std::vector<double> shapes = shapesAt(shares, element.size());
        for (std::size_t i = 0; i < shapes.size(); ++i) {
            result.displacement += shapes[i] * m_nodes.at(element[i]).displacement;
            result.stress += shapes[i] * m_nodes.at(element[i]).stress;
        }
    }
    return result;
}

bool isInstalled(const std::string& program) {
    return std::system(("command -v " + program + " >/dev/null").c_str()) == 0;
}

} // namespace soffit::test
