#include "core/printing/session/NewPrinter.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/settings/Setting.h"

#include <algorithm>

namespace corbel {

Profile newPrinter(const QString& name, const QString& dialect, const QString& nozzle)
{
    std::vector<Profile> shipped;
    for (const QString& other : profileNames(Profile::Kind::Printer)) {
        try {
            if (Profile profile = loadProfile(Profile::Kind::Printer, other); isShipped(profile))
                shipped.push_back(std::move(profile));
        } catch (const InputError&) {
            // One of the user's own that cannot be read.
        }
    }
    Profile printer = std::ranges::max(shipped, {}, [&](const Profile& profile) {
        Settings settings;
        profile.applyTo(settings);
        return std::pair(findSetting("nozzle.kind").get(settings) == nozzle,
                         findSetting("machine.dialect").get(settings) == dialect);
    });
    printer.name = name;
    printer.description = printer.path = {};
    printer.sources.clear();
    printer.values.remove("machine.robot"); // Its own has to be named, and placed.
    // Another machine's scripts could mean anything on this one.
    for (const Setting& setting : allSettings()) {
        if (setting.has(Setting::Script))
            printer.values.remove(setting.key);
    }
    printer.set("machine.dialect", dialect, "This profile's definition");
    printer.set("nozzle.kind", nozzle, "This profile's definition");
    return printer;
}

QStringList takeFigures(const QStringList& figures, Profile& printer)
{
    QStringList keys;
    for (const QString& figure : figures) {
        try {
            printer.set(figure.section(u'=', 0, 0), figure.section(u'=', 1),
                        "Read from the controller");
            keys << figure.section(u'=', 0, 0);
        } catch (const InputError&) {
            // It keeps the assumed one.
        }
    }
    return keys;
}

} // namespace corbel
