// The defects that a model records, in any of the forms that plain IFC offers for them.
#pragma once

#include "core/damage/history.h"

namespace soffit::damage {

struct Defect {
    Id id = Id::None;
    /// The name of its type object, less any leading "Damage type" and colon.
    std::string type;
    /// See DefectType.
    int aashto = 0;
    /// The damaged component. Id::None if the file names none.
    Id host = Id::None;
    /// The defect of which it is a part, if any.
    Id partOf = Id::None;
    std::vector<Id> parts;
    std::vector<Id> causedBy;
    History history;
};

/// A product is a defect if its ObjectType holds the word Defect, or if it is part of a defect.
class Defects {
public:
    explicit Defects(const ifc::Document& document);

    /// By instance number.
    [[nodiscard]] const std::vector<Defect>& all() const { return m_defects; }
    /// Null if the product is no defect.
    [[nodiscard]] const Defect* find(Id product) const;
    /// A defect's whole, or else its host. Id::None for any other product.
    [[nodiscard]] Id parentOf(Id product) const;
    /// With their parts.
    [[nodiscard]] std::vector<const Defect*> on(Id host) const;
    /// Both begin with the defect itself, and go through all levels.
    [[nodiscard]] std::vector<const Defect*> withParts(const Defect& defect) const;
    [[nodiscard]] std::vector<const Defect*> withWholes(const Defect& defect) const;

    /// When it was first seen. A part that does not say has its whole's date, and a whole its earliest part's.
    [[nodiscard]] Date since(const Defect& defect) const;
    [[nodiscard]] bool existsOn(const Defect& defect, Date date) const { return since(defect) <= date; }
    /// It is, if a whole of it is.
    [[nodiscard]] bool isRepairedOn(const Defect& defect, Date date) const;

private:
    [[nodiscard]] Id ownHostOf(const ifc::Instance& product) const;
    void shareHosts();

    std::vector<Defect> m_defects;
    std::multimap<Id, std::size_t> m_byHost;
};

} // namespace soffit::damage
