#include "widgets/design/BodyList.h"

#include "core/foundation/base/Error.h"
#include "core/model/placement/BodyChoice.h"
#include "core/model/placement/Placement.h"
#include "widgets/controls/Controls.h"
#include "widgets/document/Workpiece.h"

#include <QComboBox>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTreeWidget>

namespace corbel::studio {
namespace {

/// The names that the readers make up are English in the model, since settings may hold them.
QString shownName(const Body& body)
{
    static const QRegularExpression madeUp(R"(^(Body|Piece) (\d+)$)");
    if (const auto match = madeUp.match(body.name); match.hasMatch()) {
        return (match.captured(1) == "Body" ? BodyList::tr("Body %1") : BodyList::tr("Piece %1"))
            .arg(match.captured(2));
    }
    return body.name.isEmpty() ? BodyList::tr("Body") : body.name.simplified();
}

/// An item that is ticked as its children are.
template <typename Parent>
QTreeWidgetItem* makeGroup(Parent* parent, const QString& title)
{
    auto* group = new QTreeWidgetItem(parent, {title});
    group->setFlags(group->flags() | Qt::ItemIsAutoTristate);
    return group;
}

bool isWithin(const QTreeWidgetItem* item, const auto& counts)
{
    return item && (counts(*item) || isWithin(item->parent(), counts));
}

} // namespace

BodyList::BodyList(Workpiece& workpiece)
    : m_workpiece(workpiece), m_storey(makeComboBox()), m_search(new QLineEdit),
      m_tree(new QTreeWidget)
{
    m_storey->setObjectName("storey");
    m_storey->setAccessibleName(tr("Storey"));
    setTip(m_storey, tr("Prints only the ticked bodies of one storey."));
    m_search->setObjectName("bodySearch");
    m_search->setPlaceholderText(tr("Search"));
    m_search->setAccessibleName(tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_tree->setObjectName("bodyList");
    m_tree->setHeaderHidden(true);
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(12);
    m_tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_tree->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QPushButton* all = makeButton(tr("All"), "link");
    QPushButton* none = makeButton(tr("None"), "link");
    QPushButton* usual = makeButton(tr("Default"), "link");
    setTip(usual, tr("The walls of an IFC file, and everything of any other."));
    makeColumn(this, 0, 4, {m_storey, m_search, m_tree})
        ->addLayout(makeRow(nullptr, 0, 14, {all, none, usual, nullptr}));

    connect(all, &QPushButton::clicked, this, [this] { choose("all"); });
    connect(none, &QPushButton::clicked, this, [this] { choose("none"); });
    connect(usual, &QPushButton::clicked, this, [this] { choose({}); });
    // A group's tick changes many items, one after the other.
    auto* ticked = new QTimer(this);
    ticked->setSingleShot(true);
    connect(m_tree, &QTreeWidget::itemChanged, ticked, qOverload<>(&QTimer::start));
    connect(ticked, &QTimer::timeout, this, &BodyList::chooseTicked);
    connect(m_tree, &QTreeWidget::itemSelectionChanged, this, &BodyList::selectionChanged);
    connect(m_search, &QLineEdit::textChanged, this, &BodyList::showMatches);
    connect(m_storey, &QComboBox::activated, this, &BodyList::chooseStorey);
    connect(&workpiece, &Workpiece::opened, this, &BodyList::fill);
    connect(&workpiece, &Workpiece::settingsChanged, this, &BodyList::showChoice);
}

void BodyList::fill()
{
    constexpr std::size_t mostRows = 8;
    const Model& model = *m_workpiece.model();
    const QSignalBlocker quiet(m_tree);
    m_items.clear();
    m_search->clear();
    m_tree->clear();
    m_storey->clear();
    m_storey->addItem(tr("All storeys"));
    std::vector<QTreeWidgetItem*> storeys(model.bodies.size(), m_tree->invisibleRootItem());
    for (const auto& [storey, bodies] : storeysOf(model)) {
        const QString name = storey.name.simplified();
        const QString number = QString::number(m_storey->count());
        m_storey->addItem(name.isEmpty() ? tr("Storey %1").arg(number) : name,
                          name.isEmpty() ? number : name);
        QTreeWidgetItem* group = makeGroup(m_tree, m_storey->itemText(m_storey->count() - 1));
        group->setExpanded(true);
        for (const std::size_t i : bodies)
            storeys[i] = group;
    }
    std::map<std::pair<QTreeWidgetItem*, QString>, QTreeWidgetItem*> classes;
    for (std::size_t i = 0; i < model.bodies.size(); ++i) {
        const QString general = generalClassOf(model.bodies[i]);
        QTreeWidgetItem*& parent = classes[{storeys[i], general}];
        if (!parent)
            parent = general.isEmpty() ? storeys[i] : makeGroup(storeys[i], "Ifc" + general);
        const QString name = shownName(model.bodies[i]);
        m_items.push_back(new QTreeWidgetItem(parent, {tr("%1. %2").arg(i + 1).arg(name)}));
        m_items.back()->setToolTip(0, "<qt>" + name.toHtmlEscaped() + "</qt>");
    }
    const bool hasGroups = !m_items.empty() && m_items.front()->parent() != nullptr;
    m_tree->setRootIsDecorated(hasGroups);
    m_storey->setVisible(m_storey->count() > 2);
    m_search->setVisible(m_items.size() > mostRows);
    showChoice();
    m_tree->setFixedHeight(
        static_cast<int>(std::min(m_items.size() + (hasGroups ? 2 : 0), mostRows)) *
            m_tree->sizeHintForRow(0) +
        12);
}

void BodyList::showChoice()
{
    if (!m_workpiece.model() || m_items.size() != m_workpiece.model()->bodies.size())
        return;
    const Model& model = *m_workpiece.model();
    std::vector<bool> ticked(m_items.size());
    try {
        ticked = chosenBodies(model, m_workpiece.settings().model);
    } catch (const InputError&) {
        // Nothing is chosen. Planning fails with the same message, and shows it.
    }
    const QSignalBlocker quiet(m_tree);
    for (std::size_t i = 0; i < m_items.size(); ++i)
        m_items[i]->setCheckState(0, ticked[i] ? Qt::Checked : Qt::Unchecked);
    m_tree->viewport()->update();
    const QString storey = m_workpiece.settings().model.storey.simplified();
    const int named = m_storey->findData(storey, Qt::UserRole, Qt::MatchFixedString);
    m_storey->setCurrentIndex(storey.isEmpty() ? 0 : named > 0 ? named : storey.toInt());
}

/// Those whose own name has the words, or that of their class or storey.
void BodyList::showMatches()
{
    const QString words = m_search->text().simplified();
    for (QTreeWidgetItemIterator item(m_tree); *item; ++item)
        (*item)->setHidden(true);
    for (QTreeWidgetItem* item : m_items) {
        if (!isWithin(item, [&](const QTreeWidgetItem& one) {
                return one.text(0).contains(words, Qt::CaseInsensitive);
            }))
            continue;
        for (; item; item = item->parent()) {
            item->setHidden(false);
            item->setExpanded(item->isExpanded() || !words.isEmpty());
        }
    }
}

void BodyList::choose(const QString& bodies)
{
    Settings settings = m_workpiece.settings();
    settings.model.bodies = bodies;
    m_workpiece.setSettings(settings);
}

void BodyList::chooseTicked()
{
    std::vector<bool> ticked;
    for (const QTreeWidgetItem* item : m_items)
        ticked.push_back(item->checkState(0) == Qt::Checked);
    Settings settings = m_workpiece.settings();
    settings.model.bodies = bodiesSetting(*m_workpiece.model(), ticked);
    settings.model.storey.clear();
    m_workpiece.setSettings(settings);
}

void BodyList::chooseStorey(int index)
{
    Settings settings = m_workpiece.settings();
    settings.model.storey = m_storey->itemData(index).toString();
    // Bodies that were ticked one by one may all lie in another storey.
    if (index > 0 && !settings.model.bodies.isEmpty() && settings.model.bodies.front().isDigit())
        settings.model.bodies.clear();
    m_workpiece.setSettings(settings);
}

std::optional<Transform> BodyList::placement() const
{
    const std::shared_ptr<const Part>& part = m_workpiece.scene().part;
    if (!part || isHidden() || m_items.size() != m_workpiece.model()->bodies.size())
        return {};
    try {
        Transform transform = turnOf(*m_workpiece.model(), m_workpiece.settings().model);
        transform.origin = part->offset;
        return transform;
    } catch (const InputError&) {
        return {};
    }
}

void BodyList::selectAt(Vec3 place)
{
    const std::optional<Transform> transform = placement();
    std::pair<double, QTreeWidgetItem*> nearest(infinity, nullptr);
    for (std::size_t i = 0; transform && i < m_items.size(); ++i) {
        if (m_items[i]->checkState(0) != Qt::Checked)
            continue;
        Mesh mesh;
        appendTransformed(mesh, m_workpiece.model()->bodies[i].mesh, *transform);
        if (const double away = distanceTo(mesh, place); away < nearest.first)
            nearest = {away, m_items[i]};
    }
    m_search->clear();
    m_tree->setCurrentItem(nearest.second, 0, QItemSelectionModel::ClearAndSelect);
    m_tree->scrollToItem(nearest.second);
}

Mesh BodyList::selection() const
{
    const std::optional<Transform> transform =
        m_tree->selectedItems().isEmpty() ? std::nullopt : placement();
    Mesh all;
    for (std::size_t i = 0; transform && i < m_items.size(); ++i) {
        if (!isWithin(m_items[i], [](const QTreeWidgetItem& item) { return item.isSelected(); }))
            continue;
        Mesh mesh;
        appendTransformed(mesh, m_workpiece.model()->bodies[i].mesh, *transform);
        std::vector<Vec3> normals(mesh.vertices.size());
        for (const Triangle& triangle : mesh.triangles) {
            for (const std::uint32_t corner : triangle)
                normals[corner] = normals[corner] + normalized(areaVectorOf(mesh, triangle));
        }
        constexpr double proud = 12; // mm
        for (std::size_t k = 0; k < normals.size(); ++k)
            mesh.vertices[k] = mesh.vertices[k] + normalized(normals[k]) * proud;
        all.append(mesh);
    }
    return all;
}

} // namespace corbel::studio
