// A GlobalId is 128 bits in 22 digits of six bits, of which the first holds only two.
#pragma once

#include <string_view>

namespace soffit::ifc {

constexpr std::string_view globalIdDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

/// Some exporters overfill the first digit, which this lets pass.
constexpr bool hasGlobalIdDigits(std::string_view text) {
    return text.size() == 22 && text.find_first_not_of(globalIdDigits) == std::string_view::npos;
}

} // namespace soffit::ifc
