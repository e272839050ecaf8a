// Finds what the steel components still lack for a stage, and the codes that they share.
#pragma once

#include "core/steel/property_sets.h"

namespace soffit::steel {

struct Finding {
    struct Duplicate {
        const Definition* definition;
        std::string code;
        /// The first other component that has it, and how many have it in all.
        Id other;
        std::size_t count;
    };

    Id component = Id::None;
    std::vector<const Definition*> missing;
    std::vector<Duplicate> duplicates;
};

enum class Scope {
    /// Those that have a steel class or one of the three sets, and those of steel with any bridge class.
    SteelComponents,
    AllComponents,
};

/// One for each component that is checked, complete or not. Welds and bolts are checked only for duplicates.
[[nodiscard]] std::vector<Finding> checkCompleteness(const ifc::Document& document, Stage stage,
                                                     Scope scope = Scope::SteelComponents,
                                                     const Progress& progress = {});

/// A warning for each stage of which a component lacks values, and for each duplicate.
[[nodiscard]] Problems warningsOf(const ifc::Document& document, const std::vector<Finding>& findings);

} // namespace soffit::steel
