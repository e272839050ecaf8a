#include "core/frame/choices.h"
#include "core/ifc/frame_set.h"

#include "core/base/strings.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"

#include <fmt/format.h>

#include <sstream>

namespace soffit::frame {
using ifc::Instance;
using ifc::Literal;
using namespace ifc::frame_set;
namespace {

constexpr std::string_view joinPrefix = "Join at ";
constexpr std::array<std::string_view, 6> freedoms{"FX", "FY", "FZ", "MX", "MY", "MZ"};

const char* propertyOf(End end) {
    return end == End::Start ? "ReleasedAtStart" : "ReleasedAtEnd";
}

std::vector<std::string> wordsOf(std::string_view text) {
    std::istringstream stream{std::string(text)};
    return {std::istream_iterator<std::string>(stream), {}};
}

std::optional<Vector3> positionFrom(std::string_view text) {
    const std::vector<std::string> words = wordsOf(text);
    if (words.size() != 3) return std::nullopt;
    const auto x = parseNumber(words[0]);
    const auto y = parseNumber(words[1]);
    const auto z = parseNumber(words[2]);
    return x && y && z ? std::optional(Vector3(*x, *y, *z)) : std::nullopt;
}

/// The freedoms that are held, or else those that are not.
std::string textOf(const Restraint& restraint, bool listsHeld) {
    std::vector<std::string_view> listed;
    for (std::size_t i = 0; i < freedoms.size(); ++i)
        if ((restraint.stiffness.at(i) > 0) == listsHeld) listed.push_back(freedoms.at(i));
    return listed.empty() ? "none" : fmt::format("{}", fmt::join(listed, " "));
}

std::optional<Restraint> restraintFrom(std::string_view text, bool listsHeld) {
    Restraint restraint = listsHeld ? Restraint::none() : Restraint::fixed();
    if (text == "none") return restraint;
    for (const std::string& word : wordsOf(upperCase(text))) {
        const auto* freedom = std::ranges::find(freedoms, word);
        if (freedom == freedoms.end()) return std::nullopt;
        restraint.stiffness.at(freedom - freedoms.begin()) = listsHeld ? Restraint::rigid : 0;
    }
    return trimmed(text).empty() ? std::nullopt : std::optional(restraint);
}

class ChoiceReader {
public:
    explicit ChoiceReader(const ifc::Document& document) : m_document(document) {}

    void add(const Instance& owner, const Instance& property) {
        Choices::Entry entry{owner.id(), ifc::nameOf(property)};
        const ifc::Value value = property["NominalValue"];
        entry.description = owner.isA("IfcProject") ? readSetting(entry.property, value)
                                                    : readOfElement(owner.id(), entry.property, value.text());
        if (entry.description.empty()) {
            entry.description = Text("Unreadable: %1").arg(entry.property);
            choices.unreadable.push_back(entry);
        }
        choices.entries.push_back(std::move(entry));
    }

    Choices choices;

private:
    /// These return what the choice says, or nothing if it cannot be read.
    Text readSetting(const std::string& name, const ifc::Value& value) {
        const double length = value.findNumber().value_or(0) * m_document.units().length();
        const auto isIn = [&](const Interval& range) { return range.overlap({length, length}) > -1e-9; };
        if (name == "JoiningTolerance" && isIn(toleranceRange)) {
            choices.joiningTolerance = length;
            return Text("Joining tolerance");
        }
        if (name == "PlateSize" && isIn(plateSizeRange)) {
            choices.plateSize = length;
            return Text("Plate size");
        }
        if (name == "Source" && value.text() == "shapes") {
            choices.ignoresAnalysisModel = true;
            return Text("From the shapes, and not the analysis model");
        }
        if (name != "Units" || (value.text() != "metric" && value.text() != "US")) return {};
        choices.units = value.text() == "US" ? UnitSystem::US : UnitSystem::Metric;
        return Text("Units of the file");
    }

    Text readOfElement(Id element, std::string_view name, const std::string& value) {
        for (int role = 0; name == "Role" && role <= static_cast<int>(Role::LeftOut); ++role)
            if (equalsIgnoringCase(value, keyOf(static_cast<Role>(role))))
                return Text("Role: %1").arg(nameOf(choices.roles[element] = static_cast<Role>(role)));
        for (const End end : {End::Start, End::Finish}) {
            const std::optional<Restraint> restraint = restraintFrom(value, false);
            if (name != propertyOf(end) || !restraint) continue;
            choices.ends[{element, end}] = *restraint;
            return (end == End::Start ? Text("Released at the start: %1") : Text("Released at the end: %1")).arg(value);
        }
        if (const std::optional<Restraint> holds = restraintFrom(value, true); holds && name == bearingProperty) {
            choices.bearings[element] = *holds;
            return Text("The bearing holds: %1").arg(value);
        }
        if (name.starts_with(joinPrefix)) return readJoin(element, name.substr(joinPrefix.size()), value);
        if (!name.starts_with(supportPrefix)) return {};
        const std::optional<Vector3> position = positionFrom(name.substr(supportPrefix.size()));
        const std::optional<Restraint> restraint = restraintFrom(value, true);
        if (!position || !restraint) return {};
        choices.supports.push_back({{element, *position}, *restraint});
        return Text("Support: %1").arg(value);
    }

    Text readJoin(Id element, std::string_view place, std::string_view target) {
        const std::size_t blank = std::min(target.find(' '), target.size());
        const std::optional<Vector3> from = positionFrom(place);
        const std::optional<Vector3> to = positionFrom(target.substr(blank));
        if (!from || !to) return {};
        if (m_products.empty())
            for (const char* type : {"IfcElement", "IfcProxy", "IfcStructuralMember"})
                for (const Instance& product : m_document.instancesOf(type))
                    m_products.emplace(ifc::globalIdOf(product), product.id());
        const auto other = m_products.find(target.substr(0, blank));
        if (other == m_products.end()) return {};
        choices.joins.push_back({{element, *from}, {other->second, *to}});
        return Text("Joined to %1").arg(ifc::labelOf(m_document.find(other->second)));
    }

    const ifc::Document& m_document;
    std::map<std::string, Id, std::less<>> m_products;
};

void store(ifc::Transaction& edit, Id owner, std::string_view name, const std::optional<std::string>& label) {
    if (label)
        ifc::setProperty(edit, owner, setName, name, Literal::typed("IfcLabel", *label));
    else
        ifc::removeProperty(edit, owner, setName, name);
}

Id projectOf(const ifc::Transaction& edit) {
    const std::vector<Instance> projects = edit.store().instancesOf("IfcProject");
    if (projects.empty())
        throw Refusal({edit.store().source().fileName()},
                      Text("The model has no project, in which the frame's settings are kept."),
                      Text("Export it again from its source."));
    return projects.front().id();
}

void storeLength(ifc::Transaction& edit, const ifc::Document& document, const char* name, double metres,
                 const Interval& range) {
    if (!(metres >= range.low && metres <= range.high))
        throw Refusal({}, Text("%1 m is out of range.").arg(metres),
                      Text("Give a length from %1 m to %2 m.").arg(range.low).arg(range.high));
    ifc::setProperty(edit, projectOf(edit), setName, name,
                     Literal::typed("IfcPositiveLengthMeasure", metres / document.units().length()));
}

} // namespace

Choices readChoices(const ifc::Document& document) {
    ChoiceReader reader(document);
    for (const Instance& set : document.instancesOf("IfcPropertySet")) {
        if (ifc::nameOf(set) != setName) continue;
        for (const Instance& owner :
             ifc::related(set, "IfcRelDefinesByProperties", "RelatingPropertyDefinition", "RelatedObjects"))
            for (const Instance& property : set["HasProperties"].findInstances())
                reader.add(owner, property);
    }
    return std::move(reader.choices);
}

void chooseJoiningTolerance(ifc::Transaction& edit, const ifc::Document& document, double metres) {
    storeLength(edit, document, "JoiningTolerance", metres, toleranceRange);
}

void choosePlateSize(ifc::Transaction& edit, const ifc::Document& document, double metres) {
    storeLength(edit, document, "PlateSize", metres, plateSizeRange);
}

void chooseToIgnoreAnalysisModel(ifc::Transaction& edit, bool ignores) {
    store(edit, projectOf(edit), "Source", ignores ? std::optional<std::string>("shapes") : std::nullopt);
}

void chooseUnits(ifc::Transaction& edit, UnitSystem units) {
    store(edit, projectOf(edit), "Units", units == UnitSystem::US ? "US" : "metric");
}

void chooseRole(ifc::Transaction& edit, Id element, std::optional<Role> role) {
    store(edit, element, "Role", role ? std::optional<std::string>(keyOf(*role)) : std::nullopt);
}

void chooseEnd(ifc::Transaction& edit, Id element, End end, const std::optional<Restraint>& restraint) {
    store(edit, element, propertyOf(end), restraint ? std::optional(textOf(*restraint, false)) : std::nullopt);
}

void chooseBearing(ifc::Transaction& edit, Id bearing, const std::optional<Restraint>& restraint) {
    store(edit, bearing, bearingProperty, restraint ? std::optional(textOf(*restraint, true)) : std::nullopt);
}

void chooseSupport(ifc::Transaction& edit, const Spot& spot, const std::optional<Restraint>& restraint) {
    store(edit, spot.element, std::string(supportPrefix) + positionText(spot.position),
          restraint ? std::optional(textOf(*restraint, true)) : std::nullopt);
}

void chooseJoin(ifc::Transaction& edit, const Spot& from, const Spot& to) {
    store(edit, from.element, std::string(joinPrefix) + positionText(from.position),
          ifc::globalIdOf(edit.store().find(to.element)) + ' ' + positionText(to.position));
}

void takeBack(ifc::Transaction& edit, const Choices::Entry& entry) {
    store(edit, entry.owner, entry.property, std::nullopt);
}

} // namespace soffit::frame
