#include "core/parametric/stored/bindings.h"

#include "core/base/strings.h"
#include "core/ifc/objects.h"

#include <fmt/format.h>

#include <charconv>

namespace soffit::parametric {
using ifc::Instance;
using ifc::Literal;
namespace {

std::uint32_t numberAt(std::string_view text) {
    std::uint32_t number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

/// An attribute, or an item of it, that holds a number.
struct Slot {
    const schema::Attribute* attribute = nullptr;
    /// From 1, or 0 for the attribute itself.
    std::size_t item = 0;
    /// Such as IfcPositiveLengthMeasure. Empty for a property that has no value yet.
    std::string type;
    bool isWrapped = false;
    bool isWhole = false;

    [[nodiscard]] std::string name() const {
        return item == 0 ? attribute->name : fmt::format("{}[{}]", attribute->name, item);
    }
};

std::optional<Slot> slotOf(const Instance& instance, std::string_view name) {
    if (instance.entity() == nullptr) return std::nullopt;
    const std::size_t bracket = std::min(name.find('['), name.size());
    const std::vector<schema::Attribute>& all = instance.entity()->attributes;
    const auto attribute = std::ranges::find_if(
        all, [&](const schema::Attribute& one) { return equalsIgnoringCase(one.name, name.substr(0, bracket)); });
    if (attribute == all.end() || attribute->derived) return std::nullopt;
    Slot slot{&*attribute, bracket < name.size() ? numberAt(name.substr(bracket + 1)) : 0, attribute->type.name};
    step::Items items = instance[attribute->name.c_str()].items();
    if (attribute->type.aggregates.size() != std::size_t{slot.item > 0} || slot.item > items.size())
        return std::nullopt;
    for (std::size_t i = 1; i < slot.item; ++i)
        ++items;
    const schema::Schema& schema = instance.store().schema();
    slot.isWrapped = items.empty() ? slot.type == "IfcValue" : (*items).kind() == ifc::Value::Kind::Typed;
    if (slot.isWrapped) slot.type = items.empty() ? "" : (*items).typeName();
    if (slot.type.empty()) return slot;
    std::string base = slot.type;
    for (const schema::DefinedType* type = nullptr;
         (type = schema.type(base)) != nullptr && type->base.aggregates.empty();)
        base = type->base.name;
    slot.isWhole = base == "INTEGER" || containsIgnoringCase(slot.type, "CountMeasure");
    return slot.isWhole || base == "REAL" || base == "NUMBER" ? std::optional(slot) : std::nullopt;
}

Instance instanceNamed(const ifc::Document& document, std::string_view name) {
    if (name.starts_with('#')) return document.find(Id{numberAt(name.substr(1))});
    for (const Instance& object : document.instancesOf("IfcRoot"))
        if (ifc::globalIdOf(object) == name) return object;
    return {};
}

Literal literalFor(const Slot& slot, const ifc::Unit& unit, const std::string& name, double value) {
    const double number = parseNumber(fmt::format("{:.14g}", value / unit.scale)).value_or(0);
    const auto is = [&](const char* word) { return containsIgnoringCase(slot.type, word); };
    if ((is("Positive") && number <= 0) || ((is("NonNegative") || is("Normalised")) && number < 0) ||
        (is("Normalised") && number > 1) || (slot.isWhole && (number != std::round(number) || std::abs(number) > 1e15)))
        throw Refusal({}, Text("%1 is %2 at every station, which is no %3.").arg(name).arg(value).arg(slot.type),
                      Text("Change it, or take its binding away."));
    const Literal plain = slot.isWhole ? Literal(std::llround(number)) : Literal(number);
    return slot.isWrapped ? Literal::typed(slot.type, plain) : plain;
}

} // namespace

Binding bindingTo(const ifc::Document& document, std::string_view address) {
    const std::size_t dot = address.rfind('.');
    if (dot == std::string_view::npos)
        throw Refusal({}, Text("'%1' names no attribute.").arg(address),
                      Text("Write an instance's number, GlobalId or name, a dot and the attribute, as in #12.Depth."));
    const std::string_view owner = trimmed(address.substr(0, dot));
    Instance instance = instanceNamed(document, owner);
    if (!instance && owner.starts_with('#'))
        throw Refusal({}, Text("The model has no instance %1.").arg(owner), Text("Check its number."));
    if (!instance) instance = ifc::findElement(document, owner);
    if (const std::optional<Slot> slot = slotOf(instance, trimmed(address.substr(dot + 1))))
        return {instance.id(), slot->name()};
    const std::vector<std::string> others = bindableAttributesOf(instance);
    throw Refusal(instance.place(),
                  Text("This %1 has no attribute '%2' that holds a number.")
                      .arg(instance.typeName())
                      .arg(address.substr(dot + 1)),
                  others.empty() ? Text("Choose another instance.")
                                 : Text("Choose one of these: %1.").arg(fmt::format("{}", fmt::join(others, ", "))));
}

std::string addressOf(const ifc::Document& document, const Binding& binding) {
    const Instance instance = document.find(binding.instance);
    if (!instance) return binding.attribute;
    return (instance.isA("IfcRoot") ? ifc::globalIdOf(instance) : fmt::format("#{}", numberOf(instance.id()))) + '.' +
           binding.attribute;
}

std::vector<std::string> bindableAttributesOf(const Instance& instance) {
    std::vector<std::string> names;
    if (instance.entity() == nullptr) return names;
    for (const schema::Attribute& attribute : instance.entity()->attributes)
        for (const char* item : {"", "[1]", "[2]", "[3]"})
            if (slotOf(instance, attribute.name + item)) names.push_back(attribute.name + item);
    return names;
}

std::vector<Binding> bindingsAround(const Instance& object) {
    constexpr std::size_t most = 300;
    std::vector<Instance> reached =
        ifc::related(object, "IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition");
    reached.insert(reached.begin(), object);
    std::vector<Binding> bindings;
    for (std::size_t i = 0; i < reached.size() && bindings.size() < most; ++i) {
        const Instance instance = reached[i];
        if (instance.entity() == nullptr) continue;
        for (const std::string& attribute : bindableAttributesOf(instance))
            bindings.push_back({instance.id(), attribute});
        for (const schema::Attribute& attribute : instance.entity()->attributes)
            for (const Instance& used : instance[attribute.name.c_str()].findInstances())
                if (reached.size() < most && attribute.name != "PlacementRelTo" && !used.isA("IfcOwnerHistory") &&
                    !used.isA("IfcRepresentationContext") && !used.isA("IfcDirection") && !used.isA("IfcNamedUnit") &&
                    std::ranges::count(reached, used) == 0)
                    reached.push_back(used);
    }
    return bindings;
}

std::string storedFormOf(const ifc::Document& document, const Binding& binding, Id girder) {
    const Instance instance = document.find(binding.instance);
    if (!instance || instance.isA("IfcRoot")) return addressOf(document, binding);
    return fmt::format("{} of an {}, while the girder is #{}", addressOf(document, binding), instance.typeName(),
                       numberOf(girder));
}

Binding bindingFromStored(const ifc::Document& document, const std::string& stored, Id girder) {
    const std::string_view address = std::string_view(stored).substr(0, stored.find(' '));
    const std::size_t dot = address.rfind('.');
    if (dot == std::string_view::npos) return {Id::None, stored};
    Binding binding{instanceNamed(document, address.substr(0, dot)).id(), std::string(address.substr(dot + 1))};
    return storedFormOf(document, binding, girder) == stored ? binding : Binding{Id::None, stored};
}

void drive(ifc::Transaction& edit, const ifc::Document& document, const Parameter& parameter, double value,
           const Dimension& dimension) {
    const Instance instance = edit.store().find(parameter.binding->instance);
    std::optional<Slot> slot = slotOf(instance, parameter.binding->attribute);
    if (!slot)
        throw Refusal(
            instance.place(),
            Text("%1 is bound to %2, which holds no number.").arg(parameter.name).arg(parameter.binding->attribute),
            Text("Take its binding away."));
    const std::map<std::string, std::pair<Dimension, const char*>> kinds{
        {"m", {lengthDimension, "IfcLengthMeasure"}},
        {"m²", {{2}, "IfcAreaMeasure"}},
        {"m³", {{3}, "IfcVolumeMeasure"}},
        {"rad", {angleDimension, "IfcPlaneAngleMeasure"}}};
    if (slot->type.empty())
        slot->type = kinds.contains(dimension.siUnit()) ? kinds.at(dimension.siUnit()).second : "IfcReal";
    const Instance ownUnit = instance["Unit"].findInstance();
    const ifc::Unit unit = ownUnit ? ifc::readUnit(ownUnit) : document.units().unitOf(slot->type);
    requireDimension(dimension, kinds.contains(unit.symbol) ? kinds.at(unit.symbol).first : pureNumber,
                     Text("%1, which drives %2,").arg(parameter.name).arg(parameter.binding->attribute));
    const Literal number = literalFor(*slot, unit, parameter.name, value);
    std::vector<Literal> items;
    for (const ifc::Value item : instance[slot->attribute->name.c_str()].items())
        items.push_back(items.size() + 1 == slot->item ? number : Literal(item));
    edit.set(instance.id(), slot->attribute->name, slot->item == 0 ? number : Literal::list(items));
}

} // namespace soffit::parametric
