#include "core/output/programs/Writer.h"

namespace corbel {
namespace {

/// Outputs switch by TRIGGER, since a plain assignment would stop the advance run and the robot.
class KrlWriter final : public Writer {
public:
    using Writer::Writer;

    void open(const std::string& name) override
    {
        line("&ACCESS RVP");
        line("&REL 1");
        line("DEF ", name, "()");
    }

    void begin() override
    {
        line("BAS(#INITMOV,0)");
        stopPump();
        line("BAS(#VEL_PTP,10)");
        setModes();
        line("PTP $AXIS_ACT"); // The first move must be a PTP.
    }

    void takeStartPose(const Joints& joints, double carriage) override
    {
        put("PTP {");
        for (int i = 0; i < std::ssize(joints); ++i)
            put(i > 0 ? ",A" : "A", i + 1, ' ', Number{joints[i]});
        if (hasTrack())
            put(",E1 ", Number{carriage});
        line('}');
    }

    void setModes() override
    {
        line("$TOOL=TOOL_DATA[", program().tool, ']');
        line("$LOAD=LOAD_DATA[", program().tool, ']');
        line("$BASE=BASE_DATA[", program().base, ']');
        line("$ADVANCE=5");
        line("$ACC.CP=", Number{machine().acceleration / 1000});
        line("$VEL.ORI1=", Number{machine().yawRate});
        line("$VEL.ORI2=", Number{machine().yawRate});
        line("$APO.CDIS=", Number{program().blend});
    }

    void rise(double z) override
    {
        setSpeed(travelSpeed());
        line("IF $POS_ACT.Z<", Number{z}, " THEN");
        line("LIN {Z ", Number{z}, '}');
        line("ENDIF");
    }

    void approach(Vec3 to, double yaw) override
    {
        rise(to.z);
        putLin(to, yaw, jointsAt(to, yaw));
        line();
    }

    void startPump(double rate) override
    {
        m_signal.changesTo(signalFor(rate));
        line("$ANOUT[", program().rateOutput, "]=", m_signal.number(signalFor(rate)));
        line("$OUT[", program().pumpOutput, "]=TRUE");
        wait(pumpLead());
    }

    void move(const Move& move) override
    {
        if (move.length > 0.1)
            setSpeed(move.length / move.duration);
        if (move.stopsPump)
            line(trigger, "$OUT[", program().pumpOutput, "]=FALSE");
        if (const double signal = signalFor(move.pumpRate); m_signal.changesTo(signal))
            line(trigger, "$ANOUT[", program().rateOutput, "]=", m_signal.number(signal));
        if (move.plates)
            setPlates(*move.plates);
        putLin(move.to, move.yaw);
        line(move.room > 0 && program().blend > 0 ? " C_DIS" : "");
    }

    void end() override
    {
        stopPump();
        line("END");
        if (carriesPlates())
            definePlates();
    }

private:
    static constexpr std::string_view trigger = "TRIGGER WHEN DISTANCE=0 DELAY=0 DO ";

    /// Status and turn, as KUKA counts them.
    void putPosture(const Joints& joints)
    {
        const int way = robot()->arm().configurationOf(joints);
        int turn = 0;
        for (std::size_t k = 0; k < joints.size(); ++k)
            turn |= joints[k] < -0.0005 ? 1 << k : 0;
        put(",S ", way ^ Arm::OtherElbow, ",T ", turn);
    }

    void putLin(Vec3 to, double yaw, const std::optional<Joints>& joints = {})
    {
        put("LIN {X ", Number{to.x}, ",Y ", Number{to.y}, ",Z ", Number{to.z}, ",A ",
            Number{std::remainder(yaw, 360), 2},
            program().toolAxis == ToolAxis::Z ? ",B 0,C 180" : ",B 90,C 0");
        if (joints)
            putPosture(*joints);
        if (hasTrack())
            put(",E1 ", Number{robot()->carriageFor(to)});
        put('}');
    }

    void setSpeed(double speed)
    {
        const double metres = std::max(speed / 1000, 0.0001);
        if (m_speed.changesTo(metres))
            line("$VEL.CP=", m_speed.number(metres));
    }

    void setPlates(const Plates& plates)
    {
        if (!platesChange(plates, 0, carriedPlates()))
            return;
        put(trigger, "plates");
        for (int k = 0; k < carriedPlates(); ++k)
            put(k > 0 ? ',' : '(', int{plates[k]});
        line(") PRIO=-1");
    }

    void stopPump() override
    {
        line("$OUT[", program().pumpOutput, "]=FALSE");
        line("$ANOUT[", program().rateOutput, "]=0");
    }

    void halt(const std::string& message) override
    {
        line("MsgNotify(\"", message, "\",\"Corbel\")");
        line("HALT");
    }

    /// One call for all keeps the program small.
    void definePlates()
    {
        put("DEF plates");
        for (int k = 0; k < carriedPlates(); ++k)
            put(k > 0 ? ',' : '(', 'p', k + 1, ":IN");
        line(')');
        for (int k = 0; k < carriedPlates(); ++k)
            line("DECL INT p", k + 1);
        for (int k = 0; k < carriedPlates(); ++k) {
            const int first = program().plateOutput + k * krlPlateBits;
            line("SIGNAL plate", k + 1, " $OUT[", first, "] TO $OUT[", first + krlPlateBits - 1,
                 ']');
        }
        for (int k = 0; k < carriedPlates(); ++k)
            line("plate", k + 1, "=p", k + 1);
        line("END");
    }

    Modal<4> m_speed;
    Modal<3> m_signal;
};

} // namespace

std::unique_ptr<Writer> makeKrlWriter(const Settings& settings, std::string& text)
{
    return std::make_unique<KrlWriter>(settings, text);
}

} // namespace corbel
