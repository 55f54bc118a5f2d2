#include "widgets/design/SettingsForm.h"

#include "core/foundation/base/Language.h"
#include "core/model/import/Model.h"
#include "core/nozzles/kinds/NozzleKinds.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Fields.h"
#include "widgets/document/Workpiece.h"

namespace corbel::studio {
namespace {

/// The profile whose value the setting now has, if any.
const Profile* profileBehind(const Workpiece& workpiece, const Setting& setting)
{
    for (const Profile::Kind kind : {Profile::Kind::Printer, Profile::Kind::Material}) {
        const Profile& profile = workpiece.profile(kind);
        if (profile.values.value(setting.key) == setting.get(workpiece.settings()))
            return &profile;
    }
    return nullptr;
}

} // namespace

SettingsForm::SettingsForm(Workpiece& workpiece, const std::vector<Setting>& settings,
                           Headings headings, Rows rows)
    : m_workpiece(workpiece), m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins({});
    m_grid->setVerticalSpacing(5);
    QString group;
    for (const Setting& setting : settings) {
        const QString own = setting.group();
        if (headings == Headings::ByGroup && std::exchange(group, own) != own) {
            QLabel* heading = makeLabel(groupLabel(group), TextStyle::Heading);
            heading->setContentsMargins(0, 10, 0, 0);
            m_grid->addWidget(heading, m_grid->rowCount(), 0);
            const auto refresh = [this, heading, settings, own, rows] {
                heading->setVisible(std::ranges::any_of(settings, [&](const Setting& one) {
                    return one.group() == own && shows(one, rows);
                }));
            };
            connect(this, &SettingsForm::outdated, heading, refresh);
        }
        addRow(setting, rows);
    }
    connect(&workpiece, &Workpiece::settingsChanged, this, &SettingsForm::outdated);
    connect(&workpiece, &Workpiece::sceneChanged, this, [this, was = false]() mutable {
        if (std::exchange(was, m_workpiece.isBuilding()) != m_workpiece.isBuilding())
            emit outdated();
    });
    emit outdated();
}

void SettingsForm::search(const QString& words)
{
    m_sought = words.simplified().split(u' ', Qt::SkipEmptyParts);
    emit outdated();
}

bool SettingsForm::shows(const Setting& setting, Rows rows) const
{
    if (rows == Rows::All)
        return true;
    const Settings& settings = m_workpiece.settings();
    const bool flat = m_workpiece.model() && m_workpiece.model()->flat;
    if (!usesSetting(settings.nozzle.kind, setting) ||
        (setting.has(Setting::NeedsFlatModel) && !flat))
        return false;
    if (!m_sought.isEmpty()) {
        const QString text =
            QStringList{setting.label, setting.key, setting.help, groupLabel(setting.group())}.join(
                u' ');
        return std::ranges::all_of(m_sought, [&](const QString& word) {
            return text.contains(word, Qt::CaseInsensitive);
        });
    }
    if (setting.has(Setting::NeedsFlatModel) && setting.has(Setting::NeedsBuilding))
        return settings.model.lines == LineUse::Walls;
    return !setting.has(Setting::NeedsBuilding) || m_workpiece.isBuilding();
}

void SettingsForm::addRow(const Setting& setting, Rows rows)
{
    const Editor editor = makeEditor(
        setting, [this, setting](const QVariant& value) { m_workpiece.set(setting, value); });
    QLabel* label = makeParagraph(setting.label);
    QLabel* tag = makeLabel(tr("assumed"), TextStyle::Tag);
    tag->setObjectName(setting.key + ".assumed");

    const int em = fontInfo().pixelSize();
    const int editorWidth = std::max(11 * em, editor.widget->minimumWidth());
    // The tag goes under a label that it would leave no room for a word.
    int wordWidth = 0;
    for (const QString& word : setting.label.split(u' '))
        wordWidth = std::max(wordWidth, fontMetrics().horizontalAdvance(word));
    QBoxLayout* words = makeRow(nullptr, 0, 2);
    if (wordWidth + tag->sizeHint().width() + editorWidth > 24 * em)
        words->setDirection(QBoxLayout::TopToBottom);
    words->addWidget(label, 1);
    words->addWidget(tag, 0, Qt::AlignLeft | Qt::AlignVCenter);
    QHBoxLayout* line = makeRow(nullptr, 0, 6);
    line->addLayout(words, 1);
    m_grid->addLayout(line, m_grid->rowCount(), 0);
    if (setting.has(Setting::Multiline)) {
        m_grid->addWidget(editor.widget, m_grid->rowCount(), 0);
    } else {
        editor.widget->setFixedWidth(editorWidth);
        line->addWidget(editor.widget);
    }

    const auto refresh = [this, setting, rows, editor, label, tag] {
        const QSignalBlocker quiet(editor.widget);
        editor.show(setting.get(m_workpiece.settings()));

        const Profile* profile = profileBehind(m_workpiece, setting);
        const bool assumed = profile
                                 ? profile->isAssumed(setting.key)
                                 : setting.group() == "material" &&
                                       assumedKeys(m_workpiece.settings()).contains(setting.key);
        const bool used = shows(setting, rows);
        label->setVisible(used);
        editor.widget->setVisible(used);
        tag->setVisible(used && assumed);
        QString tip = setting.help;
        if (assumed)
            tip +=
                "\n" + tr("Assumed: the profile has no source for it. Check it before printing.");
        else if (profile)
            tip +=
                "\n" + tr("Source: %1").arg(translatedProfileText(profile->sources[setting.key]));
        for (QWidget* widget : QWidgetList{editor.widget, label, tag})
            setTip(widget, tip);
    };
    connect(this, &SettingsForm::outdated, this, refresh);
}

} // namespace corbel::studio
