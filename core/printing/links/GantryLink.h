#pragma once

#include "core/foundation/settings/Settings.h"
#include "core/printing/links/Link.h"

#include <QByteArrayList>

#include <deque>

namespace corbel {

class ProgramStream;

/// What the links that stream G-code have in common: the program, replies that come in lines, and
/// the survey of the controller's set-up. That is made on connecting, and again before each start.
class GantryLink : public MotionLink {
public:
    GantryLink(Channel& channel, const LinkName& name, Settings settings);
    ~GantryLink() override;

    void poll(double now) final;
    void start(const StartOrder& order) override;
    void passStop() override { m_passesStop = true; }
    void follow(double planTime, const Adjustments& adjustments) override;
    void act(const HandOrder& order) final;
    void adopt(const Settings& settings) final;

protected:
    using Stream = MotionReading::Stream;

    /// Takes one line from the controller, trimmed and not empty.
    virtual void take(const QByteArray& line) = 0;

    /// Sends what is due.
    virtual void speak() = 0;

    /// Stops whatever moves by an operator's order.
    virtual void halt() = 0;

    /// The controller no longer has the program as it was sent.
    virtual void loseProgram();

    void forget() override;

    /// The program's next line, which stays the next until it is popped. Empty after the last, at a
    /// stop, and while its move starts more than `m_lookAhead` after the nozzle's plan time.
    QByteArray nextLine();
    void popLine() { m_line.clear(); }
    bool programEnded() const;
    bool isAtStop() const;

    /// For a machine that has run dry where the nozzle could not be followed.
    void skipAhead();

    /// Shows what a survey has found. A start that waits for it goes ahead, unless that bars it.
    void endSurvey(Mismatches mismatches);

    /// For a fault that is over as soon as it has happened. The program is lost.
    void report(Fault::Kind kind, const QString& message);

    void fallSilent();
    void takePosition(Vec3 position, double at);

    /// For the console.
    void log(const QByteArray& line);

    /// Drops the operator's orders.
    void refuse(const QString& why);

    /// The pump's signal for a rate in mL/s, from 0 to 1.
    double pumpSignalFor(double rate) const;

    Settings m_settings;
    std::deque<HandOrder> m_handOrders; ///< That have not been sent.
    Adjustments m_adjustments;          ///< For the lines of the program.
    double m_now = 0;
    double m_lookAhead = infinity;
    std::optional<Fault> m_alarm;      ///< Lasts until the controller says otherwise.
    std::optional<StartOrder> m_order; ///< That waits for the survey.
    bool m_surveyDue = true;

private:
    void openProgram(const StartOrder& order);

    /// When the move of the next line starts.
    double nextMoveTime() const;

    std::unique_ptr<Job> m_remainder;
    std::unique_ptr<ProgramStream> m_program;
    double m_from = 0;
    double m_reached = 0;
    bool m_passesStop = false;
    QByteArray m_line;
    QByteArray m_received;
    bool m_silent = false;
    std::optional<Fault> m_incident;
    double m_incidentAt = 0;
};

} // namespace corbel
