// window_bench [MODEL]: times the window on a model, or else on the sample with no defects and with 2,000.
// window_bench --particles: times the Analyse workspace. It needs a display.
#include "bench/window/particles.h"
#include "bench/window/timing.h"
#include "core/damage/recording/recorder.h"
#include "core/ifc/objects.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/wording.h"
#include "ui/window/main_window.h"
#include "ui/window/start_up.h"

#include <fmt/core.h>

#include <QApplication>
#include <QTemporaryDir>

#include <random>

namespace soffit::bench {
namespace {

using damage::Form;

void timeModel(const ui::Workbench& bench, const std::filesystem::path& file) {
    const render::ModelLayer& layer = bench.viewport.scene().model();
    const double first = secondsInWindow(
        bench, [&] { bench.session.open(file); }, [&] { return layer.shownTriangles() > 0; });
    fmt::print("first picture\t{:.2f} s\nwhole model\t{:.2f} s\n", first, first + secondsInWindow(bench, [] {}));
    fmt::print("whole frame\t{:.2f} s, {} triangles\n", medianOf(3, [&] { return bench.viewport.drawNow(); }),
               layer.shownTriangles());
    fmt::print("moving frame\t{:.2f} s\n",
               medianOf(5, [&] { return secondsOf([&] { bench.viewport.drawAsWhileMoving(); }); }));
    const std::size_t chunks = layer.chunksBuilt();
    const std::vector<Id> one{bench.display.drawnProducts().front()};
    fmt::print("select\t{:.3f} s\n", secondsOf([&] { bench.session.select(one); }));
    fmt::print("hide\t{:.3f} s\n", secondsOf([&] { bench.display.hide(one); }));
    fmt::print("switch view, with its frame\t{:.2f} s\n",
               secondsInWindow(bench, [&] { bench.display.setViewSettings({damage::View::Intact}); }));
    fmt::print("chunks rebuilt\t{}\n", layer.chunksBuilt() - chunks);
}

/// On a girder's side: pins, cracks, areas, spalls and holes in turn.
damage::Sketch sketchOn(const Box3& girder, int number, std::mt19937& random) {
    const auto between = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
    const bool isFront = random() % 2 == 0;
    const Vector3 centre(between(girder.min().x() + 0.3, girder.max().x() - 0.3),
                         (isFront ? girder.min() : girder.max()).y(),
                         between(girder.min().z() + 0.2, girder.max().z() - 0.2));
    damage::Sketch sketch{static_cast<Form>(number % 5)};
    sketch.width = sketch.form == Form::Hole ? 0.04 : between(1e-4, 2e-3);
    sketch.depth = sketch.form >= Form::Spall ? between(0.01, 0.05) : 0;
    for (int i = 0; i < (fewestSpotsFor(sketch.form) > 1 ? 6 : 1); ++i)
        sketch.spots.push_back({centre + between(0.04, 0.12) * Vector3(std::cos(i), 0, std::sin(i)),
                                Vector3::UnitY() * (isFront ? -1 : 1)});
    return sketch;
}

void addDefects(ifc::Document& document, int count) {
    std::vector<std::pair<Id, damage::Surface>> girders;
    for (const ifc::Instance& beam : document.instancesOf("IfcBeam"))
        if (ifc::nameOf(beam).starts_with("Girder"))
            girders.emplace_back(beam.id(), damage::surfaceOf(document, beam.id(), Id::None, latestDate));
    std::mt19937 random(1);
    document.edit({}, [&](ifc::Transaction& edit) {
        damage::Recorder::run(edit, document, [&](damage::Recorder& recorder) {
            for (int i = 0; i < count; ++i) {
                const auto& [host, surface] = girders[i % girders.size()];
                const Id defect = recorder.add(host, damage::standardTypes()[i % 10], {}, {today()});
                recorder.setShape(defect, host, draw(surface, sketchOn(surface.bounds(), i, random)), today());
            }
        });
    });
}

/// What building the cut components costs beyond building them whole and building their cutters.
double secondsOfBooleans(const ifc::Document& document) {
    std::vector<geometry::ShapeRequest> cut = damage::ViewPlanner(document, {}).requests();
    std::erase_if(cut, [](const geometry::ShapeRequest& request) { return request.cuts.empty(); });
    std::vector<geometry::ShapeRequest> apart;
    for (const geometry::ShapeRequest& request : cut) {
        apart.push_back({request.body});
        for (const geometry::Represented& cutter : request.cuts)
            apart.push_back({cutter});
    }
    const auto secondsFor = [&](const std::vector<geometry::ShapeRequest>& requests) {
        return medianOf(3, [&] {
            return secondsOf([&] {
                geometry::ShapeBuilder(document).buildEach(requests, [](std::size_t, const geometry::Shape&) {});
            });
        });
    };
    return secondsFor(cut) - secondsFor(apart);
}

void timeDefects(const ui::Workbench& bench) {
    const QTemporaryDir folder;
    const auto opening = [&](const ifc::Document& document) {
        const std::filesystem::path file = ui::toPath(folder.filePath("model.ifc"));
        document.write(file);
        return medianOf(5, [&] { return secondsInWindow(bench, [&] { bench.session.open(file); }); });
    };
    ifc::Document document = ifc::Document::open(ui::toPath(ui::sampleModels().front()));
    document.edit({}, [&](ifc::Transaction& edit) {
        damage::Recorder::run(edit, document, [](damage::Recorder& recorder) {
            for (const damage::Defect& defect : recorder.defects().all())
                recorder.remove({defect.id});
        });
    });
    const double none = opening(document);
    addDefects(document, 2000);
    const double many = opening(document);
    const double booleans = secondsOfBooleans(document);
    fmt::print("no defects\t{:.3f} s\n2,000 defects\t{:.3f} s\ntheir booleans\t{:.3f} s\nratio\t{:.2f}\nproblems\t{}\n",
               none, many, booleans, many / (none + booleans), bench.session.problems().size());

    const Id host = ifc::findElement(bench.session.document(), "Girder B2").id();
    const std::size_t built = bench.feeder.productsBuilt().size();
    const double adding = secondsInWindow(bench, [&] {
        const damage::Surface surface = damage::surfaceOf(bench.session.document(), host, Id::None, latestDate);
        std::mt19937 random(2);
        const damage::Drawing drawing =
            draw(surface, sketchOn(surface.bounds(), static_cast<int>(Form::Spall), random));
        bench.session.edit({}, [&](ifc::Transaction& edit, const ifc::Document& target) {
            damage::Recorder::run(edit, target, [&](damage::Recorder& recorder) {
                recorder.setShape(recorder.add(host, {}, {}, {today()}), host, drawing, today());
            });
        });
    });
    const std::vector<Id> products = bench.feeder.productsBuilt();
    const auto others = std::ranges::count_if(std::span(products).subspan(built), [&](Id product) {
        return product != host && bench.session.model()->defects.parentOf(product) != host;
    });
    fmt::print("adding a spall\t{:.3f} s\nother components rebuilt\t{}\n", adding, others);
}

} // namespace
} // namespace soffit::bench

int main(int count, char** words) {
    using namespace soffit;
    try {
        ui::prepareQt();
        QCoreApplication::setApplicationName("Soffit benchmark");
        const QApplication application(count, words);
        ui::MainWindow window;
        window.show();
        QApplication::processEvents();
        if (count < 2)
            bench::timeDefects(window.bench());
        else if (std::string_view(words[1]) == "--particles")
            bench::timeParticles(window);
        else
            bench::timeModel(window.bench(), words[1]);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
