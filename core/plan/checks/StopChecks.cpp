#include "core/plan/checks/StopChecks.h"

#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/common/Findings.h"

#include <QRegularExpression>

namespace corbel {
namespace {

/// The first line that makes the machine stand while its pump stays on; empty if none does.
QString waitingLine(const QString& script, Dialect dialect)
{
    QString comment;
    QString command;
    switch (dialect) {
    case Dialect::Klipper:
    case Dialect::Marlin:
    case Dialect::RepRapFirmware:
        return {}; // The pump is the extruder, and stands when the machine does.
    case Dialect::LinuxCnc:
    case Dialect::GrblHal:
        comment = R"(\([^)]*\)|;.*)";
        command = R"((?<![A-Z_])(G\s*0*4|M\s*0*(0|1|6|60|66))(?![\d.]))";
        break;
    case Dialect::Sinumerik:
        comment = R"("[^"]*"|;.*)";
        command = R"((?<![A-Z_])((G\s*0*4|M\s*0*[016])(?![\d.])|STOPRE|WAIT[A-Z]+))";
        break;
    case Dialect::Krl:
        comment = R"("[^"]*"|;.*)";
        command = R"(\b(WAIT|HALT|MsgQuit|MsgDialog)\b)";
        break;
    case Dialect::Rapid:
        comment = R"("[^"]*"|!.*)";
        command = R"(\b(Wait\w+|Stop|Break|TPRead\w+|UI(Msg|Message)Box)\b)";
        break;
    case Dialect::UrScript:
        comment = R"("[^"]*"|#.*)";
        command = R"(\b(sleep|sync|pause|halt|popup|request_\w+)\b)";
        break;
    }
    const QRegularExpression comments(comment);
    const QRegularExpression waits(command, QRegularExpression::CaseInsensitiveOption);
    for (const QString& line : script.split(QRegularExpression("[\r\n]"))) {
        if (QString(line).remove(comments).contains(waits))
            return line.trimmed();
    }
    return {};
}

void checkLayerScript(const Job& job, PathWarnings& report)
{
    const QString line =
        waitingLine(job.settings.program.layerScript, job.settings.machine.dialect);
    const auto pumped = std::ranges::find_if(job.operations, [&](const Operation& operation) {
        return operation.kind == Operation::Kind::Lay &&
               job.toolpath->laysTo(operation.points.first);
    });
    if (line.isEmpty() || pumped == job.operations.end())
        return;
    report.add("script_waits", Warning::Level::Problem, pumped->points.first,
               Tr::tr("The layer script waits at \"%2\" with the pump on, and mortar will heap up, "
                      "first in %1. Take that line out, and add a stop (job.stops) where the "
                      "machine is to wait."),
               line.left(60));
}

/// Each fault is reported for the first stop that has it.
void checkParking(const Job& job, PathWarnings& report)
{
    constexpr double leastRoom = 100; // mm
    if (std::ranges::none_of(job.operations, &Operation::awaitsOperator))
        return;
    Box part;
    bool cut = false;
    bool near = false;
    for (const Operation& operation : job.operations) {
        for (std::size_t i = operation.points.first; i < operation.points.last; ++i)
            part.add(job.points()[i].position);
        if (!operation.awaitsOperator())
            continue;
        const Vec3 park = operation.way.front().position;
        const double lift = park.z - (part.empty() ? 0 : part.max.z);
        if (lift < job.settings.job.parkLift - 0.5 && !std::exchange(cut, true)) {
            report.add("park_lift_cut", Warning::Level::Caution, operation.points.first,
                       Tr::tr("At the stop before %1 the machine can lift the nozzle only %2 above "
                              "the part. Put in nothing taller."),
                       displayLength(lift, 0));
        }
        const double room = std::max(
            {part.min.x - park.x, park.x - part.max.x, part.min.y - park.y, park.y - part.max.y});
        if (!part.empty() && room < leastRoom && !std::exchange(near, true)) {
            report.add(
                "park_at_part", Warning::Level::Caution, operation.points.first,
                Tr::tr("At the stop before %1 the nozzle parks over the part or close to it, where "
                       "it may drip and be in the way. Choose another place with job.park."));
        }
    }
}

} // namespace

std::vector<Warning> checkStops(const Job& job, const Stops& asked)
{
    PathWarnings report{job};
    const int lastLayer = job.points().back().layer;
    QStringList late;
    for (auto stop = asked.upper_bound(lastLayer); stop != asked.end(); ++stop)
        late << QString::number(stop->first + 1);
    if (!late.empty()) {
        report.warnings.push_back(
            {"stop_not_reached",
             Tr::tr("The print ends with layer %1, so it does not stop before layer %2. Move or "
                    "remove that stop (job.stops).")
                 .arg(QString::number(lastLayer + 1), late.join(", "))});
    }

    QStringList steps;
    for (const auto& [layer, numbers] : horizontalBarsByLayer(job.bars)) {
        if (layer <= lastLayer)
            steps << Tr::tr("bar %1 before layer %2").arg(numbers.join(", ")).arg(layer + 1);
        else
            report.warnings.push_back(
                {"bar_above_part",
                 Tr::tr("Bar %1 lies above the last layer, so the print does not stop for it.")
                     .arg(numbers.join(", "))});
    }
    if (!steps.isEmpty()) {
        report.warnings.push_back(
            {"bars_to_place",
             Tr::tr("Horizontal bars are put in by hand. The print stops for %1.")
                 .arg(steps.join("; ")),
             Warning::Level::Note});
    }
    checkParking(job, report);
    checkLayerScript(job, report);
    return report.warnings;
}

} // namespace corbel
