#include "core/frame/parts/candidates.h"

#include "core/base/parallel.h"
#include "core/frame/parts/centre_line.h"
#include "core/frame/parts/guessing.h"
#include "core/frame/parts/prism.h"
#include "core/frame/parts/section_shapes.h"
#include "core/frame/parts/vault.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"

#include <algorithm>
#include <atomic>
#include <utility>

namespace soffit::frame {
using ifc::Instance;
namespace {

/// A pier as wide as this carries its girders apart from each other, which one member could not.
bool isWallLike(const Bar& bar) {
    const auto [thin, wide] = std::minmax(bar.section.depth, bar.section.width);
    return bar.stands() && wide > 2.5 && wide > 3 * thin && bar.section.area > 0.8 * thin * wide;
}

/// A vault is a prism too, whose section is its ring.
bool mayBeRingOfVault(const Bar& bar) {
    return bar.section.shape == Section::Shape::General && std::max(bar.section.depth, bar.section.width) > 2;
}

/// Slices across its chord do not follow an arch that turns so far.
bool isSteepArch(const std::vector<Bar>& bars) {
    return bars.size() > 2 && bars.back().continues && bars.front().axis.dot(bars.back().axis) < 0.5 &&
           bars[bars.size() / 2].section.shape == Section::Shape::Rectangle;
}

/// Pier caps and piers are often written as IfcMember.
Role roleOfMember(const std::vector<Bar>& bars) {
    const auto isHeavy = [](const Bar& bar) { return bar.section.area > 0.15; };
    if (bars.empty() || std::ranges::none_of(bars, isHeavy)) return Role::Brace;
    const double rise = (bars.back().at(bars.back().length) - bars.front().start).normalized().z();
    return rise > 0.95 ? Role::Column : std::abs(rise) < 0.17 ? Role::Beam : Role::Brace;
}

class Recogniser {
public:
    Recogniser(const ifc::Document& document, const damage::ViewPlanner& planner, const std::map<Id, Role>& roles)
        : m_document(document), m_roles(roles), m_planner(planner) {}

    /// Leaves the element null if it stands for nothing by itself.
    void read(Candidate& candidate, const geometry::ShapeBuilder& builder) const {
        const Instance element = std::exchange(candidate.element, {});
        if (!isOrdinary(element)) return;
        const auto chosen = m_roles.find(element.id());
        candidate.purpose = chosen == m_roles.end() ? purposeOf(m_document, element)
                                                    : Purpose{.role = chosen->second,
                                                              .basis = Purpose::Basis::User,
                                                              .reason = Text("the user has chosen so")};
        if (geometry::ShapeRequest own = m_planner.requestFor(element); !own.body.representations.empty()) {
            candidate.requests.push_back(std::move(own));
        } else {
            const std::vector<Instance> parts = ifc::partsOf(element);
            const bool isBuilt =
                candidate.purpose.role != Role::LeftOut && candidate.purpose.basis != Purpose::Basis::Shape;
            for (const Instance& part : parts)
                if (isBuilt && (ifc::standsFor(part, "IfcPlate") || ifc::standsFor(part, "IfcBuildingElementPart")) &&
                    !m_roles.contains(part.id()))
                    candidate.requests.push_back(m_planner.requestFor(part));
            if (candidate.requests.empty() &&
                std::ranges::any_of(parts, [&](const Instance& part) { return isOrdinary(part); }))
                return;
        }
        candidate.element = element;
        if (candidate.purpose.role == Role::LeftOut) return;
        candidate.globalId = ifc::globalIdOf(element);
        candidate.name = ifc::nameOf(element);
        build(candidate, builder);
    }

    /// Finds the bars or the panel for its role.
    void idealise(Candidate& candidate) const {
        Purpose& purpose = candidate.purpose;
        if (purpose.role >= Role::Footing || !candidate.hasShape()) return;
        const bool isFlat = purpose.role == Role::Slab || purpose.role == Role::Wall;
        if (!isFlat && candidate.bars.empty()) candidate.bars = barsOf(*candidate.solid, purpose.role, m_gauge);
        if (purpose.basis == Purpose::Basis::MemberClass) purpose.role = roleOfMember(candidate.bars);
        for (Bar& bar : candidate.bars)
            bar.role = purpose.role;
        const bool isWallPier = purpose.role == Role::Column && candidate.solid && !candidate.bars.empty() &&
                                std::ranges::all_of(candidate.bars, isWallLike);
        if (isFlat || isWallPier) candidate.panel = panelOf(candidate.solid);
        if (candidate.panel) candidate.bars.clear();
        if (purpose.role == Role::Column) return fillNotches(candidate);
        if (!candidate.bars.empty() && candidate.bars.front().isOnCentreLine) return;
        const bool mayBeVault =
            candidate.panel ? purpose.role == Role::Slab && candidate.panel->isFarFromFlat()
                            : isSteepArch(candidate.bars) || std::ranges::any_of(candidate.bars, mayBeRingOfVault);
        if (mayBeVault && candidate.solid) tryAsVault(candidate);
    }

private:
    void tryAsVault(Candidate& candidate) const {
        std::vector<Bar> bars = vaultOf(*candidate.solid, m_gauge);
        if (bars.empty()) return;
        candidate.bars = std::move(bars);
        candidate.panel.reset();
        candidate.purpose.role = Role::Beam;
        candidate.isVault = true;
    }

    /// Authoring programs cut the walls that a column is cast with out of its corners.
    void fillNotches(Candidate& candidate) const {
        if (candidate.bars.size() != 1) return;
        Bar& bar = candidate.bars.front();
        const Section& section = bar.section;
        if (section.shape <= Section::Shape::Tube || section.area < 0.4 * section.depth * section.width) return;
        const Plane plane = Plane::through(bar.start, bar.axis);
        const std::optional<Region> whole = withoutNotches(
            mapped(*section.outline, [&](const Vector2& p) { return plane.flat(bar.sectionPlane().placed(p)); }));
        const std::optional<PlacedSection> placed = whole ? m_gauge.measure(*whole) : std::nullopt;
        if (!placed) return;
        const Vector3 start = plane.placed(placed->centroid);
        bar = barBetween(start, start + bar.length * bar.axis, *placed, plane);
        bar.role = Role::Column;
        candidate.ignoresNotches = true;
    }

    [[nodiscard]] bool isOrdinary(const Instance& element) const {
        return m_planner.defects().find(element.id()) == nullptr && !element.isA("IfcFeatureElement") &&
               !element.isA("IfcVirtualElement");
    }

    void build(Candidate& candidate, const geometry::ShapeBuilder& builder) const {
        Purpose& purpose = candidate.purpose;
        std::vector<geometry::Piece> pieces;
        for (const geometry::ShapeRequest& request : candidate.requests) {
            geometry::Shape shape = builder.build(request);
            std::ranges::move(shape.pieces, std::back_inserter(pieces));
            for (const Problem& problem : shape.problems)
                if (problem.severity == Severity::Error) candidate.fault = std::make_unique<Problem>(problem);
        }
        const bool isGuess = purpose.basis == Purpose::Basis::Shape;
        if (purpose.role <= Role::Brace && !isGuess && !purpose.isCalledBearing && pieces.size() == 1)
            if (std::optional<Bar> bar = prismOf(pieces.front(), m_gauge);
                bar && !isWallLike(*bar) && !mayBeRingOfVault(*bar))
                return candidate.bars.push_back(std::move(*bar));
        auto solid = std::make_shared<const Solid>(pieces);
        const double size = solid->bounds().diagonal().norm();
        if (std::ranges::none_of(solid->facets(), [](const Facet& facet) { return facet.area > 0; }) ||
            !(size < largestElement))
            return;
        candidate.solid = std::move(solid);
        if (purpose.role == Role::Beam && !isGuess)
            candidate.bars = barsAlong(centreLineOf(candidate.element, builder), *candidate.solid, m_gauge);
        const Vector3 sizes = candidate.solid->bounds().sizes();
        if (purpose.isCalledBearing && sizes.z() < 0.8 && size < 2.5)
            purpose = {Role::Bearing};
        else if (isGuess)
            purpose = guessFromShape(*candidate.solid, purpose.role);
    }

    const ifc::Document& m_document;
    const std::map<Id, Role>& m_roles;
    const damage::ViewPlanner& m_planner;
    SectionGauge m_gauge;
};

} // namespace

std::vector<Candidate> recogniseElements(const ifc::Document& document, const damage::ViewPlanner& intact,
                                         const std::map<Id, Role>& roles, const Progress& progress, Id only) {
    std::vector<Instance> elements =
        only == Id::None ? document.instancesOf("IfcElement") : std::vector{document.find(only)};
    if (only == Id::None) std::ranges::copy(document.instancesOf("IfcProxy"), std::back_inserter(elements));
    const Recogniser recogniser(document, intact, roles);
    const auto isGuess = [](const Candidate& candidate) { return candidate.purpose.basis == Purpose::Basis::Shape; };
    std::vector<Candidate> candidates(elements.size());
    std::atomic<std::size_t> done = 0;
    // A builder keeps every mesh that it has made, though most are not needed again.
    constexpr std::size_t batch = 1000;
    for (std::size_t first = 0; first < candidates.size(); first += batch) {
        const geometry::ShapeBuilder builder(document, {}, progress);
        parallelFor(std::min(batch, candidates.size() - first), [&](std::size_t offset) {
            const std::size_t i = first + offset;
            candidates[i].element = elements[i];
            recogniser.read(candidates[i], builder);
            if (!isGuess(candidates[i])) recogniser.idealise(candidates[i]);
            progress.report(static_cast<double>(++done) / static_cast<double>(candidates.size()));
        });
    }
    std::set<Id> builtIn;
    for (const Candidate& candidate : candidates)
        for (const geometry::ShapeRequest& request : candidate.requests)
            if (request.body.product != candidate.element.id()) builtIn.insert(request.body.product);
    std::erase_if(candidates, [&](const Candidate& one) { return !one.element || builtIn.contains(one.element.id()); });
    if (std::ranges::none_of(candidates, isGuess)) return candidates;
    guessFromSurroundings(candidates);
    parallelFor(candidates.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        if (isGuess(candidates[i])) recogniser.idealise(candidates[i]);
    });
    return candidates;
}

} // namespace soffit::frame
