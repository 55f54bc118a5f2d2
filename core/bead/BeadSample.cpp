#include "core/bead/BeadSample.h"

#include "core/base/Files.h"

namespace corbel {

std::vector<BeadSample> publishedSamples()
{
    constexpr qint64 mostBytes = 1 << 16;
    const QByteArrayList rows = readFile(":/data/beads.csv", mostBytes).trimmed().split('\n');

    std::vector<BeadSample> samples;
    for (const QByteArray& row : rows.mid(1)) {
        const QByteArrayList cells = row.trimmed().split(',');
        BeadSample& sample = samples.emplace_back();
        sample.name = QString::fromUtf8(cells.at(0));
        for (int i = 0; i < sectionPoints; ++i) {
            sample.outlet[i] = cells.at(1 + i).toFloat();
            sample.bead[i] = cells.at(1 + sectionPoints + i).toFloat();
        }
    }
    return samples;
}

} // namespace corbel
