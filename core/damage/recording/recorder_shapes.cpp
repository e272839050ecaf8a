// The shapes of defects, their draped photos, and their former shapes.
#include "core/base/strings.h"
#include "core/damage/former_shapes.h"
#include "core/damage/recording/recorder.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"
#include "core/ifc/removal.h"

namespace soffit::damage {
using ifc::Instance;
using ifc::Literal;
namespace {

ContextRole roleIn(const Instance& representation) {
    return roleOf(representation["ContextOfItems"].findInstance());
}

ifc::Colour colourOfType(std::string_view type) {
    if (containsIgnoringCase(type, "corro") || containsIgnoringCase(type, "rust")) return {0.58F, 0.28F, 0.11F};
    if (containsIgnoringCase(type, "efflor")) return {0.96F, 0.95F, 0.88F};
    return containsIgnoringCase(type, "moist") ? ifc::Colour{0.30F, 0.38F, 0.45F} : ifc::Colour{0.85F, 0.55F, 0.20F};
}

bool namesPhoto(const Instance& style, const std::string& address, int depth) {
    if (ifc::nameOf(style) == std::string(drapingStylePrefix) + address) return true;
    if (style["URLReference"].text() == address || style["UrlReference"].text() == address) return true;
    for (const char* list : {"Styles", "Textures"})
        for (const Instance& inner : style[list].findInstances())
            if (depth > 0 && namesPhoto(inner, address, depth - 1)) return true;
    return false;
}

} // namespace

bool showsPhoto(const Instance& representation, const std::string& address) {
    constexpr int levelsOfStyle = 4;
    for (const Instance& item : representation["Items"].findInstances())
        for (const Instance& styled : item.referrers("IfcStyledItem", "Item"))
            if (roleIn(representation) == ContextRole::Photos && namesPhoto(styled, address, levelsOfStyle))
                return true;
    return false;
}

bool isDraped(const Instance& defect, const std::string& address) {
    return std::ranges::any_of(representationsAsOf(defect),
                               [&](const Instance& one) { return showsPhoto(one, address); });
}

Recorder::ShapeState& Recorder::shapeOf(Id defect, Id host, const Vector3& anchor) {
    const auto [entry, isNew] = m_shapes.try_emplace(defect);
    ShapeState& state = entry->second;
    if (!isNew) return state;
    const Instance product = m_before.find(defect);
    for (const Instance& representation : representationsAsOf(product))
        state.representations.push_back(representation.id());
    const Instance definition = product["Representation"].findInstance();
    if (definition && definition.referrers("IfcProduct", "Representation").size() == 1)
        state.definition = definition.id();
    if (!state.representations.empty()) {
        state.toWorld = placementOf(m_before, defect);
    } else {
        state.toWorld = Eigen::Translation3d(anchor);
        m_leftovers.push_back(product["ObjectPlacement"].reference());
        m_edit.set(defect, "ObjectPlacement", m_author.placement(host, state.toWorld));
    }
    return state;
}

void Recorder::writeShapes() {
    std::erase(m_leftovers, Id::None);
    for (auto& [defect, state] : m_shapes) {
        const bool cuts = m_edit.store().find(defect).isA("IfcFeatureElementSubtraction");
        std::vector<Id> photos;
        std::ranges::copy_if(state.representations, std::back_inserter(photos),
                             [&](Id id) { return cuts && roleIn(m_edit.store().find(id)) == ContextRole::Photos; });
        if (photos.size() == state.representations.size()) photos.clear();
        std::erase_if(state.representations, [&](Id id) { return std::ranges::count(photos, id) != 0; });
        for (const Instance& aspect :
             state.definition != Id::None ? photoAspectsOf(m_before.find(defect)) : std::vector<Instance>())
            m_edit.remove(aspect.id());
        Id definition = state.representations.empty() ? Id::None : state.definition;
        if (definition != Id::None)
            m_edit.set(definition, "Representations", state.representations);
        else if (!state.representations.empty())
            definition = m_edit.create("IfcProductDefinitionShape", {{"Representations", state.representations}});
        else if (state.definition != Id::None)
            m_leftovers.push_back(state.definition);
        m_edit.set(defect, "Representation", definition);
        if (!photos.empty()) m_author.aspect(definition, photoAspectName, photos);
    }
}

Date Recorder::shapeDateOf(Id defect) const {
    const std::map<Date, Instance> former = formerShapesOf(m_before.find(defect));
    return !former.empty() ? former.rbegin()->first : m_defects.since(*m_defects.find(defect));
}

void Recorder::keepFormerShape(Id defect, Date date) {
    ShapeState& state = m_shapes.at(defect);
    if (state.representations.empty() || m_defects.find(defect) == nullptr || date == shapeDateOf(defect)) return;
    if (date < shapeDateOf(defect))
        throw Refusal({},
                      Text("The shape of %1 was last drawn at the later inspection of %2.")
                          .arg(ifc::labelOf(m_before.find(defect)))
                          .arg(isoDate(shapeDateOf(defect))),
                      Text("Move the time slider there to change it."));
    if (state.definition == Id::None)
        state.definition = m_edit.create("IfcProductDefinitionShape", {{"Representations", state.representations}});
    std::vector<Id> copies;
    for (const Instance& representation : representationsAsOf(m_before.find(defect)))
        copies.push_back(m_author.copyOf(representation));
    m_author.aspect(state.definition, std::string(formerShapePrefix) + isoDate(date), copies);
}

void Recorder::dropRepresentations(Id defect, const std::function<bool(const Instance&)>& isDropped) {
    std::erase_if(m_shapes.at(defect).representations, [&](Id id) {
        const bool goes = m_before.find(id) && isDropped(m_before.find(id));
        if (goes) m_leftovers.push_back(id);
        return goes;
    });
}

void Recorder::reclass(Id defect, Id host, bool cuts, Form form) {
    const Instance product = m_edit.store().find(defect);
    const bool isModern = m_author.has("IfcVoidingFeature");
    const bool wasCut = product.isA("IfcFeatureElementSubtraction");
    const bool isSurface = !cuts && isModern && form == Form::Area;
    if (cuts != wasCut || host != hostOf(defect) || (isSurface && product.isA("IfcAnnotation"))) setHost(defect, host);
    if (cuts == wasCut && !(isSurface && product.isA("IfcAnnotation"))) return;
    const char* const type = cuts        ? (isModern ? "IfcVoidingFeature" : "IfcOpeningElement")
                             : isSurface ? "IfcSurfaceFeature"
                                         : "IfcAnnotation";
    Author::Values values;
    if (!ifc::isMarkedAsDefect(product)) values.push_back({"ObjectType", "Defect"});
    if (m_before.store().schema().entity(type)->indexOf("PredefinedType"))
        values.push_back({"PredefinedType", Literal::enumeration(!cuts                ? "USERDEFINED"
                                                                 : form == Form::Hole ? "HOLE"
                                                                                      : "CUTOUT")});
    m_edit.reclass(defect, type, values);
    // A feature lies where its host does.
    for (const Instance& relation :
         m_before.store().referrers(defect, "IfcRelContainedInSpatialStructure", "RelatedElements"))
        if (cuts || isSurface) ifc::removeFromList(m_edit, relation.id(), "RelatedElements", defect);
}

void Recorder::setShape(Id defect, Id host, const Drawing& drawing, Date date) {
    ShapeState& state = shapeOf(defect, host, drawing.sketch.spots.front().point);
    keepFormerShape(defect, date);
    dropRepresentations(defect, [](const Instance& one) { return roleIn(one) != ContextRole::Photos; });
    const Defect* const known = m_defects.find(defect);
    const std::string type = known != nullptr ? known->type : m_newTypes[defect];
    const std::vector<Id> made = m_author.representations(drawing, state.toWorld, colourOfType(type));
    state.representations.insert(state.representations.begin(), made.begin(), made.end());
    reclass(defect, host, drawing.cuts(), drawing.sketch.form);

    Observation measured = drawing.measured;
    measured.date = date;
    // What followed from a shape of another form no longer holds.
    if (const std::optional<Sketch> former = known != nullptr ? sketchOf(m_before, *known) : std::nullopt)
        for (const Measurement& measurement : known->history.asOf().measurements)
            if (followsFromShape(former->form, measurement.name) && measured.find(measurement.name) == nullptr)
                measured.dropped.push_back(measurement.name);
    observe(defect, measured);
    writeSketch(defect, sketchText(drawing.sketch, state.toWorld));
}

void Recorder::writeSketch(Id defect, const std::string& text) {
    dropSetsNamed(defect, sketchSetName);
    m_author.addPropertySet(defect, sketchSetName, {m_author.property("Sketch", Literal::typed("IfcText", text))});
}

void Recorder::move(Id defect, Id host, const Transform& motion, const Drawing* drawing) {
    if (host != hostOf(defect)) setHost(defect, host);
    if (representationsAsOf(m_before.find(defect)).empty()) return;
    ShapeState& state = shapeOf(defect, host, {});
    state.toWorld = motion * state.toWorld;
    m_leftovers.push_back(m_before.find(defect)["ObjectPlacement"].reference());
    m_edit.set(defect, "ObjectPlacement", m_author.placement(host, state.toWorld));
    if (drawing == nullptr) return;
    // Widths and depths may have been measured again since, and keep their dates.
    Drawing moved = *drawing;
    std::erase_if(moved.measured.measurements, [&](const Measurement& measurement) {
        return !followsFromShape(moved.sketch.form, measurement.name);
    });
    setShape(defect, host, moved, shapeDateOf(defect));
}

bool Recorder::makeCutOutsOf(Id host) {
    const Instance element = m_before.find(host);
    const auto isDamagedShape = [](const Instance& one) { return roleIn(one) == ContextRole::DamagedComponents; };
    const std::vector<Instance> all = representationsAsOf(element);
    if (std::ranges::none_of(all, isDamagedShape)) return true;

    const ViewPlanner intact(m_before, {View::Intact});
    geometry::ShapeRequest explained = intact.requestFor(element);
    std::vector<geometry::Represented> solids;
    for (const Defect* defect : m_defects.on(host))
        if (geometry::Represented solid = intact.solidOf(*defect); !solid.representations.empty())
            solids.push_back(solid);
    geometry::ShapeRequest stored{{host}, explained.cuts};
    for (const Instance& representation : all)
        if (isDamagedShape(representation)) stored.body.representations.push_back(representation.id());
    for (const geometry::Represented& solid : solids) {
        explained.cuts.push_back(solid);
        if (ifc::elementCutBy(m_before.find(solid.product))) stored.cuts.push_back(solid);
    }
    const geometry::ShapeBuilder builder(m_before);
    const std::optional<double> storedVolume = geometry::measure(builder.build(stored)).volume;
    const std::optional<double> explainedVolume = geometry::measure(builder.build(explained)).volume;
    if (!element.isA("IfcElement") || !storedVolume || !explainedVolume ||
        std::abs(*storedVolume / *explainedVolume - 1) > 1e-7)
        return false;

    shapeOf(host, Id::None, {});
    dropRepresentations(host, isDamagedShape);
    for (const geometry::Represented& solid : solids) {
        ShapeState& state = shapeOf(solid.product, host, {});
        for (Id& representation : state.representations) {
            if (std::ranges::count(solid.representations, representation) == 0) continue;
            m_leftovers.push_back(representation);
            representation = m_author.copyOf(m_before.find(representation), ContextRole::Ordinary);
        }
        reclass(solid.product, host, true, Form::Spall);
    }
    return true;
}

void Recorder::drape(Id defect, const geometry::Mesh& mesh, const std::string& rectified, const std::string& original,
                     Date date) {
    ShapeState& state = shapeOf(defect, hostOf(defect), mesh.vertices.front());
    keepFormerShape(defect, date);
    const Instance product = m_before.find(defect);
    const std::vector<Instance> earlier = representationsAsOf(product, date - std::chrono::days(1));
    const bool hasPast = m_defects.since(*m_defects.find(defect)) < date;
    dropRepresentations(defect, [&](const Instance& one) {
        const auto isIt = [&](const Instance& other) { return other["Items"].written() == one["Items"].written(); };
        return showsPhoto(one, original) ||
               (roleIn(one) == ContextRole::Photos && hasPast && std::ranges::any_of(earlier, isIt));
    });
    state.representations.push_back(
        m_author.drapedPhoto(mesh, state.toWorld, rectified, std::string(drapingStylePrefix) + original));
}

void Recorder::undrape(Id defect, const std::string& original) {
    if (!isDraped(m_before.find(defect), original)) return;
    shapeOf(defect, hostOf(defect), {});
    dropRepresentations(defect, [&](const Instance& one) { return showsPhoto(one, original); });
}

} // namespace soffit::damage
