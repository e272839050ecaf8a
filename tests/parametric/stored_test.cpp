// A girder in the file: both dialects, all schemas, bindings, and what survives a change.
#include "core/damage/recording/recorder.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "core/parametric/draft.h"
#include "core/parametric/stored/bindings.h"
#include "core/parametric/stored/forms.h"
#include "core/parametric/stored/record.h"
#include "tests/parametric/bridge.h"

#include <regex>

namespace soffit::test {
using namespace parametric;
using ifc::Dialect;
namespace {

/// In millimetres and degrees, with things to bind to.
ifc::Document modelIn(std::string_view schema) {
    return ifc::Document::fromText(ifcText(R"(
        #1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.); #2=IFCUNITASSIGNMENT((#1));
        #3=IFCPROJECT('0000000000000000000003',#10,'Road',$,$,$,$,(#6),#2);
        #4=IFCCARTESIANPOINT((0.,0.,0.)); #5=IFCAXIS2PLACEMENT3D(#4,$,$);
        #6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#5,$);
        #7=IFCPERSON($,'',$,$,$,$,$,$); #8=IFCORGANIZATION($,'',$,$,$); #9=IFCPERSONANDORGANIZATION(#7,#8,$);
        #10=IFCOWNERHISTORY(#9,#11,$,.ADDED.,$,$,$,0); #11=IFCAPPLICATION(#8,'1','a','a');
        #12=IFCSITE('0000000000000000000012',#10,'Valley',$,$,$,$,$,.ELEMENT.,$,$,0.,$,$);
        #13=IFCCARTESIANPOINT((1.,2.,3.)); #14=IFCPROPERTYSINGLEVALUE('Clearance',$,IFCPOSITIVELENGTHMEASURE(1.),$);
        #15=IFCCOLOURRGB($,0.,0.,0.);)",
                                           schema));
}

std::set<std::string> globalIdsIn(const ifc::Document& document) {
    std::set<std::string> all;
    std::ranges::transform(document.instancesOf("IfcRoot"), std::inserter(all, all.end()), ifc::globalIdOf);
    return all;
}

auto contentsOf(const Definition& definition) {
    auto texts = textsOf(definition.sketch);
    for (const Parameter& parameter : definition.parameters)
        texts.emplace_back(parameter.name, textOf(parameter.formula));
    return texts;
}

class EachSchema : public ::testing::TestWithParam<const char*> {};

TEST_P(EachSchema, KeepsEveryConstraintAndFormulaThroughBothDialects) {
    const std::pair depth("h_mid", "if(s < 20 ft and 1, min(2, -(-3)), 2 m)");
    Bridge bridge("steel-box", {{"piers", "1"}, depth}, modelIn(GetParam()));
    bridge.change([](Definition& definition) {
        using enum ConstraintKind;
        Draft draft(definition, 0);
        const std::size_t first = draft.addPoint({1, 1});
        const std::size_t line = draft.addEdge({first, draft.addPoint({2, 1.1}), {}, true});
        const std::size_t other = draft.addEdge({first, draft.addPoint({1, 2}), {}, true});
        const std::size_t arc = draft.addArc(first + 1, first + 2, {2.2, 2});
        draft.toggleConstruction({arc});
        for (const auto& [kind, picks] : {std::pair(Tangent, Picks{{}, {line, arc}}),
                                          {Radius, {{}, {arc}}},
                                          {Angle, {{}, {line, other}}},
                                          {Perpendicular, {{}, {0, other}}},
                                          {Coincident, {{first}, {0}}}})
            draft.constrain(draft.constraintOn(kind, picks).value());
        definition = draft.definition();
    });
    const auto original = contentsOf(bridge.definition());
    const double volume = bridge.volume();
    EXPECT_NEAR(volume, Bridge("steel-box", {depth}).volume(), 1e-6);
    const std::size_t size = bridge.document.store().size();

    bridge.reopen(Dialect::Extended);
    EXPECT_THAT(bridge.departures(), IsEmpty());
    EXPECT_THAT(bridge.document.text(), Not(HasSubstr("Soffit_GirderParameters")));
    for (const char* type :
         {"IfcParametricProfileDef", "IfcParametricFormula", "IfcParametricConstant", "IfcParametricBinding"})
        EXPECT_THAT(bridge.document.instancesOf(type), Not(IsEmpty())) << type;
    for (const ConstraintForm& form : constraintForms())
        EXPECT_THAT(bridge.document.instancesOf(form.entity), Not(IsEmpty())) << form.entity;
    EXPECT_EQ(contentsOf(bridge.definition()), original);
    EXPECT_TRUE(readRecord(bridge.document, bridge.girder).isBuilt);
    EXPECT_EQ(bridge.volume(), volume);

    bridge.reopen(Dialect::Standard);
    EXPECT_THAT(bridge.departures(), IsEmpty());
    EXPECT_EQ(contentsOf(bridge.definition()), original);
    EXPECT_EQ(bridge.document.store().size(), size);
}

TEST_P(EachSchema, DrivesBoundAttributesInTheFilesUnits) {
    Bridge bridge("box", {}, modelIn(GetParam()));
    bridge.change([&](Definition& definition) {
        definition.set("shade", "L2 / 100 m");
        for (const auto& [name, address] : {std::pair("L1", "Valley.RefElevation"),
                                            {"L2", "#13.coordinates[2]"},
                                            {"h_pier", "#14.NominalValue"},
                                            {"shade", "#15.Red"}})
            definition.named(name).binding = bindingTo(bridge.document, address);
    });
    for (const auto& [dialect, span] : {std::pair(Dialect::Extended, 60), std::pair(Dialect::Standard, 75)}) {
        bridge.reopen(dialect);
        EXPECT_THAT(bridge.set({{"L2", std::to_string(span)}}), IsEmpty());
        EXPECT_EQ(bridge.document.find(Id{12})["RefElevation"].number(), 600 * span);
        EXPECT_THAT(bridge.document.text(), AllOf(HasSubstr(fmt::format("((1.,{}000.,3.))", span)),
                                                  HasSubstr(fmt::format("IFCPOSITIVELENGTHMEASURE({}.)", 80 * span))));
        EXPECT_EQ(bridge.document.find(Id{15})["Red"].number(), span / 100.0);
        EXPECT_THAT(bridge.departures(), IsEmpty());
    }
}

INSTANTIATE_TEST_SUITE_P(Stored, EachSchema, ::testing::Values("IFC2X3", "IFC4", "IFC4X3_ADD2"));

TEST(Bindings, RefuseWhatTheAttributeCannotHold) {
    Bridge bridge("box", {}, modelIn("IFC4"));
    const auto refusalOfBinding = [&](const char* name, const std::string& address) {
        return refusalOf([&] {
            bridge.change([&](Definition& one) { one.named(name).binding = bindingTo(bridge.document, address); });
        });
    };
    EXPECT_THAT(refusalOfBinding("L2", "#12.Name"), HasSubstr("Choose one of these: RefElevation."));
    EXPECT_THAT(refusalOfBinding("L2", "#99999.Depth"), HasSubstr("no instance #99999"));
    EXPECT_THAT(refusalOfBinding("L2", "#15.Red"), HasSubstr("The units of L2"));
    EXPECT_THAT(refusalOfBinding("radius", "#14.NominalValue"), HasSubstr("radius is 0"));
    EXPECT_THAT(refusalOfBinding("h", "#14.NominalValue"), HasSubstr("h depends on the station"));
    const Id own = bridge.document.instancesOf("IfcColourRgb").back().id();
    EXPECT_THAT(refusalOfBinding("piers", fmt::format("#{}.Red", numberOf(own))),
                HasSubstr("the girder itself makes anew"));
}

TEST(Bindings, ByNumberDriveNothingOnceAnotherProgramHasRenumberedTheFile) {
    Bridge bridge("box", {}, modelIn("IFC4"));
    bridge.change([&](Definition& one) { one.named("L2").binding = bindingTo(bridge.document, "#13.Coordinates[1]"); });
    const std::string number = std::to_string(numberOf(bridge.girder));
    bridge.document = ifc::Document::fromText(
        std::regex_replace(bridge.document.text(), std::regex('#' + number + "(?=[=,)])"), "#900000"));
    bridge.girder = Id{900'000};
    EXPECT_THAT(bridge.set({{"L2", "60"}}), HasSubstr("L2 drives nothing"));
    EXPECT_THAT(bridge.document.text(), HasSubstr("((50000.,2.,3.))"));
}

TEST(Rebuilding, KeepsGlobalIdsAndPropertiesLeavesNothingBehindAndIsOneUndoStep) {
    for (const Dialect dialect : {Dialect::Standard, Dialect::Extended}) {
        Bridge bridge("box", {{"piers", "1"}});
        bridge.reopen(dialect);
        bridge.document.edit({}, [&](ifc::Transaction& edit) {
            ifc::setProperty(edit, bridge.product("Span 2"), "Survey", "Year", ifc::Literal::typed("IfcInteger", 1968));
        });
        const ifc::Document before = bridge.document;
        bridge.set({{"L2", "70"}});
        EXPECT_EQ(globalIdsIn(bridge.document), globalIdsIn(before));
        EXPECT_EQ(bridge.document.store().size(), before.store().size());
        EXPECT_TRUE(setOf(bridge.document.find(bridge.product("Span 2")), "Survey"));
        bridge.document.undo();
        EXPECT_EQ(bridge.document.text(), before.text());
    }
}

TEST(Rebuilding, KeepsAPlateAtItsPlaceAndSaysWhenOneTakesRecordsAlong) {
    Bridge bridge("steel-box");
    const Id at15 = bridge.product("Span 1 diaphragm 4");
    bridge.document.edit({}, [&](ifc::Transaction& edit) {
        ifc::setProperty(edit, at15, "Survey", "Year", ifc::Literal::typed("IfcInteger", 1968));
    });
    EXPECT_THAT(bridge.set({{"diaphragm_spacing", "2.5"}}), IsEmpty());
    EXPECT_EQ(bridge.product("Span 1 diaphragm 7"), at15);
    EXPECT_EQ(ifc::nameOf(bridge.document.find(at15)), "Span 1 diaphragm 7");
    EXPECT_THAT(bridge.set({{"diaphragm_spacing", "10"}}), HasSubstr("Span 1 diaphragm 7 is gone, and its properties"));
    EXPECT_EQ(ifc::partsOf(bridge.document.find(bridge.product("Span 1"))).size(), 12U);
    EXPECT_THAT(bridge.departures(), IsEmpty());
}

TEST(Rebuilding, IsCalledForWhenTheParametersWereChangedElsewhere) {
    Bridge bridge;
    bridge.document.edit({}, [&](ifc::Transaction& edit) {
        ifc::setProperty(edit, bridge.girder, "Soffit_GirderParameters", "L2", ifc::Literal::typed("IfcText", "60"));
    });
    const auto doubts = [&] {
        return describeAll(
            doubtsAbout(bridge.document.find(bridge.girder), readRecord(bridge.document, bridge.girder)));
    };
    EXPECT_THAT(doubts(), HasSubstr("solids may not match"));
    bridge.set({});
    EXPECT_THAT(doubts(), IsEmpty());
    EXPECT_NEAR(geometry::measure(bridge.shapeOf("Span 3")).box.max().x(), 132, 1e-8);
}

TEST(Reading, RefusesADamagedDefinition) {
    Bridge bridge;
    const auto refusalWith = [&](const char* pattern, const char* replacement) {
        const std::string text = std::regex_replace(bridge.document.text(), std::regex(pattern), replacement);
        return refusalOf([&] { std::ignore = readRecord(ifc::Document::fromText(text), bridge.girder); });
    };
    EXPECT_THAT(refusalWith("line P1 P2", "spline P1 P2"),
                HasSubstr("The property E1 of Soffit_GirderSection cannot be read"));
    EXPECT_THAT(refusalWith("line P1 P2", "line P1 P99"), HasSubstr("The edge E1 does not run between points"));
    EXPECT_THAT(refusalWith("fixed P1", "parallel P1"), HasSubstr("It needs two lines"));
    bridge.reopen(Dialect::Extended);
    EXPECT_THAT(refusalWith(R"((#\d+)=IFCPARAMETRICFORMULA\(\.TIMES\.,\(#\d+)", "$1=IFCPARAMETRICFORMULA(.TIMES.,($1"),
                HasSubstr("neither circular nor too long"));
}

TEST(Removing, AGirderLeavesTheRestValid) {
    Bridge bridge("steel-box", {{"piers", "1"}});
    bridge.reopen(Dialect::Extended);
    Bridge second("box", {{"offset", "15"}}, bridge.document);
    EXPECT_THAT(refusalOf([&] { std::ignore = findGirder(second.document); }), HasSubstr("several parametric girders"));
    second.document.edit({}, [&](ifc::Transaction& edit) { removeGirder(edit, second.document, bridge.girder); });
    EXPECT_EQ(ifc::nameOf(findGirder(second.document)), "Girder 2");
    EXPECT_EQ(second.document.instancesOf("IfcElement").size(), 4U);
    EXPECT_EQ(second.document.instancesOf("IfcParametricProfileDef").size(), 1U);
    EXPECT_THAT(second.departures(), IsEmpty());
}

} // namespace
} // namespace soffit::test
