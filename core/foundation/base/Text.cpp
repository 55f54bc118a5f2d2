#include "core/foundation/base/Text.h"

#include "core/foundation/base/Tr.h"

#include <QLocale>
#include <QRegularExpression>
#include <QStringDecoder>

#include <array>
#include <cmath>

namespace corbel {

QString decodeText(QByteArrayView bytes)
{
    auto encoding = QStringConverter::encodingForData(bytes);
    if (!encoding && bytes.size() >= 4) {
        if (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)
            encoding = QStringConverter::Utf16LE;
        else if (bytes[0] == 0 && bytes[2] == 0 && bytes[1] != 0)
            encoding = QStringConverter::Utf16BE;
    }
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8));
    const QString text = decoder(bytes);
    return decoder.hasError() && !encoding ? QString::fromLatin1(bytes) : text;
}

std::optional<double> parseNumber(QStringView text)
{
    static const QRegularExpression ambiguous(R"(^[+-]?[1-9]\d{0,2},\d{3}$)");
    QString plain = text.trimmed().toString();
    if (ambiguous.match(plain).hasMatch())
        return {};
    bool ok = false;
    const double value = plain.replace(u',', u'.').replace(u'\u2212', u'-').toDouble(&ok);
    return ok && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

void appendNumber(std::string& out, double value, int decimals)
{
    // Digits from a scaled integer: several times as fast as std::to_chars on a double, and a
    // program for a house holds millions of numbers.
    static constexpr std::array<double, 7> scales{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6};
    const long long scaled = std::llrint(value * scales.at(decimals));
    auto rest = static_cast<unsigned long long>(std::llabs(scaled));
    for (; decimals > 0 && rest % 10 == 0; --decimals)
        rest /= 10;

    std::array<char, 32> buffer{};
    char* const end = buffer.data() + buffer.size();
    char* first = end;
    for (int digit = 0; rest > 0 || digit <= decimals; ++digit, rest /= 10) {
        if (digit == decimals && digit > 0)
            *--first = '.';
        *--first = static_cast<char>('0' + rest % 10);
    }
    if (scaled < 0)
        *--first = '-';
    out.append(first, static_cast<std::size_t>(end - first));
}

QString displayNumber(double value, int decimals)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    return locale.toString(roundsToZero ? 0.0 : value, 'f', decimals);
}

QString displayDuration(double seconds)
{
    const auto twoDigits = [](long long n) { return QString::number(n).rightJustified(2, u'0'); };
    const long long whole = std::llround(seconds);
    if (whole < 60)
        return Tr::tr("%1 s").arg(whole);
    if (whole < 3600)
        return Tr::tr("%1 min %2 s").arg(whole / 60).arg(twoDigits(whole % 60));
    const long long minutes = std::llround(seconds / 60);
    return Tr::tr("%1 h %2 min").arg(minutes / 60).arg(twoDigits(minutes % 60));
}

QString displayLength(double millimetres, int decimals)
{
    return Tr::tr("%1 mm").arg(displayNumber(millimetres, decimals));
}

QString displayRange(double one, double other, int decimals)
{
    return Tr::tr("%1 to %2")
        .arg(displayNumber(std::min(one, other), decimals),
             displayLength(std::max(one, other), decimals));
}

QString displayFirstFew(const QStringList& names)
{
    constexpr qsizetype few = 3;
    const QString first = names.mid(0, few).join(", ");
    return names.size() <= few
               ? first
               : Tr::tr("%1 and %2 more").arg(first, QString::number(names.size() - few));
}

QString displayPlace(Vec3 place)
{
    return Tr::tr("X %1, Y %2, Z %3 mm")
        .arg(displayNumber(place.x), displayNumber(place.y), displayNumber(place.z));
}

} // namespace corbel
