// What the window does in the background, all at once and while the user edits. The preset tsan runs these.
#include "core/analysis/presets.h"
#include "core/analysis/solve.h"
#include "core/analysis/stored/stored_cases.h"
#include "core/conversion/dialect.h"
#include "core/damage/tables/defect_table.h"
#include "core/frame/frame.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"
#include "core/ifc/schema_check.h"
#include "core/steel/filling.h"
#include "core/steel/schedule.h"
#include "core/steel/tables/inventory.h"
#include "tests/support/support.h"

#include <future>

namespace soffit::test {
namespace {

using Job = std::function<std::string(const ifc::Document&)>;

std::string shapesOf(const ifc::Document& document) {
    const auto requests = damage::ViewPlanner(document, {damage::View::Photos}).requests();
    std::vector<std::size_t> triangles(requests.size());
    geometry::ShapeBuilder(document).buildEach(requests, [&](std::size_t index, const geometry::Shape& shape) {
        triangles[index] = measure(shape).triangles;
    });
    return fmt::format("{}", fmt::join(triangles, " "));
}

std::string resultOf(const ifc::Document& document) {
    Problems problems;
    return std::to_string(
        analysis::readResult(document, analysis::storedCases(document, problems).at(0).id)->particles.size());
}

std::string deflectionOf(const ifc::Document& document, analysis::Idealisation kind, const Progress& progress = {}) {
    analysis::Case setup =
        analysis::ownWeightCase(document, {ifc::findElement(document, "Beam").id()}, analysis::Preset::Automatic, kind);
    setup.particleCount = 400;
    return fmt::format("{}", analysis::solve(document, setup, progress).probes.at(0).displacement.z());
}

/// Each job runs twice at once, on one snapshot, and must give what it gives alone.
void runTogether(const char* file, const std::vector<Job>& jobs) {
    ifc::Document document = ifc::Document::open(testFile(file));
    const ifc::Document snapshot = document;
    std::vector<std::future<std::string>> running;
    for (std::size_t i = 0; i < 2 * jobs.size(); ++i)
        running.push_back(std::async(std::launch::async, jobs[i / 2], std::cref(snapshot)));
    const Id element = document.instancesOf("IfcElement").at(0).id();
    for (int step = 0; step < 50; ++step) {
        document.edit({}, [&](ifc::Transaction& edit) {
            ifc::setProperty(edit, element, "Own", std::to_string(step), ifc::Literal::typed("IfcText", "a"));
        });
        if (step % 3 == 0) document.undo();
    }
    const ifc::Document alone = ifc::Document::open(testFile(file));
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        const std::string expected = jobs[i](alone);
        EXPECT_EQ(running[2 * i].get(), expected) << i;
        EXPECT_EQ(running[2 * i + 1].get(), expected) << i;
    }
}

} // namespace

TEST(Background, ReadersShareASnapshot) {
    runTogether(
        "releases/data/format-1-standard.ifczip",
        {shapesOf, resultOf, [](const auto& model) { return describeAll(ifc::checkSchema(model)); },
         [](const auto& model) { return toCsv(damage::defectTable(model, damage::Defects(model))); },
         [](const auto& model) { return toCsv(steel::propertyTable(model)); },
         [](const auto& model) { return toCsv(steel::scheduleTable(model, steel::scheduleOf(model))); },
         [](const auto& model) { return std::to_string(steel::fillFromModel(model, {}, {}).assignments.size()); },
         [](const auto& model) { return std::to_string(frame::buildFrame(model).members.size()); },
         [](const auto& model) { return model.storage().readAttachment("photos/rust.png").value_or(""); },
         [](const auto& model) {
             return std::to_string(conversion::inDialect(model, ifc::Dialect::Extended).store().size());
         }});
}

TEST(Background, SolvesRunSideBySide) {
    runTogether("analysis/data/spalled-beam.ifc",
                {[](const auto& model) { return deflectionOf(model, analysis::Idealisation::Plane); },
                 [](const auto& model) { return deflectionOf(model, analysis::Idealisation::Solid); }});
}

TEST(Background, ASolveThatIsCancelledLeavesTheNextAlone) {
    const ifc::Document document = ifc::Document::open(testFile("analysis/data/spalled-beam.ifc"));
    const std::string expected = deflectionOf(document, analysis::Idealisation::Plane);
    for (const double share : {0.2, 0.5, 0.8}) {
        const Progress progress;
        auto solving =
            std::async(std::launch::async, deflectionOf, std::cref(document), analysis::Idealisation::Plane, progress);
        while (progress.fraction() < share &&
               solving.wait_for(std::chrono::microseconds(100)) != std::future_status::ready) {
        }
        progress.cancel();
        EXPECT_EQ(deflectionOf(document, analysis::Idealisation::Plane), expected);
    }
}

} // namespace soffit::test
