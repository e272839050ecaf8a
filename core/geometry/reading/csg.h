// Constructive solid geometry: primitives, half spaces and booleans.
#pragma once

#include "core/geometry/reading/reader.h"

namespace soffit::geometry {

[[nodiscard]] Form readBlock(Reader& reader, const Instance& block);
[[nodiscard]] Form readPyramid(Reader& reader, const Instance& pyramid);
[[nodiscard]] Form readCylinder(Reader& reader, const Instance& cylinder);
[[nodiscard]] Form readCone(Reader& reader, const Instance& cone);
[[nodiscard]] Form readSphere(Reader& reader, const Instance& sphere);
[[nodiscard]] Form readHalfSpace(Reader& reader, const Instance& source);
/// A chain of results with the same operator becomes one boolean with many operands.
[[nodiscard]] Form readBoolean(Reader& reader, const Instance& result);
[[nodiscard]] Form readCsgSolid(Reader& reader, const Instance& solid);

} // namespace soffit::geometry
