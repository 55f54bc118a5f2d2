#include "core/foundation/base/Files.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/geometry/Shapes.h"
#include "core/foundation/geometry/StlWriter.h"
#include "core/model/import/Import.h"
#include "tests/support/Testing.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

using namespace corbel;
using namespace corbel::test;

namespace {

/// 400 x 200 x 60 mm: 4 layers and 4.8 L.
QString block(const QString& name = "block.stl")
{
    QString path = scratchPath(name);
    writeStl(cuboid({10, 20, 30}, {410, 220, 90}), path);
    return path;
}

CommandResult plan(const QString& model, const QString& out, const QStringList& options = {})
{
    return runCorbel(QStringList{"plan", model, "--out", out} + options);
}

QByteArray contentOf(const QString& out, const QString& name)
{
    return readFile(out + u'/' + name, 1 << 28);
}

QJsonObject summaryIn(const QString& out)
{
    return QJsonDocument::fromJson(contentOf(out, "summary.json")).object();
}

QString filesIn(const QString& out)
{
    return QDir(out)
        .entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name)
        .join(u' ');
}

/// Permissions do not bind root, but a name that is too long stops everyone.
QString unwritableFolder()
{
    return scratchPath(QString(300, u'x'));
}

} // namespace

class PlanCommandTest : public QObject {
    Q_OBJECT

private slots:
    void whatAKilledExportLeftIsClearedByTheNext()
    {
        // The folder as it is when a KRL plan is killed before its summary has its name.
        const QString out = scratchPath("out");
        QDir().mkpath(out);
        writeFile(out + "/program.src", "DEF program()");
        writeFile(out + "/.corbel-unfinished.json", R"({"files": ["program.src"]})");
        QCOMPARE(plan(block(), out, {"--printer", "round-gantry", "--export", "program"}).status,
                 0);
        QCOMPARE(filesIn(out), "program.gcode summary.json");
    }

    void urScriptComesForThePendantToo()
    {
        const QString out = scratchPath("out");
        QCOMPARE(
            plan(block(), out, {"--set", "machine.dialect=urscript", "--export", "program"}).status,
            0);
        QVERIFY(contentOf(out, "program-pendant.script") ==
                contentOf(out, "program.script") + "corbel()\n");
    }

    void aKeyThatIsDoubledOrMisplacedInAProfileIsReported()
    {
        const auto errorFor = [](const QByteArray& members) {
            const QString path = scratchPath("printer.json");
            writeFile(path, "{\"format\": 1, \"kind\": \"printer\", \"name\": \"mine\",\n" +
                                members + '}');
            return plan(block(), scratchPath("out"), {"--printer", path, "--export", "none"}).err;
        };
        VERIFY_CONTAINS(errorFor(R"("settings": {"machine.size_x": 900, "machine.size_x": 800})"),
                        "machine.size_x is given twice, the second time in line 2");
        VERIFY_CONTAINS(errorFor(R"("machine.size_x": 900, "settings": {})"),
                        "machine.size_x in line 2 would have no effect");
    }

    void writesProgramReportAndSummaryByDefault()
    {
        const QString out = scratchPath("new/folder");
        const CommandResult result = plan(block(), out);
        QCOMPARE(result.status, 0);
        QCOMPARE(filesIn(out), "program.src report.html summary.json");
        VERIFY_CONTAINS(result.out, "400 × 200 × 60");

        const QJsonObject summary = summaryIn(out);
        QCOMPARE(summary["format"], 1);
        QCOMPARE(summary["layers"], 4);
        QCOMPARE(summary["size_mm"].toArray(), QJsonArray({400, 200, 60}));
        QCOMPARE(summary["offset_mm"].toArray(), QJsonArray({2000 - 210, 1000 - 120, -30}));
        VERIFY_NEAR(summary["flow_ratio"].toDouble(), 1.111, 0.001);
        VERIFY_NEAR(summary["volume_l"].toDouble(), 4.8, 0.3);
        QVERIFY(summary["time_s"].toDouble() > 4.5 / 2 * 60); // The pump gives 2 L/min at most.
        const QJsonValue deviation = summary["deviation_mm"];
        QVERIFY(deviation["shaped"]["rms"].toDouble(9) < deviation["fixed"]["rms"].toDouble());
        QVERIFY(deviation["fixed"]["rms"].toDouble() < deviation["fixed"]["max"].toDouble());

        const QString html = contentOf(out, "report.html");
        QCOMPARE(html.count("<img "), 9);
        QCOMPARE(html.count("src="), html.count("src=\"data:image/"));
        for (const char* words : {"<svg ", "starter model", "geometry alone",
                                  "<td>Plate speed</td><td>20 mm/s</td><td>Assumed</td>"})
            VERIFY_CONTAINS(html, words);
    }

    void pathTableAgreesWithTheSummaryAndTheNozzle()
    {
        const QString out = scratchPath("out");
        QCOMPARE(plan(block(), out, {"--export", "CSV"}).status, 0);
        QCOMPARE(filesIn(out), "path.csv summary.json");
        QStringList rows = QString(contentOf(out, "path.csv")).trimmed().split(u'\n');
        const QStringList header = rows.takeFirst().split(u',');
        QCOMPARE(header.mid(0, 10).join(u','), "layer,path,role,x,y,z,yaw,speed,time,plate1");
        QCOMPARE(
            QStringList({header[18], header[19], header[30], header[31], header[42]}).join(u' '),
            "plate10 target1 target12 bead1 bead12");

        double length = 0;
        QStringList before;
        const auto placeOf = [](const QStringList& cells) {
            return Vec3{cells[3].toDouble(), cells[4].toDouble(), cells[5].toDouble()};
        };
        for (const QString& row : rows) {
            const QStringList cells = row.split(u',');
            QCOMPARE(cells.size(), header.size());
            if (cells[2] != "link")
                QCOMPARE(cells[5].toDouble(), 15 * cells[0].toDouble());
            double insertion = 0;
            for (const QString& plate : cells.mid(9, 10))
                insertion += plate.toDouble();
            VERIFY_NEAR(3 * (10 * 19 - insertion), 450, 1e-6);
            if (before.value(1) == cells[1])
                length += distance(placeOf(before), placeOf(cells));
            before = cells;
        }
        const QJsonObject summary = summaryIn(out);
        QCOMPARE(rows.size(), summary["points"].toInt());
        QCOMPARE(before[1].toInt(), summary["pump_starts"].toInt());
        VERIFY_NEAR(before[8].toDouble(), summary["time_s"].toDouble(), 0.001);
        VERIFY_NEAR(length, summary["path_length_mm"].toDouble(), 0.001 * length);
    }

    void pdfAndMeshNeedNoDisplay()
    {
        const QString out = scratchPath("out");
        const CommandResult result = plan(block(), out, {"--export=mesh", "--export=pdf"});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        QCOMPARE(filesIn(out), "as-printed.stl report.pdf summary.json");
        const QByteArray pdf = contentOf(out, "report.pdf");
        QVERIFY(pdf.startsWith("%PDF-") && pdf.trimmed().endsWith("%%EOF"));
        QVERIFY(pdf.count("/DCTDecode") >= 5 && pdf.contains("/FontFile2"));

        Task task;
        Box bounds;
        for (const Body& body : importModel(out + "/as-printed.stl", task).bodies) {
            bounds.add(boundsOf(body.mesh).min);
            bounds.add(boundsOf(body.mesh).max);
        }
        VERIFY_AT_MOST(distance(bounds.min, {1800, 900, 0}), 2);
        VERIFY_AT_MOST(distance(bounds.max, {2200, 1100, 60}), 2);

        const CommandResult again = plan(out + "/as-printed.stl", out + "/.");
        QCOMPARE(again.status, 2);
        VERIFY_CONTAINS(again.err, "its own outputs");
    }

    void outputsDoNotDependOnTheThreadCount()
    {
        const QString model = sourcePath("resources/samples/twisted-column.stl");
        const QStringList outs{scratchPath("one"), scratchPath("five")};
        QCOMPARE(plan(model, outs[0], {"--threads", "1", "--export", "program,csv,html"}).status,
                 0);
        QCOMPARE(plan(model, outs[1], {"--threads", "5", "--export", "program,csv,html"}).status,
                 0);
        for (const QString& name : filesIn(outs[0]).split(u' '))
            QVERIFY2(contentOf(outs[0], name) == contentOf(outs[1], name), qPrintable(name));
    }

    void onlyAnotherPlansOutputsAreRemoved()
    {
        const QString model = block();
        const QString out = scratchPath("out");
        writeFile(out + "/program.txt", "The user's own");
        writeFile(out + "/../precious", "The user's own");
        writeFile(out + "/summary.json", R"({"files": ["../precious"]})");
        const QStringList small{"--printer", "lab-gantry", "--set", "program.size_limit=0.001"};
        QCOMPARE(plan(model, out, small + QStringList{"--export", "program"}).status, 0);
        const CommandResult same = plan(model, out, small + QStringList{"--export", "csv"});
        QCOMPARE(filesIn(out), "path.csv plates.csv program.nc program.txt summary.json");
        VERIFY_CONTAINS(same.err, "program.size_limit");
        VERIFY_CONTAINS(contentOf(out, "summary.json"), "program_too_large");

        const CommandResult other =
            plan(model, out, {"--printer", "site-gantry", "--export", "program"});
        QCOMPARE(filesIn(out), "program.ngc program.txt summary.json");
        VERIFY_CONTAINS(other.out, "Removed " + out + "/program.nc");
        QVERIFY(QFileInfo::exists(out + "/../precious"));
    }

    void aFailedExportChangesNothing()
    {
        const QString out = scratchPath("out");
        QCOMPARE(plan(block(), out, {"--export", "program"}).status, 0);
        const QByteArray before = contentOf(out, "program.src") + contentOf(out, "summary.json");
        QDir(out).mkdir("report.html");
        const CommandResult result = plan(block(), out, {"--set", "slicing.layer_height=12"});
        QCOMPARE(result.status, 1);
        VERIFY_CONTAINS(result.err, "report.html cannot be written");
        QCOMPARE(filesIn(out), "program.src report.html summary.json");
        QVERIFY(contentOf(out, "program.src") + contentOf(out, "summary.json") == before);
    }

    void badInputIsRefusedAndLeavesNothing_data()
    {
        QTest::addColumn<QString>("model");
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const QString& model, const QStringList& options,
                            const QString& cause) {
            QTest::newRow(name) << model << options << cause;
        };
        const auto fileOf = [](const QByteArray& bytes) {
            QString path = scratchPath("bad.stl");
            writeFile(path, bytes);
            return path;
        };
        const QString missing = scratchPath("missing.stl");
        row("missing", missing, {}, "missing.stl: there is no such file");
        row("empty", fileOf(""), {}, "bad.stl: the file is empty");
        row("not a model", fileOf("Dear architect,\n"), {}, "bad.stl");
        row("cut short", fileOf(readFile(block(), 1 << 20).left(300)), {}, "bad.stl");
        row("folder", QFileInfo(missing).path(), {}, "folder");
        // Options are judged before the model is even opened.
        row("export", missing, {"--export", "program,docx"}, "\"docx\"");
        row("no export", missing, {"--export", ""}, "--export cannot be");
        row("printer", missing, {"--printer", "gantry"}, "lab-gantry");
        row("material", missing, {"--material", "clay"}, "lao-mortar");
        row("setting", missing, {"--set", "slicing.walls=0"}, "from 1 to");
        row("output", missing, {"--set", "program.rate_output=33"}, "from 1 to 32");
        row("threads", missing, {"--threads", "0"}, "--threads");
        row("option", missing, {"--fast"}, "fast");
        row("file as folder", missing, {"--out", fileOf("x") + "/out"}, "bad.stl is a file");
        row("unwritable", missing, {"--out", unwritableFolder()}, "cannot be written to");
    }

    void badInputIsRefusedAndLeavesNothing()
    {
        QFETCH(QString, model);
        QFETCH(QStringList, options);
        QFETCH(QString, cause);
        const QString out = scratchPath("out");
        const CommandResult result = plan(model, out, options);
        QCOMPARE(result.status, 2);
        VERIFY_CONTAINS(result.err, cause);
        QCOMPARE(result.out, "");
        QCOMPARE(filesIn(QFileInfo(out).path()), "");
    }

    void namesStayText()
    {
        const QString name = "<script>alert(1)<\\script> & \"%2\"\nM3 \x1b[2J=x";
        const QString printer = scratchPath("printer.json");
        writeFile(printer, R"({"kind": "printer", "name": "<b>mine", "settings": {
            "machine.dialect": {"value": "linuxcnc", "source": "</td><img src=x>"}}})");
        const QString out = scratchPath("out");
        const CommandResult result = plan(block(name + ".stl"), out, {"--printer", printer});
        QCOMPARE(result.status, 0);
        QVERIFY(!result.out.contains(QRegularExpression("\x1b|\nM3")));
        QCOMPARE(summaryIn(out)["part"], name);

        const QString html = contentOf(out, "report.html");
        VERIFY_CONTAINS(html, "<h1>&lt;script&gt;alert(1)&lt;\\script&gt; &amp; &quot;%2&quot;");
        VERIFY_CONTAINS(html, "&lt;/td&gt;&lt;img src=x&gt;");
        QVERIFY(!html.contains("<script") && !html.contains("<b>mine"));
        QVERIFY(!contentOf(out, "program.ngc").contains("\nM3"));
    }

    void theManualListsEveryCommandAndOption()
    {
        const CommandResult result = runCorbel({"help", "--markdown"});
        QCOMPARE(result.status, 0);
        VERIFY_CONTAINS(result.out, "| `--printer NAME\\|FILE` | ");
        const QString page = readFile(sourcePath("docs/reference/commands.md"), 1 << 20);
        QVERIFY2(page.mid(page.indexOf("## ")) == result.out,
                 "Put the output of \"corbel help --markdown\", run with no profiles of your own, "
                 "into docs/reference/commands.md.");
    }
};

CORBEL_TEST(PlanCommandTest)
#include "PlanCommandTest.moc"
