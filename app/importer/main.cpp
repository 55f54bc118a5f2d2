// The helper program of core/import/Helper.h.

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Language.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/model/cad/Brep.h"
#include "core/model/cad/GltfReader.h"
#include "core/model/cad/ifc/IfcReader.h"
#include "core/model/import/Helper.h"
#include "core/model/import/Limits.h"

#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

#ifndef __has_feature // GCC before 14
#define __has_feature(feature) 0
#endif

namespace corbel {
namespace {

/// Bounds the memory, leaves no core file, and ends this program if its caller dies.
void confine()
{
#if !defined(__SANITIZE_ADDRESS__) && !__has_feature(address_sanitizer) // It reserves terabytes.
    constexpr rlim_t most = rlim_t{4} << 30;
    const auto installed = static_cast<rlim_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    const rlim_t bytes = std::min(most, installed / 2);
    const rlimit memory{bytes, bytes};
    setrlimit(RLIMIT_DATA, &memory);
#endif
    const rlimit none{0, 0};
    setrlimit(RLIMIT_CORE, &none);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
}

Model read(const QString& format, const QString& path, Task& task)
{
    if (format == "IFC")
        return readIfc(readFile(path, mostModelBytes), meshOfStep, task);
    return format == "STEP" ? readStep(path, task) : readGltf(path);
}

void answer(const QString& format, const QString& path)
{
    // The libraries chatter on the standard output, so the answer takes it over.
    QFile out;
    out.open(dup(STDOUT_FILENO), QIODevice::WriteOnly | QIODevice::Unbuffered);
    dup2(STDERR_FILENO, STDOUT_FILENO);

    Task task([&](const QString&, double done) { sendProgress(out, done); }, 1);
    task.beginStage({}, 1);
    try {
        sendModel(out, read(format, path, task));
    } catch (const Error& error) {
        sendRefusal(out, error.message());
    } catch (const std::bad_alloc&) {
        sendRefusal(out, Tr::tr("reading it needs more memory than the limit allows. Export only "
                                "what is to be printed."));
    }
}

} // namespace
} // namespace corbel

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    corbel::useLanguage(corbel::preferredLanguage());
    const QStringList words = QCoreApplication::arguments();
    if (words.size() != 3 || !QStringList{"glTF", "IFC", "STEP"}.contains(words[1])) {
        qCritical().noquote() << corbel::Tr::tr(
            "Corbel starts this program to read glTF, IFC and STEP files. Use \"corbel plan\".");
        return 2;
    }
    corbel::confine();
    corbel::answer(words[1], words[2]);
    return 0;
}
