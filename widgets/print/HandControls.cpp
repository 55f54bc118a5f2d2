#include "widgets/print/HandControls.h"

#include "core/foundation/base/Numbers.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Question.h"
#include "widgets/print/Adjusters.h"
#include "widgets/print/Printer.h"

#include <QButtonGroup>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>

namespace corbel::studio {

namespace {

struct JogKey {
    const char* name;
    const char* text;
    int key;
    Vec3 direction;
    int row;
    int column;
};

constexpr std::array jogKeys{JogKey{"jogXDown", "X−", Qt::Key_Left, {-1, 0, 0}, 1, 0},
                             JogKey{"jogXUp", "X+", Qt::Key_Right, {1, 0, 0}, 1, 2},
                             JogKey{"jogYDown", "Y−", Qt::Key_Down, {0, -1, 0}, 1, 1},
                             JogKey{"jogYUp", "Y+", Qt::Key_Up, {0, 1, 0}, 0, 1},
                             JogKey{"jogZDown", "Z−", Qt::Key_PageDown, {0, 0, -1}, 1, 4},
                             JogKey{"jogZUp", "Z+", Qt::Key_PageUp, {0, 0, 1}, 0, 4}};

} // namespace

QPushButton* makeHandButton(Printer& printer, const char* name, const QString& text,
                            const HandRequest& request)
{
    QPushButton* button = makeLargeButton(text);
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, &printer, [&printer, request, button] {
        if (request.kind != HandRequest::Kind::Origin || printer.status().hand.standing == 0 ||
            !askUser(
                 button, JogPad::tr("A part stands on the bed"),
                 JogPad::tr(
                     "With another origin, the rest would not be printed where that part stands."),
                 {{"moveOrigin", JogPad::tr("Move the origin"), QMessageBox::DestructiveRole}})
                 .isEmpty())
            printer.byHand(request);
    });
    QObject::connect(&printer, &Printer::changed, button, [&printer, button] {
        const PrintStatus& status = printer.status();
        button->setEnabled(printer.isFree() && status.hand.possible && !status.hand.doing);
        button->setVisible(status.hand.possible || !status.motionLink.answers);
    });
    return button;
}

QWidget* makePendantHint(const Printer& printer, HandRequest::Kind kind)
{
    QLabel* hint = makeParagraph(atPendant(kind), TextStyle::Strong);
    hint->hide();
    QObject::connect(&printer, &Printer::changed, hint, [&printer, hint] {
        hint->setVisible(printer.status().motionLink.answers && !printer.status().hand.possible);
    });
    return hint;
}

Holding::Holding(Printer& printer, QWidget* owner) : m_printer(printer)
{
    m_timer.setInterval(qRound(1000 * HandRequest::holdTime / 5));
    connect(&m_timer, &QTimer::timeout, this, [this, owner] {
        if (owner->isVisible() && m_isHeld())
            m_printer.byHand(m_request);
        else
            end();
    });
    // After a failure or a Stop, it has to be pressed anew.
    connect(&printer, &Printer::handWorkEnded, this, &Holding::end);
}

void Holding::begin(const HandRequest& request, std::function<bool()> isHeld)
{
    m_request = request;
    m_isHeld = std::move(isHeld);
    m_printer.byHand(request);
    m_timer.start();
}

void Holding::end()
{
    if (m_timer.isActive())
        m_printer.byHand({HandRequest::Kind::Release});
    m_timer.stop();
}

PumpPad::PumpPad(Printer& printer)
{
    using enum HandRequest::Kind;
    QPushButton* hold = makeLargeButton(tr("Hold to pump"));
    hold->setObjectName("holdPump");
    auto* holding = new Holding(printer, this);
    holding->setParent(this);
    connect(hold, &QPushButton::pressed, this,
            [=] { holding->begin({HoldPump}, [hold] { return hold->isDown(); }); });
    connect(hold, &QPushButton::released, holding, &Holding::end);

    auto* volume = new ListStepper(
        "pumpVolume", {0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100}, 1,
        [](double litres) { return tr("%1 L").arg(displayNumber(litres, litres < 1 ? 1 : 0)); });
    QPushButton* pump = makeLargeButton(tr("Pump that"));
    pump->setObjectName("pumpStated");
    connect(pump, &QPushButton::clicked, this,
            [&printer, volume] { printer.byHand({.kind = Pump, .litres = volume->value()}); });
    auto* stated = new QWidget;
    makeRow(stated, 0, 6, {volume, pump})->setStretchFactor(volume, 1);

    QPushButton* go = makeHandButton(printer, "toPurge", tr("Go to the bucket"), {ToPurge});
    setTip(go, tr("Lifts the nozzle, and takes it to the parking place (job.park)."));
    QVBoxLayout* column = makeColumn(
        this, 0, 6, {makePendantHint(printer, ToPurge), makePendantHint(printer, HoldPump)});
    column->addLayout(makeRow(nullptr, 0, 6, {go, hold}));
    column->addWidget(stated);
    connect(&printer, &Printer::changed, this, [=, &printer] {
        const HandStatus& hand = printer.status().hand;
        hold->setEnabled(printer.isFree() && hand.doing.value_or(HoldPump) == HoldPump);
        pump->setEnabled(printer.isFree() && !hand.doing);
        stated->setVisible(hand.possible);
    });
}

JogPad::JogPad(Printer& printer)
    : m_printer(printer), m_holding(printer, this), m_steps(new QButtonGroup(this))
{
    setFloating(this, "card");
    setObjectName("jogPad");
    setFocusPolicy(Qt::StrongFocus);
    setTip(this, tr("The arrow keys jog X and Y, and Page Up and Page Down jog Z."));
    auto* pad = new QWidget;
    auto* grid = new QGridLayout(pad);
    grid->setContentsMargins({});
    grid->setSpacing(6);
    const auto add = [&](const QString& name, const QString& text, int row, int column) {
        QPushButton* button = makeLargeButton(text);
        button->setObjectName(name);
        button->setFocusPolicy(Qt::NoFocus);
        button->setStyleSheet("padding: 0 4px");
        button->setMinimumSize(56, 50);
        grid->addWidget(button, row, column);
        return button;
    };
    for (const JogKey& key : jogKeys) {
        QPushButton* button = add(key.name, QString::fromUtf8(key.text), key.row, key.column);
        button->setFont(scaledFont(1.25, true));
        connect(button, &QPushButton::pressed, this, [=, this] {
            setFocus();
            go(key.direction, [button] { return button->isDown(); });
        });
        connect(button, &QPushButton::released, &m_holding, &Holding::end);
    }
    for (const int tenths : {1, 10, 100, 1000, 0}) {
        QPushButton* button =
            add(QString("jogStep%1").arg(tenths),
                tenths == 0 ? tr("Held") : displayLength(tenths / 10.0, tenths < 10 ? 1 : 0), 2,
                static_cast<int>(m_steps->buttons().size()));
        button->setCheckable(true);
        button->setChecked(tenths == 100);
        m_steps->addButton(button, tenths);
    }
    makeColumn(this, 10, 0, {pad, makePendantHint(printer, HandRequest::Kind::Step)});
    connect(&printer, &Printer::changed, this, [&printer, pad] {
        pad->setVisible(printer.status().hand.possible || !printer.status().motionLink.answers);
        pad->setEnabled(printer.isFree());
    });
}

void JogPad::go(Vec3 direction, std::function<bool()> isHeld)
{
    const double speed = direction.z == 0 ? 100 : 30; // mm/s
    if (const int tenths = m_steps->checkedId(); tenths > 0)
        m_printer.byHand({.kind = HandRequest::Kind::Step,
                          .way = direction * (tenths / 10.0),
                          .beyondBed = m_beyondBed});
    else
        m_holding.begin(
            {.kind = HandRequest::Kind::Jog, .way = direction * speed, .beyondBed = m_beyondBed},
            std::move(isHeld));
}

void JogPad::keyPressEvent(QKeyEvent* event)
{
    const auto* const key = std::ranges::find(jogKeys, event->key(), &JogKey::key);
    if (key == jogKeys.end())
        QFrame::keyPressEvent(event);
    else if (!event->isAutoRepeat())
        go(key->direction, [] { return true; });
}

void JogPad::keyReleaseEvent(QKeyEvent* event)
{
    if (!event->isAutoRepeat())
        m_holding.end();
}

void JogPad::focusOutEvent(QFocusEvent* event)
{
    m_holding.end();
    QFrame::focusOutEvent(event);
}

} // namespace corbel::studio
