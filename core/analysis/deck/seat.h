// The nodes on which a support or a load acts, and what it does to them.
#pragma once

#include "core/analysis/deck/element_model.h"

namespace soffit::analysis::deck {

struct Seat {
    /// A quadratic point, line or triangle, with the weight that is spread evenly over it.
    void add(const Element& facet, double weight);
    [[nodiscard]] double total() const;

    /// By node. The corners of triangles are there too, although they weigh nothing.
    std::map<int, double> weights;
};

/// Spreads a force by the seat's weights.
void addForce(ElementModel& model, const Seat& seat, const Vector3& force);

/// Along the world's axis of this number, or along its shadow in a plane. A hinge takes the mean by the seat's weights.
void addSupport(ElementModel& model, const Seat& seat, const Support& support, int axis);

/// Holds the seat's mean turn about a direction of the deck.
void addTwist(ElementModel& model, const Seat& seat, const Vector3& direction);

} // namespace soffit::analysis::deck
