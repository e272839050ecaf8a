// All instances of a model: a file's text, with the edits that lie over it.
#pragma once

#include "core/step/edit_table.h"
#include "core/step/instance.h"
#include "core/step/inverse_index.h"
#include "core/step/source.h"

namespace soffit::step {

/// Whole statements, by keyword.
using HeaderEdits = std::map<std::string, std::string, std::less<>>;

/// One undo step. Only a Transaction makes it.
struct Change {
    struct Entry {
        Id id;
        EditPointer before;
        EditPointer after;
    };
    Text name;
    std::vector<Entry> entries;
    HeaderEdits headerBefore;
    HeaderEdits headerAfter;
    /// Null unless it changes the schema.
    std::shared_ptr<const schema::Schema> schemaBefore;
    std::shared_ptr<const schema::Schema> schemaAfter;
};

/// Any number of threads may read at once. A copy shares the text, so work in the background reads a copy
/// while the user goes on editing.
class Store {
public:
    Store(std::shared_ptr<const Source> source, std::shared_ptr<const schema::Schema> schema);

    [[nodiscard]] const Source& source() const { return *m_source; }
    [[nodiscard]] const schema::Schema& schema() const { return *m_schema; }

    /// Null if there is none.
    [[nodiscard]] Instance find(Id id) const;
    /// With those of its subtypes, by number, and without bulk. None if this schema has no such type.
    [[nodiscard]] std::vector<Instance> instancesOf(std::string_view type) const { return select(type, false); }
    /// Bulk is data that comes by the hundred thousand, such as particles. It is saved and found by its number like
    /// any instance, but instancesOf() and referrers() leave it out, so it neither floods nor slows their users.
    [[nodiscard]] std::vector<Instance> bulkOf(std::string_view type) const { return select(type, true); }
    [[nodiscard]] bool isBulk(Id id) const;
    /// Declares which instances of the source are bulk. Call it before the store is used.
    void findBulk(bool (*mayBeBulk)(const schema::Entity&), bool (*isMarked)(const Instance&));
    /// Those of unknown types too, by number.
    [[nodiscard]] std::vector<Id> allIds() const;
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::vector<Instance> referrers(Id target, std::string_view type, const char* attribute) const {
        return m_inverses.referrers(*this, target, type, attribute);
    }

    [[nodiscard]] std::string_view statementOf(Id id) const;
    [[nodiscard]] std::string_view keywordOf(Id id) const;
    [[nodiscard]] Place placeOf(Id id) const;
    /// A header entity such as FILE_SCHEMA. It has only arguments(), and is null if absent.
    [[nodiscard]] Instance header(std::string_view keyword) const;
    [[nodiscard]] std::string_view headerStatement(std::string_view keyword) const;

    [[nodiscard]] const EditTable& edits() const { return m_edits; }
    [[nodiscard]] const HeaderEdits& headerEdits() const { return m_headerEdits; }
    void undo(const Change& change);
    void redo(const Change& change);

private:
    friend class Transaction;
    void put(Id id, EditPointer edit);
    void setSchema(std::shared_ptr<const schema::Schema> schema);
    [[nodiscard]] const Edit* editOf(Id id) const { return m_edits.find(id).get(); }
    [[nodiscard]] std::vector<Instance> select(std::string_view type, bool asBulk) const;

    /// The instances of a keyword that has bulk.
    struct Split {
        std::vector<Id> ordinary;
        std::vector<Id> bulk;
    };

    std::shared_ptr<const Source> m_source;
    std::shared_ptr<const schema::Schema> m_schema;
    /// By the index of the source's keyword.
    std::vector<const schema::Entity*> m_entities;
    std::vector<std::shared_ptr<const Split>> m_splits;
    EditTable m_edits;
    HeaderEdits m_headerEdits;
    /// Never falls, so that a number names one thing even across undo.
    Id m_highestId;
    InverseIndex m_inverses;
};

/// The part of a statement from its opening bracket on.
[[nodiscard]] std::string_view argumentsIn(std::string_view statement);

} // namespace soffit::step
