#pragma once

#include "core/foundation/base/Warning.h"
#include "core/foundation/settings/Profile.h"

#include <set>

namespace corbel {

class Task;
struct Plan;

/// What can be written beside summary.json.
enum class Output {
    Program, ///< In the printer's dialect, with the plates' table if it cannot carry them.
    Csv,
    Html,
    Pdf, ///< Needs a QGuiApplication, for its fonts.
    Mesh,
    Operations,
    Site, ///< The papers for a crew, as a PDF and a workbook. Needs fonts too.
};

struct ExportRequest {
    QString folder;
    std::set<Output> outputs{Output::Program, Output::Html};
    std::vector<Profile> profiles = {}; ///< The printer and the material, to cite their sources.
    bool flatModel = true;  ///< False if the model is no drawing, and so has no thickness to set.
    bool holdsLock = false; ///< The caller has the folder's Lock already.
};

struct Exported {
    QStringList written;           ///< Paths.
    QStringList removed;           ///< Paths of the files that another plan had left.
    std::vector<Warning> warnings; ///< The plan's and the program's, the gravest first.
};

/// Throws InputError if the request is bound to fail. Quick, and leaves nothing behind.
void checkExport(const ExportRequest& request, const Settings& settings);

/// Whether an export could replace or remove the model file at `path`.
bool isOutputOf(const ExportRequest& request, const QString& path);

/// Writes summary.json and the outputs. No file changes until all are ready. Files that an earlier
/// export of another plan made in the folder are removed first, so that not even a crash mixes the
/// two. Takes the task from where it stands to its end. Throws InputError, Error and Cancelled.
Exported exportPlan(const Plan& plan, const ExportRequest& request, Task& task);

} // namespace corbel
