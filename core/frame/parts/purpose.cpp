#include "core/frame/parts/purpose.h"

#include "core/base/strings.h"
#include "core/ifc/classes.h"
#include "core/ifc/objects.h"
#include "core/ifc/properties.h"

#include <algorithm>

namespace soffit::frame {
using ifc::Instance;
namespace {

using Words = std::initializer_list<std::string_view>;

bool isAnyOf(const Instance& element, Words types) {
    return std::ranges::any_of(types, [&](std::string_view type) { return ifc::standsFor(element, type); });
}

/// In lower case, with a blank at each end and between the words. Digits part words, as in "Brace12".
std::string wordsOf(const Instance& element) {
    std::string words = lowerCase(' ' + ifc::nameOf(element) + ' ' + element["ObjectType"].text() + ' ' +
                                  element["PredefinedType"].enumeration() + ' ');
    if (const Instance type = ifc::typeOf(element)) words += lowerCase(type["PredefinedType"].enumeration()) + ' ';
    std::ranges::replace_if(
        words, [](unsigned char letter) { return letter < 0x80 && (letter < 'a' || letter > 'z'); }, ' ');
    return words;
}

/// Chinese and Korean put no blanks around a word.
bool hasAny(std::string_view text, Words words) {
    return std::ranges::any_of(words, [&](std::string_view word) {
        for (std::size_t at = text.find(word); at != std::string_view::npos; at = text.find(word, at + 1))
            if (static_cast<unsigned char>(word.front()) >= 0xE0 ||
                (text[at - 1] == ' ' && text[at + word.size()] == ' '))
                return true;
        return false;
    });
}

/// From the nearest outwards.
std::vector<Instance> wholesOf(const Instance& element) {
    constexpr std::size_t maximumNesting = 16;
    std::vector<Instance> wholes;
    for (Instance whole = ifc::wholeOf(element); whole && wholes.size() < maximumNesting; whole = ifc::wholeOf(whole))
        wholes.push_back(whole);
    return wholes;
}

bool isAbutment(const Instance& element, const std::string& words, const std::vector<Instance>& wholes) {
    // A beam or a brace that is named after an abutment is only near it.
    if (isAnyOf(element, {"IfcBeam", "IfcMember", "IfcPlate"})) return false;
    const auto isCalledSo = [](const std::string& names) {
        return hasAny(names, {"abutment", "abutments", "widerlager", "culée", "culee", "estribo", "landhoofd",
                              "landkar", "桥台", "교대"});
    };
    const auto isClassedSo = [](const Instance& one) {
        return ifc::standsFor(one, "IfcWall") && ifc::classOf(one).starts_with("IfcBridgeAbutment");
    };
    return isClassedSo(element) || std::ranges::any_of(wholes, isClassedSo) || isCalledSo(words) ||
           std::ranges::any_of(wholes, isCalledSo, wordsOf) ||
           ifc::containerOf(element)["PredefinedType"].enumeration() == "ABUTMENT";
}

bool isFoundation(const Instance& element, const std::string& words, bool isProxy) {
    return isAnyOf(element, {"IfcFooting", "IfcPile", "IfcDeepFoundation"}) ||
           (ifc::standsFor(element, "IfcSlab") && hasAny(words, {"baseslab", "footing", "fundament"})) ||
           (ifc::standsFor(element, "IfcBeam") && hasAny(words, {"footing", "fundament"})) ||
           (isProxy &&
            hasAny(words, {"footing", "foundation", "fundament", "pile", "pfahl", "semelle", "承台", "桩基"}));
}

bool isFurniture(const std::string& words) {
    return hasAny(
        words, {"railing",  "handrail",   "guardrail", "parapet", "barrier", "kerb",      "curb",          "fence",
                "geländer", "gelaender",  "rebar",     "stirrup", "tendon",  "bewehrung", "reinforcement", "bolt",
                "bolts",    "stud",       "nut",       "washer",  "weld",    "schraube",  "pavement",      "paving",
                "asphalt",  "surfacing",  "wearing",   "ballast", "belag",   "terrain",   "soil",          "topography",
                "gelände",  "embankment", "backfill",  "fill",    "filler",  "sign",      "lamp",          "drain",
                "stair",    "stairs",     "treppe",    "栏杆",    "护栏",    "钢筋",      "螺栓",          "铺装",
                "地形",     "난간",       "포장"});
}

/// German runs its words together, as in "Arbeitsfuge".
bool isJointOrDrain(const std::string& words) {
    const auto isPart = [&](std::string_view part) { return words.find(part) != std::string::npos; };
    return hasAny(words, {"expansion joint", "construction joint", "waterstop", "sealant", "drainage", "gutter",
                          "scupper", "downpipe", "伸缩缝", "排水", "신축이음", "배수"}) ||
           std::ranges::any_of(Words{"fuge ", "fugenband", "entwässerung", "entwaesserung", "dränage"}, isPart);
}

bool isMarkedNotLoadBearing(const ifc::Document& document, const Instance& element) {
    for (const ifc::PropertySet& set : ifc::propertySetsOf(document, element))
        for (const ifc::Property& property : set.properties)
            if (property.name == "LoadBearing" && property.values.size() == 1)
                if (const bool* bears = std::get_if<bool>(property.values.data())) return !*bears;
    return false;
}

/// Role::LeftOut if its class does not say.
Purpose purposeByClass(const Instance& element, const std::string& words) {
    if (ifc::standsFor(element, "IfcColumn")) return {Role::Column};
    if (ifc::standsFor(element, "IfcSlab")) return {Role::Slab};
    if (ifc::standsFor(element, "IfcWall")) return {Role::Wall};
    const bool isBrace = hasAny(words, {"brace", "bracing"});
    if (ifc::standsFor(element, "IfcBeam")) return {isBrace ? Role::Brace : Role::Beam};
    if (!ifc::standsFor(element, "IfcMember")) return {};
    if (hasAny(words, {"chord", "purlin", "rafter", "girder"})) return {Role::Beam};
    return {Role::Brace, isBrace ? Purpose::Basis::Class : Purpose::Basis::MemberClass};
}

Purpose leftOut(Text reason, Severity severity) {
    return {.reason = std::move(reason), .severity = severity};
}

} // namespace

Purpose purposeOf(const ifc::Document& document, const Instance& element) {
    if (ifc::standsFor(element, "IfcBearing") ||
        (ifc::standsFor(element, "IfcDiscreteAccessory") && ifc::classOf(element) == "IfcCivilBearingSupport"))
        return {Role::Bearing};
    const std::string words = wordsOf(element);
    const bool isProxy =
        isAnyOf(element, {"IfcBuildingElementProxy", "IfcProxy", "IfcCivilElement", "IfcElementAssembly"}) ||
        element.typeName() == "IfcBuiltElement";
    const bool isCalledBearing = hasAny(words, {"bearing", "lager", "appui", "支座", "받침"});
    if (isCalledBearing && isAnyOf(element, {"IfcDiscreteAccessory", "IfcMechanicalFastener", "IfcPlate"}))
        return {Role::Bearing};
    Purpose purpose =
        isProxy ? Purpose{hasAny(words, {"brace", "bracing"}) ? Role::Brace : Role::Beam, Purpose::Basis::Shape}
                : purposeByClass(element, words);
    purpose.isCalledBearing = isCalledBearing;
    if (isFoundation(element, words, isProxy)) return {Role::Footing};
    if (purpose.role == Role::LeftOut)
        return isAnyOf(element,
                       {"IfcPlate", "IfcTendon", "IfcRoof", "IfcRamp", "IfcRampFlight", "IfcBuildingElementPart"})
                   ? leftOut(Text("an %1 is not exported").arg(element.typeName()), Severity::Warning)
                   : leftOut(Text("an %1 is not part of the frame").arg(element.typeName()), Severity::Note);
    const std::vector<Instance> wholes = wholesOf(element);
    if (!(isProxy && isCalledBearing) && isAbutment(element, words, wholes)) return {Role::Footing};
    if (std::ranges::any_of(wholes, [](const Instance& whole) {
            return isAnyOf(whole, {"IfcRailing", "IfcCurtainWall", "IfcStair"});
        }))
        return leftOut(Text("parts of railings, curtain walls and stairs are not structural"), Severity::Note);
    if (isProxy && !isCalledBearing && isFurniture(words))
        return leftOut(Text("by its name it is a railing, reinforcement, a bolt, pavement, terrain or the like"),
                       Severity::Note);
    if (isProxy && !isCalledBearing && isJointOrDrain(words))
        return leftOut(Text("by its name it is the seal of a joint, or a drain"), Severity::Note);
    if (purpose.role == Role::Wall && isMarkedNotLoadBearing(document, element))
        return leftOut(Text("the model says that the wall bears no load"), Severity::Warning);
    return purpose;
}

} // namespace soffit::frame
