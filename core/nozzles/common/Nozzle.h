#pragma once

#include "core/nozzles/common/OutletShape.h"
#include "core/nozzles/common/PumpControl.h"
#include "core/nozzles/common/Totals.h"
#include "core/path/route/LayToolpath.h"

namespace corbel {

/// What is true of a kind of nozzle, whatever its settings.
struct NozzleTraits {
    int plates = 0; ///< How many of a Plates are driven, from the first on. The others are zero.
    int stroke = 0; ///< The most that one is pushed in, in steps.
    Plates atRest{};
    bool turns = true;   ///< With the path.
    bool shapes = false; ///< The bead's sides, so that a fixed outlet is worth showing beside it.
    bool bulges = false; ///< Every side of the bead is round, the hidden ones too.

    /// Where the plates are sent next on their way to `goal`, if none may move by over `steps`.
    Plates (*drive)(const Plates& from, const Plates& goal, int steps) = moveEachTowards;
};

/// The parts that planning, views and programs need of one nozzle, made for one set of settings.
/// Safe to share between threads.
struct Nozzle {
    /// A figure that this kind has for each point, beside those that all have.
    struct Column {
        QString key; ///< In path.csv.
        QString label;
        QString unit;
        int decimals = 0;
        std::function<double(const ShapedPath&, std::size_t point)> valueAt; ///< NaN for none.
    };

    NozzleTraits traits;
    double flowRatio = 0; ///< Of a bead of the planned size.
    std::function<OutletShape(const Plates&)> outlet;
    std::shared_ptr<const BeadPredictor> predictor;
    std::shared_ptr<const PumpControl> pump;

    /// What this nozzle cannot do as the path has it.
    std::function<std::vector<Warning>(const ShapedPath&, const Totals&, Task&)> check;

    PathRules pathRules; ///< All but the part's centre.

    /// The result is kept while the rules, the outlet and the profiles' records stay the same.
    std::function<Toolpath(const IndexedPart&, const Layers&, const PathRules&, Task&)> lay =
        layToolpath;

    std::vector<Column> columns = {};

    /// To the furthest point of its body, mm.
    double radius(const NozzleSettings& settings) const
    {
        const Polygon opening = outlet({}).opening;
        return length(std::ranges::max(opening, {}, length<Vec2>)) + settings.wall;
    }
};

} // namespace corbel
