#pragma once

#include "core/foundation/base/Task.h"
#include "core/path/toolpath/Toolpath.h"

namespace corbel {

/// What `examine` gives for each layer's number, found on all threads. A copy is not examined, and
/// gets the result of its model.
template <typename Examine>
auto examineLayers(const Toolpath& toolpath, Task& task, const Examine& examine)
{
    std::vector<std::invoke_result_t<Examine, std::size_t>> results(toolpath.layers.size());
    task.forEach(results.size(), [&](std::size_t layer) {
        if (toolpath.modelOf(layer) == layer)
            results[layer] = examine(layer);
    });
    for (std::size_t layer = 0; layer < results.size(); ++layer) {
        if (toolpath.modelOf(layer) != layer)
            results[layer] = results[toolpath.modelOf(layer)];
    }
    return results;
}

} // namespace corbel
