#pragma once

#include "core/model/import/flat/svg/Element.h"

namespace corbel::svg {

/// Gives each element, as attributes, the properties that win by the rules of CSS: its own
/// attributes yield to the sheet, by the weight of its selectors, and that to its `style`. Throws
/// InputError.
void applyStyles(Element& root, QString sheet);

/// What an element's properties come to, under a parent that has `inherited`.
Attributes computedStyleOf(const Element& element, const Attributes& inherited);

} // namespace corbel::svg
