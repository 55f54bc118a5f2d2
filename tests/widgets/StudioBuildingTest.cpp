#include "core/foundation/settings/Profile.h"
#include "core/foundation/settings/Setting.h"
#include "tests/model/Storeys.h"
#include "tests/support/Houses.h"
#include "tests/widgets/Studio.h"
#include "widgets/design/Timeline.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSlider>
#include <QTabBar>
#include <QTreeWidget>

using namespace corbel;
using namespace corbel::studio;
using namespace corbel::test;

class StudioBuildingTest : public QObject {
    Q_OBJECT

private slots:
    void aHouseGoesToTheSiteInThreeClicks_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<int>("lintels");
        QTest::addRow("plan") << twoRoomPlan() << 1;
        QTest::addRow("ifc") << fzkHouse << 14;
    }

    void aHouseGoesToTheSiteInThreeClicks()
    {
        QFETCH(QString, path);
        QFETCH(int, lintels);
        if (path == fzkHouse)
            SKIP_WITHOUT_FZK_HOUSE();
        Studio studio;
        studio.drop({path});
        QVERIFY(waitUntil([&] { return studio.find("planAsHouse1"); }) && studio.settle());
        studio.screenshot(QString("house-offer-") + QTest::currentDataTag());
        QVERIFY(studio.click("planAsHouse1") && studio.settle());
        QCOMPARE(std::ssize(studio.plan().fittings.lintels), lintels);
        QVERIFY(studio.plan().warnings.front().level != Warning::Level::Problem);
        QVERIFY(!studio.find("houseOffer") && studio.find("buildingTotals") &&
                !studio.find("partTotals"));
        studio.screenshot(QString("house-") + QTest::currentDataTag());
        QCOMPARE(studio.cutOffWords(), {});

        const QDir folder(scratchPath("site"));
        QVERIFY(studio.click("export"));
        studio.find<QLineEdit>("folder")->setText(folder.path());
        QVERIFY(studio.click("startExport") &&
                waitUntil([&] { return folder.exists("summary.json"); }) && studio.settle());
        QVERIFY(folder.exists("site.pdf") && folder.exists("day01.ngc"));
        studio.screenshot("house-export");
    }

    void theTimelineScrubsAndAClickCutsAWindow()
    {
        Studio studio;
        QVERIFY(studio.open(":/samples/small-house.stl"));
        QCOMPARE(studio.plan().fittings.lintels.size(), 5);
        const double lintelsShown = shareOf(studio.picture(studio.view()), isWarm);
        studio.screenshot("house");
        auto* timeline = studio.find<Timeline>();
        const Job& job = studio.plan();
        studio.clickAt(
            *timeline,
            {timeline->placeOf(job.timing[job.toolpath->layers[60].first].time + 120), 20});
        QVERIFY(studio.settle());
        QCOMPARE(studio.find<QSlider>("layerSlider")->value(), 60);
        QVERIFY(shareOf(studio.picture(studio.view()), isWarm) < lintelsShown - 0.001);
        studio.screenshot("house-scrubbed");

        QVERIFY(studio.click("doorTool") && studio.type("openingWidth", "800") && studio.settle());
        studio.clickAt(
            studio.view(),
            studio.view().project(Vec3{6000, 2000, 600} + studio.plan().part->offset).value());
        QVERIFY(studio.settle());
        QCOMPARE(studio.plan().fittings.lintels.size(), 6);
        VERIFY_CONTAINS(studio.plan().settings.model.openings, " 800 900 2100");
        studio.screenshot("house-window");
    }

    void aVaseShowsNoneOfItButASearchFindsIt()
    {
        Studio studio;
        QVERIFY(studio.open(wall) && studio.click("moreSettings") && studio.settle());
        for (const char* name :
             {"houseOffer", "timeline", "doorTool", "buildingTotals", "job.lintels", "site.waste"})
            QVERIFY2(!studio.find(name), name);
        studio.find<QLineEdit>("settingSearch")->setText("LINTEL bear");
        QVERIFY(studio.find("job.lintel_bearing") && !studio.find("model.rotate_x"));
        studio.screenshot("setting-search");
    }

    void printOpensOnTheNextUnfinishedDay()
    {
        const auto openPrint = [](Studio& studio) {
            Workpiece& workpiece = studio.workpiece();
            const bool opened = studio.open(wall);
            workpiece.set(findSetting("job.shift_length"), 400);
            studio.window().findChild<QTabBar*>("workspaces")->setCurrentIndex(1);
            return opened && studio.settle() && waitUntil([&] { return studio.find("day"); });
        };
        {
            Studio studio;
            QVERIFY(openPrint(studio));
            QCOMPARE(studio.find<QComboBox>("day")->currentIndex(), 0);
            QVERIFY(studio.click("print") && studio.click("speedup1000") &&
                    waitUntil([&] { return studio.find("nextDay"); }));
            QVERIFY(studio.settle());
            studio.screenshot("print-day");
        }
        Studio studio(Studio::Layout::Remembered);
        QVERIFY(openPrint(studio));
        QCOMPARE(studio.find<QComboBox>("day")->currentIndex(), 1);
    }

    void bodiesAreChosenByStoreyAndFoundInTheView()
    {
        Studio studio;
        QVERIFY(studio.open(wall));
        Workpiece::Setup setup = studio.workpiece().setup();
        setup.model = std::make_shared<const Model>(twoStoreys());
        setup.useProfile(loadProfile(Profile::Kind::Printer, "site-gantry"));
        studio.workpiece().startOver(setup);
        QVERIFY(studio.settle() && studio.click("bodiesTool") && studio.settle());
        auto* tree = studio.find<QTreeWidget>("bodyList");
        QTreeWidgetItem* ground = tree->topLevelItem(0);
        QCOMPARE(ground->text(0), "Ground floor");
        QCOMPARE(ground->checkState(0), Qt::PartiallyChecked);
        QCOMPARE(ground->child(0)->childCount(), 2);

        QTest::keyClick(studio.find<QComboBox>("storey"), Qt::Key_Down);
        QVERIFY(studio.settle());
        QCOMPARE(studio.plan().settings.model.storey, "Ground floor");
        QCOMPARE(tree->topLevelItem(1)->checkState(0), Qt::Unchecked);

        const double warm = shareOf(studio.picture(studio.view()), isWarm);
        const Vec3 onPartition = Vec3{2050, 1500, 300} + studio.plan().part->offset;
        studio.clickAt(studio.view(), studio.view().project(onPartition).value());
        QVERIFY(studio.settle());
        QCOMPARE(tree->selectedItems().at(0)->text(0), "3. Partition");
        QVERIFY(shareOf(studio.picture(studio.view()), isWarm) > warm + 0.005);
        studio.screenshot("storeys");

        // A group's tick is one change.
        ground->child(0)->setCheckState(0, Qt::Unchecked);
        tree->topLevelItem(1)->setCheckState(0, Qt::Checked);
        QVERIFY(waitUntil([&] { return studio.workpiece().settings().model.bodies == "1"; }) &&
                studio.settle());
        VERIFY_NEAR(studio.plan().part->bounds.size().y, 1000, 1e-6);

        tree->parentWidget()->findChild<QLineEdit*>("bodySearch")->setText("door");
        QVERIFY(ground->child(0)->isHidden() && !ground->child(1)->isHidden() &&
                tree->topLevelItem(1)->isHidden());
    }
};

CORBEL_TEST(StudioBuildingTest)

#include "StudioBuildingTest.moc"
