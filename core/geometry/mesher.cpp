#include "core/geometry/mesher.h"

#include "core/geometry/alignment/corridor.h"
#include "core/geometry/booleans/booleans.h"
#include "core/geometry/limits.h"
#include "core/geometry/meshing/box_tree.h"
#include "core/geometry/meshing/curved_faces.h"
#include "core/geometry/meshing/mesh_edits.h"
#include "core/geometry/meshing/reach.h"
#include "core/geometry/meshing/sampling.h"
#include "core/geometry/meshing/sweeps.h"
#include "core/geometry/meshing/tangles.h"

namespace soffit::geometry {
namespace {

Mesh boxMesh(const Box3& box) {
    Mesh mesh{.closed = true};
    for (int corner = 0; corner < 8; ++corner)
        mesh.vertices.push_back(box.corner(static_cast<Box3::CornerType>(corner)));
    mesh.triangles = {{0, 2, 3}, {0, 3, 1}, {4, 5, 7}, {4, 7, 6}, {0, 1, 5}, {0, 5, 4},
                      {2, 6, 7}, {2, 7, 3}, {0, 4, 6}, {0, 6, 2}, {1, 3, 7}, {1, 7, 5}};
    return mesh;
}

class Mesher {
public:
    Mesher(const Fineness& fineness, Problems& problems) : m_fineness(fineness), m_problems(problems) {}

    /// `reach` is the part of the form's frame that matters, if it is known. A half space needs it.
    Mesh build(Form& form, const Box3& reach) {
        try {
            Mesh result = std::visit([&](auto& kind) { return mesh(kind, reach); }, form.kind);
            checkWithinReach(result.vertices);
            return result;
        } catch (const Refusal& refusal) {
            Problems problems = refusal.problems();
            for (Problem& problem : problems)
                if (problem.where.instance == Id::None) problem.where.instance = form.source;
            throw Refusal(std::move(problems));
        }
    }

private:
    Mesh placed(Form& form, const Box3& reach) {
        Mesh result = build(form, reach.isEmpty() ? reach : reach.transformed(form.placement.inverse()));
        transform(result, form.placement);
        checkWithinReach(result.vertices);
        return result;
    }

    Mesh mesh(const auto& swept, const Box3& /*reach*/) { return meshOf(swept, m_fineness); }
    static Mesh mesh(Mesh& given, const Box3& /*reach*/) { return std::move(given); }
    Mesh mesh(Brep& brep, const Box3& /*reach*/) { return meshOf(brep, m_fineness, m_problems); }

    Mesh mesh(Extrusion& extrusion, const Box3& /*reach*/) {
        Mesh result = meshOf(extrusion, m_fineness);
        if (result.closed || std::ranges::any_of(extrusion.profile, &Region::open)) return result;
        warnOfTangle();
        return untangledPrism(extrusion, m_fineness);
    }

    Mesh mesh(Sweep& sweep, const Box3& /*reach*/) {
        if (untangle(sweep.profile, m_fineness)) warnOfTangle();
        return meshOf(sweep, m_fineness);
    }

    Mesh mesh(Revolution& revolution, const Box3& /*reach*/) {
        if (!revolution.endProfile && untangle(revolution.profile, m_fineness)) warnOfTangle();
        return meshOf(revolution, m_fineness);
    }

    void warnOfTangle() {
        m_problems.push_back({.severity = Severity::Warning,
                              .what = Text("The curves of this profile cross or overlap. Only what its outline "
                                           "encloses, less its holes, is drawn."),
                              .remedy = Text("Check the shape in the program that made the model.")});
    }

    Mesh mesh(Wires& wires, const Box3& /*reach*/) {
        Mesh result;
        for (const Curve& curve : wires.curves) {
            std::vector<Vector3> line = pointsAlong(curve, m_fineness);
            checkWithinReach(line);
            checkVertexCount(m_linePoints += line.size());
            if (!line.empty()) result.lines.push_back(std::move(line));
        }
        for (const Vector3& point : wires.points)
            result.lines.push_back({point});
        return result;
    }

    Mesh mesh(Group& group, const Box3& reach) {
        Mesh whole;
        for (Form& member : group.members)
            append(whole, placed(member, reach));
        return whole;
    }

    Mesh mesh(HalfSpace& halfSpace, const Box3& reach) {
        if (reach.isEmpty()) throw unbuildable(Text("A half space has no end, so it can only cut another solid."));
        Box3 below = grown(reach, 0.1 * reach.sizes().norm() + 0.01);
        if (below.min().z() >= -samePoint) return {};
        below.max().z() = std::min(below.max().z(), 0.0);
        if (!halfSpace.boundary) return boxMesh(below);
        const auto& [profile, placement] = *halfSpace.boundary;
        const Box3 extent = grown(below.transformed(placement.inverse()), 0.01);
        Mesh prism = meshOf(Extrusion{profile, {0, 0, extent.sizes().z()}}, m_fineness);
        transform(prism, placement * Eigen::Translation3d(0, 0, extent.min().z()));
        Combination bounded = combine(Operation::Intersection, boxMesh(below), std::array{std::move(prism)});
        if (!bounded.failed.empty()) throw unbuildable(Text("The boundary of this half space crosses itself."));
        return std::move(bounded.mesh);
    }

    Mesh mesh(Boolean& boolean, const Box3& reach) {
        std::vector<Form>& forms = boolean.operands;
        if (forms.empty()) return {};
        if (boolean.operation == Operation::Intersection)
            std::ranges::stable_partition(
                forms, [](const Form& form) { return !std::holds_alternative<HalfSpace>(form.kind); });
        Mesh first = placed(forms.front(), reach);
        const bool isUnion = boolean.operation == Operation::Union;
        if (first.triangles.empty() && !isUnion) return first;
        const Box3 reachOfOthers = isUnion ? reach : boundsOf(first);
        std::vector<Mesh> others;
        std::vector<Id> sources;
        std::size_t vertices = 0;
        for (Form& form : std::span(forms).subspan(1)) {
            try {
                others.push_back(placed(form, reachOfOthers));
                sources.push_back(form.source);
                vertices += others.back().vertices.size();
            } catch (const Refusal& refusal) {
                m_problems.insert(m_problems.end(), refusal.problems().begin(), refusal.problems().end());
            }
            checkVertexCount(vertices);
        }
        Combination result = combine(boolean.operation, std::move(first), others);
        for (const std::size_t index : result.failed) {
            m_problems.push_back(failedCut(sources[index]));
            if (isUnion) append(result.mesh, others[index]);
        }
        return std::move(result.mesh);
    }

    Fineness m_fineness;
    Problems& m_problems;
    std::size_t m_linePoints = 0;
};

} // namespace

Mesh meshOf(Form form, const Fineness& fineness, Problems& problems) {
    return Mesher(fineness, problems).build(form, Box3());
}

Problem failedCut(Id cutter) {
    return {.where = {.instance = cutter},
            .what = Text("This solid could not be cut from or joined to its host, so the host's volume is wrong."),
            .remedy = Text("Check that both are closed solids that do not cross themselves.")};
}

} // namespace soffit::geometry
