#include "core/planning/Plan.h"

namespace corbel {

Deviation deviationOf(const Section& bead, const Section& target, Faces faces)
{
    float sum = 0;
    float most = 0;
    for (const Side side : bothSides) {
        for (int i = 0; i < pointsPerSide && shows(faces, side); ++i) {
            const float miss = sideOf(bead, side)[i] - sideOf(target, side)[i];
            sum += miss * miss;
            most = std::max(most, std::abs(miss));
        }
    }
    return {std::sqrt(sum / (faces == Faces::Both ? sectionPoints : pointsPerSide)), most};
}

double Plan::flowRatio(std::size_t i) const
{
    return points()[i].width * points()[i].height / outletArea;
}

Section Plan::bead(std::size_t i, Outlet outlet) const
{
    return bead(i, outlet == Outlet::Shaped ? plates[i] : fixedOutlet, 1);
}

// A bead model knows one height. In a lower layer the same mortar spreads wider in proportion.
Section Plan::bead(std::size_t i, const Plates& with, double trim) const
{
    return scaled(solver->predict(with, flowRatio(i) * trim), nominalHeight / points()[i].height);
}

Section Plan::aim(std::size_t i, double trim) const
{
    const PathPoint& point = points()[i];
    Section section = toolpath->targets[i];
    if (point.faces == Faces::Left || point.faces == Faces::Right) {
        for (float& half : sideOf(section, point.faces == Faces::Left ? Side::Right : Side::Left))
            half += static_cast<float>(trim - 1) * point.width;
    }
    return scaled(section, point.height / nominalHeight);
}

Deviation Plan::deviation(std::size_t i, Outlet outlet) const
{
    const Faces faces = points()[i].faces;
    return faces == Faces::None ? Deviation{}
                                : deviationOf(bead(i, outlet), toolpath->targets[i], faces);
}

Plates Plan::solvePlates(std::size_t i, double trim) const
{
    if (points()[i].faces == Faces::None)
        return plates[i];
    return solver->solve(aim(i, trim), flowRatio(i) * trim);
}

} // namespace corbel
