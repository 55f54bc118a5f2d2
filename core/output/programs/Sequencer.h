#pragma once

#include "core/output/programs/Loops.h"
#include "core/output/programs/Program.h"
#include "core/output/programs/Writer.h"
#include "core/plan/job/Job.h"

namespace corbel {

/// Turns a job into moves, pump commands and scripts, the same in every dialect, and hands them to
/// the dialect's writer. It can take over at any point.
class Sequencer {
public:
    /// A stream has no comments, and marks its stops for the sender.
    enum class Use { File, Stream };

    Sequencer(const Job& job, const ProgramOptions& options, Use use, std::string& text);

    /// Appends all that brings the nozzle to point `i`: before the first point the program's head,
    /// and after the last its tail. A bead can be laid in pieces, each between two shares of its
    /// way.
    void goTo(std::size_t i, double from = 0, double to = 1);

    /// Appends all passes of a loop. The sequencer must be new, and is of no use afterwards.
    void repeat(const Loop& loop);

    void setPumpFactor(double factor) { m_pumpFactor = factor; }
    void setSpeedFactor(double factor) { m_speedFactor = factor; }
    void setLift(double lift) { m_options.lift = lift; }

    /// The most that the pump has been asked for, mL/s.
    double highestRate() const { return m_highestRate; }

private:
    /// The pump stops at a share of the way to a point; past the path's last point, at its end.
    struct PumpStop {
        std::size_t point = 0;
        double share = 0;
    };

    void head(std::size_t i);
    void tail(std::size_t i);
    void travelTo(std::size_t i);
    void pause(const Operation& operation);
    void startPath(std::size_t i);
    void liftFrom(std::size_t i, const Operation& next);
    void layTo(std::size_t i, double first, double last);
    void lay(const BeadMove& planned);
    void beginLayer(std::size_t i);
    void enterPath(std::size_t i);

    Move travel(const Waypoint& from, const Waypoint& to, std::size_t platesOf) const;
    Move travel(Vec3 from, Vec3 to, double yaw, double turn, std::size_t platesOf) const;
    void put(Move move);
    int turnSteps(double turn) const;
    double shortestPieceTo(std::size_t i) const;
    double durationTo(std::size_t i, double length) const;
    double pumpRateTo(std::size_t i, double speed);
    double pumpRateOf(const BeadMove& move);
    const Plates* platesOnTheWayTo(std::size_t i) const;
    double headingAt(std::size_t i) const
    {
        return m_job.headingAt(m_points[i].position, m_points[i].yaw);
    }
    double turnTo(std::size_t i) const { return headingAt(i) - headingAt(i - 1); }
    double yawAt(std::size_t i) const { return headingAt(i) + m_settings.program.yawOffset; }

    void comment(const QString& text);
    void script(QString text, std::size_t i);

    const Job& m_job;
    const Settings& m_settings;
    const PathPoints& m_points;
    ProgramOptions m_options;
    Use m_use;
    DialectTraits m_dialect;
    bool m_carriesPlates;
    bool m_turns;
    std::string& m_text;
    std::unique_ptr<Writer> m_writer;
    PointRange m_path; ///< The points of the present path.
    PumpStop m_stop;
    std::size_t m_nextMove = 0; ///< Of the job's, once one has been laid.
    bool m_inLoop = false;
    double m_pumpFactor = 1;
    double m_speedFactor = 1;
    double m_highestRate = 0;
};

} // namespace corbel
