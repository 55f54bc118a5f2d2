#include "core/nozzles/round/RoundNozzle.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/nozzles/common/OutletChecks.h"
#include "core/nozzles/round/RoundBead.h"

namespace corbel {
namespace {

/// How far a circular arc of this chord and rise stands from its chord, `off` from its middle.
double riseAt(double chord, double rise, double off)
{
    if (rise < 1e-6)
        return 0;
    const double radius = (chord * chord / 4 + rise * rise) / (2 * rise);
    return std::sqrt(std::max(radius * radius - off * off, 0.0)) - (radius - rise);
}

/// A path point's width is the pumped area over the height; the model says how far the bead's
/// rounded sides stand out from that.
class RoundBeads final : public BeadPredictor {
public:
    explicit RoundBeads(const Settings& settings)
        : m_model(settings), m_diameter(settings.nozzle.diameter), m_area(outletAreaOf(m_diameter))
    {
        const double height = settings.slicing.layerHeight;
        const double width = settings.process.beadWidth;
        const std::optional<double> ratio = m_model.speedRatioFor(m_diameter, height, width);
        if (!ratio)
            throw InputError(m_model.whyNoSpeedRatio(m_diameter, height, width));
        m_planned = {m_diameter, height, *ratio, 1};
    }

    PathRules pathRules(const Settings& settings) const
    {
        PathRules rules(settings);
        rules.turns = false;
        rules.yawLimit = infinity;
        rules.slicing.interlock = settings.slicing.interlock && !settings.slicing.spiral;
        const double full = settings.process.beadWidth;
        rules.width = rules.slicing.interlock
                          ? full - m_model.predict(m_planned).notchDepth().value_or(0)
                          : meanWidthAt(m_planned.speedRatio(), m_planned.height);
        rules.bulge = (full - rules.width) / 2;

        // One bead makes a wall for as long as it is good; then two take over.
        const RatioRange good =
            m_model.goodSpeedRatios(m_planned.heightRatio())
                .value_or(RatioRange{m_planned.speedRatio(), m_planned.speedRatio()});
        rules.leastWidth = std::clamp(meanWidthAt(good.min, m_planned.height) / 2,
                                      rules.width / 1.5, rules.width / 1.1);
        rules.thinnestShare =
            std::clamp(meanWidthAt(good.max, m_planned.height) / rules.leastWidth, 0.6, 0.93);
        rules.widestShare = 2;
        return rules;
    }

    Toolpath lay(const IndexedPart& part, const Layers& layers, const PathRules& rules,
                 Task& task) const
    {
        Toolpath toolpath = layToolpath(part, layers, rules, task);
        if (!rules.slicing.interlock)
            return toolpath;
        // Interlocked beads reach into each other's grooves, and keep their width at any height.
        for (PathPoint& point : toolpath.points.edit()) {
            if (point.role != Role::Infill && point.role != Role::Link)
                point.width =
                    static_cast<float>(meanWidthOf(point.width + 2 * rules.bulge, point.height));
        }
        return toolpath;
    }

    double flowRatio(BeadSize size, const Plates&) const override { return size.area() / m_area; }
    double speedRatio() const { return m_planned.speedRatio(); }
    RoundBead predict(BeadSize size) const { return m_model.predict(processOf(size, 1)); }

    Section bead(BeadSize size, const Plates&, double trim) const override
    {
        const double height = size.height;
        const RoundBead bead = m_model.predict(processOf(size, trim));
        const double width = bead.width.value_or(size.width * trim + (1 - quarterPi) * height);
        const double notch = std::min({bead.notchDepth().value_or(height), height / 2, width / 2});
        Section section;
        for (int k = 0; k < pointsPerSide; ++k) {
            const double off = height * (k / (pointsPerSide - 1.0) - 0.5);
            section[k] = section[pointsPerSide + k] =
                static_cast<float>(width / 2 - notch + riseAt(height, notch, off));
        }
        return section;
    }

    Polyline flank(Polyline points) const override
    {
        // The circle through both ends and one of the points between.
        const Vec2 start = points.front();
        const Vec2 chord = points.back() - start;
        const Vec2 inner = points[2] - start;
        const double bend = 2 * cross(inner, chord);
        if (std::abs(bend) < 1e-3)
            return points;
        const Vec2 centre =
            (leftOf(inner) * dot(chord, chord) - leftOf(chord) * dot(inner, inner)) * (1 / bend);
        const double sweep = std::copysign(
            2 * degrees(std::asin(std::min(length(chord) / (2 * length(centre)), 1.0))), bend);
        const double first = degrees(std::atan2(-centre.y, -centre.x));
        constexpr int steps = 24;
        Polyline arc{start};
        for (int k = 1; k < steps; ++k)
            arc.push_back(start + centre + directionOf(first + sweep * k / steps) * length(centre));
        arc.push_back(points.back());
        return arc;
    }

    QString evidence() const override
    {
        return Tr::tr("Beads are predicted for a round nozzle, with circular sides. %1")
            .arg(m_model.evidence());
    }

    void checkQuality(PathWarnings& report, Task& task) const
    {
        const ShapedPath& path = report.path;
        // The worst is the one furthest from the planned flow.
        const auto find = [&](const auto& counts) {
            return findAlongPath(path, task, [&](std::size_t i) {
                const bool bad =
                    path.points()[i].role != Role::Link && counts(predict(path.points()[i].size()));
                return bad ? 1 + std::abs(path.flowRatio(i) - 1 / speedRatio()) : 0;
            });
        };
        const auto warn = [&](const char* code, BeadQuality quality, const QString& text) {
            const PathFinding found =
                find([=](const RoundBead& b) { return b.quality == quality; });
            if (!found)
                return;
            Warning& warning =
                report.add(code, Warning::Level::Caution, found, text, found.metres());
            if (m_model.predict(m_planned).quality == quality)
                warning.remedy = goodWidth();
        };
        warn(
            "over_filled", BeadQuality::Over,
            Tr::tr("%2 m of bead is over-filled, as in %1: it will be squeezed out, and rough. "
                   "Choose a narrower bead or higher layers; the Lab's process window shows how."));
        warn("under_filled", BeadQuality::Under,
             Tr::tr(
                 "%2 m of bead is under-filled, as in %1: it will be round and unstable, or "
                 "tear. Choose a wider bead or lower layers; the Lab's process window shows how."));
        if (const PathFinding found = find([](const RoundBead& bead) { return !bead.width; })) {
            report.add("outside_model", Warning::Level::Caution, found,
                       Tr::tr("%2 m of bead has no predicted width, as in %1, and is drawn with "
                              "the pumped area and half-round sides. %3"),
                       found.metres(),
                       m_model.whyNoWidth(processOf(path.points()[found.point].size(), 1)));
        }
    }

private:
    /// In the middle of the good beads of this layer height, if there are any.
    std::optional<Warning::Remedy> goodWidth() const
    {
        const std::optional<RatioRange> good = m_model.goodSpeedRatios(m_planned.heightRatio());
        if (!good)
            return {};
        const std::optional<double> width =
            m_model.predict({m_diameter, m_planned.height, (good->min + good->max) / 2, 1}).width;
        if (!width)
            return {};
        return Warning::Remedy{Tr::tr("Make the bead %1 mm wide").arg(displayNumber(*width, 1)),
                               {QString("process.bead_width=%1").arg(roundedTo(*width, 1))}};
    }

    /// Only the ratio of its speeds counts.
    RoundProcess processOf(BeadSize size, double trim) const
    {
        return {m_diameter, size.height, 1, flowRatio(size, {}) * trim};
    }

    double meanWidthAt(double speedRatio, double height) const
    {
        return m_area / (speedRatio * height);
    }

    /// Outside the model's range, that of a bead with half-round sides.
    double meanWidthOf(double fullWidth, double height) const
    {
        const std::optional<double> ratio = m_model.speedRatioFor(m_diameter, height, fullWidth);
        return ratio ? meanWidthAt(*ratio, height)
                     : std::max(fullWidth - (1 - quarterPi) * height, fullWidth / 2);
    }

    RoundModel m_model;
    double m_diameter;
    double m_area; ///< mm2
    RoundProcess m_planned;
};

OutletShape roundOutlet(double diameter)
{
    OutletShape shape{.opening = {}, .label = Tr::tr("Ø %1 mm").arg(displayNumber(diameter, 1))};
    for (int angle = 0; angle < 360; angle += 6)
        shape.opening.push_back(directionOf(angle) * (diameter / 2));
    return shape;
}

} // namespace

Nozzle makeRoundNozzle(const Settings& settings)
{
    const auto beads = std::make_shared<const RoundBeads>(settings);
    const double diameter = settings.nozzle.diameter;
    const auto check = [=](const ShapedPath& path, const Totals& totals, Task& task) {
        PathWarnings report{path};
        beads->checkQuality(report, task);
        checkTolerance(totals, settings.process.tolerance,
                       Tr::tr("Lower layers make shallower grooves and smaller steps."), report,
                       task);
        return report.warnings;
    };
    const auto column = [=](const char* key, const QString& label, auto figure) {
        return Nozzle::Column{
            key, label, Tr::tr("mm"), 1, [=](const ShapedPath& path, std::size_t i) {
                return std::invoke(figure, beads->predict(path.points()[i].size()))
                    .value_or(notANumber);
            }};
    };
    return {.traits = roundTraits,
            .flowRatio = 1 / beads->speedRatio(),
            .outlet = [=](const Plates&) { return roundOutlet(diameter); },
            .predictor = beads,
            .pump = std::make_shared<PumpControl>(settings.process.speed / beads->speedRatio() *
                                                  outletAreaOf(diameter)),
            .check = check,
            .pathRules = beads->pathRules(settings),
            .lay = std::bind_front(&RoundBeads::lay, beads),
            .columns = {column("bead_width", Tr::tr("Full width"), &RoundBead::width),
                        column("contact_width", Tr::tr("Contact width"), &RoundBead::contactWidth),
                        column("notch_depth", Tr::tr("Notch depth"), &RoundBead::notchDepth)}};
}

} // namespace corbel
