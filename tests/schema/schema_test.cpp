#include "core/schema/bundled.h"
#include "core/schema/express_reader.h"
#include "core/schema/tables.h"
#include "tests/support/support.h"

namespace soffit::test {
using namespace schema;
namespace {

constexpr std::string_view tinySchema = R"(
(* A comment; with END_SCHEMA; in it *)
SCHEMA Tiny;
TYPE Pair = ARRAY [1:2] OF REAL; WHERE Odd : SELF[1] <> 'END_TYPE;'; END_TYPE;
TYPE Side = ENUMERATION OF (LEFT, RIGHT); END_TYPE; -- a remark
ENTITY Girder SUBTYPE OF (Member);
  Webs, Flanges : OPTIONAL LIST [1:?] OF UNIQUE Pair;
 DERIVE
  SELF\Member.Side : Side := LEFT;
END_ENTITY;
ENTITY Member ABSTRACT SUPERTYPE OF (ONEOF (Girder));
  Name : STRING(255) FIXED;
  Side : Side;
 INVERSE
  Holders : SET OF Girder FOR Webs;
END_ENTITY;
FUNCTION Twice (x : REAL) : REAL; RETURN (2 * x); END_FUNCTION;
END_SCHEMA;)";

} // namespace

TEST(Express, GivesEntitiesTheirInheritedAttributesInOrder) {
    const Schema tiny(readTables(writeTables(readExpress(tinySchema, "tiny.exp"))));
    const Entity& girder = *tiny.entity("GIRDER");
    EXPECT_TRUE(girder.isA("Member"));
    EXPECT_TRUE(tiny.entity("Member")->abstract);
    ASSERT_EQ(girder.attributes.size(), 4);
    EXPECT_EQ(girder.indexOf("Flanges"), 3);
    EXPECT_TRUE(girder.attributes[1].derived);
    EXPECT_TRUE(girder.attributes[2].optional);
    EXPECT_EQ(girder.attributes[2].type.aggregates.at(0).most, Bounds::unlimited);
    EXPECT_EQ(tiny.type("Pair")->base.aggregates.at(0).least, 2);
    EXPECT_THAT(tiny.type("Side")->members, ElementsAre("LEFT", "RIGHT"));
}

TEST(Express, RefusesFaultsWithTheirLine) {
    EXPECT_THAT(refusalOf([] { (void)readExpress("SCHEMA A;\nENTITY B;\n C REAL;", "a.exp"); }),
                AllOf(HasSubstr("a.exp:3"), HasSubstr("Expected :")));
    EXPECT_THAT(
        refusalOf([] { Schema(readExpress("SCHEMA A; ENTITY B SUBTYPE OF (B); END_ENTITY; END_SCHEMA;", "")); }),
        HasSubstr("supertype B"));
}

TEST(BundledSchemas, DifferWhereTheReleasesDo) {
    EXPECT_EQ(bundledSchema("IFC2X3")->entity("IfcBeam")->attributes.size(), 8);
    EXPECT_EQ(bundledSchema("IFC4")->entity("IfcBeam")->attributes.size(), 9);
    EXPECT_EQ(bundledSchema("IFC4X1")->entity("IfcBridge"), nullptr);
    EXPECT_NE(bundledSchema("IFC4X2")->entity("IfcBridge"), nullptr);
    EXPECT_TRUE(bundledSchema("IFC4X3_ADD2")->entity("IfcBeam")->isA("IfcBuiltElement"));
}

TEST(BundledSchemas, TakeTheExtensionWithoutChangingTheirOwnEntities) {
    for (const char* base : {"IFC2X3", "IFC4", "IFC4X3_ADD2"}) {
        const Entity& girder = *extendedSchema(base)->entity("IFCBRIDGEGIRDER");
        EXPECT_TRUE(girder.isA("IfcCivilElement") && girder.isA("IfcElement")) << base;
        EXPECT_EQ(girder.indexOf("Segments"), 9) << base;
        EXPECT_EQ(bundledSchema(base)->entity("IfcBridgeGirder"), nullptr) << base;
    }
    EXPECT_EQ(extendedSchema("IFC4")->entity("IfcBridge")->indexOf("FunctionType"), 10);
    EXPECT_TRUE(extendedSchema("IFC4X3_ADD2")->entity("IfcBridge")->isA("IfcFacility"));
}

TEST(BundledSchemas, AreWhatTheOfficialOnesGive) {
    SOFFIT_SKIP_WITHOUT(sharedFile("schemas"));
    for (const auto& [official, tables] :
         {std::pair("IFC2X3_TC1", "IFC2X3"), {"IFC4_ADD2_TC1", "IFC4"}, {"IFC4X3_ADD2", "IFC4X3_ADD2"}}) {
        const std::string derived =
            writeTables(readExpress(contentsOf(sharedFile("schemas") / (std::string(official) + ".exp")), official));
        EXPECT_TRUE(contentsOf(testFile("../resources/schemas") / (std::string(tables) + ".tables")).ends_with(derived))
            << tables;
    }
}

} // namespace soffit::test
