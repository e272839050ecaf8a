#include "render/section.h"

#include <vtkCellArray.h>
#include <vtkContourTriangulator.h>
#include <vtkPolyData.h>

#include <map>

namespace soffit::render {
namespace {

using Segment = std::array<vtkIdType, 2>;

void fill(geometry::Mesh& cut, const std::vector<Segment>& segments, const Vector3& normal) {
    vtkNew<vtkPoints> points;
    points->SetDataTypeToDouble();
    for (const Vector3& vertex : cut.vertices)
        points->InsertNextPoint(vertex.data());
    vtkNew<vtkCellArray> lines;
    for (const Segment& segment : segments)
        lines->InsertNextCell(2, segment.data());
    vtkNew<vtkPolyData> outline;
    outline->SetPoints(points);
    outline->SetLines(lines);
    vtkNew<vtkCellArray> triangles;
    vtkContourTriangulator::TriangulateContours(outline, 0, std::ssize(segments), triangles, normal.data());
    vtkIdType size = 0;
    const vtkIdType* corners = nullptr;
    for (triangles->InitTraversal(); triangles->GetNextCell(size, corners) != 0;)
        cut.triangles.push_back({static_cast<std::uint32_t>(corners[0]), static_cast<std::uint32_t>(corners[1]),
                                 static_cast<std::uint32_t>(corners[2])});
}

} // namespace

std::pair<double, double> Section::rangeOf(const Box3& box) const {
    const double reach = normal.cwiseAbs().dot(box.sizes()) / 2;
    return {heightOf(box.center()) - reach, heightOf(box.center()) + reach};
}

geometry::Mesh cutThrough(const geometry::Piece& piece, const Section& section) {
    const geometry::Mesh mesh = geometry::placedMesh(piece, section.origin);
    geometry::Mesh cut;
    std::map<std::pair<std::uint32_t, std::uint32_t>, vtkIdType> crossings;
    const auto height = [&](std::uint32_t vertex) { return mesh.vertices[vertex].dot(section.normal); };
    const auto crossing = [&](std::uint32_t kept, std::uint32_t removed) {
        const auto [entry, isNew] =
            crossings.try_emplace({kept, height(kept) == 0 ? kept : removed}, std::ssize(cut.vertices));
        const double share = height(kept) / (height(kept) - height(removed));
        if (isNew)
            cut.vertices.emplace_back(mesh.vertices[kept] + share * (mesh.vertices[removed] - mesh.vertices[kept]));
        return entry->second;
    };
    std::vector<Segment> segments;
    for (const geometry::Triangle& triangle : mesh.triangles) {
        Segment segment{-1, -1};
        for (int side = 0; side < 3; ++side) {
            const std::uint32_t from = triangle[side];
            const std::uint32_t to = triangle[(side + 1) % 3];
            if (height(from) > 0 && height(to) <= 0) segment[0] = crossing(to, from);
            if (height(from) <= 0 && height(to) > 0) segment[1] = crossing(from, to);
        }
        if (segment[0] == segment[1]) continue;
        segments.push_back(segment);
        cut.lines.push_back({cut.vertices[segment[0]], cut.vertices[segment[1]]});
    }
    if (mesh.closed && !segments.empty()) fill(cut, segments, section.normal);
    return cut;
}

} // namespace soffit::render
