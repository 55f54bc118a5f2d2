#include "core/geometry/StlWriter.h"
#include "tests/support/Parts.h"
#include "tests/widgets/Studio.h"

#include <QElapsedTimer>
#include <QMouseEvent>
#include <QSignalSpy>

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

} // namespace

/// Prints how fast the views draw. It is no test, and CTest does not run it.
class StudioBenchmark : public QObject {
    Q_OBJECT

private slots:
    void turning_data()
    {
        const QString path = scratchPath("house.stl");
        writeStl(wavyHouse(1000, 250), path);
        QTest::addColumn<QString>("model");
        QTest::newRow("arch") << ":/samples/arch.stl";
        QTest::newRow("house") << path;
    }

    void turning()
    {
        QFETCH(QString, model);
        Studio studio;
        if (!model.startsWith(u':')) {
            studio.workpiece().setProfile(loadProfile(Profile::Kind::Printer, "site-gantry"));
            Settings settings = studio.workpiece().settings();
            settings.slicing.infill = Infill::None;
            studio.workpiece().setSettings(settings);
        }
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
