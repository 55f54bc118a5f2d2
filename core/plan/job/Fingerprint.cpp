#include "core/plan/job/Fingerprint.h"

#include "core/plan/job/Job.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace corbel {
namespace {

/// The first point of a layer that is a copy stands for all of it.
std::size_t nextToHash(const Job& job, std::size_t point)
{
    const PathPoints& points = job.points();
    return points.modelOf(point) == point ? point + 1
                                          : job.toolpath->layers[points[point].layer].last;
}

class Digest {
public:
    Digest()
    {
        XXH3_INITSTATE(&m_state);
        XXH3_64bits_reset(&m_state);
    }

    template <typename T, std::size_t Size>
    void add(const std::array<T, Size>& values)
    {
        XXH3_64bits_update(&m_state, values.data(), sizeof values);
    }

    /// To a thousandth, so that computers that round differently agree.
    void addRounded(auto... values) { add(std::array{std::llrint(values * 1000.0)...}); }

    void addMotion(const Job& job)
    {
        for (std::size_t i = 0; i < job.points().size(); i = nextToHash(job, i)) {
            const PathPoint& point = job.points()[i];
            addRounded(point.position.x, point.position.y, point.position.z, point.yaw,
                       job.timing[i].time);
            add(std::array<long long, 1>{point.path});
            add(job.plates[i]);
        }
    }

    QString text() const
    {
        return QString::number(XXH3_64bits_digest(&m_state), 16).rightJustified(16, u'0');
    }

private:
    XXH3_state_t m_state;
};

} // namespace

QString fingerprintOf(const Job& job)
{
    Digest digest;
    digest.addMotion(job);
    for (std::size_t i = 0; i < job.points().size(); i = nextToHash(job, i)) {
        const PathPoint& point = job.points()[i];
        digest.addRounded(point.width, point.height, point.axis[0], point.axis[1], point.axis[2]);
    }
    for (const Operation& operation : job.operations) {
        digest.addRounded(static_cast<int>(operation.kind), operation.volume);
        for (const Waypoint& corner : operation.way)
            digest.addRounded(corner.position.x, corner.position.y, corner.position.z);
    }
    if (job.settings.machine.pump == Pump::Constant)
        digest.addRounded(job.nozzle->pump->steadyFlow());
    return digest.text();
}

QString earlyFingerprintOf(const Job& job)
{
    Digest digest;
    digest.addMotion(job);
    return digest.text();
}

} // namespace corbel
