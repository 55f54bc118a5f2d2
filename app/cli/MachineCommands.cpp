#include "app/cli/Arguments.h"
#include "app/cli/Commands.h"
#include "app/cli/Interrupts.h"
#include "app/cli/PlanOptions.h"
#include "app/cli/Progress.h"
#include "app/cli/Terminal.h"
#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/settings/Setting.h"
#include "core/nozzles/kinds/NozzleKinds.h"
#include "core/plan/planner/Plan.h"
#include "core/printing/session/HandSession.h"
#include "core/printing/session/MachineCheck.h"
#include "core/printing/session/NewPrinter.h"

#include <QFileInfo>
#include <QScopeGuard>

namespace corbel::cli {

namespace {

using Wish = HandRequest::Kind;

void addMotionOption(Arguments& arguments)
{
    arguments.addOption(
        "motion", "LINK",
        Tr::tr("kvp:HOST:PORT, rsi:ADDRESS:PORT, grbl:PORT, marlin:PORT or linuxcnc:."));
}

void addStandingOption(Arguments& arguments)
{
    arguments.addOption(
        "standing", "MM",
        Tr::tr("The height of what stands on the bed, to keep clear of. The default is 0."));
}

void parseWithLink(Arguments& arguments)
{
    addMotionOption(arguments);
    addSettingsOptions(arguments);
    arguments.parse();
}

void sayPosition(const MotionReading& reading)
{
    const Vec3 at = reading.position;
    say(QString("X %1  Y %2  Z %3").arg(at.x, 0, 'f', 2).arg(at.y, 0, 'f', 2).arg(at.z, 0, 'f', 2));
}

/// Connects, does it, and tells what the controller has said and where the nozzle is.
void perform(const Arguments& arguments, const HandRequest& request, const Settings& settings,
             const Worksite& site)
{
    const NamedLinks links{request.pumps() ? arguments.text("nozzle", QString()) : QString(),
                           arguments.text("motion")};
    checkMotionLink(links.motion, settings);
    if (!streams(parseMotionLink(links.motion)))
        throw InputError(Tr::tr("This link cannot do that. %1")
                             .arg(request.pumps() ? Tr::tr("Prime a robot from the studio.")
                                                  : atPendant(request.kind)));
    const Interrupts interrupts;
    HandSession session(links, settings, site, makeNozzle(settings)->pump->steadyFlow() / 1000);
    const MotionReading& reading = session.connect(false);
    const qint64 before = reading.console ? reading.console->count : 0;
    const Vec3 from = reading.position;
    const auto tellPumped = qScopeGuard([&] {
        if (const double litres = session.takePumped(); litres > 0)
            say(Tr::tr("Pumped by hand: %1 L.").arg(displayNumber(litres, 2)));
    });
    session.perform(request, [] { return bool{Interrupts::caught}; });
    if (const double way = distance(from, reading.position);
        request.kind == Wish::Step && way < length(request.way) - 0.1)
        complain(
            withLevel({{},
                       Tr::tr("The jog ended after %1 mm, at the bed's limit or at what stands.")
                           .arg(displayNumber(way, 1))}));
    if (request.kind == Wish::Type && reading.console) {
        const QStringList& lines = reading.console->lines;
        for (const QString& line :
             lines.last(std::min(reading.console->count - before, lines.size())))
            say(printable(line));
    }
    sayPosition(reading);
}

void perform(const Arguments& arguments, const HandRequest& request, double standing = 0)
{
    const Settings settings = readSettings(arguments);
    Worksite site(settings);
    site.standing = standing;
    perform(arguments, request, settings, site);
}

double readStanding(const Arguments& arguments)
{
    return arguments.number("standing", 0, 1e5, 0);
}

void performForModel(Arguments& arguments, Wish wish)
{
    arguments.addOperand("MODEL", Tr::tr("A model file or a project."));
    addStandingOption(arguments);
    parseWithLink(arguments);
    parseMotionLink(arguments.text("motion"));
    Task task;
    const std::shared_ptr<const Plan> plan =
        planOf(readInput(arguments, arguments.operand(0)), task);
    Worksite site(*plan);
    site.standing = readStanding(arguments);
    perform(arguments, {wish}, plan->settings, site);
}

} // namespace

void runMachineCheck(Arguments& arguments)
{
    addMotionOption(arguments);
    addSettingsOptions(arguments);
    arguments.parse();

    const Settings settings = readSettings(arguments);
    const std::optional<Mismatches> mismatches = checkMachine(arguments.text("motion"), settings);
    if (!mismatches) {
        say(Tr::tr("The robot answers. Its set-up cannot be read over this link, so prove it with "
                   "a dry run."));
        return;
    }
    for (const Warning& mismatch : *mismatches)
        say(withLevel(mismatch));
    if (std::ranges::count(*mismatches, Warning::Level::Note, &Warning::level) <
        std::ssize(*mismatches))
        throw Error(
            Tr::tr("The controller does not suit the printer %1.").arg(settings.machine.name));
    say(Tr::tr("The controller suits the printer %1.").arg(settings.machine.name));
}

void runMachinePosition(Arguments& arguments)
{
    parseWithLink(arguments);
    const Settings settings = readSettings(arguments);
    HandSession session({{}, arguments.text("motion")}, settings, Worksite(settings));
    const MotionReading& reading = session.connect(false);
    sayPosition(reading);
    if (reading.link.fault)
        throw Error(reading.link.fault->message);
}

void runMachineHome(Arguments& arguments)
{
    addStandingOption(arguments);
    parseWithLink(arguments);
    perform(arguments, {Wish::Home}, readStanding(arguments));
}

void runMachineUnlock(Arguments& arguments)
{
    parseWithLink(arguments);
    perform(arguments, {Wish::Unlock});
}

void runMachineOrigin(Arguments& arguments)
{
    const QStringList axes{"xyz", "xy", "z"};
    arguments.addOption("axes", "AXES",
                        Tr::tr("Those that become zero: xyz, which is the default, xy or z."));
    parseWithLink(arguments);
    perform(arguments,
            {.kind = Wish::Origin, .text = axes[arguments.choice("axes", axes)].toUpper()});
}

void runMachineJog(Arguments& arguments)
{
    for (const char* axis : {"x", "y", "z"})
        arguments.addOption(axis, "MM", Tr::tr("The way along this axis. Give one of the three."));
    arguments.addFlag("beyond-bed", Tr::tr("Lets it leave the bed, to find the origin."));
    addStandingOption(arguments);
    parseWithLink(arguments);
    if (arguments.has("x") + arguments.has("y") + arguments.has("z") != 1)
        arguments.fail(Tr::tr("Give one of --x, --y and --z."));
    const auto wayAlong = [&](const char* axis) { return arguments.number(axis, -1e5, 1e5, 0); };
    perform(arguments,
            {.kind = Wish::Step,
             .way = {wayAlong("x"), wayAlong("y"), wayAlong("z")},
             .beyondBed = arguments.has("beyond-bed")},
            readStanding(arguments));
}

void runMachineTrace(Arguments& arguments)
{
    performForModel(arguments, Wish::Trace);
}

void runMachinePark(Arguments& arguments)
{
    performForModel(arguments, Wish::ToPurge);
}

void runMachinePump(Arguments& arguments)
{
    arguments.addOption("litres", "L",
                        Tr::tr("The volume, at the rate of a print. Ctrl-C ends it sooner."));
    arguments.addOption("nozzle", "LINK",
                        Tr::tr("The PLC that has to permit the pump, if there is one."));
    parseWithLink(arguments);
    perform(arguments, {.kind = Wish::Pump, .litres = arguments.number("litres", 0.001, 1000)});
}

void runMachineSend(Arguments& arguments)
{
    arguments.addOperand("LINE", Tr::tr("One line for the controller, in quotes."));
    parseWithLink(arguments);
    perform(arguments, {.kind = Wish::Type, .text = arguments.operand(0)});
}

void runMachineProfile(Arguments& arguments)
{
    const QStringList nozzles{"round", "plates", "fixed", "iris"};
    addMotionOption(arguments);
    arguments.addOption("kind", "KIND",
                        Tr::tr("The nozzle: round, which is the default, plates, fixed or iris."));
    arguments.addOption("out", "FILE", Tr::tr("The profile to write."));
    arguments.parse();
    const QString path = arguments.text("out");
    const QString link = arguments.text("motion");
    Profile printer =
        newPrinter(QFileInfo(path).completeBaseName(), dialectKeyOf(parseMotionLink(link)),
                   nozzles[arguments.choice("kind", nozzles)]);
    QList<std::pair<QString, QString>> rows;
    for (const QString& key : takeFigures(readMachineFigures(link), printer))
        rows.emplace_back(key, printer.values[key].toString());
    saveProfile(printer, path);
    say(inColumns(rows));
    say(Tr::tr("Wrote %1. Those were read from the controller. The rest is assumed: check the "
               "nozzle's size and program.pump_full_rate.")
            .arg(path));
}

} // namespace corbel::cli
