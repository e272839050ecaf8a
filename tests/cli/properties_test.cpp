// The commands for classes and fabrication data.
#include "tests/cli/programs.h"

namespace soffit::test {

TEST_F(Programs, ImportPropertiesConvertAndCheck) {
    ASSERT_EQ(run("soffit-cli properties every-form.ifc -o all.csv").exitCode, 0);
    const std::string all = contentsOf(folder.path() / "all.csv");
    const std::size_t beam = all.rfind('\n', all.find(",IfcBeam,")) + 1;
    folder.write("new.csv", "GlobalId,Class,Camber [mm]\n" + all.substr(beam, 22) + ",IfcSteelGirder,80\n");
    EXPECT_EQ(run("soffit-cli properties every-form.ifc --import new.csv -o new.ifc").output,
              "Changed: 1 classes, 1 values.\n");
    ASSERT_EQ(run("soffit-cli convert new.ifc --dialect extended -o extended.ifc").exitCode, 0);
    EXPECT_THAT(run("soffit-cli shapes extended.ifc").output, HasSubstr("\tIfcSteelGirder\t"));
    const Outcome check = run("soffit-cli check extended.ifc --stage design");
    EXPECT_EQ(check.exitCode, 0);
    EXPECT_THAT(check.errors, AllOf(HasSubstr("UniqueCoding"), Not(HasSubstr("Camber")), Not(HasSubstr("PieceMark"))));
    EXPECT_EQ(run("soffit-cli properties extended.ifc --schedule -o schedule.xlsx").exitCode, 0);
    EXPECT_TRUE(contentsOf(folder.path() / "schedule.xlsx").starts_with("PK"));

    folder.write("bad.csv", "GlobalId,Class\nnone,IfcBeam\n");
    EXPECT_EQ(run("soffit-cli properties new.ifc --import bad.csv -o bad.ifc").exitCode, 1);
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "bad.ifc"));
    EXPECT_EQ(run("soffit-cli properties new.ifc -o table.ifc").exitCode, 2);
}

TEST_F(Programs, ExportTheSameFrameFromBothDialects) {
    std::filesystem::copy(std::filesystem::path(SOFFIT_PROGRAMS) / "../share/soffit/samples", folder.path(),
                          std::filesystem::copy_options::recursive);
    std::vector<std::string> frames;
    for (const std::string dialect : {"standard", "extended"}) {
        ASSERT_EQ(run("soffit-cli convert three-span-bridge.ifc --dialect " + dialect + " -o bridge.ifc").exitCode, 0);
        ASSERT_EQ(run("soffit-cli staad bridge.ifc -o bridge.std").exitCode, 0);
        const std::string text = contentsOf(folder.path() / "bridge.std");
        frames.push_back(text.substr(text.find("JOINT COORDINATES")));
    }
    EXPECT_THAT(contentsOf(folder.path() / "bridge.ifc"), HasSubstr("IFCCIVILBEARINGSUPPORT("));
    EXPECT_TRUE(frames[0] == frames[1]);
}

TEST_F(Programs, ExportTheSchemaAndReadAnotherProgramsExtension) {
    EXPECT_THAT(run("soffit-cli schema").output,
                AllOf(HasSubstr("ENTITY IfcSteelBoxGirder"), HasSubstr("ENTITY IfcStructuralPointMember")));
    folder.write("own.exp",
                 "SCHEMA Own; ENTITY IfcHanger SUBTYPE OF (IfcMember); Force : REAL; END_ENTITY; END_SCHEMA;");
    folder.write("own.ifc", ifcText(R"(#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,$);
#2=IFCHANGER('0000000000000000000002',$,'H',$,$,$,$,$,$,5.);)",
                                    "IFC4','OWN"));
    ASSERT_EQ(run("soffit-cli convert own.ifc --extension own.exp --dialect standard -o plain.ifc").exitCode, 0);
    EXPECT_EQ(run("soffit-cli check plain.ifc").exitCode, 0);
    EXPECT_THAT(contentsOf(folder.path() / "plain.ifc"),
                AllOf(HasSubstr("#2=IFCMEMBER("), HasSubstr("('Force',$,IFCREAL(5.),$)")));
}

} // namespace soffit::test
