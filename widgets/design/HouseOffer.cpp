#include "widgets/design/HouseOffer.h"

#include "core/model/placement/BodyChoice.h"
#include "widgets/controls/Controls.h"
#include "widgets/document/Workpiece.h"

#include <QPushButton>

namespace corbel::studio {
namespace {

/// What to show and what to set for those that have walls, from the lowest. None if only one has.
QList<std::pair<QString, QString>> storeysToOffer(const Model& model)
{
    QList<std::pair<QString, QString>> offered;
    int number = 0;
    for (const auto& [storey, bodies] : storeysOf(model)) {
        const QString name = storey.name.simplified();
        ++number;
        if (std::ranges::any_of(bodies, [&](std::size_t i) { return model.bodies[i].isWall(); }))
            offered.push_back({name.isEmpty() ? HouseOffer::tr("Storey %1").arg(number) : name,
                               name.isEmpty() ? QString::number(number) : name});
    }
    return offered.size() > 1 ? offered : offered.mid(0, 0);
}

} // namespace

HouseOffer::HouseOffer(Workpiece& workpiece)
{
    constexpr int mostButtons = 3;
    setObjectName("houseOffer");
    makeClosable();
    QList<QPushButton*> buttons;
    for (int k = 0; k < mostButtons; ++k) {
        buttons << addButton({}, [&workpiece, k] {
            const bool isChosen = !workpiece.settings().model.storey.isEmpty();
            workpiece.planAsHouse(isChosen ? QString()
                                           : storeysToOffer(*workpiece.model()).value(k).second);
        });
        buttons.back()->setObjectName(QString("planAsHouse%1").arg(k + 1));
    }
    setLook(buttons.front(), "primary");

    const auto refresh = [this, &workpiece, buttons] {
        const Settings& settings = workpiece.settings();
        const bool isSetUp =
            settings.job.lintels &&
            (settings.model.lines == LineUse::Walls || !workpiece.model() ||
             !workpiece.model()->flat || settings.model.thickness != ModelSettings().thickness);
        if (!workpiece.isBuilding() || isSetUp) {
            setMessage(Warning::Level::Note, {});
            return;
        }
        const auto storeys = storeysToOffer(*workpiece.model())
                                 .mid(0, settings.model.storey.isEmpty() ? buttons.size() : 0);
        for (int k = 0; k < buttons.size(); ++k) {
            const QString name = fontMetrics()
                                     .elidedText(storeys.value(k).first, Qt::ElideRight, 150)
                                     .replace(u'&', "&&");
            buttons[k]->setText(storeys.isEmpty() ? tr("Plan it as a house") : name);
            buttons[k]->setVisible(k < std::max<qsizetype>(storeys.size(), 1));
        }
        const QString offer = tr("This looks like a building. Corbel can plan it for a site: with "
                                 "cavity walls, lintels and days of eight hours.");
        setMessage(Warning::Level::Note,
                   storeys.isEmpty() ? offer : offer + u' ' + tr("Which storey?"));
    };
    connect(&workpiece, &Workpiece::opened, this, [this, refresh] {
        setMessage(Warning::Level::Note, {});
        refresh();
    });
    connect(&workpiece, &Workpiece::sceneChanged, this, refresh);
    connect(&workpiece, &Workpiece::settingsChanged, this, refresh);
}

} // namespace corbel::studio
