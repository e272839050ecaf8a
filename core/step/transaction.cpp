#include "core/step/transaction.h"

#include "core/base/strings.h"
#include "core/step/scanner.h"

#include <fmt/format.h>

#include <limits>

namespace soffit::step {
namespace {

/// Adds unset arguments if the statement has too few.
std::string withArgument(std::string_view statement, std::size_t index, const Literal& value) {
    const char* const end = statement.data() + statement.size();
    const char* begin = skipSpace(argumentsIn(statement).data() + 1, end);
    std::string padding = index > 0 && begin < end && *begin == ')' ? "$" : "";
    for (std::size_t i = 0; i < index; ++i) {
        begin = skipValue(begin, end);
        if (begin < end && *begin == ',')
            begin = skipSpace(begin + 1, end);
        else
            padding += padding.ends_with(',') ? "$," : ",";
    }
    return std::string(statement.data(), begin) + padding + value.written() + std::string(skipValue(begin, end), end);
}

} // namespace

Transaction::Transaction(Store& store, Text name) : m_store(store) {
    m_change.name = std::move(name);
    m_change.headerBefore = store.m_headerEdits;
}

Transaction::~Transaction() {
    if (!m_committed) m_store.undo(m_change);
}

bool Transaction::isEmpty() const {
    return m_change.entries.empty() && !m_change.schemaAfter && m_change.headerBefore == m_store.m_headerEdits;
}

std::size_t Transaction::indexOf(const schema::Entity* entity, std::string_view attribute, Id id) const {
    if (const auto index = entity != nullptr ? entity->indexOf(attribute) : std::nullopt) return *index;
    throw Refusal(m_store.placeOf(id),
                  Text("In %1, this kind of instance has no attribute %2.").arg(m_store.schema().name()).arg(attribute),
                  Text("Use a model in another IFC schema."));
}

void Transaction::put(Id id, Edit edit) {
    const EditPointer after = std::make_shared<const Edit>(std::move(edit));
    m_change.entries.push_back({id, m_store.m_edits.find(id), after});
    m_store.put(id, after);
}

const schema::Entity& Transaction::concreteEntity(std::string_view type) const {
    const schema::Entity* entity = m_store.schema().entity(type);
    if (entity == nullptr || entity->abstract)
        throw Refusal({m_store.source().fileName()},
                      Text("%1 cannot hold an %2.").arg(m_store.schema().name()).arg(type),
                      Text("Use a model in another IFC schema."));
    return *entity;
}

void Transaction::write(Id id, const schema::Entity& entity, const std::vector<NamedValue>& values) {
    thread_local std::vector<std::string_view> arguments;
    thread_local std::string statement;
    arguments.clear();
    for (const schema::Attribute& attribute : entity.attributes)
        arguments.emplace_back(attribute.derived ? "*" : "$");
    for (const NamedValue& named : values)
        arguments[indexOf(&entity, named.attribute, Id::None)] = named.value.written();
    statement.assign(1, '#').append(fmt::format_int(numberOf(id)).c_str()).append(1, '=');
    for (const char letter : entity.name)
        statement += upperCase(letter);
    statement += '(';
    for (const std::string_view& argument : arguments)
        statement.append(&argument == arguments.data() ? 0 : 1, ',').append(argument);
    put(id, {statement.append(");"), &entity, m_store.isBulk(id)});
}

Id Transaction::newId() {
    if (numberOf(m_store.m_highestId) == std::numeric_limits<std::uint32_t>::max())
        throw Refusal(m_store.placeOf(m_store.m_highestId), Text("No instance number is left above this one."),
                      Text("Export the model again from its source."));
    return m_store.m_highestId = Id{numberOf(m_store.m_highestId) + 1};
}

Id Transaction::create(std::string_view type, const std::vector<NamedValue>& values) {
    const schema::Entity& entity = concreteEntity(type);
    const Id id = newId();
    write(id, entity, values);
    return id;
}

void Transaction::reclass(Id id, std::string_view type, const std::vector<NamedValue>& values) {
    const schema::Entity& entity = concreteEntity(type);
    std::vector<NamedValue> all;
    for (const schema::Attribute& attribute : entity.attributes)
        if (const Value kept = m_store.find(id)[attribute.name.c_str()]; kept.isSet() && !attribute.derived)
            all.push_back({attribute.name, kept});
    all.insert(all.end(), values.begin(), values.end());
    write(id, entity, all);
}

void Transaction::replace(Id id, std::string_view type, const std::vector<NamedValue>& values) {
    write(id, concreteEntity(type), values);
}

void Transaction::set(Id id, std::string_view attribute, const Literal& value) {
    const schema::Entity* entity = m_store.find(id).entity();
    const std::size_t index = indexOf(entity, attribute, id);
    std::string statement = withArgument(m_store.statementOf(id), index, value);
    if (statement != m_store.statementOf(id)) put(id, {std::move(statement), entity, m_store.isBulk(id)});
}

void Transaction::remove(Id id) {
    if (m_store.find(id)) put(id, {});
}

void Transaction::putBulk(Id id, const schema::Entity& entity, std::string statement) {
    if (statement != m_store.statementOf(id)) put(id, {std::move(statement), &entity, true});
}

void Transaction::removeBulk(Id id) {
    if (m_store.find(id)) put(id, {.isBulk = true});
}

void Transaction::setSchema(std::shared_ptr<const schema::Schema> schema) {
    if (!m_change.schemaBefore) m_change.schemaBefore = m_store.m_schema;
    m_change.schemaAfter = schema;
    m_store.setSchema(std::move(schema));
}

void Transaction::setInHeader(const std::string& keyword, std::size_t argument, const Literal& value) {
    const std::string statement =
        m_store.header(keyword) ? std::string(m_store.headerStatement(keyword)) : keyword + "($);";
    m_store.m_headerEdits[keyword] = withArgument(statement, argument, value);
}

Change Transaction::commit() {
    m_committed = true;
    m_change.headerAfter = m_store.m_headerEdits;
    return std::move(m_change);
}

} // namespace soffit::step
