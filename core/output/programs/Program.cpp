#include "core/output/programs/Program.h"

#include "core/foundation/base/Chunks.h"
#include "core/foundation/base/Error.h"
#include "core/foundation/base/Tr.h"
#include "core/output/programs/PlateTable.h"
#include "core/output/programs/Sequencer.h"

#include <mutex>

namespace corbel {
namespace {

void checkOutput(const char* key, int number, OutputRange range)
{
    if (number < range.first || number > range.last) {
        throw InputError(
            Tr::tr("%1 cannot be %2 in this printer's dialect. Use a number from %3 to %4.")
                .arg(key)
                .arg(number)
                .arg(range.first)
                .arg(range.last));
    }
}

void checkApartFromPlates(const char* key, int number, int firstPlateOutput, int count)
{
    if (number >= firstPlateOutput && number < firstPlateOutput + count) {
        throw InputError(Tr::tr("%1 is %2, but the plates take the outputs from %3 to %4. Change "
                                "it or program.plate_output.")
                             .arg(key)
                             .arg(number)
                             .arg(firstPlateOutput)
                             .arg(firstPlateOutput + count - 1));
    }
}

void checkScript(const char* key, const QString& script, Dialect dialect)
{
    const int longest = traitsOf(dialect).longestLine;
    for (const QString& line : scriptLines(script, dialect)) {
        if (line.size() > longest) {
            throw InputError(Tr::tr("%1 has a line of %2 characters, and this printer's dialect "
                                    "takes %3. Shorten the line that starts \"%4\".")
                                 .arg(key)
                                 .arg(line.size())
                                 .arg(longest)
                                 .arg(line.left(20)));
        }
    }
}

/// The rate is in L/min.
std::vector<Warning> warningsFor(const Settings& settings, double megabytes, double rate)
{
    const ProgramSettings& program = settings.program;
    std::vector<Warning> warnings;
    if (program.sizeLimit > 0 && megabytes > program.sizeLimit) {
        const QString cause =
            Tr::tr("The program has %1 MB, and the controller holds %2 MB (program.size_limit).")
                .arg(displayNumber(megabytes, 2), displayNumber(program.sizeLimit, 2));
        const QString remedy =
            platesInProgram(settings) == 0
                ? Tr::tr("Print the part in pieces, or let the controller load the program as it "
                         "runs.")
                : Tr::tr("Take the plates out of it with program.plates=table, print the part in "
                         "pieces, or let the controller load the program as it runs.");
        warnings.push_back({"program_too_large", cause + u' ' + remedy, Warning::Level::Problem});
    }
    if (rate > program.pumpFullRate * 1.01) {
        warnings.push_back(
            {"pump_too_slow",
             Tr::tr("The beads need up to %1 L/min, and the pump delivers %2 L/min "
                    "(program.pump_full_rate), so they will come out thin. Lower process.speed.")
                 .arg(displayNumber(rate, 2), displayNumber(program.pumpFullRate, 2)),
             Warning::Level::Problem});
    }
    return warnings;
}

/// What one sequencer writes: some points, or a loop.
struct Piece {
    PointRange points;
    std::optional<Loop> loop = {};
};

std::vector<Piece> piecesOf(const Job& job)
{
    std::vector<Piece> pieces;
    std::size_t next = 0;
    const auto goUpTo = [&](std::size_t end) {
        for (; next < end; next = pieces.back().points.last)
            pieces.push_back({{next, std::min(next + chunkItems, end)}});
    };
    for (const Loop& loop : loopsOf(job)) {
        goUpTo(loop.points.first);
        pieces.push_back({{}, loop});
        next = loop.end();
    }
    goUpTo(job.points().size());
    return pieces;
}

} // namespace

QString programFileName(Dialect dialect, const QString& name)
{
    return name + u'.' + traitsOf(dialect).suffix;
}

QString pendantFileName(Dialect dialect, const QString& name)
{
    const DialectTraits traits = traitsOf(dialect);
    return traits.pendantCall ? name + "-pendant." + traits.suffix : QString();
}

void checkProgramSettings(const Settings& settings)
{
    const ProgramSettings& program = settings.program;
    const Dialect dialect = settings.machine.dialect;
    const DialectTraits traits = traitsOf(dialect);
    checkOutput("program.pump_output", program.pumpOutput, traits.pumpOutputs);
    checkOutput("program.rate_output", program.rateOutput, traits.rateOutputs);
    if (const int plates = platesInProgram(settings); plates > 0) {
        checkOutput("program.plate_output", program.plateOutput, traits.firstPlateOutputs);
        if (dialect == Dialect::Krl)
            checkApartFromPlates("program.pump_output", program.pumpOutput, program.plateOutput,
                                 plates * krlPlateBits);
        if (dialect == Dialect::LinuxCnc)
            checkApartFromPlates("program.rate_output", program.rateOutput, program.plateOutput,
                                 plates);
    }
    startJointsOf(program);
    checkScript("program.start_script", program.startScript, dialect);
    checkScript("program.layer_script", program.layerScript, dialect);
    checkScript("program.end_script", program.endScript, dialect);
}

std::vector<Warning> writeProgram(const Job& job, OutputFile& file, Task& task,
                                  const ProgramOptions& options)
{
    checkProgramSettings(job.settings);
    std::mutex mutex;
    double highestRate = 0;
    const std::vector<Piece> pieces = piecesOf(job);
    const auto format = [&](std::size_t k, std::string& text) {
        Sequencer sequencer(job, options, Sequencer::Use::File, text);
        if (pieces[k].loop)
            sequencer.repeat(*pieces[k].loop);
        for (std::size_t i = pieces[k].points.first; i < pieces[k].points.last; ++i)
            sequencer.goTo(i);
        const std::lock_guard lock(mutex);
        highestRate = std::max(highestRate, sequencer.highestRate());
    };
    const std::size_t bytes = writeInOrder(file, task, pieces.size(), format);
    std::vector<Warning> warnings =
        warningsFor(job.settings, static_cast<double>(bytes) / 1e6, litresPerMinute(highestRate));
    const auto changed = std::ranges::find_if(job.operations, [](const Operation& stop) {
        return stop.awaitsOperator() && shownAtMachine(instructionOf(stop)) != instructionOf(stop);
    });
    if (changed != job.operations.end()) {
        warnings.push_back({"stop_text_changed",
                            Tr::tr("A controller shows only short, plain text. At a stop its "
                                   "display will read \"%1\". Corbel shows the whole instruction.")
                                .arg(shownAtMachine(instructionOf(*changed))),
                            Warning::Level::Note});
    }
    return warnings;
}

struct ProgramStream::State {
    State(const Job& job, const ProgramOptions& options)
        : job(job), sequencer(job, options, Sequencer::Use::Stream, text)
    {
    }

    void writeNextPiece()
    {
        const int pieces = job.moves.empty() ? job.toolpath->piecesTo(nextPoint) : 1;
        const double from = 1.0 * nextPiece / pieces;
        const double to = (nextPiece + 1.0) / pieces;
        sequencer.goTo(nextPoint, from, to);
        point = nextPoint;
        start = end;
        end = to < 1 ? mix(job.timing[point - 1].time, job.timing[point].time, to)
                     : job.timing[point].time;
        nextPiece = (nextPiece + 1) % pieces;
        nextPoint += nextPiece == 0 ? 1 : 0;
    }

    const Job& job;
    std::string text; ///< The lines of the last piece that are still to go.
    Sequencer sequencer;
    std::size_t point = 0; ///< That the last piece leads to,
    double start = 0;      ///< and its plan times.
    double end = 0;
    std::size_t nextPoint = 0;
    int nextPiece = 0;
};

ProgramStream::ProgramStream(const Job& job, const ProgramOptions& options)
{
    checkProgramSettings(job.settings);
    m_state = std::make_unique<State>(job, options);
}

ProgramStream::ProgramStream(ProgramStream&&) noexcept = default;
ProgramStream& ProgramStream::operator=(ProgramStream&&) noexcept = default;
ProgramStream::~ProgramStream() = default;

std::optional<ProgramLine> ProgramStream::next()
{
    State& state = *m_state;
    while (state.text.empty()) {
        if (ended())
            return {};
        state.writeNextPiece();
    }
    ProgramLine line{state.text.substr(0, state.text.find_first_of("\r\n")), state.point,
                     state.end};
    state.text.erase(0, state.text.find('\n') + 1);
    return line;
}

bool ProgramStream::ended() const
{
    return m_state->text.empty() && m_state->nextPoint == m_state->job.points().size();
}

double ProgramStream::nextTime() const
{
    return m_state->text.empty() ? m_state->end : m_state->start;
}

void ProgramStream::setSpeedFactor(double factor)
{
    m_state->sequencer.setSpeedFactor(factor);
}

void ProgramStream::setLift(double lift)
{
    m_state->sequencer.setLift(lift);
}

void ProgramStream::setPumpFactor(double factor)
{
    m_state->sequencer.setPumpFactor(factor);
}

} // namespace corbel
