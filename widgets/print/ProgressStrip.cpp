#include "widgets/print/ProgressStrip.h"

#include "core/foundation/base/Numbers.h"
#include "core/plan/planner/Plan.h"
#include "core/plan/stability/StabilityChecks.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Quantities.h"
#include "widgets/print/Printer.h"

#include <QProgressBar>

namespace corbel::studio {

namespace {

Figure* addFigure(QBoxLayout* row, const char* name, const QString& caption, const QString& tip,
                  TextStyle style, int share = 2)
{
    auto* figure = new Figure(caption, tip, style);
    figure->setObjectName(name);
    figure->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    row->addWidget(figure, share);
    return figure;
}

void showClock(Figure* figure, const PrintClocks::Clock& clock, const QString& text)
{
    using enum PrintClocks::Urgency;
    figure->setValue(clock.seconds ? text : QString());
    figure->setLevel(clock.urgency == Calm   ? Warning::Level::Note
                     : clock.urgency == Soon ? Warning::Level::Caution
                                             : Warning::Level::Problem);
}

} // namespace

ProgressStrip::ProgressStrip(const Printer& printer) : m_printer(printer)
{
    setObjectName("footer");
    auto* bar = new QProgressBar;
    bar->setRange(0, 1000);
    bar->setTextVisible(false);
    QHBoxLayout* row = makeRow(nullptr, 0, 10);
    const auto add = [row](const char* name, const QString& caption, const QString& tip,
                           int share = 2) {
        return addFigure(row, name, caption, tip, TextStyle::Figure, share);
    };
    Figure* state = add("state", tr("State"), {});
    Figure* layer = add("layer", tr("Layer"), {});
    Figure* left =
        add("timeLeft", tr("Time left"), tr("On the printer's clock, at the present pace."));
    Figure* pump = add("pump", tr("Pump"),
                       tr("Whether the PLC has Corbel's permit to run the pump. With no PLC, what "
                          "the gantry says of it."));
    Figure* place =
        add("position", tr("X, Y, Z in mm"),
            tr("Of the nozzle's tip in the bed's frame, as the machine reports it."), 4);
    QVBoxLayout* column = makeColumn(this, 12, 8, {bar});
    column->insertLayout(0, row);
    column->addLayout(makeClocks());

    connect(&printer, &Printer::statusRead, this, [=, &printer] {
        const Plan* plan = printer.plan().get();
        if (!plan)
            return;
        const PrintStatus& status = printer.status();
        const bool begun = status.state >= PrintState::Waiting;
        state->setValue(!printer.session()  ? tr("Not connected")
                        : status.hand.doing ? tr("By hand")
                        : status.parked     ? tr("Parked")
                                            : stateLabel(status.state));
        layer->setCaption(plan->days.empty() ? tr("Layer")
                                             : tr("Layer, on day %1").arg(printer.day() + 1));
        layer->setValue(
            tr("%1 of %2").arg(begun ? status.layer + 1 : 0).arg(plan->toolpath->layers.size()));
        left->setValue(displayDuration(begun ? status.timeLeft : printer.job()->duration()));
        pump->setValue(printer.session() ? pumpLabel(status.pump) : QString());
        const Vec3 at = status.position;
        place->setValue(status.motionLink.answers
                            ? QStringList{displayNumber(at.x, 1), displayNumber(at.y, 1),
                                          displayNumber(at.z, 1)}
                                  .join("   ")
                            : QString());
        bar->setValue(qRound(1000 * status.done));
    });
}

QLayout* ProgressStrip::makeClocks()
{
    QHBoxLayout* row = makeRow(nullptr, 0, 10);
    const auto add = [row](const char* name, const QString& caption, const QString& tip,
                           int share = 2) {
        return addFigure(row, name, caption, tip, TextStyle::Strong, share);
    };
    Figure* used =
        add("mortar", tr("Mortar laid"), tr("From the plan and the real flow, not measured."));
    Figure* hose = add("hose", tr("Standing in the hose"),
                       tr("Since the pump last ran. The limit is material.hose_time."));
    Figure* below = add("below", tr("Age of the layer below"),
                        tr("Where the nozzle is, and the cold-joint limit."), 3);
    Figure* batch =
        add("openTime", tr("Left of the batch"),
            tr("Until it is too old to pump, and how much is left if it was mixed as planned."), 3);
    Figure* stop = add("nextStop", tr("Next stop"), tr("For the operator, at the present pace."));
    Figure* standing = add("margin", tr("Margin"),
                           tr("The least against falling in the layers to come, predicted from the "
                              "real times so far and the present pace."));
    connect(&m_printer, &Printer::statusRead, this, [=, this] {
        const PrintClocks* clocks = m_printer.clocks();
        if (!clocks)
            return;
        const auto shown = [](const PrintClocks::Clock& clock) {
            return displayDuration(std::max(clock.seconds.value_or(0), 0.0));
        };
        used->setValue(displayLitres(m_printer.volume()));
        showClock(hose, clocks->hose, shown(clocks->hose));
        showClock(below, clocks->below,
                  tr("%1 of %2")
                      .arg(shown(clocks->below),
                           displayDuration(m_printer.plan()->settings.material.longestLayerTime)));
        showClock(
            batch, clocks->batch,
            (clocks->batch.seconds > 0 ? shown(clocks->batch) : tr("Run out")) +
                (clocks->batchLitres ? ", " + displayLitres(*clocks->batchLitres) : QString()));
        showClock(stop, clocks->stop, shown(clocks->stop));
        const std::optional<double> margin = m_printer.margin();
        standing->setValue(margin ? displayMargin(*margin) : QString());
        standing->setLevel(margin.value_or(infinity) < 1 ? Warning::Level::Problem
                           : m_printer.marginHasFallen() ? Warning::Level::Caution
                                                         : Warning::Level::Note);
    });
    return row;
}

} // namespace corbel::studio
