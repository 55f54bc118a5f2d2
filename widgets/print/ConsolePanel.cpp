#include "widgets/print/ConsolePanel.h"

#include "widgets/controls/Controls.h"
#include "widgets/print/HandControls.h"
#include "widgets/print/Printer.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>

namespace corbel::studio {

ConsolePanel::ConsolePanel(Printer& printer)
{
    setFloating(this, "card");
    setObjectName("console");
    auto* lines = new QPlainTextEdit;
    lines->setObjectName("consoleLines");
    lines->setAccessibleName(tr("Console"));
    lines->setReadOnly(true);
    lines->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    lines->setPlaceholderText(tr("The controller's messages appear here."));
    lines->setFixedHeight(150);
    auto* line = new QLineEdit;
    line->setObjectName("consoleLine");
    line->setMinimumHeight(44);
    QPushButton* send = makeLargeButton(tr("Send"));
    makeColumn(this, 10, 6, {lines, makePendantHint(printer, HandRequest::Kind::Type)})
        ->addLayout(makeRow(nullptr, 0, 6, {line, send}));

    connect(line, &QLineEdit::returnPressed, send, &QPushButton::click);
    connect(send, &QPushButton::clicked, this, [&printer, line] {
        printer.byHand({.kind = HandRequest::Kind::Type, .text = line->text()});
        line->clear();
    });
    connect(&printer, &Printer::changed, this, [=, &printer] {
        line->setEnabled(printer.isFree() && printer.status().hand.possible);
        line->setPlaceholderText(printer.isPrinting() && !printer.isFree()
                                     ? tr("Locked while printing")
                                     : tr("A line for the controller"));
        send->setEnabled(line->isEnabled() && !printer.status().hand.doing);
    });
    connect(&printer, &Printer::statusRead, this,
            [&printer, lines, shown = std::shared_ptr<const Console>()]() mutable {
                if (!lines->isVisible() ||
                    std::exchange(shown, printer.status().console) == printer.status().console)
                    return;
                lines->setPlainText(shown ? shown->lines.join(u'\n') : QString());
                lines->verticalScrollBar()->setValue(lines->verticalScrollBar()->maximum());
            });
}

} // namespace corbel::studio
