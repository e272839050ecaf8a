#include "core/analysis/editing/draft.h"

#include "core/analysis/wording.h"

#include <set>

namespace soffit::analysis {
namespace {

/// Well above the rounding of stored positions, and below the width of a hairline crack.
constexpr double samePlace = 5e-6;

Layout layoutBefore(const ParticleEditor& editor) {
    Problems repeatedBySolve;
    return editor.workpiece.layoutFor(editor.setup, repeatedBySolve, editor.progress.part(0, 0.5));
}

/// None, unless there are more than before: an edit may shift those that a difficult shape has anyway.
std::vector<Vector3> newAmong(std::vector<Vector3> places, const std::vector<Vector3>& before, bool mustBeMore) {
    if (mustBeMore && places.size() <= before.size()) return {};
    std::set<std::array<double, 3>> known;
    for (const Vector3& place : before)
        known.insert({place.x(), place.y(), place.z()});
    std::erase_if(places, [&](const Vector3& place) { return known.contains({place.x(), place.y(), place.z()}); });
    return places;
}

} // namespace

meshfree::PointIndex indexFor(const Particles& particles) {
    Box3 box;
    for (const Particle& particle : particles)
        box.extend(particle.position);
    return meshfree::PointIndex(box);
}

Draft::Draft(const ParticleEditor& editor)
    : m_editor(editor), m_layout(layoutBefore(editor)), m_index(indexFor(particles())), m_edges(particles().size()),
      m_isAnchor(particles().size()) {
    for (const Particle& particle : particles())
        m_index.add(particle.position);
    for (const auto& [from, to, dimension] : m_layout.edges) {
        m_edges[from].push_back({from, to, dimension});
        m_edges[to].push_back({to, from, dimension});
    }
    for (const Vector3& anchor : m_layout.anchors)
        for (const int particle : within(anchor, samePlace))
            m_isAnchor[particle] = true;
}

double Draft::shortestEdgeAt(int particle) const {
    double shortest = HUGE_VAL;
    for (const Layout::Edge& edge : edgesAt(particle))
        shortest = std::min(shortest, lengthOf(edge));
    return shortest;
}

double Draft::meanEdgeAt(int particle) const {
    double sum = 0;
    for (const Layout::Edge& edge : edgesAt(particle))
        sum += lengthOf(edge);
    return sum / static_cast<double>(edgesAt(particle).size());
}

std::vector<int> Draft::chosen(std::span<const std::size_t> indices) const {
    const bool keepsAny = m_editor.setup.particles && !m_editor.setup.particles->empty();
    const Particles& own = keepsAny ? *m_editor.setup.particles : particles();
    std::set<int> found;
    for (const std::size_t index : indices)
        if (index < own.size())
            for (const int particle : within(own[index].position, samePlace / 5))
                found.insert(particle);
    if (found.empty()) throw Refusal({}, Text("No particle is selected."), Text("Select particles first."));
    return {found.begin(), found.end()};
}

std::vector<int> Draft::under(const Stroke& stroke) const {
    const std::optional<Plane> plane = m_editor.workpiece.plane();
    std::vector<bool> isUnder(particles().size());
    for (Vector3 centre : stroke.centres) {
        m_editor.progress.throwIfCancelled();
        if (plane) centre -= plane->normal.dot(centre - plane->origin) * plane->normal;
        for (const int particle : within(centre, std::max(stroke.radius, 0.0)))
            isUnder[particle] = true;
    }
    std::vector<int> found;
    for (int particle = 0; particle < std::ssize(isUnder); ++particle)
        if (isUnder[particle]) found.push_back(particle);
    if (found.empty())
        throw Refusal({}, Text("There is no particle under the brush."),
                      Text("Brush over the body, or widen the brush."));
    return found;
}

Draft::Trial Draft::tryOut(const Particles& edited, Edit edit) const {
    const std::size_t most = m_editor.setup.kind == Kind::Solid ? mostSolidParticles : mostParticles;
    if (edit == Edit::Removes && edited.size() < fewestParticles)
        throw Refusal({}, Text("Only %1 particles would be left, which is too few.").arg(edited.size()),
                      Text("Leave at least %1.").arg(fewestParticles));
    if (edit == Edit::Adds && edited.size() > most)
        throw Refusal({}, Text("That would make %1 particles, and the limit is %2.").arg(edited.size()).arg(most),
                      Text("Thin them elsewhere first."));
    Layout layout =
        m_editor.workpiece.layoutOf(m_editor.setup, edited, edit != Edit::Removes, m_editor.progress.part(0.5, 1));
    if (layout.particles.empty()) return {{}, std::move(layout.flaws)};
    Trial trial{std::move(layout.particles), newAmong(std::move(layout.flaws), m_layout.flaws, true)};
    if (edit != Edit::Adds)
        for (const Vector3& place : newAmong(std::move(layout.shortcuts), m_layout.shortcuts, edit == Edit::Moves))
            trial.flaws.push_back(place);
    return trial;
}

Particles Draft::accept(const Particles& edited, Edit edit) const {
    Trial trial = tryOut(edited, edit);
    if (!trial.flaws.empty())
        throw Refusal({},
                      Text("The particles would no longer follow the body's surface at %1.")
                          .arg(coordinatesOf(trial.flaws.front())),
                      edit == Edit::Removes ? Text("Leave more there, or use the thinning brush, which spares them.")
                                            : Text("Refine the surface there first, or keep further from it."));
    return std::move(trial.particles);
}

} // namespace soffit::analysis
