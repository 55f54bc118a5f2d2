#include "core/model/cad/ifc/FileUnits.h"

#include "core/foundation/base/Vector.h"

#include <map>

namespace corbel::ifc {
namespace {

double sizeOf(const Entity& unit, int depth)
{
    if (unit.is("IFCSIUNIT")) {
        const std::map<std::string_view, double> prefixes{{"", 1},           {".MICRO.", 1e-6},
                                                          {".MILLI.", 1e-3}, {".CENTI.", 1e-2},
                                                          {".DECI.", 0.1},   {".KILO.", 1e3}};
        if (const auto found = prefixes.find(unit[2].text); found != prefixes.end())
            return std::pow(found->second, unit[3].is(".CUBIC_METRE.") ? 3 : 1);
    } else if (depth < 4) {
        // Files round the degree to as few as four digits.
        if (unit[2].string().startsWith("degree", Qt::CaseInsensitive))
            return radians(1);
        const Entity factor = unit[3].entity();
        const double size = factor[0].number() * sizeOf(factor[1].entity(), depth + 1);
        if (size > 1e-12 && size < 1e9)
            return size;
    }
    unit.reject();
}

} // namespace

int FileUnits::chordsFor(double radius, double sweep) const
{
    constexpr double widestStep = radians(6);
    constexpr double mostChords = 2000;
    const double step = std::min(widestStep, std::sqrt(8 * sag() / std::abs(radius)));
    const double chords = std::ceil(std::abs(sweep) / step - 1e-6);
    return chords >= 1 ? static_cast<int>(std::min(chords, mostChords)) : 1;
}

double sizeOfUnit(const Entity& unit)
{
    return sizeOf(unit, 0);
}

FileUnits unitsOf(const Value& assignment)
{
    FileUnits units;
    const Entity list = assignment ? assignment.entity() : Entity();
    for (const Value& item : list[0].items) {
        const Entity unit = item.entity();
        if (unit[1].is(".LENGTHUNIT.")) {
            units.length = 1000 * sizeOfUnit(unit);
            units.statesLength = true;
        } else if (unit[1].is(".PLANEANGLEUNIT.")) {
            units.angle = sizeOfUnit(unit);
        } else if (unit[1].is(".VOLUMEUNIT.")) {
            units.volume = orElse([&] { return 1e9 * sizeOfUnit(unit); }, 0.0);
        }
    }
    return units;
}

} // namespace corbel::ifc
