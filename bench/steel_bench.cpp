// Importing a row for every component, and converting the dialect, against `soffit-cli shapes` on the same model.
#include "bench/calculix.h"
#include "bench/generated_models.h"
#include "core/base/files.h"
#include "core/ifc/objects.h"
#include "core/steel/tables/inventory.h"

#include <random>

namespace soffit::bench {
namespace {

/// All 35 values. Seven of them are each component's own, and the rest come in up to 40 variants.
std::string tableOfRevision(int revision) {
    constexpr std::array classes{"IfcBridgeElementPart", "Bolt", "Weld", "IfcBridgeGirderSegment"};
    Cells rows{{"GlobalId", "Class"}};
    for (const steel::Definition& one : steel::definitions()) {
        const std::string_view type = one.type;
        rows[0].emplace_back(steel::titleOf(one.field, type == "IfcLengthMeasure"        ? "mm"
                                                       : type == "IfcPressureMeasure"    ? "MPa"
                                                       : type == "IfcMassDensityMeasure" ? "kg/m3"
                                                                                         : ""));
    }
    for (std::size_t kind = 0; kind < classes.size(); ++kind) {
        for (int i = 0; i < steelBridgeCounts.at(kind); ++i) {
            const std::size_t number = rows.size() - 1;
            std::vector<Cell>& row = rows.emplace_back();
            row = {ifc::globalIdFrom(0, number), classes.at(kind)};
            for (const steel::Definition& one : steel::definitions()) {
                const std::string& name = one.field.name;
                const bool isOwn = one.rule == steel::Definition::Rule::Unique || name == "PieceMark" ||
                                   name == "NCProgram" || name == "Length";
                const std::size_t variant = isOwn ? number : number % 40;
                if (name == "PoissonRatio")
                    row.emplace_back(0.3);
                else if (name.ends_with("Date"))
                    row.emplace_back(fmt::format("2024-07-{:02}", 1 + variant % 28));
                else if (std::string_view(one.type).ends_with("Measure"))
                    row.emplace_back(100.5 + static_cast<double>(variant));
                else
                    row.emplace_back(fmt::format("{} {:05}-{}", name.substr(0, 6), variant, isOwn ? revision : 0));
            }
        }
    }
    return toCsv(rows);
}

} // namespace
} // namespace soffit::bench

int main() try {
    using namespace soffit;
    const auto folder = std::filesystem::temp_directory_path() / fmt::format("soffit-steel-{}", std::random_device()());
    std::filesystem::create_directories(folder);
    writeFileAtomically(folder / "plain.ifc", bench::steelBridge());
    writeFileAtomically(folder / "first.csv", bench::tableOfRevision(1));
    writeFileAtomically(folder / "second.csv", bench::tableOfRevision(2));
    struct Job {
        const char* title;
        const char* command;
        const char* model;
        const char* options;
    };
    fmt::print("| Job | shapes [s] | Job [s] | Ratio |\n|---|---|---|---|\n");
    for (const Job& job :
         {Job{"Import a class and 35 values", "properties", "plain", "--import first.csv -o standard.ifc"},
          Job{"Import again, with 6 values changed", "properties", "standard", "--import second.csv -o again.ifc"},
          Job{"To the extended dialect", "convert", "standard", "--dialect extended -o extended.ifc"},
          Job{"To the standard dialect", "convert", "extended", "--dialect standard -o back.ifc"}}) {
        constexpr int runs = 7;
        std::vector<double> shapes;
        std::vector<double> own;
        const auto time = [&](const char* command, const char* options) {
            return bench::timed(fmt::format(R"(cd "{}" && "{}" {} {}.ifc {} >out.txt 2>&1)", toUtf8(folder), SOFFIT_CLI,
                                            command, job.model, options));
        };
        // They take turns, so that a busy spell slows both.
        for (int run = 0; run < runs; ++run) {
            shapes.push_back(time("shapes", ""));
            own.push_back(time(job.command, job.options));
        }
        std::ranges::sort(shapes);
        std::ranges::sort(own);
        fmt::print("| {} | {:.3f} | {:.3f} | {:.2f} |\n", job.title, shapes[runs / 2], own[runs / 2],
                   own[runs / 2] / shapes[runs / 2]);
    }
    std::filesystem::remove_all(folder);
} catch (const std::exception& failure) {
    fmt::print(stderr, "{}\n", failure.what());
    return 1;
}
