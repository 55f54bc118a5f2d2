#include "widgets/document/WorkpieceSetup.h"

#include "core/foundation/geometry/Samples.h"
#include "core/foundation/settings/ProfileLibrary.h"
#include "core/foundation/settings/Setting.h"
#include "core/plan/building/Preset.h"

#include <utility>

namespace corbel::studio {

namespace {

bool fitsBed(Vec3 size, const MachineSettings& machine)
{
    return size.x < machine.sizeX && size.y < machine.sizeY && size.z < machine.sizeZ;
}

bool hasUsualMix(const Settings& settings)
{
    return settings.material == defaultSettings().material;
}

} // namespace

void WorkpieceSetup::useProfile(const Profile& profile)
{
    if (profile.kind == Profile::Kind::Printer)
        printerBeforeSample.reset();
    else
        hasSampleMaterial = false;
    const Profile last = std::exchange(profiles[static_cast<std::size_t>(profile.kind)], profile);
    switchProfile(settings, last, profile);
}

void WorkpieceSetup::suitPrinterToSample()
{
    const std::vector<Sample> all = samples();
    const auto sample = std::ranges::find(all, path, &Sample::path);
    if (sample == all.end())
        return;
    if (sample->printer.isEmpty()) {
        if (const std::optional<Profile> before = printerBeforeSample)
            useProfile(linkedProfile(*before));
        return;
    }
    const Profile printer = loadProfile(Profile::Kind::Printer, sample->printer);
    Settings wanted;
    printer.applyTo(wanted);
    const Vec3 size = boundsOf(sample->make()).size();
    const bool suits = sample->isHouse ? fitsBed(size, settings.machine)
                                       : wanted.nozzle.kind == settings.nozzle.kind;
    if (!suits) {
        Profile before = printerBeforeSample.value_or(profile(Profile::Kind::Printer));
        useProfile(printer);
        printerBeforeSample = std::move(before);
    }
}

void WorkpieceSetup::suitMixToSample()
{
    const Profile usual = defaultProfile(Profile::Kind::Material);
    if (hasSampleMaterial)
        useProfile(usual);
    for (const QString& assignment : std::exchange(sampleSettings, {})) {
        const Setting setting = findSetting(assignment.section(u'=', 0, 0));
        if (setting.get(settings).toString() == assignment.section(u'=', 1))
            setting.store(settings, setting.get({}));
    }
    const std::vector<Sample> all = samples();
    const auto sample = std::ranges::find(all, path, &Sample::path);
    if (sample == all.end() || !hasUsualMix(settings))
        return;
    useProfile(loadProfile(Profile::Kind::Material, sampleMaterial));
    hasSampleMaterial = true;
    for (const QString& assignment : sample->isHouse ? housePreset(settings) : sample->settings) {
        const Setting setting = findSetting(assignment.section(u'=', 0, 0));
        if (setting.get(settings) == setting.get({})) {
            assignSetting(settings, assignment);
            sampleSettings << assignment;
        }
    }
}

void WorkpieceSetup::useHousePreset(Vec3 size)
{
    // Until a floor plan has walls, its size says nothing. So the default printer goes anyway.
    if (!fitsBed(size, settings.machine) || settings.machine == defaultSettings().machine)
        useProfile(loadProfile(Profile::Kind::Printer, housePrinter));
    if (hasUsualMix(settings))
        useProfile(loadProfile(Profile::Kind::Material, houseMaterial));
    for (const QString& assignment : housePreset(settings, model.get()))
        assignSetting(settings, assignment);
}

void WorkpieceSetup::forgetPlacement()
{
    settings.model = {};
    settings.reinforcement.bars.clear();
    settings.slicing.buildUps.clear();
    if (settings.slicing.seam == Seam::Placed)
        settings.slicing.seam = SlicingSettings().seam;
}

bool WorkpieceSetup::sameAs(const WorkpieceSetup& other) const
{
    return files == other.files && settings == other.settings &&
           std::ranges::equal(profiles, other.profiles, sameProfile);
}

} // namespace corbel::studio
