#include "widgets/shell/StartPage.h"

#include "core/foundation/geometry/Samples.h"
#include "core/model/import/Import.h"
#include "core/output/preview/Colours.h"
#include "widgets/controls/Controls.h"
#include "widgets/design/Notices.h"
#include "widgets/document/ProjectKeeper.h"
#include "widgets/document/RecentFiles.h"

#include <QDir>
#include <QPainter>
#include <QScrollArea>

namespace corbel::studio {
namespace {

/// A small picture of a closed mesh: the faces that look at the viewer, from the bottom up.
QImage sketchOf(const Mesh& mesh, QSize size)
{
    const Vec3 back = normalized(Vec3{0.42, -0.8, 0.48});
    const Vec3 right = normalized(cross({0, 0, 1}, back));
    const Vec3 up = cross(back, right);
    const Vec3 sun = normalized(Vec3{-0.25, -0.62, 0.74});
    const auto flatten = [&](Vec3 v) { return QPointF(dot(v, right), -dot(v, up)); };

    QPolygonF all;
    std::ranges::transform(mesh.vertices, std::back_inserter(all), flatten);
    const QRectF bounds = all.boundingRect();
    const double scale = std::min(size.width() / bounds.width(), size.height() / bounds.height());

    std::vector<Triangle> triangles = mesh.triangles;
    std::ranges::sort(triangles, {}, [&](const Triangle& t) {
        return (mesh.vertices[t[0]] + mesh.vertices[t[1]] + mesh.vertices[t[2]]).z;
    });
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.translate(QRectF(image.rect()).center());
    painter.scale(scale, scale);
    painter.translate(-bounds.center());
    painter.setPen(Qt::NoPen);
    for (const auto& [a, b, c] : triangles) {
        const Vec3 corner = mesh.vertices[a];
        const Vec3 normal = normalized(cross(mesh.vertices[b] - corner, mesh.vertices[c] - corner));
        if (dot(normal, back) <= 0)
            continue;
        const double light = 0.58 + 0.1 * normal.z + 0.48 * std::max(dot(normal, sun), 0.0);
        painter.setBrush(QColor(qRound(concreteColour[0] * light),
                                qRound(concreteColour[1] * light),
                                qRound(concreteColour[2] * light)));
        painter.drawConvexPolygon(QList{all[a], all[b], all[c]});
    }
    return image;
}

/// Sketches its sample when it is first seen.
class SamplePicture : public QWidget {
public:
    explicit SamplePicture(Sample sample) : m_sample(std::move(sample)) { setFixedHeight(100); }

private:
    void paintEvent(QPaintEvent*) override
    {
        const QSize pixels = size() * devicePixelRatio();
        if (m_image.size() != pixels) {
            m_image = sketchOf(m_sample.make(), pixels * 3)
                          .scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        }
        QPainter(this).drawImage(rect(), m_image);
    }

    Sample m_sample;
    QImage m_image;
};

QPushButton* makeSampleButton(const Sample& sample)
{
    QPushButton* button = makeButton({}, "sample");
    button->setObjectName(sample.key);
    button->setAccessibleName(sample.title);
    button->setCursor(Qt::PointingHandCursor);
    button->setFixedWidth(std::max(170, 14 * button->fontInfo().pixelSize()));
    makeColumn(button, 14, 4,
               {new SamplePicture(sample), makeLabel(sample.title, TextStyle::Strong),
                makeParagraph(sample.description, TextStyle::Small), nullptr})
        ->insertSpacing(1, 8);
    return button;
}

} // namespace

StartPage::StartPage(Workpiece& workpiece, ProjectKeeper& keeper)
    : m_keeper(keeper), m_recent(new QWidget)
{
    setObjectName("startPage");
    QPushButton* open =
        makeLargeButton(tr("Open…"), "primary", themedIcon("open", Tone::OnPrimary));
    open->setMinimumWidth(220);
    connect(open, &QPushButton::clicked, this, &StartPage::openWanted);
    m_recent->setObjectName("recent");
    makeRow(m_recent, 0, 8);

    auto* page = new QWidget;
    QVBoxLayout* column = makeColumn(page, 14, 0, {nullptr});
    const auto add = [column](QWidget* widget, int spaceBelow) {
        column->addWidget(widget, 0, Qt::AlignHCenter);
        column->addSpacing(spaceBelow);
    };
    add(new IconLabel(QIcon(":/icons/corbel.svg"), 52), 10);
    add(makeLabel(tr("See your part as it will print"), TextStyle::Title), 6);
    add(makeLabel(tr("Corbel shapes each bead of concrete to follow your design."),
                  TextStyle::Muted),
        20);
    add(open, 8);
    add(makeLabel(
            tr("or drop a project or a model here: %1").arg(modelSuffixes().join(", ").toUpper()),
            TextStyle::Small),
        12);
    add(new Notices(workpiece, keeper), 10);
    add(m_recent, 18);
    add(makeLabel(tr("Or start with a sample"), TextStyle::Heading), 10);
    add(makeShelf(), 18);
    add(makeGuides(), 0);
    column->addStretch();
    makeColumn(this, 0, 0, {makeScrolling(page)});
}

QWidget* StartPage::makeShelf()
{
    auto* shelf = new QWidget;
    QHBoxLayout* row = makeRow(shelf, 0, 12);
    int height = 0;
    for (const Sample& sample : samples()) {
        QPushButton* button = makeSampleButton(sample);
        connect(button, &QPushButton::clicked, this,
                [this, path = sample.path()] { m_keeper.open(path); });
        row->addWidget(button);
        height = std::max(height, button->layout()->totalHeightForWidth(button->width()));
    }
    for (QPushButton* button : shelf->findChildren<QPushButton*>())
        button->setFixedHeight(height);
    return shelf;
}

QWidget* StartPage::makeGuides()
{
    auto* guides = new QWidget;
    QHBoxLayout* row = makeRow(guides, 0, 18, {makeLabel(tr("Short guides:"), TextStyle::Muted)});
    const QStringList titles{tr("Design a part"), tr("Run a print"), tr("Measure in the Lab"),
                             tr("Print a building")};
    for (int i = 0; i < titles.size(); ++i) {
        QPushButton* button = makeButton(titles[i], "link");
        button->setObjectName(QString("guide%1").arg(i));
        button->setCursor(Qt::PointingHandCursor);
        connect(button, &QPushButton::clicked, this, [this, i] { emit guideWanted(i); });
        row->addWidget(button);
    }
    return guides;
}

void StartPage::showEvent(QShowEvent*)
{
    constexpr int most = 4;
    qDeleteAll(m_recent->findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    const QStringList paths = recentFiles().mid(0, most);
    m_recent->layout()->addWidget(makeLabel(tr("Recent:"), TextStyle::Muted));
    for (const QString& path : paths) {
        const QString name = QFileInfo(path).fileName();
        QPushButton* button =
            makeButton(fontMetrics().elidedText(name, Qt::ElideMiddle, 170).replace(u'&', "&&"));
        button->setObjectName("recent." + name);
        setTip(button, QDir::toNativeSeparators(path));
        connect(button, &QPushButton::clicked, this, [this, path] { m_keeper.open(path); });
        m_recent->layout()->addWidget(button);
    }
    m_recent->setVisible(!paths.isEmpty());
}

} // namespace corbel::studio
