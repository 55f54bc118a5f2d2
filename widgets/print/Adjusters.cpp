#include "widgets/print/Adjusters.h"

#include "core/foundation/base/Numbers.h"
#include "core/plan/planner/Plan.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Key.h"
#include "widgets/controls/Quantities.h"
#include "widgets/print/Printer.h"
#include "widgets/viewport/OutletDiagram.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QDeadlineTimer>
#include <QGridLayout>

namespace corbel::studio {
namespace {

/// Repeats while it is held.
QPushButton* makeStepButton(const char* icon, const QString& name, const QString& tip)
{
    QPushButton* button = makeLargeButton({}, "", themedIcon(icon));
    button->setObjectName(name);
    button->setAccessibleName(tip);
    button->setAutoRepeat(true);
    button->setAutoRepeatInterval(200);
    button->setFixedWidth(46);
    setTip(button, tip);
    return button;
}

/// `plate` counts from 1; 0 moves all.
Plates jogged(Plates plates, int plate, int steps)
{
    for (int i = 0; i < plateCount; ++i)
        if (plate == 0 || plate == i + 1)
            plates[i] = static_cast<std::uint8_t>(std::clamp(plates[i] + steps, 0, UINT8_MAX));
    return plates;
}

/// A figure of the print that the operator changes in steps.
struct Stepped {
    QString name; ///< Its buttons are NAMEDown and NAMEUp.
    QString title;
    QString less;
    QString more;
    double PrintStatus::*shown;
    void (PrintSession::*set)(double);
    double step = 0.01;
    std::function<QString(double)> display = displayPercent;
};

QWidget* makeStepper(Printer& printer, const Stepped& figure)
{
    auto* stepper = new QWidget;
    QLabel* value = makeLabel({}, TextStyle::Strong);
    value->setAlignment(Qt::AlignCenter);
    value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QPushButton* less = makeStepButton("minus", figure.name + "Down", figure.less);
    QPushButton* more = makeStepButton("plus", figure.name + "Up", figure.more);
    makeColumn(stepper, 0, 4, {makeLabel(figure.title, TextStyle::Heading)})
        ->addLayout(makeRow(nullptr, 0, 2, {less, value, more}));
    // Counted here for a moment, as the worker may not have answered one click before the next.
    const auto asked = std::make_shared<std::pair<double, QDeadlineTimer>>();
    for (const auto& [button, sign] : {std::pair{less, -1}, {more, 1}}) {
        QObject::connect(
            button, &QPushButton::clicked, stepper, [&printer, figure, asked, by = sign] {
                const double from =
                    asked->second.hasExpired() ? printer.status().*figure.shown : asked->first;
                *asked = {roundedTo(from + by * figure.step, 2), QDeadlineTimer(500)};
                (printer.session()->*figure.set)(asked->first);
            });
    }
    QObject::connect(&printer, &Printer::statusRead, stepper, [&printer, figure, value] {
        value->setText(figure.display(printer.status().*figure.shown));
    });
    return stepper;
}

} // namespace

PlatesPanel::PlatesPanel(Printer& printer)
{
    constexpr int jogSteps = 5;
    auto* diagram = new OutletDiagram;
    QComboBox* plate = makeComboBox();
    plate->setObjectName("jogPlate");
    plate->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    plate->setStyleSheet("QComboBox { min-height: 36px }");
    const QString step = displayLength(jogSteps * plateStep, 1);
    QPushButton* out =
        makeStepButton("minus", "jogOut", tr("Draws the plate back by %1.").arg(step));
    QPushButton* in = makeStepButton("plus", "jogIn", tr("Pushes the plate in by %1.").arg(step));
    QPushButton* rinse = makeLargeButton(tr("Rinse"), "", themedIcon("rinse"));
    rinse->setObjectName("rinse");
    setTip(rinse, tr("Sweeps the plates through their stroke with the pump off, while you hose the "
                     "nozzle down."));
    auto* jog = new QWidget;
    makeRow(jog, 0, 6, {plate, out, in, rinse})->setStretchFactor(plate, 1);

    QVBoxLayout* column = makeColumn(this, 0, 4, {diagram, jog});
    column->insertLayout(
        0,
        makeRow(nullptr, 0, 8,
                {makeLabel(tr("Plates"), TextStyle::Heading), nullptr,
                 new Key(Key::Shape::Patch, OutletDiagram::plateColour, tr("actual")),
                 new Key(
                     Key::Shape::Tick, [] { return colourOf(Tone::Accent); }, tr("commanded"))}));

    for (const auto& [button, steps] : {std::pair{out, -jogSteps}, {in, jogSteps}}) {
        connect(button, &QPushButton::clicked, this, [&printer, plate, by = steps] {
            printer.session()->jog(jogged(printer.status().commanded, plate->currentIndex(), by));
        });
    }
    connect(rinse, &QPushButton::clicked, this, [&printer] { printer.session()->rinse(); });
    connect(&printer, &Printer::statusRead, this, [=, this, &printer] {
        const PrintStatus& status = printer.status();
        // Plates that nothing has reported must not be shown as if they stood somewhere.
        const int count = printer.plan() ? printer.plan()->nozzle->traits.plates : 0;
        setVisible(count > 0 && (status.nozzleLink.answers || printer.isVirtual()));
        if (count == 0)
            return;
        if (plate->count() != (count > 1 ? count + 1 : 1)) {
            plate->clear();
            plate->addItem(tr("All plates"));
            for (int i = 1; count > 1 && i <= count; ++i)
                plate->addItem(tr("Plate %1").arg(i));
        }
        diagram->setNozzle(printer.plan()->nozzle);
        diagram->setPlates(status.actual, status.commanded);
        jog->setVisible(!printer.isPrinting() || status.parked);
        jog->setEnabled(status.nozzleLink.answers && status.state != PrintState::Rinsing);
    });
}

ListStepper::ListStepper(const QString& name, std::vector<double> values, double first,
                         const std::function<QString(double)>& display)
    : m_display(display), m_shown(makeLabel({}, TextStyle::Strong)), m_values(std::move(values))
{
    m_shown->setAlignment(Qt::AlignCenter);
    QPushButton* less = makeStepButton("minus", name + "Down", tr("Less"));
    QPushButton* more = makeStepButton("plus", name + "Up", tr("More"));
    makeRow(this, 0, 2, {less, m_shown, more});
    connect(less, &QPushButton::clicked, this,
            [this] { choose(static_cast<std::ptrdiff_t>(m_chosen) - 1); });
    connect(more, &QPushButton::clicked, this,
            [this] { choose(static_cast<std::ptrdiff_t>(m_chosen) + 1); });
    choose(std::ranges::find(m_values, first) - m_values.begin());
}

void ListStepper::choose(std::ptrdiff_t index)
{
    m_chosen = std::clamp<std::ptrdiff_t>(index, 0, std::ssize(m_values) - 1);
    m_shown->setText(m_display(value()));
}

FlowControls::FlowControls(Printer& printer)
{
    QWidget* speed =
        makeStepper(printer, {"speed", tr("Speed"), tr("Slower"), tr("Faster"),
                              &PrintStatus::speedFactor, &PrintSession::setSpeedFactor, 0.05});
    setTip(speed, tr("A pump that follows the speed does so. Under a constant one, the plates take "
                     "up the change."));
    QWidget* height = makeStepper(
        printer,
        {"height", tr("Nozzle height"), tr("Lower"), tr("Higher"), &PrintStatus::heightOffset,
         &PrintSession::setHeightOffset, 0.5,
         [](double offset) { return (offset > 0 ? "+" : "") + displayLength(offset, 1); }});
    setTip(height, tr("Above or below the planned path."));
    QWidget* pump = makeStepper(printer, {"pump", tr("Pump rate"), tr("Makes the pump give less."),
                                          tr("Makes the pump give more."), &PrintStatus::pumpFactor,
                                          &PrintSession::setPumpFactor});
    setTip(pump, tr("Scales the pump alone. Use it to bring beads that are too fat or too thin "
                    "back to the plan."));
    QWidget* flow =
        makeStepper(printer, {"trim", tr("Real flow"), tr("The pump gives less than planned."),
                              tr("The pump gives more than planned."), &PrintStatus::flowTrim,
                              &PrintSession::setFlowTrim});
    setTip(flow, tr("The real flow over the planned one. The plates are looked up anew for it, and "
                    "the pump is not changed."));
    QLabel* hint = makeParagraph(
        tr("At the pendant, change the speed by the override. To park, pause here and jog the "
           "nozzle up. Set the pump at its own controls."),
        TextStyle::Small);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(8);
    grid->addWidget(speed, 0, 0);
    grid->addWidget(height, 0, 1);
    grid->addWidget(pump, 1, 0);
    grid->addWidget(flow, 1, 1);
    grid->addWidget(hint, 2, 0, 1, 2);
    connect(&printer, &Printer::changed, this, [=, &printer] {
        for (QWidget* stepper : {speed, height, pump})
            stepper->setVisible(printer.status().adjusts);
        hint->setVisible(!printer.status().adjusts);
    });
}

SpeedupBar::SpeedupBar(Printer& printer)
{
    auto* group = new QButtonGroup(this);
    QHBoxLayout* row = makeRow(nullptr, 0, 4);
    for (const int factor : {1, 5, 20, 100, 1000}) {
        QPushButton* button = makeLargeButton(tr("%1×").arg(factor));
        button->setObjectName(QString("speedup%1").arg(factor));
        button->setCheckable(true);
        button->setChecked(factor == printer.speedup());
        button->setStyleSheet("padding: 0");
        group->addButton(button, factor);
        row->addWidget(button);
    }
    setTip(this, tr("The virtual printer prints the same at any speed-up, as fast as this computer "
                    "allows."));
    makeColumn(this, 0, 6, {makeLabel(tr("Simulation speed"), TextStyle::Heading)})->addLayout(row);
    connect(group, &QButtonGroup::idClicked, &printer, &Printer::setSpeedup);
}

} // namespace corbel::studio
