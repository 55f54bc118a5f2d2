#pragma once

#include "core/printing/links/GantryLink.h"

#include <QJsonObject>

namespace corbel {

/// LinuxCNC on this computer, through resources/controllers/linuxcnc_bridge.py. It is given the
/// whole program as a file. The speed is its feed override, the pump's rate a gain in
/// linuxcnc-pump.hal, and the height an external offset.
class LinuxCncLink : public GantryLink {
public:
    LinuxCncLink(Channel& channel, const LinkName& name, const Settings& settings);

    void start(const StartOrder& order) override;
    void follow(double planTime, const Adjustments& adjustments) override;
    void hold() override;
    void release() override;
    void passStop() override { m_leaves = m_reading.position; }
    void abort() override { loseProgram(); }
    bool busy() const override { return m_taken < m_sent; }

private:
    enum class Phase { None, Loading, Starting, Running };

    void take(const QByteArray& line) override;
    void speak() override;
    void halt() override;
    void loseProgram() override;
    void forget() override;

    void takeStatus(const QJsonObject& status);
    void takeMessages(const QJsonObject& status);
    void followProgram(const QJsonObject& status);
    void load();
    void adjust();
    void workByHand();
    void order(const char* what, QJsonObject more = {});

    Phase m_phase = Phase::None;
    QString m_workOrigin;
    Adjustments m_wanted;
    QJsonObject m_adjusted; ///< As it was last ordered.
    double m_offset = 0;    ///< The external one of Z, mm.
    int m_sent = 0;
    int m_taken = 0;
    int m_restingReports = 0; ///< In a row, since it took the last order.
    bool m_asked = false;
    double m_askedAt = -infinity;
    bool m_surveying = false;
    bool m_homed = false;
    bool m_holding = false;
    bool m_releasing = false;
    std::optional<Vec3> m_leaves; ///< The place of the stop that it is to go on from.
    double m_resumedAt = -infinity;
    double m_pumpsUntil = 0;
};

} // namespace corbel
