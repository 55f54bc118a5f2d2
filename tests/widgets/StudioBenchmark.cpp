#include "core/foundation/geometry/StlWriter.h"
#include "core/foundation/settings/Setting.h"
#include "tests/support/Parts.h"
#include "tests/support/Walls.h"
#include "tests/widgets/Studio.h"

#include <QAction>
#include <QElapsedTimer>
#include <QMouseEvent>
#include <QProcess>
#include <QScreen>
#include <QSignalSpy>
#include <QTabBar>

#include <ctime>

using namespace corbel;
using namespace corbel::studio;
using namespace corbel::test;

namespace {

struct FrameCost {
    double median = 0;    ///< From a move of the mouse to the picture on the screen, ms.
    double processor = 0; ///< The mean over all threads, ms. Other programs hardly change it.
};

FrameCost costOfTurning(PartView& view)
{
    const auto send = [&](QEvent::Type type, int x) {
        const QPointF at(300 + x, 300);
        QMouseEvent event(type, at, view.mapToGlobal(at), Qt::LeftButton, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&view, &event);
    };
    std::vector<double> times;
    send(QEvent::MouseButtonPress, 0);
    const std::clock_t start = std::clock();
    for (int step = 1; step <= 41; ++step) {
        QElapsedTimer clock;
        clock.start();
        send(QEvent::MouseMove, 8 * step);
        QSignalSpy(&view, &QOpenGLWidget::frameSwapped).wait();
        times.push_back(static_cast<double>(clock.nsecsElapsed()) * 1e-6);
    }
    send(QEvent::MouseButtonRelease, 0);
    std::ranges::sort(times);
    const double used = 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    return {times[times.size() / 2], used / static_cast<double>(times.size())};
}

/// From the start of the real program to concrete in the middle of the screen, ms.
double timeToLaunch(const QString& home)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        environment.insert(name, home + u'/' + name);
    QProcess program;
    program.setProcessEnvironment(environment);
    QElapsedTimer clock;
    clock.start();
    program.start(QCoreApplication::applicationDirPath() + "/corbel-studio",
                  {sourcePath("resources/samples/arch.stl")});
    // Above the start page's samples, which are concrete too.
    const auto showsConcrete = [] {
        const QImage strip =
            QGuiApplication::primaryScreen()->grabWindow(0, 0, 330, 1100, 4).toImage();
        return shareOf(strip, isConcrete) > 0.1;
    };
    const bool shown = waitUntil(showsConcrete);
    const auto time = static_cast<double>(clock.elapsed());
    program.kill();
    program.waitForFinished();
    return shown && waitUntil(std::not_fn(showsConcrete)) ? time : infinity;
}

/// Times each stretch in which the GUI thread does not get back to its event loop.
class HoldWatch : public QObject {
public:
    struct Times {
        double wall = 0;      ///< ms
        double processor = 0; ///< The thread's own, which other programs hardly change.
    };

    Times longest;        ///< Drawing aside.
    Times longestDrawing; ///< Of one picture of the window.

    explicit HoldWatch(QWidget& window)
    {
        window.installEventFilter(this);
        for (VtkWidget* view : window.findChildren<VtkWidget*>())
            view->installEventFilter(this);
        startTimer(1, Qt::PreciseTimer);
    }

private:
    static Times now()
    {
        const auto read = [](clockid_t clock) {
            timespec time{};
            clock_gettime(clock, &time);
            return 1e3 * static_cast<double>(time.tv_sec) +
                   1e-6 * static_cast<double>(time.tv_nsec);
        };
        return {read(CLOCK_MONOTONIC), read(CLOCK_THREAD_CPUTIME_ID)};
    }

    static Times note(Times& most, Times from)
    {
        const Times end = now();
        const Times taken{end.wall - from.wall, end.processor - from.processor};
        most = {std::max(most.wall, taken.wall), std::max(most.processor, taken.processor)};
        return taken;
    }

    void timerEvent(QTimerEvent*) override
    {
        note(longest, m_start);
        m_start = now();
    }

    /// A view draws with its window, and by itself when it is first shown or resized.
    bool eventFilter(QObject* widget, QEvent* event) override
    {
        const bool view = qobject_cast<VtkWidget*>(widget) != nullptr;
        if (m_drawing || event->type() != (view ? QEvent::Resize : QEvent::UpdateRequest))
            return false;
        const Times before = now();
        m_drawing = true;
        widget->event(event);
        m_drawing = false;
        const Times drawing = note(longestDrawing, before);
        m_start = {m_start.wall + drawing.wall, m_start.processor + drawing.processor};
        return true;
    }

    Times m_start = now();
    bool m_drawing = false;
};

void chooseSiteGantry(Studio& studio)
{
    studio.workpiece().setProfile(loadProfile(Profile::Kind::Printer, "site-gantry"));
    Settings settings = studio.workpiece().settings();
    settings.slicing.infill = Infill::None;
    studio.workpiece().setSettings(settings);
}

/// From a new speed to the first picture of the window that shows its plan, ms.
HoldWatch::Times timeToShowSpeed(Studio& studio, double speed)
{
    QEventLoop loop;
    QObject::connect(&studio.view(), &QOpenGLWidget::frameSwapped, &loop, [&] {
        if (studio.plan().settings.process.speed == speed)
            loop.quit();
    });
    QElapsedTimer clock;
    clock.start();
    const std::clock_t start = std::clock();
    studio.workpiece().set(findSetting("process.speed"), speed);
    loop.exec();
    return {static_cast<double>(clock.elapsed()),
            1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC};
}

} // namespace

/// Prints how fast the studio starts, answers and draws, and fails on a missed target. It is no
/// test, and CTest does not run it.
class StudioBenchmark : public QObject {
    Q_OBJECT

    QString m_house;

private slots:
    void initTestCase()
    {
        m_house = scratchPath("house.stl");
        writeStl(wavyHouse(1000, 250), m_house);
    }

    void launching()
    {
        const QString home = scratchPath("home");
        const double first = timeToLaunch(home);
        std::array<double, 5> later{};
        std::ranges::generate(later, [&] { return timeToLaunch(home); });
        std::ranges::sort(later);
        qInfo("The arch is on screen %.0f ms after a user's first launch, and %.0f ms after later "
              "ones (median of five); the target is 2000 ms",
              first, later[2]);
        VERIFY_AT_MOST(std::max(first, later[2]), 2000);
    }

    void answering()
    {
        Studio studio;
        chooseSiteGantry(studio);
        QVERIFY(studio.settle());
        const auto watch = [&](const char* what, const std::function<void()>& act) {
            HoldWatch holds(studio.window());
            act();
            QEventLoop loop; // Waiting as tests do would sleep, which counts as a hold.
            QTimer look;
            look.callOnTimeout(&loop, [&] {
                if (!studio.workpiece().busy() && studio.view().isSettled())
                    loop.quit();
            });
            look.start(100);
            loop.exec();
            qInfo("%-18s holds the GUI thread for %4.0f ms (%4.0f ms of its processor time), and "
                  "one drawing for %4.0f ms (%4.0f ms)",
                  what, holds.longest.wall, holds.longest.processor, holds.longestDrawing.wall,
                  holds.longestDrawing.processor);
            return holds.longest.wall;
        };
        const auto trigger = [&](const char* name) {
            return [&studio, name] { studio.window().findChild<QAction*>(name)->trigger(); };
        };
        const double opening = watch("Opening the house", [&] { studio.window().open(m_house); });
        QVERIFY(studio.workpiece().readyPlan());
        const double planning = watch("Planning it again", [&] {
            studio.workpiece().set(findSetting("slicing.layer_height"), 14);
        });
        watch("Layers", trigger("layersShow"));
        watch("Cutting it open", trigger("clip"));
        studio.screenshot("house-clipped");
        watch("Going to Print", [&] { studio.find<QTabBar>("workspaces")->setCurrentIndex(1); });
        VERIFY_AT_MOST(std::max(opening, planning), 100);
    }

    void changingTheSpeed()
    {
        Studio studio;
        chooseSiteGantry(studio);
        studio.workpiece().set(findSetting("slicing.walls"), 1);
        studio.workpiece().set(findSetting("slicing.infill"), "zigzag");
        const QString model = scratchPath("bungalow.stl");
        writeStl(bungalow(), model);
        QVERIFY(studio.open(model));
        studio.screenshot("bungalow");
        std::array<HoldWatch::Times, 7> times;
        for (HoldWatch::Times& time : times) {
            time = timeToShowSpeed(studio, studio.plan().settings.process.speed - 5);
            QVERIFY(studio.settle());
        }
        std::ranges::sort(times, {}, &HoldWatch::Times::wall);
        const auto [wall, processor] = times[times.size() / 2];
        qInfo("A changed speed shows on the bungalow after %.0f ms (median of seven; %.0f ms of "
              "processor over all threads); the target is 300 ms",
              wall, processor);
        VERIFY_AT_MOST(wall, 300);
    }

    void turning_data()
    {
        QTest::addColumn<QString>("model");
        QTest::newRow("arch") << ":/samples/arch.stl";
        QTest::newRow("house") << m_house;
    }

    void turning()
    {
        QFETCH(QString, model);
        Studio studio;
        if (model == m_house)
            chooseSiteGantry(studio);
        QElapsedTimer clock;
        clock.start();
        QVERIFY(studio.open(model));
        const Scene& scene = studio.workpiece().scene();
        qInfo("%zu points; %zu fine and %zu coarse triangles; on screen after %lld ms",
              scene.plan->points().size(), scene.shaped.fine->mesh().triangles.size(),
              scene.shaped.coarse->mesh().triangles.size(), clock.elapsed());

        for (const char* button : {"modelShow", "layersShow", "beadsShow", "compare"}) {
            QVERIFY(studio.click(button) && studio.settle() && studio.click("fit") &&
                    studio.settle());
            const FrameCost turning = costOfTurning(studio.view());
            studio.screenshot(QString("turning-%1-%2").arg(QTest::currentDataTag(), button));
            QVERIFY(studio.settle());
            qInfo("%-10s turning %5.1f ms a frame (%5.1f ms of processor), at rest %4.0f ms",
                  button, turning.median, turning.processor, 1000 * studio.view().frameTime());
        }
    }
};

CORBEL_TEST(StudioBenchmark)
#include "StudioBenchmark.moc"
