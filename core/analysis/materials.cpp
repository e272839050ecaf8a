#include "core/analysis/materials.h"

#include "core/analysis/wording.h"
#include "core/ifc/objects.h"

namespace soffit::analysis {
namespace {

using ifc::MaterialField;
using ifc::MaterialValues;

std::vector<MaterialField> neededFields(const Case& analysisCase) {
    std::vector<MaterialField> needed;
    for (const MaterialField& field : ifc::materialFields())
        if (field.member == &MaterialValues::youngsModulus || field.member == &MaterialValues::poissonsRatio ||
            (field.member == &MaterialValues::density && !analysisCase.gravity.isZero(0)))
            needed.push_back(field);
    return needed;
}

bool isPossible(const MaterialField& field, double value) {
    if (field.member == &MaterialValues::poissonsRatio) return value > -1 && value < 0.5;
    return value > 0 && std::isfinite(value);
}

struct Sources {
    ifc::Instance element;
    /// As in LackingMaterial.
    std::string key;
    std::vector<ifc::Instance> materials;
    MaterialValues fromModel;
    MaterialValues fromCase;

    [[nodiscard]] std::optional<double> valueOf(const MaterialField& field) const {
        return fromCase.*field.member ? fromCase.*field.member : fromModel.*field.member;
    }
};

std::vector<Sources> sourcesOf(const ifc::Document& document, const Case& analysisCase) {
    std::vector<Sources> all;
    for (const ifc::Instance& element : elementsOf(document, analysisCase)) {
        Sources sources{element, analysisCase.elements[all.size()], ifc::materialsOf(element)};
        if (!sources.materials.empty()) sources.fromModel = ifc::valuesOf(document, sources.materials.front());
        all.push_back(std::move(sources));
    }
    std::set<Id> overridden;
    for (const auto& [key, values] : analysisCase.materials) {
        const auto found = std::ranges::find(all, ifc::findElement(document, key), &Sources::element);
        if (found == all.end())
            throw Refusal({analysisCase.file},
                          Text("\"materials\" names %1, which is not among the elements.").arg(key),
                          Text("Add it to \"elements\", or remove its values."));
        if (!overridden.insert(found->element.id()).second)
            throw Refusal({analysisCase.file}, Text("\"materials\" names the element %1 twice.").arg(key),
                          Text("Put its values under one name."));
        found->fromCase = values;
        found->key = key;
    }
    return all;
}

std::optional<Problem> faultOf(const Sources& sources, const MaterialField& field) {
    const std::optional<double> value = sources.valueOf(field);
    if (value && isPossible(field, *value)) return std::nullopt;
    const std::string label = ifc::labelOf(sources.element);
    Problem problem{.product = sources.element.id()};
    if (!(sources.fromCase.*field.member)) problem.where = sources.element.place();
    if (value) {
        problem.what =
            Text("The material of %1 has %2 = %3, which is impossible.").arg(label).arg(field.key).arg(*value);
        problem.remedy = Text("In the case's \"materials\", give E and density above 0, and nu between -1 and 0.5.");
    } else {
        problem.what = Text("The material value %1 of %2 is missing.").arg(field.key).arg(label);
        problem.remedy = Text("Give it in SI units in the case's \"materials\", under \"%1\".").arg(sources.key);
    }
    return problem;
}

void warnOfDoubts(const Sources& sources, const Material& material, Kind kind, Problems& warnings) {
    const std::string label = ifc::labelOf(sources.element);
    const auto warn = [&](const Text& what, Text remedy) {
        warnings.push_back(warning(what, std::move(remedy), sources.element.id()));
    };
    if (material.youngsModulus < 1e8 || material.youngsModulus > 1.5e12)
        warn(Text("%1 has E = %2 Pa, which is unlikely for a structural material.")
                 .arg(label)
                 .arg(material.youngsModulus),
             Text("Check its unit: concrete has about 3e10 Pa, and steel 2.1e11 Pa."));
    if (material.density != 0 && (material.density < 100 || material.density > 12'000))
        warn(Text("%1 has a density of %2 kg/m3, which is unlikely.").arg(label).arg(material.density),
             Text("Check its unit: concrete has about 2500 kg/m3, and steel 7850 kg/m3."));
    if (kind != Kind::PlaneStress && material.poissonsRatio > 0.49)
        warn(Text("%1 is nearly incompressible, which makes its stresses unreliable.").arg(label),
             Text("Compare with a solve that has nu = 0.49."));
    if (sources.materials.size() > 1 && !sources.fromCase.youngsModulus)
        warn(Text("%1 has several materials, and is solved as if all of it were %2.")
                 .arg(label)
                 .arg(ifc::nameOf(sources.materials.front())),
             Text("Give the values that you mean in the case's \"materials\"."));
}

} // namespace

std::vector<ifc::Instance> elementsOf(const ifc::Document& document, const Case& analysisCase) {
    if (analysisCase.elements.empty())
        throw Refusal({analysisCase.file}, Text("The case has no elements."), Text("Name at least one to solve."));
    std::vector<ifc::Instance> elements;
    for (const std::string& name : analysisCase.elements) {
        const ifc::Instance element = ifc::findElement(document, name);
        if (std::ranges::count(elements, element) != 0)
            throw Refusal({analysisCase.file}, Text("The element %1 is named twice.").arg(name), Text("Name it once."));
        elements.push_back(element);
    }
    return elements;
}

std::vector<LackingMaterial> lackingMaterials(const ifc::Document& document, const Case& analysisCase) {
    std::vector<LackingMaterial> all;
    for (const Sources& sources : sourcesOf(document, analysisCase)) {
        LackingMaterial entry{sources.element.id(), sources.key};
        if (!sources.materials.empty()) entry.materialName = ifc::nameOf(sources.materials.front());
        for (const MaterialField& field : ifc::materialFields())
            if (const auto value = sources.valueOf(field); value && isPossible(field, *value))
                entry.known.*field.member = value;
        for (const MaterialField& field : neededFields(analysisCase))
            if (!(entry.known.*field.member)) entry.lacking.push_back(field);
        if (!entry.lacking.empty()) all.push_back(std::move(entry));
    }
    return all;
}

std::vector<Material> materialsOf(const ifc::Document& document, const Case& analysisCase, Problems& warnings) {
    std::vector<Material> materials;
    Problems faults;
    for (const Sources& sources : sourcesOf(document, analysisCase)) {
        MaterialValues values;
        for (const MaterialField& field : neededFields(analysisCase)) {
            values.*field.member = sources.valueOf(field);
            if (const std::optional<Problem> fault = faultOf(sources, field)) faults.push_back(*fault);
        }
        if (!faults.empty()) continue;
        materials.push_back({*values.youngsModulus, *values.poissonsRatio, values.density.value_or(0)});
        warnOfDoubts(sources, materials.back(), analysisCase.kind, warnings);
    }
    if (!faults.empty()) throw Refusal(std::move(faults));
    return materials;
}

} // namespace soffit::analysis
