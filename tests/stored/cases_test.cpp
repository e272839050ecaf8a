// Cases in the model and in case files.
#include "core/analysis/case_text.h"
#include "core/analysis/clouds/point_cloud.h"
#include "core/ifc/objects.h"
#include "tests/stored/plate_model.h"

#include <nlohmann/json.hpp>

namespace soffit::test {
using namespace analysis;
namespace {

Case everyField() {
    const Eigen::Matrix3d turn = Eigen::AngleAxisd(0.3, Vector3(1, 2, 3).normalized()).matrix();
    return {.elements = {"Plate", "Träger 'A' \\ 桥"},
            .kind = Kind::PlaneStrain,
            .plane = Plane{{5.4e6 + 1. / 3, 0.1, 0.2}, Vector3(1, 1, 0).normalized()},
            .view = damage::View::Intact,
            .date = *dateOf(2024, 3, 25),
            .method = Method::Point,
            .particleCount = 1234,
            .seed = ~std::uint64_t{0},
            .materials = {{"Plate", {.youngsModulus = 1e11 / 3, .yieldStrength = 355e6}}, {"Other", {}}},
            .supports = {{BoxPlace{Box3(Vector3(0, 0.1, 0.2), Vector3(0, 1, 2)), turn},
                          {0.0, std::nullopt, -0.01},
                          {1, 2, 3},
                          true,
                          {0, 2, 0}},
                         {PointPlace{{1, 2, 3}}}},
            .loads = {{FacePlace{{0.1, 0.2, 0.3}}, {1, 0, 0}, 2.5, {0, 0, -3}}, {PointPlace{{1, 1, 1}}}},
            .gravity = {0, 0, -9.81},
            .probes = {{0.1, 0.7, 1e-20}}};
}

std::string textOf(const Case& setup) {
    return jsonOf(setup, CaseForm::Stored).dump();
}

} // namespace

TEST(StoredCases, KeepEveryFieldAndMayBeUnfinished) {
    for (const char* schema : {"IFC2X3", "IFC4", "IFC4X3_ADD2"}) {
        PlateModel model({schema, "MILLI"});
        const Case setup = everyField();
        const Id id = model.add(setup);
        model.reopen();
        const Case back = model.first().setup;
        EXPECT_EQ(textOf(back), textOf(setup));
        EXPECT_TRUE(
            std::tie(back.elements, back.date, back.seed, back.plane->origin, back.plane->normal, back.probes) ==
            std::tie(setup.elements, setup.date, setup.seed, setup.plane->origin, setup.plane->normal, setup.probes));
        EXPECT_EQ(std::get<BoxPlace>(back.supports[0].place).axes, std::get<BoxPlace>(setup.supports[0].place).axes);
        EXPECT_EQ(back.supports[0].twist, Vector3(0, 2, 0));
        EXPECT_EQ(back.loads.size(), 2);
        EXPECT_EQ(back.materials.at("Plate").yieldStrength, 355e6);
        model.edit([&](ifc::Transaction& edit) { setCase(edit, model.document, id, {}); });
        EXPECT_EQ(textOf(model.first().setup), textOf({}));
        EXPECT_THAT(model.faults(), IsEmpty()) << schema;
        EXPECT_EQ(readParticles(model.document, id), nullptr);
        EXPECT_EQ(readResult(model.document, id), nullptr);
    }
}

TEST(StoredCases, HaveNamesOfTheirOwnAndAReview) {
    PlateModel model;
    const Id first = model.add({});
    const Id second = model.add({});
    EXPECT_EQ(caseNamed(model.document, "Pull 2"), second);
    const auto rename = [&](const char* name) {
        return refusalOf([&] { model.edit([&](auto& edit) { renameCase(edit, model.document, first, name); }); });
    };
    EXPECT_THAT(rename(" "), HasSubstr("needs a name"));
    EXPECT_THAT(rename("Pull 2"), HasSubstr("Another case"));
    EXPECT_EQ(rename("Überbau"), "not refused");
    model.edit([&](auto& edit) {
        setReview(edit, model.document, first, {second, {{Vector3(0.1, 0, 0), Vector3(1, 2, 3)}}});
    });
    model.reopen();
    EXPECT_EQ(model.first().name, "Überbau");
    EXPECT_EQ(model.first().review.comparedWith, second);
    EXPECT_EQ(model.first().review.line->front().x(), 0.1);
    model.edit([&](auto& edit) { removeCase(edit, model.document, second); });
    EXPECT_EQ(model.first().review.comparedWith, Id::None);
    EXPECT_THAT(model.faults(), IsEmpty());
}

TEST(StoredCases, FollowARenamedElementEvenIfAnotherTakesItsName) {
    PlateModel model;
    Case setup = model.pulled();
    setup.materials["Plate"].youngsModulus = 1e11;
    model.add(setup);
    const Id plate = model.idOf("Plate");
    model.edit([&](ifc::Transaction& edit) {
        edit.set(plate, "Name", "Web");
        edit.set(model.idOf("Other"), "Name", "Plate");
    });
    const std::string globalId = ifc::globalIdOf(model.document.find(plate));
    EXPECT_THAT(model.first().setup.elements, ElementsAre(globalId));
    EXPECT_EQ(model.first().setup.materials.at(globalId).youngsModulus, 1e11);
}

TEST(StoredCases, RefuseANumberThatIsNotFinite) {
    PlateModel model;
    Case setup = model.pulled();
    setup.loads[0].pressure = NAN;
    setup.supports[0].displacement[1] = NAN;
    EXPECT_NE(refusalOf([&] { model.add(setup); }), "not refused");
    EXPECT_FALSE(model.document.isModified());
}

TEST(CaseFiles, AreWrittenWithTheirNameAndParticles) {
    const ScratchFolder folder;
    Case setup = everyField();
    setup.supports.pop_back();
    setup.particles = std::make_shared<Particles>(Particles{{{5.4e6 + 1. / 3, 0.1, 0.2}}, {{1, 2, 3}}});
    writeCase(setup, folder.path() / "a.case.json", "Träger");
    const Case back = readCase(folder.path() / "a.case.json");
    EXPECT_EQ(readCaseName(folder.path() / "a.case.json"), "Träger");
    EXPECT_EQ(back.date, setup.date);
    EXPECT_EQ(std::get<BoxPlace>(back.supports[0].place).axes, std::get<BoxPlace>(setup.supports[0].place).axes);
    EXPECT_EQ(back.supports[0].displacement, setup.supports[0].displacement);
    ASSERT_EQ(back.loads.size(), 4);
    EXPECT_EQ(back.loads[1].pressure, 2.5);
    EXPECT_EQ(readPointCloud(*back.cloud).front(), setup.particles->front().position);

    std::filesystem::create_directory(folder.path() / "below");
    writeCase(back, folder.path() / "below/b.case.json");
    EXPECT_EQ(readCaseName(folder.path() / "below/b.case.json"), "b");
    EXPECT_EQ(readPointCloud(*readCase(folder.path() / "below/b.case.json").cloud).size(), 2);
}

TEST(CaseFiles, RefuseCrookedAxesAndDoubtfulDates) {
    const ScratchFolder folder;
    const auto read = [&](const std::string& keys) {
        return readCase(folder.write("a.json", R"({"elements": [], "kind": "solid", )" + keys + "}"));
    };
    const std::string box = R"("supports": [{"fix": "x", "box": [[0, 0, 0], [1, 1, 1]], "axes": )";
    const Case typed = read(box + "[[0.707, 0.707, 0], [-0.707, 0.707, 0], [0, 0, 1]]}]");
    EXPECT_TRUE(std::get<BoxPlace>(typed.supports[0].place).axes.isUnitary(1e-14));
    EXPECT_THAT(refusalOf([&] { read(box + "[[1, 0, 0], [1, 0, 0], [0, 0, 1]]}]"); }), HasSubstr("right angles"));
    EXPECT_THAT(refusalOf([&] { read(R"("loads": [{"pressure": 1, "face": [0, 0, 0], "axes": []}])"); }),
                HasSubstr("no box"));
    EXPECT_THAT(refusalOf([&] { read(R"("date": "3/4/2024")"); }), HasSubstr("year-month-day"));
}

} // namespace soffit::test
