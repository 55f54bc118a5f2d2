#pragma once

#include "core/printing/protocol/Signals.h"

namespace corbel {

/// A link as the user names it: "modbus-rtu:/dev/ttyUSB0?baud=19200&parity=none".
struct LinkName {
    enum class Protocol { ModbusRtu, ModbusTcp, Kvp, Rsi, Grbl, Marlin, LinuxCnc };
    enum class Parity { None, Even, Odd };

    Protocol protocol = Protocol::ModbusRtu;
    QString address; ///< A serial port, a host, or for RSI this computer's own address.
    int port = 0;    ///< Zero for a serial port.
    int baud = 19200;
    Parity parity = Parity::None;
    int stopBits = 1;
    int unit = 1; ///< Modbus
    int base = 0; ///< The first of the nozzle's registers.
    double timeout = defaultTimeout;
    bool hold = true;          ///< KUKAVARPROXY may write the override.
    QString answer = "ImFree"; ///< The type that RSI's answers bear; empty for none.

    /// The address, with the port if there is one.
    QString where() const;
};

/// These throw InputError, naming what is allowed.
LinkName parseNozzleLink(const QString& text);
LinkName parseMotionLink(const QString& text);

} // namespace corbel
