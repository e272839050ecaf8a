#include "core/ifc/bulk.h"

#include "core/base/strings.h"
#include "core/ifc/object_editing.h"
#include "core/ifc/objects.h"

#include <utility>

namespace soffit::ifc {
namespace {

constexpr std::string_view mark = "'Meshfree'";

bool mayBeBulk(const schema::Entity& entity) {
    return std::ranges::any_of(std::array{"IfcStructuralItem", "IfcStructuralActivity", "IfcRelAssignsToGroup",
                                          "IfcRelAssignsToProduct", "IfcRelConnectsStructuralActivity",
                                          "IfcRelConnectsStructuralMember"},
                               [&](const char* type) { return entity.isA(type); });
}

} // namespace

void findBulk(step::Store& store) {
    store.findBulk(mayBeBulk, [](const Instance& instance) { return instance["Description"].written() == mark; });
}

Stencil::Stencil(Transaction& edit, std::string_view type, std::vector<Transaction::NamedValue> common,
                 std::initializer_list<std::string_view> varying)
    : m_edit(edit), m_entity(edit.concreteEntity(type)), m_isRooted(m_entity.isA("IfcRoot")) {
    if (m_isRooted) {
        common.push_back({"OwnerHistory", ownerHistoryFor(edit)});
        common.push_back({"Description", Literal::asWritten(std::string(mark))});
    }
    m_end = "=" + upperCase(m_entity.name);
    for (const schema::Attribute& attribute : m_entity.attributes) {
        m_end += &attribute == m_entity.attributes.data() ? '(' : ',';
        const std::size_t place = std::ranges::find(varying, attribute.name) - varying.begin();
        const auto named = std::ranges::find(common, attribute.name, &Transaction::NamedValue::attribute);
        if (place < varying.size() || attribute.name == "GlobalId")
            m_gaps.emplace_back(std::exchange(m_end, {}), place);
        else
            m_end += named != common.end() ? named->value.written() : attribute.derived ? "*" : "$";
    }
    m_end += ");";
}

Id Stencil::write(Id id, std::initializer_list<Literal> values) {
    std::string globalId;
    if (m_isRooted) {
        const Value former = id != Id::None ? m_edit.store().find(id)["GlobalId"] : Value();
        globalId = former.isSet() ? std::string(former.written()) : "'" + newGlobalId() + "'";
    }
    if (id == Id::None) id = m_edit.newId();
    thread_local std::string statement;
    statement.assign("#").append(std::to_string(numberOf(id)));
    for (const auto& [text, place] : m_gaps)
        statement.append(text).append(place < values.size() ? values.begin()[place].written() : globalId);
    m_edit.putBulk(id, m_entity, statement.append(m_end));
    return id;
}

} // namespace soffit::ifc
