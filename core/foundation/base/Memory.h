#pragma once

#include <cstddef>
#include <vector>

namespace corbel {

/// Asks the system to back a large block that is not yet in use with huge pages.
void adviseHugePages(void* block, std::size_t bytes);

/// For a program that does one job and ends: keeps what one stage frees for the next, and has the
/// first megabytes of the heap backed with huge pages. Call it before any thread starts.
void prepareHeapForOneJob();

/// Reserves room in an array that may run to megabytes. Taking fresh memory a small page at a time
/// can cost more than the work that is done in it, above all in a virtual machine.
template <typename T>
void reserveLarge(std::vector<T>& array, std::size_t count)
{
    if (count > array.capacity()) {
        array.reserve(count);
        adviseHugePages(array.data(), count * sizeof(T));
    }
}

/// `count` copies of `value`, in room from reserveLarge.
template <typename T>
std::vector<T> largeVector(std::size_t count, const T& value = {})
{
    std::vector<T> array;
    reserveLarge(array, count);
    array.assign(count, value);
    return array;
}

} // namespace corbel
