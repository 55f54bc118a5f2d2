#include "widgets/controls/Controls.h"

#include <QApplication>
#include <QComboBox>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollArea>
#include <QSettings>
#include <QStyle>

namespace corbel::studio {
namespace {

class WheelGuard : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* editor, QEvent* event) override
    {
        if (event->type() != QEvent::Wheel || static_cast<QWidget*>(editor)->hasFocus())
            return false;
        event->ignore();
        return true;
    }
};

/// Its left edge can be dragged. All sidebars share the width, which is remembered.
class Sidebar : public QFrame {
public:
    Sidebar() : m_grip(new QWidget(this))
    {
        setObjectName("sidebar");
        m_grip->setObjectName("sidebarGrip");
        m_grip->setCursor(Qt::SplitHCursor);
        m_grip->installEventFilter(this);
        widenBy(0);
    }

private:
    static constexpr auto key = "layout/sidebar";

    int least() const { return std::max(344, 28 * fontInfo().pixelSize()); }
    void widenBy(int extra) { setFixedWidth(least() + std::clamp(extra, 0, 220)); }

    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::Show)
            widenBy(QSettings().value(key).toInt());
        if (event->type() == QEvent::Resize) {
            m_grip->setGeometry(0, 0, 6, height());
            m_grip->raise();
        }
        return QFrame::event(event);
    }

    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() == QEvent::MouseMove) {
            const int past = qRound(static_cast<QMouseEvent*>(event)->position().x()) - 3;
            widenBy(width() - past - least());
        } else if (event->type() == QEvent::MouseButtonRelease) {
            QSettings().setValue(key, width() - least());
        }
        return event->type() == QEvent::MouseButtonPress;
    }

    QWidget* m_grip;
};

template <typename Layout>
Layout* makeLayout(QWidget* owner, int margin, int spacing, const QWidgetList& widgets)
{
    auto* layout = new Layout(owner);
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(spacing);
    for (QWidget* widget : widgets) {
        if (widget)
            layout->addWidget(widget);
        else
            layout->addStretch();
    }
    return layout;
}

} // namespace

QLabel* makeLabel(const QString& text, TextStyle style)
{
    struct Type {
        const char* look;
        double size;
        bool bold;
    };
    constexpr auto types = std::to_array<Type>({{"", 1, false},
                                                {"muted", 1, false},
                                                {"small", 0.9, false},
                                                {"", 1, true},
                                                {"heading", 0.9, true},
                                                {"", 1.3, true},
                                                {"", 2, true},
                                                {"tag", 0.8, false}});
    const Type& type = types[static_cast<std::size_t>(style)];
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setFont(scaledFont(type.size, type.bold));
    label->setProperty("look", type.look);
    return label;
}

QLabel* makeParagraph(const QString& text, TextStyle style)
{
    QLabel* label = makeLabel(text, style);
    label->setWordWrap(true);
    label->setMinimumWidth(1); // or a long file name would widen its panel
    return label;
}

QFont scaledFont(double factor, bool bold)
{
    QFont font = QApplication::font();
    font.setPointSizeF(QFontInfo(font).pointSizeF() * factor);
    font.setBold(bold);
    return font;
}

void setLook(QWidget* widget, const char* look)
{
    if (widget->property("look").toString() == look)
        return;
    widget->setProperty("look", look);
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        widget->update();
    }
}

void setTip(QWidget* widget, const QString& text)
{
    const QString html = text.toHtmlEscaped().replace(u'\n', "<br>");
    widget->setToolTip(text.isEmpty() ? text : "<qt>" + html + "</qt>");
}

void setFloating(QWidget* widget, const char* look)
{
    setLook(widget, look);
    widget->setAttribute(Qt::WA_NoMousePropagation);
    widget->setCursor(Qt::ArrowCursor);
}

QFrame* makeFrame(const char* look)
{
    auto* frame = new QFrame;
    setFloating(frame, look);
    return frame;
}

QPushButton* makeButton(const QString& text, const char* look, const QIcon& icon)
{
    auto* button = new QPushButton(icon, icon.isNull() || text.isEmpty() ? text : " " + text);
    button->setFocusPolicy(Qt::TabFocus);
    setLook(button, look);
    return button;
}

QPushButton* makeLargeButton(const QString& text, const char* look, const QIcon& icon)
{
    QPushButton* button = makeButton(text, look, icon);
    button->setMinimumHeight(44);
    button->setIconSize({20, 20});
    if (*look != '\0')
        button->setFont(scaledFont(1.1, true));
    return button;
}

QToolButton* makeToolButton(QAction* action, Qt::ToolButtonStyle style)
{
    if (const QKeySequence key = action->shortcut(); !key.isEmpty())
        action->setToolTip(action->toolTip() + " (" + key.toString(QKeySequence::NativeText) + ")");
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setObjectName(action->objectName());
    button->setToolButtonStyle(style);
    button->setIconSize({20, 20});
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QComboBox* makeComboBox()
{
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    guardFromWheel(box);
    return box;
}

void guardFromWheel(QWidget* editor)
{
    editor->setFocusPolicy(Qt::StrongFocus);
    editor->installEventFilter(new WheelGuard(editor));
}

QScrollArea* makeScrolling(QWidget* page)
{
    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

QHBoxLayout* makeRow(QWidget* owner, int margin, int spacing, const QWidgetList& widgets)
{
    return makeLayout<QHBoxLayout>(owner, margin, spacing, widgets);
}

QVBoxLayout* makeColumn(QWidget* owner, int margin, int spacing, const QWidgetList& widgets)
{
    return makeLayout<QVBoxLayout>(owner, margin, spacing, widgets);
}

QFrame* makeSidebar()
{
    return new Sidebar;
}

IconLabel::IconLabel(const QIcon& icon, int size) : m_icon(icon)
{
    setFixedSize(size, size);
}

void IconLabel::setIcon(const QIcon& icon)
{
    m_icon = icon;
    update();
}

void IconLabel::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    m_icon.paint(&painter, rect());
}

QIcon iconOf(Warning::Level level)
{
    if (level == Warning::Level::Note)
        return themedIcon("note", Tone::Accent);
    return level == Warning::Level::Caution ? themedIcon("caution", Tone::Caution)
                                            : themedIcon("problem", Tone::Problem);
}

Figure::Figure(const QString& caption, const QString& tip, TextStyle style)
    : m_caption(makeLabel(caption, TextStyle::Small)), m_value(makeLabel({}, style))
{
    makeColumn(this, 0, 1, {m_caption, m_value});
    setTip(this, tip);
    setValue({});
}

void Figure::setLevel(Warning::Level level)
{
    if (std::exchange(m_level, level) != level)
        setLook(m_value, level == Warning::Level::Note      ? ""
                         : level == Warning::Level::Caution ? "soon"
                                                            : "past");
}

void Figure::setValue(const QString& value)
{
    m_value->setText(value.isEmpty() ? QStringLiteral("–") : value);
}

} // namespace corbel::studio
