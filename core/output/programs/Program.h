#pragma once

#include "core/foundation/base/Warning.h"
#include "core/foundation/settings/Settings.h"

#include <QStringList>

#include <memory>
#include <string>
#include <vector>

namespace corbel {

class OutputFile;
class Task;
struct Job;

struct ProgramOptions {
    bool dryRun = false; ///< The same moves, with the pump left off.

    /// The nozzle may be within the part, so it rises even before a gantry's start script homes it.
    bool risesFirst = false;

    bool forPendant = false;  ///< The form that pendantFileName names.
    QString name = "program"; ///< Of its file, without the ending.
    QStringList remarks = {}; ///< For its head.
    double lift = 0;          ///< Added to every height, mm.
};

/// "program.src", "program.ngc" and so on. KRL needs its file to keep this name.
QString programFileName(Dialect dialect, const QString& name = "program");

/// The file for a controller whose pendant needs another form of the program; else empty.
QString pendantFileName(Dialect dialect, const QString& name = "program");

/// Throws InputError if the dialect cannot have the outputs or scripts that the settings ask for.
void checkProgramSettings(const Settings& settings);

/// Writes the job in its printer's dialect, and leaves the file to be committed. The warnings say
/// what the controller or the pump cannot take. Throws InputError, Error and Cancelled.
std::vector<Warning> writeProgram(const Job& job, OutputFile& file, Task& task,
                                  const ProgramOptions& options = {});

struct ProgramLine {
    /// Stands for a stop: the next line must wait for the operator. No script can hold it.
    static constexpr std::string_view stop = "\a";

    std::string text;      ///< ASCII, never empty, with no comment and no line end.
    std::size_t point = 0; ///< The path point that the nozzle is at or bound for.
    double planTime = 0; ///< At which it has come there, or to the end of its piece of a long bead.
};

/// The program a line at a time, made as it is asked for, to stream to a controller. The
/// sender makes the stops, and is left to make one before the first point before it starts.
class ProgramStream {
public:
    /// The job must outlive the stream. Throws InputError.
    explicit ProgramStream(const Job& job, const ProgramOptions& options = {});
    ProgramStream(ProgramStream&&) noexcept;
    ProgramStream& operator=(ProgramStream&&) noexcept;
    ~ProgramStream();

    /// Nothing once the program has ended.
    std::optional<ProgramLine> next();

    bool ended() const;

    /// The plan time at which the next line's move starts. Long beads come in short pieces, so that
    /// a sender can keep the controller's queue short.
    double nextTime() const;

    /// Multiplies the pump's rate from the next move on.
    void setPumpFactor(double factor);

    /// Multiplies the beads' speed from the next move on. A pump that follows the speed does so.
    void setSpeedFactor(double factor);

    /// Takes the place of the options' lift from the next move on.
    void setLift(double lift);

private:
    struct State;

    std::unique_ptr<State> m_state;
};

} // namespace corbel
