#include "core/step/store.h"

#include "core/step/scanner.h"

#include <algorithm>

namespace soffit::step {

std::string_view argumentsIn(std::string_view statement) {
    static constexpr CharacterSet bracketOrSlash("(/");
    const char* const end = statement.data() + statement.size();
    const char* at = statement.data();
    while ((at = bracketOrSlash.findIn(at, end)) < end && *at == '/')
        at = skipSlash(at, end);
    return {at, end};
}

Store::Store(std::shared_ptr<const Source> source, std::shared_ptr<const schema::Schema> schema)
    : m_source(std::move(source)), m_splits(m_source->keywords().size()), m_highestId(m_source->highestId()) {
    setSchema(std::move(schema));
}

void Store::setSchema(std::shared_ptr<const schema::Schema> schema) {
    m_schema = std::move(schema);
    m_entities.clear();
    for (const Keyword& keyword : m_source->keywords())
        m_entities.push_back(m_schema->entity(keyword.name));
    m_inverses = InverseIndex();
}

void Store::findBulk(bool (*mayBeBulk)(const schema::Entity&), bool (*isMarked)(const Instance&)) {
    for (std::size_t i = 0; i < m_entities.size(); ++i) {
        if (m_entities[i] == nullptr || !mayBeBulk(*m_entities[i])) continue;
        Split split;
        for (const Id id : m_source->keywords()[i].instances)
            (isMarked(find(id)) ? split.bulk : split.ordinary).push_back(id);
        if (!split.bulk.empty()) m_splits[i] = std::make_shared<const Split>(std::move(split));
    }
}

bool Store::isBulk(Id id) const {
    if (const Edit* edit = editOf(id)) return edit->isBulk;
    const Record* record = m_source->find(id);
    return record != nullptr && m_splits[record->keyword] &&
           std::ranges::binary_search(m_splits[record->keyword]->bulk, id);
}

Instance Store::find(Id id) const {
    if (const Edit* edit = editOf(id))
        return edit->statement.empty() ? Instance() : Instance(*this, id, edit->entity, argumentsIn(edit->statement));
    const Record* record = m_source->find(id);
    if (record == nullptr) return {};
    const std::string_view statement = m_source->text(record->span);
    return {*this, id, m_entities[record->keyword],
            record->bracket != 0 ? statement.substr(record->bracket) : argumentsIn(statement)};
}

std::vector<Instance> Store::select(std::string_view type, bool asBulk) const {
    std::vector<Id> ids = m_edits.idsOf(type, asBulk);
    for (std::size_t i = 0; i < m_entities.size(); ++i) {
        const Split* split = m_splits[i].get();
        if (m_entities[i] == nullptr || (asBulk && split == nullptr) || !m_entities[i]->isA(type)) continue;
        const std::vector<Id>& ordinary = split != nullptr ? split->ordinary : m_source->keywords()[i].instances;
        for (const Id id : asBulk ? split->bulk : ordinary)
            if (editOf(id) == nullptr) ids.push_back(id);
    }
    if (!std::is_sorted(ids.begin(), ids.end())) std::sort(ids.begin(), ids.end());
    std::vector<Instance> instances;
    instances.reserve(ids.size());
    for (const Id id : ids)
        instances.push_back(find(id));
    return instances;
}

std::vector<Id> Store::allIds() const {
    std::vector<Id> ids;
    for (const Record& record : m_source->records())
        if (editOf(record.id) == nullptr && m_source->find(record.id) == &record) ids.push_back(record.id);
    for (const Id id : m_edits.ids())
        if (!editOf(id)->statement.empty()) ids.push_back(id);
    if (!std::is_sorted(ids.begin(), ids.end())) std::sort(ids.begin(), ids.end());
    return ids;
}

std::size_t Store::size() const {
    std::size_t count = 0;
    for (const Keyword& keyword : m_source->keywords())
        count += keyword.instances.size();
    for (const Id id : m_edits.ids()) {
        count += editOf(id)->statement.empty() ? 0 : 1;
        count -= m_source->find(id) != nullptr ? 1 : 0;
    }
    return count;
}

std::string_view Store::statementOf(Id id) const {
    if (const Edit* edit = editOf(id)) return edit->statement;
    const Record* record = m_source->find(id);
    return record != nullptr ? m_source->text(record->span) : "";
}

std::string_view Store::keywordOf(Id id) const {
    const Record* record = m_source->find(id);
    return record != nullptr ? std::string_view(m_source->keywords()[record->keyword].name) : "";
}

Place Store::placeOf(Id id) const {
    const Record* record = m_source->find(id);
    return {m_source->fileName(), record != nullptr ? m_source->lineAt(record->span.begin) : 0, id};
}

std::string_view Store::headerStatement(std::string_view keyword) const {
    if (const auto edited = m_headerEdits.find(keyword); edited != m_headerEdits.end()) return edited->second;
    const auto original = m_source->header().find(keyword);
    return original != m_source->header().end() ? m_source->text(original->second) : "";
}

Instance Store::header(std::string_view keyword) const {
    const std::string_view arguments = argumentsIn(headerStatement(keyword));
    return arguments.empty() ? Instance() : Instance(*this, Id::None, nullptr, arguments);
}

void Store::put(Id id, EditPointer edit) {
    const auto forgetInverses = [&] {
        if (const schema::Entity* entity = isBulk(id) ? nullptr : find(id).entity()) m_inverses.forget(*entity);
    };
    forgetInverses();
    m_edits.put(id, std::move(edit));
    forgetInverses();
}

void Store::undo(const Change& change) {
    for (const Change::Entry& entry : change.entries | std::views::reverse)
        put(entry.id, entry.before);
    m_headerEdits = change.headerBefore;
    if (change.schemaBefore) setSchema(change.schemaBefore);
}

void Store::redo(const Change& change) {
    for (const Change::Entry& entry : change.entries)
        put(entry.id, entry.after);
    m_headerEdits = change.headerAfter;
    if (change.schemaAfter) setSchema(change.schemaAfter);
}

} // namespace soffit::step
