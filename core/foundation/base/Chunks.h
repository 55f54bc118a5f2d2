#pragma once

#include <functional>
#include <string>

namespace corbel {

class OutputFile;
class Task;

/// How many items make a chunk.
constexpr std::size_t chunkItems = 4096;

/// Formats `count` chunks on all threads and writes them in order as they get ready. Returns the
/// bytes written.
std::size_t writeInOrder(OutputFile& file, Task& task, std::size_t count,
                         const std::function<void(std::size_t chunk, std::string& text)>& format);

/// Appends the text for the items from `first` up to but not including `last`.
using ChunkFormatter = std::function<void(std::size_t first, std::size_t last, std::string& text)>;

/// The same for `count` items. The chunks' bounds do not depend on the number of threads.
std::size_t writeInChunks(OutputFile& file, Task& task, std::size_t count,
                          const ChunkFormatter& format);

} // namespace corbel
