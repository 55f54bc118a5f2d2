#pragma once

#include "core/printing/links/GantryLink.h"
#include "core/printing/links/MoveQueue.h"

namespace corbel {

/// Streams to Marlin a numbered line at a time, and asks for the position between them. The
/// firmware needs M114_REALTIME, or it reports where it will be and not where it is.
class MarlinLink : public GantryLink {
public:
    MarlinLink(Channel& channel, const LinkName& name, const Settings& settings);

    void start(const StartOrder& order) override;
    void hold() override { m_reading.held = true; }
    void release() override { m_reading.held = false; }
    void abort() override { loseProgram(); }

private:
    void take(const QByteArray& line) override;
    void speak() override;
    void halt() override;
    void loseProgram() override;
    void forget() override;

    void takeOk();
    void takeError(const QByteArray& line);
    void survey();
    void takeReport(const QByteArray& line);
    QByteArray nextProgramLine();
    QByteArray nextHandLine();
    void takeUp(const HandOrder& order);
    void showHandWork();
    void send(const QByteArray& line);
    void transmit();
    double patience() const;

    MoveQueue m_moves;
    QByteArrayList m_handLines;                 ///< Of the order that is under way.
    std::optional<HandOrder::Kind> m_handOrder; ///< The last, until the machine rests after it.
    double m_pumpsUntil = 0;
    QByteArrayList m_questions;
    std::optional<QByteArrayList> m_answers; ///< Set during a survey.
    bool m_restarted = false;                ///< And it has been neither homed nor moved since.
    std::optional<Vec3> m_restartedAt;
    QByteArray m_line; ///< The one that awaits its "ok".
    int m_number = -1; ///< Its number; negative until the count has been set.
    double m_sentAt = 0;
    double m_heardAt = 0;
    double m_askedAt = -infinity;
    bool m_mustResend = false;
    int m_resends = 0;
};

} // namespace corbel
