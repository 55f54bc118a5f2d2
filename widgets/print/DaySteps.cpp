#include "widgets/print/DaySteps.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Theme.h"
#include "widgets/print/Adjusters.h"
#include "widgets/print/HandControls.h"
#include "widgets/print/Printer.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QPushButton>

namespace corbel::studio {

namespace {

using Wish = HandRequest::Kind;

QWidget* sideBySide(const QWidgetList& widgets)
{
    auto* row = new QWidget;
    makeRow(row, 0, 6, widgets);
    return row;
}

} // namespace

DaySteps::DaySteps(Printer& printer, QWidget* connection) : m_printer(printer)
{
    makeColumn(this, 0, 4);
    add("stepConnect", tr("Connect and check"), {}, {connection});
    add("stepHome", tr("Home"), tr("Lift the nozzle clear of all that stands first."),
        {makePendantHint(printer, Wish::Home),
         sideBySide({makeHandButton(printer, "unlock", tr("Unlock"), {Wish::Unlock}),
                     makeHandButton(printer, "home", tr("Home"), {Wish::Home})})});
    add("stepOrigin", tr("Set the origin"),
        tr("Jog the tip to the bed's front left corner, and down onto the bed. Keep the origin if "
           "a part stands."),
        {makePendantHint(printer, Wish::Origin),
         sideBySide({makeHandButton(printer, "originXy", tr("X and Y are 0"),
                                    {.kind = Wish::Origin, .text = "XY"}),
                     makeHandButton(printer, "originZ", tr("Z is 0"),
                                    {.kind = Wish::Origin, .text = "Z"})}),
         makeDoneButton("originDone", tr("The origin is right"), Origin)});
    add("stepHeight", tr("Measure the top"),
        tr("Enter the height of the last bead laid, or touch it with the nozzle."),
        makeHeightControls());
    add("stepTrace", tr("Trace the outline"),
        tr("The nozzle goes once round the part, with the pump off."),
        {makePendantHint(printer, Wish::Trace),
         makeHandButton(printer, "trace", tr("Trace"), {Wish::Trace})});
    add("stepPrime", tr("Prime"), tr("Pump into the bucket until the mortar comes evenly."),
        {new PumpPad(printer), makeDoneButton("primed", tr("The bead is good"), Prime)});

    auto* dryRun = new QCheckBox(tr("Dry run, with the pump off"));
    dryRun->setObjectName("dryRun");
    dryRun->setMinimumHeight(44);
    setTip(dryRun, tr("The machine and the plates move, but the pump is never permitted."));
    connect(dryRun, &QCheckBox::toggled, &printer, &Printer::setDryRun);
    add("stepPrint", tr("Print"),
        tr("Start it with the button below, once everyone is clear of the machine."), {dryRun});
    add("stepWash", tr("Wash out"),
        tr("Empty the hopper and fill it with water. Pump until that runs clear, and hose the "
           "nozzle down."),
        {new PumpPad(printer), new PlatesPanel(printer),
         makeDoneButton("washed", tr("It runs clear"), Wash)});

    connect(&printer, &Printer::connected, this, [this] {
        for (Row& row : m_rows)
            row.done = false;
        open(Connect);
    });
    connect(&printer, &Printer::handWorkEnded, this, &DaySteps::takeHandWork);
    connect(&printer, &Printer::statusRead, this, &DaySteps::refresh);
    open(Connect);
}

void DaySteps::add(const char* name, const QString& title, const QString& advice,
                   const QWidgetList& controls)
{
    const auto step = static_cast<Step>(m_rows.size());
    QPushButton* head = makeLargeButton({});
    head->setObjectName(name);
    head->setCheckable(true);
    head->setStyleSheet("text-align: left");
    auto* body = new QWidget;
    makeColumn(body, 0, 6,
               advice.isEmpty() ? controls
                                : QWidgetList{makeParagraph(advice, TextStyle::Muted)} + controls)
        ->setContentsMargins(0, 4, 0, 10);
    layout()->addWidget(head);
    layout()->addWidget(body);
    connect(head, &QPushButton::clicked, this,
            [this, step] { open(step == m_open ? None : step); });
    m_rows.push_back({head, body, title});
}

QWidgetList DaySteps::makeHeightControls()
{
    auto* height = new QDoubleSpinBox;
    height->setObjectName("measuredHeight");
    height->setAccessibleName(tr("Measure the top"));
    height->setRange(0, 1e5);
    height->setDecimals(1);
    height->setSuffix(u' ' + tr("mm"));
    height->setStyleSheet("QDoubleSpinBox { min-height: 36px }");
    guardFromWheel(height);
    QLabel* found = makeParagraph({}, TextStyle::Strong);
    const auto take = [this](double measured) {
        try {
            m_printer.session()->setHeightOffset(
                heightOffsetFor(measured, *m_printer.job(), m_printer.earlier().planTime));
            emit m_printer.failed({}); // Takes back the word on a wrong one.
            finish(Height);
        } catch (const InputError& error) {
            emit m_printer.failed(error.message());
        }
    };
    QPushButton* entered = makeLargeButton(tr("That is the top"));
    entered->setObjectName("takeHeight");
    QPushButton* touched = makeLargeButton(tr("The nozzle touches the top"));
    touched->setObjectName("touchHeight");
    connect(entered, &QPushButton::clicked, this, [=] { take(height->value()); });
    connect(touched, &QPushButton::clicked, this,
            [=, this] { take(m_printer.status().position.z); });
    connect(&m_printer, &Printer::changed, this, [=, this, shown = 0.0]() mutable {
        const double planned =
            m_printer.job() ? plannedTopAt(*m_printer.job(), m_printer.earlier().planTime) : 0;
        if (const double expected = planned + m_printer.earlier().heightOffset;
            std::exchange(shown, expected) != expected)
            height->setValue(expected);
        found->setText(tr("The plan has it at %1.").arg(displayLength(planned, 1)));
        for (QPushButton* button : {entered, touched})
            button->setEnabled(m_printer.isFree() && m_printer.status().motionLink.answers);
    });
    return {found, sideBySide({height, entered}), touched};
}

QPushButton* DaySteps::makeDoneButton(const char* name, const QString& text, Step step)
{
    QPushButton* button = makeLargeButton(text, "", themedIcon("tick", Tone::Good));
    button->setObjectName(name);
    connect(&m_printer, &Printer::changed, button, [this, button] {
        button->setEnabled(m_printer.isFree() && !m_printer.status().hand.doing);
    });
    connect(button, &QPushButton::clicked, this, [this, step] {
        if (step == Prime) {
            m_printer.session()->note({"primed", tr("Primed, and the bead is good.")});
            m_rows[Wash].done = false;
        } else if (step == Wash) {
            m_printer.session()->note({"washed", tr("Washed out.")});
            m_rows[Prime].done = false;
        }
        finish(step);
    });
    return button;
}

void DaySteps::open(Step step)
{
    m_open = step;
    for (std::size_t k = 0; k < m_rows.size(); ++k) {
        m_rows[k].head->setChecked(k == step);
        m_rows[k].body->setVisible(k == step);
    }
    emit opened(step == Origin || step == Height, step == Origin);
}

void DaySteps::finish(Step step)
{
    m_rows[step].done = true;
    auto next = static_cast<Step>(step + 1);
    if (next == Height && m_rows[Height].head->isHidden())
        next = Trace;
    open(next);
    if (next != None) { // Its buttons come up under the finger, which may tap twice.
        m_rows[next].body->setEnabled(false);
        QTimer::singleShot(2 * QApplication::doubleClickInterval(), m_rows[next].body,
                           [body = m_rows[next].body] { body->setEnabled(true); });
    }
}

void DaySteps::takeHandWork()
{
    const std::optional<Wish> done = m_printer.status().hand.done;
    if (done == Wish::Home)
        finish(Home);
    else if (done == Wish::Trace)
        finish(Trace);
}

void DaySteps::refresh()
{
    const PrintStatus& status = m_printer.status();
    const std::vector<ReadinessCheck> checks = m_printer.checks();
    const bool barred = m_printer.session() && !isReady(checks);
    m_rows[Connect].done = status.motionLink.answers && !barred;
    m_rows[Print].done = status.state == PrintState::Finished && !status.dryRun;
    if (std::exchange(m_printed, m_printer.isPrinting()) && !m_printed && !status.dryRun)
        open(Wash);
    m_rows[Height].head->setVisible(
        m_printer.job() && plannedTopAt(*m_printer.job(), m_printer.earlier().planTime) >= 1 &&
        !m_rows[Print].done);
    if (m_open == Height && m_rows[Height].head->isHidden())
        open(None);
    int number = 0;
    for (Row& row : m_rows) {
        number += row.head->isHidden() ? 0 : 1;
        const bool fails = barred && &row == &m_rows[Connect];
        const QString shown = QString("%1 %2 %3").arg(number).arg(row.done).arg(fails);
        if (std::exchange(row.shown, shown) == shown)
            continue;
        row.head->setText(QString(" %1  %2").arg(number).arg(row.title));
        row.head->setIcon(fails      ? iconOf(Warning::Level::Problem)
                          : row.done ? themedIcon("good", Tone::Good)
                                     : themedIcon("next", Tone::Faint));
    }
}

} // namespace corbel::studio
