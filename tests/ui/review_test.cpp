// Looking at results, comparing them, and handing them on.
#include "tests/ui/analyse_window.h"
#include "ui/analyse/review_tabs.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"

namespace soffit::test {
namespace {

class Review : public AnalyseWindow {
protected:
    /// In the notched beam's mid-plane.
    static Vector3 at(double x, double z) { return {x, -0.15, z}; }

    [[nodiscard]] const ui::Plot& plot(ui::ReviewTabs::Tab tab) const {
        return find<ui::ReviewTabs>("review").plot(tab);
    }
    [[nodiscard]] std::string comparison() const { return textOf(find<QTreeView>("comparison")); }
    [[nodiscard]] const ui::ResultView& view() const { return analyse().scene().resultView(); }
};

TEST_F(Review, TheNotchedBeamIsComparedWithTheIntactOneAndChartedAlongALine) {
    openReference("notched-beam", true);
    click("analyse.compare");
    expectReference(result(), "notched-beam");
    ASSERT_NE(study().compared(), nullptr);
    const analysis::Result& intact = *study().compared()->result;
    const double change = largestDisplacementOf(result()) / largestDisplacementOf(intact) - 1;
    EXPECT_GT(change, 0.1);
    EXPECT_THAT(comparison(), AllOf(HasSubstr(fmt::format("+{:.1f} %", 100 * change)), HasSubstr("Probe 3")));
    EXPECT_EQ(find<QLabel>("differences").text().toStdString(), "The cases differ in: damage.");

    ui::Viewport* const second = analyse().scene().secondViewport();
    ASSERT_NE(second, nullptr);
    press(Qt::Key_P);
    EXPECT_EQ(second->camera().parallel, bench().viewport.camera().parallel);
    EXPECT_EQ(second->camera().target, bench().viewport.camera().target);

    choose("resultField", "Stress xx");
    click("analyse.line");
    clickAt(at(3, 0));
    clickAt(at(3, 0.6));
    const ui::Plot& chart = plot(ui::ReviewTabs::Line);
    ASSERT_EQ(chart.series.size(), 2);
    // Clamped at one end and propped at the other: M / W = (p b L² / 16) / (b h² / 6)
    const double bending = 1e5 * 36 / 16 / (0.36 / 6);
    EXPECT_NEAR(chart.series[1].points.back().y(), -bending, 0.02 * bending);
    EXPECT_NEAR(chart.series[1].points[100].y(), bending / 2, 0.03 * bending);
    EXPECT_TRUE(std::isnan(chart.series[0].points[50].y())) << "There is nothing in the notch.";
    EXPECT_NEAR(chart.series[0].points.back().y(), result().probes[0].stress[0], 0.02 * bending);

    choose("comparing", "difference");
    EXPECT_EQ(analyse().scene().secondViewport(), nullptr);
    hoverAt(at(3, 0.58));
    EXPECT_THAT(view().reading().join("").toStdString(), AllOf(::testing::StartsWith("-"), HasSubstr("MPa")));

    chooseFile(folder.path() / "report.html");
    click("inspect.report");
    EXPECT_THAT(contentsOf(folder.path() / "report.html"),
                AllOf(HasSubstr("Stress analysis: notched-beam"), HasSubstr("Largest deflection"),
                      HasSubstr("Along the line"), HasSubstr("Warnings of")));
}

TEST_F(Review, SolveTakesWhatIsBeingTypedAndKeepsEveryTwinInStep) {
    openReference("notched-beam", true);
    click("analyse.compareMethods");
    EXPECT_THAT(find<QLabel>("cautions").text().toStdString(), HasSubstr("(point collocation)\": "));
    click("analyse.compare");
    click(find<QTreeView>("caseOutline"), "Traction");
    auto& size = find<QLineEdit>("traction");
    QApplication::setActiveWindow(window.get());
    size.setFocus();
    size.selectAll();
    QTest::keyClicks(&size, "50");
    click("analyse.solve");
    EXPECT_NEAR(study().compared()->result->applied.z(), -5e4 * 6 * 0.3, 1);
    ASSERT_EQ(study().cases().size(), 3);
    for (const analysis::StoredCase& stored : study().cases())
        EXPECT_NEAR(analysis::readResult(bench().session.document(), stored.id)->applied.z(), -5e4 * 6 * 0.3, 1)
            << stored.name;
}

TEST_F(Review, ALoadThatTheDamageTakesAwayIsFlaggedUnlessItIsAsOnTheIntactBody) {
    openReference("notched-beam", true);
    click("analyse.pressure");
    clickAt(at(1, 0));
    click("analyse.compare");
    EXPECT_NEAR(result().applied.z(), study().compared()->result->applied.z(), 1);
    EXPECT_THAT(find<QLabel>("cautions").text().toStdString(), ::testing::Not(HasSubstr("different loads")));
    click(find<QTreeView>("caseOutline"), "Pressure");
    tick("asIntact");
    click("analyse.solve");
    EXPECT_THAT(find<QLabel>("cautions").text().toStdString(), HasSubstr("different loads"));
}

TEST_F(Review, APlaneCaseBecomesASolidThatIsLoadedFromTheSide) {
    openReference("notched-beam", false);
    click("workspace.analyse");
    click("analyse.simplySupported");
    choose("kind", "Solid");
    click("analyse.pressure");
    clickAt({1, -0.3, 0.59});
    showPage(ui::Study::Page::Particles);
    type(*find<QSpinBox>("particleCount").findChild<QLineEdit*>(), "1500");
    click("analyse.solve");
    EXPECT_EQ(result().kind, analysis::Kind::Solid);
    EXPECT_LT((result().applied - Vector3(0, 0, -1e4 * 6 * 0.3)).norm(), 1);
}

TEST_F(Review, ResultsAreColouredDeformedExportedAndReadBack) {
    openReference("inclusion", true);
    click("analyse.solve");
    choose("resultStyle", "Particles");
    choose("resultField", "Displacement along x");
    type(find<QLineEdit>("rangeLow"), "0");
    type(find<QLineEdit>("rangeHigh"), "0.2");
    EXPECT_EQ(view().legend().scaleLabels().front().toStdString(), "≥ 0.2 mm");
    find<QComboBox>("resultStyle").setFocus();
    QTest::keyClick(&find<QComboBox>("resultStyle"), Qt::Key_Up);
    settle();
    EXPECT_GT(colourAt({0.9, 0.3, 0.125}).red(), colourAt({0.9, 0.3, 0.125}).blue() + 80);
    EXPECT_LT(colourAt({1.05, 0.8, 0.125}).hsvSaturation(), 40);
    QTest::keyClick(&find<QSlider>("deformation"), Qt::Key_End);
    settle();
    EXPECT_GT(colourAt({1.05, 0.8, 0.125}).hsvSaturation(), 100);

    for (const auto& [action, name] : {std::pair("analyse.exportResult", "a.vtu"),
                                       {"analyse.exportResult", "a.csv"},
                                       {"analyse.exportDeck", "a.inp"},
                                       {"analyse.exportPicture", "a.png"}}) {
        chooseFile(folder.path() / name);
        click(action);
        EXPECT_GT(contentsOf(folder.path() / name).size(), 5000) << name;
    }
    chooseFile(folder.path() / "a.vtu");
    click("analyse.compareFile");
    EXPECT_THAT(comparison(), ::testing::ContainsRegex("Largest deflection[^\n]*0\\.0 %"));

    click("analyse.compareMethods");
    expectReference(*study().compared()->result, "inclusion");
    click("analyse.convergence");
    ASSERT_EQ(plot(ui::ReviewTabs::Convergence).series.size(), 5);
    const std::vector<QPointF>& corner = plot(ui::ReviewTabs::Convergence).series[0].points;
    EXPECT_NEAR(corner.at(2).x() / corner.at(0).x(), 9, 2.5);
    EXPECT_NEAR(corner.at(2).y(), 0.3879e-3, 1e-6);
    chooseFile(folder.path() / "chart.png");
    click("analyse.exportChart");
    EXPECT_FALSE(QImage(ui::pathToQString(folder.path() / "chart.png")).isNull());
}

TEST_F(Review, ASectionShowsTheInsideOfASolid) {
    openReference("spalled-beam", true);
    showPage(ui::Study::Page::Particles);
    type(*find<QSpinBox>("particleCount").findChild<QLineEdit*>(), "1500");
    click("analyse.solve");
    choose("resultField", "Stress xx");
    Box3 box;
    for (const analysis::PointResult& particle : result().particles)
        box.extend(particle.position);
    const Vector3 inside = box.center() + box.sizes().cwiseProduct(Vector3(-0.25, 0, 0.3));
    bench().viewport.setSections({{inside, Vector3::UnitX()}});
    bench().viewport.fit(std::array{Box3(inside - Vector3::Constant(0.5), inside + Vector3::Constant(0.5))},
                         -Vector3::UnitX());
    settle();
    hoverAt(inside);
    const double stress = study().solved()->sampler->at(inside)->stress[0];
    ASSERT_THAT(view().reading().join("").toStdString(), HasSubstr("MPa"));
    EXPECT_NEAR(view().reading().front().section(' ', 0, 0).toDouble() * 1e6, stress, 0.03 * std::abs(stress));
}

TEST_F(Review, ASpallOfTheSampleIsComparedWithTheLastInspection) {
    open(ui::toPath(ui::sampleModels().front()));
    click("workspace.inspect");
    click(find<QTreeView>("defectTree"), "Spall");
    click("workspace.analyse");
    click("analyse.compareInspections");
    ASSERT_NE(study().compared(), nullptr) << notice();
    EXPECT_GT(largestDisplacementOf(result()), largestDisplacementOf(*study().compared()->result));
}

} // namespace
} // namespace soffit::test
