#include "tests/output/programs/ReadBack.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/plan/job/Job.h"
#include "tests/support/Testing.h"

#include <QMap>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

#include <functional>

namespace corbel::test {
namespace {

using Numbers = std::vector<double>;

/// Matches whole lines against forms in which # stands for a number and @ for any text.
class Controller {
public:
    explicit Controller(const Settings& settings) : program(settings.program) {}

    void on(const QString& form, std::function<void(const Numbers&)> action)
    {
        QString pattern = QRegularExpression::escape(form);
        pattern.replace("\\#", R"((-?\d+(?:\.\d+)?))").replace("\\@", ".*");
        m_forms.emplace_back(QRegularExpression(QRegularExpression::anchoredPattern(pattern)),
                             std::move(action));
    }

    /// The one @ of the form is a message to the operator.
    void onMessage(const QString& form, bool halts)
    {
        on(form, [=, this](const Numbers&) {
            const qsizetype start = form.indexOf(u'@');
            message = m_line.mid(start).chopped(form.size() - start - 1);
            if (halts)
                halt();
        });
    }

    void onHalt(const QString& form)
    {
        on(form, [this](const Numbers&) { halt(); });
    }

    void halt() { run.halts.push_back({run.steps.size(), std::exchange(message, {}), pumpOn}); }

    void accept(const QStringList& forms)
    {
        for (const QString& form : forms)
            on(form, [](const Numbers&) {});
    }

    void execute(const QString& line)
    {
        m_line = line;
        for (const auto& [pattern, action] : m_forms) {
            const QRegularExpressionMatch match = pattern.match(line);
            if (!match.hasMatch())
                continue;
            Numbers numbers;
            for (const QString& word : match.capturedTexts().mid(1))
                numbers.push_back(word.toDouble());
            action(numbers);
            return;
        }
        run.strangeLines << line;
    }

    Run finish()
    {
        run.pumpLeftOn = pumpOn;
        return run;
    }

    double rate() const { return pumpOn ? signal * program.pumpFullRate * 1000 / 60 : 0; }
    void dwell(double seconds)
    {
        state.primed += rate() * seconds;
        state.waited += pumpOn ? 0 : seconds;
    }
    void setPlate(double plate, double steps)
    {
        state.plates.at(static_cast<int>(plate)) = static_cast<std::uint8_t>(steps);
    }

    void setAnalog(double output, double value)
    {
        if (output == program.rateOutput)
            signal = value;
        else
            setPlate(output - program.plateOutput, value);
    }

    void setDigital(double output, bool on)
    {
        if (output == program.pumpOutput)
            pumpOn = on;
    }

    void move(Vec3 to, double yaw, double duration)
    {
        state = {to, yaw, duration, state.blend, rate(), state.primed, state.plates, state.waited};
        run.steps.push_back(state);
        state.primed = state.waited = 0;
    }

    /// Straight up or down, if the condition before it held.
    void riseTo(double z)
    {
        if (knowsPlace && condition)
            move(atHeight(state.to.xy(), z), state.yaw, std::abs(z - state.to.z) / speed);
    }

    void takeStartPose() { run.leftForStartPose = state.to; }

    /// At a feed per minute along X, Y and Z, or in degrees if those stand still.
    void feedTo(Vec3 to, double yaw)
    {
        const double way = to == state.to ? std::abs(yaw - state.yaw) : distance(to, state.to);
        move(to, yaw, 60 * way / speed);
    }

    /// Round a centre in the XY plane, at a feed along the helix. To end where it starts is to make
    /// a full circle.
    void arcTo(Vec3 to, double yaw, Vec2 centre, bool clockwise)
    {
        const Vec2 start = state.to.xy() - centre;
        const Vec2 end = to.xy() - centre;
        if (std::abs(length(start) - length(end)) > 0.005)
            run.strangeLines << "An arc ends off its circle";
        double sweep = std::atan2(cross(start, end), dot(start, end));
        if (clockwise ? sweep >= 0 : sweep <= 0)
            sweep += radians(clockwise ? -360 : 360);
        move(to, yaw, 60 * std::hypot(sweep * length(start), to.z - state.to.z) / speed);
        run.steps.back().centre = centre;
        run.steps.back().sweep = sweep;
    }

    /// From the tool's X and Z axes, one of which must point down.
    void moveRobot(Vec3 to, Vec3 x, Vec3 z, double blend)
    {
        const auto [down, ahead] =
            program.toolAxis == ToolAxis::Z ? std::pair(z, x) : std::pair(x, z);
        if (distance(down, Vec3{0, 0, -1}) > 1e-4)
            run.strangeLines << "The tool does not point down";
        state.blend = blend;
        const double turn = std::remainder(degrees(std::atan2(ahead.y, ahead.x)) - state.yaw, 360);
        move(to, state.yaw + turn, distance(to, state.to) / speed);
    }

    const ProgramSettings& program;
    Run run;
    Step state;
    bool pumpOn = false;
    double signal = 0;
    double speed = 0;
    double blend = 0;
    QString message;
    bool knowsPlace = false;
    bool condition = true; ///< Of the IF that is open.
    double height = 0;     ///< Of the position that a program has read and changed.

private:
    QString m_line;
    std::vector<std::pair<QRegularExpression, std::function<void(const Numbers&)>>> m_forms;
};

/// Rodrigues' formula, with the angle in radians.
Vec3 turned(Vec3 v, Vec3 axis, double angle)
{
    return v * std::cos(angle) + cross(axis, v) * std::sin(angle) +
           axis * (dot(axis, v) * (1 - std::cos(angle)));
}

void moveTurned(Controller& c, Vec3 to, Vec3 axis, double angle, double blend)
{
    c.moveRobot(to, turned({1, 0, 0}, normalized(axis), angle),
                turned({0, 0, 1}, normalized(axis), angle), blend);
}

void teachKrl(Controller& c)
{
    const auto lin = [&c](const Numbers& n, double blend) {
        const auto axis = [&](Vec3 v) {
            v = turned(v, {1, 0, 0}, radians(n[5]));
            return turned(turned(v, {0, 1, 0}, radians(n[4])), {0, 0, 1}, radians(n[3]));
        };
        c.moveRobot({n[0], n[1], n[2]}, axis({1, 0, 0}), axis({0, 0, 1}), blend);
    };
    c.on("LIN {X #,Y #,Z #,A #,B #,C #} C_DIS", [&c, lin](const Numbers& n) { lin(n, c.blend); });
    c.on("LIN {X #,Y #,Z #,A #,B #,C #}", [lin](const Numbers& n) { lin(n, 0); });
    c.on("LIN {X #,Y #,Z #,A #,B #,C #,S #,T #}", [lin](const Numbers& n) { lin(n, 0); });
    c.on("$VEL.CP=#", [&c](const Numbers& n) { c.speed = 1000 * n[0]; });
    c.on("$APO.CDIS=#", [&c](const Numbers& n) { c.blend = n[0]; });
    const QString trigger = "TRIGGER WHEN DISTANCE=0 DELAY=0 DO ";
    for (const QString& start : {trigger, QString()}) {
        // A plain assignment would break the blend before it.
        const auto check = [&c, start] {
            if (start.isEmpty() && c.state.blend > 0)
                c.run.strangeLines << "An output stops the advance run";
        };
        c.on(start + "$ANOUT[#]=#", [&c, check](const Numbers& n) {
            check();
            c.setAnalog(n[0], n[1]);
        });
        c.on(start + "$OUT[#]=TRUE", [&c, check](const Numbers& n) {
            check();
            c.setDigital(n[0], true);
        });
        c.on(start + "$OUT[#]=FALSE", [&c, check](const Numbers& n) {
            check();
            c.setDigital(n[0], false);
        });
    }
    c.on(trigger + "plates(#,#,#,#,#,#,#,#,#,#) PRIO=-1", [&c](const Numbers& n) {
        for (int k = 0; k < plateCount; ++k)
            c.setPlate(k, n[k]);
    });
    c.onMessage(R"(MsgNotify("@","Corbel"))", false);
    c.onHalt("HALT");
    c.on("WAIT SEC #", [&c](const Numbers& n) { c.dwell(n[0]); });
    c.on("IF $POS_ACT.Z<# THEN", [&c](const Numbers& n) { c.condition = c.state.to.z < n[0]; });
    c.on("LIN {Z #}", [&c](const Numbers& n) { c.riseTo(n[0]); });
    c.on("PTP {A1 #,A2 #,A3 #,A4 #,A5 #,A6 #}", [&c](const Numbers&) { c.takeStartPose(); });
    c.accept({"; @", "&ACCESS RVP", "&REL 1", "DEF program()", "BAS(@)", "$TOOL=TOOL_DATA[#]",
              "$LOAD=LOAD_DATA[#]", "$BASE=BASE_DATA[#]", "$ADVANCE=5", "$ACC.CP=#", "$VEL.ORI#=#",
              "PTP $AXIS_ACT", "ENDIF", "END", "DEF plates(@)", "DECL INT p#",
              "SIGNAL plate# $OUT[#] TO $OUT[#]", "plate#=p#"});
}

void teachRapid(Controller& c)
{
    // A trigger acts only if a move names it.
    const auto triggers = std::make_shared<QMap<double, std::function<void()>>>();
    const auto define = [&](const QString& what,
                            const std::function<void(const Numbers&)>& action) {
        c.on("TriggIO tr#,0\\Start\\" + what,
             [=](const Numbers& n) { (*triggers)[n[0]] = [=] { action(n); }; });
    };
    define("DOp:=doPump,#;", [&c](const Numbers& n) { c.pumpOn = n[1] == 1; });
    define("AOp:=aoPump,#;", [&c](const Numbers& n) { c.signal = n[1]; });
    define("GOp:=goPlates#,#;", [&c](const Numbers& n) {
        for (int k = 0; k < (n[1] < 4 ? 3 : 1); ++k)
            c.setPlate(3 * (n[1] - 1) + k, static_cast<int>(n[2]) >> 7 * k & 127);
    });
    const QString target = " [[#,#,#],[#,#,#,#],[#,#,#,#],[9E9,9E9,9E9,9E9,9E9,9E9]],vMove";
    for (int count = 0; count <= 6; ++count) {
        const QString start =
            count == 0 ? "MoveL" + target
                       : "TriggL" + target + ",tr#" + QString("\\T#:=tr#").repeated(count - 1);
        for (const bool fine : {false, true}) {
            c.on(start + (fine ? ",fine" : ",zMove") + ",tNozzle\\WObj:=wBed;",
                 [&c, triggers, fine](const Numbers& n) {
                     for (std::size_t i = 11; i < n.size(); i += 2)
                         triggers->take(n[i])();
                     if (std::abs(std::hypot(n[3], length(Vec3{n[4], n[5], n[6]})) - 1) > 1e-5)
                         c.run.strangeLines << "A quaternion is not normalised";
                     moveTurned(c, {n[0], n[1], n[2]}, {n[4], n[5], n[6]}, 2 * std::acos(n[3]),
                                fine ? 0 : c.blend);
                 });
        }
    }
    c.on("vMove.v_tcp:=#;", [&c](const Numbers& n) { c.speed = n[0]; });
    c.on("CONST zonedata zMove:=[FALSE,#,#,#,#,#,#];", [&c](const Numbers& n) { c.blend = n[0]; });
    c.on("SetAO aoPump,#;", [&c](const Numbers& n) { c.signal = n[0]; });
    c.on("SetDO doPump,#;", [&c](const Numbers& n) { c.pumpOn = n[0] == 1; });
    c.onMessage(R"(TPWrite "@";)", false);
    c.onHalt("Stop;");
    c.on("WaitTime #;", [&c](const Numbers& n) { c.dwell(n[0]); });
    c.on("IF pHere.trans.z<# THEN", [&c](const Numbers& n) { c.condition = c.state.to.z < n[0]; });
    c.on("pHere.trans.z:=#;", [&c](const Numbers& n) { c.height = n[0]; });
    c.on("MoveL pHere,@;", [&c](const Numbers&) { c.riseTo(c.height); });
    c.on("MoveAbsJ [[#,#,#,#,#,#],@;", [&c](const Numbers&) { c.takeStartPose(); });
    c.accept({"! @", "MODULE CorbelProgram", "VAR @;", "PROC main()", "ConfL \\Off;",
              "pHere:=CRobT(@);", "ENDIF", "ENDPROC", "ENDMODULE"});
}

void teachUrScript(Controller& c)
{
    const auto go = [&c](const Numbers& n, double speed, double radius) {
        const Vec3 turn{n[3], n[4], n[5]};
        c.speed = 1000 * speed;
        moveTurned(c, Vec3{n[0], n[1], n[2]} * 1000, turn, length(turn), 1000 * radius);
    };
    const QString pose = "(pose_trans(bed,p[#,#,#,#,#,#]),a=#,";
    c.on("movep" + pose + "v=#,r=#)", [go](const Numbers& n) { go(n, n[7], n[8]); });
    c.on("movel" + pose + "v=#)", [go](const Numbers& n) { go(n, n[7], 0); });
    c.on("movel" + pose + "t=#)", [go](const Numbers& n) { go(n, infinity, 0); });
    c.on("set_standard_analog_out(#,#)", [&c](const Numbers& n) { c.setAnalog(n[0], n[1]); });
    c.on("write_output_integer_register(#,#)",
         [&c](const Numbers& n) { c.setPlate(n[0] - c.program.plateOutput, n[1]); });
    c.on("set_standard_digital_out(#,True)", [&c](const Numbers& n) { c.setDigital(n[0], true); });
    c.on("set_standard_digital_out(#,False)",
         [&c](const Numbers& n) { c.setDigital(n[0], false); });
    c.onMessage(R"(popup("@",title="Corbel",blocking=True))", true);
    c.on("sleep(#)", [&c](const Numbers& n) { c.dwell(n[0]); });
    c.on("if here[2] < #:", [&c](const Numbers& n) { c.condition = c.state.to.z < 1000 * n[0]; });
    c.on("here[2] = #", [&c](const Numbers& n) { c.height = 1000 * n[0]; });
    c.on("movel(pose_trans(bed,here),a=#,v=#)", [&c](const Numbers& n) {
        c.speed = 1000 * n[1];
        c.riseTo(c.height);
    });
    c.on("movej([#,#,#,#,#,#],a=#,v=#)", [&c](const Numbers&) { c.takeStartPose(); });
    c.accept({"bed = p[#,#,#,#,#,#]", "here = @", "end"});
}

/// G-code's words may come in any order and number, so its moves are read word by word.
class GcodeMoves {
public:
    GcodeMoves(Controller& controller, Dialect dialect) : c(controller), m_dialect(dialect)
    {
        c.on("G93", [this](const Numbers&) { m_inverseTime = true; });
        c.on("G21 G90 G93", [this](const Numbers&) { m_inverseTime = true; });
        c.on("G94", [this](const Numbers&) { m_inverseTime = false; });
    }

    void execute(const QString& line)
    {
        static const QRegularExpression form(R"(^[A-Z]-?\d+(\.\d+)?$)");
        const bool cnc = m_dialect == Dialect::LinuxCnc || m_dialect == Dialect::Sinumerik;
        const QChar rotary = c.program.rotaryAxis == RotaryAxis::B ? u'B' : cnc ? u'C' : u'A';
        const bool grbl = m_dialect == Dialect::GrblHal;
        const bool arc = !line.startsWith("G1 ");
        const QString allowed = QString(arc ? "XYZFIJ" : "XYZF") + rotary +
                                (grbl  ? "S"
                                 : cnc ? ""
                                       : "E");
        QMap<QChar, double> words;
        for (const QString& word : line.split(u' ').mid(1)) {
            if (!word.contains(form) || !allowed.contains(word[0]) || words.contains(word[0]))
                c.run.strangeLines << line;
            words[word[0]] = word.mid(1).toDouble();
        }
        const Vec3 to{words.value(u'X', c.state.to.x), words.value(u'Y', c.state.to.y),
                      words.value(u'Z', c.state.to.z)};
        const double yaw = words.value(rotary, c.state.yaw);
        c.speed = words.value(u'F', m_inverseTime ? 0 : c.speed);
        c.signal = words.contains(u'S') ? words[u'S'] / 1000 : c.signal;
        if (c.speed <= 0 || words.value(u'E') > 200)
            c.run.strangeLines << line;

        if (words.contains(u'E') && to == c.state.to && yaw == c.state.yaw) {
            c.state.primed += words[u'E'];
        } else if (arc) {
            c.arcTo(to, yaw, c.state.to.xy() + Vec2{words.value(u'I'), words.value(u'J')},
                    line.startsWith("G2 "));
        } else if (grbl) {
            const double way = std::hypot(distance(to, c.state.to), yaw - c.state.yaw);
            c.move(to, yaw, 60 * (m_inverseTime ? 1 : way) / c.speed);
        } else {
            c.feedTo(to, yaw);
            if (words.contains(u'E'))
                c.run.steps.back().pumpRate = words[u'E'] / c.state.duration;
        }
    }

private:
    Controller& c;
    Dialect m_dialect;
    bool m_inverseTime = false;
};

void teachKlipper(Controller& c)
{
    c.onMessage("M117 @", false);
    c.onHalt("PAUSE");
    c.on("G4 P#", [&c](const Numbers& n) { c.dwell(n[0] / 1000); });
    c.accept({"; @", "G21", "G90", "M83", "M400", "MANUAL_STEPPER STEPPER=nozzle GCODE_AXIS=@"});
}

void teachSinumerik(Controller& c)
{
    for (const QString& start : {QString(), QString("WHEN TRUE DO ")}) {
        c.on(start + "$A_OUT[#]=#", [&c](const Numbers& n) { c.setDigital(n[0], n[1] == 1); });
        c.on(start + "$A_OUTA[#]=#", [&c](const Numbers& n) { c.setAnalog(n[0], n[1] / 10000); });
    }
    c.onMessage(R"(MSG("@"))", false);
    c.onHalt("M0");
    c.on("G4 F#", [&c](const Numbers& n) { c.dwell(n[0]); });
    c.accept(
        {"; @", "G17 G40 G90 G94 G710", "FGROUP(X,Y,Z)", "G641 ADIS=#", "G60", "MSG()", "M30"});
}

void teachGcode(Controller& c, Dialect dialect)
{
    if (dialect == Dialect::Marlin) {
        c.onMessage("M0 @", true);
    } else if (dialect == Dialect::RepRapFirmware) {
        c.onMessage(R"(M291 P"@" R"Corbel" S2)", true);
    } else {
        c.onMessage("(MSG,@)", false);
        c.onHalt("M0");
    }
    if (dialect == Dialect::LinuxCnc) {
        for (const QString code : {"M67", "M68"})
            c.on(code + " E# Q#", [&c](const Numbers& n) { c.setAnalog(n[0], n[1]); });
        for (const QString code : {"M62", "M63", "M64", "M65"})
            c.on(code + " P#", [&c, code](const Numbers& n) {
                c.setDigital(n[0], code == "M62" || code == "M64");
            });
        c.on("G4 P#", [&c](const Numbers& n) { c.dwell(n[0]); });
        c.on("G21 G90 G94 G64 P# Q0", [&c](const Numbers& n) { c.state.blend = n[0]; });
        c.accept({"(@)", "G40 G80", "G17 G91.1", "G21 G90 G94 G61", "M2"});
    } else if (dialect == Dialect::GrblHal) {
        for (const char* start : {"M3 S#", "M4 S#"}) {
            c.on(start, [&c](const Numbers& n) {
                c.pumpOn = true;
                c.signal = n[0] / 1000;
            });
        }
        c.on("M5", [&c](const Numbers&) { c.pumpOn = false; });
        c.on("G4 P#", [&c](const Numbers& n) { c.dwell(n[0]); });
        c.accept({"; @", "G17 G21 G90 G94", "M4", "M2"});
    } else {
        c.on("G4 S#", [&c](const Numbers& n) { c.dwell(n[0]); });
        c.accept({"; @", "G21", "G90", "M83", "M302 P1", "M84 S0", "G92 E0", "M400", "T0"});
    }
}

Run readCanonicalCalls(const QString& calls, const Settings& settings)
{
    Controller c(settings);
    c.on("STRAIGHT_FEED(#, #, #, #, #, #)", [&c](const Numbers& n) {
        c.feedTo({n[0], n[1], n[2]}, n[3] + n[5]);
    });
    c.on("ARC_FEED(#, #, #, #, #, #, #, #, #)", [&c](const Numbers& n) {
        c.arcTo({n[0], n[1], n[5]}, n[6] + n[8], {n[2], n[3]}, n[4] < 0);
    });
    c.on("SET_FEED_RATE(#)", [&c](const Numbers& n) { c.speed = n[0]; });
    c.onMessage(R"(MESSAGE("@"))", false);
    c.onHalt("PROGRAM_STOP()");
    c.on("DWELL(#)", [&c](const Numbers& n) { c.dwell(n[0]); });
    for (const QString kind : {"MOTION", "AUX"}) {
        c.on("SET_" + kind + "_OUTPUT_VALUE(#,#)",
             [&c](const Numbers& n) { c.setAnalog(n[0], n[1]); });
        c.on("SET_" + kind + "_OUTPUT_BIT(#)",
             [&c](const Numbers& n) { c.setDigital(n[0], true); });
        c.on("CLEAR_" + kind + "_OUTPUT_BIT(#)",
             [&c](const Numbers& n) { c.setDigital(n[0], false); });
    }
    c.on("SET_SPINDLE_SPEED(#, #)", [&c](const Numbers& n) { c.signal = n[1] / 1000; });
    c.on("START_SPINDLE_@CLOCKWISE(@)", [&c](const Numbers&) { c.pumpOn = true; });
    c.on("STOP_SPINDLE_TURNING(@)", [&c](const Numbers&) { c.pumpOn = false; });
    c.accept({"@"});
    for (const QString& line : calls.split(u'\n'))
        c.execute(line.section("N..... ", 1));
    return c.finish();
}

} // namespace

Vec3 Step::along(Vec3 from, double share) const
{
    if (sweep == 0)
        return mix(from, to, share);
    const Vec3 spoke = turned(atHeight(from.xy() - centre, 0), {0, 0, 1}, share * sweep);
    return atHeight(centre + spoke.xy(), mix(from.z, to.z, share));
}

Run readBack(const QString& program, const Settings& settings, std::optional<Vec3> start)
{
    const Dialect dialect = settings.machine.dialect;
    Controller controller(settings);
    controller.knowsPlace = start.has_value();
    controller.state.to = start.value_or(Vec3());
    std::optional<GcodeMoves> gcode;
    if (dialect == Dialect::Krl) {
        teachKrl(controller);
    } else if (dialect == Dialect::Rapid) {
        teachRapid(controller);
    } else if (dialect == Dialect::UrScript) {
        teachUrScript(controller);
    } else {
        if (dialect == Dialect::Klipper)
            teachKlipper(controller);
        else if (dialect == Dialect::Sinumerik)
            teachSinumerik(controller);
        else
            teachGcode(controller, dialect);
        gcode.emplace(controller, dialect);
    }
    const bool windows = dialect == Dialect::Krl || dialect == Dialect::Rapid;
    for (const QString& line : program.split(windows ? "\r\n" : "\n", Qt::SkipEmptyParts)) {
        const bool arc = line.startsWith("G2 ") || line.startsWith("G3 ");
        if (gcode && (line.startsWith("G1 ") || (arc && dialect == Dialect::LinuxCnc)))
            gcode->execute(line);
        else if (dialect != Dialect::UrScript)
            controller.execute(line);
        else if (line.startsWith(u' ') && !line.startsWith("  # "))
            controller.execute(line.trimmed());
        else if (!line.startsWith(u' ') && line != "def corbel():" && line != "end")
            controller.run.strangeLines << line;
    }
    return controller.finish();
}

QString programOf(const Job& job, const ProgramOptions& options, unsigned threads,
                  std::vector<Warning>* warnings)
{
    const QString path = scratchPath("program");
    OutputFile file(path);
    Task task({}, threads);
    const std::vector<Warning> found = writeProgram(job, file, task, options);
    file.commit();
    if (warnings)
        *warnings = found;
    return QString::fromLatin1(readFile(path, 1 << 30));
}

bool hasRs274()
{
    const bool found = !QStandardPaths::findExecutable("rs274").isEmpty();
    if (!found && qEnvironmentVariableIsSet("CORBEL_NEEDS_RS274"))
        throw Error("rs274 is missing.");
    return found;
}

Run runOnRs274(const Job& job)
{
    const QString home = scratchPath("home");
    writeFile(home + "/tool.tbl", "T1 P1 Z0 D0\n");
    writeFile(home + "/program.ngc", programOf(job).toLatin1());
    QProcessEnvironment environment;
    environment.insert("HOME", home);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(home);
    process.start(QStandardPaths::findExecutable("rs274"), {"-t", "tool.tbl", "-g", "program.ngc"});
    if (!process.waitForFinished(300'000) || process.exitStatus() != QProcess::NormalExit ||
        process.exitCode() != 0)
        throw Error("rs274 failed: " + process.readAllStandardError());
    return readCanonicalCalls(process.readAllStandardOutput(), job.settings);
}

} // namespace corbel::test
