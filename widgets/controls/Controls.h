#pragma once

#include "core/foundation/base/Warning.h"
#include "widgets/controls/Theme.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

class QComboBox;
class QScrollArea;

// The small parts from which every panel is put together. A "look" is a rule of studio.qss.

namespace corbel::studio {

enum class TextStyle { Body, Muted, Small, Strong, Heading, Figure, Title, Tag };

/// Always plain text, so that a name from a user's file is never taken for markup.
QLabel* makeLabel(const QString& text = {}, TextStyle style = TextStyle::Body);

/// The same, wrapped to the width that it is given.
QLabel* makeParagraph(const QString& text = {}, TextStyle style = TextStyle::Body);

/// The application's font, `factor` times as large.
QFont scaledFont(double factor, bool bold = false);

void setLook(QWidget* widget, const char* look);

/// Shows plain text as a wrapped tooltip.
void setTip(QWidget* widget, const QString& text);

/// Gives it a look, and keeps the mouse from a view that lies under it.
void setFloating(QWidget* widget, const char* look);

QFrame* makeFrame(const char* look);
QPushButton* makeButton(const QString& text, const char* look = "", const QIcon& icon = {});

/// Large enough for a gloved finger.
QPushButton* makeLargeButton(const QString& text, const char* look = "", const QIcon& icon = {});

QToolButton* makeToolButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

/// As narrow as its layout wants it, and deaf to the wheel.
QComboBox* makeComboBox();

/// Lets the wheel scroll the page past an editor that has no focus, and not change its value.
void guardFromWheel(QWidget* editor);

QScrollArea* makeScrolling(QWidget* page);

/// Layouts of `widgets`, in which a null pointer is a stretch. With no owner, they are for nesting.
QHBoxLayout* makeRow(QWidget* owner, int margin, int spacing, const QWidgetList& widgets = {});
QVBoxLayout* makeColumn(QWidget* owner, int margin, int spacing, const QWidgetList& widgets = {});

/// A panel of the width that the workspaces have at their right.
QFrame* makeSidebar();

/// Shows an icon that follows the theme, as a label's pixmap would not.
class IconLabel : public QWidget {
public:
    explicit IconLabel(const QIcon& icon = {}, int size = 18);

    void setIcon(const QIcon& icon);

private:
    void paintEvent(QPaintEvent*) override;

    QIcon m_icon;
};

QIcon iconOf(Warning::Level level);

/// A number with its caption above it.
class Figure : public QWidget {
public:
    Figure(const QString& caption, const QString& tip, TextStyle style = TextStyle::Strong);

    /// A dash if empty.
    void setValue(const QString& value);
    void setCaption(const QString& caption) { m_caption->setText(caption); }

    /// Colours the value, unless it is a mere note.
    void setLevel(Warning::Level level);

private:
    QLabel* m_caption;
    Warning::Level m_level = Warning::Level::Note;
    QLabel* m_value;
};

} // namespace corbel::studio
