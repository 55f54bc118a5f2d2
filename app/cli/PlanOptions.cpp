#include "app/cli/PlanOptions.h"

#include "app/cli/Arguments.h"
#include "core/export/report/PlanReport.h"
#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/settings/ProfileLibrary.h"
#include "core/foundation/settings/Setting.h"
#include "core/model/import/Import.h"
#include "core/plan/building/Preset.h"
#include "core/plan/planner/Planner.h"
#include "core/plan/stability/StabilityChecks.h"
#include "core/project/Project.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace corbel::cli {
namespace {

/// In the order of Output.
QStringList outputKeys()
{
    return {"program", "csv", "html", "pdf", "mesh", "operations", "site"};
}

QStringList keysIn(const QString& list)
{
    return list.toLower().split(QRegularExpression(R"([,;\s]+)"), Qt::SkipEmptyParts);
}

std::set<Output> readOutputs(const Arguments& arguments)
{
    const QString list = arguments.values("export").join(u',');
    const auto refuse = [&](const QString& word) {
        arguments.fail(
            Tr::tr("--export cannot be \"%1\". Use any of %2, separated by commas, or \"none\".")
                .arg(word, outputKeys().join(", ")));
    };
    if (keysIn(list).isEmpty())
        refuse(list);
    std::set<Output> outputs;
    for (const QString& key : keysIn(list)) {
        if (outputKeys().contains(key))
            outputs.insert(static_cast<Output>(outputKeys().indexOf(key)));
        else if (key != "none")
            refuse(key);
    }
    return outputs;
}

QString optionOf(Profile::Kind kind)
{
    return kind == Profile::Kind::Printer ? "printer" : "material";
}

void tell(const Plan& plan, const Exported& exported)
{
    for (const Warning& warning : exported.warnings)
        complain(printable(withLevel(warning)));

    Document::Facts facts = displayTotals(plan);
    facts.push_back({Tr::tr("Batches"), displayBatches(*plan.stability)});
    facts.push_back({Tr::tr("Stability"), stabilityVerdict(*plan.stability)});
    say(printable(Tr::tr("%1, planned for %2").arg(plan.part->name, plan.settings.machine.name)));
    say(factsInColumns(facts));
    for (const QString& path : exported.written)
        say(Tr::tr("Wrote %1").arg(path));
    for (const QString& path : exported.removed)
        say(Tr::tr("Removed %1, which was another plan's").arg(path));
}

void tellOfProject(const Project& project, const Plan& plan)
{
    const Warning check = checkPlan(project.plan, stampOf(plan), plan.settings != project.settings);
    if (check.code == "plan_as_saved")
        say(check.message);
    else
        complain(withLevel(check));
    for (const MachineScript& script : broughtScripts(project, plan.settings)) {
        complain(Tr::tr("Caution: The project brings a script that none of your printers has. It "
                        "runs on the machine."));
        complain(listingOf(script));
    }
}

std::shared_ptr<const Model> modelIn(const Input& input, Task& task)
{
    if (input.project && !input.project->model) {
        throw InputError(
            Tr::tr("%1 holds no model. Open it in the studio, and add one.").arg(input.path));
    }
    return std::make_shared<const Model>(input.project
                                             ? importModel(*input.project->model, input.path, task)
                                             : importModel(input.path, task));
}

} // namespace

void addProfileOption(Arguments& arguments, Profile::Kind kind)
{
    arguments.addOption(optionOf(kind), "NAME|FILE",
                        Tr::tr("A profile's file, or one of: %1. The first is the default.")
                            .arg(profileNames(kind).join(", ")));
}

Profile readProfile(const Arguments& arguments, Profile::Kind kind)
{
    return loadProfile(kind, arguments.text(optionOf(kind), profileNames(kind).front()));
}

void addSettingsOptions(Arguments& arguments)
{
    addProfileOption(arguments, Profile::Kind::Printer);
    addProfileOption(arguments, Profile::Kind::Material);
    arguments.addOption("preset", "NAME",
                        Tr::tr("\"house\" sets what suits a building, and takes a site printer and "
                               "an accelerated mix unless others are given."));
    arguments.addOption(
        "set", "KEY=VALUE",
        Tr::tr("Changes a setting; may be repeated. \"corbel settings\" lists them."));
}

Settings readSettings(const Arguments& arguments)
{
    return readInput(arguments, {}).settings;
}

Input readInput(const Arguments& arguments, const QString& path)
{
    using Kind = Profile::Kind;
    Task task;
    Input input{path, {}, {}, nullptr};
    if (isProjectFile(path)) {
        const auto project = std::make_shared<const Project>(loadProject(path, task));
        input = {path, project->settings, {project->printer, project->material}, project};
        for (Profile& profile : input.profiles) {
            if (arguments.has(optionOf(profile.kind))) {
                const Profile last = std::exchange(profile, readProfile(arguments, profile.kind));
                switchProfile(input.settings, last, profile);
            }
        }
    } else {
        for (const auto& [kind, forHouse] :
             {std::pair{Kind::Printer, housePrinter}, {Kind::Material, houseMaterial}}) {
            const bool isPresets = arguments.has("preset") && !arguments.has(optionOf(kind));
            input.profiles.push_back(isPresets ? loadProfile(kind, forHouse)
                                               : readProfile(arguments, kind));
            input.profiles.back().applyTo(input.settings);
        }
    }
    const auto assign = [&](const QStringList& assignments) {
        for (const QString& assignment : assignments)
            assignSetting(input.settings, assignment);
    };
    assign(arguments.values("set"));
    if (arguments.has("preset")) {
        // The preset follows the bead that --set gives, and --set has the last word.
        arguments.choice("preset", {"house"});
        const QString name =
            input.project && input.project->model ? input.project->model->name : path;
        const bool isDrawing =
            QStringList{"dxf", "svg"}.contains(QFileInfo(name).suffix().toLower());
        assign(housePreset(input.settings, isDrawing ? modelIn(input, task).get() : nullptr));
        assign(arguments.values("set"));
    }
    return input;
}

std::shared_ptr<const Plan> planOf(const Input& input, Task& task)
{
    return Planner().plan(modelIn(input, task), input.settings, task);
}

QString listingOf(const MachineScript& script)
{
    QStringList lines{Tr::tr("%1:").arg(script.label)};
    for (const QString& line : script.text.split(QRegularExpression(R"(\R)"), Qt::SkipEmptyParts))
        lines << "    " + printable(line);
    return lines.join(u'\n');
}

void addPlanOptions(Arguments& arguments)
{
    arguments.addOperand("MODEL", Tr::tr("The model file, or a project."));
    arguments.addOption("out", "DIR", Tr::tr("The folder to write to. It is made if need be."));
    addSettingsOptions(arguments);
    arguments.addOption(
        "export", "LIST",
        Tr::tr(
            "What to write beside summary.json: any of %1; or none. The default is program,html.")
            .arg(outputKeys().join(", ")));
    arguments.addOption("threads", "N",
                        Tr::tr("The number of threads. The default is one for each core."));
}

PlanOptions readPlanOptions(const Arguments& arguments, const std::optional<QString>& defaultFolder)
{
    PlanOptions options;
    options.model = arguments.operand(0);
    options.request.folder = arguments.text("out", defaultFolder);
    if (arguments.has("export"))
        options.request.outputs = readOutputs(arguments);
    options.threads = arguments.integer("threads", 1, 256, 0);

    const Input input = readInput(arguments, options.model);
    options.settings = input.settings;
    options.request.profiles = input.profiles;
    options.project = input.project;

    if (isOutputOf(options.request, options.model)) {
        throw InputError(
            Tr::tr("%1 would be replaced by its own outputs. Choose another folder for them.")
                .arg(options.model));
    }
    checkExport(options.request, options.settings);
    return options;
}

std::shared_ptr<const Plan> planAndExport(const PlanOptions& options,
                                          const std::function<void(const Plan&)>& approve)
{
    Task task({}, options.threads);
    const auto model = modelIn({options.model, options.settings, {}, options.project}, task);
    const auto plan = Planner().plan(model, options.settings, task);
    if (approve)
        approve(*plan);
    ExportRequest request = options.request;
    request.flatModel = model->flat;
    tell(*plan, exportPlan(*plan, request, task));
    if (options.project)
        tellOfProject(*options.project, *plan);
    return plan;
}

bool asksForPdf(const QStringList& words)
{
    for (qsizetype i = 0; i < words.size(); ++i) {
        const QString list =
            words[i] == "--export" ? words.value(i + 1) : words[i].section("--export=", 1);
        if (keysIn(list).contains("pdf") || keysIn(list).contains("site"))
            return true;
    }
    return false;
}

} // namespace corbel::cli
