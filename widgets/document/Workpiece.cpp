#include "widgets/document/Workpiece.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/settings/ProfileLibrary.h"
#include "core/foundation/settings/Setting.h"
#include "core/model/import/Import.h"
#include "core/nozzles/common/Nozzle.h"
#include "core/output/preview/Sweep.h"
#include "core/plan/building/Preset.h"
#include "core/plan/planner/Planner.h"
#include "core/project/ModelFiles.h"
#include "widgets/document/ChosenProfiles.h"
#include "widgets/document/History.h"
#include "widgets/document/ModelWatcher.h"
#include "widgets/document/RecentFiles.h"

#include <QFileInfo>

namespace corbel::studio {

Workpiece::Workpiece()
    : m_setup{.settings = defaultSettings(),
              .profiles = {defaultProfile(Profile::Kind::Printer),
                           defaultProfile(Profile::Kind::Material)}},
      m_planner(std::make_shared<Planner>()),
      m_history(std::make_unique<History>([this](const Setup& setup) { restore(setup); })),
      m_watcher(std::make_unique<ModelWatcher>())
{
    m_scene.machine = m_setup.settings.machine;
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &Workpiece::plan);

    connect(&m_reading, &BackgroundTask::progressed, this, &Workpiece::progressed);
    connect(&m_reading, &BackgroundTask::failed, this, &Workpiece::refused);
    connect(&m_reading, &BackgroundTask::ended, this, &Workpiece::stateChanged);
    connect(&m_planning, &BackgroundTask::progressed, this,
            [this](const QString& stage, double done) {
                if (state() == State::Planning)
                    emit progressed(stage, done);
            });
    connect(&m_planning, &BackgroundTask::failed, this, [this](const QString& message) {
        m_failure = message;
        giveUp(State::Failed);
    });
}

Workpiece::~Workpiece() = default;

void Workpiece::openModel(const QString& path, const Admit& admit)
{
    readModel(path, false, admit);
}

void Workpiece::replaceModel(const QString& path)
{
    readModel(path, true, [](const std::function<void()>& takeModel) { takeModel(); });
}

void Workpiece::read(const QString& name, const BackgroundTask::Work& work)
{
    const QString stage = tr("Reading %1").arg(name);
    m_reading.start([stage, work](Task& task, const BackgroundTask::Deliver& deliver) {
        task.beginStage(stage, 1);
        work(task, deliver);
    });
    emit stateChanged();
    emit progressed(stage, 0);
}

void Workpiece::readModel(const QString& path, bool replaces, const Admit& admit)
{
    read(QFileInfo(path).fileName(), [this, path, replaces, admit, held = m_setup.files](
                                         Task& task, const BackgroundTask::Deliver& deliver) {
        // The bytes come first: if the file changes in between, the watcher then tells of it.
        auto files = std::make_shared<const ModelFiles>(readModelFiles(path));
        if (held && *held == *files)
            files = held;
        const auto model = std::make_shared<const Model>(importModel(path, task));
        const auto take = [this, path, replaces, files, model] {
            Setup setup = m_setup;
            setup.path = path;
            setup.files = files;
            setup.model = model;
            setup.watched = true;
            if (!replaces) {
                setup.forgetPlacement();
                setup.suitPrinterToSample();
            }
            if (!replaces || path != m_setup.path)
                setup.suitMixToSample();
            addRecentFile(path);
            change(setup);
        };
        deliver([admit, take] { admit(take); });
    });
}

QString Workpiece::origin() const
{
    return m_setup.files ? m_setup.files->origin : QString();
}

QUndoStack& Workpiece::history() const
{
    return *m_history;
}

void Workpiece::startOver(const Setup& setup)
{
    m_history->clear();
    apply(setup);
}

void Workpiece::change(const Setup& setup)
{
    m_history->record(m_setup, setup);
    apply(setup);
}

void Workpiece::restore(Setup setup)
{
    // A profile's file may have been saved since. What is put back must not be saved over it.
    for (Profile& restored : setup.profiles) {
        const bool same = sameProfile(restored, profile(restored.kind));
        restored = same ? profile(restored.kind) : linkedProfile(restored);
        const bool isSamples = restored.kind == Profile::Kind::Printer
                                   ? setup.printerBeforeSample.has_value()
                                   : setup.hasSampleMaterial;
        if (!same && !isSamples)
            rememberChosenProfile(restored);
    }
    apply(setup);
}

void Workpiece::apply(const Setup& setup)
{
    const bool otherModel = setup.model != m_setup.model;
    const bool otherSettings = setup.settings != m_setup.settings;
    m_setup = setup;
    if (otherModel)
        m_watcher->watch(m_setup.watched && !origin().startsWith(u':') ? m_setup.files : nullptr);
    if (!m_setup.model) {
        m_pause.stop();
        m_planning.cancel();
        setScene({.machine = m_setup.settings.machine});
        setState(State::Empty);
    } else if (otherModel) {
        setScene({.machine = m_setup.settings.machine});
        plan();
    } else if (otherSettings) {
        // One change is followed at once. Another that overtakes it is likely one of a run.
        constexpr int pauseInRun = 200; // ms
        m_planning.cancel();
        m_pause.start(isPlanning() ? pauseInRun : 0);
        setState(State::Planning);
    }
    emit settingsChanged();
    if (otherModel && m_setup.model)
        emit opened();
}

void Workpiece::setSettings(const Settings& settings)
{
    if (settings == m_setup.settings)
        return;
    Setup setup = m_setup;
    setup.settings = settings;
    change(setup);
}

void Workpiece::set(const Setting& setting, const QVariant& value)
{
    Settings settings = m_setup.settings;
    try {
        setting.set(settings, value);
    } catch (const InputError& error) {
        emit refused(error.message());
        emit settingsChanged(); // so that the editor shows the old value again
    }
    setSettings(settings);
}

void Workpiece::setProfile(const Profile& profile)
{
    Setup setup = m_setup;
    setup.useProfile(profile);
    rememberChosenProfile(profile);
    change(setup);
}

void Workpiece::saveProfile(const Profile& changed)
{
    const Profile saved = saveUserProfile(changed);
    const Profile before = profile(saved.kind);
    Setup setup = m_setup;
    setup.useProfile(saved);
    for (const Setting& setting : allSettings()) {
        const QString& key = setting.key;
        const bool hasNewSource =
            !saved.isAssumed(key) && saved.sources[key] != before.sources[key];
        if (saved.values[key] == before.values[key] && !hasNewSource)
            setting.store(setup.settings, setting.get(m_setup.settings));
    }
    rememberChosenProfile(saved);
    change(setup);
}

void Workpiece::planAsHouse(const QString& storey)
{
    Setup setup = m_setup;
    if (!storey.isEmpty())
        setup.settings.model.storey = storey;
    try {
        setup.useHousePreset(m_scene.part ? m_scene.part->bounds.size() : Vec3());
        change(setup);
    } catch (const InputError& error) {
        emit refused(error.message());
    }
}

bool Workpiece::isBuilding() const
{
    return model() &&
           (plansBuilding(settings()) || looksLikeBuilding(*model(), m_scene.part.get()));
}

void Workpiece::resetSettings()
{
    Settings settings;
    settings.model = m_setup.settings.model;
    for (const Profile& profile : m_setup.profiles)
        profile.applyTo(settings);
    setSettings(settings);
}

void Workpiece::cancel()
{
    if (m_reading.busy()) {
        m_reading.cancel();
        emit stateChanged();
    } else if (m_state == State::Planning) {
        m_pause.stop();
        m_planning.cancel();
        giveUp(State::Cancelled);
    }
}

void Workpiece::plan()
{
    if (!m_setup.model)
        return;
    m_pause.stop();
    m_planning.start([this, planner = m_planner, model = m_setup.model, settings = m_setup.settings,
                      shown = m_scene](Task& task, const BackgroundTask::Deliver& deliver) {
        Scene scene{.machine = settings.machine, .part = shown.part, .model = shown.model};
        const auto show = [&] { deliver([this, scene] { setScene(scene); }); };

        scene.part = planner->place(model, settings);
        if (scene.part != shown.part) {
            scene.model = previewOf(*scene.part);
            show();
        }
        scene.plan = planner->plan(model, settings, task);
        // On the same path the last beads are near enough, and the new figures need not wait.
        if (shown.plan && shown.plan->toolpath == scene.plan->toolpath) {
            scene.shaped = shown.shaped;
            scene.fixed = shown.fixed;
            show();
        }
        task.beginStage(tr("Sweeping the beads"), 1);
        scene.shaped = previewOf(*scene.plan, {.outlet = Outlet::Shaped}, task);
        show();
        if (scene.plan->nozzle->traits.shapes) {
            scene.fixed = previewOf(*scene.plan, {.outlet = Outlet::Fixed}, task);
            show();
        }
        deliver([this, stamp = stampOf(*scene.plan)] {
            m_stamp = stamp;
            setState(State::Planned);
        });
    });
    setState(State::Planning);
}

std::shared_ptr<const Plan> Workpiece::readyPlan() const
{
    return state() == State::Planned ? m_scene.plan : nullptr;
}

std::vector<Warning> Workpiece::warnings() const
{
    if (m_scene.plan)
        return m_scene.plan->warnings;
    return m_scene.part ? m_scene.part->warnings : std::vector<Warning>();
}

void Workpiece::setScene(Scene scene)
{
    const auto old = std::make_shared<Scene>(std::exchange(m_scene, std::move(scene)));
    emit sceneChanged();
    // Giving back the memory of a large plan would hold the window up.
    QThreadPool::globalInstance()->start([old] { *old = {}; });
}

void Workpiece::setState(State state)
{
    const bool starts = state == State::Planning && m_state != State::Planning;
    m_state = state;
    emit stateChanged();
    if (starts)
        emit progressed(tr("Planning"), 0);
}

/// A plan of other settings must not stay on show as if it were theirs.
void Workpiece::giveUp(State state)
{
    setScene({.machine = m_setup.settings.machine, .part = m_scene.part, .model = m_scene.model});
    setState(state);
}

} // namespace corbel::studio
