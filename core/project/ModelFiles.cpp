#include "core/project/ModelFiles.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/FileNames.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Tr.h"
#include "core/model/import/Import.h"
#include "core/model/import/Limits.h"
#include "core/model/import/readers/TextScanner.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QUrl>
#include <QtEndian>

namespace corbel {
namespace {

/// For each buffer of a glTF file that lies in a file of its own, the paths that its address may
/// mean, in the order in which the reader tries them.
QList<QStringList> referencesOf(const QString& name, const QByteArray& bytes)
{
    if (!QStringList{"gltf", "glb"}.contains(QFileInfo(name).suffix().toLower()))
        return {};
    constexpr qsizetype lengthAt = 12; // Of a binary file's first chunk, which is the JSON.
    constexpr qsizetype jsonAt = 20;
    QByteArray json = narrowText(bytes);
    if (json.startsWith("glTF") && json.size() >= jsonAt)
        json =
            json.mid(jsonAt, qFromLittleEndian<quint32>(json.data() + lengthAt)).replace('\0', ' ');

    QList<QStringList> references;
    for (const QJsonValue buffer : QJsonDocument::fromJson(json)["buffers"].toArray()) {
        const QString address = buffer["uri"].toString();
        if (!address.isEmpty() && !address.startsWith("data:")) {
            references << QStringList{QDir::cleanPath(address),
                                      QDir::cleanPath(QUrl::fromPercentEncoding(address.toUtf8()))};
        }
    }
    return references;
}

} // namespace

ModelFiles readModelFiles(const QString& path)
{
    const QFileInfo file(path);
    const QString name =
        QFileInfo(readablePath(path)).fileName().replace(QRegularExpression(R"([\\:\p{Cc}])"), "_");
    ModelFiles model{name, {{name, readFile(path, mostModelBytes)}}, file.absoluteFilePath()};
    for (const QStringList& paths : referencesOf(name, model.files[name])) {
        const auto found = std::ranges::find_if(paths, [&](const QString& relative) {
            return staysInFolder(relative) && QFileInfo(file.dir(), relative).isFile();
        });
        if (found != paths.end() && !model.files.contains(*found))
            model.files[*found] = readFile(file.dir().filePath(*found), mostModelBytes);
    }
    return model;
}

void checkComplete(const ModelFiles& model)
{
    const auto held = [&](const QString& path) { return model.files.contains(path); };
    for (const QStringList& paths : referencesOf(model.name, partOf(model.files, model.name))) {
        if (!std::ranges::all_of(paths, staysInFolder) || std::ranges::none_of(paths, held)) {
            throw InputError(Tr::tr("%1 refers to \"%2\", which is not in its folder. Export the "
                                    "model as one .glb file.")
                                 .arg(model.name, paths.last().left(200)));
        }
    }
}

// The helper program reads only files.
Model importModel(const ModelFiles& model, const QString& project, Task& task)
{
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        throw Error(Tr::tr("The model cannot be unpacked in %1: %2. Free some space there.")
                        .arg(QDir::tempPath(), folder.errorString()));
    }
    for (const auto& [path, bytes] : model.files) {
        if (!staysInFolder(path))
            failAsDamagedPart(path);
        writeFile(folder.filePath(path), bytes);
    }
    try {
        return importModel(folder.filePath(model.name), task);
    } catch (const InputError& error) {
        throw InputError(
            Tr::tr("%1: %2").arg(project, error.message().remove(folder.path() + u'/')));
    }
}

} // namespace corbel
