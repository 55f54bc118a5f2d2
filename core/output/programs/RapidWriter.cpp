#include "core/output/programs/Writer.h"

namespace corbel {
namespace {

/// Outputs switch by TriggL, since SetDO and its like act early at a blended point. The cell
/// defines the tool, the work object and the signals.
class RapidWriter final : public Writer {
public:
    using Writer::Writer;

    void open(const std::string&) override { line("MODULE CorbelProgram"); }

    void begin() override
    {
        const Number blend{program().blend};
        const Number wide{1.5 * program().blend};
        line("VAR speeddata vMove:=[", Number{travelSpeed()}, ',', Number{machine().yawRate},
             ",5000,1000];");
        line("CONST zonedata zMove:=[FALSE,", blend, ',', wide, ',', wide, ",5,", wide, ",5];");
        line("VAR robtarget pHere;");
        for (int i = 1; i <= mostTriggers; ++i)
            line("VAR triggdata tr", i, ';');
        line("PROC main()");
        stopPump();
        setModes();
    }

    void takeStartPose(const Joints& joints, double carriage) override
    {
        put("MoveAbsJ [");
        for (std::size_t i = 0; i < joints.size(); ++i)
            put(i > 0 ? ',' : '[', Number{joints[i]});
        put("],");
        putExternalAxes(carriage);
        line("],v100,fine,tNozzle;");
    }

    void setModes() override { line("ConfL \\Off;"); }

    void rise(double z) override
    {
        setSpeed(travelSpeed());
        line("pHere:=CRobT(\\Tool:=tNozzle\\WObj:=wBed);");
        line("IF pHere.trans.z<", Number{z}, " THEN");
        line("pHere.trans.z:=", Number{z}, ';');
        line("MoveL pHere,vMove,fine", frames);
        line("ENDIF");
    }

    void approach(Vec3 to, double yaw) override
    {
        rise(to.z);
        put("MoveL ");
        putTarget(to, yaw);
        line(",vMove,fine", frames);
    }

    void startPump(double rate) override
    {
        m_signal.changesTo(signalFor(rate));
        line("SetAO aoPump,", m_signal.number(signalFor(rate)), ';');
        line("SetDO doPump,1;");
        wait(pumpLead());
    }

    void move(const Move& move) override
    {
        if (move.length > 0.1)
            setSpeed(move.length / move.duration);
        const int triggers = defineTriggers(move);
        put(triggers > 0 ? "TriggL " : "MoveL ");
        putTarget(move.to, move.yaw);
        put(",vMove", triggers > 0 ? ",tr1" : "");
        for (int i = 2; i <= triggers; ++i)
            put("\\T", i, ":=tr", i);
        line(move.room > 0 && program().blend > 0 ? ",zMove" : ",fine", frames);
    }

    void end() override
    {
        stopPump();
        line("ENDPROC");
        line("ENDMODULE");
    }

private:
    static constexpr int mostTriggers = 6;
    static constexpr std::string_view frames = ",tNozzle\\WObj:=wBed;";

    int defineTriggers(const Move& move)
    {
        // A num holds 23 bits exactly, so a group signal takes up to three plates of 7 bits.
        constexpr int groupSize = 3;
        int count = 0;
        const auto define = [&](const auto&... what) {
            line("TriggIO tr", ++count, ",0\\Start", what..., ';');
        };
        if (move.stopsPump)
            define("\\DOp:=doPump,0");
        if (const double signal = signalFor(move.pumpRate); m_signal.changesTo(signal))
            define("\\AOp:=aoPump,", m_signal.number(signal));
        for (int first = 0; move.plates && first < carriedPlates(); first += groupSize) {
            const int last = std::min(first + groupSize, carriedPlates());
            int value = 0;
            for (int k = first; k < last; ++k)
                value |= (*move.plates)[k] << 7 * (k - first);
            if (platesChange(*move.plates, first, last))
                define("\\GOp:=goPlates", first / groupSize + 1, ',', value);
        }
        return count;
    }

    void putExternalAxes(double carriage)
    {
        if (hasTrack())
            put('[', Number{carriage});
        put(hasTrack() ? "" : "[9E9", ",9E9,9E9,9E9,9E9,9E9]");
    }

    /// The quadrants of axes 1, 4 and 6, and which of the eight configurations it is.
    void putConfiguration(const std::optional<Joints>& joints)
    {
        if (!joints) {
            put("[0,0,0,0],");
            return;
        }
        const auto quadrant = [&](int axis) {
            return static_cast<int>(std::floor(((*joints)[axis - 1] + 0.0005) / 90));
        };
        const int way = robot()->arm().configurationOf(*joints);
        put('[', quadrant(1), ',', quadrant(4), ',', quadrant(6), ',',
            (way & Arm::OtherShoulder ? 4 : 0) + (way & Arm::OtherElbow ? 2 : 0) +
                (way & Arm::OtherWrist ? 1 : 0),
            "],");
    }

    void putTarget(Vec3 to, double yaw)
    {
        const auto [w, x, y, z] = toolQuaternion(yaw, program().toolAxis);
        put("[[", Number{to.x}, ',', Number{to.y}, ',', Number{to.z}, "],[", Number{w, 6}, ',',
            Number{x, 6}, ',', Number{y, 6}, ',', Number{z, 6}, "],");
        putConfiguration(jointsAt(to, yaw));
        putExternalAxes(robot() ? robot()->carriageFor(to) : 0);
        put(']');
    }

    void setSpeed(double speed)
    {
        if (m_speed.changesTo(speed))
            line("vMove.v_tcp:=", m_speed.number(std::max(speed, 0.1)), ';');
    }

    void stopPump() override
    {
        line("SetDO doPump,0;");
        line("SetAO aoPump,0;");
    }

    void halt(const std::string& message) override
    {
        line("TPWrite \"", message, "\";");
        line("Stop;");
    }

    Modal<1> m_speed;
    Modal<3> m_signal;
};

} // namespace

std::unique_ptr<Writer> makeRapidWriter(const Settings& settings, std::string& text)
{
    return std::make_unique<RapidWriter>(settings, text);
}

} // namespace corbel
