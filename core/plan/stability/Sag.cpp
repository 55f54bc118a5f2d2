#include "core/plan/stability/Sag.h"

#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/plan/stability/Loading.h"

#include <map>

namespace corbel {
namespace {

struct SagKnot {
    double z = 0;
    double sag = 0;
};

} // namespace

Toolpath loweredBySag(Toolpath toolpath, const Stability& stability, double layerHeight)
{
    std::map<int, std::vector<double>> byZone;
    for (std::size_t layer = 0; layer < stability.layers.size(); ++layer) {
        std::vector<double>& sags =
            byZone.try_emplace(toolpath.order.of(layer).zone, 1).first->second;
        sags.push_back(
            std::clamp(stability.layers[layer].sag, sags.back(), sags.back() + layerHeight / 2));
    }
    for (PathPoint& point : toolpath.points.edit()) {
        const std::vector<double>& sags = byZone[toolpath.order.of(point.layer).zone];
        const double under = std::clamp(point.position.z / layerHeight - 1, 0.0, sags.size() - 1.0);
        const std::size_t whole = std::min(static_cast<std::size_t>(under), sags.size() - 2);
        point.position.z -= mix(sags[whole], sags[whole + 1], under - static_cast<double>(whole));
    }
    return toolpath;
}

SagProfile sagProfileOf(const Job& job, const Stability& stability, Task& task)
{
    const Structure& structure = *stability.structure;
    const Mortar mortar(job.settings.material);
    const std::vector<IslandStart> starts = islandStartsOf(structure, job.mortarTiming(), mortar);
    std::size_t top = 0;
    for (std::size_t i = 0; i < structure.islands.size(); ++i) {
        const auto rankOf = [&](std::size_t k) {
            return std::pair(structure.order.of(structure.islands[k].layer).level,
                             stability.islands[k].sag);
        };
        top = structure.islands[i].grounded && rankOf(i) > rankOf(top) ? i : top;
    }
    std::vector<double> strains(structure.order.of(structure.islands[top].layer).level + 1);
    for (std::optional i = top; i; i = structure.islands[*i].stem) {
        task.throwIfCancelled();
        Loading(structure, mortar, starts, structure.islands[*i].layer).addStrains(*i, strains);
    }
    std::vector<SagKnot> knots(1);
    for (const double strain : strains) {
        // As far as the nozzle would follow it.
        const double lost = std::min(strain, 0.5) * structure.layerHeight;
        knots.push_back({knots.back().z + structure.layerHeight - lost, knots.back().sag + lost});
    }
    SagProfile profile;
    for (std::size_t k = 0; k < profile.size(); ++k)
        profile[k] = interpolate(knots, &SagKnot::z, &SagKnot::sag,
                                 knots.back().z * static_cast<double>(k) / (profile.size() - 1));
    return profile;
}

Part raisedBy(const SagProfile& sag, Part part)
{
    std::vector<SagKnot> knots;
    for (std::size_t k = 0; k < sag.size(); ++k)
        knots.push_back({part.bounds.max.z * static_cast<double>(k) / (sag.size() - 1.0), sag[k]});
    for (Mesh* mesh : {&part.solids, &part.surfaces}) {
        for (const SagKnot knot : knots)
            splitAtHeight(*mesh, knot.z);
        for (Vec3& vertex : mesh->vertices)
            vertex.z += interpolate(knots, &SagKnot::z, &SagKnot::sag, vertex.z);
    }
    part.bounds.max.z += sag.back();
    return part;
}

std::optional<Warning> sagWarning(const Job& job, const Stability& stability, double designedHeight)
{
    const StabilitySettings& settings = job.settings.stability;
    const double layerHeight = job.settings.slicing.layerHeight;
    const bool follows = settings.correctHeight || settings.makeUpSag;
    const double sag = follows ? stability.sinking() : stability.sag().value_or(0);
    if (sag < layerHeight / 4)
        return {};
    const QString amount = displayNumber(sag, 1);
    if (settings.makeUpSag) {
        const int layers = qRound(stability.structure->height() / layerHeight);
        return Warning{
            "sag_made_up",
            Tr::tr(
                "The part is expected to sag by %1 mm. Its outlines are raised for that and the "
                "nozzle follows it down: with %2 layers in place of %3, it should end %4 mm high.")
                .arg(amount)
                .arg(layers)
                .arg(qRound(designedHeight / layerHeight))
                .arg(displayNumber(layers * layerHeight - sag)),
            Warning::Level::Note};
    }
    std::optional<Warning::Remedy> makeUp;
    if (sag >= layerHeight / 2)
        makeUp = {Tr::tr("Make up the sag"), {"stability.make_up_sag=true"}};
    if (settings.correctHeight) {
        return Warning{
            "sag_followed",
            Tr::tr("The part is expected to sag by %1 mm. The nozzle follows it down, so the "
                   "part ends that much lower than designed.")
                .arg(amount),
            sag >= layerHeight ? Warning::Level::Caution : Warning::Level::Note,
            {},
            makeUp};
    }
    const QString text =
        makeUp ? Tr::tr("The part is expected to sag by %1 mm, and the gap under the nozzle to "
                        "grow as much. Turn on \"Make up the sag\", or use a stiffer mix.")
               : Tr::tr("The part is expected to sag by %1 mm, and the gap under the nozzle to "
                        "grow as much. Turn on \"Follow the sag\", or use a stiffer mix.");
    // A bead that drops from twice its height is no longer pressed on, or shaped.
    return Warning{
        "sag",
        text.arg(amount),
        sag >= layerHeight ? Warning::Level::Problem : Warning::Level::Note,
        {},
        makeUp.value_or(Warning::Remedy{Tr::tr("Follow the sag"), {"stability.follow_sag=true"}})};
}

} // namespace corbel
