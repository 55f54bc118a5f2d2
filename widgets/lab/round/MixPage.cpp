#include "widgets/lab/round/MixPage.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/tables/Table.h"
#include "core/nozzles/round/RoundReport.h"
#include "widgets/controls/ChartView.h"
#include "widgets/controls/Fields.h"

#include <QStackedWidget>

namespace corbel::studio {
namespace {

constexpr auto number = Setting::Type::Number;

/// Figures, and at their right the button that saves them.
QHBoxLayout* makeResults(FigureRow* figures, QPushButton* save)
{
    QHBoxLayout* row = makeRow(nullptr, 0, 12, {figures, save});
    row->setStretch(0, 1);
    return row;
}

} // namespace

MixPage::MixPage(Workpiece& workpiece)
    : RoundPage(workpiece), m_chart(new ChartView), m_rheology(new FigureRow("rheology")),
      m_vaneNotes(makeParagraph({}, TextStyle::Muted)), m_vane(new Fields),
      m_weighings(new Fields(Qt::Horizontal)), m_pump(new FigureRow("pump")),
      m_pumpNotes(makeParagraph({}, TextStyle::Muted))
{
    auto* stage = new QWidget;
    makeColumn(stage, 0, 10, {makeVaneCard(), makePumpCard()})->setStretch(0, 1);
    fillPanel();
    arrange(stage, panel());
    for (Fields* fields : {m_vane, m_weighings})
        connect(fields, &Fields::edited, this, [this] { attempt([this] { refresh(); }); });
}

QWidget* MixPage::makeVaneCard()
{
    auto* empty = new EmptyState(
        "mix", tr("Yield stresses and viscosity from a vane test"),
        tr("Turn the vane slowly from rest until the torque has peaked, then fast, then down in "
           "steps. The table needs the columns \"speed (rpm)\" and \"torque (N mm)\", or those in "
           "other units."));
    bind(empty->addButton(tr("Open a vane test…"), [] {}), "openVane", [this] { chooseFile(); });

    m_saveMaterial =
        bind(makeButton(tr("Save to the material"), "primary"), "saveRheology", [this] {
            saveTo(Profile::Kind::Material,
                   [this](Profile& material) { rheology().storeIn(material); });
        });
    m_vaneNotes->setObjectName("vaneNotes");
    auto* results = new QWidget;
    makeColumn(results, 0, 8, {m_chart, m_vaneNotes})
        ->insertLayout(0, makeResults(m_rheology, m_saveMaterial));

    m_vaneStages = new QStackedWidget;
    m_vaneStages->addWidget(empty);
    m_vaneStages->addWidget(results);
    return makeCard(
        tr("Vane test"), m_vaneStages,
        {bind(makeButton(tr("Open…"), "link"), "openOtherVane", [this] { chooseFile(); })});
}

QWidget* MixPage::makePumpCard()
{
    const Weighings usual;
    const QString time = tr("From the pump's start. The first weighing leaves its run-up out.");
    const QString mass = tr("All that has come out by then, with what hangs from the outlet.");
    m_weighings->add({"firstTime", tr("First time"), time, number, tr("s"), 0, 3600, 1},
                     usual.firstTime);
    m_weighings->add({"firstMass", tr("First weighing"), mass, number, tr("g"), 0, 1e6}, 0);
    m_weighings->add({"secondTime", tr("Second time"), time, number, tr("s"), 0, 3600, 1},
                     usual.secondTime);
    m_weighings->add({"secondMass", tr("Second weighing"), mass, number, tr("g"), 0, 1e6}, 0);
    m_weighings->add(
        {"signal", tr("Pump's signal"),
         tr("As a share of the full one. The flow is taken to be in proportion to it."), number,
         tr("%"), 1, 100},
        100);
    m_savePrinter = bind(makeButton(tr("Save to the printer"), "primary"), "savePump", [this] {
        saveTo(Profile::Kind::Printer, [this](Profile& printer) { pump().storeIn(printer); });
    });
    m_pumpNotes->setObjectName("pumpNotes");
    auto* content = new QWidget;
    makeColumn(content, 0, 8, {m_weighings, m_pumpNotes})
        ->insertLayout(1, makeResults(m_pump, m_savePrinter));
    return makeCard(tr("Flow from two weighings"), content);
}

void MixPage::fillPanel()
{
    const auto addSize = [this](const char* key, const QString& label, const QString& help,
                                double size) {
        m_vane->add({key, label, help, number, tr("mm"), 1, 2000, 1}, size);
    };
    const Vane usual;
    addSize("vaneDiameter", tr("Vane's diameter"), tr("Across the blades."), usual.diameter);
    addSize("vaneHeight", tr("Vane's height"), tr("As far as it is in the mortar."), usual.height);
    addSize("cupDiameter", tr("Cup's diameter"), tr("Inside the cup or its cage."),
            usual.cupDiameter);

    addChooser(Profile::Kind::Printer);
    addChooser(Profile::Kind::Material);
    addHeading(tr("Your rheometer"));
    addToPanel(m_vane);
    addHeading(tr("For the weighings"));
    addSettings({"material.density", "nozzle.diameter"});
    addHeading(tr("In use now"));
    addSettings({"material.static_yield", "material.structuration", "material.dynamic_yield",
                 "material.viscosity", "program.pump_full_rate"});
}

void MixPage::openFiles(const QStringList& paths)
{
    attempt([&] {
        if (paths.size() != 1)
            throw InputError(tr("This page shows one vane test at a time. Open just one file."));
        m_test = readVaneTest(Table::read(paths.front()));
        refresh();
    });
}

void MixPage::chooseFile()
{
    if (const QStringList paths = askForFiles(this, tr("Open a vane test"), tableFilter());
        !paths.isEmpty())
        openFiles(paths);
}

Rheology MixPage::rheology() const
{
    return rheologyOf(*m_test, {m_vane->number("vaneDiameter"), m_vane->number("vaneHeight"),
                                m_vane->number("cupDiameter")});
}

PumpCalibration MixPage::pump() const
{
    return calibratePump({m_weighings->number("firstMass"), m_weighings->number("secondMass"),
                          m_weighings->number("firstTime"), m_weighings->number("secondTime"),
                          m_weighings->number("signal") / 100},
                         settings());
}

void MixPage::refresh()
{
    m_vaneStages->setCurrentIndex(m_test ? 1 : 0);
    if (m_test)
        showVaneTest();
    showPump();
}

void MixPage::showVaneTest()
{
    Rheology shown;
    try {
        shown = rheology();
        shown.notes.prepend(shown.source + u'.');
    } catch (const InputError& error) {
        shown.notes << error.message();
    }
    m_rheology->setFacts(displayRheology(shown));
    m_chart->setChart(vaneChart(*m_test, shown));
    m_vaneNotes->setText(shown.notes.join(u'\n'));
    m_saveMaterial->setEnabled(shown.staticYield || shown.flow);
}

void MixPage::showPump()
{
    std::optional<PumpCalibration> shown;
    QString note = tr("Start the pump, and weigh all that has come out at each of two times.");
    try {
        if (m_weighings->number("secondMass") > 0) {
            shown = pump();
            note = shown->source + u'.';
        }
    } catch (const InputError& error) {
        note = error.message();
    }
    m_pump->setFacts(displayPump(shown));
    m_pumpNotes->setText(note);
    m_savePrinter->setEnabled(shown.has_value());
}

} // namespace corbel::studio
