#include "core/meshfree/solid/patches.h"

#include "core/meshfree/disjoint_sets.h"

#include <map>

namespace soffit::meshfree {
namespace {

constexpr double noKink = 1 * degree;
constexpr int noBand = -1;

/// Tells the kinks of a curve's chords from true edges.
class Kinks {
public:
    Kinks(const Skin& skin, const Facets& facets)
        : m_facets(facets), m_deviation(skin.deviation), m_size(skin.box().diagonal().norm()),
          m_counts(facets.all.size()), m_largest(facets.all.size()) {
        for (int facet = 0; facet < std::ssize(facets.all); ++facet) {
            for (const auto& [other, length] : facets.all[facet].neighbours) {
                const double kink = facets.kinkBetween(facet, other);
                if (kink < noKink / 10 || kink > slightKink) continue;
                ++m_counts[facet];
                m_largest[facet] = std::max(m_largest[facet], kink);
            }
        }
    }

    /// Of the slight ones.
    [[nodiscard]] double largestAt(int facet) const { return m_largest[facet]; }

    /// Whether two neighbours are of one face. Short facets with slight kinks on either side stand for a curve.
    [[nodiscard]] bool runsOn(int a, int b) const {
        const auto isChord = [&](int own, int other) { return m_counts[own] > 1 && depthOf(own, other) < m_size / 10; };
        return m_facets.kinkBetween(a, b) < slightKink && (!isTrueKink(a, b) || isChord(a, b) || isChord(b, a));
    }
    /// Whether particles of this spacing would round off the kink between two neighbours.
    [[nodiscard]] bool needsParticles(int a, int b, double spacing) const {
        return isTrueKink(a, b) && std::min(depthOf(a, b), depthOf(b, a)) > 0.7 * spacing;
    }

private:
    /// About how far a facet reaches from its border with another.
    [[nodiscard]] double depthOf(int facet, int other) const {
        const Facet& own = m_facets.all[facet];
        const double border = std::ranges::find(own.neighbours, other, &std::pair<int, double>::first)->second;
        return std::min(own.area / border, own.length());
    }
    [[nodiscard]] bool isTrueKink(int a, int b) const {
        const double kink = m_facets.kinkBetween(a, b);
        return kink > noKink && kink * std::min(depthOf(a, b), depthOf(b, a)) / 8 > 2 * m_deviation;
    }

    const Facets& m_facets;
    double m_deviation;
    double m_size;
    std::vector<int> m_counts;
    std::vector<double> m_largest;
};

/// Gathers the long strips of a tight curve into bands, each named after its first facet.
std::vector<int> bandsOf(const Facets& facets, const Kinks& kinks, double spacing) {
    const auto isStrip = [&](int index) {
        const Facet& facet = facets.all[index];
        return facet.length() > std::max(6 * facet.width(), 1.5 * spacing) && kinks.largestAt(index) > noKink &&
               facet.width() < std::min(8 * kinks.largestAt(index), 1.0) * spacing;
    };
    const auto stripsBeside = [&](int facet) {
        std::vector<int> strips;
        for (const auto& [other, length] : facets.all[facet].neighbours)
            if (isStrip(other) && facets.kinkBetween(facet, other) < slightKink) strips.push_back(other);
        return strips;
    };
    // The last is taken first: bands start at the sides of a curve, and follow each other across it.
    std::vector<int> seeds;
    for (const bool atSide : {false, true})
        for (int facet = 0; facet < std::ssize(facets.all); ++facet)
            if (isStrip(facet) && (stripsBeside(facet).size() < 2) == atSide) seeds.push_back(facet);
    std::vector<int> bands(facets.all.size(), noBand);
    while (!seeds.empty()) {
        const int seed = seeds.back();
        seeds.pop_back();
        if (bands[seed] != noBand) continue;
        bands[seed] = seed;
        double width = facets.all[seed].width();
        std::vector<int> members{seed};
        for (std::size_t i = 0; i < members.size(); ++i) {
            for (const int other : stripsBeside(members[i])) {
                if (bands[other] != noBand) continue;
                const double turn = facets.kinkBetween(seed, other) + facets.kinkBetween(members[i], other);
                if (turn > 31 * degree || (turn > 8 * degree && width > spacing / 2)) {
                    seeds.push_back(other);
                } else {
                    bands[other] = seed;
                    width += facets.all[other].width();
                    members.push_back(other);
                }
            }
        }
    }
    return bands;
}

/// Joins each small patch to a neighbour, over the mildest edges first.
void absorbSmall(const Skin& skin, const Facets& facets, double spacing, DisjointSets& patches, DisjointSets& faces) {
    std::vector<Box3> boxes(skin.triangles.size());
    for (int triangle = 0; triangle < std::ssize(boxes); ++triangle)
        boxes[patches.rootOf(triangle)].extend(skin.cornersOf(triangle).box());
    std::vector<SkinEdge> mild;
    for (const SkinEdge& edge : facets.edges)
        if (std::abs(edge.turn) < sharpKink && patches.rootOf(edge.left) != patches.rootOf(edge.right) &&
            skin.triangles[edge.left].zone == skin.triangles[edge.right].zone)
            mild.push_back(edge);
    std::ranges::stable_sort(mild, {}, [](const SkinEdge& edge) { return std::round(std::abs(edge.turn) / degree); });
    for (const SkinEdge& edge : mild) {
        const int left = patches.rootOf(edge.left);
        const int right = patches.rootOf(edge.right);
        if (std::min(boxes[left].diagonal().norm(), boxes[right].diagonal().norm()) > spacing) continue;
        patches.join(left, right);
        faces.join(left, right);
        boxes[right].extend(boxes[left]);
    }
}

} // namespace

std::vector<Patch> findPatches(const Skin& skin, const Facets& facets, double spacing) {
    const Kinks kinks(skin, facets);
    const std::vector<int> bands = bandsOf(facets, kinks, spacing);
    DisjointSets patches(skin.triangles.size());
    DisjointSets faces(skin.triangles.size());
    for (const SkinEdge& edge : facets.edges) {
        const int left = facets.ofTriangle[edge.left];
        const int right = facets.ofTriangle[edge.right];
        if (left != right && !kinks.runsOn(left, right)) continue;
        faces.join(edge.left, edge.right);
        if (skin.triangles[edge.left].zone == skin.triangles[edge.right].zone &&
            (left == right || (bands[left] == bands[right] && !kinks.needsParticles(left, right, spacing))))
            patches.join(edge.left, edge.right);
    }
    absorbSmall(skin, facets, spacing, patches, faces);

    std::vector<bool> isCurved(skin.triangles.size());
    for (const SkinEdge& edge : facets.edges)
        if (std::abs(edge.turn) > 1e-3 && faces.rootOf(edge.left) == faces.rootOf(edge.right))
            isCurved[faces.rootOf(edge.left)] = true;
    std::vector<Patch> found;
    std::map<int, std::size_t> numbers;
    for (int triangle = 0; triangle < std::ssize(skin.triangles); ++triangle) {
        const auto [number, isNew] = numbers.try_emplace(patches.rootOf(triangle), found.size());
        const int face = faces.rootOf(triangle);
        if (isNew)
            found.push_back({skin.triangles[triangle].body, skin.triangles[triangle].zone, face, isCurved[face]});
        found[number->second].triangles.push_back(triangle);
    }
    return found;
}

} // namespace soffit::meshfree
