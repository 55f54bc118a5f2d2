#pragma once

#include "core/foundation/base/Vector.h"

#include <QStringList>

#include <optional>
#include <string>

namespace corbel {

/// Decodes by the byte-order mark; without one as UTF-16 if every other byte is zero, as UTF-8 if
/// it is valid, and else as Latin-1.
QString decodeText(QByteArrayView bytes);

/// A finite number as people type it, with a decimal point or comma. Gives nothing for "1,200",
/// which could be either a fraction or a thousand.
std::optional<double> parseNumber(QStringView text);

/// Appends a number for a file or a wire: a decimal point in every locale, no exponent, no
/// trailing zeros and no "-0". Takes up to six decimals.
void appendNumber(std::string& out, double value, int decimals);

/// A number for people to read, in their locale.
QString displayNumber(double value, int decimals = 0);

/// "45 s", "12 min 05 s" or "3 h 20 min".
QString displayDuration(double seconds);

/// "12.5 mm".
QString displayLength(double millimetres, int decimals);

/// "1.8 to 4.6 mm".
QString displayRange(double one, double other, int decimals);

/// "a, b, c and 4 more".
QString displayFirstFew(const QStringList& names);

/// "X 120, Y 45, Z 15 mm".
QString displayPlace(Vec3 place);

} // namespace corbel
