#include "core/ifc/materials.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"
#include "core/ifc/relations.h"
#include "core/ifc/spatial_tree.h"
#include "tests/support/support.h"

namespace soffit::test {
using namespace ifc;
namespace {

const std::string inFeet = R"(
#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#2=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(304.8),#1);
#3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#2);
#4=IFCSIUNIT(*,.PRESSUREUNIT.,.MEGA.,.PASCAL.);
#5=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);
#6=IFCDERIVEDUNITELEMENT(#5,1);
#7=IFCDERIVEDUNITELEMENT(#1,-3);
#8=IFCDERIVEDUNIT((#6,#7),.MASSDENSITYUNIT.,$);
#9=IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.);
#10=IFCUNITASSIGNMENT((#3,#4,#8,#9));
#11=IFCPROJECT('p',$,'Project',$,$,$,$,$,#10);
#20=IFCBEAM('b',$,'Beam',$,$,$,$,$);
)";

double numberIn(const Property& property) {
    return property.measure() != nullptr ? property.measure()->value : std::nan("");
}

} // namespace

TEST(Properties, ComeInSiWithThoseOfTheType) {
    const Document document = Document::fromText(ifcText(inFeet + R"(
#21=IFCPROPERTYSINGLEVALUE('Span',$,IFCPOSITIVELENGTHMEASURE(10.),$);
#22=IFCPROPERTYSINGLEVALUE('Cover',$,IFCREAL(151.),#1);
#23=IFCCOMPLEXPROPERTY('Bars',$,'',(#22,#23));
#24=IFCPROPERTYSET('s',$,'Common',$,(#21,#23));
#25=IFCQUANTITYAREA('Section',$,$,1800.,$);
#26=IFCELEMENTQUANTITY('q',$,'Quantities',$,$,(#25));
#27=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#20),IFCPROPERTYSETDEFINITIONSET((#24,#26)));
#28=IFCPROPERTYSINGLEVALUE('Span',$,IFCPOSITIVELENGTHMEASURE(1.),$);
#29=IFCPROPERTYSINGLEVALUE('Bearing',$,IFCBOOLEAN(.T.),$);
#30=IFCPROPERTYSET('t',$,'Common',$,(#28,#29));
#31=IFCBEAMTYPE('y',$,'Type',$,$,(#30),$,$,$,.BEAM.);
#32=IFCRELDEFINESBYTYPE('d',$,$,$,(#20),#31);)"));
    EXPECT_DOUBLE_EQ(document.units().length(), 0.3048);
    const std::vector<PropertySet> sets = propertySetsOf(document, document.find(Id{20}));
    ASSERT_EQ(sets.size(), 3);
    EXPECT_DOUBLE_EQ(numberIn(sets[0].properties.at(0)), 3.048);
    EXPECT_EQ(sets[0].properties.at(1).name, "Bars.Cover");
    EXPECT_EQ(numberIn(sets[0].properties.at(1)), 0.151);
    EXPECT_DOUBLE_EQ(numberIn(sets[1].properties.at(0)), 0.18);
    ASSERT_EQ(sets[2].properties.size(), 1);
    EXPECT_TRUE(sets[2].inherited && std::get<bool>(sets[2].properties[0].values.at(0)));
    EXPECT_EQ(relationsOf(document.find(Id{20})).at(0).others.at(0).id(), Id{31});
}

TEST(Materials, ValuesAreAlikeInBothGenerationsOfTheSchema) {
    const std::string layers =
        "#41=IFCMATERIALLAYER(#44,0.1,$);#42=IFCMATERIALLAYER(#40,2.,$);#43=IFCMATERIALLAYERSET((#41,#42),$);"
        "#44=IFCMATERIAL('Paint');#45=IFCRELASSOCIATESMATERIAL('m',$,$,$,(#20),#43);#40=IFCMATERIAL('C30');";
    for (const auto& [schema, values] :
         {std::pair("IFC2X3", "#50=IFCMECHANICALMATERIALPROPERTIES(#40,$,33000.,$,0.2,$);#51="
                              "IFCGENERALMATERIALPROPERTIES(#40,$,$,0.0025);"),
          std::pair("IFC4", "#50=IFCPROPERTYSINGLEVALUE('YoungModulus',$,IFCMODULUSOFELASTICITYMEASURE(33000.),$);"
                            "#51=IFCPROPERTYSINGLEVALUE('PoissonRatio',$,IFCPRESSUREMEASURE(0.2),$);"
                            "#52=IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCREAL(0.0025),$);#53=IFCMATERIALPROPERTIES(''"
                            ",$,(#50,#51,#52),#40);")}) {
        const Document document =
            Document::fromText(ifcText(std::string(inFeet).append(layers).append(values), schema));
        const MaterialValues found = valuesOf(document, materialsOf(document.find(Id{20})).at(0));
        EXPECT_DOUBLE_EQ(found.youngsModulus.value(), 33e9) << schema;
        EXPECT_DOUBLE_EQ(found.poissonsRatio.value(), 0.2) << schema;
        EXPECT_NEAR(found.density.value(), 2500, 1e-9) << schema;
        EXPECT_FALSE(found.yieldStrength);
    }
}

TEST(Units, ACircularOrMissingLengthUnitIsReported) {
    const Document document = Document::fromText(
        ifcText("#1=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'x',#2);#2=IFCMEASUREWITHUNIT(IFCREAL(2.),#1);"
                "#3=IFCUNITASSIGNMENT((#1));#4=IFCSHAPEREPRESENTATION($,$,$,());"));
    EXPECT_THAT(describeAll(document.problems()), AllOf(HasSubstr("in terms of itself"), HasSubstr("taken as metres")));
}

TEST(SpatialTree, HoldsEachProductOnceDespiteCycles) {
    const Document document = Document::fromText(ifcText(inFeet + R"(
#21=IFCSITE('s',$,'Site',$,$,$,$,$,$,$,$,$,$,$);
#22=IFCBEAM('c',$,'Beam',$,$,$,$,$);
#23=IFCBEAM('d',$,'Other',$,$,$,$,$);
#30=IFCRELAGGREGATES('',$,$,$,#11,(#21));
#31=IFCRELCONTAINEDINSPATIALSTRUCTURE('',$,$,$,(#20,#20),#21);
#32=IFCRELAGGREGATES('',$,$,$,#22,(#23));
#33=IFCRELAGGREGATES('',$,$,$,#23,(#22));)"));
    const SpatialTree tree(document);
    EXPECT_THAT(tree.descendantsOf(Id{11}), ElementsAre(Id{11}, Id{21}, Id{20}));
    EXPECT_EQ(tree.descendantsOf(Id::None).size(), 6);
    EXPECT_EQ(findElement(document, "Other").id(), Id{23});
    EXPECT_EQ(findElement(document, "c").id(), Id{22});
    EXPECT_THAT(refusalOf([&] { (void)findElement(document, "Beam"); }), HasSubstr("b (IfcBeam #20), c (IfcBeam #22)"));
}

TEST(GlobalIds, HaveTwentyTwoDigitsOfSixBits) {
    EXPECT_EQ(globalIdFrom(0, 65), "0000000000000000000011");
    EXPECT_EQ(globalIdFrom(~0ULL, ~0ULL), "3$$$$$$$$$$$$$$$$$$$$$");
    EXPECT_NE(newGlobalId(), newGlobalId());
}

} // namespace soffit::test
