// Particles and results in the model.
#include "core/conversion/dialect.h"
#include "core/ifc/material_editing.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/relations.h"
#include "core/ifc/removal.h"
#include "core/ifc/spatial_tree.h"
#include "tests/stored/plate_model.h"

namespace soffit::test {
using namespace analysis;
using conversion::inDialect;
using ifc::Dialect;
namespace {

const Vector3 farAway(500'000.123, 5'400'000.456, 321.7);

class EveryStyle : public ::testing::TestWithParam<PlateStyle> {};

class Solved : public ::testing::Test {
protected:
    /// Replaces the first match in the file's text.
    void editByHand(const std::string& start, const std::string& replacement) {
        std::string text = model.document.text();
        ASSERT_NE(text.find(start), std::string::npos) << start;
        model.document = ifc::Document::fromText(text.replace(text.find(start), start.size(), replacement));
    }
    [[nodiscard]] std::string refusalOfResult() const {
        return refusalOf([&] { std::ignore = readResult(model.document, id); });
    }
    [[nodiscard]] ifc::Instance solidOf(const std::string& name) const {
        return ifc::representationsOf(model.document.find(model.idOf(name))).front()["Items"].instance();
    }

    PlateModel model;
    Id id = model.add(model.pulled());
    Result result = model.solveAndStore();
};

} // namespace

TEST_P(EveryStyle, ResultsComeBackBitForBitInBothDialects) {
    for (const Kind kind : {Kind::PlaneStress, Kind::Solid}) {
        PlateModel model(GetParam());
        const Id id = model.add(model.pulled(kind));
        const Result result = model.solveAndStore();
        const std::size_t size = model.document.text().size();
        const StoredCase before = model.first();
        for (const Dialect dialect : {Dialect::Standard, Dialect::Extended, Dialect::Standard}) {
            model.document = inDialect(model.document, dialect);
            EXPECT_THAT(model.faults(), IsEmpty());
            model.reopen();
            EXPECT_EQ(ifc::dialectOf(model.document.store()), dialect);
            expectSame(*readResult(model.document, id), result);
            EXPECT_TRUE(*readParticles(model.document, id) == particlesOf(result));
            EXPECT_THAT(model.staleness(), IsEmpty());
            EXPECT_EQ(model.first().resultStamp, before.resultStamp);
        }
        EXPECT_NEAR(model.document.text().size(), size, 0.01 * size);
    }
}

TEST_P(EveryStyle, StoringAgainTakesNoRoomAndRemovingLeavesNothing) {
    for (const Dialect dialect : {Dialect::Standard, Dialect::Extended}) {
        PlateModel model(GetParam());
        model.document = inDialect(model.document, dialect);
        const std::vector<Id> bare = model.document.store().allIds();
        const Id id = model.add(model.pulled());
        const Result result = model.solveAndStore();
        model.reopen();
        const std::string text = model.document.text();
        model.edit([&](auto& edit) { storeResult(edit, model.document, id, result); });
        EXPECT_TRUE(model.document.text() == text);
        const std::size_t count = model.document.store().size();
        model.solveAndStore();
        EXPECT_EQ(model.document.store().size(), count);
        model.edit([&](auto& edit) { removeCase(edit, model.document, id); });
        EXPECT_EQ(model.document.store().allIds(), bare);
        EXPECT_THAT(model.faults(), IsEmpty());
    }
}

INSTANTIATE_TEST_SUITE_P(Stored, EveryStyle,
                         ::testing::Values(PlateStyle{"IFC4", "METRE"}, PlateStyle{"IFC2X3", "MILLI", farAway},
                                           PlateStyle{"IFC4X3_ADD2", "INCH", farAway}),
                         [](const auto& style) { return style.param.schema; });

TEST_F(Solved, UsesTheEntitiesOfEachDialect) {
    EXPECT_THAT(model.document.text(),
                AllOf(HasSubstr("IFCSTRUCTURALPOINTCONNECTION("), HasSubstr("IFCSTRUCTURALLOADSINGLEDISPLACEMENT("),
                      HasSubstr("IFCSTRUCTURALLOADCASE("), HasSubstr("IFCRELASSIGNSTOPRODUCT(")));
    EXPECT_THAT(inDialect(model.document, Dialect::Extended).text(),
                AllOf(HasSubstr("FILE_SCHEMA(('IFC4','IFCBRIDGEADDMESHFREE'))"), HasSubstr("IFCSTRUCTURALPOINTMEMBER("),
                      HasSubstr("IFCSTRUCTURALSINGLESTRESS("), HasSubstr("IFCSTRUCTURALSINGLESTRAIN("),
                      HasSubstr(".MESHFREE_ANALYSIS_METHOD."), Not(HasSubstr("POINTCONNECTION")),
                      Not(HasSubstr("'Stresses'"))));
}

TEST_P(EveryStyle, LoadsAreActionsOnTheParticles) {
    for (const Kind kind : {Kind::PlaneStress, Kind::Solid}) {
        PlateModel model(GetParam());
        Case weightless = model.pulled(kind);
        weightless.gravity.setZero();
        model.add(weightless);
        const Result result = model.solveAndStore();
        model.reopen();
        Vector3 sum = Vector3::Zero();
        for (const ifc::Instance& action : model.document.store().bulkOf("IfcStructuralPointAction")) {
            const ifc::Instance load = action["AppliedLoad"].instance();
            sum += Vector3(load["ForceX"].number(), load["ForceY"].number(), load["ForceZ"].number());
        }
        EXPECT_TRUE(result.applied.isApprox(sum * (GetParam().unit == "METRE" ? 1 : 1000), 1e-9));
    }
}

TEST_F(Solved, ParticlesFloodNothing) {
    for (const bool isReopened : {false, true}) {
        if (isReopened) model.reopen();
        EXPECT_EQ(model.document.instancesOf("IfcProduct").size(), 3);
        EXPECT_EQ(ifc::SpatialTree(model.document).childrenOf(Id::None).size(), 3);
        EXPECT_EQ(damage::ViewPlanner(model.document, {}).requests().size(), 2);
        EXPECT_EQ(ifc::relationsOf(model.document.find(model.idOf("Plate"))).size(), 1);
        EXPECT_EQ(model.document.store().bulkOf("IfcStructuralPointConnection").size(), result.particles.size());
    }
}

TEST_F(Solved, EditedParticlesLeaveTheResultWholeButOutOfDate) {
    Particles particles = particlesOf(result);
    particles.erase(particles.begin() + 7);
    particles.back().position.x() += 1e-3;
    particles.push_back({{0.3, 0.3, 0.1}, Vector3::Zero(), model.idOf("Plate")});
    const auto change =
        model.document.edit({}, [&](auto& edit) { storeParticles(edit, model.document, id, particles); });
    EXPECT_LT(change->entries.size(), 20);
    EXPECT_EQ(model.staleness(), "The particles have changed.");
    for (const Dialect dialect : {Dialect::Extended, Dialect::Standard}) {
        model.document = inDialect(model.document, dialect);
        model.reopen();
        EXPECT_TRUE(*readParticles(model.document, id) == particles);
        expectSame(*readResult(model.document, id), result);
        EXPECT_THAT(model.faults(), IsEmpty());
    }
    model.edit([&](auto& edit) { storeParticles(edit, model.document, id, {}); });
    EXPECT_EQ(readParticles(model.document, id), nullptr);
    EXPECT_THAT(model.first().particlesStamp, IsEmpty());
    expectSame(*readResult(model.document, id), result);

    Case fewer = model.pulled();
    fewer.particleCount = 200;
    model.edit([&](auto& edit) { setCase(edit, model.document, id, fewer); });
    const std::size_t count = model.solveAndStore().particles.size();
    EXPECT_EQ(model.document.store().bulkOf("IfcStructuralPointConnection").size(), count);
    EXPECT_EQ(model.document.instancesOf("IfcVertexPoint").size() +
                  model.document.store().bulkOf("IfcVertexPoint").size(),
              count);
    EXPECT_THAT(model.faults() + model.staleness(), IsEmpty());
}

TEST_F(Solved, NoticesWhatChangesTheNumbers) {
    const auto after = [&](const std::function<void(ifc::Transaction&)>& work) {
        model.edit(work);
        std::string why = model.staleness();
        model.document.undo();
        EXPECT_THAT(model.staleness(), IsEmpty());
        return why;
    };
    const auto moved = [&](const char* name) {
        const Id point = model.document.find(model.idOf(name))["ObjectPlacement"]
                             .instance()["RelativePlacement"]
                             .instance()["Location"]
                             .reference();
        return after([&](auto& edit) { edit.set(point, "Coordinates", std::vector{0.0, 0.001, 0.0}); });
    };
    const auto given = [&](const ifc::MaterialValues& values) {
        return after([&](auto& edit) {
            ifc::storeMaterialValues(edit, model.document, model.document.instancesOf("IfcMaterial")[0].id(), values);
        });
    };
    EXPECT_THAT(after([&](auto& edit) { edit.set(solidOf("Plate").id(), "Depth", 0.2001); }),
                HasSubstr("shape or the place of Plate"));
    EXPECT_THAT(moved("Plate"), HasSubstr("shape or the place"));
    EXPECT_THAT(moved("Hole"), HasSubstr("openings of Plate"));
    EXPECT_THAT(after([&](auto& edit) { ifc::removeWithParts(edit, {model.idOf("Hole")}); }), HasSubstr("openings"));
    EXPECT_THAT(given({.youngsModulus = 200e9}), HasSubstr("material of Plate"));
    Case other = model.pulled();
    other.loads[0].traction.x() *= 2;
    EXPECT_EQ(after([&](auto& edit) { setCase(edit, model.document, id, other); }), "The case has changed.");

    EXPECT_THAT(moved("Other") + given({.density = 8000, .yieldStrength = 355e6}), IsEmpty());
    EXPECT_THAT(after([&](ifc::Transaction& edit) {
                    edit.set(solidOf("Plate")["SweptArea"].reference(), "ProfileName", "Flat");
                    ifc::setProperty(edit, model.idOf("Plate"), "Notes", "Painted",
                                     ifc::Literal::typed("IfcBoolean", true));
                    edit.set(model.idOf("Plate"), "Name", "Web");
                    renameCase(edit, model.document, id, "Tension");
                    setReview(edit, model.document, id, {.line = {{Vector3::Zero(), Vector3::Ones()}}});
                }),
                IsEmpty());
}

TEST_F(Solved, SeesADefectOnlyInTheDamagedView) {
    Case intact = model.pulled();
    intact.view = damage::View::Intact;
    model.edit([&](ifc::Transaction& edit) { edit.set(model.idOf("Hole"), "ObjectType", "Defect"); });
    EXPECT_THAT(model.staleness(), IsEmpty());
    model.edit([&](ifc::Transaction& edit) {
        setCase(edit, model.document, id, intact);
        storeParticles(edit, model.document, id, {});
    });
    model.solveAndStore();
    model.edit([&](ifc::Transaction& edit) { edit.set(solidOf("Hole").id(), "Depth", 0.15); });
    EXPECT_THAT(model.staleness(), IsEmpty());
}

TEST_F(Solved, OutlivesItsElementWithNothingDangling) {
    model.reopen();
    model.edit([&](auto& edit) { ifc::removeWithParts(edit, {model.idOf("Plate")}); });
    EXPECT_THAT(model.faults(), IsEmpty());
    EXPECT_THAT(model.staleness(), HasSubstr("No element has"));
    EXPECT_EQ(readResult(model.document, id)->particles.back().element, Id::None);
    EXPECT_EQ(readParticles(model.document, id)->size(), result.particles.size());
}

TEST_F(Solved, OutlastsRenumbering) {
    std::string text = model.document.text();
    for (std::size_t at = 0; (at = text.find('#', at + 1)) != std::string::npos;)
        text.insert(at + 1, "7");
    model.document = ifc::Document::fromText(text);
    EXPECT_THAT(model.staleness(), IsEmpty());
    EXPECT_EQ(readResult(model.document, model.first().id)->particles[0].element, model.idOf("Plate"));
}

TEST_F(Solved, WarningsStayTranslatable) {
    result.warnings = {{Severity::Warning,
                        {"/home/me/a.case.json"},
                        Text("%1 is %2% off at %3.").arg(Text("The %1").arg("web %1")).arg(5).arg("")}};
    model.edit([&](auto& edit) { storeResult(edit, model.document, id, result); });
    const Problem back = readResult(model.document, id)->warnings.at(0);
    EXPECT_EQ(back.what.translated([](const std::string& source) { return source == "The %1" ? "Der %1" : source; }),
              "Der web %1 is 5% off at .");
    EXPECT_TRUE(back.remedy.empty());
    EXPECT_EQ(back.where.file, "a.case.json");
}

TEST_F(Solved, HandEditsAreRefusedAndSolvingAgainMendsThem) {
    const ifc::Document whole = model.document;
    const std::vector<std::pair<std::string, std::string>> edits{
        {"IFCSTRUCTURALLOADSINGLEDISPLACEMENT($,", "IFCSTRUCTURALLOADSINGLEDISPLACEMENT($,1"},
        {"IFCSTRUCTURALLOADSINGLEDISPLACEMENT(", "IFCSTRUCTURALLOADSINGLEFORCE("},
        {"IFCVERTEXPOINT(#", "IFCVERTEXPOINT(#9999"},
        {"IFCRELCONNECTSSTRUCTURALACTIVITY(", "IFCNOTHING("},
        {"\"maxVonMises\":", "\"maxVonMises\":1"},
        {"\"probes\":2", "\"probes\":2000000000"},
        {"\"marks\":[", "\"marks\":[7,"},
        {"'Stresses',$,(IFCTEXT('", "'Stresses',$,(IFCTEXT('AAAA"},
        {"'Details'", "'Other'"}};
    for (const auto& [start, replacement] : edits) {
        model.document = whole;
        editByHand(start, replacement);
        EXPECT_THAT(refusalOfResult(), AllOf(HasSubstr("model.ifc:"), HasSubstr("'Pull' cannot be used"),
                                             HasSubstr("Solve the case again")))
            << replacement;
        model.edit([&](auto& edit) { storeResult(edit, model.document, id, result); });
        expectSame(*readResult(model.document, id), result);
    }
    model.document = whole;
    editByHand(" particle'", " particles'");
    EXPECT_THAT(refusalOf([&] { std::ignore = readParticles(model.document, id); }), HasSubstr("Place new ones"));
    editByHand("plane-stress", "plain-stress");
    Problems problems;
    EXPECT_THAT(storedCases(model.document, problems), IsEmpty());
    EXPECT_THAT(describeAll(problems), AllOf(HasSubstr("'Pull' cannot be read"), HasSubstr("plain-stress")));
}

TEST_F(Solved, NoLostLineGivesOtherNumbers) {
    const std::string text = model.document.text();
    for (const Id lost : model.document.store().allIds()) {
        const bool isRepetitive =
            model.document.store().isBulk(lost) && model.document.store().statementOf(lost).size() < 200;
        if (lost < id || (isRepetitive && numberOf(lost) % 97 != 0)) continue;
        const std::string_view statement = model.document.store().statementOf(lost);
        auto document = ifc::Document::fromText(std::string(text).erase(text.find(statement), statement.size()));
        std::ignore = refusalOf([&] {
            if (const auto found = readResult(document, id)) expectSame(*found, result);
        });
        std::ignore = refusalOf([&] { document.edit({}, [&](auto& edit) { removeCase(edit, document, id); }); });
    }
}

TEST_F(Solved, SparesWhatAnotherProgramMadeItShare) {
    const ifc::Instance vertex = model.document.store().bulkOf("IfcVertexPoint").front();
    const Id point = vertex["VertexGeometry"].reference();
    model.edit([&](ifc::Transaction& edit) {
        edit.create("IfcAxis2Placement3D", {{"Location", point}});
        ifc::setProperty(edit, model.document.store().bulkOf("IfcStructuralPointConnection")[5].id(), "Notes", "Seen",
                         ifc::Literal::typed("IfcBoolean", true));
    });
    model.reopen();
    model.edit([&](auto& edit) { removeCase(edit, model.document, id); });
    EXPECT_TRUE(model.document.find(point));
    EXPECT_THAT(model.faults(), IsEmpty());
}

TEST_F(Solved, CancellingAndUndoLeaveTheDocumentAsItWas) {
    const std::string text = model.document.text();
    const Progress progress;
    progress.cancel();
    EXPECT_THROW(model.edit([&](auto& edit) { storeParticles(edit, model.document, id, {}, progress); }), Cancelled);
    const ifc::Document snapshot = model.document;
    model.document = inDialect(model.document, Dialect::Extended);
    EXPECT_TRUE(snapshot.text() == text);
    model.document.undo();
    EXPECT_TRUE(model.document.text() == text);
    expectSame(*readResult(model.document, id), result);
}

} // namespace soffit::test
