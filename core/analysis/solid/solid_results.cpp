#include "core/analysis/solid/solid_results.h"

#include "core/analysis/solid/solid_conditions.h"
#include "core/base/parallel.h"
#include "core/meshfree/solid/solid_recovery.h"

namespace soffit::analysis {
namespace {

using Eigen::Matrix3d;

class Reporter {
public:
    Reporter(const SolidModel& model, const SolidSolution& solution)
        : m_model(model), m_solution(solution), m_frame(model.geometry.frame()), m_isDisturbed(model.isReentrant) {
        for (const std::vector<SolidSite>* sites : {&model.supports, &model.loads})
            for (const SolidSite& site : *sites)
                for (const auto& [particle, weight] : site.weights)
                    m_isDisturbed[particle] = true;
    }

    [[nodiscard]] PointResult atNode(std::size_t index) const {
        const meshfree::Node& node = m_model.cloud.nodes()[index];
        const Particle described = m_model.describe(node);
        PointResult result{.position = described.position,
                           .displacement = m_frame.worldVector(m_solution.equilibrium.displacements[node.particle]),
                           .normal = described.normal,
                           .role = described.role};
        std::vector<Vector3> freeFaces;
        for (const int triangle : m_model.boundaryAt[node.particle])
            if (!m_isDisturbed[node.particle] && m_model.patchOf(triangle).body == node.body)
                freeFaces.push_back(m_model.normalAt(node.particle, triangle));
        take(result, node.body, m_solution.gradients[index], freeFaces, node.particle);
        return result;
    }

    [[nodiscard]] PointResult atProbe(const meshfree::GivenPoint& probe) const {
        std::set<int> bodies{probe.body};
        std::vector<meshfree::Touch> touches;
        if (const auto foot = surface().nearest(probe.position, surface().bondGap(true))) {
            if (foot->distance < surface().bondGap(surface().patches()[surface().patchOf(foot->triangle)].isCurved))
                touches = surface().touchesAt(foot->position, surface().bodyOf(foot->triangle));
        }
        for (const meshfree::Touch& touch : touches)
            bodies.insert(surface().bodyOf(touch.triangle));
        PointResult result{m_frame.worldPoint(probe.position)};
        for (const int body : bodies) {
            const int tetrahedron = m_model.cloud.tetrahedronAt(probe.position, body);
            const meshfree::SolidSample sample =
                meshfree::sampleAt(m_model.cloud, m_solution.equilibrium.displacements, tetrahedron, probe.position);
            result.displacement = m_frame.worldVector(sample.displacement);
            take(result, body, sample.gradient, freeFacesAt(probe.position, touches, tetrahedron),
                 m_model.cloud.nearestTo(probe.position));
        }
        return result;
    }

private:
    [[nodiscard]] const meshfree::Surface& surface() const { return m_model.geometry.surface(); }

    /// The normals of the faces at a point, if they are in the open and nothing acts on them nearby.
    [[nodiscard]] std::vector<Vector3> freeFacesAt(const Vector3& point, const std::vector<meshfree::Touch>& touches,
                                                   int tetrahedron) const {
        const meshfree::Tetrahedron& own = m_model.cloud.tetrahedra()[tetrahedron];
        std::vector<Vector3> normals;
        for (const meshfree::Touch& touch : touches) {
            if (surface().bodyOf(touch.triangle) != own.body) continue;
            bool isOpen = false;
            for (const int particle : own.particles) {
                const auto isOnIt = [&](const meshfree::Touch& other) { return other.patch == touch.patch; };
                if (std::ranges::none_of(m_model.cloud.touchesOf(particle), isOnIt)) continue;
                if (m_isDisturbed[particle] || m_model.boundaryAt[particle].empty()) return {};
                for (const int triangle : m_model.boundaryAt[particle])
                    isOpen = isOpen || m_model.cloud.boundary()[triangle].patch == touch.patch;
            }
            if (isOpen) normals.push_back(surface().normalAt(point, touch.triangle));
        }
        return normals;
    }

    void take(PointResult& result, int body, const Matrix3d& gradient, const std::vector<Vector3>& freeFaces,
              int nearestParticle) const {
        const meshfree::Substance& substance = m_model.substances[body];
        const Matrix3d local = meshfree::strainAtFreeFaces(meshfree::strainTensorOf(gradient), freeFaces, substance);
        const Matrix3d strain = m_frame.axes() * local * m_frame.axes().transpose();
        if (!result.takeIfMoreStressed(strain, substance.stressOf(strain))) return;
        result.element = m_model.geometry.bodies()[body].element;
        result.stressError = (substance.lambda + 2 * substance.mu) * m_solution.error.strains[nearestParticle];
    }

    const SolidModel& m_model;
    const SolidSolution& m_solution;
    const SolidFrame& m_frame;
    /// Where the surface is not known to be free of traction.
    std::vector<bool> m_isDisturbed;
};

/// A particle has the values of its most stressed side. Each of its other bodies gets a node of its own.
void addNodes(const SolidModel& model, const Reporter& reporter, Result& result) {
    const std::vector<meshfree::Node>& nodes = model.cloud.nodes();
    std::vector<PointResult> values(nodes.size());
    parallelFor(nodes.size(), [&](std::size_t node) { values[node] = reporter.atNode(node); });
    std::vector<std::uint32_t> numbers(nodes.size());
    for (std::size_t first = 0, end = 0; first < nodes.size(); first = end) {
        std::size_t most = first;
        for (; end < nodes.size() && nodes[end].particle == nodes[first].particle; ++end)
            if (values[end].vonMises >= values[most].vonMises) most = end;
        for (std::size_t node = first; node < end; ++node) {
            numbers[node] = static_cast<std::uint32_t>(node == most ? nodes[node].particle : result.nodeCount());
            (node == most ? result.particles[numbers[node]] : result.sides.emplace_back()) = values[node];
        }
    }
    for (const meshfree::Tetrahedron& tetrahedron : model.cloud.tetrahedra())
        for (const int node : tetrahedron.nodes)
            result.tetrahedra.push_back(numbers[node]);
    for (const meshfree::BoundaryTriangle& triangle : model.cloud.boundary()) {
        const meshfree::Tetrahedron& own = model.cloud.tetrahedra()[triangle.tetrahedron];
        for (const int particle : triangle.particles)
            result.surface.push_back(
                numbers[own.nodes[std::ranges::find(own.particles, particle) - own.particles.begin()]]);
    }
}

} // namespace

Result resultOf(const SolidModel& model, const SolidSolution& solution, const Progress& progress) {
    const Reporter reporter(model, solution);
    Result result{.kind = Kind::Solid,
                  .particles = std::vector<PointResult>(model.cloud.size()),
                  .probes = std::vector<PointResult>(model.geometry.probes().size()),
                  .marks = marksOf(model),
                  .applied = model.geometry.frame().worldVector(solution.equilibrium.applied),
                  .reaction = model.geometry.frame().worldVector(solution.equilibrium.reaction),
                  .errorEstimate = solution.error.relative,
                  .isWeighted = solution.equilibrium.isWeighted};
    addNodes(model, reporter, result);
    parallelFor(result.probes.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        result.probes[i] = reporter.atProbe(model.geometry.probes()[i]);
    });
    result.maxVonMises = std::ranges::max(result.particles, {}, &PointResult::vonMises).vonMises;
    return result;
}

} // namespace soffit::analysis
