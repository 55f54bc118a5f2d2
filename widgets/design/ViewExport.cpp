#include "widgets/design/ViewExport.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Files.h"
#include "core/output/preview/AsPrintedMesh.h"
#include "widgets/controls/Banner.h"
#include "widgets/controls/ProgressCard.h"
#include "widgets/controls/Quantities.h"
#include "widgets/design/DesignView.h"
#include "widgets/design/Legend.h"
#include "widgets/document/Workpiece.h"

#include <QBuffer>
#include <QFileDialog>
#include <QPainter>
#include <QSettings>
#include <QStandardPaths>

namespace corbel::studio {
namespace {

void writePicture(const QImage& picture, const QString& path)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    const bool png = suffix == "png";
    if (!(png || suffix == "jpg" || suffix == "jpeg") ||
        !picture.save(&bytes, qPrintable(suffix), png ? -1 : 92)) {
        throw InputError(
            ViewExport::tr("%1: a picture is saved as PNG or JPEG. End the name in .png or .jpg.")
                .arg(path));
    }
    writeFile(path, bytes.data());
}

/// "obj" for "OBJ (*.obj)".
QString suffixOf(const QString& filter)
{
    return filter.section("*.", -1).chopped(1);
}

} // namespace

ViewExport::ViewExport(const Workpiece& workpiece, DesignView& view, QWidget& footer)
    : m_workpiece(workpiece), m_view(view), m_footer(footer), m_outcome(new Banner),
      m_progress(new ProgressCard)
{
    m_outcome->setObjectName("saved");
    m_outcome->makeClosable();
    QVBoxLayout* column = makeColumn(this, 0, 0);
    for (QWidget* notice : QWidgetList{m_outcome, m_progress})
        column->addWidget(notice, 0, Qt::AlignHCenter);

    QAction* mesh = addAction(tr("Export the as-printed mes&h for CAD…"),
                              Qt::CTRL | Qt::SHIFT | Qt::Key_E, this, &ViewExport::saveMesh);
    QAction* picture = addAction(tr("Save the &picture…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, this,
                                 &ViewExport::savePicture);
    const auto refresh = [this, mesh, picture] {
        mesh->setEnabled(m_workpiece.readyPlan() != nullptr);
        picture->setEnabled(m_workpiece.scene().part && !m_workpiece.busy());
    };
    connect(&workpiece, &Workpiece::stateChanged, this, refresh);
    refresh();

    connect(&workpiece, &Workpiece::opened, m_outcome, &QWidget::hide);
    connect(&m_exporting, &BackgroundTask::progressed, m_progress,
            [this](const QString& stage, double done) {
                m_progress->setProgress(stage, done);
                m_progress->show();
            });
    connect(&m_exporting, &BackgroundTask::ended, m_progress, &QWidget::hide);
    connect(&m_exporting, &BackgroundTask::failed, this, [this](const QString& message) {
        m_outcome->setMessage(Warning::Level::Problem, message);
    });
    connect(m_progress, &ProgressCard::cancelWanted, this, [this] {
        m_exporting.cancel();
        m_progress->hide();
    });
}

/// Empty if cancelled. A name that has no ending gets that of the chosen filter.
QString ViewExport::askWhere(const QString& title, const QString& ending,
                             const QStringList& filters)
{
    emit starting();
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    QFileDialog dialog(window(), title,
                       QSettings().value("window/exportFolder", documents).toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(suffixOf(filters.front()));
    dialog.selectFile(QFileInfo(m_workpiece.path()).completeBaseName() + ending + u'.' +
                      dialog.defaultSuffix());
    connect(&dialog, &QFileDialog::filterSelected, &dialog,
            [&dialog](const QString& filter) { dialog.setDefaultSuffix(suffixOf(filter)); });
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    QSettings().setValue("window/exportFolder", QFileInfo(path).absolutePath());
    return path;
}

/// With what says how to read it, and without the controls.
QImage ViewExport::picture() const
{
    const QImage scene = m_view.picture();
    const int below = m_workpiece.scene().plan ? m_footer.height() : 0;
    QImage image =
        scene.copy(0, 0, scene.width(), scene.height() + qRound(below * scene.devicePixelRatio()));
    QPainter painter(&image);
    QWidgetList keys = m_view.findChildren<QWidget*>("caption");
    keys << m_view.findChild<Markers*>() << m_view.findChild<Legend*>();
    for (QWidget* key : keys) {
        if (key->isVisible())
            key->render(&painter, key->pos(), {}, QWidget::DrawChildren);
    }
    m_footer.render(&painter, {0, m_view.height()});
    return image;
}

void ViewExport::savePicture()
{
    const QString path = askWhere(tr("Save the picture"), {}, {"PNG (*.png)", "JPEG (*.jpg)"});
    if (path.isEmpty())
        return;
    save(path, [path, image = picture()](Task&) {
        writePicture(image, path);
        return QString();
    });
}

void ViewExport::saveMesh()
{
    const auto write = [plan = m_workpiece.readyPlan(),
                        model = m_workpiece.model()](const QString& path, Task& task) {
        const double unit = writeMeshOverModel(*plan, *model, path, task);
        return tr("It has the model's own axes and units, so it lies over your design. One unit is "
                  "%1 of the print.")
            .arg(displayLength(unit, unit == std::round(unit) ? 0 : 3));
    };
    const QString path =
        askWhere(tr("Export the as-printed mesh"), "-as-printed", {"OBJ (*.obj)", "STL (*.stl)"});
    if (!path.isEmpty())
        save(path, std::bind_front(write, path));
}

void ViewExport::save(const QString& path, std::function<QString(Task&)> write)
{
    m_outcome->setMessage(Warning::Level::Note, {});
    m_exporting.start([this, path, open = m_workpiece.origin(), write = std::move(write)](
                          Task& task, const BackgroundTask::Deliver& deliver) {
        if (QFileInfo(path) == QFileInfo(open))
            throw InputError(tr("%1 is the model itself. Choose another name.").arg(path));
        const QString note = write(task);
        deliver([this, path, note] {
            const QString saved = tr("Saved as %1").arg(QDir::toNativeSeparators(path));
            m_outcome->setMessage(Warning::Level::Note, (saved + u'\n' + note).trimmed());
        });
    });
}

} // namespace corbel::studio
