// Makes objects instances of other entities without losing an attribute: for a new class, or for the other dialect.
#pragma once

#include "core/ifc/class_memory.h"

namespace soffit::ifc {

/// How an object of one class stands in one dialect.
struct ClassForm {
    std::string className;
    const schema::Entity* entity = nullptr;
    /// Its entity in the other dialect.
    const schema::Entity* other = nullptr;
};

class Reclasser {
public:
    /// `before` is the store as the transaction found it, and `extended` knows the types of both dialects.
    Reclasser(Transaction& edit, const step::Store& before, const schema::Schema& extended);

    /// `object` is of `before`.
    void rewrite(const Instance& object, const ClassForm& from, const ClassForm& to);
    void finish() { m_writer.finish(); }

private:
    struct Work;
    void carryAttributes(Work& work);
    void carryMemory(Work& work, const ClassMemory& memory);
    void nameClass(Work& work);
    void supplyMissing(Work& work) const;
    void replaceMemory(const Instance& object, const ClassMemory& memory, const std::vector<Id>& properties);

    Transaction& m_edit;
    const schema::Schema& m_extended;
    bool m_wasExtended;
    bool m_isExtended;
    PropertyWriter m_writer;
    AttributeKeeper m_keeper;
};

} // namespace soffit::ifc
