#include "render/frame_layer.h"

#include <vtkActor.h>
#include <vtkCellArray.h>
#include <vtkPolyData.h>
#include <vtkProperty.h>
#include <vtkRenderWindow.h>
#include <vtkRenderer.h>
#include <vtkRendererCollection.h>

#include <numeric>

namespace soffit::render {

FrameLayer::FrameLayer(vtkRenderWindow& window) {
    vtkRendererCollection& renderers = *window.GetRenderers();
    renderers.InitTraversal();
    while (vtkRenderer* renderer = renderers.GetNextItem())
        if (m_renderer == nullptr || renderer->GetLayer() > m_renderer->GetLayer()) m_renderer = renderer;
}

vtkActor* FrameLayer::add(const FrameDrawing::Batch& batch, int corners) {
    if (batch.points.empty()) return nullptr;
    std::vector<Eigen::Vector3f> points;
    points.reserve(batch.points.size());
    for (const Vector3& point : batch.points)
        points.emplace_back((point - batch.points.front()).cast<float>());
    std::vector<std::uint32_t> each(points.size());
    std::iota(each.begin(), each.end(), 0);
    const auto data = polyData(points);
    if (corners == 2)
        data->SetLines(cellArray(each, corners));
    else
        data->SetPolys(cellArray(each, corners));
    setColours(*data, batch.colours);
    m_renderer->AddActor(m_actors.emplace_back(actorOf(data, batch.points.front())));
    m_actors.back()->GetProperty()->LightingOff();
    return m_actors.back();
}

void FrameLayer::show(const FrameDrawing& drawing, double devicePixelRatio) {
    clear();
    if (vtkActor* lines = add(drawing.boldLines, 2))
        lines->GetProperty()->SetLineWidth(static_cast<float>(2.5 * devicePixelRatio));
    if (vtkActor* lines = add(drawing.thinLines, 2))
        lines->GetProperty()->SetLineWidth(static_cast<float>(devicePixelRatio));
    if (vtkActor* sheets = add(drawing.sheets, 3)) sheets->GetProperty()->SetOpacity(0.22);
    if (vtkActor* bodies = add(drawing.bodies, 3)) {
        bodies->GetProperty()->LightingOn();
        bodies->GetProperty()->SetAmbient(0.45);
        bodies->GetProperty()->SetDiffuse(0.65);
        pushBack(*bodies, 1);
    }
}

void FrameLayer::clear() {
    for (const vtkSmartPointer<vtkActor>& actor : m_actors)
        m_renderer->RemoveActor(actor);
    m_actors.clear();
}

} // namespace soffit::render
