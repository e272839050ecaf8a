// How the user has chosen to see particles and results, and the values and legends that follow from it.
#pragma once

#include "render/part.h"
#include "ui/analyse/derived.h"
#include "ui/analyse/result_fields.h"

namespace soffit::ui {

struct Presentation {
    enum class Style { Both, Contour, Particles };

    /// Among resultFields().
    std::size_t field = 0;
    Style style = Style::Both;
    std::optional<render::ColourMap> map;
    /// The ends of the scale. Those that are empty follow the values.
    std::optional<double> low;
    std::optional<double> high;
    /// How many times the displacements are enlarged. Zero shows the shape at rest.
    double magnification = 0;
    bool marksExtremes = true;
    bool showsDifference = false;
    render::Look::Mode surroundings = render::Look::Mode::Ghost;

    /// These three are for editing particles.
    bool coloursByBody = false;
    bool showsNormals = false;
    int brushPixels = 30;
};

struct ColouredResult {
    std::shared_ptr<const analysis::Result> result;
    /// By node.
    std::vector<double> values;
    Legend legend;
    QString caption;
    bool isOutOfDate = false;
};

/// One to draw, or two with the same legend. `other` may be null, and `samples` are its values at the nodes of `own`.
[[nodiscard]] std::vector<ColouredResult> colourResults(const Solved& own, const Solved* other,
                                                        const analysis::Samples* samples, const Presentation& look);

} // namespace soffit::ui
