#include "core/model/placement/Placement.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/model/import/repair/Cavities.h"
#include "core/model/import/repair/Holes.h"
#include "core/model/placement/BodyChecks.h"
#include "core/model/placement/BodyChoice.h"
#include "core/model/placement/FloorPlan.h"
#include "core/model/placement/Heights.h"
#include "core/model/placement/LayFlat.h"
#include "core/model/placement/Openings.h"
#include "core/model/placement/Staking.h"

#include <span>

namespace corbel {
namespace {

/// 1 for Units::Auto.
double millimetresIn(Units units)
{
    constexpr std::array<double, 6> sizes{1, 1, 10, 1000, 25.4, 304.8};
    return sizes.at(static_cast<std::size_t>(units));
}

double longestSide(Vec3 size)
{
    return std::max({size.x, size.y, size.z});
}

bool isWholeMillimetres(Vec3 size)
{
    return std::ranges::all_of(std::array{size.x, size.y, size.z}, [](double side) {
        return std::abs(side - std::round(side)) < 0.002;
    });
}

/// Goes by all the bodies, so that choosing among them never changes the scale.
Units guessUnits(const Model& model, double scale)
{
    // Less than a bead in millimetres, and more than the largest printer in metres.
    constexpr double leastMillimetres = 20;
    Box bounds;
    for (const Body& body : model.bodies) {
        for (const Vec3& vertex : body.mesh.vertices)
            bounds.add(model.flat ? atHeight(vertex.xy(), 0) : vertex);
    }
    const Vec3 size = bounds.size();
    if (longestSide(size) * std::max(scale, 1.0) >= leastMillimetres)
        return Units::Millimetres;
    const bool inches =
        isWholeMillimetres(size * millimetresIn(Units::Inches)) && !isWholeMillimetres(size * 1000);
    return inches ? Units::Inches : Units::Metres;
}

/// No house is under 2 m long, or over 200.
Units guessPlanUnits(double size)
{
    return size < 200 ? Units::Metres : size < 2000 ? Units::Centimetres : Units::Millimetres;
}

void noteGuess(Part& part, Units guess)
{
    constexpr double plainlyMillimetres = 50;
    const Vec3 size = part.bounds.size();
    if (guess == Units::Millimetres && longestSide(size) >= plainlyMillimetres)
        return;
    const QString name = guess == Units::Metres        ? Tr::tr("metres")
                         : guess == Units::Centimetres ? Tr::tr("centimetres")
                         : guess == Units::Inches      ? Tr::tr("inches")
                                                       : Tr::tr("millimetres");
    part.warnings.push_back(
        {"units_guessed",
         Tr::tr("The file gives no units. From its size they are taken to be %1, which makes the "
                "part %2 × %3 × %4 mm. If that is wrong, set the units (model.units).")
             .arg(name, displayNumber(size.x), displayNumber(size.y), displayNumber(size.z)),
         Warning::Level::Note});
}

void addCapped(Mesh& solids, Mesh surfaces, Task& task)
{
    std::vector<Mesh> capped;
    for (Shell& shell : weldedShellsOf(std::move(surfaces), task)) {
        closeAllHoles(shell);
        capped.push_back(std::move(shell.mesh));
    }
    for (const Mesh& solid : solidsOf(std::move(capped), task))
        solids.append(solid);
}

Part gather(const Model& model, const ModelSettings& settings, const Transform& transform)
{
    Part part;
    part.name = model.name;
    part.warnings = model.warnings;
    const std::vector<bool> chosen = chosenBodies(model, settings);
    Task task({}, 1);
    constexpr double speck = 1; // mm. Exporters leave loose triangles this small beside a solid.
    bool hasSolids = false;
    for (std::size_t i = 0; i < chosen.size(); ++i)
        hasSolids = hasSolids || (chosen[i] && model.bodies[i].closed);
    QStringList open;
    QStringList bottomless;
    for (std::size_t i = 0; i < chosen.size(); ++i) {
        if (!chosen[i])
            continue;
        const Body& body = model.bodies[i];
        if (body.closed) {
            appendTransformed(settings.kind == BodyKind::Surface ? part.surfaces : part.solids,
                              body.mesh, transform);
            continue;
        }
        Mesh mesh;
        appendTransformed(mesh, body.mesh, transform);
        if (hasSolids && longestSide(boundsOf(mesh).size()) < speck)
            continue;
        const bool isWall = settings.kind == BodyKind::Auto && isWallWithoutBottom(mesh);
        (isWall ? bottomless : open) << u'"' + body.name + u'"';
        if (isWall)
            addCapped(part.solids, std::move(mesh), task);
        else
            part.surfaces.append(mesh);
    }
    if (part.solids.empty() && part.surfaces.empty()) {
        throw InputError(
            Tr::tr("%1: no body is chosen. Choose at least one (model.bodies).").arg(model.name) +
            (settings.storey.trimmed().isEmpty()
                 ? QString()
                 : u' ' + Tr::tr("It must lie in the chosen storey (model.storey).")));
    }

    if (settings.kind == BodyKind::Auto && !open.isEmpty())
        part.warnings.push_back(surfaceNote(open));
    if (!bottomless.isEmpty())
        part.warnings.push_back(bottomNote(bottomless));
    for (const auto check : {checkFillings, checkVolumes}) {
        if (const std::optional<Warning> doubt = check(model, chosen))
            part.warnings.push_back(*doubt);
    }

    if (settings.kind == BodyKind::Solid) {
        addCapped(part.solids, std::exchange(part.surfaces, {}), task);
    } else if (open.size() > 1) {
        // Surfaces that meet along an edge become one, and face one way.
        for (const Shell& shell : weldedShellsOf(std::exchange(part.surfaces, {}), task))
            part.surfaces.append(shell.mesh);
    }
    return part;
}

/// The least turn that makes the face point down.
Transform layingFlat(Part& part)
{
    const std::optional<Vec3> face = restingFaceOf(part);
    if (!face) {
        part.warnings.push_back({"no_flat_face",
                                 Tr::tr("The part has no flat face to lie on. Turn it by hand "
                                        "(model.rotate_x, model.rotate_y)."),
                                 Warning::Level::Note});
        return {};
    }
    const Vec3 axis = cross(*face, {0, 0, -1});
    return rotation(length(axis) > 0 ? normalized(axis) : Vec3{1, 0, 0},
                    degrees(std::atan2(length(axis), -face->z)));
}

template <typename Move>
void moveVertices(Part& part, Move move)
{
    Box bounds;
    for (Mesh* mesh : {&part.solids, &part.surfaces}) {
        for (Vec3& vertex : mesh->vertices)
            bounds.add(vertex = move(vertex));
    }
    part.bounds = bounds;
}

/// The part in mm, upright and turned, about the file's own origin.
struct Turned {
    Part part;
    Transform turn;             ///< Of the upright model in mm,
    Transform whole;            ///< and of `model`.
    std::optional<Model> walls; ///< Of a floor plan, which take the model's place.
};

Units guessUnits(const Model& model, const ModelSettings& settings)
{
    return readsWalls(model, settings)
               ? guessPlanUnits(settings.scale *
                                longestSide(wallLineBounds(model, settings).size()))
               : guessUnits(model, settings.scale);
}

Turned turned(const Model& model, ModelSettings settings)
{
    const bool guessed = settings.units == Units::Auto && !model.unit;
    const Units units = guessed ? guessUnits(model, settings) : settings.units;
    double scale = settings.scale * (units == Units::Auto ? *model.unit : millimetresIn(units));
    const UpAxis up = settings.up == UpAxis::Auto ? model.up : settings.up;
    const Transform upright = rotation({1, 0, 0}, up == UpAxis::Y ? 90 : 0);
    std::optional<Model> walls;
    if (readsWalls(model, settings)) {
        walls = wallsOf(model, settings, std::exchange(scale, 1));
        settings.bodies.clear();
    } else if (!model.noOutline.isEmpty()) {
        throw InputError(Tr::tr("%1: %2").arg(model.name, model.noOutline));
    }
    const Model& source = walls ? *walls : model;
    Part part = gather(source, settings,
                       upright * scaling({scale, scale, source.flat ? settings.thickness : scale}));
    if (source.flat && up != UpAxis::Y)
        addDoorHeads(part, settings.doorHead);
    cutOpenings(part, settings.openings);

    const std::optional<Staking> survey = stakingOf(settings.survey);
    const Transform turn = rotation({0, 0, 1}, survey ? survey->turn : settings.rotateZ) *
                           rotation({0, 1, 0}, settings.rotateY) *
                           rotation({1, 0, 0}, settings.rotateX) *
                           (settings.layFlat ? layingFlat(part) : Transform{});
    moveVertices(part, turn);
    if (guessed)
        noteGuess(part, units);
    return {std::move(part), turn, turn * upright * scaling({scale, scale, scale}),
            std::move(walls)};
}

} // namespace

Transform turnOf(const Model& model, const ModelSettings& settings)
{
    return turned(model, settings).whole;
}

Vec2 placeInModel(const Model& model, const ModelSettings& settings, Vec3 turnedPlace)
{
    const Transform turn = turned(model, settings).turn;
    return {dot(turn.x, turnedPlace), dot(turn.y, turnedPlace)};
}

std::vector<Body> turnedBodies(const Model& model, const ModelSettings& settings)
{
    const Turned found = turned(model, settings);
    std::vector<Body> bodies = found.walls ? found.walls->bodies : model.bodies;
    for (Body& body : bodies)
        appendTransformed(body.mesh, std::exchange(body.mesh, {}), found.whole);
    return bodies;
}

Part placeModel(const Model& model, const ModelSettings& settings, Vec2 bedCentre)
{
    Turned found = turned(model, settings);
    Part& part = found.part;
    keepHeights(part, settings.fromZ, settings.toZ);
    Box anchored = part.bounds;
    if (settings.anchor == BedAnchor::Model) {
        for (const Body& body : (found.walls ? *found.walls : model).bodies) {
            for (const Vec3 vertex : body.mesh.vertices)
                anchored.add(found.whole(vertex));
        }
    }
    Vec2 shift = bedCentre + Vec2{settings.moveX, settings.moveY} - anchored.centre().xy();
    if (const std::optional<Staking> survey = stakingOf(settings.survey)) {
        shift = survey->shift;
        part.warnings.push_back(survey->note);
    }
    part.offset = atHeight(shift, 0.0 - part.bounds.min.z);
    moveVertices(part, [offset = part.offset](Vec3 vertex) { return vertex + offset; });

    if (settings.units != Units::Auto) // A reader's own guess no longer counts.
        std::erase_if(part.warnings, [](const Warning& w) { return w.code == "units_guessed"; });
    return std::move(part);
}

} // namespace corbel
