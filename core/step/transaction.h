// The only way to edit a Store. Edits show at once, and are rolled back unless they are committed.
#pragma once

#include "core/step/literal.h"
#include "core/step/store.h"

namespace soffit::step {

class Transaction {
public:
    struct NamedValue {
        std::string_view attribute;
        Literal value;
    };

    Transaction(Store& store, Text name);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    [[nodiscard]] const Store& store() const { return m_store; }
    [[nodiscard]] bool isEmpty() const;

    /// Attributes that are not named stay unset. A type or attribute that the schema lacks is refused.
    Id create(std::string_view type, const std::vector<NamedValue>& values);
    /// Leaves the rest of the statement as it was written.
    void set(Id id, std::string_view attribute, const Literal& value);
    /// Makes it an instance of another type, under its number. The attributes that both types have keep their values,
    /// unless they are named.
    void reclass(Id id, std::string_view type, const std::vector<NamedValue>& values);
    /// The same, keeping no value.
    void replace(Id id, std::string_view type, const std::vector<NamedValue>& values);
    /// The caller first removes the references to it.
    void remove(Id id);
    /// Sets one argument of a header entity, which is added if the file lacks it.
    void setInHeader(const std::string& keyword, std::size_t argument, const Literal& value);
    /// From here on, instances are read and written by this schema. The caller rewrites those that it reads otherwise.
    void setSchema(std::shared_ptr<const schema::Schema> schema);

    /// The quick way for bulk: see Store::bulkOf. `statement` is whole, and its number is an old one or from newId().
    void putBulk(Id id, const schema::Entity& entity, std::string statement);
    void removeBulk(Id id);
    [[nodiscard]] Id newId();
    /// Refuses one that the schema lacks.
    [[nodiscard]] const schema::Entity& concreteEntity(std::string_view type) const;

    [[nodiscard]] Change commit();

private:
    void put(Id id, Edit edit);
    void write(Id id, const schema::Entity& entity, const std::vector<NamedValue>& values);
    [[nodiscard]] std::size_t indexOf(const schema::Entity* entity, std::string_view attribute, Id id) const;

    Store& m_store;
    Change m_change;
    bool m_committed = false;
};

} // namespace soffit::step
