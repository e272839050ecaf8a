#include "core/analysis/stored/notes.h"

#include "core/base/json_file.h"
#include "core/base/packing.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"

#include <nlohmann/json.hpp>

#include <bit>

namespace soffit::analysis {
using ifc::Instance;
using ifc::Literal;
using Json = nlohmann::ordered_json;
namespace {

static_assert(std::endian::native == std::endian::little);

void transpose(const char* from, std::size_t rows, std::size_t columns, char* to) {
    constexpr std::size_t tile = 64;
    for (std::size_t top = 0; top < rows; top += tile)
        for (std::size_t left = 0; left < columns; left += tile)
            for (std::size_t column = left; column < std::min(left + tile, columns); ++column)
                for (std::size_t row = top; row < std::min(top + tile, rows); ++row)
                    to[column * rows + row] = from[row * columns + column];
}

/// ISO 10303-21 allows a string 32,769 bytes, with each apostrophe and backslash doubled.
Literal inPieces(std::string_view ascii) {
    constexpr std::size_t longest = 16'000;
    std::vector<Literal> pieces;
    for (std::size_t at = 0; at < ascii.size(); at += longest) {
        const std::string_view piece = ascii.substr(at, longest);
        const bool isPlain = piece.find('\'') == std::string_view::npos && piece.find('\\') == std::string_view::npos;
        pieces.push_back(
            Literal::typed("IfcText", isPlain ? Literal::asWritten("'" + std::string(piece) + "'") : piece));
    }
    return Literal::list(pieces);
}

std::vector<Id> idsIn(const ifc::Value& list) {
    std::vector<Id> ids;
    for (const Instance& instance : list.findInstances())
        ids.push_back(instance.id());
    return ids;
}

/// Programs that shrink files let sets share equal properties.
void removeIfUnused(ifc::Transaction& edit, Id property) {
    if (edit.store().find(property).isA("IfcProperty") &&
        (!edit.store().source().isShared(property) ||
         edit.store().referrers(property, "IfcPropertySet", "HasProperties").empty()))
        edit.remove(property);
}

} // namespace

template <class Number>
std::string packed(const Rows<Number>& rows) {
    if (rows.numbers.empty()) return {};
    std::string bytes(rows.numbers.size() * sizeof(Number), '\0');
    transpose(reinterpret_cast<const char*>(rows.numbers.data()), rows.numbers.size() / rows.width,
              rows.width * sizeof(Number), bytes.data());
    return toBase64(deflated(bytes));
}

template <class Number>
Rows<Number> Notes::rows(std::string_view name, std::size_t width, std::size_t count) const {
    if (count == 0) return {width};
    constexpr std::size_t mostRows = 50'000'000;
    std::optional<std::string> bytes = count <= mostRows ? fromBase64(text(name)) : std::nullopt;
    if (bytes) bytes = inflated(*bytes, count * width * sizeof(Number));
    if (!bytes)
        throw Refusal(m_store.placeOf(property(name) ? property(name).id() : m_owner),
                      Text("The table '%1' is missing, damaged or does not have %2 rows.").arg(name).arg(count), {});
    Rows<Number> rows{width, std::vector<Number>(count * width)};
    transpose(bytes->data(), width * sizeof(Number), count, reinterpret_cast<char*>(rows.numbers.data()));
    return rows;
}

template std::string packed(const Rows<double>&);
template std::string packed(const Rows<std::uint32_t>&);
template Rows<double> Notes::rows(std::string_view, std::size_t, std::size_t) const;
template Rows<std::uint32_t> Notes::rows(std::string_view, std::size_t, std::size_t) const;

Instance Notes::relation() const {
    for (const Instance& found : m_store.referrers(m_owner, "IfcRelDefinesByProperties", "RelatedObjects"))
        if (const Instance set = found["RelatingPropertyDefinition"].findInstance();
            set.isA("IfcPropertySet") && ifc::nameOf(set) == m_setName)
            return found;
    return {};
}

Instance Notes::propertySet() const {
    return relation()["RelatingPropertyDefinition"].findInstance();
}

Instance Notes::property(std::string_view name) const {
    for (const Instance& found : propertySet()["HasProperties"].findInstances())
        if (found.isA("IfcProperty") && ifc::nameOf(found) == name) return found;
    return {};
}

std::string Notes::text(std::string_view name) const {
    std::string whole;
    for (const ifc::Value piece : property(name)["ListValues"].items())
        whole += piece.text();
    return whole;
}

Json Notes::json(std::string_view name) const {
    const std::string written = text(name);
    if (written.empty()) return Json::object();
    Text cause;
    try {
        if (Json parsed = parseJson(written, {}); parsed.is_object()) return parsed;
    } catch (const Refusal& refusal) {
        cause = refusal.problems().front().what;
    }
    throw Refusal(property(name).place(), Text("The property '%1' holds no JSON object. %2").arg(name).arg(cause), {});
}

void Notes::set(ifc::Transaction& edit, std::string_view name, std::string_view ascii) const {
    const Id former = property(name).id();
    if (former == Id::None ? ascii.empty() : text(name) == ascii) return;
    const auto values = [&] {
        return std::vector<ifc::Transaction::NamedValue>{{"Name", name}, {"ListValues", inPieces(ascii)}};
    };
    if (former != Id::None && !ascii.empty() && !m_store.source().isShared(former))
        return edit.replace(former, "IfcPropertyListValue", values());

    const Id set = propertySet().id();
    std::vector<Id> properties = idsIn(propertySet()["HasProperties"]);
    std::erase(properties, former);
    if (!ascii.empty()) properties.push_back(edit.create("IfcPropertyListValue", values()));
    if (properties.empty()) return clear(edit);
    if (set != Id::None) {
        edit.set(set, "HasProperties", properties);
        return removeIfUnused(edit, former);
    }
    const Id created = ifc::createRooted(edit, "IfcPropertySet", {{"Name", m_setName}, {"HasProperties", properties}});
    ifc::createRooted(edit, "IfcRelDefinesByProperties",
                      {{"RelatedObjects", std::vector{m_owner}}, {"RelatingPropertyDefinition", created}});
}

void Notes::setJson(ifc::Transaction& edit, std::string_view name, const Json& json) const {
    set(edit, name, json.empty() ? std::string() : compactText(json));
}

void Notes::clear(ifc::Transaction& edit) const {
    const std::vector<Id> properties = idsIn(propertySet()["HasProperties"]);
    for (const Id id : {propertySet().id(), relation().id()})
        edit.remove(id);
    for (const Id id : properties)
        removeIfUnused(edit, id);
}

std::string compactText(const Json& json) {
    return json.dump(-1, ' ', true, Json::error_handler_t::replace);
}

Json pointerTo(const Instance& object) {
    return object.isA("IfcRoot") ? Json::array({numberOf(object.id()), ifc::globalIdOf(object)}) : Json();
}

Instance pointedAt(const step::Store& store, const Json& pointer) {
    if (!pointer.is_array() || pointer.size() != 2 || !pointer[0].is_number_unsigned() || !pointer[1].is_string())
        return {};
    const auto& globalId = pointer[1].get_ref<const std::string&>();
    const Instance same = store.find(Id{pointer[0].get<std::uint32_t>()});
    if (same.isA("IfcRoot") && ifc::globalIdOf(same) == globalId) return same;
    for (const Instance& object : store.instancesOf("IfcObject"))
        if (ifc::globalIdOf(object) == globalId) return object;
    return {};
}

} // namespace soffit::analysis
