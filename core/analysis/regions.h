// Divides the projected bodies into regions, in each of which the material and the thickness change smoothly.
#pragma once

#include "core/analysis/projection.h"
#include "core/meshfree/outline.h"

namespace soffit::analysis {

struct Region {
    /// Their means, if the thickness varies.
    Layers layers;
    bool varies = false;
};

struct Division {
    meshfree::Outline outline;
    std::vector<Region> regions;
    /// The volume in the regions, and that which they leave out.
    double volume = 0;
    double missedVolume = 0;
    /// A body that loses space to another.
    std::optional<int> displaced;
    /// Grooves and pits that are too narrow to be regions, and only lower the mean thickness around them.
    std::vector<Vector2> smearedCuts;
};

/// The count of particles decides which details are too small for a region of their own.
[[nodiscard]] Division divideIntoRegions(const Projection& projection, std::size_t particleCount,
                                         const Progress& progress);

} // namespace soffit::analysis
