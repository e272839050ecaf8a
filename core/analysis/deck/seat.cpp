#include "core/analysis/deck/seat.h"

namespace soffit::analysis::deck {

void Seat::add(const Element& facet, double weight) {
    // The means of the shape functions, by the count of nodes.
    static const std::map<std::size_t, std::vector<double>> means{
        {1, {1}}, {3, {1. / 6, 1. / 6, 2. / 3}}, {6, {0, 0, 0, 1. / 3, 1. / 3, 1. / 3}}};
    for (std::size_t i = 0; i < facet.size(); ++i)
        weights[facet[i]] += weight * means.at(facet.size())[i];
}

double Seat::total() const {
    double sum = 0;
    for (const auto& [node, weight] : weights)
        sum += weight;
    return sum;
}

void addForce(ElementModel& model, const Seat& seat, const Vector3& force) {
    const double total = seat.total();
    for (const auto& [node, weight] : seat.weights)
        model.forces.try_emplace(node, Vector3::Zero()).first->second += weight / total * force;
}

void addSupport(ElementModel& model, const Seat& seat, const Support& support, int axis) {
    const Vector3 shadow = model.vectorOf(Vector3::Unit(axis));
    const std::optional<double> value = support.displacement[axis];
    const double total = seat.total();
    if (!value && support.spring[axis] == 0) return;
    if (support.hinged && seat.weights.size() > 1) {
        Tie& mean = model.ties.emplace_back(Tie{{}, value, support.spring[axis]});
        for (const auto& [node, weight] : seat.weights)
            if (weight > 0) mean.levers[node] = weight / total * shadow;
        return;
    }
    for (const auto& [node, weight] : seat.weights) {
        // Supports that contradict each other have been refused at the particles.
        if (value)
            std::ignore = model.restraints[node].hold(shadow.normalized(), *value / shadow.norm());
        else if (weight > 0)
            model.ties.push_back(
                {{{node, shadow.normalized()}}, {}, weight / total * support.spring[axis] * shadow.squaredNorm()});
    }
}

void addTwist(ElementModel& model, const Seat& seat, const Vector3& direction) {
    const double total = seat.total();
    Vector3 centre = Vector3::Zero();
    for (const auto& [node, weight] : seat.weights)
        centre += weight / total * model.nodes[node];
    Tie& turn = model.ties.emplace_back(Tie{{}, 0.0});
    for (const auto& [node, weight] : seat.weights)
        if (weight > 0) turn.levers[node] = weight / total * direction.normalized().cross(model.nodes[node] - centre);
}

} // namespace soffit::analysis::deck
