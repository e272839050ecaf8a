// The viewer, on two beams 2.4 m long whose fronts lie in y = 0: the lower from z = 0 to 0.6, the upper from 1 to 1.6.
#include "tests/ui/window_test.h"
#include "ui/tools/section_bar.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSlider>
#include <QTabWidget>
#include <QTest>
#include <QToolButton>
#include <QTreeWidget>

namespace soffit::test {
using ::testing::Contains;
using ::testing::Pair;
namespace {

const Vector3 onLowerBeam(1.9, 0, 0.3);
const Vector3 onUpperBeam(1.9, 0, 1.3);

class Viewer : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        std::filesystem::copy(testFile("damage/data"), folder.path(), std::filesystem::copy_options::recursive);
        open(model());
    }

    [[nodiscard]] std::filesystem::path model() const { return folder.path() / "every-form.ifc"; }
    [[nodiscard]] std::string facts() const { return textOf(find<QTreeWidget>("facts")); }
    [[nodiscard]] bool isShownAt(const Vector3& point) const {
        const auto hit = bench().viewport.pick(bench().viewport.camera().project(point).value());
        return hit && (hit->point - point).norm() < 1e-3;
    }
    void showTab(int index) { window->findChild<QTabWidget*>()->setCurrentIndex(index); }
};

bool isNear(const QColor& found, QRgb wanted) {
    const QColor other(wanted);
    return std::max({std::abs(found.red() - other.red()), std::abs(found.green() - other.green()),
                     std::abs(found.blue() - other.blue())}) < 50;
}

} // namespace

TEST_F(Viewer, PickingAndTheTreeSelectEachOther) {
    auto& tree = find<QTreeView>("elementTree");
    const QColor unselected = colourAt(onUpperBeam);
    clickAt(onLowerBeam);
    EXPECT_EQ(tree.selectionModel()->selectedRows().value(0).data().toString(), "Lower beam");
    EXPECT_THAT(facts(), AllOf(HasSubstr("Volume\t0.4155 m³"), HasSubstr("Contained in\tBridge")));
    click("units.us");
    EXPECT_THAT(facts(), HasSubstr("Volume\t14.67 ft³"));
    click(tree, "Upper beam");
    EXPECT_GT(colourAt(onUpperBeam).hsvSaturation(), unselected.hsvSaturation() + 50);
    clickAt(onLowerBeam, Qt::ControlModifier);
    EXPECT_THAT(selectedNames(), ElementsAre("Upper beam", "Lower beam"));
}

TEST_F(Viewer, ListsDefectsUnderTheirHostsAsPlainText) {
    click("workspace.inspect");
    EXPECT_EQ(textOf(find<QTreeView>("defectTree")),
              "Lower beam\tBeam\n Spall at the soffit\tSpalling\n Rust stain\tCorrosion\n"
              "Upper beam\tBeam\n Chipped edge\tSpalling\n Crack map\tCrack\n  Riß 1\tCrack\n  Riß 2\tCrack\n"
              "Railing\tRailing\n =Corroded <b>railing</b>\tCorrosion\n");
    click(find<QTreeView>("defectTree"), "Spall at the soffit");
    EXPECT_THAT(facts(), HasSubstr("Diameter\t151 mm"));
    EXPECT_THAT(textOf(find<QListWidget>("gallery")), ::testing::StartsWith("Spall from below"));
}

TEST_F(Viewer, DrawsThePhotoTheRightWayUp) {
    click("view.photos");
    click("camera.front");
    EXPECT_TRUE(isNear(colourAt({1.0, 0, 0.45}), 0xFF0000));
    EXPECT_TRUE(isNear(colourAt({1.4, 0, 0.45}), 0x00FF00));
    EXPECT_TRUE(isNear(colourAt({1.0, 0, 0.15}), 0x0000FF));
}

TEST_F(Viewer, NamesAMissingPhotoAndStillDrawsItsDefect) {
    std::filesystem::remove(folder.path() / "photos/rust.png");
    open(model());
    EXPECT_THAT(textOf(find<QTreeWidget>("problems")),
                AllOf(HasSubstr("photos/rust.png was not found"), HasSubstr("Spall at the soffit")));
    click("view.photos");
    clickAt({1.2, 0, 0.3});
    EXPECT_THAT(selectedNames(), ElementsAre("Rust stain"));
}

TEST_F(Viewer, TickingAContextTicksItsSubcontexts) {
    showTab(1);
    auto& checklist = find<QTreeWidget>("contextChecklist");
    click(checklist, "Photos");
    EXPECT_THAT(bench().display.viewSettings().contexts.value(),
                AllOf(Contains(Id{39}), Contains(Id{40}), Contains(Id{20})));
    EXPECT_TRUE(isNear(colourAt({1.0, 0, 0.45}), 0xFF0000));
    click(checklist, "Body");
    EXPECT_FALSE(isShownAt(onLowerBeam));
    EXPECT_TRUE(isShownAt(onUpperBeam));
}

TEST_F(Viewer, SelectingHidingAndSwitchingViewsBuildNothing) {
    const Vector3 inChip(1.1, 0, 1.55);
    click("view.intact");
    const std::size_t built = bench().viewport.scene().model().chunksBuilt();
    EXPECT_TRUE(isShownAt(inChip));
    click("view.damaged");
    EXPECT_FALSE(isShownAt(inChip));
    const QColor solid = colourAt(onLowerBeam);
    clickAt(onLowerBeam);
    press(Qt::Key_H);
    EXPECT_FALSE(isShownAt(onLowerBeam));
    const QColor background = colourAt(onLowerBeam);
    EXPECT_NE(background, solid);
    press(Qt::Key_A);
    EXPECT_EQ(colourAt(onLowerBeam), solid);
    clickAt(onUpperBeam);
    press(Qt::Key_I);
    EXPECT_EQ(colourAt(onLowerBeam), background);
    press(Qt::Key_G);
    EXPECT_THAT((std::array{solid, background}), Not(Contains(colourAt(onLowerBeam))));
    EXPECT_EQ(bench().viewport.scene().model().chunksBuilt(), built);
}

TEST_F(Viewer, SearchesGroupsAndColours) {
    auto& tree = find<QTreeView>("elementTree");
    QTest::keyClicks(tree.parentWidget()->findChild<QLineEdit*>(), "beam UPPER");
    find<QComboBox>("grouping").setCurrentIndex(1);
    EXPECT_EQ(textOf(tree), "Beam\t1\n Upper beam\t\n");
    click("colour.class");
    const ui::Legend& legend = bench().display.colouring()->legend;
    ASSERT_EQ(legend.entries.size(), 2);
    EXPECT_EQ(legend.entries[0].label, "Beam (2)");
    EXPECT_NEAR(colourAt(onLowerBeam).hue(), QColor(0x77AADD).hue(), 4);
}

TEST_F(Viewer, ASectionIsSetOnAFaceSlidesFlipsAndIsCapped) {
    click("tool.section");
    clickAt({2.4, 0.15, 0.3});
    auto* bar = window->findChild<ui::SectionBar*>();
    bar->findChild<QLineEdit*>()->selectAll();
    QTest::keyClicks(bar->findChild<QLineEdit*>(), "900 mm\r");
    settle();
    const Vector3 onCap(1.5, 0.15, 0.3);
    EXPECT_TRUE(isShownAt(onCap));
    EXPECT_FALSE(isShownAt(onLowerBeam));
    EXPECT_TRUE(isNear(colourAt(onCap), 0x8B8B88));
    QTest::mouseClick(bar->findChildren<QToolButton*>().front(), Qt::LeftButton);
    EXPECT_TRUE(isShownAt(onLowerBeam));
    EXPECT_FALSE(isShownAt({1.2, 0, 0.3}));
}

TEST_F(Viewer, MeasuresBetweenCorners) {
    click("tool.measure");
    clickAt({0, 0, 0.6});
    clickAt({2.4, 0, 1.6});
    EXPECT_THAT(window->viewCommands().measureTool().readings(), Contains(Pair("Point to point", "2.6 m")));
    EXPECT_THAT(selectedNames(), IsEmpty());
}

TEST_F(Viewer, EditsUndoAndASavedViewComesBackFromTheFile) {
    const std::string original = contentsOf(model());
    clickAt(onLowerBeam);
    find<QLineEdit>("name").selectAll();
    QTest::keyClicks(&find<QLineEdit>("name"), "It's G1\r");
    EXPECT_THAT(textOf(find<QTreeView>("elementTree")), HasSubstr("It's G1"));
    click("edit.undo");
    click("file.save");
    EXPECT_EQ(contentsOf(model()), original);
    click("edit.redo");
    press(Qt::Key_H);
    click("camera.top");
    click("view.save");
    onDialog([](QDialog& dialog) { dynamic_cast<QMessageBox&>(dialog).button(QMessageBox::Save)->click(); });
    click("file.close");

    open(model());
    EXPECT_EQ(bench().session.document().find(Id{65})["Name"].text(), "It's G1");
    showTab(2);
    click(find<QListWidget>("savedViews"), "View 1");
    EXPECT_TRUE(bench().viewport.camera().forward().isApprox(-Vector3::UnitZ()));
    EXPECT_TRUE(bench().display.isHidden(Id{65}));
    click("file.check");
    EXPECT_THAT(notice(), HasSubstr("No departure"));
}

TEST_F(Viewer, ExportsTheSelectionAndShowsAReferenceModel) {
    clickAt(onUpperBeam);
    chooseFile(folder.path() / "beam.stl");
    click("file.exportSelection");
    EXPECT_GT(contentsOf(folder.path() / "beam.stl").size(), 84 + 12 * 50);
    press(Qt::Key_H);
    chooseFile(model());
    click("file.addReference");
    EXPECT_TRUE(isShownAt(onUpperBeam));
    click(find<QListWidget>("references"), "every-form");
    EXPECT_FALSE(isShownAt(onUpperBeam));
}

TEST_F(Viewer, BadFilesSayWhereAndWhyAndShowWhatTheyCan) {
    const std::string text = contentsOf(model());
    open(folder.write("notes.ifc", "Dear colleague"));
    EXPECT_THAT(notice(), HasSubstr("notes.ifc, line 1: This is not an IFC file"));
    EXPECT_TRUE(isShownAt(onLowerBeam));

    open(folder.write("short.ifc", text.substr(0, text.find("#100=") + 20)));
    EXPECT_THAT(textOf(find<QTreeWidget>("problems")), AllOf(HasSubstr("cut short"), HasSubstr("line 107")));
    EXPECT_TRUE(isShownAt(onLowerBeam));

    open(folder.write("dangling.ifc", std::string(text).replace(text.find("#62=IFCEXTRUDEDAREASOLID(#56"), 28,
                                                                "#62=IFCEXTRUDEDAREASOLID(#999")));
    EXPECT_TRUE(isShownAt(onUpperBeam));
    click(find<QTreeWidget>("problems"), "SweptArea refers to #999");
    EXPECT_THAT(selectedNames(), ElementsAre("Lower beam"));

    open(folder.write("types.ifc", ifcText("#1=IFCBEAMTYPE('',$,'T',$,$,$,$,$,$,.BEAM.);")));
    EXPECT_THAT(notice(), HasSubstr("holds only types"));
}

} // namespace soffit::test
