#include "core/frame/parts/structure.h"

#include "core/base/parallel.h"
#include "core/frame/parts/purpose.h"
#include "core/ifc/objects.h"

#include <algorithm>
#include <atomic>

namespace soffit::frame {
using ifc::Instance;
namespace {

struct Candidate {
    Instance element;
    Purpose purpose;
    /// Its own shape, or else those of the parts that it is built from.
    std::vector<geometry::ShapeRequest> requests;

    std::shared_ptr<const Solid> solid;
    std::optional<Problem> fault;
    std::vector<Bar> bars;
    std::optional<Panel> panel;
};

std::vector<Candidate> findCandidates(const ifc::Document& document, const damage::ViewPlanner& planner,
                                      Report& report) {
    const auto isOrdinary = [&](const Instance& element) {
        return planner.defects().find(element.id()) == nullptr && !element.isA("IfcFeatureElement") &&
               !element.isA("IfcVirtualElement");
    };
    std::vector<Candidate> candidates;
    std::set<Id> builtIn;
    for (const Instance& element : document.instancesOf("IfcElement")) {
        if (!isOrdinary(element)) continue;
        Candidate& candidate = candidates.emplace_back(Candidate{element, purposeOf(document, element)});
        if (geometry::ShapeRequest own = planner.requestFor(element); !own.body.representations.empty()) {
            candidate.requests.push_back(std::move(own));
            continue;
        }
        if (candidate.purpose.kind == Purpose::Kind::Other) continue;
        for (const Instance& part : ifc::partsOf(element)) {
            if (!part.isA("IfcPlate") && !part.isA("IfcBuildingElementPart")) continue;
            candidate.requests.push_back(planner.requestFor(part));
            builtIn.insert(part.id());
        }
    }
    std::erase_if(candidates, [&](const Candidate& candidate) {
        const Purpose& purpose = candidate.purpose;
        const bool isOnlyAWhole =
            candidate.requests.empty() && std::ranges::any_of(ifc::partsOf(candidate.element), isOrdinary);
        if (isOnlyAWhole || builtIn.contains(candidate.element.id())) return true;
        if (purpose.kind != Purpose::Kind::Structural)
            report.omit(candidate.element.id(), purpose.reason, purpose.severity);
        return purpose.kind == Purpose::Kind::Other;
    });
    return candidates;
}

/// A pier as wide as this carries its girders apart from each other, which one member could not.
bool isWallLike(const Bar& bar) {
    const auto [thin, wide] = std::minmax(bar.section.depth, bar.section.width);
    return bar.stands() && wide > 2.5 && wide > 3 * thin && bar.section.area > 0.8 * thin * wide;
}

void recognise(Candidate& candidate, const geometry::ShapeBuilder& builder, const SectionGauge& gauge) {
    std::vector<geometry::Piece> pieces;
    for (const geometry::ShapeRequest& request : candidate.requests) {
        const geometry::Shape shape = builder.build(request);
        pieces.insert(pieces.end(), shape.pieces.begin(), shape.pieces.end());
        for (const Problem& problem : shape.problems)
            if (problem.severity == Severity::Error) candidate.fault = problem;
    }
    auto solid = std::make_shared<const Solid>(pieces);
    constexpr double largestSize = 1e4;
    const double size = solid->bounds().diagonal().norm();
    if (std::ranges::none_of(solid->facets(), [](const Facet& facet) { return facet.area > 0; }) ||
        !(size < largestSize))
        return;
    candidate.solid = std::move(solid);
    if (candidate.purpose.kind != Purpose::Kind::Structural) return;
    const Role role = candidate.purpose.role;
    if (role != Role::Slab && role != Role::Wall) candidate.bars = barsOf(*candidate.solid, role, gauge);
    const bool isWallPier =
        role == Role::Column && !candidate.bars.empty() && std::ranges::all_of(candidate.bars, isWallLike);
    if (role == Role::Slab || role == Role::Wall || isWallPier) candidate.panel = panelOf(candidate.solid);
}

/// Empty if it can be exported.
Text obstacleOf(const Candidate& candidate) {
    if (!candidate.solid) return Text("it has no usable shape with faces");
    if (candidate.panel && candidate.panel->warp > std::max(0.5, 2 * candidate.panel->thickness))
        return Text("the slab or wall is far from flat");
    if (!candidate.panel && candidate.bars.empty()) return Text("its shape has no closed cross-section");
    return {};
}

void flagBars(const Candidate& candidate, Report& report) {
    const Id id = candidate.element.id();
    if (candidate.bars.size() > 1)
        report.flag(id, Text("A curved or tapered element becomes a chain of straight, prismatic members."), {},
                    Severity::Note);
    double volume = 0;
    for (const Bar& bar : candidate.bars)
        volume += bar.section.area * bar.length;
    if (std::abs(candidate.solid->volume().value_or(volume) - volume) > 0.1 * volume)
        report.flag(id,
                    Text("The exported section is more than 10 percent off the element's volume, because of cuts, "
                         "holes or attachments."),
                    Text("Check the section and its weight."));
}

void flagPanel(const Candidate& candidate, Report& report) {
    const Id id = candidate.element.id();
    if (candidate.purpose.role == Role::Column)
        report.flag(id, Text("A pier that is as wide as a wall becomes plates."), {}, Severity::Note);
    if (candidate.panel->uneven)
        report.flag(id, Text("The thickness varies, so each plate has that of the material at its place."), {},
                    Severity::Note);
    if (candidate.panel->warp > candidate.panel->thickness / 4)
        report.flag(
            id,
            Text("The plates lie in one plane, from which the element strays by more than a quarter of its thickness."),
            Text("Check the lever arm to the beams, and any arching."));
}

void addStructural(Candidate& candidate, Structure& structure, Report& report) {
    if (candidate.panel) {
        flagPanel(candidate, report);
        candidate.panel->element = structure.elements.size();
        structure.panels.push_back(std::move(*candidate.panel));
    } else {
        flagBars(candidate, report);
        for (const Bar& bar : candidate.bars)
            structure.bars.emplace_back(bar).element = structure.elements.size();
    }
    const Instance& element = candidate.element;
    structure.elements.push_back(
        {element.id(), ifc::globalIdOf(element), ifc::nameOf(element), candidate.purpose.role});
}

void add(Candidate& candidate, Structure& structure, Report& report) {
    if (candidate.fault)
        report.flag(candidate.element.id(), Text("A shape is incomplete: %1").arg(candidate.fault->what),
                    candidate.fault->remedy);
    if (candidate.purpose.kind == Purpose::Kind::Structural) {
        if (const Text obstacle = obstacleOf(candidate); !obstacle.empty())
            report.omit(candidate.element.id(), obstacle);
        else
            addStructural(candidate, structure, report);
    } else if (candidate.solid && candidate.purpose.kind == Purpose::Kind::Bearing) {
        structure.bars.push_back(bearingOf(*candidate.solid));
    } else if (candidate.solid) {
        structure.ground.push_back(candidate.solid);
    }
}

} // namespace

bool Structure::isOnGround(const Vector3& point, double gap) const {
    return std::ranges::any_of(ground, [&](const std::shared_ptr<const Solid>& solid) {
        if (solid->bounds().squaredExteriorDistance(point) > gap * gap) return false;
        return solid->passage(point, Vector3::UnitZ()).span.overlap({-gap, 0}) >= 0;
    });
}

Structure readStructure(const ifc::Document& document, const Settings& settings, Report& report,
                        const Progress& progress) {
    const damage::ViewPlanner planner(document, {damage::View::Intact});
    std::vector<Candidate> candidates = findCandidates(document, planner, report);
    const geometry::ShapeBuilder builder(document, {}, progress);
    const SectionGauge gauge;
    std::atomic<std::size_t> done = 0;
    parallelFor(candidates.size(), [&](std::size_t i) {
        recognise(candidates[i], builder, gauge);
        progress.report(static_cast<double>(++done) / static_cast<double>(candidates.size()));
    });
    Structure structure;
    for (Candidate& candidate : candidates)
        add(candidate, structure, report);
    std::set<Id> damaged;
    for (const damage::Defect& defect : planner.defects().all())
        damaged.insert({defect.host, ifc::wholeOf(document.find(defect.host)).id()});
    for (Element& element : structure.elements)
        element.damageIgnored = settings.view != damage::View::Intact && damaged.contains(element.id);
    return structure;
}

} // namespace soffit::frame
