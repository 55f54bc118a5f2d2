#pragma once

#include "core/nozzles/common/ShapedPath.h"

#include <functional>

namespace corbel {

class Task;

/// Where the path has some kind of fault, and how much of it does.
struct PathFinding {
    /// A stretch of neighbouring points that have it.
    struct Spot {
        double worst = 0;
        std::size_t point = 0; ///< The worst.
        std::size_t last = 0;
    };

    double worst = 0;
    std::size_t point = 0;
    double length = 0;
    std::vector<Spot> spots = {};

    explicit operator bool() const { return worst > 0; }

    /// The length, for a message.
    QString metres() const;

    /// Nothing counts unless `badness` is above zero.
    void add(double badness, std::size_t at, double way)
    {
        if (badness > 0)
            addSpot({badness, at, at}, way);
    }

    void add(const PathFinding& other);

private:
    void addSpot(const Spot& spot, double way);
};

/// Looks at every point that a bead leads to.
PathFinding findAlongPath(const ShapedPath& path, Task& task,
                          const std::function<double(std::size_t point)>& badness);

/// Collects warnings. In each text %1 is the place.
struct PathWarnings {
    const ShapedPath& path;
    std::vector<Warning> warnings = {};

    template <typename... Texts>
    Warning& add(const char* code, Warning::Level level, std::size_t point, const QString& text,
                 Texts... more)
    {
        const PathPoint& at = path.points()[point];
        warnings.push_back(
            {code, text.arg(describePlace(at.position, at.layer), more...), level, at.position});
        return warnings.back();
    }

    /// At the worst place, and with all the others.
    template <typename... Texts>
    Warning& add(const char* code, Warning::Level level, const PathFinding& found,
                 const QString& text, Texts... more)
    {
        setPlaces(add(code, level, found.point, text, more...), placesOf(found));
        return warnings.back();
    }

    /// The worst, and then all in the order of the path.
    std::vector<Vec3> placesOf(const PathFinding& found) const;
};

} // namespace corbel
