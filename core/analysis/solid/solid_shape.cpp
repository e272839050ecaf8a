#include "core/analysis/solid/solid_shape.h"

#include "core/analysis/face_warnings.h"
#include "core/analysis/materials.h"
#include "core/analysis/wording.h"
#include "core/geometry/booleans/booleans.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/orientation.h"
#include "core/meshfree/solid/solid_spacing.h"

namespace soffit::analysis {
namespace {

using geometry::Mesh;
using geometry::Operation;

template <typename Matrix>
Matrix onGrid(const Matrix& values, double stepsPerUnit) {
    return (values.array() * stepsPerUnit).round() / stepsPerUnit + 0.0;
}

/// Rounded before anything is cut, so that the cuts, and with them the particles, come out the same in any unit and
/// at any place.
Mesh localMesh(const geometry::Piece& piece, const SolidFrame& frame) {
    Transform toLocal = Transform::Identity();
    toLocal.linear() = onGrid<Eigen::Matrix3d>(frame.axes().transpose() * piece.toWorld.linear(), 0x1p36);
    Mesh mesh{piece.mesh->vertices, piece.mesh->triangles, piece.mesh->closed};
    if (mesh.triangles.empty()) return {};
    // A mesh's own origin may be as far off as a map's.
    const Vector3 anchor = onGrid(mesh.vertices[mesh.triangles.front()[0]], 1.0 / 1024);
    toLocal.translation() = frame.localPoint(piece.toWorld * anchor);
    for (Vector3& vertex : mesh.vertices)
        vertex -= anchor;
    geometry::transform(mesh, toLocal);
    for (Vector3& vertex : mesh.vertices)
        vertex = onGrid(vertex, 0x1p30);
    return mesh;
}

Mesh joinedPieces(const Body& body, const SolidFrame& frame) {
    std::vector<Mesh> cutters;
    cutters.reserve(body.cutters.size());
    for (const geometry::Piece& cutter : body.cutters)
        cutters.push_back(localMesh(cutter, frame));
    std::vector<Mesh> solids;
    for (const geometry::Piece& piece : body.pieces) {
        const geometry::Combination cut = geometry::combine(Operation::Difference, localMesh(piece, frame), cutters);
        if (!cut.failed.empty())
            throw Refusal(
                {.instance = body.cutters[cut.failed.front()].item},
                Text("An opening or a defect could not be cut from %1, so it cannot be solved.").arg(body.label),
                Text("Check that both are closed solids that do not cross themselves."));
        if (!cut.mesh.triangles.empty())
            std::ranges::move(geometry::separateSolids(cut.mesh), std::back_inserter(solids));
    }
    if (solids.empty())
        throw Refusal({}, Text("Its openings and defects leave nothing of %1.").arg(body.label), Text("Leave it out."));
    if (solids.size() == 1) return solids.front();
    const std::span<const Mesh> others = std::span(solids).subspan(1);
    geometry::Combination joined = geometry::combine(Operation::Union, solids.front(), others);
    // The particles join those all the same, though they then follow hidden faces too.
    for (const std::size_t index : joined.failed)
        geometry::append(joined.mesh, others[index]);
    return std::move(joined.mesh);
}

double areaOf(const Mesh& mesh) {
    double area = 0;
    for (const auto& [a, b, c] : mesh.triangles)
        area += (mesh.vertices[b] - mesh.vertices[a]).cross(mesh.vertices[c] - mesh.vertices[a]).norm() / 2;
    return area;
}

/// Returns whether anything was taken. The chords of a curve that both share may overlap, and are left alone.
bool subtract(Mesh& larger, const Mesh& smaller, double deviation) {
    const Box3 shared = geometry::boundsOf(larger).intersection(geometry::boundsOf(smaller));
    if (shared.sizes().minCoeff() < 3e-5) return false;
    geometry::Combination rest = geometry::combine(Operation::Difference, larger, {&smaller, 1});
    const double lost = geometry::signedVolume(larger) - geometry::signedVolume(rest.mesh);
    const double area = (areaOf(smaller) + areaOf(rest.mesh) - areaOf(larger)) / 2;
    if (!rest.failed.empty() || lost < deviation * std::max(area, areaOf(smaller) / 10) / 2) return false;
    larger = std::move(rest.mesh);
    return true;
}

} // namespace

SolidFrame::SolidFrame(const std::vector<Body>& bodies) {
    const geometry::Piece& piece = bodies.front().pieces.front();
    m_origin = piece.toWorld * piece.mesh->vertices[piece.mesh->triangles.front()[0]];
    const Vector3 first = piece.toWorld.linear().col(0).normalized();
    const Vector3 third = first.cross(piece.toWorld.linear().col(1)).normalized();
    m_axes << first, third.cross(first), third;
}

geometry::Fineness solidFineness(std::size_t particleCount) {
    const double scale = std::cbrt(usualSolidParticles / static_cast<double>(particleCount));
    return {std::min(4 * scale, 7.5) * meshfree::degree, std::min(2e-4 * scale * scale, 4e-4)};
}

meshfree::Skin skinOf(const std::vector<Body>& bodies, const SolidFrame& frame, double deviation, Problems& warnings,
                      const Progress& progress) {
    std::vector<Mesh> meshes;
    std::vector<double> volumes;
    for (const Body& body : bodies) {
        progress.throwIfCancelled();
        volumes.push_back(geometry::signedVolume(meshes.emplace_back(joinedPieces(body, frame))));
    }
    meshfree::Skin skin{.deviation = deviation};
    for (int body = 0; body < std::ssize(bodies); ++body) {
        Mesh mesh = meshes[body];
        bool overlaps = false;
        for (int other = 0; other < std::ssize(bodies); ++other) {
            progress.throwIfCancelled();
            if (std::pair(volumes[other], other) < std::pair(volumes[body], body))
                overlaps = subtract(mesh, meshes[other], deviation) || overlaps;
        }
        if (mesh.triangles.empty())
            throw Refusal({}, Text("%1 lies wholly within other elements.").arg(bodies[body].label),
                          Text("Leave it out."));
        if (overlaps)
            warnings.push_back(
                warning(Text("%1 overlaps another element. The shared space counts once, for the smaller.")
                            .arg(bodies[body].label),
                        Text("If that is not meant, mend the model."), bodies[body].element));
        geometry::removeUnusedVertices(mesh);
        const auto first = static_cast<std::uint32_t>(skin.vertices.size());
        std::ranges::transform(mesh.vertices, std::back_inserter(skin.vertices), rounded);
        for (const auto& [a, b, c] : mesh.triangles)
            skin.triangles.push_back(
                {{static_cast<int>(first + a), static_cast<int>(first + b), static_cast<int>(first + c)}, body});
    }
    return skin;
}

SolidShape::SolidShape(const ifc::Document& document, const Case& analysisCase, Problems& warnings,
                       const Progress& progress)
    : particleCount(analysisCase.particleCount),
      bodies(buildUncutBodies(document, elementsOf(document, analysisCase), viewOf(analysisCase),
                              solidFineness(particleCount), warnings, progress)),
      frame(bodies), skin(skinOf(bodies, frame, solidFineness(particleCount).deviation, warnings, progress)) {
    const std::vector<ifc::Instance> elements = elementsOf(document, analysisCase);
    if (!isDamaged(document, elements, viewOf(analysisCase))) return;
    try {
        Problems repeated;
        const std::vector<Body> whole = buildUncutBodies(document, elements, {damage::View::Intact},
                                                         solidFineness(particleCount), repeated, progress);
        intact.emplace(skinOf(whole, frame, skin.deviation, repeated, progress),
                       meshfree::evenSpacing(skin, particleCount));
    } catch (const Refusal& refusal) {
        // A model may have only the damaged shape.
        progress.throwIfCancelled();
        warnOfNoIntactShape(analysisCase, refusal, warnings);
    }
}

} // namespace soffit::analysis
