#include "tests/fuzz/targets.h"
#include "core/frame/staad_writer.h"

#include "core/analysis/case_text.h"
#include "core/analysis/clouds/point_cloud.h"
#include "core/analysis/review/foreign_table.h"
#include "core/analysis/review/vtu_reader.h"
#include "core/analysis/stored/stored_cases.h"
#include "core/conversion/dialect.h"
#include "core/damage/condition.h"
#include "core/damage/tables/table_import.h"
#include "core/exchange/scan_reader.h"
#include "core/frame/choices.h"
#include "core/ifc/properties.h"
#include "core/ifc/schema_check.h"
#include "core/ifc/spatial_tree.h"
#include "core/parametric/design.h"
#include "core/parametric/formulas/evaluator.h"
#include "core/parametric/stored/record.h"
#include "core/schema/express_reader.h"
#include "core/schema/extending.h"
#include "core/steel/tables/table_import.h"
#include "tests/support/support.h"

#include <nlohmann/json.hpp>

#include <fstream>

namespace soffit::test {
namespace {

void require(bool holds, const char* promise) {
    if (!holds) throw std::logic_error(promise);
}

/// So that one reader's refusal does not keep the input from the next.
void attempt(const std::function<void()>& work) {
    std::ignore = refusalOf(work);
}

std::filesystem::path asFile(const std::string& bytes, const char* name) {
    static const ScratchFolder folder;
    std::ofstream(folder.path() / name, std::ios::binary) << bytes;
    return folder.path() / name;
}

void readStep(const std::string& bytes) {
    ifc::Document document = ifc::Document::fromText(bytes);
    require(document.text() == bytes, "Saving keeps every byte");
    std::ignore = ifc::checkSchema(document);
    for (const Id id : ifc::SpatialTree(document).descendantsOf(Id::None))
        if (const ifc::Instance object = document.find(id)) std::ignore = ifc::propertySetsOf(document, object);
    const std::vector<ifc::Instance> named = document.instancesOf("IfcRoot");
    if (named.empty()) return;
    const Id id = named.back().id();
    document.edit({}, [&](ifc::Transaction& edit) { edit.set(id, "Name", "It's \\ new"); });
    // A stray apostrophe in a broken statement, which is kept, may pair with a new one and swallow the edit.
    if (std::ranges::count(document.problems(), Severity::Error, &Problem::severity) == 0)
        attempt([&] {
            require(ifc::Document::fromText(document.text()).find(id)["Name"].text() == "It's \\ new",
                    "An edit is saved");
        });
    document.undo();
    require(document.text() == bytes, "Undo gives the original bytes");
}

void readExpress(const std::string& bytes) {
    // A whole IFC schema beneath it would take most of the time.
    schema::Declarations declarations = schema::readExpress(
        "SCHEMA Base; TYPE IfcLabel = STRING; END_TYPE; TYPE IfcPositiveLengthMeasure = REAL; END_TYPE; "
        "ENTITY IfcStiffener; Name : IfcLabel; END_ENTITY; END_SCHEMA;",
        "base.exp");
    schema::extendChecked(declarations, bytes, "own.exp");
    std::ignore = schema::Schema(std::move(declarations));
}

/// A line for each of the parameters a, b, c and so on.
void readFormulas(const std::string& bytes) {
    using namespace parametric;
    std::vector<Evaluator::Entry> entries;
    std::istringstream lines(bytes);
    for (std::string line, name = "a"; name != "i" && std::getline(lines, line); ++name[0]) {
        entries.push_back({name, {}, parseFormula(line, {})});
        const std::string text = textOf(entries.back().formula);
        attempt([&] { require(textOf(parseFormula(text, {})) == text, "A formula's text reads back"); });
    }
    const Evaluator evaluator(entries);
    const Evaluator::Sample sample = evaluator.at({.station = 12, .spanLength = 30});
    for (std::size_t entry = 0; entry < entries.size(); ++entry)
        require(std::isfinite(evaluator.valueOf(entry, sample)), "A value is finite");
}

void readTables(const std::string& bytes) {
    static const ifc::Document model = ifc::Document::open(testFile("damage/data/every-form.ifc"));
    const std::filesystem::path file = asFile(bytes, "table.csv");
    attempt([&] {
        ifc::Document document = model;
        document.edit({},
                      [&](ifc::Transaction& edit) { std::ignore = damage::importDefectTable(edit, document, file); });
    });
    attempt([&] {
        ifc::Document document = model;
        const ifc::Changes changes = steel::changesInTable(document, file);
        document.edit({}, [&](ifc::Transaction& edit) { ifc::applyChanges(edit, changes); });
    });
    std::ignore = analysis::readResultTable(file, {});
}

void readCase(const std::string& bytes) {
    using namespace analysis;
    const auto json = jsonOf(analysis::readCase(asFile(bytes, "own.case.json")), CaseForm::Stored);
    require(refusalOf([&] {
                require(jsonOf(caseFromJson(json, "", CaseForm::Stored), CaseForm::Stored).dump() == json.dump(),
                        "A stored case comes back bit for bit");
            }) == "not refused",
            "A case that was read can be stored");
}

void readCloud(const std::string& bytes) {
    for (const Vector3& point : analysis::readPointCloud({asFile(bytes, "points")}))
        require(point.allFinite(), "Points are finite");
}

void readMeshes(const std::string& bytes) {
    for (const char* name : {"scan.stl", "scan.obj", "scan.ply"})
        attempt([&] { std::ignore = exchange::readScan(asFile(bytes, name)); });
    std::ignore = analysis::readVtu(asFile(bytes, "result.vtu"), {});
}

void buildTriangles(const std::string& bytes) {
    const ifc::Document document = ifc::Document::fromText(bytes);
    const geometry::ShapeBuilder builder(document);
    for (const geometry::ShapeRequest& request : damage::ViewPlanner(document, {damage::View::Photos}).requests()) {
        const geometry::Measures measures = geometry::measure(builder.build(request));
        require(measures.triangles == 0 || measures.box.sizes().allFinite(), "A shape is finite");
        require(std::isfinite(measures.volume.value_or(0)), "A volume is finite");
    }
}

void exportFrame(const std::string& bytes) {
    frame::Frame built = frame::buildFrame(ifc::Document::fromText(bytes));
    for (const Vector3& joint : built.joints)
        require(joint.allFinite(), "Joints are finite");
    for (auto& material : built.materials)
        material.values = {.youngsModulus = 3e10, .poissonsRatio = 0.2, .density = 2500};
    std::ignore = frame::writeStaad(built, UnitSystem::Metric);
}

/// What the workspaces keep in a model.
void readRecords(const std::string& bytes) {
    const ifc::Document document = ifc::Document::fromText(bytes);
    const damage::Defects defects(document);
    for (const damage::Defect& defect : defects.all())
        std::ignore = damage::ratingOf(document, defects, defect);
    Problems problems;
    for (const analysis::StoredCase& stored : analysis::storedCases(document, problems)) {
        attempt([&] { std::ignore = analysis::readParticles(document, stored.id); });
        attempt([&] { std::ignore = analysis::readResult(document, stored.id); });
        attempt([&] { std::ignore = analysis::whyOutOfDate(document, stored); });
    }
    attempt([&] { std::ignore = frame::readChoices(document); });
    attempt([&] {
        std::ignore =
            parametric::Design(parametric::readRecord(document, parametric::findGirder(document).id()).definition);
    });
    const bool isStandard = ifc::dialectOf(document.store()) == ifc::Dialect::Standard;
    std::ignore = conversion::inDialect(document, isStandard ? ifc::Dialect::Extended : ifc::Dialect::Standard);
}

} // namespace

const std::map<std::string, FuzzTarget>& fuzzTargets() {
    static const std::map<std::string, FuzzTarget> targets{
        {"step", readStep},       {"express", readExpress}, {"formulas", readFormulas}, {"tables", readTables},
        {"cases", readCase},      {"clouds", readCloud},    {"meshes", readMeshes},     {"triangles", buildTriangles},
        {"records", readRecords}, {"frames", exportFrame}};
    return targets;
}

} // namespace soffit::test
