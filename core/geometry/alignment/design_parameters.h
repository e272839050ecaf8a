// Alignments as engineers design them: by radii, gradients and cants. IFC4X1 and IFC 4.3 name these differently.
#pragma once

#include "core/geometry/alignment/route.h"
#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

/// An IfcAlignmentCurve.
[[nodiscard]] Route readAlignmentCurve(Reader& reader, const Instance& curve);
/// An IfcCurveSegment2D.
[[nodiscard]] Curve readPlanSegment(Reader& reader, const Instance& segment);

/// The IfcAlignmentHorizontal, Vertical or Cant of an IfcAlignment, or of the one that it is part of. May be null.
[[nodiscard]] Instance layoutOf(const Instance& alignment, std::string_view type);
/// From the layouts nested in an IfcAlignment.
[[nodiscard]] Route readLayouts(Reader& reader, const Instance& alignment);
/// An IfcAlignmentCant or IfcAlignment2DCant. A null one has no pieces.
[[nodiscard]] Piecewise<Cant> readCantLayout(Reader& reader, const Instance& layout);

} // namespace soffit::geometry
