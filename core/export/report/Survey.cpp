#include "core/export/report/Survey.h"

#include "core/foundation/base/Task.h"
#include "core/output/preview/LayerRuns.h"
#include "core/plan/planner/Plan.h"

namespace corbel {
namespace {

struct Reading {
    std::size_t point;
    float shaped;
    float fixed;
    float weight;
    float room = 0; ///< The way along the path to the nearest end of this stretch of face, mm.
};

void measureRoom(const Plan& plan, std::vector<Reading>& readings)
{
    const auto wayTo = [&](std::size_t k) {
        const std::size_t i = readings[k].point;
        return readings[k - 1].point + 1 == i
                   ? std::optional(static_cast<float>(plan.toolpath->stepTo(i)))
                   : std::nullopt;
    };
    for (std::size_t k = 1; k + 1 < readings.size(); ++k) {
        if (const std::optional<float> way = wayTo(k))
            readings[k].room = readings[k - 1].room + *way;
    }
    for (std::size_t k = readings.size(); k-- > 1;) {
        const std::optional<float> way = wayTo(k);
        readings[k - 1].room = way ? std::min(readings[k - 1].room, readings[k].room + *way) : 0;
    }
}

std::vector<Reading> readLayer(const Plan& plan, PointRange range)
{
    const bool shapes = plan.nozzle->traits.shapes;
    std::vector<Reading> readings;
    for (std::size_t i = range.first; i < range.last; ++i) {
        const PathPoint& point = plan.points()[i];
        if (point.faces == Faces::None || point.corner || !plan.toolpath->beadTo(i))
            continue;
        const double sides = point.faces == Faces::Both ? 2 : 1;
        const auto shaped = static_cast<float>(plan.deviation(i).rms);
        readings.push_back(
            {i, shaped, shapes ? static_cast<float>(plan.deviation(i, Outlet::Fixed).rms) : shaped,
             static_cast<float>(sides * plan.toolpath->stepTo(i))});
    }
    measureRoom(plan, readings);
    return readings;
}

double rmsOf(const std::vector<Reading>& readings, float Reading::*deviation)
{
    double squares = 0;
    double weights = 0;
    for (const Reading& reading : readings) {
        squares += double{reading.weight} * reading.*deviation * reading.*deviation;
        weights += reading.weight;
    }
    return weights > 0 ? std::sqrt(squares / weights) : 0;
}

} // namespace

Survey surveyOf(const Plan& plan, Task& task)
{
    const std::vector<PointRange>& ranges = plan.toolpath->layers;
    // The middle layer of a run stands for all of it.
    const std::vector<LayerRun> runs = layerRunsOf(plan);
    std::vector<std::vector<Reading>> byRun(runs.size());
    task.forEach(runs.size(), [&](std::size_t i) {
        byRun[i] = readLayer(plan, ranges[runs[i].first + runs[i].count / 2]);
    });

    Survey survey;
    survey.compares = plan.nozzle->traits.shapes;
    std::vector<Reading> all;
    std::vector<float> deviations; // Of the points of every layer.
    for (std::size_t i = 0; i < runs.size(); ++i) {
        const std::vector<Reading> readings = std::move(byRun[i]);
        const double shaped = rmsOf(readings, &Reading::shaped);
        const double fixed = rmsOf(readings, &Reading::fixed);
        for (std::size_t k = 0; k < runs[i].count && !readings.empty(); ++k) {
            survey.layers.push_back({static_cast<int>(runs[i].first + k + 1), shaped, fixed});
            for (const Reading& reading : readings)
                deviations.push_back(reading.shaped);
        }
        all.insert(all.end(), readings.begin(), readings.end());
    }
    if (all.empty())
        return survey;

    // A cut shows most with layers above and below it, and with plain face before and behind.
    const auto clarity = [&](const Reading& reading) {
        const int layer = plan.points()[reading.point].layer;
        const int toEnd = std::min(layer, static_cast<int>(ranges.size()) - 1 - layer);
        return std::min(1.0, (toEnd + 1) / 3.0) * std::min(1.0, 0.05 + reading.room / 150);
    };
    const Box& bounds = plan.part->bounds;
    const auto offCentre = [&](const Reading& reading) {
        return distance(plan.points()[reading.point].position, bounds.centre()) /
               length(bounds.size());
    };
    const auto gain = [&](const Reading& reading) {
        return std::max(0.0F, reading.fixed - 2 * reading.shaped) * clarity(reading) -
               0.3 * offCentre(reading);
    };
    survey.mostGain = std::ranges::max(all, {}, gain).point;
    survey.worst = std::ranges::max(all, {}, &Reading::shaped).point;

    const auto middle = deviations.begin() + std::ssize(deviations) / 2;
    std::ranges::nth_element(deviations, middle);
    const float median = *middle;
    survey.typical = std::ranges::min(all, {}, [&](const Reading& reading) {
                         return std::abs(reading.shaped - median) +
                                0.02 * (offCentre(reading) - clarity(reading));
                     }).point;
    return survey;
}

} // namespace corbel
