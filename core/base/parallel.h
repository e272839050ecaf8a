// Spreads a loop over the cores, keeping oneTBB's headers out of other files.
#pragma once

#include <cstddef>
#include <functional>

namespace soffit {

/// Calls `work` for each index below `count`, in any order. An exception stops the rest and reaches the caller.
void parallelFor(std::size_t count, const std::function<void(std::size_t index)>& work);

} // namespace soffit
