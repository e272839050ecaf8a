#include "core/base/parallel.h"

#include <tbb/parallel_for.h>

namespace soffit {

void parallelFor(std::size_t count, const std::function<void(std::size_t index)>& work) {
    tbb::parallel_for(std::size_t{0}, count, work);
}

} // namespace soffit
