#include "core/plan/job/Shortening.h"

namespace corbel {

Toolpath withoutCopies(const Toolpath& whole)
{
    Toolpath lower{whole.points.shortened(), whole.targets.shortened(), {}, {}, {}, whole.thinned};
    for (std::size_t layer = 0; layer < whole.layers.size(); ++layer) {
        if (whole.modelOf(layer) == layer)
            lower.repeats.push_back(whole.repeatsBelow(layer));
    }
    lower.layers = layerRanges(lower.points, lower.repeats.size());
    return lower;
}

Job withCopies(Job lower, std::shared_ptr<const Toolpath> whole)
{
    std::vector<Copies> ofPoints = whole->points.copies();
    std::vector<Copies> ofMoves;
    for (Copies& copies : ofPoints) {
        const std::size_t first = copies.modelEnd - copies.count;
        const std::size_t last = copies.modelEnd;
        copies.climb.time = lower.timing[last].time - lower.timing[first].time;
        const std::size_t moves = movesBefore(lower.moves, last);
        ofMoves.push_back(
            {moves, moves - movesBefore(lower.moves, first), copies.times, copies.climb});
    }

    Job job = std::move(lower);
    job.toolpath = std::move(whole);
    job.timing = {std::move(job.timing.stored()), ofPoints};
    job.plates = {std::move(job.plates.stored()), ofPoints};
    job.moves = {std::move(job.moves.stored()), ofMoves};
    job.operations = rerouted(job);
    return job;
}

} // namespace corbel
