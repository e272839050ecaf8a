// A case on its way through solve, results, convert and check.
#include "tests/cli/programs.h"

namespace soffit::test {
namespace {

class Cases : public Programs {
protected:
    void SetUp() override { std::filesystem::copy(testFile("analysis/data"), folder.path()); }

    /// Without what differs from run to run: the times, and the names of files in warnings.
    [[nodiscard]] Json summaryOf(const std::string& arguments) const {
        const Outcome outcome = run("soffit-cli " + arguments);
        EXPECT_EQ(outcome.exitCode, 0) << arguments << outcome.errors;
        Json summary = Json::parse(outcome.output);
        EXPECT_FALSE(summary.value("outOfDate", false)) << arguments;
        summary.erase("outOfDate");
        summary.erase("seconds");
        for (Json& warning : summary["warnings"])
            warning = Json(warning["what"]);
        return summary;
    }
    [[nodiscard]] std::string textOf(const std::string& name) const { return contentsOf(folder.path() / name); }
    [[nodiscard]] long linesOf(const std::string& name) const { return std::ranges::count(textOf(name), '\n'); }
};

struct Example {
    std::string name;
    int count = 0;
};

void PrintTo(const Example& example, std::ostream* out) {
    *out << example.name;
}

class EachCase : public Cases, public ::testing::WithParamInterface<Example> {
protected:
    std::string solving = fmt::format("solve {0}.ifc {0}.case.json --particles {1}", GetParam().name, GetParam().count);
};

TEST_P(EachCase, GivesTheSameNumbersEveryWay) {
    const Json solved = summaryOf(solving + " -o first.ifc -o first.csv");
    ASSERT_EQ(run("soffit-cli convert first.ifc --dialect extended -o extended.ifc").exitCode, 0);
    ASSERT_EQ(run("soffit-cli convert extended.ifc --dialect standard -o standard.ifczip").exitCode, 0);
    for (const std::string model : {"first.ifc", "extended.ifc", "standard.ifczip"}) {
        EXPECT_EQ(run("soffit-cli check " + model).exitCode, 0) << model;
        EXPECT_EQ(summaryOf("results " + model + " -o again.csv"), solved) << model;
        EXPECT_TRUE(textOf("again.csv") == textOf("first.csv")) << model;
        EXPECT_EQ(summaryOf("solve " + model), solved) << model;
    }
}

TEST_P(EachCase, NeitherGrowsNorFloodsTheModel) {
    std::ignore = summaryOf(solving + " -o first.ifc");
    std::ignore = summaryOf("solve first.ifc -o second.ifc");
    EXPECT_EQ(linesOf("second.ifc"), linesOf("first.ifc"));
    EXPECT_NEAR(textOf("second.ifc").size(), textOf("first.ifc").size(), 200);
    const std::string bare = GetParam().name + ".ifc";
    EXPECT_EQ(run("soffit-cli shapes second.ifc").output, run("soffit-cli shapes " + bare).output);
    // A count for each of the four kinds of structural item.
    EXPECT_EQ(Json::parse(run("soffit-cli info second.ifc --json").output)["products"].size(),
              Json::parse(run("soffit-cli info --json " + bare).output)["products"].size() + 4);
}

TEST_P(EachCase, WritesTheSameDeckFromTheFileAndFromTheModel) {
    std::ignore = summaryOf(solving + " -o first.ifc -o first.inp");
    std::ignore = summaryOf("solve first.ifc -o second.inp");
    EXPECT_THAT(textOf("first.inp"), AllOf(HasSubstr("*ELEMENT"), HasSubstr("*END STEP")));
    EXPECT_TRUE(textOf("first.inp") == textOf("second.inp"));
}

INSTANTIATE_TEST_SUITE_P(Stored, EachCase,
                         ::testing::Values(Example{"inclusion", 400}, Example{"inclusion-extended", 400},
                                           Example{"corroded-web", 900}, Example{"spalled-beam", 700}),
                         [](const auto& example) { return std::to_string(example.index); });

TEST_F(Cases, GridsAreWellFormed) {
    if (std::system("command -v xmllint >/dev/null") != 0)
        GTEST_SKIP() << "Skipped, because the package libxml2-utils is not installed.";
    std::ignore = summaryOf("solve inclusion.ifc inclusion.case.json --particles 400 -o grid.vtu");
    EXPECT_EQ(std::system(fmt::format("xmllint --noout '{}/grid.vtu'", toUtf8(folder.path())).c_str()), 0);
}

TEST_F(Cases, AreChosenByName) {
    const Json damaged = summaryOf("solve notched-beam.ifc notched-beam.case.json --particles 500 -o one.ifc");
    const Json intact =
        summaryOf("solve one.ifc notched-beam-intact.case.json --particles 500 --case Sound -o two.ifc");
    EXPECT_NE(damaged, intact);
    EXPECT_EQ(summaryOf("results two.ifc"), damaged);
    EXPECT_EQ(summaryOf("results two.ifc --case Sound"), intact);
    EXPECT_THAT(run("soffit-cli results two.ifc --case Other").errors, HasSubstr("one of: notched-beam, Sound"));
    EXPECT_THAT(run("soffit-cli solve notched-beam.ifc").errors, HasSubstr("holds no analysis case"));
}

TEST_F(Cases, ThatAreRefusedLeaveNoFiles) {
    const std::string solving = "soffit-cli solve inclusion.ifc inclusion.case.json ";
    EXPECT_EQ(run(solving + "--particles 3 -o out.ifc -o out.inp").exitCode, 1);
    EXPECT_EQ(run(solving + "-o out.ifc -o out.txt").exitCode, 2);
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "out.ifc") ||
                 std::filesystem::exists(folder.path() / "out.inp"));
}

} // namespace
} // namespace soffit::test
