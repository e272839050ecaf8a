#include "core/parametric/editing.h"

#include "core/damage/drawing/sketch.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"
#include "core/parametric/carry_over.h"
#include "core/parametric/stored/bindings.h"
#include "core/parametric/stored/forms.h"
#include "core/parametric/stored/products.h"
#include "core/parametric/stray_defects.h"

#include <fmt/chrono.h>

namespace soffit::parametric {
using ifc::Instance;
using ifc::Literal;
namespace {

/// The fault may show in another parameter than the one that the user has just changed, so both are named.
Refusal blamingChanges(const Refusal& refusal, const Definition& former, const Definition& changed) {
    constexpr std::size_t mostNamed = 8;
    constexpr std::size_t longestShown = 60;
    std::vector<std::string> changes;
    for (const Parameter& parameter : changed.parameters) {
        const std::string text = textOf(parameter.formula);
        if (const Parameter* old = former.find(parameter.name); old == nullptr || textOf(old->formula) != text)
            changes.push_back(text.size() > longestShown ? parameter.name : parameter.name + " = " + text);
    }
    if (changes.empty() || changes.size() > mostNamed || refusal.problems().front().where.instance != Id::None)
        return refusal;
    Problems problems = refusal.problems();
    problems.front().what =
        Text("Refused: %1. %2").arg(fmt::format("{}", fmt::join(changes, ", "))).arg(problems.front().what);
    return Refusal(problems);
}

/// A misspelt name would make a new parameter, and leave the one that was meant as it is.
Problems checkIdleNames(const Definition& former, const Definition& changed) {
    const std::set<std::string> used = changed.namesInUse();
    const std::set<std::string> effective = changed.namesWithEffect();
    std::vector<std::string> known = namesWithMeaning();
    for (const Parameter& parameter : former.parameters)
        if (used.contains(parameter.name) || meaningOf(parameter.name)) known.push_back(parameter.name);
    Problems warnings;
    for (const auto& [name, formula, binding] : changed.parameters) {
        const Parameter* old = former.find(name);
        if (effective.contains(name) || (old != nullptr && textOf(old->formula) == textOf(formula))) continue;
        const bool isStray = old == nullptr && !used.contains(name) && !meaningOf(name);
        if (const std::string meant = isStray ? likelyMeant(name, known) : ""; !meant.empty())
            throw Refusal({}, Text("The girder has no parameter '%1', and no formula uses that name.").arg(name),
                          Text("Did you mean %1?").arg(meant));
        warnings.push_back({Severity::Warning,
                            {},
                            Text("The parameter %1 changes nothing so far.").arg(name),
                            Text("Use it in the section or a span, or bind it to an attribute.")});
    }
    return warnings;
}

void driveBindings(ifc::Transaction& edit, const ifc::Document& document, const Girder& girder) {
    const Evaluator& values = girder.design().evaluator();
    std::map<std::pair<Id, std::string>, std::string> drivers;
    for (std::size_t i = 0; i < girder.definition().parameters.size(); ++i) {
        const Parameter& parameter = girder.definition().parameters[i];
        if (!parameter.binding || !document.find(parameter.binding->instance)) continue;
        if (values.varies(i))
            throw Refusal({}, Text("%1 depends on the station, so it cannot drive an attribute.").arg(parameter.name),
                          Text("Bind a parameter that has one value."));
        const auto [driver, isFirst] =
            drivers.try_emplace({parameter.binding->instance, parameter.binding->attribute}, parameter.name);
        if (!isFirst)
            throw Refusal({},
                          Text("%1 and %2 are bound to the same attribute.").arg(driver->second).arg(parameter.name),
                          Text("Take one of the bindings away."));
        drive(edit, document, parameter, values.valueOf(i, {}), values.dimensionOf(i));
    }
}

void checkBindingsSurvive(const Rewriter& out, const Definition& definition) {
    for (const auto& [name, formula, binding] : definition.parameters)
        if (binding && out.before.find(binding->instance) && !out.edit.store().find(binding->instance))
            throw Refusal(out.before.store().placeOf(binding->instance),
                          Text("%1 is bound to an instance that the girder itself makes anew.").arg(name),
                          Text("Bind it to something else, or take its binding away."));
}

Outcome build(ifc::Transaction& edit, const ifc::Document& document, Id id, Record record, Definition definition,
              const Progress& progress) {
    progress.beginStage(Text("Building the girder"));
    // The solids must come from the very numbers that are stored.
    std::ranges::transform(definition.sketch.points, definition.sketch.points.begin(), asStored);
    Outcome outcome{id};
    const auto warn = [&](const Problems& more) {
        outcome.warnings.insert(outcome.warnings.end(), more.begin(), more.end());
    };
    std::vector<Part> parts;
    Transform toWorld;
    try {
        const Girder girder(definition, progress);
        driveBindings(edit, document, girder);
        toWorld = damage::placementOf(document, id);
        parts =
            partsOf(girder, axisOf(girder.design(), document, definition.alignment, toWorld), progress.part(0, 0.7));
        matchPlates(edit, document, record, parts, girder.design());
    } catch (const Refusal& refusal) {
        throw blamingChanges(refusal, record.definition, definition);
    }
    warn(checkIdleNames(record.definition, definition));

    std::map<std::string, Id> going = productsOf(document, record);
    std::set<Id> staying;
    for (const Part& part : parts)
        if (const auto kept = going.extract(part.key)) staying.insert(kept.mapped());
    const auto gone = going | std::views::values;
    warn(findLostRecords(document, {gone.begin(), gone.end()}));
    warn(rescueDefects(edit, document, {gone.begin(), gone.end()}, id));

    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the edit changes `document`.
    const ifc::Document before = document;
    Rewriter out(edit, before);
    warn(writeProducts(out, id, toWorld, parts, record));
    checkBindingsSurvive(out, definition);
    record.definition = std::move(definition);
    record.isBuilt = true;
    writeRecord(out, id, record);
    out.clearUp();
    progress.report(0.9);
    warn(doubtsAbout(document.find(id), record));
    if (!staying.empty()) warn(findStrayDefects(document, staying, progress.part(0.9, 1)));
    return outcome;
}

Instance homeOfGirders(const ifc::Document& document) {
    for (const char* type : {"IfcBridge", "IfcBuilding", "IfcFacility", "IfcSite"})
        if (const std::vector<Instance> found = document.instancesOf(type); !found.empty()) return found.front();
    return {};
}

std::string freeName(const ifc::Document& document) {
    std::set<std::string> taken;
    for (const Instance& element : document.instancesOf("IfcElement"))
        taken.insert(ifc::nameOf(element));
    std::string name = "Girder";
    for (int number = 2; taken.contains(name); ++number)
        name = fmt::format("Girder {}", number);
    return name;
}

} // namespace

ifc::Document emptyBridge() {
    ifc::Document document = ifc::Document::fromText(
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [ReferenceView]'),'2;1');\n"
        "FILE_NAME('','',(''),(''),'Soffit','Soffit','');\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n"
        "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);\n#2=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);\n"
        "#3=IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.);\n#4=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);\n"
        "#5=IFCSIUNIT(*,.MASSUNIT.,.KILO.,.GRAM.);\n#6=IFCSIUNIT(*,.PRESSUREUNIT.,$,.PASCAL.);\n"
        "#7=IFCUNITASSIGNMENT((#1,#2,#3,#4,#5,#6));\n#8=IFCCARTESIANPOINT((0.,0.,0.));\n#9=IFCAXIS2PLACEMENT3D(#8,$,$);"
        "\n"
        "#10=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-06,#9,$);\n"
        "#11=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,#10,$,.MODEL_VIEW.,$);\n"
        "#12=IFCLOCALPLACEMENT($,#9);\n#13=IFCLOCALPLACEMENT(#12,#9);\n" +
            fmt::format("#14=IFCPROJECT('{}',$,'New bridge',$,$,$,$,(#10),#7);\n"
                        "#15=IFCSITE('{}',$,'Site',$,$,#12,$,$,.ELEMENT.,$,$,$,$,$);\n"
                        "#16=IFCBUILDING('{}',$,'Bridge',$,$,#13,$,$,.ELEMENT.,$,$,$);\n"
                        "#17=IFCRELAGGREGATES('{}',$,$,$,#14,(#15));\n#18=IFCRELAGGREGATES('{}',$,$,$,#15,(#16));\n",
                        ifc::newGlobalId(), ifc::newGlobalId(), ifc::newGlobalId(), ifc::newGlobalId(),
                        ifc::newGlobalId()) +
            "ENDSEC;\nEND-ISO-10303-21;\n",
        "bridge.ifc");
    document.edit({}, [&](ifc::Transaction& edit) {
        edit.setInHeader("FILE_NAME", 1, fmt::format("{:%FT%T}Z", fmt::gmtime(std::time(nullptr))));
        ifc::assignClass(edit, homeOfGirders(document).id(), "IfcBridge");
    });
    return document;
}

Outcome addGirder(ifc::Transaction& edit, const ifc::Document& document, const Template& kind,
                  const Definition& definition, const Progress& progress) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the edit changes `document`.
    const ifc::Document before = document;
    Rewriter out(edit, before);
    const Instance home = homeOfGirders(before);
    const Id placement =
        out.author.placement(home.id(), home ? damage::placementOf(before, home.id()) : Transform::Identity());
    const Id girder =
        out.author.rooted("IfcBuildingElementProxy", {{"Name", freeName(before)}, {"ObjectPlacement", placement}});
    if (home) relate(out, "IfcRelContainedInSpatialStructure", "RelatingStructure", home.id(), {girder});
    relate(out, "IfcRelAssociatesMaterial", "RelatingMaterial", libraryMaterial(edit, before, kind.isSteel), {girder});
    ifc::assignClass(edit, girder, kind.isSteel ? "IfcSteelBoxGirder" : "IfcBridgeGirder");
    return build(edit, document, girder, {kind.definition}, definition, progress);
}

Outcome rebuild(ifc::Transaction& edit, const ifc::Document& document, Id girder, const Definition& definition,
                const Progress& progress) {
    return build(edit, document, girder, readRecord(document, girder), definition, progress);
}

void removeGirder(ifc::Transaction& edit, const ifc::Document& document, Id girder) {
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the edit changes `document`.
    const ifc::Document before = document;
    Rewriter out(edit, before);
    out.doomed = {girder};
    for (const auto& [key, product] : productsOf(before, readRecord(before, girder)))
        out.doomed.insert(product);
    const damage::Defects defects(before);
    for (const damage::Defect& defect : defects.all())
        if (out.doomed.contains(defect.host))
            throw Refusal(
                before.store().placeOf(defect.id),
                Text("The girder has the defect %1, which would be lost.").arg(ifc::labelOf(before.find(defect.id))),
                Text("Delete its defects first, or give them another host."));
    writeToEntities(out, girder, nullptr);
    out.clearUp();
}

} // namespace soffit::parametric
