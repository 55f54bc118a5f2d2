#include "widgets/print/PrintButtons.h"

#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"
#include "widgets/print/Printer.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace corbel::studio {

PrintButtons::PrintButtons(Printer& printer)
{
    const auto make = [](const char* name, const QString& text, const char* look,
                         const QIcon& icon = {}) {
        QPushButton* button = makeLargeButton(text, look, icon);
        button->setObjectName(name);
        button->setFixedHeight(56);
        button->setFont(scaledFont(1.2, true));
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        return button;
    };
    QPushButton* earlier = make("resumeEarlier", tr("Resume…"), "primary");
    setTip(earlier, tr("Takes up an earlier print of this part where it ended, or at a layer."));
    QPushButton* print = make("print", {}, "primary");
    QPushButton* resume = make("resume", {}, "primary", themedIcon("play", Tone::OnPrimary));
    QPushButton* park = make("park", tr("Park"), "");
    setTip(park, tr("Holds the print, lifts the nozzle, and takes it to the parking place."));
    QPushButton* pause = make("pause", tr("Pause"), "", themedIcon("pause"));
    QPushButton* stop = make("stop", tr("Stop"), "danger", themedIcon("stop", Tone::OnPrimary));
    QLabel* caveat =
        makeParagraph(tr("Stop is no substitute for the cell's emergency stop."), TextStyle::Small);
    QVBoxLayout* column = makeColumn(this, 12, 6, {caveat});
    column->addLayout(makeRow(nullptr, 0, 8, {earlier, print, resume, park}));
    column->addLayout(makeRow(nullptr, 0, 8, {pause, stop}));

    // What starts the machine takes the place of Park, so a double click's second half must miss.
    auto* settling = new QTimer(this);
    settling->setSingleShot(true);
    settling->setInterval(2 * QApplication::doubleClickInterval());
    const auto enable = [=, &printer] {
        const PrintStatus& status = printer.status();
        print->setEnabled(printer.canPrint() && !settling->isActive());
        earlier->setEnabled(print->isEnabled());
        resume->setEnabled(!settling->isActive() && !status.hand.doing);
        pause->setEnabled(status.state == PrintState::Waiting ||
                          status.state == PrintState::Printing || status.hand.doing);
        stop->setEnabled(printer.isPrinting() || status.state == PrintState::Rinsing ||
                         status.hand.doing);
    };
    for (QPushButton* button : {park, pause, stop}) {
        connect(button, &QPushButton::clicked, settling, [settling, enable] {
            settling->start();
            enable();
        });
    }
    connect(print, &QPushButton::clicked, this, &PrintButtons::printWanted);
    connect(earlier, &QPushButton::clicked, this, &PrintButtons::earlierWanted);
    connect(resume, &QPushButton::clicked, this, &PrintButtons::goOnWanted);
    connect(park, &QPushButton::clicked, this, [&printer] { printer.session()->park(); });
    connect(pause, &QPushButton::clicked, this, [&printer] { printer.session()->pause(); });
    connect(stop, &QPushButton::clicked, this, [&printer] { printer.session()->stop(); });
    connect(&printer, &Printer::statusRead, this, enable);
    connect(&printer, &Printer::changed, this, [=, &printer] {
        const PrintStatus& status = printer.status();
        const bool offers = !printer.isPrinting() && printer.isUnfinished();
        earlier->setVisible(offers);
        setLook(print, offers ? "" : "primary");
        print->setIcon(offers ? QIcon() : themedIcon("print", Tone::OnPrimary));
        print->setText(printer.isDryRun() ? (offers ? tr("Dry run") : tr("Start the dry run"))
                       : offers           ? tr("Start over")
                                          : " " + tr("Print"));
        print->setVisible(!printer.isPrinting());
        resume->setText(" " + (status.instruction ? tr("Continue")
                               : status.parked    ? tr("Return")
                                                  : tr("Resume")));
        resume->setVisible(status.state == PrintState::Paused ||
                           status.state == PrintState::Faulted);
        park->setVisible(printer.isPrinting() && status.adjusts && !status.parked);
        caveat->setVisible(!printer.isVirtual());
    });
}

} // namespace corbel::studio
