#include "core/plan/planner/Planner.h"

#include "core/foundation/base/SideWork.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/model/placement/Placement.h"
#include "core/nozzles/kinds/NozzleKinds.h"
#include "core/path/slicing/Slicer.h"
#include "core/path/toolpath/Detours.h"
#include "core/plan/building/BuildUps.h"
#include "core/plan/building/BuildingChecks.h"
#include "core/plan/building/Ties.h"
#include "core/plan/building/ZonedPath.h"
#include "core/plan/checks/BarChecks.h"
#include "core/plan/checks/MachineMoves.h"
#include "core/plan/checks/PathChecks.h"
#include "core/plan/checks/StopChecks.h"
#include "core/plan/job/Stops.h"
#include "core/plan/planner/ZoneOffer.h"
#include "core/plan/stability/Sag.h"
#include "core/plan/stability/StabilityChecks.h"
#include "core/plan/stability/StableJob.h"

namespace corbel {
namespace {

/// A stage's last result, and what it was made from. Holding an earlier stage's result among the
/// inputs also keeps it alive.
template <typename Result, typename... Inputs>
class Stage {
public:
    std::shared_ptr<const Result> get(const Inputs&... inputs, const auto& make)
    {
        if (m_inputs != std::tuple(inputs...)) {
            m_inputs.reset();
            m_result.reset();
            m_result = std::make_shared<const Result>(make());
            m_inputs.emplace(inputs...);
        }
        return m_result;
    }

private:
    std::optional<std::tuple<Inputs...>> m_inputs;
    std::shared_ptr<const Result> m_result;
};

template <typename T>
using Shared = std::shared_ptr<const T>;

/// Without what has no bearing on the paths.
NozzleSettings shapeOf(NozzleSettings nozzle)
{
    nozzle.plateSpeed = nozzle.plateDelay = nozzle.wall = 0;
    nozzle.databaseSize = 0;
    return nozzle;
}

/// A part's layers and its path, before anything is timed.
struct Laid {
    Shared<Layers> layers;
    Shared<Toolpath> toolpath;
    std::vector<Bar> bars;
    Fittings fittings;
};

} // namespace

struct Planner::Stages {
    Stage<Part, Shared<Model>, ModelSettings, Vec2> placing;
    Stage<IndexedPart, Shared<Part>, double> indexing;
    Stage<Layers, Shared<IndexedPart>> slicing;
    Stage<SeatedLayers, Shared<Layers>, LintelRules> seating;
    Stage<Toolpath, Shared<Layers>, PathRules, NozzleSettings, Records> laying;
    Stage<FittedPath, Shared<Layers>, PathRules, NozzleSettings, Records, ZoneRules, int> zoning;
    Stage<Toolpath, Shared<Toolpath>, QString, BarRules> detours;
    Stage<Shared<PlateControl>, NozzleKind, int, Records, double> plateControl;

    Laid lay(const Model& model, const Shared<Part>& part, const Settings& settings,
             const Nozzle& nozzle, Task& task);
};

Laid Planner::Stages::lay(const Model& model, const Shared<Part>& part, const Settings& settings,
                          const Nozzle& nozzle, Task& task)
{
    task.beginStage(Tr::tr("Slicing"), 0.3);
    std::vector<Bar> bars = parseBars(settings.reinforcement.bars, part->bounds);
    const double layerHeight = settings.slicing.layerHeight;
    const auto indexed =
        indexing.get(part, layerHeight, [&] { return IndexedPart(*part, layerHeight); });
    Shared<Layers> layers = slicing.get(indexed, [&] { return sliceLayers(*indexed, task); });

    PathRules rules = nozzle.pathRules;
    rules.centre = part->bounds.centre().xy();
    if (const auto robot = RobotCell::of(settings); robot && nozzle.traits.turns)
        rules.yawLimit = std::min(rules.yawLimit, robot->headingLimitOver(part->bounds));
    rules.staysDense = !bars.empty();
    addBuildUps(model, settings.model, *part, rules);
    std::vector<Lintel> lintels;
    if (settings.job.lintels) {
        const LintelRules asked{settings.job.lintelBearing, settings.job.lintelDepth,
                                rules.width + 2 * rules.bulge};
        const auto seated =
            seating.get(layers, asked, [&] { return seatLintels(*layers, *part, asked, task); });
        layers = Shared<Layers>(seated, &seated->layers);
        lintels = seated->lintels;
    }
    const Records& mix = settings.material.records;
    Shared<Toolpath> toolpath;
    Fittings fittings;
    if (settings.job.zones > 1) {
        const ZoneRules dividing = zoneRulesOf(settings, nozzle, rules);
        const int lift = liftOf(settings);
        const auto zoned =
            zoning.get(layers, rules, shapeOf(settings.nozzle), mix, dividing, lift, [&] {
                return layInZones(*indexed, {*layers, lintels}, nozzle, rules, dividing, lift,
                                  task);
            });
        std::tie(toolpath, fittings) = std::tie(zoned->toolpath, zoned->fittings);
    } else {
        toolpath = laying.get(layers, rules, shapeOf(settings.nozzle), mix,
                              [&] { return nozzle.lay(*indexed, *layers, rules, task); });
        fittings = fittingsOf(toolpath->hollows, rules);
        fittings.lintels = std::move(lintels);
    }
    if (!bars.empty()) {
        bars = fittedToLayers(std::move(bars), *toolpath);
        const BarRules clear{nozzle.radius(settings.nozzle), settings.reinforcement.gap,
                             rules.yawLimit, settings.process.tolerance, nozzle.traits.turns};
        toolpath = detours.get(toolpath, settings.reinforcement.bars, clear,
                               [&] { return avoidBars(*toolpath, bars, clear, task); });
    }
    return {layers, toolpath, std::move(bars), std::move(fittings)};
}

Planner::Planner(QString cacheFolder)
    : m_cacheFolder(std::move(cacheFolder)), m_stages(std::make_unique<Stages>())
{
}

Planner::~Planner() = default;

std::shared_ptr<const Part> Planner::place(const std::shared_ptr<const Model>& model,
                                           const Settings& settings)
{
    const Vec2 bedCentre{settings.machine.sizeX / 2, settings.machine.sizeY / 2};
    return m_stages->placing.get(model, settings.model, bedCentre,
                                 [&] { return placeModel(*model, settings.model, bedCentre); });
}

std::shared_ptr<const Plan> Planner::plan(const std::shared_ptr<const Model>& model,
                                          const Settings& settings, Task& task)
{
    const Shared<Part> part = place(model, settings);
    std::shared_ptr<Plan> plan = planShape(*model, part, part, settings, task);

    // The layers that are added sag too.
    constexpr int mostRounds = 4;
    double madeUp = 0;
    for (int round = 0; settings.stability.makeUpSag && round < mostRounds; ++round) {
        if (plan->stability->islands.empty())
            break;
        const SagProfile sag = sagProfileOf(*plan, *plan->stability, task);
        if (std::abs(sag.back() - madeUp) < settings.slicing.layerHeight / 10)
            break;
        madeUp = sag.back();
        plan = planShape(*model, part, std::make_shared<const Part>(raisedBy(sag, *part)), settings,
                         task);
    }
    offerZones(*plan, [&](const Settings& zoned) {
        Planner trial(m_cacheFolder); // This one keeps its stages for the next change.
        return trial.planShape(*model, part, part, zoned, task);
    });
    return plan;
}

std::shared_ptr<Plan> Planner::planShape(const Model& model, const Shared<Part>& design,
                                         const Shared<Part>& part, const Settings& settings,
                                         Task& task)
{
    const Shared<Nozzle> nozzle = makeNozzle(settings);
    const Stops stops = parseStops(settings.job.stops);

    const Laid laid = m_stages->lay(model, part, settings, *nozzle, task);
    const Shared<Layers>& layers = laid.layers;
    const Shared<Toolpath>& toolpath = laid.toolpath;
    const Records& mix = settings.material.records;
    const double layerHeight = settings.slicing.layerHeight;

    task.beginStage(Tr::tr("Opening the nozzle database"), 0.76);
    const Shared<PlateControl> plateControl = *m_stages->plateControl.get(
        settings.nozzle.kind, settings.nozzle.databaseSize, mix, layerHeight,
        [&] { return openPlateControl(settings, m_cacheFolder, task); });

    SideWork<std::vector<AirSpan>> airSearch(
        task, [&](Task& aside) { return spansOnAir(*toolpath, *layers, aside); });
    auto [job, stability] =
        makeStableJob({part->name,
                       settings,
                       nozzle,
                       plateControl,
                       toolpath,
                       laid.bars,
                       stopsOf(stops, laid.bars, laid.fittings, *toolpath, settings.job),
                       {},
                       laid.fittings},
                      task);

    task.beginStage(Tr::tr("Checking"), 0.95);
    const Totals totals = totalsOf(job, settings, task);
    stability.batches = batchesOf(*stability.structure, job.mortarTiming(), totals.volume,
                                  settings.stability.batch, settings.material.openTime);
    std::vector<AirSpan> onAir =
        job.toolpath == toolpath ? airSearch.result() : spansOnAir(*job.toolpath, *layers, task);
    std::vector<Day> days = daysOf(job);
    std::vector<Warning> warnings;
    for (const auto& stage :
         {part->warnings, checkStoreys(model, settings), toolpath->warnings,
          checkPath(job, *layers, onAir, totals, task), checkBars(job, task),
          checkMachineMoves(job, task), checkStops(job, stops), checkBuilding(job, days),
          checkStability(job, stability, design->bounds.max.z, task)})
        warnings.insert(warnings.end(), stage.begin(), stage.end());
    std::ranges::stable_sort(warnings, std::greater(), &Warning::level);
    return std::make_shared<Plan>(Plan{std::move(job), design, layers, totals,
                                       std::make_shared<const Stability>(std::move(stability)),
                                       std::move(warnings), std::move(onAir), std::move(days)});
}

} // namespace corbel
