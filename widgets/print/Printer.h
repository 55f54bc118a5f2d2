#pragma once

#include "core/printing/journal/Resume.h"
#include "core/printing/session/PrintClocks.h"
#include "core/printing/session/PrintSession.h"
#include "core/printing/session/Readiness.h"
#include "widgets/controls/BackgroundTask.h"

#include <QObject>
#include <QTimer>

namespace corbel::studio {

/// The window's hold on a printer: the plan that is loaded, the connection, and its last status.
/// The virtual printer connects by itself; a real machine only when told to.
class Printer : public QObject {
    Q_OBJECT

public:
    Printer();
    ~Printer() override;

    /// A real machine stays connected if its links suit the plan, and while there is none. Does
    /// nothing during a print.
    void load(std::shared_ptr<const Plan> plan, const QString& name);

    /// Drops the connection, and does nothing during a print.
    void setVirtual(bool isVirtual);

    void connectTo(const NamedLinks& links);
    void disconnectMachine();

    /// From the job's start, or else as an earlier print is taken up. Does nothing unless
    /// `canPrint`.
    void print(const std::optional<Resume>& resume = {});

    /// Does nothing unless `isFree`, but for the end of what is held.
    void byHand(const HandRequest& request);

    /// The operator says that nothing of an unfinished print stands.
    void forgetEarlier();

    /// Chooses what to print of a plan that has days. Does nothing during a print.
    void setDay(std::size_t day);

    void setDryRun(bool dryRun);
    void setSpeedup(double speedup);

    /// Has the next connection to the virtual printer keep what its far end receives.
    void setRecording(bool recording) { m_virtualLinks.record = recording; }

    /// Null while there is no connection.
    PrintSession* session() const { return m_session.get(); }

    const std::shared_ptr<const Plan>& plan() const { return m_plan; }
    /// What is printed: the plan, or one day of it. The status counts its points and its time.
    const std::shared_ptr<const Job>& job() const { return m_job; }
    std::size_t day() const { return m_day; }
    /// That which the journals say is next. Nothing if they do not fit the plan.
    std::optional<std::size_t> nextDay() const;
    /// The number in the plan of the job's first point.
    std::size_t firstPoint() const
    {
        return m_plan->days.empty() ? 0 : m_plan->days[m_day].points.first;
    }
    const QString& name() const { return m_name; }
    const PrintStatus& status() const { return m_status; }
    bool isVirtual() const { return m_virtual; }
    bool isDryRun() const { return m_dryRun; }
    bool isPrinting() const { return isUnderWay(m_status.state); }
    double speedup() const { return m_virtualLinks.speedup; }

    /// For work by hand: it is connected, and no print needs the machine.
    bool isFree() const
    {
        return m_session && m_plan && !m_reading.busy() && (!isPrinting() || m_status.parked);
    }

    /// What the journals say stands of this job, or of the day before it.
    const Resume& earlier() const { return m_earlier; }

    /// By this print, and the runs that it takes up, litres.
    double volume() const
    {
        return m_unfinished && !isPrinting() ? m_earlier.volume : m_volumeBefore + m_status.volume;
    }
    bool isUnfinished() const { return m_unfinished; }

    /// Null without a plan.
    const PrintClocks* clocks() const { return m_clocks ? &*m_clocks : nullptr; }

    /// Against falling in the layers to come, by the real times. Nothing outside a print.
    std::optional<double> margin() const { return m_margin; }

    /// Below the safety factor, and below what the plan had.
    bool marginHasFallen() const;

    /// Empty without a plan.
    std::vector<ReadinessCheck> checks() const;

    /// A failed check bars a real machine, but no simulation.
    bool canPrint() const;

    /// Simulations and dry runs have journals of their own, so they never displace a real one.
    QString journal(bool dryRun) const;

signals:
    /// Anything but the moment-to-moment status.
    void changed();

    void statusRead();
    void failed(const QString& message);
    void connected();
    void handWorkEnded();

    /// Something needs the operator, who may be looking elsewhere.
    void alerted();

private:
    QString journalOf(std::size_t day, bool dryRun) const;
    void takeDay(std::optional<std::size_t> day);
    void reconnect();
    void open(const Links& links);
    void readStatus();
    void readEarlier();
    void reviseMargin();

    std::shared_ptr<const Plan> m_plan;
    std::shared_ptr<const Job> m_job;
    std::size_t m_day = 0;
    QString m_name;
    bool m_virtual = true;
    bool m_dryRun = false;
    VirtualLinks m_virtualLinks{.speedup = 20};
    std::unique_ptr<PrintSession> m_session;
    PrintStatus m_status;
    Resume m_earlier;
    bool m_unfinished = false;
    double m_volumeBefore = 0;
    std::optional<PrintClocks> m_clocks;
    QTimer m_poll;
    std::optional<double> m_margin;
    std::pair<int, int> m_marginOf; ///< The clocks' revision, and the layer.
    BackgroundTask m_reading;
    BackgroundTask m_assessing;
};

} // namespace corbel::studio
