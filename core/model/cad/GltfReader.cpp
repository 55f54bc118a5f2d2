#include "core/model/cad/GltfReader.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/FileNames.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Tr.h"
#include "core/model/import/Limits.h"
#include "core/model/import/Transform.h"
#include "core/model/import/readers/TextScanner.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

#include <assimp/DefaultIOSystem.h>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/scene.h>

#include <filesystem>

namespace corbel {
namespace {

[[noreturn]] void failAsOldVersion()
{
    throw InputError(Tr::tr("this is not glTF 2. Export the model as glTF 2.0."));
}

/// Of a binary file: 12 bytes of header, 8 for the first chunk, then that chunk, which is the JSON.
QByteArray jsonOf(const QByteArray& bytes)
{
    constexpr qsizetype jsonAt = 20;
    if (!bytes.startsWith("glTF"))
        return bytes;
    if (bytes.startsWith("glTF\1"))
        failAsOldVersion();
    if (bytes.size() < jsonAt || qFromLittleEndian<quint32>(bytes.data() + 8) > bytes.size()) {
        throw InputError(Tr::tr("the file is truncated: it holds less than its header promises. "
                                "Copy or export it again."));
    }
    return bytes.mid(jsonAt, qFromLittleEndian<quint32>(bytes.data() + 12)).replace('\0', ' ');
}

/// A binary file's chunks must fill whole words, which some exporters forget.
QByteArray padded(const QByteArray& bytes)
{
    constexpr qsizetype headerBytes = 12;
    constexpr qsizetype chunkHeaderBytes = 8;
    if (!bytes.startsWith("glTF"))
        return bytes;
    QByteArray whole = bytes.left(headerBytes);
    for (qsizetype at = headerBytes; at + chunkHeaderBytes <= bytes.size();) {
        const qsizetype size = qFromLittleEndian<quint32>(bytes.data() + at);
        QByteArray chunk = bytes.mid(at, chunkHeaderBytes + size);
        const bool isJson = at == headerBytes;
        at += chunk.size();
        // Others pad a chunk, and leave that out of its length.
        while (at % 4 != 0 && at < bytes.size() && isJson &&
               !bytes.mid(at + 4, 4).startsWith("BIN"))
            ++at;
        chunk.append((4 - chunk.size() % 4) % 4, isJson ? ' ' : '\0');
        qToLittleEndian(static_cast<quint32>(chunk.size() - chunkHeaderBytes), chunk.data());
        whole += chunk;
        if (!isJson)
            break;
    }
    qToLittleEndian(static_cast<quint32>(whole.size()), whole.data() + 8);
    return whole;
}

QJsonObject documentOf(const QByteArray& bytes)
{
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(jsonOf(bytes), &error);
    if (error.error != QJsonParseError::NoError) {
        throw InputError(
            Tr::tr("the file is truncated or is not glTF (%1). Copy or export it again.")
                .arg(error.errorString()));
    }
    if (!document["asset"]["version"].toString().startsWith(u'2'))
        failAsOldVersion();
    // Assimp passes over these, and gives another shape than the file's.
    for (const char* name :
         {"KHR_mesh_quantization", "EXT_meshopt_compression", "EXT_mesh_gpu_instancing"}) {
        if (document["extensionsUsed"].toArray().contains(name)) {
            throw InputError(Tr::tr("it uses the glTF extension %1. Export it without compression "
                                    "or instancing.")
                                 .arg(name));
        }
    }
    return document.object();
}

Vec3 vectorAt(const QJsonValue& array, qsizetype first, double fallback = 0)
{
    return {array[first].toDouble(fallback), array[first + 1].toDouble(fallback),
            array[first + 2].toDouble(fallback)};
}

Transform transformOf(const QJsonValue& node)
{
    if (const QJsonValue matrix = node["matrix"]; matrix.isArray())
        return {vectorAt(matrix, 0), vectorAt(matrix, 4), vectorAt(matrix, 8),
                vectorAt(matrix, 12)};
    const Vec3 axis = vectorAt(node["rotation"], 0);
    const double angle = 2 * degrees(std::atan2(length(axis), node["rotation"][3].toDouble(1)));
    return Transform{.origin = vectorAt(node["translation"], 0)} *
           (length(axis) > 0 ? rotation(normalized(axis), angle) : Transform{}) *
           scaling(vectorAt(node["scale"], 0, 1));
}

/// Gives Assimp the text as it was decoded, and the buffers from the files beside it.
class Files : public Assimp::DefaultIOSystem {
public:
    Files(std::string path, const QByteArray& bytes) : m_path(std::move(path)), m_bytes(bytes) {}

    bool Exists(const char* name) const override
    {
        return name == m_path || DefaultIOSystem::Exists(name);
    }

    Assimp::IOStream* Open(const char* name, const char* mode) override
    {
        if (name == m_path) {
            return new Assimp::MemoryIOStream(reinterpret_cast<const uint8_t*>(m_bytes.data()),
                                              static_cast<std::size_t>(m_bytes.size()));
        }
        // A buffer's address is a URI, in which "my wall.bin" is "my%20wall.bin".
        const QByteArray file =
            Exists(name) ? QByteArray(name) : QByteArray::fromPercentEncoding(name);
        std::error_code missing;
        return std::filesystem::is_regular_file(file.constData(), missing)
                   ? DefaultIOSystem::Open(file.constData(), mode)
                   : nullptr;
    }

private:
    std::string m_path;
    const QByteArray& m_bytes;
};

/// Walks the file's nodes beside Assimp's, which hold their transforms in single precision only.
class NodeWalker {
public:
    NodeWalker(const QJsonObject& document, const aiScene& scene)
        : m_document(document), m_scene(scene)
    {
    }

    Model walk()
    {
        m_model.unit = 1000;
        m_model.up = UpAxis::Y;
        const QJsonValue roots = m_document["scenes"][m_document["scene"].toInt()]["nodes"];
        // Assimp adds a root of its own unless the scene has exactly one.
        if (roots.toArray().size() == 1)
            addNode(roots[0], *m_scene.mRootNode, {});
        else
            addChildren(roots, *m_scene.mRootNode, {});
        return std::move(m_model);
    }

private:
    void addChildren(const QJsonValue& numbers, const aiNode& parent, const Transform& transform)
    {
        for (unsigned i = 0; i < parent.mNumChildren; ++i)
            addNode(numbers[i], *parent.mChildren[i], transform);
    }

    void addNode(const QJsonValue& number, const aiNode& imported, const Transform& outer)
    {
        const QJsonValue node = m_document["nodes"][number.toInt()];
        const Transform transform = outer * transformOf(node);
        if (imported.mNumMeshes > 0) {
            const QJsonValue mesh = m_document["meshes"][node["mesh"].toInt()];
            Body body{node["name"].toString(mesh["name"].toString()), {}, {}};
            for (unsigned i = 0; i < imported.mNumMeshes; ++i) {
                appendTransformed(
                    body.mesh, meshOf(*m_scene.mMeshes[imported.mMeshes[i]], mesh["primitives"][i]),
                    transform);
            }
            m_model.bodies.push_back(std::move(body));
            checkObjectCount(m_model.bodies.size());
        }
        addChildren(node["children"], imported, transform);
    }

    Mesh meshOf(const aiMesh& imported, const QJsonValue& primitive)
    {
        checkTriangleCount(m_triangles += imported.mNumFaces);
        checkVertexCount(m_vertices += imported.mNumVertices);
        Mesh mesh;
        for (const aiVector3D& vertex : std::span(imported.mVertices, imported.mNumVertices))
            mesh.vertices.push_back({vertex.x, vertex.y, vertex.z});
        for (const aiFace& face : std::span(imported.mFaces, imported.mNumFaces)) {
            if (face.mNumIndices == 3)
                mesh.triangles.push_back({face.mIndices[0], face.mIndices[1], face.mIndices[2]});
        }

        // Assimp drops a faulty triangle in silence.
        constexpr int triangleList = 4;
        const int indices =
            m_document["accessors"][primitive["indices"].toInt(-1)]["count"].toInt();
        if (primitive["mode"].toInt(triangleList) == triangleList &&
            std::ssize(mesh.triangles) < indices / 3 && !primitive["extensions"].isObject()) {
            throw InputError(
                Tr::tr("a face uses a vertex that does not exist. Export the model again."));
        }
        return mesh;
    }

    const QJsonObject& m_document;
    const aiScene& m_scene;
    Model m_model;
    std::size_t m_triangles = 0;
    std::size_t m_vertices = 0;
};

} // namespace

Model readGltf(const QString& path)
{
    QByteArray bytes = narrowText(readFile(path, mostModelBytes));
    const QJsonObject document = documentOf(bytes);
    bytes = padded(bytes);

    // Assimp tells text from binary by the ending alone.
    const QFileInfo info(path);
    const QByteArray standIn = bytes.startsWith("glTF") ? "model.glb" : "model.gltf";
    const std::string name =
        (undecodedPath(info.path()).value_or(info.path().toUtf8()) + '/' + standIn).toStdString();
    Assimp::Importer importer;
    importer.SetIOHandler(new Files(name, bytes));
    const aiScene* scene = importer.ReadFile(name, 0);
    if (!scene || !scene->mRootNode) {
        throw InputError(Tr::tr("it cannot be read as glTF (%1). Keep any .bin file beside it, or "
                                "export it again as one .glb file.")
                             .arg(QString::fromUtf8(importer.GetErrorString())
                                      .replace(standIn, QFileInfo(readablePath(path)).fileName())
                                      .simplified()));
    }
    return NodeWalker(document, *scene).walk();
}

} // namespace corbel
