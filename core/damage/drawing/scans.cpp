#include "core/damage/drawing/scans.h"

#include "core/damage/cavity.h"
#include "core/damage/drawing/patches.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/polygon.h"
#include "core/geometry/meshing/repair.h"
#include "core/ifc/placements.h"

namespace soffit::damage {
namespace {

using geometry::Mesh;
using Loop = std::vector<std::uint32_t>;

/// The largest first. They run against the triangles, as faces that close them would.
std::vector<Loop> gapsIn(const Mesh& mesh) {
    std::multimap<std::uint32_t, std::uint32_t> next;
    for (const auto& [from, to] : rimOf(mesh))
        next.emplace(to, from);
    std::vector<Loop> loops;
    while (!next.empty()) {
        Loop& loop = loops.emplace_back();
        for (auto edge = next.begin(); edge != next.end();) {
            loop.push_back(edge->first);
            const std::uint32_t reached = edge->second;
            next.erase(edge);
            edge = reached == loop.front() ? next.end() : next.find(reached);
        }
    }
    std::erase_if(loops, [](const Loop& loop) { return loop.size() < 3; });
    std::ranges::sort(loops, std::greater(),
                      [&](const Loop& loop) { return geometry::areaVector(mesh.vertices, loop).norm(); });
    return loops;
}

Vector3 centreOf(const Mesh& mesh, const Loop& loop) {
    Vector3 sum = Vector3::Zero();
    double length = 0;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const Vector3 edge = mesh.vertices[loop[(i + 1) % loop.size()]] - mesh.vertices[loop[i]];
        sum += edge.norm() * (mesh.vertices[loop[i]] + edge / 2);
        length += edge.norm();
    }
    return sum / length;
}

void fillByFan(Mesh& mesh, const Loop& loop) {
    const auto centre = static_cast<std::uint32_t>(mesh.vertices.size());
    mesh.vertices.push_back(centreOf(mesh, loop));
    for (std::size_t i = 0; i < loop.size(); ++i)
        mesh.triangles.push_back({loop[i], loop[(i + 1) % loop.size()], centre});
}

/// Some of its vertices, evenly.
std::vector<Vector3> samplesOf(const Mesh& mesh) {
    constexpr std::size_t most = 5000;
    std::vector<Vector3> samples;
    for (std::size_t i = 0; i < mesh.vertices.size(); i += mesh.vertices.size() / most + 1)
        samples.push_back(mesh.vertices[i]);
    return samples;
}

void closeAgainst(const Surface& host, const Vector3& origin, Mesh& scan) {
    const std::vector<Loop> gaps = gapsIn(scan);
    if (gaps.empty()) return;
    const Loop& rim = gaps.front();
    Vector3 outward = geometry::areaVector(scan.vertices, rim).normalized();
    double agreement = 0;
    for (const std::uint32_t vertex : rim)
        agreement += host.nearest(origin + scan.vertices[vertex]).normal.dot(outward);
    if (agreement < 0) outward = -outward;

    double top =
        std::ranges::max(scan.vertices, {}, [&](const Vector3& vertex) { return vertex.dot(outward); }).dot(outward);
    const double reach = geometry::boundsOf(scan).diagonal().norm();
    for (const Vector3& sample : samplesOf(scan))
        if (const std::optional<Spot> above = host.along(origin + sample, outward, reach))
            top = std::max(top, (above->point - origin).dot(outward));
    // An edge of the host may rise between the samples.
    top += cutterLift + 0.05 * reach;

    for (const Loop& hole : std::span(gaps).subspan(1))
        fillByFan(scan, hole);
    geometry::FaceLoops lid;
    for (const std::uint32_t vertex : rim) {
        lid.items.push_back(static_cast<std::uint32_t>(scan.vertices.size()));
        scan.vertices.emplace_back(
            Vector3(scan.vertices[vertex] + (top - scan.vertices[vertex].dot(outward)) * outward));
    }
    for (std::size_t i = 0, next = 1; i < rim.size(); next = (++i + 1) % rim.size())
        scan.triangles.insert(scan.triangles.end(),
                              {{rim[i], rim[next], lid.items[next]}, {rim[i], lid.items[next], lid.items[i]}});
    lid.endLoop();
    geometry::addFace(scan, lid);
    geometry::repair(scan, geometry::Meant::Solid);
}

} // namespace

void placeScan(Mesh& scan, const Spot& spot, double turn) {
    geometry::repair(scan, geometry::Meant::Solid);
    const std::vector<Loop> gaps = scan.closed ? std::vector<Loop>() : gapsIn(scan);
    const Vector3 centre = gaps.empty() ? Vector3(geometry::boundsOf(scan).center()) : centreOf(scan, gaps.front());
    Vector3 outward = gaps.empty() ? Vector3::UnitZ() : geometry::areaVector(scan.vertices, gaps.front()).normalized();
    double bulge = 0;
    for (const Vector3& vertex : scan.vertices)
        bulge += (vertex - centre).dot(outward);
    if (!gaps.empty() && bulge > 0) outward = -outward;
    const Vector3 level = Vector3::UnitZ().cross(spot.normal);
    const Transform onHost = ifc::frameAt(spot.point, spot.normal, level) * Eigen::AngleAxisd(turn, Vector3::UnitZ());
    geometry::transform(scan, onHost * ifc::frameAt(centre, outward, Vector3::UnitZ().cross(outward)).inverse());
}

Drawing drawScan(const Surface& host, Mesh scan) {
    const Vector3 origin = geometry::boundsOf(scan).center();
    geometry::transform(scan, Transform(Eigen::Translation3d(-origin)));
    geometry::repair(scan, geometry::Meant::Solid);
    if (!scan.closed) closeAgainst(host, origin, scan);
    if (!scan.closed)
        throw Refusal({},
                      Text("The scan cannot be closed: it is not one surface with a rim that lies on the component."),
                      Text("Trim it to the defect in your scanning program, and remove loose and doubled faces."));
    const geometry::Shape cutOut{.pieces = {{std::make_shared<Mesh>(scan), Transform(Eigen::Translation3d(origin))}}};
    geometry::transform(scan, Transform(Eigen::Translation3d(origin)));

    const Surface::Cut cut = host.cutBy({scan});
    // The faces that are gone are those that the host has lost, and as many again as the hollow has added.
    double lostArea = cut.lostArea;
    std::vector<Vector3> hollow;
    double depth = 0;
    for (const geometry::Piece& piece : cavityOf(cutOut, cut.remainder).pieces) {
        const Mesh faces = geometry::placedMesh(piece);
        lostArea += areaOf(faces);
        hollow.insert(hollow.end(), faces.vertices.begin(), faces.vertices.end());
        for (const Vector3& sample : samplesOf(faces))
            depth = std::max(depth, (host.nearest(sample).point - sample).norm());
    }
    if (hollow.empty() && lostArea < 1e-9)
        throw Refusal({}, Text("The scan does not reach into the component, so it cuts nothing out."),
                      Text("Check its unit, or place it by a click instead of by its own coordinates."));
    Drawing drawing{.sketch = {Form::Scan, {host.nearest(origin)}}, .solid = std::move(scan)};
    for (const auto& [name, value] : {std::pair("Length", extentOf(hollow)),
                                      {"Depth", depth},
                                      {"Area", lostArea},
                                      {"Volume", cut.volume.value_or(0)}}) {
        if (value > 0)
            drawing.measured.measurements.push_back(derivedMeasurement(name, value));
        else
            drawing.measured.dropped.emplace_back(name);
    }
    return drawing;
}

} // namespace soffit::damage
