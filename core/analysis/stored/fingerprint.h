// What a result depends on, in a few words that change only when it does.
#pragma once

#include "core/analysis/case.h"

namespace soffit::analysis {

/// None depends on names, instance numbers or the dialect.
struct Fingerprint {
    /// The case without its materials and particles.
    std::string setup;
    /// For each element: its shape and placement, what is cut out of it, and its material values.
    struct Element {
        Id id = Id::None;
        std::string shape;
        std::string cuts;
        std::string material;
    };
    std::vector<Element> elements;
};

/// Refuses an element that is not there.
[[nodiscard]] Fingerprint fingerprintOf(const ifc::Document& document, const Case& setup);

} // namespace soffit::analysis
