// The Girder workspace and its sketch editor, by clicks.
#include "core/ifc/objects.h"
#include "core/parametric/stored/record.h"
#include "tests/ui/window_test.h"
#include "ui/analyse/series_chart.h"
#include "ui/girder/sketch_canvas.h"

#include <QTest>

namespace soffit::test {

class GirderWindow : public WindowTest {
protected:
    [[nodiscard]] std::string label(const char* name) const { return find<QLabel>(name).text().toStdString(); }
    [[nodiscard]] QTableWidget& table() const { return find<QTableWidget>("parameters"); }
    [[nodiscard]] double drawnLength() const {
        Box3 all;
        for (const Box3& box : bench().feeder.boxesOf(bench().feeder.productsBuilt()))
            all.extend(box);
        return all.sizes().x();
    }

    void clickCell(const QString& name, int column) {
        QApplication::setActiveWindow(window.get());
        const QTableWidgetItem* cell = table().item(table().findItems(name, Qt::MatchExactly).first()->row(), column);
        table().scrollToItem(cell);
        QTest::mouseClick(table().viewport(), Qt::LeftButton, {}, table().visualItemRect(cell).center());
    }
    void typeAndEnter(const QString& text) {
        QTest::keyClicks(QApplication::focusWidget(), text);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        settle();
    }
    void setFormula(const QString& name, const QString& formula) {
        clickCell(name, 1);
        typeAndEnter(formula);
    }
    std::string factAt(const QString& station, const char* fact) {
        type(find<QLineEdit>("station"), station);
        return label(fact);
    }

    [[nodiscard]] ui::SketchCanvas& canvas() const { return find<ui::SketchCanvas>("sketch"); }
    void clickSketch(std::initializer_list<Vector2> places) {
        QApplication::setActiveWindow(window.get());
        for (const Vector2& place : places)
            QTest::mouseClick(&canvas(), Qt::LeftButton, {}, canvas().pixelOf(place).toPoint());
    }
    static void drag(
        QWidget& widget, const std::vector<QPoint>& path, const std::function<void()>& afterEach = [] {}) {
        QTest::mousePress(&widget, Qt::LeftButton, {}, path.front());
        for (const QPoint& pixel : path | std::views::drop(1)) {
            QMouseEvent move(QEvent::MouseMove, pixel, Qt::NoButton, Qt::LeftButton, {});
            QApplication::sendEvent(&widget, &move);
            afterEach();
        }
        QTest::mouseRelease(&widget, Qt::LeftButton, {}, path.back());
    }
};

TEST_F(GirderWindow, DrawsAndConstrainsASectionChangesASpanSavesReopensAndChangesItAgain) {
    click("file.new.box");
    click("girder.editSection");
    EXPECT_EQ(label("freedom"), "Fully constrained");
    click("sketch.clear");
    // A slab with one edge askew, from the axis.
    clickSketch({{0, 0}, {4, 0}, {4, -2}});
    EXPECT_THAT(label("sketchComplaint"), HasSubstr("open at P1"));
    EXPECT_FALSE(find<QAction>("sketch.apply").isEnabled());
    clickSketch({{-1, -2}, {0, 0}});
    EXPECT_EQ(label("freedom"), "Degrees of freedom left: 3");

    click("sketch.select");
    drag(canvas(), {canvas().pixelOf({-1, -2}).toPoint(), canvas().pixelOf({-0.4, -2}).toPoint()});
    click("sketch.vertical");
    clickSketch({{-0.2, -1}});
    EXPECT_EQ(label("freedom"), "Degrees of freedom left: 2");
    click("sketch.parallel");
    clickSketch({{2, 0}, {4, -1}});
    EXPECT_THAT(label("sketchComplaint"), HasSubstr("'parallel E1 E2' conflicts with: horizontal E1; vertical E2."));
    click("sketch.horizontal-distance");
    clickSketch({{2, 0}});
    typeAndEnter("b = 5 m");
    click("sketch.vertical-distance");
    clickSketch({{5, -1}});
    typeAndEnter("h");
    EXPECT_EQ(label("freedom"), "Fully constrained");
    click("sketch.circle");
    clickSketch({{2, -1}, {2.4, -1}});
    click("sketch.radius");
    clickSketch({{2, -0.6}});
    typeAndEnter("500 mm");
    EXPECT_EQ(label("freedom"), "Degrees of freedom left: 2");
    click("sketch.apply");
    EXPECT_EQ(factAt("55", "sectionArea"), "9.2146 m²");

    setFormula("L2", "64");
    EXPECT_EQ(factAt("38.4", "sectionDepth"), "4 m");
    chooseFile(folder.path() / "slab.ifc");
    click("file.save");
    click("file.close");
    open(folder.path() / "slab.ifc");
    press(Qt::Key_F7);
    setFormula("L2", "80");
    EXPECT_EQ(factAt("48", "sectionArea"), "24.215 m²");
    EXPECT_NEAR(drawnLength(), 176 + 1.8, 1e-3);
    EXPECT_THAT(textOf(table()), HasSubstr("b\t5 m\t5 m"));
}

TEST_F(GirderWindow, TakesEachChangeAsOneUndoStepAndRefusesABadOne) {
    click("file.new.steel-box");
    EXPECT_EQ(bench().session.document().nextUndo(), nullptr);
    setFormula("t_web", "16");
    EXPECT_THAT(textOf(table()), HasSubstr("t_web\t16 mm\t16 mm"));
    setFormula("t_tip", "20");
    EXPECT_THAT(textOf(table()), HasSubstr("t_tip\t20 mm\t20 mm"));
    const std::string before = bench().session.document().text();
    setFormula("L2", "L3");
    EXPECT_THAT(notice(), HasSubstr("L1 -> L2 -> L3 -> L1"));
    EXPECT_EQ(bench().session.document().text(), before);

    clickCell("L2", 0);
    auto& slider = find<QSlider>("parameterSlider");
    const QPoint middle = slider.rect().center();
    std::vector<double> lengths{drawnLength()};
    drag(slider, {middle, middle + QPoint(20, 0), middle + QPoint(40, 0), middle + QPoint(60, 0)}, [&] {
        settle();
        EXPECT_GT(drawnLength(), lengths.back() + 1);
        lengths.push_back(drawnLength());
    });
    click("edit.undo");
    EXPECT_EQ(bench().session.document().text(), before);
    EXPECT_NEAR(drawnLength(), lengths.front(), 1e-6);

    clickAt({42.5, 0, 0});
    EXPECT_NEAR(find<QSlider>("stationSlider").value(), 425, 3);

    click("girder.addSpan");
    click("girder.piers");
    EXPECT_NEAR(drawnLength(), 160, 1e-3);
    const ui::Plot& plot = static_cast<ui::SeriesChart&>(find<QGraphicsView>("girderChart")).plot();
    EXPECT_EQ(plot.series.at(0).points.back().x(), 160);
    EXPECT_NEAR(plot.series.at(0).points.back().y(), 0.2 - 1.6 * 0.005 + 0.144 + 0.032 * 1.945, 1e-6);
}

TEST_F(GirderWindow, AddsAGirderToAModelBindsAParameterAndExportsSections) {
    open(folder.write("site.ifc",
                      ifcText("#1=IFCSITE('0000000000000000000001',$,'Valley',$,$,$,$,$,.ELEMENT.,$,$,0.,$,$);")));
    press(Qt::Key_F7);
    click("girder.add.twin-t");
    type(find<QLineEdit>("parametersNew"), "ground = -L2 / 5");
    clickCell("ground", 0);
    onDialog([](QDialog& dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit*>("bindingAddress"), "Valley.RefElevation");
        confirm(dialog);
    });
    click("girder.bind");
    setFormula("L2", "60");
    EXPECT_EQ(bench().session.document().find(Id{1})["RefElevation"].number(), -12);

    onDialog([](QDialog& dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit*>("exportedStations"), "36; 66 m");
        confirm(dialog);
    });
    chooseFile(folder.path() / "sections.csv");
    click("girder.exportSections");
    EXPECT_THAT(contentsOf(folder.path() / "sections.csv"), AllOf(HasSubstr(",3.75,12,"), HasSubstr("\n66,2,")));
}

} // namespace soffit::test
