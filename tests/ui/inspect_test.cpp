// Recording damage by clicks.
#include "core/damage/drawing/sketch.h"
#include "core/ifc/objects.h"
#include "core/ifc/schema_check.h"
#include "tests/ui/window_test.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/photos/photo_view.h"

#include <QtCharts/QChartView>
#include <QtCharts/QLineSeries>

namespace soffit::test {
namespace fs = std::filesystem;
using ::testing::Contains;
namespace {

/// Where the corners of a chequerboard of 4 × 4 squares lie in its photo, from the top left clockwise.
const QPolygonF skewedCorners(QVector<QPointF>{{130, 60}, {700, 170}, {640, 450}, {60, 560}});

/// A JPEG file that lies on its side, and whose EXIF data say so and give its date.
std::string skewedChequerboard() {
    QImage picture(800, 600, QImage::Format_RGB32);
    picture.fill(Qt::darkGreen);
    QPainter painter(&picture);
    QTransform perspective;
    QTransform::squareToQuad(skewedCorners, perspective);
    painter.setTransform(perspective);
    for (int i = 0; i < 16; ++i)
        painter.fillRect(QRectF(QPointF(i % 4, i >> 2) / 4, QSizeF(0.25, 0.25)), i == 0                 ? Qt::red
                                                                                 : (i + i / 4) % 2 == 0 ? Qt::black
                                                                                                        : Qt::white);
    painter.end();
    QBuffer jpeg;
    picture.transformed(QTransform().rotate(-90)).save(&jpeg, "jpg", 95);
    const QByteArray exif = QByteArray::fromHex("FFE10042 457869660000 4D4D002A00000008 0002 0112 0003 00000001 "
                                                "00060000 0132 0002 00000014 00000026 00000000") +
                            QByteArray("2024:03:25 10:00:00", 20);
    return QByteArray(jpeg.data()).insert(2, exif).toStdString();
}

class Inspect : public WindowTest {
protected:
    /// The outer face of the sample's girder A1.
    static Vector3 web(double x, double z) { return {x, -4.3, z}; }

    void openAndFace(const fs::path& file, const Box3& box) {
        open(file);
        click("workspace.inspect");
        bench().viewport.fit(std::array{box}, Vector3::UnitY());
        settle();
    }
    void openSample() { openAndFace(ui::toPath(ui::sampleModels().front()), {web(6.9, 5.4), web(11, 6.8)}); }

    void draw(const char* tool, const std::vector<Vector3>& points, const std::map<const char*, QString>& sizes = {}) {
        click(tool);
        for (const auto& [name, typed] : sizes)
            type(find<QLineEdit>(name), typed);
        for (const Vector3& point : points)
            clickAt(point);
        if (points.size() > 1) press(Qt::Key_Return);
        EXPECT_EQ(notice(), "");
    }

    void drapeChequerboard(const std::vector<Vector3>& corners) {
        chooseFile(folder.write("card/Schach 1.jpg", skewedChequerboard()));
        click("inspect.attach");
        onDialog([](QDialog& dialog) {
            auto& view = *dialog.findChild<ui::PhotoView*>();
            ASSERT_TRUE(QTest::qWaitFor([&] { return !view.picture().isNull(); }, 60'000));
            for (const QPointF& corner : skewedCorners)
                QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.mapFromScene(corner));
            confirm(dialog);
        });
        click("inspect.drape");
        for (const Vector3& corner : corners)
            clickAt(corner);
    }

    /// Close to each corner of each square.
    void expectSquareSquares(const Vector3& topLeft) {
        bench().session.select({});
        click("workspace.model");
        bench().viewport.drawNow();
        const QImage seen = bench().viewport.grabFramebuffer();
        for (int i = 0; i < 64; ++i) {
            const int column = i % 8 / 2;
            const int row = i / 16;
            const Vector3 offset(column + (i % 2 == 0 ? 0.12 : 0.88), 0, -row - (i / 8 % 2 == 0 ? 0.12 : 0.88));
            const QColor colour = seen.pixelColor(pixelOf(topLeft + offset / 4) * seen.devicePixelRatio());
            EXPECT_EQ(colour.green() > 128, (row + column) % 2 == 1) << i;
            EXPECT_EQ(colour.red() > 128, (row + column) % 2 == 1 || row + column == 0) << i;
        }
        click("workspace.inspect");
    }

    void addInspection(const QDate& date) {
        onDialog([date](QDialog& dialog) {
            dialog.findChild<QDateEdit*>()->setDate(date);
            confirm(dialog);
        });
        click("inspect.newInspection");
    }

    [[nodiscard]] const ifc::Document& document() const { return bench().session.document(); }
    [[nodiscard]] damage::Defect defect(const char* name) const {
        return *bench().session.model()->defects.find(ifc::findElement(document(), name).id());
    }
    [[nodiscard]] double measured(const char* name, const char* measurement) const {
        return defect(name).history.asOf().valueOf(measurement).value_or(-1);
    }
    [[nodiscard]] double volumeOf(const char* name) const {
        return geometry::measure(bench().feeder.partsOf(ifc::findElement(document(), name).id()).at(0)->shape)
            .volume.value();
    }
    [[nodiscard]] std::string table() const { return textOf(find<QTableView>("defectTable")); }
};

TEST_F(Inspect, RecordsTwoInspectionsAndFindsThemAgain) {
    openSample();
    const double before = volumeOf("Girder A1");
    draw("inspect.crack", {web(8, 5.5), web(8, 6.1), web(8.3, 6.5)}, {{"toolWidth", "0.2"}});
    EXPECT_NEAR(measured("Crack 1", "Length"), 1.1, 0.02);
    EXPECT_THAT(find<QLabel>("reason").text().toStdString(), HasSubstr("narrower than 0.012 in"));
    drapeChequerboard({web(7.6, 6.6), web(8.6, 6.6), web(8.6, 5.6), web(7.6, 5.6)});
    EXPECT_THAT(textOf(find<QListWidget>("gallery")), HasSubstr("25 Mar 2024"));
    expectSquareSquares(web(7.6, 6.6));

    click("view.damaged");
    const std::size_t built = bench().feeder.productsBuilt().size();
    draw("inspect.spall", {web(9.2, 5.7), web(10.2, 5.7), web(10.2, 6.2), web(9.2, 6.2)}, {{"toolDepth", "2 in"}});
    const double cut = before - volumeOf("Girder A1");
    EXPECT_NEAR(cut, 0.5 * 0.0508, 0.001);
    EXPECT_NEAR(measured("Spalling 1", "Volume"), cut, 1e-6);
    const std::vector<Id> products = bench().feeder.productsBuilt();
    for (const Id product : std::span(products).subspan(built))
        EXPECT_THAT((std::array{product, bench().session.model()->defects.parentOf(product)}),
                    Contains(defect("Spalling 1").host));

    addInspection(QDate::currentDate().addYears(3));
    clickAt(web(9.7, 5.8));
    type(find<QLineEdit>("measureDepth"), "4 in");
    EXPECT_NEAR(before - volumeOf("Girder A1"), 2 * cut, 1e-6);
    EXPECT_THAT(table(), HasSubstr("Spalling 1\tSpalling\tGirder A1\tCS3 Poor (suggested)\tGrown"));
    QTest::keyClick(&find<QSlider>("timeSlider"), Qt::Key_Left);
    settle();
    EXPECT_NEAR(before - volumeOf("Girder A1"), cut, 1e-6);
    EXPECT_THAT(table(), HasSubstr("CS3 Poor (suggested)\tNew"));

    const std::string recorded = document().text();
    int steps = 0;
    for (; document().isModified(); ++steps)
        click("edit.undo");
    EXPECT_EQ(steps, 6);
    EXPECT_NEAR(volumeOf("Girder A1"), before, 1e-9);
    for (; steps > 0; --steps)
        click("edit.redo");
    EXPECT_EQ(document().text(), recorded);

    chooseFile(folder.path() / "bridge.ifczip");
    click("file.save");
    fs::remove_all(folder.path() / "card");
    window = std::make_unique<ui::MainWindow>();
    window->show();
    ASSERT_TRUE(QTest::qWaitForWindowExposed(window.get()));
    openAndFace(folder.path() / "bridge.ifczip", {web(6.9, 5.4), web(11, 6.8)});
    EXPECT_EQ(document().text(), recorded);
    EXPECT_THAT(describeAll(ifc::checkSchema(document())) + describeAll(bench().session.problems()), IsEmpty());
    EXPECT_NEAR(before - volumeOf("Girder A1"), 2 * cut, 1e-6);
    click("view.photos");
    expectSquareSquares(web(7.6, 6.6));
    click(find<QTableView>("defectTable"), "Spalling 1");
    EXPECT_LT((bench().viewport.camera().target - web(9.7, 5.95)).norm(), 0.4);
    find<QTabWidget>("inspectTables").setCurrentIndex(2);
    EXPECT_EQ(find<QComboBox>("chartedMeasurement").currentText().toStdString(), "Depth");
    const auto* history = find<QComboBox>("chartedMeasurement").parentWidget()->findChild<QtCharts::QChartView*>();
    const auto& line = dynamic_cast<QtCharts::QLineSeries&>(*history->chart()->series().at(0));
    EXPECT_DOUBLE_EQ(line.at(0).y(), 50.8);
    EXPECT_DOUBLE_EQ(line.at(1).y(), 101.6);
}

TEST_F(Inspect, MovesReshapesMergesAndDeletes) {
    openSample();
    const double before = volumeOf("Girder A1");
    draw("inspect.area", {web(8, 5.7), web(8.5, 5.7), web(8.5, 6.2), web(8, 6.2)});
    EXPECT_NEAR(measured("Corrosion 1", "Area"), 0.25, 0.01);
    click("inspect.reshape");
    QTest::mousePress(&bench().viewport, Qt::LeftButton, {}, pixelOf(web(8.5, 6.2)));
    QMouseEvent drag(QEvent::MouseMove, pixelOf(web(9, 6.2)), Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(&bench().viewport, &drag);
    QTest::mouseRelease(&bench().viewport, Qt::LeftButton, {}, pixelOf(web(9, 6.2)));
    type(find<QLineEdit>("toolDepth"), "10");
    press(Qt::Key_Return);
    EXPECT_NEAR(before - volumeOf("Girder A1"), 0.375 * 0.01, 1e-4);

    click("inspect.move");
    clickAt(web(9.8, 6));
    EXPECT_NEAR(damage::sketchOf(document(), defect("Corrosion 1"))->spots[0].point.x(), 9.3, 0.02);
    EXPECT_NEAR(before - volumeOf("Girder A1"), 0.375 * 0.01, 1e-4);

    chooseFile(folder.write(
        "pit.obj", "v 0 0 0\nv 200 0 0\nv 200 200 0\nv 0 200 0\nv 100 100 -60\nf 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5\n"));
    draw("inspect.scan", {web(8, 6)});
    EXPECT_NEAR(measured("Spalling 1", "Volume"), 0.0008, 1e-8);
    clickAt(web(9.6, 5.85), Qt::ControlModifier);
    click("inspect.merge");
    EXPECT_THAT(table(), AllOf(HasSubstr("Spalling 1 (merged)"), Not(HasSubstr("Corrosion 1"))));
    press(Qt::Key_Delete);
    EXPECT_NEAR(volumeOf("Girder A1"), before, 1e-9);
    EXPECT_THAT(describeAll(ifc::checkSchema(document())), IsEmpty());
}

TEST_F(Inspect, LocatesAMissingPhotoAndHandsTheDefectsOn) {
    openAndFace(folder.write("model/a.ifc", contentsOf(testFile("damage/data/every-form.ifc"))),
                {Vector3::Zero(), Vector3(2.4, 0.3, 1.7)});
    click(find<QTableView>("defectTable"), "Spall at the soffit");
    EXPECT_THAT(textOf(find<QListWidget>("gallery")), HasSubstr("Missing"));
    chooseFile(testFile("damage/data/photos/rust.png"));
    click("inspect.locate");
    EXPECT_THAT(describeAll(bench().session.problems()), IsEmpty());

    chooseFile(folder.write("bad.csv", "Name;Host;Date\nA;Railing;1.2.2024\nB;Pier;1.2.2024\n"));
    click("inspect.import");
    EXPECT_THAT(notice(), HasSubstr("Row 3"));
    chooseFile(folder.write("good.csv", "Name;Host;Date\nLoose post;Railing;1.2.2024\n"));
    click("inspect.import");
    type(find<QLineEdit>("defectFilter"), "RAILING loose");
    EXPECT_THAT(table(), AllOf(HasSubstr("Loose post"), Not(HasSubstr("Spall"))));

    chooseFile(folder.path() / "report.html");
    click("inspect.report");
    const QString report = ui::toQString(contentsOf(folder.path() / "report.html"));
    EXPECT_THAT(report.toStdString(), AllOf(HasSubstr("=Corroded &lt;b&gt;railing&lt;/b&gt;"),
                                            Not(HasSubstr("<b>railing")), HasSubstr("Depth 12 mm")));
    // Two overviews, six defects and a photo.
    EXPECT_EQ(report.count("<img src=\"data:image/jpeg"), 9);
    chooseFile(folder.path() / "report.pdf");
    click("inspect.report");
    EXPECT_THAT(contentsOf(folder.path() / "report.pdf"),
                AllOf(::testing::StartsWith("%PDF"), HasSubstr("/DCTDecode")));
    chooseFile(folder.path() / "topics.bcf");
    click("inspect.export");
    EXPECT_THAT(contentsOf(folder.path() / "topics.bcf"), HasSubstr("snapshot.png"));
}

} // namespace
} // namespace soffit::test
