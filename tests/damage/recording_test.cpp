#include "core/damage/condition.h"
#include "core/damage/drawing/draping.h"
#include "core/damage/element_quantities.h"
#include "core/ifc/contexts.h"
#include "core/ifc/objects.h"
#include "core/ifc/schema_check.h"
#include "tests/damage/girder.h"

namespace soffit::test {
using namespace damage;
namespace {

class InEachSchema : public ::testing::TestWithParam<const char*>, public Girder {
protected:
    InEachSchema() : Girder(GetParam()) {}

    std::vector<Id> addOneOfEachForm() {
        return {
            add("Other", {Form::Pin, {side(0.5, 0.5)}}),
            add("Crack", {Form::Crack, {side(2, 0.1), side(2.1, 0.6)}, 0.0004}),
            add("Corrosion", {Form::Area, {side(3, 0.1), side(3.5, 0.1), soffit(3.2, 0.2)}}),
            add("Spalling", spall(0.5, 0.03)),
            add("Spalling", {Form::Spall, {side(4, 0.1), side(4.5, 0.1), soffit(4.5, 0.1), soffit(4, 0.1)}, 0, 0.02}),
            add("Drill hole", {Form::Hole, {side(5, 0.4)}, 0.05, 0.1})};
    }
};

class Recording : public ::testing::Test, public Girder {
protected:
    [[nodiscard]] Rating rating(Id id, Date date = latestDate) const {
        const Defects defects(document);
        return ratingOf(document, defects, *defects.find(id), date);
    }
    [[nodiscard]] Status status(Id id, Date date) const {
        const Defects defects(document);
        return statusOf(defects, *defects.find(id), date);
    }
    [[nodiscard]] Id named(const char* name) const { return ifc::findElement(document, name).id(); }
};

Observation lengthOn(Date date, const char* name, double metres) {
    return {.date = date, .measurements = {{name, {metres, "m"}}}};
}

TEST_P(InEachSchema, AllThatIsRecordedIsValidAndComesBack) {
    const std::vector<Id> ids = addOneOfEachForm();
    const Draping draping =
        damage::drape(surface(), {side(1.8, 0.1), side(2.4, 0.1), side(2.4, 0.7), side(1.8, 0.7)}, Projection::Planar);
    reshape(ids[3], spall(0.6, 0.03), secondDay);
    record([&](Recorder& recorder) {
        recorder.setInspection({secondDay, "Büro 'A'"});
        recorder.observe(
            ids[1], {.date = secondDay, .state = 3, .marks = {1, 0, 2}, .action = "Seal", .inspector = "Büro 'A'"});
        recorder.attach(ids[1], {Id::None, "photos/ä 1.jpg", "Crack", secondDay, firstDay});
        recorder.drape(ids[1], draping.mesh, "photos/r.jpg", "photos/ä 1.jpg", secondDay);
        recorder.setGroup(ids[1], "Span 1");
        recorder.addCause(ids[3], ids[2]);
        recorder.merge({ids[3], ids[4]});
    });
    EXPECT_THAT(departures(), IsEmpty());

    document = ifc::Document::fromText(document.text());
    for (const Id id : ids)
        EXPECT_EQ(defect(id).host, beam);
    EXPECT_NEAR(lostVolume(), 0.6 * 0.2 * 0.03 + 0.002 + measured(ids[5], "Volume"), 3e-6);
    EXPECT_EQ(defect(ids[1]).history.asOf().marks[2], 2);
    EXPECT_EQ(measured(ids[1], "Width"), 0.0004);
    EXPECT_EQ(documentsOf(document.find(ids[1])).at(0).taken, firstDay);
    EXPECT_THAT(groupsOf(document.find(ids[1])), ElementsAre("Span 1"));
    EXPECT_THAT(defect(ids[3]).causedBy, ElementsAre(ids[2]));
    EXPECT_EQ(inspectionsOf(document, Defects(document)).at(1).inspector, "Büro 'A'");
    EXPECT_LT((sketchOf(document, defect(ids[3]))->spots[1].point - side(1.6, 0.2).point).norm(), 1e-6);

    const geometry::Shape drawn =
        geometry::ShapeBuilder(document).build(ViewPlanner(document, {View::Photos}).requestFor(document.find(ids[1])));
    const geometry::Piece& photo = drawn.pieces.back();
    ASSERT_TRUE(photo.appearance.texture);
    for (std::size_t corner = 0; corner < 3 * photo.mesh->triangles.size(); ++corner) {
        const Vector3 point = photo.toWorld * photo.mesh->vertices[photo.mesh->triangles[corner / 3][corner % 3]];
        const Vector2 place = photo.mesh->textureCoordinates.at(corner);
        EXPECT_NEAR((point - side(1.8 + 0.6 * place.x(), 0.1 + 0.6 * place.y()).point).norm(), 0.002, 1e-5);
    }
}

TEST_P(InEachSchema, DeletingLeavesOnlyTheCatalogueBehind) {
    const std::size_t before = document.store().size();
    const std::vector<Id> ids = addOneOfEachForm();
    reshape(ids[3], {Form::Area, spall(0.7, 0).spots}, secondDay);
    document = ifc::Document::fromText(document.text());
    record([&](Recorder& recorder) { recorder.remove(ids); });
    EXPECT_THAT(departures(), IsEmpty());
    EXPECT_EQ(document.store().size(), before + document.instancesOf("IfcTypeObject").size()) << document.text();
    EXPECT_EQ(lostVolume(), 0);
}

INSTANTIATE_TEST_SUITE_P(Schemas, InEachSchema, ::testing::Values("IFC2X3", "IFC4", "IFC4X3_RC1", "IFC4X3_ADD2"));

TEST_F(Recording, TheBridgeIsShownAsOfAnyInspection) {
    const Date thirdDay = secondDay + std::chrono::days(900);
    const Id id = add("Spalling", spall(0.1, 0.02));
    reshape(id, spall(0.5, 0.03), secondDay);
    observe(id, {.date = thirdDay, .repaired = true});
    EXPECT_EQ(lostVolume(firstDay - std::chrono::days(1)), 0);
    EXPECT_NEAR(lostVolume(firstDay), 0.1 * 0.2 * 0.02, 1e-9);
    EXPECT_NEAR(lostVolume(secondDay), 0.5 * 0.2 * 0.03, 1e-9);
    EXPECT_EQ(lostVolume(), 0);
    EXPECT_THAT((std::vector{status(id, firstDay), status(id, secondDay), status(id, thirdDay)}),
                ElementsAre(Status::New, Status::Grown, Status::Repaired));
    EXPECT_EQ(rating(id).condition, Condition::Good);
    EXPECT_THAT(refusalOf([&] { reshape(id, spall(0.2, 0.02), firstDay); }), HasSubstr("later inspection"));

    record([&](Recorder& recorder) { recorder.redateInspection(secondDay, secondDay + std::chrono::days(9)); });
    EXPECT_NEAR(lostVolume(secondDay), 0.1 * 0.2 * 0.02, 1e-9);
    EXPECT_EQ(status(id, secondDay + std::chrono::days(9)), Status::Grown);
}

TEST_F(Recording, APhotoOnACutOutIsNothingThatOtherProgramsWouldSubtract) {
    const Id id = add("Spalling", spall(0.5, 0.03));
    const Draping draping =
        damage::drape(surface(), {side(0.9, 0.1), side(1.6, 0.1), side(1.6, 0.5), side(0.9, 0.5)}, Projection::Planar);
    record([&](Recorder& recorder) { recorder.drape(id, draping.mesh, "r.jpg", "a.jpg", firstDay); });
    reshape(id, spall(0.5, 0.04), secondDay);
    EXPECT_EQ(ifc::representationsOf(document.find(id)).size(), 1);
    EXPECT_TRUE(isDraped(document.find(id), "a.jpg"));
    record([&](Recorder& recorder) { recorder.undrape(id, "a.jpg"); });
    const auto photosOn = [&](Date date) {
        return ViewPlanner(document, {.view = View::Photos, .date = date})
            .requestFor(document.find(id))
            .body.representations.size();
    };
    EXPECT_EQ(photosOn(firstDay), 1);
    EXPECT_EQ(photosOn(latestDate), 0);
    EXPECT_THAT(departures(), IsEmpty());
}

TEST_F(Recording, StatesAreSuggestedAtTheExactInchLimits) {
    const Id crack = add("Crack", {Form::Crack, {side(2, 0.1), side(2, 0.6)}});
    EXPECT_EQ(rating(crack).condition, Condition::NotRated);
    using enum Condition;
    for (const auto& [inches, state] : {std::pair(0.0119, Good), {0.012, Fair}, {0.05, Fair}, {0.0501, Poor}}) {
        observe(crack, lengthOn(firstDay, "Width", inches * 0.0254));
        EXPECT_EQ(rating(crack).condition, state) << inches;
    }
    EXPECT_THAT(rating(crack).reason.english(), HasSubstr("1130: wider than 0.05 in"));
    EXPECT_EQ(rating(add("Spalling", {Form::Spall, {side(3, 0.1), side(3.1, 0.1), side(3, 0.2)}, 0, 0.0254})).condition,
              Fair);
    EXPECT_EQ(rating(add("Spalling", spall(0.5, 0.005))).condition, Poor);
    EXPECT_EQ(rating(add("Delamination", {Form::Area, {side(4, 0.1), side(5, 0.1), side(4, 0.7)}})).condition, Fair);
    EXPECT_EQ(
        rating(add("Corrosion", {Form::Area, {side(5.2, 0.1), side(5.8, 0.1), side(5.2, 0.7)}, 0, 0.002})).condition,
        Poor);
}

TEST_F(Recording, TheInspectorOverrulesUntilTheDefectIsMeasuredWorse) {
    const Id crack = add("Crack", {Form::Crack, {side(2, 0.1), side(2, 0.6)}, 0.001});
    observe(crack, {.date = firstDay, .state = 1});
    observe(crack, lengthOn(secondDay, "Width", 0.002));
    EXPECT_EQ(rating(crack, firstDay).condition, Condition::Good);
    EXPECT_FALSE(rating(crack, firstDay).isSuggested);
    EXPECT_EQ(rating(crack).condition, Condition::Poor);
    observe(crack, {.date = secondDay, .state = 4});
    EXPECT_EQ(rating(crack).condition, Condition::Severe);
}

TEST_F(Recording, APlaceCountsOnceInItsWorstState) {
    add("Spalling", spall(0.5, 0.03));
    add("Crack", {Form::Crack, {side(1.3, 0.5), side(2, 0.6)}, 0.001});
    add("Other", {Form::Pin, {onColumn(3, 1)}}, firstDay, column);
    const std::vector<ElementQuantities> elements = quantitiesByState(document, latestDate);
    ASSERT_EQ(elements.size(), 2);
    EXPECT_EQ(elements[0].unit, "m");
    EXPECT_NEAR(elements[0].byState.at(Condition::Poor), 2 * 0.3048, 1e-6);
    EXPECT_NEAR(elements[0].byState.at(Condition::Fair), 2 * 0.3048, 1e-6);
    EXPECT_NEAR(elements[0].byState.at(Condition::Good), 6 - 4 * 0.3048, 1e-6);
    EXPECT_EQ(elements[1].byState.at(Condition::NotRated), 1);
}

TEST_F(Recording, MergedDefectsAreOneUntilTheyAreSplit) {
    const Id one = add("Crack", {Form::Crack, {side(2, 0.1), side(2, 0.6)}, 0.0002});
    const Id other = add("Crack", {Form::Crack, {side(3, 0.1), side(3, 0.3)}, 0.002});
    Id whole = Id::None;
    record([&](Recorder& recorder) { whole = recorder.merge({one, other}); });
    const Observation sum{.measurements = measurementsOf(Defects(document), defect(whole), latestDate)};
    EXPECT_NEAR(sum.valueOf("Length").value(), 0.7, 1e-9);
    EXPECT_EQ(sum.valueOf("Width"), 0.002);
    EXPECT_EQ(rating(whole).condition, Condition::Poor);
    EXPECT_EQ(status(whole, firstDay), Status::New);
    record([&](Recorder& recorder) { recorder.split(whole); });
    EXPECT_EQ(Defects(document).on(beam).size(), 2);
    EXPECT_THAT(departures(), IsEmpty());
}

TEST_F(Recording, AStoredDamagedShapeFollowsTheEditsOfItsDefect) {
    document = ifc::Document::open(testFile("damage/data/every-form.ifc"));
    const Id host = named("Upper beam");
    const Id chip = named("Chipped edge");
    record([&](Recorder& recorder) { EXPECT_TRUE(recorder.makeCutOutsOf(host)); });
    EXPECT_NEAR(lostVolume(latestDate, host), 0.0025, 1e-9);
    record(
        [&](Recorder& recorder) { recorder.move(chip, host, Transform(Eigen::Translation3d(0.5, 0.05, 0)), nullptr); });
    EXPECT_NEAR(lostVolume(latestDate, host), 0.00375, 1e-9);
    record([&](Recorder& recorder) { recorder.remove({chip, named("Crack map"), named("Rust stain")}); });
    EXPECT_EQ(lostVolume(latestDate, host), 0);
    EXPECT_EQ(Defects(document).all().size(), 2);
    EXPECT_THAT(document.instancesOf("IfcImageTexture"), IsEmpty());
    EXPECT_THAT(departures(), IsEmpty());
}

TEST(DamageCorpus, ADefectMadeOfTwoOthersIsReadAndDeleted) {
    const std::filesystem::path file = sharedFile("corpus/damage/beam-spalling-corroded-reinforcement.ifc");
    SOFFIT_SKIP_WITHOUT(file);
    ifc::Document document = ifc::Document::open(file);
    const Defect whole = *Defects(document).find(Id{9000});
    EXPECT_EQ(whole.parts.size(), 2);
    const std::size_t departures = ifc::checkSchema(document).size();
    document.edit({}, [&](ifc::Transaction& edit) {
        Recorder::run(edit, document, [&](Recorder& recorder) { recorder.remove({whole.id}); });
    });
    EXPECT_THAT(ifc::featuresCutting(document.find(whole.host)), IsEmpty());
    EXPECT_LE(ifc::checkSchema(ifc::Document::fromText(document.text())).size(), departures);
}

} // namespace
} // namespace soffit::test
