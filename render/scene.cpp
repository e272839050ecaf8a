#include "render/scene.h"

#include <vtkActor.h>
#include <vtkAutoInit.h>
#include <vtkCamera.h>
#include <vtkLight.h>
#include <vtkRenderWindow.h>
#include <vtkRenderer.h>

// Here and not by vtk_module_autoinit, whose definitions would make the precompiled headers unusable.
VTK_MODULE_INIT(vtkRenderingOpenGL2)

namespace soffit::render {
namespace {

/// The lights follow the camera, so that a soffit is as easy to inspect as a deck.
void addLights(vtkRenderer& renderer) {
    for (const auto& [direction, intensity] :
         {std::pair(Vector3(-0.3, 0.75, 0.7), 0.72), std::pair(Vector3(0.5, -0.15, 0.85), 0.36)}) {
        vtkNew<vtkLight> light;
        light->SetLightTypeToCameraLight();
        light->SetPosition(direction.data());
        light->SetIntensity(intensity);
        renderer.AddLight(light);
    }
}

} // namespace

Scene::Scene(vtkRenderWindow& window)
    : m_scene(vtkSmartPointer<vtkRenderer>::New()), m_foreground(vtkSmartPointer<vtkRenderer>::New()),
      m_model(*m_scene, *m_foreground), m_particles(*m_foreground) {
    m_scene->GradientBackgroundOn();
    m_scene->SetBackground(0.975, 0.978, 0.982);
    m_scene->SetBackground2(0.865, 0.895, 0.93);
    // Multisampling costs three times as much without a graphics card, and breaks translucency.
    window.SetMultiSamples(0);
    m_scene->UseFXAAOn();
    m_foreground->SetLayer(1);
    m_foreground->SetActiveCamera(m_scene->GetActiveCamera());
    window.SetNumberOfLayers(2);
    for (vtkRenderer* renderer : {m_scene.Get(), m_foreground.Get()}) {
        addLights(*renderer);
        window.AddRenderer(renderer);
    }
}

Scene::~Scene() = default;

void Scene::setCamera(const Camera& camera, double devicePixelRatio) {
    const Box3 bounds = m_model.bounds().merged(m_particles.bounds());
    auto [near, far] = bounds.isEmpty() ? std::pair(camera.distance, camera.distance)
                                        : Section{camera.eye(), camera.forward()}.rangeOf(bounds);
    const double margin = 0.02 * (far - near) + 0.01 * camera.distance;
    near -= margin;
    far = std::max(far, 0.0) + margin;
    // A parallel projection shows what is behind the eye too, so VTK's eye stands further back.
    const double retreat = camera.parallel ? std::max(0.0, margin - near) : 0;
    if (!camera.parallel) near = std::max(near, std::min(0.05 * camera.distance, 0.004 * far));

    vtkCamera& view = *m_scene->GetActiveCamera();
    view.SetPosition(Vector3(camera.eye() - retreat * camera.forward()).data());
    view.SetFocalPoint(camera.target.data());
    view.SetViewUp(camera.up().data());
    view.SetViewAngle(Camera::viewAngleInDegrees);
    view.SetParallelProjection(camera.parallel);
    view.SetParallelScale(camera.metresPerPixelAt(camera.target) * camera.pixels.y() / 2);
    view.SetClippingRange(near + retreat, far + retreat);
    m_particles.adaptTo(camera.metresPerPixelAt(camera.target), devicePixelRatio);
}

} // namespace soffit::render
