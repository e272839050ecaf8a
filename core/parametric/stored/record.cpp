#include "core/parametric/stored/record.h"

#include "core/ifc/objects.h"
#include "core/parametric/stored/forms.h"

#include <fmt/format.h>

namespace soffit::parametric {
using ifc::Instance;
using ifc::Literal;
namespace {

constexpr std::string_view girderSet = "Soffit_Girder";

/// FNV-1a of all that shapes the solids.
std::string fingerprintOf(const Definition& definition) {
    std::vector<std::pair<std::string, std::string>> texts = textsOf(definition.sketch);
    for (const Parameter& parameter : definition.parameters)
        texts.emplace_back(parameter.name, textOf(parameter.formula));
    std::ranges::sort(texts);
    texts.emplace_back("", definition.alignment);
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const auto& [name, text] : texts)
        for (const unsigned char letter : fmt::format("{}={};", name, text))
            hash = (hash ^ letter) * 0x100000001B3;
    return fmt::format("{:016x}", hash);
}

void writeDefinition(Rewriter& out, Id girder, const Definition& definition) {
    const bool isExtended = ifc::dialectOf(out.edit.store()) == ifc::Dialect::Extended;
    writeToSets(out, girder, isExtended ? nullptr : &definition);
    writeToEntities(out, girder, isExtended ? &definition : nullptr);
}

void convertGirders(ifc::Transaction& edit, const ifc::Document& before, const Progress& progress) {
    const std::vector<Instance> girders = girdersOf(before);
    if (girders.empty()) return;
    Rewriter out(edit, before);
    for (const Instance& girder : girders) {
        progress.throwIfCancelled();
        writeDefinition(out, girder.id(), readRecord(before, girder.id()).definition);
    }
    out.clearUp();
}

} // namespace

std::vector<Instance> girdersOf(const ifc::Document& document) {
    std::vector<Instance> girders;
    for (const Instance& set : document.instancesOf("IfcPropertySet"))
        if (ifc::nameOf(set) == girderSet)
            std::ranges::copy(
                ifc::related(set, "IfcRelDefinesByProperties", "RelatingPropertyDefinition", "RelatedObjects"),
                std::back_inserter(girders));
    std::ranges::sort(girders, {}, &Instance::id);
    return girders;
}

Instance findGirder(const ifc::Document& document, std::string_view name) {
    const Place file{document.store().source().fileName()};
    std::vector<Instance> girders = girdersOf(document);
    if (girders.empty())
        throw Refusal(file, Text("The model has no parametric girder."),
                      Text("Make one with 'girder new' or 'girder add'."));
    std::vector<std::string> choices;
    std::ranges::transform(girders, std::back_inserter(choices),
                           [](const Instance& one) { return ifc::labelOf(one) + " (" + ifc::globalIdOf(one) + ')'; });
    std::erase_if(girders, [&](const Instance& one) {
        return !name.empty() && ifc::nameOf(one) != name && ifc::globalIdOf(one) != name;
    });
    if (girders.size() == 1) return girders.front();
    throw Refusal(file,
                  girders.empty() ? Text("The model has no parametric girder '%1'.").arg(name)
                                  : Text("The model has several parametric girders."),
                  Text("Name one of these with --girder: %1.").arg(fmt::format("{}", fmt::join(choices, ", "))));
}

Record readRecord(const ifc::Document& document, Id girder) {
    const Instance object = document.find(girder);
    Record record;
    try {
        std::optional<Definition> extended = readFromEntities(document, object);
        record.definition = extended ? std::move(*extended) : readFromSets(document, object);
        checkSketch(record.definition.sketch);
    } catch (const Refusal& refusal) {
        Problems problems = refusal.problems();
        if (problems.front().where.instance == Id::None) problems.front().where = object.place();
        throw Refusal(problems);
    }
    std::string builtFrom;
    for (const auto& [name, text] : textsIn(object, girderSet)) {
        const std::size_t colon = text.rfind(": ");
        if (name == "Alignment") record.definition.alignment = text;
        if (name == "BuiltFrom") builtFrom = text;
        if (name == "Products" && colon != std::string::npos)
            record.products[text.substr(0, colon)] = text.substr(colon + 2);
    }
    record.isBuilt = builtFrom == fingerprintOf(record.definition);
    return record;
}

void writeRecord(Rewriter& out, Id girder, const Record& record) {
    std::vector<Literal> products;
    products.reserve(record.products.size());
    for (const auto& [key, globalId] : record.products)
        products.push_back(Literal::typed("IfcText", fmt::format("{}: {}", key, globalId)));
    std::vector<Id> properties{
        out.text("BuiltFrom", fingerprintOf(record.definition)),
        out.edit.create("IfcPropertyListValue", {{"Name", "Products"}, {"ListValues", Literal::list(products)}})};
    if (!record.definition.alignment.empty()) properties.push_back(out.text("Alignment", record.definition.alignment));
    out.writeSet(girder, girderSet, properties);
    writeDefinition(out, girder, record.definition);
}

Problems doubtsAbout(const Instance& girder, const Record& record) {
    Problems doubts;
    if (!record.isBuilt)
        doubts.push_back({Severity::Warning, girder.place(),
                          Text("The parameters or the section of %1 were changed outside the Girder workspace, so its "
                               "solids may not match them.")
                              .arg(ifc::labelOf(girder)),
                          Text("Rebuild the girder."), girder.id()});
    for (const auto& [name, formula, binding] : record.definition.parameters)
        if (binding && !girder.store().find(binding->instance))
            doubts.push_back({Severity::Warning, girder.place(),
                              Text("%1 drives nothing, because its instance is gone or the file was renumbered: %2.")
                                  .arg(name)
                                  .arg(binding->attribute),
                              Text("Bind it again, or take its binding away."), girder.id()});
    return doubts;
}

ifc::DialectMapping parametricMapping() {
    ifc::DialectMapping mapping;
    mapping.convert = convertGirders;
    return mapping;
}

} // namespace soffit::parametric
