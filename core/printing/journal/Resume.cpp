#include "core/printing/journal/Resume.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/base/Version.h"
#include "core/foundation/settings/Setting.h"
#include "core/output/programs/Program.h"
#include "core/plan/job/Route.h"
#include "core/printing/journal/LastEntry.h"

#include <QDir>

namespace corbel {
namespace {

double startOfLayer(const Job& job, int layer)
{
    const auto& layers = job.toolpath->layers;
    if (layer < 0 || layer >= std::ssize(layers) || layers[layer].empty()) {
        throw InputError(Tr::tr("The plan has nothing to lay in layer %1. Its layers are 1 to %2.")
                             .arg(layer + 1)
                             .arg(layers.size()));
    }
    return job.timing[layers[layer].first].time;
}

/// A sentence for each, of those whose keys start so.
QStringList changedSettings(const JournalRun& run, const Job& job, const QString& start = {})
{
    const QJsonObject present = jsonOf(job.settings);
    const auto shown = [](const QJsonValue& value) {
        return value.toVariant().toString().simplified().left(40);
    };
    QStringList changes;
    for (const QString& key : run.settings.keys()) {
        if (key.startsWith(start) && run.settings[key] != present[key])
            changes << Tr::tr("%1 was \"%2\", and is now \"%3\".")
                           .arg(key, shown(run.settings[key]), shown(present[key]));
    }
    return changes;
}

QString whatDiffers(const JournalRun& run, const Job& job)
{
    QStringList causes = changedSettings(run, job);
    if (run.part != job.name)
        causes.prepend(Tr::tr("The part was %1, and is now %2.").arg(run.part, job.name));
    if (const QString began = run.version.isEmpty() ? "0.1.0" : run.version; began != version())
        causes << Tr::tr("Corbel %1 began the print, and this is Corbel %2.").arg(began, version());
    return causes.isEmpty()
               ? Tr::tr("The settings are the same, so the model or a calibration has changed.")
               : causes.join(u' ');
}

/// Those that laid mortar: at least one, the oldest first.
std::vector<JournalRun> layingRunsOf(const QString& journal, bool simulated)
{
    std::vector<JournalRun> runs = readJournal(journal);
    std::erase_if(
        runs, [&](const JournalRun& run) { return run.dryRun || (run.simulated && !simulated); });
    if (!runs.empty())
        return runs;
    if (const int kept = keptJournalCount(journal); kept > 0) {
        throw InputError(Tr::tr("%1 records only a dry run or a virtual print. The journal of the "
                                "real print before it is %2: resume from that one (--journal).")
                             .arg(journal, keptJournal(journal, kept)));
    }
    throw InputError(Tr::tr("%1 records only a dry run or a virtual print, which laid no "
                            "concrete. Print from the start.")
                         .arg(journal));
}

/// How long ago the last mortar that the journal records was laid, s.
double topAgeOf(const std::vector<JournalRun>& runs)
{
    QDateTime last;
    for (const JournalRun& run : runs) {
        double volume = 0;
        for (const JournalEntry& entry : run.entries) {
            if (entry.volume > std::exchange(volume, entry.volume))
                last = run.started.addSecs(std::llround(entry.elapsed));
        }
    }
    return std::max(static_cast<double>(last.secsTo(QDateTime::currentDateTime())), 0.0);
}

/// Nothing within the first minute.
QStringList ageOfTop(double age, const MaterialSettings& material)
{
    if (age < 60)
        return {};
    QStringList words{Tr::tr("The top layer was laid %1 ago.").arg(displayDuration(age))};
    if (age > material.longestLayerTime) {
        words << Tr::tr("That is past the limit of %1, so the joint is cold. Treat it as the mix's "
                        "maker says before printing on.")
                     .arg(displayDuration(material.longestLayerTime));
    }
    return words;
}

} // namespace

Resume resumeOf(const Job& job, const QString& journal, bool simulated, std::optional<int> layer)
{
    const std::vector<JournalRun> runs = layingRunsOf(journal, simulated);
    const JournalRun& run = runs.back();
    const std::optional<JournalEntry> found = lastEntryIn(run, job);
    if (!found || !changedSettings(run, job, "program.pump_").isEmpty()) {
        throw InputError(Tr::tr("%1 is the journal of another plan. %2 Resume with the same model, "
                                "printer, material and settings as the print began with.")
                             .arg(journal, whatDiffers(run, job)));
    }
    const JournalEntry& last = *found;
    if (run.behind && !layer) {
        throw InputError(
            Tr::tr("%1 could not be written to the end, so the print went on beyond layer %2, "
                   "where it breaks off. Count the layers that stand, and resume at the "
                   "start of the next (--from-layer).")
                .arg(journal, QString::number(last.layer + 1)));
    }

    // A power cut takes the last second of entries with it.
    constexpr double unsaved = 1;
    const Route route(job);
    const double mayReach = last.mayReach + (last.state == PrintState::Printing ? unsaved : 0);
    const double planTime = layer ? route.nextBead(startOfLayer(job, *layer))
                                  : route.resumeAt(last.confirmed, mayReach);
    if (planTime >= route.end()) {
        throw InputError(
            Tr::tr("%1: that print was finished, so there is nothing to resume.").arg(journal));
    }

    QStringList words{Tr::tr("The print resumes in layer %1, at a height of %2.")
                          .arg(QString::number(job.points()[route.legAt(planTime).point].layer + 1),
                               displayLength(route.positionAt(planTime).z, 0))};
    if (layer)
        words << Tr::tr("The part must stand just as high as the layer below it.");
    else if (planTime > route.nextBead(last.confirmed))
        words << Tr::tr(
            "That is a little beyond the last confirmed point, so look for a gap before it.");
    if (last.pumpFactor != 1 || last.flowTrim != 1) {
        words << Tr::tr("It last ran with the pump at %1% and a real flow of %2%.")
                     .arg(displayNumber(100 * last.pumpFactor), displayNumber(100 * last.flowTrim));
    }
    if (last.speedFactor != 1 || last.heightOffset != 0) {
        words << Tr::tr("It last ran at %1% of the speed, with the nozzle %2 mm from the plan.")
                     .arg(displayNumber(100 * last.speedFactor),
                          displayNumber(last.heightOffset, 1));
    }
    double volume = 0;
    for (const JournalRun& earlier : runs)
        volume += earlier.entries.empty() ? 0 : earlier.entries.back().volume;
    const double age = topAgeOf(runs);
    words << ageOfTop(age, job.settings.material) << changedSettings(run, job);
    return {planTime,
            last.workOrigin,
            words.join(u' '),
            last.pumpFactor,
            last.flowTrim,
            last.speedFactor,
            last.heightOffset,
            std::max(planTime, mayReach),
            volume,
            age};
}

Resume handedOverBy(const QString& journal, bool simulated, const MaterialSettings& material)
{
    Resume resume;
    try {
        const std::vector<JournalRun> runs = layingRunsOf(journal, simulated);
        resume.heightOffset =
            runs.back().entries.empty() ? 0 : runs.back().entries.back().heightOffset;
        resume.topAge = topAgeOf(runs);
        resume.words = ageOfTop(resume.topAge, material).join(u' ');
    } catch (const InputError&) {
        // That day was printed some other way.
    }
    return resume;
}

double plannedTopAt(const Job& job, double planTime)
{
    const std::size_t point = Route(job).pointAt(planTime);
    const PathPoint& last = job.points()[point];
    const bool beginsLayer =
        planTime == job.timing[point].time && point == job.toolpath->layers[last.layer].first;
    return last.position.z - (beginsLayer ? last.height : 0);
}

double heightOffsetFor(double measured, const Job& job, double planTime)
{
    const double planned = plannedTopAt(job, planTime);
    if (planned < 1)
        throw InputError(Tr::tr("Nothing stands yet, so there is no top to measure."));
    if (std::abs(measured - planned) > std::min(mostHeightOffset, planned / 2)) {
        throw InputError(
            Tr::tr("The top should be about %1 mm high, and %2 mm is too far from that. "
                   "Measure from the bed, and count the layers.")
                .arg(displayNumber(planned), displayNumber(measured)));
    }
    return measured - planned;
}

std::optional<int> unfinishedLayer(const QString& journal, bool simulated)
{
    try {
        const JournalRun run = layingRunsOf(journal, simulated).back();
        const JournalEntry last = run.entries.empty() ? JournalEntry() : run.entries.back();
        if (last.state != PrintState::Finished &&
            std::max({run.from, last.confirmed, last.mayReach}) > 0)
            return last.layer;
    } catch (const InputError&) {
        // No journal, or none of a real print.
    }
    return {};
}

QString writeResumeProgram(const Job& job, double planTime, const QString& folder, double lift)
{
    const Job rest = remainderOf(job, planTime);
    const auto write = [&](const QString& name, bool forPendant) {
        const QString path = QDir(folder).filePath("resume/" + name);
        OutputFile file(path);
        Task task;
        writeProgram(rest, file, task,
                     {.risesFirst = true, .forPendant = forPendant, .lift = lift});
        file.commit();
        return path;
    };
    if (const QString name = pendantFileName(job.settings.machine.dialect); !name.isEmpty())
        write(name, true);
    return write(programFileName(job.settings.machine.dialect), false);
}

} // namespace corbel
