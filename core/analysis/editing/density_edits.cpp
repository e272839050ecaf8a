// ParticleEditor's refining and thinning.
#include "core/analysis/editing/draft.h"
#include "core/analysis/wording.h"

#include <numeric>

namespace soffit::analysis {
namespace {

constexpr int mostTrials = 8;

/// Takes from a list of changed particles those that are nearest to each flaw, and more with each trial.
void giveUpNear(const std::vector<Vector3>& flaws, int trial, Particles& changed) {
    meshfree::PointIndex index = indexFor(changed);
    for (const Particle& particle : changed)
        index.add(particle.position);
    std::vector<bool> isGivenUp(changed.size());
    for (const Vector3& flaw : flaws) {
        double reach = 1e-5;
        while (!changed.empty() && index.within(flaw, reach).empty())
            reach *= 1.3;
        for (const int particle : index.within(flaw, reach * (1 + 0.3 * trial)))
            isGivenUp[particle] = true;
    }
    Particles rest;
    for (std::size_t i = 0; i < changed.size(); ++i)
        if (!isGivenUp[i]) rest.push_back(changed[i]);
    changed = std::move(rest);
}

/// Puts particles in the middles of edges, where there is room.
class Splitter {
public:
    Splitter(const Workpiece& workpiece, const Draft& draft)
        : m_workpiece(workpiece), m_draft(draft), m_index(indexFor(draft.particles())) {}

    /// Up to `most` of the particle's edges: those along the surface first, and then the longest.
    void splitAt(int particle, int most) {
        std::vector<Layout::Edge> edges = m_draft.edgesAt(particle);
        // Through a thin wall, and across the tip of a crack, the particles are close enough.
        const double least = 0.7 * m_draft.meanEdgeAt(particle);
        std::erase_if(edges, [&](const Layout::Edge& edge) { return m_draft.lengthOf(edge) < least; });
        std::ranges::stable_sort(
            edges, {}, [&](const Layout::Edge& edge) { return std::pair(edge.dimension, -m_draft.lengthOf(edge)); });
        for (const Layout::Edge& edge : edges)
            if (most > 0 && split(edge)) --most;
    }

    [[nodiscard]] Particles finish() {
        for (int trial = 0; trial < mostTrials && !m_added.empty(); ++trial) {
            Particles edited = m_draft.particles();
            edited.insert(edited.end(), m_added.begin(), m_added.end());
            Draft::Trial tried = m_draft.tryOut(edited, Draft::Edit::Adds);
            if (tried.flaws.empty()) return std::move(tried.particles);
            giveUpNear(tried.flaws, trial, m_added);
        }
        throw Refusal({}, Text("There is no room for more particles there."),
                      Text("Refine a wider area, or generate more particles."));
    }

private:
    bool split(const Layout::Edge& edge) {
        const Particle& from = m_draft.particles()[edge.from];
        const Particle& to = m_draft.particles()[edge.to];
        const double length = m_draft.lengthOf(edge);
        const double reach = edge.dimension < 3 ? length / 8 : 0;
        const Vector3 middle = (from.position + to.position) / 2;
        std::optional<Particle> particle = m_workpiece.particleAt(middle, 0);
        if (!particle || (reach > 0 && particle->role == Role::Inner) || edge.dimension == 1)
            particle = m_workpiece.particleAt(middle, reach);
        if (!particle || length < 2e-5) return false;
        // The two faces of a crack or of a thin wall each get their own, and so does the layer between them.
        const double thin = m_draft.shortestEdgeAt(edge.from);
        const auto crowds = [&](const Particle& other) {
            const double gap = (other.position - particle->position).norm();
            const bool isNextLayer = thin < length / 3 && std::abs(gap - thin) < thin / 5;
            return gap < 5e-6 || !(isNextLayer || other.normal.dot(particle->normal) < -0.5);
        };
        const double room = 0.2 * (m_draft.meanEdgeAt(edge.from) + m_draft.meanEdgeAt(edge.to));
        for (const int other : m_draft.within(particle->position, std::min(room, 0.49 * length)))
            if (crowds(m_draft.particles()[other])) return false;
        for (const int other : m_index.within(particle->position, room))
            if (crowds(m_added[other])) return false;
        m_index.add(particle->position);
        m_added.push_back(*particle);
        return true;
    }

    const Workpiece& m_workpiece;
    const Draft& m_draft;
    meshfree::PointIndex m_index;
    Particles m_added;
};

int dimensionAt(const Draft& draft, int particle) {
    return std::ranges::min(draft.edgesAt(particle), {}, &Layout::Edge::dimension).dimension;
}

/// Each that stays gives up its nearest neighbour of the same kind, so that the rest stay evenly spread.
Particles everyOther(const Draft& draft, const std::vector<int>& brushed) {
    std::vector<bool> isFree(draft.particles().size());
    for (const int particle : brushed)
        isFree[particle] = !draft.isAnchor(particle);
    Particles removed;
    std::vector<int> goneAround(isFree.size());
    for (const int particle : brushed) {
        if (!isFree[particle]) continue;
        isFree[particle] = false;
        const int dimension = dimensionAt(draft, particle);
        std::vector<Layout::Edge> edges = draft.edgesAt(particle);
        std::erase_if(edges, [&](const Layout::Edge& edge) {
            return !isFree[edge.to] || edge.dimension != dimension || dimensionAt(draft, edge.to) != dimension ||
                   (dimension == 1 && goneAround[edge.to] > 0);
        });
        if (edges.empty()) continue;
        const int gone = std::ranges::min(edges, {}, [&](const Layout::Edge& edge) {
                             return std::pair(goneAround[edge.to], draft.lengthOf(edge));
                         }).to;
        isFree[gone] = false;
        removed.push_back(draft.particles()[gone]);
        for (const Layout::Edge& edge : draft.edgesAt(gone))
            goneAround[edge.to] += int(edge.dimension == dimension);
    }
    return removed;
}

/// For each particle, the square of its stress error times the size of its cell.
std::vector<double> errorsOf(const Draft& draft, const Result& result) {
    meshfree::PointIndex index = indexFor(draft.particles());
    for (const PointResult& point : result.particles)
        index.add(point.position);
    std::vector<double> errors(draft.particles().size());
    for (int particle = 0; particle < std::ssize(errors); ++particle) {
        const double size = draft.meanEdgeAt(particle);
        std::vector<int> near = index.within(draft.position(particle), 1e-6);
        if (near.empty()) near = index.within(draft.position(particle), size);
        for (const int other : near) {
            const PointResult& point = result.particles[other];
            const double depth = result.kind == Kind::Solid ? size : point.thickness;
            errors[particle] += std::pow(point.stressError * size, 2) * depth / static_cast<double>(near.size());
        }
    }
    return errors;
}

} // namespace

Particles ParticleEditor::refined(const Stroke& stroke) const {
    const Draft draft(*this);
    Splitter splitter(workpiece, draft);
    for (const int particle : draft.under(stroke)) {
        progress.throwIfCancelled();
        splitter.splitAt(particle, 1);
    }
    return splitter.finish();
}

Particles ParticleEditor::thinned(const Stroke& stroke) const {
    const Draft draft(*this);
    Particles removed = everyOther(draft, draft.under(stroke));
    for (int trial = 0; trial < mostTrials && !removed.empty(); ++trial) {
        meshfree::PointIndex index = indexFor(removed);
        for (const Particle& particle : removed)
            index.add(particle.position);
        Particles edited = draft.particles();
        std::erase_if(edited, [&](const Particle& particle) { return !index.within(particle.position, 0).empty(); });
        Draft::Trial tried = draft.tryOut(edited, Draft::Edit::Removes);
        if (tried.flaws.empty()) return std::move(tried.particles);
        giveUpNear(tried.flaws, trial, removed);
    }
    throw Refusal({}, Text("The body needs all the particles under the brush."), Text("Thin them elsewhere."));
}

Particles ParticleEditor::refinedWhereErrorIsLarge(const Result& result) const {
    const Draft draft(*this);
    const std::vector<double> errors = errorsOf(draft, result);
    const double total = std::accumulate(errors.begin(), errors.end(), 0.0);
    if (!(total > 0) || result.errorEstimate < 1e-6)
        throw Refusal({}, Text("The result shows no error that more particles could reduce."),
                      Text("If the case has changed, solve it again first."));
    std::vector<int> order(errors.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int particle) { return errors[particle]; });
    // After Doerfler: those that hold most of the error, but enough of them to be worth another solve.
    Splitter splitter(workpiece, draft);
    double held = 0;
    for (std::size_t i = 0; i < order.size() / 6 && (held < 0.8 * total || i < order.size() / 30); ++i) {
        progress.throwIfCancelled();
        held += errors[order[i]];
        splitter.splitAt(order[i], std::numeric_limits<int>::max());
    }
    return splitter.finish();
}

} // namespace soffit::analysis
