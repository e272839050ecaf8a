// The three property sets of Yang et al. (2025), for identity, design and fabrication.
#pragma once

#include "core/ifc/fields.h"

namespace soffit::steel {

constexpr std::string_view identitySet = "Pset_BridgeElementIdentificationCommon";
constexpr std::string_view designSet = "Pset_SteelBridgeComponentDesign";
constexpr std::string_view fabricationSet = "Pset_SteelBridgeComponentFabrication";

/// Each needs all that the one before needs.
enum class Stage { Design, Fabrication, Installation };
[[nodiscard]] Text titleOf(Stage stage);

struct Definition {
    enum class Rule {
        None,
        /// No two components may share it.
        Unique,
        Positive,
        Poisson,
        /// A length, or a share of the span such as L/600.
        Deflection,
        /// A label that usually holds a date.
        Day,
    };

    ifc::Field field;
    Text title;
    const char* type;
    /// From which on it is needed.
    Stage stage;
    Rule rule = Rule::None;
    /// In SI. It picks the unit in which a number is shown and typed.
    double usualSize = 0;
    /// How the paper spells it, if that is a slip.
    std::string_view slip;
};

/// All 35, in the paper's order.
[[nodiscard]] std::span<const Definition> definitions();
/// In either spelling. Null for any other property.
[[nodiscard]] const Definition* findDefinition(std::string_view set, std::string_view name);
/// Of one of the 35, whose names are all different.
[[nodiscard]] const Definition& definitionOf(std::string_view name);
/// Empty for any other set.
[[nodiscard]] Text titleOfSet(std::string_view set);

/// In either spelling.
[[nodiscard]] ifc::ObjectFields::Found findIn(const ifc::ObjectFields& object, const Definition& definition);
/// Trimmed. Empty if it has no text there.
[[nodiscard]] std::string textIn(const ifc::ObjectFields& object, const Definition& definition);
/// Whether the object or its type has one of the three sets. It is quicker than reading them.
[[nodiscard]] bool hasSteelSet(const ifc::Instance& object);

/// The 600 of "L/600". Empty for any other text.
[[nodiscard]] std::optional<double> spanDivisorIn(std::string_view text);

} // namespace soffit::steel
