#include "bench/calculix.h"

#include "core/base/files.h"

#include <chrono>
#include <fstream>
#include <sstream>

namespace soffit::bench {
namespace {

using Element = std::array<int, 10>;
using Shapes = Eigen::Matrix<double, 10, 1>;

/// The corners between which each of the last six nodes of a C3D10 lies.
constexpr std::array<std::array<int, 2>, 6> middles{{{0, 1}, {1, 2}, {0, 2}, {0, 3}, {1, 3}, {2, 3}}};

struct ElementMesh {
    std::map<int, Vector3> nodes;
    std::vector<Element> elements;
};

ElementMesh readMesh(const std::filesystem::path& path) {
    ElementMesh mesh;
    std::ifstream file(path);
    std::string section;
    for (std::string line; std::getline(file, line);) {
        if (line.starts_with('*')) section = line;
        std::ranges::replace(line, ',', ' ');
        std::istringstream values(line);
        int number = 0;
        if (!(values >> number)) continue;
        if (section.starts_with("*NODE"))
            values >> mesh.nodes[number].x() >> mesh.nodes[number].y() >> mesh.nodes[number].z();
        if (section.find("C3D10") == std::string::npos) continue;
        for (int& node : mesh.elements.emplace_back())
            values >> node;
    }
    return mesh;
}

/// An even traction on a quadratic triangle goes in thirds to the middles of its sides.
std::map<int, double> endLoads(const ElementMesh& mesh) {
    constexpr double traction = -200e3;
    std::map<int, double> loads;
    for (const Element& element : mesh.elements) {
        std::vector<Vector3> corners;
        const auto isAtEnd = [&](int index) { return mesh.nodes.at(element[index]).x() > 3 - 1e-9; };
        for (int i = 0; i < 4; ++i)
            if (isAtEnd(i)) corners.push_back(mesh.nodes.at(element[i]));
        for (int i = 4; corners.size() == 3 && i < 10; ++i)
            if (isAtEnd(i))
                loads[element[i]] += traction * (corners[1] - corners[0]).cross(corners[2] - corners[0]).norm() / 6;
    }
    return loads;
}

std::string deckOf(const ElementMesh& mesh) {
    std::string deck = "*NODE\n";
    for (const auto& [number, position] : mesh.nodes)
        deck += fmt::format("{},{:.10f}\n", number, fmt::join(position, ","));
    deck += "*ELEMENT,TYPE=C3D10,ELSET=BEAM\n";
    for (std::size_t i = 0; i < mesh.elements.size(); ++i)
        deck += fmt::format("{},{}\n", i + 1, fmt::join(mesh.elements[i], ","));
    deck += "*MATERIAL,NAME=C\n*ELASTIC\n31e9,0.2\n*SOLID SECTION,ELSET=BEAM,MATERIAL=C\n*BOUNDARY\n";
    for (const auto& [number, position] : mesh.nodes)
        if (position.x() < 1e-9) deck += fmt::format("{},1,3\n", number);
    deck += "*STEP\n*STATIC\n*CLOAD\n";
    for (const auto& [number, load] : endLoads(mesh))
        deck += fmt::format("{},3,{:.8e}\n", number, load);
    return deck + "*NODE FILE\nU\n*EL FILE\nS\n*END STEP\n";
}

std::map<int, analysis::PointResult> readResults(const std::filesystem::path& path) {
    std::map<int, analysis::PointResult> results;
    std::ifstream file(path);
    std::string block;
    for (std::string line; std::getline(file, line);) {
        if (line.starts_with(" -4")) block = line.substr(5, 4);
        if (!line.starts_with(" -1") || (block != "DISP" && block != "STRE")) continue;
        analysis::PointResult& node = results[std::stoi(line.substr(3, 10))];
        for (int i = 0; i < (block == "DISP" ? 3 : 6); ++i)
            (block == "DISP" ? node.displacement[i] : node.stress[i]) = std::stod(line.substr(13 + 12 * i, 12));
    }
    return results;
}

Shapes shapesAt(const Eigen::Vector4d& shares) {
    Shapes shapes;
    shapes.head<4>() = shares.array() * (2 * shares.array() - 1);
    for (int i = 0; i < 6; ++i)
        shapes[4 + i] = 4 * shares[middles[i][0]] * shares[middles[i][1]];
    return shapes;
}

/// The barycentric coordinates of a point in a curved element, by iteration from the straight one.
Eigen::Vector4d sharesIn(const ElementMesh& mesh, const Element& element, const Vector3& point) {
    Eigen::Matrix<double, 4, 10> nodes;
    for (int i = 0; i < 10; ++i)
        nodes.col(i) = mesh.nodes.at(element[i]).homogeneous();
    const Eigen::Matrix4d inverse = nodes.leftCols<4>().inverse();
    Eigen::Vector4d shares = inverse * point.homogeneous();
    for (int step = 0; step < 30 && shares.minCoeff() > -0.5; ++step)
        shares += inverse * (point.homogeneous() - nodes * shapesAt(shares));
    return shares;
}

} // namespace

double timed(const std::string& command) {
    const auto start = std::chrono::steady_clock::now();
    if (std::system(command.c_str()) != 0)
        throw Refusal({}, Text::verbatim("This failed: " + command), Text::verbatim("Run it by hand to see why."));
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

ElementRun solveSpalledBeam(double size, int perCircle, const std::vector<Vector3>& probes,
                            const std::filesystem::path& folder) {
    writeFileAtomically(folder / "beam.geo",
                        fmt::format("SetFactory(\"OpenCASCADE\");\nBox(1) = {{0, 0, 0, 3, 0.3, 0.6}};\n"
                                    "Sphere(2) = {{1, -0.03, 0.63, 0.15}};\n"
                                    "BooleanDifference(3) = {{Volume{{1}}; Delete;}}{{Volume{{2}}; Delete;}};\n"
                                    "Physical Volume(1) = {{3}};\nMesh.MeshSizeMax = {};\n"
                                    "Mesh.MeshSizeFromCurvature = {};\n",
                                    size, perCircle));
    const std::string there = fmt::format("cd \"{}\" && ", toUtf8(folder));
    ElementRun run{.seconds = timed(there + "gmsh -3 -order 2 -nt 2 -format inp -o mesh.inp beam.geo >gmsh.log 2>&1")};
    const ElementMesh mesh = readMesh(folder / "mesh.inp");
    run.nodes = mesh.nodes.size();
    writeFileAtomically(folder / "beam.inp", deckOf(mesh));
    run.seconds += timed(there + "OMP_NUM_THREADS=2 ccx beam >ccx.log 2>&1");
    const std::map<int, analysis::PointResult> results = readResults(folder / "beam.frd");
    for (const Vector3& probe : probes) {
        const Element element = std::ranges::max(
            mesh.elements, {}, [&](const Element& other) { return sharesIn(mesh, other, probe).minCoeff(); });
        const Shapes shapes = shapesAt(sharesIn(mesh, element, probe));
        analysis::PointResult& result = run.probes.emplace_back();
        for (int i = 0; i < 10; ++i) {
            result.displacement += shapes[i] * results.at(element[i]).displacement;
            result.stress += shapes[i] * results.at(element[i]).stress;
        }
    }
    return run;
}

} // namespace soffit::bench
