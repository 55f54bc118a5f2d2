#include "core/plan/stability/StabilityReport.h"

#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/stability/Stability.h"
#include "core/plan/stability/StabilityChecks.h"

#include <map>

namespace corbel {
namespace {

/// A figure of each layer over its height. Where zones share a height, the one that is `worse`.
Polyline byHeight(const Stability& stability, const auto& figureOfLayer, const auto& worse)
{
    std::map<double, double> worst;
    for (std::size_t layer = 0; layer < stability.layers.size(); ++layer) {
        const double figure = figureOfLayer(stability.layers[layer]);
        double& kept = worst.try_emplace(stability.structure->topOf(layer), figure).first->second;
        kept = worse(figure, kept) ? figure : kept;
    }
    Polyline points;
    for (const auto& [height, figure] : worst)
        points.push_back({height, figure < infinity ? figure : notANumber});
    return points;
}

Chart layerTimeChart(const Stability& stability, const Settings& settings)
{
    Chart chart{.x = {Tr::tr("Height"), Tr::tr("mm"), 0}, .y = {Tr::tr("Time"), Tr::tr("min"), 0}};
    Chart::Line joints{{}, Chart::Ink::Blue, Tr::tr("Longest wait for the next bead")};
    joints.points = byHeight(
        stability, [](const Stability::State& layer) { return layer.jointTime / 60; },
        std::greater());
    joints.points.erase(joints.points.begin()); // The first layer covers none.
    const double limit = settings.material.longestLayerTime / 60;
    chart.lines = {joints,
                   {{{0, limit}, {stability.structure->height(), limit}},
                    Chart::Ink::Red,
                    Tr::tr("Cold-joint limit"),
                    1.2,
                    true}};
    return chart;
}

} // namespace

Chart stabilityChart(const Stability& stability, const Settings& settings)
{
    const double factor = settings.stability.safetyFactor;
    const double top = stability.structure->height();
    const double most = std::max(10.0, 4 * std::min(stability.leastMargin(), 250.0));
    const double least = std::clamp(0.8 * stability.leastMargin(), 0.1, 0.5);
    Chart chart{.x = {Tr::tr("Height reached"), Tr::tr("mm"), 0, top},
                .y = {.title = Tr::tr("Margin", "against falling"),
                      .min = least,
                      .max = most,
                      .logarithmic = true}};
    const auto band = [top](double from, double to) {
        return Polygon{{0, from}, {top, from}, {top, to}, {0, to}};
    };
    chart.areas = {{band(least, 1), Chart::Ink::Red, Tr::tr("Falls")},
                   {band(1, factor), Chart::Ink::Yellow, Tr::tr("At risk")}};

    constexpr std::array inks{Chart::Ink::Blue, Chart::Ink::Purple, Chart::Ink::Strong,
                              Chart::Ink::Green};
    for (std::size_t way = 0; way < allFailures.size(); ++way) {
        Chart::Line line{{}, inks[way], failureLabel(allFailures[way])};
        line.points = byHeight(
            stability,
            [&](const Stability::State& layer) { return layer.margins[allFailures[way]].factor; },
            std::less());
        const bool shows =
            std::ranges::any_of(line.points, [&](Vec2 point) { return point.y < most; });
        if (shows && line.points.size() > 1)
            chart.lines.push_back(line);
        else if (shows)
            chart.dots.push_back({line.points, line.ink, line.name});
    }
    return chart;
}

Document::Facts stabilityFacts(const Stability& stability)
{
    const std::optional<double> sag = stability.sag();
    return {{Tr::tr("Least margin"), displayMargin(stability.leastMargin())},
            {Tr::tr("Expected sag"), sag ? displayLength(*sag, 1) : QString(u'–')},
            {Tr::tr("Longest joint"), displayDuration(stability.longestJoint())},
            {Tr::tr("Batches"), displayBatches(stability)}};
}

std::vector<Document::Block> stabilitySection(const Stability& stability, const Settings& settings)
{
    const QStringList finding{stabilityFinding(stability, settings),
                              stabilityCure(stability, settings), stabilityGuess(stability)};
    return {Document::Heading{Tr::tr("Will it stand?")},
            Document::Paragraph{finding.join(u' ').simplified()}, stabilityFacts(stability),
            Document::Figures{
                figureOf(stabilityChart(stability, settings), {494, 300},
                         Tr::tr("What the part can bear over what it does, as each layer is laid")),
                figureOf(layerTimeChart(stability, settings), {494, 300},
                         Tr::tr("The age of each layer's mortar when it is covered"))},
            Document::Paragraph{stabilityCaveat(), true}};
}

} // namespace corbel
