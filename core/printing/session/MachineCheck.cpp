#include "core/printing/session/MachineCheck.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/settings/Setting.h"
#include "core/output/programs/Program.h"
#include "core/printing/links/GrblLink.h"
#include "core/printing/links/KvpLink.h"
#include "core/printing/links/LinuxCncLink.h"
#include "core/printing/links/MarlinLink.h"
#include "core/printing/links/RsiLink.h"
#include "core/printing/protocol/Ports.h"
#include "core/printing/session/HandSession.h"

namespace corbel {

using Protocol = LinkName::Protocol;

bool streams(const LinkName& name)
{
    return name.protocol == Protocol::Grbl || name.protocol == Protocol::Marlin ||
           name.protocol == Protocol::LinuxCnc;
}

QString dialectKeyOf(const LinkName& name)
{
    return name.protocol == Protocol::Grbl       ? "grblhal"
           : name.protocol == Protocol::Marlin   ? "marlin"
           : name.protocol == Protocol::LinuxCnc ? "linuxcnc"
                                                 : "krl";
}

void checkMotionLink(const QString& link, const Settings& settings)
{
    const LinkName name = parseMotionLink(link);
    if (!streams(name))
        return;
    const QString dialect = dialectKeyOf(name);
    if (findSetting("machine.dialect").get(settings).toString() != dialect) {
        throw InputError(Tr::tr("The link \"%1\" does not suit the printer %2. Choose a printer "
                                "whose machine.dialect is %3.")
                             .arg(link, settings.machine.name, dialect));
    }
    checkProgramSettings(settings);
}

std::unique_ptr<MotionLink> makeMotionLink(Channel& channel, const LinkName& name,
                                           const Settings& settings)
{
    switch (name.protocol) {
    case Protocol::Rsi:
        return std::make_unique<RsiLink>(channel, name);
    case Protocol::Grbl:
        return std::make_unique<GrblLink>(channel, name, settings);
    case Protocol::Marlin:
        return std::make_unique<MarlinLink>(channel, name, settings);
    case Protocol::LinuxCnc:
        return std::make_unique<LinuxCncLink>(channel, name, settings);
    default:
        return std::make_unique<KvpLink>(channel, name);
    }
}

std::optional<Mismatches> checkMachine(const QString& link, const Settings& settings)
{
    checkMotionLink(link, settings);
    const MotionReading reading = HandSession({{}, link}, settings, Worksite(settings)).connect();
    Mismatches found = reading.mismatches ? *reading.mismatches : Mismatches();
    if (const std::optional<Fault>& fault = reading.link.fault)
        found.insert(found.begin(),
                     {faultKey(fault->kind), fault->message, Warning::Level::Problem});
    return reading.mismatches || reading.link.fault ? std::optional(found) : std::nullopt;
}

QStringList readMachineFigures(const QString& link)
{
    if (!streams(parseMotionLink(link)))
        throw InputError(Tr::tr("A robot's figures cannot be read over its link. Type them in."));
    const Settings any;
    return HandSession({{}, link}, any, Worksite(any)).connect().figures;
}

} // namespace corbel
