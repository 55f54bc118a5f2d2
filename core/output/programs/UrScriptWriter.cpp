#include "core/output/programs/Writer.h"

namespace corbel {
namespace {

/// Lengths are metres and angles radians. What stands between two moves runs as the first blends
/// into the second. A controller wants all but the first and last lines indented.
class UrScriptWriter final : public Writer {
public:
    using Writer::Writer;

    void open(const std::string&) override { line("def corbel():"); }

    void begin() override
    {
        stopPump();
        line("  bed = p[0,0,0,0,0,0]"); // The start script says where the bed is.
    }

    void takeStartPose(const Joints& joints, double) override
    {
        put("  movej(");
        for (std::size_t i = 0; i < joints.size(); ++i)
            put(i > 0 ? ',' : '[', Number{radians(joints[i]), 5});
        line("],a=0.5,v=0.3)");
    }

    void rise(double z) override
    {
        line("  here = pose_trans(pose_inv(bed),get_actual_tcp_pose())");
        line("  if here[2] < ", metres(z), ':');
        line("    here[2] = ", metres(z));
        line("    movel(pose_trans(bed,here),a=", metres(machine().acceleration),
             ",v=", metres(travelSpeed()), ')');
        line("  end");
    }

    void approach(Vec3 to, double yaw) override
    {
        rise(to.z);
        putMove("movel", to, yaw);
        line(",v=", metres(travelSpeed()), ')');
    }

    void startPump(double rate) override
    {
        m_signal = {};
        setRate(rate);
        switchPump("True");
        wait(pumpLead());
    }

    void move(const Move& move) override
    {
        if (move.stopsPump)
            switchPump("False");
        setRate(move.pumpRate);
        for (int k = 0; move.plates && k < carriedPlates(); ++k) {
            if (platesChange(*move.plates, k, k + 1))
                line("  write_output_integer_register(", program().plateOutput + k, ',',
                     int{(*move.plates)[k]}, ')');
        }
        // Only movep holds its speed through blends, but a turn on the spot has no speed to hold.
        const bool onTheSpot = move.length < 0.1;
        putMove(onTheSpot ? "movel" : "movep", move.to, move.yaw);
        if (onTheSpot) {
            line(",t=", Number{move.duration, 4}, ')');
            return;
        }
        // Blends that overlap make the robot skip a point.
        line(",v=", metres(move.length / move.duration),
             ",r=", metres(std::min(program().blend, 0.45 * move.room)), ')');
    }

    void end() override
    {
        stopPump();
        line("end");
    }

private:
    static Number metres(double millimetres) { return {millimetres / 1000, 6}; }

    void putMove(std::string_view kind, Vec3 to, double yaw)
    {
        const auto [w, x, y, z] = toolQuaternion(std::remainder(yaw, 360), program().toolAxis);
        const Vec3 turn = normalized(Vec3{x, y, z}) * (2 * std::acos(w));
        put("  ", kind, "(pose_trans(bed,p[", metres(to.x), ',', metres(to.y), ',', metres(to.z),
            ',', Number{turn.x, 5}, ',', Number{turn.y, 5}, ',', Number{turn.z, 5},
            "]),a=", metres(machine().acceleration));
    }

    void setRate(double rate)
    {
        if (const double signal = signalFor(rate); m_signal.changesTo(signal))
            line("  set_standard_analog_out(", program().rateOutput, ',', m_signal.number(signal),
                 ')');
    }

    void switchPump(std::string_view state)
    {
        line("  set_standard_digital_out(", program().pumpOutput, ',', state, ')');
    }

    void stopPump() override
    {
        switchPump("False");
        setRate(0);
    }

    void halt(const std::string& message) override
    {
        line("  popup(\"", message, "\",title=\"Corbel\",blocking=True)");
    }

    Modal<3> m_signal;
};

} // namespace

std::unique_ptr<Writer> makeUrScriptWriter(const Settings& settings, std::string& text)
{
    return std::make_unique<UrScriptWriter>(settings, text);
}

} // namespace corbel
