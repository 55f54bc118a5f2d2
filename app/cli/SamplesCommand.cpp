#include "app/cli/Arguments.h"
#include "app/cli/Commands.h"
#include "core/base/Tr.h"
#include "core/geometry/Samples.h"
#include "core/geometry/StlWriter.h"

#include <QDir>

namespace corbel::cli {

void runSamples(Arguments& arguments)
{
    arguments.addOption("out", "DIR", Tr::tr("The folder to write to."));
    arguments.parse();

    const QDir folder(arguments.text("out"));
    QList<std::pair<QString, QString>> rows;
    for (const Sample& sample : samples()) {
        const QString path = folder.filePath(sample.key + ".stl");
        writeStl(sample.make(), path);
        rows.emplace_back(path, sample.description);
    }
    say(inColumns(rows));
}

} // namespace corbel::cli
