#include "core/damage/views.h"

#include "core/base/parallel.h"
#include "core/base/strings.h"
#include "core/damage/former_shapes.h"
#include "core/geometry/alignment/alignments.h"
#include "core/geometry/structural/symbols.h"
#include "core/ifc/objects.h"
#include "core/ifc/spatial_tree.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace soffit::damage {
using geometry::Represented;
using ifc::Instance;
using ifc::Value;
namespace {

constexpr std::array<std::string_view, 5> viewKeys{"intact", "damaged", "defects", "photos", "condition"};

enum Rank { Body, OtherSolid, Surface, Lines, PlanDrawing, Box, NeverByItself };

bool isAnyOf(std::string_view name, std::initializer_list<std::string_view> names) {
    return std::ranges::any_of(names, [&](std::string_view other) { return equalsIgnoringCase(name, other); });
}

bool holdsOnlyLines(std::string_view representationType) {
    return isAnyOf(representationType, {"Curve", "Curve2D", "Curve3D", "GeometricCurveSet", "Annotation2D", "Point",
                                        "PointCloud", "Segment", "Edge", "Vertex", "Text", "FillArea"});
}

Rank rankOf(const Instance& representation, bool inPlanContext) {
    const std::string identifier = representation["RepresentationIdentifier"].text();
    const std::string type = representation["RepresentationType"].text();
    if (isAnyOf(identifier, {"Clearance", "Lighting", "CoG"})) return NeverByItself;
    if (isAnyOf(identifier, {"Box", "BoundingBox"}) || equalsIgnoringCase(type, "BoundingBox")) return Box;
    if (equalsIgnoringCase(identifier, "Body") && !(inPlanContext && holdsOnlyLines(type))) return Body;
    if (holdsOnlyLines(type) || isAnyOf(identifier, {"Axis", "FootPrint", "Profile", "Annotation", "Plan"}))
        return inPlanContext || isAnyOf(identifier, {"FootPrint", "Plan"}) ? PlanDrawing : Lines;
    return equalsIgnoringCase(identifier, "Surface") ? Surface : OtherSolid;
}

/// Spaces and zones would hide what stands in them.
bool isEmptySpace(const Instance& product) {
    return product.isA("IfcSpace") || product.isA("IfcSpatialZone") || product.isA("IfcExternalSpatialElement");
}

} // namespace

std::string_view keyOf(View view) {
    return viewKeys.at(static_cast<std::size_t>(view));
}

std::optional<View> viewWithKey(std::string_view key) {
    const auto* const found = std::ranges::find(viewKeys, lowerCase(key));
    return found != viewKeys.end() ? std::optional(static_cast<View>(found - viewKeys.begin())) : std::nullopt;
}

std::set<Id> contextsNamed(const ifc::Document& document, const std::vector<std::string>& names) {
    const std::vector<ifc::Context> contexts = ifc::contextsOf(document);
    std::set<Id> chosen;
    for (const std::string& name : names) {
        std::set<std::string> known;
        bool found = false;
        for (const ifc::Context& context : contexts) {
            known.insert(context.name);
            if (!equalsIgnoringCase(context.name, name)) continue;
            chosen.insert(context.id);
            found = true;
        }
        if (!found)
            throw Refusal({document.store().source().fileName()},
                          Text("The model has no context named '%1'.").arg(name),
                          Text("Choose from: %1.").arg(fmt::format("{}", fmt::join(known, ", "))));
    }
    for (const ifc::Context& context : contexts)
        if (chosen.contains(context.parent)) chosen.insert(context.id);
    return chosen;
}

ContextRole roleOf(const Instance& context) {
    for (const Instance& named : {context, context["ParentContext"].findInstance()}) {
        std::string name = named["ContextIdentifier"].text();
        if (name.empty()) name = named["ContextType"].text();
        if (containsIgnoringCase(name, "photo") || containsIgnoringCase(name, "texture")) return ContextRole::Photos;
        if (containsIgnoringCase(name, "damaged")) return ContextRole::DamagedComponents;
        if (containsIgnoringCase(name, "defect") || containsIgnoringCase(name, "damage"))
            return ContextRole::DefectShapes;
    }
    return ContextRole::Ordinary;
}

ViewPlanner::ViewPlanner(const ifc::Document& document, ViewSettings settings)
    : m_document(document), m_settings(std::move(settings)), m_defects(document) {
    for (const ifc::Context& context : ifc::contextsOf(document)) {
        m_roles[context.id] = roleOf(document.find(context.id));
        if (isAnyOf(context.type, {"Plan", "Annotation"})) m_planContexts.insert(context.id);
    }
    if (!m_settings.contexts) return;
    m_auxiliaryContexts = *m_settings.contexts;
    for (const Instance& representation : document.instancesOf("IfcShapeRepresentation"))
        if (rankOf(representation, false) <= OtherSolid)
            m_auxiliaryContexts.erase(representation["ContextOfItems"].reference());
}

std::vector<ViewPlanner::Candidate> ViewPlanner::candidatesOf(const Instance& product) const {
    std::vector<Candidate> candidates;
    for (const Instance& representation : representationsAsOf(product, m_settings.date)) {
        const Id context = representation["ContextOfItems"].reference();
        const auto role = m_roles.find(context);
        const Rank rank = rankOf(representation, m_planContexts.contains(context));
        const std::string type = representation["RepresentationType"].text();
        bool isVolume = rank <= OtherSolid && !holdsOnlyLines(type) && !containsIgnoringCase(type, "Surface");
        if (isVolume && m_defects.find(product.id()) != nullptr)
            for (const Instance& item : representation["Items"].findInstances())
                isVolume = isVolume && item["Closed"].enumeration() != "F";
        candidates.push_back(
            {representation.id(), context, role != m_roles.end() ? role->second : Role::Ordinary, rank, isVolume});
    }
    return candidates;
}

bool ViewPlanner::isPresent(const Defect& defect) const {
    return m_defects.existsOn(defect, m_settings.date) && !m_defects.isRepairedOn(defect, m_settings.date);
}

bool ViewPlanner::isShown(const Defect& defect) const {
    return m_settings.view == View::Defects ? m_defects.existsOn(defect, m_settings.date) : isPresent(defect);
}

/// Whether all the solids that explain its stored damaged shape are absent.
bool ViewPlanner::isMended(Id host) const {
    std::vector<const Defect*> solids = m_defects.on(host);
    std::erase_if(solids, [&](const Defect* defect) { return solidOf(*defect).representations.empty(); });
    return !solids.empty() && std::ranges::none_of(solids, [&](const Defect* defect) { return isPresent(*defect); });
}

bool ViewPlanner::isActive(const Candidate& candidate) const {
    // A representation whose context is lost has no box in the checklist.
    if (m_settings.contexts)
        return m_settings.contexts->contains(candidate.context) || !m_roles.contains(candidate.context);
    switch (candidate.role) {
    case Role::Ordinary: return true;
    case Role::DamagedComponents: return m_settings.view != View::Intact;
    case Role::DefectShapes: return m_settings.view == View::Defects;
    case Role::Photos: return m_settings.view == View::Photos;
    }
    return false;
}

std::vector<ViewPlanner::Candidate> ViewPlanner::chosenFor(const Instance& product) const {
    std::vector<Candidate> all = candidatesOf(product);
    std::erase_if(all,
                  [&](const Candidate& one) { return one.role == Role::DamagedComponents && isMended(product.id()); });
    const bool isDefect = m_defects.find(product.id()) != nullptr;
    const auto isActiveAs = [&](Role role) {
        return std::ranges::any_of(all, [&](const Candidate& other) { return other.role == role && isActive(other); });
    };
    // A component's shape in a context for damage or photos replaces its ordinary one. A defect's shapes add up.
    Role replacing = Role::Ordinary;
    for (const Role role : {Role::DamagedComponents, Role::Photos})
        if (!isDefect && std::ranges::any_of(all, [&](const Candidate& other) {
                return other.role == role && isActive(other) && other.rank <= OtherSolid &&
                       (other.isVolume || role != Role::Photos);
            }))
            replacing = role;
    // A defect that has only a photo is still shown among the defects.
    const bool photoStandsIn = isDefect && !m_settings.contexts && m_settings.view == View::Defects &&
                               !isActiveAs(Role::DefectShapes) && !isActiveAs(Role::Ordinary);

    std::vector<Candidate> chosen;
    for (const Candidate& candidate : all) {
        if (!isActive(candidate) && !(photoStandsIn && candidate.role == Role::Photos)) continue;
        const bool isBest = candidate.rank != NeverByItself && std::ranges::none_of(all, [&](const Candidate& other) {
                                return other.role == candidate.role && other.rank < candidate.rank;
                            });
        const bool isReplaced = replacing != Role::Ordinary && candidate.role != replacing &&
                                (candidate.role == Role::Ordinary || candidate.role == Role::DamagedComponents);
        // The line of a crack shows where its slot is too narrow to be seen.
        const bool isMark = isDefect && (candidate.role == Role::Photos || candidate.rank == Lines);
        if (isMark || (isBest && !isReplaced) || m_auxiliaryContexts.contains(candidate.context))
            chosen.push_back(candidate);
    }
    return chosen;
}

Represented ViewPlanner::volumeOf(const Instance& cutter) const {
    std::vector<Candidate> candidates = candidatesOf(cutter);
    std::erase_if(candidates,
                  [](const Candidate& other) { return other.rank > OtherSolid || other.role == Role::Photos; });
    Represented volume{cutter.id()};
    if (candidates.empty()) return volume;
    const int best = std::ranges::min(candidates, {}, &Candidate::rank).rank;
    for (const Candidate& candidate : candidates) {
        // In a reference view, an opening's Reference shape only describes a hole that the host already has.
        const Value identifier = m_document.find(candidate.representation)["RepresentationIdentifier"];
        if (candidate.rank == best && !equalsIgnoringCase(identifier.text(), "Reference"))
            volume.representations.push_back(candidate.representation);
    }
    return volume;
}

std::vector<Represented> ViewPlanner::cutsOf(const Instance& product, bool withDefects) const {
    constexpr int maximumNesting = 16;
    std::vector<Represented> cuts;
    // An opening in a whole that has no shape of its own, such as a layered wall, goes through its parts.
    Instance holder = product;
    for (int level = 0; level < maximumNesting; ++level) {
        for (const Instance& feature : ifc::featuresCutting(holder)) {
            const Defect* defect = m_defects.find(feature.id());
            if (defect != nullptr && !(withDefects && isPresent(*defect))) continue;
            if (Represented cut = volumeOf(feature); !cut.representations.empty()) cuts.push_back(std::move(cut));
        }
        holder = ifc::wholeOf(holder);
        if (!holder.isA("IfcElement") || !volumeOf(holder).representations.empty()) break;
    }
    return cuts;
}

Represented ViewPlanner::cutOutOf(const Defect& defect) const {
    if ((m_settings.view == View::Intact && !m_settings.contexts) || !isShown(defect)) return {};
    const Instance product = m_document.find(defect.id);
    const std::vector<Candidate> host = chosenFor(m_document.find(defect.host));
    if (ifc::elementCutBy(product)) {
        const bool hostIsHidden = m_settings.contexts && host.empty();
        return hostIsHidden ? Represented() : volumeOf(product);
    }
    const bool isCutOut =
        std::ranges::count(host, Role::DamagedComponents, &Candidate::role) != 0 || !isPresent(defect);
    return isCutOut ? solidOf(defect) : Represented{defect.id};
}

Represented ViewPlanner::solidOf(const Defect& defect) const {
    Represented volume{defect.id};
    for (const Candidate& candidate : candidatesOf(m_document.find(defect.id)))
        if (candidate.isVolume && candidate.role != Role::Photos)
            volume.representations.push_back(candidate.representation);
    return volume;
}

geometry::ShapeRequest ViewPlanner::requestFor(const Instance& product) const {
    geometry::ShapeRequest request{{product.id()}};
    const Defect* const defect = m_defects.find(product.id());
    const bool intact = m_settings.view == View::Intact;
    if (defect == nullptr && (isEmptySpace(product) || product.isA("IfcFeatureElementSubtraction"))) return request;

    if (geometry::isDrawnWithItsAlignment(product) || (defect != nullptr && !isShown(*defect))) return request;

    const std::vector<Id> cutOut = defect != nullptr ? cutOutOf(*defect).representations : std::vector<Id>();
    bool hasFaces = false;
    for (const Candidate& candidate : chosenFor(product)) {
        if (defect != nullptr && intact && candidate.role == Role::Ordinary) continue;
        if (std::ranges::count(cutOut, candidate.representation) != 0) continue;
        request.body.representations.push_back(candidate.representation);
        hasFaces = hasFaces || candidate.rank <= Surface;
    }
    const bool isDrawn = !m_settings.contexts || !request.body.representations.empty() || candidatesOf(product).empty();
    if (isDrawn && (geometry::hasUnrepresentedAxis(product) || geometry::hasStructuralSymbol(product)))
        request.body.representations.push_back(product.id());
    if (hasFaces && defect == nullptr) request.cuts = cutsOf(product, !intact);
    return request;
}

std::vector<geometry::ShapeRequest> ViewPlanner::requests() const {
    const std::vector<Instance> products = m_document.instancesOf("IfcProduct");
    std::vector<geometry::ShapeRequest> requests(products.size());
    parallelFor(products.size(), [&](std::size_t i) { requests[i] = requestFor(products[i]); });
    std::erase_if(requests, [](const geometry::ShapeRequest& request) { return request.body.representations.empty(); });
    return requests;
}

std::set<Id> familiesOf(const ifc::Document& document, const std::vector<Id>& elements, bool withDefects) {
    const Defects defects(document);
    const ifc::SpatialTree tree(document, [&](Id product) { return defects.parentOf(product); });
    std::set<Id> families;
    for (const Id element : elements)
        for (const Id member : tree.descendantsOf(element))
            if (withDefects || defects.find(element) != nullptr || defects.find(member) == nullptr)
                families.insert(member);
    return families;
}

std::set<Id> ViewPlanner::activeContexts() const {
    if (m_settings.contexts) return *m_settings.contexts;
    std::set<Id> active;
    for (const Instance& product : m_document.instancesOf("IfcProduct"))
        for (const Id representation : requestFor(product).body.representations)
            if (representation != product.id())
                active.insert(m_document.find(representation)["ContextOfItems"].reference());
    return active;
}

} // namespace soffit::damage
