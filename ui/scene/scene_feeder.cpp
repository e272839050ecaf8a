#include "ui/scene/scene_feeder.h"

#include "ui/common/wording.h"
#include "ui/session/display.h"
#include "ui/session/session.h"
#include "ui/viewport/viewport.h"

namespace soffit::ui {
namespace {

bool isAny(const ifc::Instance& instance, std::initializer_list<const char*> types) {
    return std::ranges::any_of(types, [&](const char* type) { return instance.isA(type); });
}

/// Whether the change of one instance may alter a part whose key stays the same. What is created or removed shows in
/// the keys, unless it gives a material to what was there.
bool reachesAnyShape(const ifc::Instance& before, const ifc::Instance& after) {
    if (isAny(before ? before : after, {"IfcRelAssociatesMaterial", "IfcMaterialDefinitionRepresentation"}))
        return true;
    return before && after &&
           !isAny(after, {"IfcObjectDefinition", "IfcRelationship", "IfcProperty", "IfcPropertyDefinition",
                          "IfcMaterialProperties", "IfcProductDefinitionShape", "IfcShapeAspect",
                          "IfcDocumentReference", "IfcDocumentInformation", "IfcPresentationLayerAssignment"});
}

Problem nothingToDraw(const ifc::Document& document) {
    const Place place{document.store().source().fileName()};
    if (const auto error = std::ranges::find(document.problems(), Severity::Error, &Problem::severity);
        error != document.problems().end())
        return {Severity::Warning, place, Text("Nothing can be drawn. %1").arg(error->what), error->remedy};
    const std::size_t types = document.instancesOf("IfcTypeProduct").size();
    if (types > 0 && document.instancesOf("IfcElement").empty())
        return {Severity::Warning, place,
                Text("The file holds only types (%1), and no elements that use them, so there is nothing to draw.")
                    .arg(types),
                Text("Open a model in which these types are placed.")};
    return {Severity::Warning, place, Text("Nothing in the model has a shape in this view."),
            Text("Choose another view, or export the model again with its geometry.")};
}

} // namespace

SceneFeeder::SceneFeeder(Session& session, Display& display, Viewport& viewport)
    : m_session(session), m_display(display), m_viewport(viewport) {
    m_receiveSoon.setSingleShot(true);
    connect(&m_receiveSoon, &QTimer::timeout, this, &SceneFeeder::receive);
    connect(&session, &Session::opened, this, &SceneFeeder::reset);
    connect(&session, &Session::edited, this, &SceneFeeder::forgetOutdated);
    connect(&display, &Display::viewChanged, this, &SceneFeeder::refresh);
    connect(&display, &Display::looksChanged, this, &SceneFeeder::applyLooks);
    connect(&session.jobs(), &Jobs::cancelledByUser, this, [this] {
        if (m_inbox) finish(true);
    });
    connect(&viewport, &Viewport::cameraMoved, this, [this] { m_keepsFitting = false; });
    connect(&viewport, &Viewport::resized, this, [this] {
        if (m_keepsFitting) fitAll();
    });
}

void SceneFeeder::reset() {
    m_model = m_session.model();
    m_inbox.reset();
    m_wanted.clear();
    m_warnings.clear();
    m_references.clear();
    m_shown.clear();
    m_entries.clear();
    m_viewport.makeCurrent();
    m_viewport.scene().model().clear();
    fitAll(render::directionOf(render::StandardView::Iso));
    Q_EMIT referencesChanged();
    refresh();
}

void SceneFeeder::forgetOutdated(const step::Change& change) {
    const ModelPointer former = std::exchange(m_model, m_session.model());
    std::set<Id> changed;
    bool reachesAll = false;
    for (const step::Change::Entry& entry : change.entries) {
        if (entry.after && entry.after->isBulk) continue;
        const ifc::Instance before = former->document.find(entry.id);
        const ifc::Instance after = m_model->document.find(entry.id);
        reachesAll = reachesAll || reachesAnyShape(before, after);
        if (before && after && before["ObjectPlacement"].written() != after["ObjectPlacement"].written())
            changed.insert(entry.id);
    }
    m_inbox.reset();
    removeParts([&](const Entry& entry) {
        const auto isChanged = [&](const geometry::Represented& one) { return changed.contains(one.product); };
        return entry.reference == 0 &&
               (reachesAll || isChanged(entry.key.request.body) || isChanged(entry.key.cutOut) ||
                std::ranges::any_of(entry.key.request.cuts, isChanged));
    });
    refresh();
}

void SceneFeeder::removeParts(const std::function<bool(const Entry&)>& isOutdated) {
    for (Entry& entry : m_entries)
        entry.isRemoved = entry.isRemoved || isOutdated(entry);
    std::erase_if(m_shown, [&](const auto& shown) { return m_entries[shown.second].isRemoved; });
    m_viewport.makeCurrent();
    m_viewport.scene().model().remove([&](render::PartId part) { return m_entries[part].isRemoved; });
}

void SceneFeeder::refresh() {
    m_building.cancel();
    if (!m_session.model()) return;
    if (m_inbox) add(m_inbox->take(), 0);
    std::vector<PartKey> built;
    for (const Entry& entry : m_entries)
        if (entry.reference == 0 && !entry.isRemoved) built.push_back(entry.key);
    m_inbox = std::make_shared<PartInbox>();
    const auto work = [this, model = m_session.model(), settings = m_display.viewSettings(), built,
                       inbox = m_inbox](const Progress& progress) {
        buildParts(model->document, settings, built, *inbox, progress);
        return [this] { finish(false); };
    };
    m_building = m_session.jobs().start(Text("Building the shapes"), work);
    m_receiveSoon.start(250);
}

void SceneFeeder::receive() {
    if (!m_inbox) return;
    PartInbox::Contents contents = m_inbox->take();
    const bool hasNews = contents.plan || !contents.parts.empty();
    if (contents.plan) adopt(std::move(*contents.plan));
    add(std::move(contents), 0);
    if (hasNews) applyLooks();
    if (hasNews && m_keepsFitting) fitAll();
    // Drawing must leave most of the time to building.
    m_receiveSoon.start(200 + static_cast<int>(4000 * m_viewport.secondsPerPicture()));
}

void SceneFeeder::adopt(ViewPlan plan) {
    m_wanted.clear();
    std::vector<Id> products;
    for (PartKey& key : plan.parts) {
        products.push_back(key.product());
        m_wanted.emplace(key.role(), std::move(key));
    }
    std::erase_if(m_shown, [&](const auto& shown) { return !m_wanted.contains(shown.first); });
    for (render::PartId part = 0; part < m_entries.size(); ++part) {
        const Entry& entry = m_entries[part];
        const auto wanted = m_wanted.find(entry.key.role());
        if (entry.reference == 0 && !entry.isRemoved && wanted != m_wanted.end() && wanted->second == entry.key)
            m_shown[wanted->first] = part;
    }
    m_activeContexts = std::move(plan.activeContexts);
    m_warnings = std::move(plan.warnings);
    m_display.setDrawnProducts(std::move(products));
    Q_EMIT planned();
}

void SceneFeeder::add(PartInbox::Contents contents, int reference) {
    for (std::size_t i = 0; i < contents.parts.size(); ++i) {
        const render::PartId part = contents.parts[i].id = m_entries.size();
        const Entry& entry = m_entries.emplace_back(Entry{std::move(contents.keys[i]), reference});
        const auto wanted = m_wanted.find(entry.key.role());
        if (reference == 0 && wanted != m_wanted.end() && wanted->second == entry.key) m_shown[wanted->first] = part;
    }
    m_viewport.scene().model().add(std::move(contents.parts));
}

void SceneFeeder::finish(bool wasCancelled) {
    receive();
    m_receiveSoon.stop();
    m_inbox.reset();
    // What is left of another view must not pass for this one.
    if (std::erase_if(m_shown,
                      [&](const auto& shown) { return m_entries[shown.second].key != m_wanted[shown.first]; }) != 0)
        applyLooks();
    reportProblems(wasCancelled);
    Q_EMIT partsChanged();
}

void SceneFeeder::reportProblems(bool wasCancelled) {
    Problems problems;
    if (wasCancelled && (m_wanted.empty() || !isComplete()))
        problems.push_back({Severity::Warning,
                            {},
                            Text("Drawing was cancelled, so parts of the model are missing from the picture."),
                            Text("Choose View > Draw the Rest to see them.")});
    else if (m_wanted.empty() && !m_display.viewSettings().contexts)
        problems.push_back(nothingToDraw(m_session.document()));
    if (!problems.empty()) Q_EMIT m_session.notice(Severity::Warning, messageOf(problems.front()));
    problems.insert(problems.end(), m_warnings.begin(), m_warnings.end());
    for (const auto& [role, part] : m_shown) {
        for (Problem problem : m_viewport.scene().model().parts()[part].shape.problems) {
            if (problem.product == Id::None) problem.product = role.first;
            problems.push_back(std::move(problem));
        }
    }
    for (const auto& [number, reference] : m_references)
        problems.insert(problems.end(), reference.problems.begin(), reference.problems.end());
    m_session.setProblems(Session::Source::Shapes, std::move(problems));
}

void SceneFeeder::applyLooks() {
    m_viewport.makeCurrent();
    m_viewport.scene().model().setLooks([&](render::PartId part) {
        const Entry& entry = m_entries[part];
        if (!m_session.model()) return render::Look();
        if (entry.reference != 0)
            return m_references.at(entry.reference).isShown ? m_display.lookOfReference() : render::Look();
        const auto shown = m_shown.find(entry.key.role());
        return shown != m_shown.end() && shown->second == part
                   ? m_display.lookOf(entry.key.product(), entry.key.isCavity())
                   : render::Look();
    });
    m_viewport.redraw();
}

Id SceneFeeder::productOf(render::PartId part) const {
    return m_entries[part].reference == 0 ? m_entries[part].key.product() : Id::None;
}

std::vector<Id> SceneFeeder::productsBuilt() const {
    std::vector<Id> products;
    products.reserve(m_entries.size());
    for (const Entry& entry : m_entries)
        products.push_back(entry.key.product());
    return products;
}

std::vector<const render::Part*> SceneFeeder::partsOf(Id product) const {
    std::vector<const render::Part*> parts;
    for (const bool isCavity : {false, true})
        if (const auto shown = m_shown.find({product, isCavity}); shown != m_shown.end())
            parts.push_back(&m_viewport.scene().model().parts()[shown->second]);
    return parts;
}

std::vector<Box3> SceneFeeder::boxesOf(const std::vector<Id>& products) const {
    std::vector<Box3> boxes;
    for (const Id product : products)
        for (const render::Part* part : partsOf(product))
            boxes.insert(boxes.end(), part->boxes.begin(), part->boxes.end());
    return boxes;
}

void SceneFeeder::fitAll(const std::optional<Vector3>& direction) {
    m_viewport.fit(m_viewport.scene().model().boxesWorthFitting(), direction);
    m_keepsFitting = true;
}

void SceneFeeder::addReference(const std::filesystem::path& path) {
    m_session.jobs().start(Text("Reading %1").arg(path.filename()), [this, path](const Progress& progress) {
        const ifc::Document document = ifc::Document::open(path, progress.part(0, 0.3));
        const auto inbox = std::make_shared<PartInbox>();
        buildParts(document, {}, {}, *inbox, progress.part(0.3, 1));
        return [this, inbox, opened = Reference{path, true, document.problems()}] {
            Reference& reference = m_references[++m_lastReference] = opened;
            PartInbox::Contents contents = inbox->take();
            const Problems& missing = contents.plan.value().warnings;
            reference.problems.insert(reference.problems.end(), missing.begin(), missing.end());
            for (const render::PreparedPart& prepared : contents.parts)
                reference.problems.insert(reference.problems.end(), prepared.part.shape.problems.begin(),
                                          prepared.part.shape.problems.end());
            // Their numbers mean nothing in the document.
            for (Problem& problem : reference.problems)
                problem.product = Id::None;
            add(std::move(contents), m_lastReference);
            applyLooks();
            reportProblems(!isComplete() && !m_inbox);
            if (m_keepsFitting) fitAll();
            Q_EMIT referencesChanged();
        };
    });
}

void SceneFeeder::showReference(int number, bool isShown) {
    m_references.at(number).isShown = isShown;
    applyLooks();
}

void SceneFeeder::removeReference(int number) {
    removeParts([&](const Entry& entry) { return entry.reference == number; });
    m_references.erase(number);
    applyLooks();
    reportProblems(!isComplete() && !m_inbox);
    Q_EMIT referencesChanged();
}

} // namespace soffit::ui
