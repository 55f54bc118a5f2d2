#include "widgets/design/WarningList.h"

#include "widgets/controls/Controls.h"

#include <QMouseEvent>

namespace corbel::studio {
namespace {

class WarningRow : public QFrame {
public:
    WarningRow(const Warning& warning, WarningList& list)
    {
        setObjectName(warning.code);
        QVBoxLayout* column = makeColumn(nullptr, 0, 2, {makeParagraph(warning.message)});
        QHBoxLayout* row = makeRow(this, 8, 8);
        row->addWidget(new IconLabel(iconOf(warning.level)), 0, Qt::AlignTop);
        row->addLayout(column, 1);
        if (const std::optional<Warning::Remedy>& remedy = warning.remedy) {
            QPushButton* apply = makeButton(remedy->label, "link");
            apply->setObjectName(warning.code + ".remedy");
            column->addWidget(apply);
            // Queued, since the remedy takes this row away.
            connect(
                apply, &QPushButton::clicked, &list,
                [&list, changes = remedy->assignments] { emit list.remedyChosen(changes); },
                Qt::QueuedConnection);
        }
        if (!warning.place)
            return;

        setLook(this, "row");
        setCursor(Qt::PointingHandCursor);
        m_show = makeButton(WarningList::tr("Show the place"), "link");
        column->addWidget(m_show);
        connect(m_show, &QPushButton::clicked, &list,
                [&list, place = *warning.place] { emit list.placeChosen(place); });
    }

private:
    void mousePressEvent(QMouseEvent* event) override
    {
        if (m_show && event->button() == Qt::LeftButton)
            m_show->click();
    }

    QPushButton* m_show = nullptr;
};

} // namespace

WarningList::WarningList() : m_column(makeColumn(this, 10, 6)) {}

void WarningList::setWarnings(const std::vector<Warning>& warnings, const QString& none)
{
    while (const std::unique_ptr<QLayoutItem> item{m_column->takeAt(0)})
        delete item->widget();
    for (const Warning& warning : warnings)
        m_column->addWidget(new WarningRow(warning, *this));
    if (warnings.empty()) {
        QLabel* label = makeParagraph(none, TextStyle::Muted);
        label->setAlignment(Qt::AlignCenter);
        label->setMargin(24);
        m_column->addWidget(label);
    }
    m_column->addStretch();
}

} // namespace corbel::studio
