// What an element is made of, and that material's mechanical values.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

/// In SI. What the model does not state stays empty.
struct MaterialValues {
    std::optional<double> youngsModulus;
    std::optional<double> poissonsRatio;
    std::optional<double> shearModulus;
    std::optional<double> density;
    std::optional<double> thermalExpansion;
    std::optional<double> compressiveStrength;
    std::optional<double> yieldStrength;
    std::optional<double> ultimateStrength;
};

/// How one of those values is named in users' files and in IFC.
struct MaterialField {
    std::optional<double> MaterialValues::*member;
    /// In case files and materials files: E, nu, G, density, alpha, fc, fy, fu.
    const char* key;
    /// The property in IFC4, and the attribute in IFC2X3.
    const char* ifcName;
    const char* measureType;
};

[[nodiscard]] std::span<const MaterialField> materialFields();

/// The IfcMaterials of an element, or else of its type, through layers, profiles, constituents and lists.
/// The thickest layer comes first.
[[nodiscard]] std::vector<Instance> materialsOf(const Instance& element);

[[nodiscard]] MaterialValues valuesOf(const Document& document, const Instance& material);

} // namespace soffit::ifc
