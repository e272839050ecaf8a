#include "core/frame/parts/purpose.h"

#include "core/base/strings.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"

#include <algorithm>

namespace soffit::frame {
using ifc::Instance;
namespace {

using Words = std::initializer_list<std::string_view>;

bool isAnyOf(const Instance& element, Words types) {
    return std::ranges::any_of(types, [&](std::string_view type) { return element.isA(type); });
}

bool isCalled(const Instance& element, Words words) {
    const std::string names = ifc::nameOf(element) + ' ' + element["ObjectType"].text() + ' ' +
                              element["PredefinedType"].enumeration() + ' ' +
                              ifc::typeOf(element)["PredefinedType"].enumeration();
    return std::ranges::any_of(words, [&](std::string_view word) { return containsWord(names, word); });
}

bool isPartOf(const Instance& element, const std::function<bool(const Instance&)>& isWanted) {
    constexpr int maximumNesting = 16;
    Instance whole = ifc::wholeOf(element);
    for (int level = 0; whole && level < maximumNesting; ++level, whole = ifc::wholeOf(whole))
        if (isWanted(whole)) return true;
    return false;
}

bool isAbutment(const Instance& element) {
    // A beam or a brace that is named after an abutment is only near it.
    if (isAnyOf(element, {"IfcBeam", "IfcMember", "IfcPlate"})) return false;
    const auto isCalledAbutment = [](const Instance& object) {
        return isCalled(
            object, {"abutment", "abutments", "widerlager", "culée", "culee", "estribo", "landhoofd", "桥台", "교대"});
    };
    return isCalledAbutment(element) || isPartOf(element, isCalledAbutment) ||
           ifc::containerOf(element)["PredefinedType"].enumeration() == "ABUTMENT";
}

bool isFoundation(const Instance& element) {
    return isAnyOf(element, {"IfcFooting", "IfcPile", "IfcDeepFoundation"}) ||
           (element.isA("IfcSlab") && isCalled(element, {"baseslab", "footing"})) ||
           (element.isA("IfcBuildingElementProxy") && isCalled(element, {"footing", "foundation", "fundament"}));
}

bool isBearing(const Instance& element) {
    return element.isA("IfcBearing") ||
           (isAnyOf(element, {"IfcDiscreteAccessory", "IfcBuildingElementProxy", "IfcPlate"}) &&
            isCalled(element, {"bearing", "lager", "appui", "支座"}));
}

bool isMarkedNotLoadBearing(const ifc::Document& document, const Instance& element) {
    for (const ifc::PropertySet& set : ifc::propertySetsOf(document, element))
        for (const ifc::Property& property : set.properties)
            if (property.name == "LoadBearing" && property.values.size() == 1)
                if (const bool* bears = std::get_if<bool>(property.values.data())) return !*bears;
    return false;
}

std::optional<Role> roleOf(const Instance& element) {
    if (element.isA("IfcColumn")) return Role::Column;
    if (element.isA("IfcSlab")) return Role::Slab;
    if (element.isA("IfcWall")) return Role::Wall;
    if (element.isA("IfcBeam")) return isCalled(element, {"brace", "bracing"}) ? Role::Brace : Role::Beam;
    if (!element.isA("IfcMember")) return std::nullopt;
    return isCalled(element, {"chord", "purlin", "rafter", "girder"}) ? Role::Beam : Role::Brace;
}

Purpose other(Text reason, Severity severity) {
    return {.reason = std::move(reason), .severity = severity};
}

} // namespace

Purpose purposeOf(const ifc::Document& document, const Instance& element) {
    if (isBearing(element))
        return {.kind = Purpose::Kind::Bearing, .reason = Text("a bearing becomes a joint or a support")};
    const std::optional<Role> role = roleOf(element);
    const bool mayBear = role || isAnyOf(element, {"IfcBuildingElementProxy", "IfcCivilElement", "IfcElementAssembly"});
    if (isFoundation(element) || (mayBear && isAbutment(element)))
        return {.kind = Purpose::Kind::Ground, .reason = Text("supports stand in for foundations and abutments")};
    if (isPartOf(element, [](const Instance& whole) {
            return isAnyOf(whole, {"IfcRailing", "IfcCurtainWall", "IfcStair"});
        }))
        return other(Text("parts of railings, curtain walls and stairs are not structural"), Severity::Note);
    if (role == Role::Wall && isMarkedNotLoadBearing(document, element))
        return other(Text("the model says that the wall bears no load"), Severity::Warning);
    if (role) return {Purpose::Kind::Structural, *role};
    if (mayBear)
        return other(Text("an %1 does not say whether it is a beam, column, slab or wall").arg(element.typeName()),
                     Severity::Warning);
    if (isAnyOf(element, {"IfcPlate", "IfcTendon", "IfcRoof", "IfcRamp", "IfcRampFlight", "IfcBuildingElementPart"}) ||
        element.typeName() == "IfcBuiltElement")
        return other(Text("an %1 is not exported").arg(element.typeName()), Severity::Warning);
    return other(Text("an %1 is not part of the frame").arg(element.typeName()), Severity::Note);
}

} // namespace soffit::frame
