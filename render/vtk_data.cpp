#include "render/vtk_data.h"

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkFloatArray.h>
#include <vtkImageData.h>
#include <vtkPointData.h>
#include <vtkPolyData.h>
#include <vtkPolyDataMapper.h>
#include <vtkShaderProperty.h>
#include <vtkTexture.h>

#include <fmt/format.h>
#include <vtkTypeInt32Array.h>
#include <vtkUnsignedCharArray.h>

#include <QImage>

#include <cstring>

namespace soffit::render {
namespace {

template <class Array, class Tuple>
vtkSmartPointer<Array> arrayOf(std::span<const Tuple> tuples) {
    auto array = vtkSmartPointer<Array>::New();
    constexpr std::size_t componentBytes = sizeof(typename Array::ValueType);
    array->SetNumberOfComponents(sizeof(Tuple) / componentBytes);
    array->SetNumberOfTuples(std::ssize(tuples));
    if (!tuples.empty()) std::memcpy(array->GetVoidPointer(0), std::as_bytes(tuples).data(), tuples.size_bytes());
    return array;
}

} // namespace

Rgba toRgba(const ifc::Colour& colour, float opacity) {
    const auto byte = [](float share) {
        return static_cast<std::uint8_t>(std::lround(255 * std::clamp(share, 0.0F, 1.0F)));
    };
    return {byte(colour.red), byte(colour.green), byte(colour.blue), byte(opacity)};
}

vtkSmartPointer<vtkFloatArray> floatArray(std::span<const Eigen::Vector3f> values) {
    return arrayOf<vtkFloatArray>(values);
}

vtkSmartPointer<vtkFloatArray> floatArray(std::span<const Eigen::Vector2f> values) {
    return arrayOf<vtkFloatArray>(values);
}

vtkSmartPointer<vtkCellArray> cellArray(std::span<const std::uint32_t> indices, int size) {
    vtkNew<vtkTypeInt32Array> offsets;
    offsets->SetNumberOfValues(std::ssize(indices) / size + 1);
    for (vtkIdType i = 0; i < offsets->GetNumberOfValues(); ++i)
        offsets->SetValue(i, static_cast<int>(i * size));
    auto cells = vtkSmartPointer<vtkCellArray>::New();
    cells->SetData(offsets.Get(), arrayOf<vtkTypeInt32Array>(indices).Get());
    return cells;
}

vtkSmartPointer<vtkPolyData> polyData(std::span<const Eigen::Vector3f> points) {
    vtkNew<vtkPoints> positions;
    positions->SetData(floatArray(points));
    auto data = vtkSmartPointer<vtkPolyData>::New();
    data->SetPoints(positions);
    return data;
}

void setColours(vtkPolyData& data, std::span<const Rgba> colours) {
    data.GetPointData()->SetScalars(arrayOf<vtkUnsignedCharArray>(colours));
}

vtkSmartPointer<vtkActor> actorOf(vtkPolyData* data, const Vector3& origin) {
    vtkNew<vtkPolyDataMapper> mapper;
    mapper->SetInputData(data);
    mapper->StaticOn();
    auto actor = vtkSmartPointer<vtkActor>::New();
    actor->SetMapper(mapper);
    actor->SetPosition(origin.x(), origin.y(), origin.z());
    return actor;
}

void pushBack(vtkActor& actor, double pixels) {
    // VTK 9.1's own offset ignores a face's slope, which leaves edges dashed. The constant is for a face seen square
    // on.
    vtkShaderProperty& shader = *actor.GetShaderProperty();
    shader.AddFragmentShaderReplacement(
        "//VTK::UniformFlow::Impl", true,
        "//VTK::UniformFlow::Impl\n"
        "float depthSlope = max(abs(dFdx(gl_FragCoord.z)), abs(dFdy(gl_FragCoord.z)));\n",
        false);
    shader.AddFragmentShaderReplacement(
        "//VTK::Depth::Impl", true,
        fmt::format("gl_FragDepth = min(gl_FragCoord.z + {:.2f} * (depthSlope + 8e-7), 0.999999);\n", pixels), false);
}

void setPicture(vtkTexture& texture, const QImage& picture) {
    const QImage rows = picture.convertToFormat(QImage::Format_RGBA8888).mirrored();
    vtkNew<vtkImageData> image;
    image->SetDimensions(rows.width(), rows.height(), 1);
    image->AllocateScalars(VTK_UNSIGNED_CHAR, 4);
    std::memcpy(image->GetScalarPointer(), rows.constBits(), rows.sizeInBytes());
    texture.SetInputData(image);
}

} // namespace soffit::render
