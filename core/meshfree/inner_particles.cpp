// fillInside: a front of particles advances from the curves, the closely spaced parts first.
#include "core/meshfree/particles.h"

#include <queue>
#include <random>

namespace soffit::meshfree {
namespace {

class Front {
public:
    Front(Particles& particles, const SpacingField& spacing, const ParticleRequest& request)
        : m_particles(particles), m_spacing(spacing), m_random(request.seed),
          m_stretch(request.completesPoints ? 1.6 : 1) {
        for (const Vector2& position : particles.positions)
            m_particleIndex.add(Box2(position));
        for (const Link& link : particles.links)
            m_linkIndex.add(particles.segmentOf(link).box());
    }

    void add(const Vector2& place) {
        const Vector2 position = onGrid(place);
        if (m_spacing.allows(position)) m_waiting.emplace(m_spacing.at(position), m_particles.positions.size());
        m_particles.positions.push_back(position);
        m_particleIndex.add(Box2(position));
    }

    /// Leaves out a point that has a particle already, or that lies between a curve and its chord.
    void addGiven(const Vector2& position, const Outline& outline) {
        const auto cutsOff = [&](int index) {
            const Link& link = m_particles.links[index];
            return m_particles.segmentOf(link).distanceTo(position) < 1.1 * m_particles.bulgeOf(link, outline);
        };
        if (m_particleIndex.meeting(boxAround(position, 2e-6)).empty() &&
            std::ranges::none_of(m_linkIndex.meeting(boxAround(position, m_spacing.at(position) / 4)), cutsOff))
            add(position);
    }

    /// Tries the apex of a nearly equilateral triangle on one side of a link: 1 is its right, -1 its left.
    void growFromLink(int link, double side) {
        const Segment base = m_particles.segmentOf(m_particles.links[link]);
        const Vector2 middle = base.at(0.5);
        const double spacing = m_stretch * m_spacing.at(middle);
        Surroundings around = surroundingsOf(middle, spacing);
        std::erase(around.links, link);
        const Vector2 apex = middle + side * 0.87 * spacing * rightOf(base.along()).normalized();
        if (isFree({middle, apex}, 0.7 * spacing, around)) add(apex);
    }

    /// Tries a ring of places around the next particle. Returns false once all have had their turn.
    bool advance() {
        if (m_waiting.empty()) return false;
        const double spacing = m_stretch * m_waiting.top().first;
        const std::size_t particle = m_waiting.top().second;
        m_waiting.pop();
        const Vector2 centre = m_particles.positions[particle];
        Surroundings around = surroundingsOf(centre, spacing);
        // The standard's distributions differ between libraries; its engines do not.
        const double start = static_cast<double>(m_random() % 3600) / 10 * degree;
        for (int step = 0; step < 18; ++step) {
            const double angle = start + 20 * degree * step;
            const Vector2 place = centre + spacing * Vector2(std::cos(angle), std::sin(angle));
            if (!isFree({centre, place}, 0.85 * spacing, around)) continue;
            around.particles.push_back(static_cast<int>(m_particles.positions.size()));
            add(place);
        }
        return true;
    }

private:
    struct Surroundings {
        std::vector<int> particles;
        std::vector<int> links;
    };

    [[nodiscard]] Surroundings surroundingsOf(const Vector2& centre, double spacing) const {
        const Box2 box = boxAround(centre, 1.85 * spacing);
        return {m_particleIndex.meeting(box), m_linkIndex.meeting(box)};
    }

    /// Whether a step stays in its region, and ends clear of all particles and curves.
    [[nodiscard]] bool isFree(const Segment& step, double clearance, const Surroundings& around) const {
        const auto crowds = [&](int particle) {
            return (m_particles.positions[particle] - step.to).squaredNorm() < clearance * clearance;
        };
        const auto bars = [&](int link) {
            const Segment segment = m_particles.segmentOf(m_particles.links[link]);
            return segment.distanceTo(step.to) < 0.6 * clearance || step.crossing(segment);
        };
        return std::ranges::none_of(around.particles, crowds) && std::ranges::none_of(around.links, bars) &&
               m_spacing.allows(step.to);
    }

    using Waiting = std::pair<double, std::size_t>;
    Particles& m_particles;
    const SpacingField& m_spacing;
    BoxIndex m_particleIndex;
    BoxIndex m_linkIndex;
    std::priority_queue<Waiting, std::vector<Waiting>, std::greater<>> m_waiting;
    std::mt19937_64 m_random;
    /// Among the user's own particles, only wide gaps are filled.
    double m_stretch;
};

} // namespace

void fillInside(Particles& particles, const Outline& outline, const ParticleRequest& request,
                const SpacingField& spacing, const Progress& progress) {
    const std::size_t most = particles.positions.size() + request.innerPoints.size() + 2 * request.count;
    Front front(particles, spacing, request);
    for (const Vector2& point : request.innerPoints)
        front.addGiven(point, outline);
    for (int link = 0; link < std::ssize(particles.links); ++link) {
        progress.throwIfCancelled();
        front.growFromLink(link, -1);
        if (!outline.curves[particles.links[link].span.curve].isBoundary()) front.growFromLink(link, 1);
    }
    while (particles.positions.size() < most && front.advance())
        progress.throwIfCancelled();
}

} // namespace soffit::meshfree
