#include "core/printing/protocol/ByHand.h"

#include "core/foundation/base/Tr.h"

namespace corbel {

QString atPendant(HandRequest::Kind kind)
{
    using enum HandRequest::Kind;
    switch (kind) {
    case Home:
        return Tr::tr("At the pendant, select the program and run it as far as its start pose.");
    case Unlock:
        return Tr::tr("At the pendant, cure the cause of the message and acknowledge it.");
    case Origin:
        return Tr::tr("At the pendant, teach the bed as the base or work object that the program "
                      "uses. To follow a measured height, shift its Z.");
    case Trace:
        return Tr::tr("Tick the dry run, and run the first layer at a low override.");
    case ToPurge:
        return Tr::tr("At the pendant, jog the nozzle straight up, and then over the bucket.");
    case Pump:
    case HoldPump:
        return Tr::tr(
            "At the pendant, set the pump's outputs. The pump then runs while you hold the "
            "button here. Clear the outputs afterwards.");
    case Type:
        return Tr::tr("A robot takes no typed lines. Read its messages on the pendant.");
    default:
        return Tr::tr("Jog the robot at its pendant, in the bed's base.");
    }
}

} // namespace corbel
