#pragma once

#include "core/project/PlanStamp.h"
#include "widgets/controls/BackgroundTask.h"
#include "widgets/document/WorkpieceSetup.h"
#include "widgets/viewport/Scene.h"

#include <QTimer>

class QUndoStack;

namespace corbel {
class Planner;
struct Setting;
} // namespace corbel

namespace corbel::studio {

class History;
class ModelWatcher;

/// The model that is open, its settings, and the plan, which follows them off the GUI thread.
class Workpiece : public QObject {
    Q_OBJECT

public:
    enum class State { Empty, Reading, Planning, Planned, Cancelled, Failed };

    using Setup = WorkpieceSetup;

    /// Is given the step that puts a model in, once that has been read, and may leave it undone.
    using Admit = std::function<void(const std::function<void()>& takeModel)>;

    Workpiece();
    ~Workpiece() override;

    /// Reads a model, and places it afresh. If the file cannot be read, what is open stays.
    void openModel(const QString& path, const Admit& admit);

    /// Puts a model in the place of the one that is open, and keeps all else.
    void replaceModel(const QString& path);

    /// Runs work that reads a file of this name, in the place of any other reading. Meanwhile the
    /// state is Reading, and a failure is `refused`.
    void read(const QString& name, const BackgroundTask::Work& work);

    /// Unlike `cancel`, emits nothing.
    void dropReading() { m_reading.cancel(); }

    /// Takes a whole setup, and leaves nothing to undo.
    void startOver(const Setup& setup);

    /// Changes only what `path` gives, and emits nothing.
    void setPath(const QString& path) { m_setup.path = path; }

    void setSettings(const Settings& settings);
    void set(const Setting& setting, const QVariant& value);
    void setProfile(const Profile& profile);

    /// Saves a changed copy of the printer or material in use among the user's own profiles, and
    /// uses it. Settings that the change does not touch stay as the user has them. Throws Error,
    /// and then nothing has changed.
    void saveProfile(const Profile& changed);

    /// The preset for houses, and this storey of the model unless it is empty.
    void planAsHouse(const QString& storey);

    /// Whether settings that only a building has are of any use.
    bool isBuilding() const;

    /// Back to the profiles' values and the defaults. The part stays where it is.
    void resetSettings();

    /// Stops reading or planning.
    void cancel();

    /// Needed only after a cancel: changed settings are followed unasked.
    void plan();

    State state() const { return m_reading.busy() ? State::Reading : m_state; }
    bool busy() const { return state() == State::Reading || state() == State::Planning; }

    /// Also while the state is Reading.
    bool isPlanning() const { return m_state == State::Planning; }

    /// Why the state is Failed.
    const QString& failure() const { return m_failure; }

    /// The model's, to name it by and to save things beside. No file need be there.
    const QString& path() const { return m_setup.path; }

    /// The file to reload the model from; empty if none is known.
    QString origin() const;

    const Setup& setup() const { return m_setup; }
    const std::shared_ptr<const Model>& model() const { return m_setup.model; }
    const Settings& settings() const { return m_setup.settings; }
    const Profile& profile(Profile::Kind kind) const { return m_setup.profile(kind); }

    ModelWatcher& watcher() const { return *m_watcher; }
    QUndoStack& history() const;

    /// While planning, this may still be that of the earlier settings.
    const Scene& scene() const { return m_scene; }

    /// The plan for the present settings; null if there is none yet.
    std::shared_ptr<const Plan> readyPlan() const;

    /// Of readyPlan, while there is one.
    const PlanStamp& planStamp() const { return m_stamp; }

    /// The plan's warnings, or the part's until there is a plan.
    std::vector<Warning> warnings() const;

signals:
    /// A model has been read, or put back.
    void opened();

    /// A file or a value could not be used, and nothing has changed.
    void refused(const QString& message);

    void settingsChanged();
    void sceneChanged();
    void stateChanged();
    void progressed(const QString& stage, double done);

private:
    void readModel(const QString& path, bool replaces, const Admit& admit);

    /// As a step that can be undone.
    void change(const Setup& setup);
    void restore(Setup setup);
    void apply(const Setup& setup);

    void setScene(Scene scene);
    void setState(State state);
    void giveUp(State state);

    Setup m_setup;
    Scene m_scene;
    PlanStamp m_stamp;
    State m_state = State::Empty;
    QString m_failure;

    QTimer m_pause; ///< Lets a run of changes end before planning starts.
    std::shared_ptr<Planner> m_planner;
    std::unique_ptr<History> m_history;
    std::unique_ptr<ModelWatcher> m_watcher;
    BackgroundTask m_reading;
    BackgroundTask m_planning;
};

} // namespace corbel::studio
