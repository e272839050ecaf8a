// The values of a girder's parameters and dimensions along its spans, checked as they are worked out.
#pragma once

#include "core/parametric/definition.h"
#include "core/parametric/formulas/evaluator.h"
#include "core/parametric/sketches/solver.h"

namespace soffit::parametric {

/// Its entries in the evaluator are the parameters in their order, and then the dimensions.
class Design {
public:
    using Sample = Evaluator::Sample;

    /// The sketch need not be closed.
    explicit Design(const Definition& definition);

    [[nodiscard]] const Evaluator& evaluator() const { return m_evaluator; }
    /// The stations at which spans begin and end, from 0.
    [[nodiscard]] const std::vector<double>& supports() const { return m_supports; }
    [[nodiscard]] std::size_t spanCount() const { return m_supports.size() - 1; }
    [[nodiscard]] double length() const { return m_supports.back(); }
    /// A support belongs to the span that begins there. Refuses a station that is not on the girder.
    [[nodiscard]] std::size_t spanAt(double station) const;

    [[nodiscard]] Sample at(double station, std::size_t span) const;
    [[nodiscard]] Sample at(double station) const { return at(station, spanAt(station)); }
    /// Of a parameter that has a Meaning::whenAbsent.
    [[nodiscard]] double setting(std::string_view name, const Sample& sample = {}) const;
    [[nodiscard]] DimensionValues dimensionsIn(const Sample& sample) const;

private:
    /// What an entry's value must keep to.
    struct Bound {
        std::size_t entry;
        Meaning::Range range;
        double most;
    };
    void findSupports(const Definition& definition);
    void check(const Bound& bound, const Sample& sample) const;

    Evaluator m_evaluator;
    /// By constraint.
    std::vector<std::optional<std::size_t>> m_dimensions;
    std::vector<Bound> m_varyingBounds;
    std::vector<double> m_supports{0};
};

} // namespace soffit::parametric
