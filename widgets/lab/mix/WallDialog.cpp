#include "widgets/lab/mix/WallDialog.h"

#include "core/foundation/base/Tr.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Fields.h"
#include "widgets/lab/mix/StrengthPage.h"

#include <QDialog>
#include <QDialogButtonBox>

namespace corbel::studio {
namespace {

const QStringList wallShapes{"straight", "rectangle", "cylinder"};

Fields* makeWallFields(const FallenWall& like)
{
    using enum Setting::Type;
    const QString mm = StrengthPage::tr("mm");
    auto* fields = new Fields;
    fields->add({.key = "shape",
                 .label = StrengthPage::tr("Shape"),
                 .help = StrengthPage::tr("As seen from above."),
                 .type = Choice,
                 .choices = {{wallShapes[0], StrengthPage::tr("Straight")},
                             {wallShapes[1], StrengthPage::tr("Rectangle")},
                             {wallShapes[2], StrengthPage::tr("Cylinder")}}},
                wallShapes[static_cast<int>(like.shape)]);
    const QString middle = StrengthPage::tr("Along the middle of the bead.");
    fields->add({"length", StrengthPage::tr("Length or diameter"), middle, Number, mm, 50, 50000},
                like.length);
    fields->add({"depth", StrengthPage::tr("Depth"), middle, Number, mm, 50, 50000}, like.depth);
    fields->add({"width", StrengthPage::tr("Bead width"),
                 StrengthPage::tr("Where one layer bears on the next."), Number, mm, 5, 200, 1},
                like.beadWidth);
    fields->add({"height", StrengthPage::tr("Layer height"),
                 StrengthPage::tr("As it was programmed."), Number, mm, 2, 50, 1},
                like.layerHeight);
    fields->add({"time", StrengthPage::tr("Layer time"),
                 StrengthPage::tr("From the start of one layer to that of the next."), Number,
                 StrengthPage::tr("s"), 1, 7200, 1},
                like.layerTime);
    fields->add({"fell",
                 StrengthPage::tr("Fell at layer"),
                 StrengthPage::tr("The one that was being laid."),
                 Integer,
                 {},
                 3,
                 500},
                like.fellAt);
    fields->add({.key = "mode",
                 .label = StrengthPage::tr("How it fell"),
                 .help = StrengthPage::tr(
                     "Buckling tells of the stiffness, and a crushed foot of the strength."),
                 .type = Choice,
                 .choices = {{"unknown", StrengthPage::tr("Not seen")},
                             {"buckled", StrengthPage::tr("It buckled sideways")},
                             {"crushed", StrengthPage::tr("Its foot was crushed")}}},
                "unknown");
    const auto follow = [fields] {
        fields->setShown("depth", fields->value("shape") == wallShapes[1]);
    };
    QObject::connect(fields, &Fields::edited, fields, follow);
    follow();
    return fields;
}

} // namespace

std::optional<FallenWall> askForFallenWall(QWidget* parent, const FallenWall& like)
{
    QDialog dialog(parent);
    dialog.setObjectName("fallenWall");
    dialog.setWindowTitle(StrengthPage::tr("A wall that fell"));
    dialog.setMinimumWidth(32 * dialog.fontInfo().pixelSize());
    Fields* fields = makeWallFields(like);
    auto* buttons = new QDialogButtonBox;
    QPushButton* take = makeButton(StrengthPage::tr("Add the wall"), "primary");
    take->setObjectName("takeWall");
    buttons->addButton(take, QDialogButtonBox::AcceptRole);
    buttons->addButton(Tr::tr("Cancel"), QDialogButtonBox::RejectRole);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    makeColumn(&dialog, 16, 12,
               {makeParagraph(
                    StrengthPage::tr("Print a wall of one bead at a steady pace, until it falls."),
                    TextStyle::Muted),
                fields, nullptr, buttons});
    if (dialog.exec() != QDialog::Accepted)
        return {};
    FallenWall wall{
        static_cast<FallenWall::Shape>(wallShapes.indexOf(fields->value("shape").toString())),
        fields->number("length"),
        fields->number("depth"),
        fields->number("width"),
        fields->number("height"),
        fields->number("time"),
        fields->value("fell").toInt()};
    if (const QVariant mode = fields->value("mode"); mode != "unknown")
        wall.seen = mode == "buckled" ? Failure::Buckling : Failure::Collapse;
    return wall;
}

} // namespace corbel::studio
