#include "core/output/programs/Dialects.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Tr.h"

#include <algorithm>

namespace corbel {

DialectTraits traitsOf(Dialect dialect)
{
    switch (dialect) {
    case Dialect::Krl:
        return {.suffix = "src",
                .makeWriter = makeKrlWriter,
                .commentOpen = "; ",
                .lineEnd = "\r\n",
                .robot = true,
                .carriesPlates = true,
                .pumpOutputs = {1, 4096},
                .rateOutputs = {1, 32},
                .firstPlateOutputs = {1, 4017},
                .waitOpen = "WAIT SEC "};
    case Dialect::Rapid:
        return {.suffix = "mod",
                .makeWriter = makeRapidWriter,
                .commentOpen = "! ",
                .lineEnd = "\r\n",
                .robot = true,
                .carriesPlates = true,
                .waitOpen = "WaitTime ",
                .waitClose = ";"};
    case Dialect::UrScript:
        return {.suffix = "script",
                .makeWriter = makeUrScriptWriter,
                .commentOpen = "# ",
                .indent = "  ",
                .robot = true,
                .carriesPlates = true,
                .pumpOutputs = {0, 7},
                .rateOutputs = {0, 1},
                .firstPlateOutputs = {0, 38},
                .waitOpen = "sleep(",
                .waitClose = ")",
                .pendantCall = "corbel()\n",
                .scriptPlacesBed = true};
    case Dialect::LinuxCnc:
        return {.suffix = "ngc",
                .makeWriter = makeLinuxCncWriter,
                .commentOpen = "(",
                .commentClose = ")",
                .carriesPlates = true,
                .loops = true,
                .longestLine = 250,
                .pumpOutputs = {0, 63},
                .rateOutputs = {0, 63},
                .firstPlateOutputs = {0, 54}};
    case Dialect::GrblHal:
        return {.suffix = "nc",
                .makeWriter = makeGrblHalWriter,
                .commentOpen = "; ",
                .longestLine = 255};
    case Dialect::Marlin:
        // Of Marlin's 95 characters, a sender needs 15 for the line's number and checksum.
        return {.suffix = "gcode",
                .makeWriter = makeMarlinWriter,
                .commentOpen = "; ",
                .longestLine = 80,
                .waitOpen = "G4 S"};
    case Dialect::Klipper:
        return {.suffix = "gcode",
                .makeWriter = makeKlipperWriter,
                .commentOpen = "; ",
                .waitUnit = 0.001};
    case Dialect::Sinumerik:
        return {.suffix = "mpf",
                .makeWriter = makeSinumerikWriter,
                .commentOpen = "; ",
                .longestLine = 240,
                .pumpOutputs = {1, 40},
                .rateOutputs = {1, 8},
                .waitOpen = "G4 F"};
    case Dialect::RepRapFirmware:
        break;
    }
    return {.suffix = "gcode",
            .makeWriter = makeRepRapFirmwareWriter,
            .commentOpen = "; ",
            .longestLine = 240,
            .waitOpen = "G4 S"};
}

} // namespace corbel
