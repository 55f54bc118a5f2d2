#include "widgets/print/HeldPanel.h"

#include "core/foundation/base/Numbers.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Quantities.h"
#include "widgets/controls/Question.h"
#include "widgets/controls/Theme.h"
#include "widgets/print/Adjusters.h"
#include "widgets/print/HandControls.h"
#include "widgets/print/Printer.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace corbel::studio {

HeldPanel::HeldPanel(Printer& printer)
    : m_printer(printer),
      m_backUp(new ListStepper("backUp", {0, 20, 50, 100, 200, 500, 1000, 2000, 5000}, 0,
                               [](double way) { return displayLength(way, 0); }))
{
    auto* pump = new PumpPad(printer);
    setTip(
        m_backUp,
        tr("Goes on so far back along the beads, within this layer. Take that mortar off first."));
    const auto makeJump = [&](const char* name, const QString& text, Jump::Kind kind,
                              const QString& question) {
        QPushButton* button = makeLargeButton(text);
        button->setObjectName(name);
        button->setStyleSheet("padding: 0 4px");
        connect(button, &QPushButton::clicked, this, [=, this] {
            const Route route(*m_printer.job());
            const double from = m_printer.status().confirmed;
            const double to = planTimeAfter({kind}, route, from);
            const QString amount = tr("That is %1 of mortar.")
                                       .arg(displayLitres(route.volumeBetween(std::min(from, to),
                                                                              std::max(from, to))));
            if (!askUser(this, text, question + u' ' + amount,
                         {{"jumpNow", tr("Go on from there"), QMessageBox::DestructiveRole}})
                     .isEmpty() &&
                m_printer.session())
                m_printer.session()->jump({kind});
        });
        return button;
    };
    auto* jumps = new QWidget;
    QVBoxLayout* column = makeColumn(jumps, 0, 6);
    column->addLayout(
        makeRow(nullptr, 0, 8, {makeLabel(tr("Back up by"), TextStyle::Heading), m_backUp}));
    column->addWidget(makeJump("redoLayer", tr("Redo the layer"), Jump::Kind::RedoLayer,
                               tr("The nozzle comes down on the start of this layer. Take off all "
                                  "that is laid of it first.")));
    column->addLayout(
        makeRow(nullptr, 0, 6,
                {makeJump("skipBead", tr("Skip the bead"), Jump::Kind::SkipBead,
                          tr("The rest of this bead is left out, as far as the pump's next start "
                             "or the next layer.")),
                 makeJump("skipIsland", tr("Skip the island"), Jump::Kind::SkipIsland,
                          tr("The rest of this island is left out of this layer."))}));
    QLabel* hint = makeParagraph(tr("To redo or skip a layer, click Stop and then Resume…, and run "
                                    "the new program at the pendant."),
                                 TextStyle::Small);
    QPushButton* rinse = makeLargeButton(tr("Rinse"), "", themedIcon("rinse"));
    connect(rinse, &QPushButton::clicked, this, [this] { m_printer.session()->rinse(); });
    makeColumn(this, 0, 6, {pump, rinse, jumps, hint});
    connect(&printer, &Printer::changed, this, [=, this] {
        const PrintStatus& status = m_printer.status();
        setVisible(status.state == PrintState::Paused || status.state == PrintState::Faulted);
        pump->setVisible(status.parked);
        rinse->setVisible(status.parked && m_printer.job()->nozzle->traits.plates > 0);
        jumps->setVisible(status.adjusts);
        jumps->setEnabled(!status.hand.doing);
        hint->setVisible(!status.adjusts);
    });
}

void HeldPanel::goOn()
{
    const double way =
        m_printer.status().adjusts && !m_printer.status().instruction ? m_backUp->value() : 0;
    m_backUp->reset();
    if (way > 0)
        m_printer.session()->jump({Jump::Kind::BackUp, way});
    else
        m_printer.session()->resume();
}

} // namespace corbel::studio
