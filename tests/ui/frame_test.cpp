// The Frame workspace: review, correct, save and export.
#include "tests/ui/window_test.h"
#include "ui/frame/frame_review.h"
#include "ui/frame/frame_symbols.h"
#include "ui/frame/frame_workspace.h"

#include <QAction>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>
#include <QTest>
#include <QTreeView>

namespace soffit::test {
namespace {

/// A portal of proxies, whose beam stops 0.4 m short of its right column, and a chair. None has a material.
/// If it has more, those are a girder on a bearing on a pier, and furniture far away.
std::string gappedPortal(bool hasMore = false) {
    std::string text = "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#2=IFCUNITASSIGNMENT((#1));"
                       "#3=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#2);\n";
    auto add = [&, next = 1](const char* type, const char* name, const char* corner, const char* sizes) mutable {
        text += fmt::format(
            "#{0}0=IFCCARTESIANPOINT(({1}));#{0}1=IFCAXIS2PLACEMENT3D(#{0}0,$,$);#{0}2=IFCBLOCK(#{0}1,{2});"
            "#{0}3=IFCSHAPEREPRESENTATION($,'Body','CSG',(#{0}2));#{0}4=IFCPRODUCTDEFINITIONSHAPE($,$,(#{0}3));"
            "#{0}5={3}('1{0:021}',$,'{4}',$,$,$,#{0}4,$,$);\n",
            next++, corner, sizes, type, name);
    };
    add("IFCBUILDINGELEMENTPROXY", "Left", "-0.2,-0.2,0.", "0.4,0.4,4.");
    add("IFCBUILDINGELEMENTPROXY", "Right", "5.8,-0.2,0.", "0.4,0.4,4.");
    add("IFCBUILDINGELEMENTPROXY", "<b>Beam</b>", "0.2,-0.15,3.4", "5.2,0.3,0.6");
    add("IFCFURNITURE", "Chair", "3.,0.,0.", "0.5,0.5,1.");
    if (!hasMore) return ifcText(text);
    add("IFCCOLUMN", "Pier", "-0.2,2.7,0.", "0.4,0.6,3.");
    add("IFCDISCRETEACCESSORY", "Bearing", "-0.2,2.8,3.", "0.4,0.4,0.2");
    add("IFCBEAM", "Girder", "-0.2,2.85,3.2", "6.,0.3,0.6");
    add("IFCFURNITURE", "Bench", "300.,0.,0.", "0.5,0.5,1.");
    return ifcText(text);
}

class FrameWindow : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        open(folder.write("portal.ifc", gappedPortal()));
        click("workspace.frame");
    }

    [[nodiscard]] const ui::FrameDraft& draft() const {
        return *window->findChild<ui::FrameWorkspace*>()->review().draft();
    }
    [[nodiscard]] std::string review() const { return textOf(find<QTreeView>("frameReview")); }

    void choose(const char* name, const QString& row) {
        auto& box = find<QComboBox>(name);
        ASSERT_TRUE(box.isVisible()) << name;
        QTest::mouseClick(&box, Qt::LeftButton);
        box.view()->setCurrentIndex(box.model()->index(box.findText(row), 0));
        QTest::keyClick(box.view(), Qt::Key_Return);
        settle();
    }
};

} // namespace

TEST_F(FrameWindow, ListsWhatToReviewAndSelectsItsElements) {
    EXPECT_THAT(review(), AllOf(HasSubstr("Separate parts"), HasSubstr("Loose ends"), HasSubstr("Guessed roles"),
                                HasSubstr("IfcFurniture is not part of the frame")));
    click(find<QTreeView>("frameReview"), "not joined to the largest");
    EXPECT_THAT(selectedNames(), ElementsAre("Right"));
    clickAt({3, 0, 3.7});
    EXPECT_THAT(selectedNames(), ElementsAre("<b>Beam</b>"));
    EXPECT_THAT(textOf(find<QTreeView>("signature")), HasSubstr("Rectangle 600 × 300 mm"));
    EXPECT_EQ(find<QComboBox>("frameRole").currentText(), "Automatic: Beam");
}

TEST_F(FrameWindow, DrawsLinesAndOnRequestSectionsOnlyWhileItIsOpen) {
    constexpr int vivid = 150;
    const Vector3 flank(3, -0.15, 3.5);
    EXPECT_GT(colourAt({3, 0, 3.7}).hsvSaturation(), vivid);
    EXPECT_LT(colourAt(flank).hsvSaturation(), vivid);
    click("frame.sections");
    EXPECT_GT(colourAt(flank).hsvSaturation(), vivid);
    click("workspace.model");
    EXPECT_LT(colourAt(flank).hsvSaturation(), vivid);
}

TEST_F(FrameWindow, TheToleranceAndLeavingOutAreUndone) {
    type(find<QLineEdit>("joiningTolerance"), "45 cm");
    EXPECT_THAT(review(), Not(HasSubstr("Separate parts")));
    click("edit.undo");
    EXPECT_THAT(review(), HasSubstr("Separate parts"));
    EXPECT_THAT(find<QLineEdit>("joiningTolerance").text().toStdString(), HasSubstr("50"));
    type(find<QLineEdit>("joiningTolerance"), "45 m");
    EXPECT_THAT(notice(), HasSubstr("out of range"));

    clickAt({6, 0, 2});
    click("frame.leaveOut");
    EXPECT_EQ(draft().frame.elements.size(), 2U);
    click("edit.undo");
    EXPECT_EQ(draft().frame.elements.size(), 3U);
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(FrameWindow, ClicksJoinHoldAndReleaseAndAllOfItIsSavedAndExported) {
    click("frame.join");
    clickAt({5.4, 0, 3.7});
    clickAt({6, 0, 3.7});
    EXPECT_THAT(review(), AllOf(Not(HasSubstr("Separate parts")), HasSubstr("Joined to Right")));
    click("frame.support");
    clickAt({6, 0, 0});
    press(Qt::Key_Escape);
    clickAt({0, 0, 0});
    choose("jointSupport", "Sliding along x");
    clickAt({3, 0, 3.7});
    choose("frameStart", "Hinged");
    onDialog(confirm);
    click("frame.materials");
    click("file.save");

    open(folder.path() / "portal.ifc");
    click("workspace.frame");
    QTabBar& tabs = *find<QTabWidget>("frameTables").tabBar();
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(1).center());
    chooseFile(folder.path() / "portal.std");
    click("frame.exportStaad");
    std::string text = contentsOf(folder.path() / "portal.std");
    std::erase(text, '\r');
    EXPECT_EQ(find<QPlainTextEdit>("staadText").toPlainText().toStdString(), text);
    EXPECT_THAT(text, AllOf(HasSubstr("\n1 FIXED BUT FX MX MY MZ\n"), HasSubstr("\n3 PINNED\n"),
                            HasSubstr(" START MY MZ\n"), HasSubstr("TYPE CONCRETE"), Not(HasSubstr("ASSUMED"))));

    click(find<QTreeView>("frameReview"), "Joined to Right");
    click("frame.takeBack");
    EXPECT_THAT(review(), HasSubstr("Separate parts"));
}

TEST_F(FrameWindow, AJoinThatCannotBeMadeIsRefusedAndNotStored) {
    click("frame.join");
    clickAt({0, 0, 0});
    clickAt({0, 0, 3.7});
    EXPECT_THAT(notice(), HasSubstr("not joined, because a member would vanish"));
    EXPECT_FALSE(window->isWindowModified());
}

TEST_F(FrameWindow, ItsWarningsAreCountedAndLeaveTheTablesInView) {
    EXPECT_THAT(find<QAction>("view.problems").iconText().toStdString(), HasSubstr("Warnings"));
    onDialog(confirm);
    chooseFile(folder.path() / "portal.std");
    click("frame.exportStaad");
    EXPECT_THAT(notice(), HasSubstr("members: 3"));
    EXPECT_TRUE(find<QTabWidget>("frameTables").isVisible());
    const auto& table = find<QTableView>("frameElements");
    EXPECT_LE(table.horizontalHeader()->length(), table.viewport()->width());
    EXPECT_THAT(ui::FrameKey(draft().frame).labels(), testing::IsSupersetOf({"Fixed", "Loose end"}));
    click("workspace.model");
    EXPECT_EQ(find<QAction>("view.problems").iconText(), "No problems");
}

TEST_F(FrameWindow, FitsTheFrameAloneAndReleasesABearing) {
    open(folder.write("more.ifc", gappedPortal(true)));
    click("workspace.frame");
    EXPECT_GT((pixelOf({0, 0, 0}) - pixelOf({0, 0, 4})).manhattanLength(), 100);
    click(find<QTreeView>("frameReview"), "rigid connection");
    EXPECT_THAT(selectedNames(), ElementsAre("Bearing"));
    choose("frameBearing", "Pinned");
    EXPECT_THAT(draft().text.toStdString(), HasSubstr(" END MX MY MZ\n"));
    click("edit.undo");
    EXPECT_THAT(review(), HasSubstr("rigid connection"));

    // Its depth lies along x, which is the shorter side.
    click(find<QTableView>("frameElements"), "Pier");
    EXPECT_THAT(textOf(find<QTreeView>("signature")),
                testing::ContainsRegex("Rectangle 400 × 600 mm.*Iz\t[0.]*32.*Iy\t[0.]*72"));
}

TEST_F(FrameWindow, ARoleIsOverruledAndTheSignaturesFollow) {
    clickAt({3, 0, 3.7});
    choose("frameRole", "Brace");
    chooseFile(folder.path() / "signatures.csv");
    click("frame.signatures");
    EXPECT_THAT(contentsOf(folder.path() / "signatures.csv"),
                AllOf(HasSubstr(",brace,no,5.2,"), HasSubstr(",column,yes,4,")));
}

} // namespace soffit::test
