#pragma once

#include "core/foundation/base/Vector.h"

#include <algorithm>
#include <array>
#include <span>

namespace corbel {

constexpr int pointsPerSide = 6;
constexpr int sectionPoints = 2 * pointsPerSide;

/// The height of the sections that bead models deal in, and the outlet's length, mm.
constexpr double nominalHeight = 15;

/// Of the outlets that bead models deal in, mm2. The ten plates hold it, so that the pump need not
/// follow them.
constexpr double outletArea = 450;

/// The cross-section of a bead or an outlet: half-widths from the centre line in mm, evenly spaced
/// from top to bottom (an outlet's rear to its front), first left of travel, then right.
using Section = std::array<float, sectionPoints>;

enum class Side { Left, Right };
inline constexpr std::array bothSides{Side::Left, Side::Right};

inline std::span<float, pointsPerSide> sideOf(Section& section, Side side)
{
    return std::span<float, pointsPerSide>(&section[side == Side::Left ? 0 : pointsPerSide],
                                           pointsPerSide);
}

inline std::span<const float, pointsPerSide> sideOf(const Section& section, Side side)
{
    return std::span<const float, pointsPerSide>(&section[side == Side::Left ? 0 : pointsPerSide],
                                                 pointsPerSide);
}

inline Section sectionBetween(Section from, const Section& to, double share)
{
    for (int k = 0; k < sectionPoints; ++k)
        from[k] = mix(from[k], to[k], share);
    return from;
}

/// The half-width of the upright side with the same area, by the trapezoid rule.
inline float meanHalfWidth(std::span<const float, pointsPerSide> side)
{
    return ((side[0] + side[5]) / 2 + side[1] + side[2] + side[3] + side[4]) / 5;
}

inline float meanWidth(const Section& section)
{
    return meanHalfWidth(sideOf(section, Side::Left)) + meanHalfWidth(sideOf(section, Side::Right));
}

inline double areaOf(const Section& section, double height = nominalHeight)
{
    return meanWidth(section) * height;
}

inline Section rectangle(double width)
{
    Section section;
    section.fill(static_cast<float>(width / 2));
    return section;
}

inline Section scaled(Section section, double factor)
{
    for (float& halfWidth : section)
        halfWidth *= static_cast<float>(factor);
    return section;
}

/// Left and right change places.
inline Section mirrored(Section section)
{
    std::ranges::rotate(section, section.begin() + pointsPerSide);
    return section;
}

/// The sum over all twelve points, mm2.
inline float squaredDistance(const Section& a, const Section& b)
{
    float sum = 0;
    for (int i = 0; i < sectionPoints; ++i)
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    return sum;
}

} // namespace corbel
