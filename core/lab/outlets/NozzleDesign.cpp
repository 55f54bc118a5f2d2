#include "core/lab/outlets/NozzleDesign.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/StlWriter.h"
#include "core/nozzles/plates/TenPlates.h"
#include "core/path/slicing/Slicer.h"
#include "core/plan/planner/Plan.h"
#include "core/process/bead/NozzleBody.h"
#include "core/process/bead/StarterModel.h"
#include "core/process/bead/TrainedModel.h"

#include <QDir>

#include <Eigen/Cholesky>

namespace corbel {
namespace {

using Figure = NozzleDesign::Figure;
using Points = Eigen::Map<Eigen::Matrix<float, sectionPoints, 1>>;

constexpr float narrowest = 4; // mm from the centre line; less would clog
constexpr double usualWidth = outletArea / nominalHeight;

Section withWidth(Section section, double width)
{
    const auto lack = static_cast<float>(width - meanWidth(section)) / 2;
    for (float& half : section)
        half += lack;
    return section;
}

/// Each side that breaks a rule is drawn towards upright until it keeps them.
Section blunted(Section outlet)
{
    for (const Side side : bothSides) {
        const auto points = sideOf(outlet, side);
        const float mean = std::max(meanHalfWidth(points), narrowest + 1);
        while (!isBlunt(points) || std::ranges::min(points) < narrowest) {
            for (float& half : points)
                half = mix(half, mean, 0.01);
        }
    }
    return withWidth(outlet, usualWidth);
}

NozzleDesign nozzleFor(const BeadModel& model, const Section& target, double flowRatio)
{
    const Section outlet = bestOutlet(model, target, flowRatio);
    NozzleDesign nozzle{{}, outlineOf(outlet), outlet, target, model.predict(outlet, flowRatio)};
    nozzle.evidence = model.evidence();
    if (model.range() && !model.range()->covers(outlet, flowRatio)) {
        nozzle.cautions << Tr::tr("The bead model was not trained on such an outlet or flow ratio, "
                                  "so the bead is a guess. Print a test bead first.");
    }
    return nozzle;
}

void addDeviations(NozzleDesign& nozzle, double own, double plain)
{
    nozzle.figures.push_back({"deviation_mm", Tr::tr("Deviation, rms"), own, Tr::tr("mm")});
    nozzle.figures.push_back(
        {"rectangle_deviation_mm", Tr::tr("With a rectangle"), plain, Tr::tr("mm")});
}

/// The part as a fixed nozzle lays it. Unlike the plates, an outlet whose sides differ cannot lay a
/// bead backwards, so the path is laid anew.
Toolpath layWithFixedNozzle(const Plan& plan, Task& task)
{
    PathRules rules(plan.settings);
    rules.centre = plan.part->bounds.centre().xy();
    rules.reversible = false;
    return layToolpath(IndexedPart(*plan.part, rules.slicing.layerHeight), *plan.layers, rules,
                       task);
}

/// Calls `visit` with each point of some layers that counts towards the deviation, and its weight.
void forSeenPoints(const Toolpath& toolpath, std::size_t first, std::size_t last, const auto& visit)
{
    const PathPoints& points = toolpath.points;
    for (std::size_t layer = first; layer < last; ++layer) {
        const PointRange range = toolpath.layers[layer];
        for (std::size_t i = range.first; i < range.last; ++i) {
            if (points[i].faces != Faces::None && !points[i].corner && toolpath.beadTo(i))
                visit(i, toolpath.stepTo(i));
        }
    }
}

std::optional<NozzleDesign> nozzleForBand(const Toolpath& toolpath, const ProcessSettings& process,
                                          const BeadModel& model, std::size_t first,
                                          std::size_t last)
{
    // The shape with the least sum of squares from many is their mean.
    std::array<double, sectionPoints> sums{};
    std::array<double, 2> seen{};
    forSeenPoints(toolpath, first, last, [&](std::size_t i, double way) {
        const Section aim = nominalTarget(toolpath, i);
        for (int point = 0; point < sectionPoints; ++point) {
            if (shows(toolpath.points[i].faces, bothSides[point / pointsPerSide])) {
                sums[point] += way * (aim[point] - meanWidth(aim) / 2);
                seen[point / pointsPerSide] += way / pointsPerSide;
            }
        }
    });
    if (seen[0] + seen[1] == 0)
        return {};
    Section shape;
    for (int point = 0; point < sectionPoints; ++point)
        shape[point] =
            static_cast<float>(sums[point] / std::max(seen[point / pointsPerSide], 1e-9));

    const double flowRatio = process.flowRatio;
    NozzleDesign nozzle = nozzleFor(model, withWidth(shape, flowRatio * usualWidth), flowRatio);

    std::array<double, 2> squares{};
    forSeenPoints(toolpath, first, last, [&](std::size_t i, double way) {
        const PathPoint& point = toolpath.points[i];
        const double weight = (point.faces == Faces::Both ? 2 : 1) * way / (seen[0] + seen[1]);
        const auto squareWith = [&](const Section& outlet) {
            const Section bead = scaled(model.predict(outlet, point.size().area() / outletArea),
                                        nominalHeight / point.height);
            return weight * std::pow(deviationOf(bead, toolpath.targets[i], point.faces).rms, 2);
        };
        squares[0] += squareWith(*nozzle.outlet);
        squares[1] += squareWith(rectangle(usualWidth));
    });
    nozzle.name = QString("layers-%1-to-%2").arg(first + 1).arg(last);
    nozzle.figures = {{"first_layer", Tr::tr("First layer"), static_cast<double>(first + 1), {}, 0},
                      {"last_layer", Tr::tr("Last layer"), static_cast<double>(last), {}, 0}};
    addDeviations(nozzle, std::sqrt(squares[0]), std::sqrt(squares[1]));
    if (std::sqrt(squares[0]) > process.tolerance) {
        nozzle.cautions << Tr::tr(
            "No one outlet follows these layers within the tolerance: their "
            "slope is too steep, or changes along the path or from layer to layer.");
    }
    return nozzle;
}

} // namespace

QString Figure::text() const
{
    return (displayNumber(value, decimals) + u' ' + unit).trimmed();
}

double deformationFactor(const Section& bead)
{
    std::array<double, pointsPerSide> widths{};
    std::ranges::transform(sideOf(bead, Side::Left), sideOf(bead, Side::Right), widths.begin(),
                           std::plus());
    return std::ranges::max(widths) / std::ranges::min(widths);
}

Section slopedBead(double width, double slope, Faces faces, double layerHeight)
{
    // A lower layer spreads the bead in proportion, so its section at the nominal height leans
    // less.
    const double reach = std::tan(radians(slope)) * layerHeight * layerHeight / nominalHeight;
    Section bead = rectangle(width);
    for (int i = 0; i < pointsPerSide; ++i) {
        const auto out = static_cast<float>(reach * (0.5 - i / (pointsPerSide - 1.0)));
        if (shows(faces, Side::Left))
            sideOf(bead, Side::Left)[i] += out;
        if (shows(faces, Side::Right))
            sideOf(bead, Side::Right)[i] += faces == Faces::Both ? -out : out;
    }
    return bead;
}

Section bestOutlet(const BeadModel& model, const Section& target, double flowRatio)
{
    // Gauss-Newton from the starter model's own answer. A weak pull back to that answer keeps the
    // search from wild outlets that gain next to nothing.
    constexpr float pull = 0.1F;
    constexpr float probe = 0.1F; // mm
    constexpr int steps = 20;
    Section start = target;
    Section slump = StarterModel().slump();
    Points(start.data()) -= static_cast<float>(flowRatio - 1) * Points(slump.data());

    using Misses = Eigen::Matrix<float, 2 * sectionPoints, 1>;
    const auto missesOf = [&](Section outlet) {
        outlet = withWidth(outlet, usualWidth);
        const Section bead = model.predict(outlet, flowRatio);
        Misses misses;
        for (int i = 0; i < sectionPoints; ++i) {
            misses[i] = bead[i] - target[i];
            misses[sectionPoints + i] = pull * (outlet[i] - start[i]);
        }
        return misses;
    };
    Section best = blunted(start);
    float damping = 0.01F;
    for (int step = 0; step < steps; ++step) {
        const Misses misses = missesOf(best);
        Eigen::MatrixXf slopes(misses.size(), sectionPoints);
        for (int i = 0; i < sectionPoints; ++i) {
            Section moved = best;
            moved[i] += probe;
            slopes.col(i) = (missesOf(moved) - misses) / probe;
        }
        Eigen::MatrixXf normal = slopes.transpose().lazyProduct(slopes);
        normal.diagonal().array() += damping;
        Section next = best;
        Points(next.data()) -=
            normal.llt().solve(Eigen::VectorXf(slopes.transpose().lazyProduct(misses)));
        next = blunted(withWidth(next, usualWidth));
        if (missesOf(next).squaredNorm() < misses.squaredNorm())
            best = next;
        else
            damping *= 4;
    }
    return best;
}

NozzleDesign nozzleForSlope(const BeadModel& model, double flowRatio, double slope, Faces faces,
                            double layerHeight)
{
    constexpr double noticeable = 0.25; // mm
    const Section target = slopedBead(flowRatio * usualWidth, slope, faces, layerHeight);
    NozzleDesign nozzle = nozzleFor(model, target, flowRatio);
    nozzle.name = slope == 0
                      ? "upright"
                      : (slope > 0 ? "overhang-" : "setback-") + QString::number(std::abs(slope));
    nozzle.name += faces == Faces::Both ? "-both" : faces == Faces::Left ? "-left" : "-right";
    const auto missOf = [&](const Section& bead) {
        return deviationOf(bead, target, faces).rms * nominalHeight / layerHeight;
    };
    addDeviations(nozzle, missOf(*nozzle.bead),
                  missOf(model.predict(rectangle(usualWidth), flowRatio)));
    nozzle.figures.push_back(
        {"deformation_factor", Tr::tr("Deformation factor"), deformationFactor(*nozzle.bead)});
    if (missOf(*nozzle.bead) > noticeable) {
        nozzle.cautions << Tr::tr(
            "No outlet with blunt corners lays this slope. This is the nearest.");
    }
    return nozzle;
}

std::vector<NozzleDesign> nozzlesForBands(const Plan& plan, int layers, Task& task)
{
    task.beginStage(Tr::tr("Slicing"), 0.3);
    const Toolpath fixed = layWithFixedNozzle(plan, task);
    const std::shared_ptr<const BeadModel> model = beadModelOf(plan.settings.material);
    task.beginStage(Tr::tr("Designing the outlets"), 1);
    const std::size_t count = fixed.layers.size();
    const auto size = static_cast<std::size_t>(std::max(layers, 1));
    std::vector<std::optional<NozzleDesign>> bands((count + size - 1) / size);
    task.forEach(bands.size(), [&](std::size_t i) {
        bands[i] = nozzleForBand(fixed, plan.settings.process, *model, i * size,
                                 std::min(count, (i + 1) * size));
    });
    std::vector<NozzleDesign> nozzles;
    for (const std::optional<NozzleDesign>& band : bands) {
        if (band)
            nozzles.push_back(*band);
    }
    if (nozzles.empty())
        throw InputError(Tr::tr("The plan has no bead that is seen, so any outlet will do."));
    return nozzles;
}

NozzleDesign secantStep(const BeadSample& first, const BeadSample& second, const Section& target)
{
    constexpr float leastChange = 0.05F; // mm, below what a cut can show
    constexpr float mostGain = 5;
    if (meanDistance(first.outlet, second.outlet) < leastChange)
        throw InputError(Tr::tr("The two trials have the same outlet. Choose two that differ."));

    Section outlet;
    QStringList guessed;
    for (int i = 0; i < sectionPoints; ++i) {
        const float cause = second.outlet[i] - first.outlet[i];
        const float effect = second.bead[i] - first.bead[i];
        const bool usable = std::min(std::abs(cause), std::abs(effect)) >= leastChange &&
                            std::abs(cause / effect) <= mostGain;
        if (!usable)
            guessed << QString::number(i + 1);
        outlet[i] = second.outlet[i] - (second.bead[i] - target[i]) * (usable ? cause / effect : 1);
        if (outlet[i] < narrowest || outlet[i] > usualWidth) {
            throw InputError(Tr::tr("The step would give point %1 a half-width of %2 mm. Choose a "
                                    "target nearer to the trials' beads.")
                                 .arg(QString::number(i + 1), displayNumber(outlet[i], 1)));
        }
    }

    NozzleDesign nozzle{"next-trial", outlineOf(outlet), outlet, target};
    nozzle.figures = {{"first_deformation_factor", Tr::tr("Deformation factor, first trial"),
                       deformationFactor(first.bead)},
                      {"second_deformation_factor", Tr::tr("Deformation factor, second trial"),
                       deformationFactor(second.bead)},
                      {"area_mm2", Tr::tr("Outlet's area"), areaOf(outlet), Tr::tr("mm²"), 0}};
    nozzle.evidence =
        Tr::tr("A step from %1 (%2) and %3 (%4) alone, with no bead model. Print it, "
               "measure its bead, and step again.")
            .arg(first.name, sourceLabel(first.source), second.name, sourceLabel(second.source));
    if (!guessed.isEmpty()) {
        nozzle.cautions << Tr::tr("At these points the trials differ too little to give a slope, "
                                  "and the bead is taken to follow the outlet one to one: %1.")
                               .arg(guessed.join(", "));
    }
    if (!isBlunt(sideOf(outlet, Side::Left)) || !isBlunt(sideOf(outlet, Side::Right)))
        nozzle.cautions << Tr::tr("The outlet has a sharp angle, into which mortar may not flow.");
    return nozzle;
}

NozzleDesign nozzleForBend(double radius, Side inside, int outerOpening)
{
    // Lao's Table 8: for each outer opening from 6 mm, the radius with inner openings from 5 mm.
    const std::vector<std::vector<double>> table{
        {105.1},
        {51.5, 129.6},
        {34.1, 64.3, 156.3},
        {25.5, 42.6, 77.1, 179.8},
        {20.3, 31.6, 50.9, 89.0, 204.4},
        {16.9, 25.2, 38.0, 59.3, 102.7, 237.9},
        {14.6, 21.2, 30.6, 44.8, 69.7, 120.8, 276.1},
        {12.9, 18.4, 25.9, 36.7, 53.6, 82.8, 143.4, 327.1},
        {11.8, 16.4, 22.7, 31.3, 44.3, 64.6, 99.3, 171.3, 392.5}};
    constexpr int leastInnerOpening = 5;
    if (outerOpening < leastOuterOpening || outerOpening > mostOuterOpening)
        throw InputError(Tr::tr("The outer opening must be from 6 to 14 mm."));
    const std::vector<double>& radii = table[outerOpening - leastOuterOpening];
    if (!(radius >= radii.front())) {
        throw InputError(Tr::tr("With an outer opening of %1 mm the tightest bend has a radius of "
                                "%2 mm. Use a larger radius or opening.")
                             .arg(displayNumber(outerOpening, 1), displayNumber(radii.front(), 1)));
    }

    // The flows' ratio is nearly linear in the opening, and reaches 1 at a rectangle.
    const auto ratioAt = [](double r) { return r / (r + usualWidth); };
    const auto above = std::ranges::upper_bound(radii, radius);
    const double low = ratioAt(above[-1]);
    const double high = above == radii.end() ? 1 : ratioAt(*above);
    const double inner = leastInnerOpening + static_cast<double>(above - radii.begin() - 1) +
                         (ratioAt(radius) - low) / (high - low);

    const double left = (inside == Side::Left ? inner : outerOpening) / 2.0;
    const double right = (inside == Side::Left ? outerOpening : inner) / 2.0;
    const double half = usualWidth / 2;
    NozzleDesign nozzle{"bend-" + QString::number(radius) +
                            (inside == Side::Left ? "-left" : "-right"),
                        {{-right, -half}, {right, -half}, {left, half}, {-left, half}}};
    nozzle.figures = {
        {"inner_opening_mm", Tr::tr("Inner opening"), inner, Tr::tr("mm")},
        {"outer_opening_mm", Tr::tr("Outer opening"), 1.0 * outerOpening, Tr::tr("mm")},
        {"inner_to_outer_flow", Tr::tr("Inner over outer flow"), ratioAt(radius), {}, 3},
        {"area_mm2", Tr::tr("Outlet's area"), areaOf(nozzle.outline), Tr::tr("mm²"), 0}};
    nozzle.evidence =
        Tr::tr("Interpolated in the thesis's table of simulated flows, for its mortar "
               "at 0.1 m/s through a plate 2 mm thick. The outlet is smaller than the "
               "usual 450 mm², so set the pump to suit.");
    return nozzle;
}

void writeNozzle(const NozzleDesign& nozzle, double entryDiameter, const QString& path)
{
    writeStl(meshOf(NozzleBody{nozzle.outline, entryDiameter}), path);
}

QStringList writeNozzles(const std::vector<NozzleDesign>& nozzles, double entryDiameter,
                         const QString& folder)
{
    checkFolder(folder);
    QStringList paths;
    for (const NozzleDesign& nozzle : nozzles) {
        paths << QDir(folder).filePath(nozzle.name + ".stl");
        writeNozzle(nozzle, entryDiameter, paths.back());
    }
    return paths;
}

} // namespace corbel
