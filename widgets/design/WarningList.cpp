#include "widgets/design/WarningList.h"

#include "core/output/preview/Places.h"
#include "widgets/controls/Controls.h"

#include <QAction>
#include <QMouseEvent>

namespace corbel::studio {
namespace {

class WarningRow : public QFrame {
public:
    WarningRow(const Warning& warning, WarningList& list)
        : m_list(list), m_places(placesOf(warning))
    {
        setObjectName(warning.code);
        setLook(this, "row");
        QVBoxLayout* column = makeColumn(nullptr, 0, 4, {makeParagraph(warning.message)});
        QHBoxLayout* row = makeRow(this, 8, 8);
        row->addWidget(new IconLabel(iconOf(warning.level)), 0, Qt::AlignTop);
        row->addLayout(column, 1);
        if (!m_places.empty()) {
            setCursor(Qt::PointingHandCursor);
            column->addLayout(makePlaceButtons());
        }
        if (warning.remedy)
            column->addWidget(makeRemedyButton(*warning.remedy), 0, Qt::AlignLeft);
    }

private:
    QPushButton* makeRemedyButton(const Warning::Remedy& remedy)
    {
        QPushButton* apply = makeButton(remedy.label);
        apply->setObjectName(objectName() + ".remedy");
        setTip(apply, WarningList::tr("Changes the settings and plans again. Undo takes it back."));
        // Queued, since the remedy takes this row away.
        connect(
            apply, &QPushButton::clicked, &m_list,
            [&list = m_list, changes = remedy.assignments] { emit list.remedyChosen(changes); },
            Qt::QueuedConnection);
        return apply;
    }

    QLayout* makePlaceButtons()
    {
        const bool several = m_places.size() > 1;
        QPushButton* show =
            makeButton(several ? WarningList::tr("Show all %1 places").arg(m_places.size())
                               : WarningList::tr("Show the place"),
                       "link");
        show->setObjectName(objectName() + ".show");
        connect(show, &QPushButton::clicked, this, [this, several] {
            choose(several ? std::nullopt : std::optional<std::size_t>(0));
        });
        QHBoxLayout* row = makeRow(nullptr, 0, 0, {show, nullptr});
        if (several) {
            m_count = makeLabel({}, TextStyle::Small);
            m_count->setAlignment(Qt::AlignCenter);
            // Wide enough for any, so that the buttons stay under the pointer.
            m_count->setFixedWidth(
                m_count->fontMetrics().horizontalAdvance(QString::number(m_places.size())) + 8);
            row->addWidget(makeStepButton("previous", WarningList::tr("The place before"), false));
            row->addWidget(m_count);
            row->addWidget(makeStepButton("next", WarningList::tr("The next place"), true));
        }
        return row;
    }

    QWidget* makeStepButton(const QString& name, const QString& text, bool forward)
    {
        auto* action = new QAction(themedIcon(name), text, this);
        action->setObjectName(objectName() + u'.' + name);
        connect(action, &QAction::triggered, this, [this, forward] {
            const std::size_t count = m_places.size();
            choose(forward ? (m_index.value_or(count - 1) + 1) % count
                           : (m_index.value_or(0) + count - 1) % count);
        });
        QToolButton* button = makeToolButton(action);
        button->setIconSize({14, 14});
        return button;
    }

    void choose(std::optional<std::size_t> index)
    {
        m_index = index;
        if (m_count)
            m_count->setText(index ? QString::number(*index + 1) : QString());
        emit m_list.placesChosen(m_places, index);
    }

    void mousePressEvent(QMouseEvent* event) override
    {
        if (!m_places.empty() && event->button() == Qt::LeftButton)
            choose(m_index.value_or(0));
    }

    WarningList& m_list;
    std::vector<Vec3> m_places;
    std::optional<std::size_t> m_index; ///< Of the place that was last shown alone.
    QLabel* m_count = nullptr;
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
