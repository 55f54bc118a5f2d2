#include "core/foundation/base/Memory.h"

#include <sys/mman.h>

#include <climits>
#include <cstdlib>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace corbel {

void adviseHugePages(void* block, std::size_t bytes)
{
    constexpr std::size_t hugePage = 2 << 20;
    if (std::align(hugePage, hugePage, block, bytes))
        madvise(block, bytes - bytes % hugePage, MADV_HUGEPAGE);
}

void prepareHeapForOneJob()
{
#ifdef __GLIBC__
    constexpr int largestOnHeap = 32 << 20; // The most that glibc allows.
    mallopt(M_MMAP_THRESHOLD, largestOnHeap);
    mallopt(M_TRIM_THRESHOLD, INT_MAX);

    // The advice outlasts the block, whose pages are not touched and cost nothing until used.
    constexpr std::size_t bytes = largestOnHeap - (1 << 20);
    void* block = std::malloc(bytes);
    if (block)
        adviseHugePages(block, bytes);
    std::free(block);
#endif
}

} // namespace corbel
