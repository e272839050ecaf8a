// The two programs, run as scripts run them: their keys, their streams and their exit codes.
#include "tests/cli/programs.h"

namespace soffit::test {

TEST_F(Programs, InfoAndDefectsPrintTheirKeys) {
    const Json info = Json::parse(run("soffit-cli info every-form.ifc --json").output);
    EXPECT_EQ(info["schema"], "IFC4");
    EXPECT_EQ(info["instances"], 234);
    EXPECT_EQ(info["products"]["IfcBeam"], 2);
    EXPECT_EQ(info["contexts"].size(), 8);
    EXPECT_EQ(info["problems"], Json::array());
    const Json spall = Json::parse(run("soffit-cli defects every-form.ifc --json").output)["defects"][0];
    EXPECT_EQ(spall["host"], "1ztl8YIIrMoD9dTKE8zpZY");
    EXPECT_EQ(spall["measurements"]["Depth"], 0.012);
    EXPECT_EQ(spall["documents"], Json({"photos/rust.png"}));
}

TEST_F(Programs, ShapesFollowsTheViewAndTheContexts) {
    EXPECT_THAT(run("soffit-cli shapes every-form.ifc").output,
                AllOf(HasSubstr("id\tguid\ttype\txmin\tymin\tzmin\txmax\tymax\tzmax\tvolume\ttriangles\n"),
                      HasSubstr("\t0.4155\t")));
    EXPECT_THAT(run("soffit-cli shapes every-form.ifc --view intact").output, HasSubstr("\t0.426\t"));
    EXPECT_THAT(run("soffit-cli shapes --context Photos --context Defect every-form.ifc").output,
                AllOf(HasSubstr("IfcSurfaceFeature"), HasSubstr("IfcProxy"), Not(HasSubstr("IfcBeam"))));
}

TEST_F(Programs, ConvertKeepsEveryByteThroughAZip) {
    EXPECT_EQ(run("soffit-cli convert every-form.ifc -o packed.ifczip").exitCode, 0);
    EXPECT_EQ(run("soffit-cli convert packed.ifczip -o unpacked.ifc").exitCode, 0);
    EXPECT_EQ(contentsOf(folder.path() / "unpacked.ifc"), contentsOf(folder.path() / "every-form.ifc"));
}

TEST_F(Programs, ExitCodesTellRefusalFromWrongUsage) {
    folder.write("notes.ifc", "Dear colleague");
    for (const char* refused :
         {"soffit-cli info notes.ifc", "soffit-cli shapes absent.ifc", "soffit-cli convert notes.ifc -o out.ifc",
          "soffit notes.ifc --screenshot out.png", "soffit every-form.ifc --context None --screenshot out.png"}) {
        const Outcome outcome = run(refused);
        EXPECT_EQ(outcome.exitCode, 1) << refused;
        EXPECT_THAT(outcome.output, IsEmpty());
        EXPECT_THAT(outcome.errors, HasSubstr("error: "));
    }
    for (const char* wrong :
         {"soffit-cli", "soffit-cli paint a.ifc", "soffit-cli info", "soffit-cli shapes a.ifc --view pretty",
          "soffit --camera inside", "soffit --screenshot out.png"})
        EXPECT_EQ(run(wrong).exitCode, 2) << wrong;
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "out.ifc") ||
                 std::filesystem::exists(folder.path() / "out.png"));
}

TEST_F(Programs, TheWorkbenchSavesAScreenshot) {
    const Outcome outcome = run("soffit every-form.ifc --view photos --camera front --screenshot out.png");
    EXPECT_EQ(outcome.exitCode, 0) << outcome.errors;
    EXPECT_TRUE(contentsOf(folder.path() / "out.png").starts_with("\x89PNG"));
}

} // namespace soffit::test
