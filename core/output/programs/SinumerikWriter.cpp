#include "core/output/programs/GcodeWriter.h"

namespace corbel {
namespace {

/// The pump hangs on a digital and an analog output of the NCK. To assign one stops the look-ahead,
/// so on the move a synchronized action does it, as the next block starts.
class SinumerikWriter final : public GcodeWriter {
public:
    SinumerikWriter(const Settings& settings, std::string& text) : GcodeWriter(settings, text, 'C')
    {
    }

    void begin() override
    {
        stopPump();
        setModes();
    }

    void setModes() override
    {
        line("G17 G40 G90 G94 G710");
        line("FGROUP(X,Y,Z)"); // F is the tip's speed, however the nozzle turns.
        if (program().blend > 0)
            line("G641 ADIS=", Number{program().blend});
        else
            line("G60");
    }

    void startPump(double rate) override
    {
        m_signal.changesTo(millivoltsFor(rate));
        line("$A_OUTA[", program().rateOutput, "]=", m_signal.number(millivoltsFor(rate)));
        line("$A_OUT[", program().pumpOutput, "]=1");
        wait(pumpLead());
    }

    void move(const Move& move) override
    {
        if (move.stopsPump)
            line("WHEN TRUE DO $A_OUT[", program().pumpOutput, "]=0");
        if (const double signal = millivoltsFor(move.pumpRate); m_signal.changesTo(signal))
            line("WHEN TRUE DO $A_OUTA[", program().rateOutput, "]=", m_signal.number(signal));
        putAxes(move.to, move.yaw);
        putFeed(move);
        line();
    }

    void stopPump() override
    {
        line("$A_OUT[", program().pumpOutput, "]=0");
        line("$A_OUTA[", program().rateOutput, "]=0");
    }

    void end() override
    {
        stopPump();
        line("M30");
    }

private:
    double millivoltsFor(double rate) const { return 10000 * signalFor(rate); }

    void halt(const std::string& message) override
    {
        line("MSG(\"", message, "\")");
        line("M0");
        line("MSG()");
    }

    Modal<0> m_signal;
};

} // namespace

std::unique_ptr<Writer> makeSinumerikWriter(const Settings& settings, std::string& text)
{
    return std::make_unique<SinumerikWriter>(settings, text);
}

} // namespace corbel
