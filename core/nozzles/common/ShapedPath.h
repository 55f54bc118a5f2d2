#pragma once

#include "core/nozzles/common/BeadPredictor.h"
#include "core/nozzles/common/PlateControl.h"

#include <memory>

namespace corbel {

/// The nozzle's own outlet, or the fixed 30 x 15 one on the same path for comparison. With a nozzle
/// that does not shape the bead's sides, both are its own.
enum class Outlet { Shaped, Fixed };

/// A toolpath with the speed and the plates at each of its points, and so with the beads it leaves.
struct ShapedPath {
    std::shared_ptr<const Toolpath> toolpath;
    Timings timing;
    Repeating<Plates> plates;
    std::shared_ptr<const BeadPredictor> predictor;
    std::shared_ptr<const PlateControl> plateControl;

    const PathPoints& points() const { return toolpath->points; }

    /// At point `i`: the planned one, but for beads that are widened or narrowed to fit the part.
    double flowRatio(std::size_t i) const
    {
        return predictor->flowRatio(points()[i].size(), plates[i]);
    }

    /// The predicted bead at point `i`, as high as the point says.
    Section bead(std::size_t i, Outlet outlet = Outlet::Shaped) const
    {
        return bead(i, outlet == Outlet::Fixed ? predictor->unshaped(plates[i]) : plates[i], 1);
    }

    /// The same for any plates, with the flow multiplied by `trim`.
    Section bead(std::size_t i, const Plates& with, double trim) const
    {
        return predictor->bead(points()[i].size(), with, trim);
    }

    /// Over the sides of point `i` that are seen; zero if none is.
    Deviation deviation(std::size_t i, Outlet outlet = Outlet::Shaped) const
    {
        const Faces faces = points()[i].faces;
        return faces == Faces::None ? Deviation{}
                                    : deviationOf(bead(i, outlet), toolpath->targets[i], faces);
    }

    Plates solvePlates(std::size_t i, double trim) const
    {
        return plateControl->solve(*toolpath, i, plates[i], trim);
    }
};

} // namespace corbel
