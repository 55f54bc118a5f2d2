#include "core/foundation/base/Chunks.h"

#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"

#include <map>
#include <mutex>

namespace corbel {

std::size_t writeInOrder(OutputFile& file, Task& task, std::size_t count,
                         const std::function<void(std::size_t chunk, std::string& text)>& format)
{
    constexpr std::size_t usualItemBytes = 128;

    std::mutex mutex;
    std::map<std::size_t, std::string> ready;
    std::size_t nextChunk = 0;
    std::size_t bytes = 0;
    task.forEach(count, [&](std::size_t chunk) {
        std::string text;
        text.reserve(chunkItems * usualItemBytes);
        format(chunk, text);

        const std::lock_guard lock(mutex);
        ready.emplace(chunk, std::move(text));
        for (; ready.contains(nextChunk); ++nextChunk) {
            const auto node = ready.extract(nextChunk);
            file.write(node.mapped());
            bytes += node.mapped().size();
        }
    });
    return bytes;
}

std::size_t writeInChunks(OutputFile& file, Task& task, std::size_t count,
                          const ChunkFormatter& format)
{
    return writeInOrder(file, task, (count + chunkItems - 1) / chunkItems,
                        [&](std::size_t chunk, std::string& text) {
                            format(chunk * chunkItems, std::min(count, (chunk + 1) * chunkItems),
                                   text);
                        });
}

} // namespace corbel
