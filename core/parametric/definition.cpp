#include "core/parametric/definition.h"

#include "core/parametric/formulas/evaluator.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace soffit::parametric {
namespace {

const std::map<std::string, Meaning, std::less<>>& meanings() {
    using enum Meaning::Range;
    constexpr Dimension length = lengthDimension;
    // clang-format off
    static const std::map<std::string, Meaning, std::less<>> table{
        {"h", {Text("Depth at the station"), length, Positive}},
        {"h_pier", {Text("Depth over the piers"), length, Positive}},
        {"h_mid", {Text("Depth at midspan and at the ends"), length, Positive}},
        {"haunch_power", {Text("Shape of the haunches: 2 is a parabola, and 1 is straight"), pureNumber, Positive}},
        {"haunch_share", {Text("How far a haunch runs: 1 is to midspan, or to the end"), pureNumber, Positive}},
        {"haunch", {Text("1 over a pier, and 0 where the haunch has ended"), pureNumber}},
        {"width", {Text("Width of the deck"), length, Positive}},
        {"b_box", {Text("Width of the box under the deck"), length, Positive}},
        {"b_soffit", {Text("Width of the box at its soffit"), length, Positive}},
        {"web_spacing", {Text("Distance between the webs' centres"), length, Positive}},
        {"t_top", {Text("Thickness of the deck between the webs"), length, Positive}},
        {"t_root", {Text("Thickness of the cantilevers at the webs"), length, Positive}},
        {"t_tip", {Text("Thickness of the cantilevers at their tips"), length, Positive}},
        {"t_web", {Text("Thickness of the webs"), length, Positive}},
        {"t_bottom", {Text("Thickness of the bottom flange"), length, Positive}},
        {"radius", {Text("Radius in plan: positive turns left, negative right, and 0 is straight"), length, Any, 0, false}},
        {"gradient", {Text("Rise of the axis, such as 2 %"), pureNumber, Any, 0, false}},
        {"origin_x", {Text("X of station 0, on the girder's own axis"), length, Any, 0, false}},
        {"origin_y", {Text("Y of station 0, on the girder's own axis"), length, Any, 0, false}},
        {"heading", {Text("Direction of the girder's own axis at station 0, anticlockwise from X"), angleDimension, Any, 0, false}},
        {"start", {Text("Distance from the alignment's beginning to station 0"), length, NotNegative, 0, false}},
        {"offset", {Text("Distance of the girder to the left of its axis or alignment"), length, Any, 0, false}},
        {"level", {Text("Height of the girder above its axis or alignment"), length, Any, 0, false}},
        {"tolerance", {Text("How far the solid may stray from the true curves"), length, Positive, 0.002, false}},
        {"piers", {Text("1 for piers, bearings and abutments, and 0 for none"), pureNumber, NotNegative, 0, false}},
        {"pier_height", {Text("Height of the piers"), length, Positive, 8}},
        {"pier_thickness", {Text("Thickness of the piers and abutments along the axis"), length, Positive, 2}},
        {"abutment_height", {Text("Height of the abutments up to their seats"), length, Positive, 3}},
        {"bearing_size", {Text("Side of a bearing in plan"), length, Positive, 0.7}},
        {"bearing_height", {Text("Height of the bearings"), length, Positive, 0.25}},
        {"diaphragm_spacing", {Text("Greatest distance between diaphragms, or 0 for none"), length, NotNegative, 0}},
        {"diaphragm_thickness", {Text("Thickness of the diaphragms"), length, Positive, 0.016}},
        {"manhole", {Text("Side of the opening in a diaphragm, or 0 for none"), length, NotNegative, 0}},
        {"stiffener_spacing", {Text("Greatest distance between web stiffeners, or 0 for none"), length, NotNegative, 0}},
        {"stiffener_width", {Text("How far the stiffeners stand out from the webs"), length, Positive, 0.2}},
        {"stiffener_thickness", {Text("Thickness of the stiffeners"), length, Positive, 0.016}}};
    // clang-format on
    return table;
}

void renameIn(Formula& formula, const std::string& from, const std::string& to) {
    if (formula.op == Operator::Name && formula.word == from) formula.word = to;
    for (Formula& operand : formula.operands)
        renameIn(operand, from, to);
}

void rename(Definition& definition, const std::string& from, const std::string& to) {
    definition.named(from).name = to;
    for (Parameter& parameter : definition.parameters)
        renameIn(parameter.formula, from, to);
    for (Constraint& constraint : definition.sketch.constraints)
        renameIn(constraint.value, from, to);
}

} // namespace

const Parameter* Definition::find(std::string_view name) const {
    const auto found = std::ranges::find(parameters, name, &Parameter::name);
    return found == parameters.end() ? nullptr : &*found;
}

Parameter& Definition::named(std::string_view name) {
    const auto found = std::ranges::find(parameters, name, &Parameter::name);
    if (found == parameters.end())
        throw Refusal({}, Text("The girder has no parameter '%1'.").arg(name), Text("Choose one that it has."));
    return *found;
}

void Definition::set(const std::string& name, std::string_view formula) {
    constexpr std::size_t longestName = 60;
    if (isBuiltInName(name))
        throw Refusal({}, Text("'%1' has a meaning of its own in formulas, and cannot be set.").arg(name),
                      Text("Choose another name."));
    if (!isName(name) || name.size() > longestName)
        throw Refusal({}, Text("'%1' cannot be the name of a parameter.").arg(name),
                      Text("Use up to %1 letters, digits and underscores, and begin with a letter.").arg(longestName));
    Formula parsed = parseFormula(formula, Text::verbatim(name));
    if (find(name) != nullptr) {
        named(name).formula = std::move(parsed);
        return;
    }
    if (parameters.size() >= mostParameters)
        throw Refusal({}, Text("With %1, the girder would have more than %2 parameters.").arg(name).arg(mostParameters),
                      Text("Remove some, or make two girders of it."));
    auto place = parameters.end();
    if (const std::optional<std::size_t> span = spanNamed(name))
        place = std::ranges::find_if(
            parameters, [&](const Parameter& other) { return spanNamed(other.name).value_or(*span) >= *span; });
    parameters.insert(place, {name, std::move(parsed)});
}

void Definition::remove(const std::string& name) {
    std::ignore = named(name);
    const auto refuseIfUsedBy = [&](const Formula& formula, const Text& user) {
        std::set<std::string> names;
        collectNames(formula, names);
        if (names.contains(name))
            throw Refusal({}, Text("%1 cannot be removed, because %2 uses it.").arg(name).arg(user),
                          Text("Change that formula first."));
    };
    for (const Parameter& parameter : parameters)
        if (parameter.name != name) refuseIfUsedBy(parameter.formula, Text::verbatim(parameter.name));
    for (const Constraint& constraint : sketch.constraints)
        refuseIfUsedBy(constraint.value, Text("the section's %1").arg(describe(constraint)));
    std::erase_if(parameters, [&](const Parameter& parameter) { return parameter.name == name; });
}

std::size_t Definition::spanCount() const {
    return std::ranges::count_if(parameters, [](const Parameter& one) { return spanNamed(one.name).has_value(); });
}

void Definition::setSpanCount(std::size_t count) {
    if (count < 1 || count > mostSpans)
        throw Refusal({}, Text("A girder cannot have %1 spans.").arg(count), Text("Give it 1 to %1.").arg(mostSpans));
    std::size_t present = spanCount();
    if (present == 0) set(spanName(present++), "30");
    for (; present < count; ++present) {
        if (present > 2) rename(*this, spanName(present - 1), spanName(present));
        const std::size_t added = present > 2 ? present - 1 : present;
        set(spanName(added), spanName(present > 2 ? added - 1 : 0));
    }
    for (; present > count; --present) {
        const std::size_t gone = present > 3 ? present - 2 : present - 1;
        // What used the span keeps its length, under another name.
        if (const std::string name = spanName(gone); namesInUse().contains(name)) {
            std::string former = "former_" + name;
            while (find(former) != nullptr)
                former += '_';
            rename(*this, name, former);
        } else {
            remove(name);
        }
        if (gone + 1 < present) rename(*this, spanName(gone + 1), spanName(gone));
    }
}

std::set<std::string> Definition::namesInUse() const {
    std::set<std::string> names;
    for (const Parameter& parameter : parameters)
        collectNames(parameter.formula, names);
    for (const Constraint& constraint : sketch.constraints)
        collectNames(constraint.value, names);
    return names;
}

std::set<std::string> Definition::namesWithEffect() const {
    std::set<std::string> roots;
    std::map<std::string, const Formula*> formulas;
    for (const Constraint& constraint : sketch.constraints)
        collectNames(constraint.value, roots);
    for (const auto& [name, formula, binding] : parameters) {
        formulas[name] = &formula;
        if (binding || meaningOf(name).value_or(Meaning()).whenAbsent) roots.insert(name);
    }
    std::set<std::string> reached;
    while (!roots.empty()) {
        const std::string name = roots.extract(roots.begin()).value();
        if (reached.insert(name).second && formulas.contains(name)) collectNames(*formulas[name], roots);
    }
    return reached;
}

std::string spanName(std::size_t span) {
    return fmt::format("L{}", span + 1);
}

std::optional<std::size_t> spanNamed(std::string_view name) {
    if (!name.starts_with('L') || name.starts_with("L0")) return std::nullopt;
    std::size_t number = 0;
    const auto [end, error] = std::from_chars(name.data() + 1, name.data() + name.size(), number);
    return error == std::errc() && end == name.data() + name.size() ? std::optional(number - 1) : std::nullopt;
}

std::optional<Meaning> meaningOf(std::string_view name) {
    if (const std::optional<std::size_t> span = spanNamed(name))
        return Meaning{Text("Length of span %1").arg(*span + 1), lengthDimension, Meaning::Range::Positive, 0, false};
    const auto found = meanings().find(name);
    return found == meanings().end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::string> namesWithMeaning() {
    const auto names = meanings() | std::views::keys;
    return {names.begin(), names.end()};
}

} // namespace soffit::parametric
