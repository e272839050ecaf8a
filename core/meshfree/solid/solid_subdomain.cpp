#include "core/meshfree/solid/solid_subdomain.h"

#include "core/base/parallel.h"
#include "core/base/problem.h"

namespace soffit::meshfree {
namespace {

/// Gathers one particle's blocks, finding each at once.
class RowBuilder {
public:
    explicit RowBuilder(std::size_t particleCount) : m_slots(particleCount, -1) {}

    [[nodiscard]] std::size_t capacity() const { return m_slots.size(); }
    Matrix3& operator[](int particle) {
        if (m_slots[particle] < 0) {
            m_slots[particle] = static_cast<int>(m_blocks.size());
            m_blocks.push_back({particle});
        }
        return m_blocks[m_slots[particle]].stiffness;
    }
    /// Turns the sums of n g' into stiffnesses, adds them to the row, and starts afresh.
    void moveTo(std::vector<BlockIn<3>>& row, const Substance& substance) {
        const auto known = std::ssize(row);
        row.reserve(row.size() + m_blocks.size());
        for (const auto& [particle, product] : m_blocks) {
            m_slots[particle] = -1;
            const auto same = std::ranges::find(row.begin(), row.begin() + known, particle, &BlockIn<3>::particle);
            (same != row.begin() + known ? *same : row.emplace_back(BlockIn<3>{particle})).stiffness +=
                substance.stiffnessOf(product);
        }
        m_blocks.clear();
    }

private:
    std::vector<int> m_slots;
    std::vector<BlockIn<3>> m_blocks;
};

/// K_ij = -sum over the faces of cell i of the traction from n g_j'. Within a tetrahedron, the normals of a corner's
/// faces sum to minus its slopeTimesVolume. Taking g at the centroid for all faces conserves moment as well as force.
template <typename AddProducts>
RowsIn<3> assemble(const SolidCloud& cloud, const std::vector<Substance>& substances, const AddProducts& addProducts,
                   const Progress& progress) {
    RowsIn<3> rows(cloud.size());
    parallelFor(cloud.size(), [&](std::size_t index) {
        progress.throwIfCancelled();
        thread_local RowBuilder builder(0);
        if (builder.capacity() < cloud.size()) builder = RowBuilder(cloud.size());
        const auto particle = static_cast<int>(index);
        for (const Node& node : std::ranges::equal_range(cloud.nodes(), particle, {}, &Node::particle)) {
            for (const int tetrahedron : cloud.tetrahedraAt(particle)) {
                const Tetrahedron& own = cloud.tetrahedra()[tetrahedron];
                if (own.body != node.body) continue;
                const auto corner =
                    static_cast<int>(std::ranges::find(own.particles, particle) - own.particles.begin());
                addProducts(tetrahedron, cloud.cornersOf(tetrahedron).slopeTimesVolume(corner), builder);
            }
            builder.moveTo(rows[index], substances[node.body]);
        }
    });
    return rows;
}

/// A particle takes a quarter of each tetrahedron's body force.
FieldIn<3> loadsOn(const SolidCloud& cloud, const std::vector<Substance>& substances,
                   const SolidConditions& conditions) {
    FieldIn<3> loads = conditions.forcesOn(cloud);
    for (int i = 0; i < std::ssize(cloud.tetrahedra()); ++i) {
        const Vector3 force = cloud.cornersOf(i).volume() / 4 * substances[cloud.tetrahedra()[i].body].bodyForce;
        for (const int particle : cloud.tetrahedra()[i].particles)
            loads[particle] += force;
    }
    return loads;
}

/// Whether more than a few tetrahedra are far flatter than wide, other than slivers: those of a wall that is thinner
/// than the spacing. There the cells' balance gives bending a stiffness that may be negative.
bool hasFlatCells(const SolidCloud& cloud, const std::vector<TetrahedronFit>& fits) {
    std::size_t count = 0;
    for (int i = 0; i < std::ssize(fits); ++i) {
        const double size = cloud.cornersOf(i).box().diagonal().norm();
        count += std::size_t(fits[i].derivatives.topLeftCorner<3, 4>().norm() * size > 10);
    }
    return count > fits.size() / 50;
}

} // namespace

std::vector<TetrahedronFit> fitTetrahedra(const SolidCloud& cloud, const Progress& progress) {
    std::vector<TetrahedronFit> fits(cloud.tetrahedra().size());
    parallelFor(fits.size(), [&](std::size_t tetrahedron) {
        progress.throwIfCancelled();
        fits[tetrahedron] = TetrahedronFit(cloud, static_cast<int>(tetrahedron));
    });
    return fits;
}

SolidEquilibrium solveOverSubdomains(const SolidCloud& cloud, const std::vector<TetrahedronFit>& fits,
                                     const std::vector<Substance>& substances, const SolidConditions& conditions,
                                     const Progress& progress) {
    const auto linear = [&](int tetrahedron, const Vector3& normal, RowBuilder& row) {
        const TetrahedronCorners corners = cloud.cornersOf(tetrahedron);
        const Vector3 scaled = fits[tetrahedron].soundnessPerVolume(corners) * normal;
        for (int j = 0; j < 4; ++j)
            row[fits[tetrahedron].particles[j]] += scaled * corners.slopeTimesVolume(j).transpose();
    };
    const auto quadratic = [&](int tetrahedron, const Vector3& normal, RowBuilder& row) {
        const TetrahedronFit& fit = fits[tetrahedron];
        for (int j = 0; j < fit.count; ++j)
            row[fit.particles[j]] += normal * fit.derivatives.col(j).head<3>().transpose();
    };
    const IterativeBalance<3> balance(assemble(cloud, substances, linear, progress), conditions, progress);
    const FieldIn<3> loads = loadsOn(cloud, substances, conditions);
    progress.report(0.4);
    if (!hasFlatCells(cloud, fits)) {
        // A stable balance takes about twenty steps.
        constexpr int mostSteps = 40;
        try {
            const RowsIn<3> rows = assemble(cloud, substances, quadratic, progress);
            return {balance.solve(forcesOfRows<3>(rows), loads, progress.part(0.5, 1), mostSteps)};
        } catch (const Refusal&) {
            progress.throwIfCancelled();
        }
    }
    const WeightedBalance weighted(cloud, fits, substances, conditions, progress);
    return {balance.solve([&](const FieldIn<3>& u) { return weighted.forcesOf(u); }, weighted.completed(loads),
                          progress.part(0.5, 1)),
            true};
}

} // namespace soffit::meshfree
