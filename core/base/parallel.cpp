#include "core/base/parallel.h"

#include <tbb/parallel_for.h>

#include <future>

namespace soffit {

void parallelFor(std::size_t count, const std::function<void(std::size_t index)>& work) {
#ifdef SOFFIT_PLAIN_THREADS
    // The thread sanitizer cannot see how the system's oneTBB synchronises, and would report races everywhere.
    const auto everyOther = [&](std::size_t first) {
        for (std::size_t index = first; index < count; index += 2)
            work(index);
    };
    std::future<void> odd = std::async(std::launch::async, everyOther, 1);
    everyOther(0);
    odd.get();
#else
    tbb::parallel_for(std::size_t{0}, count, work);
#endif
}

} // namespace soffit
