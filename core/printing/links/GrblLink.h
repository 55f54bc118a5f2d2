#pragma once

#include "core/printing/links/GantryLink.h"

#include <deque>

namespace corbel {

/// Streams to grblHAL by counting characters, and takes the position from its status reports. It
/// unlocks or homes the machine only by an operator's order.
class GrblLink : public GantryLink {
public:
    GrblLink(Channel& channel, const LinkName& name, const Settings& settings);

    void start(const StartOrder& order) override;
    void hold() override;
    void release() override;
    void abort() override;
    bool busy() const override
    {
        return m_mustReset || m_cancelsJog || (!m_wantedOrigin.isEmpty() && !m_alarm);
    }

private:
    static constexpr double fullSpindle = 1000;

    // These act at once, and are neither counted nor answered.
    static constexpr const char* askStatus = "?";
    static constexpr const char* askFullStatus = "\x87";
    static constexpr const char* feedHold = "!";
    static constexpr const char* cycleStart = "~";
    static constexpr const char* cancelJog = "\x85";
    static constexpr const char* softReset = "\x18";

    void take(const QByteArray& line) override;
    void speak() override;
    void halt() override;
    void loseProgram() override;
    void forget() override;

    void takeStatus(const QByteArray& report);
    void takeState();
    void takeOverrides(const QByteArrayList& percents);
    void takeSpindle(double spindle);
    void addPumped(double secondsAtFullRate);
    void takeOrigin(const QByteArray& word);
    void reset();
    void startOver();
    void raiseAlarm(const QByteArray& what);
    void survey();
    void feed();
    void takeRefusal(const QByteArray& error);
    void workByHand();
    void showHandWork();
    QByteArrayList linesFor(const HandOrder& order) const;
    void send(const QByteArrayList& lines);
    bool awaitsSystemCommand() const;

    std::deque<QByteArray> m_unanswered;
    QByteArrayList m_batch; ///< Lines of the program that go in one piece.
    QByteArrayList m_questions;
    std::optional<QByteArrayList> m_answers; ///< Set during a survey.
    QByteArray m_wantedOrigin; ///< The coordinate system to go back to, as a reset chooses G54.
    QByteArray m_state;
    std::optional<Vec3> m_offset;               ///< From machine to work coordinates.
    std::optional<HandOrder::Kind> m_handOrder; ///< The last, until the machine rests after it.
    double m_answeredAt = 0;
    bool m_cancelsJog = false;
    double m_feedOverride = 1;
    double m_signal = 0; ///< To the pump, from 0 to 1, as last reported.
    double m_signalAt = 0;
    int m_reports = 0;
    bool m_inStep = false; ///< The survey's last question has had its own answer.
    bool m_asked = false;
    bool m_askedTwice = false;
    double m_askedAt = 0;
    double m_nextAskAt = 0;
    double m_bannerDueAt = -infinity; ///< In the future after Corbel's own reset.
    bool m_holding = false;
    bool m_releasing = false;
    bool m_mustReset = false;  ///< To empty the controller's buffers, once it stands.
    bool m_doubtsIdle = false; ///< The next report may be older than the hold.
};

} // namespace corbel
