#include "core/model/import/Import.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/FileNames.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Tr.h"
#include "core/model/import/Helper.h"
#include "core/model/import/Limits.h"
#include "core/model/import/readers/Readers.h"
#include "core/model/import/readers/TextScanner.h"
#include "core/model/import/repair/Repair.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace corbel {
namespace {

struct Format {
    QString name;
    QStringList suffixes;
    Model (*read)(QIODevice&, Task&); ///< Null if the helper program reads it.
    const char* signature;            ///< Matches the start of such a file, and of no other.
};

std::vector<Format> formats()
{
    return {
        {"STL", {"stl"}, readStl, R"((?i)^\s*solid\b.*\s+facet\s+normal\s)"},
        {"OBJ", {"obj"}, readObj, R"((?m)(^v( +[-+.\deE]+){3,}\s+){3})"},
        {"PLY", {"ply"}, readPly, R"(^ply\s+(format|comment)\s)"},
        {"3MF", {"3mf"}, read3mf, R"((?s)^PK\x03\x04.{26}(3D/|_rels|\[Content|Metadata))"},
        {"glTF", {"glb", "gltf"}, nullptr, R"(^glTF\x02\x00)"},
        {"IFC", {"ifc", "ifczip"}, nullptr, R"((?s)^\s*ISO-10303-21\s*;.*FILE_SCHEMA[\s(]*'IFC)"},
        {"STEP",
         {"step", "stp"},
         nullptr,
         R"((?s)^\s*ISO-10303-21\s*;.*FILE_SCHEMA[\s(]*'(?!IFC)\w{3})"},
        {"DXF", {"dxf"}, readDxf, R"(^\s*(999\s.*\s+)*0\s+SECTION\s+2\s)"},
        {"SVG", {"svg"}, readSvg, R"(^\s*(<[?!][^>]*>\s*)*<svg[\s>])"},
    };
}

/// By the ending, once it is clear that the content does not belie it.
Format formatOf(QFile& file, const QString& path)
{
    const std::vector<Format> all = formats();
    const QString suffix = QFileInfo(path).suffix().toLower();
    const auto named =
        std::ranges::find_if(all, [&](auto& f) { return f.suffixes.contains(suffix); });
    const QString start = QString::fromLatin1(narrowText(file.peek(4096)));
    for (const Format& format : all) {
        if (!format.suffixes.contains(suffix) &&
            start.contains(QRegularExpression(format.signature))) {
            throw InputError(Tr::tr("the content is %1, but the name's ending says otherwise. "
                                    "Rename the file so that it ends in .%2.")
                                 .arg(format.name, format.suffixes.front()));
        }
    }
    if (named == all.end()) {
        throw InputError(Tr::tr("this is no kind of model that Corbel reads. Export it as one of: "
                                ".%1.")
                             .arg(modelSuffixes().join(", .")));
    }
    if (start.startsWith("PK\x03\x04") && named->read != read3mf && named->name != "IFC")
        throw InputError(Tr::tr("this is a ZIP archive. Unpack it, and open the model inside."));
    return *named;
}

} // namespace

QStringList modelSuffixes()
{
    QStringList suffixes;
    for (const Format& format : formats())
        suffixes << format.suffixes;
    return suffixes;
}

Model importModel(const QString& path, Task& task)
{
    QFile file(path);
    openForReading(file, mostModelBytes);
    try {
        const Format format = formatOf(file, path);
        Model model =
            format.read ? format.read(file, task) : Helper().read(format.name, path, task);
        model.name = QFileInfo(readablePath(path)).completeBaseName();
        if (!model.flat)
            repair(model, task, format.read == readStl);
        if (model.bodies.empty() && !model.flat) {
            throw InputError(Tr::tr("the file holds no surface or solid. Export the model as a "
                                    "mesh, with the objects to print selected."));
        }
        return model;
    } catch (const InputError& error) {
        throw InputError(Tr::tr("%1: %2").arg(readablePath(path), error.message()));
    }
}

} // namespace corbel
