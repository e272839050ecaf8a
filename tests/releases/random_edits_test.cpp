// Random edits from all workspaces, on the kept files.
#include "core/analysis/case_text.h"
#include "core/analysis/stored/stored_cases.h"
#include "core/conversion/dialect.h"
#include "core/conversion/girder_change.h"
#include "core/damage/recording/recorder.h"
#include "core/damage/tables/defect_table.h"
#include "core/frame/choices.h"
#include "core/ifc/hierarchy.h"
#include "core/ifc/material_editing.h"
#include "core/ifc/objects.h"
#include "core/ifc/schema_check.h"
#include "core/ifc/spatial_tree.h"
#include "core/parametric/stored/record.h"
#include "core/steel/field_editor.h"
#include "core/steel/filling.h"
#include "core/steel/tables/inventory.h"
#include "tests/support/support.h"

#include <nlohmann/json.hpp>

#include <random>

namespace soffit::test {
namespace {

/// What each workspace reads from the model.
std::string contentsAsSeen(const ifc::Document& document) {
    std::string seen = toCsv(damage::historyTable(document, damage::Defects(document))) +
                       toCsv(damage::defectTable(document, damage::Defects(document))) +
                       toCsv(steel::propertyTable(document));
    const ifc::SpatialTree tree(document);
    for (const Id id : tree.descendantsOf(Id::None))
        seen += fmt::format("{} in {}\n", numberOf(id), numberOf(tree.parentOf(id)));
    Problems problems;
    for (const analysis::StoredCase& stored : analysis::storedCases(document, problems)) {
        const auto particles = analysis::readParticles(document, stored.id);
        const auto result = analysis::readResult(document, stored.id);
        seen += fmt::format("{} {} {} {} {}\n", stored.name, jsonOf(stored.setup, analysis::CaseForm::Stored).dump(),
                            particles ? particles->size() : 0, result ? result->probes.at(0).displacement.z() : 0,
                            analysis::whyOutOfDate(document, stored).has_value());
    }
    for (const frame::Choices::Entry& entry : frame::readChoices(document).entries)
        seen += entry.description.english() + '\n';
    for (const ifc::Instance& girder : parametric::girdersOf(document))
        for (const auto& parameter : parametric::readRecord(document, girder.id()).definition.parameters)
            seen += parameter.name + " = " + textOf(parameter.formula) + '\n';
    return seen + describeAll(problems);
}

class RandomEdits : public ::testing::TestWithParam<std::pair<const char*, unsigned>> {
protected:
    std::size_t below(std::size_t count) { return m_random() % count; }

    template <class Item>
    Item anyOf(const std::vector<Item>& items) {
        if (items.empty()) throw Refusal({}, Text(), Text());
        return items[below(items.size())];
    }

    Id anyComponent() {
        std::vector<ifc::Instance> elements = document.instancesOf("IfcElement");
        const damage::Defects defects(document);
        std::erase_if(elements, [&](const ifc::Instance& element) {
            return !element["Representation"].findInstance() || element.isA("IfcFeatureElement") ||
                   defects.find(element.id()) != nullptr;
        });
        return anyOf(elements).id();
    }

    void editModel(ifc::Transaction& edit) {
        const Id component = anyComponent();
        switch (below(5)) {
        case 0: return ifc::assignClass(edit, component, below(2) == 0 ? "IfcStiffener" : "IfcColumn");
        case 1: std::ignore = ifc::groupInto(edit, {component}, "IfcElementAssembly", "Büro's group"); return;
        case 2: return applyChanges(edit, steel::numberPieces(document, {component}, {.overwrites = true}));
        case 3: return applyChanges(edit, steel::fillFromModel(document, {component}, {.overwrites = true}));
        default:
            return applyChanges(edit, steel::changeField(document, {component}, {{"Own", "Remark"}},
                                                         {"桥 \\ " + std::to_string(below(100))}));
        }
    }

    void inspect(damage::Recorder& recorder) {
        const Date date = std::chrono::year(2024 + static_cast<int>(below(3))) / 5 / 1;
        const auto anyDefect = [&] { return anyOf(recorder.defects().all()).id; };
        switch (below(6)) {
        case 0: return recorder.remove({anyDefect()});
        case 1: return recorder.observe(anyDefect(), {.date = date, .state = 3, .note = "Wet; 'worse'"});
        case 2: std::ignore = recorder.merge({anyDefect(), anyDefect()}); return;
        case 3: return recorder.setHost(anyDefect(), anyComponent());
        default:
            const Id host = anyComponent();
            const damage::Surface surface = damage::surfaceOf(document, host, Id::None, date);
            const auto [corners, normal, isTwoSided] = anyOf(surface.facets());
            const damage::Spot spot{(corners[0] + corners[1] + corners[2]) / 3, normal};
            recorder.setShape(recorder.add(host, damage::typeNamed("Drill hole"), {}, {date}), host,
                              draw(surface, {damage::Form::Hole, {spot}, 0.03, 0.02}), date);
        }
    }

    void analyse(ifc::Transaction& edit) {
        Problems problems;
        const std::vector<analysis::StoredCase> cases = analysis::storedCases(document, problems);
        analysis::StoredCase stored = anyOf(cases);
        analysis::Particles particles = analysis::particlesOf(*m_result);
        switch (below(cases.size() > 1 ? 5 : 4)) {
        case 0: std::ignore = analysis::addCase(edit, document, stored.name, stored.setup); return;
        case 1: stored.setup.seed = below(100); return analysis::setCase(edit, document, stored.id, stored.setup);
        case 2: particles.resize(below(200)); return analysis::storeParticles(edit, document, stored.id, particles);
        case 3: return analysis::storeResult(edit, document, stored.id, *m_result);
        default: return analysis::removeCase(edit, document, stored.id);
        }
    }

    void chooseFrame(ifc::Transaction& edit) {
        switch (below(4)) {
        case 0: return frame::chooseRole(edit, anyComponent(), frame::Role::Brace);
        case 1: return frame::chooseJoin(edit, {anyComponent(), {1, 0, 0}}, {anyComponent(), {1, 0.1, 0}});
        case 2: return frame::choosePlateSize(edit, document, 1 + static_cast<double>(below(5)));
        default: return frame::takeBack(edit, anyOf(frame::readChoices(document).entries));
        }
    }

    void shapeGirder(ifc::Transaction& edit) {
        const Id girder = anyOf(parametric::girdersOf(document)).id();
        parametric::Definition definition = parametric::readRecord(document, girder).definition;
        definition.setSpanCount(2 + below(3));
        definition.set("L1", fmt::format("{} m", 20 + below(10)));
        std::ignore = conversion::changeGirder(edit, document, girder, definition);
    }

    /// Whether it changed anything. A refusal must not.
    bool editIn(std::size_t workspace) {
        const std::string before = document.text();
        const auto work = [&](ifc::Transaction& edit) {
            if (workspace == 0) editModel(edit);
            if (workspace == 1) damage::Recorder::run(edit, document, [&](damage::Recorder& one) { inspect(one); });
            if (workspace == 2) analyse(edit);
            if (workspace == 3) chooseFrame(edit);
            if (workspace == 4) shapeGirder(edit);
        };
        if (refusalOf([&] { document.edit({}, work); }) != "not refused") {
            EXPECT_TRUE(document.text() == before);
        }
        return document.text() != before;
    }

    ifc::Document document = ifc::Document::open(testFile(std::string("releases/data/") + GetParam().first));

private:
    std::mt19937 m_random{GetParam().second};
    std::shared_ptr<const analysis::Result> m_result =
        analysis::readResult(document, document.instancesOf("IfcStructuralAnalysisModel").at(0).id());
};

INSTANTIATE_TEST_SUITE_P(Seeded, RandomEdits,
                         ::testing::Values(std::pair("format-1-standard.ifczip", 1U),
                                           std::pair("format-1-standard.ifczip", 2U),
                                           std::pair("format-1-extended.ifczip", 3U),
                                           std::pair("format-1-extended.ifczip", 4U)));

} // namespace

TEST_P(RandomEdits, ReopenAlikeAtEveryStepAndUndoToTheOriginalBytes) {
    const ScratchFolder folder;
    const std::string original = document.text();
    const std::string seenAtFirst = contentsAsSeen(document);
    std::array<int, 5> edits{};
    for (int step = 0; step < 60; ++step) {
        SCOPED_TRACE(step);
        const std::size_t choice = below(edits.size() + 1);
        if (choice < edits.size()) {
            edits.at(choice) += editIn(choice) ? 1 : 0;
        } else if (below(2) == 0) {
            document.undo();
        } else {
            const bool isStandard = ifc::dialectOf(document.store()) == ifc::Dialect::Standard;
            document = conversion::inDialect(document, isStandard ? ifc::Dialect::Extended : ifc::Dialect::Standard);
        }
        ASSERT_THAT(document.write(folder.path() / "saved.ifc"), IsEmpty());
        const ifc::Document reopened = ifc::Document::open(folder.path() / "saved.ifc");
        ASSERT_TRUE(reopened.text() == document.text());
        ASSERT_THAT(describeAll(ifc::checkSchema(reopened)), IsEmpty());
        ASSERT_EQ(contentsAsSeen(reopened), contentsAsSeen(document));
    }
    EXPECT_THAT(edits, ::testing::Each(::testing::Gt(0)));

    const std::string edited = document.text();
    std::size_t undone = 0;
    while (document.undo())
        ++undone;
    EXPECT_TRUE(document.text() == original);
    EXPECT_EQ(contentsAsSeen(document), seenAtFirst);
    for (; undone > 0; --undone)
        document.redo();
    EXPECT_TRUE(document.text() == edited);
}

} // namespace soffit::test
