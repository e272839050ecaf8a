#include "core/steel/filling.h"

#include "core/base/parallel.h"
#include "core/base/strings.h"
#include "core/damage/views.h"
#include "core/ifc/objects.h"
#include "core/steel/components.h"
#include "core/steel/dimensions.h"
#include "core/steel/field_editor.h"

#include <algorithm>
#include <atomic>

namespace soffit::steel {
namespace {

/// What the model says of one component, by the property's name.
struct Offer {
    std::vector<std::pair<const char*, ifc::PropertyValue>> values;
    std::string libraryGrade;
    bool hasSeveralMaterials = false;
    bool hasNoShape = false;
    bool hasOddValues = false;
    bool isBent = false;

    void add(const char* name, const std::string& text) {
        if (!text.empty()) values.emplace_back(name, text);
    }
    void add(const char* name, std::optional<double> number, const char* unit) {
        if (number > 0) values.emplace_back(name, ifc::Measure{*number, unit});
    }
    /// To a tenth of a millimetre.
    void addLength(const char* name, double metres) { add(name, std::round(metres * 1e4) / 1e4, "m"); }
};

class Surveyor {
public:
    Surveyor(const ifc::Document& document, const Filling& filling, const Progress& progress)
        : m_document(document), m_filling(filling), m_planner(document, {damage::View::Intact}),
          m_builder(document, {}, progress), m_fineBuilder(document, {std::numbers::pi / 180, 1e-4}, progress) {}

    [[nodiscard]] Offer offerFor(const ifc::Instance& component) const {
        Offer offer;
        if (m_filling.names) {
            offer.add("Name", ifc::nameOf(component));
            offer.add("Description", component["Description"].text());
            offer.add("TypeDesignator", ifc::nameOf(ifc::typeOf(component)));
            if (const ifc::ObjectClass* known = ifc::findBuiltInClass(ifc::classOf(component));
                known != nullptr && known->name != "IfcBuildingElementProxy")
                offer.add("Type", known->title.english());
        }
        if (m_filling.material) addMaterial(component, offer);
        if (m_filling.dimensions) addDimensions(component, offer);
        return offer;
    }

private:
    void addMaterial(const ifc::Instance& component, Offer& offer) const {
        const std::vector<ifc::Instance> materials = materialsAround(component);
        offer.hasSeveralMaterials = materials.size() > 1;
        if (materials.size() != 1) return;
        offer.add("Material", ifc::nameOf(materials[0]));
        const ifc::MaterialValues own = usableValuesOf(m_document, materials[0], &offer.hasOddValues);
        const ifc::LibraryMaterial* const entry = m_filling.usesLibrary ? ifc::nearestMaterial(materials[0]) : nullptr;
        const auto pick = [&](const auto& valueIn) {
            if (valueIn(own) || entry == nullptr) return valueIn(own);
            offer.libraryGrade = entry->name;
            return valueIn(entry->values);
        };
        using Values = const ifc::MaterialValues&;
        // The nearest grade may be stronger than the one that is named.
        const bool isSameGrade = entry != nullptr && containsIgnoringCase(ifc::nameOf(materials[0]), entry->name);
        if (isSameGrade || own.yieldStrength || own.compressiveStrength)
            offer.add("Intensity",
                      pick([](Values of) { return of.yieldStrength ? of.yieldStrength : of.compressiveStrength; }),
                      "Pa");
        offer.add("Density", pick([](Values of) { return of.density; }), "kg/m³");
        offer.add("ElasticModulus", pick([](Values of) { return of.youngsModulus; }), "Pa");
        offer.add("PoissonRatio", pick([](Values of) { return of.poissonsRatio; }), "");
    }

    /// Its own, or else those of its parts, without their fasteners. None if one cannot be built whole.
    [[nodiscard]] std::vector<geometry::Shape> shapesOf(const ifc::Instance& component) const {
        std::vector<geometry::Shape> shapes;
        std::set<Id> seen{component.id()};
        for (std::vector waiting{component}; !waiting.empty();) {
            const ifc::Instance next = waiting.back();
            waiting.pop_back();
            if (const geometry::ShapeRequest request = m_planner.requestFor(next);
                !request.body.representations.empty()) {
                shapes.push_back(m_builder.build(request));
                // The view's chords would leave a round column 1% too thin.
                if (const auto& pieces = shapes.back().pieces; next == component && pieces.size() == 1 &&
                                                               pieces[0].extrusion && request.cuts.empty() &&
                                                               pieces[0].mesh->triangles.size() < 500)
                    shapes.back() = m_fineBuilder.build(request);
                if (std::ranges::count(shapes.back().problems, Severity::Error, &Problem::severity) != 0) return {};
                continue;
            }
            for (const ifc::Instance& part : ifc::partsOf(next))
                if (isComponent(part, m_planner.defects()) && !ifc::isFastener(part) && seen.insert(part.id()).second)
                    waiting.push_back(part);
        }
        return shapes;
    }

    void addDimensions(const ifc::Instance& component, Offer& offer) const {
        std::vector<geometry::Piece> pieces;
        std::optional<Dimensions> largestPlate;
        const std::vector<geometry::Shape> shapes = shapesOf(component);
        for (const geometry::Shape& shape : shapes) {
            std::ranges::copy(shape.pieces, std::back_inserter(pieces));
            const std::optional<Dimensions> own = shapes.size() > 1 ? dimensionsOf(shape.pieces) : std::nullopt;
            if (own && own->thickness && (!largestPlate || own->plateArea > largestPlate->plateArea))
                largestPlate = own;
        }
        const std::optional<Dimensions> outer = dimensionsOf(pieces);
        offer.hasNoShape = !outer;
        if (!outer) return;
        offer.isBent =
            shapes.size() == 1 && outer->thickness && std::min(outer->width, outer->height) > 1.5 * *outer->thickness;
        offer.addLength("Length", outer->length);
        offer.addLength("Width", outer->width);
        offer.addLength("Height", outer->height);
        std::optional<double> thickness = largestPlate ? largestPlate->thickness : outer->thickness;
        const ifc::Instance profile =
            pieces.size() == 1 ? m_document.find(pieces[0].item)["SweptArea"].findInstance() : ifc::Instance();
        for (const char* attribute : {"WebThickness", "WallThickness", "Thickness"})
            if (const std::optional<double> wall = profile[attribute].findNumber();
                wall && pieces[0].toWorld.linear().isUnitary(1e-6))
                thickness = *wall * m_document.units().length();
        offer.addLength("Thickness", thickness.value_or(0));
        offer.add("SectionForm", profile["ProfileName"].text());
    }

    const ifc::Document& m_document;
    Filling m_filling;
    damage::ViewPlanner m_planner;
    geometry::ShapeBuilder m_builder;
    geometry::ShapeBuilder m_fineBuilder;
};

void addNotes(const std::vector<Offer>& offers, Problems& problems) {
    std::set<std::string> grades;
    for (const Offer& offer : offers)
        if (!offer.libraryGrade.empty()) grades.insert(offer.libraryGrade);
    if (!grades.empty())
        problems.push_back(
            {Severity::Warning,
             {},
             Text("Material values that the model lacks are the library's for %1.")
                 .arg(fmt::format("{}", fmt::join(grades, ", "))),
             Text("Check them against the specification: the strength of steel falls with its thickness.")});
    if (const auto count = std::ranges::count_if(offers, &Offer::hasOddValues); count > 0)
        problems.push_back({Severity::Warning,
                            {},
                            Text("Components whose material has impossible values, which are left out: %1.").arg(count),
                            Text("Their unit is likely to be wrong in the model. Type them in, or use the library.")});
    if (const auto count = std::ranges::count_if(offers, &Offer::isBent); count > 0)
        problems.push_back(
            {Severity::Warning,
             {},
             Text("Curved, folded or hollow pieces, which get the size of the box around them: %1.").arg(count),
             Text("That is not their size when flat. Type that in where you need it.")});
    if (const auto count = std::ranges::count_if(offers, &Offer::hasSeveralMaterials); count > 0)
        problems.push_back({Severity::Note,
                            {},
                            Text("Components of several materials, which get none: %1.").arg(count),
                            Text("Type in their main material.")});
    if (const auto count = std::ranges::count_if(offers, &Offer::hasNoShape); count > 0)
        problems.push_back({Severity::Note,
                            {},
                            Text("Components without a whole shape, which get no dimensions: %1.").arg(count),
                            Text("Type them in.")});
}

} // namespace

ifc::Changes fillFromModel(const ifc::Document& document, const std::vector<Id>& objects, const Filling& filling,
                           const Progress& progress) {
    const std::vector<Id> components = componentsAmong(document, objects);
    const Surveyor surveyor(document, filling, progress);
    std::vector<Offer> offers(components.size());
    std::atomic<std::size_t> done = 0;
    parallelFor(components.size(), [&](std::size_t i) {
        offers[i] = surveyor.offerFor(document.find(components[i]));
        progress.report(static_cast<double>(++done) / static_cast<double>(components.size()));
    });
    ifc::Changes changes;
    std::vector<FieldEditor> editors;
    for (const Definition& definition : definitions()) {
        editors.emplace_back(document, definition.field);
        changes.fields.push_back(definition.field);
    }
    for (std::size_t i = 0; i < components.size(); ++i) {
        progress.throwIfCancelled();
        const ifc::ObjectFields component(document, components[i]);
        for (const auto& [name, value] : offers[i].values) {
            const auto index = static_cast<std::uint32_t>(&definitionOf(name) - definitions().data());
            if (!filling.overwrites && !textIn(component, definitions()[index]).empty()) continue;
            if (std::optional<ifc::Changes::Assignment> assignment = editors[index].assign(component, {value})) {
                assignment->field = index;
                changes.assignments.push_back(std::move(*assignment));
            }
        }
    }
    addNotes(offers, changes.problems);
    return changes;
}

} // namespace soffit::steel
