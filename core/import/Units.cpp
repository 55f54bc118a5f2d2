#include "core/import/Units.h"

#include <QStringList>

#include <array>

namespace corbel {

double millimetresIn(Units units)
{
    constexpr std::array<double, 6> sizes{1, 1, 10, 1000, 25.4, 304.8};
    return sizes.at(static_cast<std::size_t>(units));
}

std::optional<double> millimetresIn(const QString& name)
{
    const std::array<std::pair<QStringList, double>, 6> units{{
        {{"um", "micron", "micrometre"}, 0.001},
        {{"mm", "millimetre"}, millimetresIn(Units::Millimetres)},
        {{"cm", "centimetre"}, millimetresIn(Units::Centimetres)},
        {{"m", "metre"}, millimetresIn(Units::Metres)},
        {{"in", "inch", "inches"}, millimetresIn(Units::Inches)},
        {{"ft", "foot", "feet"}, millimetresIn(Units::Feet)},
    }};
    const QString plain = name.trimmed().toLower().replace("meter", "metre");
    for (const auto& [names, size] : units) {
        if (names.contains(plain) || (plain.endsWith(u's') && names.contains(plain.chopped(1))))
            return size;
    }
    return {};
}

} // namespace corbel
