#include "tests/ui/analyse_window.h"

#include "core/base/json_file.h"

#include <nlohmann/json.hpp>

namespace soffit::test {
namespace {

void sendMove(QWidget& widget, const QPoint& to, Qt::MouseButtons buttons) {
    QMouseEvent move(QEvent::MouseMove, to, Qt::NoButton, buttons, {});
    QApplication::sendEvent(&widget, &move);
}

} // namespace

const analysis::Result& AnalyseWindow::result() const {
    if (study().solved() == nullptr) throw std::runtime_error("There is no result. " + notice());
    return *study().solved()->result;
}

const analysis::Particles& AnalyseWindow::particles() const {
    if (!study().derived().particles) throw std::runtime_error("There are no particles. " + notice());
    return *study().derived().particles;
}

void AnalyseWindow::choose(const char* list, const QString& text) {
    auto& box = find<QComboBox>(list);
    const int row = box.findText(text, Qt::MatchContains);
    ASSERT_TRUE(box.isVisible() && row >= 0) << list << " does not offer " << text.toStdString();
    QTest::mouseClick(&box, Qt::LeftButton);
    QAbstractItemView& entries = *box.view();
    entries.setCurrentIndex(entries.model()->index(row, 0));
    QTest::keyClick(&entries, Qt::Key_Return);
    settle();
}

void AnalyseWindow::tick(const char* box) {
    auto& check = find<QCheckBox>(box);
    QTest::mouseClick(&check, Qt::LeftButton, {}, {8, check.height() / 2});
    settle();
}

void AnalyseWindow::showPage(ui::Study::Page page) {
    QTabBar& tabs = *find<QTabWidget>("analysePages").tabBar();
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(static_cast<int>(page)).center());
    settle();
}

void AnalyseWindow::hoverAt(const Vector3& point) {
    sendMove(bench().viewport, pixelOf(point), Qt::NoButton);
    QTest::qWait(100);
}

void AnalyseWindow::dragThrough(const std::vector<Vector3>& points) {
    QTest::mousePress(&bench().viewport, Qt::LeftButton, {}, pixelOf(points.front()));
    for (const Vector3& point : points)
        sendMove(bench().viewport, pixelOf(point), Qt::LeftButton);
    QTest::mouseRelease(&bench().viewport, Qt::LeftButton, {}, pixelOf(points.back()));
    settle();
}

void AnalyseWindow::openReference(const std::string& name, bool withCase) {
    open(folder.write(name + ".ifc", contentsOf(testFile("analysis/data/" + name + ".ifc"))));
    if (!withCase) return;
    chooseFile(testFile("analysis/data/" + name + ".case.json"));
    click("analyse.openCase");
}

void AnalyseWindow::expectReference(const analysis::Result& found, const std::string& name) {
    const auto expected = readJsonFile(testFile("analysis/data/" + name + ".expected.json"));
    ASSERT_EQ(found.probes.size(), expected["probes"].size());
    for (const bool isStress : {false, true}) {
        const char* const key = isStress ? "stress" : "displacement";
        double miss = 0;
        double largest = 0;
        for (std::size_t i = 0; i < found.probes.size(); ++i) {
            const auto values = expected["probes"][i][key].get<std::vector<double>>();
            for (int k = 0; k < std::ssize(values); ++k) {
                miss =
                    std::max(miss, std::abs((isStress ? found.probes[i].stress[k] : found.probes[i].displacement[k]) -
                                            values[k]));
                largest = std::max(largest, std::abs(values[k]));
            }
        }
        EXPECT_LE(miss, expected["tolerance"][key].get<double>() * largest) << name << ' ' << key;
    }
}

} // namespace soffit::test
