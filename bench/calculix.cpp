#include "bench/calculix.h"

#include "core/analysis/deck/deck_text.h"
#include "core/analysis/deck/seat.h"
#include "core/base/files.h"
#include "tests/analysis/calculix_output.h"

#include <chrono>
#include <fstream>
#include <sstream>

namespace soffit::bench {
namespace {

using namespace analysis::deck;

/// Gmsh numbers its nodes from 1, without gaps.
ElementModel readMesh(const std::filesystem::path& path) {
    ElementModel model;
    std::ifstream file(path);
    std::string section;
    for (std::string line; std::getline(file, line);) {
        if (line.starts_with('*')) section = line;
        std::ranges::replace(line, ',', ' ');
        std::istringstream values(line);
        int number = 0;
        if (!(values >> number)) continue;
        if (section.starts_with("*NODE"))
            for (double& coordinate : model.nodes.emplace_back())
                values >> coordinate;
        if (section.find("C3D10") == std::string::npos) continue;
        for (Element& element = model.elements[{}].emplace_back(); values >> number;)
            element.push_back(number - 1);
    }
    return model;
}

Seat endAt(const ElementModel& model, double x) {
    Seat end;
    for (const Element& element : model.elements.at({})) {
        Element face;
        std::ranges::copy_if(element, std::back_inserter(face),
                             [&](int node) { return std::abs(model.nodes[node].x() - x) < 1e-9; });
        if (face.size() != 6) continue;
        const Vector3& first = model.nodes[face[0]];
        end.add(face, (model.nodes[face[1]] - first).cross(model.nodes[face[2]] - first).norm() / 2);
    }
    return end;
}

/// The material, the support and the load of spalled-beam.case.json.
void addCase(ElementModel& model) {
    model.labels = {"Beam"};
    model.materials = {{31e9, 0.2}};
    for (int axis = 0; axis < 3; ++axis)
        addSupport(model, endAt(model, 0), {.displacement = {0.0, 0.0, 0.0}}, axis);
    const Seat tip = endAt(model, 3);
    addForce(model, tip, tip.total() * Vector3(0, 0, -200e3));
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
    ElementModel model = readMesh(folder / "mesh.inp");
    run.nodes = model.nodes.size();
    addCase(model);
    writeFileAtomically(folder / "beam.inp", textOf(model));
    run.seconds += timed(there + "OMP_NUM_THREADS=2 ccx beam >ccx.log 2>&1");
    const test::CalculixOutput output(folder / "beam.frd");
    for (const Vector3& probe : probes)
        run.probes.push_back(output.at(probe));
    return run;
}

} // namespace soffit::bench
