#include "core/base/strings.h"
#include "core/parametric/stored/bindings.h"
#include "core/parametric/stored/forms.h"

#include <fmt/format.h>

#include <sstream>

namespace soffit::parametric {
namespace {

constexpr std::string_view parameterSet = "Soffit_GirderParameters";
constexpr std::string_view bindingSet = "Soffit_GirderBindings";
constexpr std::string_view sectionSet = "Soffit_GirderSection";

using Words = std::vector<std::string>;

/// 11 for P12. One past any real index if the name is not of that kind.
std::size_t indexIn(std::string_view name, char initial) {
    constexpr double none = 1e6;
    const double number = name.starts_with(initial) ? parseNumber(name.substr(1)).value_or(none) : none;
    return static_cast<std::size_t>(number >= 1 && number < none ? number - 1 : none);
}

bool readPoint(const Words& words, Sketch& sketch) {
    if (words.size() != 2 || !parseNumber(words[0]) || !parseNumber(words[1])) return false;
    sketch.points.emplace_back(*parseNumber(words[0]), *parseNumber(words[1]));
    return true;
}

bool readEdge(Words words, Sketch& sketch) {
    const bool isConstruction = std::erase(words, "construction") != 0;
    const bool isArc = words.size() == 5 && words[0] == "arc" && words[3] == "about";
    if (!isArc && (words.size() != 3 || words[0] != "line")) return false;
    sketch.edges.push_back({indexIn(words[1], 'P'), indexIn(words[2], 'P'),
                            isArc ? std::optional(indexIn(words[4], 'P')) : std::nullopt, isConstruction});
    return true;
}

bool readConstraint(const Words& words, const std::string& name, std::string_view formula, Sketch& sketch) {
    const auto form = std::ranges::find(constraintForms(), words.empty() ? "" : words[0], &ConstraintForm::key);
    if (form == constraintForms().end()) return false;
    Constraint& constraint = sketch.constraints.emplace_back(Constraint{form->kind});
    for (const std::string& word : words | std::views::drop(1))
        word.starts_with('P') ? constraint.points.push_back(indexIn(word, 'P'))
                              : constraint.edges.push_back(indexIn(word, 'E'));
    if (constraint.isDimension()) constraint.value = parseFormula(formula, Text::verbatim(name));
    return true;
}

Sketch readSketch(const ifc::Instance& girder) {
    // A set has no order.
    auto texts = textsIn(girder, sectionSet);
    std::ranges::sort(texts, {}, [](const auto& text) { return indexIn(text.first, text.first[0]); });
    Sketch sketch;
    for (const auto& [name, text] : texts) {
        std::istringstream stream(text.substr(0, text.find('=')));
        const Words words{std::istream_iterator<std::string>(stream), {}};
        const bool isRead =
            indexIn(name, 'P') == sketch.points.size() ? readPoint(words, sketch)
            : indexIn(name, 'E') == sketch.edges.size()
                ? readEdge(words, sketch)
                : name.starts_with('C') &&
                      readConstraint(words, name, text.substr(std::min(text.find('='), text.size())), sketch);
        if (!isRead)
            throw Refusal(setOf(girder, sectionSet).place(),
                          Text("The property %1 of %2 cannot be read: '%3'.").arg(name).arg(sectionSet).arg(text),
                          Text("Correct it, or go back to a copy of the model from before it was changed."));
    }
    return sketch;
}

} // namespace

std::vector<std::pair<std::string, std::string>> textsOf(const Sketch& sketch) {
    std::vector<std::pair<std::string, std::string>> texts;
    for (std::size_t i = 0; i < sketch.points.size(); ++i) {
        const Vector2 point = asStored(sketch.points[i]);
        texts.emplace_back(pointName(i), fmt::format("{} {}", point.x(), point.y()));
    }
    for (std::size_t i = 0; i < sketch.edges.size(); ++i) {
        const Edge& edge = sketch.edges[i];
        texts.emplace_back(edgeName(i),
                           fmt::format("{}{} {} {}{}", edge.isConstruction ? "construction " : "",
                                       edge.centre ? "arc" : "line", pointName(edge.start), pointName(edge.end),
                                       edge.centre ? " about " + pointName(*edge.centre) : ""));
    }
    int count = 0;
    for (const bool isDimension : {false, true})
        for (const Constraint& constraint : sketch.constraints)
            if (constraint.isDimension() == isDimension)
                texts.emplace_back(fmt::format("C{}", ++count),
                                   fmt::format("{} {}{}", formOf(constraint.kind).key, operandsOf(constraint),
                                               isDimension ? " = " + textOf(constraint.value) : ""));
    return texts;
}

Definition readFromSets(const ifc::Document& document, const ifc::Instance& girder) {
    Definition definition{.sketch = readSketch(girder)};
    for (const auto& [name, formula] : textsIn(girder, parameterSet))
        definition.set(name, formula);
    for (const auto& [name, stored] : textsIn(girder, bindingSet))
        definition.named(name).binding = bindingFromStored(document, stored, girder.id());
    return definition;
}

void writeToSets(Rewriter& out, Id girder, const Definition* definition) {
    std::vector<Id> parameters;
    std::vector<Id> bindings;
    std::vector<Id> section;
    if (definition != nullptr) {
        for (const auto& [name, formula, binding] : definition->parameters) {
            parameters.push_back(
                out.text(name, textOf(formula), meaningOf(name).value_or(Meaning()).purpose.english()));
            if (binding) bindings.push_back(out.text(name, storedFormOf(out.before, *binding, girder)));
        }
        for (const auto& [name, text] : textsOf(definition->sketch))
            section.push_back(out.text(name, text));
    }
    out.writeSet(girder, parameterSet, parameters);
    out.writeSet(girder, bindingSet, bindings);
    out.writeSet(girder, sectionSet, section);
}

} // namespace soffit::parametric
