#pragma once

#include "core/printing/protocol/PrintStatus.h"

#include <QDateTime>
#include <QJsonObject>

#include <vector>

namespace corbel {

struct Job;

/// What a journal says of one moment. The members are those of PrintStatus.
struct JournalEntry {
    double elapsed = 0;
    PrintState state = PrintState::Waiting;
    double planTime = 0;
    double confirmed = 0;
    int layer = 0;
    bool pumpPermitted = false;
    double flowTrim = 1;
    double volume = 0;
    double plateError = 0;
    double offPath = 0;
    QString fault; ///< Its message.
    QString instruction = {};
    double mayReach = 0;
    double pumpFactor = 1;
    QString workOrigin = {};
    Vec3 position = {};
    double speedFactor = 1;
    double heightOffset = 0;
    double pumped = 0;
    std::optional<PrintEvent> event = {};
};

/// From one press of Print until the print ended or the program did.
struct JournalRun {
    QString fingerprint;
    QString part;
    QDateTime started;
    double from = 0;
    bool dryRun = false;
    bool simulated = false; ///< On the virtual printer.
    std::vector<JournalEntry> entries;
    int damagedLines = 0;
    QString version = {}; ///< Of Corbel. Empty for 0.1.0, as are the settings.
    QJsonObject settings = {};
    bool behind = false; ///< The print went on while the journal could not be written.
};

/// Of a run that starts now, from the beginning and on a real machine.
JournalRun headingFor(const Job& job);

/// A heading ends in one of these, which are equally long: a full disk still lets the one be
/// written over the other.
constexpr std::string_view headingEnd = ",\"behind\":false}\n";
constexpr std::string_view behindHeadingEnd = ",\"behind\":true }\n";

// A journal has one JSON object on each line: a run's heading, then its entries.
QByteArray journalLine(const JournalRun& heading);
QByteArray journalLine(const PrintStatus& status);

/// Nothing if the line is no heading.
std::optional<JournalRun> parseHeading(const QByteArray& line);

/// At least one run, the oldest first. Lines that a crash has torn are only counted. Throws
/// InputError.
std::vector<JournalRun> readJournal(const QString& path);

/// The name under which a journal is kept once another has taken its place. `number` is from 1.
QString keptJournal(const QString& path, int number);

/// How many are kept so.
int keptJournalCount(const QString& path);

} // namespace corbel
