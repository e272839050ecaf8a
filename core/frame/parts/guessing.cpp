#include "core/frame/parts/guessing.h"

#include "core/frame/parts/vault.h"
#include "core/frame/shapes/box_index.h"

#include <algorithm>

namespace soffit::frame {
namespace {

Purpose guessed(Role role) {
    return {role, Purpose::Basis::Shape};
}

Purpose leftOut(Text reason, Severity severity = Severity::Note) {
    return {.basis = Purpose::Basis::Shape, .reason = std::move(reason), .severity = severity};
}

/// What slices across its length have in common: the median of each figure.
struct Build {
    double area = 0;
    /// The number of separate outlines, and the area and the perimeter of the largest.
    double parts = 0;
    double partArea = 0;
    double partPerimeter = 0;
    double holes = 0;
};

Build buildOf(const Solid& solid, const TurnedBox& box) {
    std::vector<Build> slices;
    for (const double share : {-0.83, -0.57, -0.29, 0.03, 0.31, 0.59, 0.81}) {
        Build& slice = slices.emplace_back();
        for (const Loop& loop :
             solid.slice(Plane::through(box.centre + share * box.halfSizes[0] * box.axes.col(0), box.axes.col(0)))) {
            const double area = momentsOf({loop}).area;
            slice.area += area;
            ++(area > 0 ? slice.parts : slice.holes);
            if (area <= slice.partArea) continue;
            slice.partArea = area;
            slice.partPerimeter = 0;
            for (const Segment& edge : edgesOf({loop}))
                slice.partPerimeter += edge.length();
        }
    }
    Build usual;
    for (const auto figure : {&Build::area, &Build::parts, &Build::partArea, &Build::partPerimeter, &Build::holes}) {
        std::ranges::sort(slices, {}, figure);
        usual.*figure = slices[slices.size() / 2].*figure;
    }
    return usual;
}

Role roleOfSlender(const TurnedBox& box, Role byName) {
    const double rise = std::abs(box.axes(2, 0));
    const bool isHeavy = box.halfSizes[1] > 0.25;
    if (byName == Role::Brace) return byName;
    if (rise > (isHeavy ? 0.8 : 0.97)) return Role::Column;
    return rise < (isHeavy ? 0.5 : 0.17) ? Role::Beam : Role::Brace;
}

/// Goes through the guesses, which it may change, with the boxes of all that is not left out.
class Surroundings {
public:
    explicit Surroundings(std::vector<Candidate>& candidates) {
        std::vector<Box3> bounds;
        for (Candidate& candidate : candidates) {
            if (candidate.purpose.role == Role::LeftOut || !candidate.hasShape()) continue;
            const TurnedBox box = candidate.solid ? candidate.solid->fittedBox() : candidate.bars.front().box();
            bounds.push_back(candidate.solid ? candidate.solid->bounds() : box.bounds());
            m_things.push_back({&candidate, box, bounds.back()});
        }
        m_index = BoxIndex(bounds);
    }

    void correct() {
        for (const auto rule :
             {&Surroundings::ifEmbedded, &Surroundings::ifOnDeck, &Surroundings::ifFooting, &Surroundings::ifBlock,
              &Surroundings::ifPile, &Surroundings::ifClinging, &Surroundings::ifPlanBrace})
            for (const Thing& thing : m_things)
                if (Purpose& purpose = thing.candidate->purpose;
                    purpose.basis == Purpose::Basis::Shape && purpose.role != Role::LeftOut)
                    purpose = (this->*rule)(thing).value_or(purpose);
    }

private:
    struct Thing {
        Candidate* candidate;
        TurnedBox box;
        Box3 bounds;

        [[nodiscard]] Role role() const { return candidate->purpose.role; }
        [[nodiscard]] double thinnest() const { return 2 * box.halfSizes.minCoeff(); }
        [[nodiscard]] double girth() const { return 2 * (box.halfSizes.sum() - box.halfSizes.maxCoeff()); }
        /// The levels of its underside and its top at a point of the plan.
        [[nodiscard]] Interval levelsAt(const Vector3& point) const {
            const Interval levels = candidate->solid
                                        ? candidate->solid->passage({point.x(), point.y(), 0}, Vector3::UnitZ()).span
                                        : Interval();
            return levels.empty() ? Interval{bounds.min().z(), bounds.max().z()} : levels;
        }
    };
    static constexpr double gap = 0.05;

    [[nodiscard]] std::vector<const Thing*> near(const Thing& thing, double margin = gap) const {
        std::vector<const Thing*> others;
        for (const std::size_t index : m_index.near(thing.bounds, margin))
            if (const Thing& other = m_things[index];
                &other != &thing && other.role() != Role::LeftOut && other.box.gapTo(thing.box) <= margin)
                others.push_back(&other);
        return others;
    }

    /// It starts in the upper half of the other or on top of it, and rises above it.
    [[nodiscard]] static bool restsOn(const Thing& upper, const Thing& lower) {
        const Vector3 place = upper.bounds.intersection(lower.bounds).center();
        const Interval above = upper.levelsAt(place);
        const Interval below = lower.levelsAt(place);
        return above.low > below.middle() && above.high > below.high + 0.01;
    }

    [[nodiscard]] bool carries(const Thing& thing, std::initializer_list<Role> roles) const {
        return std::ranges::any_of(near(thing), [&](const Thing* other) {
            return std::ranges::count(roles, other->role()) != 0 && restsOn(*other, thing);
        });
    }

    [[nodiscard]] bool isCarried(const Thing& thing) const {
        return std::ranges::any_of(near(thing), [&](const Thing* other) {
            return other->bounds.min().z() < thing.bounds.min().z() - 0.3 && other->role() != Role::Footing;
        });
    }

    [[nodiscard]] std::optional<Purpose> ifEmbedded(const Thing& thing) const {
        if (thing.thinnest() > 0.12 || thing.role() > Role::Brace) return std::nullopt;
        for (const Thing* other : near(thing, 0))
            if (other->thinnest() > 3 * thing.thinnest() &&
                (other->candidate->solid ? other->candidate->solid->contains(thing.box.centre)
                                         : contains(*other->candidate->bars[0].section.outline,
                                                    other->candidate->bars[0].sectionPlane().flat(thing.box.centre)) &&
                                               other->bounds.contains(thing.box.centre)))
                return leftOut(Text("it lies inside another element, as reinforcement does"));
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Purpose> ifOnDeck(const Thing& thing) const {
        constexpr double highestRailing = 2;
        // What carries a floor or a beam is a post or an upstand.
        const auto isLoad = [&](const Thing* other) {
            return other->thinnest() > 0.15 && other->bounds.min().z() > thing.bounds.center().z() &&
                   restsOn(*other, thing);
        };
        if (thing.role() != Role::Slab && std::ranges::any_of(near(thing), isLoad)) return std::nullopt;
        for (const Thing* deck : near(thing, highestRailing)) {
            if (deck->role() != Role::Slab && (deck->role() != Role::Beam || deck->girth() < 4)) continue;
            const Vector3 centre = thing.box.centre;
            const Interval levels =
                deck->candidate->solid
                    ? deck->candidate->solid->passage({centre.x(), centre.y(), 0}, Vector3::UnitZ()).span
                    : Interval();
            const Interval own = thing.levelsAt(centre);
            if (levels.empty() || own.middle() < levels.high || own.high > levels.high + highestRailing) continue;
            if (thing.role() != Role::Slab)
                return leftOut(Text("it stands on a slab and carries nothing, as a railing or a kerb does"),
                               Severity::Warning);
            if (own.low < levels.high + gap && own.size() < levels.size())
                return leftOut(Text("it is a layer on a slab, as pavement is"), Severity::Warning);
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Purpose> ifFooting(const Thing& thing) const {
        const double height = thing.bounds.sizes().z();
        if ((thing.role() != Role::Slab && thing.role() != Role::Beam) || !carries(thing, {Role::Column, Role::Wall}))
            return std::nullopt;
        const bool isPileCap = height >= 0.6 && thing.girth() > 2.5 * height &&
                               2 * thing.box.halfSizes[0] < 15 * height &&
                               !carries(thing, {Role::Beam, Role::Bearing, Role::Slab});
        const bool isLowest = !isCarried(thing) && (thing.role() == Role::Slab || thing.girth() > 2 * height);
        return isPileCap || isLowest ? std::optional(guessed(Role::Footing)) : std::nullopt;
    }

    /// By its shape alone, a small block is a bearing and a large one a footing.
    [[nodiscard]] std::optional<Purpose> ifBlock(const Thing& thing) const {
        if (thing.role() != Role::Footing && thing.role() != Role::Bearing) return std::nullopt;
        const auto encloses = [&](const Thing* other) {
            const Vector3 up(0, 0, 0.45 * thing.bounds.sizes().z());
            const Solid* solid = other->candidate->solid.get();
            return solid != nullptr && solid->contains(thing.box.centre + up) && solid->contains(thing.box.centre - up);
        };
        if (thing.role() == Role::Bearing && std::ranges::any_of(near(thing, 0), encloses))
            return leftOut(Text("it lies inside another element, as reinforcement does"));
        const bool isUnderPier = carries(thing, {Role::Column, Role::Wall});
        if (isUnderPier && !isCarried(thing)) return guessed(Role::Footing);
        if (!isUnderPier && !carries(thing, {Role::Beam, Role::Slab, Role::Bearing}))
            return thing.role() == Role::Footing
                       ? leftOut(Text("it is a block that carries nothing"), Severity::Warning)
                       : leftOut(Text("it is as small as a bolt or a fitting"));
        const bool isHead = thing.role() == Role::Footing && !isUnderPier && isCarried(thing) && thing.girth() < 6;
        return isHead ? std::optional(guessed(Role::Column)) : std::nullopt;
    }

    [[nodiscard]] std::optional<Purpose> ifPile(const Thing& thing) const {
        const auto isCap = [&](const Thing* other) { return other->role() == Role::Footing && restsOn(*other, thing); };
        return thing.role() == Role::Column && std::ranges::any_of(near(thing), isCap)
                   ? std::optional(guessed(Role::Footing))
                   : std::nullopt;
    }

    /// It is thin, carries nothing, and lies against one abutment or footing from end to end.
    [[nodiscard]] std::optional<Purpose> ifClinging(const Thing& thing) const {
        if (thing.role() > Role::Brace || thing.thinnest() > 0.26) return std::nullopt;
        const TurnedBox& box = thing.box;
        const auto liesAgainst = [&](const Thing* other) {
            if (other->role() != Role::Footing || !other->candidate->solid) return false;
            return std::ranges::all_of(std::array{-0.7, -0.2, 0.3, 0.7}, [&](double share) {
                const Vector3 middle = box.centre + share * box.halfSizes[0] * box.axes.col(0);
                return std::ranges::any_of(std::array{-2, -1, 1, 2}, [&](int side) {
                    const int axis = std::abs(side);
                    return other->candidate->solid->contains(middle + std::copysign(box.halfSizes[axis] + gap, side) *
                                                                          box.axes.col(axis));
                });
            });
        };
        if (std::ranges::none_of(near(thing), liesAgainst) ||
            carries(thing, {Role::Column, Role::Beam, Role::Slab, Role::Wall, Role::Bearing}))
            return std::nullopt;
        return leftOut(Text("it lies along an abutment or a footing and carries nothing, as a seal or a drain does"),
                       Severity::Warning);
    }

    /// It is slight, and runs at an angle to the heaviest beam near it, and to any other.
    [[nodiscard]] std::optional<Purpose> ifPlanBrace(const Thing& thing) const {
        if (thing.role() != Role::Beam || thing.box.halfSizes[1] > 0.13 || thing.thinnest() < thing.box.halfSizes[1])
            return std::nullopt;
        bool meetsBeam = false;
        for (const Thing* other : near(thing, 1)) {
            if (other->role() != Role::Beam || other->girth() < 1.5 * thing.girth()) continue;
            Eigen::Index longest = 0;
            other->box.halfSizes.maxCoeff(&longest);
            const double cosine = std::abs(other->box.axes.col(longest).dot(thing.box.axes.col(0)));
            if (cosine > 0.99) return std::nullopt;
            meetsBeam = meetsBeam || cosine > 0.1;
        }
        return meetsBeam ? std::optional(guessed(Role::Brace)) : std::nullopt;
    }

    std::vector<Thing> m_things;
    BoxIndex m_index;
};

} // namespace

Purpose guessFromShape(const Solid& solid, Role byName) {
    const TurnedBox box = solid.fittedBox();
    const double length = 2 * box.halfSizes[0];
    const double width = 2 * box.halfSizes[1];
    const double thickness = 2 * box.halfSizes[2];
    const double height = solid.bounds().sizes().z();
    const Build build = buildOf(solid, box);
    if (build.area < 1e-6) return leftOut(Text("it is a surface and no solid, as terrain is"), Severity::Warning);
    const bool lies = std::abs(box.axes(2, 2)) > 0.5;
    if (length < 1.5 && width >= 0.15 && height < 0.5 && length < 2.5 * width && height < length &&
        (lies || thickness >= 0.1))
        return guessed(Role::Bearing);
    if (length < 0.5) return leftOut(Text("it is as small as a bolt or a fitting"));
    const bool isOfRods = build.partArea < 0.002 && build.partArea > 0.03 * build.partPerimeter * build.partPerimeter;
    const double fill = build.area / (width * thickness);
    if ((isOfRods && (width > 0.08 || length < 1.5)) ||
        (build.parts > 1 && build.partArea < 0.01 && width > 0.5 && fill < 0.3))
        return leftOut(Text("it is made of thin rods, as reinforcement and railings are"));
    if (width > 20 && thickness > 3 && build.area > 2 * width && build.holes == 0)
        return leftOut(Text("it is as massive as terrain"), Severity::Warning);
    if (width > 2 && !vaultOf(solid, SectionGauge()).empty()) return guessed(Role::Beam);
    const bool isGirder = !lies && length > 5 * width && width < 3.5 && std::abs(box.axes(2, 0)) < 0.5;
    if (width >= 1 && width > 3.9 * thickness && fill > 0.3 && !isGirder && (build.holes == 0 || fill > 0.6))
        return guessed(lies ? Role::Slab : Role::Wall);
    if (thickness < 0.06 && width > 4 * thickness && length < 4 * width)
        return leftOut(Text("it is a small plate, as a gusset or a sign is"));
    const bool stands = std::abs(box.axes(2, 0)) > 0.95;
    if (length > (stands ? 1.2 : 2) * width || fill < 0.25) return guessed(roleOfSlender(box, byName));
    return guessed(Role::Footing);
}

void guessFromSurroundings(std::vector<Candidate>& candidates) {
    Surroundings(candidates).correct();
}

} // namespace soffit::frame
