#include "core/meshfree/solid/weighted_balance.h"

#include "core/base/parallel.h"

namespace soffit::meshfree {
namespace {

constexpr std::array<std::array<int, 2>, 6> endsOfEdges{{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}};

/// Onto the directions that are free at either end.
Matrix3 freedomBetween(const RestraintIn<3>& a, const RestraintIn<3>& b) {
    RestraintIn<3> either;
    for (const Matrix3& freedom : {a.freedom(), b.freedom()})
        for (int axis = 0; axis < 3; ++axis)
            if (freedom.col(axis).norm() > 0.1) (void)either.hold(freedom.col(axis).normalized(), 0);
    return either.held();
}

} // namespace

WeightedBalance::WeightedBalance(const SolidCloud& cloud, const std::vector<TetrahedronFit>& fits,
                                 const std::vector<Substance>& substances, const SolidConditions& conditions,
                                 const Progress& progress)
    : m_cloud(cloud), m_substances(substances), m_weights(cloud.nodes().size()), m_pieces(fits.size()) {
    parallelFor(m_weights.size(), [&](std::size_t node) {
        progress.throwIfCancelled();
        m_weights[node] =
            NodeFit(cloud, static_cast<int>(node)).weightsAt(cloud.position(cloud.nodes()[node].particle));
    });
    // For each particle, the higher ones that it has an edge to, with the edge's number.
    std::vector<std::vector<std::pair<int, int>>> edgesAt(cloud.size());
    const auto edgeBetween = [&](int a, int b) -> int& {
        auto& known = edgesAt[std::min(a, b)];
        const auto found = std::ranges::find(known, std::max(a, b), &std::pair<int, int>::first);
        return (found != known.end() ? *found : known.emplace_back(std::max(a, b), -1)).second;
    };
    for (int index = 0; index < std::ssize(fits); ++index) {
        const Tetrahedron& own = cloud.tetrahedra()[index];
        const TetrahedronCorners corners = cloud.cornersOf(index);
        Piece& piece = m_pieces[index];
        piece.soundnessPerVolume = fits[index].soundnessPerVolume(corners);
        piece.soundness = piece.soundnessPerVolume * corners.volume();
        for (int corner = 0; corner < 4; ++corner)
            piece.slopes[corner] = corners.slopeTimesVolume(corner);
        for (int i = 0; i < 6; ++i) {
            const auto [a, b] = endsOfEdges[i];
            int& edge = edgeBetween(own.particles[a], own.particles[b]);
            if (edge < 0) {
                edge = static_cast<int>(m_edges.size());
                m_edges.push_back({{own.nodes[a], own.nodes[b]}, corners[b] - corners[a]});
            }
            piece.edges[i] = edge;
            m_edges[edge].load += corners.volume() / 5 * substances[own.body].bodyForce;
        }
    }
    for (std::size_t i = 0; i < cloud.boundary().size(); ++i) {
        const std::array<int, 3>& corners = cloud.boundary()[i].particles;
        for (int side = 0; side < 3; ++side)
            m_edges[edgeBetween(corners[side], corners[(side + 1) % 3])].load += conditions.triangleForces[i] / 3;
    }
    findHeldEdges(conditions);
}

void WeightedBalance::findHeldEdges(const SolidConditions& conditions) {
    std::vector<RestraintIn<3>> pushed = conditions.restraints;
    for (const SpringIn<3>& spring : conditions.springs)
        for (const auto& [particle, lever] : spring.pulls)
            (void)pushed[particle].hold(lever.normalized(), 0);
    for (int edge = 0; edge < std::ssize(m_edges); ++edge) {
        const int a = m_cloud.nodes()[m_edges[edge].nodes[0]].particle;
        const int b = m_cloud.nodes()[m_edges[edge].nodes[1]].particle;
        if (pushed[a].held().trace() > 0.5 && pushed[b].held().trace() > 0.5)
            m_heldEdges.push_back({edge, freedomBetween(conditions.restraints[a], conditions.restraints[b]),
                                   freedomBetween(pushed[a], pushed[b])});
    }
}

/// On the four corners, then on the six middles. The gradient is linear, with sum_j (u_j + 4 b_kj) grad l_j at corner
/// k. Where that is unsound, as in a sliver, the corner's own fit takes its place.
std::array<Vector3, 10> WeightedBalance::forcesIn(std::size_t tetrahedron, const FieldIn<3>& displacements,
                                                  const std::vector<Matrix3>& gradients,
                                                  const FieldIn<3>& bends) const {
    const Tetrahedron& own = m_cloud.tetrahedra()[tetrahedron];
    const Piece& piece = m_pieces[tetrahedron];
    Matrix3 linear = Matrix3::Zero();
    for (int j = 1; j < 4; ++j)
        linear += (displacements[own.particles[j]] - displacements[own.particles[0]]) * piece.slopes[j].transpose();
    std::array<Matrix3, 4> atCorners{linear, linear, linear, linear};
    for (int i = 0; i < 6; ++i) {
        const auto [a, b] = endsOfEdges[i];
        atCorners[a] += 4 * bends[piece.edges[i]] * piece.slopes[b].transpose();
        atCorners[b] += 4 * bends[piece.edges[i]] * piece.slopes[a].transpose();
    }
    Matrix3 sum = Matrix3::Zero();
    for (int k = 0; k < 4; ++k) {
        const Matrix3 gradient =
            piece.soundnessPerVolume * atCorners[k] + (1 - piece.soundness) * gradients[own.nodes[k]];
        atCorners[k] = m_substances[own.body].stressOf(strainTensorOf(gradient));
        sum += atCorners[k];
    }
    std::array<Vector3, 10> forces;
    for (int k = 0; k < 4; ++k)
        forces[k] = sum * piece.slopes[k] / 4;
    for (int i = 0; i < 6; ++i) {
        const auto [a, b] = endsOfEdges[i];
        forces[4 + i] = ((atCorners[a] + sum) * piece.slopes[b] + (atCorners[b] + sum) * piece.slopes[a]) / 5;
    }
    return forces;
}

void WeightedBalance::spread(FieldIn<3> onMiddles, FieldIn<3>& forces) const {
    for (const HeldEdge& held : m_heldEdges)
        onMiddles[held.edge] = held.isFree * onMiddles[held.edge];
    std::vector<Matrix3> onGradients(m_weights.size(), Matrix3::Zero());
    for (std::size_t i = 0; i < m_edges.size(); ++i) {
        const Matrix3 moment = onMiddles[i] * m_edges[i].along.transpose() / 8;
        onGradients[m_edges[i].nodes[0]] += moment;
        onGradients[m_edges[i].nodes[1]] -= moment;
    }
    for (std::size_t node = 0; node < m_weights.size(); ++node) {
        Vector3 total = Vector3::Zero();
        for (const NodeFit::Weight& weight : m_weights[node]) {
            const Vector3 force = onGradients[node] * weight.gradient;
            forces[weight.particle] += force;
            total += force;
        }
        forces[m_cloud.nodes()[node].particle] -= total;
    }
}

FieldIn<3> WeightedBalance::forcesOf(const FieldIn<3>& displacements) const {
    std::vector<Matrix3> gradients(m_weights.size());
    parallelFor(gradients.size(), [&](std::size_t node) {
        gradients[node] = gradientOf(m_weights[node], m_cloud.nodes()[node].particle, displacements);
    });
    FieldIn<3> bends(m_edges.size());
    for (std::size_t i = 0; i < m_edges.size(); ++i)
        bends[i] = (gradients[m_edges[i].nodes[0]] - gradients[m_edges[i].nodes[1]]) * m_edges[i].along / 8;
    for (const HeldEdge& held : m_heldEdges)
        bends[held.edge] = held.bends * bends[held.edge];

    // Batches are summed in order, so that the sums are the same on any number of threads.
    constexpr std::size_t batch = 8192;
    std::vector<std::array<Vector3, 10>> inside(batch);
    FieldIn<3> forces(displacements.size(), Vector3::Zero());
    FieldIn<3> onMiddles(m_edges.size(), Vector3::Zero());
    for (std::size_t first = 0; first < m_pieces.size(); first += batch) {
        const std::size_t count = std::min(batch, m_pieces.size() - first);
        parallelFor(count, [&](std::size_t i) { inside[i] = forcesIn(first + i, displacements, gradients, bends); });
        for (std::size_t i = 0; i < count; ++i) {
            for (int corner = 0; corner < 4; ++corner)
                forces[m_cloud.tetrahedra()[first + i].particles[corner]] += inside[i][corner];
            for (int edge = 0; edge < 6; ++edge)
                onMiddles[m_pieces[first + i].edges[edge]] += inside[i][4 + edge];
        }
    }
    spread(std::move(onMiddles), forces);
    return forces;
}

FieldIn<3> WeightedBalance::completed(FieldIn<3> loads) const {
    FieldIn<3> onMiddles;
    onMiddles.reserve(m_edges.size());
    for (const Edge& edge : m_edges)
        onMiddles.push_back(edge.load);
    spread(std::move(onMiddles), loads);
    return loads;
}

} // namespace soffit::meshfree
