// All that a parametric girder is made from: its parameters, its sketch and its alignment.
#pragma once

#include "core/parametric/formulas/dimension.h"
#include "core/parametric/sketches/sketch.h"

namespace soffit::parametric {

/// The attribute that a parameter drives.
struct Binding {
    /// Id::None if the instance can no longer be found.
    Id instance = Id::None;
    /// Such as Depth, or Coordinates[3] for the third item of a list. Of a lost instance, its whole former address.
    std::string attribute;

    bool operator==(const Binding&) const = default;
};

struct Parameter {
    std::string name;
    Formula formula;
    std::optional<Binding> binding;
};

constexpr std::size_t mostParameters = 1000;
constexpr std::size_t mostSpans = 500;

struct Definition {
    std::vector<Parameter> parameters;
    Sketch sketch;
    /// The GlobalId of the alignment that it follows. Empty if it has an axis of its own.
    std::string alignment;

    [[nodiscard]] const Parameter* find(std::string_view name) const;
    /// Refuses an unknown name.
    [[nodiscard]] Parameter& named(std::string_view name);
    /// Adds the parameter if it is new. Refuses a name or a formula that cannot be read.
    void set(const std::string& name, std::string_view formula);
    /// Refuses one that a formula uses.
    void remove(const std::string& name);

    /// The spans are L1, L2 and so on.
    [[nodiscard]] std::size_t spanCount() const;
    /// Spans come and go before the last one, which stays an end span.
    void setSpanCount(std::size_t count);
    /// Those that stand in any formula.
    [[nodiscard]] std::set<std::string> namesInUse() const;
    /// Those that shape the girder or drive an attribute, directly or through others.
    [[nodiscard]] std::set<std::string> namesWithEffect() const;
};

/// L1 for 0.
[[nodiscard]] std::string spanName(std::size_t span);
[[nodiscard]] std::optional<std::size_t> spanNamed(std::string_view name);

/// What Soffit knows of a parameter by its name.
struct Meaning {
    enum class Range { Any, NotNegative, Positive };

    Text purpose;
    Dimension dimension;
    Range range = Range::Any;
    /// Of one that shapes the girder by itself, with no formula using it: its value when it is absent.
    std::optional<double> whenAbsent;
    bool mayVary = true;
};
[[nodiscard]] std::optional<Meaning> meaningOf(std::string_view name);
/// All but the spans.
[[nodiscard]] std::vector<std::string> namesWithMeaning();

} // namespace soffit::parametric
