#include "core/schema/bundled.h"
#include "core/step/integrity.h"
#include "core/step/transaction.h"
#include "core/step/writer.h"
#include "tests/support/support.h"

#include <random>

namespace soffit::test {
using namespace step;
namespace {

struct Opened {
    Problems problems;
    Store store;

    explicit Opened(std::string text)
        : store(std::make_shared<Source>(std::move(text), "a.ifc", problems, Progress()),
                schema::bundledSchema("IFC4")) {
        findIntegrityProblems(store, problems, Progress());
    }
    Instance operator[](std::uint32_t number) const { return store.find(Id{number}); }
};

const std::string untidy =
    "ISO-10303-21;\r\nHEADER; /* it's; #9=X(); */\r\nFILE_SCHEMA (('IFC4')) ;\r\nENDSEC;\r\nDATA;\r\n"
    "#30 = IfcPolyline ( ( #2 , /* ) */ #1 ) ) ;\r\n"
    "#1=IFCCARTESIANPOINT((+1.5E1,-.5,2));  #2=ifccartesianpoint((0.,0.));\r\n"
    "#4000000000=IFCPROPERTYSINGLEVALUE( 'a;''b'') #7=' , $ ,IFCREAL( 2.5 ),$); /* kept */\r\n"
    "ENDSEC;\r\nEND-ISO-10303-21;";

} // namespace

TEST(Store, ReadsUntidyText) {
    const Opened file(untidy);
    EXPECT_THAT(describeAll(file.problems), IsEmpty());
    EXPECT_EQ(file.store.size(), 4);
    EXPECT_EQ(file[30].typeName(), "IfcPolyline");
    EXPECT_THAT(file[30]["Points"].findInstances(), ElementsAre(file[2], file[1]));
    std::array<double, 3> point{};
    EXPECT_EQ(file[1]["Coordinates"].numbers(point), 3);
    EXPECT_THAT(point, ElementsAre(15, -0.5, 2));
    EXPECT_EQ(file[4000000000]["Name"].text(), "a;'b') #7=");
    EXPECT_EQ(file[4000000000]["NominalValue"].number(), 2.5);
    EXPECT_EQ(file[4000000000]["NominalValue"].typeName(), "IFCREAL");
    EXPECT_FALSE(file[4000000000]["Description"].isSet());
    EXPECT_THAT(file[1].referrers("IfcCurve", "Points"), ElementsAre(file[30]));
    EXPECT_EQ(file.store.instancesOf("IfcGeometricRepresentationItem").size(), 3);
    EXPECT_EQ(writeText(file.store), untidy);
}

TEST(Store, RefusesAValueOfTheWrongKindWithItsPlace) {
    const Opened file(ifcText("#1=IFCCIRCLE(#9,'wide');\n#2=IFCCARTESIANPOINT((1.E999,0.));\n#3=IFCCIRCLE(#1,1 5);"));
    std::array<double, 3> point{};
    EXPECT_THAT(refusalOf([&] { (void)file[1]["Radius"].number(); }),
                HasSubstr("a.ifc:8 (#1): error: Radius of this IfcCircle should be a finite number, but is 'wide'."));
    EXPECT_THAT(refusalOf([&] { (void)file[1]["Position"].instance(); }), HasSubstr("#9, which is not in the file"));
    EXPECT_THAT(refusalOf([&] { (void)file[2]["Coordinates"].numbers(point); }), HasSubstr("1.E999"));
    EXPECT_FALSE(file[3]["Radius"].findNumber());
}

TEST(Store, GoesOnAfterABrokenStatement) {
    for (const char* broken :
         {"#2=IFCMATERIAL('lost apostrophe,$,$);", "#2=IFCMATERIAL('no semicolon',$,$)", "#2=IFCMATERIAL(('a',$,$);",
          "#2 IFCMATERIAL('a',$,$);", "#99999999999=IFCMATERIAL('a',$,$);", "rubbish"}) {
        const Opened file(ifcText(std::string("#1=IFCMATERIAL('a',$,$);\n") + broken + "\n#3=IFCMATERIAL('c',$,$);"));
        EXPECT_EQ(file.problems.size(), 1) << broken;
        EXPECT_THAT(describeAll(file.problems), AllOf(HasSubstr("a.ifc:9"), HasSubstr("broken")));
        EXPECT_EQ(file[3]["Name"].text(), "c") << broken;
    }
}

TEST(Store, SaysWhereverAFileIsCutShort) {
    const std::string whole = ifcText("#1=IFCMATERIAL('a',$,$);\n#2=IFCMATERIAL('b',$,$); /* c */");
    for (std::size_t length = whole.find("DATA;"); length < whole.find("END-ISO") + 15; ++length) {
        const Opened file(whole.substr(0, length));
        EXPECT_THAT(describeAll(file.problems), HasSubstr("cut short")) << length;
        EXPECT_EQ(static_cast<bool>(file[1]), length > whole.find("$);") + 2);
    }
}

TEST(Store, NamesDanglingReferencesUnknownTypesAndRepeatedNumbers) {
    const Opened file(
        ifcText("#1=IFCPOLYLINE((#5));\n#2=IFCNOVELTY('#6');\n#3=IFCMATERIAL('a',$,$);\n#3=IFCMATERIAL('b',$,$);"));
    EXPECT_EQ(file.problems.size(), 3);
    EXPECT_THAT(describeAll(file.problems), AllOf(HasSubstr("a.ifc:8 (#1): error: This IfcPolyline refers to #5"),
                                                  HasSubstr("IFCNOVELTY"), HasSubstr("used again on line 11")));
    EXPECT_EQ(file[3]["Name"].text(), "b");
}

TEST(Store, SurvivesDeepNestingAndRandomDamage) {
    const std::string deep = std::string(200'000, '(') + std::string(200'000, ')');
    const std::string nested = ifcText("#1=IFCMATERIAL(" + deep + ",'a',$);#2=IFCMATERIAL((((()))),'b',$);");
    const Opened refused(nested);
    EXPECT_THAT(describeAll(refused.problems), HasSubstr(":8 (#1): error: This statement nests more than 64 brackets"));
    EXPECT_EQ(refused[2]["Description"].text(), "b");
    EXPECT_TRUE(writeText(refused.store) == nested);
    std::mt19937 random(1);
    for (int round = 0; round < 500; ++round) {
        std::string text = untidy;
        for (int i = 0; i < 4; ++i)
            text[13 + random() % (text.size() - 13)] = "();'#=/*,$"[random() % 10];
        const Opened file(text);
        for (const Id id : file.store.allIds())
            for (const Value value : file.store.find(id).arguments().items())
                ASSERT_LT(value.text().size() + value.findInstances().size() + value.written().size(), 2 * text.size());
        ASSERT_EQ(writeText(file.store), text);
    }
}

TEST(Transaction, ChangesOnlyTheBytesThatItMust) {
    Opened file(ifcText(
        "#1= IfcMaterial( 'a' , /* x */ $ , 'c' ) ; /* y */\n#2=IFCMATERIAL('gone',$,$);\n#3=IFCMATERIAL('short');"));
    Transaction edit(file.store, {});
    edit.set(Id{1}, "Description", "ß");
    edit.remove(Id{2});
    edit.set(Id{3}, "Category", "x");
    EXPECT_EQ(edit.create("IfcSIUnit", {{"Name", Literal::enumeration("Metre")}}), Id{4});
    EXPECT_EQ(writeText(file.store), ifcText("#1= IfcMaterial( 'a' , /* x */ '\\X2\\00DF\\X0\\', 'c' ) ; /* y */\n\n"
                                             "#3=IFCMATERIAL('short',$,'x');\n#4=IFCSIUNIT(*,$,$,.METRE.);"));
}

TEST(Transaction, FillsAStatementThatHasNoValues) {
    Opened file(ifcText("#1=IFCMATERIAL();"));
    Transaction edit(file.store, {});
    edit.set(Id{1}, "Category", "x");
    EXPECT_EQ(file.store.statementOf(Id{1}), "#1=IFCMATERIAL($,$,'x');");
}

TEST(Transaction, RollsBackUnlessCommitted) {
    Opened file(untidy);
    EXPECT_THAT(refusalOf([&] {
                    Transaction edit(file.store, {});
                    edit.remove(Id{30});
                    edit.set(Id{1}, "Colour", 1);
                }),
                HasSubstr("no attribute Colour"));
    EXPECT_EQ(writeText(file.store), untidy);
}

TEST(Transaction, RandomEditsUndoToTheOriginalBytesAndReopenAlike) {
    Opened file(untidy);
    std::mt19937 random(7);
    std::vector<Change> changes;
    for (int step = 0; step < 60; ++step) {
        Transaction edit(file.store, {});
        const std::vector<Instance> lines = file.store.instancesOf("IfcPolyline");
        const std::vector points{Id{1U + static_cast<unsigned>(random() % 2)}};
        if (lines.empty() || random() % 3 == 0)
            edit.create("IfcPolyline", {{"Points", points}});
        else if (random() % 2 == 0)
            edit.set(lines[random() % lines.size()].id(), "Points", points);
        else
            edit.remove(lines[random() % lines.size()].id());
        changes.push_back(edit.commit());
        const Opened reopened(writeText(file.store));
        ASSERT_EQ(reopened.store.allIds(), file.store.allIds());
        ASSERT_EQ(reopened.store.size(), file.store.size());
        ASSERT_EQ(reopened[1].referrers("IfcPolyline", "Points"), file[1].referrers("IfcPolyline", "Points"));
    }
    const std::string edited = writeText(file.store);
    for (const Change& change : changes | std::views::reverse)
        file.store.undo(change);
    EXPECT_EQ(writeText(file.store), untidy);
    for (const Change& change : changes)
        file.store.redo(change);
    EXPECT_EQ(writeText(file.store), edited);
}

} // namespace soffit::test
