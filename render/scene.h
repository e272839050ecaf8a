// All that the 3D view shows, with its light and its camera.
#pragma once

#include "render/model_layer.h"
#include "render/particle_layer.h"

class vtkRenderWindow;

namespace soffit::render {

class Scene {
public:
    explicit Scene(vtkRenderWindow& window);
    ~Scene();

    [[nodiscard]] ModelLayer& model() { return m_model; }
    [[nodiscard]] ParticleLayer& particles() { return m_particles; }
    /// Call it before each picture, since the depth range follows what is shown.
    void setCamera(const Camera& camera, double devicePixelRatio);

private:
    vtkSmartPointer<vtkRenderer> m_scene;
    /// What the model never hides: results, and the outline of the selection.
    vtkSmartPointer<vtkRenderer> m_foreground;
    ModelLayer m_model;
    ParticleLayer m_particles;
};

} // namespace soffit::render
