// ParticleEditor's edits of single particles.
#include "core/analysis/editing/draft.h"
#include "core/analysis/wording.h"

namespace soffit::analysis {
namespace {

/// Nearer than this share of its shortest edge, a particle is on top of another.
constexpr double crowded = 0.15;

void requireRoom(const Draft& draft, const Vector3& place, double reach, const std::vector<bool>& hasLeft) {
    for (const int other : draft.within(place, reach))
        if (!hasLeft[other] && (draft.position(other) - place).norm() < crowded * draft.shortestEdgeAt(other))
            throw Refusal({}, Text("There is a particle at %1 already.").arg(coordinatesOf(draft.position(other))),
                          Text("Choose a place between the particles."));
}

void requireNoAnchor(const Draft& draft, const std::vector<int>& chosen) {
    for (const int particle : chosen)
        if (draft.isAnchor(particle))
            throw Refusal({},
                          Text("The particle at %1 must stay: it is on a corner of the body, or at an end of a support "
                               "or a load.")
                              .arg(coordinatesOf(draft.position(particle))),
                          Text("Leave it out of the selection."));
}

/// No particle is crowded from further away.
double reachOfCrowding(const Draft& draft) {
    double longest = 0;
    for (int particle = 0; particle < std::ssize(draft.particles()); ++particle)
        longest = std::max(longest, draft.shortestEdgeAt(particle));
    return crowded * longest;
}

Refusal refusalOfOutside(const Vector3& point) {
    return {
        {}, Text("The point %1 is outside the body.").arg(coordinatesOf(point)), Text("Keep particles in the body.")};
}

} // namespace

Vector3 slid(const Workpiece& workpiece, const Particle& particle, const Vector3& shift) {
    if (particle.role != Role::Inner) return workpiece.slideAlongSurface(particle.position, particle.position + shift);
    const std::optional<Plane> plane = workpiece.plane();
    return particle.position + (plane ? Vector3(shift - plane->normal.dot(shift) * plane->normal) : shift);
}

Particles ParticleEditor::added(const Vector3& point, double reach) const {
    const std::optional<Particle> particle = point.allFinite() ? workpiece.particleAt(point, reach) : std::nullopt;
    if (!particle) throw refusalOfOutside(point);
    const Draft draft(*this);
    Particles edited = draft.particles();
    requireRoom(draft, particle->position, reachOfCrowding(draft), std::vector<bool>(edited.size()));
    edited.push_back(*particle);
    return draft.accept(edited, Draft::Edit::Adds);
}

Particles ParticleEditor::moved(std::span<const std::size_t> indices, const Vector3& shift) const {
    if (!shift.allFinite()) throw refusalOfOutside(shift);
    const Draft draft(*this);
    const std::vector<int> chosen = draft.chosen(indices);
    requireNoAnchor(draft, chosen);
    Particles edited = draft.particles();
    std::vector<bool> hasLeft(edited.size());
    for (const int particle : chosen)
        hasLeft[particle] = true;
    const double reach = reachOfCrowding(draft);
    meshfree::PointIndex arrived = indexFor(edited);
    for (const int particle : chosen) {
        progress.throwIfCancelled();
        const double room = crowded * draft.shortestEdgeAt(particle);
        const Vector3 goal = slid(workpiece, edited[particle], shift);
        // One that comes right under the surface goes onto it.
        const std::optional<Particle> there =
            workpiece.particleAt(goal, edited[particle].role == Role::Inner ? room : 0);
        if (!there) throw refusalOfOutside(goal);
        requireRoom(draft, there->position, reach, hasLeft);
        if (!arrived.within(there->position, room).empty())
            throw Refusal({}, Text("Two particles would meet at %1.").arg(coordinatesOf(there->position)),
                          Text("Drag them less far, or one at a time."));
        arrived.add(there->position);
        edited[particle] = *there;
    }
    return draft.accept(edited, Draft::Edit::Moves);
}

Particles ParticleEditor::without(std::span<const std::size_t> indices) const {
    const Draft draft(*this);
    const std::vector<int> chosen = draft.chosen(indices);
    requireNoAnchor(draft, chosen);
    Particles edited;
    for (int particle = 0; particle < std::ssize(draft.particles()); ++particle)
        if (!std::ranges::binary_search(chosen, particle)) edited.push_back(draft.particles()[particle]);
    return draft.accept(edited, Draft::Edit::Removes);
}

} // namespace soffit::analysis
