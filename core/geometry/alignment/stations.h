// Where a station lies on each alignment of a model.
#pragma once

#include "core/base/vectors.h"
#include "core/ifc/document.h"

#include <functional>

namespace soffit::geometry {

/// In the world frame.
struct StationFrame {
    Vector3 point;
    /// Of unit length, towards higher stations.
    Vector3 tangent;
};

/// Stations are in metres, counted as the file counts them.
struct StationedAlignment {
    Id product = Id::None;
    double firstStation = 0;
    double lastStation = 0;
    /// Keeps no pointer into the document.
    std::function<StationFrame(double station)> frameAt;
};

/// By number. Leaves out those that are broken, which drawing them reports, and never throws.
[[nodiscard]] std::vector<StationedAlignment> alignmentsOf(const ifc::Document& document);

} // namespace soffit::geometry
