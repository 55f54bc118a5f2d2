#include "core/path/route/Footing.h"

namespace corbel {

std::vector<Footing> footingsOf(const std::vector<Strand>& strands,
                                std::span<const PathPoint> below, double width)
{
    std::vector<Footing> footings(strands.size());
    if (strands.size() == 1 && strands[0].closed)
        return footings;
    std::vector<LineIndex::Segment> beads;
    for (std::uint32_t i = 1; i < below.size(); ++i) {
        if (below[i].path == below[i - 1].path)
            beads.push_back({below[i - 1].position.xy(), below[i].position.xy(), 0, i});
    }
    const LineIndex index(std::move(beads));

    constexpr int samples = 32;
    for (std::size_t i = 0; i < strands.size(); ++i) {
        const Ruler ruler(strands[i]);
        std::optional<double> last;
        int trend = 0;
        for (int k = 0; k < samples; ++k) {
            const auto hit =
                index.nearest(ruler.nodeAt(ruler.length() * (k + 0.5) / samples).at, width);
            if (!hit)
                continue;
            const double age = hit->segment.start + hit->share;
            footings[i].oldest = std::min(footings[i].oldest, age);
            trend += !last ? 0 : age > *last ? 1 : -1;
            last = age;
        }
        if (trend != 0 && !strands[i].closed)
            footings[i].backwards = trend < 0;
    }
    return footings;
}

} // namespace corbel
