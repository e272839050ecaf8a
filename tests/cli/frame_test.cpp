// The commands `staad` and `signatures`.
#include "tests/cli/programs.h"

namespace soffit::test {

class FrameCommands : public Programs {
protected:
    void SetUp() override { std::filesystem::copy(testFile("ui/data/paper1_frame.ifc"), folder.path() / "frame.ifc"); }
    [[nodiscard]] std::string written() const { return contentsOf(folder.path() / "out.std"); }
};

TEST_F(FrameCommands, StaadListsMissingValuesAndWritesNothingWithoutThem) {
    const Outcome refused = run("soffit-cli staad frame.ifc -o out.std");
    EXPECT_EQ(refused.exitCode, 1);
    EXPECT_THAT(refused.errors, AllOf(HasSubstr("lacks E, nu, density, alpha, fc"), HasSubstr("--assume-materials")));
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "out.std"));

    folder.write("m.json", R"({"Concrete - Cast-in-Place Concrete": {"E": 21e9}})");
    const Outcome done = run("soffit-cli staad frame.ifc -o out.std --materials m.json --assume-materials");
    EXPECT_EQ(done.exitCode, 0);
    EXPECT_THAT(done.output, HasSubstr("joints 8, members 8, plates 0, supports 4"));
    EXPECT_THAT(done.errors, AllOf(HasSubstr("takes nu, density, alpha, fc from C30/37"), HasSubstr("taken as fixed")));
    EXPECT_THAT(written(), HasSubstr("\nE 2.1E+07\r"));
}

TEST_F(FrameCommands, StaadTakesUnitsAndRefusesOptionsThatCannotApply) {
    const std::string command = "soffit-cli staad frame.ifc -o out.std --assume-materials ";
    EXPECT_EQ(run(command + "--units us --tolerance 2in").exitCode, 0);
    EXPECT_THAT(written(), HasSubstr("UNIT FEET KIP"));
    EXPECT_EQ(run(command + "--tolerance 50").exitCode, 2);
    EXPECT_EQ(run(command + "--plate-size wide").exitCode, 2);
    EXPECT_THAT(run(command + "--from analysis-model").errors, HasSubstr("no analysis model"));
}

TEST_F(FrameCommands, SignaturesIsATableInWhichNamesStayText) {
    std::string model = contentsOf(folder.path() / "frame.ifc");
    model.insert(model.find(",'", model.find("IFCBEAM(")) + 2, "=1+1,");
    folder.write("frame.ifc", model);
    const Outcome outcome = run("soffit-cli signatures frame.ifc");
    EXPECT_EQ(outcome.exitCode, 0);
    EXPECT_EQ(std::ranges::count(outcome.output, '\n'), 9);
    EXPECT_THAT(outcome.output, AllOf(HasSubstr("GlobalId,Name,Class,Role,"), HasSubstr(",\"'=1+1,"),
                                      HasSubstr(",IfcColumn,column,no,")));
}

TEST_F(FrameCommands, BothRefuseAModelWithNothingStructural) {
    folder.write("empty.ifc", ifcText("#1=IFCFURNITURE('0000000000000000000001',$,'Chair',$,$,$,$,$,$);"));
    for (const char* command : {"soffit-cli signatures empty.ifc", "soffit-cli staad empty.ifc -o out.std"}) {
        const Outcome outcome = run(command);
        EXPECT_EQ(outcome.exitCode, 1);
        EXPECT_THAT(outcome.errors, AllOf(HasSubstr("nothing structural"), HasSubstr("Chair")));
    }
}

} // namespace soffit::test
