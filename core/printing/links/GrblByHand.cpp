// How a GrblLink carries out an operator's orders.

#include "core/foundation/base/Tr.h"
#include "core/printing/links/GrblLink.h"
#include "core/printing/links/GrblMessages.h"
#include "core/printing/links/MoveQueue.h"

#include <algorithm>

namespace corbel {

QByteArrayList GrblLink::linesFor(const HandOrder& order) const
{
    using enum HandOrder::Kind;
    switch (order.kind) {
    case Home:
        return {"$H"};
    case Unlock:
        return {"$X"};
    case Origin:
        return {"G21 G10 L20 P0" + zeroWords(order.text)};
    case Step:
        return {"$J=G21 G91" + moveWords(order.place, order.rate)};
    case GoTo:
        return {"$J=G21 G90" + moveWords(order.place, order.rate)};
    case Pump:
        // A laser runs only in G1. Each piece brings its own end, whatever becomes of Corbel.
        return {"G94 G1 F100",
                "M3 S" + QByteArray::number(fullSpindle * pumpSignalFor(order.rate), 'f', 1),
                "G4 P" + QByteArray::number(order.seconds - 0.001, 'f', 3), "M5"};
    default:
        return {order.text};
    }
}

/// A line goes only once the one before it has been taken, so nothing follows one that is refused.
void GrblLink::workByHand()
{
    using enum HandOrder::Kind;
    if (m_handOrders.empty())
        return;
    const HandOrder order = m_handOrders.front();
    if (!m_unanswered.empty() && (order.kind != Pump || std::ranges::count(m_unanswered, "M5") > 1))
        return;
    m_handOrders.pop_front();
    m_handOrder = order.kind;
    m_cancelsJog = false;
    send(linesFor(order));
    addPumped(pumpSignalFor(order.rate) * order.seconds);
    if (order.kind != Step && order.kind != GoTo && order.kind != Pump) {
        log("> " + m_unanswered.back());
        m_surveyDue = true;
    }
}

void GrblLink::showHandWork()
{
    const bool surveys =
        m_answers || (m_surveyDue && (m_state == "Idle" || m_state.startsWith("Alarm")));
    const bool moves =
        m_state.startsWith("Run") || m_state == "Jog" || m_state == "Home" || m_state == "Hold:1";
    m_reading.ordersLeft =
        static_cast<int>(std::ssize(m_handOrders) + std::ranges::count(m_unanswered, "M5"));
    m_reading.acting = m_handOrder || !m_handOrders.empty();
    m_reading.ready = m_reading.stream != Stream::Running && !m_reading.acting && !m_mustReset &&
                      m_now >= m_bannerDueAt && !surveys && !moves;
}

void GrblLink::takeRefusal(const QByteArray& error)
{
    refuse(Tr::tr("The controller answered %1 to \"%2\".")
               .arg(explainGrbl(error), QString::fromLatin1(m_unanswered.front())));
    m_unanswered.pop_front();
    m_answeredAt = m_now;
    m_surveyDue = true; // That also clears the error, which bars all G-code, the pump's end too.
    m_mustReset = m_mustReset || m_handOrder == HandOrder::Kind::Pump;
}

void GrblLink::halt()
{
    using enum HandOrder::Kind;
    if (m_handOrder == Home && awaitsSystemCommand()) {
        reset();
    } else if (m_handOrder == Line || m_handOrder == Pump) {
        channel().send(feedHold);
        m_mustReset = m_doubtsIdle = true;
    } else if (m_handOrder) {
        // It empties the controller's input too, so a line on its way must arrive first.
        m_cancelsJog = true;
        if (m_unanswered.empty())
            channel().send(cancelJog);
        m_nextAskAt = m_now;
    }
}

} // namespace corbel
