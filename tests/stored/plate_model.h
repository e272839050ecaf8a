// A plate with a hole, in any schema and unit, and cases on it.
#pragma once

#include "core/analysis/solve.h"
#include "core/analysis/stored/stored_cases.h"
#include "tests/support/support.h"

namespace soffit::test {

struct PlateStyle {
    std::string schema = "IFC4";
    /// METRE, MILLI or INCH. The last two come with kN and MPa.
    std::string unit = "METRE";
    Vector3 origin = Vector3::Zero();
};

/// "Plate" is of steel, and 2 by 1 by 0.2 m from the origin, with the opening "Hole". "Other" lies beside it.
class PlateModel {
public:
    explicit PlateModel(const PlateStyle& style = {});

    /// Held at one end, and pulled at the other.
    [[nodiscard]] analysis::Case pulled(analysis::Kind kind = analysis::Kind::PlaneStress) const;
    void edit(const std::function<void(ifc::Transaction&)>& work) { document.edit({}, work); }
    Id add(const analysis::Case& setup);
    /// Solves the first case, with the particles that it keeps, and stores the result.
    analysis::Result solveAndStore();
    void reopen() { document = ifc::Document::fromText(document.text()); }

    [[nodiscard]] analysis::StoredCase first() const;
    /// Why the first case is out of date, in English.
    [[nodiscard]] std::string staleness() const;
    [[nodiscard]] Id idOf(const std::string& name) const;
    /// The departures from the schema, dangling references included, of the file as it would be saved.
    [[nodiscard]] std::string faults() const;

    ifc::Document document;
    Vector3 origin;
};

/// Every field, bit for bit.
void expectSame(const analysis::Result& found, const analysis::Result& expected);

} // namespace soffit::test
