#include "widgets/design/OpeningTool.h"

#include "core/foundation/base/Error.h"
#include "core/model/placement/Openings.h"
#include "core/model/placement/Placement.h"
#include "widgets/controls/Controls.h"
#include "widgets/controls/Fields.h"
#include "widgets/design/SettingsForm.h"
#include "widgets/document/Workpiece.h"

#include <QVBoxLayout>

namespace corbel::studio {

OpeningTool::OpeningTool(Workpiece& workpiece) : m_workpiece(workpiece), m_sizes(new Fields)
{
    const auto add = [&](const char* key, const QString& label, const QString& help, double least,
                         double value) {
        m_sizes->add({key, label, help, Setting::Type::Number, tr("mm"), least, 20000}, value);
    };
    add("openingWidth", tr("Width"), tr("From jamb to jamb."), 50, 1200);
    add("openingSill", tr("Sill"), tr("The height of its lower edge. 0 makes a door."), 0, 900);
    add("openingHead", tr("Head"), tr("The height of its upper edge."), 50, 2100);
    makeColumn(this, 0, 7, {m_sizes, new SettingsForm(workpiece, {findSetting("model.openings")})});
}

void OpeningTool::addAt(Vec3 place)
{
    Settings settings = m_workpiece.settings();
    try {
        const Vec2 at = placeInModel(*m_workpiece.model(), settings.model,
                                     place - m_workpiece.scene().part->offset);
        const QString entry =
            entryOf({at, m_sizes->number("openingWidth"), m_sizes->number("openingSill"),
                     m_sizes->number("openingHead")});
        settings.model.openings = (settings.model.openings.trimmed() + u'\n' + entry).trimmed();
        m_workpiece.setSettings(settings);
    } catch (const InputError&) {
        return; // Planning has failed with the same message, and shows it.
    }
}

} // namespace corbel::studio
