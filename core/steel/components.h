// The things that a fabricator counts, and what they are made of.
#pragma once

#include "core/damage/defects.h"
#include "core/ifc/material_library.h"

namespace soffit::steel {

/// An element that is neither an opening nor a defect.
[[nodiscard]] bool isComponent(const ifc::Instance& object, const damage::Defects& defects);

/// In the order of the model's tree. Those among `objects`, or all if there are none.
[[nodiscard]] std::vector<Id> componentsAmong(const ifc::Document& document, const std::vector<Id>& objects = {});

/// Its own materials, or else those of the nearest whole that has any, or else those of its parts if all have one.
[[nodiscard]] std::vector<ifc::Instance> materialsAround(const ifc::Instance& component);

/// What the model says, without the values that it cannot mean, such as 200 MPa for the modulus of steel.
[[nodiscard]] ifc::MaterialValues usableValuesOf(const ifc::Document& document, const ifc::Instance& material,
                                                 bool* hasOddValues = nullptr);

} // namespace soffit::steel
