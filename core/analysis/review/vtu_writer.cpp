#include "core/analysis/review/vtu_writer.h"

#include "core/base/packing.h"

#include <fmt/format.h>

#include <numeric>

namespace soffit::analysis {
namespace {

using Names = std::initializer_list<const char*>;

template <class Number>
std::string dataArray(const char* type, std::string_view name, const std::vector<Number>& numbers,
                      Names components = {}) {
    std::string attributes = fmt::format(R"(type="{}" Name="{}" format="binary")", type, name);
    if (components.size() > 0) attributes += fmt::format(R"( NumberOfComponents="{}")", components.size());
    for (int index = 0; const char* component : components)
        attributes += fmt::format(R"( ComponentName{}="{}")", index++, component);
    const std::uint64_t size = numbers.size() * sizeof(Number);
    std::string bytes(reinterpret_cast<const char*>(&size), sizeof(size));
    bytes.append(reinterpret_cast<const char*>(numbers.data()), size);
    return fmt::format("<DataArray {}>\n{}\n</DataArray>\n", attributes, toBase64(bytes));
}

template <class Value>
std::string nodeArray(const Result& result, const char* name, Value PointResult::*member, Names components = {}) {
    std::vector<double> numbers;
    for (std::size_t i = 0; i < result.nodeCount(); ++i) {
        const Value& value = result.node(i).*member;
        if constexpr (std::is_same_v<Value, double>)
            numbers.push_back(value);
        else
            numbers.insert(numbers.end(), value.begin(), value.end());
    }
    return dataArray("Float64", name, numbers, components);
}

std::string pointData(const Result& result, const Progress& progress) {
    const Names vector{"X", "Y", "Z"};
    const Names tensor{"XX", "YY", "ZZ", "XY", "YZ", "XZ"};
    std::string text = "<PointData Scalars=\"VonMises\" Vectors=\"Displacement\">\n";
    text += nodeArray(result, "Displacement", &PointResult::displacement, vector);
    text += nodeArray(result, "Stress", &PointResult::stress, tensor);
    text += nodeArray(result, "Strain", &PointResult::strain, tensor);
    progress.report(0.4);
    text += nodeArray(result, "VonMises", &PointResult::vonMises);
    text += nodeArray(result, "PrincipalStresses", &PointResult::principalStresses, {"Max", "Mid", "Min"});
    text += nodeArray(result, "StressError", &PointResult::stressError);
    text += nodeArray(result, "Normal", &PointResult::normal, vector);
    if (result.kind != Kind::Solid) text += nodeArray(result, "Thickness", &PointResult::thickness);
    std::vector<std::uint32_t> elements;
    std::vector<Role> roles;
    for (std::size_t i = 0; i < result.nodeCount(); ++i) {
        elements.push_back(numberOf(result.node(i).element));
        roles.push_back(result.node(i).role);
    }
    return text + dataArray("UInt32", "Element", elements) + dataArray("UInt8", "Role", roles) + "</PointData>\n";
}

/// VTK wants the fourth corner on the side from which the first three run anticlockwise.
std::vector<std::uint32_t> rightHanded(const Result& result) {
    std::vector<std::uint32_t> nodes = result.tetrahedra;
    for (std::size_t first = 0; first < nodes.size(); first += 4) {
        const auto edge = [&](std::size_t i) -> Vector3 {
            return result.node(nodes[first + i]).position - result.node(nodes[first]).position;
        };
        if (edge(1).cross(edge(2)).dot(edge(3)) < 0) std::swap(nodes[first], nodes[first + 1]);
    }
    return nodes;
}

} // namespace

std::string vtuOf(const Result& result, const Progress& progress) {
    constexpr std::array<std::uint8_t, 5> typeByCorners{0, 1, 0, 5, 10};
    std::vector<std::uint32_t> nodes = result.tetrahedra.empty() ? result.surface : rightHanded(result);
    const std::uint32_t corners = nodes.empty() ? 1 : result.tetrahedra.empty() ? 3 : 4;
    if (nodes.empty()) {
        nodes.resize(result.nodeCount());
        std::iota(nodes.begin(), nodes.end(), 0);
    }
    std::vector<std::uint32_t> offsets;
    for (std::uint32_t end = corners; end <= nodes.size(); end += corners)
        offsets.push_back(end);

    std::string text = fmt::format(R"(<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">
<!-- Metres and pascals, in the model's world frame. Strains are the tensor's components. -->
<UnstructuredGrid>
<FieldData><DataArray type="Int32" Name="{}" NumberOfTuples="1" format="ascii">{}</DataArray></FieldData>
<Piece NumberOfPoints="{}" NumberOfCells="{}">
)",
                                   particleCountField, result.particles.size(), result.nodeCount(), offsets.size());
    text += pointData(result, progress);
    progress.report(0.7);
    text +=
        "<Points>\n" + nodeArray(result, "Points", &PointResult::position, {"X", "Y", "Z"}) + "</Points>\n<Cells>\n";
    text += dataArray("Int32", "connectivity", nodes) + dataArray("Int32", "offsets", offsets);
    text += dataArray("UInt8", "types", std::vector(offsets.size(), typeByCorners[corners]));
    return text + "</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}

} // namespace soffit::analysis
