#include "core/export/files/Summary.h"

#include "core/export/files/FillIn.h"
#include "core/foundation/base/Json.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Version.h"
#include "core/foundation/settings/Profile.h"
#include "core/foundation/settings/Setting.h"
#include "core/output/programs/Program.h"
#include "core/plan/job/Fingerprint.h"
#include "core/plan/planner/Plan.h"
#include "core/plan/stability/Stability.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace corbel {
namespace {

constexpr int formatVersion = 1;

double rounded(double value)
{
    return roundedTo(value, 6);
}

QJsonObject jsonOf(Deviation deviation)
{
    return {{"rms", rounded(deviation.rms)}, {"max", rounded(deviation.max)}};
}

QJsonValue jsonOfCure(const std::optional<Pacing>& pacing)
{
    if (!pacing)
        return {};
    if (pacing->kind == Cure::None)
        return QJsonObject{{"kind", "none"},
                           {"most_layers", pacing->mostLayers},
                           {"obstacle", failureKey(pacing->obstacle)}};
    return QJsonObject{{"kind", pacing->kind == Cure::Slow ? "slow" : "wait"},
                       {"extra_time_s", rounded(pacing->extraTime)},
                       {"longest_layer_s", rounded(pacing->longestLayer)},
                       {"least_speed_share", rounded(std::ranges::min(pacing->speeds))},
                       {"longest_wait_s", std::ranges::max(pacing->waits)}};
}

QJsonObject jsonOfStability(const Plan& plan)
{
    const Stability& stability = *plan.stability;
    const auto layer = [](std::optional<int> from0) { return from0 ? *from0 + 1 : QJsonValue(); };
    const auto number = [](double value) {
        return value < infinity ? rounded(value) : QJsonValue();
    };
    QJsonObject margins;
    for (const Failure failure : allFailures) {
        QJsonArray byLayer;
        for (const Stability::State& state : stability.layers)
            byLayer << number(state.margins[failure].factor);
        margins[failureKey(failure)] = byLayer;
    }
    const std::optional<Failure> failure = stability.failure();
    return {{"first_failing_layer", layer(stability.firstFailing)},
            {"first_flagged_layer", layer(stability.firstFlagged)},
            {"failing_layer_if_weak", layer(stability.firstFailingIfWeak)},
            {"failing_layer_if_strong", layer(stability.firstFailingIfStrong)},
            {"guessed", QJsonArray::fromStringList(stability.guessed)},
            {"mode", failure ? failureKey(*failure) : QJsonValue()},
            {"safety_factor", plan.settings.stability.safetyFactor},
            {"least_margin", number(stability.leastMargin())},
            {"margins", margins},
            {"sag_mm", number(stability.sag().value_or(infinity))},
            {"longest_joint_s", rounded(stability.longestJoint())},
            {"cure_offered", jsonOfCure(stability.offered)},
            {"cure_applied", jsonOfCure(stability.applied)},
            {"assumed", QJsonArray::fromStringList(assumedKeys(plan.settings))}};
}

QJsonArray jsonOfBatches(const std::vector<Batch>& batches)
{
    QJsonArray json;
    for (const Batch& batch : batches)
        json << QJsonObject{{"volume_l", rounded(batch.volume)},
                            {"start_s", rounded(batch.start)},
                            {"end_s", rounded(batch.end)},
                            {"day", static_cast<int>(batch.day) + 1}};
    return json;
}

/// Tells two exports of one plan apart, as by their names, scripts or versions.
QString idOf(const QJsonObject& summary)
{
    const QByteArray text = QJsonDocument(summary).toJson(QJsonDocument::Compact);
    return QCryptographicHash::hash(text, QCryptographicHash::Sha256).first(8).toHex();
}

QJsonArray jsonOfStops(const Operations& operations)
{
    QJsonArray json;
    for (const Operation& stop : operations) {
        if (stop.kind == Operation::Kind::Stop)
            json << QJsonObject{{"layer", stop.layer + 1},
                                {"time_s", rounded(stop.start)},
                                {"note", stop.note},
                                {"place_mm", jsonOf(stop.way.front().position)}};
    }
    return json;
}

QJsonArray jsonOfLintels(const std::vector<Lintel>& lintels)
{
    QJsonArray json;
    for (const Lintel& lintel : lintels) {
        json << QJsonObject{{"mark", lintelMark(json.size())},
                            {"layer", lintel.layer + 1},
                            {"span_mm", rounded(lintel.span)},
                            {"length_mm", rounded(lintel.length)},
                            {"width_mm", rounded(lintel.width)},
                            {"depth_mm", rounded(lintel.depth())},
                            {"bearing_mm", rounded(lintel.bearing)},
                            {"place_mm", jsonOf(atHeight(lintel.middle, lintel.bottom))},
                            {"head_moved_mm", rounded(lintel.bottom - lintel.designedHead)},
                            {"sill_moved_mm", rounded(lintel.sill - lintel.designedSill)}};
    }
    return json;
}

QJsonArray jsonOfTies(const std::vector<TieCourse>& courses)
{
    QJsonArray json;
    for (const TieCourse& course : courses)
        json << QJsonObject{{"layer", course.layer + 1},
                            {"count", static_cast<int>(course.ties.size())}};
    return json;
}

QJsonValue jsonOfZones(const Plan& plan)
{
    const LayerOrder& order = plan.toolpath->order;
    if (!order.hasZones())
        return {};
    QJsonArray turns;
    for (std::size_t first = 0, last = 0; first < order.places.size(); first = ++last) {
        while (last + 1 < order.places.size() && order.of(last + 1).zone == order.of(first).zone)
            ++last;
        turns << QJsonObject{{"zone", order.of(first).zone + 1},
                             {"first_layer", static_cast<int>(first) + 1},
                             {"last_layer", static_cast<int>(last) + 1},
                             {"top_mm", rounded(plan.sliceOf(last).top)}};
    }
    QJsonArray joints;
    for (const ZoneJoint& joint : plan.fittings.zones.joints)
        joints << QJsonObject{{"mark", jointMark(joints.size())},
                              {"place_mm", jsonOf(atHeight(joint.middle(), 0))}};
    return QJsonObject{{"turns", turns}, {"joints", joints}, {"gap_mm", plan.fittings.zones.gap}};
}

QJsonArray jsonOfDays(const Plan& plan)
{
    QJsonArray json;
    for (const Day& day : plan.days) {
        json << QJsonObject{
            {"first_layer", day.firstLayer + 1},
            {"last_layer", day.lastLayer + 1},
            {"time_s", rounded(day.duration())},
            {"shift_s", rounded(day.shift(plan.settings.job))},
            {"volume_l", rounded(day.volume)},
            {"program", programFileName(plan.settings.machine.dialect, dayName(json.size()))}};
    }
    return json;
}

} // namespace

QJsonObject summaryOf(const Plan& plan)
{
    const Totals& totals = plan.totals;
    QJsonObject json{
        {"format", formatVersion},
        {"version", version()},
        {"part", plan.part->name},
        {"printer", plan.settings.machine.name},
        {"material", plan.settings.material.name},
        {"layers", static_cast<qint64>(plan.toolpath->layers.size())},
        {"points", static_cast<qint64>(filledCount(*plan.toolpath))},
        {"size_mm", jsonOf(plan.part->bounds.size())},
        {"offset_mm", jsonOf(plan.part->offset)},
        {"flow_ratio", rounded(plan.nozzle->flowRatio)},
        {"path_length_mm", rounded(totals.pathLength)},
        {"pump_starts", totals.pumpStarts},
        {"on_air_mm", rounded(lengthOf(plan.onAir))},
        {"volume_l", rounded(totals.volume)},
        {"mass_kg", rounded(totals.mass)},
        {"time_s", rounded(totals.time)},
        {"deviation_mm",
         QJsonObject{{"shaped", jsonOf(totals.shaped)}, {"fixed", jsonOf(totals.fixed)}}},
        {"corner_gap_mm", rounded(totals.cornerGap)},
        {"within_tolerance", rounded(totals.withinTolerance)},
        {"settings", jsonOf(plan.settings)},
        {"buildability", jsonOfStability(plan)},
        {"batches", jsonOfBatches(plan.stability->batches)},
        {"stops", jsonOfStops(plan.operations)},
        {"lintels", jsonOfLintels(plan.fittings.lintels)},
        {"ties", jsonOfTies(plan.fittings.tieCourses)},
        {"grout_l", rounded(plan.fittings.grout)},
        {"insulation_l", rounded(plan.fittings.insulation)},
        {"days", jsonOfDays(plan)},
        {"zones", jsonOfZones(plan)},
        {"fingerprint", fingerprintOf(plan)},
    };
    json["plan_id"] = idOf(json);
    return json;
}

} // namespace corbel
