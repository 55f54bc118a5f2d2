#include "core/model/import/flat/svg/Ink.h"

#include "core/model/import/flat/svg/Element.h"

#include <QColor>
#include <QRegularExpression>

#include <cmath>

namespace corbel::svg {
namespace {

/// Hue does not matter here.
struct Shade {
    double darkest = 0; ///< The least of red, green and blue, from 0 to 1.
    double alpha = 1;
};

std::optional<Shade> shadeOfName(QString name)
{
    if (name == "rebeccapurple") // Newer than Qt's list.
        return Shade{0.2};
    // CSS puts the alpha last, and Qt first.
    if (name.startsWith(u'#') && name.size() == 5)
        name.replace(QRegularExpression(R"((\w))"), R"(\1\1)");
    if (name.startsWith(u'#') && name.size() == 9)
        name = u'#' + name.right(2) + name.mid(1, 6);
    const QColor colour = QColor::fromString(name);
    if (!colour.isValid())
        return {};
    return Shade{std::min({colour.redF(), colour.greenF(), colour.blueF()}), colour.alphaF()};
}

std::optional<Shade> shadeOfFunction(const QString& name, QStringList words)
{
    if (name == "color" && !words.isEmpty())
        words.removeFirst(); // All of its spaces have white near 1, 1, 1.
    const qsizetype channels = name == "device-cmyk" ? 4 : 3;
    if (words.size() < channels)
        return {};
    const auto at = [&](int i, double full) { return pixelsOf(words[i], full).value_or(0) / full; };
    const auto shade = [&](double darkest) {
        return Shade{std::clamp(darkest, 0.0, 1.0), opacityOf(words.value(channels))};
    };
    if (name == "rgb" || name == "rgba" || name == "color") {
        const double full = name == "color" ? 1 : 255;
        return shade(std::min({at(0, full), at(1, full), at(2, full)}));
    }
    if (name == "hsl" || name == "hsla")
        return shade(at(2, 100) - at(1, 100) * std::min(at(2, 100), 1 - at(2, 100)));
    if (name == "hwb")
        return shade(at(1, 100) / std::max(1.0, at(1, 100) + at(2, 100)));
    if (name == "device-cmyk")
        return shade((1 - std::max({at(0, 1), at(1, 1), at(2, 1)})) * (1 - at(3, 1)));

    // Near white, which is all that matters, the darkest channel is about lightness less chroma.
    const bool isOk = name.startsWith("ok");
    const double fullChroma = isOk ? 0.4 : 125;
    if (name.endsWith("lab"))
        return shade(at(0, isOk ? 1 : 100) - std::hypot(at(1, fullChroma), at(2, fullChroma)));
    if (name.endsWith("lch"))
        return shade(at(0, isOk ? 1 : 100) - at(1, fullChroma));
    return {};
}

std::optional<Shade> shadeOf(const QString& paint)
{
    static const QRegularExpression function(R"(^([-a-z]+)\(([^()]*)\))");
    static const QRegularExpression separator(R"([\s,/]+)");
    if (paint == "none")
        return Shade{0, 0};
    if (paint.startsWith("url("))
        return Shade{};
    if (const QRegularExpressionMatch match = function.match(paint); match.hasMatch())
        return shadeOfFunction(match.captured(1),
                               match.captured(2).split(separator, Qt::SkipEmptyParts));
    return shadeOfName(paint.section(u' ', 0, 0)); // A colour for print may follow.
}

} // namespace

double opacityOf(const QString& text)
{
    return std::clamp(pixelsOf(text, 1).value_or(1), 0.0, 1.0);
}

std::optional<Ink> inkOf(const QString& paint, double opacity)
{
    constexpr double white = 239.5 / 255;
    const std::optional<Shade> shade = shadeOf(paint.trimmed().toLower());
    if (!shade)
        return {};
    const double cover = shade->alpha * opacity;
    if (shade->darkest >= white)
        return cover >= 0.5 ? Ink::White : Ink::None;
    return 1 - cover * (1 - shade->darkest) < white ? Ink::Dark : Ink::None;
}

} // namespace corbel::svg
