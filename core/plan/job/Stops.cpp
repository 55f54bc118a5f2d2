#include "core/plan/job/Stops.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/settings/Entries.h"
#include "core/path/slicing/Slicer.h"
#include "core/plan/job/Job.h"

#include <QRegularExpression>

namespace corbel {
namespace {

void addStop(Stops& stops, int layer, const QString& instruction)
{
    QString& all = stops[layer];
    if (all != instruction && !instruction.isEmpty())
        all += (all.isEmpty() ? "" : " / ") + instruction;
}

} // namespace

Stops parseStops(const QString& text)
{
    // With the marks that a Chinese keyboard gives.
    static const QRegularExpression entry(R"(^([0-9][0-9\s,，]*)(?:[:：](.*))?$)");
    static const QRegularExpression commas(R"([\s,，]+)");
    static const QRegularExpression strayStop(R"([,，]\s*[0-9]+\s*[:：](?!\s*[0-9]))");
    Stops stops;
    for (const QString& line : entriesOf(text)) {
        const QRegularExpressionMatch match = entry.match(line);
        bool sound = match.hasMatch() && !match.captured(2).contains(strayStop);
        for (const QString& number : match.captured(1).split(commas, Qt::SkipEmptyParts)) {
            sound &= number.toInt() >= 1 && number.toInt() <= mostLayers;
            addStop(stops, number.toInt() - 1, match.captured(2).simplified());
        }
        if (!sound) {
            throw InputError(
                Tr::tr("job.stops cannot have \"%1\". Give a layer from 1 to %2, and then a "
                       "colon and what to do if you like, as in \"12: Place the conduit; "
                       "40\". A semicolon starts the next stop.")
                    .arg(line.left(80), QString::number(mostLayers)));
        }
    }
    return stops;
}

QString textOf(const Stops& stops)
{
    QStringList lines;
    for (const auto& [layer, instruction] : stops) {
        const QString plain = instruction.simplified().replace(u';', u',').replace(u'；', u'，');
        lines << QString::number(layer + 1) + (plain.isEmpty() ? "" : ": ") + plain;
    }
    return lines.join(u'\n');
}

std::map<int, QStringList> horizontalBarsByLayer(const std::vector<Bar>& bars)
{
    std::map<int, QStringList> numbers;
    for (std::size_t k = 0; k < bars.size(); ++k) {
        if (!bars[k].isUpright())
            numbers[bars[k].layer] << QString::number(k + 1);
    }
    return numbers;
}

Operations stopsOf(const Stops& asked, const std::vector<Bar>& bars, const Fittings& fittings,
                   const Toolpath& toolpath, const JobSettings& settings)
{
    Stops stops;
    const auto add = [&](int layer, const QString& instruction) {
        if (layer < std::ssize(toolpath.layers) &&
            toolpath.layers[layer].first < toolpath.points.size())
            addStop(stops, toolpath.points[toolpath.layers[layer].first].layer, instruction);
    };
    for (const auto& [layer, instruction] : asked)
        add(layer, instruction);

    for (const auto& [layer, numbers] : horizontalBarsByLayer(bars))
        add(layer, "Put in bar " + numbers.join(", ")); // Programs are the same in any language.
    std::map<int, QStringList> lintels;
    for (std::size_t k = 0; k < fittings.lintels.size(); ++k)
        lintels[fittings.lintels[k].layer] << lintelMark(k);
    for (const auto& [layer, marks] : lintels)
        add(layer, "Set lintel " +
                       (marks.size() > 2 ? marks.front() + u'-' + marks.back() : marks.join(", ")));
    for (const TieCourse& course : fittings.tieCourses) {
        if (settings.tieStops)
            add(course.layer, QString("Lay %1 ties").arg(course.ties.size()));
    }

    Operations operations;
    for (const auto& [layer, instruction] : stops)
        operations.push_back({.kind = Operation::Kind::Stop,
                              .layer = layer,
                              .note = instruction,
                              .rest = settings.stopTime});
    return operations;
}

QString tiesDue(const Job& job, int layer)
{
    const TieCourse* course = job.fittings.tiesBefore(layer + 1);
    if (!course || job.settings.job.tieStops)
        return {};
    return Tr::tr("Lay %1 ties on this layer, behind the nozzle").arg(course->ties.size());
}

QString shownNote(const Operation& stop)
{
    static const QRegularExpression bars("Put in bar ([0-9, ]*[0-9])");
    static const QRegularExpression lintels("Set lintel (L[-0-9L, ]*[0-9])");
    static const QRegularExpression ties("Lay ([0-9]+) ties");
    static const QRegularExpression dayEnd("^End of day ([0-9]+)");
    return QString(stop.note)
        .replace(bars, Tr::tr("Put in bar %1").arg(u"\\1"))
        .replace(lintels, Tr::tr("Set lintel %1").arg(u"\\1"))
        .replace(ties, Tr::tr("Lay %1 ties").arg(u"\\1"))
        .replace(dayEnd, Tr::tr("End of day %1").arg(u"\\1"));
}

QString describeStop(const Operation& stop)
{
    const QString number = QString::number(stop.layer + 1);
    return stop.note.isEmpty() ? Tr::tr("Stop before layer %1").arg(number)
                               : Tr::tr("Stop before layer %1: %2").arg(number, shownNote(stop));
}

} // namespace corbel
