#include "core/model/import/readers/SlicerNotes.h"

namespace corbel::threemf {
namespace {

/// From PrusaSlicer's word for it, or Bambu Studio's and Orca's.
Role roleOf(std::string_view word)
{
    if (word == "NegativeVolume" || word == "negative_part")
        return Role::Negative;
    return word.empty() || word == "ModelPart" || word == "normal_part" ? Role::Printed
                                                                        : Role::Helper;
}

/// Several components may use one mesh, so the place in the list counts before the number.
void markComponent(std::vector<Use>& components, std::size_t place, const XmlTag& part)
{
    const auto found = place < components.size() && components[place].id == part.count("id")
                           ? components.begin() + static_cast<std::ptrdiff_t>(place)
                           : std::ranges::find(components, part.count("id"), &Use::id);
    if (found != components.end())
        found->role = roleOf(part["subtype"]);
}

/// Leaves triangles of no size in their place, so that the later ranges still hold.
void takeOut(Object& object, std::size_t first, std::size_t end, Role role)
{
    if (role == Role::Printed || first >= end || object.mesh.triangles[first] == Triangle{})
        return;
    if (role == Role::Negative)
        object.negatives.push_back({partOf(object.mesh, first, end), first});
    std::fill_n(&object.mesh.triangles[first], end - first, Triangle{});
}

/// Slicers say only here which pieces of an object are not printed. For PrusaSlicer a piece is a
/// range of the object's triangles, and for Bambu Studio and Orca a component.
void applyNotes(Package& package, const QString& notes, ModelPart& root)
{
    Object none;
    Object* object = &none;
    std::size_t first = 0;
    std::size_t end = 0;
    std::size_t nextComponent = 0;
    package.readXml(notes, [&](const XmlTag& tag) {
        if (tag.is("object")) {
            const auto found = root.objects.find(tag.count("id"));
            object = found != root.objects.end() ? &found->second : &none;
            first = end = nextComponent = 0;
        } else if (tag.is("volume") || (tag.is("part") && !tag["lastid"].empty())) {
            first = tag.count("firstid");
            end = std::min(std::size_t{tag.count("lastid")} + 1, object->mesh.triangles.size());
            takeOut(*object, first, end, roleOf(tag["subtype"]));
        } else if (tag.is("part")) {
            markComponent(object->components, nextComponent++, tag);
        } else if (tag["key"] == "name" && object->name.isEmpty()) {
            object->name = tag.text("value");
        } else if (tag["key"] == "volume_type") {
            takeOut(*object, first, end, roleOf(tag["value"]));
        } else if (tag["key"] == "modifier" && tag["value"] == "1") {
            takeOut(*object, first, end, Role::Helper); // Older files have no volume_type.
        }
    });
}

} // namespace

Mesh partOf(const Mesh& mesh, std::size_t first, std::size_t end)
{
    Mesh piece;
    for (std::size_t i = first; i < end; ++i) {
        if (mesh.triangles[i] == Triangle{})
            continue;
        const auto count = static_cast<std::uint32_t>(piece.vertices.size());
        for (const std::uint32_t corner : mesh.triangles[i])
            piece.vertices.push_back(mesh.vertices[corner]);
        piece.triangles.push_back({count, count + 1, count + 2});
    }
    return piece;
}

void applySlicerNotes(Package& package, ModelPart& root)
{
    for (const char* notes :
         {"Metadata/Slic3r_PE_model.config", "Metadata/model_settings.config"}) {
        if (package.contains(notes))
            applyNotes(package, notes, root);
    }
}

bool marksHelper(const XmlTag& tag)
{
    if (!tag.is("metadata") && !tag.is("setting"))
        return false;
    const std::string_view key = tag[tag.is("metadata") ? "name" : "key"];
    return std::ranges::any_of(
        std::array{"anti_overhang_mesh", "cutting_mesh", "infill_mesh", "support_mesh"},
        [&](std::string_view name) { return key.substr(key.find(':') + 1) == name; });
}

} // namespace corbel::threemf
