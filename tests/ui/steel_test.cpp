// Classes, hierarchy and fabrication data in the Model workspace.
#include "core/base/files.h"
#include "core/ifc/classes.h"
#include "core/ifc/hierarchy.h"
#include "core/ifc/objects.h"
#include "tests/steel/models.h"
#include "tests/ui/window_test.h"
#include "ui/common/wording.h"

namespace soffit::test {
namespace {

class Steel : public WindowTest {
protected:
    void SetUp() override {
        WindowTest::SetUp();
        QSettings().remove("classRules");
        open(folder.write("bridge.ifc", proxyBridge("IFC2X3").text()));
    }

    [[nodiscard]] const ifc::Document& document() const { return bench().session.document(); }
    [[nodiscard]] QTreeView& tree() const { return find<QTreeView>("elementTree"); }
    void select(const std::vector<Id>& objects) {
        bench().session.select(objects);
        settle();
    }

    /// Opens the strip's menu and its submenu, and clicks the class.
    void chooseClass(const char* menuName, const QString& className) {
        auto* menu = &find<QMenu>(menuName);
        menu->popup(window->mapToGlobal({400, 200}));
        auto* entry = menu->findChild<QAction*>(menuName + ('.' + className));
        ASSERT_NE(entry, nullptr) << className.toStdString();
        if (auto* level = qobject_cast<QMenu*>(entry->parent()); level != menu) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(level->menuAction()).center());
            ASSERT_TRUE(QTest::qWaitFor([&] { return level->isVisible(); }));
            menu = level;
        }
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(entry).center());
        settle();
    }

    void edit(const QString& field, const QString& text) {
        auto* tabs = find<QTabWidget>("propertyTabs").tabBar();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
        settle();
        click(find<QTreeWidget>("fields"), field);
        auto& line = find<QLineEdit>("valueEditor");
        line.selectAll();
        QTest::keyClicks(&line, text);
        QTest::keyClick(&line, Qt::Key_Return);
        settle();
    }

    /// Notes what the preview lists, and applies it.
    void applyPreview() {
        onDialog([this](QDialog& dialog) {
            preview = textOf(*dialog.findChild<QTableView*>("changes"));
            confirm(dialog);
        });
    }

    std::string preview;
};

} // namespace

TEST_F(Steel, BuildsTheHierarchyByMenuAndByDragging) {
    const std::string original = document().text();
    select({web, flange, weld});
    chooseClass("model.group", "IfcBridgeGirderSegment");
    const Id segment = bench().session.selection().at(0);
    type(find<QLineEdit>("name"), "S1");
    click(tree(), "Building");
    chooseClass("model.class", "IfcSteelBridge");
    chooseClass("model.new", "IfcBridgeSpan");

    QAbstractItemModel& rows = *tree().model();
    const auto rowOf = [&](const char* name) {
        return rows.match(rows.index(0, 0), Qt::DisplayRole, name, 1, Qt::MatchRecursive).at(0);
    };
    const std::unique_ptr<QMimeData> dragged(rows.mimeData({rowOf("S1")}));
    rows.dropMimeData(dragged.get(), Qt::MoveAction, -1, -1, rowOf("Span 1"));
    settle();
    EXPECT_THAT(textOf(tree()), AllOf(HasSubstr("Building\tSteel bridge"),
                                      HasSubstr("Span 1\tSpan\n    S1\tGirder segment\n     Web")));
    rows.dropMimeData(dragged.get(), Qt::MoveAction, -1, -1, rowOf("Web"));
    settle();
    EXPECT_THAT(notice(), HasSubstr("'S1' holds 'Web'"));

    select({segment});
    click("model.ungroup");
    EXPECT_EQ(ifc::nameOf(ifc::holderOf(document().find(web))), "Span 1");
    for (int step = 0; step < 6; ++step)
        click("edit.undo");
    EXPECT_EQ(document().text(), original);
}

TEST_F(Steel, RecordsAndShowsTheLoadPath) {
    click(tree(), "Web");
    click("model.restsOn");
    click(tree(), "Flange");
    click(tree(), "Flange");
    click("model.restsOn");
    clickAt({0, -0.3, 1});
    click(tree(), "Web");
    EXPECT_EQ(textOf(find<QTreeWidget>("loadPath")),
              "1\tWeb #100\trests on\tFlange #200\n2\tFlange #200\trests on\tPier #400\n");
    EXPECT_FALSE(bench().display.colouring()->colours.contains(weld));
    EXPECT_TRUE(bench().display.colouring()->colours.contains(pier));
    click(find<QTreeWidget>("loadPath"), "2");
    QTest::mouseClick(&find<QToolButton>("removeStep"), Qt::LeftButton);
    EXPECT_EQ(textOf(find<QTreeWidget>("loadPath")), "1\tWeb #100\trests on\tFlange #200\n");
    click("model.loadPath");
    EXPECT_EQ(bench().display.colouring(), nullptr);
}

TEST_F(Steel, ClassifiesByRulesWithAPreview) {
    onDialog([](QDialog& dialog) {
        auto& rules = *dialog.findChild<QTableWidget*>("rules");
        QTest::keyClicks(rules.cellWidget(0, 1), "we*");
        QTest::keyClicks(rules.cellWidget(0, 2), "Stiff");
        confirm(dialog);
    });
    applyPreview();
    click("model.rules");
    EXPECT_EQ(
        preview,
        "Web #100\tClass\tBuilding element proxy\tStiffener\nWeld 1 #300\tClass\tBuilding element proxy\tStiffener\n");
    click("schema.extended");
    EXPECT_EQ(document().find(web).typeName(), "IfcStiffener");
    click("edit.undo");
    EXPECT_EQ(document().find(web).typeName(), "IfcPlate");
}

TEST_F(Steel, EditsManyElementsWithUnits) {
    select({web, flange});
    edit("Camber", "2 in");
    edit("Plate thickness", "16");
    edit("Deflection limit", "l / 600");
    edit("Serial number", "007");
    edit("Strength", "much");
    EXPECT_THAT(notice(), HasSubstr("'much' cannot be read"));
    constexpr auto design = "Pset_SteelBridgeComponentDesign";
    EXPECT_EQ(propertyOf(document(), flange, design, "Camber") + propertyOf(document(), web, design, "Thickness"),
              "0.0508m0.016m");
    EXPECT_THAT(textOf(find<QTreeWidget>("fields")), AllOf(HasSubstr("Name\t(different)"), HasSubstr("limit\tL/600"),
                                                           HasSubstr("number\t007"), HasSubstr("Strength\t–")));

    click("model.completeness");
    EXPECT_THAT(textOf(find<QTableView>("completeness")), HasSubstr("Serial number 007, also of Flange"));
    EXPECT_EQ(bench().display.colouring()->colours.size(), 2);
    click("view.save");
    EXPECT_THAT(document().text(), HasSubstr(R"("colourBy":["own")"));
    click("edit.undo");
    click("edit.undo");
    EXPECT_THAT(textOf(find<QTableView>("completeness")),
                AllOf(Not(HasSubstr("also of")), HasSubstr("Unique code, Official name")));
}

TEST_F(Steel, FillsExportsAndImportsTheSchedule) {
    onDialog(confirm);
    applyPreview();
    click("steel.fill");
    EXPECT_THAT(preview, HasSubstr("Flange #200\tDesign › Width\t\t400 mm"));
    click("model.schedule");
    EXPECT_THAT(textOf(find<QTableView>("schedule")), HasSubstr("Web\tBuilding element proxy\t1\t904.3 kg"));
    chooseFile(folder.path() / "schedule.csv");
    click("steel.exportSchedule");
    std::string table = contentsOf(folder.path() / "schedule.csv");
    table.replace(table.find(",400,"), 5, ",450,");
    chooseFile(folder.write("changed.csv", table));
    applyPreview();
    click("steel.import");
    EXPECT_EQ(preview, "Flange #200\tDesign › Width\t400 mm\t450 mm\n");
    chooseFile(folder.write("bad.csv", "GlobalId,Class\nnone,IfcBeam"));
    click("steel.import");
    EXPECT_THAT(notice(), HasSubstr("Row 2, column 1"));
}

TEST_F(Steel, PrintsLabelsThatADecoderReadsAndThatFindTheirComponent) {
    select({web, pier});
    onDialog([](QDialog& dialog) {
        dialog.findChild<QComboBox*>("property")->setCurrentText("QR code");
        dialog.findChild<QLineEdit*>("pattern")->setText("qr://梁<b>-###");
        confirm(dialog);
    });
    applyPreview();
    click("steel.number");
    select({});
    onDialog(confirm);
    chooseFile(folder.path() / "labels.pdf");
    click("steel.labels");
    onDialog([](QDialog& dialog) {
        dialog.findChild<QLineEdit*>()->setText("qr://梁<b>-002 ");
        confirm(dialog);
    });
    click("steel.findLabel");
    EXPECT_THAT(selectedNames(), ElementsAre("Pier"));

    for (const char* peer : {"pdftoppm", "zbarimg"})
        if (QStandardPaths::findExecutable(peer).isEmpty())
            GTEST_SKIP() << "Skipped decoding, because " << peer << " is not there.";
    const QString stem = ui::pathToQString(folder.path() / "labels");
    ASSERT_EQ(QProcess::execute("pdftoppm", {"-r", "150", "-gray", "-png", "-singlefile", stem + ".pdf", stem}), 0);
    QProcess decoder;
    decoder.start("zbarimg", {"--quiet", "--raw", "--nodbus", stem + ".png"});
    ASSERT_TRUE(decoder.waitForFinished());
    QStringList codes = QString::fromUtf8(decoder.readAllStandardOutput()).split('\n', Qt::SkipEmptyParts);
    codes.sort();
    EXPECT_EQ(codes.join(' ').toStdString(),
              "0000000000000000000200 0000000000000000000300 qr://梁<b>-001 qr://梁<b>-002");
}

} // namespace soffit::test
