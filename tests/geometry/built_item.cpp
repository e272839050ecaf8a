#include "tests/geometry/built_item.h"

#include <fmt/format.h>

#include <sstream>

namespace soffit::test {
namespace {

void expectSolid(const geometry::Mesh& mesh) {
    std::map<std::pair<std::uint32_t, std::uint32_t>, int> balance;
    for (const geometry::Triangle& triangle : mesh.triangles) {
        for (std::size_t side = 0; side < 3; ++side) {
            const std::uint32_t from = triangle[side];
            const std::uint32_t to = triangle[(side + 1) % 3];
            balance[std::minmax(from, to)] += from < to ? 1 : -1;
        }
    }
    EXPECT_TRUE(mesh.closed);
    EXPECT_EQ(std::ranges::count_if(balance, [](const auto& edge) { return edge.second != 0; }), 0);
}

} // namespace

geometry::Shape built(const std::string& instances, geometry::Fineness fineness, const std::string& placement,
                      const std::string& schema) {
    const std::string common = R"(
#901=IFCCARTESIANPOINT((0.,0.,0.));#902=IFCAXIS2PLACEMENT3D(#901,$,$);
#903=IFCDIRECTION((1.,0.,0.));#904=IFCDIRECTION((0.,1.,0.));#905=IFCDIRECTION((0.,0.,1.));
#906=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.);#907=IFCEXTRUDEDAREASOLID(#906,$,#905,2.);
#910=IFCSHAPEREPRESENTATION($,'Body',$,(#1));#911=IFCPRODUCTDEFINITIONSHAPE($,$,(#910));
#912=IFCBEAM('0000000000000000000001',$,'Beam',$,$,)" +
                               placement + ",#911,$,$);\n";
    const auto document = ifc::Document::fromText(ifcText(instances + common, schema));
    return geometry::ShapeBuilder(document, fineness).build({{Id{912}, {Id{910}}}});
}

double volumeOf(const geometry::Shape& shape) {
    EXPECT_EQ(describeAll(shape.problems), "");
    for (const geometry::Piece& piece : shape.pieces)
        expectSolid(*piece.mesh);
    return geometry::measure(shape).volume.value_or(-1);
}

double areaOf(const geometry::Shape& shape) {
    EXPECT_EQ(describeAll(shape.problems), "");
    double area = 0;
    for (const geometry::Piece& piece : shape.pieces) {
        const geometry::Mesh mesh = geometry::placedMesh(piece);
        for (const auto& [a, b, c] : mesh.triangles)
            area += (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]).norm() / 2;
    }
    return area;
}

void expectBox(const geometry::Shape& shape, const Vector3& low, const Vector3& high, double tolerance) {
    const Box3 box = geometry::measure(shape).box;
    EXPECT_LT((box.min() - low).norm(), tolerance) << box.min().transpose();
    EXPECT_LT((box.max() - high).norm(), tolerance) << box.max().transpose();
}

std::string points(int first, const std::string& coordinates) {
    std::istringstream words(coordinates);
    std::string text;
    for (std::string word; words >> word;)
        text += fmt::format("#{}=IFCCARTESIANPOINT(({}));", first++, word);
    return text;
}

} // namespace soffit::test
