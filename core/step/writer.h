// Turns a Store back into text.
#pragma once

#include <string>

namespace soffit::step {

class Store;

/// Whatever was not edited keeps its bytes and its place. New instances follow the last one, with the file's line ends.
[[nodiscard]] std::string writeText(const Store& store);

} // namespace soffit::step
