#include "tests/widgets/Studio.h"

#include "widgets/controls/Theme.h"
#include "widgets/lab/LabPage.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLayout>
#include <QMimeData>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>

namespace corbel::test {
namespace {

/// What a widget says, if it has too little room for it.
QString wordsCutOffIn(const QWidget& widget)
{
    const auto lacks = [&](int needed) { return needed > widget.width(); };
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        if (!label->wordWrap())
            return lacks(label->sizeHint().width()) ? label->text() : QString();
        const QRect needed = label->fontMetrics().boundingRect(label->contentsRect(),
                                                               Qt::TextWordWrap, label->text());
        const bool cut = lacks(needed.width() - 1) || needed.height() > label->height() + 1;
        return cut && label->textFormat() == Qt::PlainText ? label->text() : QString();
    }
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
        constexpr int sparePadding = 14;
        return lacks(button->sizeHint().width() - sparePadding) ? button->text() : QString();
    }
    if (const auto* box = qobject_cast<const QComboBox*>(&widget); box && !box->isEditable()) {
        constexpr int frameAndArrow = 34;
        const QString text = box->currentText();
        return lacks(box->fontMetrics().horizontalAdvance(text) + frameAndArrow) ? text : QString();
    }
    return {};
}

} // namespace

bool waitUntil(const std::function<bool()>& condition, int seconds)
{
    return QTest::qWaitFor(condition, 1000 * seconds);
}

Studio::Forgetting::Forgetting(Layout layout)
{
    if (layout == Layout::New)
        QSettings().remove("layout");
}

Studio::Studio(Layout layout) : m_forgetting(layout)
{
    studio::applyTheme(studio::Theme::Light);
    m_window.setGeometry(0, 0, 1366, 768);
    m_window.show();
    m_window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&m_window, 60'000));
}

QString Studio::textOf(const QString& name)
{
    QStringList lines;
    if (const QWidget* widget = name.isEmpty() ? &m_window : find(name))
        for (const QLabel* label : widget->findChildren<QLabel*>())
            if (label->isVisible())
                lines << label->text();
    return lines.join(u'\n');
}

bool Studio::open(const QString& path)
{
    m_window.open(path);
    return settle() && workpiece().path() == path && workpiece().readyPlan();
}

bool Studio::settle()
{
    return waitUntil([this] {
        const auto settled = [](const studio::VtkWidget* view) {
            // One that is scrolled out of sight is not drawn either.
            return view->visibleRegion().isEmpty() || view->isSettled();
        };
        QCoreApplication::processEvents();
        return !workpiece().busy() &&
               std::ranges::none_of(m_window.findChildren<studio::LabPage*>(),
                                    &studio::LabPage::busy) &&
               std::ranges::all_of(m_window.findChildren<studio::VtkWidget*>(), settled);
    });
}

bool Studio::click(const QString& name)
{
    QCoreApplication::processEvents();
    QWidget* widget = find(name);
    // Print and Resume wait out a double click.
    if (widget && (name == "print" || name.startsWith("resume")))
        waitUntil([widget] { return widget->isEnabled(); }, 3);
    if (!widget || !widget->isEnabled())
        return false;
    for (QScrollArea* area : m_window.findChildren<QScrollArea*>())
        if (area->isAncestorOf(widget))
            area->ensureWidgetVisible(widget);
    // A check box answers only on its box and its words.
    clickAt(*widget,
            {widget->inherits("QCheckBox") ? 8 : widget->width() / 2.0, widget->height() / 2.0});
    return true;
}

void Studio::clickAt(QWidget& widget, QPointF position)
{
    QWidget* top = widget.window();
    QTest::mouseClick(top->windowHandle(), Qt::LeftButton, {},
                      widget.mapTo(top, position).toPoint());
}

void Studio::drag(QWidget& widget, QPointF from, QPointF to)
{
    const auto at = [&](double share) {
        return widget.mapTo(widget.window(), mix(from, to, share)).toPoint();
    };
    QTest::mousePress(widget.window()->windowHandle(), Qt::LeftButton, {}, at(0));
    for (const double share : {0.3, 0.6, 1.0})
        QTest::mouseMove(widget.window()->windowHandle(), at(share));
    QTest::mouseRelease(widget.window()->windowHandle(), Qt::LeftButton, {}, at(1));
}

bool Studio::openLab(const QString& page)
{
    QTest::keyClick(m_window.windowHandle(), Qt::Key_3, Qt::ControlModifier);
    return click("lab." + page) && settle();
}

void Studio::drop(const QStringList& paths)
{
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
    QMimeData data;
    data.setUrls(urls);
    const QPoint middle = m_window.rect().center();
    QDragEnterEvent enter(middle, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(m_window.windowHandle(), &enter);
    QDropEvent drop(middle, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(m_window.windowHandle(), &drop);
}

bool Studio::type(const QString& name, const QString& text)
{
    QWidget* editor = find(name);
    if (!editor)
        return false;
    editor->setFocus();
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    return true;
}

QImage Studio::picture(QWidget& widget)
{
    return grab(widget).scaled(widget.size());
}

QImage Studio::grab(QWidget& widget)
{
    QTest::qWait(100);
    m_window.repaint();
    const QPoint corner = widget.mapToGlobal(QPoint());
    return m_window.screen()
        ->grabWindow(0, corner.x(), corner.y(), widget.width(), widget.height())
        .toImage();
}

void Studio::screenshot(const QString& name)
{
    for (const QScrollArea* area : m_window.findChildren<QScrollArea*>()) {
        QVERIFY2(!area->isVisible() || area->widget()->width() <= area->viewport()->width(),
                 qPrintable("A panel is cut off in " + name));
    }
    const QString folder = qEnvironmentVariable("CORBEL_SCREENSHOTS");
    if (folder.isEmpty())
        return;
    QVERIFY(QDir().mkpath(folder) && grab(m_window).save(QDir(folder).filePath(name + ".png")));
    if (const QStringList words = cutOffWords(); !words.isEmpty())
        qWarning() << "Cut off in" << name << words;
    if (qEnvironmentVariableIsSet("CORBEL_BOTH_THEMES")) {
        using enum studio::Theme;
        const studio::Theme theme = studio::currentTheme();
        studio::applyTheme(theme == Dark ? Light : Dark);
        QVERIFY(grab(m_window).save(QDir(folder).filePath(name + "-other-theme.png")));
        studio::applyTheme(theme);
    }
}

QStringList Studio::cutOffWords()
{
    QCoreApplication::processEvents();
    QStringList words;
    for (const QWidget* widget : m_window.findChildren<QWidget*>())
        words << (widget->isVisible() ? wordsCutOffIn(*widget) : QString());
    words.removeAll(QString());
    return words;
}

Answers::Answers(QStringList answers) : m_answers(std::move(answers))
{
    m_timer.callOnTimeout(&m_timer, [this] { answer(); });
    m_timer.start(50);
}

void Answers::answer()
{
    QWidget* dialog = QApplication::activeModalWidget();
    if (!dialog || m_answers.isEmpty())
        return;
    if (auto* files = qobject_cast<QFileDialog*>(dialog)) {
        // A name box that has the focus would keep its text.
        if (QWidget* focus = files->focusWidget())
            focus->clearFocus();
        files->selectFile(m_answers.takeFirst());
        QMetaObject::invokeMethod(files, "accept");
        return;
    }
    auto* button = dialog->findChild<QAbstractButton*>(m_answers.front());
    if (!button || !button->isEnabled())
        return;
    const QString name = m_answers.takeFirst();
    if (const QString folder = qEnvironmentVariable("CORBEL_SCREENSHOTS"); !folder.isEmpty())
        dialog->grab().save(QDir(folder).filePath("dialog-" + name + ".png"));
    button->click();
}

bool isConcrete(QColor colour)
{
    const int warmth = colour.red() - colour.blue();
    return warmth >= 3 && warmth <= 18 && colour.green() <= colour.red() && colour.red() < 235;
}

bool isBlue(QColor colour)
{
    return colour.blue() > colour.red() + 28;
}

bool isWarm(QColor colour)
{
    return colour.red() > colour.blue() + 45;
}

double shareOf(const QImage& picture, bool (*counts)(QColor), QRect area)
{
    area = area.isNull() ? picture.rect() : area & picture.rect();
    int count = 0;
    for (int y = area.top(); y <= area.bottom(); ++y)
        for (int x = area.left(); x <= area.right(); ++x)
            count += counts(picture.pixelColor(x, y));
    return static_cast<double>(count) / (area.width() * area.height());
}

} // namespace corbel::test
