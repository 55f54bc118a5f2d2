#include "core/printing/session/Readiness.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/kinds/NozzleKinds.h"
#include "core/output/programs/Dialects.h"
#include "core/plan/planner/Plan.h"
#include "core/plan/stability/Stability.h"
#include "core/plan/stability/StabilityChecks.h"
#include "core/printing/protocol/LinkName.h"
#include "core/printing/session/MachineCheck.h"

namespace corbel {
namespace {

using Result = ReadinessCheck::Result;

struct Finding {
    Result result;
    QString detail;
};

bool concernsPlates(const Fault& fault)
{
    return fault.kind == Fault::Kind::StuckPlate || fault.kind == Fault::Kind::NozzleAlarm;
}

Finding checkLink(const LinkStatus& link)
{
    if (link.fault && !concernsPlates(*link.fault))
        return {Result::Failed, link.fault->message};
    if (link.fault || link.answers)
        return {Result::Passed, Tr::tr("Answers.")};
    return {Result::Pending, Tr::tr("Has not answered yet.")};
}

Finding checkPlates(const LinkStatus& link)
{
    if (link.fault && concernsPlates(*link.fault))
        return {Result::Failed, link.fault->message};
    if (link.answers)
        return {Result::Passed, Tr::tr("All report their positions.")};
    return {Result::Pending, Tr::tr("Waiting for the nozzle link.")};
}

Finding checkController(const std::shared_ptr<const Mismatches>& mismatches)
{
    if (!mismatches)
        return {Result::Pending, Tr::tr("Its settings are read once it is idle.")};
    Finding found{Result::Passed, Tr::tr("Its settings suit the printer's profile.")};
    QStringList lines;
    for (const Warning& mismatch : *mismatches) {
        if (mismatch.level == Warning::Level::Note)
            continue;
        lines << mismatch.message;
        found = {std::max(found.result, mismatch.level == Warning::Level::Problem
                                            ? Result::Failed
                                            : Result::Caution),
                 lines.join(u'\n')};
    }
    return found;
}

Finding checkReach(const Plan& plan)
{
    for (const Warning& warning : plan.warnings) {
        static const QStringList barring{"outside_machine", "bar_collision", "collision",
                                         "out_of_reach",    "joint_limit",   "singular",
                                         "start_pose"};
        if (barring.contains(warning.code))
            return {Result::Failed, warning.message};
    }
    if (plan.robot)
        return {Result::Passed,
                Tr::tr("The %1 reaches every move within its joints' limits, and hits nothing.")
                    .arg(plan.robot->arm().title)};
    if (traitsOf(plan.settings.machine.dialect).robot)
        return {Result::Caution,
                Tr::tr("Only a box was checked, as the printer names no arm (machine.robot).")};
    return {Result::Passed, Tr::tr("The part lies within the machine's reach.")};
}

Finding checkWarnings(const Plan& plan)
{
    // Whether the part stands has a line of its own.
    const auto isOpen = [](const Warning& warning) {
        return warning.level != Warning::Level::Note && warning.code != "falls" &&
               warning.code != "low_margin";
    };
    const auto open = std::ranges::count_if(plan.warnings, isOpen);
    if (open == 0 && plan.stability->firstFailing)
        return {Result::Caution, stabilityVerdict(*plan.stability) + u'.'};
    if (open == 0)
        return {Result::Passed, Tr::tr("None is open.")};
    return {Result::Caution, Tr::tr("%1 open. The gravest: %2")
                                 .arg(open)
                                 .arg(std::ranges::find_if(plan.warnings, isOpen)->message)};
}

/// A prediction never bars a print.
Finding checkStanding(const Plan& plan)
{
    return {
        plan.stability->firstFlagged ? Result::Caution : Result::Passed,
        (stabilityFinding(*plan.stability, plan.settings) + u' ' + stabilityGuess(*plan.stability))
            .trimmed()};
}

Finding checkOpenTime(const PrintStatus& status, const Plan& plan)
{
    const bool isOneDay = !plan.days.empty() && status.timeLeft > 0;
    const double needed = isUnderWay(status.state) || isOneDay ? status.timeLeft : plan.totals.time;
    if (status.openTimeLeft <= 0)
        return {Result::Caution, Tr::tr("The batch is past its open time. Mix a fresh one.")};
    const QString times = Tr::tr("The batch lasts %1, and the print takes %2.")
                              .arg(displayDuration(status.openTimeLeft), displayDuration(needed));
    if (needed > status.openTimeLeft)
        return {Result::Caution, times + u' ' + Tr::tr("Have fresh batches ready.")};
    return {Result::Passed, times};
}

} // namespace

void checkLinks(const Links& links, const Settings& settings)
{
    const auto* named = std::get_if<NamedLinks>(&links);
    if (!named)
        return;
    const bool alone = named->nozzle.isEmpty();
    if (alone && traitsOf(settings.nozzle.kind).plates > 0) {
        throw InputError(Tr::tr("This printer's plates need a link. Give the nozzle's, as in "
                                "modbus-rtu:PORT or modbus-tcp:HOST:PORT."));
    }
    const LinkName nozzle = alone ? LinkName() : parseNozzleLink(named->nozzle);
    const LinkName motion = parseMotionLink(named->motion);
    if (!alone && nozzle.port == 0 && nozzle.where() == motion.where()) {
        throw InputError(
            Tr::tr("The nozzle and the machine cannot share the port %1. Give each its own.")
                .arg(nozzle.where()));
    }
    if (alone && !streams(motion)) {
        throw InputError(Tr::tr("Corbel can stop a robot's pump only through a PLC. Give the "
                                "nozzle's link too."));
    }
    checkMotionLink(named->motion, settings);
}

std::vector<ReadinessCheck> readiness(const Plan& plan, const PrintStatus& status)
{
    const auto line = [](const char* key, const QString& label, const Finding& finding) {
        return ReadinessCheck{key, label, finding.detail, finding.result};
    };
    std::vector checks{line("nozzle_link", Tr::tr("Nozzle link"), checkLink(status.nozzleLink)),
                       line("plates", Tr::tr("Plates"), checkPlates(status.nozzleLink)),
                       line("motion_link", Tr::tr("Machine link"), checkLink(status.motionLink)),
                       line("reach", Tr::tr("Reach"), checkReach(plan)),
                       line("warnings", Tr::tr("Warnings"), checkWarnings(plan)),
                       line("open_time", Tr::tr("Open time"), checkOpenTime(status, plan)),
                       line("stability", Tr::tr("Stability"), checkStanding(plan))};
    if (status.streams)
        checks.insert(checks.begin() + 3,
                      line("controller", Tr::tr("Controller"), checkController(status.mismatches)));
    if (plan.nozzle->traits.plates == 0) {
        // With no plates, a PLC is there only to stop the pump, or not at all.
        const Finding plc = checkPlates(status.nozzleLink);
        if (plc.result == Result::Failed)
            checks.front() = line("nozzle_link", checks.front().label, plc);
        checks.erase(checks.begin() + (status.hasNozzleLink ? 1 : 0), checks.begin() + 2);
    }
    return checks;
}

bool isReady(const std::vector<ReadinessCheck>& checks)
{
    return std::ranges::find(checks, Result::Failed, &ReadinessCheck::result) == checks.end();
}

} // namespace corbel
