#include "core/damage/defects.h"
#include "core/damage/foreign_dates.h"
#include "tests/support/support.h"

namespace soffit::test {
namespace {

/// A crack that another program measured as 0.1 mm wide, and later as 3 mm.
ifc::Document crackSeenOn(const char* first, const char* second) {
    std::string instances = "#1=IFCBUILDINGELEMENTPROXY('0000000000000000000001',$,'Crack',$,'Defect',$,$,$,$);";
    for (const auto& [id, day, width] : {std::tuple(1, first, "0.0001"), {2, second, "0.003"}})
        instances += fmt::format("#{0}1=IFCPROPERTYSINGLEVALUE('Date',$,IFCLABEL('{1}'),$);"
                                 "#{0}2=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE({2}),$);"
                                 "#{0}3=IFCPROPERTYSET('00000000000000000000{0}3',$,'Visit {0}',$,(#{0}1,#{0}2));"
                                 "#{0}4=IFCRELDEFINESBYPROPERTIES('00000000000000000000{0}4',$,$,$,(#1),#{0}3);",
                                 id, day, width);
    return ifc::Document::fromText(ifcText(instances));
}

} // namespace

TEST(ForeignDates, OneSettlesTheOther) {
    const ifc::Document document = crackSeenOn("3/25/2020", "3/4/2024");
    const damage::Defects defects(document);
    const damage::Observation latest = defects.all().at(0).history.asOf();
    EXPECT_EQ(isoDate(latest.date), "2024-03-04");
    EXPECT_EQ(latest.valueOf("Width"), 0.003);
    EXPECT_THAT(findUnclearDates(document, defects), IsEmpty());
}

TEST(ForeignDates, OneThatStaysOpenIsKeptApartAndReported) {
    const ifc::Document document = crackSeenOn("2020-03-25", "3/4/2024");
    const damage::Defects defects(document);
    EXPECT_EQ(defects.all().at(0).history.observations.size(), 2);
    EXPECT_THAT(describeAll(findUnclearDates(document, defects)), HasSubstr("'3/4/2024' of Crack is not clear"));
}

} // namespace soffit::test
