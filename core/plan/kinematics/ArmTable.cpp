// Arms as the rows of a table.

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/tables/Table.h"
#include "core/plan/kinematics/Arm.h"

#include <QFileInfo>

#include <algorithm>

namespace corbel {

namespace {

const Table& shippedArms()
{
    static const Table table = Table::readWithLists(":/data/robots.csv");
    return table;
}

Joints sixIn(const Table& table, std::size_t row, const char* column)
{
    const auto numbers = parseNumbers(table.text(row, table.require({column})));
    Joints six{};
    if (!numbers || numbers->size() != six.size())
        table.fail(row, Tr::tr("%1 needs six numbers, separated by spaces.").arg(column));
    std::ranges::copy(*numbers, six.begin());
    return six;
}

} // namespace

Arm armFrom(const Table& table, std::size_t row)
{
    Arm arm{table.text(row, table.require({"title", "name"}))};
    const QString kind = table.text(row, table.require({"kind"})).toLower();
    if (kind == "opw") {
        for (const auto& [column, figure] : {std::pair{"a1", &Arm::a1},
                                             {"a2", &Arm::a2},
                                             {"b", &Arm::b},
                                             {"c1", &Arm::c1},
                                             {"c2", &Arm::c2},
                                             {"c3", &Arm::c3},
                                             {"c4", &Arm::c4}}) {
            const std::size_t k = table.require({column});
            arm.*figure = table.number(row, k) * table.millimetresPerUnit(k);
        }
    } else if (kind == "dh") {
        arm.kind = Arm::Kind::Universal;
        arm.dhA = sixIn(table, row, "dh_a");
        arm.dhD = sixIn(table, row, "dh_d");
    } else {
        table.fail(row, Tr::tr("The kind must be opw or dh."));
    }
    for (const auto& [column, figures] : {std::pair{"offsets", &Arm::offsets},
                                          {"signs", &Arm::signs},
                                          {"min", &Arm::min},
                                          {"max", &Arm::max},
                                          {"speed", &Arm::speed},
                                          {"home", &Arm::home}})
        arm.*figures = sixIn(table, row, column);

    constexpr double shortestLink = 20; // mm
    bool sound = arm.kind == Arm::Kind::Universal
                     ? std::min(std::abs(arm.dhA[1]), std::abs(arm.dhA[2])) > shortestLink &&
                           std::ranges::count(arm.dhA, 0) == 4 && arm.dhD[1] == 0 && arm.dhD[2] == 0
                     : std::min(arm.c2, arm.c3) > shortestLink;
    for (std::size_t k = 0; k < arm.signs.size(); ++k)
        sound = sound && std::abs(arm.signs[k]) == 1 && arm.min[k] < arm.max[k] && arm.speed[k] > 0;
    if (!sound || arm.flangeAt(arm.home).z.z > -0.9999) {
        table.fail(
            row,
            Tr::tr(
                "These figures are of no arm. Give lengths in mm, signs of 1 or -1, each min below "
                "its max, speeds above 0, and a home pose in which the flange points down."));
    }
    return arm;
}

QStringList armNames()
{
    QStringList names;
    for (std::size_t row = 0; row < shippedArms().rowCount(); ++row)
        names << shippedArms().text(row, 0);
    return names;
}

Arm loadArm(const QString& nameOrPath)
{
    if (const qsizetype row = armNames().indexOf(nameOrPath.toLower()); row >= 0)
        return armFrom(shippedArms(), row);
    if (!QFileInfo(nameOrPath).isFile()) {
        throw InputError(Tr::tr("machine.robot cannot be \"%1\". Give none, one of %2, or the path "
                                "of an arm's table.")
                             .arg(nameOrPath.left(200), armNames().join(", ")));
    }
    return armFrom(Table::readWithLists(nameOrPath), 0);
}

} // namespace corbel
