// Names the attribute of an instance that a parameter drives, and writes to it.
#pragma once

#include "core/ifc/document.h"
#include "core/parametric/definition.h"

namespace soffit::parametric {

/// Reads `#12.Depth`, or a GlobalId or an element's name in place of the number. Refuses what holds no number.
[[nodiscard]] Binding bindingTo(const ifc::Document& document, std::string_view address);
/// The same the other way.
[[nodiscard]] std::string addressOf(const ifc::Document& document, const Binding& binding);
/// Those of its attributes, and of the items of its short lists, that can be driven.
[[nodiscard]] std::vector<std::string> bindableAttributesOf(const ifc::Instance& instance);

/// Those of an object, of its properties, and of what its shape and placement are made of: the nearest few hundred.
[[nodiscard]] std::vector<Binding> bindingsAround(const ifc::Instance& object);

/// As text in the file. A number means nothing once another program has renumbered the file, so it goes with its
/// entity and with the girder's own number, and the binding is lost unless all three still hold.
[[nodiscard]] std::string storedFormOf(const ifc::Document& document, const Binding& binding, Id girder);
[[nodiscard]] Binding bindingFromStored(const ifc::Document& document, const std::string& stored, Id girder);

/// `value` is in SI. Refuses one that the attribute cannot hold.
void drive(ifc::Transaction& edit, const ifc::Document& document, const Parameter& parameter, double value,
           const Dimension& dimension);

} // namespace soffit::parametric
