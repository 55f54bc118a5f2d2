#pragma once

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace corbel::svg {

/// An SVG file reduced to what Qt SVG draws right and with nothing but the file itself: shapes
/// in user units, painted black or white. It refers to nothing, within or without.
struct PlainSvg {
    QByteArray xml;   ///< Its view box is the unit square.
    double unitX = 0; ///< mm for each user unit.
    double unitY = 0;
    std::optional<int> pixelsPerInch; ///< As taken, if the file gives no physical size.
    QStringList leftOut;
};

/// Throws InputError.
PlainSvg plainSvgOf(const QByteArray& text);

} // namespace corbel::svg
