#include "core/printing/protocol/LinkName.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"

#include <QRegularExpression>

namespace corbel {
namespace {

using Protocol = LinkName::Protocol;

struct Scheme {
    QString name;
    QString form;
    Protocol protocol;
    int port; ///< The usual one; zero for a serial link.
    int baud;
    QStringList options;
};

class Parser {
public:
    explicit Parser(const QString& text) : m_text(text.trimmed()) {}

    LinkName parse(const std::vector<Scheme>& schemes)
    {
        const QString name = m_text.section(u':', 0, 0).toLower();
        const auto scheme = std::ranges::find(schemes, name, &Scheme::name);
        if (scheme == schemes.end()) {
            QStringList forms;
            for (const Scheme& each : schemes)
                forms << each.name + u':' + each.form;
            fail(Tr::tr("Use one of %1.").arg(forms.join(", ")));
        }
        m_link.protocol = scheme->protocol;
        m_link.baud = scheme->baud;
        const QString rest = m_text.section(u':', 1);
        readAddress(rest.section(u'?', 0, 0).trimmed(), *scheme);
        for (const QString& option : rest.section(u'?', 1).split(u'&', Qt::SkipEmptyParts)) {
            const QString key = option.section(u'=', 0, 0).trimmed().toLower();
            if (!scheme->options.contains(key)) {
                fail(Tr::tr("It has no option \"%1\". Its options are %2.")
                         .arg(key, scheme->options.join(", ")));
            }
            readOption(key, option.section(u'=', 1).trimmed());
        }
        return m_link;
    }

private:
    void readAddress(const QString& text, const Scheme& scheme)
    {
        m_link.address = text;
        if (scheme.port > 0) {
            static const QRegularExpression form(R"(^(?:\[([\w:.%]+)\]|([\w.-]+))(?::([^:]*))?$)");
            const QRegularExpressionMatch match = form.match(text);
            m_link.address = match.captured(1) + match.captured(2);
            m_link.port = match.hasCaptured(3)
                              ? whole(Tr::tr("The port"), match.captured(3), 1, 65535)
                              : scheme.port;
        }
        if (m_link.address.isEmpty() != scheme.form.isEmpty())
            fail(Tr::tr("Write it as %1.").arg(scheme.name + u':' + scheme.form));
        if (scheme.protocol == Protocol::LinuxCnc)
            m_link.address = "LinuxCNC";
    }

    void readOption(const QString& key, const QString& value)
    {
        if (key == "baud") {
            // Below 9600 baud, a fault could not be noticed and answered within 500 ms.
            m_link.baud = whole(key, value, 9600, 4'000'000);
        } else if (key == "parity") {
            m_link.parity =
                static_cast<LinkName::Parity>(choice(key, value, {"none", "even", "odd"}));
        } else if (key == "stop") {
            m_link.stopBits = whole(key, value, 1, 2);
        } else if (key == "unit") {
            m_link.unit = m_link.port > 0 ? whole(key, value, 0, 255) : whole(key, value, 1, 247);
        } else if (key == "base") {
            m_link.base = whole(key, value, 0, 65535 - 26);
        } else if (key == "hold") {
            m_link.hold = choice(key, value, {"override", "none"}) == 0;
        } else if (key == "answer") {
            static const QRegularExpression word(R"(^[\w.-]{1,64}$)");
            if (!word.match(value).hasMatch())
                fail(Tr::tr("%1 must be the SENTYPE of the robot's RSI file, or none.").arg(key));
            m_link.answer = value.toLower() == "none" ? QString() : value;
        } else {
            m_link.timeout = parseNumber(value).value_or(0);
            if (m_link.timeout < 0.1 || m_link.timeout > 30)
                fail(Tr::tr("%1 must be from 0.1 to 30 seconds.").arg(key));
        }
    }

    int whole(const QString& what, const QString& text, int least, int most) const
    {
        bool ok = false;
        const int value = text.toInt(&ok);
        if (!ok || value < least || value > most)
            fail(Tr::tr("%1 must be a whole number from %2 to %3.").arg(what).arg(least).arg(most));
        return value;
    }

    qsizetype choice(const QString& key, const QString& text, const QStringList& choices) const
    {
        if (!choices.contains(text.toLower()))
            fail(Tr::tr("%1 must be one of %2.").arg(key, choices.join(", ")));
        return choices.indexOf(text.toLower());
    }

    [[noreturn]] void fail(const QString& remedy) const
    {
        throw InputError(Tr::tr("The link \"%1\" cannot be used here. %2").arg(m_text, remedy));
    }

    QString m_text;
    LinkName m_link;
};

} // namespace

QString LinkName::where() const
{
    return port > 0 ? address + u':' + QString::number(port) : address;
}

LinkName parseNozzleLink(const QString& text)
{
    const QStringList modbus{"unit", "base", "timeout"};
    return Parser(text).parse({
        {"modbus-rtu", "PORT", Protocol::ModbusRtu, 0, 19200,
         QStringList{"baud", "parity", "stop"} + modbus},
        {"modbus-tcp", "HOST:PORT", Protocol::ModbusTcp, 502, 0, modbus},
    });
}

LinkName parseMotionLink(const QString& text)
{
    return Parser(text).parse({
        {"kvp", "HOST:PORT", Protocol::Kvp, 7000, 0, {"hold", "timeout"}},
        {"rsi", "ADDRESS:PORT", Protocol::Rsi, 49152, 0, {"answer", "timeout"}},
        {"grbl", "PORT", Protocol::Grbl, 0, 115200, {"baud", "timeout"}},
        {"marlin", "PORT", Protocol::Marlin, 0, 115200, {"baud", "timeout"}},
        {"linuxcnc", {}, Protocol::LinuxCnc, 0, 0, {"timeout"}},
    });
}

} // namespace corbel
