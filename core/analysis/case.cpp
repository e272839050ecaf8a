#include "core/analysis/case_text.h"

#include "core/base/files.h"
#include "core/base/json_file.h"
#include "core/base/quantities.h"
#include "core/base/strings.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace soffit::analysis {
namespace {

using Json = nlohmann::ordered_json;
using Words = std::initializer_list<std::string_view>;

/// A value of the file, which knows the way to itself for messages.
class Node {
public:
    Node(const Json& json, std::string file, std::string path, CaseForm form)
        : m_json(&json), m_file(std::move(file)), m_path(std::move(path)), m_form(form) {}

    [[nodiscard]] bool isStored() const { return m_form == CaseForm::Stored; }
    [[nodiscard]] bool isNull() const { return m_json->is_null(); }
    [[nodiscard]] Refusal refusal(const Text& what, Text remedy) const {
        return {{m_file}, what.arg(m_path.empty() ? Text("the case") : Text::verbatim(m_path)), std::move(remedy)};
    }
    [[nodiscard]] Refusal wrong(Text wanted) const {
        constexpr std::size_t longest = 60;
        std::string value = m_json->dump(-1, ' ', true);
        if (value.size() > longest) value = value.substr(0, longest) + "...";
        return refusal(Text("%1 is not a possible value for %2.").arg(value), Text("Give %1.").arg(std::move(wanted)));
    }

    [[nodiscard]] std::vector<std::string> keys() const {
        if (!m_json->is_object()) throw wrong(Text("keys and values in curly brackets"));
        std::vector<std::string> found;
        for (const auto& entry : m_json->items())
            found.push_back(entry.key());
        return found;
    }
    void allowKeys(Words known) const {
        for (const std::string& key : keys())
            if (std::ranges::count(known, key) == 0)
                throw refusal(Text("The key \"%1\" in %2 is unknown.").arg(key),
                              Text("Use only: %1.").arg(listOf(known)));
    }
    /// A key whose value is null counts as absent.
    [[nodiscard]] std::optional<Node> find(const std::string& key) const {
        const auto found = m_json->find(key);
        if (found == m_json->end() || found->is_null()) return std::nullopt;
        return Node(*found, m_file, m_path.empty() ? key : m_path + "." + key, m_form);
    }
    [[nodiscard]] Node operator[](const std::string& key) const {
        if (std::optional<Node> found = find(key)) return *found;
        throw refusal(Text("The key \"%1\" is missing from %2.").arg(key), Text("Add it."));
    }
    /// Returns the one of these keys that is there.
    [[nodiscard]] std::string oneOf(Words choices) const {
        const auto isThere = [&](std::string_view key) { return find(std::string(key)).has_value(); };
        if (std::ranges::count_if(choices, isThere) == 1) return std::string(*std::ranges::find_if(choices, isThere));
        throw refusal(Text("Exactly one of the keys %1 must stand in %2.").arg(listOf(choices)),
                      Text("Give one, and write a further entry for each other."));
    }

    [[nodiscard]] std::vector<Node> items() const {
        if (!m_json->is_array()) throw wrong(Text("a list in square brackets"));
        std::vector<Node> found;
        for (const Json& item : *m_json)
            found.emplace_back(item, m_file, fmt::format("{}[{}]", m_path, found.size() + 1), m_form);
        return found;
    }
    [[nodiscard]] std::vector<Node> items(std::size_t count, Text wanted) const {
        if (!m_json->is_array() || m_json->size() != count) throw wrong(std::move(wanted));
        return items();
    }
    [[nodiscard]] std::vector<Node> itemsOf(const std::string& key) const {
        return find(key) ? (*this)[key].items() : std::vector<Node>();
    }

    [[nodiscard]] double number() const {
        if (!m_json->is_number() || !(std::abs(m_json->get<double>()) <= 1e30))
            throw wrong(Text("a number in SI units, without quotes"));
        return m_json->get<double>();
    }
    [[nodiscard]] std::uint64_t wholeNumber() const {
        if (m_json->is_number_unsigned()) return m_json->get<std::uint64_t>();
        if (number() < 0 || number() > 1e15 || number() != std::floor(number()))
            throw wrong(Text("a whole number that is not negative"));
        return static_cast<std::uint64_t>(number());
    }
    [[nodiscard]] bool boolean() const {
        if (!m_json->is_boolean()) throw wrong(Text("true or false"));
        return m_json->get<bool>();
    }
    [[nodiscard]] std::string text() const {
        if (!m_json->is_string()) throw wrong(Text("text in double quotes"));
        return m_json->get<std::string>();
    }
    [[nodiscard]] Vector3 vector() const {
        const std::vector<Node> parts = items(3, Text("three numbers: [x, y, z]"));
        return {parts[0].number(), parts[1].number(), parts[2].number()};
    }
    [[nodiscard]] Vector3 direction() const { return isStored() ? vector() : vector().normalized(); }
    /// The names stand in the order of the enumeration.
    template <typename Enum>
    [[nodiscard]] Enum choice(Words names) const {
        const auto* found = std::ranges::find(names, lowerCase(trimmed(text())));
        if (found == names.end()) throw wrong(Text("one of: %1").arg(listOf(names)));
        return static_cast<Enum>(found - names.begin());
    }

private:
    static std::string listOf(Words words) { return fmt::format("{}", fmt::join(words, ", ")); }

    const Json* m_json;
    std::string m_file;
    std::string m_path;
    CaseForm m_form;
};

Eigen::Matrix3d readAxes(const Node& node) {
    const Text wanted = Text("three unit vectors at right angles: [[1, 0, 0], [0, 1, 0], [0, 0, 1]]");
    const std::vector<Node> columns = node.items(3, wanted);
    Eigen::Matrix3d axes;
    axes << columns[0].vector(), columns[1].vector(), columns[2].vector();
    const double error = (axes.transpose() * axes - Eigen::Matrix3d::Identity()).cwiseAbs().maxCoeff();
    if (error > 3e-3) throw node.wrong(wanted);
    // Typed ones have only a few digits. Each step squares the error.
    for (int step = 0; step < 4 && error > 1e-12 && !node.isStored(); ++step)
        axes = (axes + axes.inverse().transpose()).eval() / 2;
    return axes;
}

BodyPlace readPlace(const Node& node) {
    const std::string key = node.oneOf({"face", "box", "point"});
    const std::optional<Node> axes = node.find("axes");
    if (axes && key != "box")
        throw node.refusal(Text("There are \"axes\" in %1, but no box for them to turn."), Text("Remove them."));
    const std::optional<Node> intact = node.find("intact");
    const bool isWhole = intact && intact->boolean();
    if (key == "face") return FacePlace{node[key].vector(), isWhole};
    if (key == "point") return PointPlace{node[key].vector()};
    const std::vector<Node> corners = node[key].items(2, Text("two opposite corners: [[x, y, z], [x, y, z]]"));
    return BoxPlace{Box3(corners[0].vector()).extend(corners[1].vector()),
                    axes ? readAxes(*axes) : Eigen::Matrix3d::Identity(), isWhole};
}

Support readSupport(const Node& node) {
    node.allowKeys({"face", "box", "axes", "point", "intact", "fix", "displacement", "spring", "hinged", "twist"});
    Support support{readPlace(node)};
    if (const auto hinged = node.find("hinged")) support.hinged = hinged->boolean();
    if (const auto twist = node.find("twist")) support.twist = twist->direction();
    if (const auto fix = node.find("fix")) {
        const std::string axes = lowerCase(trimmed(fix->text()));
        if (axes.empty() || axes.find_first_not_of("xyz") != std::string::npos)
            throw fix->wrong(Text("the world axes that are held, such as \"xz\""));
        for (const char axis : axes)
            support.displacement.at(axis - 'x') = 0;
    }
    if (const auto displacement = node.find("displacement")) {
        const std::vector<Node> parts = displacement->items(3, Text("[x, y, z] in metres, with null where it is free"));
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (parts[axis].isNull()) continue;
            if (support.displacement[axis] && parts[axis].number() != 0)
                throw parts[axis].wrong(Text("no displacement along an axis that is also fixed"));
            support.displacement[axis] = parts[axis].number();
        }
    }
    if (const auto spring = node.find("spring")) {
        support.spring = spring->vector();
        if (support.spring.minCoeff() < 0) throw spring->wrong(Text("stiffnesses in N/m that are not negative"));
    }
    if (!node.isStored() && support.spring.isZero(0) && support.twist.isZero(0) &&
        std::ranges::none_of(support.displacement, &std::optional<double>::has_value))
        throw node.refusal(Text("Nothing is held by %1."), Text("Give it \"fix\", \"displacement\" or \"spring\"."));
    return support;
}

void addLoad(const Node& node, Case& into) {
    node.allowKeys({"face", "box", "axes", "point", "intact", "traction", "pressure", "force", "gravity"});
    if (!node.isStored() || node.find("gravity"))
        std::ignore = node.oneOf({"traction", "pressure", "force", "gravity"});
    if (const auto gravity = node.find("gravity")) {
        if (node.find("face") || node.find("box") || node.find("axes") || node.find("point"))
            throw node.refusal(Text("Gravity has a place in %1, but it acts everywhere."), Text("Remove the place."));
        into.gravity += gravity->vector();
        return;
    }
    Load& load = into.loads.emplace_back(Load{readPlace(node)});
    if (const auto traction = node.find("traction")) load.traction = traction->vector();
    if (const auto pressure = node.find("pressure")) load.pressure = pressure->number();
    if (const auto force = node.find("force")) load.force = force->vector();
}

Plane readPlane(const Node& node) {
    node.allowKeys({"origin", "normal"});
    const Vector3 normal = node["normal"].direction();
    if (normal.norm() == 0) throw node["normal"].wrong(Text("a direction that is not zero"));
    return {node["origin"].vector(), normal};
}

void readParticles(const Node& node, Case& into) {
    node.allowKeys({"count", "seed", "file", "unit"});
    if (node.isStored()) node.allowKeys({"count", "seed"});
    if (node.find("file") || node.find("unit"))
        into.cloud = {pathFromUtf8(into.file).parent_path() / pathFromUtf8(node["file"].text())};
    if (const auto unit = node.find("unit")) {
        into.cloud->unit = parseQuantity("1 " + unit->text(), "m", {"m"}, false);
        if (!into.cloud->unit) throw unit->wrong(Text("a unit of length, such as \"mm\""));
    }
    if (const auto count = node.find("count")) into.particleCount = count->wholeNumber();
    if (const auto seed = node.find("seed")) into.seed = seed->wholeNumber();
}

ifc::MaterialValues readMaterial(const Node& node) {
    if (node.isStored())
        node.allowKeys({"E", "nu", "G", "density", "alpha", "fc", "fy", "fu"});
    else
        node.allowKeys({"E", "nu", "density"});
    ifc::MaterialValues values;
    for (const ifc::MaterialField& field : ifc::materialFields())
        if (const auto value = node.find(field.key)) values.*field.member = value->number();
    return values;
}

damage::View readView(const Node& node) {
    const std::optional<damage::View> view = node.isStored() ? damage::viewWithKey(node.text()) : std::nullopt;
    return view ? *view : node.choice<damage::View>({"intact", "damaged"});
}

Date readDate(const Node& node) {
    if (node.text() == "undated") return undated;
    if (const std::optional<Date> date = parseDate(node.text())) return *date;
    throw node.wrong(Text("a date as year-month-day, such as \"2024-03-25\""));
}

} // namespace

bool isAsIntact(const BodyPlace& place) {
    if (const auto* face = std::get_if<FacePlace>(&place)) return face->asIntact;
    const auto* box = std::get_if<BoxPlace>(&place);
    return box != nullptr && box->asIntact;
}

BodyPlace asIntact(BodyPlace place, bool isWanted) {
    if (auto* face = std::get_if<FacePlace>(&place)) face->asIntact = isWanted;
    if (auto* box = std::get_if<BoxPlace>(&place)) box->asIntact = isWanted;
    return place;
}

Case readCase(const std::filesystem::path& path) {
    return caseFromJson(readJsonFile(path), toUtf8(path), CaseForm::File);
}

std::string readCaseName(const std::filesystem::path& path) {
    const Json json = readJsonFile(path);
    if (const auto name = Node(json, toUtf8(path), "", CaseForm::File).find("name");
        name && !trimmed(name->text()).empty())
        return name->text();
    const std::filesystem::path stem = path.stem();
    return toUtf8(extensionOf(stem) == ".case" ? stem.stem() : stem);
}

Case caseFromJson(const Json& json, const std::string& file, CaseForm form) {
    Case result{.file = file};
    const Node root(json, file, "", form);
    root.allowKeys({"name", "elements", "kind", "plane", "view", "date", "method", "particles", "materials", "supports",
                    "loads", "probes"});
    for (const Node& element : root["elements"].items())
        result.elements.push_back(element.text());
    result.kind = root["kind"].choice<Kind>({"plane-stress", "plane-strain", "solid"});
    if (result.kind == Kind::Solid) result.particleCount = usualSolidParticles;
    if (const auto plane = root.find("plane")) result.plane = readPlane(*plane);
    if (const auto view = root.find("view")) result.view = readView(*view);
    if (const auto date = root.find("date")) result.date = readDate(*date);
    if (const auto method = root.find("method")) result.method = method->choice<Method>({"subdomain", "point"});
    if (const auto particles = root.find("particles")) readParticles(*particles, result);
    if (const auto materials = root.find("materials"))
        for (const std::string& element : materials->keys())
            result.materials[element] = readMaterial((*materials)[element]);
    for (const Node& support : root.itemsOf("supports"))
        result.supports.push_back(readSupport(support));
    for (const Node& load : root.itemsOf("loads"))
        addLoad(load, result);
    for (const Node& probe : root.itemsOf("probes"))
        result.probes.push_back(probe.vector());
    return result;
}

} // namespace soffit::analysis
