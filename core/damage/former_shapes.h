// The shapes of a defect that other programs must neither draw nor cut out, and that are therefore IfcShapeAspects:
// those of earlier inspections, and the photos on a cut-out.
#pragma once

#include "core/base/dates.h"
#include "core/ifc/document.h"

namespace soffit::damage {

/// Followed by the date of the inspection that changed the shape.
constexpr std::string_view formerShapePrefix = "Soffit: shape before ";

constexpr std::string_view photoAspectName = "Soffit: photos";

[[nodiscard]] std::vector<ifc::Instance> photoAspectsOf(const ifc::Instance& defect);
[[nodiscard]] std::map<Date, ifc::Instance> formerShapesOf(const ifc::Instance& defect);
[[nodiscard]] std::vector<ifc::Instance> representationsAsOf(const ifc::Instance& defect, Date date = latestDate);

} // namespace soffit::damage
