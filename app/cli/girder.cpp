#include "app/cli/commands.h"
#include "app/cli/json_output.h"
#include "core/base/files.h"
#include "core/base/quantities.h"
#include "core/base/strings.h"
#include "core/conversion/dialect.h"
#include "core/conversion/girder_change.h"
#include "core/ifc/objects.h"
#include "core/parametric/editing.h"
#include "core/parametric/section_files.h"
#include "core/parametric/stored/bindings.h"
#include "core/parametric/stored/products.h"

namespace soffit::cli {
using namespace parametric;
namespace {

using Kind = Option::Kind;

std::pair<std::string, std::string> sidesOf(std::string_view assignment) {
    const std::size_t sign = assignment.find('=');
    if (sign == std::string_view::npos) throw UsageError("'" + std::string(assignment) + "' is not NAME=VALUE.");
    return {std::string(trimmed(assignment.substr(0, sign))), std::string(assignment.substr(sign + 1))};
}

double lengthIn(const std::string& text, const std::string& option) {
    if (const std::optional<double> length = parseQuantity(text, "m", {"m", 1}, false)) return *length;
    throw UsageError(option + " needs a length, such as 42.5 or \"140 ft\", and not '" + text + "'.");
}

Definition changed(Definition definition, const ifc::Document& document, const Arguments& arguments) {
    if (arguments.has("--spans")) definition.setSpanCount(arguments.wholeNumber("--spans"));
    if (arguments.has("--piers")) definition.set("piers", "1");
    for (const char* list : {"--set", "ASSIGNMENT"})
        for (const std::string& assignment : arguments.all(list))
            definition.set(sidesOf(assignment).first, sidesOf(assignment).second);
    for (const std::string& binding : arguments.all("--bind")) {
        const auto [name, address] = sidesOf(binding);
        definition.named(name).binding = address.empty() ? std::nullopt : std::optional(bindingTo(document, address));
    }
    for (const std::string& name : arguments.all("--remove"))
        definition.remove(name);
    for (const std::string& name : arguments.all("--alignment"))
        definition.alignment = name == "none" ? "" : ifc::globalIdOf(ifc::findElement(document, name));
    return definition;
}

int add(ifc::Document document, const Arguments& arguments) {
    const std::filesystem::path out = modelPathIn(arguments);
    const Template& kind = templateWithKey(lowerCase(arguments.text("TEMPLATE")));
    const Definition definition = changed(kind.definition, document, arguments);
    document.edit({},
                  [&](ifc::Transaction& edit) { printProblems(addGirder(edit, document, kind, definition).warnings); });
    if (arguments.has("--dialect") && arguments.text("--dialect") == "extended")
        document = conversion::inDialect(document, ifc::Dialect::Extended);
    printProblems(document.write(out));
    return 0;
}

Id girderIn(const ifc::Document& document, const Arguments& arguments) {
    return findGirder(document, arguments.has("--girder") ? arguments.text("--girder") : "").id();
}

int set(const Arguments& arguments) {
    const std::filesystem::path out = modelPathIn(arguments);
    ifc::Document document = openModel(arguments);
    const Id girder = girderIn(document, arguments);
    const Definition definition = changed(readRecord(document, girder).definition, document, arguments);
    document.edit({}, [&](ifc::Transaction& edit) {
        printProblems(conversion::changeGirder(edit, document, girder, definition).warnings);
    });
    printProblems(document.write(out));
    return 0;
}

Record recordIn(const ifc::Document& document, const Arguments& arguments) {
    const Id girder = girderIn(document, arguments);
    Record record = readRecord(document, girder);
    printProblems(doubtsAbout(document.find(girder), record));
    return record;
}

Json pairOf(const Vector2& point) {
    return Json::array({tidied(point.x()), tidied(point.y())});
}

int section(const Arguments& arguments) {
    constexpr double arcDeviation = 1e-4;
    const double station = lengthIn(arguments.text("--at"), "--at");
    const ifc::Document document = openModel(arguments);
    Record record = recordIn(document, arguments);
    const Girder girder(record.definition);
    const Section cut = girder.sectionAt(station);
    const SectionProperties properties = propertiesOf(cut);
    const geometry::Polygon polygon = polygonOf(cut, arcDeviation);
    Json loops = Json::array();
    for (std::size_t loop = 0; loop < polygon.size(); ++loop) {
        loops.push_back(Json::array());
        std::ranges::transform(polygon[loop], std::back_inserter(loops.back()), pairOf);
    }
    const Json outline = loops.front();
    loops.erase(0);
    const std::size_t span = girder.design().spanAt(station);
    printJson({{"guid", record.products[segmentKey(span)]},
               {"station", station},
               {"span", span + 1},
               {"area", tidied(properties.area)},
               {"depth", tidied(properties.depth())},
               {"width", tidied(properties.width())},
               {"centroid", pairOf(properties.centroid)},
               {"iy", tidied(properties.iy)},
               {"iz", tidied(properties.iz)},
               {"iyz", tidied(properties.iyz)},
               {"outline", outline},
               {"holes", loops}});
    return 0;
}

int sections(const Arguments& arguments) {
    const std::filesystem::path out = arguments.path("-o");
    if (extensionOf(out) != ".csv" && extensionOf(out) != ".dxf")
        throw UsageError("-o needs a name that ends in .csv or .dxf.");
    if (arguments.has("--at") == arguments.has("--every")) throw UsageError("Give either --at or --every.");
    std::vector<double> stations;
    for (const std::string& station : arguments.all("--at"))
        stations.push_back(lengthIn(station, "--at"));
    const Girder girder(recordIn(openModel(arguments), arguments).definition);
    if (stations.empty()) stations = stationsEvery(girder.design(), lengthIn(arguments.text("--every"), "--every"));
    const auto write = extensionOf(out) == ".dxf"   ? sectionsDxf
                       : arguments.has("--corners") ? cornersCsv
                                                    : propertiesCsv;
    writeFileAtomically(out, write(sectionsAt(girder, stations)));
    return 0;
}

int parameters(const Arguments& arguments) {
    const ifc::Document document = openModel(arguments);
    const Definition definition = recordIn(document, arguments).definition;
    const Design design(definition);
    const Evaluator& values = design.evaluator();
    Json list = Json::array();
    for (const auto& [name, formula, binding] : definition.parameters) {
        const std::size_t entry = list.size();
        list.push_back({{"name", name},
                        {"formula", textOf(formula)},
                        {"value", values.varies(entry) ? Json() : Json(tidied(values.valueOf(entry, {})))},
                        {"unit", values.dimensionOf(entry).siUnit()},
                        {"purpose", meaningOf(name).value_or(Meaning()).purpose.english()},
                        {"drives", binding ? Json(addressOf(document, *binding)) : Json()}});
    }
    printJson({{"supports", design.supports()}, {"parameters", list}});
    return 0;
}

} // namespace

std::vector<Command> girderCommands() {
    const Option kind{"TEMPLATE", "The section to start from", Kind::Required, {"box", "twin-t", "steel-box"}};
    const Option out{"-o", "The file to write: .ifc or .ifczip", Kind::Required};
    const Option formulas{"--set", "NAME=FORMULA for a parameter", Kind::Repeated};
    const Option spans{"--spans", "The number of spans"};
    const Option piers{"--piers", "With piers, bearings and abutments", Kind::Flag};
    const Option alignment{"--alignment", "The alignment to follow, by GlobalId or Name, or 'none'"};
    const Option bind{"--bind", "NAME=#12.Depth lets a parameter drive an attribute, and NAME= ends that",
                      Kind::Repeated};
    const Option girder{"--girder", "Which girder, by GlobalId or Name, if the model has several"};
    return {
        {"girder", "Make, change and cut parametric girders"},
        {"girder new",
         "Write a new model with a three-span girder",
         {kind, out, formulas, spans, piers, {"--dialect", "Of the file", Kind::Optional, {"standard", "extended"}}},
         [](const Arguments& arguments) { return add(emptyBridge(), arguments); },
         {"box --piers --set L2=60m -o bridge.ifc"}},
        {"girder add",
         "Add a girder to a model",
         {kind, modelOption(), out, formulas, spans, piers, alignment, bind},
         [](const Arguments& arguments) { return add(openModel(arguments), arguments); },
         {"steel-box site.ifc -o bridge.ifc"}},
        {"girder set",
         "Change parameters, and rebuild the girder",
         {modelOption(),
          {"ASSIGNMENT", "NAME=FORMULA", Kind::Repeated},
          out,
          spans,
          alignment,
          bind,
          {"--remove", "A parameter to remove", Kind::Repeated},
          girder},
         set,
         {"bridge.ifc L1=35m L3=L1 -o longer.ifc"}},
        {"girder parameters", "Print the parameters as JSON", {modelOption(), girder}, parameters, {"bridge.ifc"}},
        {"girder section",
         "Print the section at a station as JSON",
         {modelOption(), {"--at", "The station", Kind::Required}, girder},
         section,
         {"bridge.ifc --at 30"}},
        {"girder sections",
         "Write sections as a table or a drawing",
         {modelOption(),
          {"-o", "The file to write: .csv or .dxf", Kind::Required},
          {"--at", "A station", Kind::Repeated},
          {"--every", "The supports, and stations at this interval"},
          {"--corners", "In a table, a row for each corner in place of each section's properties", Kind::Flag},
          girder},
         sections,
         {"bridge.ifc --every 5 -o sections.dxf"}}};
}

} // namespace soffit::cli
