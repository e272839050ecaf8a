// Hints to the system about large buffers.
#pragma once

#include <cstddef>

namespace soffit {

/// Asks for large pages, where the system has them. Call it before the memory is first written: faulting a big file
/// in 4 kB at a time takes longer than reading it.
void preferLargePages(void* begin, std::size_t bytes);

template <typename Buffer>
void reserveLarge(Buffer& buffer, std::size_t count) {
    buffer.reserve(count);
    preferLargePages(buffer.data(), count * sizeof(*buffer.data()));
}

} // namespace soffit
