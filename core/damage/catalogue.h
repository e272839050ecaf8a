// The types of defect on offer, and the AASHTO defect by whose rules each is rated.
#pragma once

#include "core/ifc/document.h"

namespace soffit::damage {

struct DefectType {
    /// As files have it.
    std::string name;
    /// As the user reads it.
    Text label;
    /// The number in AASHTO's Manual for Bridge Element Inspection, or 0.
    int aashto = 0;
};

[[nodiscard]] const std::vector<DefectType>& standardTypes();
/// The standard ones, then the model's own.
[[nodiscard]] std::vector<DefectType> catalogueOf(const ifc::Document& document);
/// A standard one in any letter case, or else a new one, rated as a word in its name suggests.
[[nodiscard]] DefectType typeNamed(std::string_view name);
/// From an IfcTypeObject: its name less any leading "Damage type" and colon, and the number in its description.
[[nodiscard]] DefectType readType(const ifc::Instance& type);

constexpr std::string_view typeNamePrefix = "Damage type";
constexpr std::string_view typeDescriptionPrefix = "AASHTO defect ";

/// Length, Width and the other measurements that Soffit knows, with their SI units.
struct MeasurementKind {
    const char* name;
    Text label;
    const char* unit;
    /// Tells in which unit a number alone is typed.
    double usualSize;
};
[[nodiscard]] const std::vector<MeasurementKind>& standardMeasurements();
/// In any letter case. Null for any other.
[[nodiscard]] const MeasurementKind* standardMeasurement(std::string_view name);
[[nodiscard]] Text measurementLabel(std::string_view name);

} // namespace soffit::damage
