#pragma once

#include "core/foundation/settings/Settings.h"

#include <array>
#include <limits>
#include <memory>
#include <optional>
#include <string>

namespace corbel {

class Writer;

/// The numbers that a kind of output can have. By default the dialect does not number them.
struct OutputRange {
    int first = 0;
    int last = std::numeric_limits<int>::max();
};

/// What sets a dialect apart, beside the wording of its writer.
struct DialectTraits {
    const char* suffix;
    std::unique_ptr<Writer> (*makeWriter)(const Settings& settings, std::string& text);
    const char* commentOpen;
    const char* commentClose = "";
    const char* lineEnd = "\n";
    const char* indent = "";    ///< Before comments and the lines of scripts.
    bool robot = false;         ///< Takes poses, and so turns the shorter way to each.
    bool carriesPlates = false; ///< Has outputs that switch in step with the motion.
    bool loops = false;         ///< Its writer can repeat layers.
    int longestLine = std::numeric_limits<int>::max();
    OutputRange pumpOutputs = {};
    OutputRange rateOutputs = {};
    OutputRange firstPlateOutputs = {};
    const char* waitOpen = "G4 P"; ///< Before and after the length of a wait.
    const char* waitClose = "";
    double waitUnit = 1; ///< s
    const char* pendantCall =
        nullptr;                  ///< A last line that the pendant needs, and a socket refuses.
    bool scriptPlacesBed = false; ///< No move is safe before the start script has run.
};

DialectTraits traitsOf(Dialect dialect);

/// Of the G-code axis that turns the nozzle.
inline char letterOf(RotaryAxis axis, char usual)
{
    using enum RotaryAxis;
    return axis == A ? 'A' : axis == B ? 'B' : axis == C ? 'C' : usual;
}

/// The digital outputs that each plate takes in KRL.
constexpr int krlPlateBits = 8;

/// In degrees.

std::unique_ptr<Writer> makeGrblHalWriter(const Settings& settings, std::string& text);
std::unique_ptr<Writer> makeKlipperWriter(const Settings& settings, std::string& text);
std::unique_ptr<Writer> makeKrlWriter(const Settings& settings, std::string& text);
std::unique_ptr<Writer> makeLinuxCncWriter(const Settings& settings, std::string& text);
std::unique_ptr<Writer> makeMarlinWriter(const Settings& settings, std::string& text);
std::unique_ptr<Writer> makeRapidWriter(const Settings& settings, std::string& text);
std::unique_ptr<Writer> makeRepRapFirmwareWriter(const Settings& settings, std::string& text);
std::unique_ptr<Writer> makeSinumerikWriter(const Settings& settings, std::string& text);
std::unique_ptr<Writer> makeUrScriptWriter(const Settings& settings, std::string& text);

} // namespace corbel
