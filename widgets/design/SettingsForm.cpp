#include "widgets/design/SettingsForm.h"

#include "widgets/base/Controls.h"
#include "widgets/workpiece/Workpiece.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace corbel::studio {
namespace {

QDoubleSpinBox* makeSpinBox(const Setting& setting)
{
    auto* box = new QDoubleSpinBox;
    box->setDecimals(setting.decimals);
    box->setRange(setting.min, setting.max);
    box->setKeyboardTracking(false);
    box->setCorrectionMode(QAbstractSpinBox::CorrectToNearestValue);
    if (!setting.unit.isEmpty())
        box->setSuffix(" " + setting.unit);
    if (setting.min < 0)
        box->setSingleStep(5);
    else if (setting.max - setting.min <= 2 && setting.decimals >= 2)
        box->setSingleStep(0.01);
    else
        box->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    guardFromWheel(box);
    return box;
}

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
                           Headings headings)
    : m_workpiece(workpiece), m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(6);
    m_grid->setVerticalSpacing(5);
    m_grid->setColumnStretch(0, 1);
    QString group;
    for (const Setting& setting : settings) {
        const QString own = setting.key.section(u'.', 0, 0);
        if (headings == Headings::ByGroup && std::exchange(group, own) != own) {
            QLabel* heading = makeLabel(groupLabel(group), TextStyle::Heading);
            heading->setContentsMargins(0, 10, 0, 0);
            m_grid->addWidget(heading, m_grid->rowCount(), 0, 1, 3);
        }
        addRow(setting);
    }
}

SettingsForm::Editor SettingsForm::makeEditor(const Setting& setting)
{
    const auto store = [this, setting](const QVariant& value) { m_workpiece.set(setting, value); };
    switch (setting.type) {
    case Setting::Type::Number:
    case Setting::Type::Integer: {
        QDoubleSpinBox* box = makeSpinBox(setting);
        connect(box, &QDoubleSpinBox::valueChanged, this,
                [=](double value) { store(std::clamp(value, setting.min, setting.max)); });
        return {box, [box](const QVariant& value) { box->setValue(value.toDouble()); }};
    }
    case Setting::Type::Switch: {
        auto* box = new QCheckBox;
        box->setMinimumHeight(24);
        connect(box, &QCheckBox::toggled, this, store);
        return {box, [box](const QVariant& value) { box->setChecked(value.toBool()); }};
    }
    case Setting::Type::Choice: {
        QComboBox* box = makeComboBox();
        for (const Setting::Choice& choice : setting.choices)
            box->addItem(choice.label, choice.key);
        connect(box, &QComboBox::currentIndexChanged, this, [=] { store(box->currentData()); });
        return {box, [box](const QVariant& value) { box->setCurrentIndex(box->findData(value)); }};
    }
    case Setting::Type::Text:
        break;
    }
    if (setting.multiline) {
        auto* edit = new QPlainTextEdit;
        edit->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        edit->setFixedHeight(4 * edit->fontMetrics().height() + 16);
        edit->setTabChangesFocus(true);
        connect(edit, &QPlainTextEdit::textChanged, this, [=] { store(edit->toPlainText()); });
        return {edit, [edit](const QVariant& value) {
                    if (edit->toPlainText() != value.toString())
                        edit->setPlainText(value.toString());
                }};
    }
    auto* edit = new QLineEdit;
    connect(edit, &QLineEdit::editingFinished, this, [=] { store(edit->text()); });
    return {edit, [edit](const QVariant& value) { edit->setText(value.toString()); }};
}

void SettingsForm::addRow(const Setting& setting)
{
    const Editor editor = makeEditor(setting);
    editor.widget->setObjectName(setting.key);
    editor.widget->setAccessibleName(setting.label);
    QLabel* label = makeParagraph(setting.label);
    QLabel* tag = makeLabel(tr("assumed"), TextStyle::Tag);
    tag->setObjectName(setting.key + ".assumed");

    const int row = m_grid->rowCount();
    m_grid->addWidget(label, row, 0);
    m_grid->addWidget(tag, row, 1, Qt::AlignVCenter);
    if (setting.multiline) {
        m_grid->addWidget(editor.widget, row + 1, 0, 1, 3);
    } else {
        editor.widget->setFixedWidth(11 * fontInfo().pixelSize());
        m_grid->addWidget(editor.widget, row, 2);
    }

    const auto refresh = [this, setting, editor, label, tag] {
        const QSignalBlocker quiet(editor.widget);
        editor.show(setting.get(m_workpiece.settings()));

        const Profile* profile = profileBehind(m_workpiece, setting);
        const bool assumed = profile && profile->isAssumed(setting.key);
        tag->setVisible(assumed);
        QString tip = setting.help;
        if (assumed)
            tip +=
                "\n" + tr("Assumed: the profile has no source for it. Check it before printing.");
        else if (profile)
            tip += "\n" + tr("Source: %1").arg(profile->sources[setting.key]);
        for (QWidget* widget : QWidgetList{editor.widget, label, tag})
            setTip(widget, tip);
    };
    connect(&m_workpiece, &Workpiece::settingsChanged, this, refresh);
    refresh();
}

} // namespace corbel::studio
