#include "app/cli/Arguments.h"
#include "app/cli/Commands.h"
#include "app/cli/Interrupts.h"
#include "app/cli/PlanOptions.h"
#include "core/foundation/base/Error.h"
#include "core/foundation/base/Lock.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/output/programs/Dialects.h"
#include "core/path/slicing/Slicer.h"
#include "core/plan/job/Stops.h"
#include "core/plan/planner/Plan.h"
#include "core/printing/journal/AsPrinted.h"
#include "core/printing/journal/Resume.h"
#include "core/printing/protocol/Ports.h"
#include "core/printing/session/MachineCheck.h"
#include "core/printing/session/PrintClocks.h"
#include "core/printing/session/Readiness.h"
#include "core/project/Project.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QThread>

namespace corbel::cli {
namespace {

void addPrintOptions(Arguments& arguments)
{
    arguments.addFlag("virtual", Tr::tr("Prints on the built-in virtual printer."));
    arguments.addOption("speedup", "N", Tr::tr("Runs the virtual printer N times as fast."));
    arguments.addOption("nozzle", "LINK",
                        Tr::tr("modbus-rtu:PORT?baud=19200&parity=none or modbus-tcp:HOST:PORT. A "
                               "gantry with no plates needs none."));
    arguments.addOption(
        "motion", "LINK",
        Tr::tr("kvp:HOST:PORT, rsi:ADDRESS:PORT, grbl:PORT, marlin:PORT or linuxcnc:."));
    arguments.addFlag("dry-run", Tr::tr("Moves the machine and the plates with the pump off."));
    arguments.addOption("pump", "FACTOR",
                        Tr::tr("Scales the pump's rate, on a gantry that Corbel streams to."));
    arguments.addOption("flow", "FACTOR",
                        Tr::tr("Tells the bead model the real flow over the planned one."));
    arguments.addOption("trim", "FACTOR", Tr::tr("Sets both --pump and --flow."));
    arguments.addOption("speed", "FACTOR",
                        Tr::tr("Scales the speed, on a gantry that Corbel streams to."));
    arguments.addOption(
        "measured-height", "MM",
        Tr::tr("The height of the top that a resumed print, or a later day, goes on from."));
    arguments.addOption("note", "TEXT", Tr::tr("For the journal and the as-printed report."));
    arguments.addFlag(
        "start-over",
        Tr::tr("Starts from layer 1 without asking, though the journal's print is unfinished."));
    arguments.addOption(
        "day", "N",
        Tr::tr("Prints only this day of a job that has a shift, with a journal of its own."));
    arguments.addFlag("resume", Tr::tr("Carries on where the journal ends."));
    arguments.addOption("from-layer", "N", Tr::tr("Resumes at the start of this layer."));
    arguments.addOption("journal", "FILE",
                        Tr::tr("The journal; journal.jsonl in DIR if not given."));
    arguments.addFlag(
        "accept-scripts",
        Tr::tr("Lets a machine run a project's scripts that none of your printers has."));
    arguments.addFlag(
        "accept-plan",
        Tr::tr("Lets a machine print a project whose plan differs from the saved one."));
}

Links readLinks(const Arguments& arguments)
{
    if (arguments.has("virtual") == (arguments.has("nozzle") || arguments.has("motion")))
        arguments.fail(Tr::tr("Give either --virtual, or --nozzle and --motion."));
    if (arguments.has("virtual"))
        return VirtualLinks{arguments.number("speedup", 0.01, 1e9, 1)};
    if (arguments.has("speedup"))
        arguments.fail(Tr::tr("--speedup is for the virtual printer only."));
    return NamedLinks{arguments.text("nozzle", QString()), arguments.text("motion")};
}

std::optional<int> readLayer(const Arguments& arguments)
{
    if (!arguments.has("from-layer"))
        return {};
    return arguments.integer("from-layer", 1, 1'000'000, 1) - 1;
}

std::shared_ptr<const Job> jobOfDay(const Plan& plan, std::size_t day)
{
    if (day >= plan.days.size()) {
        throw InputError(Tr::tr("There is no day %1. Days in this plan: %2 (job.shift_length).")
                             .arg(day + 1)
                             .arg(plan.days.size()));
    }
    return std::make_shared<const Job>(jobOf(plan.days[day], plan));
}

/// With those that the options give in the place of its own.
Resume withFactors(const Arguments& arguments, Resume resume)
{
    const auto factor = [&](const char* option, double otherwise) {
        return arguments.number(option, leastFlowTrim, mostFlowTrim, otherwise);
    };
    resume.pumpFactor = factor("pump", factor("trim", resume.pumpFactor));
    resume.flowTrim = factor("flow", factor("trim", resume.flowTrim));
    resume.speedFactor = arguments.number("speed", 0.3, 1.5, resume.speedFactor);
    return resume;
}

QString progressOf(const PrintStatus& status, const Plan& plan)
{
    return Tr::tr("Layer %1 of %2, %3% done, %4 left, %5 L laid")
        .arg(status.layer + 1)
        .arg(plan.toolpath->layers.size())
        .arg(displayNumber(std::floor(100 * status.done)), displayDuration(status.timeLeft),
             displayNumber(status.volume, 1));
}

/// Shows a stop's instruction, and returns when the print has left that stop.
void attendStop(PrintSession& session, const QString& instruction, const Plan& plan, bool simulated)
{
    say(printable(instruction));
    const bool asks = !simulated || hasKeyboard();
    say(asks ? Tr::tr("Press Enter to continue.")
             : Tr::tr("The virtual printer continues by itself."));
    forgetTyping();
    const bool hasPendant = !simulated && traitsOf(plan.settings.machine.dialect).robot;
    for (bool answered = false; session.status().instruction == instruction; QThread::msleep(10)) {
        const Enter enter = answered ? Enter::NotYet : asks ? pollEnter() : Enter::Pressed;
        if (enter == Enter::Pressed)
            session.resume();
        if (enter == Enter::Never && !hasPendant)
            complain(Tr::tr("There is no input on which to press Enter. Resume in a terminal."));
        if (Interrupts::caught || (enter == Enter::Never && !hasPendant))
            session.stop();
        answered = answered || enter != Enter::NotYet;
    }
}

/// Of the layers since the one that was last announced.
void announceTies(const Plan& plan, std::optional<int> announced, int reached)
{
    for (int layer = announced ? *announced + 1 : reached; layer <= reached; ++layer) {
        if (const QString ties = tiesDue(plan, layer); !ties.isEmpty())
            say(ties);
    }
}

/// Reports on the print until it has ended. Nobody is at hand to resume, so a fault ends it.
PrintStatus follow(PrintSession& session, const Plan& plan, PrintClocks& clocks, bool simulated)
{
    using namespace std::chrono_literals;
    QDeadlineTimer quiet(1s);
    QDeadlineTimer repeat;
    QString lastNotice;
    int lastLayer = -1;
    std::optional<int> announced;
    bool journalFailed = false;
    for (;; QThread::msleep(10)) {
        const PrintStatus status = session.status();
        if (!status.journalFailure.isEmpty() && !std::exchange(journalFailed, true))
            complain(withLevel({"journal", status.journalFailure, Warning::Level::Problem}));
        if (status.state == PrintState::Printing || status.state == PrintState::Finished)
            announceTies(plan, std::exchange(announced, status.layer), status.layer);
        if (!isUnderWay(status.state))
            return status;
        for (const QString& warning : clocks.observe(status)) {
            if (!simulated && !status.instruction)
                complain((hasKeyboard() ? "\a" : "") + withLevel({{}, printable(warning)}));
        }
        if (Interrupts::caught || status.state == PrintState::Faulted)
            session.stop();
        else if (status.instruction)
            attendStop(session, *status.instruction, plan, simulated);
        if (!quiet.hasExpired())
            continue;
        if (status.notice != std::exchange(lastNotice, status.notice) && !lastNotice.isEmpty()) {
            say(status.notice);
        } else if (status.state == PrintState::Printing &&
                   (status.layer != lastLayer || repeat.hasExpired())) {
            say(progressOf(status, plan));
            lastLayer = status.layer;
            repeat.setRemainingTime(10s);
        }
        quiet.setRemainingTime(1s);
    }
}

void refuseUnlessReady(const Plan& plan)
{
    for (const ReadinessCheck& check : readiness(plan, {})) {
        if (check.result == ReadinessCheck::Result::Failed)
            throw InputError(Tr::tr("Nothing was printed. %1").arg(check.detail));
    }
}

/// The nozzle would go down to the bed, among whatever that print has left.
void askBeforeStartingOver(const QString& journal)
{
    const std::optional<int> layer = unfinishedLayer(journal);
    if (!layer)
        return;
    const QString cause = Tr::tr("%1 is of a print that ended early, in layer %2.")
                              .arg(journal, QString::number(*layer + 1));
    if (!hasKeyboard()) {
        throw InputError(
            cause + u' ' +
            Tr::tr("Add --resume to carry on, or clear the bed and add --start-over."));
    }
    say(cause + u' ' +
        Tr::tr("Clear the bed and press Enter to start from layer 1, or press Ctrl-C and add "
               "--resume."));
    forgetTyping();
    for (Enter enter = Enter::NotYet; enter != Enter::Pressed; enter = pollEnter()) {
        if (enter == Enter::Never)
            throw InputError(Tr::tr("Nothing was printed. %1").arg(cause));
        QThread::msleep(10);
    }
}

/// Lists all that does not suit a gantry's controller, before a journal is begun. A link that does
/// not answer is left for the print to report.
void refuseUnlessSuited(const PrintSession& session)
{
    using namespace std::chrono_literals;
    PrintStatus status = session.status();
    for (const QDeadlineTimer patience(5s); !status.mismatches; status = session.status()) {
        const std::optional<Fault>& fault = status.motionLink.fault;
        if (patience.hasExpired() || Interrupts::caught ||
            (fault && fault->kind == Fault::Kind::Disconnected))
            return;
        QThread::msleep(10);
    }
    for (const Warning& mismatch : *status.mismatches)
        complain(withLevel(mismatch));
    if (std::ranges::count(*status.mismatches, Warning::Level::Problem, &Warning::level) > 0)
        throw Error(Tr::tr("Nothing was printed, as the controller's settings do not suit."));
}

/// Nobody reads the warnings before the machine starts.
void refuseUnlessAccepted(const Arguments& arguments, const Project& project, const Plan& plan)
{
    if (!arguments.has("accept-scripts") && !broughtScripts(project, plan.settings).empty()) {
        throw InputError(Tr::tr("Nothing was printed. Read the project's scripts above. Then add "
                                "--accept-scripts, or choose your own printer with --printer."));
    }
    if (!arguments.has("accept-plan") &&
        checkPlan(project.plan, stampOf(plan), plan.settings != project.settings).code ==
            "plan_differs") {
        throw InputError(
            Tr::tr("Nothing was printed, as this is not the plan that was saved. Check "
                   "the report, and then add --accept-plan."));
    }
}

void offerResumeProgram(const Job& job, const Resume& resume, const QString& folder)
{
    const QString words = traitsOf(job.settings.machine.dialect).robot
                              ? Tr::tr("Resuming. A robot must run %1")
                              : Tr::tr("Resuming. The program for the rest is %1");
    say(words.arg(writeResumeProgram(job, resume.planTime, folder, resume.heightOffset)));
}

/// A gantry brakes before its pump stands.
PrintStatus onceAtRest(const PrintSession& session)
{
    using namespace std::chrono_literals;
    for (const QDeadlineTimer patience(2s);
         session.status().pump == PumpState::Running && !patience.hasExpired();)
        QThread::msleep(10);
    return session.status();
}

[[noreturn]] void reportEarlyEnd(const PrintStatus& status, bool dryRun)
{
    QStringList lines{status.fault ? status.fault->message
                                   : Tr::tr("Stopped in layer %1.").arg(status.layer + 1)};
    if (!status.notice.isEmpty())
        lines << status.notice;
    if (status.pump != PumpState::NotPermitted && status.pump != PumpState::Off &&
        status.mayReach > 0)
        lines << Tr::tr("Corbel could not confirm that the pump has stopped. Look at it.");
    if (status.confirmed > 0 && !dryRun && status.journalFailure.isEmpty())
        lines << Tr::tr("To carry on, repeat the command with --resume.");
    throw Error(lines.join(u'\n'));
}

void reportEnd(const PrintStatus& status, const PrintOptions& print, const ExportRequest& request)
{
    const QDir folder(request.folder);
    if (status.state == PrintState::Finished) {
        say(Tr::tr("Finished: %1 on the printer's clock, %2 L laid.")
                .arg(displayDuration(status.elapsed), displayNumber(status.volume, 1)));
    }
    if (request.outputs.contains(Output::Html))
        say(Tr::tr("Report: %1").arg(folder.absoluteFilePath("report.html")));
    if (status.journalFailure.isEmpty()) {
        const QString asPrinted = folder.absoluteFilePath("as-printed.html");
        writeAsPrinted(print.journal, asPrinted);
        say(Tr::tr("As printed: %1").arg(asPrinted));
    }
    if (status.state != PrintState::Finished)
        reportEarlyEnd(status, print.dryRun);
    if (!status.journalFailure.isEmpty())
        throw Error(Tr::tr("The part is finished, but its journal is not whole."));
}

} // namespace

void runPrint(Arguments& arguments)
{
    addPlanOptions(arguments);
    addPrintOptions(arguments);
    arguments.parse();

    const Links links = readLinks(arguments);
    const bool simulated = std::holds_alternative<VirtualLinks>(links);
    const bool streamed = !simulated && streams(parseMotionLink(arguments.text("motion")));
    if (arguments.has("speed") && !simulated && !streamed)
        arguments.fail(Tr::tr("A robot runs its own program, so --speed cannot reach it. Set the "
                              "override at the pendant."));
    if (arguments.has("pump") && !simulated && !streamed)
        arguments.fail(Tr::tr(
            "A robot runs its own program, so --pump cannot reach its pump. Set that by hand."));
    withFactors(arguments, {}); // Refuses a bad one before the long work.
    const std::optional<int> layer = readLayer(arguments);
    const bool resumes = arguments.has("resume") || layer;
    std::optional<std::size_t> day;
    if (arguments.has("day"))
        day = arguments.integer("day", 1, mostLayers, 1) - 1;
    PlanOptions options = readPlanOptions(arguments, "corbel-print");
    checkLinks(links, options.settings);
    const QDir folder(options.request.folder);
    PrintOptions print{.dryRun = arguments.has("dry-run"),
                       .journal =
                           arguments.text("journal", folder.filePath(day ? dayName(*day) + ".jsonl"
                                                                         : "journal.jsonl"))};
    if (resumes)
        readJournal(print.journal);

    std::optional<Lock> lock;
    Resume resume;
    std::shared_ptr<const Job> dayJob;
    options.request.holdsLock = true;
    const std::shared_ptr<const Plan> plan = planAndExport(options, [&](const Plan& planned) {
        if (day)
            dayJob = jobOfDay(planned, *day);
        if (resumes)
            resume = resumeOf(dayJob ? *dayJob : planned, print.journal, simulated, layer);
        else if (day > 0U)
            resume = handedOverBy(folder.filePath(dayName(*day - 1) + ".jsonl"), simulated,
                                  planned.settings.material);
        if (arguments.has("measured-height"))
            resume.heightOffset = heightOffsetFor(arguments.number("measured-height", 0, 1e5),
                                                  dayJob ? *dayJob : planned, resume.planTime);
        QDir().mkpath(folder.path());
        lock.emplace(folder.path());
        if (!resumes && !simulated && !arguments.has("start-over"))
            askBeforeStartingOver(print.journal);
    });
    const std::shared_ptr<const Job> job = dayJob ? dayJob : plan;
    if (!simulated)
        refuseUnlessReady(*plan);
    if (!simulated && options.project)
        refuseUnlessAccepted(arguments, *options.project, *plan);
    print.from = resume.planTime;
    print.workOrigin = resume.workOrigin;
    if (!resume.words.isEmpty())
        say(resume.words);
    if ((resumes || resume.heightOffset != 0) && !streamed)
        offerResumeProgram(*job, resume, folder.path());
    PrintClocks clocks(plan, job, day ? plan->days[*day].points.first : 0);
    clocks.setTopAge(resume.topAge);

    PrintStatus status;
    {
        const Interrupts interrupts;
        PrintSession session(job, links);
        if (streamed)
            refuseUnlessSuited(session);
        session.takeUp(withFactors(arguments, resume));
        if (arguments.has("note"))
            session.note({"note", arguments.text("note")});
        session.print(print);
        say(simulated ? Tr::tr("Printing on the virtual printer. Ctrl-C stops it.")
                      : Tr::tr("Printing. Ctrl-C stops it, but is no emergency stop."));
        status = follow(session, *plan, clocks, simulated);
        status.pump = onceAtRest(session).pump;
    }
    reportEnd(status, print, options.request);
}

void runJournal(Arguments& arguments)
{
    arguments.addOperand("JOURNAL", Tr::tr("The journal.jsonl of a print."));
    arguments.addOption("out", "DIR",
                        Tr::tr("The folder to write to; the journal's if not given."));
    arguments.parse();

    const QString journal = arguments.operand(0);
    const QDir folder(arguments.text("out", QFileInfo(journal).path()));
    const QString asPrinted = folder.absoluteFilePath("as-printed.html");
    writeAsPrinted(journal, asPrinted);
    say(Tr::tr("As printed: %1").arg(asPrinted));
}

void runPorts(Arguments& arguments)
{
    arguments.parse();
    QList<std::pair<QString, QString>> rows;
    for (const SerialPort& port : serialPorts())
        rows.emplace_back(port.path, port.description);
    say(rows.isEmpty() ? Tr::tr("There is no serial port. Plug the adapter in.") : inColumns(rows));
}

} // namespace corbel::cli
