#include "tests/stored/plate_model.h"

#include "core/ifc/material_editing.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "core/ifc/schema_check.h"

namespace soffit::test {
using namespace analysis;
using ifc::Literal;
namespace {

std::string unitsIn(const std::string& unit) {
    if (unit == "METRE") return "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);\n#9=IFCUNITASSIGNMENT((#1));";
    const std::string others =
        "#2=IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.);\n#3=IFCSIUNIT(*,.PRESSUREUNIT.,.MEGA.,.PASCAL.);\n"
        "#9=IFCUNITASSIGNMENT((#1,#2,#3));\n";
    if (unit == "MILLI") return others + "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);";
    return others +
           "#4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);\n#5=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);\n"
           "#6=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.0254),#4);\n#1=IFCCONVERSIONBASEDUNIT(#5,.LENGTHUNIT.,'INCH',#6);";
}

class Builder {
public:
    Builder(ifc::Transaction& edit, double unit) : m_edit(edit), m_unit(unit) {
        m_context =
            edit.create("IfcGeometricRepresentationContext", {{"ContextType", "Model"},
                                                              {"CoordinateSpaceDimension", 3},
                                                              {"WorldCoordinateSystem", axesAt(Vector3::Zero())}});
        ifc::createRooted(
            edit, "IfcProject",
            {{"Name", "Test"}, {"RepresentationContexts", std::vector{m_context}}, {"UnitsInContext", Id{9}}});
    }

    Id box(const char* type, const char* name, const Vector3& corner, const Vector3& size) {
        const Id middle = m_edit.create("IfcCartesianPoint",
                                        {{"Coordinates", std::vector{size.x() / 2 / m_unit, size.y() / 2 / m_unit}}});
        const Id profile = m_edit.create("IfcRectangleProfileDef",
                                         {{"ProfileType", Literal::enumeration("AREA")},
                                          {"Position", m_edit.create("IfcAxis2Placement2D", {{"Location", middle}})},
                                          {"XDim", size.x() / m_unit},
                                          {"YDim", size.y() / m_unit}});
        const Id up = m_edit.create("IfcDirection", {{"DirectionRatios", std::vector{0.0, 0.0, 1.0}}});
        const Id solid = m_edit.create("IfcExtrudedAreaSolid", {{"SweptArea", profile},
                                                                {"Position", axesAt(Vector3::Zero())},
                                                                {"ExtrudedDirection", up},
                                                                {"Depth", size.z() / m_unit}});
        const Id body = m_edit.create("IfcShapeRepresentation", {{"ContextOfItems", m_context},
                                                                 {"RepresentationIdentifier", "Body"},
                                                                 {"RepresentationType", "SweptSolid"},
                                                                 {"Items", std::vector{solid}}});
        return ifc::createRooted(
            m_edit, type,
            {{"Name", name},
             {"ObjectPlacement", m_edit.create("IfcLocalPlacement", {{"RelativePlacement", axesAt(corner)}})},
             {"Representation", m_edit.create("IfcProductDefinitionShape", {{"Representations", std::vector{body}}})}});
    }

private:
    Id axesAt(const Vector3& point) {
        const std::vector coordinates{point.x() / m_unit, point.y() / m_unit, point.z() / m_unit};
        return m_edit.create("IfcAxis2Placement3D",
                             {{"Location", m_edit.create("IfcCartesianPoint", {{"Coordinates", coordinates}})}});
    }

    ifc::Transaction& m_edit;
    double m_unit;
    Id m_context = Id::None;
};

bool isSame(const PointResult& a, const PointResult& b) {
    const auto fieldsOf = [](const PointResult& p) {
        return std::tie(p.position, p.displacement, p.stress, p.vonMises, p.element, p.thickness, p.strain,
                        p.principalStresses, p.stressError, p.normal, p.role);
    };
    return fieldsOf(a) == fieldsOf(b);
}

} // namespace

PlateModel::PlateModel(const PlateStyle& style)
    : document(ifc::Document::fromText(ifcText(unitsIn(style.unit), style.schema))), origin(style.origin) {
    edit([&](ifc::Transaction& edit) {
        Builder builder(edit, document.units().length());
        const Id plate = builder.box("IfcPlate", "Plate", origin, {2, 1, 0.2});
        const Id hole = builder.box("IfcOpeningElement", "Hole", origin + Vector3(0.8, 0.3, -0.1), {0.4, 0.4, 0.4});
        builder.box("IfcPlate", "Other", origin + Vector3(0, 2, 0), {1, 1, 0.2});
        ifc::createRooted(edit, "IfcRelVoidsElement",
                          {{"RelatingBuildingElement", plate}, {"RelatedOpeningElement", hole}});
        const Id steel = edit.create("IfcMaterial", {{"Name", "Steel"}});
        ifc::createRooted(edit, "IfcRelAssociatesMaterial",
                          {{"RelatedObjects", std::vector{plate}}, {"RelatingMaterial", steel}});
        ifc::storeMaterialValues(edit, document, steel,
                                 {.youngsModulus = 210e9, .poissonsRatio = 0.3, .density = 7850});
    });
    reopen();
}

Case PlateModel::pulled(Kind kind) const {
    return {.elements = {"Plate"},
            .kind = kind,
            .particleCount = kind == Kind::Solid ? 900U : 300U,
            .supports = {{FacePlace{origin + Vector3(0, 0.5, 0.1)}, {0.0, 0.0, 0.0}}},
            .loads = {{FacePlace{origin + Vector3(2, 0.5, 0.1)}, {1e7, 0, 0}}},
            .probes = {origin + Vector3(2, 0.5, 0.1), origin + Vector3(1, 0.1, 0.1)}};
}

Id PlateModel::add(const Case& setup) {
    Id id = Id::None;
    edit([&](ifc::Transaction& edit) { id = addCase(edit, document, "Pull", setup); });
    return id;
}

Result PlateModel::solveAndStore() {
    StoredCase stored = first();
    stored.setup.particles = readParticles(document, stored.id);
    Result result = solve(document, stored.setup);
    edit([&](ifc::Transaction& edit) { storeResult(edit, document, stored.id, result); });
    return result;
}

StoredCase PlateModel::first() const {
    Problems problems;
    const std::vector<StoredCase> cases = storedCases(document, problems);
    EXPECT_THAT(describeAll(problems), IsEmpty());
    return cases.at(0);
}

std::string PlateModel::staleness() const {
    return whyOutOfDate(document, first()).value_or(Text()).english();
}

Id PlateModel::idOf(const std::string& name) const {
    return ifc::findElement(document, name).id();
}

std::string PlateModel::faults() const {
    const auto saved = ifc::Document::fromText(document.text());
    return describeAll(saved.problems()) + describeAll(ifc::checkSchema(saved)) +
           describeAll(ifc::checkSchema(document));
}

void expectSame(const Result& found, const Result& expected) {
    EXPECT_TRUE(std::ranges::equal(found.particles, expected.particles, isSame));
    EXPECT_TRUE(std::ranges::equal(found.probes, expected.probes, isSame));
    EXPECT_TRUE(std::ranges::equal(found.sides, expected.sides, isSame));
    const auto fieldsOf = [](const Result& r) {
        return std::tie(r.kind, r.plane.origin, r.plane.normal, r.largestThickness, r.reach, r.surface, r.tetrahedra,
                        r.applied, r.reaction, r.maxVonMises, r.errorEstimate, r.isWeighted, r.forces);
    };
    EXPECT_TRUE(fieldsOf(found) == fieldsOf(expected));
    EXPECT_TRUE(std::ranges::equal(found.marks, expected.marks, [](const Mark& a, const Mark& b) {
        return std::tie(a.kind, a.index, a.position, a.direction, a.outward) ==
               std::tie(b.kind, b.index, b.position, b.direction, b.outward);
    }));
    EXPECT_TRUE(std::ranges::equal(found.seconds, expected.seconds, [](const StageTime& a, const StageTime& b) {
        return a.stage == b.stage && a.seconds == b.seconds;
    }));
    EXPECT_TRUE(std::ranges::equal(found.warnings, expected.warnings, [](const Problem& a, const Problem& b) {
        return a.what.english() == b.what.english() && a.remedy.english() == b.remedy.english() &&
               a.product == b.product && a.severity == b.severity;
    }));
    EXPECT_EQ(found.cloud.has_value(), expected.cloud.has_value());
}

} // namespace soffit::test
