#pragma once

namespace soffit {

/// Such as "0.1.0".
[[nodiscard]] const char* programVersion();

} // namespace soffit
