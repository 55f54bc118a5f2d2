#pragma once

#include "core/foundation/base/Vector.h"
#include "core/printing/protocol/Channel.h"
#include "tests/printing/Peers.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QTimer>

namespace corbel::test {

/// Real grblHAL firmware with four axes: its simulator, whose path is in CORBEL_GRBLHAL. It stands
/// behind a pseudo-terminal and a tap, which asks for its status 50 times a second and so measures
/// the pump without Corbel. It runs while the test's events are processed.
class GrblFirmware {
public:
    static QString program() { return qEnvironmentVariable("CORBEL_GRBLHAL"); }

    /// With its factory settings.
    GrblFirmware();
    ~GrblFirmware();

    QString link() const { return "grbl:" + m_toCorbel.near + "?timeout=10"; }

    /// As from a G-code sender, and waits for each answer. Returns the last.
    QByteArray type(const QByteArrayList& lines);

    /// Off and on. It keeps its settings.
    void restart();

    /// A command that acts at once and has no answer.
    void press(const QByteArray& bytes) { m_firmware->send(bytes); }

    /// Waits for the next few reports.
    void settle();

    struct Report {
        QByteArray state;
        Vec3 position; ///< Of the machine.
        double at = 0; ///< On this computer's clock, s.
        double spindle = 0;
        bool inDwell = false;
    };
    std::vector<Report> reports;

    /// How long the pump would have taken at its full rate for all that it has given, s.
    double fullRateTime() const;

    /// The mean of the spindle's S, from when it first runs until it last does.
    double meanSpindle() const;

    /// On its own clock, from arriving at one place until it first rises above a height, s.
    double timeFrom(Vec3 start, double height) const;

private:
    void relay();
    void take(const QByteArray& line);
    void takeAnswer();

    SocatPair m_toFirmware;
    SocatPair m_toCorbel;
    std::unique_ptr<Channel> m_firmware;
    std::unique_ptr<Channel> m_corbel;
    QString m_steps;
    QProcess m_process;
    QElapsedTimer m_clock;
    QTimer m_relay;
    QTimer m_asking;
    QByteArray m_received;
    QByteArray m_unanswered; ///< Corbel's lines.
    double m_dwellSpindle = 0;
    double m_dwellSince = 0;
    double m_dwellTime = 0; ///< At the full rate, s.
    QByteArray m_answer;
    QByteArrayList m_rareFields; ///< That came in reports which Corbel did not get.
    bool m_typing = false;
    bool m_corbelAsks = false;
};

} // namespace corbel::test
