#include "core/foundation/base/Files.h"
#include "core/foundation/settings/Profile.h"
#include "core/foundation/settings/Records.h"
#include "core/foundation/settings/Setting.h"
#include "tests/support/Testing.h"

#include <QDir>
#include <QJsonDocument>
#include <QStringEncoder>

using namespace corbel;
using namespace corbel::test;

class SettingsTest : public QObject {
    Q_OBJECT

    static QString profileFile(const QByteArray& bytes)
    {
        QString path = scratchPath("mine.json");
        writeFile(path, bytes);
        return path;
    }

private slots:
    void cleanup()
    {
        for (const Profile::Kind kind : {Profile::Kind::Printer, Profile::Kind::Material})
            QDir(userProfileFolder(kind)).removeRecursively();
    }

    void everyDefaultIsAllowedAndExplained()
    {
        Settings settings = defaultSettings();
        for (const Setting& setting : allSettings()) {
            QVERIFY2(!setting.label.isEmpty() && setting.help.endsWith(u'.'),
                     qPrintable(setting.key));
            setting.set(settings, setting.get(settings).toString());
        }
        QVERIFY(settings == defaultSettings());
    }

    void assignmentsReachTheTypedMembers()
    {
        Settings settings;
        for (const char* assignment :
             {"Slicing.Infill=ZIGZAG", "slicing.walls = 3", "model.units=ft", "slicing.spiral=True",
              "slicing.layer_height=12,5"}) {
            assignSetting(settings, assignment);
        }
        QCOMPARE(settings.slicing.infill, Infill::Zigzag);
        QCOMPARE(settings.slicing.walls, 3);
        QCOMPARE(settings.model.units, Units::Feet);
        QVERIFY(settings.slicing.spiral);
        QCOMPARE(settings.slicing.layerHeight, 12.5);
    }

    void badAssignmentsNameWhatIsAllowed_data()
    {
        QTest::addColumn<QString>("assignment");
        QTest::addColumn<QString>("remedy");
        QTest::newRow("range") << "slicing.layer_height=0"
                               << "from 1 to 50 mm";
        QTest::newRow("not a number") << "process.speed=nan"
                                      << "a number from";
        QTest::newRow("fraction") << "slicing.walls=1.5"
                                  << "a whole number";
        QTest::newRow("choice") << "slicing.infill=gyroid"
                                << "none, solid, zigzag or ties";
        QTest::newRow("key") << "layer_height=10"
                             << "slicing.layer_height";
        QTest::newRow("no value") << "slicing.walls"
                                  << "KEY=VALUE";
    }

    void badAssignmentsNameWhatIsAllowed()
    {
        QFETCH(QString, assignment);
        QFETCH(QString, remedy);
        Settings settings;
        VERIFY_CONTAINS(inputErrorOf([&] { assignSetting(settings, assignment); }), remedy);
        QVERIFY(settings == Settings());
    }

    void printersReplaceEachOtherWhole()
    {
        Settings settings = defaultSettings();
        loadProfile(Profile::Kind::Printer, "site-gantry").applyTo(settings);
        QCOMPARE(settings.machine.sizeX, 15000.0);
        QCOMPARE(settings.machine.dialect, Dialect::LinuxCnc);
        QVERIFY(settings.machine.endlessYaw);
        loadProfile(Profile::Kind::Printer, "robot-cell").applyTo(settings);
        QVERIFY(settings == defaultSettings());
    }

    void unpublishedPlateFiguresAreMarkedAssumed()
    {
        for (const QString& name : profileNames(Profile::Kind::Printer)) {
            const Profile printer = loadProfile(Profile::Kind::Printer, name);
            if (printer.values.value("nozzle.kind") == "round")
                continue;
            QVERIFY(printer.isAssumed("nozzle.plate_speed") &&
                    printer.isAssumed("nozzle.plate_delay"));
            QVERIFY(!printer.isAssumed("machine.dialect"));
        }
    }

    void profileSavedOnWindowsIsRead()
    {
        QStringEncoder encode(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        const QString json = "{\"kind\": \"Printer\",\r\n\"settings\": {\"machine.size_x\": 900}}";
        Settings settings;
        loadProfile(Profile::Kind::Printer, profileFile(encode(json))).applyTo(settings);
        QCOMPARE(settings.machine.sizeX, 900.0);
        QCOMPARE(settings.machine.name, "mine");
    }

    void profileTypedByHandIsRead()
    {
        const QByteArray json = "// Our cell\r"
                                "{\"Kind\": \"printer\", \"NAME\": \" a//b,} \", /* \"x\" */\r"
                                "\"Settings\": {\"machine.size_x\": {\"Value\": \"900,5\",},\r"
                                "\"program.end_script\": [\"M117 \\\"/*\\\"\", \"M84 */\",],},}";
        Settings settings;
        loadProfile(Profile::Kind::Printer, profileFile(json)).applyTo(settings);
        QCOMPARE(settings.machine.name, "a//b,}");
        QCOMPARE(settings.machine.sizeX, 900.5);
        QCOMPARE(settings.program.endScript, "M117 \"/*\"\nM84 */");
    }

    void legacyEncodingsAreReadOrNamed()
    {
        const auto load = [](const QByteArray& name) {
            const QByteArray json = "{\"kind\": \"printer\", \"settings\": {},\n\"name\": \"";
            return loadProfile(Profile::Kind::Printer, profileFile(json + name + "\"}")).name;
        };
        QCOMPARE(load("Gr\xf6\xdfte"), "Größte");
        QCOMPARE(load("Gro\xcc\x88\xc3\x9fte"), "Größte");
        VERIFY_CONTAINS(inputErrorOf([&] { load("\xd1\xf2\xe5\xed\xe0"); }), "Line 2 has letters");
    }

    void badProfilesNameFileAndCause()
    {
        const auto errorFor = [](const QString& path) {
            return inputErrorOf([&] { loadProfile(Profile::Kind::Printer, path); });
        };
        VERIFY_CONTAINS(errorFor("gantry"), "lab-gantry");
        VERIFY_CONTAINS(errorFor(profileFile("{\n\"kind\" 1}")), "mine.json: Line 2");
        VERIFY_CONTAINS(errorFor(profileFile(R"({"format": 2})")), "newer");
        const auto errorIn = [&](const QByteArray& settings) {
            return errorFor(
                profileFile("{\"kind\": \"printer\", \"settings\": {" + settings + "}}"));
        };
        VERIFY_CONTAINS(errorIn("\"program.end_script\": {\"valeu\": \"M5\"}"), "single");
        VERIFY_CONTAINS(errorIn("\"machine.size_x\": 900, \"Machine.Size_X\": 800"), "twice");
        VERIFY_CONTAINS(errorIn("\"material.density\": 2000"), "Move it to a material");
        VERIFY_CONTAINS(errorFor(profileFile(R"({"kind": "material", "settings": {}})")),
                        "printer");
    }

    void savedProfileReadsBackWithSourcesAndRecords()
    {
        Profile printer = loadProfile(Profile::Kind::Printer, "lab-gantry");
        printer.set("nozzle.plate_speed", "31,5", "Timed in März");
        printer.set("program.end_script", "M5 // \"off\"\nM2");
        const QString path = scratchPath("saved.json");
        const auto format = [&] {
            saveProfile(printer, path);
            return QJsonDocument::fromJson(readFile(path, 1 << 20))["format"].toDouble();
        };
        QCOMPARE(format(), 1.0);
        writeRecord(printer.records, "table", 2, {{"rate", 0.1}});
        QVERIFY(format() > 1); // which a reader that knows no records refuses

        const Profile read = loadProfile(Profile::Kind::Printer, path);
        QCOMPARE(read.values, printer.values);
        QCOMPARE(read.sources, printer.sources);
        QVERIFY(read.isAssumed("program.end_script") && !read.isAssumed("nozzle.plate_speed"));
        Settings settings;
        read.applyTo(settings);
        QCOMPARE(settings.nozzle.plateSpeed, 31.5);
        QCOMPARE(readRecord(settings.nozzle.records, "table", 2)["rate"].toDouble(), 0.1);
        QVERIFY(readRecord(settings.nozzle.records, "other", 1).isEmpty());
        VERIFY_CONTAINS(inputErrorOf([&] { readRecord(read.records, "table", 1); }), "newer");
        loadProfile(Profile::Kind::Printer, "lab-gantry").applyTo(settings);
        QVERIFY(settings.nozzle.records.empty());
    }

    void recordsOfTheWrongFormAreRefusedOnlyWhereTheyMeanSomething()
    {
        const auto errorAt = [](const QByteArray& format) {
            const QByteArray json = R"({"kind": "printer", "settings": {}, "records": "shelf 3",)";
            const QString path = profileFile(json + "\"format\": " + format + "}");
            return inputErrorOf([&] { loadProfile(Profile::Kind::Printer, path); });
        };
        QCOMPARE(errorAt("1"), "");
        VERIFY_CONTAINS(errorAt("1.1"), "named objects");
    }

    void savingNeverReplacesAnotherProfile()
    {
        constexpr auto kind = Profile::Kind::Material;
        Profile shipped = loadProfile(kind, "lao-mortar");
        Profile mine = saveUserProfile(shipped);
        QCOMPARE(mine.name, "my-lao-mortar");
        mine.set("material.density", 2100);
        QCOMPARE(saveUserProfile(mine).name, "my-lao-mortar");
        QCOMPARE(saveUserProfile(shipped).name, "my-lao-mortar-2");
        shipped.name = "../Mix: 3.1";
        QCOMPARE(saveUserProfile(shipped).name, "Mix 3.1");

        QCOMPARE(profileNames(kind).front(), "lao-mortar");
        QVERIFY(profileNames(kind).contains("Mix 3.1"));
        QCOMPARE(loadProfile(kind, "MY-lao-mortar").values["material.density"].toDouble(), 2100.0);
        QCOMPARE(loadProfile(kind, "lao-mortar").values["material.density"].toDouble(), 1800.0);
        QCOMPARE(saveUserProfile(loadProfile(kind, "mix 3.1")).name, "Mix 3.1");
        VERIFY_CONTAINS(runCorbel({"plan", "--help"}).out, "my-lao-mortar-2");
    }

    void theManualListsEverySetting()
    {
        const CommandResult result = runCorbel({"settings", "--markdown"});
        VERIFY_CONTAINS(result.out, "slicing.walls");
        QVERIFY2(
            readFile(sourcePath("docs/reference/settings.md"), 1 << 20)
                .contains(result.out.toUtf8()),
            "Put the output of \"corbel settings --markdown\" into docs/reference/settings.md.");
    }
};

CORBEL_TEST(SettingsTest)
#include "SettingsTest.moc"
