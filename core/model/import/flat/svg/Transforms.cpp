#include "core/model/import/flat/svg/Transforms.h"

#include "core/foundation/base/Tr.h"
#include "core/foundation/base/Vector.h"

#include <QRegularExpression>

namespace corbel::svg {
namespace {

/// Nothing if it is not a flat transform with numbers that can be read.
std::optional<QTransform> stepOf(const QString& name, const QStringList& words, QSizeF box)
{
    bool sound = !words.isEmpty();
    const auto read = [&](std::optional<double> number) {
        sound = sound && number.has_value();
        return number.value_or(0);
    };
    const auto size = [&](int i, double whole) {
        return read(pixelsOf(words.value(i, "0"), whole));
    };
    const auto angle = [&](int i) { return read(degreesOf(words.value(i, "0"))); };
    const auto slope = [&](int i) { return std::tan(radians(angle(i))); };
    QTransform step;
    if (name == "matrix" && words.size() == 6)
        step = {size(0, 1), size(1, 1), size(2, 1), size(3, 1), size(4, 1), size(5, 1)};
    else if (name == "translate" || name == "translatex" || name == "translate3d")
        step.translate(size(0, box.width()), size(1, box.height()));
    else if (name == "translatey")
        step.translate(0, size(0, box.height()));
    else if (name == "scale" || name == "scale3d")
        step.scale(size(0, 1), size(words.size() > 1 ? 1 : 0, 1));
    else if (name == "scalex" || name == "scaley")
        step.scale(name == "scalex" ? size(0, 1) : 1, name == "scaley" ? size(0, 1) : 1);
    else if (name == "rotate" || name == "rotatez")
        step.translate(size(1, 1), size(2, 1)).rotate(angle(0)).translate(-size(1, 1), -size(2, 1));
    else if (name == "skew" || name == "skewx")
        step.shear(slope(0), slope(1));
    else if (name == "skewy")
        step.shear(0, slope(0));
    else if (name != "translatez")
        return {};
    return sound ? std::optional(step) : std::nullopt;
}

QPointF originOf(const Element& element, const QRectF& box)
{
    const std::map<QString, QString> keywords{
        {"left", "0%"}, {"top", "0%"}, {"center", "50%"}, {"right", "100%"}, {"bottom", "100%"}};
    QStringList words =
        element["transform-origin"].toLower().simplified().split(u' ', Qt::SkipEmptyParts);
    if (words.isEmpty())
        return box.topLeft();
    words << "center";
    if (words[0] == "top" || words[0] == "bottom" || words[1] == "left" || words[1] == "right")
        words.swapItemsAt(0, 1);
    const auto at = [&](int i, double whole) {
        const auto keyword = keywords.find(words[i]);
        return pixelsOf(keyword == keywords.end() ? words[i] : keyword->second, whole).value_or(0);
    };
    return box.topLeft() + QPointF(at(0, box.width()), at(1, box.height()));
}

} // namespace

QTransform transformOf(const Element& element, const QRectF& box)
{
    static const QRegularExpression function(R"((\w+)\s*\(([^()]*)\))");
    // A sign or a second point also starts a new number.
    static const QRegularExpression word(R"([-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?[a-z%]*|[^\s,]+)");
    const QPointF origin = originOf(element, box);
    QTransform transform = QTransform::fromTranslate(origin.x(), origin.y());
    for (const QRegularExpressionMatch& match :
         function.globalMatch(element["transform"].toLower())) {
        QStringList words;
        for (const QRegularExpressionMatch& each : word.globalMatch(match.captured(2)))
            words << each.captured();
        const std::optional<QTransform> step = stepOf(match.captured(1), words, box.size());
        if (!step)
            element.fail(
                Tr::tr("the transform \"%1\" cannot be read").arg(match.captured().left(40)));
        transform = *step * transform;
    }
    return transform.translate(-origin.x(), -origin.y());
}

} // namespace corbel::svg
