#include "core/analysis/deck/constraints.h"

namespace soffit::analysis::deck {
namespace {

constexpr double rounding = 1e-9;

class Constrainer {
public:
    explicit Constrainer(const ElementModel& model) : m_model(model) {}

    /// Returns the tie that is left if the restraint is oblique. That happens only in a plane, to one direction.
    std::optional<Tie> hold(int node, const meshfree::RestraintIn<3>& restraint) {
        Eigen::Matrix3d held = restraint.held();
        for (int axis = 0; axis < 3; ++axis) {
            if (held(axis, axis) < 1 - 1e-12) continue;
            m_found.held[{node, axis}] = restraint.prescribed()[axis];
            held(axis, axis) = 0;
        }
        if (held.trace() < 0.5) return std::nullopt;
        int axis = 0;
        held.diagonal().maxCoeff(&axis);
        const Vector3 direction = held.col(axis).normalized();
        return Tie{{{node, direction}}, direction.dot(restraint.prescribed())};
    }

    void add(const Tie& tie) {
        std::map<Freedom, double> factors;
        Vector3 centre = Vector3::Zero();
        for (const auto& [node, lever] : tie.levers) {
            centre += m_model.nodes[node] / static_cast<double>(tie.levers.size());
            for (int axis = 0; axis < 3; ++axis)
                if (std::abs(lever[axis]) > rounding * lever.norm()) factors[{node, axis}] = lever[axis];
        }
        if (!tie.travel && factors.size() == 1) {
            m_found.springs[factors.begin()->first] += tie.stiffness * std::pow(factors.begin()->second, 2);
            return;
        }
        const Freedom helper{static_cast<int>(m_model.nodes.size() + m_found.helperNodes.size()), 0};
        const std::optional<Freedom> first = reduce(factors);
        if (!first) return;
        if (tie.travel != 0.0) {
            m_found.helperNodes.push_back(centre);
            factors[helper] = -1;
            (tie.travel ? m_found.held : m_found.springs)[helper] = tie.travel.value_or(tie.stiffness);
            // CalculiX frees all axes of a node that has a spring.
            for (int axis = 1; axis < 3 && !tie.travel; ++axis)
                m_found.held[{helper.node, axis}] = 0;
        }
        m_equationOf[*first] = m_found.equations.size();
        m_found.equations.push_back({*first, std::move(factors)});
    }

    [[nodiscard]] Constraints take() { return std::move(m_found); }

private:
    /// Gauss's elimination. Returns the free term with the largest factor, if any is left.
    std::optional<Freedom> reduce(std::map<Freedom, double>& factors) const {
        double scale = 0;
        std::set<std::size_t> earlier;
        const auto note = [&](const Freedom& freedom) {
            if (const auto found = m_equationOf.find(freedom); found != m_equationOf.end())
                earlier.insert(found->second);
        };
        for (const auto& [freedom, factor] : factors) {
            scale = std::max(scale, std::abs(factor));
            note(freedom);
        }
        while (!earlier.empty()) {
            const Equation& equation = m_found.equations[earlier.extract(earlier.begin()).value()];
            const double multiple = factors.extract(equation.first).mapped() / equation.factors.at(equation.first);
            for (const auto& [freedom, factor] : equation.factors) {
                if (freedom == equation.first) continue;
                factors[freedom] -= multiple * factor;
                note(freedom);
            }
        }
        std::erase_if(factors, [&](const auto& term) { return std::abs(term.second) < rounding * scale; });
        std::optional<Freedom> largest;
        for (const auto& [freedom, factor] : factors)
            if (!m_found.held.contains(freedom) && (!largest || std::abs(factor) > std::abs(factors.at(*largest))))
                largest = freedom;
        return largest;
    }

    const ElementModel& m_model;
    Constraints m_found;
    std::map<Freedom, std::size_t> m_equationOf;
};

} // namespace

Constraints constraintsOf(const ElementModel& model) {
    Constrainer constrainer(model);
    std::vector<Tie> oblique;
    for (const auto& [node, restraint] : model.restraints)
        if (auto tie = constrainer.hold(node, restraint)) oblique.push_back(std::move(*tie));
    for (const Tie& tie : oblique)
        constrainer.add(tie);
    for (const Tie& tie : model.ties)
        constrainer.add(tie);
    return constrainer.take();
}

} // namespace soffit::analysis::deck
