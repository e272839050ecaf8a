// Representation contexts, and the representations that products have in them.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

struct Context {
    Id id;
    /// Its identifier, or else its type.
    std::string name;
    /// Such as Model or Plan.
    std::string type;
    /// Id::None unless it is a subcontext.
    Id parent = Id::None;
};

/// By number.
[[nodiscard]] std::vector<Context> contextsOf(const Document& document);

/// Lenient: what a dangling reference loses was reported when the file was opened.
[[nodiscard]] std::vector<Instance> representationsOf(const Instance& product);

} // namespace soffit::ifc
