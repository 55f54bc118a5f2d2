#pragma once

#include "core/printing/journal/Journal.h"

#include <map>

namespace corbel {

/// What a journal shows of a print, over all its runs but the dry ones, unless it has no others.
struct AsPrinted {
    struct Layer {
        double time = 0;   ///< While printing, s.
        double volume = 0; ///< Litres.
        double leastTrim = infinity;
        double mostTrim = 0;
        double plateError = 0; ///< The worst that was sampled, mm.
        double offPath = 0;
    };

    struct Event {
        enum class Kind { Pause, Fault, Stop, CutOff, Resumed, Gap, Change, Batch, Note };

        Kind kind = Kind::Pause;
        QDateTime when;
        int layer = 0;
        QString text;
    };

    QString part;
    QDateTime started;
    bool simulated = false;
    bool dryRun = false;
    bool finished = false;
    double time = 0; ///< Pauses included, but not the time between runs.
    double volume = 0;
    double pumped = 0; ///< With the priming, purging and washing.
    int damagedLines = 0;
    std::map<int, Layer> layers; ///< From 0.
    std::vector<Event> events;
};

/// There must be a run.
AsPrinted asPrinted(std::vector<JournalRun> runs);

/// Writes the report of a journal as a page. Throws InputError and Error.
void writeAsPrinted(const QString& journal, const QString& page);

} // namespace corbel
