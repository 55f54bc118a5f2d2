#include "core/nozzles/iris/StripePaths.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/iris/Iris.h"
#include "core/nozzles/iris/Stripes.h"
#include "core/path/beads/Draft.h"
#include "core/path/route/LayToolpath.h"
#include "core/path/slicing/SurfaceBand.h"
#include "core/path/toolpath/PathWriter.h"

#include <tuple>

namespace corbel {
namespace {

using Line = std::vector<Node>;

struct StripeDraft {
    std::vector<Line> lines;
    Stripes flaws; ///< With no stripes.
};

/// Keeps a node as often as the heading or the opening needs one. The machine turns evenly between
/// two, and the iris is set anew at each.
Line thinnedOut(const Line& nodes)
{
    constexpr double longest = 20; // mm
    constexpr double mostTurn = 2;
    constexpr double mostWidening = 0.25;
    Line kept{nodes.front()};
    for (std::size_t i = 1; i + 1 < nodes.size(); ++i) {
        const Node& next = nodes[i + 1];
        if (distance(kept.back().at, next.at) > longest ||
            std::abs(turnBetween(kept.back().yaw, next.yaw)) > mostTurn ||
            std::abs(next.width - kept.back().width) > mostWidening)
            kept.push_back(nodes[i]);
    }
    kept.push_back(nodes.back());
    return kept;
}

/// The iris closes over the last `closing` of the leg, which starts at a node.
Line lineOf(const Spine& leg, double closing)
{
    auto knee = leg.end() - 1;
    while (knee > leg.begin() + 1 && distance(knee->at, leg.back().at) < closing - 0.5)
        --knee;
    Spine points = resampled(Spine(leg.begin(), knee + 1), false, shortestSegment).points;
    const std::size_t open = points.size();
    const Spine tail = resampled(Spine(knee, leg.end()), false, shortestSegment).points;
    for (std::size_t i = 1; i < tail.size(); ++i) {
        const double opening =
            mix(std::min(2 * knee->radius, widestOpening), leastOpening, i / (tail.size() - 1.0));
        points.push_back({tail[i].at, std::min(tail[i].radius, opening / 2)});
    }

    Line nodes;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Vec2 at = points[i].at;
        const Vec2 heading = normalized(points[std::min(i + 1, points.size() - 1)].at - at) +
                             normalized(at - points[i > 0 ? i - 1 : 0].at);
        // The axis never turns back on a bead that is seen, and a closing is too short for it.
        nodes.push_back({at, degrees(std::atan2(heading.y, heading.x)),
                         static_cast<float>(2 * points[i].radius), Role::Single,
                         i < open ? Faces::Both : Faces::None});
    }
    return thinnedOut(nodes);
}

StripeDraft draftOf(const Layer& layer, const PathRules& rules)
{
    StripeDraft draft{{}, stripesOf(layer, rules.width)};
    for (const Stripe& stripe : std::exchange(draft.flaws.stripes, {})) {
        for (const Spine& leg : stripe.legs)
            draft.lines.push_back(lineOf(leg, &leg == &stripe.legs.back() ? stripe.closing : 0));
    }
    return draft;
}

/// Gives each point its opening and its target. A side is seen where the design's surface runs
/// along it: not in a joint, nor where the iris closes.
void measureLayer(Toolpath& toolpath, const Layer& layer, PointRange range, const IndexedPart& part)
{
    constexpr double furthestFace = 1; // mm
    SurfaceBand solids(part.solids, layer.bottom, layer.top, true);
    SurfaceBand surfaces(part.surfaces, layer.bottom, layer.top, false);
    for (std::size_t i = range.first; i < range.last; ++i) {
        PathPoint& point = toolpath.points.edit()[i];
        const float half = point.width / 2;
        point.width = static_cast<float>(openingAt(stepsFor(point.width)));
        Section& target = toolpath.targets.edit()[i] = rectangle(point.width);
        if (point.faces == Faces::None)
            continue;

        std::array<bool, 2> seen{};
        for (const Side side : bothSides) {
            const Vec2 out = leftOf(directionOf(point.yaw)) * (side == Side::Left ? 1 : -1);
            const auto measure = [&](SurfaceBand& band, float expected) {
                const auto profile =
                    band.measure({point.position, point.height, out, expected, point.height});
                if (!profile ||
                    std::abs(((*profile)[2] + (*profile)[3]) / 2 - expected) > furthestFace)
                    return false;
                for (int k = 0; k < pointsPerSide; ++k)
                    sideOf(target, side)[k] = std::max((*profile)[k] + half - expected, 0.0F);
                return true;
            };
            seen[side == Side::Left ? 0 : 1] = measure(solids, half) || measure(surfaces, 0);
        }
        point.faces = seen[0] ? (seen[1] ? Faces::Both : Faces::Left)
                              : (seen[1] ? Faces::Right : Faces::None);
    }
}

/// In the text, %1 is the length in all layers, %2 the worst size and %3 its place.
bool reportFlaw(const std::vector<StripeDraft>& drafts, const Layers& layers,
                Stripes::Flaw Stripes::*kind, Warning warning, std::vector<Warning>& warnings)
{
    constexpr double leastLength = 2; // mm
    // Of layers that are as bad, to the decimal that is shown, the one with the longest flaw.
    const auto severityIn = [&](std::size_t layer) {
        const Stripes::Flaw& own = drafts[layer].flaws.*kind;
        const double tenths = std::round(10 * own.size);
        return std::tuple(own.length >= leastLength, kind == &Stripes::tooThin ? -tenths : tenths,
                          own.length);
    };
    double length = 0;
    std::size_t worst = 0;
    for (std::size_t i = 0; i < drafts.size(); ++i) {
        length += (drafts[i].flaws.*kind).length;
        worst = severityIn(i) > severityIn(worst) ? i : worst;
    }
    const Stripes::Flaw& flaw = drafts[worst].flaws.*kind;
    if (flaw.length < leastLength)
        return false;
    warning.place = atHeight(flaw.place, layers[worst].top);
    warning.message = warning.message.arg(displayNumber(length), displayNumber(flaw.size, 1),
                                          describePlace(*warning.place, static_cast<int>(worst)));
    warnings.push_back(std::move(warning));
    return true;
}

void reportFlaws(const std::vector<StripeDraft>& drafts, const Layers& layers,
                 std::vector<Warning>& warnings)
{
    const bool thin = reportFlaw(
        drafts, layers, &Stripes::tooThin,
        {"stripe_too_thin",
         Tr::tr("%1 mm of stripe is thinner than the iris closes, down to %2 mm in %3. From 2 mm "
                "it is laid 3 mm wide, and below that it is left out. Widen it, or scale the "
                "pattern up.")},
        warnings);
    const bool wide = reportFlaw(
        drafts, layers, &Stripes::tooWide,
        {"stripe_too_wide",
         Tr::tr("%1 mm of stripe is wider than the iris opens, up to %2 mm in %3. Only its middle "
                "24 mm is laid. Narrow it, scale the pattern down, or choose another printer.")},
        warnings);
    if (!thin && !wide) {
        reportFlaw(drafts, layers, &Stripes::bare,
                   {"pattern_not_reached",
                    Tr::tr("No stripe reaches %1 mm of the pattern's edge, which is up to %2 mm "
                           "from the nearest bead, in %3. Open up hubs and blunt pointed tips.")},
                   warnings);
    }
}

} // namespace

Toolpath layStripes(const IndexedPart& part, const Layers& layers, const PathRules& rules,
                    Task& task)
{
    task.beginStage(Tr::tr("Finding the stripes"), 0.65);
    std::vector<StripeDraft> drafts(layers.size());
    std::atomic<std::size_t> nodes = 0;
    task.forEach(layers.size(), [&](std::size_t i) {
        drafts[i] = draftOf(layers[i], rules);
        for (const Line& line : drafts[i].lines) {
            if ((nodes += line.size()) > mostPathPoints)
                refuseLongPath(part.part);
        }
    });
    if (nodes == 0) {
        throw InputError(Tr::tr("No stripe fits into %1: it is nowhere as wide as %2 mm. Check its "
                                "units, or scale it up.")
                             .arg(part.part.name, displayNumber(thinnestStripe)));
    }

    Toolpath toolpath;
    reportFlaws(drafts, layers, toolpath.warnings);
    PathWriter writer(toolpath, rules);
    for (std::size_t i = 0; i < layers.size(); ++i) {
        const PathWriter::Level level{layers[i].top, layers[i].top - layers[i].bottom};
        for (const Line& line : std::exchange(drafts[i].lines, {}))
            writer.lay(line, PathWriter::Approach::Travel, static_cast<int>(i),
                       [=](std::size_t) { return level; });
    }
    reportUnwinding(writer, rules, Tr::tr("Turn the pattern on the bed."), toolpath.warnings);
    toolpath.layers = layerRanges(toolpath.points, layers.size());

    task.beginStage(Tr::tr("Measuring cross-sections"), 0.75);
    toolpath.targets.edit().resize(toolpath.points.size());
    task.forEach(layers.size(), [&](std::size_t i) {
        measureLayer(toolpath, layers[i], toolpath.layers[i], part);
    });
    return toolpath;
}

} // namespace corbel
