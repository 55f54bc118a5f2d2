#include "widgets/profiles/ProfileChooser.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Language.h"
#include "widgets/controls/Controls.h"
#include "widgets/document/Workpiece.h"
#include "widgets/profiles/PrinterWizard.h"
#include "widgets/profiles/ProfileEditor.h"

#include <QComboBox>
#include <QTextDocument>

namespace corbel::studio {
namespace {

constexpr int pathRole = Qt::UserRole + 1;

} // namespace

ProfileChooser::ProfileChooser(Workpiece& workpiece, Profile::Kind kind)
    : m_workpiece(workpiece), m_kind(kind), m_box(makeComboBox()),
      m_tag(makeLabel({}, TextStyle::Tag))
{
    const bool printer = kind == Profile::Kind::Printer;
    const QString label = printer ? tr("Printer") : tr("Material");
    m_box->setObjectName(printer ? "printer" : "material");
    m_box->setAccessibleName(label);
    m_box->setFixedWidth(11 * fontInfo().pixelSize());
    setTip(m_tag, tr("The profile has no source for these values. They are marked under More "
                     "settings. Check them before printing."));
    makeRow(this, 0, 6, {makeLabel(label), nullptr, m_tag, m_box})
        ->setAlignment(m_tag, Qt::AlignVCenter);

    connect(&workpiece, &Workpiece::settingsChanged, this, &ProfileChooser::refresh);
    connect(m_box, &QComboBox::activated, this, [this](int index) {
        if (index == m_box->count() - 1)
            ProfileEditor::openFor(m_workpiece, m_kind, this);
        else if (m_kind == Profile::Kind::Printer && index == m_box->count() - 3)
            PrinterWizard::openFor(m_workpiece, this);
        else
            choose(m_box->currentData().toString());
        refresh();
    });
    refresh();
}

void ProfileChooser::listProfiles()
{
    m_box->clear();
    m_names = profileNames(m_kind);
    for (const QString& name : std::as_const(m_names)) {
        Profile profile;
        try {
            profile = loadProfile(m_kind, name);
        } catch (const InputError& error) {
            profile.description = error.message();
        }
        m_box->addItem(name, name);
        m_box->setItemData(m_box->count() - 1, profile.path, pathRole);
        m_box->setItemData(m_box->count() - 1,
                           Qt::convertFromPlainText(translatedProfileText(profile.description),
                                                    Qt::WhiteSpaceNormal),
                           Qt::ToolTipRole);
    }
    m_box->insertSeparator(m_box->count());
    if (m_kind == Profile::Kind::Printer)
        m_box->addItem(tr("New printer…"), QString());
    m_box->addItem(tr("From a file…"), QString());
    m_box->addItem(tr("Edit…"), QString());
}

void ProfileChooser::refresh()
{
    const Profile& profile = m_workpiece.profile(m_kind);
    if (m_names != profileNames(m_kind))
        listProfiles();
    // A project's profile may bear the name of one in the list, and hold something else.
    const bool stored = !profile.path.isEmpty();
    m_box->setPlaceholderText(stored ? profile.name : tr("%1 (project)").arg(profile.name));
    m_box->setCurrentIndex(stored ? m_box->findData(profile.path, pathRole) : -1);
    setTip(m_box, translatedProfileText(profile.description));
    const qsizetype assumed = m_kind == Profile::Kind::Material
                                  ? assumedKeys(m_workpiece.settings()).size()
                                  : profile.values.size() - profile.sources.size();
    m_tag->setText(tr("%1 assumed").arg(assumed));
    m_tag->setVisible(assumed > 0);
}

void ProfileChooser::choose(QString nameOrPath)
{
    if (nameOrPath.isEmpty())
        nameOrPath = ProfileEditor::askForFile(this);
    if (nameOrPath.isEmpty())
        return;
    try {
        m_workpiece.setProfile(loadProfile(m_kind, nameOrPath));
    } catch (const Error& error) {
        emit failed(error.message());
    }
}

} // namespace corbel::studio
