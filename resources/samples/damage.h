// What an inspection might find on the sample bridge.
#pragma once

#include "resources/samples/bridge.h"

namespace soffit::samples {

void addDamage(Author& author, const ElementsByName& elements);

} // namespace soffit::samples
