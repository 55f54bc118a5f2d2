#include "core/plan/job/Worksite.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/LineIndex.h"
#include "core/plan/job/Travel.h"

#include <algorithm>

namespace corbel {

namespace {

/// Of a coordinate that is to stay from 0 to `size`. From outside it may only come nearer.
double stepWithin(double from, double step, double size)
{
    return std::clamp(from + step, std::min(from, 0.0), std::max(from, size)) - from;
}

} // namespace

Worksite::Worksite(const Job& job) : Worksite(job.settings)
{
    standing = job.printed;
    std::vector<Vec2> places;
    double widest = 0;
    for (const PathPoint& point : job.points().stored()) {
        places.push_back(point.position.xy());
        widest = std::max<double>(widest, point.width);
    }
    m_outline = simplified(convexHullOf(std::move(places)), 2, true);
    const double radius = job.nozzle->radius(job.settings.nozzle);
    std::vector<Vec2> reached;
    for (const Vec2 corner : m_outline) {
        for (int angle = 0; angle < 360; angle += 45)
            reached.push_back(corner + directionOf(angle) * (1.1 * radius + widest / 2));
    }
    m_keepOut = {convexHullOf(std::move(reached))};
    for (const Bar& bar : job.bars)
        m_barTop = std::max(m_barTop, bar.top() + job.settings.reinforcement.gap);
    m_purge = parkingPlaceOf(*job.toolpath, {job.settings, job.bars});
}

double Worksite::heightOver(double lift) const
{
    const double least = std::max(standing + 1, m_barTop);
    if (least > m_machine.sizeZ)
        throw InputError(Tr::tr("The nozzle cannot rise above all that stands. Jog it there."));
    return std::clamp(standing + lift, least, m_machine.sizeZ);
}

bool Worksite::isOverPart(Vec2 place) const
{
    return m_keepOut.empty() || holdsPoint(m_keepOut, place);
}

std::vector<Vec3> Worksite::wayToPurge(Vec3 from) const
{
    const bool beside = !isOverPart(m_purge) || (standing == 0 && m_barTop == 0);
    const double over = heightOver(std::max(m_job.parkLift, m_machine.clearance));
    const double lowest = std::max(standing, m_barTop) - m_machine.freeHeight + m_machine.clearance;
    const Vec3 goal = atHeight(
        m_purge, std::min(std::max(m_job.purgeHeight, beside ? lowest : over), m_machine.sizeZ));
    if (distance(from.xy(), m_purge) < 1)
        return {goal};
    const double height = std::max({over, from.z, goal.z});
    return {atHeight(from.xy(), height), atHeight(m_purge, height), goal};
}

std::vector<Vec3> Worksite::wayRoundOutline(Vec3 from) const
{
    const double height = heightOver(m_machine.clearance);
    const double crossing = std::max(height, from.z);
    std::vector way{atHeight(from.xy(), crossing), atHeight(m_outline.front(), crossing)};
    for (std::size_t k = 0; k <= m_outline.size(); ++k) {
        const Vec2 corner = m_outline[k % m_outline.size()];
        if (std::min({corner.x, corner.y, m_machine.sizeX - corner.x, m_machine.sizeY - corner.y}) <
            0)
            throw InputError(
                Tr::tr("The part lies beyond the bed, so its outline cannot be traced."));
        way.push_back(atHeight(corner, height));
    }
    return way;
}

Vec3 Worksite::allowedStep(Vec3 from, Vec3 step, bool beyondBed, bool fine) const
{
    constexpr double least = 0.005; // mm
    if (!beyondBed) {
        step = {stepWithin(from.x, step.x, m_machine.sizeX),
                stepWithin(from.y, step.y, m_machine.sizeY),
                stepWithin(from.z, step.z, m_machine.sizeZ)};
    }
    if (length(step) < least)
        throw InputError(Tr::tr("The nozzle is at the bed's limit."));
    if (standing == 0)
        return step;
    const bool over = isOverPart(from.xy());
    if (step.z < 0 && !fine) {
        const double floor = over ? standing + 1 : standing - m_machine.freeHeight;
        step.z = std::max(step.z, std::min(floor - from.z, 0.0));
    } else if (step.z == 0 && from.z < standing + 0.5) {
        const auto face =
            over ? std::nullopt
                 : LineIndex(m_keepOut).cast(from.xy(), normalized(step.xy()), length(step) + 1);
        step = step * (over ? 0 : face ? std::max(face->distance - 1, 0.0) / length(step) : 1);
    }
    if (length(step) < least) {
        throw InputError(Tr::tr("The part stands %1 mm high, and is in the way. Lift the nozzle "
                                "first. To touch the top, go down in steps of 1 mm or less.")
                             .arg(displayNumber(standing)));
    }
    return step;
}

} // namespace corbel
