#include "core/foundation/base/Json.h"

#include "core/foundation/base/Numbers.h"

namespace corbel {
namespace {

QStringList levelKeys()
{
    return {"note", "caution", "problem"};
}

} // namespace

QJsonArray jsonOf(Vec3 v)
{
    return {roundedTo(v.x, 6), roundedTo(v.y, 6), roundedTo(v.z, 6)};
}

QJsonObject jsonOf(const Warning& warning)
{
    QJsonArray others;
    for (const Vec3 place : warning.otherPlaces)
        others << jsonOf(place);
    return {{"code", warning.code},
            {"message", warning.message},
            {"level", levelKeys()[static_cast<int>(warning.level)]},
            {"place_mm", warning.place ? QJsonValue(jsonOf(*warning.place)) : QJsonValue()},
            {"other_places_mm", others},
            {"remedy", QJsonArray::fromStringList(warning.remedy ? warning.remedy->assignments
                                                                 : QStringList())}};
}

Warning warningOf(const QJsonObject& json)
{
    Warning warning{json["code"].toString(), json["message"].toString()};
    if (const qsizetype level = levelKeys().indexOf(json["level"].toString()); level >= 0)
        warning.level = static_cast<Warning::Level>(level);
    if (const QJsonArray place = json["place_mm"].toArray(); place.size() == 3)
        warning.place = Vec3{place[0].toDouble(), place[1].toDouble(), place[2].toDouble()};
    return warning;
}

} // namespace corbel
