// What the fuzzer feeds: each reader of users' files, with what must hold for any bytes.
#pragma once

#include <map>
#include <string>

namespace soffit::test {

/// It may throw a Refusal. Any other exception is a fault.
using FuzzTarget = void (*)(const std::string& bytes);

/// By the name of their folder in `inputs`.
[[nodiscard]] const std::map<std::string, FuzzTarget>& fuzzTargets();

} // namespace soffit::test
