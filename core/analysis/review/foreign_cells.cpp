#include "core/analysis/review/foreign_cells.h"

#include "core/analysis/review/blend.h"

namespace soffit::analysis {
namespace {

using Nodes = std::vector<std::uint32_t>;
using Triangle = std::array<std::uint32_t, 3>;

/// A kind of cell, with VTK's numbering of its nodes.
struct CellType {
    std::size_t nodeCount;
    /// The nodes around each face, those in the middles of the edges included. A plane cell has one.
    std::vector<Nodes> faces;
    /// The shape functions in the middle of a solid, for runs of its nodes: how many, and the weight of each.
    std::vector<std::pair<int, double>> middle;
};

const CellType* cellType(int number) {
    // clang-format off
    static const std::vector<Nodes> brick{{0, 8, 1, 9, 2, 10, 3, 11}, {4, 12, 5, 13, 6, 14, 7, 15}, {0, 8, 1, 17, 5, 12, 4, 16},
                                          {1, 9, 2, 18, 6, 13, 5, 17}, {2, 10, 3, 19, 7, 14, 6, 18}, {3, 11, 0, 16, 4, 15, 7, 19}};
    static const std::map<int, CellType> types{
        {5, {3, {{0, 1, 2}}}}, {8, {4, {{0, 1, 3, 2}}}}, {9, {4, {{0, 1, 2, 3}}}},
        {22, {6, {{0, 3, 1, 4, 2, 5}}}}, {23, {8, {{0, 4, 1, 5, 2, 6, 3, 7}}}}, {28, {9, {{0, 4, 1, 5, 2, 6, 3, 7}}}},
        {11, {8, {{0, 1, 3, 2}, {4, 5, 7, 6}, {0, 1, 5, 4}, {1, 3, 7, 5}, {3, 2, 6, 7}, {2, 0, 4, 6}}, {{8, 1. / 8}}}},
        {12, {8, {{0, 1, 2, 3}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}}, {{8, 1. / 8}}}},
        {13, {6, {{0, 1, 2}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}}, {{6, 1. / 6}}}},
        {14, {5, {{0, 1, 2, 3}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}}, {{5, 1. / 5}}}},
        {25, {20, brick, {{8, -1. / 4}, {12, 1. / 4}}}}, {29, {27, brick, {{26, 0}, {1, 1}}}},
        {26, {15, {{0, 6, 1, 7, 2, 8}, {3, 9, 4, 10, 5, 11}, {0, 6, 1, 13, 4, 9, 3, 12}, {1, 7, 2, 14, 5, 10, 4, 13},
                   {2, 8, 0, 12, 3, 11, 5, 14}}, {{6, -2. / 9}, {6, 2. / 9}, {3, 1. / 3}}}}};
    // clang-format on
    const auto found = types.find(number);
    return found != types.end() ? &found->second : nullptr;
}

class Divider {
public:
    explicit Divider(Result& result) : m_result(result) {}

    /// False if the type is unknown, or has another number of nodes.
    bool add(int number, const Nodes& nodes) {
        constexpr int tetrahedron = 10;
        constexpr int quadraticTetrahedron = 24;
        constexpr std::array eighths{0, 4, 6, 7, 4, 1, 5, 8, 6, 5, 2, 9, 7, 8, 9, 3,
                                     6, 8, 4, 5, 6, 8, 5, 9, 6, 8, 9, 7, 6, 8, 7, 4};
        if (number == tetrahedron && nodes.size() == 4) {
            m_result.tetrahedra.insert(m_result.tetrahedra.end(), nodes.begin(), nodes.end());
        } else if (number == quadraticTetrahedron && nodes.size() == 10) {
            for (const int corner : eighths)
                m_result.tetrahedra.push_back(nodes[corner]);
        } else if (const CellType* type = cellType(number); type != nullptr && type->nodeCount == nodes.size()) {
            divide(*type, nodes);
        } else {
            return false;
        }
        return true;
    }

private:
    std::uint32_t addNode(const std::vector<Share>& shares) {
        m_result.sides.push_back(blend(m_result, shares));
        return static_cast<std::uint32_t>(m_result.nodeCount() - 1);
    }

    std::vector<Triangle> trianglesOf(const Nodes& ring) {
        if (ring.size() == 3) return {{ring[0], ring[1], ring[2]}};
        if (ring.size() == 6)
            return {{ring[5], ring[0], ring[1]},
                    {ring[1], ring[2], ring[3]},
                    {ring[3], ring[4], ring[5]},
                    {ring[1], ring[3], ring[5]}};
        std::vector<Share> shares;
        for (std::size_t i = 0; i < ring.size(); ++i)
            shares.push_back({ring[i], ring.size() == 4 ? 0.25 : i % 2 == 0 ? -0.25 : 0.5});
        Nodes key = ring;
        std::ranges::sort(key);
        const auto [middle, isNew] = m_middles.try_emplace(std::move(key));
        if (isNew) middle->second = addNode(shares);
        std::vector<Triangle> triangles;
        for (std::size_t i = 0; i < ring.size(); ++i)
            triangles.push_back({ring[i], ring[(i + 1) % ring.size()], middle->second});
        return triangles;
    }

    void divide(const CellType& type, const Nodes& nodes) {
        std::vector<Share> shares;
        for (const auto& [count, weight] : type.middle)
            for (int i = 0; i < count; ++i)
                shares.push_back({nodes[shares.size()], weight});
        const std::uint32_t middle = shares.empty() ? 0 : addNode(shares);
        Nodes& cells = shares.empty() ? m_result.surface : m_result.tetrahedra;
        for (Nodes ring : type.faces) {
            for (std::uint32_t& node : ring)
                node = nodes[node];
            for (const Triangle& triangle : trianglesOf(ring)) {
                cells.insert(cells.end(), triangle.begin(), triangle.end());
                if (!shares.empty()) cells.push_back(middle);
            }
        }
    }

    Result& m_result;
    /// Of the quadrilaterals, by their sorted nodes.
    std::map<Nodes, std::uint32_t> m_middles;
};

/// The faces that only one tetrahedron has, anticlockwise from outside.
Nodes outsideOf(const Result& result) {
    std::vector<std::pair<Triangle, std::uint32_t>> faces;
    faces.reserve(result.tetrahedra.size());
    for (std::size_t i = 0; i < result.tetrahedra.size(); ++i) {
        const auto other = [&](std::size_t step) { return result.tetrahedra[i / 4 * 4 + (i + step) % 4]; };
        Triangle face{other(1), other(2), other(3)};
        std::ranges::sort(face);
        faces.emplace_back(face, other(0));
    }
    std::ranges::sort(faces);
    Nodes surface;
    for (std::size_t i = 0; i < faces.size(); ++i) {
        Triangle face = faces[i].first;
        if ((i > 0 && faces[i - 1].first == face) || (i + 1 < faces.size() && faces[i + 1].first == face)) continue;
        const auto to = [&](std::uint32_t node) -> Vector3 {
            return result.node(node).position - result.node(face[0]).position;
        };
        if (to(face[1]).cross(to(face[2])).dot(to(faces[i].second)) > 0) std::swap(face[1], face[2]);
        surface.insert(surface.end(), face.begin(), face.end());
    }
    return surface;
}

} // namespace

void addCells(const VtuFile& file, const std::string& fileName, Result& result, const Progress& progress) {
    constexpr std::size_t mostTetrahedra = 10'000'000;
    const VtuArray* connectivity = file.find("Cells", "connectivity");
    const VtuArray* offsets = file.find("Cells", "offsets");
    const VtuArray* types = file.find("Cells", "types");
    if (connectivity == nullptr || offsets == nullptr || types == nullptr) return;
    const auto indexFrom = [&](double number, std::size_t end) {
        if (number >= 0 && number < static_cast<double>(end) && offsets->numbers.size() == types->numbers.size())
            return static_cast<std::uint32_t>(number);
        throw Refusal({fileName}, Text("This VTU file is faulty: %1.").arg(Text("its cells do not fit its points")),
                      Text("Export it again from its program."));
    };
    Divider divider(result);
    std::size_t unknown = 0;
    std::size_t at = 0;
    Nodes nodes;
    for (std::size_t cell = 0; cell < offsets->numbers.size(); ++cell) {
        progress.throwIfCancelled();
        nodes.clear();
        for (const std::size_t end = indexFrom(offsets->numbers[cell], connectivity->numbers.size() + 1); at < end;
             ++at)
            nodes.push_back(indexFrom(connectivity->numbers[at], file.pointCount));
        const auto type = static_cast<int>(indexFrom(types->numbers[cell], 256));
        const bool isPointOrLine = type < 5 || type == 21;
        if (!isPointOrLine && !divider.add(type, nodes)) ++unknown;
        if (result.tetrahedra.size() > 4 * mostTetrahedra)
            throw Refusal({fileName}, Text("The file's cells make more than %1 tetrahedra.").arg(mostTetrahedra),
                          Text("Export only the part that you want to compare."));
    }
    if (!result.tetrahedra.empty() && !result.surface.empty())
        result.warnings.push_back({Severity::Warning,
                                   {fileName},
                                   Text("The file has both solids and shells, and only the solids are shown."),
                                   Text("Export the shells as a file of their own.")});
    if (!result.tetrahedra.empty()) result.surface = outsideOf(result);
    if (unknown != 0)
        result.warnings.push_back(
            {Severity::Warning,
             {fileName},
             Text("%1 cells are of a kind that Soffit does not read, and are left out.").arg(unknown),
             Text("In ParaView, choose Tetrahedralize before you save the data.")});
}

} // namespace soffit::analysis
