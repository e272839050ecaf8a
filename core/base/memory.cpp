#include "core/base/memory.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace soffit {

void preferLargePages([[maybe_unused]] void* begin, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
    constexpr std::size_t largePage = 2 << 20;
    if (std::align(largePage, largePage, begin, bytes) != nullptr)
        madvise(begin, bytes / largePage * largePage, MADV_HUGEPAGE);
#endif
}

} // namespace soffit
