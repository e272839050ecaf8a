// Colours the elements of a model by what they are, with a legend to match.
#pragma once

#include "core/base/quantities.h"
#include "core/damage/condition.h"
#include "render/colour_scale.h"
#include "ui/session/model.h"

#include <QString>

namespace soffit::ui {

/// A scale of numbers, categories, or both.
struct Legend {
    struct Entry {
        QString label;
        ifc::Colour colour;
    };
    QString title;
    std::optional<render::ColourScale> scale;
    /// Of the scale, in SI.
    std::string unit;
    /// Some values lie beyond the scale's low or high end.
    bool openBelow = false;
    bool openAbove = false;
    std::vector<Entry> entries;
};

struct Colouring {
    static constexpr ifc::Colour withoutValue{0.86F, 0.86F, 0.85F};
    std::unordered_map<Id, ifc::Colour> colours;
    Legend legend;
};

struct ColourBy {
    enum class Kind { OwnColours, Class, Material, Property, Findings };
    Kind kind = Kind::OwnColours;
    std::string set;
    std::string property;
    /// Of Findings: colours that a panel has worked out, and replaces after each edit.
    std::shared_ptr<const Colouring> findings;

    bool operator==(const ColourBy&) const = default;
};

/// Each property that one of the products has.
[[nodiscard]] std::vector<ColourBy> propertiesOf(const Model& model, const std::vector<Id>& products,
                                                 const Progress& progress);
[[nodiscard]] Colouring colourProducts(const Model& model, const std::vector<Id>& products, const ColourBy& by,
                                       UnitSystem system, const Progress& progress);
/// Each component by its worst defect.
[[nodiscard]] Colouring colourByCondition(const Model& model, Date date);
[[nodiscard]] ifc::Colour colourOf(damage::Condition condition);

/// The names of its materials, or a phrase that says it has none.
[[nodiscard]] QString materialLabelOf(const ifc::Instance& element);

} // namespace soffit::ui
