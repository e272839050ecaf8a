#include "tests/geometry/built_item.h"

#include <fmt/format.h>

#include <future>
#include <thread>

namespace soffit::test {
namespace {

void expectError(const std::string& instances, const std::string& message, const std::string& placement = "$") {
    const geometry::Shape shape = built(instances, {}, placement);
    EXPECT_THAT(describeAll(shape.problems), AllOf(HasSubstr("error:"), HasSubstr(message)));
    for (const Problem& problem : shape.problems) {
        EXPECT_EQ(problem.product, Id{912});
        EXPECT_NE(problem.where.line, 0);
    }
}

TEST(Faults, CyclesAreNamed) {
    expectError("#1=IFCBLOCK(#902,1.,1.,1.);#2=IFCLOCALPLACEMENT(#3,#902);#3=IFCLOCALPLACEMENT(#2,#902);", "cycle",
                "#2");
    expectError("#1=IFCMAPPEDITEM(#2,$);#2=IFCREPRESENTATIONMAP(#902,#910);", "cycle");
    expectError("#1=IFCBOOLEANRESULT(.DIFFERENCE.,#1,#907);", "cycle");
    expectError("#1=IFCBOOLEANRESULT(.UNION.,#907,#1);", "cycle");
    expectError("#1=IFCTRIMMEDCURVE(#1,(#901),(#901),.T.,.CARTESIAN.);", "cycle");
    expectError("#1=IFCEXTRUDEDAREASOLID(#2,$,#905,1.);#2=IFCMIRROREDPROFILEDEF(.AREA.,$,#2,*,$);", "cycle");
}

TEST(Faults, IndicesOutOfRange) {
    const std::string list = "#2=IFCCARTESIANPOINTLIST3D(((0,0,0),(1,0,0),(0,1,0)),$);";
    for (const char* index : {"0", "-1", "4", "4294967297"})
        expectError(list + fmt::format("#1=IFCTRIANGULATEDFACESET(#2,$,$,((1,2,{})),$);", index),
                    "an index from 1 to 3");
    expectError(list + "#1=IFCINDEXEDPOLYCURVE(#2,(IFCLINEINDEX((1,9))),$);", "an index from 1 to 3");
}

TEST(Faults, AbsurdNumbers) {
    expectError("#1=IFCBLOCK(#902,1.E999,1.,1.);", "a finite number");
    expectError("#1=IFCBLOCK(#902,1.E300,1.,1.);", "a million kilometres");
    expectError("#1=IFCBLOCK(#902,-1.,1.,1.);", "a positive length");
    expectError("#1=IFCSPHERE(#902,1.E8);", "vertices");
    expectError("#1=IFCEXTRUDEDAREASOLID(#906,$,#2,1.);#2=IFCDIRECTION((0.,0.,0.));", "a direction");
    expectError("#1=IFCBSPLINECURVEWITHKNOTS(1,(#901,#901),$,$,$,(2000000000,2),(0.,1.),$);", "a count from 1 to 2");
}

TEST(Faults, NestingThatDoublesAtEachLevelIsStopped) {
    std::string mapped = "#1=IFCMAPPEDITEM(#1001,$);#1120=IFCBLOCK(#902,1.,1.,1.);";
    std::string curves = "#1=IFCCOMPOSITECURVE((#1001),.F.);#1120=IFCPOLYLINE((#901,#901));#1000=IFCCIRCLE(#902,1.);";
    for (int id = 1000; id < 1120; id += 3) {
        mapped += fmt::format("#{0}=IFCMAPPEDITEM(#{1},$);#{1}=IFCREPRESENTATIONMAP(#902,#{2});"
                              "#{2}=IFCSHAPEREPRESENTATION($,$,$,(#{3},#{3}));",
                              id, id + 1, id + 2, id + 3);
        curves += fmt::format("#{0}=IFCCOMPOSITECURVESEGMENT($,.T.,#{1});#{1}=IFCCOMPOSITECURVE((#{2},#{2}),.F.);",
                              id + 1, id + 2, id < 1117 ? id + 4 : 1120);
    }
    expectError(mapped, "too many parts");
    expectError(curves, "too many parts");
}

TEST(Faults, ALongChainOfCutsIsNoFault) {
    std::string text =
        "#1=IFCCSGSOLID(#1000);#3000=IFCCSGSOLID(#907);#2=IFCBLOCK(#3,1.,1.,1.);#3=IFCAXIS2PLACEMENT3D(#10,$,$);";
    for (int id = 1000; id < 3000; ++id)
        text += fmt::format("#{}=IFCBOOLEANRESULT(.DIFFERENCE.,#{},#2);", id, id + 1);
    EXPECT_NEAR(volumeOf(built(text + points(10, "5,5,5"))), 8, 1e-12);
}

TEST(Faults, ASlowProductHoldsUpNoOther) {
    if (std::thread::hardware_concurrency() < 2) GTEST_SKIP() << "Skipped, because there is only one core.";
    const auto document = ifc::Document::fromText(ifcText("#1=IFCBEAM('',$,$,$,$,$,$,$,$);"));
    const std::vector<geometry::ShapeRequest> requests(1000, {{Id{1}}});
    std::atomic<std::size_t> others = 0;
    std::promise<void> othersDone;
    geometry::ShapeBuilder(document).buildEach(requests, [&](std::size_t index, const geometry::Shape& /*shape*/) {
        if (index == 0) {
            EXPECT_EQ(othersDone.get_future().wait_for(std::chrono::minutes(1)), std::future_status::ready);
        } else if (++others == requests.size() - 1) {
            othersDone.set_value();
        }
    });
}

TEST(Faults, WhatIsUnknownOrMissingIsReportedAndTheRestShown) {
    expectError("#1=IFCWARPDRIVE(1.);", "cannot draw an IFCWARPDRIVE");
    expectError("#1=IFCHALFSPACESOLID(#2,.T.);#2=IFCPLANE(#902);", "half space");
    const geometry::Shape shape = built("#1=IFCBOOLEANRESULT(.DIFFERENCE.,#907,#77);");
    EXPECT_THAT(describeAll(shape.problems), HasSubstr("#77, which is not in the file"));
    EXPECT_NEAR(geometry::measure(shape).volume.value_or(0), 8, 1e-12);
}

} // namespace
} // namespace soffit::test
