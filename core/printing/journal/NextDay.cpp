#include "core/printing/journal/NextDay.h"

#include "core/foundation/base/Error.h"
#include "core/printing/journal/Journal.h"

#include <QFileInfo>

namespace corbel {

std::optional<std::size_t> nextDayOf(const std::vector<Day>& days,
                                     const std::function<QString(std::size_t day)>& journalOf)
{
    std::optional<std::pair<QDateTime, std::size_t>> latest;
    for (std::size_t day = 0; day < days.size(); ++day) {
        if (const QFileInfo file(journalOf(day)); file.exists())
            latest = std::max(latest, std::optional(std::pair(file.lastModified(), day)));
    }
    if (!latest)
        return 0;
    try {
        const std::vector<JournalEntry> entries =
            readJournal(journalOf(latest->second)).back().entries;
        if (entries.empty() || entries.back().state != PrintState::Finished)
            return latest->second;
        const auto done = std::ranges::find(days, entries.back().layer, &Day::lastLayer);
        if (done == days.end())
            return {};
        return static_cast<std::size_t>(done - days.begin() + 1) % days.size();
    } catch (const InputError&) {
        return {};
    }
}

} // namespace corbel
