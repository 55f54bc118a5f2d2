#pragma once

#include "core/foundation/geometry/Mesh.h"
#include "core/foundation/settings/Profile.h"

#include <array>
#include <memory>
#include <optional>

namespace corbel {
struct Model;
struct ModelFiles;
} // namespace corbel

namespace corbel::studio {

/// A model with its settings and profiles: all that undo takes back.
struct WorkpieceSetup {
    QString path = {};
    std::shared_ptr<const ModelFiles> files = {};
    std::shared_ptr<const Model> model = {};
    bool watched = false; ///< Whether the files' origin is looked at unasked.
    Settings settings = {};
    std::array<Profile, 2> profiles = {}; ///< In the order of Profile::Kind.
    std::optional<Profile> printerBeforeSample = {};
    bool hasSampleMaterial = false;  ///< In the place of the default one.
    QStringList sampleSettings = {}; ///< Those that a sample has changed, each as KEY=VALUE.

    /// In its files, settings and profiles.
    bool sameAs(const WorkpieceSetup& other) const;

    const Profile& profile(Profile::Kind kind) const
    {
        return profiles[static_cast<std::size_t>(kind)];
    }

    /// In the place of the one of its kind. The settings follow.
    void useProfile(const Profile& profile);

    /// A sample that is made for another kind of nozzle brings its printer, until the next sample.
    void suitPrinterToSample();

    /// A sample brings the mix and the settings with which it stands, unless the user has chosen a
    /// mix. They last until the next model, which must not be judged by them.
    void suitMixToSample();

    /// Sets what suits a building of this size. A printer that it fits on stays, and so does a mix
    /// that the user chose. Throws InputError if the printer's settings give no bead.
    void useHousePreset(Vec3 size);

    /// What was said of another file's units, bodies and places does not hold for this one.
    void forgetPlacement();
};

} // namespace corbel::studio
