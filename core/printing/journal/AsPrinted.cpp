#include "core/printing/journal/AsPrinted.h"

#include "core/foundation/base/Files.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/document/Document.h"

#include <QLocale>

namespace corbel {
namespace {

using Kind = AsPrinted::Event::Kind;

/// Braking for a pause and starting again pass over less than this of the plan, s.
constexpr double leastGap = 0.5;

QString gapText(double skipped)
{
    return Tr::tr("%1 s of the path were passed with the pump not permitted. Look for a gap in the "
                  "bead.")
        .arg(displayNumber(skipped, 1));
}

void addStretch(AsPrinted::Layer& layer, const JournalEntry& from, const JournalEntry& to)
{
    layer.time += to.elapsed - from.elapsed;
    layer.volume += to.volume - from.volume;
    layer.leastTrim = std::min(layer.leastTrim, from.flowTrim);
    layer.mostTrim = std::max(layer.mostTrim, from.flowTrim);
    layer.plateError = std::max(layer.plateError, to.plateError);
    if (from.pumpPermitted)
        layer.offPath = std::max(layer.offPath, from.offPath);
}

bool isAdjustment(const PrintEvent& event)
{
    return QStringList{"speed", "pump", "flow", "height"}.contains(event.key);
}

Kind kindOf(const PrintEvent& event)
{
    return event.key == "note" ? Kind::Note : event.key == "batch" ? Kind::Batch : Kind::Change;
}

void addRun(AsPrinted& print, const JournalRun& run)
{
    JournalEntry last;
    last.confirmed = run.from;
    // The virtual printer's clock may have run ahead of the calendar.
    const QDateTime started =
        print.events.empty() ? run.started : std::max(run.started, print.events.back().when);
    const auto note = [&](Kind kind, const JournalEntry& entry, const QString& text) {
        const QDateTime when = started.addMSecs(std::llround(entry.elapsed * 1000));
        print.events.push_back({kind, when, entry.layer, text});
    };
    if (run.from > 0 && !run.entries.empty()) {
        const JournalEntry& first = run.entries.front();
        note(Kind::Resumed, first, Tr::tr("Resumed from above."));
        const int skipped =
            print.layers.empty() ? 0 : first.layer - print.layers.rbegin()->first - 1;
        if (skipped > 0)
            note(Kind::Gap, first, Tr::tr("Layers left out below this one: %1.").arg(skipped));
    }

    double time = 0;
    int heldLayer = last.layer = run.entries.empty() ? 0 : run.entries.front().layer;
    const JournalEntry* lastEvent = nullptr;
    for (const JournalEntry& entry : run.entries) {
        // What is skipped is missing from the layer that the print was held in.
        heldLayer = last.state == PrintState::Paused || last.state == PrintState::Faulted ||
                            entry.state != PrintState::Waiting
                        ? last.layer
                        : heldLayer;
        JournalEntry held = entry;
        held.layer = heldLayer;
        if (last.state == PrintState::Printing)
            addStretch(print.layers[last.layer], last, entry);
        else if (entry.confirmed - last.confirmed > leastGap && !run.dryRun)
            note(Kind::Gap, held, gapText(entry.confirmed - last.confirmed));
        if (entry.event) {
            // Several steps in a row are one change.
            const bool goesOn = lastEvent && lastEvent->event->key == entry.event->key &&
                                isAdjustment(*entry.event) &&
                                print.events.back().kind == Kind::Change &&
                                entry.elapsed - lastEvent->elapsed < 3;
            if (goesOn)
                print.events.pop_back();
            note(kindOf(*entry.event), entry.event->key == "jump" ? held : entry,
                 entry.event->text);
            lastEvent = &entry;
        } else if (entry.state == PrintState::Faulted &&
                   (entry.state != last.state || entry.fault != last.fault)) {
            note(Kind::Fault, entry, entry.fault);
        } else if (entry.state == PrintState::Paused && entry.state != last.state) {
            note(Kind::Pause, entry,
                 entry.instruction.isEmpty() ? Tr::tr("Paused.") : entry.instruction);
        } else if (entry.state == PrintState::Stopped) {
            note(Kind::Stop, entry, Tr::tr("Stopped."));
        }
        time = isUnderWay(last.state) ? entry.elapsed : time;
        last = entry;
    }
    if (run.behind)
        note(Kind::CutOff, last,
             Tr::tr("The journal could not be written from here on, and the print went on."));
    else if (isUnderWay(last.state))
        note(Kind::CutOff, last, Tr::tr("The journal breaks off here."));
    print.damagedLines += run.damagedLines;
    print.time += time;
    print.pumped += last.pumped;
    print.volume += last.volume;
    print.finished = last.state == PrintState::Finished;
}

QString timeOf(const QDateTime& when)
{
    return QLocale().toString(when, u"yyyy-MM-dd HH:mm:ss");
}

Document::Facts printTotals(const AsPrinted& print)
{
    double plateError = 0;
    double offPath = 0;
    for (const auto& [number, layer] : print.layers) {
        plateError = std::max(plateError, layer.plateError);
        offPath = std::max(offPath, layer.offPath);
    }
    const auto faults = std::ranges::count(print.events, Kind::Fault, &AsPrinted::Event::kind);
    return {{Tr::tr("Outcome"), print.finished ? Tr::tr("Finished") : Tr::tr("Unfinished")},
            {Tr::tr("Layers"), QString::number(print.layers.size())},
            {Tr::tr("Time"), displayDuration(print.time)},
            {Tr::tr("Material"), Tr::tr("%1 L").arg(displayNumber(print.volume, 1))},
            {Tr::tr("Pumped in all"), Tr::tr("%1 L").arg(displayNumber(print.pumped, 1))},
            {Tr::tr("Faults"), QString::number(faults)},
            {Tr::tr("Worst plate error"), displayLength(plateError, 1)},
            {Tr::tr("Furthest off the path"), displayLength(offPath, 1)}};
}

Document::Table layerTable(const AsPrinted& print)
{
    Document::Table table{{Tr::tr("Layer"), Tr::tr("Time"), Tr::tr("Material, L"),
                           Tr::tr("Real flow"), Tr::tr("Plate error, mm"),
                           Tr::tr("Off the path, mm")}};
    for (const auto& [number, layer] : print.layers) {
        QString trim = displayNumber(layer.leastTrim, 2);
        if (layer.mostTrim > layer.leastTrim)
            trim = Tr::tr("%1 to %2").arg(trim, displayNumber(layer.mostTrim, 2));
        table.rows.push_back(
            {{QString::number(number + 1), displayDuration(layer.time),
              displayNumber(layer.volume, 2), trim, displayNumber(layer.plateError, 1),
              displayNumber(layer.offPath, 1)}});
    }
    return table;
}

/// Those of the kinds from `first` to `last`, if there are any.
void addEvents(const AsPrinted& print, const QString& heading, Kind first, Kind last,
               Document& document)
{
    Document::Table table{
        {Tr::tr("Time"), Tr::tr("Layer"), Tr::tr("What happened")}, {}, {24, 10, 66}};
    for (const AsPrinted::Event& event : print.events) {
        const bool grave = event.kind == Kind::Fault || event.kind == Kind::Gap;
        if (event.kind >= first && event.kind <= last)
            table.rows.push_back(
                {{timeOf(event.when), QString::number(event.layer + 1), event.text}, grave});
    }
    if (!table.rows.empty())
        document.blocks.insert(document.blocks.end(), {Document::Heading{heading}, table});
}

Document documentOf(const AsPrinted& print)
{
    Document document{Tr::tr("%1, as printed").arg(print.part),
                      Tr::tr("Begun %1").arg(timeOf(print.started))};
    auto& blocks = document.blocks;
    if (print.simulated) {
        blocks.emplace_back(Document::Paragraph{Tr::tr(
            "Simulated: this print ran on the virtual printer, and times are its clock's.")});
    }
    if (print.dryRun)
        blocks.emplace_back(
            Document::Paragraph{Tr::tr("A dry run: the pump was never permitted.")});
    if (print.damagedLines > 0) {
        blocks.emplace_back(Document::Paragraph{
            Tr::tr("Lines of the journal that cannot be read, and are left out: %1.")
                .arg(print.damagedLines)});
    }
    blocks.emplace_back(printTotals(print));

    addEvents(print, Tr::tr("Interruptions"), Kind::Pause, Kind::Gap, document);
    if (std::holds_alternative<Document::Facts>(blocks.back())) {
        blocks.emplace_back(Document::Heading{Tr::tr("Interruptions")});
        blocks.emplace_back(Document::Paragraph{Tr::tr("There were none.")});
    }
    addEvents(print, Tr::tr("The operator's notes"), Kind::Note, Kind::Note, document);
    addEvents(print, Tr::tr("Batches"), Kind::Batch, Kind::Batch, document);
    addEvents(print, Tr::tr("Changes and work by hand"), Kind::Change, Kind::Change, document);
    if (!print.layers.empty()) {
        blocks.emplace_back(Document::Heading{Tr::tr("Layers", "a heading")});
        blocks.emplace_back(layerTable(print));
    }
    blocks.emplace_back(Document::Paragraph{
        Tr::tr(
            "Plates and positions are as the devices reported them, sampled five times a second. "
            "Material follows from the plan and the real flow; it is not metered."),
        true});
    return document;
}

} // namespace

AsPrinted asPrinted(std::vector<JournalRun> runs)
{
    if (!std::ranges::all_of(runs, &JournalRun::dryRun))
        std::erase_if(runs, std::mem_fn(&JournalRun::dryRun));
    AsPrinted print;
    print.part = runs.front().part;
    print.started = runs.front().started;
    print.simulated = runs.front().simulated;
    print.dryRun = runs.front().dryRun;
    for (const JournalRun& run : runs)
        addRun(print, run);
    return print;
}

void writeAsPrinted(const QString& journal, const QString& page)
{
    writeFile(page, htmlOf(documentOf(asPrinted(readJournal(journal)))));
}

} // namespace corbel
