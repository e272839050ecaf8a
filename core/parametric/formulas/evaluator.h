// Works out formulas that refer to each other and to the place along a girder, in SI.
#pragma once

#include "core/parametric/formulas/dimension.h"

#include <map>

namespace soffit::parametric {

/// A place along a girder.
struct Position {
    double station = 0;
    /// From 0.
    std::size_t span = 0;
    std::size_t spanCount = 1;
    double spanStart = 0;
    double spanLength = 1;
};

/// Whether formulas give the name a meaning of their own, as they do s and pi.
[[nodiscard]] bool isBuiltInName(std::string_view name);
/// The one of `names` that `word` is most likely a slip for. Empty if there is none.
[[nodiscard]] std::string likelyMeant(std::string_view word, const std::vector<std::string>& names);

class Evaluator {
public:
    struct Entry {
        /// Empty if no formula can refer to it.
        std::string name;
        Text label;
        Formula formula;
        std::optional<Dimension> wanted;
    };
    /// The entries that vary, at one place.
    struct Sample {
        std::vector<double> values;
        /// Differs between two places if a formula takes another branch, and so may have a kink or a step between.
        std::uint64_t branches = 0;
        double station = 0;
    };

    /// In any order. Refuses a loop, an unknown name, mismatched units, and what has no value at any station.
    explicit Evaluator(const std::vector<Entry>& entries);

    [[nodiscard]] std::optional<std::size_t> find(std::string_view name) const;
    [[nodiscard]] bool varies(std::size_t entry) const { return m_slots[entry].has_value(); }
    [[nodiscard]] const Dimension& dimensionOf(std::size_t entry) const { return m_dimensions[entry]; }
    [[nodiscard]] const Text& labelOf(std::size_t entry) const { return m_labels[entry]; }

    /// Refuses a division by zero and the like.
    [[nodiscard]] Sample at(const Position& position) const;
    /// An entry that does not vary needs no sample.
    [[nodiscard]] double valueOf(std::size_t entry, const Sample& sample) const;
    /// "at station 30 m", or "at every station".
    [[nodiscard]] Text whereOf(std::size_t entry, const Sample& sample) const;

private:
    /// A formula whose names have been looked up, and whose constant parts have been worked out where they can be.
    struct Node {
        Operator op = Operator::Constant;
        double number = 0;
        /// Of a name: into Sample::values, or else among the built-in names.
        std::size_t index = 0;
        bool isBuiltIn = false;
        bool varies = false;
        Dimension dimension;
        std::vector<Node> operands;
    };
    class Run;

    void resolve(const std::vector<Entry>& entries, std::size_t entry, std::vector<std::size_t>& path);
    [[nodiscard]] Node compile(const Formula& formula, std::size_t entry) const;
    [[nodiscard]] Node compileName(const std::string& name, std::size_t entry) const;

    std::map<std::string, std::size_t, std::less<>> m_names;
    /// These five are by entry.
    std::vector<Text> m_labels;
    std::vector<Dimension> m_dimensions;
    std::vector<double> m_constants;
    std::vector<std::optional<std::size_t>> m_slots;
    std::vector<bool> m_isResolved;
    /// By slot, each after those that it needs.
    std::vector<std::pair<std::size_t, Node>> m_varying;
};

} // namespace soffit::parametric
