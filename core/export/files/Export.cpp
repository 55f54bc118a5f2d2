#include "core/export/files/Export.h"

#include "core/export/files/OperationTable.h"
#include "core/export/files/PathTable.h"
#include "core/export/files/Summary.h"
#include "core/export/report/PlanReport.h"
#include "core/export/site/SitePapers.h"
#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/foundation/base/Json.h"
#include "core/foundation/base/Lock.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/StlWriter.h"
#include "core/output/preview/AsPrintedMesh.h"
#include "core/output/programs/PlateTable.h"
#include "core/output/programs/Program.h"
#include "core/plan/planner/Plan.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include <future>
#include <map>

namespace corbel {
namespace {

constexpr auto summaryName = "summary.json";
/// Lists the files of an export that has begun to replace another, until its summary is there.
constexpr auto unfinishedName = ".corbel-unfinished.json";

constexpr auto plateTableName = "plates.csv";
constexpr auto pathTableName = "path.csv";
constexpr auto operationTableName = "operations.csv";
constexpr auto htmlName = "report.html";
constexpr auto pdfName = "report.pdf";
constexpr auto sitePdfName = "site.pdf";
constexpr auto siteWorkbookName = "site.xlsx";
constexpr auto meshName = "as-printed.stl";

/// Files that are written, but take their names only when all are.
class FileSet {
public:
    explicit FileSet(const QDir& folder) : m_folder(folder) {}

    OutputFile& add(const QString& name)
    {
        return m_files.try_emplace(name, m_folder.filePath(name)).first->second;
    }

    QStringList names() const
    {
        QStringList names;
        for (const auto& [name, file] : m_files)
            names << name;
        return names;
    }

    /// In the order of their names, which puts the summary last.
    void commit()
    {
        for (auto& [name, file] : m_files)
            file.commit();
    }

private:
    QDir m_folder;
    std::map<QString, OutputFile> m_files;
};

/// Empty if there is none, or it is not Corbel's.
QJsonObject earlierSummary(const QDir& folder, const char* name)
{
    try {
        return QJsonDocument::fromJson(readFile(folder.filePath(name), 1 << 24)).object();
    } catch (const InputError&) {
        return {};
    }
}

bool isOutputName(const QString& name)
{
    static const QRegularExpression program(R"(\A(program|day\d+)(-pendant|-plates)?\.[a-z]+\z)");
    return name.contains(program) ||
           QStringList{plateTableName, pathTableName, operationTableName, htmlName,
                       pdfName,        meshName,      sitePdfName,        siteWorkbookName}
               .contains(name);
}

/// Those that are still there. Whatever the summary says, only an export's own names count.
QStringList filesOf(const QJsonObject& summary, const QDir& folder)
{
    QStringList names;
    for (const QString& name : summary["files"].toVariant().toStringList()) {
        if (isOutputName(name) && folder.exists(name))
            names << name;
    }
    return names;
}

std::vector<Warning> addProgram(const Job& job, ProgramOptions options, const QString& plateTable,
                                FileSet& files, Task& task)
{
    const Dialect dialect = job.settings.machine.dialect;
    std::vector<Warning> warnings =
        writeProgram(job, files.add(programFileName(dialect, options.name)), task, options);
    options.forPendant = true;
    if (const QString name = pendantFileName(dialect, options.name); !name.isEmpty())
        writeProgram(job, files.add(name), task, options);
    if (needsPlateTable(job.settings))
        writePlateTable(job, files.add(plateTable), task);
    return warnings;
}

/// The whole job's, and each day's. With days, the controller has to hold only those.
std::vector<Warning> addPrograms(const Plan& plan, FileSet& files, Task& task, double until)
{
    const double start = task.stageEnd();
    task.beginStage(Tr::tr("Writing the program"),
                    plan.days.empty() ? until : mix(start, until, 0.5));
    std::vector<Warning> warnings = addProgram(plan, {}, plateTableName, files, task);
    if (!plan.days.empty())
        std::erase_if(warnings,
                      [](const Warning& warning) { return warning.code == "program_too_large"; });
    for (std::size_t k = 0; k < plan.days.size(); ++k) {
        const Day& day = plan.days[k];
        task.beginStage(
            Tr::tr("Writing the program"),
            mix(start, until,
                0.5 + 0.5 * static_cast<double>(k + 1) / static_cast<double>(plan.days.size())));
        const ProgramOptions options{.risesFirst = k > 0,
                                     .name = dayName(k),
                                     .remarks = {QString("Day %1 of %2: layers %3 to %4")
                                                     .arg(k + 1)
                                                     .arg(plan.days.size())
                                                     .arg(day.firstLayer + 1)
                                                     .arg(day.lastLayer + 1),
                                                 "Prime the hose before, and wash it after"}};
        for (const Warning& warning :
             addProgram(jobOf(day, plan), options, dayName(k) + "-plates.csv", files, task)) {
            if (std::ranges::count(warnings, warning.code, &Warning::code) == 0)
                warnings.push_back(warning);
        }
    }
    return warnings;
}

/// What the same plan's earlier summary said beside the plan's own warnings: its program's.
std::vector<Warning> programWarningsIn(const QJsonObject& summary, const Plan& plan)
{
    std::vector<Warning> warnings;
    for (const QJsonValue entry : summary["warnings"].toArray()) {
        const Warning warning = warningOf(entry.toObject());
        if (std::ranges::count(plan.warnings, warning.code, &Warning::code) == 0)
            warnings.push_back(warning);
    }
    return warnings;
}

QByteArray summaryText(QJsonObject summary, const std::vector<Warning>& warnings, QStringList files)
{
    QJsonArray entries;
    for (const Warning& warning : warnings)
        entries << jsonOf(warning);
    files.removeDuplicates();
    files.sort();
    summary["warnings"] = entries;
    summary["files"] = QJsonArray::fromStringList(files);
    return QJsonDocument(summary).toJson();
}

} // namespace

void checkExport(const ExportRequest& request, const Settings& settings)
{
    checkFolder(request.folder);
    if (request.outputs.contains(Output::Program))
        checkProgramSettings(settings);
}

bool isOutputOf(const ExportRequest& request, const QString& path)
{
    const QFileInfo file(QFileInfo(path).canonicalFilePath());
    return file.fileName() == meshName && file.dir() == QDir(request.folder);
}

Exported exportPlan(const Plan& plan, const ExportRequest& request, Task& task)
{
    checkExport(request, plan.settings);
    const auto wants = [&](Output output) { return request.outputs.contains(output); };
    const QDir folder(request.folder);
    auto summing = std::async(std::launch::async, [&] { return summaryOf(plan); });
    QDir().mkpath(request.folder);
    std::optional<Lock> lock;
    if (!request.holdsLock)
        lock.emplace(request.folder);
    const QJsonObject earlier = earlierSummary(folder, summaryName);

    const double start = task.stageEnd();
    const auto until = [&](double share) { return mix(start, 1.0, share); };
    FileSet files(folder);
    Exported result;
    if (wants(Output::Program))
        result.warnings = addPrograms(plan, files, task, until(0.15));
    const QJsonObject summary = summing.get();
    const QStringList kept =
        earlier["plan_id"] == summary["plan_id"] ? filesOf(earlier, folder) : QStringList();
    if (!wants(Output::Program) && kept.contains(programFileName(plan.settings.machine.dialect)))
        result.warnings = programWarningsIn(earlier, plan);
    result.warnings.insert(result.warnings.begin(), plan.warnings.begin(), plan.warnings.end());
    std::ranges::stable_sort(result.warnings, std::greater(), &Warning::level);

    if (wants(Output::Csv)) {
        task.beginStage(Tr::tr("Writing the path"), until(0.3));
        writePathTable(plan, files.add(pathTableName), task);
    }
    if (wants(Output::Operations))
        files.add(operationTableName).write(operationTableOf(plan.operations));
    if (wants(Output::Html) || wants(Output::Pdf)) {
        const Document report =
            reportOf(plan, result.warnings, request.profiles, task, until(0.8), request.flatModel);
        if (wants(Output::Html))
            files.add(htmlName).write(htmlOf(report));
        if (wants(Output::Pdf))
            files.add(pdfName).write(pdfOf(report));
    }
    if (wants(Output::Site)) {
        task.beginStage(Tr::tr("Writing the site's papers"), until(0.85));
        const SiteTables tables = siteTablesOf(plan);
        files.add(sitePdfName).write(pdfOf(sitePapersOf(plan, tables, result.warnings)));
        files.add(siteWorkbookName).write(workbookOf(tables.all()));
    }
    if (wants(Output::Mesh)) {
        task.beginStage(Tr::tr("Writing the mesh"), until(0.95));
        writeStl(asPrintedMesh(plan, task), files.add(meshName));
    }
    task.beginStage(Tr::tr("Saving"), 1);
    const QByteArray text = summaryText(summary, result.warnings, files.names() + kept);
    files.add(summaryName).write(text);

    const QStringList left =
        filesOf(earlier, folder) + filesOf(earlierSummary(folder, unfinishedName), folder);
    writeFile(folder.filePath(unfinishedName), summaryText({}, {}, left + files.names()));
    if (earlier["plan_id"] != summary["plan_id"])
        QFile::remove(folder.filePath(summaryName));
    for (const QString& name : left) {
        if (!kept.contains(name) && QFile::remove(folder.filePath(name)) &&
            !files.names().contains(name))
            result.removed << folder.filePath(name);
    }
    files.commit();
    QFile::remove(folder.filePath(unfinishedName));
    for (const QString& name : files.names())
        result.written << folder.filePath(name);
    return result;
}

} // namespace corbel
