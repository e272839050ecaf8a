// Fills the three sets with what the model knows, and numbers pieces.
#pragma once

#include "core/steel/property_sets.h"

namespace soffit::steel {

struct Filling {
    /// Length, width, height, plate thickness and section form.
    bool dimensions = true;
    /// Its name, strength, density, Young's modulus and Poisson's ratio.
    bool material = true;
    /// Name, description, type designator and component type.
    bool names = true;
    /// Where the model names a material but not its values.
    bool usesLibrary = false;
    bool overwrites = false;
};

/// For the components among `objects`, or for all if there are none.
[[nodiscard]] ifc::Changes fillFromModel(const ifc::Document& document, const std::vector<Id>& objects,
                                         const Filling& filling, const Progress& progress = {});

struct Numbering {
    /// One of the 35 that holds text.
    std::string property = "PieceMark";
    /// The last run of # is the number, padded with zeros. {name} is the component's name, {whole} that of what
    /// holds it, and {code} its unique code.
    std::string pattern = "P-###";
    int first = 1;
    bool overwrites = false;
};

/// In the order of the tree. Each text that the pattern gives around the number is counted by itself, and a mark
/// that another component has is passed over. Refuses a pattern that cannot be filled in.
[[nodiscard]] ifc::Changes numberPieces(const ifc::Document& document, const std::vector<Id>& objects,
                                        const Numbering& numbering, const Progress& progress = {});

} // namespace soffit::steel
