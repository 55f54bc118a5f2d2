#include "core/output/programs/GcodeWriter.h"
#include "core/plan/job/BeadMove.h"

namespace corbel {
namespace {

/// M62, M63 and M67 act as the next move starts. M64, M65 and M68 act at once and break blending.
class LinuxCncWriter final : public GcodeWriter {
public:
    LinuxCncWriter(const Settings& settings, std::string& text) : GcodeWriter(settings, text, 'C')
    {
        for (int k = 0; k < carriedPlates(); ++k)
            m_plateWords[k] = "M67 E" + std::to_string(program().plateOutput + k) + " Q";
    }

    void begin() override
    {
        stopPump(); // An aborted program leaves its outputs as they were.
        line("G40 G80");
        setModes();
    }

    void setModes() override
    {
        line("G17 G91.1"); // Arcs are level, and their centres count from their starts.
        // Q0 keeps LinuxCNC from merging moves, and their outputs with them.
        if (program().blend > 0)
            line("G21 G90 G94 G64 P", Number{program().blend}, " Q0");
        else
            line("G21 G90 G94 G61");
    }

    void startPump(double rate) override
    {
        m_signal.changesTo(signalFor(rate));
        line("M68 E", program().rateOutput, " Q", m_signal.number(signalFor(rate)));
        line("M64 P", program().pumpOutput);
        wait(pumpLead());
    }

    void move(const Move& move) override
    {
        if (move.stopsPump)
            line("M63 P", program().pumpOutput);
        if (const double signal = signalFor(move.pumpRate); m_signal.changesTo(signal))
            line("M67 E", program().rateOutput, " Q", m_signal.number(signal));
        for (int k = 0; move.plates && k < carriedPlates(); ++k) {
            if (platesChange(*move.plates, k, k + 1))
                line(m_plateWords[k], int{(*move.plates)[k]});
        }
        putWay(move);
        putFeed(move);
        line();
    }

    void end() override
    {
        stopPump();
        line("M2");
    }

    void beginLoop(int number, int passes, const Climb& climb) override
    {
        m_climb = {.z = climb.z, .yaw = nozzleTurns() ? climb.yaw : 0};
        line("#<lift>=0");
        line("#<turn>=0");
        line('o', firstLoop + number, " repeat [", passes, ']');
    }

    void endLoop(int number) override
    {
        line("#<lift>=[#<lift>+", Number{m_climb.z, 6}, ']');
        line("#<turn>=[#<turn>+", Number{m_climb.yaw}, ']');
        line('o', firstLoop + number, " endrepeat");
        m_climb = {};
    }

private:
    static constexpr int firstLoop = 9000; ///< Clear of the numbers that scripts tend to use.

    /// In a loop, a word that climbs has a parameter added to it.
    template <int Decimals>
    bool putClimbing(char letter, Modal<Decimals>& word, double value, double climb,
                     std::string_view parameter)
    {
        if (climb == 0)
            return putWord(letter, word, value);
        const bool changes = word.changesTo(value);
        if (changes)
            put(' ', letter, '[', word.number(value), '+', parameter, ']');
        return changes;
    }

    void stopPump() override
    {
        line("M65 P", program().pumpOutput);
        line("M68 E", program().rateOutput, " Q0");
    }

    /// To a ten-thousandth, or the halves of a short line would meet at a kink.
    void putWay(const Move& move)
    {
        put(move.bend == 0 ? "G1" : move.bend < 0 ? "G2" : "G3");
        bool any = putWord('X', m_place[0], move.to.x);
        any |= putWord('Y', m_place[1], move.to.y);
        any |= putClimbing('Z', m_place[2], move.to.z, m_climb.z, "#<lift>");
        any |= nozzleTurns() && putClimbing(letterOf(program().rotaryAxis, 'C'), m_heading,
                                            move.yaw, m_climb.yaw, "#<turn>");
        if (!any)
            put(" X", m_place[0].number(move.to.x));
        if (move.bend != 0) {
            const Vec2 centre = arcCentre({}, (move.to - move.from).xy(), move.bend);
            put(" I", Number{centre.x}, " J", Number{centre.y});
        }
    }

    std::array<Modal<4>, 3> m_place;
    Modal<2> m_heading;
    std::array<std::string, plateCount> m_plateWords;
    Modal<4> m_signal;
    Climb m_climb; ///< Of the loop that is open.
};

} // namespace

std::unique_ptr<Writer> makeLinuxCncWriter(const Settings& settings, std::string& text)
{
    return std::make_unique<LinuxCncWriter>(settings, text);
}

} // namespace corbel
