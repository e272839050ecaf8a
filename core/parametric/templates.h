// The girders from which a new one starts.
#pragma once

#include "core/parametric/definition.h"

namespace soffit::parametric {

struct Template {
    /// As on the command line.
    std::string key;
    Text title;
    bool isSteel = false;
    /// Three spans on a straight axis, with no piers.
    Definition definition;
};

[[nodiscard]] const std::vector<Template>& templates();
/// Refuses an unknown key.
[[nodiscard]] const Template& templateWithKey(std::string_view key);

} // namespace soffit::parametric
