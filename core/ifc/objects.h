// What all objects of a model have: an identity, a name, a type, and a place in the whole.
#pragma once

#include "core/ifc/document.h"

namespace soffit::ifc {

[[nodiscard]] std::string globalIdOf(const Instance& object);
[[nodiscard]] std::string nameOf(const Instance& object);
/// Its name, or else its class and number.
[[nodiscard]] std::string labelOf(const Instance& object);

/// The product with this GlobalId or Name. Refuses none, and lists several.
[[nodiscard]] Instance findElement(const Document& document, std::string_view globalIdOrName);

/// Those that return one instance return null where there is none.
[[nodiscard]] Instance typeOf(const Instance& object);
/// What it is aggregated or nested into.
[[nodiscard]] Instance wholeOf(const Instance& part);
[[nodiscard]] std::vector<Instance> partsOf(const Instance& whole);
[[nodiscard]] Instance containerOf(const Instance& element);
/// The element that an opening or voiding feature cuts, and the reverse.
[[nodiscard]] Instance elementCutBy(const Instance& feature);
[[nodiscard]] std::vector<Instance> featuresCutting(const Instance& element);

/// Follows the relations of `type` that have `object` in their attribute `from` to their attribute `to`.
[[nodiscard]] std::vector<Instance> related(const Instance& object, std::string_view type, const char* from,
                                            const char* to);

/// A GlobalId from 128 bits, and a random one.
[[nodiscard]] std::string globalIdFrom(std::uint64_t high, std::uint64_t low);
[[nodiscard]] std::string newGlobalId();

} // namespace soffit::ifc
