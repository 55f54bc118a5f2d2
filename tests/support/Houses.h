#pragma once

#include "core/foundation/base/Files.h"
#include "core/foundation/geometry/Polygon.h"
#include "core/foundation/settings/Profile.h"
#include "tests/support/Testing.h"

namespace corbel::test {

/// The site printer, with a mix that sets at once, and then `changes`.
inline QStringList onSite(const QStringList& changes = {})
{
    return QStringList{"site-round",
                       "slicing.walls=1",
                       "slicing.infill=ties",
                       "process.speed=250",
                       "material.static_yield=100000",
                       "material.modulus=50000000"} +
           changes;
}

/// Writes a DXF file with these lines, each on the layer that is named with it. `units` is the code
/// of $INSUNITS: 4 for mm, 0 for none.
inline QString drawingOf(const std::vector<std::pair<QString, Polyline>>& lines, int units = 4)
{
    QString text =
        QString("0 SECTION 2 HEADER 9 $INSUNITS 70 %1 0 ENDSEC 0 SECTION 2 ENTITIES ").arg(units);
    for (const auto& [layer, line] : lines) {
        text += "0 LWPOLYLINE 8 " + layer + u' ';
        for (const Vec2 point : line)
            text += QString("10 %1 20 %2 ").arg(point.x, 0, 'f', 4).arg(point.y, 0, 'f', 4);
    }
    const QString path = scratchPath("plan.dxf");
    writeFile(path, text.append("0 ENDSEC 0 EOF ").replace(u' ', u'\n').toUtf8());
    return path;
}

/// Centre lines of 6 by 4 m, with a door gap of 1 m in the front wall and a partition.
inline QString twoRoomPlan()
{
    return drawingOf({{"Walls", {{2000, 0}, {6000, 0}, {6000, 4000}, {0, 4000}, {0, 0}, {1000, 0}}},
                      {"Partitions", {{3500, 0}, {3500, 4000}}},
                      {"Furniture", {{500, 500}, {900, 500}, {900, 900}}}});
}

/// A real architect's house, in Debian's assimp-testmodels.
inline const QString fzkHouse = "/usr/share/assimp/models/IFC/AC14-FZK-Haus.ifc";

#define SKIP_WITHOUT_FZK_HOUSE()                                                                   \
    if (!QFileInfo::exists(corbel::test::fzkHouse))                                                \
    QSKIP("Needs Debian's assimp-testmodels.")

} // namespace corbel::test
