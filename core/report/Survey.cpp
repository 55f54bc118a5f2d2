#include "core/report/Survey.h"

#include "core/base/Task.h"
#include "core/planning/Plan.h"

namespace corbel {
namespace {

struct Reading {
    std::size_t point;
    float shaped;
    float fixed;
    float weight;
};

std::vector<Reading> readLayer(const Plan& plan, PointRange range)
{
    std::vector<Reading> readings;
    for (std::size_t i = range.first; i < range.last; ++i) {
        const PathPoint& point = plan.points()[i];
        if (point.faces == Faces::None || point.corner || !plan.toolpath->beadTo(i))
            continue;
        const double sides = point.faces == Faces::Both ? 2 : 1;
        readings.push_back(
            {i, static_cast<float>(plan.deviation(i).rms),
             static_cast<float>(plan.deviation(i, Outlet::Fixed).rms),
             static_cast<float>(sides * distance(plan.points()[i - 1].position, point.position))});
    }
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
    std::vector<std::vector<Reading>> byLayer(ranges.size());
    task.forEach(ranges.size(),
                 [&](std::size_t layer) { byLayer[layer] = readLayer(plan, ranges[layer]); });

    Survey survey;
    std::vector<Reading> all;
    for (int layer = 0; layer < std::ssize(byLayer); ++layer) {
        const std::vector<Reading> readings = std::move(byLayer[layer]);
        if (!readings.empty())
            survey.layers.push_back(
                {layer + 1, rmsOf(readings, &Reading::shaped), rmsOf(readings, &Reading::fixed)});
        all.insert(all.end(), readings.begin(), readings.end());
    }
    if (all.empty())
        return survey;

    // A cut shows more with layers above and below it, and a close-up with wall to either side.
    const Box& bounds = plan.part->bounds;
    const auto offCentre = [&](const Reading& reading) {
        const Vec3 offset = plan.points()[reading.point].position - bounds.centre();
        return (std::abs(offset.z) + length(offset.xy()) / 2) / length(bounds.size());
    };
    const auto gain = [&](const Reading& reading) {
        const int layer = plan.points()[reading.point].layer;
        const int toEnd = std::min(layer, static_cast<int>(ranges.size()) - 1 - layer);
        return (reading.fixed - 2 * reading.shaped) * std::min(1.0, (toEnd + 1) / 3.0) -
               offCentre(reading);
    };
    survey.mostGain = std::ranges::max(all, {}, gain).point;
    survey.worst = std::ranges::max(all, {}, &Reading::shaped).point;

    const auto middle = all.begin() + std::ssize(all) / 2;
    std::ranges::nth_element(all, middle, {}, &Reading::shaped);
    const float median = middle->shaped;
    survey.typical = std::ranges::min(all, {}, [&](const Reading& reading) {
                         return std::abs(reading.shaped - median) + 0.02 * offCentre(reading);
                     }).point;
    return survey;
}

} // namespace corbel
