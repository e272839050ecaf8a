#include "core/damage/drawing/sketch.h"

#include "core/base/strings.h"
#include "core/geometry/shape_builder.h"
#include "core/ifc/objects.h"

#include <fmt/format.h>

#include <ranges>

namespace soffit::damage {
namespace {

struct FormFacts {
    std::string_view key;
    const char* width;
    const char* depth;
    std::string_view derived;
    std::size_t fewestSpots;
};

constexpr std::array<FormFacts, 6> forms{{{"pin", nullptr, nullptr, "", 1},
                                          {"crack", "Width", "Depth", "Length Volume", 2},
                                          {"area", nullptr, "Thickness loss", "Length Area Volume", 3},
                                          {"spall", nullptr, "Depth", "Length Area Volume", 3},
                                          {"hole", "Diameter", "Depth", "Volume", 1},
                                          {"scan", nullptr, nullptr, "Length Depth Area Volume", 1}}};

const FormFacts& factsOf(Form form) {
    return forms.at(static_cast<std::size_t>(form));
}

std::optional<Sketch> parseSketch(std::string_view text, const Transform& toWorld) {
    const auto* const facts = std::ranges::find(forms, text.substr(0, text.find(' ')), &FormFacts::key);
    if (facts == forms.end()) return std::nullopt;
    Sketch sketch{static_cast<Form>(facts - forms.begin())};
    std::vector<double> numbers;
    for (std::size_t at = text.find(' '), end = 0; at != std::string_view::npos; at = end) {
        end = text.find(' ', at + 1);
        const std::optional<double> number = parseNumber(text.substr(at + 1, end - at - 1));
        if (!number || std::abs(*number) > 1e9) return std::nullopt;
        numbers.push_back(*number);
    }
    for (std::size_t i = 0; i + 6 <= numbers.size(); i += 6)
        sketch.spots.push_back(
            {toWorld * Vector3(&numbers[i]), (toWorld.linear() * Vector3(&numbers[i + 3])).normalized()});
    return sketch.spots.size() >= facts->fewestSpots ? std::optional(sketch) : std::nullopt;
}

} // namespace

const char* widthNameOf(Form form) {
    return factsOf(form).width;
}

const char* depthNameOf(Form form) {
    return factsOf(form).depth;
}

bool followsFromShape(Form form, std::string_view measurement) {
    return measurement.find(' ') == std::string_view::npos && containsWord(factsOf(form).derived, measurement);
}

std::size_t fewestSpotsFor(Form form) {
    return factsOf(form).fewestSpots;
}

std::string sketchText(const Sketch& sketch, const Transform& defectToWorld) {
    std::string text(factsOf(sketch.form).key);
    for (const Spot& spot : sketch.spots)
        for (const Vector3& vector : {Vector3(spot.point - defectToWorld.translation()), spot.normal})
            for (const double number : Vector3(defectToWorld.linear().transpose() * vector))
                text += fmt::format(" {}", std::round(number * 1e9) / 1e9);
    return text;
}

std::optional<Sketch> sketchOf(const ifc::Document& document, const Defect& defect) {
    for (const ifc::Instance& set : ifc::related(document.find(defect.id), "IfcRelDefinesByProperties",
                                                 "RelatedObjects", "RelatingPropertyDefinition")) {
        const std::vector<ifc::Instance> properties = set["HasProperties"].findInstances();
        if (ifc::nameOf(set) != sketchSetName || properties.empty()) continue;
        std::optional<Sketch> sketch;
        try {
            sketch = parseSketch(properties.front()["NominalValue"].text(), placementOf(document, defect.id));
        } catch (const Refusal&) {
            // A placement that cannot be read is reported with the shape.
        }
        if (!sketch) continue;
        const Observation known = defect.history.asOf();
        if (const char* name = widthNameOf(sketch->form)) sketch->width = known.valueOf(name).value_or(0);
        if (const char* name = depthNameOf(sketch->form)) sketch->depth = known.valueOf(name).value_or(0);
        return sketch;
    }
    return std::nullopt;
}

Transform placementOf(const ifc::Document& document, Id product) {
    return geometry::ShapeBuilder(document).placementOf(product);
}

} // namespace soffit::damage
