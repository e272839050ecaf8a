// The units of a model, and conversion from them to SI.
#pragma once

#include "core/step/store.h"

#include <map>

namespace soffit::ifc {

using step::Instance;
using step::Value;

struct Unit {
    /// What one of it is in SI.
    double scale = 1;
    /// Of that SI unit, such as "m" or "Pa". Empty for a pure number.
    std::string symbol;
};

struct Measure {
    /// In SI.
    double value = 0;
    std::string unit;
};

/// Reads an IfcUnit. Refuses one that is circular or has no positive size.
[[nodiscard]] Unit readUnit(const Instance& unit);

class Units {
public:
    Units(const step::Store& store, Problems& problems);

    /// Metres and radians in one of the file's units.
    [[nodiscard]] double length() const { return m_length; }
    [[nodiscard]] double angle() const { return m_angle; }
    /// For a type such as IfcMassDensityMeasure, in any letter case. Without an assigned unit it is SI.
    [[nodiscard]] Unit unitOf(std::string_view measureType) const;
    /// A number in `ownUnit` if there is one, else in the project's unit for the value's type. A value with no type,
    /// or with that of a pure number, counts as a `usualType`. Empty if it is no number.
    [[nodiscard]] std::optional<Measure> measure(const Value& value, const Instance& ownUnit = {},
                                                 std::string_view usualType = {}) const;

private:
    /// By unit type, less its ending: LENGTH, MASSDENSITY.
    std::map<std::string, Unit, std::less<>> m_assigned;
    double m_length = 1;
    double m_angle = 1;
};

} // namespace soffit::ifc
