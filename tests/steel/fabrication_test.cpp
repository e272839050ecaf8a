// Editing, filling, numbering, weighing, checking and labelling components.
#include "core/ifc/hierarchy.h"
#include "core/ifc/objects.h"
#include "core/steel/class_rules.h"
#include "core/steel/completeness.h"
#include "core/steel/field_editor.h"
#include "core/steel/filling.h"
#include "core/steel/labels.h"
#include "core/steel/schedule.h"
#include "tests/steel/models.h"

namespace soffit::test {
using steel::designSet;
using steel::identitySet;
namespace {

class Fabrication : public ::testing::Test {
protected:
    void apply(const ifc::Changes& changes) {
        document.edit({}, [&](ifc::Transaction& edit) { ifc::applyChanges(edit, changes); });
        document = reopened(document);
    }
    void set(const std::vector<Id>& objects, std::string_view name, const ifc::PropertyValue& value) {
        apply(steel::changeField(document, objects, {steel::definitionOf(name).field}, {value}));
    }
    Id groupPlates() {
        Id segment{};
        document.edit({}, [&](ifc::Transaction& edit) {
            segment = ifc::groupInto(edit, {web, flange}, "IfcBridgeGirderSegment", "S1");
        });
        return segment;
    }
    [[nodiscard]] std::string values(Id object, std::initializer_list<const char*> names) const {
        std::string all;
        for (const char* name : names)
            all += (all.empty() ? "" : " ") + propertyOf(document, object, steel::definitionOf(name).field.set, name);
        return all;
    }

    ifc::Document document = proxyBridge();
};

} // namespace

TEST_F(Fabrication, EditsListsChoicesAndPartsOfComplexProperties) {
    document = proxyBridge("IFC4", R"(#50=IFCPROPERTYENUMERATION('Classes',(IFCLABEL('EXC2'),IFCLABEL('EXC3')),$);
#51=IFCPROPERTYENUMERATEDVALUE('Execution',$,(IFCLABEL('EXC2')),#50);
#52=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);
#53=IFCPROPERTYSINGLEVALUE('Leg',$,IFCLENGTHMEASURE(1.),#52);
#54=IFCCOMPLEXPROPERTY('Seam',$,'Weld',(#53));
#55=IFCPROPERTYBOUNDEDVALUE('Range',$,IFCREAL(2.),IFCREAL(1.),$,$);
#56=IFCPROPERTYSET('0000000000000000000056',$,'Works',$,(#51,#54,#55));
#57=IFCRELDEFINESBYPROPERTIES('0000000000000000000057',$,$,$,(#100,#200),IFCPROPERTYSETDEFINITIONSET((#56,#34)));)");
    const auto change = [&](const char* name, const ifc::PropertyValues& values) {
        return refusalOf([&] { apply(steel::changeField(document, {web}, {{"Works", name}}, values)); });
    };
    EXPECT_EQ(change("Execution", {"exc3"}) + change("Seam.Leg", {ifc::Measure{0.008, "m"}}), "not refusednot refused");
    EXPECT_EQ(propertyOf(document, web, "Works", "Execution") + propertyOf(document, web, "Works", "Seam.Leg"),
              "EXC30.008m");
    EXPECT_EQ(propertyOf(document, flange, "Works", "Execution") + propertyOf(document, flange, "Works", "Seam.Leg"),
              "EXC20.01m");
    EXPECT_THAT(document.text(), HasSubstr("('Leg',$,IFCLENGTHMEASURE(0.8),#52)"));
    EXPECT_THAT(change("Execution", {"EXC9"}), HasSubstr("one of EXC2, EXC3"));
    EXPECT_THAT(change("Seam.Leg", {"wide"}), HasSubstr("'Web': Seam.Leg holds another kind"));
    EXPECT_THAT(change("Range", {ifc::Measure{1}}), HasSubstr("cannot be edited"));
    EXPECT_EQ(change("Range", {}), "not refused");
    EXPECT_EQ(propertyOf(document, web, "Works", "Range") + propertyOf(document, flange, "Works", "Range"),
              "absent1; 2");
}

TEST_F(Fabrication, EditsTheAttributesOfABridgeClassInEitherDialect) {
    apply({.classes = {{storey, "IfcBridgeSpan"}}});
    const auto attributes = ifc::attributesOf(document, ifc::Classes(document.store()), document.find(storey));
    ASSERT_EQ(attributes.back().field.name, "Continuity");
    apply(steel::changeField(document, {storey}, attributes.back(), {"continuous"}));
    apply(steel::changeField(document, {storey}, {{"", "Elevation"}}, {ifc::Measure{4.2, "m"}}));
    EXPECT_EQ(document.find(storey)["Elevation"].number(), 4200);
    EXPECT_EQ(converted(document, ifc::Dialect::Extended).find(storey)["Continuity"].enumeration(), "CONTINUOUS");
}

TEST_F(Fabrication, FillsDimensionsHoweverAPieceIsTurned) {
    const Id segment = groupPlates();
    set({web}, "Length", ifc::Measure{7, "m"});
    apply(steel::fillFromModel(document, {}, {}));
    const auto sizes = {"Length", "Width", "Height", "Thickness"};
    EXPECT_EQ(values(web, sizes), "7m 0.016m 1.2m 0.016m");
    EXPECT_EQ(values(flange, sizes), "6m 0.4m 0.02m 0.02m");
    EXPECT_EQ(values(pier, sizes), "5m 0.6m 0.8m absent");
    EXPECT_EQ(values(segment, {"Thickness", "Material", "Type"}), "0.016m S355 Girder segment");
    EXPECT_EQ(values(web, {"Material", "Density", "TypeDesignator"}), "S355 absent Steel part");

    const ifc::Changes more = steel::fillFromModel(document, {web}, {.usesLibrary = true, .overwrites = true});
    EXPECT_THAT(describeAll(more.problems), HasSubstr("library's for S355"));
    apply(more);
    EXPECT_EQ(values(web, {"Length", "Density", "Intensity", "PoissonRatio"}), "6m 7850kg/m³ 355000000Pa 0.3");
}

TEST_F(Fabrication, FillsOnlyWhatIsSure) {
    document =
        proxyBridge("IFC4", R"(#50=IFCPROPERTYSINGLEVALUE('YoungModulus',$,IFCMODULUSOFELASTICITYMEASURE(206000.),$);
#51=IFCMATERIALPROPERTIES('Pset_MaterialMechanical',$,(#50),#41);
#52=IFCCIRCLEPROFILEDEF(.AREA.,$,$,200.);
#53=IFCCARTESIANPOINTLIST2D(((0.,0.),(1500.,90.),(6000.,0.),(6000.,16.),(1500.,106.),(0.,16.),(0.,0.)));
#54=IFCINDEXEDPOLYCURVE(#53,$,$);
#55=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#54);)");
    Id group{};
    document.edit({}, [&](ifc::Transaction& edit) {
        edit.set(Id{407}, "SweptArea", Id{52});
        edit.set(Id{107}, "SweptArea", Id{55});
        group = ifc::groupInto(edit, {flange, pier}, "IfcBridgePier", "Mixed");
    });
    const ifc::Changes changes = steel::fillFromModel(document, {}, {});
    EXPECT_THAT(describeAll(changes.problems), AllOf(HasSubstr("impossible values"), HasSubstr("box around them: 1")));
    apply(changes);
    EXPECT_EQ(values(web, {"Thickness", "ElasticModulus"}), "0.016m absent");
    EXPECT_EQ(values(pier, {"Width", "Height", "Thickness"}), "0.4m 0.4m absent");
    EXPECT_EQ(values(group, {"Material"}), "absent");
    Problems warnings;
    document.edit({}, [&](ifc::Transaction& edit) { warnings = ifc::dissolve(edit, {group}); });
    EXPECT_THAT(describeAll(warnings), HasSubstr("of 'Mixed' were removed"));
}

TEST_F(Fabrication, NumbersAroundTheMarksInUse) {
    groupPlates();
    set({pier}, "PieceMark", "S1-007");
    apply(steel::numberPieces(document, {flange, web, pier}, {.pattern = "{whole}-###", .first = 7}));
    EXPECT_EQ(values(web, {"PieceMark"}) + values(flange, {"PieceMark"}) + values(pier, {"PieceMark"}),
              "S1-008S1-009S1-007");
    for (const auto& [pattern, message] :
         {std::pair("G", "no place for the number"), {"{nme}#", "{nme}"}, {"qr://{code}", "nothing for {code}"}}) {
        const steel::Numbering numbering{"QRCode", pattern};
        EXPECT_THAT(refusalOf([&] { std::ignore = steel::numberPieces(document, {}, numbering); }), HasSubstr(message));
    }
}

TEST_F(Fabrication, TotalsMassesAndSaysWhatIsAssumedOrMissing) {
    const Id segment = groupPlates();
    set({web}, "Density", ifc::Measure{8000, "kg/m³"});
    std::map<Id, steel::ScheduleRow> rows;
    for (const steel::ScheduleRow& row : steel::scheduleOf(document))
        rows[row.object] = row;
    EXPECT_NEAR(rows[web].mass.value_or(0), 6 * 0.016 * 1.2 * 8000, 1e-6);
    EXPECT_TRUE(rows[web].note.empty());
    EXPECT_THAT(rows[flange].note.english(), HasSubstr("library's for S355"));
    EXPECT_NEAR(rows[segment].totalMass, 921.6 + 6 * 0.4 * 0.02 * 7850, 1e-6);
    EXPECT_EQ(rows[segment].totalCount, 2);
    EXPECT_FALSE(rows[pier].mass);
    EXPECT_EQ(std::tuple(rows[building].totalCount, rows[building].withoutMass, rows[building].withAssumedDensity),
              std::tuple(4, 1, 2));
}

TEST_F(Fabrication, ClassifiesByTheFirstRuleThatFits) {
    using enum steel::ClassRule::Subject;
    document = proxyBridge("IFC4", R"(#50=IFCCLASSIFICATIONREFERENCE($,'Ss_20_50',$,$,$,$);
#51=IFCRELASSOCIATESCLASSIFICATION('0000000000000000000051',$,$,$,(#400),#50);)");
    const ifc::Changes changes = steel::classifyByRules(document, {},
                                                        {{Name, "WELD ?", "Weld"},
                                                         {Code, "ss_20", "IfcBridgePier"},
                                                         {Name, "o", "IfcBridgeSpan"},
                                                         {Class, "IfcBuildingElementProxy", "IfcBridgeElementPart"},
                                                         {Name, "web", "IfcStiffener"}});
    EXPECT_THAT(describeAll(changes.problems), HasSubstr("Rule 5"));
    apply(changes);
    std::string classes;
    for (const Id object : {weld, pier, storey, web, building})
        classes += ifc::classOf(document.find(object)) + ' ';
    EXPECT_EQ(classes, "IfcFastener.WELD IfcBridgePier IfcBridgeSpan IfcBridgeElementPart IfcBuilding ");
}

TEST_F(Fabrication, ChecksEachStageAndFindsDuplicates) {
    EXPECT_THAT(steel::checkCompleteness(document, steel::Stage::Design), IsEmpty());
    apply({.classes = {{flange, "IfcBridgeElementPart"}, {pier, "IfcBridgePier"}, {weld, "Weld"}}});
    set({web, weld}, "UniqueCoding", "A-1");
    set({web}, "Camber", ifc::Measure{0, "m"});
    const auto design = steel::checkCompleteness(document, steel::Stage::Design);
    ASSERT_EQ(design.size(), 3);
    EXPECT_EQ(std::tuple(design[0].missing.size(), design[1].missing.size(), design[2].missing.size()),
              std::tuple(16, 18, 0));
    EXPECT_EQ(steel::checkCompleteness(document, steel::Stage::Fabrication)[1].missing.size(), 33);
    EXPECT_THAT(describeAll(steel::warningsOf(document, design)),
                AllOf(HasSubstr("'Web' has the duplicate UniqueCoding 'A-1', which 'Weld 1' has too"),
                      HasSubstr("Pset_SteelBridgeComponentDesign.Type, SectionForm"), Not(HasSubstr("PieceMark"))));
}

TEST_F(Fabrication, EachLabelLeadsToItsComponentAlone) {
    set({web, flange}, "QRCode", "qr://same");
    set({web}, "UniqueCoding", "梁-007");
    set({pier}, "QRCode", "qr://pier");
    Problems problems;
    const std::vector<steel::Label> labels = steel::labelsOf(document, {}, problems);
    ASSERT_EQ(labels.size(), 4);
    EXPECT_EQ(labels[0].code, "梁-007");
    EXPECT_EQ(problems.size(), 2);
    for (const steel::Label& label : labels)
        EXPECT_THAT(steel::findByCode(document, ' ' + label.code + "\r\n"), ElementsAre(label.component));
    EXPECT_THAT(steel::findByCode(document, "QR://SAME"), ElementsAre(web, flange));
    EXPECT_THAT(steel::findByCode(document, "qr://"), IsEmpty());
}

} // namespace soffit::test
