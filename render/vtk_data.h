// From our vectors to VTK's arrays and actors.
#pragma once

#include "core/base/vectors.h"
#include "core/ifc/appearance.h"

#include <vtkSmartPointer.h>

#include <span>

class QImage;
class vtkActor;
class vtkCellArray;
class vtkFloatArray;
class vtkPolyData;
class vtkTexture;

namespace soffit::render {

/// Red, green, blue and opacity.
using Rgba = std::array<std::uint8_t, 4>;

[[nodiscard]] Rgba toRgba(const ifc::Colour& colour, float opacity = 1);
[[nodiscard]] vtkSmartPointer<vtkFloatArray> floatArray(std::span<const Eigen::Vector3f> values);
[[nodiscard]] vtkSmartPointer<vtkFloatArray> floatArray(std::span<const Eigen::Vector2f> values);
/// Points, segments or triangles: `indices` holds `size` points for each.
[[nodiscard]] vtkSmartPointer<vtkCellArray> cellArray(std::span<const std::uint32_t> indices, int size);
[[nodiscard]] vtkSmartPointer<vtkPolyData> polyData(std::span<const Eigen::Vector3f> points);
/// Colours each point.
void setColours(vtkPolyData& data, std::span<const Rgba> colours);
/// `data` is relative to `origin`, which is added in double precision.
[[nodiscard]] vtkSmartPointer<vtkActor> actorOf(vtkPolyData* data, const Vector3& origin);
/// Pushes an actor's faces back by about so many pixels' worth of slope, so that lines and decals on them show.
void pushBack(vtkActor& actor, double pixels);
/// The picture's top row is at v = 1.
void setPicture(vtkTexture& texture, const QImage& picture);

} // namespace soffit::render
