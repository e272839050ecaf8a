// The newcomer's first minute, and the same jobs on a model that lacks material values.
#include "tests/ui/analyse_window.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>
#include <QTreeView>

namespace soffit::test {
namespace {

class MainJob : public AnalyseWindow {
protected:
    QImage picture() {
        bench().viewport.drawNow();
        return bench().viewport.grabFramebuffer();
    }
};

/// 6 m long, 0.3 m wide and 0.6 m deep, of a concrete that has only a name.
const std::string plainBeam = ifcText(R"(
#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#2=IFCUNITASSIGNMENT((#1));#3=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#2);
#4=IFCCARTESIANPOINT((0.,0.,0.));#5=IFCAXIS2PLACEMENT3D(#4,$,$);#6=IFCBLOCK(#5,6.,0.3,0.6);
#7=IFCSHAPEREPRESENTATION($,'Body','CSG',(#6));#8=IFCPRODUCTDEFINITIONSHAPE($,$,(#7));
#9=IFCBEAM('0000000000000000000002',$,'Beam',$,$,$,#8,$,$);#10=IFCMATERIAL('C30/37',$,$);
#11=IFCRELASSOCIATESMATERIAL('0000000000000000000003',$,$,$,(#9),#10);)");

} // namespace

TEST_F(MainJob, TheSampleShowsItsDamageSolvesAndExportsWithNothingToType) {
    QTest::mouseClick(&find<QAbstractButton>("sample"), Qt::LeftButton);
    settle();
    EXPECT_THAT(describeAll(bench().session.problems()), IsEmpty());
    EXPECT_THAT(textOf(find<QTreeView>("defectTree")),
                AllOf(HasSubstr("Spall"), HasSubstr("Crack"), HasSubstr("Corrosion")));

    click(find<QTreeView>("defectTree"), "Spall");
    press(Qt::Key_Escape);
    std::vector<QImage> pictures;
    for (const char* view : {"view.intact", "view.damaged", "view.defects", "view.photos", "view.condition"}) {
        click(view);
        pictures.push_back(picture());
        EXPECT_EQ(std::ranges::count(pictures, pictures.back()), 1) << view << " looks like another view.";
    }

    click("analyse.solve");
    EXPECT_LT((result().applied + result().reaction).norm(), 1e-6 * result().applied.norm());
    EXPECT_THAT(analyse().scene().resultView().legend().scaleLabels().front().toStdString(), HasSubstr("MPa"));
    const auto least = std::ranges::min(result().particles, {}, &analysis::PointResult::vonMises);
    EXPECT_GT(colourAt(least.position).hsvSaturation(), 100);

    chooseFile(folder.path() / "bridge");
    click("frame.exportStaad");
    EXPECT_THAT(contentsOf(folder.path() / "bridge.std"),
                AllOf(HasSubstr("MEMBER INCIDENCES"), HasSubstr("PERFORM ANALYSIS")));
    EXPECT_THAT(notice(), HasSubstr("bridge.std"));
}

TEST_F(MainJob, SolveAsksForMissingValuesOnceAndMeetsBeamTheory) {
    open(folder.write("beam.ifc", plainBeam));
    clickAt({3, 0, 0.3});
    onDialog([](QDialog& dialog) {
        for (const auto& [key, typed] : {std::pair("E", "30000 N/mm2"), std::pair("density", "2.5 t/m3")}) {
            dialog.findChild<QLineEdit*>(key)->selectAll();
            QTest::keyClicks(dialog.findChild<QLineEdit*>(key), typed);
        }
        confirm(dialog);
    });
    for (int round = 0; round < 2; ++round) {
        click("analyse.solve");
        // M / W = (w L² / 8) / (b h² / 6)
        const double stress = 2500 * 9.81 * 0.6 * 36 / 8 / (0.36 / 6);
        EXPECT_NEAR(result().probes.at(0).stress[0], stress, 0.01 * stress);
    }
    choose("resultField", "Displacement");
    EXPECT_THAT(analyse().scene().resultView().legend().scaleLabels().front().toStdString(), HasSubstr("mm"));
    while (bench().session.document().nextUndo())
        click("edit.undo");
    EXPECT_EQ(bench().session.document().text(), plainBeam);
}

TEST_F(MainJob, SolveTakesASolidAndACaseWithAPointCloud) {
    open(folder.write("beam.ifc", plainBeam));
    clickAt({3, 0, 0.3});
    click("workspace.analyse");
    choose("kind", "Solid");
    click("analyse.simplySupported");
    click("analyse.ownWeight");
    onDialog(confirm);
    click("analyse.solve");
    EXPECT_EQ(result().kind, analysis::Kind::Solid);
    const double stress = result().reaction.z() * 6 / 8 / 0.018;
    EXPECT_NEAR(result().probes.at(0).stress[0], stress, 0.01 * stress);
    EXPECT_GT(colourAt({1.5, 0, 0.4}).hsvSaturation(), 100);

    folder.write("scan.csv", "x;y;z\n1;0,1;0,2\n2;0;0,3\n9;0;0\n");
    chooseFile(
        folder.write("scan.case.json", R"({"elements": ["Beam"], "kind": "solid", "particles": {"file": "scan.csv"},
        "loads": [{"gravity": [0, 0, -9.81]}], "supports": [{"face": [0, 0.15, 0.3], "fix": "xyz"}]})"));
    click("analyse.openCase");
    EXPECT_THAT(describeAll(bench().session.problems()), HasSubstr("outside"));
    click("analyse.solve");
    EXPECT_TRUE(std::ranges::any_of(result().particles, [](const analysis::PointResult& particle) {
        return (particle.position - Vector3(1, 0.1, 0.2)).norm() < 1e-6;
    }));
}

TEST_F(MainJob, ARefusedCaseSaysWhyAndLeavesNoResult) {
    open(folder.write("beam.ifc", plainBeam));
    chooseFile(
        folder.write("free.case.json",
                     R"({"elements": ["Beam"], "kind": "plane-stress", "materials": {"Beam": {"E": 3e10, "nu": 0.2}},
        "loads": [{"face": [3, 0.15, 0.6], "pressure": 1000}], "supports": []})"));
    click("analyse.openCase");
    click("analyse.solve");
    EXPECT_THAT(notice(), HasSubstr("support"));
    EXPECT_EQ(study().solved(), nullptr);
}

TEST_F(MainJob, CancelStopsASolve) {
    open(folder.write("beam.ifc", plainBeam));
    chooseFile(
        folder.write("fine.case.json",
                     R"({"elements": ["Beam"], "kind": "plane-stress", "materials": {"Beam": {"E": 3e10, "nu": 0.2}},
        "plane": {"origin": [0, 0.15, 0], "normal": [0, 1, 0]}, "particles": {"count": 500000},
        "loads": [{"face": [3, 0.15, 0.6], "pressure": 1000}], "supports": [{"face": [0, 0.15, 0.3], "fix": "xz"}]})"));
    click("analyse.openCase");
    const std::string before = bench().session.document().text();
    find<QAction>("analyse.solve").trigger();
    auto& cancel = find<QPushButton>("cancel");
    ASSERT_TRUE(QTest::qWaitFor([&] { return cancel.isVisible(); }, 60'000)) << notice();
    QTest::mouseClick(&cancel, Qt::LeftButton);
    settle();
    EXPECT_EQ(study().solved(), nullptr);
    EXPECT_FALSE(cancel.isVisible());
    EXPECT_EQ(bench().session.document().text(), before);
}

TEST_F(MainJob, ExportAsksForTheValuesThatTheModelLacks) {
    open(testFile("ui/data/paper1_frame.ifc"));
    onDialog(confirm);
    chooseFile(folder.path() / "frame.std");
    click("frame.exportStaad");
    EXPECT_THAT(notice(), HasSubstr("Joints: 8, members: 8"));
    EXPECT_THAT(contentsOf(folder.path() / "frame.std"), HasSubstr("TYPE CONCRETE"));
}

} // namespace soffit::test
