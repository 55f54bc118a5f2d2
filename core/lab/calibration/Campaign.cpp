#include "core/lab/calibration/Campaign.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/StlWriter.h"
#include "core/lab/calibration/Plots.h"
#include "core/lab/calibration/SampleTable.h"
#include "core/nozzles/kinds/NozzleKinds.h"
#include "core/nozzles/plates/TenPlates.h"
#include "core/output/programs/PlateTable.h"
#include "core/output/programs/Program.h"
#include "core/plan/job/Job.h"
#include "core/process/bead/NozzleBody.h"

#include <QDir>

namespace corbel {
namespace {

// The oval is 500 mm long, as in the thesis.
constexpr int layerCount = 3;
constexpr double bendRadius = 75;
constexpr double straightLength = 350;
constexpr double margin = 25; // of bed round the path, for the bead's own width

/// One lap about the origin, from the middle of the far bend. The flow changes only in the bends.
std::vector<PathPoint> lapOf(const Campaign& campaign)
{
    constexpr int stepsInQuarter = 18;
    constexpr int stepsInStraight = 14;
    std::vector<PathPoint> lap;
    const auto add = [&](double yaw, double y) {
        const Vec2 at = Vec2{0, y} - leftOf(directionOf(yaw)) * bendRadius;
        const double flowRatio =
            mix(campaign.lowFlow, campaign.highFlow, 0.5 + at.x / bendRadius / 2);
        lap.push_back({.position = atHeight(at, 0),
                       .yaw = yaw,
                       .width = static_cast<float>(flowRatio * outletArea / nominalHeight),
                       .height = nominalHeight,
                       .role = Role::Single});
    };
    double yaw = -180;
    double y = straightLength / 2;
    add(yaw, y);
    for (int quarter = 0; quarter < 4; ++quarter) {
        for (int step = 0; step < stepsInQuarter; ++step)
            add(yaw += 90.0 / stepsInQuarter, y);
        for (int step = 0; step < stepsInStraight && quarter % 2 == 0; ++step)
            add(yaw, y += std::copysign(straightLength / stepsInStraight, yaw));
    }
    return lap;
}

void checkPrinter(const Settings& settings)
{
    const MachineSettings& machine = settings.machine;
    if (settings.nozzle.kind != NozzleKind::TenPlates &&
        settings.nozzle.kind != NozzleKind::Fixed) {
        throw InputError(Tr::tr("The campaign is for ten plates, or for fixed outlets that turn "
                                "with the path, and %1 has neither. Choose another printer.")
                             .arg(machine.name));
    }
    const Vec3 size{2 * (bendRadius + margin), straightLength + 2 * (bendRadius + margin),
                    layerCount * nominalHeight};
    if (machine.sizeX < size.x || machine.sizeY < size.y || machine.sizeZ < size.z) {
        throw InputError(Tr::tr("The test oval needs %1 × %2 × %3 mm, which %4 does not have. "
                                "Choose a larger printer.")
                             .arg(displayNumber(size.x), displayNumber(size.y),
                                  displayNumber(size.z), machine.name));
    }
    if (!machine.endlessYaw && machine.yawLimit < 180) {
        throw InputError(
            Tr::tr("The test oval needs a nozzle that turns 180° to either side, which "
                   "that of %1 does not. Choose another printer.")
                .arg(machine.name));
    }
}

/// Gives the program's warnings.
std::vector<Warning> writeTest(const Job& job, double entryDiameter, const QDir& folder)
{
    writeStl(meshOf(NozzleBody{outlineOf(outletOf(job.plates.front())), entryDiameter}),
             folder.filePath(folder.dirName() + ".stl"));
    Task task;
    if (needsPlateTable(job.settings)) {
        OutputFile table(folder.filePath("plates.csv"));
        writePlateTable(job, table, task);
        table.commit();
    }
    OutputFile program(folder.filePath(programFileName(job.settings.machine.dialect)));
    std::vector<Warning> warnings = writeProgram(job, program, task);
    program.commit();
    return warnings;
}

QByteArray sheetOf(const std::vector<Plates>& outlets)
{
    std::vector<BeadSample> rows;
    for (int i = 0; i < std::ssize(outlets); ++i) {
        for (const char* straight : {" low ", " high "}) {
            for (int cut = 1; cut <= Campaign::cutsPerStraight; ++cut)
                rows.push_back(
                    {testOutletName(i) + straight + QString::number(cut), outletOf(outlets[i])});
        }
    }
    return csvOf(rows);
}

Document guideOf(const Campaign& campaign, const std::vector<Plates>& outlets, const Job& job,
                 const std::vector<Warning>& warnings, const QString& sheet)
{
    Document guide{
        Tr::tr("Calibration campaign"),
        Tr::tr("For %1 on %2").arg(job.settings.material.name, job.settings.machine.name)};
    guide.blocks.emplace_back(Document::Facts{
        {Tr::tr("Outlets"), displayNumber(campaign.outlets)},
        {Tr::tr("Cuts"), displayNumber(2.0 * Campaign::cutsPerStraight * campaign.outlets)},
        {Tr::tr("Mortar for each oval"),
         Tr::tr("%1 L").arg(displayNumber(job.toolpath->volume(), 1))},
        {Tr::tr("Time for each oval"), displayDuration(job.duration())}});
    if (!warnings.empty())
        guide.blocks.emplace_back(warnings);

    guide.blocks.emplace_back(Document::Heading{Tr::tr("What to do")});
    for (const QString& step :
         {Tr::tr(
              "1. Run each outlet's program on a board of its own: all ovals lie in the middle of "
              "the bed. The program sets the plates. With no plates, fit the outlet's printed "
              "nozzle, with its rib facing the way it travels."),
          Tr::tr(
              "2. The oval is laid counter-clockwise in three layers. Its straight at the lower X "
              "has a flow ratio of %1 (\"low\"), and the other %2 (\"high\"). While the mortar is "
              "fresh, scratch the path's centre line and an arrow in the direction of travel into "
              "the top of both.")
              .arg(displayNumber(campaign.lowFlow, 2), displayNumber(campaign.highFlow, 2)),
          Tr::tr("3. Once it has cured, saw across each straight at %1 places, 40 mm or more from "
                 "one another and from the bends.")
              .arg(Campaign::cutsPerStraight),
          Tr::tr(
              "4. Look at each cut along the arrow, and measure the middle layer alone: from the "
              "centre line to the left side at six even heights from top to bottom (e1 to e6), "
              "then to the right side (e7 to e12). Enter them in %1, in mm, or measure a photo of "
              "the cut in the Lab. Rows may stay empty, and the flow ratio follows from the "
              "widths.")
              .arg(sheet),
          Tr::tr("5. Import the sheet on the Lab's Calibration page and train, or give it to "
                 "\"corbel train\".")})
        guide.blocks.emplace_back(Document::Paragraph{step});

    guide.blocks.emplace_back(Document::Heading{Tr::tr("The outlets")});
    Document::Table table{{Tr::tr("Insertion, mm")}};
    for (int plate = 1; plate <= plateCount; ++plate)
        table.header << Tr::tr("Plate %1").arg(plate);
    std::vector<Document::Figures> rows((outlets.size() + 2) / 3);
    for (int i = 0; i < std::ssize(outlets); ++i) {
        QStringList cells{testOutletName(i)};
        for (const int steps : outlets[i])
            cells << displayNumber(steps * plateStep, 1);
        table.rows.push_back({cells});
        Chart chart = outletChart(outlineOf(outletOf(outlets[i])));
        chart.title = testOutletName(i);
        const int inRow = std::min(3, campaign.outlets - i / 3 * 3);
        rows[i / 3].push_back(figureOf(chart, {1000 / inRow - 8, 220}));
    }
    guide.blocks.emplace_back(table);
    guide.blocks.insert(guide.blocks.end(), rows.begin(), rows.end());
    return guide;
}

} // namespace

Job testPrint(const Plates& plates, const Campaign& campaign, Settings settings)
{
    checkPrinter(settings);
    const auto toolpath = std::make_shared<Toolpath>();
    for (int layer = 0; layer < layerCount; ++layer) {
        const std::size_t first = toolpath->points.size();
        for (PathPoint point : lapOf(campaign)) {
            point.position =
                point.position + Vec3{settings.machine.sizeX / 2, settings.machine.sizeY / 2,
                                      (layer + 1) * nominalHeight};
            point.layer = point.path = layer;
            toolpath->points.append(point);
            toolpath->targets.append(rectangle(point.width));
        }
        toolpath->layers.push_back({first, toolpath->points.size()});
    }

    // The oval is timed for an outlet of the usual area, whatever the printer's own is.
    settings.slicing.layerHeight = nominalHeight;
    settings.nozzle.outlet.clear();
    Task task({}, 1);
    return makeJob({"test oval", settings, makeNozzle(settings),
                    std::make_shared<HeldPlates>(plates), toolpath},
                   task);
}

WrittenCampaign writeCampaign(const Campaign& campaign, const Settings& settings,
                              const QString& folder, Task& task)
{
    if (campaign.lowFlow > campaign.highFlow)
        throw InputError(Tr::tr("The low flow ratio is above the high one. Change them over."));
    const Job any = testPrint(fixedOutlet, campaign, settings);
    checkFolder(folder);
    checkProgramSettings(settings);
    task.beginStage(Tr::tr("Writing the campaign"), 1);

    const QDir root(folder);
    const std::vector<Plates> outlets = testOutlets(campaign.outlets);
    const QByteArray sheet = sheetOf(outlets);
    const auto isBlank = [&](const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) && file.read(sheet.size() + 1) == sheet;
    };

    WrittenCampaign written{root.filePath("guide.html"), sampleTableIn(folder, isBlank), {}};
    const QString sheetName = QFileInfo(written.sheet).fileName();
    for (int i = 0; i < campaign.outlets; ++i) {
        task.report(1.0 * i / campaign.outlets);
        written.warnings = writeTest(testPrint(outlets[i], campaign, settings),
                                     campaign.entryDiameter, root.filePath(testOutletName(i)));
    }
    writeFile(written.guide, htmlOf(guideOf(campaign, outlets, any, written.warnings, sheetName)));
    writeFile(written.sheet, sheet);
    return written;
}

} // namespace corbel
