#include "core/printing/journal/Journal.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/base/Version.h"
#include "core/foundation/settings/Setting.h"
#include "core/plan/job/Fingerprint.h"
#include "core/plan/job/Job.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace corbel {
namespace {

constexpr int format = 1;
constexpr qint64 mostBytes = 1LL << 30;

QByteArray lineOf(const QJsonObject& object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n';
}

double rounded(double value)
{
    return roundedTo(value, 3);
}

QJsonArray insertionsOf(const Plates& plates)
{
    QJsonArray insertions;
    for (const int steps : plates)
        insertions.append(rounded(steps * plateStep));
    return insertions;
}

std::optional<JournalRun> headingOf(const QJsonObject& object)
{
    if (object["journal"].toInt() != format)
        return {};
    return JournalRun{object["plan"].toString(),
                      object["part"].toString(),
                      QDateTime::fromString(object["started"].toString(), Qt::ISODate),
                      object["from"].toDouble(),
                      object["dry_run"].toBool(),
                      object["virtual"].toBool(),
                      {},
                      0,
                      object["version"].toString(),
                      object["settings"].toObject(),
                      object["behind"].toBool()};
}

std::optional<JournalEntry> entryOf(const QJsonObject& object)
{
    const QString key = object["state"].toString().trimmed().toLower();
    auto state = PrintState::Waiting;
    while (state < PrintState::Finished && key != stateKey(state))
        state = static_cast<PrintState>(static_cast<int>(state) + 1);
    if (key != stateKey(state) || !object["confirmed"].isDouble() || object["layer"].toInt() < 1)
        return {};
    const QJsonValue at = object["position"];
    return JournalEntry{
        object["time"].toDouble(),
        state,
        object["place"].toDouble(),
        object["confirmed"].toDouble(),
        object["layer"].toInt() - 1,
        object["pump"].toBool(),
        object["trim"].toDouble(1),
        object["volume_l"].toDouble(),
        object["plate_error"].toDouble(),
        object["off_path"].toDouble(),
        object["message"].toString(),
        object["instruction"].toString(),
        object["may_reach"].toDouble(object["confirmed"].toDouble()),
        object["pump_factor"].toDouble(1),
        object["work_origin"].toString(),
        {at[0].toDouble(), at[1].toDouble(), at[2].toDouble()},
        object["speed"].toDouble(1),
        object["height_offset"].toDouble(),
        object["pumped_l"].toDouble(object["volume_l"].toDouble()),
        object.contains("event")
            ? std::optional(PrintEvent{object["event"].toString(), object["text"].toString()})
            : std::nullopt};
}

} // namespace

JournalRun headingFor(const Job& job)
{
    return {.fingerprint = fingerprintOf(job),
            .part = job.name,
            .started = QDateTime::currentDateTime(),
            .entries = {},
            .version = version(),
            .settings = jsonOf(job.settings)};
}

QByteArray journalLine(const JournalRun& heading)
{
    const QDateTime started = heading.started.toOffsetFromUtc(heading.started.offsetFromUtc());
    const QByteArray line = lineOf({{"journal", format},
                                    {"plan", heading.fingerprint},
                                    {"part", heading.part},
                                    {"started", started.toString(Qt::ISODate)},
                                    {"from", heading.from},
                                    {"dry_run", heading.dryRun},
                                    {"virtual", heading.simulated},
                                    {"version", heading.version},
                                    {"settings", heading.settings}});
    return line.chopped(2) + headingEnd.data();
}

QByteArray journalLine(const PrintStatus& status)
{
    const Vec3 at = status.position;
    QJsonObject object{{"time", rounded(status.elapsed)},
                       {"state", stateKey(status.state)},
                       {"place", rounded(status.planTime)},
                       {"confirmed", rounded(status.confirmed)},
                       {"may_reach", rounded(status.mayReach)},
                       {"layer", status.layer + 1},
                       {"position", QJsonArray{rounded(at.x), rounded(at.y), rounded(at.z)}},
                       {"off_path", rounded(status.offPath)},
                       {"pump", status.pumpPermitted},
                       {"trim", rounded(status.flowTrim)},
                       {"pump_factor", rounded(status.pumpFactor)},
                       {"volume_l", rounded(status.volume)},
                       {"pumped_l", rounded(status.pumped)},
                       {"speed", rounded(status.speedFactor)},
                       {"height_offset", rounded(status.heightOffset)},
                       {"plates", insertionsOf(status.actual)},
                       {"plate_error", rounded(status.plateError)}};
    if (!status.workOrigin.isEmpty())
        object["work_origin"] = status.workOrigin;
    if (status.parked)
        object["parked"] = true;
    if (status.event) {
        object["event"] = status.event->key;
        object["text"] = status.event->text;
    }
    if (status.instruction)
        object["instruction"] = *status.instruction;
    if (status.state == PrintState::Faulted) {
        object["fault"] = faultKey(status.fault->kind);
        object["message"] = status.fault->message;
    }
    return lineOf(object);
}

std::optional<JournalRun> parseHeading(const QByteArray& line)
{
    return headingOf(QJsonDocument::fromJson(line).object());
}

std::vector<JournalRun> readJournal(const QString& path)
{
    const QString text = decodeText(readFile(path, mostBytes)).replace(u'\r', u'\n');
    std::vector<JournalRun> runs;
    for (const QStringView line : text.tokenize(u'\n', Qt::SkipEmptyParts)) {
        const QJsonObject object = QJsonDocument::fromJson(line.toUtf8()).object();
        if (object["journal"].toInt() > format) {
            throw InputError(
                Tr::tr("%1 was written by a later version of Corbel. Use that one.").arg(path));
        }
        if (std::optional<JournalRun> run = headingOf(object))
            runs.push_back(std::move(*run));
        else if (const auto entry = entryOf(object); entry && !runs.empty())
            runs.back().entries.push_back(*entry);
        else if (!runs.empty() && !line.trimmed().isEmpty())
            ++runs.back().damagedLines;
    }
    if (runs.empty()) {
        throw InputError(
            Tr::tr("%1 is no journal of a print. Choose the file journal.jsonl.").arg(path));
    }
    return runs;
}

QString keptJournal(const QString& path, int number)
{
    const QFileInfo file(path);
    return file.dir().filePath(file.completeBaseName() + u'-' + QString::number(number) + u'.' +
                               file.suffix());
}

int keptJournalCount(const QString& path)
{
    int count = 0;
    while (QFileInfo::exists(keptJournal(path, count + 1)))
        ++count;
    return count;
}

} // namespace corbel
