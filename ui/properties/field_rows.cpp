#include "ui/properties/field_rows.h"

#include "core/steel/field_editor.h"

namespace soffit::ui {
namespace {

std::vector<ifc::TypedField> commonAttributesOf(const ifc::Document& document,
                                                const std::vector<ifc::ObjectFields>& objects) {
    const ifc::Classes classes(document.store());
    std::vector<ifc::TypedField> common = ifc::attributesOf(document, classes, objects.front().object());
    std::set<std::string> seen;
    for (const ifc::ObjectFields& one : objects) {
        if (!seen.insert(ifc::classOf(one.object())).second) continue;
        const std::vector<ifc::TypedField> own = ifc::attributesOf(document, classes, one.object());
        std::erase_if(common, [&](const ifc::TypedField& attribute) {
            return std::ranges::none_of(own, [&](const ifc::TypedField& other) {
                return other.field == attribute.field && other.type.name == attribute.type.name &&
                       other.type.choices == attribute.type.choices;
            });
        });
    }
    return common;
}

} // namespace

std::vector<FieldRow> fieldRowsOf(const ifc::Document& document, const std::vector<Id>& objects,
                                  const Progress& progress) {
    std::vector<ifc::ObjectFields> all;
    std::map<ifc::Field, Id> others;
    for (const Id id : objects) {
        progress.throwIfCancelled();
        if (!document.find(id).isA("IfcObjectDefinition")) return {};
        for (const ifc::PropertySet& set : all.emplace_back(document, id).sets())
            for (const ifc::Property& property : set.properties)
                if (!ifc::isSoffitsOwn(set.name) && steel::findDefinition(set.name, property.name) == nullptr)
                    others.try_emplace({set.name, property.name}, property.id);
    }
    if (all.empty()) return {};
    std::vector<ifc::TypedField> fields = commonAttributesOf(document, all);
    if (std::ranges::none_of(all, [](const ifc::ObjectFields& one) { return one.object().isA("IfcProject"); }))
        for (const steel::Definition& definition : steel::definitions())
            fields.push_back({definition.field, ifc::valueTypeNamed(document, definition.type)});
    for (const auto& [field, sample] : others)
        fields.push_back({field, ifc::valueTypeOf(document, document.find(sample))});

    std::vector<FieldRow> rows;
    for (const ifc::TypedField& typed : fields) {
        progress.throwIfCancelled();
        const steel::FieldEditor editor(document, typed.field, typed.type);
        FieldRow& row = rows.emplace_back(FieldRow{typed, editor.valuesIn(all.front())});
        row.differs = std::ranges::any_of(
            all, [&](const ifc::ObjectFields& one) { return !steel::areEqual(editor.valuesIn(one), row.values); });
        if (row.differs) row.values.clear();
        const ifc::PropertySet* const set = editor.findIn(all.front()).set;
        row.isInherited = all.size() == 1 && set != nullptr && set->inherited;
    }
    return rows;
}

} // namespace soffit::ui
