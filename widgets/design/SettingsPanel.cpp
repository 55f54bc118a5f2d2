#include "widgets/design/SettingsPanel.h"

#include "widgets/controls/Controls.h"
#include "widgets/design/SettingsForm.h"
#include "widgets/document/Workpiece.h"
#include "widgets/profiles/ProfileChooser.h"

#include <QLineEdit>
#include <QSettings>

namespace corbel::studio {
namespace {

std::vector<Setting> settingsThatAre(bool basic)
{
    std::vector<Setting> settings = allSettings();
    std::erase_if(settings,
                  [=](const Setting& setting) { return setting.has(Setting::Basic) != basic; });
    return settings;
}

QWidget* makeLongForm(Workpiece& workpiece)
{
    auto* search = new QLineEdit;
    search->setObjectName("settingSearch");
    search->setPlaceholderText(SettingsPanel::tr("Search these settings"));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    auto* form =
        new SettingsForm(workpiece, settingsThatAre(false), SettingsForm::Headings::ByGroup);
    QObject::connect(search, &QLineEdit::textChanged, form, &SettingsForm::search);
    auto* page = new QWidget;
    makeColumn(page, 0, 2, {search, form});
    return page;
}

} // namespace

SettingsPanel::SettingsPanel(Workpiece& workpiece) : m_workpiece(workpiece)
{
    QPushButton* more = makeButton(tr("More settings"), "link", themedIcon("down", Tone::Accent));
    more->setObjectName("moreSettings");
    more->setIconSize({12, 12});
    QPushButton* reset = makeButton(tr("Reset"), "link");
    setTip(reset, tr("Takes every setting but the model's back to its profile or default."));
    connect(reset, &QPushButton::clicked, &workpiece, &Workpiece::resetSettings);

    QVBoxLayout* column = makeColumn(this, 14, 5);
    for (const Profile::Kind kind : {Profile::Kind::Printer, Profile::Kind::Material}) {
        auto* chooser = new ProfileChooser(workpiece, kind);
        connect(chooser, &ProfileChooser::failed, this, &SettingsPanel::failed);
        column->addWidget(chooser);
    }
    column->addSpacing(5);
    column->addWidget(makeFrame("rule"));
    column->addSpacing(5);
    column->addWidget(new SettingsForm(workpiece, settingsThatAre(true)));
    column->addLayout(makeRow(nullptr, 0, 0, {more, nullptr, reset}));
    column->addStretch();

    // The long form is made when it is first wanted, which spares the program's start.
    connect(more, &QPushButton::clicked, this,
            [this, more, column, rest = static_cast<QWidget*>(nullptr)]() mutable {
                const bool shown = !rest || rest->isHidden();
                if (!rest) {
                    rest = makeLongForm(m_workpiece);
                    column->insertWidget(column->count() - 1, rest);
                }
                rest->setVisible(shown);
                QSettings().setValue("layout/moreSettings", shown);
                more->setText(" " + (shown ? tr("Fewer settings") : tr("More settings")));
                more->setIcon(themedIcon(shown ? "up" : "down", Tone::Accent));
            });
    if (QSettings().value("layout/moreSettings").toBool())
        more->click();
}

} // namespace corbel::studio
