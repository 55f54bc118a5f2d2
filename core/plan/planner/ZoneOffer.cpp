#include "core/plan/planner/ZoneOffer.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/stability/Stability.h"

#include <algorithm>

namespace corbel {

namespace {

/// As many as would bring the longest wait within the limit, if zones can help this job: it is a
/// building, and its layers, not its stops, take too long.
std::optional<int> zonesForFreshJoints(const Job& job, const Stability& stability)
{
    constexpr double unevenness = 1.2; // The longest zone over the mean, with the walls' new ends.
    constexpr int most = 20;
    const Settings& settings = job.settings;
    const MachineSettings& machine = settings.machine;
    if (!(settings.job.lintels || settings.job.shiftLength > 0 || settings.job.zones > 1) ||
        settings.slicing.spiral || !job.bars.empty() ||
        machine.freeHeight - machine.clearance < 2 * settings.slicing.layerHeight)
        return {};
    const double stop =
        std::ranges::count(job.operations, Operation::Kind::Stop, &Operation::kind) > 0
            ? settings.job.stopTime
            : 0;
    const double allowed = settings.material.longestLayerTime - stop;
    const double needed =
        settings.job.zones * unevenness * (stability.longestJoint() - stop) / allowed;
    if (allowed <= 0 || needed > most)
        return {};
    return std::clamp(static_cast<int>(std::ceil(needed)), std::min(settings.job.zones + 1, most),
                      most);
}

} // namespace

void offerZones(Plan& plan,
                const std::function<std::shared_ptr<const Plan>(const Settings&)>& planWith)
{
    const auto cold = std::ranges::find(plan.warnings, "cold_joint", &Warning::code);
    const std::optional<int> count =
        cold == plan.warnings.end() ? std::nullopt : zonesForFreshJoints(plan, *plan.stability);
    if (!count)
        return;
    if (cold->remedy) {
        cold->message +=
            u' ' + Tr::tr("Or try %1 zones that rise in turn (job.zones).").arg(*count);
        return;
    }
    Settings settings = plan.settings;
    settings.job.zones = *count;
    std::shared_ptr<const Plan> zoned;
    try {
        zoned = planWith(settings);
    } catch (const InputError&) {
        return; // These walls cannot be divided so.
    }
    if (zoned->stability->firstFlagged && !plan.stability->firstFlagged) {
        cold->message +=
            u' ' +
            Tr::tr("In %1 zones that rise in turn, the walls would not stand safely.").arg(*count);
    } else if (std::ranges::count(zoned->warnings, "cold_joint", &Warning::code) > 0) {
        cold->message += u' ' + Tr::tr("%1 zones that rise in turn would not cure it.").arg(*count);
    } else {
        cold->message +=
            u' ' +
            Tr::tr(
                "%1 zones that rise in turn cure it, and the print then takes %2 in place of %3.")
                .arg(QString::number(*count), displayDuration(zoned->duration()),
                     displayDuration(plan.duration()));
        cold->remedy = {Tr::tr("Divide into %1 zones").arg(*count),
                        {QString("job.zones=%1").arg(*count)}};
    }
}

} // namespace corbel
