#include "core/output/programs/GcodeWriter.h"

#include <QRegularExpression>

namespace corbel {
namespace {

/// The pump is the extruder, and E counts millilitres.
class ExtruderWriter : public GcodeWriter {
public:
    ExtruderWriter(const Settings& settings, std::string& text) : GcodeWriter(settings, text, 'A')
    {
    }

    void begin() override
    {
        setModes();
        line("M302 P1"); // There is no heater to wait for. A build without one does not know this.
    }

    void setModes() override
    {
        line("G21");
        line("G90");
        line("M83");
    }

    void startPump(double rate) override
    {
        const double volume = rate * pumpLead();
        const int pieces = piecesFor(volume);
        for (int piece = 0; volume > 0 && piece < pieces; ++piece) {
            put("G1 E", Number{volume / pieces, 4});
            putFeed(60 * rate);
            line();
        }
    }

    void move(const Move& move) override
    {
        const double volume = move.pumpRate * move.duration;
        const int pieces = piecesFor(volume);
        for (int piece = 1; piece <= pieces; ++piece) {
            const double share = static_cast<double>(piece) / pieces;
            putAxes(mix(move.from, move.to, share), move.yaw - (1 - share) * move.turn);
            if (volume > 0)
                put(" E", Number{volume / pieces, 4});
            putFeed(move);
            line();
        }
    }

    void stopPump() override {} // It runs only within a move.
    void end() override { line("M400"); }

private:
    /// In one move, mL. Marlin drops more than EXTRUDE_MAXLENGTH, 200 by default.
    virtual double mostVolume() const { return 190; }
    int piecesFor(double volume) const { return 1 + static_cast<int>(volume / mostVolume()); }
};

class MarlinWriter final : public ExtruderWriter {
public:
    using ExtruderWriter::ExtruderWriter;

    void begin() override
    {
        ExtruderWriter::begin();
        line("M84 S0"); // Or the motors let go after two minutes of a wait.
    }

    /// Marlin sums E in a float, in which a small move is lost beside a large sum.
    void move(const Move& move) override
    {
        constexpr double mostSum = 1000; // mL, which a float holds to 0.0001
        if (move.pumpRate > 0 && m_sum > mostSum) {
            line("G92 E0");
            m_sum = 0;
        }
        m_sum += move.pumpRate * move.duration;
        ExtruderWriter::move(move);
    }

    void startPump(double rate) override
    {
        line("G92 E0");
        m_sum = rate * pumpLead();
        ExtruderWriter::startPump(rate);
    }

private:
    /// Marlin reads words all through the line, and would end the wait after 5 s for "bars 5".
    void halt(const std::string& message) override
    {
        static const QRegularExpression timeLimit(R"([PpSs] *\K(?=[-+.]*\d))");
        QString shown = QString::fromStdString(message).replace(timeLimit, "#");
        line("M400");
        line("M0 ", shown.left(traitsOf(Dialect::Marlin).longestLine - 3).toStdString());
    }

    double m_sum = infinity;
};

class RepRapFirmwareWriter final : public ExtruderWriter {
public:
    using ExtruderWriter::ExtruderWriter;

    void begin() override
    {
        line("T0"); // It extrudes only with a tool selected.
        ExtruderWriter::begin();
    }

private:
    /// Here M0 would end the job.
    void halt(const std::string& message) override
    {
        line("M400");
        line("M291 P\"", message, "\" R\"Corbel\" S2");
    }
};

class KlipperWriter final : public ExtruderWriter {
public:
    using ExtruderWriter::ExtruderWriter;

    void begin() override
    {
        setModes();
        if (nozzleTurns())
            line(bindAxis); // To none, so that the start script can home it.
    }

    /// Klipper would pass over the word of an axis that is not bound, and say nothing.
    void approach(Vec3 to, double yaw) override
    {
        if (nozzleTurns()) {
            line(bindAxis);
            line(bindAxis, letterOf(program().rotaryAxis, 'A'),
                 " LIMIT_VELOCITY=", Number{machine().yawRate},
                 " INSTANTANEOUS_CORNER_VELOCITY=", Number{machine().yawRate / 2});
        }
        ExtruderWriter::approach(to, yaw);
    }

private:
    static constexpr std::string_view bindAxis = "MANUAL_STEPPER STEPPER=nozzle GCODE_AXIS=";

    /// Klipper refuses more than max_extrude_only_distance, 50 by default, unless X or Y moves.
    double mostVolume() const override { return 45; }

    void halt(const std::string& message) override
    {
        line("M400");
        line("M117 ", message);
        line("PAUSE");
    }
};

} // namespace

std::unique_ptr<Writer> makeKlipperWriter(const Settings& settings, std::string& text)
{
    return std::make_unique<KlipperWriter>(settings, text);
}

std::unique_ptr<Writer> makeMarlinWriter(const Settings& settings, std::string& text)
{
    return std::make_unique<MarlinWriter>(settings, text);
}

std::unique_ptr<Writer> makeRepRapFirmwareWriter(const Settings& settings, std::string& text)
{
    return std::make_unique<RepRapFirmwareWriter>(settings, text);
}

} // namespace corbel
