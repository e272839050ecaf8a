#include "core/frame/material_completion.h"

#include "core/base/files.h"
#include "core/base/json_file.h"
#include "core/base/strings.h"
#include "core/ifc/material_editing.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace soffit::frame {
using ifc::MaterialField;
using ifc::MaterialKind;
using ifc::MaterialValues;
using Json = nlohmann::ordered_json;
namespace {

bool isNeeded(const MaterialField& field, MaterialKind kind) {
    if (field.member == &MaterialValues::compressiveStrength) return kind == MaterialKind::Concrete;
    if (field.member == &MaterialValues::yieldStrength || field.member == &MaterialValues::ultimateStrength)
        return kind == MaterialKind::Steel;
    return field.member != &MaterialValues::shearModulus || kind == MaterialKind::Timber;
}

std::string keysOf(std::span<const MaterialField> fields) {
    std::vector<std::string_view> keys;
    for (const MaterialField& field : fields)
        keys.emplace_back(field.key);
    return fmt::format("{}", fmt::join(keys, ", "));
}

MaterialValues readValues(const Json& entry, const std::string& name, const Place& file) {
    const auto refusal = [&](const Text& cause, const Text& remedy) {
        return Refusal(file, Text("In the material '%1', %2.").arg(name).arg(cause), remedy);
    };
    if (!entry.is_object())
        throw refusal(Text("the values are not in curly brackets"), Text("Write them as {\"E\": 33e9, \"nu\": 0.2}."));
    const std::span<const MaterialField> fields = ifc::materialFields();
    MaterialValues values;
    for (const auto& item : entry.items()) {
        const auto field = std::ranges::find_if(
            fields, [&](const MaterialField& known) { return equalsIgnoringCase(known.key, trimmed(item.key())); });
        if (field == fields.end())
            throw refusal(Text("the key '%1' is unknown").arg(item.key()), Text("Use: %1.").arg(keysOf(fields)));
        if (values.*field->member)
            throw refusal(Text("%1 stands twice").arg(field->key), Text("Keep the one that you mean."));
        if (item.value().is_null()) continue;
        if (!item.value().is_number())
            throw refusal(Text("%1 is not a number").arg(field->key), Text("Write it in SI, without quotes or unit."));
        values.*field->member = item.value().get<double>();
        if (const Text fault = ifc::implausibilityOf(*field, *(values.*field->member)); !fault.empty())
            throw refusal(fault, Text("Give it in SI: Pa, kg/m³ and 1/K."));
    }
    return values;
}

/// Those with exactly this name, or else those that differ from it in case and outer spaces.
std::vector<Material*> materialsNamed(Frame& frame, const std::string& name) {
    std::vector<Material*> exact;
    std::vector<Material*> alike;
    for (Material& material : frame.materials) {
        if (material.name == name) exact.push_back(&material);
        if (equalsIgnoringCase(trimmed(material.name), trimmed(name))) alike.push_back(&material);
    }
    return exact.empty() ? alike : exact;
}

/// Some exporters write a material again for each element.
Problems withoutRepeats(Problems problems) {
    std::set<std::string> said;
    std::erase_if(problems, [&](const Problem& problem) { return !said.insert(problem.what.english()).second; });
    return problems;
}

} // namespace

std::vector<MaterialField> missingValues(const Material& material) {
    std::vector<MaterialField> missing;
    for (const MaterialField& field : ifc::materialFields())
        if (isNeeded(field, material.kind) && !(material.values.*field.member)) missing.push_back(field);
    return missing;
}

void supplyValues(Material& material, const MaterialValues& values) {
    const auto changes = [&](auto member) {
        return values.*member && material.values.*member && values.*member != material.values.*member;
    };
    // A shear modulus that went with the former E and nu would be wrong now.
    if (changes(&MaterialValues::youngsModulus) || changes(&MaterialValues::poissonsRatio))
        material.values.shearModulus.reset();
    for (const MaterialField& field : ifc::materialFields())
        if (values.*field.member) material.values.*field.member = values.*field.member;
}

Problems supplyFromFile(Frame& frame, const std::filesystem::path& path) {
    const Place file{toUtf8(path)};
    const Json table = readJsonFile(path);
    if (!table.is_object())
        throw Refusal(file, Text("This is not a table of materials."),
                      Text("Write it as {\"material name\": {\"E\": 33e9, \"nu\": 0.2}}."));
    std::set<std::string> names;
    for (const Material& material : frame.materials)
        names.insert("'" + material.name + "'");
    Problems warnings;
    for (const auto& entry : table.items()) {
        const MaterialValues values = readValues(entry.value(), entry.key(), file);
        const std::vector<Material*> materials = materialsNamed(frame, entry.key());
        for (Material* material : materials)
            supplyValues(*material, values);
        if (materials.empty())
            warnings.push_back({Severity::Warning, file,
                                Text("The frame has no material '%1', so its values are not used.").arg(entry.key()),
                                Text("Its materials are: %1.").arg(fmt::format("{}", fmt::join(names, ", ")))});
    }
    return warnings;
}

Problems assumeMissingValues(Frame& frame) {
    Problems warnings;
    for (Material& material : frame.materials) {
        if (missingValues(material).empty() || material.suggestion == nullptr) continue;
        const bool isGuess = material.kind == MaterialKind::Unknown;
        // What takes its stiffness from a steel is written as that steel, with its strengths.
        if (isGuess && !material.values.youngsModulus) material.kind = material.suggestion->kind;
        std::vector<MaterialField> missing = missingValues(material);
        const MaterialValues& offered = material.suggestion->values;
        std::erase_if(missing, [&](const MaterialField& field) { return !(offered.*field.member); });
        for (const MaterialField& field : missing)
            material.values.*field.member = offered.*field.member;
        material.assumed = true;
        warnings.push_back({Severity::Warning,
                            {frame.modelName, 0, material.id},
                            Text("The material '%1' takes %2 from %3 (%4).")
                                .arg(material.name)
                                .arg(keysOf(missing))
                                .arg(material.suggestion->name)
                                .arg(material.suggestion->source),
                            isGuess ? Text("That is a guess from the elements' shapes alone: supply the true values.")
                                    : Text("Check that against the drawings, or supply the true values.")});
    }
    return withoutRepeats(std::move(warnings));
}

void requireCompleteMaterials(const Frame& frame) {
    Problems problems;
    for (const Material& material : frame.materials) {
        const Place place{frame.modelName, 0, material.id};
        for (const MaterialField& field : ifc::materialFields()) {
            const std::optional<double> value = material.values.*field.member;
            if (const Text fault = value ? ifc::implausibilityOf(field, *value) : Text(); !fault.empty())
                problems.push_back({Severity::Error, place,
                                    Text("In the material '%1', %2.").arg(material.name).arg(fault),
                                    Text("Correct the value.")});
        }
        const std::vector<MaterialField> missing = missingValues(material);
        if (missing.empty()) continue;
        problems.push_back(
            {Severity::Error, place, Text("The material '%1' lacks %2.").arg(material.name).arg(keysOf(missing)),
             material.suggestion != nullptr
                 ? Text("Supply the values, or take those of the nearest match, %1.").arg(material.suggestion->name)
                 : Text("Supply the values: the library has nothing like it.")});
    }
    if (!problems.empty()) throw Refusal(withoutRepeats(std::move(problems)));
}

} // namespace soffit::frame
