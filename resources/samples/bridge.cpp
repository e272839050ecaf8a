#include "resources/samples/bridge.h"

#include "core/ifc/classes.h"
#include "core/ifc/material_editing.h"
#include "core/ifc/material_library.h"
#include "resources/samples/layout.h"

#include <fmt/core.h>

#include <utility>

namespace soffit::samples {
namespace {

/// What the elements of one type have in common.
struct Kind {
    std::string entity;
    const char* name;
    const char* predefinedType;
    const char* material;
    ifc::Colour colour;
    /// If the extension has one for it.
    const char* bridgeClass = nullptr;
};

constexpr ifc::Colour paleConcrete{0.80F, 0.79F, 0.76F};
constexpr ifc::Colour concrete{0.71F, 0.70F, 0.67F};
constexpr ifc::Colour darkConcrete{0.58F, 0.57F, 0.55F};
constexpr ifc::Colour paintedSteel{0.27F, 0.40F, 0.50F};

const Kind girder{"IfcBeam", "Girder 500 x 1400", "BEAM", "C40/50", paleConcrete, "IfcBridgeGirder"};
const Kind crossBeam{"IfcBeam", "Cross beam 400 x 1000", "BEAM", "C40/50", paleConcrete};
const Kind deck{"IfcSlab", "Deck slab 250", "FLOOR", "C35/45", concrete, "IfcBridgeSlab"};
const Kind diaphragm{"IfcPlate", "Diaphragm plate 20", "SHEET", "S355", paintedSteel};
const Kind rebar{"IfcReinforcingBar", "Bar 32", "MAIN", "Reinforcing steel", {0.45F, 0.20F, 0.09F}};
const Kind bearing{"IfcDiscreteAccessory", "Elastomeric bearing",   "USERDEFINED", "Elastomer",
                   {0.13F, 0.13F, 0.14F},  "IfcCivilBearingSupport"};
const Kind pierCap{"IfcBeam", "Pier cap 1300 x 1000", "BEAM", "C30/37", concrete};
const Kind pierColumn{"IfcColumn", "Pier column 1000", "COLUMN", "C30/37", concrete, "IfcBridgePier"};
const Kind footing{"IfcFooting", "Spread footing", "PAD_FOOTING", "C30/37", darkConcrete};
const Kind abutment{"IfcWall", "Abutment wall", "SOLIDWALL", "C30/37", concrete, "IfcBridgeAbutment"};
const Kind wingWall{"IfcWall", "Wing wall 500", "SOLIDWALL", "C30/37", concrete};
const Kind kerb{"IfcCovering", "Kerb", "USERDEFINED", "C30/37", paleConcrete};
const Kind pavement{"IfcCovering", "Pavement", "USERDEFINED", "Asphalt", {0.27F, 0.28F, 0.30F}};
const Kind marking{"IfcCovering", "Road marking", "USERDEFINED", "Paint", {0.95F, 0.95F, 0.92F}};
const Kind railing{"IfcRailing", "Steel railing", "GUARDRAIL", "S355", paintedSteel};

/// The road and its railings go on over the wing walls.
constexpr double wingLength = 5.5;
constexpr double roadStart = deckStart - wingLength;
constexpr double roadEnd = deckEnd + wingLength;
constexpr double kerbWidth = 1.0;

class BridgeBuilder {
public:
    explicit BridgeBuilder(Author& author) : m_author(author) {}

    ElementsByName build(ifc::Transaction& edit, const ifc::Document& document) {
        addGirders();
        addCrossBeams();
        addDiaphragm();
        add(deck, "Deck", {m_author.block({deckStart, -deckHalfWidth, deckSoffit}, {deckEnd, deckHalfWidth, deckTop})});
        closePart("Superstructure", bearingSeat);
        addRoad();
        addRailing("Railing south", -deckHalfWidth + 0.15);
        addRailing("Railing north", deckHalfWidth - 0.15);
        closePart("Road and railings", deckTop);
        addAbutment("west", supportLines.front(), -1);
        addPier(1);
        addPier(2);
        addAbutment("east", supportLines.back(), 1);
        addSpatialTree();
        addTypesAndMaterials(edit, document);
        ifc::assignClasses(edit, m_classes);
        return m_byName;
    }

private:
    struct Family {
        const Kind* kind = nullptr;
        Id style = Id::None;
        std::vector<Id> elements;
    };

    Family& familyOf(const Kind& kind) {
        Family& family = m_families[kind.name];
        if (family.kind == nullptr) family = {&kind, m_author.style(kind.name, kind.colour)};
        return family;
    }

    Id solidsOf(const Kind& kind, const std::vector<Id>& solids) {
        for (const Id solid : solids)
            m_author.styled(solid, familyOf(kind).style);
        return m_author.representation(m_author.contexts().body, "SweptSolid", solids);
    }

    Id addRepresented(const Kind& kind, const std::string& name, Id representation) {
        const Id element = m_author.product(kind.entity, name, {representation}, {{"ObjectType", kind.name}});
        familyOf(kind).elements.push_back(element);
        m_inOpenPart.push_back(element);
        if (kind.bridgeClass != nullptr) m_classes.push_back({element, kind.bridgeClass});
        return m_byName[name] = element;
    }

    Id add(const Kind& kind, const std::string& name, const std::vector<Id>& solids) {
        return addRepresented(kind, name, solidsOf(kind, solids));
    }

    void addBeam(const Kind& kind, const std::string& name, Id profile, const Vector3& from, const Vector3& to) {
        const Vector3 across = Vector3::UnitZ().cross(to - from).normalized();
        const Id beam = add(kind, name, {m_author.extrusion(profile, from, to, across)});
        m_author.addProperties(
            beam, "Pset_BeamCommon",
            {{"Span", lengthValue((to - from).norm())}, {"LoadBearing", Literal::typed("IfcBoolean", true)}});
    }

    /// IFC4 has no bridge parts, so storeys stand in for them.
    void closePart(const std::string& name, double elevation) {
        const Id part = m_author.product("IfcBuildingStorey", name, {}, {{"Elevation", elevation}});
        m_author.createRooted("IfcRelContainedInSpatialStructure",
                              {{"RelatedElements", std::exchange(m_inOpenPart, {})}, {"RelatingStructure", part}});
        m_parts.push_back(part);
        m_classes.push_back({part, "IfcBridgePart"});
    }

    void addGirders() {
        const Id profile = m_author.rectangle(girderWidth, deckSoffit - girderSoffit);
        const std::array ends{deckStart, supportLines[1], supportLines[2], deckEnd};
        const double z = (girderSoffit + deckSoffit) / 2;
        for (std::size_t line = 0; line < girderLines.size(); ++line)
            for (std::size_t span = 1; span < ends.size(); ++span)
                addBeam(girder, fmt::format("Girder {}{}", "ABCD"[line], span), profile,
                        {ends[span - 1], girderLines[line], z}, {ends[span], girderLines[line], z});
        // Only the bars that the spall lays bare are modelled.
        std::vector<Id> bars;
        for (const double height : {0.07, 0.19, 0.31})
            bars.push_back(
                m_author.extrusion(m_author.circle(0.032), {ends[1] + 0.1, frontFace + 0.06, girderSoffit + height},
                                   {ends[2] - 0.1, frontFace + 0.06, girderSoffit + height}, Vector3::UnitY()));
        add(rebar, "Bottom bars of girder A2", bars);
    }

    void addCrossBeams() {
        const Id profile = m_author.rectangle(0.4, 1.0);
        for (std::size_t axis = 0; axis < supportLines.size(); ++axis)
            for (std::size_t bay = 1; bay < girderLines.size(); ++bay)
                addBeam(crossBeam, fmt::format("Cross beam {}.{}", axis, bay), profile,
                        {supportLines[axis], girderLines[bay - 1] + girderWidth / 2, deckSoffit - 0.5},
                        {supportLines[axis], girderLines[bay] - girderWidth / 2, deckSoffit - 0.5});
    }

    void addDiaphragm() {
        const Vector3 centre(midSpan, 0, (diaphragmBottom + deckSoffit) / 2);
        const auto through = [&](Id profile, double thickness) {
            const Vector3 half = thickness / 2 * Vector3::UnitX();
            return m_author.extrusion(profile, centre - half, centre + half, Vector3::UnitY());
        };
        const Id outline = m_author.rectangle(2 * diaphragmHalfWidth, deckSoffit - diaphragmBottom);
        const Id plate = add(diaphragm, diaphragmName, {through(outline, diaphragmThickness)});
        const Id hole =
            m_author.representation(m_author.contexts().body, "SweptSolid", {through(m_author.circle(0.65), 0.1)});
        m_author.createRooted("IfcRelVoidsElement",
                              {{"RelatingBuildingElement", plate},
                               {"RelatedOpeningElement", m_author.product("IfcOpeningElement", "Manhole", {hole})}});
    }

    void addRoad() {
        constexpr double edge = deckHalfWidth - kerbWidth;
        constexpr double surface = deckTop + 0.08;
        add(pavement, "Pavement", {m_author.block({roadStart, -edge, deckTop}, {roadEnd, edge, surface})});
        add(kerb, "Kerb south", {m_author.block({roadStart, -deckHalfWidth, deckTop}, {roadEnd, -edge, kerbTop})});
        add(kerb, "Kerb north", {m_author.block({roadStart, edge, deckTop}, {roadEnd, deckHalfWidth, kerbTop})});
        std::vector<Id> stripes;
        const auto addStripe = [&](double from, double to, double y) {
            stripes.push_back(m_author.block({from, y - 0.07, surface}, {to, y + 0.07, surface + 0.01}));
        };
        addStripe(roadStart, roadEnd, -edge + 0.35);
        addStripe(roadStart, roadEnd, edge - 0.35);
        for (int dash = 0; roadStart + 6 * dash + 4.5 < roadEnd; ++dash)
            addStripe(roadStart + 6 * dash + 1.5, roadStart + 6 * dash + 4.5, 0);
        add(marking, "Road markings", stripes);
    }

    Id mapOf(const Kind& kind, const std::vector<Id>& solids) {
        return m_author.create("IfcRepresentationMap", {{"MappingOrigin", m_author.axes(Vector3::Zero())},
                                                        {"MappedRepresentation", solidsOf(kind, solids)}});
    }

    Id mapped(Id map, const Vector3& position) {
        const Id target =
            m_author.create("IfcCartesianTransformationOperator3D", {{"LocalOrigin", m_author.point(position)}});
        return m_author.create("IfcMappedItem", {{"MappingSource", map}, {"MappingTarget", target}});
    }

    void addRailing(const std::string& name, double y) {
        constexpr int bays = 26;
        constexpr double length = roadEnd - roadStart - 0.4;
        if (m_post == Id::None) {
            m_post = mapOf(railing, {m_author.block({-0.1, -0.1, 0}, {0.1, 0.1, 0.02}),
                                     m_author.block({-0.04, -0.04, 0.02}, {0.04, 0.04, 1.1})});
            std::vector<Id> rails;
            for (const auto& [height, diameter] : {std::pair{1.1, 0.09}, {0.75, 0.045}, {0.4, 0.045}})
                rails.push_back(m_author.extrusion(m_author.circle(diameter), {-0.1, 0, height},
                                                   {length + 0.1, 0, height}, Vector3::UnitY()));
            m_rails = mapOf(railing, rails);
        }
        const Vector3 start(roadStart + 0.2, y, kerbTop);
        std::vector<Id> items{mapped(m_rails, start)};
        for (int post = 0; post <= bays; ++post)
            items.push_back(mapped(m_post, start + length * post / bays * Vector3::UnitX()));
        const Id element = addRepresented(
            railing, name, m_author.representation(m_author.contexts().body, "MappedRepresentation", items));
        m_author.addProperties(element, "Pset_RailingCommon", {{"Height", lengthValue(1.1)}});
    }

    void addBearings(const std::string& place, double x) {
        for (std::size_t line = 0; line < girderLines.size(); ++line)
            add(bearing, fmt::format("Bearing {} {}", place, "ABCD"[line]),
                {m_author.block({x - 0.225, girderLines[line] - 0.2, bearingSeat},
                                {x + 0.225, girderLines[line] + 0.2, girderSoffit})});
    }

    void addPier(std::size_t number) {
        const double x = supportLines.at(number);
        const std::string name = fmt::format("Pier {}", number);
        addBearings(fmt::format("pier {}", number), x);
        const double z = (capSoffit + bearingSeat) / 2;
        addBeam(pierCap, name + " cap", m_author.rectangle(1.3, bearingSeat - capSoffit), {x, -4.6, z}, {x, 4.6, z});
        for (const auto& [side, y] : {std::pair{"south", -2.7}, {"north", 2.7}})
            add(pierColumn, fmt::format("{} column {}", name, side),
                {m_author.extrusion(m_author.circle(1.0), {x, y, 0}, {x, y, capSoffit}, Vector3::UnitX())});
        add(footing, name + " footing", {m_author.block({x - 1.6, -4.3, -0.9}, {x + 1.6, 4.3, 0})});
        closePart(name, 0);
    }

    /// `landward` is the sign of the direction away from the spans.
    void addAbutment(const std::string& side, double x, double landward) {
        // Outlines are in elevation, as (distance behind the bearings, height).
        const auto across = [&](std::vector<Vector2> outline, double fromY, double toY) {
            for (Vector2& corner : outline)
                corner.x() = x + landward * corner.x();
            if (landward < 0) std::ranges::reverse(outline);
            return m_author.extrusion(m_author.polygon(outline), {0, toY, 0}, {0, fromY, 0}, Vector3::UnitX());
        };
        constexpr double backWall = endOverhang + 0.1;
        constexpr double back = 0.9;
        constexpr double tip = endOverhang + wingLength;
        const std::string name = "Abutment " + side;
        addBearings(side, x);
        add(abutment, name + " wall",
            {across({{-0.6, 0},
                     {back, 0},
                     {back, deckTop},
                     {backWall, deckTop},
                     {backWall, bearingSeat},
                     {-0.6, bearingSeat}},
                    -deckHalfWidth, deckHalfWidth)});
        const std::vector<Vector2> wing{{back, 0},      {2.4, 0},       {2.4, 3.2}, {tip, deckTop - 1.2},
                                        {tip, deckTop}, {back, deckTop}};
        add(wingWall, name + " wing wall south", {across(wing, -deckHalfWidth, -deckHalfWidth + 0.5)});
        add(wingWall, name + " wing wall north", {across(wing, deckHalfWidth - 0.5, deckHalfWidth)});
        add(footing, name + " footing", {across({{-1.5, -0.9}, {2.9, -0.9}, {2.9, 0}, {-1.5, 0}}, -5.2, 5.2)});
        closePart(name, 0);
    }

    void addSpatialTree() {
        const Id site = m_author.product("IfcSite", "Site", {});
        const Id bridge = m_author.product("IfcBuilding", "Three-span bridge", {}, {{"ObjectType", "Bridge"}});
        m_author.aggregate(m_author.project(), {site});
        m_author.aggregate(site, {bridge});
        m_author.aggregate(bridge, m_parts);
        m_classes.push_back({bridge, "IfcBridge"});
    }

    void addTypesAndMaterials(ifc::Transaction& edit, const ifc::Document& document) {
        std::map<std::string, std::vector<Id>> madeOf;
        for (const auto& [name, family] : m_families) {
            const Id type = m_author.createRooted(
                family.kind->entity + "Type", {{"Name", name},
                                               {"ElementType", name},
                                               {"PredefinedType", Literal::enumeration(family.kind->predefinedType)}});
            m_author.createRooted("IfcRelDefinesByType", {{"RelatedObjects", family.elements}, {"RelatingType", type}});
            std::ranges::copy(family.elements, std::back_inserter(madeOf[family.kind->material]));
        }
        for (const auto& [name, elements] : madeOf) {
            const Id material = m_author.addMaterial(name, elements);
            if (const ifc::LibraryMaterial* grade = ifc::nearestMaterial(name); grade != nullptr && grade->name == name)
                ifc::storeMaterialValues(edit, document, material, grade->values);
            if (name == rebar.material)
                ifc::storeMaterialValues(edit, document, material, {200e9, 0.3, {}, 7850, 12e-6, {}, 500e6, 540e6});
        }
    }

    Author& m_author;
    std::map<std::string, Family> m_families;
    ElementsByName m_byName;
    std::vector<Id> m_inOpenPart;
    std::vector<Id> m_parts;
    std::vector<ifc::ClassChange> m_classes;
    Id m_post = Id::None;
    Id m_rails = Id::None;
};

} // namespace

ElementsByName addBridge(Author& author, ifc::Transaction& edit, const ifc::Document& document) {
    return BridgeBuilder(author).build(edit, document);
}

} // namespace soffit::samples
