#include "core/parametric/stored/products.h"

#include "core/geometry/shape_builder.h"
#include "core/ifc/classes.h"
#include "core/ifc/material_editing.h"
#include "core/ifc/material_library.h"
#include "core/ifc/objects.h"
#include "core/parametric/stored/rests.h"
#include "core/parametric/stored/sets.h"

namespace soffit::parametric {
using ifc::Instance;
using Kind = Part::Kind;
namespace {

const char* classOf(Kind kind) {
    switch (kind) {
    case Kind::Segment: return "IfcBridgeGirderSegment";
    case Kind::Diaphragm: return "IfcBridgeElementPart";
    case Kind::Stiffener: return "IfcStiffener";
    case Kind::Pier: return "IfcBridgePier";
    case Kind::Abutment: return "IfcBridgeAbutment";
    case Kind::Bearing: break;
    }
    return "IfcCivilBearingSupport";
}

class ProductWriter {
public:
    ProductWriter(Rewriter& out, Id girder, const Transform& toWorld, const Record& record)
        : m_out(out), m_girder(out.before.find(girder)), m_toWorld(toWorld), m_builder(out.before),
          m_former(productsOf(out.before, record)), m_rests(out, toWorld) {
        // New parts are made of what the first span is made of by now.
        for (const Instance& element : {out.before.find(m_former[segmentKey(0)]), m_girder})
            if (element && !m_material && !ifc::materialsOf(element).empty())
                m_material = ifc::materialsOf(element).front();
        m_isSteel = ifc::materialKindOf(ifc::nameOf(m_material)) == ifc::MaterialKind::Steel;
    }

    /// Returns the product.
    Id write(const Part& part) {
        const Instance former = m_out.before.find(m_former[part.key]);
        m_former.erase(part.key);
        const Id product = m_written[part.key] = former ? former.id() : create(part);
        place(product, former, part.frame);
        reshape(product, former, part);
        if (part.kind == Kind::Segment || part.kind == Kind::Pier) m_rests.write(product, part.rests, problems);
        return product;
    }

    void finish() {
        for (const auto& [whole, parts] : m_newParts)
            relate(m_out, "IfcRelAggregates", "RelatingObject", whole, parts);
        if (const Instance container = ifc::containerOf(m_girder); container && !m_newBelow.empty())
            relate(m_out, "IfcRelContainedInSpatialStructure", "RelatingStructure", container.id(), m_newBelow);
        for (const auto& [material, products] : m_newOfMaterial)
            relate(m_out, "IfcRelAssociatesMaterial", "RelatingMaterial", material, products);
        for (const auto& [key, product] : m_former)
            if (product != Id::None) m_out.doomed.insert(product);
        m_out.clearUp();
        if (!m_classes.empty()) ifc::assignClasses(m_out.edit, m_classes);
    }

    Problems problems;

private:
    Id create(const Part& part) {
        const std::string girder = ifc::nameOf(m_girder);
        const Id product = m_out.author.rooted("IfcBuildingElementProxy",
                                               {{"Name", girder == "Girder" ? part.key : girder + ", " + part.key}});
        m_classes.push_back({product, classOf(part.kind)});
        if (part.kind < Kind::Pier) {
            m_newParts[part.whole.empty() ? m_girder.id() : m_written.at(part.whole)].push_back(product);
            if (m_material) m_newOfMaterial[m_material.id()].push_back(product);
            return product;
        }
        m_newBelow.push_back(product);
        if (m_concrete == Id::None) m_concrete = libraryMaterial(m_out.edit, m_out.before, false);
        if (part.kind == Kind::Bearing)
            m_rests.release(product, part.key.starts_with("Abutment 1"));
        else
            m_newOfMaterial[m_concrete].push_back(product);
        return product;
    }

    /// A new placement, and not a changed one, tells the 3D view that only this product has moved.
    void place(Id product, const Instance& former, const Transform& frame) {
        const Instance old = former["ObjectPlacement"].findInstance();
        if (old && ((m_toWorld.inverse() * m_builder.placementOf(product)).matrix() - frame.matrix()).norm() < 1e-8)
            return;
        const Id placement =
            m_out.edit.create("IfcLocalPlacement", {{"PlacementRelTo", m_girder["ObjectPlacement"].reference()},
                                                    {"RelativePlacement", m_out.author.axes(frame)}});
        m_out.edit.set(product, "ObjectPlacement", placement);
        if (!old || old == m_girder["ObjectPlacement"].findInstance()) return;
        m_out.leftovers.push_back(old.id());
        for (const Instance& follower : old.referrers("IfcLocalPlacement", "PlacementRelTo"))
            m_out.edit.set(follower.id(), "PlacementRelTo", placement);
        for (const Instance& sharer : old.referrers("IfcProduct", "ObjectPlacement"))
            m_out.edit.set(sharer.id(), "ObjectPlacement", placement);
    }

    [[nodiscard]] ifc::Colour colourOf(Kind kind) const {
        if (kind == Kind::Bearing) return {0.25F, 0.26F, 0.28F};
        if (kind > Kind::Stiffener) return {0.70F, 0.69F, 0.66F};
        return m_isSteel ? ifc::Colour{0.42F, 0.53F, 0.62F} : ifc::Colour{0.80F, 0.79F, 0.76F};
    }

    Id axisThrough(const std::vector<Vector3>& line, Id body) {
        std::vector<Id> points;
        for (const Vector3& point : line) {
            const Vector3 stored = (point * 1e6).array().round() / (1e6 * m_out.before.units().length());
            points.push_back(
                m_out.edit.create("IfcCartesianPoint", {{"Coordinates", std::vector(stored.begin(), stored.end())}}));
        }
        const Instance context = m_out.edit.store().find(body)["ContextOfItems"].instance();
        return m_out.edit.create(
            "IfcShapeRepresentation",
            {{"ContextOfItems", context["ParentContext"].isSet() ? context["ParentContext"].reference() : context.id()},
             {"RepresentationIdentifier", "Axis"},
             {"RepresentationType", "Curve3D"},
             {"Items", std::vector{m_out.edit.create("IfcPolyline", {{"Points", points}})}}});
    }

    void reshape(Id product, const Instance& former, const Part& part) {
        std::vector<Id> representations{m_out.author.body(part.meshes, colourOf(part.kind))};
        if (!part.centreLine.empty()) representations.push_back(axisThrough(part.centreLine, representations.front()));
        const std::size_t made = representations.size();
        const Instance definition = former["Representation"].findInstance();
        for (const Instance& old : definition["Representations"].findInstances()) {
            const std::string identifier = old["RepresentationIdentifier"].text();
            const bool isOurs = (identifier == "Body" || identifier == "Axis") &&
                                damage::roleOf(old["ContextOfItems"].findInstance()) == damage::ContextRole::Ordinary;
            (isOurs ? m_out.leftovers : representations).push_back(old.id());
        }
        if (representations.size() > made)
            problems.push_back(
                {Severity::Warning, former.place(),
                 Text("%1 has a further shape, which does not follow the parameters.").arg(ifc::labelOf(former)),
                 Text("Check that shape against the new solid."), product});
        if (definition && definition.referrers("IfcProduct", "Representation").size() == 1)
            return m_out.edit.set(definition.id(), "Representations", representations);
        m_out.leftovers.push_back(definition.id());
        m_out.edit.set(product, "Representation",
                       m_out.edit.create("IfcProductDefinitionShape", {{"Representations", representations}}));
    }

    Rewriter& m_out;
    Instance m_girder;
    Transform m_toWorld;
    geometry::ShapeBuilder m_builder;
    std::map<std::string, Id> m_former;
    std::map<std::string, Id> m_written;
    RestWriter m_rests;
    Instance m_material;
    bool m_isSteel = false;
    Id m_concrete = Id::None;
    /// What the new products still need.
    std::vector<ifc::ClassChange> m_classes;
    std::map<Id, std::vector<Id>> m_newParts;
    std::map<Id, std::vector<Id>> m_newOfMaterial;
    std::vector<Id> m_newBelow;
};

} // namespace

std::map<std::string, Id> productsOf(const ifc::Document& document, const Record& record) {
    std::unordered_map<std::string, const std::string*> keys;
    for (const auto& [key, globalId] : record.products)
        keys[globalId] = &key;
    std::map<std::string, Id> products;
    for (const Instance& product : document.instancesOf("IfcProduct"))
        if (const auto key = keys.find(ifc::globalIdOf(product)); key != keys.end())
            products[*key->second] = product.id();
    return products;
}

Problems writeProducts(Rewriter& out, Id girder, const Transform& toWorld, const std::vector<Part>& parts,
                       Record& record) {
    ProductWriter writer(out, girder, toWorld, record);
    record.products.clear();
    for (const Part& part : parts)
        record.products[part.key] = ifc::globalIdOf(out.edit.store().find(writer.write(part)));
    writer.finish();
    return std::move(writer.problems);
}

Id libraryMaterial(ifc::Transaction& edit, const ifc::Document& document, bool isSteel) {
    const ifc::LibraryMaterial& entry = *ifc::nearestMaterial(isSteel ? "S355" : "C35/45");
    for (const Instance& material : edit.store().instancesOf("IfcMaterial"))
        if (ifc::nameOf(material) == entry.name) return material.id();
    const Id material = edit.create("IfcMaterial", {{"Name", entry.name}});
    ifc::storeMaterialValues(edit, document, material, entry.values);
    return material;
}

void relate(Rewriter& out, const char* type, const char* relating, Id other, std::vector<Id> objects) {
    const char* const list =
        out.edit.concreteEntity(type).indexOf("RelatedElements") ? "RelatedElements" : "RelatedObjects";
    const std::vector<Instance> relations = out.before.store().referrers(other, type, relating);
    const Instance relation = relations.empty() ? Instance() : out.edit.store().find(relations.front().id());
    if (!relation) {
        out.author.rooted(type, {{relating, other}, {list, objects}});
        return;
    }
    std::vector<Id> members;
    std::ranges::transform(relation[list].findInstances(), std::back_inserter(members), &Instance::id);
    members.insert(members.end(), objects.begin(), objects.end());
    out.edit.set(relation.id(), list, members);
}

} // namespace soffit::parametric
