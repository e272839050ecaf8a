#include "ui/scene/part_building.h"
#include "core/damage/foreign_dates.h"

#include "core/base/parallel.h"
#include "core/damage/cavity.h"
#include "core/ifc/attachments.h"

namespace soffit::ui {
namespace {

ViewPlan planOf(const ifc::Document& document, const damage::ViewPlanner& planner,
                const damage::ViewSettings& settings) {
    ViewPlan plan{.warnings = ifc::missingAttachmentProblems(document)};
    std::ranges::copy(damage::findUnclearDates(document, planner.defects()), std::back_inserter(plan.warnings));
    for (geometry::ShapeRequest& request : planner.requests())
        plan.parts.push_back({std::move(request)});
    std::map<Id, geometry::ShapeRequest> hosts;
    for (const damage::Defect& defect : planner.defects().all()) {
        geometry::Represented cutOut = planner.cutOutOf(defect);
        if (cutOut.representations.empty() || settings.view == damage::View::Intact) continue;
        const auto [host, isNew] = hosts.try_emplace(defect.host);
        if (isNew) host->second = planner.requestFor(document.find(defect.host));
        plan.parts.push_back({host->second, std::move(cutOut)});
    }
    for (const PartKey& key : plan.parts)
        for (const Id representation : key.isCavity() && settings.view == damage::View::Defects
                                           ? key.cutOut.representations
                                           : key.request.body.representations)
            plan.activeContexts.insert(document.find(representation)["ContextOfItems"].reference());
    if (settings.contexts) plan.activeContexts = *settings.contexts;
    return plan;
}

/// A cut-out that takes nothing from its host is still shown, by its edges.
geometry::Shape outlineOf(geometry::Shape shape) {
    for (geometry::Piece& piece : shape.pieces) {
        const render::DrawnMesh drawn(*piece.mesh);
        geometry::Mesh outline{.lines = piece.mesh->lines};
        for (const auto& [from, to] : drawn.edges)
            outline.lines.push_back({render::positionOf(*piece.mesh, drawn.corners[from]),
                                     render::positionOf(*piece.mesh, drawn.corners[to])});
        piece.mesh = std::make_shared<geometry::Mesh>(std::move(outline));
    }
    return shape;
}

/// All keys have one host.
void buildCavities(const std::vector<const PartKey*>& keys, const std::optional<geometry::Shape>& built,
                   const geometry::ShapeBuilder& builder, render::PartPreparer& preparer, PartInbox& inbox) {
    const geometry::ShapeRequest& hostRequest = keys.front()->request;
    const geometry::Shape host = built                                      ? *built
                                 : hostRequest.body.representations.empty() ? geometry::Shape()
                                                                            : builder.build(hostRequest);
    for (const PartKey* key : keys) {
        geometry::Shape cutOut = builder.build({key->cutOut});
        geometry::Shape cavity = damage::cavityOf(cutOut, host);
        inbox.post(*key,
                   preparer.prepare(cavity.pieces.empty() ? outlineOf(std::move(cutOut)) : std::move(cavity), true));
    }
}

} // namespace

void PartInbox::post(ViewPlan plan) {
    const std::scoped_lock lock(m_mutex);
    m_contents.plan = std::move(plan);
}

void PartInbox::post(PartKey key, render::PreparedPart part) {
    const std::scoped_lock lock(m_mutex);
    m_contents.keys.push_back(std::move(key));
    m_contents.parts.push_back(std::move(part));
}

PartInbox::Contents PartInbox::take() {
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_contents, {});
}

void buildParts(const ifc::Document& document, const damage::ViewSettings& settings, const std::vector<PartKey>& built,
                PartInbox& inbox, const Progress& progress) {
    const damage::ViewPlanner planner(document, settings);
    const ViewPlan plan = planOf(document, planner, settings);
    inbox.post(plan);

    std::multimap<Id, const PartKey*> builtFor;
    for (const PartKey& key : built)
        builtFor.emplace(key.product(), &key);
    std::vector<geometry::ShapeRequest> requests;
    std::map<Id, std::vector<const PartKey*>> cavitiesByHost;
    for (const PartKey& key : plan.parts) {
        const auto [first, last] = builtFor.equal_range(key.product());
        if (std::any_of(first, last, [&](const auto& entry) { return *entry.second == key; })) continue;
        if (key.isCavity())
            cavitiesByHost[key.request.body.product].push_back(&key);
        else
            requests.push_back(key.request);
    }

    const geometry::ShapeBuilder builder(document, {}, progress);
    render::PartPreparer preparer(document);
    std::map<Id, std::optional<geometry::Shape>> hostShapes;
    for (const auto& [host, keys] : cavitiesByHost)
        hostShapes[host];
    builder.buildEach(requests, [&](std::size_t index, geometry::Shape shape) {
        if (const auto host = hostShapes.find(shape.product); host != hostShapes.end()) host->second = shape;
        const bool isDefect = planner.defects().find(shape.product) != nullptr;
        inbox.post({requests[index]}, preparer.prepare(std::move(shape), isDefect));
    });
    const std::vector<std::pair<Id, std::vector<const PartKey*>>> hosts(cavitiesByHost.begin(), cavitiesByHost.end());
    parallelFor(hosts.size(), [&](std::size_t i) {
        buildCavities(hosts[i].second, hostShapes.at(hosts[i].first), builder, preparer, inbox);
    });
}

} // namespace soffit::ui
