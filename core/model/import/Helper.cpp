#include "core/model/import/Helper.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Language.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/model/import/Limits.h"

#include <QDataStream>
#include <QDeadlineTimer>
#include <QFileInfo>
#include <QProcess>
#include <QScopeGuard>

namespace corbel {
namespace {

// A message starts with its kind. Progress has one more byte: the percentage.
enum Kind : char { Progress = 'P', Result = 'M', Refusal = 'R' };

/// Both ends are built together and run on one machine, so arrays go as they lie in memory.
template <typename T>
void writeArray(QDataStream& stream, const std::vector<T>& array)
{
    stream << static_cast<quint32>(array.size());
    stream.device()->write(reinterpret_cast<const char*>(array.data()),
                           std::ssize(array) * qint64{sizeof(T)});
}

template <typename T>
T take(QDataStream& stream)
{
    T value{};
    stream >> value;
    return value;
}

template <typename T>
void readArray(QDataStream& stream, std::vector<T>& array)
{
    const auto count = take<quint32>(stream);
    const qint64 bytes = count * qint64{sizeof(T)};
    if (bytes > stream.device()->bytesAvailable()) {
        stream.setStatus(QDataStream::ReadPastEnd);
    } else if (count > 0) {
        array.resize(count);
        stream.device()->read(reinterpret_cast<char*>(array.data()), bytes);
    }
}

void writeMesh(QDataStream& stream, const Mesh& mesh)
{
    writeArray(stream, mesh.vertices);
    writeArray(stream, mesh.triangles);
}

Mesh takeMesh(QDataStream& stream)
{
    Mesh mesh;
    readArray(stream, mesh.vertices);
    readArray(stream, mesh.triangles);
    for (const Triangle& triangle : mesh.triangles) {
        if (std::ranges::max(triangle) >= mesh.vertices.size())
            stream.setStatus(QDataStream::ReadCorruptData);
    }
    return mesh;
}

/// Calls `read` as often as the count that comes first says, while the stream is sound.
void takeEach(QDataStream& stream, const auto& read)
{
    for (auto count = take<quint32>(stream); count > 0 && stream.status() == QDataStream::Ok;
         --count)
        read();
}

std::optional<double> takeIfPositive(QDataStream& stream)
{
    const auto value = take<double>(stream);
    return value > 0 ? std::optional(value) : std::nullopt;
}

void writeElement(QDataStream& stream, const BuildingElement& element)
{
    stream << element.globalId << element.type << element.netVolume.value_or(0)
           << element.grossVolume.value_or(0) << element.storey.has_value();
    if (element.storey)
        stream << element.storey->name << element.storey->level;
    stream << static_cast<quint32>(element.layers.size());
    for (const BuildingElement::Layer& layer : element.layers)
        stream << layer.material << layer.thickness;
    stream << static_cast<quint32>(element.openings.size());
    for (const BuildingElement::Opening& opening : element.openings)
        writeMesh(stream << opening.name << opening.filling, opening.mesh);
}

BuildingElement takeElement(QDataStream& stream)
{
    BuildingElement element;
    stream >> element.globalId >> element.type;
    element.netVolume = takeIfPositive(stream);
    element.grossVolume = takeIfPositive(stream);
    if (take<bool>(stream))
        element.storey = {take<QString>(stream), take<double>(stream)};
    takeEach(stream, [&] {
        element.layers.push_back({take<QString>(stream), take<double>(stream)});
    });
    takeEach(stream, [&] {
        element.openings.push_back(
            {take<QString>(stream), take<QString>(stream), takeMesh(stream)});
    });
    return element;
}

/// Nothing if the answer is not whole and sound: a library may have overwritten anything.
std::optional<Model> receiveModel(QDataStream& stream)
{
    Model model;
    model.unit = takeIfPositive(stream);
    model.up = static_cast<UpAxis>(take<quint8>(stream));
    takeEach(stream, [&] {
        model.warnings.push_back({take<QString>(stream), take<QString>(stream),
                                  static_cast<Warning::Level>(take<quint8>(stream))});
    });
    takeEach(stream, [&] {
        model.bodies.push_back({take<QString>(stream), take<QString>(stream), takeMesh(stream)});
        if (take<bool>(stream))
            model.bodies.back().element =
                std::make_shared<const BuildingElement>(takeElement(stream));
    });
    return stream.status() == QDataStream::Ok ? std::optional(std::move(model)) : std::nullopt;
}

void awaitEnd(QProcess& process, std::chrono::milliseconds patience, Task& task)
{
    constexpr int pollMs = 20;
    constexpr qint64 longestAnswer = 2 * mostModelBytes;
    const QDeadlineTimer deadline(patience);
    for (bool running = true; running;) {
        process.waitForFinished(pollMs);
        running = process.state() != QProcess::NotRunning;
        task.throwIfCancelled();
        while (process.bytesAvailable() >= 2 && process.peek(1)[0] == Progress)
            task.report(std::clamp(process.read(2)[1] / 100.0, 0.0, 1.0));
        if (running && (deadline.hasExpired() || process.bytesAvailable() > longestAnswer)) {
            throw InputError(
                Tr::tr("reading it takes longer than %1, which is the limit. Export "
                       "only what is to be printed, or export it as STL or 3MF.")
                    .arg(displayDuration(static_cast<double>(patience.count()) / 1000)));
        }
    }
}

} // namespace

QString Helper::besideThisProgram()
{
    return QCoreApplication::applicationDirPath() + "/corbel-import";
}

Model Helper::read(const QString& format, const QString& path, Task& task) const
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(languageVariable, currentLanguage());
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setStandardInputFile(QProcess::nullDevice());
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(program, {format, QFileInfo(path).absoluteFilePath()});
    const auto end = qScopeGuard([&] {
        process.kill();
        process.waitForFinished();
    });
    const bool started = process.waitForStarted();
    awaitEnd(process, patience, task);

    constexpr int librariesMissing = 127;
    const bool exited = process.exitStatus() == QProcess::NormalExit;
    if (!started || (exited && process.exitCode() == librariesMissing)) {
        throw Error(
            Tr::tr("%1 needs the program %2, which cannot be started. Install Corbel again.")
                .arg(path, program));
    }
    QDataStream stream(&process);
    const auto kind = take<qint8>(stream);
    if (exited && kind == Refusal)
        throw InputError(take<QString>(stream));
    std::optional<Model> model = exited && kind == Result ? receiveModel(stream) : std::nullopt;
    if (!model) {
        throw InputError(Tr::tr("the importer crashed on it, so it is damaged or needs too much "
                                "memory. Export it again, or export it as STL or 3MF."));
    }
    return std::move(*model);
}

void sendProgress(QIODevice& out, double share)
{
    out.write(QByteArray(1, Progress) + static_cast<char>(100 * share));
}

void sendModel(QIODevice& out, const Model& model)
{
    QDataStream stream(&out);
    stream << qint8{Result} << model.unit.value_or(0) << static_cast<quint8>(model.up);
    stream << static_cast<quint32>(model.warnings.size());
    for (const Warning& warning : model.warnings)
        stream << warning.code << warning.message << static_cast<quint8>(warning.level);
    stream << static_cast<quint32>(model.bodies.size());
    for (const Body& body : model.bodies) {
        writeMesh(stream << body.name << body.ifcClass, body.mesh);
        stream << (body.element != nullptr);
        if (body.element)
            writeElement(stream, *body.element);
    }
}

void sendRefusal(QIODevice& out, const QString& message)
{
    QDataStream(&out) << qint8{Refusal} << message;
}

} // namespace corbel
