#include "core/geometry/booleans/overlay.h"

#include "core/geometry/booleans/splitter.h"
#include "core/geometry/booleans/stitching.h"
#include "core/geometry/limits.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/repair.h"

#include <numeric>

namespace soffit::geometry {
namespace {

/// The operands that have material at a place.
struct Presence {
    bool first = false;
    std::size_t count = 0;

    void add(std::size_t operand, bool isThere) {
        first = first || (isThere && operand == 0);
        count += isThere ? 1 : 0;
    }
};

enum class Verdict { Drop, Keep, Reverse };

class Overlay {
public:
    Overlay(Operation operation, std::span<const Mesh* const> meshes, bool firstIsSheet, double tolerance)
        : m_operation(operation), m_meshes(meshes), m_firstIsSheet(firstIsSheet), m_tolerance(tolerance),
          m_origin(boundsOf(*meshes.front()).center().array().round()), m_splitter(tolerance) {
        std::vector<Box3> boxes;
        m_operands.reserve(meshes.size());
        for (const Mesh* mesh : meshes)
            boxes.push_back(m_operands.emplace_back(*mesh, m_origin, tolerance).box());
        m_tree = BoxTree(std::move(boxes));
    }

    Mesh result() {
        for (std::uint32_t operand = 0; operand < (m_firstIsSheet ? 1 : m_operands.size()); ++operand)
            for (std::uint32_t facet = 0; facet < m_operands[operand].size(); ++facet)
                sift(operand, facet);
        if (!m_changesFirst) return *m_meshes.front();
        Stitched stitched = stitch(m_kept, originalVertices(), 2 * m_tolerance);
        Mesh& mesh = stitched.mesh;
        for (Vector3& vertex : mesh.vertices)
            vertex += m_origin;
        inheritLooks(mesh, *m_meshes.front(), stitched.faces);
        removeUnusedVertices(mesh);
        if (!m_firstIsSheet && !isWatertight(mesh)) closeTJunctions(mesh, 2 * m_tolerance);
        mesh.closed = !m_firstIsSheet && isWatertight(mesh);
        return std::move(mesh);
    }

private:
    void sift(std::uint32_t index, std::uint32_t facet) {
        const Operand& operand = m_operands[index];
        const Box3& box = operand.tree().boxOf(facet);
        if (m_operation != Operation::Union && !box.intersects(m_operands.front().box())) return;
        const auto reachesFacet = [&](const Box3& other) { return box.intersects(other); };
        const OrientedPlane& plane = operand.planeOf(facet);
        m_splitter.start(operand.cornersOf(facet), plane);
        m_tree.search(reachesFacet, [&](std::uint32_t otherIndex) {
            if (otherIndex == index) return;
            const Operand& other = m_operands[otherIndex];
            other.tree().search(reachesFacet, [&](std::uint32_t otherFacet) {
                m_splitter.splitBy(other.cornersOf(otherFacet), other.planeOf(otherFacet).normal);
            });
        });
        m_splitter.forEachFragment([&](std::span<const Vector3> fragment) {
            const Verdict verdict = judge(index, fragment, plane.normal);
            m_changesFirst = m_changesFirst || verdict != (index == 0 ? Verdict::Keep : Verdict::Drop);
            if (verdict != Verdict::Drop) keep(fragment, index, facet, verdict == Verdict::Reverse);
        });
    }

    [[nodiscard]] bool isInResult(const Presence& presence) const {
        if (m_operation == Operation::Union) return presence.count > 0;
        return presence.first && presence.count == (m_operation == Operation::Difference ? 1 : m_operands.size());
    }

    [[nodiscard]] Verdict judge(std::uint32_t index, std::span<const Vector3> fragment, const Vector3& normal) const {
        const Vector3 centre = std::accumulate(fragment.begin(), fragment.end(), Vector3(0, 0, 0)) / fragment.size();
        Presence front;
        Presence back;
        back.add(index, true);
        // Of faces that coincide, the earliest operand's stands for all.
        bool isRepeat = false;
        const auto holdsCentre = [&](const Box3& box) { return box.contains(centre); };
        m_tree.search(holdsCentre, [&](std::uint32_t other) {
            if (other == index || isRepeat) return;
            const std::optional<Sides> contact = m_operands[other].contactWith(fragment, centre, normal);
            isRepeat = contact && other < index;
            const bool isInside = !contact && m_operands[other].contains(centre);
            front.add(other, contact ? contact->front : isInside);
            back.add(other, contact ? contact->back || m_firstIsSheet : isInside);
        });
        if (isRepeat || isInResult(front) == isInResult(back)) return Verdict::Drop;
        return isInResult(back) ? Verdict::Keep : Verdict::Reverse;
    }

    void keep(std::span<const Vector3> fragment, std::uint32_t index, std::uint32_t facet, bool reversed) {
        std::vector<Vector3>& points = m_kept.loops.items;
        points.insert(points.end(), fragment.begin(), fragment.end());
        checkVertexCount(points.size() / 4);
        m_kept.loops.endLoop();
        OrientedPlane plane = m_operands[index].planeOf(facet);
        if (reversed) {
            std::ranges::reverse(m_kept.loops[m_kept.loops.size() - 1]);
            plane = {-plane.normal, -plane.offset};
        }
        const Mesh& first = *m_meshes.front();
        const bool hasLooks = index == 0 && !(first.textureCoordinates.empty() && first.triangleColours.empty());
        m_kept.faces.push_back(hasLooks ? m_operands[0].firstTriangleOf(facet) : faceIn(plane, fragment));
    }

    /// Numbers below the first mesh's count of triangles are left for those triangles.
    std::uint32_t faceIn(const OrientedPlane& plane, std::span<const Vector3> fragment) {
        std::uint64_t key = 0;
        for (const double part : plane.normal)
            key = key << 20 | static_cast<std::uint64_t>(std::lround((part + 1) * 10'000));
        for (auto [known, end] = m_faces.equal_range(key); known != end; ++known) {
            const OrientedPlane& other = known->second.first;
            if (std::ranges::all_of(fragment,
                                    [&](const Vector3& at) { return std::abs(other.heightOf(at)) <= m_tolerance; }))
                return known->second.second;
        }
        const auto face = static_cast<std::uint32_t>(m_meshes.front()->triangles.size() + m_faces.size());
        m_faces.emplace(key, std::pair(plane, face));
        return face;
    }

    [[nodiscard]] std::vector<Vector3> originalVertices() const {
        std::vector<Vector3> vertices;
        for (const Mesh* mesh : m_meshes)
            for (const Vector3& vertex : mesh->vertices)
                if (m_operation == Operation::Union || m_operands.front().box().contains(vertex - m_origin))
                    vertices.emplace_back(vertex - m_origin);
        return vertices;
    }

    Operation m_operation;
    std::span<const Mesh* const> m_meshes;
    bool m_firstIsSheet;
    double m_tolerance;
    Vector3 m_origin;
    std::vector<Operand> m_operands;
    BoxTree m_tree;
    Splitter m_splitter;
    Fragments m_kept;
    bool m_changesFirst = false;
    /// By their rounded normal.
    std::unordered_multimap<std::uint64_t, std::pair<OrientedPlane, std::uint32_t>> m_faces;
};

} // namespace

Mesh overlay(Operation operation, std::span<const Mesh* const> meshes, bool firstIsSheet, double tolerance) {
    return Overlay(operation, meshes, firstIsSheet, tolerance).result();
}

} // namespace soffit::geometry
