#pragma once

#include "core/bead/Section.h"

#include <QString>

#include <vector>

namespace corbel {

/// An outlet and the bead that it was measured to lay.
struct BeadSample {
    QString name;
    Section outlet{};
    Section bead{};

    double flowRatio() const { return areaOf(bead) / areaOf(outlet); }
};

/// The three pairs of Lao's thesis, Tables 2 to 7. Each bead is the mean of six cuts through the
/// middle layer of three.
std::vector<BeadSample> publishedSamples();

} // namespace corbel
