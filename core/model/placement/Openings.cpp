#include "core/model/placement/Openings.h"

#include "core/foundation/base/Error.h"
#include "core/foundation/base/Numbers.h"
#include "core/foundation/base/Task.h"
#include "core/foundation/base/Text.h"
#include "core/foundation/base/Tr.h"
#include "core/foundation/geometry/Interior.h"
#include "core/foundation/geometry/Polygon.h"
#include "core/foundation/geometry/Shapes.h"
#include "core/foundation/settings/Entries.h"
#include "core/model/import/repair/Shells.h"
#include "core/model/import/solids/Booleans.h"

namespace corbel {
namespace {

AddedOpening openingIn(const QString& entry)
{
    constexpr double narrowest = 50; // mm
    const QString words = entry.simplified();
    const QString kind = words.section(u' ', 0, 0).toLower();
    std::vector<double> n = parseNumbers(words.section(u' ', 1)).value_or(std::vector<double>());
    if (kind == "door" && n.size() >= 4)
        n.insert(n.begin() + 3, 0);
    if ((kind != "door" && kind != "window") || n.size() != 5 || n[2] < narrowest || n[2] > 20000 ||
        n[3] < 0 || n[4] < n[3] + narrowest || n[4] > 100000) {
        throw InputError(
            Tr::tr("model.openings cannot have \"%1\". Write \"door X Y WIDTH HEAD\" or \"window X "
                   "Y WIDTH SILL HEAD\", in mm, at least %2 wide and high.")
                .arg(entry.left(80), displayNumber(narrowest)));
    }
    return {{n[0], n[1]}, n[2], n[3], n[4]};
}

struct WallFace {
    Vec2 at;
    Vec2 inwards;
};

/// The nearest that has air before it, at a height. A wall's end does not count.
std::optional<WallFace> faceNear(const Mesh& solids, const Interior& interior, Vec3 place,
                                 double thickest)
{
    double nearest = thickest / 2;
    std::optional<WallFace> found;
    for (const Triangle& triangle : solids.triangles) {
        Polyline cut;
        for (int k = 0; k < 3; ++k) {
            const Vec3 a = solids.vertices[triangle[k]];
            const Vec3 b = solids.vertices[triangle[(k + 1) % 3]];
            if ((a.z < place.z) != (b.z < place.z))
                cut.push_back(mix(a, b, (place.z - a.z) / (b.z - a.z)).xy());
        }
        if (cut.empty() || distanceToSegment(cut[0], cut[1], place.xy()) >= nearest)
            continue;
        const WallFace face{mix(cut[0], cut[1], nearestShare(cut[0], cut[1], place.xy())),
                            -normalized(areaVectorOf(solids, triangle).xy())};
        const auto isSolidAt = [&](double depth) {
            return interior.contains(atHeight(face.at + face.inwards * depth, place.z));
        };
        const bool isEnd =
            isSolidAt(thickest) && isSolidAt(0.7 * thickest) && isSolidAt(0.4 * thickest);
        if (!isSolidAt(-1) && isSolidAt(1) && !isEnd) {
            nearest = distance(face.at, place.xy());
            found = face;
        }
    }
    return found;
}

Mesh cutterFor(const QString& entry, const Part& part, const Interior& interior)
{
    constexpr double thickest = 1000; // mm
    constexpr double step = 5;
    const AddedOpening opening = openingIn(entry);
    const double bottom = part.bounds.min.z + opening.sill;
    const double top = part.bounds.min.z + opening.head;
    const double middle = (bottom + std::min(top, part.bounds.max.z)) / 2;
    const auto face = faceNear(part.solids, interior, atHeight(opening.at, middle), thickest);
    if (!face) {
        throw InputError(Tr::tr("model.openings has \"%1\", but no solid wall stands there. The "
                                "walls lie from X %2, Y %3 to X %4, Y %5.")
                             .arg(entry.left(80), displayNumber(part.bounds.min.x),
                                  displayNumber(part.bounds.min.y),
                                  displayNumber(part.bounds.max.x),
                                  displayNumber(part.bounds.max.y)));
    }
    const Vec2 half = leftOf(face->inwards) * (opening.width / 2);
    // A curved wall leaves the tangent, so its faces are looked for at the jambs too.
    double front = 0;
    double back = 0;
    for (const double aside : {0.0, -1.0, 1.0}) {
        const auto isSolidAt = [&](double depth) {
            return interior.contains(
                atHeight(face->at + half * aside + face->inwards * depth, middle));
        };
        double near = front;
        double far = back;
        while (near > -thickest / 2 && isSolidAt(near - step / 2))
            near -= step;
        while (far < thickest && isSolidAt(far + step / 2))
            far += step;
        front = near > -thickest / 2 ? near : front; // Or else it is a cross wall.
        back = far < thickest ? far : back;
    }
    const Vec2 near = face->at + face->inwards * (front - step);
    const Vec2 far = face->at + face->inwards * (back + step);
    const double low = opening.sill > 0 ? bottom : bottom - step;
    Mesh cutter = prism({near - half, far - half, far + half, near + half}, {0, 0, top - low});
    for (Vec3& vertex : cutter.vertices)
        vertex.z += low;
    return cutter;
}

} // namespace

QString entryOf(const AddedOpening& opening)
{
    const auto whole = [](double value) { return QString::number(std::llround(value)); };
    return QStringList{opening.sill > 0 ? "window" : "door",
                       whole(opening.at.x),
                       whole(opening.at.y),
                       whole(opening.width),
                       opening.sill > 0 ? whole(opening.sill) : "",
                       whole(opening.head)}
        .join(u' ')
        .simplified();
}

void cutOpenings(Part& part, const QString& openings)
{
    constexpr qsizetype most = 500;
    const QStringList entries = entriesOf(openings);
    if (entries.isEmpty())
        return;
    if (entries.size() > most)
        throw InputError(Tr::tr("model.openings has more than the limit of %1 entries.").arg(most));
    part.bounds = boundsOf(part.solids);
    const Interior interior(part.solids);
    std::vector<Mesh> cutters;
    for (const QString& entry : entries)
        cutters.push_back(cutterFor(entry, part, interior));

    Task task({}, 1);
    Shape walls{Shape::Kind::Difference, {Shape::of(Mesh())}};
    Mesh rest;
    for (const Shell& shell : shellsOf(part.solids, 0, task)) {
        const Box bounds = boundsOf(shell.mesh);
        const auto cuts = [&](const Mesh& cutter) { return bounds.overlaps(boundsOf(cutter)); };
        (std::ranges::any_of(cutters, cuts) ? walls.operands.front().mesh : rest)
            .append(shell.mesh);
    }
    for (Mesh& cutter : cutters)
        walls.operands.push_back(Shape::of(std::move(cutter)));
    try {
        for (const Shell& shell : weldedShellsOf(surfaceOf(std::move(walls), 1, task), task))
            rest.append(shell.mesh);
    } catch (const Unsolvable& failure) {
        throw InputError(Tr::tr("The doors and windows cannot be cut into %1: %2. Cut them in the "
                                "program that made it.")
                             .arg(part.name, failure.cause));
    }
    part.solids = std::move(rest);
}

} // namespace corbel
