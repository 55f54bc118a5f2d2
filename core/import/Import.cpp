#include "core/import/Import.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Task.h"
#include "core/base/Tr.h"
#include "core/import/Limits.h"
#include "core/import/readers/Readers.h"
#include "core/import/repair/Repair.h"

#include <QFileInfo>

namespace corbel {

QStringList modelSuffixes()
{
    return {"stl"};
}

Model importModel(const QString& path, Task& task)
{
    QFile file(path);
    openForReading(file, mostModelBytes);
    try {
        Model model = readStl(file, task);
        model.name = QFileInfo(path).completeBaseName();
        repair(model, task);
        if (model.bodies.empty()) {
            throw InputError(Tr::tr("the file holds no surface or solid. Export the model as a "
                                    "mesh, with the objects to print selected."));
        }
        return model;
    } catch (const InputError& error) {
        throw InputError(QString("%1: %2").arg(path, error.message()));
    }
}

Model modelOf(const QString& name, Mesh mesh)
{
    Model model;
    model.name = name;
    model.unit = 1;
    model.up = UpAxis::Z;
    model.bodies.push_back({name, {}, std::move(mesh)});
    Task task({}, 1);
    repair(model, task);
    return model;
}

} // namespace corbel
