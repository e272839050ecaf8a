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

    [[nodiscard]] PointResult atParticle(int particle) const {
        const meshfree::SolidCloud& cloud = m_model.cloud;
        PointResult result{m_frame.worldPoint(cloud.position(particle)),
                           m_frame.worldVector(m_solution.equilibrium.displacements[particle])};
        Vector3 normal = m_model.outwardAt(particle);
        for (const meshfree::Node& node :
             std::ranges::equal_range(cloud.nodes(), particle, {}, &meshfree::Node::particle)) {
            std::vector<Vector3> freeFaces;
            for (const int triangle : m_model.boundaryAt[particle])
                if (!m_isDisturbed[particle] && m_model.patchOf(triangle).body == node.body)
                    freeFaces.push_back(m_model.normalAt(particle, triangle));
            const Matrix3d& gradient = m_solution.gradients[&node - cloud.nodes().data()];
            if (!take(result, node.body, gradient, freeFaces, particle) || !m_model.boundaryAt[particle].empty())
                continue;
            normal.setZero();
            for (const meshfree::Touch& touch : cloud.touchesOf(particle))
                if (surface().bodyOf(touch.triangle) == node.body)
                    normal += surface().normalAt(cloud.position(particle), touch.triangle);
        }
        result.normal = m_frame.worldVector(normal.normalized());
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

    bool take(PointResult& result, int body, const Matrix3d& gradient, const std::vector<Vector3>& freeFaces,
              int nearestParticle) const {
        const meshfree::Substance& substance = m_model.substances[body];
        const Matrix3d local = meshfree::strainAtFreeFaces(meshfree::strainTensorOf(gradient), freeFaces, substance);
        const Matrix3d strain = m_frame.axes() * local * m_frame.axes().transpose();
        if (!result.takeIfMoreStressed(strain, substance.stressOf(strain))) return false;
        result.element = m_model.geometry.bodies()[body].element;
        result.stressError = (substance.lambda + 2 * substance.mu) * m_solution.error.strains[nearestParticle];
        return true;
    }

    const SolidModel& m_model;
    const SolidSolution& m_solution;
    const SolidFrame& m_frame;
    /// Where the surface is not known to be free of traction.
    std::vector<bool> m_isDisturbed;
};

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
    parallelFor(result.particles.size(),
                [&](std::size_t i) { result.particles[i] = reporter.atParticle(static_cast<int>(i)); });
    parallelFor(result.probes.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        result.probes[i] = reporter.atProbe(model.geometry.probes()[i]);
    });
    for (const meshfree::BoundaryTriangle& triangle : model.cloud.boundary())
        result.surface.insert(result.surface.end(), triangle.particles.begin(), triangle.particles.end());
    result.maxVonMises = std::ranges::max(result.particles, {}, &PointResult::vonMises).vonMises;
    return result;
}

} // namespace soffit::analysis
