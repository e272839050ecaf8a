// The defects that a model records, in any of the forms that plain IFC offers for them.
#pragma once

#include "core/ifc/document.h"

namespace soffit::damage {

struct Measurement {
    std::string name;
    ifc::Measure measure;
};

struct Defect {
    Id id = Id::None;
    /// The name of its type object, less any leading "Damage type" and colon.
    std::string type;
    /// The damaged component. Id::None if the file names none.
    Id host = Id::None;
    /// The defect of which it is a part, if any.
    Id partOf = Id::None;
    std::vector<Id> causedBy;
};

/// A product is a defect if its ObjectType holds the word Defect, or if it is part of a defect.
class Defects {
public:
    explicit Defects(const ifc::Document& document);

    /// By instance number.
    [[nodiscard]] const std::vector<Defect>& all() const { return m_defects; }
    /// Null if the product is no defect.
    [[nodiscard]] const Defect* find(Id product) const;
    /// With their parts.
    [[nodiscard]] std::vector<const Defect*> on(Id host) const;

private:
    [[nodiscard]] Id ownHostOf(const ifc::Instance& product) const;
    void shareHosts();

    std::vector<Defect> m_defects;
    std::multimap<Id, std::size_t> m_byHost;
};

/// A defect's numeric properties and quantities.
[[nodiscard]] std::vector<Measurement> measurementsOf(const ifc::Document& document, const Defect& defect);

} // namespace soffit::damage
