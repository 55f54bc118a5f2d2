#include "app/cli/Arguments.h"
#include "app/cli/Commands.h"
#include "app/cli/PlanOptions.h"
#include "core/foundation/base/Error.h"
#include "core/foundation/base/Language.h"
#include "core/foundation/base/Memory.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/base/Version.h"

#include <QGuiApplication>
#include <QLoggingCategory>

#include <vector>

namespace corbel::cli {
namespace {

enum ExitStatus { Done = 0, Failed = 1, BadInput = 2 };

struct Command {
    QString name;
    QString summary;
    void (*run)(Arguments&);
};

std::vector<Command> machineCommands()
{
    return {
        {"machine check",
         Tr::tr("Holds a controller's settings against the printer, and says what to change."),
         runMachineCheck},
        {"machine position", Tr::tr("Shows where the nozzle is, in the bed's frame."),
         runMachinePosition},
        {"machine home", Tr::tr("Homes a gantry."), runMachineHome},
        {"machine unlock", Tr::tr("Unlocks a gantry after an alarm."), runMachineUnlock},
        {"machine origin", Tr::tr("Makes the place of the nozzle the bed's origin."),
         runMachineOrigin},
        {"machine jog", Tr::tr("Moves the nozzle along one axis."), runMachineJog},
        {"machine trace", Tr::tr("Goes round a model's outline with the pump off."),
         runMachineTrace},
        {"machine park", Tr::tr("Takes the nozzle to a model's parking place, to prime or wash."),
         runMachinePark},
        {"machine pump", Tr::tr("Pumps a volume where the nozzle is, to prime, purge or wash."),
         runMachinePump},
        {"machine send", Tr::tr("Sends a line to the controller, and shows its answer."),
         runMachineSend},
        {"machine profile", Tr::tr("Makes a printer's profile from its controller's settings."),
         runMachineProfile},
    };
}

std::vector<Command> commands()
{
    std::vector<Command> all{
        {"bead iris", Tr::tr("Gives the speed and the screw rate for a stripe of the square iris."),
         runBeadIris},
        {"bead plates", Tr::tr("Predicts the bead that an outlet lays."), runBeadPlates},
        {"bead round", Tr::tr("Predicts a round nozzle's bead, or the speed for a width."),
         runBeadRound},
        {"database build", Tr::tr("Builds a nozzle database, or checks the one in the cache."),
         runDatabaseBuild},
        {"plan", Tr::tr("Plans a model, and writes its machine program and report."), runPlan},
        {"print", Tr::tr("Plans a model and prints it, on a machine or the virtual printer."),
         runPrint},
        {"check closely", Tr::tr("Finds the load at which a fresh part buckles, on CalculiX."),
         runCheckClosely},
        {"project save",
         Tr::tr("Saves a model, its settings and its plan's fingerprint as one file."),
         runProjectSave},
        {"project check",
         Tr::tr("Shows what a project holds, and checks that it gives the saved plan."),
         runProjectCheck},
        {"iris tables", Tr::tr("Shows the calibration of the square iris, or replaces it."),
         runIrisTables},
        {"journal", Tr::tr("Writes the as-printed report of a journal."), runJournal},
        {"campaign", Tr::tr("Writes the test prints that calibrate a bead model."), runCampaign},
        {"train", Tr::tr("Trains a material's bead model on samples."), runTrain},
        {"simulate", Tr::tr("Simulates how beads are laid, on OpenFOAM."), runSimulate},
        {"mix fit", Tr::tr("Fits a mix's strength and stiffness over time to a lab's tests."),
         runMixFit},
        {"mix check",
         Tr::tr("Lists what is assumed of a material, and the tests that would settle it."),
         runMixCheck},
        {"nozzle slope", Tr::tr("Designs a fixed nozzle for a slope."), runNozzleSlope},
        {"nozzle bands", Tr::tr("Designs a fixed nozzle for each band of a model's layers."),
         runNozzleBands},
        {"nozzle secant", Tr::tr("Designs the next fixed nozzle from two trials."),
         runNozzleSecant},
        {"nozzle bend", Tr::tr("Designs a trapezoid nozzle for a bend."), runNozzleBend},
        {"ports", Tr::tr("Lists the serial ports."), runPorts},
        {"roughness", Tr::tr("Gives the roughness of profiles, and compares series of them."),
         runRoughness},
        {"round fastest", Tr::tr("Finds a round nozzle's fastest good setting."), runRoundFastest},
        {"round sheet", Tr::tr("Writes a table of round beads to lay and measure."), runRoundSheet},
        {"round fit", Tr::tr("Refits the round nozzle's model to measured beads."), runRoundFit},
        {"round cone", Tr::tr("Gives a round nozzle's pressures, and writes it as STL."),
         runRoundCone},
        {"round flow", Tr::tr("Calibrates the pump from two weighings."), runRoundFlow},
        {"round vane", Tr::tr("Gives yield stresses and viscosity from a vane test."),
         runRoundVane},
        {"samples", Tr::tr("Writes the sample models as STL files."), runSamples},
        {"settings", Tr::tr("Lists every setting with its default and range."), runSettings},
    };
    std::ranges::copy(machineCommands(), std::back_inserter(all));
    return all;
}

QString overview()
{
    QList<std::pair<QString, QString>> rows;
    for (const Command& command : commands())
        rows.emplace_back(command.name, command.summary);
    return Tr::tr("Corbel plans and prints concrete with a nozzle that shapes the bead.\n\n"
                  "Usage: corbel COMMAND [options]\n\n%1\n\n"
                  "\"corbel COMMAND --help\" lists a command's options.")
               .arg(inColumns(rows)) +
           u'\n' + Tr::tr("\"corbel help --markdown\" lists those of every command.");
}

/// The manual's list of every command and option.
QString reference()
{
    QStringList sections;
    for (const Command& command : commands()) {
        Arguments arguments(command.name, command.summary, {"--help"});
        try {
            command.run(arguments);
        } catch (const HelpWanted&) {
            sections << arguments.helpSection();
        }
    }
    return sections.join("\n\n");
}

ExitStatus dispatch(const QStringList& words)
{
    for (const Command& command : commands()) {
        const QStringList name = command.name.split(u' ');
        if (words.mid(0, name.size()) == name) {
            Arguments arguments(command.name, command.summary, words.mid(name.size()));
            try {
                command.run(arguments);
            } catch (const HelpWanted&) {
                say(arguments.helpText());
            }
            return Done;
        }
    }
    if (words == QStringList{"--version"}) {
        say("corbel " + version());
        return Done;
    }
    if (words == QStringList{"help", "--markdown"}) {
        say(reference());
        return Done;
    }
    if (words.contains("--help") || words.contains("-h") || words.value(0) == "help") {
        say(overview());
        return Done;
    }
    if (!words.isEmpty())
        complain(Tr::tr("corbel: there is no command \"%1\".\n").arg(words.front()));
    complain(overview());
    return BadInput;
}

ExitStatus run(const QStringList& words)
{
    try {
        return dispatch(words);
    } catch (const InputError& error) {
        complain("corbel: " + error.message());
        return BadInput;
    } catch (const std::bad_alloc&) {
        complain("corbel: " +
                 Tr::tr("The memory ran out. Close other programs, or use a smaller model."));
    } catch (const std::exception& error) {
        complain("corbel: " + QString::fromUtf8(error.what()));
    }
    return Failed;
}

/// Only a PDF needs fonts, and with them a platform plugin that takes time to load.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv)
{
    if (!asksForPdf(QStringList(argv + 1, argv + argc)))
        return std::make_unique<QCoreApplication>(argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QGuiApplication::setDesktopSettingsAware(false);
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // It warns if there is no desktop session, which is no matter here.
    QLoggingCategory::setFilterRules("default.warning=false");
    auto application = std::make_unique<QGuiApplication>(argc, argv);
    QLoggingCategory::setFilterRules({});
    return application;
}

} // namespace
} // namespace corbel::cli

int main(int argc, char** argv)
{
    corbel::prepareHeapForOneJob();
    const auto application = corbel::cli::makeApplication(argc, argv);
    QCoreApplication::setApplicationName("corbel");
    corbel::useLanguage(corbel::preferredLanguage());
    return corbel::cli::run(QCoreApplication::arguments().mid(1));
}
