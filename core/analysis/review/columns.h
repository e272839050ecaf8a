// What the columns of other programs' results mean: Abaqus's, CalculiX's, Ansys's, ParaView's and Soffit's own.
#pragma once

#include "core/analysis/result.h"

namespace soffit::analysis {

enum class Field { Position, Displacement, Stresses, Strains, VonMises, Principal, StressError, Thickness, Normal };

struct Column {
    /// As the file has it, less its unit.
    std::string name;
    /// Empty if it names none.
    std::string unit;
    /// Empty if the column is left out.
    std::optional<Field> field;
    int component = 0;
    /// To SI, and for an engineering shear strain to the tensor's.
    double scale = 1;

    [[nodiscard]] const char* siUnit() const;
    [[nodiscard]] double& valueIn(PointResult& point) const;
};

/// Splits off a unit, as in "ux [mm]", "S11 (MPa)", "x/mm" or "x_mm".
[[nodiscard]] Column columnNamed(std::string_view heading);
[[nodiscard]] bool namesCoordinate(std::string_view heading);

/// Gives the columns their fields and scales, and warns of those left out and of what is assumed.
/// Refuses unknown units, two columns for one value, and components whose order cannot be told.
void interpret(std::vector<Column>& columns, const Place& place, Problems& warnings);

/// All of its values are NaN, but for its position and normal.
[[nodiscard]] PointResult unknownPoint();

} // namespace soffit::analysis
