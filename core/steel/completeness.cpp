#include "core/steel/completeness.h"

#include "core/base/parallel.h"
#include "core/base/table_cells.h"
#include "core/ifc/objects.h"
#include "core/steel/components.h"

#include <algorithm>

namespace soffit::steel {
namespace {

bool isSteelComponent(const ifc::Classes& classes, const ifc::Instance& component) {
    if (hasSteelSet(component)) return true;
    const std::string name = ifc::classOf(component);
    for (const char* steel : {"IfcSteelGirder", "IfcStiffener", "IfcBridgeTruss", "IfcCrossBrace"})
        if (classes.isKindOf(name, steel)) return true;
    return std::ranges::any_of(std::array{"IfcBridgeElement", "IfcCivilElementAssembly", "IfcCivilElementPart"},
                               [&](const char* kind) { return classes.isKindOf(name, kind); }) &&
           std::ranges::any_of(materialsAround(component), [](const ifc::Instance& material) {
               return ifc::materialKindOf(ifc::nameOf(material), material["Category"].text()) ==
                      ifc::MaterialKind::Steel;
           });
}

} // namespace

std::vector<Finding> checkCompleteness(const ifc::Document& document, Stage stage, Scope scope,
                                       const Progress& progress) {
    const ifc::Classes classes(document.store());
    const std::vector<Id> components = componentsAmong(document);
    std::vector<Finding> findings(components.size());
    parallelFor(components.size(), [&](std::size_t i) {
        progress.throwIfCancelled();
        const ifc::Instance component = document.find(components[i]);
        const bool isFastener = ifc::isFastener(component);
        if ((scope == Scope::SteelComponents || isFastener) && !isSteelComponent(classes, component)) return;
        const ifc::ObjectFields fields(document, component.id());
        findings[i].component = component.id();
        for (const Definition& definition : definitions()) {
            std::string text = textIn(fields, definition);
            if (text.empty() && definition.stage <= stage && !isFastener) findings[i].missing.push_back(&definition);
            if (!text.empty() && definition.rule == Definition::Rule::Unique)
                findings[i].duplicates.push_back({&definition, std::move(text), Id::None, 0});
        }
    });
    std::erase_if(findings, [](const Finding& finding) { return finding.component == Id::None; });

    std::map<std::pair<const Definition*, std::u32string>, std::vector<Id>> users;
    for (const Finding& finding : findings)
        for (const Finding::Duplicate& code : finding.duplicates)
            users[{code.definition, foldedCase(code.code)}].push_back(finding.component);
    for (Finding& finding : findings) {
        for (Finding::Duplicate& code : finding.duplicates) {
            const std::vector<Id>& all = users.at({code.definition, foldedCase(code.code)});
            code.count = all.size();
            code.other = all.front() != finding.component ? all.front() : all.back();
        }
        std::erase_if(finding.duplicates, [](const Finding::Duplicate& code) { return code.count == 1; });
    }
    return findings;
}

Problems warningsOf(const ifc::Document& document, const std::vector<Finding>& findings) {
    Problems warnings;
    for (const Finding& finding : findings) {
        const ifc::Instance component = document.find(finding.component);
        const auto warn = [&](const Text& what, const Text& remedy) {
            warnings.push_back({Severity::Warning, component.place(), what, remedy, finding.component});
        };
        for (const Stage stage : {Stage::Design, Stage::Fabrication, Stage::Installation}) {
            std::string names;
            for (std::string_view set; const Definition* definition : finding.missing) {
                if (definition->stage != stage) continue;
                if (set == definition->field.set)
                    names += ", ";
                else
                    names.append(set.empty() ? "" : "; ").append(definition->field.set).append(".");
                set = definition->field.set;
                names += definition->field.name;
            }
            if (!names.empty())
                warn(Text("'%1' has missing values for the stage %2: %3.")
                         .arg(ifc::labelOf(component))
                         .arg(titleOf(stage))
                         .arg(names),
                     Text("Fill them in, or import a table that has them."));
        }
        for (const Finding::Duplicate& code : finding.duplicates)
            warn(Text("'%1' has the duplicate %2 '%3', which '%4' has too.")
                     .arg(ifc::labelOf(component))
                     .arg(code.definition->field.name)
                     .arg(code.code)
                     .arg(ifc::labelOf(document.find(code.other))),
                 Text("Give each component a code of its own."));
    }
    return warnings;
}

} // namespace soffit::steel
