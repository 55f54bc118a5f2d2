#pragma once

#include <QString>

#include <optional>

namespace corbel::svg {

/// What a paint does to a drawing on white paper.
enum class Ink {
    None, ///< It is too faint to see.
    Dark,
    White, ///< It hides what lies under it.
};

/// Of a colour in any form of CSS, or a gradient or a pattern. Nothing if it cannot be read.
std::optional<Ink> inkOf(const QString& paint, double opacity);

/// From a number or a percentage, 0 to 1. It is 1 if there is none.
double opacityOf(const QString& text);

} // namespace corbel::svg
