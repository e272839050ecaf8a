// Particles and the body between them, drawn in front of the model.
#pragma once

#include "render/colour_scale.h"
#include "render/contour.h"
#include "render/vtk_data.h"

class vtkRenderer;

namespace soffit::render {

class ParticleLayer {
public:
    /// For what has no value.
    static constexpr ifc::Colour blank{0.72F, 0.73F, 0.75F};

    explicit ParticleLayer(vtkRenderer& renderer) : m_renderer(renderer) {}

    /// Each of these replaces what it last showed. `diameter` is in metres, and kept within what the eye can use.
    void showDots(std::span<const Vector3> positions, std::span<const Rgba> colours, double diameter);
    void showContour(const Contour& contour, const ColourScale& scale, float opacity);
    /// In one colour, behind dots and contour.
    void showBody(const Contour& body, const ifc::Colour& colour, float opacity);
    /// Two points for each.
    void showLines(std::span<const Vector3> ends, const ifc::Colour& colour);
    void clear();
    void adaptTo(double metresPerPixel, double devicePixelRatio);

    [[nodiscard]] Box3 bounds() const;

private:
    enum Slot { Dots, Colours, Body, Lines, SlotCount };
    struct Entry {
        vtkSmartPointer<vtkActor> actor;
        Box3 bounds;
    };

    /// Returns the new actor's data, with only its points yet. Null if there are none.
    vtkSmartPointer<vtkPolyData> replace(Slot slot, std::span<const Vector3> positions);
    vtkSmartPointer<vtkPolyData> replace(Slot slot, const Contour& contour, float opacity);

    vtkRenderer& m_renderer;
    std::array<Entry, SlotCount> m_entries;
    double m_diameter = 0;
};

/// Where the particles are sparse: graded ones crowd into small places, and would set the size of all.
[[nodiscard]] double usualSpacingOf(std::span<const Vector3> positions);

} // namespace soffit::render
