#include "core/output/preview/Exposure.h"

#include "core/foundation/base/Task.h"

#include <deque>

namespace corbel {
namespace {

/// Calls `visit(centre, left)` at most `step` apart along the bead that leads to point `i`.
/// `left` reaches from the centre line to the bead's left side.
template <typename Visit>
void sampleBead(const Toolpath& toolpath, std::size_t i, double step, Visit visit)
{
    const PathPoint& from = toolpath.points[i - 1];
    const PathPoint& to = toolpath.points[i];
    const Vec2 along = to.position.xy() - from.position.xy();
    const Vec2 left = leftOf(normalized(along)) * ((from.width + to.width) / 4);
    const int count = 1 + static_cast<int>(length(along) / step);
    for (int k = 0; k < count; ++k)
        visit(from.position.xy() + along * ((k + 0.5) / count), left);
}

/// The cells of the plan view that one layer's beads touch.
class Footprint {
public:
    Footprint(const Toolpath& toolpath, PointRange layer)
    {
        Box bounds;
        double narrowest = infinity;
        double widest = 0;
        for (std::size_t i = layer.first; i < layer.last; ++i) {
            bounds.add(toolpath.points[i].position);
            narrowest = std::min<double>(narrowest, toolpath.points[i].width);
            widest = std::max<double>(widest, toolpath.points[i].width);
        }
        if (bounds.empty())
            return;

        constexpr double mostCellsAcross = 4000;
        const Vec2 size = bounds.size().xy() + Vec2{widest, widest} * 2;
        m_cell = std::max({narrowest / 3, widest / 8, std::max(size.x, size.y) / mostCellsAcross});
        m_origin = bounds.min.xy() - Vec2{widest, widest};
        m_columns = 1 + static_cast<std::size_t>(size.x / m_cell);
        m_rows = 1 + static_cast<std::size_t>(size.y / m_cell);
        m_cells.resize(m_columns * m_rows);

        // Samples this close together miss no cell, whatever the heading.
        const double step = 0.7 * m_cell;
        for (std::size_t i = layer.first + 1; i < layer.last; ++i) {
            if (!toolpath.beadTo(i))
                continue;
            const int across = 1 + static_cast<int>(toolpath.points[i].width / step);
            sampleBead(toolpath, i, step, [&](Vec2 centre, Vec2 left) {
                for (int k = 0; k < across; ++k)
                    if (const auto cell = cellAt(centre + left * ((2 * k + 1.0) / across - 1)))
                        m_cells[*cell] = true;
            });
        }
    }

    bool covers(Vec2 point) const
    {
        const auto cell = cellAt(point);
        return cell && m_cells[*cell];
    }

private:
    std::optional<std::size_t> cellAt(Vec2 point) const
    {
        const Vec2 at = (point - m_origin) * (1 / m_cell);
        if (!(at.x >= 0 && at.y >= 0 && at.x < double(m_columns) && at.y < double(m_rows)))
            return {};
        return static_cast<std::size_t>(at.y) * m_columns + static_cast<std::size_t>(at.x);
    }

    Vec2 m_origin;
    double m_cell = 1;
    std::size_t m_columns = 0;
    std::size_t m_rows = 0;
    std::vector<bool> m_cells;
};

using FootprintStack = std::deque<std::shared_ptr<const Footprint>>;

/// `stack` holds the layer below, the bead's own, and the two above: the lower of those two shows
/// through the chinks between the upper one's beads.
Faces openSides(const Toolpath& toolpath, std::size_t i, const FootprintStack& stack)
{
    const PathPoint& point = toolpath.points[i];
    bool left = shows(point.faces, Side::Left);
    bool right = shows(point.faces, Side::Right);
    sampleBead(toolpath, i, point.width, [&](Vec2 centre, Vec2 toLeft) {
        const bool buried =
            stack[0]->covers(centre) && stack[2]->covers(centre) && stack[3]->covers(centre);
        left = left || !buried || !stack[1]->covers(centre + toLeft * 2);
        right = right || !buried || !stack[1]->covers(centre - toLeft * 2);
    });
    if (left)
        return right ? Faces::Both : Faces::Left;
    return right ? Faces::Right : Faces::None;
}

void findInTier(const Toolpath& toolpath, PointRange points, const FootprintStack& stack,
                Faces* open)
{
    for (std::size_t i = points.first; i < points.last; ++i) {
        if (toolpath.beadTo(i))
            open[i - points.first] = openSides(toolpath, i, stack);
    }
}

} // namespace

std::vector<Faces> findOpenSides(const Toolpath& toolpath, const std::vector<DrawnTier>& tiers,
                                 Task& task)
{
    if (tiers.empty())
        return {};
    const std::size_t base = tiers.front().points.first;
    std::vector<Faces> open(tiers.back().points.last - base, Faces::None);

    // Where the tiers around it are the same as for the one below, so is the answer.
    const auto repeats = [&](std::size_t at) {
        return at >= 2 && at + 2 < tiers.size() && tiers[at - 2].run == tiers[at + 2].run;
    };
    // Each band climbs through its own tiers, so that only four footprints exist at a time.
    constexpr std::size_t tiersPerBand = 25;
    std::vector<std::size_t> starts;
    for (std::size_t at = 0, fresh = 0; at < tiers.size(); ++at) {
        if (!repeats(at) && fresh++ % tiersPerBand == 0)
            starts.push_back(at);
    }
    starts.push_back(tiers.size());
    task.forEach(starts.size() - 1, [&](std::size_t band) {
        const std::size_t first = starts[band];
        FootprintStack stack;
        const auto push = [&](std::size_t at) {
            if (at < tiers.size() && at >= first && at > 0 && tiers[at].run == tiers[at - 1].run)
                stack.push_back(stack.back());
            else
                stack.push_back(std::make_shared<const Footprint>(
                    toolpath, at < tiers.size() ? tiers[at].points : PointRange{}));
        };
        push(first > 0 ? first - 1 : tiers.size());
        push(first);
        push(first + 1);
        std::array<const Faces*, 2> answers{}; // For either order of laying.
        for (std::size_t at = first; at < starts[band + 1]; ++at) {
            push(at + 2);
            if (!repeats(at))
                answers = {};
            const auto [from, to] = tiers[at].points;
            Faces* const own = &open[from - base];
            if (const Faces* known = std::exchange(answers[tiers[at].back ? 1 : 0], own))
                std::copy_n(known, to - from, own);
            else
                findInTier(toolpath, tiers[at].points, stack, own);
            stack.pop_front();
        }
    });
    return open;
}

} // namespace corbel
