// Classes of the extension, to the standard dialect and back.
#include "core/conversion/dialect.h"
#include "core/ifc/objects.h"
#include "core/ifc/schema_check.h"
#include "tests/support/support.h"

namespace soffit::test {
using conversion::inDialect;
using ifc::Dialect;
namespace {

ifc::Document savedIn(const ifc::Document& document, Dialect dialect) {
    ifc::Document saved = ifc::Document::fromText(inDialect(document, dialect).text());
    EXPECT_THAT(describeAll(saved.problems()) + describeAll(ifc::checkSchema(saved)), IsEmpty());
    return saved;
}

std::string dataOf(const ifc::Document& document) {
    const std::string text = document.text();
    return text.substr(text.find("DATA;"));
}

ifc::Document extended(const std::string& instances, const std::string& base = "IFC4") {
    return ifc::Document::fromText(ifcText(instances, base + "','IFCBRIDGEADDMESHFREE"));
}

} // namespace

TEST(Dialects, ThePapersExampleGoesToStandardAndBack) {
    const auto original = ifc::Document::open(testFile("analysis/data/inclusion-extended.ifc"));
    const ifc::Document standard = savedIn(original, Dialect::Standard);
    EXPECT_THAT(standard.text(),
                AllOf(HasSubstr("FILE_SCHEMA(('IFC4'))"), HasSubstr("IFCLABEL('CONCRETE_BOX_GIRDER')")));
    const ifc::Instance girder = ifc::findElement(standard, "Concrete block");
    EXPECT_EQ(girder.typeName(), "IfcBeam");
    EXPECT_EQ(girder["ObjectType"].text(), "IfcBridgeGirder");
    EXPECT_EQ(dataOf(savedIn(standard, Dialect::Extended)), dataOf(original));
    EXPECT_EQ(inDialect(original, Dialect::Extended).text(), original.text());
}

TEST(Dialects, KeepReferencesObjectTypesAndNativeClasses) {
    const ifc::Document original =
        extended(R"(#1=IFCBRIDGEMEMBER('0000000000000000000001',$,'A','','Brace',$,$,$,.BRACE.);
#2=IFCBRIDGEMEMBER('0000000000000000000002',$,'B',$,$,$,$,$,$);
#3=IFCBRIDGEGIRDER('0000000000000000000003',$,'G',$,$,$,$,'T',$,(#1,#2));
#4=IFCBRIDGE('0000000000000000000004',$,'Bridge',$,$,$,$,$,$,.GIRDER.);
#5=IFCBEAM('0000000000000000000005',$,'Plain',$,$,$,$,$,.JOIST.);
#6=IFCSTRUCTURALRESULTGROUP('0000000000000000000006',$,$,$,$,.NOTDEFINED.,.FEM_ANALYSIS_METHOD.,$,.T.);
#7=IFCSTRUCTURALRESULTGROUP('0000000000000000000007',$,$,$,$,.NOTDEFINED.,$,$,.F.);)",
                 "IFC4X3_ADD2");
    ifc::Document standard = savedIn(original, Dialect::Standard);
    EXPECT_EQ(standard.find(Id{4}).typeName(), "IfcBridge");
    EXPECT_EQ(dataOf(savedIn(standard, Dialect::Extended)), dataOf(original));

    standard.edit(
        {}, [](ifc::Transaction& edit) { edit.set(Id{2}, "PredefinedType", ifc::Literal::enumeration("CHORD")); });
    EXPECT_EQ(
        savedIn(savedIn(standard, Dialect::Extended), Dialect::Standard).find(Id{2})["PredefinedType"].enumeration(),
        "CHORD");
}

TEST(Dialects, KeepAnotherProgramsPointMember) {
    const ifc::Document original = extended(R"(#1=IFCDIRECTION((0.6,0.8,0.));
#2=IFCSTRUCTURALPOINTMEMBER('0000000000000000000002',$,$,$,$,$,$,.NOTDEFINED.,#1);)");
    const ifc::Document back = savedIn(savedIn(original, Dialect::Standard), Dialect::Extended);
    EXPECT_EQ(back.store().size(), 2);
    EXPECT_EQ(back.find(Id{2})["PointDir"].instance()["DirectionRatios"].written(), "(0.6,0.8,0.)");
}

TEST(Dialects, RefuseToLoseAnything) {
    const ifc::Document document = extended("#1=IFCSTRUCTURALSINGLESTRESS($,1.,$,$,$,$,$,$,$,$);");
    EXPECT_THAT(refusalOf([&] { std::ignore = inDialect(document, Dialect::Standard); }),
                AllOf(HasSubstr(":8 (#1)"), HasSubstr("would be lost")));
}

} // namespace soffit::test
