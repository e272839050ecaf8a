// Assigning classes, and carrying them between the dialects.
#include "core/ifc/classes.h"
#include "core/ifc/extensions.h"
#include "core/ifc/materials.h"
#include "core/ifc/objects.h"
#include "core/schema/bundled.h"
#include "core/schema/extending.h"
#include "core/schema/tables.h"
#include "tests/steel/models.h"

#include <random>

namespace soffit::test {
using ifc::Dialect;
namespace {

void assign(ifc::Document& document, Id object, const std::string& name) {
    document.edit({}, [&](ifc::Transaction& edit) { ifc::assignClass(edit, object, name); });
}

/// Gives each enumeration that the object has a value.
void chooseAtRandom(ifc::Document& document, Id object, std::mt19937& random) {
    document.edit({}, [&](ifc::Transaction& edit) {
        for (const schema::Attribute& attribute : document.find(object).entity()->attributes)
            if (const schema::DefinedType* type = document.store().schema().type(attribute.type.name);
                type != nullptr && type->kind == schema::DefinedType::Kind::Enumeration &&
                !document.find(object).typeName().ends_with("Fastener"))
                edit.set(object, attribute.name,
                         ifc::Literal::enumeration(type->members[random() % type->members.size()]));
    });
}

class InEachSchema : public ::testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(Classes, InEachSchema,
                         ::testing::Values("IFC2X3", "IFC4", "IFC4X2", "IFC4X3_RC1", "IFC4X3_ADD2"));

} // namespace

TEST_P(InEachSchema, EveryClassGoesToTheOtherDialectAndBack) {
    std::mt19937 random(8);
    const ifc::Document plain = proxyBridge(GetParam());
    const ifc::Classes classes(plain.store());
    EXPECT_GE(classes.all().size(), 48);
    for (const ifc::ObjectClass& one : classes.all()) {
        for (const auto& [home, away] :
             {std::pair(Dialect::Standard, Dialect::Extended), std::pair(Dialect::Extended, Dialect::Standard)}) {
            SCOPED_TRACE(one.name + (home == Dialect::Standard ? " from standard" : " from extended"));
            ifc::Document document = converted(plain, home);
            const bool isSpatial = one.level == ifc::ObjectClass::Level::Spatial;
            const Id object = isSpatial ? (random() % 2 == 0 ? building : storey) : random() % 2 == 0 ? web : pier;
            assign(document, object, one.name);
            chooseAtRandom(document, object, random);
            document = reopened(document);
            const ifc::Document other = converted(document, away);
            EXPECT_EQ(ifc::classOf(document.find(object)), one.name);
            EXPECT_EQ(ifc::classOf(other.find(object)), one.name);
            EXPECT_EQ((home == Dialect::Extended ? document : other).find(object).typeName(), one.entity());
            EXPECT_EQ(ifc::globalIdOf(other.find(object)), ifc::globalIdOf(plain.find(object)));
            const ifc::Document back = converted(other, home);
            EXPECT_EQ(meaningOf(back), meaningOf(document));
            EXPECT_EQ(back.store().size(), document.store().size());
        }
    }
}

TEST_P(InEachSchema, AnyRunOfClassesLeavesAValidModel) {
    std::mt19937 random(3);
    ifc::Document document = proxyBridge(GetParam());
    const ifc::Classes classes(document.store());
    for (int step = 0; step < 80; ++step) {
        const ifc::ObjectClass& one = classes.all()[random() % classes.all().size()];
        const Id object = one.level == ifc::ObjectClass::Level::Spatial ? building : random() % 2 == 0 ? web : weld;
        assign(document, object, one.name);
        document = converted(document, random() % 2 == 0 ? Dialect::Standard : Dialect::Extended);
        ASSERT_EQ(ifc::classOf(document.find(object)), one.name) << "at step " << step;
        EXPECT_EQ(propertyOf(document, web, "Finish", "Painted"), "yes");
        EXPECT_EQ(ifc::materialsOf(document.find(weld)).size(), 1);
    }
}

TEST(Classes, AreNativeWhereTheSchemaHasThem) {
    for (const auto& [schema, entities] :
         {std::pair("IFC4X3_ADD2", "IfcBridge IfcBridgePart IfcBearing IfcPlate"),
          std::pair("IFC2X3", "IfcBuilding IfcBuildingStorey IfcDiscreteAccessory IfcPlate")}) {
        ifc::Document document = proxyBridge(schema);
        document.edit({}, [](ifc::Transaction& edit) {
            ifc::assignClasses(edit, {{building, "steel bridge"},
                                      {storey, "IFCBRIDGESPAN"},
                                      {pier, "CivilBearingSupport"},
                                      {web, "Stiffener"}});
        });
        std::string found;
        for (const Id object : {building, storey, pier, web})
            found.append(found.empty() ? "" : " ").append(document.find(object).typeName());
        EXPECT_EQ(found, entities);
        EXPECT_EQ(document.find(web)["ObjectType"].text(), "IfcStiffener");
        EXPECT_TRUE(ifc::standsFor(converted(document, Dialect::Extended).find(web), "IfcPlate"));
    }
}

TEST(Classes, KeepWhatTheNewOneHasNoPlaceFor) {
    ifc::Document document = proxyBridge("IFC4X3_ADD2");
    assign(document, building, "IfcBridge");
    EXPECT_EQ(propertyOf(document, building, "Soffit_FormerClass", "IfcBuilding.ElevationOfTerrain"), "0.25m");
    EXPECT_THAT(document.text(), HasSubstr("IFCPROPERTYREFERENCEVALUE('IfcBuilding.BuildingAddress',$,$,#26)"));
}

TEST(Classes, AreGivenToElementsWithSurplusAttributes) {
    ifc::Document document =
        proxyBridge("IFC4X3_RC1", "#50=IFCBUILTELEMENT('0000000000000000000050',$,$,$,$,$,$,$,$,.ELEMENT.);");
    assign(document, Id{50}, "IfcBridgePier");
    EXPECT_EQ(propertyOf(reopened(document), Id{50}, "Soffit_FormerClass", "IfcBuiltElement.Attribute10"), ".ELEMENT.");
}

TEST(Classes, TakeTheirTypesAlong) {
    ifc::Document document = proxyBridge();
    assign(document, web, "IfcBridgeElementPart");
    EXPECT_EQ(ifc::typeOf(document.find(web)).typeName(), "IfcPlateType");
    EXPECT_EQ(ifc::typeOf(document.find(weld)).typeName(), "IfcBuildingElementProxyType");
    document.edit({}, [](ifc::Transaction& edit) { ifc::assignClasses(edit, {{weld, "Weld"}, {flange, "Weld"}}); });
    EXPECT_EQ(reopened(document).find(Id{30}).typeName(), "IfcFastenerType");
}

TEST(Classes, RefuseWhatWouldBreakTheModel) {
    ifc::Document document = proxyBridge("IFC4", R"(#50=IFCCOVERING('0000000000000000000050',$,'Coat',$,$,$,$,$,$);
#51=IFCRELCOVERSBLDGELEMENTS('0000000000000000000051',$,$,$,#100,(#50));)");
    const std::string before = document.text();
    const auto refusal = [&](Id object, const char* name) {
        return refusalOf([&] { assign(document, object, name); });
    };
    EXPECT_THAT(refusal(web, "IfcBridgeSpan"), HasSubstr("'Web' is an element"));
    EXPECT_THAT(refusal(storey, "IfcBridgePier"), HasSubstr("cannot become an element"));
    EXPECT_THAT(refusal(web, "IfcBridgeElement"), HasSubstr("abstract"));
    EXPECT_THAT(refusal(web, "IfcGirder"), HasSubstr("no class 'IfcGirder'"));
    EXPECT_THAT(refusal(Id{50}, "IfcPlate"), HasSubstr("needs an IfcCovering"));
    EXPECT_EQ(document.text(), before);
}

TEST_P(InEachSchema, TheExtensionNamesOnlyWhatIsDeclared) {
    schema::Declarations base =
        schema::readTables(contentsOf(testFile(std::string("../resources/schemas/") + GetParam() + ".tables")));
    EXPECT_EQ(refusalOf([&] { schema::extendChecked(base, schema::extensionText(), "soffit.exp"); }), "not refused");
}

TEST(UserExtensions, TravelWithTheModelInBothDialects) {
    const ScratchFolder folder;
    ifc::Document document = proxyBridge("IFC2X3");
    document.edit({}, [&](ifc::Transaction& edit) {
        EXPECT_EQ(ifc::loadExtension(edit, folder.write("office.exp", R"(SCHEMA Office;
REFERENCE FROM IFC2X3;
TYPE RibShape = enumeration of (open, closed); END_TYPE;
ENTITY IfcTroughRib SUBTYPE OF (IfcStiffener);
  Shape : OPTIONAL RibShape;
  Spacing : OPTIONAL IfcPositiveLengthMeasure;
END_ENTITY;
END_SCHEMA;)"))
                      .newEntities,
                  1);
    });
    assign(document, web, "IfcTroughRib");
    EXPECT_EQ(reopened(document).find(web).typeName(), "IfcPlate");
    document = converted(document, Dialect::Extended);
    EXPECT_THAT(document.text(), HasSubstr("FILE_SCHEMA(('IFC2X3','IFCBRIDGEADDMESHFREE','OFFICE'))"));
    document.edit({}, [](ifc::Transaction& edit) {
        edit.set(web, "Spacing", 600.0);
        edit.set(web, "Shape", ifc::Literal::enumeration("closed"));
    });
    const ifc::Document standard = converted(document, Dialect::Standard);
    EXPECT_THAT(standard.text(), HasSubstr("FILE_SCHEMA(('IFC2X3'))"));
    EXPECT_EQ(propertyOf(standard, web, "Soffit_ExtendedClass", "Spacing"), "0.6m");
    EXPECT_EQ(meaningOf(converted(standard, Dialect::Extended)), meaningOf(document));

    const auto changed = folder.write(
        "new.exp", "SCHEMA Office; ENTITY IfcTroughRib SUBTYPE OF (IfcStiffener); END_ENTITY; END_SCHEMA;");
    EXPECT_THAT(refusalOf([&] {
                    document.edit({}, [&](ifc::Transaction& edit) { std::ignore = ifc::loadExtension(edit, changed); });
                }),
                HasSubstr("has instances of IfcTroughRib"));
}

TEST(UserExtensions, AreRefusedWithTheirLine) {
    const ScratchFolder folder;
    ifc::Document document = proxyBridge();
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"ENTITY A SUBTYPE OF (IfcBeam);\n  Size IfcLabel;\nEND_ENTITY;", ":3: error: Expected :"},
             {"ENTITY A SUBTYPE OF (IfcBeem);\nEND_ENTITY;", ":2: error: The supertype IfcBeem"},
             {"ENTITY A;\n\n  Size : IfcLable;\nEND_ENTITY;", ":4: error: The type IfcLable"},
             {"ENTITY A\n  Size : REAL;\nEND_ENTITY;", ":3: error: Expected ;"},
             {"ENTITY A;\nENTITY B;\nEND_ENTITY;", ":3: error: Expected END_ENTITY"},
             {"TYPE A = REAL;\nTYPE B = REAL;\nEND_TYPE;", ":3: error: Expected END_TYPE"},
             {"TYPE A = B; END_TYPE;\nTYPE B = A; END_TYPE;", ":2: error: The type A is defined in terms of itself"},
             {"ENTITY A SUBTYPE OF (B); END_ENTITY;\nENTITY B SUBTYPE OF (A); END_ENTITY;", ":2: error: A descends"},
             {"ENTITY A; END_ENTITY;\nENTITY a; END_ENTITY;", ":3: error: a is declared twice"},
             {"ENTITY A SUBTYPE OF (IfcBeam);\n  Name : IfcLabel;\nEND_ENTITY;",
              ":3: error: A has the attribute Name twice"}}) {
        const auto file = folder.write("own.exp", "SCHEMA Own;\n" + text + "\nEND_SCHEMA;");
        EXPECT_THAT(refusalOf([&] {
                        document.edit({},
                                      [&](ifc::Transaction& edit) { std::ignore = ifc::loadExtension(edit, file); });
                    }),
                    HasSubstr("own.exp" + message));
    }
    EXPECT_FALSE(document.isModified());
}

} // namespace soffit::test
