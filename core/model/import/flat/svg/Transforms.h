#pragma once

#include "core/model/import/flat/svg/Element.h"

#include <QRectF>
#include <QTransform>

namespace corbel::svg {

/// An element's `transform`, as SVG or CSS writes it, about its `transform-origin`. Percentages and
/// the origin refer to `box`. Throws InputError.
QTransform transformOf(const Element& element, const QRectF& box);

} // namespace corbel::svg
