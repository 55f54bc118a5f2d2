#include "core/foundation/settings/Setting.h"
#include "tests/widgets/Studio.h"
#include "widgets/controls/ChartView.h"
#include "widgets/print/PrintWorkspace.h"

#include <QSlider>
#include <QTabWidget>

using namespace corbel;
using namespace corbel::studio;
using namespace corbel::test;

namespace {

bool isGreen(QColor colour)
{
    return colour.green() > colour.red() + 30 && colour.green() > colour.blue() + 20;
}

bool isAlarmRed(QColor colour)
{
    return colour.red() > 2 * colour.green() && colour.red() > 100;
}

} // namespace

class StudioRobotTest : public QObject {
    Q_OBJECT

private slots:
    void theArmIsShownAtAWarningAndAPlaceIsFound()
    {
        Studio studio;
        QVERIFY(studio.open(":/samples/twisted-column.stl"));
        const double before = shareOf(studio.picture(studio.view()), isWarm);
        QVERIFY(studio.click("jointsTool") && studio.settle());
        QVERIFY(waitUntil([&] {
                    return studio.find<ChartView>("jointChart")->chart().lines.size() == 8;
                }) &&
                studio.settle());
        QVERIFY(shareOf(studio.picture(studio.view()), isWarm) > before + 0.01);
        QVERIFY(shareOf(studio.picture(studio.view()), isGreen) > 0.01);
        studio.screenshot("robot");

        Settings settings = studio.workpiece().settings();
        settings.model.moveX = 1750;
        settings.model.moveY = 750;
        studio.workpiece().setSettings(settings);
        QVERIFY(studio.settle());
        studio.find<QTabWidget>("panels")->setCurrentIndex(2);
        QVERIFY(studio.click("out_of_reach.show") && studio.settle());
        QVERIFY(shareOf(studio.picture(studio.view()), isAlarmRed) > 0.003);
        studio.screenshot("out-of-reach");
        QVERIFY(studio.click("findPlace") &&
                waitUntil([&] { return studio.workpiece().settings() != settings; }) &&
                studio.settle());
        QVERIFY(!studio.find("out_of_reach"));
    }

    void theArmFollowsAPrint()
    {
        Studio studio;
        QVERIFY(studio.open(arch) && studio.click("designPrint") && studio.click("showMachine"));
        const Printer& printer = studio.window().findChild<PrintWorkspace*>()->printer();
        QVERIFY(studio.click("speedup100") &&
                waitUntil([&] { return printer.status().layer >= 9; }));
        QVERIFY(studio.click("pause") &&
                waitUntil([&] { return printer.status().state == PrintState::Paused; }) &&
                studio.settle());
        const Vec3 wrist = printer.status().position + Vec3{0, 0, 600 + 215};
        const std::optional<Vec3> hit =
            studio.view().surfaceAt(studio.view().project(wrist).value());
        // The forearm may be met first. The part and the bed are over 800 mm away.
        VERIFY_AT_MOST(distance(hit.value(), wrist), 400);
        studio.screenshot("arm-at-work");
    }
};

CORBEL_TEST(StudioRobotTest)

#include "StudioRobotTest.moc"
