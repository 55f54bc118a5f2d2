#include "widgets/controls/Fields.h"

#include "core/foundation/base/Tr.h"
#include "widgets/controls/Controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace corbel::studio {
namespace {

/// Takes a point or a comma as the decimal mark. Qt would pass over the one that the locale has
/// between thousands, and read "12.5" as 125.
class NumberBox : public QDoubleSpinBox {
    QValidator::State validate(QString& text, int& position) const override
    {
        text.replace(u',', u'.').replace(u'.', locale().decimalPoint());
        return QDoubleSpinBox::validate(text, position);
    }
};

QDoubleSpinBox* makeSpinBox(const Setting& setting)
{
    auto* box = new NumberBox;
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

Editor makeUnnamedEditor(const Setting& setting, const Editor::Use& store)
{
    switch (setting.type) {
    case Setting::Type::Number:
    case Setting::Type::Integer: {
        QDoubleSpinBox* box = makeSpinBox(setting);
        QObject::connect(box, &QDoubleSpinBox::valueChanged, box,
                         [=](double value) { store(std::clamp(value, setting.min, setting.max)); });
        return {box, [box](const QVariant& value) { box->setValue(value.toDouble()); }};
    }
    case Setting::Type::Switch: {
        auto* box = new QCheckBox;
        box->setMinimumHeight(24);
        QObject::connect(box, &QCheckBox::toggled, box, store);
        return {box, [box](const QVariant& value) { box->setChecked(value.toBool()); }};
    }
    case Setting::Type::Choice: {
        QComboBox* box = makeComboBox();
        int widest = 0;
        for (const Setting::Choice& choice : setting.choices) {
            box->addItem(choice.label, choice.key);
            widest = std::max(widest, box->fontMetrics().horizontalAdvance(choice.label));
        }
        constexpr int frameAndArrow = 36;
        box->setMinimumWidth(std::min(widest + frameAndArrow, 16 * box->fontInfo().pixelSize()));
        QObject::connect(box, &QComboBox::currentIndexChanged, box,
                         [=] { store(box->currentData()); });
        return {box, [box](const QVariant& value) { box->setCurrentIndex(box->findData(value)); }};
    }
    case Setting::Type::Text:
        break;
    }
    if (setting.has(Setting::Multiline)) {
        auto* edit = new QPlainTextEdit;
        edit->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        edit->setFixedHeight(4 * edit->fontMetrics().height() + 16);
        edit->setTabChangesFocus(true);
        QObject::connect(edit, &QPlainTextEdit::textChanged, edit,
                         [=] { store(edit->toPlainText()); });
        return {edit, [edit](const QVariant& value) {
                    if (edit->toPlainText() != value.toString())
                        edit->setPlainText(value.toString());
                }};
    }
    auto* edit = new QLineEdit;
    QObject::connect(edit, &QLineEdit::editingFinished, edit, [=] { store(edit->text()); });
    return {edit, [edit](const QVariant& value) { edit->setText(value.toString()); }};
}

} // namespace

Editor makeEditor(const Setting& setting, const Editor::Use& store)
{
    if (setting.has(Setting::InHours)) {
        constexpr double hour = 3600;
        const Setting hours{setting.key, setting.label,      setting.help,       setting.type,
                            Tr::tr("h"), setting.min / hour, setting.max / hour, 2};
        const Editor editor = makeEditor(
            hours, [store](const QVariant& value) { store(std::round(value.toDouble() * hour)); });
        return {editor.widget,
                [editor](const QVariant& value) { editor.show(value.toDouble() / hour); }};
    }
    Editor editor = makeUnnamedEditor(setting, store);
    editor.widget->setObjectName(setting.key);
    editor.widget->setAccessibleName(setting.label);
    return editor;
}

Fields::Fields(Qt::Orientation orientation)
    : m_orientation(orientation), m_grid(new QGridLayout(this))
{
    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(orientation == Qt::Vertical ? 6 : 12);
    m_grid->setVerticalSpacing(orientation == Qt::Vertical ? 5 : 2);
    m_grid->setColumnStretch(0, orientation == Qt::Vertical ? 1 : 0);
    m_grid->setColumnMinimumWidth(1, 0); // Qt reads a column's without asking whether it exists.
}

QWidget* Fields::add(const Setting& description, const QVariant& value)
{
    const QString key = description.key;
    const Editor editor = makeEditor(description, [this, key](const QVariant& typed) {
        if (std::exchange(m_fields.at(key).value, typed) != typed)
            emit edited(key);
    });
    const int place = static_cast<int>(m_fields.size());
    QLabel* label = nullptr;
    if (m_orientation == Qt::Vertical) {
        label = makeParagraph(description.label);
        // As wide as the settings' editors, until words make the whole column wider.
        const bool words =
            description.type == Setting::Type::Choice || description.type == Setting::Type::Text;
        m_grid->setColumnMinimumWidth(
            1, std::max(m_grid->columnMinimumWidth(1), (words ? 14 : 11) * fontInfo().pixelSize()));
        editor.widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_grid->addWidget(label, place, 0);
        m_grid->addWidget(editor.widget, place, 1);
    } else {
        label = makeLabel(description.label, TextStyle::Small);
        m_grid->addWidget(label, 0, place);
        m_grid->addWidget(editor.widget, 1, place);
    }
    setTip(label, description.help);
    setTip(editor.widget, description.help);
    m_fields[key] = {editor, label, {}};
    setValue(key, value);
    return editor.widget;
}

void Fields::setValue(const QString& key, const QVariant& value)
{
    Field& field = m_fields.at(key);
    field.value = value;
    const QSignalBlocker quiet(field.editor.widget);
    field.editor.show(value);
}

void Fields::setShown(const QString& key, bool shown)
{
    m_fields.at(key).label->setVisible(shown);
    m_fields.at(key).editor.widget->setVisible(shown);
}

} // namespace corbel::studio
