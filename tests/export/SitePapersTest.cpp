#include "core/export/site/SitePapers.h"

#include "core/foundation/base/Task.h"
#include "core/model/import/readers/Zip.h"
#include "core/plan/building/Bill.h"
#include "core/plan/planner/Plan.h"
#include "tests/support/Houses.h"
#include "tests/support/Parts.h"
#include "tests/support/Walls.h"

#include <QBuffer>

using namespace corbel;
using namespace corbel::test;

class SitePapersTest : public QObject {
    Q_OBJECT

private slots:
    // 1000 L with a tenth of waste and 2 x 50 L to prime are 1200 L, or 2400 kg: 2000 kg dry and
    // 400 of water.
    void theBillFollowsFromTheVolume()
    {
        const auto plan = planOf(doorway(), onSite({"job.lintels=true", "material.density=2000",
                                                    "site.waste=10", "site.water=20", "site.bag=30",
                                                    "job.prime_volume=50", "site.mortar_price=200",
                                                    "site.lintel_price=10", "site.day_price=500"}));
        const Bill bill = billOf(*plan, std::vector<Day>(2), 1000);
        const auto amountOf = [&](const QString& name) {
            return std::ranges::find(bill.items, name, &Bill::Item::name)->amount;
        };
        QCOMPARE(bill.mixed, 1200);
        QCOMPARE(amountOf("Bags of 30 kg"), 67);
        QCOMPARE(amountOf("Mixing water, at 20.0%"), 400);
        VERIFY_NEAR(bill.cost().value(), 2 * 200 + 1.3 * 10 + 2 * 500, 0.01);
    }

    void eachDayHasAPageWithItsStops()
    {
        const auto plan = planOf(doorway(), onSite({"job.lintels=true", "job.shift_length=1000",
                                                    "job.stops=2: <b>Conduit"}));
        const QString html = htmlOf(sitePapersOf(*plan, siteTablesOf(*plan), plan->warnings));
        const QStringList days = html.split("<h2>Day ").mid(1);
        QCOMPARE(days.size(), std::ssize(plan->days));
        VERIFY_CONTAINS(days.front(), "&lt;b&gt;Conduit");
        for (qsizetype k = 0; k < days.size(); ++k) {
            QCOMPARE(days[k].contains("Set lintel L1"),
                     plan->days[k].firstLayer <= 35 && plan->days[k].lastLayer >= 35);
            VERIFY_CONTAINS(days[k], dayName(k) + ".ngc");
        }
        VERIFY_CONTAINS(html, "3000 × 250 mm in all");
    }

    void theWorkbookKeepsNumbersAsNumbersAndTextAsText()
    {
        QByteArray bytes = workbookOf(
            {{"Empty", {"a"}}, {"Stops", {"Layer", "Note"}, {{1234.5, QString("=1+1")}}}});
        QBuffer file(&bytes);
        file.open(QIODevice::ReadOnly);
        ZipReader zip(file);
        Task task;
        std::map<QString, QString> parts;
        for (const ZipReader::Entry& entry : zip.entries())
            QVERIFY(zip.unpack(entry, task, [&](QByteArrayView block) {
                parts[entry.path] += block.toByteArray();
            }));
        VERIFY_CONTAINS(parts["xl/worksheets/sheet1.xml"], "<v>1234.5</v>");
        VERIFY_CONTAINS(parts["xl/sharedStrings.xml"], "<t>=1+1</t>");
        QVERIFY(!parts["xl/worksheets/sheet1.xml"].contains("<f>") &&
                !parts.contains("xl/worksheets/sheet2.xml"));
    }
};

CORBEL_TEST(SitePapersTest)

#include "SitePapersTest.moc"
