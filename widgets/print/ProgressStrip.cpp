#include "widgets/print/ProgressStrip.h"

#include "core/plan/planner/Plan.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Quantities.h"
#include "widgets/print/Printer.h"

#include <QProgressBar>

namespace corbel::studio {

ProgressStrip::ProgressStrip(const Printer& printer)
{
    setObjectName("footer");
    auto* bar = new QProgressBar;
    bar->setRange(0, 1000);
    bar->setTextVisible(false);
    QHBoxLayout* row = makeRow(nullptr, 0, 10);
    const auto add = [row](const char* name, const QString& caption, const QString& tip) {
        auto* figure = new Figure(caption, tip, TextStyle::Figure);
        figure->setObjectName(name);
        figure->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        row->addWidget(figure, 1);
        return figure;
    };
    Figure* state = add("state", tr("State"), {});
    Figure* layer = add("layer", tr("Layer"), {});
    Figure* left =
        add("timeLeft", tr("Time left"), tr("On the printer's clock, at the present pace."));
    Figure* used =
        add("mortar", tr("Mortar laid"), tr("From the plan and the real flow, not measured."));
    Figure* open = add("openTime", tr("Open time left"), tr("Until the batch is too old to pump."));
    Figure* pump = add("pump", tr("Pump"),
                       tr("Whether the PLC has Corbel's permit to run the pump. With no PLC, what "
                          "the gantry says of it."));
    QVBoxLayout* column = makeColumn(this, 12, 9, {bar});
    column->insertLayout(0, row);

    connect(&printer, &Printer::statusRead, this, [=, &printer] {
        const Plan* plan = printer.plan().get();
        if (!plan)
            return;
        const PrintStatus& status = printer.status();
        const bool begun = status.state >= PrintState::Waiting;
        state->setValue(printer.session() ? stateLabel(status.state) : tr("Not connected"));
        layer->setValue(
            tr("%1 of %2").arg(begun ? status.layer + 1 : 0).arg(plan->toolpath->layers.size()));
        left->setValue(displayDuration(begun ? status.timeLeft : printer.job()->duration()));
        used->setValue(displayLitres(status.volume));
        open->setValue(!printer.session()        ? QString()
                       : status.openTimeLeft > 0 ? displayDuration(status.openTimeLeft)
                                                 : tr("Run out"));
        pump->setValue(printer.session() ? pumpLabel(status.pump) : QString());
        bar->setValue(qRound(1000 * status.done));
    });
}

} // namespace corbel::studio
