// The lines, sheets and bodies of an analysis model, drawn in front of the ghosted model.
#pragma once

#include "render/vtk_data.h"

#include <vector>

class vtkRenderer;
class vtkRenderWindow;

namespace soffit::render {

struct FrameDrawing {
    /// Two points for each line, or three for each triangle.
    struct Batch {
        std::vector<Vector3> points;
        std::vector<Rgba> colours;

        void add(std::initializer_list<Vector3> corners, const Rgba& colour) {
            points.insert(points.end(), corners);
            colours.insert(colours.end(), corners.size(), colour);
        }
    };

    Batch boldLines;
    Batch thinLines;
    /// What lies behind these shows through.
    Batch sheets;
    Batch bodies;
};

class FrameLayer {
public:
    /// It draws in the window's foremost renderer.
    explicit FrameLayer(vtkRenderWindow& window);

    void show(const FrameDrawing& drawing, double devicePixelRatio);
    void clear();

private:
    [[nodiscard]] vtkActor* add(const FrameDrawing::Batch& batch, int corners);

    vtkRenderer* m_renderer = nullptr;
    std::vector<vtkSmartPointer<vtkActor>> m_actors;
};

} // namespace soffit::render
