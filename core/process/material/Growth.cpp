#include "core/process/material/Growth.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/settings/Entries.h"

#include <QRegularExpression>

namespace corbel {
namespace {

/// The points of "600: 1800; 1200: 3000". None unless ages rise and values do not fall.
std::vector<Growth::Point> pointsIn(const QString& text, double fresh)
{
    static const QRegularExpression colon("[:：]");
    std::vector<Growth::Point> points{{0, fresh}};
    for (const QString& entry : entriesOf(text)) {
        const QStringList parts = entry.split(colon);
        const std::optional<double> age = parseNumber(parts.front());
        const std::optional<double> value = parseNumber(parts.back());
        if (parts.size() == 2 && age == 0 && value == fresh)
            continue;
        if (parts.size() != 2 || !(age > points.back().age && value >= points.back().value))
            return {};
        points.push_back({*age, *value});
    }
    return points.size() > 1 ? points : std::vector<Growth::Point>();
}

} // namespace

QString lawKey(Growth::Law law)
{
    constexpr std::array keys{"linear", "power", "exponential", "table"};
    return keys.at(static_cast<std::size_t>(law));
}

std::optional<Growth::Law> lawNamed(const QString& key)
{
    using enum Growth::Law;
    for (const Growth::Law law : {Linear, Power, Exponential, Table}) {
        if (lawKey(law) == key)
            return law;
    }
    return {};
}

double Growth::curvedAt(double age) const
{
    if (law == Law::Table) {
        return interpolate(table, &Point::age, &Point::value, age) +
               rate * std::max(age - table.back().age, 0.0);
    }
    constexpr double hardest = 1e13; // Pa. An exponential would overflow.
    const double curved = std::min(age, until);
    if (law == Law::Power) {
        const double base = 1 + rate * curved / (shape * fresh);
        const double gain = std::pow(base, shape - 1);
        return std::min(gain * (fresh * base + rate * (age - curved)), hardest);
    }
    const double gain = std::expm1(std::min(curved / shape, 100.0));
    return std::min(fresh + rate * (shape * gain + (gain + 1) * (age - curved)), hardest);
}

Growth Growth::scaled(double factor) const
{
    Growth other = *this;
    other.fresh *= factor;
    other.rate *= factor;
    for (Point& point : other.table)
        point.value *= factor;
    return other;
}

QString Growth::text() const
{
    const auto plain = [](double value) {
        return QString::number(QString::number(value, 'g', 5).toDouble(), 'g', 12);
    };
    QStringList words;
    for (std::size_t i = 1; i < table.size(); ++i)
        words << plain(table[i].age) + ": " + plain(table[i].value);
    if (law == Law::Linear || law == Law::Table)
        return (lawKey(law) + u' ' + words.join("; ")).trimmed();
    return lawKey(law) + u' ' + plain(shape) + (until < infinity ? " until " + plain(until) : "");
}

Growth Growth::parse(double fresh, double rate, const QString& text, const QString& key)
{
    static const QRegularExpression curved(R"(^(power|exponential) (\S+)(?: until (\S+))?$)");
    const QString words = text.simplified().toLower();
    Growth growth{fresh, rate};
    if (words.isEmpty() || words == "linear")
        return growth;
    if (words.startsWith("table")) {
        growth.law = Law::Table;
        growth.table = pointsIn(text.trimmed().mid(lawKey(Law::Table).size()), fresh);
        if (!growth.table.empty())
            return growth;
        throw InputError(Tr::tr("%1 cannot be \"%2\". A table has ages in s and values in Pa, as "
                                "in \"table 600: 1800; 1200: 3000\". The ages must rise, and the "
                                "values must not fall from the fresh %3 Pa.")
                             .arg(key, text.left(80), QString::number(fresh)));
    }
    const QRegularExpressionMatch match = curved.match(words);
    growth.law = match.captured(1) == "power" ? Law::Power : Law::Exponential;
    growth.shape = parseNumber(match.captured(2)).value_or(0);
    if (!match.captured(3).isEmpty())
        growth.until = parseNumber(match.captured(3)).value_or(0);
    if (growth.shape < 0.1 || growth.shape > 1e9 || growth.until <= 0) {
        throw InputError(
            Tr::tr("%1 cannot be \"%2\". Use \"linear\", \"power\" with an exponent, "
                   "\"exponential\" with a time in s, or \"table\" with ages and values, as in "
                   "\"power 3\" or \"exponential 1200 until 3600\".")
                .arg(key, text.left(80)));
    }
    return growth;
}

} // namespace corbel
