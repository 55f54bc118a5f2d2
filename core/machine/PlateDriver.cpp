#include "core/machine/PlateDriver.h"

#include "core/base/Text.h"
#include "core/base/Tr.h"
#include "core/planning/Plan.h"

#include <numeric>

namespace corbel {
namespace {

/// How far a plate may stand from its commands, in steps.
constexpr int slack = 5;

bool hasArea(const Plates& plates)
{
    return std::accumulate(plates.begin(), plates.end(), 0) == totalSteps;
}

template <typename Steps>
Plates roundedPlates(Steps stepsOf)
{
    Openings openings;
    for (int k = 0; k < plateCount; ++k)
        openings[k] = static_cast<float>(openHalfWidth - plateStep * stepsOf(k));
    return roundKeepingArea(openings);
}

/// For jogging, rinsing and leaving either: the outlet's rules hold only for laying a bead.
Plates moveFreely(Plates plates, const Plates& goal, int steps)
{
    for (int k = 0; k < plateCount; ++k)
        plates[k] = static_cast<std::uint8_t>(
            std::clamp<int>(goal[k], plates[k] - steps, plates[k] + steps));
    return plates;
}

} // namespace

Plates PlateLookup::atPoint(std::size_t point, double trim)
{
    Entry& entry = m_recent[point % m_recent.size()];
    if (entry.point == point && entry.trim == trim)
        return entry.plates;

    // The planner starts a sudden change early, so that the plates can make it. A lookup sees one
    // point alone, so it is given the same head start.
    const Plan& plan = m_route.plan();
    const Plates found = plan.solvePlates(point, trim);
    const Plates untrimmed = trim == 1 ? found : plan.solvePlates(point, 1);
    const Plates eased =
        roundedPlates([&](int k) { return found[k] + plan.plates[point][k] - untrimmed[k]; });
    entry = {point, trim, hasBluntAngles(eased) ? eased : found};
    return entry.plates;
}

Plates PlateLookup::at(double place, double trim)
{
    const Leg leg = m_route.legAt(place);
    const Plates next = atPoint(leg.point, trim);
    if (leg.kind != Leg::Kind::Bead)
        return next;
    const Plates last = atPoint(leg.point - 1, trim);
    if (last == next)
        return next;
    const double share = leg.shareAt(place);
    const Plates between =
        roundedPlates([&](int k) { return mix<double>(last[k], next[k], share); });
    if (hasBluntAngles(between))
        return between;
    return share < 0.5 ? last : next;
}

PlateDriver::PlateDriver(const NozzleSettings& nozzle)
    : m_stepsPerSecond(nozzle.plateSpeed / plateStep), m_delay(nozzle.plateDelay)
{
}

void PlateDriver::observe(const NozzleReading& reading)
{
    if (!reading.link.answers) {
        m_known = false;
        m_fault.reset();
        return;
    }
    if (m_known && reading.at == m_readAt)
        return;
    m_readAt = reading.at;
    m_actual = reading.plates;
    if (!m_known) {
        m_known = true;
        m_commands = {{-infinity, m_actual}, {reading.at, m_commanded}};
        for (int k = 0; k < plateCount; ++k)
            m_commanded[k] = std::min<std::uint8_t>(m_actual[k], mostSteps);
    }

    // Commands keep to the plates' speed, so a sound plate stands among the recent ones.
    const double settled = reading.at - m_delay - reading.timeout / 2;
    while (m_commands.size() > 1 && m_commands[1].arrival <= settled)
        m_commands.pop_front();
    m_fault.reset();
    for (int k = 0; k < plateCount && !m_fault; ++k) {
        const auto [least, most] = std::ranges::minmax_element(
            m_commands, {}, [k](const Command& command) { return command.plates[k]; });
        if (m_actual[k] >= least->plates[k] - slack && m_actual[k] <= most->plates[k] + slack)
            continue;
        m_fault = Fault{Fault::Kind::StuckPlate,
                        Tr::tr("Plate %1 stands at %2 mm and should be at %3 mm. Free it of mortar "
                               "and check its drive. If it is only slow, lower nozzle.plate_speed.")
                            .arg(k + 1)
                            .arg(displayNumber(m_actual[k] * plateStep, 1),
                                 displayNumber(m_commanded[k] * plateStep, 1))};
    }
}

const Plates& PlateDriver::driveTo(const Plates& goal, const Delivery& delivery)
{
    if (!m_known)
        return m_commanded;
    // Time not used is lost, but for the fraction of a step.
    m_drivenUntil = std::max(m_drivenUntil, delivery.arrival - 1 / m_stepsPerSecond);
    const double allowed = (delivery.nextArrival - m_drivenUntil) * m_stepsPerSecond;
    const int steps = static_cast<int>(std::clamp<double>(allowed, 0, mostSteps));
    const Plates next = hasArea(m_commanded) && hasArea(goal)
                            ? moveTowards(m_commanded, goal, steps)
                            : moveFreely(m_commanded, goal, steps);
    m_drivenUntil += stepsBetween(m_commanded, next) / m_stepsPerSecond;
    m_commanded = next;
    if (m_commands.back().plates != next)
        m_commands.push_back({delivery.arrival, next});
    return m_commanded;
}

bool PlateDriver::standsAt(const Plates& goal) const
{
    return m_known && m_commanded == goal && stepsBetween(m_actual, goal) <= slack;
}

} // namespace corbel
