#include "core/printing/links/Link.h"

#include "core/foundation/base/Tr.h"

#include <utility>

namespace corbel {

bool Link::keepOpen(double now, LinkStatus& status)
{
    constexpr double retryTime = 1;
    constexpr double connectTime = 3;
    if (m_openedAt == -infinity)
        reopen(now);
    if (m_channel.isOpen())
        return m_open = true;

    if (std::exchange(m_open, false))
        forget();
    QString failure = m_channel.failure();
    if (failure.isEmpty() && now - m_openedAt > connectTime)
        failure = Tr::tr("nothing answers there");
    status.answers = false;
    if (failure.isEmpty())
        return false;
    status.fault =
        Fault{Fault::Kind::Disconnected,
              (m_name.protocol == LinkName::Protocol::LinuxCnc
                   ? Tr::tr("There is no connection to %1: %2.")
                   : Tr::tr("There is no connection to %1: %2. Check the name, the cable and "
                            "the device's power."))
                  .arg(m_name.where(), failure)};
    if (now - m_openedAt > retryTime)
        reopen(now);
    return false;
}

void Link::reopen(double now)
{
    if (std::exchange(m_open, false))
        forget();
    m_openedAt = now;
    m_channel.open();
}

MotionLink::MotionLink(Channel& channel, const LinkName& name) : Link(channel, name)
{
    m_reading.timeout = name.timeout;
}

} // namespace corbel
