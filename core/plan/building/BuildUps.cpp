#include "core/plan/building/BuildUps.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Clipping.h"
#include "core/foundation/geometry/LineIndex.h"
#include "core/foundation/geometry/Shadow.h"
#include "core/foundation/settings/Entries.h"
#include "core/foundation/settings/Setting.h"
#include "core/model/placement/BodyChoice.h"
#include "core/model/placement/Placement.h"

namespace corbel {
namespace {

/// Without the slits where two bodies meet.
Region planOfWalls(const Mesh& mesh, Vec2 shift = {})
{
    return inset(inset(shadowOf(mesh, shift), -0.5), 0.5);
}

/// All that lies behind the outer walls. Those are as thick as most of them are.
Region indoorsOf(const Part& part)
{
    constexpr double widestGap = 1500; // mm. One this wide may be open to the top.
    constexpr double thickest = 1000;
    constexpr double step = 100;
    const Region walls = planOfWalls(part.solids);
    Region outlines = inset(walls, -widestGap / 2);
    std::erase_if(outlines, [](const Polygon& polygon) { return areaOf(polygon) < 0; });
    outlines = inset(outlines, widestGap / 2);
    const LineIndex faces(walls);
    std::vector<double> thicknesses;
    for (const Polygon& outline : outlines) {
        for (std::size_t i = 0; i < outline.size(); ++i) {
            const Vec2 side = outline[(i + 1) % outline.size()] - outline[i];
            const Vec2 inwards = leftOf(normalized(side));
            for (int k = 0; k * step < length(side); ++k) {
                const Vec2 from = outline[i] + normalized(side) * (k * step) + inwards * 5;
                if (const auto back = faces.cast(from, inwards, thickest);
                    back && faces.contains(from))
                    thicknesses.push_back(back->distance + 5);
            }
        }
    }
    return thicknesses.empty() ? Region() : inset(outlines, quantileOf(thicknesses, 0.5));
}

Region areaNamed(const QString& name, const std::vector<Body>& bodies, const Part& part,
                 const Region& everywhere)
{
    Region area;
    QStringList names;
    for (std::size_t i = 0; i < bodies.size(); ++i) {
        names << u'"' + bodies[i].name + u'"';
        if (goesBy(bodies[i], name) || name == QString::number(i + 1))
            area = united(area, planOfWalls(bodies[i].mesh, part.offset.xy()));
    }
    if (!area.empty())
        return area;
    if (name.toLower() == "partitions")
        return indoorsOf(part);
    if (name.toLower() == "outer")
        return difference(everywhere, indoorsOf(part));
    throw InputError(Tr::tr("slicing.build_ups names \"%1\", and there is no such wall. Use "
                            "\"outer\", \"partitions\", or a body such as %2.")
                         .arg(name.left(80), displayFirstFew(names)));
}

Infill infillIn(const QString& entry)
{
    const Setting infill = findSetting("slicing.infill");
    Settings read;
    try {
        infill.set(read, namedValueOf(entry).second);
    } catch (const InputError&) {
        throw InputError(
            Tr::tr("slicing.build_ups cannot have \"%1\". Give the walls, a colon, and %2.")
                .arg(entry.left(80), infill.range()));
    }
    return read.slicing.infill;
}

} // namespace

void addBuildUps(const Model& model, const ModelSettings& placing, const Part& part,
                 PathRules& rules)
{
    const QStringList entries = entriesOf(rules.slicing.buildUps);
    if (entries.isEmpty() || rules.slicing.spiral)
        return;
    const std::vector<Body> bodies = turnedBodies(model, placing);
    const Vec2 low = part.bounds.min.xy();
    const Vec2 high = part.bounds.max.xy();
    const Region everywhere = inset({{low, {high.x, low.y}, high, {low.x, high.y}}}, -10);
    Region rest = everywhere;
    for (const QString& entry : entries) {
        const Infill infill = infillIn(entry);
        const Region area =
            intersection(rest, areaNamed(namedValueOf(entry).first, bodies, part, everywhere));
        rest = difference(rest, area);
        rules.buildUps.push_back({area, infill});
    }
    if (!thickPartsOf(intersection(rest, planOfWalls(part.solids)), rules.width).empty())
        rules.buildUps.push_back({rest, rules.slicing.infill});
    rules.slicing.infill = rules.uses(Infill::Zigzag) ? Infill::Zigzag : Infill::None;
}

} // namespace corbel
