#include "core/ifc/schema_check.h"

#include "tests/support/support.h"

namespace soffit::test {
namespace {

Problems departuresOf(std::string_view instances, std::string_view schema = "IFC4") {
    return ifc::checkSchema(ifc::Document::fromText(ifcText(instances, schema)));
}

TEST(SchemaCheck, PassesEveryKindOfValue) {
    EXPECT_EQ(describeAll(departuresOf(R"(
        #1=IFCCARTESIANPOINT((0.,1,-2.5E3));
        #2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #3=IFCPROPERTYSINGLEVALUE('Width',$,IfcPositiveLengthMeasure(0.3),#2);
        #4=IFCPROPERTYSET('0123456789ABCDEFabcd_$',$,'Set',$,(#3));
        #5=IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.),(1.,1.)));
        #6=IFCINDEXEDPOLYCURVE(#5,(IFCLINEINDEX((1,2)),IFCARCINDEX((1,2,3))),.F.);
        #7=IFCPROPERTYSINGLEVALUE('Known',$,IFCLOGICAL(.U.),$);
        #8=IFCBLOBTEXTURE(.T.,.T.,$,$,$,'PNG',"0FF");)")),
              "");
}

TEST(SchemaCheck, NamesEachDepartureWithItsPlace) {
    const std::pair<const char*, const char*> cases[] = {
        {"IFCCARTESIANPOINT((0.,0.),1.)", "has 2 attributes, but IFC4 gives it 1"},
        {"IFCCARTESIANPOINT($)", "Coordinates of this IfcCartesianPoint is missing"},
        {"IFCCARTESIANPOINT(*)", "is *, but is not derived"},
        {"IFCCARTESIANPOINT((0.,0.,0.,0.))", "a list of 1 to 3 items"},
        {"IFCCARTESIANPOINT(0.)", "a list of 1 to 3 items"},
        {"IFCCARTESIANPOINT((0.,$))", "has $ where it should have a finite number"},
        {"IFCCARTESIANPOINT((1.E999))", "a finite number"},
        {"IFCCARTESIANPOINT((IFCREAL(1.)))", "a finite number"},
        {"IFCSIUNIT($,.LENGTHUNIT.,$,.METRE.)", "is derived, and should be *"},
        {"IFCSIUNIT(*,.LENGTHUNIT.,$,.FURLONG.)", "one of the values of IfcSIUnitName"},
        {"IFCDIMENSIONALEXPONENTS(1.5,0,0,0,0,0,0)", "a whole number"},
        {"IFCPROPERTYSINGLEVALUE(3,$,$,$)", "should have text"},
        {"IFCPROPERTYSINGLEVALUE('A',$,3.,$)", "one of the types of IfcValue"},
        {"IFCPROPERTYSINGLEVALUE('A',$,IFCBOOLEAN(.U.),$)", "one of the values of BOOLEAN"},
        {"IFCPROPERTYSINGLEVALUE('A',$,$,#2)", "#2, an IfcDirection, where it should have one of the types of IfcUnit"},
        {"IFCAXIS2PLACEMENT2D(#2,$)", "a reference to an IfcCartesianPoint"},
        {"IFCAXIS2PLACEMENT2D(#9,$)", "#9, which is not in the file"},
        {"IFCPOINT()", "IfcPoint is abstract"},
        {"IFCGIRDER()", "IFC4 has no entity 'IFCGIRDER'"},
        {"IFCGROUP('short',$,$,$,$)", "is not 22 letters"},
        {"IFCGROUP('4123456789ABCDEFabcd_$',$,$,$,$)", "is not 22 letters"}};
    for (const auto& [instance, message] : cases) {
        const Problems departures = departuresOf(fmt::format("#1={};\n#2=IFCDIRECTION((1.,0.));", instance));
        EXPECT_EQ(departures.size(), 1U) << instance;
        EXPECT_THAT(describeAll(departures), AllOf(HasSubstr("model.ifc:8 (#1)"), HasSubstr(message)));
    }
}

TEST(SchemaCheck, LetsANarrowerTypeStandInASelect) {
    EXPECT_THAT(departuresOf("#1=IFCCARTESIANPOINT((0.,0.));#2=IFCPOLYLINE((#1,#1));"
                             "#3=IFCPOINTBYDISTANCEEXPRESSION(IFCNONNEGATIVELENGTHMEASURE(1.),$,$,$,#2);",
                             "IFC4X3"),
                IsEmpty());
}

TEST(SchemaCheck, GoesByTheFilesOwnSchema) {
    const char* const material = "#1=IFCMATERIAL('Steel');";
    EXPECT_THAT(departuresOf(material, "IFC2X3"), IsEmpty());
    EXPECT_THAT(describeAll(departuresOf(material, "IFC4")), HasSubstr("IFC4 gives it 3"));
}

TEST(SchemaCheck, NamesBothOwnersOfAGlobalId) {
    const Problems departures = departuresOf("#1=IFCGROUP('0123456789ABCDEFabcd_$',$,$,$,$);"
                                             "#2=IFCBEAM('0123456789ABCDEFabcd_$',$,$,$,$,$,$,$,$);");
    ASSERT_EQ(departures.size(), 1U);
    EXPECT_EQ(departures[0].product, Id{2});
    EXPECT_THAT(describeAll(departures), HasSubstr("which #1 has too"));
}

TEST(SchemaCheck, CountsAFaultThatRepeats) {
    std::string instances;
    for (int id = 1; id <= 40'000; ++id)
        instances += fmt::format("#{}=IFCDIRECTION($);\n", id);
    const Problems departures = departuresOf(instances);
    ASSERT_EQ(departures.size(), 6U);
    EXPECT_EQ(departures[0].where.instance, Id{1});
    EXPECT_EQ(departures[5].what.english(), "39995 more instances of IfcDirection have the same fault as #5.");
}

} // namespace
} // namespace soffit::test
