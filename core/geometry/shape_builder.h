// Turns products into shapes.
#pragma once

#include "core/geometry/shape.h"
#include "core/ifc/document.h"

#include <numbers>

namespace soffit::geometry {

/// A product, and those of its representations that count.
struct Represented {
    Id product = Id::None;
    /// The product's own number stands for what its attributes describe: an axis, or the symbol of a support or load.
    std::vector<Id> representations;

    bool operator==(const Represented&) const = default;
};

/// Which representations and cuts apply is the caller's choice: see damage::ViewPlanner.
struct ShapeRequest {
    Represented body;
    /// Openings and voiding features to subtract.
    std::vector<Represented> cuts;

    bool operator==(const ShapeRequest&) const = default;
};

/// How closely chords follow curves.
struct Fineness {
    /// The most that a curve turns along one chord, in radians.
    double angle = std::numbers::pi / 12;
    /// The most that a chord strays from a large curve, in metres.
    double deviation = 0.002;
};

/// Builds each mapped shape once. Any number of threads may build at once. The document must outlive it, unedited.
class ShapeBuilder {
public:
    explicit ShapeBuilder(const ifc::Document& document, Fineness fineness = {}, Progress progress = {});
    ~ShapeBuilder();

    /// Throws only Cancelled. What cannot be built is left out and named in the shape's problems.
    [[nodiscard]] Shape build(const ShapeRequest& request) const;

    /// Builds on all cores and reports progress. `deliver` is called from any thread, as each shape is done.
    void buildEach(std::span<const ShapeRequest> requests,
                   const std::function<void(std::size_t index, Shape shape)>& deliver) const;

    /// From a product's own frame to the world frame. Refuses a placement that cannot be read.
    [[nodiscard]] Transform placementOf(Id product) const;

private:
    struct Workshop;
    std::unique_ptr<Workshop> m_workshop;
};

} // namespace soffit::geometry
