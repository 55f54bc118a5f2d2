#include "core/lab/roughness/Prediction.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/lab/roughness/UprightCutTracer.h"
#include "core/output/preview/LayerRuns.h"

#include <random>

namespace corbel {
namespace {

// A V-shaped groove at each joint. Both figures are fitted to one measurement, Rt and Rq of Lao's
// upright wall from the shaped outlet (Table 11).
constexpr double grooveDepth = 1.71; // mm behind the face of the narrower bead
constexpr double grooveFlank = 2.1;  // mm outwards for each mm from the joint

// Lao's pump. How fast it wanders is not published: here, anew for each layer.
constexpr double pumpWander = 0.1;
constexpr unsigned prints = 16;

constexpr int samplesPerLayer = 60;
constexpr std::size_t fewestLayers = 3;
constexpr int filterReach = 3; // Layers.

/// A line of distances X at heights Y, from the top down, at the height `y`.
double distanceAt(const Polyline& line, double y)
{
    const auto below =
        std::find_if(line.begin() + 1, line.end() - 1, [=](Vec2 p) { return p.y <= y; });
    const Vec2 above = *(below - 1);
    return above.y > below->y ? mix(above.x, below->x, (above.y - y) / (above.y - below->y))
                              : below->x;
}

Polyline lineOf(const Section& section, Side side, double height)
{
    Polyline line(pointsPerSide);
    for (int k = 0; k < pointsPerSide; ++k)
        line[k] = {sideOf(section, side)[k], height * (1 - k / (pointsPerSide - 1.0))};
    return line;
}

/// The side of one bead, in distances out of the design.
struct Course {
    Polyline side; ///< From the top down to a height of zero.
    double height = 0;
    double face = 0; ///< Its mean.
};

Course courseOf(const Plan& plan, FaceSpot spot, Outlet outlet, double trim)
{
    Section bead = plan.bead(spot.point, outlet);
    if (trim != 1) {
        const Section steady = plan.bead(spot.point);
        const Section trimmed = plan.bead(spot.point, plan.plates[spot.point], trim);
        for (int k = 0; k < sectionPoints; ++k)
            bead[k] += trimmed[k] - steady[k];
    }
    const Section& design = plan.toolpath->targets[spot.point];
    const double height = plan.points()[spot.point].height;
    const Polyline target = lineOf(design, spot.side, height);
    const double squareToFace = height / distance(target.front(), target.back());
    Course course{
        plan.predictor->flank(lineOf(bead, spot.side, height)), height,
        (meanHalfWidth(sideOf(bead, spot.side)) - meanHalfWidth(sideOf(design, spot.side))) *
            squareToFace};
    for (Vec2& point : course.side)
        point.x = (point.x - distanceAt(target, point.y)) * squareToFace;
    return course;
}

/// A step between the beads that is deeper than the groove is not deepened.
double grooveRoot(const Course& below, const Course& above)
{
    return std::min({below.side.front().x, above.side.back().x,
                     std::min(below.face, above.face) - grooveDepth});
}

struct Stack {
    SurfaceProfile profile;
    std::vector<std::size_t> starts; ///< Of each layer in the profile, and then its end.
};

/// `print` numbers the wander's random draws.
Stack stackOf(const Plan& plan, const std::deque<FaceSpot>& spots, Outlet outlet, Effects effects,
              unsigned print = 0)
{
    std::minstd_rand random(print + 1);
    random.discard(8); // The first draws from neighbouring seeds are alike.
    std::vector<Course> courses;
    for (const FaceSpot spot : spots) {
        const double draw = 2.0 * static_cast<double>(random()) / std::minstd_rand::max() - 1;
        courses.push_back(
            courseOf(plan, spot, outlet, effects == Effects::Wander ? 1 + pumpWander * draw : 1));
    }

    const PathPoint& lowest = plan.points()[spots.front().point];
    Stack stack{
        {lowest.position.z - lowest.height, plan.settings.slicing.layerHeight / samplesPerLayer},
        {0}};
    std::vector<double>& heights = stack.profile.heights;
    const bool grooved = effects != Effects::Geometry && !plan.nozzle->traits.bulges;
    for (std::size_t k = 0; k < courses.size(); ++k) {
        const Course& course = courses[k];
        const double below = grooved && k > 0 ? grooveRoot(courses[k - 1], course) : infinity;
        const double above =
            grooved && k + 1 < courses.size() ? grooveRoot(course, courses[k + 1]) : infinity;
        const long count = std::lround(course.height / stack.profile.step);
        for (long i = 0; i < count; ++i) {
            const double z = course.height * static_cast<double>(i) / static_cast<double>(count);
            heights.push_back(std::min({distanceAt(course.side, z), below + grooveFlank * z,
                                        above + grooveFlank * (course.height - z)}));
        }
        stack.starts.push_back(heights.size());
    }
    return stack;
}

/// Layers may be lower than planned, where a spiral starts or ends.
bool isHighEnough(const Plan& plan, const std::deque<FaceSpot>& spots)
{
    long samples = 0;
    for (const FaceSpot spot : spots)
        samples += std::lround(plan.points()[spot.point].height /
                               (plan.settings.slicing.layerHeight / samplesPerLayer));
    return spots.size() >= fewestLayers &&
           samples >= static_cast<long>(fewestLayers) * samplesPerLayer;
}

std::optional<std::deque<FaceSpot>> spotsInCut(const Plan& plan, const FaceCut& cut)
{
    const int layer = plan.points()[cut.point].layer;
    UprightCutTracer tracer(*plan.toolpath);
    std::deque<FaceSpot> spots = tracer.spotsInCut(tracer.offCorner({cut.point, cut.side}),
                                                   layer - cut.reach, layer + cut.reach);
    return isHighEnough(plan, spots) ? std::optional(std::move(spots)) : std::nullopt;
}

double wayTo(const Toolpath& toolpath, std::size_t i)
{
    return toolpath.beadTo(i) ? toolpath.stepTo(i) : 0;
}

/// The points of a layer that have plain face for `room` mm before and after them.
std::vector<std::size_t> plainPoints(const Toolpath& toolpath, PointRange layer, double room)
{
    std::vector<std::size_t> plain;
    std::deque<std::pair<std::size_t, double>> waiting;
    double way = 0;
    for (std::size_t i = layer.first; i < layer.last; ++i) {
        const PathPoint& point = toolpath.points[i];
        if (point.faces == Faces::None || (point.corner && room > 0) || !toolpath.beadTo(i)) {
            waiting.clear();
            way = 0;
            continue;
        }
        way += wayTo(toolpath, i);
        if (way >= room)
            waiting.emplace_back(i, way);
        for (; !waiting.empty() && way - waiting.front().second >= room; waiting.pop_front())
            plain.push_back(waiting.front().first);
    }
    return plain;
}

/// Maps the layers up to `last` by cuts `spacing` mm apart. Points between take the value before
/// them.
class BandMapper {
public:
    BandMapper(const Plan& plan, Outlet outlet, int last, double spacing)
        : m_plan(plan), m_outlet(outlet), m_last(last), m_spacing(spacing), m_tracer(*plan.toolpath)
    {
    }

    void fill(std::vector<float>& map, Side side, int layer)
    {
        const Toolpath& toolpath = *m_plan.toolpath;
        float value = unmapped;
        double way = infinity;
        for (auto i = toolpath.layers[layer].first; i < toolpath.layers[layer].last; ++i) {
            const PathPoint& point = toolpath.points[i];
            const bool follows = toolpath.beadTo(i) && shows(point.faces, side) &&
                                 point.corner == toolpath.points[i - 1].corner;
            way = follows ? way + wayTo(toolpath, i) : infinity;
            if (!shows(point.faces, side))
                continue;
            const FaceSpot spot =
                way > m_spacing ? m_tracer.offCorner({i, side}) : FaceSpot{i, side};
            if (way > m_spacing && !m_values.contains(spot))
                cutUpFrom(spot);
            if (const auto known = m_values.find(spot); known != m_values.end()) {
                value = known->second;
                way = 0;
            }
            map[i] = std::max(map[i], value);
        }
    }

private:
    void cutUpFrom(FaceSpot start)
    {
        const std::deque<FaceSpot> spots = m_tracer.spotsInCut(
            start, m_plan.points()[start.point].layer - filterReach, m_last + filterReach);
        m_values[start] = unmapped;
        if (!isHighEnough(m_plan, spots))
            return;
        // Along a straight wall, one cut is like the last.
        if (!std::ranges::equal(spots, m_lastCut, std::bind_front(&BandMapper::isLike, this)))
            evaluate(spots);
        for (std::size_t k = 0; k < spots.size(); ++k)
            m_values[spots[k]] = m_lastValues[k];
    }

    bool isLike(FaceSpot a, FaceSpot b) const
    {
        constexpr float slack = 1e-3F; // mm
        const PathPoint& one = m_plan.points()[a.point];
        const PathPoint& other = m_plan.points()[b.point];
        const auto& targets = m_plan.toolpath->targets;
        return a.side == b.side && one.width == other.width && one.height == other.height &&
               m_plan.plates[a.point] == m_plan.plates[b.point] &&
               squaredDistance(targets[a.point], targets[b.point]) < slack * slack;
    }

    void evaluate(const std::deque<FaceSpot>& spots)
    {
        m_lastCut = spots;
        m_lastValues.clear();
        const Stack stack = stackOf(m_plan, spots, m_outlet, Effects::Grooves);
        const Roughness roughness = roughnessOf(stack.profile, predictionMethod(m_plan));
        for (std::size_t k = 0; k < spots.size(); ++k) {
            const std::size_t lowest = std::clamp<std::size_t>(k, 1, spots.size() - 2) - 1;
            double peak = -infinity;
            double valley = infinity;
            for (std::size_t i = stack.starts[lowest]; i < stack.starts[lowest + 3]; ++i) {
                peak = std::max(peak, roughness.at(i));
                valley = std::min(valley, roughness.at(i));
            }
            m_lastValues.push_back(static_cast<float>(peak - valley));
        }
    }

    const Plan& m_plan;
    Outlet m_outlet;
    int m_last;
    double m_spacing;
    UprightCutTracer m_tracer;
    std::map<FaceSpot, float> m_values;
    std::deque<FaceSpot> m_lastCut; ///< That was evaluated.
    std::vector<float> m_lastValues;
};

/// For each layer, how many layers down the filter finds the same around it, point by point. Zero
/// if it does nowhere.
std::vector<std::size_t> dropsToSameRoughness(const Plan& plan)
{
    std::vector<std::size_t> drops(plan.toolpath->layers.size());
    for (const auto [first, count, period] : layerRunsOf(plan)) {
        for (std::size_t k = filterReach + period; k + filterReach < count; ++k)
            drops[first + k] = period;
    }
    return drops;
}

QString rangeEvidence()
{
    return Tr::tr("Expected roughness includes the groove between layers: a round bead's own "
                  "notch, or else one that is fitted to a single measured wall. Its range runs "
                  "from a steady pump to one that wanders by 10% from layer to layer.");
}

} // namespace

std::optional<FaceCut> faceCutAt(const Plan& plan, std::size_t point)
{
    for (const Side side : bothSides) {
        if (shows(plan.points()[point].faces, side))
            return FaceCut{point, side};
    }
    return {};
}

std::vector<Outlet> outletsOf(const Plan& plan)
{
    if (plan.nozzle->traits.shapes)
        return {Outlet::Shaped, Outlet::Fixed};
    return {Outlet::Shaped};
}

QString outletLabel(const Plan& plan, Outlet outlet)
{
    return !plan.nozzle->traits.shapes ? Tr::tr("This nozzle")
           : outlet == Outlet::Shaped  ? Tr::tr("Shaped")
                                       : Tr::tr("Fixed");
}

RoughnessMethod predictionMethod(const Plan& plan)
{
    return {.cutoff = defaultCutoff(plan.settings.slicing.layerHeight),
            .ends = RoughnessMethod::Ends::Keep};
}

std::optional<Specimen> predictedSpecimen(const Plan& plan, const FaceCut& cut, Outlet outlet,
                                          Effects effects)
{
    const auto spots = spotsInCut(plan, cut);
    if (!spots)
        return {};
    const PathPoint& point = plan.points()[cut.point];
    const QString place = describePlace(point.position, point.layer);
    return Specimen{
        place, Specimen::Source::Predicted,
        stackOf(plan, *spots, outlet, effects, static_cast<unsigned>(cut.point)).profile,
        Tr::tr("The plan of %1").arg(plan.part->name)};
}

std::optional<PredictedRoughness> predictRoughness(const Plan& plan, const FaceCut& cut,
                                                   Outlet outlet)
{
    const auto spots = spotsInCut(plan, cut);
    if (!spots)
        return {};
    const auto evaluate = [&](Effects effects, unsigned print) {
        return roughnessOf(stackOf(plan, *spots, outlet, effects, print).profile,
                           predictionMethod(plan))
            .parameters;
    };
    PredictedRoughness predicted{plan.points()[spots->front().point].layer,
                                 plan.points()[spots->back().point].layer,
                                 evaluate(Effects::Geometry, 0),
                                 evaluate(Effects::Grooves, 0),
                                 {}};
    for (unsigned print = 0; print < prints; ++print) {
        const RoughnessParameters one = evaluate(Effects::Wander, print);
        for (const RoughnessParameter& parameter : roughnessParameters)
            predicted.high.*parameter.value += one.*parameter.value / prints;
    }
    return predicted;
}

std::vector<FaceCut> spreadCuts(const Plan& plan, int count)
{
    constexpr double room = 60;
    const Toolpath& toolpath = *plan.toolpath;
    const int top = static_cast<int>(toolpath.layers.size()) - 1;
    const int margin = std::min(FaceCut().reach, (top + 1) / 2);
    std::vector<FaceCut> cuts;
    for (int k = 0; k < count; ++k) {
        const double share = (k + 0.5) / count;
        const PointRange layer =
            toolpath
                .layers[std::lround(mix<double>(margin, std::max(margin, top - margin), share))];
        std::vector<std::size_t> points = plainPoints(toolpath, layer, room);
        if (points.empty())
            points = plainPoints(toolpath, layer, 0);
        if (points.empty())
            continue;
        const auto index = static_cast<std::size_t>(share * static_cast<double>(points.size()));
        FaceCut cut = *faceCutAt(plan, points[index]);
        if (k % 2 == 1 && toolpath.points[cut.point].faces == Faces::Both)
            cut.side = Side::Right;
        if (cuts.empty() || cuts.back().point != cut.point)
            cuts.push_back(cut);
    }
    return cuts;
}

Series predictedSeries(const Plan& plan, Outlet outlet, Effects effects)
{
    const std::array names{Tr::tr("%1, geometry alone"), Tr::tr("%1, steady pump"),
                           Tr::tr("%1, wandering pump")};
    Series series{names[static_cast<std::size_t>(effects)].arg(outletLabel(plan, outlet))};
    for (const FaceCut& cut : spreadCuts(plan, 6)) {
        if (std::optional<Specimen> specimen = predictedSpecimen(plan, cut, outlet, effects))
            series.specimens.push_back(std::make_shared<const Specimen>(std::move(*specimen)));
    }
    return series;
}

std::vector<float> roughnessMap(const Plan& plan, Outlet outlet, Task& task)
{
    constexpr int mostLayersInBand = 24;
    constexpr double mostStations = 40'000;
    const Toolpath& toolpath = *plan.toolpath;
    const std::vector<std::size_t> drops = dropsToSameRoughness(plan);
    std::vector<std::pair<int, int>> bands; // The first and the last layer of each.
    double seen = 0;
    double seenInLayer = 0;
    for (int layer = 0; layer < std::ssize(drops); ++layer) {
        if (drops[layer] == 0) {
            seenInLayer = 0;
            for (auto i = toolpath.layers[layer].first; i < toolpath.layers[layer].last; ++i)
                seenInLayer += toolpath.points[i].faces == Faces::None ? 0 : wayTo(toolpath, i);
            if (layer == 0 || drops[layer - 1] > 0 ||
                layer - bands.back().first == mostLayersInBand)
                bands.emplace_back(layer, layer);
            bands.back().second = layer;
        }
        seen += seenInLayer;
    }

    std::vector<float> map(toolpath.points.size(), unmapped);
    task.forEach(bands.size(), [&](std::size_t k) {
        const auto [first, last] = bands[k];
        BandMapper mapper(plan, outlet, last, std::max(15.0, seen / mostStations));
        for (int layer = first; layer <= last; ++layer) {
            task.throwIfCancelled();
            for (const Side side : bothSides)
                mapper.fill(map, side, layer);
        }
    });
    for (std::size_t layer = 0; layer < drops.size(); ++layer) {
        const auto [from, to] = toolpath.layers[layer - drops[layer]];
        if (drops[layer] > 0)
            std::copy_n(&map[from], to - from, &map[toolpath.layers[layer].first]);
    }
    return map;
}

QString roughnessEvidence()
{
    return rangeEvidence() + u' ' +
           Tr::tr("On the four parts that Lao measured, shaping lowered Rt by 10 to 39%: count on "
                  "no more.");
}

QString roughnessEvidence(const Plan& plan)
{
    return plan.nozzle->traits.shapes ? roughnessEvidence() : rangeEvidence();
}

} // namespace corbel
