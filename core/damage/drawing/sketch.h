// What the user clicked to draw a defect. It is kept, so that the shape can be changed later.
#pragma once

#include "core/damage/defects.h"
#include "core/damage/drawing/surface.h"

namespace soffit::damage {

enum class Form { Pin, Crack, Area, Spall, Hole, Scan };

struct Sketch {
    Form form = Form::Pin;
    std::vector<Spot> spots;
    /// A crack's width or a hole's diameter, and the depth or loss of thickness. 0 if it is not known.
    double width = 0;
    double depth = 0;
};

/// The measurements that stand for a sketch's width and depth. Null where the form has none.
[[nodiscard]] const char* widthNameOf(Form form);
[[nodiscard]] const char* depthNameOf(Form form);
/// Whether that measurement follows from a shape of this form.
[[nodiscard]] bool followsFromShape(Form form, std::string_view measurement);
[[nodiscard]] std::size_t fewestSpotsFor(Form form);

constexpr std::string_view sketchSetName = "Soffit_Sketch";
/// Form and spots, the latter in the frame of the defect.
[[nodiscard]] std::string sketchText(const Sketch& sketch, const Transform& defectToWorld);
/// With the latest measurements. Empty for a defect that Soffit has not drawn.
[[nodiscard]] std::optional<Sketch> sketchOf(const ifc::Document& document, const Defect& defect);

/// From a product's own frame to the world frame.
[[nodiscard]] Transform placementOf(const ifc::Document& document, Id product);

} // namespace soffit::damage
