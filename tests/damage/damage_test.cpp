#include "core/damage/cavity.h"
#include "core/damage/condition.h"
#include "core/damage/views.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "tests/support/support.h"

namespace soffit::test {
using namespace damage;
using ::testing::Contains;
using ::testing::DoubleNear;
using ::testing::Key;
using ::testing::Pair;
namespace {

class EveryForm : public ::testing::Test {
protected:
    [[nodiscard]] Id idOf(const char* name) const { return ifc::findElement(document, name).id(); }

    /// What is drawn, with its volume, which is 0 for a surface or a line.
    [[nodiscard]] std::map<std::string, double> drawn(const ViewSettings& settings) const {
        std::map<std::string, double> volumes;
        for (const geometry::ShapeRequest& request : ViewPlanner(document, settings).requests())
            volumes[ifc::nameOf(document.find(request.body.product))] =
                geometry::measure(geometry::ShapeBuilder(document).build(request)).volume.value_or(0);
        return volumes;
    }

    ifc::Document document = ifc::Document::open(testFile("damage/data/every-form.ifc"));
};

auto volume(const char* name, double expected) {
    return Pair(name, DoubleNear(expected, 1e-9));
}

} // namespace

TEST_F(EveryForm, DefectsHaveTheirHostsTypesPartsAndCauses) {
    const Defects defects(document);
    EXPECT_EQ(defects.all().size(), 7);
    EXPECT_EQ(defects.find(idOf("Duct")), nullptr);
    EXPECT_EQ(defects.on(idOf("Upper beam")).size(), 4);
    EXPECT_EQ(defects.find(idOf("Riß 1"))->partOf, idOf("Crack map"));
    const Defect& stain = *defects.find(idOf("Rust stain"));
    EXPECT_EQ(stain.type, "Corrosion");
    EXPECT_EQ(stain.host, idOf("Lower beam"));
    EXPECT_THAT(stain.causedBy, ElementsAre(idOf("Spall at the soffit")));
    const std::vector<Measurement> measurements =
        defects.find(idOf("Spall at the soffit"))->history.asOf().measurements;
    ASSERT_EQ(measurements.size(), 2);
    EXPECT_EQ(measurements[0].measure.value, 0.151);
}

TEST_F(EveryForm, APartOfADefectIsOneWithoutSayingSo) {
    document.edit({}, [&](ifc::Transaction& edit) {
        edit.set(idOf("Riß 1"), "ObjectType", {});
        edit.set(idOf("Duct"), "ObjectType", "Defective casting");
        edit.set(ifc::typeOf(document.find(idOf("Riß 1"))).id(), "Name", "damage type: Crack");
        ifc::setProperty(edit, idOf("Crack map"), "Any", "Condition State", ifc::Literal::typed("IfcInteger", 3));
    });
    const Defects defects(document);
    EXPECT_EQ(defects.all().size(), 7);
    const Defect& crack = *defects.find(idOf("Riß 1"));
    EXPECT_EQ(crack.host, idOf("Upper beam"));
    EXPECT_EQ(crack.type, "Crack");
    EXPECT_EQ(ratingOf(document, defects, crack).condition, Condition::Poor);
    EXPECT_EQ(ratingOf(document, defects, *defects.find(idOf("Chipped edge"))).condition, Condition::NotRated);
}

TEST_F(EveryForm, OrdinaryCutsAreInBothViewsAndDefectsInTheDamagedOne) {
    EXPECT_THAT(drawn({View::Intact}),
                ElementsAre(volume("Lower beam", 0.426), volume("Railing", 0.006), volume("Upper beam", 0.432)));
    EXPECT_THAT(drawn({View::Damaged}),
                ElementsAre(volume("Lower beam", 0.4155), volume("Railing", 0.006), volume("Upper beam", 0.4295)));
}

TEST_F(EveryForm, NoViewFillsACutOutWithItsDefect) {
    const ViewSettings everything{View::Damaged,
                                  contextsNamed(document, {"Model", "defect", "Damaged-geometry", "Photos"})};
    for (const ViewSettings& settings : {{View::Defects}, {View::Photos}, {View::Condition}, everything})
        EXPECT_THAT(drawn(settings),
                    AllOf(Contains(volume("Upper beam", 0.4295)), Contains(Key("Railing")),
                          Not(Contains(Key("Chipped edge"))), Not(Contains(Key("Spall at the soffit")))));
    EXPECT_THAT(drawn({View::Defects}), Contains(Key("Riß 1")));
    EXPECT_THAT(drawn({View::Photos}), Contains(Key("Rust stain")));
}

TEST_F(EveryForm, ChosenContextsAreAllThatIsDrawn) {
    EXPECT_THAT(drawn({View::Damaged, contextsNamed(document, {"Defect"})}),
                ElementsAre(volume("Chipped edge", 0.0075), Key("Riß 1"), Key("Riß 2")));
    EXPECT_THAT(drawn({View::Damaged, contextsNamed(document, {"Body"})}), Contains(volume("Upper beam", 0.432)));
    EXPECT_THAT(refusalOf([&] { (void)contextsNamed(document, {"Bodies"}); }), HasSubstr("Choose from: Body, "));
}

TEST_F(EveryForm, ACavityIsTheFacesThatTheCutOutLeaves) {
    const ViewPlanner planner(document, {View::Defects});
    const Defect& chip = *planner.defects().find(idOf("Chipped edge"));
    const geometry::ShapeBuilder builder(document);
    const geometry::Shape cavity =
        cavityOf(builder.build({planner.cutOutOf(chip)}), builder.build(planner.requestFor(document.find(chip.host))));
    const geometry::Mesh& faces = *cavity.pieces.at(0).mesh;
    double area = 0;
    for (const auto& [a, b, c] : faces.triangles)
        area += (faces.vertices[b] - faces.vertices[a]).cross(faces.vertices[c] - faces.vertices[a]).norm() / 2;
    EXPECT_NEAR(area, 2 * 0.25 * 0.1 + 2 * 0.1 * 0.1, 1e-9);
}

TEST(DamageCorpus, ARepresentationWrittenAsAListStillCuts) {
    const std::filesystem::path file = sharedFile("corpus/damage/beam-voiding-feature.ifc");
    SOFFIT_SKIP_WITHOUT(file);
    const ifc::Document document = ifc::Document::open(file);
    const geometry::Shape beam = geometry::ShapeBuilder(document).build(ViewPlanner(document, {}).requests().at(0));
    EXPECT_NEAR(geometry::measure(beam).volume.value(), 2.17888, 1e-5);
}

} // namespace soffit::test
