#include "widgets/print/DayChooser.h"

#include "widgets/controls/Controls.h"
#include "widgets/print/Printer.h"

#include <QComboBox>
#include <QPushButton>
#include <QVBoxLayout>

namespace corbel::studio {

DayChooser::DayChooser(Printer& printer)
{
    QComboBox* days = makeComboBox();
    days->setObjectName("day");
    days->setStyleSheet("QComboBox { min-height: 36px }");
    days->setAccessibleName(tr("Day"));
    setTip(days, tr("The day to print. It opens on the first that is not finished."));
    QPushButton* next = makeLargeButton(tr("Go on to the next day"));
    next->setObjectName("nextDay");
    makeColumn(this, 0, 6, {days, next});
    hide();
    connect(days, &QComboBox::activated, this, [&printer](int day) { printer.setDay(day); });
    connect(next, &QPushButton::clicked, this, [&printer] { printer.setDay(printer.day() + 1); });
    connect(&printer, &Printer::changed, this, [this, &printer, days, next] {
        const std::vector<Day> all = printer.plan() ? printer.plan()->days : std::vector<Day>();
        setVisible(!all.empty());
        days->clear();
        for (const Day& day : all) {
            days->addItem(tr("Day %1 of %2: layers %3 to %4")
                              .arg(days->count() + 1)
                              .arg(all.size())
                              .arg(day.firstLayer + 1)
                              .arg(day.lastLayer + 1));
        }
        days->setCurrentIndex(static_cast<int>(printer.day()));
        next->setVisible(printer.status().state == PrintState::Finished &&
                         printer.day() + 1 < all.size());
    });
}

} // namespace corbel::studio
