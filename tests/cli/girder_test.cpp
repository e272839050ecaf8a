// The commands of `girder`.
#include "tests/cli/programs.h"

namespace soffit::test {

class GirderCommands : public Programs {
protected:
    [[nodiscard]] Json sectionOf(const std::string& model, const std::string& station) const {
        return Json::parse(run("soffit-cli girder section " + model + " --at " + station).output);
    }
};

TEST_F(GirderCommands, MakeConvertChangeAndCutAGirder) {
    ASSERT_EQ(run("soffit-cli girder new box -o a.ifc --set L2=50 --set 'L1=L2*0.6' --set L3=L1 --set h_pier=L2/12.5 "
                  "--set h_mid=2")
                  .exitCode,
              0);
    const Json section = sectionOf("a.ifc", "42.5");
    EXPECT_EQ(section["depth"], 2.5);
    EXPECT_EQ(section["width"], 12);
    EXPECT_EQ(section["outline"].size(), 9U);
    EXPECT_EQ(section["holes"][0][0], Json::array({2.8, -0.3}));
    EXPECT_THAT(run("soffit-cli shapes a.ifc").output,
                HasSubstr(section["guid"].get<std::string>() + "\tIfcBeam\t30\t"));

    ASSERT_EQ(run("soffit-cli convert a.ifc -o b.ifczip --dialect extended").exitCode, 0);
    ASSERT_EQ(run("soffit-cli girder set b.ifczip L2=60 'width = 40 ft' -o c.ifc").exitCode, 0);
    EXPECT_EQ(sectionOf("c.ifc", "36")["depth"], 4.8);
    EXPECT_EQ(sectionOf("c.ifc", "36")["guid"], section["guid"]);
    EXPECT_EQ(sectionOf("c.ifc", "'100 ft'")["width"], 12.192);
    EXPECT_THAT(contentsOf(folder.path() / "c.ifc"), HasSubstr("IFCPARAMETRICPROFILEDEF"));
    EXPECT_EQ(run("soffit-cli check c.ifc").exitCode, 0);
    EXPECT_EQ(Json::parse(run("soffit-cli girder parameters c.ifc").output)["supports"], Json::array({0, 36, 96, 132}));
    EXPECT_EQ(run("soffit-cli girder sections c.ifc --at 36 --at 66 -o s.csv").exitCode, 0);
    EXPECT_THAT(contentsOf(folder.path() / "s.csv"), HasSubstr("\n66,2,"));
    EXPECT_EQ(run("soffit-cli girder sections c.ifc --every 10 -o s.dxf").exitCode, 0);
    EXPECT_THAT(contentsOf(folder.path() / "s.dxf"), HasSubstr("STATION_130_000"));
}

TEST_F(GirderCommands, AddAGirderToAModelAndRefuseWithoutWriting) {
    EXPECT_THAT(run("soffit-cli girder section every-form.ifc --at 0").errors, HasSubstr("has no parametric girder"));
    ASSERT_EQ(run("soffit-cli girder add twin-t every-form.ifc --spans 2 --piers -o a.ifc").exitCode, 0);
    EXPECT_EQ(sectionOf("a.ifc", "80")["span"], 2);
    const Outcome refused = run("soffit-cli girder set a.ifc L2=L1 -o out.ifc");
    EXPECT_EQ(refused.exitCode, 1);
    EXPECT_THAT(refused.errors, HasSubstr("L1 -> L2 -> L1"));
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "out.ifc"));
    EXPECT_EQ(run("soffit-cli girder section a.ifc --at -5").exitCode, 1);
    for (const char* words :
         {"", "new arch -o out.ifc", "set a.ifc L2 -o out.ifc", "section a.ifc --at x", "new box -o out.stl"})
        EXPECT_EQ(run(std::string("soffit-cli girder ") + words).exitCode, 2) << words;
}

} // namespace soffit::test
