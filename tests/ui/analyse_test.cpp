// Setting up cases and editing their particles by clicks.
#include "core/ifc/schema_check.h"
#include "tests/ui/analyse_window.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"

namespace soffit::test {
using Page = ui::Study::Page;
using ::testing::Not;
namespace {

class Analyse : public AnalyseWindow {
protected:
    /// In the inclusion's mid-plane.
    static Vector3 at(double x, double y) { return {x, y, 0.125}; }

    [[nodiscard]] std::string missing() const { return find<QLabel>("missing").text().toStdString(); }
    [[nodiscard]] std::string outline() const { return textOf(find<QTreeView>("caseOutline")); }
    [[nodiscard]] std::ptrdiff_t countWithin(const Vector3& centre, double radius) const {
        return std::ranges::count_if(particles(),
                                     [&](const auto& one) { return (one.position - centre).norm() < radius; });
    }
    [[nodiscard]] Vector3 particleNearest(const Vector3& point, analysis::Role role) const {
        return std::ranges::min(
                   particles(), {},
                   [&](const auto& one) { return one.role == role ? (one.position - point).norm() : HUGE_VAL; })
            .position;
    }

    void setUpInclusion() {
        openReference("inclusion", false);
        clickAt({0.1, 0.1, 0.25});
        clickAt({0.5, 0.5, 0.25}, Qt::ControlModifier);
        click("workspace.analyse");
        EXPECT_THAT(missing(), AllOf(HasSubstr("A support"), HasSubstr("A load")));
        choose("kind", "Plane stress");
        click("analyse.roller");
        hoverAt(at(0, 0.3));
        EXPECT_FALSE(analyse().tools().placeTool().lit().lines.empty());
        clickAt(at(0, 0.3));
        tick("hinged");
        click("analyse.atPoint");
        click("analyse.pinned");
        clickAt(at(0, 0.5));
        choose("holdX", "Free");
        click("analyse.atPoint");
        click("analyse.pressure");
        clickAt(at(1, 0.3));
        type(find<QLineEdit>("pressure"), "-12.7 MPa");
        click("analyse.probe");
        for (const Vector3& probe : {at(1, 1), at(1, 0.5), at(0.5, 1), at(0.5, 0.5), at(0.75, 0.5)})
            clickAt(probe);
        press(Qt::Key_Escape);
        EXPECT_EQ(missing(), "Ready to solve.") << outline();
    }

    void editParticles() {
        showPage(Page::Particles);
        const std::size_t count = particles().size();
        click("analyse.addParticle");
        clickAt(at(0.2, 0.8));
        EXPECT_EQ(particles().size(), count + 1) << notice();

        click("analyse.select");
        clickAt(particleNearest(at(0.15, 0.15), analysis::Role::Inner));
        press(Qt::Key_Delete);
        EXPECT_EQ(particles().size(), count) << notice();

        const Vector3 onEdge = particleNearest(at(0.3, 0), analysis::Role::Boundary);
        clickAt(onEdge);
        dragThrough({onEdge, onEdge + Vector3(0.005, 0.05, 0)});
        EXPECT_EQ(countWithin(onEdge, 1e-6), 0) << notice();
        EXPECT_LT((particleNearest(onEdge, analysis::Role::Boundary) - onEdge - Vector3(0.005, 0, 0)).norm(), 0.0025);

        const std::ptrdiff_t sparse = countWithin(at(0.85, 0.85), 0.04);
        click("analyse.refine");
        dragThrough({at(0.8, 0.85), at(0.9, 0.85)});
        EXPECT_GT(countWithin(at(0.85, 0.85), 0.04), sparse * 3 / 2) << notice();
        const std::size_t refined = particles().size();
        click("analyse.thin");
        clickAt(at(0.85, 0.15));
        EXPECT_LT(particles().size(), refined) << notice();
    }
};

TEST_F(Analyse, TheInclusionIsBuiltByClicksEditedSolvedAndReopened) {
    setUpInclusion();
    editParticles();
    const analysis::Particles edited = particles();
    click("analyse.solve");
    expectReference(result(), "inclusion");
    ASSERT_EQ(result().particles.size(), edited.size());
    for (std::size_t i = 0; i < edited.size(); ++i)
        ASSERT_LT((result().particles[i].position - edited[i].position).norm(), 1e-6) << i;

    click("file.save");
    const std::filesystem::path file = bench().session.document().storage().path();
    const std::size_t instances = bench().session.document().instancesOf("IfcRoot").size();
    open(file);
    click("workspace.analyse");
    expectReference(result(), "inclusion");
    EXPECT_FALSE(study().solved()->whyOutOfDate);
    EXPECT_THAT(describeAll(ifc::checkSchema(bench().session.document())), IsEmpty());
    EXPECT_THAT(textOf(find<QTreeView>("elementTree")), Not(HasSubstr("Structural point")));
    click("analyse.solve");
    EXPECT_EQ(bench().session.document().instancesOf("IfcRoot").size(), instances);
}

TEST_F(Analyse, AnEditThatWouldBreakTheBodyIsRefusedAndAllOthersUndo) {
    openReference("inclusion", true);
    showPage(Page::Particles);
    const analysis::Particles before = particles();
    click("analyse.select");
    clickAt(at(1, 0));
    press(Qt::Key_Delete);
    EXPECT_THAT(notice(), HasSubstr("corner"));
    click("analyse.addParticle");
    clickAt(at(1.05, 0.7));
    EXPECT_THAT(notice(), HasSubstr("outside"));
    EXPECT_EQ(particles(), before);

    click("analyse.lasso");
    dragThrough({at(0.1, 0.1), at(0.18, 0.1), at(0.14, 0.18)});
    const std::size_t selected = analyse().tools().selectTool().selected().size();
    EXPECT_GT(selected, 2);
    press(Qt::Key_Delete);
    EXPECT_EQ(particles().size(), before.size() - selected) << notice();
    click("edit.undo");
    EXPECT_EQ(particles(), before);

    type(*find<QSpinBox>("particleCount").findChild<QLineEdit*>(), "1000");
    EXPECT_NEAR(particles().size(), 1000, 250);
    click("analyse.solve");
    const double coarse = result().errorEstimate;
    click("analyse.refineByError");
    EXPECT_TRUE(study().solved()->whyOutOfDate);
    click("analyse.solve");
    EXPECT_LT(result().errorEstimate, coarse);
}

TEST_F(Analyse, LoadsGoOnABoxOrOnSelectedParticlesAndTheirSymbolsAreClicked) {
    openReference("inclusion", true);
    click("analyse.pressure");
    dragThrough({at(0.2, 1.03), at(0.4, 0.97)});
    type(find<QLineEdit>("pressure"), "2 MPa");
    showPage(Page::Particles);
    click("analyse.select");
    dragThrough({at(0.6, -0.03), at(0.8, 0.03)});
    click("analyse.force");
    type(find<QLineEdit>("forceY"), "30");
    click("analyse.solve");
    EXPECT_NEAR(result().applied.y(), 30e3 - 2e6 * 0.2 * 0.25, 3e3) << outline();

    clickAt(analyse().scene().symbols().at(3).marks.at(0).position + Vector3(0, 0.03, 0));
    EXPECT_EQ(find<QLineEdit>("pressure").text().toStdString(), "2000 kPa");
    press(Qt::Key_Delete);
    EXPECT_EQ(setup().loads.size(), 2);
    showPage(Page::Result);
    EXPECT_THAT(find<QLabel>("resultState").text().toStdString(), HasSubstr("Out of date"));
    click("edit.undo");
    EXPECT_FALSE(study().solved()->whyOutOfDate);
}

TEST_F(Analyse, SaveAsTurnsEitherDialectIntoTheOther) {
    openReference("inclusion", true);
    click("analyse.solve");
    for (const auto& [type, particle] : {std::pair("IFC model with Soffit's extension (*.ifc)", "POINTMEMBER"),
                                         std::pair("IFC model, standard dialect (*.ifc)", "POINTCONNECTION")}) {
        const std::filesystem::path file = folder.path() / (std::string(particle) + ".ifc");
        onDialog([file, filter = type](QDialog& dialog) {
            dynamic_cast<QFileDialog&>(dialog).selectNameFilter(filter);
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(QString::fromStdString(file.string()));
            QTest::keyClick(dialog.findChild<QLineEdit*>("fileNameEdit"), Qt::Key_Return);
        });
        click("file.saveAs");
        EXPECT_NE(contentsOf(file).find(std::string("=IFCSTRUCTURAL") + particle), std::string::npos) << type;
        open(file);
        click("workspace.analyse");
        expectReference(result(), "inclusion");
        EXPECT_FALSE(study().solved()->whyOutOfDate);
    }
}

TEST_F(Analyse, TheExamplesAmongTheSamplesMeetTheirReferences) {
    for (const auto& [sample, name] : {std::pair(1, "inclusion"), std::pair(2, "diaphragm")}) {
        open(folder.write(std::string(name) + ".ifc", contentsOf(ui::toPath(ui::sampleModels().at(sample)))));
        EXPECT_THAT(describeAll(ifc::checkSchema(bench().session.document())), IsEmpty());
        click("analyse.solve");
        expectReference(result(), name);
        click("edit.undo");
    }
}

TEST_F(Analyse, CasesAreDuplicatedRenamedExportedAndDeleted) {
    openReference("inclusion", true);
    click("analyse.duplicateCase");
    click("analyse.renameCase");
    type(find<QLineEdit>("caseName"), "=Soft <b>core</b>");
    click(find<QTreeView>("caseOutline"), "Steel core");
    choose("material", "C30/37");
    EXPECT_THAT(outline(), HasSubstr("E 33 GPa"));
    chooseFile(folder.path() / "soft.case.json");
    click("analyse.exportCase");
    EXPECT_EQ(analysis::readCase(folder.path() / "soft.case.json").materials.at("Steel core").youngsModulus, 33e9);
    EXPECT_EQ(find<QComboBox>("cases").currentText().toStdString(), "=Soft <b>core</b>");
    click("analyse.deleteCase");
    EXPECT_EQ(study().cases().size(), 1);
    EXPECT_TRUE(setup().materials.empty());
    click("edit.undo");
    choose("cases", "Soft");
    EXPECT_EQ(setup().materials.size(), 1);
}

} // namespace
} // namespace soffit::test
